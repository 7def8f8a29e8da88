/**
 * The slow current that waves make along their way (Stokes 1847). Water with weather must be that of a Moment.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec3}
 */
export function stokesDrift(water: import("./wave-table.js").Water, placeX: number, placeZ: number): import("./vec.js").Vec3;
/**
 * Adds lakes, rivers and wakes to the sea's own height above its level.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} sea
 * @returns {number}
 */
export function heightOverSea(water: import("./wave-table.js").Water, placeX: number, placeZ: number, time: number, sea: number): number;
/**
 * Whether a lake or a river shuts the sea out wholly, so that its waves need no search.
 * @param {import('./flow.js').Flow} flow
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {boolean}
 */
export function isWhollyInland(flow: import("./flow.js").Flow, placeX: number, placeZ: number): boolean;
/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {number}
 */
export function heightAbove(water: import("./wave-table.js").Water, placeX: number, placeZ: number, time: number, tolerance: number): number;
/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {Sample}
 */
export function sampleAbove(water: import("./wave-table.js").Water, placeX: number, placeZ: number, time: number, tolerance: number): Sample;
/**
 * The waves' drift where lakes and rivers let the sea in.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec3}
 */
export function driftAbove(water: import("./wave-table.js").Water, placeX: number, placeZ: number): import("./vec.js").Vec3;
/** How close, in metres, the water that a query finds must be to the point asked for. */
export const defaultTolerance: 0.000001;
export class Sample {
    /** World Y. */
    height: number;
    normalX: number;
    normalY: number;
    normalZ: number;
    /** Of the water at the surface. */
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    assign(other: Sample): this;
}
