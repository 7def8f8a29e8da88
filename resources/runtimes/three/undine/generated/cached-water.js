// Generated from Undine's core/runtime/undine/portable/cached_water.hpp. Do not edit.
// A package's water for the script runtimes, which keep the weather's blend between queries. C++ makes a Moment for
// each query instead, so that threads can share a water.
import { isTime } from './arguments.js';
import { LiveSea, SeaBlend, blendLiveSeas, findLiveSeas, placeTaps, weightWhere } from './blend.js';
import { WeatherRows, maxStates, weatherAt } from './forecast.js';
import { putFrame, putShading, zoneHeadTexels } from './frame.js';
import { holdSeas, placeHeldSeas, takeWeatherAt, zonedReach } from './held-seas.js';
import { FRAME, HEADER, STATE, UNIFORM, WAVE } from '../layout.js';
import { gameRipple, isSoundRipple } from './ripple.js';
import { ShoreTap } from './shore.js';
import { insertByAge } from './trail.js';
import { Vec3, endless } from './vec.js';
import { WakePiece } from './wake.js';
import { Water, Wave, maxWaves, readShoreNumbers, readWave } from './wave-table.js';
import { blendUniform, blendedReach, putBlendedShading, putSkies, putTaps, recentEbb } from './weather-frame.js';
import { putZones } from './zone-frame.js';
import { listZones } from './zone-list.js';
import { HeldSea } from './zones.js';

/**
 * Before openWater, set `header`, `shading`, the shore's codes and blocks, `water.flow`, `water.zones.map`,
 * `weather` and `orders`.
 */
export class CachedWater {
  water = new Water();
  /** @type {Float64Array} */
  header = new Float64Array(0);
  /** @type {Float64Array} */
  shading = new Float64Array(0);
  /** With no states where the sea never changes. */
  weather = new WeatherRows();
  /** @type {Float64Array} */
  orders = new Float64Array(0);
  /** Of the states, as of the last settleWater. Packing makes them the camera's. */
  weights = new Float64Array(16);
  /** How far the waves usually get from sea level. */
  reach = 0;
  /** It changes with the wave table, and with how high the zones make it. */
  revision = 0;
  /** Set it to infinity after a change of the orders. */
  settledTime = endless;
  blend = new SeaBlend();
  rippleCount = 0;
  /** The preset's own, and then the ripples. */
  waves = Array.from({ length: 256 }, () => new Wave());
  ripples = Array.from({ length: 8 }, () => new Wave());
  pieces = Array.from({ length: 72 }, () => new WakePiece());
  seaWeights = new Float64Array(16);
  live = Array.from({ length: 16 }, () => new LiveSea());
  taps = Array.from({ length: 239 }, () => new ShoreTap());
  tapSeas = new Int32Array(239);
  circles = new Float64Array(432);
  held = Array.from({ length: 3 }, () => new HeldSea());
  /** At the camera. */
  seenSeaWeights = new Float64Array(16);
}

/**
 * @param {CachedWater} cached
 * @returns {void}
 */
export function listRipples(cached) {
  const water = cached.water;
  cached.revision += 1;
  water.waveCount = cached.blend.waveCount;
  for (let i = 0; i < cached.rippleCount; i++) {
    if (water.waveCount < maxWaves) {
      cached.waves[water.waveCount].assign(cached.ripples[i]);
      water.waveCount += 1;
    }
  }
}

/**
 * Brings the waves and the level to a time.
 * @param {CachedWater} cached
 * @param {number} time
 * @returns {void}
 */
export function settleWater(cached, time) {
  const rows = cached.weather;
  if (rows.stateCount === 0 || time === cached.settledTime || !isTime(time)) {
    return;
  }
  cached.settledTime = time;
  const now = weatherAt(rows, cached.orders, time, cached.weights);
  let hasChanged = false;
  for (let sea = 0; sea < rows.seaCount; sea++) {
    const weight = weightWhere(rows, cached.weights, STATE.sea, sea);
    if (Math.abs(weight - cached.seaWeights[sea]) > 1e-14) {
      cached.seaWeights[sea] = weight;
      hasChanged = true;
    }
  }
  if (hasChanged) {
    findLiveSeas(cached.blend, rows);
    blendLiveSeas(cached.blend, rows);
    holdSeas(cached.held, cached.waves, cached.water, rows, cached.blend.waveCount);
    listRipples(cached);
  }
  placeTaps(cached.blend, rows, now.level);
  if (cached.water.zones.heldCount > 0) {
    placeHeldSeas(cached.water.zones, cached.held, rows, cached.weights, now.level);
  }
  cached.water.seaLevel = now.level;
  cached.water.rise = now.rise;
  cached.reach = zonedReach(cached.water.zones, blendedReach(rows, cached.weights));
}

/**
 * Changes with the room that the held seas have, and with their states.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function heldSeasKey(water) {
  let key = zoneHeadTexels(water.zones);
  for (let slot = 0; slot < water.zones.heldCount; slot++) {
    key = key * (maxStates + 1) + (water.zones.held[slot].state + 1);
  }
  return water.zones.heldCount > 0 ? key : 0;
}

/**
 * Replaces the game's zones by `count` rows of layout::zone. False, with nothing changed, for too many rows or for a
 * number that is out of range.
 * @param {CachedWater} cached
 * @param {Float64Array} live
 * @param {number} count
 * @returns {boolean}
 */
export function setCachedZones(cached, live, count) {
  const water = cached.water;
  const before = heldSeasKey(water);
  const reachBefore = zonedReach(water.zones, 1);
  if (!listZones(water.zones, cached.circles, cached.held, live, count, water, cached.weather)) {
    return false;
  }
  if (heldSeasKey(water) !== before) {
    holdSeas(cached.held, cached.waves, water, cached.weather, cached.blend.waveCount);
  }
  if (heldSeasKey(water) !== before || zonedReach(water.zones, 1) !== reachBefore) {
    cached.revision += 1;
  }
  const time = cached.settledTime;
  cached.reach = zonedReach(water.zones, cached.header[HEADER.reach]);
  cached.settledTime = endless;
  settleWater(cached, isTime(time) ? time : 0);
  return true;
}

/**
 * `waveRows` are those of the part `waves`, with no gaps.
 * @param {CachedWater} cached
 * @param {Float64Array} waveRows
 * @param {number} waveCount
 * @returns {void}
 */
export function openWater(cached, waveRows, waveCount) {
  const water = cached.water;
  water.waves = cached.waves;
  water.wakes = cached.pieces;
  water.zones.circles = cached.circles;
  water.zones.held = cached.held;
  water.seaLevel = cached.header[HEADER.seaLevel];
  const blend = cached.blend;
  blend.seaWeights = cached.seaWeights;
  blend.live = cached.live;
  blend.waves = cached.waves;
  blend.taps = cached.taps;
  blend.tapSeas = cached.tapSeas;
  if (cached.header[HEADER.shoreColumns] === 0) {
    water.shore.codes = new Uint16Array(0);
  } else {
    readShoreNumbers(water.shore, cached.header);
    if (cached.weather.stateCount > 0) {
      water.shore.taps = cached.taps;
    }
  }
  for (let i = 0; i < waveCount; i++) {
    readWave(cached.waves[i], waveRows, i * WAVE.size);
  }
  blend.waveCount = waveCount;
  water.waveCount = waveCount;
  setCachedZones(cached, new Float64Array(0), 0);
}

/**
 * The newest layout::frame::mostRipples are kept. False, with nothing changed, for a number beyond the limits.
 * @param {CachedWater} cached
 * @param {number} centerX
 * @param {number} centerZ
 * @param {number} time
 * @param {number} amplitude
 * @param {number} wavelength
 * @returns {boolean}
 */
export function addCachedRipple(cached, centerX, centerZ, time, amplitude, wavelength) {
  if (!isSoundRipple(centerX, centerZ, time, amplitude, wavelength)) {
    return false;
  }
  const isTableFull = cached.weather.stateCount === 0 && cached.water.waveCount === maxWaves;
  if (cached.rippleCount === FRAME.mostRipples || (isTableFull && cached.rippleCount > 0)) {
    for (let i = 1; i < cached.rippleCount; i++) {
      const swapped = cached.ripples[i - 1];
      cached.ripples[i - 1] = cached.ripples[i];
      cached.ripples[i] = swapped;
    }
    cached.rippleCount -= 1;
  }
  cached.ripples[cached.rippleCount].assign(gameRipple(centerX, centerZ, time, amplitude, wavelength));
  cached.rippleCount += 1;
  listRipples(cached);
  return true;
}

/**
 * To list the wakes afresh, set `water.wakeCount` to 0, and then add each trail.
 * @param {CachedWater} cached
 * @param {import('./trail.js').WakeTrail} trail
 * @returns {void}
 */
export function addTrailPieces(cached, trail) {
  for (let back = 0; back < trail.count; back++) {
    const piece = trail.pieces[trail.count - 1 - back];
    if (piece.amplitude > 0) {
      cached.water.wakeCount = insertByAge(cached.pieces, cached.water.wakeCount, piece);
    }
  }
}

/**
 * Fills the whole frame texture, and returns the origin that the shaders' positions are then relative to.
 * @param {CachedWater} cached
 * @param {number} cameraX
 * @param {number} cameraY
 * @param {number} cameraZ
 * @param {number} time
 * @param {Float32Array} frame
 * @returns {import('./vec.js').Vec3}
 */
export function packCachedWater(cached, cameraX, cameraY, cameraZ, time, frame) {
  settleWater(cached, time);
  const water = cached.water;
  const rows = cached.weather;
  const found1 = putFrame(frame, water, cached.header, cached.reach, cameraX, cameraY, cameraZ, time);
  const originX = found1.x;
  const originY = found1.y;
  const originZ = found1.z;
  putZones(frame, water, originX, originZ, cameraX, cameraZ, time);
  if (rows.stateCount === 0) {
    putShading(frame, FRAME.pixelWaves, cached.shading, originX, originZ, time);
    const result1 = new Vec3();
    result1.x = originX;
    result1.y = originY;
    result1.z = originZ;
    return result1;
  }
  if (water.zones.heldCount > 0) {
    weatherAt(rows, cached.orders, time, cached.weights);
    takeWeatherAt(cached.weights, cached.seenSeaWeights, water, rows, cameraX, cameraZ);
    putBlendedShading(frame, FRAME.pixelWaves, rows, cached.seenSeaWeights, originX, originZ, time);
  } else {
    putBlendedShading(frame, FRAME.pixelWaves, rows, cached.seaWeights, originX, originZ, time);
  }
  const tide = water.seaLevel - cached.header[HEADER.seaLevel];
  const ebb = recentEbb(rows, cached.orders, time);
  const used = putTaps(frame, FRAME.weather, water.shore, cached.blend.tapCount, tide, ebb);
  putSkies(frame, FRAME.weather, used, rows, cached.weights);
  const result2 = new Vec3();
  result2.x = originX;
  result2.y = originY;
  result2.z = originZ;
  return result2;
}

/**
 * Blends one of the uniforms that change with the weather into four `numbers`, as of the last settleWater. Returns
 * how many of them it has.
 * @param {CachedWater} cached
 * @param {number} index
 * @param {Float64Array} numbers
 * @returns {number}
 */
export function blendCachedUniform(cached, index, numbers) {
  const rows = cached.weather;
  const first = index * rows.stateCount * UNIFORM.size;
  return blendUniform(numbers, rows.look, first, cached.weights, rows.stateCount, cached.water);
}
