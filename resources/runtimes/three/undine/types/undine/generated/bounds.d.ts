/**
 * Whether the water is an outline or a stream.
 * @param {WaterBounds} bounds
 * @returns {boolean}
 */
export function hasEdge(bounds: WaterBounds): boolean;
/**
 * Whether it has a box: it is an outline, a stream or a waterfall.
 * @param {WaterBounds} bounds
 * @returns {boolean}
 */
export function isBoxed(bounds: WaterBounds): boolean;
/**
 * Whether it is an outline that an even grid can draw, in place of the sea's rings.
 * @param {WaterBounds} bounds
 * @returns {boolean}
 */
export function isSmallOutline(bounds: WaterBounds): boolean;
/**
 * @param {WaterBounds} bounds
 * @param {number} index
 * @param {number} field
 * @returns {number}
 */
export function pointNumber(bounds: WaterBounds, index: number, field: number): number;
/**
 * @param {WaterBounds} bounds
 * @param {number} index
 * @returns {import('./vec.js').Vec3}
 */
export function boundsPoint(bounds: WaterBounds, index: number): import("./vec.js").Vec3;
/**
 * It bisects the bend at a stream's point, and is as long as the mitre there.
 * @param {WaterBounds} bounds
 * @param {number} index
 * @returns {import('./vec.js').Vec2}
 */
export function streamTangent(bounds: WaterBounds, index: number): import("./vec.js").Vec2;
/**
 * The cells of a stream's mesh along its length.
 * @param {WaterBounds} bounds
 * @returns {number}
 */
export function streamRows(bounds: WaterBounds): number;
/**
 * How many corners the edge has. A stream's runs down one bank and back up the other.
 * @param {WaterBounds} bounds
 * @returns {number}
 */
export function cornerCount(bounds: WaterBounds): number;
/**
 * @param {WaterBounds} bounds
 * @param {number} corner
 * @returns {import('./vec.js').Vec3}
 */
export function boundsCorner(bounds: WaterBounds, corner: number): import("./vec.js").Vec3;
/**
 * A point of a waterfall's sheet: `along` its lip from 0 to 1, `ahead` of the lip and `drop` below it.
 * @param {WaterBounds} bounds
 * @param {number} along
 * @param {number} ahead
 * @param {number} drop
 * @returns {import('./vec.js').Vec3}
 */
export function sheetPoint(bounds: WaterBounds, along: number, ahead: number, drop: number): import("./vec.js").Vec3;
/**
 * The radius of the white water where a fall comes down at a speed. It grows with the momentum that arrives.
 * @param {WaterBounds} fall
 * @param {number} speed
 * @returns {number}
 */
export function plungeRadius(fall: WaterBounds, speed: number): number;
/**
 * @param {WaterBounds} bounds
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @param {number} margin
 * @returns {void}
 */
export function growBounds(bounds: WaterBounds, pointX: number, pointY: number, pointZ: number, margin: number): void;
/**
 * @param {WaterBounds} bounds
 * @returns {void}
 */
export function measureFall(bounds: WaterBounds): void;
/**
 * @param {WaterBounds} bounds
 * @returns {void}
 */
export function measureStream(bounds: WaterBounds): void;
/**
 * Whether these may be given to readBounds. `numbers` must have layout::boundary::size of them.
 * @param {Float64Array} numbers
 * @param {Float64Array} points
 * @param {number} count
 * @returns {boolean}
 */
export function areSoundBounds(numbers: Float64Array, points: Float64Array, count: number): boolean;
/**
 * These two fill the arrays, which must start as zeros, for an outline that a game gives.
 * @param {Float64Array} numbers
 * @param {number} depth
 * @param {number} fade
 * @returns {void}
 */
export function writeOutline(numbers: Float64Array, depth: number, fade: number): void;
/**
 * @param {Float64Array} points
 * @param {number} index
 * @param {number} cornerX
 * @param {number} cornerZ
 * @returns {void}
 */
export function writeCorner(points: Float64Array, index: number, cornerX: number, cornerZ: number): void;
/**
 * @param {WaterBounds} bounds
 * @param {Float64Array} numbers
 * @param {Float64Array} points
 * @param {number} count
 * @returns {void}
 */
export function readBounds(bounds: WaterBounds, numbers: Float64Array, points: Float64Array, count: number): void;
/**
 * Inside is where a line from the place crosses the outline an odd number of times.
 * @param {WaterBounds} bounds
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {BoundsSpot}
 */
export function outlineSpotAt(bounds: WaterBounds, placeX: number, placeZ: number): BoundsSpot;
/**
 * The mitres cut a stream into cells. Past its ends a place is outside, at the height of the nearest point.
 * @param {WaterBounds} bounds
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {BoundsSpot}
 */
export function streamSpotAt(bounds: WaterBounds, placeX: number, placeZ: number): BoundsSpot;
/**
 * The water must have an edge.
 * @param {WaterBounds} bounds
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {BoundsSpot}
 */
export function boundsSpotAt(bounds: WaterBounds, placeX: number, placeZ: number): BoundsSpot;
/**
 * How much of their height the waves keep.
 * @param {WaterBounds} bounds
 * @param {BoundsSpot} spot
 * @returns {number}
 */
export function waveShareAt(bounds: WaterBounds, spot: BoundsSpot): number;
/**
 * @param {WaterBounds} bounds
 * @param {BoundsSpot} spot
 * @returns {import('./vec.js').Vec2}
 */
export function waveShareSlope(bounds: WaterBounds, spot: BoundsSpot): import("./vec.js").Vec2;
/**
 * A view of a package's parts `boundary` and `boundaryPoints`. It owns nothing. Heights are above the water's level.
 */
export class WaterBounds {
    kind: number;
    /** @type {Float64Array} */
    numbers: Float64Array;
    /** @type {Float64Array} */
    points: Float64Array;
    count: number;
    /** From the surface down to the floor. */
    depth: number;
    /** The waves grow to their full height over this distance from the edge. */
    fade: number;
    width: number;
    /** The corners of a box round the surface. */
    lowX: number;
    lowY: number;
    lowZ: number;
    highX: number;
    highY: number;
    highZ: number;
    /** The greatest slope of a stream. */
    steepest: number;
}
/** What the bounds say of one place. */
export class BoundsSpot {
    /** The distance to the edge. It is negative outside. */
    edge: number;
    /** The gradient of that distance. */
    inwardX: number;
    inwardZ: number;
    /** Of a stream's surface at rest, above the water's level. */
    lift: number;
    slopeX: number;
    slopeZ: number;
    currentX: number;
    currentZ: number;
    /** It falls to 0 where a stream fades into the water that it joins. */
    cover: number;
    assign(other: BoundsSpot): this;
}
export const stripColumns: number;
export const outlineCells: number;
export const fallColumns: number;
export const fallRows: number;
export const puffColumns: number;
