/**
 * Interpolated bilinearly. Minus infinity off the terrain.
 * @param {Float64Array} relief
 * @param {Uint16Array} codes
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function reliefHeight(relief: Float64Array, codes: Uint16Array, placeX: number, placeZ: number): number;
/**
 * The last of the rising `lines` that is not past `place`, short of the very last.
 * @param {Float32Array} lines
 * @param {number} count
 * @param {number} place
 * @returns {number}
 */
export function lineBefore(lines: Float32Array, count: number, place: number): number;
/**
 * Interpolated bilinearly. Minus infinity off the grid.
 * @param {GroundGrid} grid
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function groundGridHeight(grid: GroundGrid, placeX: number, placeZ: number): number;
/** Its lines are not evenly spaced, since the apron round a terrain has few. */
export class GroundGrid {
    /** @type {Float32Array} */
    xs: Float32Array;
    /** @type {Float32Array} */
    zs: Float32Array;
    /**
     * Above sea level, row by row.
     * @type {Float32Array}
     */
    heights: Float32Array;
    columns: number;
    rows: number;
    /**
     * The parts `relief` and `reliefHeights` of a large terrain. The grid is then an overview of it, and its apron.
     * @type {Float64Array}
     */
    relief: Float64Array;
    /** @type {Uint16Array} */
    reliefCodes: Uint16Array;
}
