// The preset's ground: a grid of heights above sea level, or a pool, or nothing.
import { GroundGrid, groundGridHeight } from './generated/ground-grid.js';
import { GridMesh } from './grid-mesh.js';
import { LAND, POOL } from './layout.js';
import { Relief } from './relief.js';

export class Ground {
  xs = new Float32Array();
  zs = new Float32Array();
  heights = new Float32Array();
  /** The step through the nodes that gives the land's usual mesh. */
  stride = 1;
  #grid = new GroundGrid();

  /** @param {import('./package.js').Package} source */
  constructor(source) {
    this.pool = source.pool;
    /** Null unless the preset has a linked level. */
    this.anchor = source.anchor;
    /** A large terrain in full detail. The grid is then an overview of it, and its apron. */
    this.relief = source.relief && new Relief(source, source.relief);
    if (source.parts.has('groundHeights')) {
      [this.xs, this.zs, this.heights] = ['groundX', 'groundZ', 'groundHeights'].map(
        (name) => new Float32Array(source.part(name).data),
      );
      this.stride = Math.max(this.xs.length, this.zs.length) - 1 > LAND.mostCellsUnthinned ? 2 : 1;
    } else if (source.version === 1) {
      // It holds the land as a mesh of rows, whose second index is the first vertex of the second row.
      const floats = new Float32Array(source.part('landVertices').data);
      const columns = new Uint32Array(source.part('landIndices').data)[1];
      if (!(columns >= 2 && floats.length % (3 * columns) === 0)) return;
      this.xs = floats.subarray(3 * columns, 6 * columns).filter((_, i) => i % 3 === 0);
      this.zs = floats.filter((_, i) => i % (3 * columns) === 5);
      this.heights = floats.filter((_, i) => i % 3 === 1);
    }
    const { xs, zs, heights } = this;
    Object.assign(this.#grid, { xs, zs, heights, columns: xs.length, rows: zs.length });
    if (this.relief) Object.assign(this.#grid, { relief: source.relief, reliefCodes: this.relief.codes });
  }

  /**
   * -Infinity where there is none.
   * @type {(x: number, z: number) => number}
   */
  height(x, z) {
    if (this.pool) return this.isOutsidePool(x, z) ? this.pool[POOL.rim] : -this.pool[POOL.depth];
    return groundGridHeight(this.#grid, x, z);
  }

  /** @type {(x: number, z: number) => boolean} */
  isOutsidePool(x, z) {
    return this.pool !== null && (2 * Math.abs(x) > this.pool[POOL.width] || 2 * Math.abs(z) > this.pool[POOL.length]);
  }

  /**
   * Every `step`th node, and the last.
   * @type {(step: number) => GridMesh}
   */
  mesh(step) {
    const { xs, zs, heights } = this;
    if (xs.length === 0) return new GridMesh();
    return new GridMesh().addGrid(
      0,
      0,
      Math.ceil((xs.length - 1) / step),
      Math.ceil((zs.length - 1) / step),
      (across, down) => {
        const [column, row] = [Math.min(across * step, xs.length - 1), Math.min(down * step, zs.length - 1)];
        return [xs[column], heights[row * xs.length + column], zs[row]];
      },
    );
  }
}
