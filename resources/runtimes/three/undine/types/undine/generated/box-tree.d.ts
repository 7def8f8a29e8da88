/**
 * Writes the box that holds a water with bounds in the world. Its row's number is its item.
 * @param {Float64Array} boxes
 * @param {number} item
 * @param {import('./bounds.js').WaterBounds} bounds
 * @param {import('./vec.js').Pose} placed
 * @returns {void}
 */
export function putWorldBox(boxes: Float64Array, item: number, bounds: import("./bounds.js").WaterBounds, placed: import("./vec.js").Pose): void;
/**
 * Moves the boxes whose middles are below `split` to the front of a range. Returns where the others start.
 * @param {Float64Array} boxes
 * @param {number} first
 * @param {number} end
 * @param {number} axis
 * @param {number} split
 * @returns {number}
 */
export function partitionBoxes(boxes: Float64Array, first: number, end: number, axis: number, split: number): number;
/**
 * Writes the 2n - 1 nodes of n boxes from `node` on, each parent before its children. It reorders the boxes.
 * @param {Float64Array} tree
 * @param {number} node
 * @param {Float64Array} boxes
 * @param {number} first
 * @param {number} end
 * @returns {void}
 */
export function buildBoxTree(tree: Float64Array, node: number, boxes: Float64Array, first: number, end: number): void;
/**
 * The first leaf from `node` on that touches a box, or -1. Start at 0, and go on from one past each answer.
 * @param {Float64Array} tree
 * @param {number} boxCount
 * @param {number} node
 * @param {number} lowX
 * @param {number} lowZ
 * @param {number} highX
 * @param {number} highZ
 * @returns {number}
 */
export function nextBoxLeaf(tree: Float64Array, boxCount: number, node: number, lowX: number, lowZ: number, highX: number, highZ: number): number;
/**
 * @param {Float64Array} tree
 * @param {number} leaf
 * @returns {number}
 */
export function boxItem(tree: Float64Array, leaf: number): number;
export const boxSize: number;
