// Generated from Undine's core/runtime/undine/portable/blend.hpp. Do not edit.
// The weather's seas blended into one wave table, and the taps that blend their shore fields.
import { FRAME, SEA, SHARE, STATE, WAVE, WEATHER } from '../layout.js';
import { firstBandLayer } from './shore.js';
import { maxWaves, readWave } from './wave-table.js';

/**
 * Only a sea that counts for more than this moves the water sideways. So while one counts for all but this, no other
 * does, and the shore may allow it its own sideways motion. In between, the guard field's suits them all.
 */
export const leastSwaying = 0.15;

/** A sea that counts. It has no initialisers, so that an array of them costs nothing until it is filled. */
export class LiveSea {
  index = 0;
  weight = 0;
  swayWeight = 0;
  /** How many of its waves, from the highest. */
  allowed = 0;
  /** How many of those, from the lowest, are on their way in or out. */
  fading = 0;
  /** The weight, raised to make up for those that are left out. */
  restored = 0;
  /** In the band at hand. */
  energy = 0;
  /** That band's layer in its fields. */
  layer = 0;
}

/** Its arrays are the caller's. */
export class SeaBlend {
  /**
   * maxStates, as is the next.
   * @type {Float64Array}
   */
  seaWeights = new Float64Array(0);
  /** @type {LiveSea[]} */
  live = [];
  /**
   * maxWaves.
   * @type {import('./wave-table.js').Wave[]}
   */
  waves = [];
  /**
   * layout::frame::mostTaps, as is the next.
   * @type {import('./shore.js').ShoreTap[]}
   */
  taps = [];
  /**
   * The sea of each tap, or -1 for the guard field.
   * @type {Int32Array}
   */
  tapSeas = new Int32Array(0);
  liveCount = 0;
  waveCount = 0;
  tapCount = 0;
}

/**
 * Adds up the weights of the states whose `column` holds `value`: those of one sea, or of one sky.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @param {number} column
 * @param {number} value
 * @returns {number}
 */
export function weightWhere(rows, weights, column, value) {
  let sum = 0;
  for (let state = 0; state < rows.stateCount; state++) {
    if (Math.trunc(rows.states[state * STATE.size + column]) === value) {
      sum += weights[state];
    }
  }
  return sum;
}

/**
 * From `seaWeights`.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function findLiveSeas(blend, rows) {
  blend.liveCount = 0;
  for (let index = 0; index < rows.seaCount; index++) {
    const weight = blend.seaWeights[index];
    if (!(weight > 0)) {
      continue;
    }
    const least = rows.seas[index * SEA.size + SEA.leastWaves];
    const atStake = rows.seas[index * SEA.size + SEA.waveCount] - least;
    const sea = blend.live[blend.liveCount];
    sea.index = index;
    sea.weight = weight;
    sea.swayWeight = Math.max(weight - leastSwaying, 0);
    sea.allowed = least + weight * atStake;
    sea.fading = 1 + 0.5 * weight * (1 - weight) * atStake;
    sea.restored = weight;
    sea.energy = 0;
    sea.layer = 0;
    blend.liveCount += 1;
  }
}

/**
 * @param {LiveSea} sea
 * @param {number} rank
 * @returns {number}
 */
export function keptShare(sea, rank) {
  return Math.min(Math.max((sea.allowed - rank) / sea.fading, 0), 1);
}

/**
 * The factor that brings `left` back to `whole`, up to `most`.
 * @param {number} whole
 * @param {number} left
 * @param {number} most
 * @returns {number}
 */
export function makingUp(whole, left, most) {
  return (whole + 1e-30) / (Math.max(left, whole / most) + 1e-30);
}

/**
 * @param {LiveSea} sea
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {number}
 */
export function keptEnergy(sea, rows) {
  let energy = 0;
  for (let row = 0; row < rows.waveCount; row++) {
    const share = (row * rows.seaCount + sea.index) * SHARE.size;
    const amplitude = keptShare(sea, rows.shares[share + SHARE.rank]) * rows.shares[share + SHARE.amplitude];
    energy += amplitude * amplitude;
  }
  return energy;
}

/**
 * Sways add up in full, and so never to more than the steepest sea's. Energies do too.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function weighLiveSeas(blend, rows) {
  let swaying = 0;
  let wanted = 0;
  let overlap = 0;
  for (let i = 0; i < blend.liveCount; i++) {
    const sea = blend.live[i];
    const row = sea.index * SEA.size;
    swaying += sea.swayWeight;
    wanted += sea.weight * rows.seas[row + SEA.energy];
    for (let j = 0; j < blend.liveCount; j++) {
      const other = blend.live[j];
      overlap += rows.seas[row + SEA.overlaps + other.index] * Math.sqrt(sea.weight * other.weight);
    }
  }
  for (let i = 0; i < blend.liveCount; i++) {
    const sea = blend.live[i];
    const row = sea.index * SEA.size;
    sea.swayWeight /= Math.max(swaying, 0.1);
    sea.restored *= makingUp(wanted, wanted + overlap, 4);
    if (sea.allowed < rows.seas[row + SEA.waveCount]) {
      sea.restored *= makingUp(rows.seas[row + SEA.energy], keptEnergy(sea, rows), 16);
    }
  }
}

/**
 * @param {SeaBlend} blend
 * @param {number} sea
 * @param {number} layer
 * @param {number} first
 * @param {number} second
 * @param {number} next
 * @returns {void}
 */
export function addTap(blend, sea, layer, first, second, next) {
  const tap = blend.taps[blend.tapCount];
  tap.layer = layer;
  tap.weights[0] = first;
  tap.weights[1] = second;
  tap.next = next;
  blend.tapSeas[blend.tapCount] = sea;
  blend.tapCount += 1;
}

/**
 * Layers 0 and 1 take turns, so that each starts at its own number.
 * @param {SeaBlend} blend
 * @returns {void}
 */
export function addCommonTaps(blend) {
  const isMixed = blend.liveCount > 1;
  let guarded = 1;
  for (let i = 0; i < blend.liveCount; i++) {
    const sea = blend.live[i];
    const index = sea.index;
    const own = Math.max(1 - (1 - sea.weight) / leastSwaying, 0);
    guarded -= own;
    addTap(blend, index, 0, sea.weight, own, isMixed ? blend.tapCount + 2 : 0);
    addTap(blend, index, 1, sea.weight, sea.weight, i + 1 < blend.liveCount ? blend.tapCount + 2 : 0);
  }
  if (isMixed) {
    addTap(blend, -1, 0, 0, guarded, 0);
  }
}

/**
 * Gives the waves from `first` on the fields of the seas that they come from, by their energy in each.
 * @param {SeaBlend} blend
 * @param {number} first
 * @returns {void}
 */
export function closeBand(blend, first) {
  let energy = 0;
  for (let i = 0; i < blend.liveCount; i++) {
    energy += blend.live[i].layer >= firstBandLayer ? blend.live[i].energy : 0;
  }
  const hasRoom = blend.tapCount + blend.liveCount <= FRAME.mostTaps;
  const head = energy > 0 && hasRoom ? blend.tapCount : 0;
  for (let i = 0; i < blend.liveCount; i++) {
    const sea = blend.live[i];
    if (head > 0 && sea.layer >= firstBandLayer) {
      const share = sea.energy / energy;
      addTap(blend, sea.index, sea.layer, share, share, blend.tapCount + 1);
    }
    sea.energy = 0;
    sea.layer = 0;
  }
  if (head > 0) {
    blend.taps[blend.tapCount - 1].next = 0;
  }
  for (let i = first; i < blend.waveCount; i++) {
    blend.waves[i].shoreLayer = head;
  }
}

/**
 * Adds one of all the seas' waves, if any live sea has it.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} row
 * @returns {void}
 */
export function addBlendedWave(blend, rows, row) {
  let energy = 0;
  let sway = 0;
  for (let i = 0; i < blend.liveCount; i++) {
    const sea = blend.live[i];
    const share = (row * rows.seaCount + sea.index) * SHARE.size;
    const whole = rows.shares[share + SHARE.amplitude];
    const kept = whole === 0 ? 0 : keptShare(sea, rows.shares[share + SHARE.rank]);
    if (kept === 0) {
      continue;
    }
    const own = sea.restored * kept * whole * kept * whole;
    energy += own;
    sway += sea.swayWeight * kept * rows.shares[share + SHARE.sway];
    sea.energy += own;
    sea.layer = Math.trunc(rows.shares[share + SHARE.layer]);
  }
  if (energy === 0) {
    return;
  }
  const wave = blend.waves[blend.waveCount];
  readWave(wave, rows.waves, row * WAVE.size);
  wave.amplitude = Math.sqrt(energy);
  wave.sway = sway;
  blend.waveCount += 1;
}

/**
 * Fills the waves and the taps, after findLiveSeas.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function blendLiveSeas(blend, rows) {
  blend.waveCount = 0;
  blend.tapCount = 0;
  weighLiveSeas(blend, rows);
  addCommonTaps(blend);
  let bandStart = 0;
  let layer = 0;
  for (let row = 0; row < rows.waveCount; row++) {
    if (blend.waveCount === maxWaves) {
      break;
    }
    const own = rows.waves[row * WAVE.size + WAVE.layer];
    if (bandStart < blend.waveCount && own !== layer) {
      closeBand(blend, bandStart);
      bandStart = blend.waveCount;
    }
    layer = own;
    addBlendedWave(blend, rows, row);
  }
  closeBand(blend, bandStart);
}

/**
 * The field of a sea that was solved for a level. Its fraction is the share of the next field.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} sea
 * @param {number} level
 * @returns {number}
 */
export function shoreFieldAt(rows, sea, level) {
  const row = sea * SEA.size;
  const levels = (level - rows.seas[row + SEA.lowestLevel]) / rows.seas[row + SEA.levelStep];
  const above = levels > 0 ? Math.min(levels, rows.seas[row + SEA.fieldCount] - 1) : 0;
  return rows.seas[row + SEA.firstField] + above;
}

/**
 * Points each tap at the two fields that were solved for the levels round this one.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} level
 * @returns {void}
 */
export function placeTaps(blend, rows, level) {
  for (let i = 0; i < blend.tapCount; i++) {
    const sea = blend.tapSeas[i];
    const field = sea < 0 ? rows.header[WEATHER.guardField] : shoreFieldAt(rows, sea, level);
    blend.taps[i].field = Math.trunc(field);
    blend.taps[i].nextShare = field - Math.floor(field);
  }
}
