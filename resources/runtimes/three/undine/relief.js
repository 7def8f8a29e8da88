// A large terrain in full detail, and the blocks that it is drawn in. See core/terrain/LandTree.h in Undine.
import { reliefHeight } from './generated/ground-grid.js';
import { LAND, RELIEF } from './layout.js';

/**
 * @typedef {object} Block
 * @property {number[]} shape As the shader takes it: column, row, level and morph, and skirt.
 * @property {number[]} low The corners of its box.
 * @property {number[]} high
 */

/** @type {(nodes: number, level: number) => number} */
const blocksAlong = (nodes, level) => Math.ceil((nodes - 1) / (LAND.blockCells << level));

/**
 * Where each level starts among the blocks, from the finest; and after them their count.
 * @type {(columns: number, rows: number) => number[]}
 */
export function levelStarts(columns, rows) {
  const starts = [0];
  for (let level = 0, count = 2; count > 1; level++) {
    count = blocksAlong(columns, level) * blocksAlong(rows, level);
    starts.push(starts[level] + count);
  }
  return starts;
}

export class Relief {
  #nodes;
  #numbers;
  #starts;

  /**
   * @param {import('./package.js').Package} source
   * @param {Float64Array} numbers
   */
  constructor(source, numbers) {
    this.columns = numbers[RELIEF.columns];
    this.rows = numbers[RELIEF.rows];
    /** Where the first node is, in x and z, and the way to the next. */
    this.low = [numbers[RELIEF.lowX], numbers[RELIEF.lowZ]];
    this.cell = [numbers[RELIEF.cellX], numbers[RELIEF.cellZ]];
    /** A node's height above sea level is `lowest + step * codes[row * rowLength + column]`. */
    this.codes = new Uint16Array(source.part('reliefHeights').data);
    this.lowest = numbers[RELIEF.lowest];
    this.step = numbers[RELIEF.step];
    this.rowLength = this.codes.length / this.rows;
    this.#numbers = numbers;
    this.#nodes = new Float32Array(source.part('reliefBlocks').data);
    this.#starts = levelStarts(this.columns, this.rows);
  }

  /**
   * Null off the terrain.
   * @type {(x: number, z: number) => number | null}
   */
  height(x, z) {
    const height = reliefHeight(this.#numbers, this.codes, x, z);
    return height > -Infinity ? height : null;
  }

  /**
   * None has an error above 1 / `sharpness` of its distance from the eye.
   * @type {(eye: number[], sharpness: number) => Block[]}
   */
  blocks(eye, sharpness) {
    const chosen = [];
    const pending = [[this.#starts.length - 2, 0, 0, 1]];
    for (const [level, column, row, morph] of pending) {
      const [across, side] = [blocksAlong(this.columns, level), LAND.blockCells << level];
      if (column >= across || row >= blocksAlong(this.rows, level)) continue;
      const [bottom, top, error] = this.#nodes.subarray(3 * (this.#starts[level] + row * across + column));
      const [low, high] = [bottom, top].map((y, end) => [
        this.low[0] + this.cell[0] * Math.min((column + end) * side, this.columns - 1), y,
        this.low[1] + this.cell[1] * Math.min((row + end) * side, this.rows - 1)]);
      const distance = Math.hypot(...eye.map((place, i) => Math.max(low[i] - place, place - high[i], 0)));
      if (level > 0 && distance < sharpness * error) {
        const grown = Math.min(2 - (2 * distance) / (sharpness * error), 1);
        for (let i = 0; i < 4; i++) pending.push([level - 1, 2 * column + (i & 1), 2 * row + (i >> 1), grown]);
      } else {
        const skirt = (3 * (distance + Math.hypot(...high.map((place, i) => place - low[i])))) / sharpness + this.cell[0] * 2 ** level;
        chosen.push({ shape: [column, row, level + 1 + morph / 2, skirt], low, high });
      }
    }
    return chosen;
  }
}
