// Generated from Undine's core/runtime/undine/portable/weather_frame.hpp. Do not edit.
// What the shaders need of the weather. `weights` has one for each state.
import { weightWhere } from './blend.js';
import { weatherAt } from './forecast.js';
import { putTexel } from './frame.js';
import { BLEND, SHADING, SLOT, STATE, UNIFORM, WEATHER } from '../layout.js';

/**
 * How far the level has lately been above what it is now. The sand is wet up to there.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} time
 * @returns {number}
 */
export function recentEbb(rows, orders, time) {
  const hasTide = rows.header[WEATHER.tideAmplitude] !== 0;
  const drying = hasTide ? 0.7 * rows.header[WEATHER.tidePeriod] : 120;
  const level = weatherAt(rows, orders, time, new Float64Array(0)).level;
  let height = 0;
  for (let step = 1; step < 8; step++) {
    const earlier = weatherAt(rows, orders, time - (drying * step) / 8, new Float64Array(0)).level;
    height = Math.max(height, (earlier - level) * (1 - Math.pow(step / 8, 4)));
  }
  return height;
}

/**
 * How far the waves usually get from sea level.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @returns {number}
 */
export function blendedReach(rows, weights) {
  let reach = 0;
  for (let state = 0; state < rows.stateCount; state++) {
    reach += weights[state] * rows.states[state * STATE.size + STATE.reach];
  }
  return reach;
}

/**
 * The head and the taps of shaders/surface/weather.glsl. `tide` is above the level that the ground's heights count
 * from. Returns how many texels that took.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./shore.js').Shore} shore
 * @param {number} tapCount
 * @param {number} tide
 * @param {number} ebb
 * @returns {number}
 */
export function putTaps(frame, first, shore, tapCount, tide, ebb) {
  const count = shore.taps.length === 0 ? 0 : tapCount;
  putTexel(frame, first, tide, ebb, shore.fields, count);
  for (let i = 0; i < count; i++) {
    const tap = shore.taps[i];
    const code = tap.field + 32 * tap.layer + 1024 * tap.next;
    putTexel(frame, first + 1 + i, code, tap.nextShare, tap.weights[0], tap.weights[1]);
  }
  return count + 1;
}

/**
 * The skies that count follow the `used` texels of putTaps. Each has the number of the next, or 0.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {number} used
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @returns {void}
 */
export function putSkies(frame, first, used, rows, weights) {
  const skies = rows.header[WEATHER.skies];
  for (let sky = 0; sky < Math.trunc(skies); sky++) {
    const weight = weightWhere(rows, weights, STATE.sky, sky);
    if (weight > 0) {
      putTexel(frame, first + used, sky, weight, skies, used);
      used += 1;
    }
  }
  frame[4 * (first + used) - 1] = 0;
}

/**
 * The waves that pixels sum. The seas take turns at these slots, each of which fades out before it changes hands.
 * The whole part of a phase says how far, in 255ths.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} seaWeights
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putBlendedShading(frame, first, rows, seaWeights, originX, originZ, time) {
  const shading = rows.shading;
  for (let slot = 0; slot < SHADING.rows; slot++) {
    const turn = 0.1 + 0.8 * ((0.5 + 0.618034 * slot) % 1);
    let row = slot * SLOT.size;
    let fade = 1;
    let amplitude = 0;
    let energy = 0;
    let before = 0;
    for (let sea = 0; sea < rows.seaCount; sea++) {
      const weight = seaWeights[sea];
      const own = (sea * SHADING.rows + slot) * SLOT.size;
      const whole = shading[own + SLOT.amplitude];
      energy += weight * whole * whole;
      if (turn >= before && shading[own + SLOT.isCommon] === 0) {
        row = own;
        fade = Math.min(Math.max(10 * Math.min(turn - before, before + weight - turn), 0), 1);
        amplitude = whole * fade * Math.sqrt(Math.min(2 * weight, 1));
      }
      before += weight;
    }
    const perMetreX = shading[row + SLOT.x];
    const perMetreZ = shading[row + SLOT.z];
    const turns =
      perMetreX * originX + perMetreZ * originZ + shading[row + SLOT.phase] - shading[row + SLOT.frequency] * time;
    const phase = turns - Math.floor(turns) + Math.floor(255 * (1 - fade) + 0.5);
    const isCommon = shading[row + SLOT.isCommon] !== 0;
    putTexel(frame, first + slot, perMetreX, perMetreZ, phase, isCommon ? Math.sqrt(energy) : amplitude);
  }
}

/**
 * The root mean square of how far the waves squeeze the surface.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function typicalSqueeze(water) {
  let variance = 0;
  for (let i = 0; i < water.waveCount; i++) {
    variance += Math.pow(water.waves[i].sway * water.waves[i].wavenumber, 2) / 2;
  }
  return Math.max(Math.sqrt(variance), 0.0001);
}

/**
 * Blends a uniform, whose rows start at `look[first]`, into four `numbers`. Returns how many of them it has.
 * @param {Float64Array} numbers
 * @param {Float64Array} look
 * @param {number} first
 * @param {Float64Array} weights
 * @param {number} stateCount
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function blendUniform(numbers, look, first, weights, stateCount, water) {
  const kind = look[first + UNIFORM.blend];
  const power = kind === BLEND.squares ? 2 : kind === BLEND.roots ? 0.25 : 1;
  let squares = 1e-30;
  for (let i = 0; i < 4; i++) {
    let sum = 0;
    for (let state = 0; state < stateCount; state++) {
      sum += weights[state] * Math.pow(look[first + state * UNIFORM.size + UNIFORM.numbers + i], power);
    }
    numbers[i] = Math.pow(sum, 1 / power);
    squares += numbers[i] * numbers[i];
  }
  if (kind === BLEND.direction) {
    for (let i = 0; i < 4; i++) {
      numbers[i] /= Math.sqrt(squares);
    }
  }
  if (kind === BLEND.squeeze) {
    numbers[0] = typicalSqueeze(water);
  }
  return Math.trunc(look[first + UNIFORM.length]);
}
