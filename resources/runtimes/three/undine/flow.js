// Lakes and rivers. flow.hpp in Undine describes the map.
import { FLOW, FRAME, KIND, PAGE } from './layout.js';

/**
 * @typedef {import('../undine-surface.js').Vector} Vector
 * @typedef {{lift: number, slopeX: number, slopeZ: number, velocity: Vector, ownShare: number}} Inland
 */

const NODES = FLOW.pageCells + 1;

/** @type {(from: number, to: number, value: number) => number} */
function smoothly(from, to, value) {
  const x = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return x * x * (3 - 2 * x);
}

/** @type {(inland: Inland, x: number, z: number, time: number, peak: number, direction: number, gain: number) => void} */
function addLakeWaves(inland, x, z, time, peak, direction, gain) {
  const clock = time / FLOW.loop - Math.floor(time / FLOW.loop);
  for (let m = Math.floor(peak) - 1; m < Math.floor(peak) + 7; m++) {
    const frequency = (2 * Math.PI * m * m) / FLOW.loop;
    const k = frequency ** 2 / 9.81;
    const chance = ((13 * m) % 21) / 21;
    const heading = direction + Math.atan(1.5 * chance - 0.75);
    const amplitude = ((gain * 0.0163 * Math.sqrt(m)) / k) * smoothly(-1.5, 0, m - peak) * smoothly(6, 2, m - peak);
    const theta = k * (Math.cos(heading) * x + Math.sin(heading) * z) + 2 * Math.PI * (5 * chance - m * m * clock);
    const cosine = amplitude * Math.cos(theta);
    inland.lift += amplitude * Math.sin(theta);
    inland.slopeX += k * Math.cos(heading) * cosine;
    inland.slopeZ += k * Math.sin(heading) * cosine;
    inland.velocity.y -= frequency * cosine;
  }
}

export class Flow {
  #numbers;
  #bytes;
  #map;

  /** @param {import('./package.js').Package} file It must have the part `flow`. */
  constructor(file) {
    this.#map = file.part('undineFlowMap');
    this.#bytes = new Uint8Array(this.#map.data);
    this.#numbers = file.rows('flow', FLOW.size)[0];
    const [columns, rows] = [FLOW.columns, FLOW.rows].map((field) => this.#numbers?.[field]);
    const { kind, width, height } = this.#map;
    file.require([columns, rows].every((count) => Number.isInteger(count) && count > 0) && columns <= width && rows <= height && this.cell > 0, 'flow');
    const codes = new Uint16Array(this.#map.data);
    for (let page = 0; page < columns * rows; page++) {
      const at = 2 * (Math.floor(page / columns) * width + (page % columns));
      file.require(kind === KIND.rgba8 && codes[at] + FLOW.layers * NODES <= width && codes[at + 1] + NODES <= height, 'undineFlowMap');
    }
    /** Those that have a mesh of their own. */
    this.pages = file.rows('flowPages', PAGE.size);
    /** The range of their levels, with the sea's. */
    this.lowest = this.pages.reduce((lowest, page) => Math.min(lowest, page[PAGE.level]), this.#numbers[FLOW.solvedSeaLevel]);
    this.highest = this.#numbers[FLOW.highestLevel];
  }

  /** @type {number} */
  get cell() {
    return this.#numbers[FLOW.cell];
  }

  /**
   * The first byte of the page at a place, or -1 where it has none.
   * @type {(x: number, z: number) => number}
   */
  pageAt(x, z) {
    const f = this.#numbers;
    const [column, row] = [x - f[FLOW.lowX], z - f[FLOW.lowZ]].map((along) => Math.floor(along / (this.cell * FLOW.pageCells)));
    if (!(column >= 0 && row >= 0 && column < f[FLOW.columns] && row < f[FLOW.rows])) return -1;
    const [a, b, c, d] = this.#bytes.subarray(4 * (row * this.#map.width + column));
    return a + b === 0 && c + 256 * d === f[FLOW.rows] ? -1 : 4 * ((c + 256 * d) * this.#map.width + a + 256 * b);
  }

  /**
   * What lakes and rivers do to the surface, or null where there are none. `seaLevel` has the tide.
   * @type {(x: number, z: number, seaLevel: number, time: number) => Inland | null}
   */
  at(x, z, seaLevel, time) {
    const page = this.pageAt(x, z);
    if (page < 0) return null;
    const [f, bytes, stride] = [this.#numbers, this.#bytes, 4 * this.#map.width];
    const [localX, localZ] = [x - f[FLOW.lowX], z - f[FLOW.lowZ]];
    const [u, v] = [localX, localZ].map((along) => (along / this.cell) % FLOW.pageCells);
    const north = page + Math.floor(v) * stride + 4 * Math.floor(u);
    /** @type {(layer: number, channel: number, size?: number) => [value: number, slopeX: number, slopeZ: number]} */
    const read = (layer, channel, size = 1) => {
      const [a, b, c, d] = [0, 4, stride, stride + 4].map((corner) => {
        const at = north + corner + 4 * NODES * layer + channel;
        return bytes[at] + (size > 1 ? 256 * bytes[at + 1] : 0) + (size > 2 ? 65536 * bytes[at + 2] : 0);
      });
      const down = c - a + (d - c - b + a) * (u % 1);
      return [a + (b - a) * (u % 1) + down * (v % 1), (b - a + (d - c - b + a) * (v % 1)) / this.cell, down / this.cell];
    };
    const [presence, reach, peak] = [read(2, 0)[0] / 255, read(2, 1)[0] / 255, FLOW.calmPeak - read(2, 2)[0] / 9];
    const depthCode = Math.max(read(2, 3)[0] - 128, 0) / 128;
    const depth = (0.6 * depthCode) / (1 - depthCode);
    const [code, riseX, riseZ] = read(0, 0, 3);
    const level = f[FLOW.lowestLevel] + f[FLOW.levelStep] * code;

    const [above, tide] = [level - f[FLOW.solvedSeaLevel], seaLevel - f[FLOW.solvedSeaLevel]];
    const rise = reach * Math.max(Math.min(tide - above, 2 * tide), Math.min(tide, 0) * Math.max(Math.min(1 - above, 1), 0));
    const excess = level + rise - seaLevel;
    const tilt = presence * f[FLOW.levelStep] * (tide > Math.abs(above) ? 1 - reach : 1);
    const [vx, vz] = [0, 2].map((channel) => (((read(1, channel, 2)[0] - 32768) / 1024) * presence * (depth + 0.05)) / (depth + 0.05 + Math.max(rise, 0)));
    const inland = {
      lift: presence * excess, slopeX: riseX * tilt, slopeZ: riseZ * tilt, velocity: { x: vx, y: (vx * riseX + vz * riseZ) * tilt, z: vz },
      ownShare: presence * (1 - reach * smoothly(0.6, 0.05, excess)),
    };
    const gain = presence * Math.min((FLOW.calmPeak - peak) / 4, 1) * Math.min((depth * peak ** 3) / 2000, 1);
    if (gain > 0) addLakeWaves(inland, localX, localZ, time, peak, (bytes[north + 20 * NODES + 3] * Math.PI) / 128, gain);
    return inland;
  }

  /** @type {(x: number, z: number, seaLevel: number, time: number, frame: Float32Array) => void} */
  pack(x, z, seaLevel, time, frame) {
    const f = this.#numbers;
    frame.set([f[FLOW.lowX] - x, f[FLOW.lowZ] - z, 1 / this.cell, time - FLOW.loop * Math.floor(time / FLOW.loop),
      f[FLOW.columns], f[FLOW.rows], f[FLOW.lowestLevel] - seaLevel, f[FLOW.levelStep],
      f[FLOW.solvedSeaLevel] - seaLevel, 0, 1 / this.#map.width, 1 / this.#map.height], 4 * FRAME.flowFrame);
  }

  /**
   * Their cells, for a shader that calls undineGameRest. A vertex is (x, -1, z). Those of the sea are left out.
   * @type {(mesh: import('./grid-mesh.js').GridMesh) => void}
   */
  addCells(mesh) {
    const [f, bytes, stride, { cell }] = [this.#numbers, this.#bytes, 4 * this.#map.width, this];
    /** @type {(node: number) => boolean} */
    const isInland = (node) => bytes[node + 8 * NODES] > 0 && bytes[node + 8 * NODES + 3] >= 128 && (bytes[node + 8 * NODES + 1] === 0 ||
      f[FLOW.lowestLevel] + f[FLOW.levelStep] * (bytes[node] + 256 * bytes[node + 1] + 65536 * bytes[node + 2]) > f[FLOW.solvedSeaLevel] + 0.01);
    for (let index = 0; index < f[FLOW.columns] * f[FLOW.rows]; index++) {
      const [x, z] = [f[FLOW.lowX] + (index % f[FLOW.columns]) * FLOW.pageCells * cell, f[FLOW.lowZ] + Math.floor(index / f[FLOW.columns]) * FLOW.pageCells * cell];
      const page = this.pageAt(x + cell, z + cell);
      for (let row = 0; page >= 0 && row < FLOW.pageCells; row++) {
        for (let column = 0, first = 0; column < NODES; column++) {
          if (column < FLOW.pageCells && [0, 4, stride, stride + 4].some((corner) => isInland(page + row * stride + 4 * column + corner))) continue;
          if (first < column) mesh.addGrid(first, row, column, row + 1, (across, down) => [x + across * cell, -1, z + down * cell]);
          first = column + 1;
        }
      }
    }
  }

  /**
   * How far an eye is from the nearest lake or river, and the level that a mirror serves best there.
   * @type {(eye: Vector, seaLevel: number) => {distance: number, mirrorLevel: number}}
   */
  nearest(eye, seaLevel) {
    const half = 0.5 * this.cell * FLOW.pageCells;
    let [distance, level] = [Infinity, seaLevel];
    for (const page of this.pages) {
      const apart = Math.hypot(Math.max(Math.abs(eye.x - page[PAGE.x] - half) - half, 0), eye.y - page[PAGE.level], Math.max(Math.abs(eye.z - page[PAGE.z] - half) - half, 0));
      if (apart < distance) [distance, level] = [apart, page[PAGE.level]];
    }
    return { distance, mirrorLevel: distance < 2 * Math.abs(eye.y - seaLevel) && Math.abs(level - seaLevel) > 0.5 ? level : seaLevel };
  }

  /**
   * Four numbers for each block that undineLevelVertex is to draw, of `cells` cells a side.
   * @type {(eye: Vector, clearance: number, cells: number, isSeen: (x: number, z: number, side: number, page: Float64Array) => boolean) => number[]}
   */
  blocks(eye, clearance, cells, isSeen) {
    /** @type {(x: number, z: number, side: number, page: Float64Array, sign: number) => number[]} */
    const split = (x, z, side, page, sign) => {
      if (!isSeen(x, z, side, page)) return [];
      if (Math.max(x - eye.x, eye.x - x - side, z - eye.z, eye.z - z - side, clearance) >= 2.5 * side) return [x, z, (sign * side) / cells, -clearance];
      return [0, 1, 2, 3].flatMap((quarter) => split(x + ((quarter % 2) * side) / 2, z + ((quarter >> 1) * side) / 2, side / 2, page, 1));
    };
    return this.pages.flatMap((page) => split(page[PAGE.x], page[PAGE.z], this.cell * FLOW.pageCells, page, -1));
  }
}
