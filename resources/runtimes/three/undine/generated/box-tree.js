// Generated from Undine's core/runtime/undine/portable/box_tree.hpp. Do not edit.
// A spatial index: a bounding volume hierarchy over boxes in x and z. The caller owns the arrays, whose rows are those
// of layout::box.
import { BOX } from '../layout.js';
import { endless } from './vec.js';

export const boxSize = BOX.size;

/**
 * Writes the box that holds a water with bounds in the world. Its row's number is its item.
 * @param {Float64Array} boxes
 * @param {number} item
 * @param {import('./bounds.js').WaterBounds} bounds
 * @param {import('./vec.js').Pose} placed
 * @returns {void}
 */
export function putWorldBox(boxes, item, bounds, placed) {
  const factor1 = (bounds.lowX + bounds.highX) * 0.5;
  const factor2 = (bounds.lowY + bounds.highY) * 0.5;
  const factor3 = (bounds.lowZ + bounds.highZ) * 0.5;
  const middleX = placed.originX + (placed.axes.xX * factor1 + placed.axes.yX * factor2 + placed.axes.zX * factor3);
  const middleY = placed.originY + (placed.axes.xY * factor1 + placed.axes.yY * factor2 + placed.axes.zY * factor3);
  const middleZ = placed.originZ + (placed.axes.xZ * factor1 + placed.axes.yZ * factor2 + placed.axes.zZ * factor3);
  const halfX = (bounds.highX - bounds.lowX) * 0.5;
  const halfZ = (bounds.highZ - bounds.lowZ) * 0.5;
  const rounding = 0.001 + 1e-6 * Math.sqrt(middleX * middleX + middleY * middleY + middleZ * middleZ);
  const reachX = Math.abs(placed.axes.xX) * halfX + Math.abs(placed.axes.zX) * halfZ + rounding;
  const reachZ = Math.abs(placed.axes.xZ) * halfX + Math.abs(placed.axes.zZ) * halfZ + rounding;
  const at = item * boxSize;
  boxes[at + BOX.lowX] = middleX - reachX;
  boxes[at + BOX.lowZ] = middleZ - reachZ;
  boxes[at + BOX.highX] = middleX + reachX;
  boxes[at + BOX.highZ] = middleZ + reachZ;
  boxes[at + BOX.item] = item;
}

/**
 * Moves the boxes whose middles are below `split` to the front of a range. Returns where the others start.
 * @param {Float64Array} boxes
 * @param {number} first
 * @param {number} end
 * @param {number} axis
 * @param {number} split
 * @returns {number}
 */
export function partitionBoxes(boxes, first, end, axis, split) {
  let middle = first;
  for (let box = first; box < end; box++) {
    const at = box * boxSize + axis;
    if (boxes[at + BOX.lowX] + boxes[at + BOX.highX] >= 2 * split) {
      continue;
    }
    for (let field = 0; field < boxSize; field++) {
      const held = boxes[middle * boxSize + field];
      boxes[middle * boxSize + field] = boxes[box * boxSize + field];
      boxes[box * boxSize + field] = held;
    }
    middle += 1;
  }
  return middle;
}

/**
 * Writes the 2n - 1 nodes of n boxes from `node` on, each parent before its children. It reorders the boxes.
 * @param {Float64Array} tree
 * @param {number} node
 * @param {Float64Array} boxes
 * @param {number} first
 * @param {number} end
 * @returns {void}
 */
export function buildBoxTree(tree, node, boxes, first, end) {
  let lowX = endless;
  let lowZ = endless;
  let highX = -endless;
  let highZ = -endless;
  let meanX = 0;
  let meanZ = 0;
  for (let box = first; box < end; box++) {
    const row = box * boxSize;
    const ownLowX = boxes[row + BOX.lowX];
    const ownLowZ = boxes[row + BOX.lowZ];
    const ownHighX = boxes[row + BOX.highX];
    const ownHighZ = boxes[row + BOX.highZ];
    lowX = Math.min(lowX, ownLowX);
    lowZ = Math.min(lowZ, ownLowZ);
    highX = Math.max(highX, ownHighX);
    highZ = Math.max(highZ, ownHighZ);
    const factor1 = 0.5 / (end - first);
    meanX += (ownLowX + ownHighX) * factor1;
    meanZ += (ownLowZ + ownHighZ) * factor1;
  }
  const at = node * boxSize;
  tree[at + BOX.lowX] = lowX;
  tree[at + BOX.lowZ] = lowZ;
  tree[at + BOX.highX] = highX;
  tree[at + BOX.highZ] = highZ;
  tree[at + BOX.item] = end - first === 1 ? boxes[first * boxSize + BOX.item] : -1;
  tree[at + BOX.next] = node + 2 * (end - first) - 1;
  if (end - first < 2) {
    return;
  }
  const isWide = highX - lowX > highZ - lowZ;
  let middle = partitionBoxes(boxes, first, end, isWide ? 0 : 1, isWide ? meanX : meanZ);
  if (middle === first || middle === end) {
    middle = Math.trunc((first + end) / 2);
  }
  buildBoxTree(tree, node + 1, boxes, first, middle);
  buildBoxTree(tree, node + 2 * (middle - first), boxes, middle, end);
}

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
export function nextBoxLeaf(tree, boxCount, node, lowX, lowZ, highX, highZ) {
  while (node < 2 * boxCount - 1) {
    const at = node * boxSize;
    const touches =
      tree[at + BOX.lowX] <= highX &&
      tree[at + BOX.highX] >= lowX &&
      tree[at + BOX.lowZ] <= highZ &&
      tree[at + BOX.highZ] >= lowZ;
    if (touches && tree[at + BOX.item] >= 0) {
      return node;
    }
    node = touches ? node + 1 : Math.trunc(tree[at + BOX.next]);
  }
  return -1;
}

/**
 * @param {Float64Array} tree
 * @param {number} leaf
 * @returns {number}
 */
export function boxItem(tree, leaf) {
  return Math.trunc(tree[leaf * boxSize + BOX.item]);
}
