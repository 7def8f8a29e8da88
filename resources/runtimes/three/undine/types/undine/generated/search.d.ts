/**
 * @param {Displacement} moved
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @param {number} sine
 * @param {number} cosine
 * @returns {void}
 */
export function addSurfDisplacement(moved: Displacement, shore: import("./shore.js").Shore, cell: import("./shore.js").ShoreCell, sine: number, cosine: number): void;
/**
 * Without `wantsDerivatives` they are not summed, and must not be used.
 * @param {Displacement} moved
 * @param {import('./wave-table.js').Water} water
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @param {boolean} wantsDerivatives
 * @returns {void}
 */
export function displace(moved: Displacement, water: import("./wave-table.js").Water, restX: number, restZ: number, time: number, wantsDerivatives: boolean): void;
/**
 * Undoes the sideways motion by Newton's method, to within `tolerance` metres. Steps that overshoot are halved,
 * which converges from any start while crests do not fold.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {Displacement}
 */
export function findWaterOver(water: import("./wave-table.js").Water, pointX: number, pointZ: number, time: number, tolerance: number): Displacement;
/** Metres, over which the derivatives hardly change. */
export const shortSearchStep: 0.01;
/** How the water that rests at a point is displaced. */
export class Displacement {
    restX: number;
    restZ: number;
    offsetX: number;
    offsetY: number;
    offsetZ: number;
    /** The derivatives of the sideways offset by the rest position. */
    byXX: number;
    byXZ: number;
    byZX: number;
    byZZ: number;
    assign(other: Displacement): this;
}
