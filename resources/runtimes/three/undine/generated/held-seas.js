// Generated from Undine's core/runtime/undine/portable/held_seas.hpp. Do not edit.
// The seas of the states that zones hold. Their waves are kept at the end of the wave table.
import { shoreFieldAt, weightWhere } from './blend.js';
import { boundsTexelCount, zoneHeadTexels } from './frame.js';
import { FRAME, SHAPE, SHARE, STATE, WAVE, ZONES } from '../layout.js';
import { maxWaves, readWave } from './wave-table.js';
import { Zoning } from './zone-map.js';
import { findZoning, zonedSeaWeight } from './zones.js';

/** The rows of the shaders' table that held seas leave for wakes. */
export const wakeRowsBesideHeld = 18;

/**
 * Fills `waves` backward from `held.end` with the highest `room` waves of its sea, in their own order.
 * @param {import('./zones.js').HeldSea} held
 * @param {import('./wave-table.js').Wave[]} waves
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} sea
 * @param {number} room
 * @returns {void}
 */
export function listHeldWaves(held, waves, rows, sea, room) {
  held.first = held.end;
  for (let back = 0; back < rows.waveCount; back++) {
    const row = rows.waveCount - 1 - back;
    const share = (row * rows.seaCount + sea) * SHARE.size;
    const isRipple = rows.waves[row * WAVE.size + WAVE.shape] === SHAPE.ripple;
    const hasRoom = rows.shares[share + SHARE.rank] < room && held.end - held.first < room;
    if (rows.shares[share + SHARE.amplitude] === 0 || isRipple || !hasRoom) {
      continue;
    }
    held.first -= 1;
    const wave = waves[held.first];
    readWave(wave, rows.waves, row * WAVE.size);
    wave.amplitude = rows.shares[share + SHARE.amplitude];
    wave.sway = rows.shares[share + SHARE.sway];
    wave.shoreLayer = Math.trunc(rows.shares[share + SHARE.layer]);
  }
}

/**
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} state
 * @returns {number}
 */
export function seaOfState(rows, state) {
  return Math.trunc(rows.states[state * STATE.size + STATE.sea]);
}

/**
 * `waves` is the water's table, whose first `blendedCount` are the forecast's. Where they do not all fit, the held
 * seas share what is left.
 * @param {import('./zones.js').HeldSea[]} held
 * @param {import('./wave-table.js').Wave[]} waves
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} blendedCount
 * @returns {void}
 */
export function holdSeas(held, waves, water, rows, blendedCount) {
  const otherTexels = boundsTexelCount(water.bounds) + zoneHeadTexels(water.zones);
  const taken = blendedCount + FRAME.mostRipples + wakeRowsBesideHeld + Math.trunc(otherTexels / 3);
  let end = maxWaves;
  for (let slot = 0; slot < water.zones.heldCount; slot++) {
    const room = Math.trunc((end - taken) / (water.zones.heldCount - slot));
    held[slot].end = end;
    listHeldWaves(held[slot], waves, rows, seaOfState(rows, held[slot].state), room);
    end = held[slot].first;
  }
}

/**
 * Points each held sea at its shore fields for this level, and notes the whitecaps of the states' `weights`.
 * @param {import('./zones.js').Zones} zones
 * @param {import('./zones.js').HeldSea[]} held
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @param {number} level
 * @returns {void}
 */
export function placeHeldSeas(zones, held, rows, weights, level) {
  for (let slot = 0; slot < zones.heldCount; slot++) {
    const field = shoreFieldAt(rows, seaOfState(rows, held[slot].state), level);
    held[slot].field = Math.trunc(field);
    held[slot].nextShare = field - Math.floor(field);
  }
  zones.forecastCover = 0;
  for (let state = 0; state < (zones.map.numbers.length === 0 ? 0 : rows.stateCount); state++) {
    zones.forecastCover += weights[state] * zones.map.numbers[ZONES.covers + state];
  }
}

/**
 * The sky and the look are those of the weather at the camera. This turns the forecast's `weights` of the states
 * into those there, and fills the seas' weights to match.
 * @param {Float64Array} weights
 * @param {Float64Array} seaWeights
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} cameraX
 * @param {number} cameraZ
 * @returns {void}
 */
export function takeWeatherAt(weights, seaWeights, water, rows, cameraX, cameraZ) {
  const zoning = new Zoning();
  findZoning(zoning, water.zones, cameraX, cameraZ, water.seaLevel, water.rise);
  for (let state = 0; state < rows.stateCount; state++) {
    weights[state] *= zonedSeaWeight(zoning, 0);
  }
  for (let slot = 0; slot < water.zones.heldCount; slot++) {
    weights[water.zones.held[slot].state] += zoning.held[slot];
  }
  for (let sea = 0; sea < rows.seaCount; sea++) {
    seaWeights[sea] = weightWhere(rows, weights, STATE.sea, sea);
  }
}

/**
 * The first of the waves of all the held seas, which run to the end of the water's table.
 * @param {import('./zones.js').Zones} zones
 * @returns {number}
 */
export function firstHeldWave(zones) {
  return zones.heldCount > 0 ? zones.held[zones.heldCount - 1].first : maxWaves;
}

/**
 * How far the waves usually get from sea level in any zone, if the forecast's get to `reach`.
 * @param {import('./zones.js').Zones} zones
 * @param {number} reach
 * @returns {number}
 */
export function zonedReach(zones, reach) {
  const highest = zones.heldCount > 0 ? Math.max(reach, 2 * zones.waveReach) : reach;
  return highest * zones.greatestGain + zones.deepestFunnel;
}
