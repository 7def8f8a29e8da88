/**
 * That of one of the seas: 0 is the forecast's, and the held ones follow.
 * @param {import('./wave-table.js').Water} water
 * @param {import('./shore.js').ShoreCell} cell
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {number} sea
 * @returns {import('./vec.js').Vec2}
 */
export function stokesDriftOf(water: import("./wave-table.js").Water, cell: import("./shore.js").ShoreCell, zoning: import("./zone-map.js").Zoning, sea: number): import("./vec.js").Vec2;
/**
 * The slow current that waves make along their way (Stokes 1847). Water with weather must be that of a Moment.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec3}
 */
export function stokesDrift(water: import("./wave-table.js").Water, placeX: number, placeZ: number): import("./vec.js").Vec3;
/**
 * How far a lake or a river at rest stands above the sea's level.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function inlandLiftAt(water: import("./wave-table.js").Water, placeX: number, placeZ: number): number;
/**
 * Whether the water there is that of a lake or a river, more than the sea's.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {boolean}
 */
export function isInland(water: import("./wave-table.js").Water, placeX: number, placeZ: number): boolean;
/**
 * Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @returns {boolean}
 */
export function isWithinBounds(water: import("./wave-table.js").Water, pointX: number, pointY: number, pointZ: number): boolean;
/**
 * Fades a surface toward the water's edge, and lays it on a stream's slope and current.
 * @param {Sample} sample
 * @param {number} slopeX
 * @param {number} slopeZ
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {void}
 */
export function bindSurface(sample: Sample, slopeX: number, slopeZ: number, water: import("./wave-table.js").Water, placeX: number, placeZ: number): void;
/**
 * Adds lakes, rivers, wakes and the bounds to the sea's own height above its level.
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
 * The current of rivers, streams, zones and the tide, without the waves' motion. It needs no blend of the waves.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec2}
 */
export function currentAbove(water: import("./wave-table.js").Water, placeX: number, placeZ: number): import("./vec.js").Vec2;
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
