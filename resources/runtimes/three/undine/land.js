import * as THREE from 'three';
import { GridMesh } from './grid-mesh.js';
import { LandBlocks } from './land-blocks.js';
import { LAND, POOL, WEATHER } from './layout.js';

const TILES_A_SIDE = 6;
const LAWN_REACH = 2000;

/** @type {(pool: Float64Array) => THREE.BufferGeometry} */
function basinOf(pool) {
  const [width, length, depth, rim] = [pool[POOL.width] / 2, pool[POOL.length] / 2, pool[POOL.depth], pool[POOL.rim]];
  const signs = [[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]];
  const loops = [[LAWN_REACH, rim, LAWN_REACH], [width, rim, length], [width, -depth, length], [0, -depth, 0]];
  const mesh = new GridMesh().addGrid(0, 0, 4, 3, (side, loop) => [signs[side][0] * loops[loop][0], loops[loop][1], signs[side][1] * loops[loop][2]]);
  const faceted = geometryOf(mesh).toNonIndexed();
  return faceted.setIndex([...Array(faceted.attributes.position.count).keys()]);
}

/** @type {(mesh: GridMesh) => THREE.BufferGeometry} */
function geometryOf({ vertices, indices }) {
  return new THREE.BufferGeometry().setIndex(indices).setAttribute('position', new THREE.Float32BufferAttribute(vertices, 3));
}

/**
 * It hangs from the apron's inner edge, for where a block is lower than that. `across` and `down` are the grid's lines
 * on the relief.
 * @type {(position: THREE.BufferGeometry['attributes'][string], columns: number, across: number[], down: number[]) => THREE.BufferGeometry}
 */
function curtainOf(position, columns, across, down) {
  const [north, south] = [Math.min(...down), Math.max(...down)].map((row) => across.map((column) => row * columns + column));
  const [west, east] = [Math.min(...across), Math.max(...across)].map((column) => down.map((row) => row * columns + column));
  const ring = [...north, ...east, ...south.reverse(), ...west.reverse()];
  const drop = 0.03 * (position.getX(east[0]) - position.getX(north[0]));
  const geometry = geometryOf(new GridMesh().addGrid(0, 0, ring.length - 1, 1, (at, row) => [
    position.getX(ring[at]), position.getY(ring[at]) - row * drop, position.getZ(ring[at])]));
  geometry.computeVertexNormals();
  return geometry;
}

/**
 * A mesh that can sit out a pass. Rays go through it, as they do through the water.
 * @extends {THREE.Mesh<THREE.BufferGeometry, THREE.Material>}
 */
class IdlingMesh extends THREE.Mesh {
  isDrawn = () => false;

  /** @type {() => void} */
  onBeforeRender() {
    this.geometry.drawRange.count = this.isDrawn() ? Infinity : 0;
  }

  /** @type {() => void} */
  onAfterRender() {
    this.geometry.drawRange.count = Infinity;
  }

  onBeforeShadow = this.onBeforeRender;
  onAfterShadow = this.onAfterRender;

  /** @type {() => void} */
  raycast() {}
}

/** A piece of the land that is culled by itself. */
export class LandTile extends IdlingMesh {
  /** -1 where the waves never uncover it, 1 where they never cover it, and else 0. */
  side = 0;
  /** @type {[low: number, high: number] | undefined} */
  heights;
}

/**
 * The preset's terrain, or the basin of its pool, with its origin at sea level. The geometry is the whole of it, for a
 * physics engine; of a relief it is an overview. Its children draw it.
 */
export class Land extends IdlingMesh {
  /** @type {LandTile[]} */
  tiles = [];
  /** @type {LandTile[]} Those of `tiles` that draw a relief's blocks. */
  #spare = [];
  /** @type {LandBlocks | null} */
  #blocks = null;
  /** How low and how high the water may come. */
  #wash = [0, 0];
  /** The same for lakes and rivers. */
  #inland = [Infinity, -Infinity];
  #needsSeabed = () => false;

  /**
   * @param {import('../undine-surface.js').UndineSurface} surface
   * @param {{step: number, withBasin: boolean, needsSeabed: () => boolean, uniforms: import('./material.js').Uniforms}} options
   *   The water hides the seabed, unless `needsSeabed` says otherwise.
   */
  rebuild({ ground, reach, weather, seaLevel, flow }, { step, withBasin, needsSeabed, uniforms }) {
    const levels = [WEATHER.lowestLevel, WEATHER.highestLevel].map((end) => (weather?.tables.header[end] ?? seaLevel) - seaLevel);
    this.dispose();
    this.remove(...this.tiles);
    [this.#spare, this.#needsSeabed] = [[], needsSeabed];
    if (flow) this.#inland = [flow.lowest - seaLevel, flow.highest - seaLevel];
    this.setWater(levels[0], levels[1], reach);
    this.#blocks = ground.relief && new LandBlocks(ground.relief, uniforms);
    this.geometry = ground.pool && withBasin ? basinOf(ground.pool) : geometryOf(ground.mesh(step));
    this.geometry.computeVertexNormals();
    const { position } = this.geometry.attributes;
    const indices = this.geometry.index?.array ?? [];
    /** @type {Map<number, {side: number, corners: number[], box: THREE.Box3}>} */
    const groups = new Map();
    const columns = Math.ceil((ground.xs.length - 1) / step) + 1;
    const corner = new THREE.Vector3();
    /** @type {(line: number, places: Float32Array) => boolean} */
    const isInner = (line, places) => line * step >= LAND.apronCells && line * step < places.length - LAND.apronCells;
    /** @type {(index: number) => boolean} */
    const isOnRelief = (index) => isInner(index % columns, ground.xs) && isInner(Math.floor(index / columns), ground.zs);
    for (let i = 0; i < indices.length; i += 3) {
      const corners = [indices[i], indices[i + 1], indices[i + 2]];
      if (ground.relief && corners.every(isOnRelief)) continue;
      const heights = corners.map((index) => position.getY(index));
      const side = this.#sideOf(Math.min(...heights), Math.max(...heights));
      const place = ground.pool ? [0, 0] : [(corners[0] % columns) / columns, corners[0] / position.count];
      const key = 3 * (Math.floor(place[1] * TILES_A_SIDE) * TILES_A_SIDE + Math.floor(place[0] * TILES_A_SIDE)) + side;
      const group = groups.get(key) ?? { side, corners: [], box: new THREE.Box3() };
      groups.set(key, group);
      group.corners.push(...corners);
      corners.forEach((index) => group.box.expandByPoint(corner.fromBufferAttribute(position, index)));
    }
    this.tiles = [...groups.values()].map(({ side, corners, box }) => {
      const geometry = new THREE.BufferGeometry().setIndex(corners);
      Object.assign(geometry, { attributes: this.geometry.attributes, boundingBox: box, boundingSphere: box.getBoundingSphere(new THREE.Sphere()) });
      return Object.assign(this.#addTile(geometry), { side, heights: /** @type {[number, number]} */ ([box.min.y, box.max.y]) });
    });
    if (!ground.relief) return;
    const [across, down] = [ground.xs, ground.zs].map((places) => [...places.keys()].filter((line) => isInner(line, places)));
    this.tiles.push(this.#addTile(curtainOf(position, columns, across, down)));
  }

  /**
   * Tells the tiles between which levels the water lies, and how far its waves reach.
   * @type {(lowest: number, highest: number, reach: number) => void}
   */
  setWater(lowest, highest, reach) {
    this.#wash = [Math.min(lowest, this.#inland[0]) - 1.5 * reach - 0.3, Math.max(highest, this.#inland[1]) + 1.5 * reach + 0.3];
    for (const tile of this.tiles) {
      if (tile.heights) tile.side = this.#sideOf(...tile.heights);
    }
  }

  /**
   * Chooses a relief's blocks for an eye, which is relative to this mesh.
   * @type {(eye: number[], sharpness: number) => void}
   */
  follow(eye, sharpness) {
    if (!this.#blocks) return;
    const chosen = this.#blocks.relief.blocks(eye, sharpness);
    while (this.#spare.length < chosen.length) {
      const tile = Object.assign(this.#addTile(this.#blocks.newGeometry()), this.#blocks.shadowMaterials);
      this.#spare.push(tile);
      this.tiles.push(tile);
    }
    this.#spare.forEach((tile, i) => {
      tile.visible = i < chosen.length;
      if (!tile.visible) return;
      LandBlocks.place(tile.geometry, chosen[i]);
      tile.side = this.#sideOf(chosen[i].low[1], chosen[i].high[1]);
    });
  }

  /** @type {(low: number, high: number) => number} */
  #sideOf(low, high) {
    return Number(low > this.#wash[1]) - Number(high < this.#wash[0]);
  }

  /** @type {(geometry: THREE.BufferGeometry) => LandTile} */
  #addTile(geometry) {
    const tile = new LandTile(geometry, this.material);
    this.add(Object.assign(tile, { isDrawn: () => tile.side >= 0 || this.#needsSeabed(), matrixWorldAutoUpdate: false }));
    return tile;
  }

  /**
   * Gives the tiles this mesh's place, material, layers and shadows.
   * @type {() => void}
   */
  dressTiles() {
    for (const tile of this.tiles) {
      tile.matrixWorld.copy(this.matrixWorld);
      tile.layers.mask = this.layers.mask;
      Object.assign(tile, { material: this.material, receiveShadow: this.receiveShadow, castShadow: this.castShadow && tile.side >= 0 });
    }
  }

  /** @type {() => void} */
  dispose() {
    for (const { geometry } of [this, ...this.tiles]) geometry.dispose();
    this.#blocks?.dispose();
  }
}
