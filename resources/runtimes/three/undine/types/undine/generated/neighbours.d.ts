/**
 * A sea that is higher than this, in the body's preset, is replaced by the body. A stream must lie wholly below it,
 * or it would cut a hole at its own mouth.
 * @param {import('./wave-table.js').Water} body
 * @returns {number}
 */
export function replacesSeaAbove(body: import("./wave-table.js").Water): number;
/**
 * Prefers water that holds any height from `point` up to `height` above it, and among those the one with the highest
 * floor. Failing that, it takes the highest water below. `reach` is how far its waves usually rise.
 * @param {WaterChoice} choice
 * @param {number} index
 * @param {import('./wave-table.js').Water} water
 * @param {import('./vec.js').Pose} placed
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @param {number} height
 * @param {number} reach
 * @returns {void}
 */
export function considerWater(choice: WaterChoice, index: number, water: import("./wave-table.js").Water, placed: import("./vec.js").Pose, pointX: number, pointY: number, pointZ: number, height: number, reach: number): void;
/**
 * Whether a body replaces a sea above and below a point of the world.
 * @param {import('./wave-table.js').Water} sea
 * @param {import('./vec.js').Pose} seaPlaced
 * @param {import('./wave-table.js').Water} body
 * @param {import('./vec.js').Pose} placed
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @returns {boolean}
 */
export function isSeaReplaced(sea: import("./wave-table.js").Water, seaPlaced: import("./vec.js").Pose, body: import("./wave-table.js").Water, placed: import("./vec.js").Pose, pointX: number, pointY: number, pointZ: number): boolean;
/**
 * Each of the next two returns how many texels it wrote. `toWater` goes from the neighbour's preset to the water's.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {number} room
 * @param {number} originX
 * @param {number} originZ
 * @param {import('./bounds.js').WaterBounds} body
 * @param {import('./vec.js').Pose} toWater
 * @returns {number}
 */
export function putHole(frame: Float32Array, first: number, room: number, originX: number, originZ: number, body: import("./bounds.js").WaterBounds, toWater: import("./vec.js").Pose): number;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {number} room
 * @param {number} originX
 * @param {number} originZ
 * @param {import('./wave-table.js').Water} water
 * @param {import('./wave-table.js').Water} fall
 * @param {import('./vec.js').Pose} toWater
 * @returns {number}
 */
export function putPlunge(frame: Float32Array, first: number, room: number, originX: number, originZ: number, water: import("./wave-table.js").Water, fall: import("./wave-table.js").Water, toWater: import("./vec.js").Pose): number;
/**
 * Call it after packing a water's frame, for each other water that its box may touch, the nearest to the camera
 * first. It adds the hole or the plunge pool that `other` makes, if there is room in the first `mostTexels`.
 * `origin` is what the packing returned. Returns whether it added one.
 * @param {Float32Array} frame
 * @param {number} mostTexels
 * @param {number} originX
 * @param {number} originZ
 * @param {import('./wave-table.js').Water} water
 * @param {import('./vec.js').Pose} placed
 * @param {import('./wave-table.js').Water} other
 * @param {import('./vec.js').Pose} otherPlaced
 * @returns {boolean}
 */
export function putNeighbour(frame: Float32Array, mostTexels: number, originX: number, originZ: number, water: import("./wave-table.js").Water, placed: import("./vec.js").Pose, other: import("./wave-table.js").Water, otherPlaced: import("./vec.js").Pose): boolean;
/**
 * From a point of the preset to the box round a water's surface.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @returns {number}
 */
export function distanceToBounds(water: import("./wave-table.js").Water, pointX: number, pointY: number, pointZ: number): number;
/**
 * Of the waters in view, the one with the greatest claim gets the planar reflection. An outline's is roughly the
 * solid angle that it fills from `eye`, which is in its preset. The sea's falls as the eye rises, since it is then
 * further off, and more likely to be hidden. A stream is not level, and has none.
 * @param {import('./wave-table.js').Water} water
 * @param {number} eyeX
 * @param {number} eyeY
 * @param {number} eyeZ
 * @returns {number}
 */
export function mirrorClaim(water: import("./wave-table.js").Water, eyeX: number, eyeY: number, eyeZ: number): number;
/**
 * The search for the water at a point. Give considerWater the waters that have an edge first, and then the open
 * ones.
 */
export class WaterChoice {
    /** Of the best so far, as the caller counts them. */
    index: number;
    /** Whether its volume holds the point. */
    holds: boolean;
    level: number;
    floor: number;
    /** A body here replaces any sea that is higher than this. */
    replacesAbove: number;
}
