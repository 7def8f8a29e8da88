// Gathers grids of vertices into one mesh.
import { FRAME, RINGS, SPRAY, STRIP } from './layout.js';

export class GridMesh {
  /** @type {number[]} */
  vertices = [];
  /** @type {number[]} */
  indices = [];

  /**
   * Adds the nodes from (left, top) to (right, bottom), facing up.
   * @type {(left: number, top: number, right: number, bottom: number, vertexAt: (column: number, row: number) => number[]) => this}
   */
  addGrid(left, top, right, bottom, vertexAt) {
    const columns = right - left + 1;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const at = this.vertices.length / 3;
        this.vertices.push(...vertexAt(column, row));
        if (column < right && row < bottom) this.indices.push(at, at + columns, at + columns + 1, at, at + columns + 1, at + 1);
      }
    }
    return this;
  }

  /**
   * All the rings of the water, for a shader that calls undineGameRest. A vertex is (column, ring, row).
   * @type {() => this}
   */
  addRings() {
    const { edge, hole } = RINGS;
    for (let ring = 0; ring < RINGS.count; ring++) {
      const sides = [[-edge, -edge, edge, -hole], [-edge, hole, edge, edge], [-edge, -hole, -hole, hole], [hole, -hole, edge, hole]];
      for (const [left, top, right, bottom] of ring === 0 ? [...sides, [-hole, -hole, hole, hole]] : sides) {
        this.addGrid(left, top, right, bottom, (column, row) => [column, ring, row]);
      }
    }
    return this;
  }

  /**
   * The puffs of spray, the furthest first. See undinePuffCorner.
   * @type {() => this}
   */
  addPuffs() {
    const { grids, reach, splashPuffs } = SPRAY;
    for (let grid = grids - 1; grid >= 0; grid--) {
      for (let z = -reach; z <= reach; z++) {
        for (let x = -reach; x <= reach; x++) if (Math.hypot(x, z) <= reach + 1) this.#addPuff(x, grid, z);
      }
    }
    for (let puff = 0; puff < FRAME.mostRipples * splashPuffs; puff++)
      this.#addPuff(Math.floor(puff / splashPuffs), -1, puff % splashPuffs);
    return this;
  }

  /**
   * The sheets of a waterfall, and then its mist. See undineFallVertex.
   * @type {() => this}
   */
  addFall() {
    const { fallSheets, fallColumns, fallRows, puffColumns, puffRows } = STRIP;
    for (let sheet = 0; sheet < fallSheets; sheet++) {
      this.addGrid(0, 0, fallColumns, fallRows, (column, row) => [column, -2 - sheet, row]);
    }
    for (let puff = 0; puff < puffColumns * puffRows; puff++) {
      this.#addPuff(puff % puffColumns, 0, Math.floor(puff / puffColumns));
    }
    return this;
  }

  /** @type {(x: number, grid: number, z: number) => void} */
  #addPuff(x, grid, z) {
    this.addGrid(0, 0, 1, 1, (column, row) => [x + 0.5 * column - 0.25, grid, z + 0.5 * row - 0.25]);
  }

  /** @type {() => this} */
  addCube() {
    for (let face = 0; face < 6; face++) {
      this.addGrid(0, 0, 1, 1, (column, row) => {
        const corner = [face < 3 ? -1 : 1, 2 * column - 1, 2 * row - 1];
        return [0, 1, 2].map((axis) => corner[(axis + 6 - face) % 3]);
      });
    }
    return this;
  }
}
