// Undine's water as a pure function of place and time. It needs no three.js, so a server can run it too.
// Right-handed, Y up, metres and seconds. MIT licence.
import { areNumbers } from './undine/arguments.js';
import { boundsOf, cachedWaterOf, copyOfWave } from './undine/cached.js';
import { Flow } from './undine/flow.js';
import { isTime } from './undine/generated/arguments.js';
import { areSoundBounds, isBoxed, writeCorner, writeOutline } from './undine/generated/bounds.js';
import {
  addCachedRipple,
  addTrailPieces,
  blendCachedUniform,
  packCachedWater,
  setCachedZones,
  settleWater,
} from './undine/generated/cached-water.js';
import { FeltWater, velocityWithin } from './undine/generated/felt-water.js';
import { followOrders } from './undine/generated/forecast.js';
import { meshClearance } from './undine/generated/frame.js';
import { firstHeldWave } from './undine/generated/held-seas.js';
import {
  currentAbove,
  defaultTolerance,
  driftAbove,
  heightAbove,
  isWithinBounds,
  sampleAbove,
} from './undine/generated/query.js';
import { findCrossing } from './undine/generated/ray.js';
import { isTrailOver } from './undine/generated/trail.js';
import { doesZoneReach } from './undine/generated/zone-list.js';
import { GridMesh } from './undine/grid-mesh.js';
import { Ground } from './undine/ground.js';
import { BOUNDARY, BOUNDARY_POINT, FRAME, HEADER, KIND, LIMIT, ZONE } from './undine/layout.js';
import { Package } from './undine/package.js';
import { UndineTrail, copyOfPiece } from './undine/trail.js';
import { UndineWeather } from './undine/weather.js';

export { UndineTrail, UndineWeather };

/** The width of the float texture that `pack` fills. */
export const FRAME_TEXELS = FRAME.texels;

/**
 * @typedef {import('./undine/package.js').Chunk} Chunk
 * @typedef {{shape: number, x: number, z: number, k: number, omega: number, phase: number, amplitude: number,
 *   sway: number, sharpness: number, mean: number, layer: number, start: number, spread: number, decay: number,
 *   repeat: number}} Wave
 * @typedef {{x: number, y: number, z: number}} Vector
 * @typedef {{height: number, normal: Vector, velocity: Vector}} Sample
 */

export class UndineSurface {
  #cached;
  #settledOrders = 0;
  /** @type {Set<UndineTrail>} */
  #trails = new Set();
  #wakesHaveMoved = false;
  /** @type {Wave[]} */
  #waves = [];
  #wavesRevision = -1;
  /** @type {FeltWater | undefined} */
  #felt;
  /** @type {UndineWeather | null} A body takes its orders from its sea's weather. */
  #seaWeather = null;
  #followedOrders = -1;
  /** @type {number[]} */
  #zoneNumbers = [];

  /**
   * Throws an Error that says why, if the package cannot be read.
   * @param {ArrayBuffer | Uint8Array | Package} file The preset's .bytes file, or another surface's `package` to share.
   * @param {string} [source] What the error calls it.
   */
  constructor(file, source = "The water's package") {
    this.package = file instanceof Package ? file : new Package(file, source);
    this.header = this.package.header;
    this.shading = this.package.shading;
    this.codes = new Uint16Array(this.package.part('undineShoreMap').data);
    this.isPaged = this.package.parts.has('shorePages');
    /** The base state's, at no tide. The ground's heights are above it. */
    this.seaLevel = this.header[HEADER.seaLevel];
    /** Null for a preset with no states and no tide. */
    this.weather = this.package.weather && new UndineWeather(this.package.weather);
    this.ground = new Ground(this.package);
    /** Null for a preset with no lakes and no rivers. */
    this.flow = this.package.parts.has('flow') ? new Flow(this.package) : null;
    this.#cached = cachedWaterOf(this.package, this.weather, this.flow);
  }

  /**
   * New surfaces for the preset's bodies and waterfalls. They follow this one's weather.
   * @type {() => UndineSurface[]}
   */
  openBodies() {
    return this.package.bodies.map((body) => {
      const surface = new UndineSurface(body);
      surface.#seaWeather = surface.weather?.names.length === this.weather?.names.length ? this.weather : null;
      return surface;
    });
  }

  /**
   * For Undine's own use.
   * @type {import('./undine/generated/bounds.js').WaterBounds}
   */
  get bounds() {
    return this.#cached.water.bounds;
  }

  /**
   * Whether it is an outline, a stream or a waterfall, and does not reach the horizon.
   * @type {boolean}
   */
  get isBounded() {
    return isBoxed(this.bounds);
  }

  /**
   * Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
   * @type {(point: Vector) => boolean}
   */
  isWithinBounds({ x, y, z }) {
    return isWithinBounds(this.#cached.water, x, y, z);
  }

  /**
   * Limits the water to a polygon, and to `depth` below its level. Its waves fade out over `fade` from the edge. With
   * null it goes back to the bounds that it was exported with.
   * @type {(corners: {x: number, z: number}[] | null, depth: number, fade: number) => void}
   */
  setOutline(corners, depth, fade) {
    const numbers = new Float64Array(BOUNDARY.size);
    const points = new Float64Array(BOUNDARY_POINT.size * (corners?.length ?? 0));
    writeOutline(numbers, depth, fade);
    corners?.forEach(({ x, z }, index) => writeCorner(points, index, x, z));
    if (corners && !areSoundBounds(numbers, points, corners.length)) {
      const limits = `3 to ${BOUNDARY.mostPoints} finite corners, a depth from 0, and a fade from 0.001 m`;
      throw new RangeError(`setOutline takes ${limits}.`);
    }
    this.#cached.water.bounds = boundsOf(corners ? { numbers, points } : this.package.boundary);
  }

  /**
   * The level of the water, as of the last `settle`.
   * @type {number}
   */
  get level() {
    return this.#cached.water.seaLevel;
  }

  /**
   * How fast it rises.
   * @type {number}
   */
  get rise() {
    return this.#cached.water.rise;
  }

  /**
   * How far the waves usually reach from sea level.
   * @type {number}
   */
  get reach() {
    return this.#cached.reach;
  }

  /**
   * Copies of the preset's own, and after them those of `addRipple`. It is the same array until they change.
   * @type {Wave[]}
   */
  get waves() {
    const { revision, waves, water } = this.#cached;
    if (this.#wavesRevision !== revision) this.#waves = waves.slice(0, water.waveCount).map(copyOfWave);
    this.#wavesRevision = revision;
    return this.#waves;
  }

  /**
   * Copies of the waves of the states that its zones hold.
   * @type {Wave[]}
   */
  get heldWaves() {
    return this.#cached.waves.slice(firstHeldWave(this.#cached.water.zones)).map(copyOfWave);
  }

  /**
   * Whether the preset or the game has given it any.
   * @type {boolean}
   */
  get hasZones() {
    return this.#cached.water.zones.isPresent;
  }

  /**
   * The game's zones, as UndineZone's `numbersFor` gives them, one after another.
   * @type {number[]}
   */
  get zoneNumbers() {
    return [...this.#zoneNumbers];
  }

  set zoneNumbers(numbers) {
    const count = numbers.length / ZONE.size;
    const isWhole = Number.isInteger(count) && count <= ZONE.mostLive && areNumbers(...numbers);
    if (!isWhole || !setCachedZones(this.#cached, Float64Array.from(numbers), count))
      throw new RangeError(`A water takes up to ${ZONE.mostLive} zones, with numbers within the README's limits.`);
    this.#zoneNumbers = [...numbers];
  }

  /**
   * Whether a zone with these numbers may change it. Bounded water has no use for one that is far off.
   * @type {(row: number[]) => boolean}
   */
  isReachedBy(row) {
    return doesZoneReach(Float64Array.from(row), 0, this.#cached.water);
  }

  /** @type {number} */
  get ownWaveCount() {
    return this.#cached.blend.waveCount;
  }

  /**
   * Copies of the pieces of all the wakes that make waves, the newest first.
   * @type {import('./undine/trail.js').Piece[]}
   */
  get wakePieces() {
    this.#listWakePieces();
    return this.#cached.pieces.slice(0, this.#cached.water.wakeCount).map(copyOfPiece);
  }

  /**
   * Brings `waves`, `level`, `rise` and `reach` to a time. Every query that takes a time does so.
   * @type {(time: number) => void}
   */
  settle(time) {
    if (!this.weather) return;
    if (this.#seaWeather && this.#seaWeather.revision !== this.#followedOrders) {
      this.#followedOrders = this.#seaWeather.revision;
      followOrders(this.weather.rows, this.weather.orders, this.#seaWeather.orders);
      this.#cached.settledTime = Infinity;
    }
    if (this.weather.revision !== this.#settledOrders) this.#cached.settledTime = Infinity;
    this.#settledOrders = this.weather.revision;
    settleWater(this.#cached, time);
  }

  /**
   * For Undine's own use: the water that the generated code reads.
   * @type {(time: number) => import('./undine/generated/wave-table.js').Water}
   */
  waterAt(time) {
    this.settle(time);
    this.#listWakePieces();
    return this.#cached.water;
  }

  /**
   * The uniforms that change with the weather, by name.
   * @type {(time: number) => Map<string, number[]>}
   */
  look(time) {
    this.settle(time);
    const numbers = new Float64Array(4);
    const names = this.weather?.tables.names.slice(this.weather.names.length) ?? [];
    return new Map(
      names.map((name, index) => [name, [...numbers.subarray(0, blendCachedUniform(this.#cached, index, numbers))]]),
    );
  }

  /**
   * The package's parts by name, with the textures decoded and the meshes made.
   * @type {Map<string, Chunk>}
   */
  get chunks() {
    const { parts } = this.package;
    if (!parts.has('skyIndices')) {
      const meshes = {
        water: new GridMesh().addRings(),
        land: this.ground.mesh(this.ground.stride),
        sky: new GridMesh().addCube(),
      };
      this.flow?.addCells(meshes.water);
      for (const [name, { vertices, indices }] of Object.entries(meshes)) {
        if (parts.has(`${name}Indices`)) continue;
        parts.set(`${name}Vertices`, { kind: KIND.data, width: 0, height: 0, data: new Float32Array(vertices).buffer });
        parts.set(`${name}Indices`, { kind: KIND.data, width: 0, height: 0, data: new Uint32Array(indices).buffer });
      }
    }
    return parts;
  }

  /**
   * The height of the water above a world point.
   * @type {(x: number, z: number, time: number) => number}
   */
  height(x, z, time) {
    return heightAbove(this.waterAt(time), x, z, time, defaultTolerance);
  }

  /** @type {(x: number, z: number, time: number) => Sample} */
  sample(x, z, time) {
    const found = sampleAbove(this.waterAt(time), x, z, time, defaultTolerance);
    return {
      height: found.height,
      normal: { x: found.normalX, y: found.normalY, z: found.normalZ },
      velocity: { x: found.velocityX, y: found.velocityY, z: found.velocityZ },
    };
  }

  /**
   * The water's velocity at any depth. Above the surface it is that of the surface.
   * @type {(point: Vector, time: number) => Vector}
   */
  velocity({ x, y, z }, time) {
    this.#felt ??= new FeltWater();
    return { ...velocityWithin(this.#felt, this.waterAt(time), x, y, z, this.groundHeight(x, z), time) };
  }

  /**
   * The height of the preset's ground, or -Infinity where it has none.
   * @type {(x: number, z: number) => number}
   */
  groundHeight(x, z) {
    return this.seaLevel + this.ground.height(x, z);
  }

  /**
   * How far along a ray it first crosses the surface, or Infinity. `way` is a unit vector.
   * @type {(origin: Vector, way: Vector, time: number, maxDistance?: number, minDistance?: number) => number}
   */
  raycast({ x, y, z }, way, time, maxDistance = 1000, minDistance = 0) {
    return findCrossing(this.waterAt(time), x, y, z, way.x, way.y, way.z, time, minDistance, maxDistance);
  }

  /**
   * The slow current that waves make along their way (Stokes 1847), as of the last `settle`.
   * @type {(x: number, z: number) => Vector}
   */
  drift(x, z) {
    return { ...driftAbove(this.#cached.water, x, z) };
  }

  /**
   * The current of rivers, streams, zones and the tide, without the waves' motion.
   * @type {(x: number, z: number, time: number) => Vector}
   */
  current(x, z, time) {
    this.settle(time);
    return { ...currentAbove(this.#cached.water, x, z), y: 0 };
  }

  /**
   * What sets the size of the mesh's finest cells, for a camera this far above sea level.
   * @type {(above: number) => number}
   */
  clearance(above) {
    return meshClearance(above, this.reach);
  }

  /**
   * Moves a wake on. It takes what the trail's own `follow` does, adds the current, and is false if the trail refuses.
   * UndineWake calls it in each frame.
   * @type {(trail: UndineTrail, x: number, z: number, velocityX: number, velocityZ: number, time: number,
   *   wetness?: number) => boolean}
   */
  followWake(trail, x, z, velocityX, velocityZ, time, wetness = 1) {
    const current = areNumbers(x, z, time) ? this.current(x, z, time) : undefined;
    if (!trail.follow(x, z, velocityX, velocityZ, time, wetness, current)) return false;
    this.#trails.add(trail);
    this.#wakesHaveMoved = true;
    this.#dropOldWakes(time);
    return true;
  }

  /**
   * Rings that are part of the surface, for the picture and the queries alike. The newest eight are kept.
   * @type {(x: number, z: number, time: number, amplitude?: number, wavelength?: number) => void}
   */
  addRipple(x, z, time, amplitude = 0.05, wavelength = 0.5) {
    if (
      areNumbers(x, z, time, amplitude, wavelength) &&
      addCachedRipple(this.#cached, x, z, time, amplitude, wavelength)
    )
      return;
    const limits = `an amplitude of at most ${LIMIT.height} m, and a wavelength from 0.001 to ${LIMIT.wavelength} m`;
    throw new RangeError(`addRipple takes finite numbers, ${limits}.`);
  }

  /**
   * Fills the shaders' frame texture, folding time and distance into the phases in double precision.
   * Returns the origin that their positions are then relative to.
   * @type {(camera: Vector, time: number, frame: Float32Array) => Vector}
   */
  pack(camera, time, frame) {
    this.#dropOldWakes(time);
    this.waterAt(time);
    return { ...packCachedWater(this.#cached, camera.x, camera.y, camera.z, time, frame) };
  }

  /** @type {(time: number) => void} */
  #dropOldWakes(time) {
    for (const trail of isTime(time) ? this.#trails : []) {
      if (!isTrailOver(trail, time)) continue;
      this.#trails.delete(trail);
      this.#wakesHaveMoved = true;
    }
  }

  /** @type {() => void} */
  #listWakePieces() {
    if (!this.#wakesHaveMoved) return;
    this.#wakesHaveMoved = false;
    this.#cached.water.wakeCount = 0;
    for (const trail of this.#trails) addTrailPieces(this.#cached, trail);
  }
}
