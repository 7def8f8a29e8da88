// Checks the map of lakes and rivers, and finds the blocks that draw them. generated/flow.js describes the map.
import { Flow as FlowView, findFlowPage, inlandInPage, readFlowNumbers } from './generated/flow.js';
import { FLOW, KIND, PAGE } from './layout.js';

/**
 * @typedef {import('../undine-surface.js').Vector} Vector
 * @typedef {{lift: number, slopeX: number, slopeZ: number, velocity: Vector, ownShare: number}} Inland
 */

const NODES = FLOW.pageCells + 1;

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
    file.require(
      [columns, rows].every((count) => Number.isInteger(count) && count > 0) &&
        columns <= width &&
        rows <= height &&
        this.cell > 0,
      'flow',
    );
    const codes = new Uint16Array(this.#map.data);
    for (let page = 0; page < columns * rows; page++) {
      const at = 2 * (Math.floor(page / columns) * width + (page % columns));
      file.require(
        kind === KIND.rgba8 && codes[at] + FLOW.layers * NODES <= width && codes[at + 1] + NODES <= height,
        'undineFlowMap',
      );
    }
    this.view = Object.assign(new FlowView(), { texels: this.#bytes, width, height });
    readFlowNumbers(this.view, this.#numbers);
    /** Those that have a mesh of their own. */
    this.pages = file.rows('flowPages', PAGE.size);
    /** The range of their levels, with the sea's. */
    this.lowest = this.pages.reduce(
      (lowest, page) => Math.min(lowest, page[PAGE.level]),
      this.#numbers[FLOW.solvedSeaLevel],
    );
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
    return findFlowPage(this.view, x, z);
  }

  /**
   * What lakes and rivers do to the surface, or null where there are none. `seaLevel` has the tide.
   * @type {(x: number, z: number, seaLevel: number, time: number) => Inland | null}
   */
  at(x, z, seaLevel, time) {
    const page = this.pageAt(x, z);
    if (page < 0) return null;
    const { velocityX, velocityY, velocityZ, ...rest } = inlandInPage(this.view, page, x, z, seaLevel, time, 0, 0);
    return { ...rest, velocity: { x: velocityX, y: velocityY, z: velocityZ } };
  }

  /**
   * Their cells, for a shader that calls undineGameRest. A vertex is (x, -1, z). Those of the sea are left out.
   * @type {(mesh: import('./grid-mesh.js').GridMesh) => void}
   */
  addCells(mesh) {
    const [f, bytes, stride, { cell }] = [this.#numbers, this.#bytes, 4 * this.#map.width, this];
    /** @type {(node: number) => boolean} */
    const isInland = (node) =>
      bytes[node + 8 * NODES] > 0 &&
      bytes[node + 8 * NODES + 3] >= 128 &&
      (bytes[node + 8 * NODES + 1] === 0 ||
        f[FLOW.lowestLevel] + f[FLOW.levelStep] * (bytes[node] + 256 * bytes[node + 1] + 65536 * bytes[node + 2]) >
          f[FLOW.solvedSeaLevel] + 0.01);
    for (let index = 0; index < f[FLOW.columns] * f[FLOW.rows]; index++) {
      const [x, z] = [
        f[FLOW.lowX] + (index % f[FLOW.columns]) * FLOW.pageCells * cell,
        f[FLOW.lowZ] + Math.floor(index / f[FLOW.columns]) * FLOW.pageCells * cell,
      ];
      const page = this.pageAt(x + cell, z + cell);
      for (let row = 0; page >= 0 && row < FLOW.pageCells; row++) {
        for (let column = 0, first = 0; column < NODES; column++) {
          if (
            column < FLOW.pageCells &&
            [0, 4, stride, stride + 4].some((corner) => isInland(page + row * stride + 4 * column + corner))
          )
            continue;
          if (first < column)
            mesh.addGrid(first, row, column, row + 1, (across, down) => [x + across * cell, -1, z + down * cell]);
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
      const apart = Math.hypot(
        Math.max(Math.abs(eye.x - page[PAGE.x] - half) - half, 0),
        eye.y - page[PAGE.level],
        Math.max(Math.abs(eye.z - page[PAGE.z] - half) - half, 0),
      );
      if (apart < distance) [distance, level] = [apart, page[PAGE.level]];
    }
    return {
      distance,
      mirrorLevel: distance < 2 * Math.abs(eye.y - seaLevel) && Math.abs(level - seaLevel) > 0.5 ? level : seaLevel,
    };
  }

  /**
   * Four numbers for each block that undineLevelVertex is to draw, of `cells` cells a side.
   * @type {(eye: Vector, clearance: number, cells: number, isSeen: (x: number, z: number, side: number, page: Float64Array) => boolean) => number[]}
   */
  blocks(eye, clearance, cells, isSeen) {
    /** @type {(x: number, z: number, side: number, page: Float64Array, sign: number) => number[]} */
    const split = (x, z, side, page, sign) => {
      if (!isSeen(x, z, side, page)) return [];
      if (Math.max(x - eye.x, eye.x - x - side, z - eye.z, eye.z - z - side, clearance) >= 2.5 * side)
        return [x, z, (sign * side) / cells, -clearance];
      return [0, 1, 2, 3].flatMap((quarter) =>
        split(x + ((quarter % 2) * side) / 2, z + ((quarter >> 1) * side) / 2, side / 2, page, 1),
      );
    };
    return this.pages.flatMap((page) => split(page[PAGE.x], page[PAGE.z], this.cell * FLOW.pageCells, page, -1));
  }
}
