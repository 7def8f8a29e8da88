import * as THREE from 'three';
import { streamRows } from './generated/bounds.js';
import { GridMesh } from './grid-mesh.js';
import { BOUNDARY_KIND, PAGE, STRIP } from './layout.js';

const HALF_BLOCKS = 4;
/** Gusts are interpolated from the vertices, so the mesh never ends very near. */
const LEAST_RANGE = 400;
const MOST_RINGS = 16;

/** The blocks of the water's rings that one camera can see. A stream is one block. See undineLevelVertex. */
export class Rings {
  #blockCells;
  #surface;
  /** @type {import('../undine-surface.js').Wave[]} */
  #waves = [];
  #margin = { level: 0, up: 0 };
  /** Beyond this one flat ring runs to the horizon. */
  #meshedRange = LEAST_RANGE;

  /**
   * @param {import('../undine-surface.js').UndineSurface} surface
   * @param {number} halfCells From the middle of a ring to its edge.
   */
  constructor(surface, halfCells) {
    this.halfCells = halfCells;
    this.#blockCells = halfCells / HALF_BLOCKS;
    const isStream = surface.bounds.kind === BOUNDARY_KIND.stream;
    const [columns, rows] = isStream
      ? [STRIP.columns, streamRows(surface.bounds)]
      : [this.#blockCells, this.#blockCells];
    const { vertices, indices } = new GridMesh().addGrid(0, 0, columns, rows, (column, row) => [column, 0, row]);
    this.geometry = new THREE.InstancedBufferGeometry().setIndex(indices);
    this.geometry.setAttribute('position', new THREE.Float32BufferAttribute(vertices, 3)).instanceCount = 0;
    this.#surface = surface;
  }

  /** @type {() => void} */
  #followWaves() {
    const { halfCells } = this;
    const surface = this.#surface;
    if (this.#waves === surface.waves) return;
    [this.#waves, this.#meshedRange] = [surface.waves, surface.isBounded ? Infinity : LEAST_RANGE];
    let sway = 0;
    for (const wave of [...surface.waves, ...surface.heldWaves]) {
      sway = Math.hypot(sway, 2.5 * wave.sway); // three and a half standard deviations
      this.#meshedRange = Math.max(this.#meshedRange, (2 * Math.PI * halfCells) / (5 * wave.k));
    }
    this.#margin = { level: sway, up: 1.3 * surface.reach + 0.3 };
  }

  /**
   * `sides` face into the view. They, `eye` and `basin`, the part of the world that has water, are relative to the
   * shaders' origin. The eye's y is its clearance. `blocks` takes four floats for each of up to 784.
   * @type {(eye: THREE.Vector3, sides: THREE.Plane[], basin: THREE.Box2, blocks: Float32Array) => void}
   */
  cull(eye, sides, basin, blocks) {
    this.#followWaves();
    const { kind } = this.#surface.bounds;
    const hasRings = kind === BOUNDARY_KIND.open || kind === BOUNDARY_KIND.outline;
    let count = Number(kind === BOUNDARY_KIND.stream);
    let cell = 2 ** Math.ceil(Math.log2(eye.y / this.halfCells));
    for (let ring = 0, outermost = !hasRings; !outermost; ring++, cell *= 2) {
      outermost = ring === MOST_RINGS - 1 || (ring > 0 && cell * this.halfCells > this.#meshedRange);
      const width = this.#blockCells * cell;
      const reach = 0.5 * width + 3 * cell + this.#margin.level;
      const wet = basin.clone().expandByScalar(reach);
      for (let row = -HALF_BLOCKS; row < HALF_BLOCKS; row++) {
        for (let column = -HALF_BLOCKS; column < HALF_BLOCKS; column++) {
          const [x, z] = [(column + 0.5) * width, (row + 0.5) * width];
          const blocksOut = Math.max(Math.abs(x), Math.abs(z)) / width;
          if ((ring > 0 && blocksOut < HALF_BLOCKS / 2) || !wet.containsPoint(new THREE.Vector2(eye.x + x, eye.z + z))) continue;
          const isSeen = sides.every(({ normal, constant }) => {
            const fromEye = normal.x * x + normal.z * z + (Math.abs(normal.x) + Math.abs(normal.z)) * reach;
            const atEye = normal.x * eye.x + normal.z * eye.z + constant + Math.abs(normal.y) * this.#margin.up;
            // The last blocks are stretched to the horizon, where their offset from the eye is all that counts.
            return fromEye + atEye >= 0 || (outermost && blocksOut > HALF_BLOCKS - 1 && fromEye >= 0);
          });
          if (isSeen) blocks.set([column * this.#blockCells, row * this.#blockCells, cell, Number(outermost)], 4 * count++);
        }
      }
    }
    this.geometry.instanceCount = count;
  }

  /**
   * Adds the blocks of the lakes and rivers, as far as there is room. `eye` and `origin`, the shaders', are in the preset.
   * @type {(eye: THREE.Vector3, origin: THREE.Vector3, clearance: number, sides: THREE.Plane[], blocks: Float32Array) => void}
   */
  addInland(eye, origin, clearance, sides, blocks) {
    const { flow } = this.#surface;
    if (!flow) return;
    const frustum = new THREE.Frustum(...sides, sides[0], sides[0]);
    const box = new THREE.Box3();
    const found = flow.blocks(eye, clearance, this.#blockCells, (x, z, side, page) => {
      box.min.set(x, page[PAGE.low] - 2, z).sub(origin);
      box.max.set(x + side, Math.max(page[PAGE.high], origin.y) + 2 + 2 * flow.cell, z + side).sub(origin);
      return frustum.intersectsBox(box);
    }).slice(0, blocks.length - 4 * this.geometry.instanceCount);
    blocks.set(found, 4 * this.geometry.instanceCount);
    this.geometry.instanceCount += found.length / 4;
  }
}
