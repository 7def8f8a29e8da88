// Generated from Undine's core/runtime/undine/portable/ground_grid.hpp. Do not edit.
// The heights of a package's land.
import { RELIEF } from '../layout.js';
import { endless } from './vec.js';

/** Its lines are not evenly spaced, since the apron round a terrain has few. */
export class GroundGrid {
  /** @type {Float32Array} */
  xs = new Float32Array(0);
  /** @type {Float32Array} */
  zs = new Float32Array(0);
  /**
   * Above sea level, row by row.
   * @type {Float32Array}
   */
  heights = new Float32Array(0);
  columns = 0;
  rows = 0;
  /**
   * The parts `relief` and `reliefHeights` of a large terrain. The grid is then an overview of it, and its apron.
   * @type {Float64Array}
   */
  relief = new Float64Array(0);
  /** @type {Uint16Array} */
  reliefCodes = new Uint16Array(0);
}

/**
 * Interpolated bilinearly. Minus infinity off the terrain.
 * @param {Float64Array} relief
 * @param {Uint16Array} codes
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function reliefHeight(relief, codes, placeX, placeZ) {
  const u = (placeX - relief[RELIEF.lowX]) / relief[RELIEF.cellX];
  const v = (placeZ - relief[RELIEF.lowZ]) / relief[RELIEF.cellZ];
  if (!(u >= 0 && v >= 0 && u < relief[RELIEF.columns] - 1 && v < relief[RELIEF.rows] - 1)) {
    return -endless;
  }
  const rowLength = Math.trunc((Math.trunc(relief[RELIEF.columns]) + 1) / 2) * 2;
  const north = Math.trunc(v) * rowLength + Math.trunc(u);
  const south = north + rowLength;
  const across = u - Math.floor(u);
  const upper = codes[north] * (1 - across) + codes[north + 1] * across;
  const lower = codes[south] * (1 - across) + codes[south + 1] * across;
  return relief[RELIEF.lowest] + relief[RELIEF.step] * (upper + (lower - upper) * (v - Math.floor(v)));
}

/**
 * The last of the rising `lines` that is not past `place`, short of the very last.
 * @param {Float32Array} lines
 * @param {number} count
 * @param {number} place
 * @returns {number}
 */
export function lineBefore(lines, count, place) {
  let low = 0;
  let high = count - 1;
  while (high - low > 1) {
    const middle = Math.trunc((low + high) / 2);
    if (lines[middle] <= place) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * Interpolated bilinearly. Minus infinity off the grid.
 * @param {GroundGrid} grid
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function groundGridHeight(grid, placeX, placeZ) {
  const fine = grid.relief.length === 0 ? -endless : reliefHeight(grid.relief, grid.reliefCodes, placeX, placeZ);
  if (fine > -endless) {
    return fine;
  }
  const xs = grid.xs;
  const zs = grid.zs;
  if (
    grid.columns < 2 ||
    !(placeX >= xs[0] && placeX <= xs[grid.columns - 1]) ||
    !(placeZ >= zs[0] && placeZ <= zs[grid.rows - 1])
  ) {
    return -endless;
  }
  const column = lineBefore(xs, grid.columns, placeX);
  const row = lineBefore(zs, grid.rows, placeZ);
  const lowX = xs[column];
  const lowZ = zs[row];
  const highX = xs[column + 1];
  const highZ = zs[row + 1];
  const across = (placeX - lowX) / (highX - lowX);
  const down = (placeZ - lowZ) / (highZ - lowZ);
  const north = row * grid.columns + column;
  const south = north + grid.columns;
  const upper = grid.heights[north] * (1 - across) + grid.heights[north + 1] * across;
  const lower = grid.heights[south] * (1 - across) + grid.heights[south + 1] * across;
  return upper * (1 - down) + lower * down;
}
