// The preset's ground: a grid of heights above sea level, or a pool, or nothing.
import { GridMesh } from './grid-mesh.js';
import { LAND, POOL } from './layout.js';
import { Relief } from './relief.js';

/** @type {(places: Float32Array, place: number) => [cell: number, share: number]} */
function cellOf(places, place) {
  let [low, high] = [0, places.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    [low, high] = places[middle] <= place ? [middle, high] : [low, middle];
  }
  return [low, (place - places[low]) / (places[high] - places[low])];
}

export class Ground {
  xs = new Float32Array();
  zs = new Float32Array();
  heights = new Float32Array();
  /** The step through the nodes that gives the land's usual mesh. */
  stride = 1;

  /** @param {import('./package.js').Package} source */
  constructor(source) {
    this.pool = source.pool;
    /** Null unless the preset has a linked level. */
    this.anchor = source.anchor;
    /** A large terrain in full detail. The grid is then an overview of it, and its apron. */
    this.relief = source.relief && new Relief(source, source.relief);
    if (source.parts.has('groundHeights')) {
      [this.xs, this.zs, this.heights] = ['groundX', 'groundZ', 'groundHeights'].map((name) => new Float32Array(source.part(name).data));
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
  }

  /**
   * -Infinity where there is none.
   * @type {(x: number, z: number) => number}
   */
  height(x, z) {
    if (this.pool) return this.isOutsidePool(x, z) ? this.pool[POOL.rim] : -this.pool[POOL.depth];
    const fine = this.relief?.height(x, z);
    if (typeof fine === 'number') return fine;
    const { xs, zs, heights } = this;
    if (!(x >= xs[0] && x <= xs[xs.length - 1] && z >= zs[0] && z <= zs[zs.length - 1])) return -Infinity;
    const [[column, across], [row, down]] = [cellOf(xs, x), cellOf(zs, z)];
    /** @type {(at: number) => number} */
    const inRow = (at) => heights[at] * (1 - across) + heights[at + 1] * across;
    return inRow(row * xs.length + column) * (1 - down) + inRow((row + 1) * xs.length + column) * down;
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
    return new GridMesh().addGrid(0, 0, Math.ceil((xs.length - 1) / step), Math.ceil((zs.length - 1) / step), (across, down) => {
      const [column, row] = [Math.min(across * step, xs.length - 1), Math.min(down * step, zs.length - 1)];
      return [xs[column], heights[row * xs.length + column], zs[row]];
    });
  }
}
