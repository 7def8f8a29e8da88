// Generated from Undine's core/runtime/undine/portable/zones.hpp. Do not edit.
// Zones: where the waves, the weather and the current differ from the rest of the water. A map holds the preset's own.
// Its whirlpools and a game's zones are circles, which act on top of that. shaders/surface/zones.glsl is the same for
// the GPU.
import { smoothly } from './filters.js';
import { ZONE, ZONES } from '../layout.js';
import { Vec2, earthGravity } from './vec.js';
import { ZoneMap, clearZoning, mostZoneGain, readZoneMap } from './zone-map.js';

/** The sea of a state that a zone holds, whatever the forecast does. */
export class HeldSea {
  state = 0;
  /** Its waves are in the water's table, after those that Water::waveCount counts. */
  first = 0;
  end = 0;
  /** Of the shore. */
  field = 0;
  /** Of the field after it. */
  nextShare = 0;
}

/** A view of a water's zones. It owns nothing. */
export class Zones {
  isPresent = false;
  map = new ZoneMap();
  /**
   * Rows of layout::zone. Their feathers are within the limits, and in place of a state they have one of `held`.
   * @type {Float64Array}
   */
  circles = new Float64Array(0);
  circleCount = 0;
  /** @type {HeldSea[]} */
  held = [];
  heldCount = 0;
  /** How far the highest sea usually gets from its level, or -1 until that is measured. */
  waveReach = -1;
  /** The sideways motion can fade over this distance without folding the surface. */
  swayFeather = 0;
  greatestGain = 1;
  deepestFunnel = 0;
  hasCurrents = false;
  /** Of the whitecaps outside the held seas. */
  forecastCover = 0;
}

/** A whirlpool draws the surface inward at this share of its swirl. */
export const whirlpoolInflow = 0.15;
/** Against a faster current waves break, and grow no higher. They are then mostActionGain times as high. */
export const leastActionRoot = 0.5;
export const mostActionGain = 1.89;

/**
 * How the height of a deep-water wave changes on a current, by conservation of wave action (Longuet-Higgins and
 * Stewart 1961). `along` is the current in the wave's direction.
 * @param {number} along
 * @param {number} wavenumber
 * @param {number} frequency
 * @returns {number}
 */
export function actionGain(along, wavenumber, frequency) {
  const share = (along * wavenumber * frequency) / (frequency * frequency + 1e-6);
  const root = Math.sqrt(Math.max(1 + 4 * share, leastActionRoot * leastActionRoot));
  return 2 / ((1 + root) * Math.sqrt(root));
}

/**
 * A Rankine vortex: it turns as a solid within its core, and its speed falls as 1 / r outside. The funnel is the
 * surface whose slope balances that turning.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {number} armX
 * @param {number} armZ
 * @param {number} swirl
 * @param {number} core
 * @param {number} share
 * @param {number} shareSlopeX
 * @param {number} shareSlopeZ
 * @returns {void}
 */
export function addVortex(zoning, armX, armZ, swirl, core, share, shareSlopeX, shareSlopeZ) {
  const squared = (armX * armX + armZ * armZ) / (core * core);
  const outside = 1 / Math.max(squared, 1);
  const head = (swirl * swirl) / earthGravity;
  const depth = head * (squared < 1 ? 1 - 0.5 * squared : 0.5 * outside);
  const factor1 = whirlpoolInflow * Math.abs(swirl);
  const turningX = -armZ * swirl - armX * factor1;
  const turningZ = armX * swirl - armZ * factor1;
  const factor2 = (share * outside) / core;
  zoning.currentX += turningX * factor2;
  zoning.currentZ += turningZ * factor2;
  zoning.lift -= share * depth;
  const factor3 = (share * head * outside * outside) / (core * core);
  zoning.slopeX += armX * factor3 - shareSlopeX * depth;
  zoning.slopeZ += armZ * factor3 - shareSlopeZ * depth;
}

/**
 * `arm` is from the circle's centre.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {Zones} zones
 * @param {number} row
 * @param {number} armX
 * @param {number} armZ
 * @returns {void}
 */
export function addZoneCircle(zoning, zones, row, armX, armZ) {
  const circles = zones.circles;
  const range = Math.sqrt(armX * armX + armZ * armZ);
  const beyond = range - circles[row + ZONE.radius];
  const feather = circles[row + ZONE.feather];
  const strength = circles[row + ZONE.strength];
  const inward = Math.min(Math.max(1 - beyond / feather, 0), 1);
  const share = strength * inward * inward * (3 - 2 * inward);
  const waves = circles[row + ZONE.waves];
  const calming = strength * smoothly(Math.max(feather, zones.swayFeather), 0, beyond);
  const chosen = Math.trunc(circles[row + ZONE.group]);
  const end = chosen === 0 ? ZONE.groups : chosen + 1;
  zoning.isInZone = true;
  for (let group = chosen; group < end; group++) {
    zoning.gains[group] = Math.min(zoning.gains[group] * (1 + (waves - 1) * share), mostZoneGain);
    zoning.sways[group] = Math.min(zoning.sways[group], 1 + (waves - 1) * calming);
  }
  if (circles[row + ZONE.state] >= 0) {
    for (let slot = 0; slot < ZONE.mostHeld; slot++) {
      zoning.held[slot] *= 1 - share;
    }
    zoning.held[Math.trunc(circles[row + ZONE.state])] += share;
  }
  zoning.currentX += circles[row + ZONE.currentX] * share;
  zoning.currentZ += circles[row + ZONE.currentZ] * share;
  if (circles[row + ZONE.swirl] !== 0) {
    const factor1 = (-6 * strength * inward * (1 - inward)) / (feather * range + 1e-12);
    const shareSlopeX = armX * factor1;
    const shareSlopeZ = armZ * factor1;
    addVortex(zoning, armX, armZ, circles[row + ZONE.swirl], circles[row + ZONE.core], share, shareSlopeX, shareSlopeZ);
  }
}

/**
 * From a circle's centre to where it no longer acts.
 * @param {Zones} zones
 * @param {number} row
 * @returns {number}
 */
export function zoneCircleReach(zones, row) {
  const circles = zones.circles;
  const least = circles[row + ZONE.waves] < 1 ? zones.swayFeather : 0;
  return circles[row + ZONE.radius] + Math.max(circles[row + ZONE.feather], least);
}

/**
 * The tide as readZoneMap takes it.
 * @param {import('./zone-map.js').ZoneMap} map
 * @param {number} level
 * @param {number} rise
 * @returns {import('./vec.js').Vec2}
 */
export function zoneTide(map, level, rise) {
  if (map.texels.length === 0 || !(map.numbers[ZONES.tideRise] > 0)) {
    const result1 = new Vec2();
    result1.x = 0;
    result1.z = 0;
    return result1;
  }
  // a game may order a tide that is far faster than the preset's
  const mostShare = 2;
  const height = (level - map.numbers[ZONES.tideLevel]) / (map.numbers[ZONES.tideAmplitude] + 1e-9);
  const result2 = new Vec2();
  result2.x = Math.min(Math.max(rise / map.numbers[ZONES.tideRise], -mostShare), mostShare);
  result2.z = Math.min(Math.max(height, -mostShare), mostShare);
  return result2;
}

/**
 * `level` and `rise` are the water's.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {Zones} zones
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} level
 * @param {number} rise
 * @returns {void}
 */
export function findZoning(zoning, zones, placeX, placeZ, level, rise) {
  clearZoning(zoning);
  if (zones.map.texels.length > 0) {
    const found1 = zoneTide(zones.map, level, rise);
    readZoneMap(zoning, zones.map, placeX, placeZ, found1.x, found1.z);
  }
  const circles = zones.circles;
  for (let i = 0; i < zones.circleCount; i++) {
    const row = i * ZONE.size;
    const armX = placeX - circles[row + ZONE.x];
    const armZ = placeZ - circles[row + ZONE.z];
    const widest = circles[row + ZONE.radius] + circles[row + ZONE.feather] + zones.swayFeather;
    if (
      armX * armX + armZ * armZ < widest * widest &&
      Math.sqrt(armX * armX + armZ * armZ) < zoneCircleReach(zones, row)
    ) {
      addZoneCircle(zoning, zones, row, armX, armZ);
    }
  }
}

/**
 * The weight of one of the seas: 0 is the forecast's, and the held ones follow.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {number} sea
 * @returns {number}
 */
export function zonedSeaWeight(zoning, sea) {
  return sea > 0 ? zoning.held[sea - 1] : Math.max(1 - zoning.held[0] - zoning.held[1] - zoning.held[2], 0);
}

/**
 * The gain of the height of the whole sea, in which each group counts by its energy.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {Zones} zones
 * @returns {number}
 */
export function meanZoneGain(zoning, zones) {
  const rest = zoning.gains[0] * zoning.gains[0];
  let energy = rest;
  for (let group = 1; group < ZONE.groups; group++) {
    const share = zones.map.numbers.length === 0 ? 0 : zones.map.numbers[ZONES.groupShares + group - 1];
    energy += share * (zoning.gains[group] * zoning.gains[group] - rest);
  }
  return Math.sqrt(Math.max(energy, 0));
}
