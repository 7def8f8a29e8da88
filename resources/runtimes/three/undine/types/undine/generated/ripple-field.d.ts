/**
 * @param {RippleField} field
 * @returns {boolean}
 */
export function isSoundRippleField(field: RippleField): boolean;
/**
 * @param {RippleField} field
 * @param {number} focusX
 * @param {number} focusZ
 * @param {number} driftX
 * @param {number} driftZ
 * @param {number} seconds
 * @returns {void}
 */
export function moveRippleField(field: RippleField, focusX: number, focusZ: number, driftX: number, driftZ: number, seconds: number): void;
/**
 * @param {Float32Array} rows
 * @param {number} row
 * @param {number} firstX
 * @param {number} firstY
 * @param {number} firstZ
 * @param {number} last
 * @returns {void}
 */
export function putRippleRow(rows: Float32Array, row: number, firstX: number, firstY: number, firstZ: number, last: number): void;
/**
 * From a place on the square to the same place in a shape's own axes. `corner` is in the world.
 * @param {Float32Array} rows
 * @param {number} row
 * @param {import('./vec.js').Pose} shape
 * @param {import('./vec.js').Pose} placed
 * @param {number} cornerX
 * @param {number} cornerY
 * @param {number} cornerZ
 * @param {number} lastsX
 * @param {number} lastsY
 * @param {number} lastsZ
 * @returns {void}
 */
export function putShapeSection(rows: Float32Array, row: number, shape: import("./vec.js").Pose, placed: import("./vec.js").Pose, cornerX: number, cornerY: number, cornerZ: number, lastsX: number, lastsY: number, lastsZ: number): void;
/**
 * From the middle of a shape to its top.
 * @param {RippleShape} shape
 * @returns {number}
 */
export function rippleShapeHeight(shape: RippleShape): number;
/**
 * The speed of its fastest part against the water.
 * @param {RippleShape} shape
 * @param {number} seconds
 * @returns {number}
 */
export function rippleShapeSpeed(shape: RippleShape, seconds: number): number;
/**
 * A dent with a raised rim, at a place in the world.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @param {import('./vec.js').Pose} placed
 * @param {number} placeX
 * @param {number} placeY
 * @param {number} placeZ
 * @param {number} radius
 * @param {number} depth
 * @returns {void}
 */
export function putRippleDent(field: RippleField, rows: Float32Array, placed: import("./vec.js").Pose, placeX: number, placeY: number, placeZ: number, radius: number, depth: number): void;
/**
 * The dent of a thing of this width that strikes the water at this speed.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @param {import('./vec.js').Pose} placed
 * @param {number} placeX
 * @param {number} placeY
 * @param {number} placeZ
 * @param {number} width
 * @param {number} speed
 * @returns {void}
 */
export function putRippleSplash(field: RippleField, rows: Float32Array, placed: import("./vec.js").Pose, placeX: number, placeY: number, placeZ: number, width: number, speed: number): void;
/**
 * Whether to look for walls again. Their map is `moved` from its wanted place, and the field has been awake for
 * `seconds` since it was made.
 * @param {RippleField} field
 * @param {number} moved
 * @param {number} seconds
 * @returns {boolean}
 */
export function areRippleWallsStale(field: RippleField, moved: number, seconds: number): boolean;
/**
 * It leaves out a shape that is clear of the surface or drifts with it. One that has passed right through since the
 * last frame, as a bullet does, makes a splash where it did.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @param {import('./vec.js').Pose} placed
 * @param {RippleShape} shape
 * @returns {void}
 */
export function putRippleShape(field: RippleField, rows: Float32Array, placed: import("./vec.js").Pose, shape: RippleShape): void;
/**
 * Returns whether the simulation is to run in this frame. It takes two steps, and sleeps once nothing would show.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @returns {boolean}
 */
export function finishRippleRows(field: RippleField, rows: Float32Array): boolean;
/**
 * Where the map of walls would have its corner, if it were made now.
 * @param {RippleField} field
 * @returns {import('./vec.js').Vec2}
 */
export function wantedWallCorner(field: RippleField): import("./vec.js").Vec2;
export const rippleHeadRows: 4;
export const rippleShapeRows: 7;
export const mostRippleShapes: 16;
export const rippleRows: number;
/** The map of walls has this many cells a side, and is this much wider than the simulation. */
export const rippleWallCells: 192;
export const rippleWallSpan: 1.4;
/** A surface whose normal is further up than this is a beach, which does not reflect. */
export const steepestBeach: 0.75;
/**
 * A square of the water's surface, in the preset's axes. It drifts with the current, so that rings and foam do too
 * without being blurred, and follows its focus by whole cells. Each frame takes moveRippleField, then any number of
 * putRippleShape and putRippleSplash, and then finishRippleRows.
 */
export class RippleField {
    cells: number;
    size: number;
    speed: number;
    damping: number;
    smoothing: number;
    foamSeconds: number;
    cornerX: number;
    cornerZ: number;
    wallCornerX: number;
    wallCornerZ: number;
    /** The cells by which it has just moved. */
    shiftX: number;
    shiftZ: number;
    seconds: number;
    quietFor: number;
    shapeCount: number;
    isAwake: boolean;
}
/** A rounded box: all that is within `radius` of a box. That is also a ball or a capsule. All is in the world. */
export class RippleShape {
    pose: Pose;
    /** A frame ago. */
    before: Pose;
    halfX: number;
    halfY: number;
    halfZ: number;
    radius: number;
    /** Of the water there. */
    level: number;
    /** The velocity of that water. */
    flowX: number;
    flowY: number;
    flowZ: number;
}
import { Pose } from './vec.js';
