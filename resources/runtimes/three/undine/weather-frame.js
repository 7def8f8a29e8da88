// What the shaders need of the weather. See weather_frame.hpp in Undine.
import { BLEND, FRAME, SHADING, SLOT, STATE, UNIFORM, WEATHER } from './layout.js';

/**
 * @typedef {import('./weather.js').UndineWeather} Weather
 * @typedef {import('./blend.js').Blend} Blend
 */

/**
 * Adds up the states' weights by their sea or their sky.
 * @type {(weather: Weather, weights: number[], column: number, count: number) => number[]}
 */
export function weightsBy({ tables }, weights, column, count) {
  const sums = new Array(count).fill(0);
  tables.states.forEach((state, i) => (sums[state[column]] += weights[i]));
  return sums;
}

/** @type {(weather: Weather, time: number) => number} */
function ebbHeight(weather, time) {
  const { header } = weather.tables;
  const drying = header[WEATHER.tideAmplitude] !== 0 ? 0.7 * header[WEATHER.tidePeriod] : 120;
  const [level, ...earlier] = Array.from({ length: 8 }, (_, step) => weather.at(time - (drying * step) / 8).level);
  return Math.max(0, ...earlier.map((height, i) => (height - level) * (1 - ((i + 1) / 8) ** 4)));
}

/** @type {(weather: Weather, taps: import('./blend.js').Tap[], time: number, datum: number, fields: number, frame: Float32Array) => void} */
export function packWeather(weather, taps, time, datum, fields, frame) {
  const { weights, level } = weather.at(time);
  const rows = [level - datum, ebbHeight(weather, time), fields, taps.length];
  for (const { place, layer, weights: both, next } of taps) rows.push(place.field + 32 * layer + 1024 * next, place.nextShare, ...both);
  const skies = weightsBy(weather, weights, STATE.sky, weather.tables.header[WEATHER.skies]);
  skies.forEach((weight, sky) => weight > 0 && rows.push(sky, weight, skies.length, rows.length / 4));
  frame.set([...rows.slice(0, -1), 0], 4 * FRAME.weather);
}

/** @type {(weather: Weather, blend: Blend, x: number, z: number, time: number, frame: Float32Array) => void} */
export function packShading({ tables: { shading } }, { weights }, x, z, time, frame) {
  for (let slot = 0; slot < SHADING.rows; slot++) {
    const turn = 0.1 + 0.8 * ((0.5 + 0.618034 * slot) % 1);
    let [row, fade, amplitude, energy, before] = [shading[slot], 1, 0, 0, 0];
    weights.forEach((weight, sea) => {
      const own = shading[sea * SHADING.rows + slot];
      energy += weight * own[SLOT.amplitude] ** 2;
      if (turn >= before && !own[SLOT.isCommon]) {
        row = own;
        fade = Math.min(Math.max(10 * Math.min(turn - before, before + weight - turn), 0), 1);
        amplitude = own[SLOT.amplitude] * fade * Math.sqrt(Math.min(2 * weight, 1));
      }
      before += weight;
    });
    const turns = row[SLOT.x] * x + row[SLOT.z] * z + row[SLOT.phase] - row[SLOT.frequency] * time;
    const phase = turns - Math.floor(turns) + Math.round(255 * (1 - fade));
    frame.set([row[SLOT.x], row[SLOT.z], phase, row[SLOT.isCommon] ? Math.sqrt(energy) : amplitude], 4 * (FRAME.pixelWaves + slot));
  }
}

/**
 * The uniforms that change with the weather, by name.
 * @type {(weather: Weather, blend: Blend, time: number) => Map<string, number[]>}
 */
export function lookOf(weather, { waves }, time) {
  const { weights } = weather.at(time);
  return new Map(weather.tables.names.slice(weights.length).map((name, index) => {
    const rows = weather.tables.look.slice(index * weights.length, (index + 1) * weights.length);
    const blend = rows[0][UNIFORM.blend];
    if (blend === BLEND.squeeze) return [name, [Math.max(Math.hypot(...waves.map((wave) => wave.sway * wave.k)) / Math.SQRT2, 1e-4)]];
    const power = { [BLEND.squares]: 2, [BLEND.roots]: 0.25 }[blend] ?? 1;
    const numbers = Array.from({ length: rows[0][UNIFORM.length] },
      (_, i) => rows.reduce((sum, row, state) => sum + weights[state] * row[UNIFORM.numbers + i] ** power, 0) ** (1 / power));
    return [name, numbers.map((number) => number / (blend === BLEND.direction ? Math.hypot(1e-15, ...numbers) : 1))];
  }));
}
