// Generated from Undine's core/runtime/undine/portable/zone_list.hpp. Do not edit.
// Checks zones, limits them so that they cannot fold or tear the surface, and lists them for the queries.
import { isIndex, isLength, isPlace, isWithin } from './arguments.js';
import { hasEdge, isBoxed } from './bounds.js';
import { LIMIT, SHAPE, SHARE, WAVE, ZONE, ZONES } from '../layout.js';
import { earthGravity, endless } from './vec.js';
import { WaveShape } from './wave-table.js';
import { isSoundZoneMap } from './zone-map.js';
import { mostActionGain } from './zones.js';

/** A zone's edge adds at most this to the slope of the waves that it scales. */
export const mostZoneSlope = 0.7;
export const leastZoneFeather = 0.05;

/** Sums over the waves of one sea. */
export class FadeSums {
  squeeze = 0;
  squeezeSquares = 0;
  amplitude = 0;
  amplitudeSquares = 0;

  /** @type {(other: FadeSums) => this} */
  assign(other) {
    this.squeeze = other.squeeze;
    this.squeezeSquares = other.squeezeSquares;
    this.amplitude = other.amplitude;
    this.amplitudeSquares = other.amplitudeSquares;
    return this;
  }
}

/**
 * A wave's sway is greatest where it squeezes the surface least. So with a smooth step m over the distance F, it
 * squeezes by at most the greatest of sqrt((m sway k)² + (m' sway)²), which is below this.
 * @param {FadeSums} sums
 * @param {number} amplitude
 * @param {number} sway
 * @param {number} wavenumber
 * @param {number} feather
 * @returns {void}
 */
export function addFadedWave(sums, amplitude, sway, wavenumber, feather) {
  const shortness = 1 / (wavenumber * feather);
  const squeeze = Math.abs(sway) * wavenumber * Math.sqrt(Math.max(0.625 + 2.25 * shortness * shortness, 1));
  sums.squeeze += squeeze;
  sums.squeezeSquares += squeeze * squeeze;
  sums.amplitude += Math.abs(amplitude);
  sums.amplitudeSquares += amplitude * amplitude;
}

/**
 * Of one of the weather's seas, or without weather of the water's own table.
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} sea
 * @param {number} feather
 * @returns {FadeSums}
 */
export function fadeSumsOf(water, rows, sea, feather) {
  const sums = new FadeSums();
  for (let i = 0; i < (rows.stateCount === 0 ? water.waveCount : 0); i++) {
    const wave = water.waves[i];
    if (wave.shape !== WaveShape.Ripple) {
      addFadedWave(sums, wave.amplitude, wave.sway, wave.wavenumber, feather);
    }
  }
  for (let row = 0; row < rows.waveCount; row++) {
    const wave = row * WAVE.size;
    const share = (row * rows.seaCount + sea) * SHARE.size;
    if (rows.waves[wave + WAVE.shape] !== SHAPE.ripple) {
      addFadedWave(
        sums,
        rows.shares[share + SHARE.amplitude],
        rows.shares[share + SHARE.sway],
        rows.waves[wave + WAVE.wavenumber],
        feather,
      );
    }
  }
  return sums;
}

/**
 * A few waves may all meet. Many stay within five deviations, as the limit on their steepness assumes.
 * @param {FadeSums} sums
 * @returns {number}
 */
export function likelySqueeze(sums) {
  return Math.min(sums.squeeze, 5 * Math.sqrt(sums.squeezeSquares / 2));
}

/**
 * Sets `waveReach` and `swayFeather` for the steepest and the highest sea that the water can have.
 * @param {import('./zones.js').Zones} zones
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function measureWavesForZones(zones, water, rows) {
  zones.waveReach = 0;
  zones.swayFeather = leastZoneFeather;
  for (let sea = 0; sea < (rows.stateCount === 0 ? 1 : rows.seaCount); sea++) {
    const whole = fadeSumsOf(water, rows, sea, endless);
    const allowed = Math.max(0.99, 1.04 * likelySqueeze(whole));
    const reach = Math.min(whole.amplitude, 3 * Math.sqrt(whole.amplitudeSquares / 2));
    zones.waveReach = Math.max(zones.waveReach, reach);
    while (zones.swayFeather < LIMIT.wavelength) {
      const faded = fadeSumsOf(water, rows, sea, zones.swayFeather);
      if (!(likelySqueeze(faded) > allowed)) {
        break;
      }
      zones.swayFeather *= 1.15;
    }
  }
}

/**
 * The shortest feather that leaves no step in the surface. Between two seas both must fade without folding.
 * @param {import('./zones.js').Zones} zones
 * @param {number} waves
 * @param {boolean} hasCurrent
 * @param {boolean} holdsState
 * @returns {number}
 */
export function leastFeatherOf(zones, waves, hasCurrent, holdsState) {
  const scaled = Math.abs(waves - 1) + (hasCurrent ? waves * (mostActionGain - 1) : 0);
  const change = holdsState ? Math.max(scaled, 1) : scaled;
  const sloped = (1.5 * change * zones.waveReach) / mostZoneSlope;
  return Math.max(Math.max(sloped, holdsState ? 2 * zones.swayFeather : 0), leastZoneFeather);
}

/**
 * @param {number} value
 * @returns {boolean}
 */
export function isShare(value) {
  return value >= 0 && value <= 1;
}

/**
 * Checks the row of layout::zone that starts at `row`.
 * @param {Float64Array} rows
 * @param {number} row
 * @param {number} stateCount
 * @returns {boolean}
 */
export function isSoundZone(rows, row, stateCount) {
  const longest = LIMIT.wavelength;
  const hasSoundShape =
    isPlace(rows[row + ZONE.x], rows[row + ZONE.z]) &&
    isShare(rows[row + ZONE.radius] / longest) &&
    isShare(rows[row + ZONE.feather] / longest) &&
    isShare(rows[row + ZONE.strength]);
  const hasSoundWaves =
    isShare(rows[row + ZONE.waves] / ZONE.mostGain) &&
    isIndex(rows[row + ZONE.group], ZONE.groups) &&
    isIndex(rows[row + ZONE.state] + 1, Math.max(stateCount, 1) + 1);
  const hasSoundColor =
    isShare(rows[row + ZONE.red]) &&
    isShare(rows[row + ZONE.green]) &&
    isShare(rows[row + ZONE.blue]) &&
    isShare(rows[row + ZONE.colorShare]);
  const clarity = rows[row + ZONE.clarity];
  const hasSoundLook = isShare(rows[row + ZONE.foam]) && clarity * ZONE.mostClarity >= 1 && clarity <= ZONE.mostClarity;
  const hasSoundCurrent =
    isWithin(rows[row + ZONE.currentX], ZONE.mostSpeed) &&
    isWithin(rows[row + ZONE.currentZ], ZONE.mostSpeed) &&
    isWithin(rows[row + ZONE.swirl], ZONE.mostSpeed) &&
    isLength(rows[row + ZONE.core], longest);
  return hasSoundShape && hasSoundWaves && hasSoundColor && hasSoundLook && hasSoundCurrent;
}

/**
 * Checks the `count` finite doubles of a part `zones`. `height` is that of the map's texture.
 * @param {import('./zone-map.js').ZoneMap} map
 * @param {number} count
 * @param {number} height
 * @param {number} stateCount
 * @returns {boolean}
 */
export function areSoundZones(map, count, height, stateCount) {
  const numbers = map.numbers;
  if (
    count < ZONES.size ||
    !isIndex(numbers[ZONES.whirlpools], ZONE.mostWhirlpools + 1) ||
    !isIndex(numbers[ZONES.heldCount], stateCount > 0 ? ZONE.mostHeld + 1 : 1) ||
    !isShare(numbers[ZONES.greatestGain] / ZONE.mostGain)
  ) {
    return false;
  }
  const whirlpools = Math.trunc(numbers[ZONES.whirlpools]);
  let isSound = count >= ZONES.size + whirlpools * ZONE.size;
  for (let i = 0; i < whirlpools; i++) {
    isSound = isSound && isSoundZone(numbers, ZONES.size + i * ZONE.size, stateCount);
  }
  for (let slot = 0; slot < Math.trunc(numbers[ZONES.heldCount]); slot++) {
    isSound = isSound && isIndex(numbers[ZONES.heldStates + slot], stateCount);
  }
  return isSound && (numbers[ZONES.columns] === 0 || (map.texels.length > 0 && isSoundZoneMap(map, height)));
}

/**
 * The held sea of a state, which is added if it is new. -1 if there is no room for it.
 * @param {import('./zones.js').Zones} zones
 * @param {import('./zones.js').HeldSea[]} held
 * @param {number} state
 * @returns {number}
 */
export function heldSeaFor(zones, held, state) {
  for (let slot = 0; slot < zones.heldCount; slot++) {
    if (held[slot].state === state) {
      return slot;
    }
  }
  if (zones.heldCount === ZONE.mostHeld) {
    return -1;
  }
  held[zones.heldCount].state = state;
  zones.heldCount += 1;
  return zones.heldCount - 1;
}

/**
 * @param {import('./zones.js').Zones} zones
 * @param {Float64Array} circles
 * @param {import('./zones.js').HeldSea[]} held
 * @param {Float64Array} rows
 * @param {number} from
 * @param {boolean} hasStates
 * @returns {void}
 */
export function listZoneCircle(zones, circles, held, rows, from, hasStates) {
  const row = zones.circleCount * ZONE.size;
  for (let i = 0; i < ZONE.size; i++) {
    circles[row + i] = rows[from + i];
  }
  const state = hasStates ? rows[from + ZONE.state] : -1;
  const slot = state < 0 ? -1 : heldSeaFor(zones, held, Math.trunc(state));
  const waves = rows[from + ZONE.waves];
  const swirl = rows[from + ZONE.swirl];
  const hasCurrent = swirl !== 0 || rows[from + ZONE.currentX] !== 0 || rows[from + ZONE.currentZ] !== 0;
  circles[row + ZONE.state] = slot;
  circles[row + ZONE.feather] = Math.max(
    rows[from + ZONE.feather],
    leastFeatherOf(zones, waves, hasCurrent, slot >= 0),
  );
  zones.greatestGain = Math.min(zones.greatestGain * Math.max(waves, 1), ZONE.mostGain);
  zones.deepestFunnel += (swirl * swirl) / earthGravity;
  zones.hasCurrents = zones.hasCurrents || hasCurrent;
  zones.circleCount += 1;
}

/**
 * Lists the preset's whirlpools, and then a game's `liveCount` rows of layout::zone, in `circles` and `held`. Set
 * `zones.map` first. False, with nothing changed, for too many rows or for a number that is out of range.
 * @param {import('./zones.js').Zones} zones
 * @param {Float64Array} circles
 * @param {import('./zones.js').HeldSea[]} held
 * @param {Float64Array} live
 * @param {number} liveCount
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {boolean}
 */
export function listZones(zones, circles, held, live, liveCount, water, rows) {
  let isSound = liveCount <= ZONE.mostLive;
  for (let i = 0; i < liveCount; i++) {
    isSound = isSound && isSoundZone(live, i * ZONE.size, rows.stateCount);
  }
  if (!isSound) {
    return false;
  }
  const numbers = zones.map.numbers;
  const hasNumbers = numbers.length > 0;
  const whirlpools = hasNumbers ? Math.trunc(numbers[ZONES.whirlpools]) : 0;
  if (!hasNumbers || numbers[ZONES.columns] === 0) {
    zones.map.texels = new Uint8Array(0);
  }
  zones.isPresent = zones.map.texels.length > 0 || whirlpools + liveCount > 0;
  if (zones.isPresent && zones.waveReach < 0) {
    measureWavesForZones(zones, water, rows);
  }
  zones.circleCount = 0;
  zones.heldCount = hasNumbers ? Math.trunc(numbers[ZONES.heldCount]) : 0;
  zones.greatestGain = hasNumbers ? Math.max(numbers[ZONES.greatestGain], 1) : 1;
  zones.deepestFunnel = 0;
  zones.hasCurrents = hasNumbers && numbers[ZONES.hasCurrents] !== 0;
  for (let slot = 0; slot < zones.heldCount; slot++) {
    held[slot].state = Math.trunc(numbers[ZONES.heldStates + slot]);
  }
  for (let i = 0; i < whirlpools; i++) {
    listZoneCircle(zones, circles, held, numbers, ZONES.size + i * ZONE.size, false);
  }
  for (let i = 0; i < liveCount; i++) {
    listZoneCircle(zones, circles, held, live, i * ZONE.size, rows.stateCount > 0);
  }
  return true;
}

/**
 * Whether the row of layout::zone at `row` may change a water. Bounded water has no use for one that is far off.
 * @param {Float64Array} rows
 * @param {number} row
 * @param {import('./wave-table.js').Water} water
 * @returns {boolean}
 */
export function doesZoneReach(rows, row, water) {
  const bounds = water.bounds;
  if (!isBoxed(bounds)) {
    return true;
  }
  const centerX = rows[row + ZONE.x];
  const centerZ = rows[row + ZONE.z];
  const nearestX = Math.min(Math.max(centerX, bounds.lowX), bounds.highX);
  const nearestZ = Math.min(Math.max(centerZ, bounds.lowZ), bounds.highZ);
  const least = leastFeatherOf(water.zones, rows[row + ZONE.waves], true, true);
  const reach = rows[row + ZONE.radius] + Math.max(rows[row + ZONE.feather], least);
  const aX1 = centerX - nearestX;
  const aZ1 = centerZ - nearestZ;
  return hasEdge(bounds) && !(Math.sqrt(aX1 * aX1 + aZ1 * aZ1) > reach);
}
