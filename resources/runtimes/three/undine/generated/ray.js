// Generated from Undine's core/runtime/undine/portable/ray.hpp. Do not edit.
// Follows a ray to the surface.
import { isWithin } from './arguments.js';
import { hasEdge } from './bounds.js';
import { findFlowPage, flowPageCells, highestLakeWave } from './flow.js';
import { defaultTolerance, heightAbove } from './query.js';
import { Vec2, endless, pi } from './vec.js';
import { wakeReach } from './wake.js';
import { mostActionGain } from './zones.js';

/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {number}
 */
export function reachOfWaves(water, first, end) {
  let reach = 0;
  for (let i = first; i < end; i++) {
    reach += 2 * Math.abs(water.waves[i].amplitude) * (1 - water.waves[i].mean);
  }
  return reach;
}

/**
 * No zone makes a wave higher than this.
 * @param {import('./zones.js').Zones} zones
 * @returns {number}
 */
export function zoneGainBound(zones) {
  return zones.greatestGain * (zones.hasCurrents ? mostActionGain : 1);
}

/**
 * The surface stays within this distance of sea level. Water with weather must be that of a Moment.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function verticalReach(water) {
  const zones = water.zones;
  let reach = reachOfWaves(water, 0, water.waveCount);
  for (let slot = 0; slot < zones.heldCount; slot++) {
    reach = Math.max(reach, reachOfWaves(water, zones.held[slot].first, zones.held[slot].end));
  }
  reach = reach * zoneGainBound(zones) + zones.deepestFunnel;
  reach += wakeReach(water.wakes, water.wakeCount);
  if (water.shore.codes.length === 0) {
    return reach;
  }
  const withHarmonic = 1.4;
  return reach * water.shore.greatestGain * withHarmonic + water.shore.setupStep * 65535;
}

export const longestRay = 10000000;
/** A ray that meets the surface under dry land or in a mask goes on from this much farther, so many times. */
export const rayRestart = 0.05;
export const mostRayCrossings = 16;

/** What sets the length of a ray's steps. */
export class RayBounds {
  /** The surface is very seldom steeper. */
  slope = 0;
  /** The shortest wavelength. */
  shortest = 10;

  /** @type {(other: RayBounds) => this} */
  assign(other) {
    this.slope = other.slope;
    this.shortest = other.shortest;
    return this;
  }
}

/**
 * The sum of all the waves' slopes is a true bound, but for a wind sea it is many times too high.
 * @param {import('./wave-table.js').Water} water
 * @returns {RayBounds}
 */
export function rayBoundsOf(water) {
  const bounds = new RayBounds();
  let slopes = 0;
  let slopeVariance = 0;
  let squeezes = 0;
  let squeezeVariance = 0;
  for (let i = 0; i < water.waveCount; i++) {
    const wave = water.waves[i];
    const slope = Math.abs(wave.amplitude) * wave.wavenumber * Math.sqrt(wave.sharpness);
    const squeeze = wave.sway * wave.wavenumber;
    slopes += slope;
    slopeVariance += (slope * slope) / 2;
    squeezes += squeeze;
    squeezeVariance += (squeeze * squeeze) / 2;
    bounds.shortest = Math.min(bounds.shortest, (2 * pi) / wave.wavenumber);
  }
  const tightest = Math.min(Math.min(squeezes, 2 * Math.sqrt(squeezeVariance)), 0.9);
  bounds.slope = (Math.min(slopes, 3 * Math.sqrt(slopeVariance)) / (1 - tightest)) * water.zones.greatestGain;
  // Surf, wakes and zones can be about this steep, however calm the open sea.
  if (water.shore.codes.length > 0 || water.wakeCount > 0 || water.zones.isPresent) {
    bounds.slope = Math.max(bounds.slope, 0.6);
  }
  bounds.slope += water.bounds.steepest;
  return bounds;
}

/**
 * How far a ray may go before a lake or a river could be in its way unseen.
 * @param {import('./flow.js').Flow} flow
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} wayX
 * @param {number} wayZ
 * @returns {number}
 */
export function stepAmongFlow(flow, placeX, placeZ, wayX, wayZ) {
  if (flow.texels.length === 0) {
    return endless;
  }
  const level = Math.sqrt(wayX * wayX + wayZ * wayZ) + 1e-9;
  if (findFlowPage(flow, placeX, placeZ) >= 0) {
    return (0.5 * flow.cell) / level;
  }
  const side = flow.cell * flowPageCells;
  const pageX = (placeX - flow.lowX) / side;
  const pageZ = (placeZ - flow.lowZ) / side;
  const aheadX = wayX > 0 ? 1 - (pageX - Math.floor(pageX)) : pageX - Math.floor(pageX);
  const aheadZ = wayZ > 0 ? 1 - (pageZ - Math.floor(pageZ)) : pageZ - Math.floor(pageZ);
  const toEdge = Math.min((aheadX + 1e-9) / (Math.abs(wayX) + 1e-30), (aheadZ + 1e-9) / (Math.abs(wayZ) + 1e-30));
  const outside = Math.max(Math.max(-pageX, pageX - flow.columns), Math.max(-pageZ, pageZ - flow.rows));
  return side * Math.max(outside / level, toEdge) + 0.001;
}

/**
 * The height of a point of the ray over the surface.
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originY
 * @param {number} originZ
 * @param {number} wayX
 * @param {number} wayY
 * @param {number} wayZ
 * @param {number} distance
 * @param {number} time
 * @returns {number}
 */
export function rayGap(water, originX, originY, originZ, wayX, wayY, wayZ, distance, time) {
  const pointX = originX + wayX * distance;
  const pointY = originY + wayY * distance;
  const pointZ = originZ + wayZ * distance;
  return pointY - heightAbove(water, pointX, pointZ, time, defaultTolerance);
}

/**
 * Narrows two distances on either side of the surface, by the Illinois form of false position.
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originY
 * @param {number} originZ
 * @param {number} wayX
 * @param {number} wayY
 * @param {number} wayZ
 * @param {number} time
 * @param {number} a
 * @param {number} gapA
 * @param {number} b
 * @param {number} gapB
 * @returns {number}
 */
export function refineCrossing(water, originX, originY, originZ, wayX, wayY, wayZ, time, a, gapA, b, gapB) {
  for (let i = 0; i < 60; i++) {
    if (Math.abs(gapB) < 1e-8 || Math.abs(b - a) < 1e-6) {
      break;
    }
    const between = b - (gapB * (b - a)) / (gapB - gapA);
    const gap = rayGap(water, originX, originY, originZ, wayX, wayY, wayZ, between, time);
    if (gap * gapB < 0) {
      a = b;
      gapA = gapB;
    } else {
      gapA /= 2;
    }
    b = between;
    gapB = gap;
  }
  return b;
}

/**
 * The distances along a ray at which it enters and leaves a range of one axis.
 * @param {number} origin
 * @param {number} way
 * @param {number} low
 * @param {number} high
 * @returns {import('./vec.js').Vec2}
 */
export function slabSpan(origin, way, low, high) {
  const perWay = 1 / (Math.abs(way) > 1e-12 ? way : 1e-12);
  const result1 = new Vec2();
  result1.x = Math.min((low - origin) * perWay, (high - origin) * perWay);
  result1.z = Math.max((low - origin) * perWay, (high - origin) * perWay);
  return result1;
}

/**
 * The distance to the first crossing between `from` and `to`, from above or below, or infinity. `way` is a unit
 * vector.
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originY
 * @param {number} originZ
 * @param {number} wayX
 * @param {number} wayY
 * @param {number} wayZ
 * @param {number} time
 * @param {number} from
 * @param {number} to
 * @returns {number}
 */
export function findCrossing(water, originX, originY, originZ, wayX, wayY, wayZ, time, from, to) {
  const reach = verticalReach(water) + 0.001;
  let top = water.seaLevel + reach - originY;
  let bottom = water.seaLevel - reach - originY;
  if (water.flow.texels.length > 0) {
    top += Math.max(water.flow.highestLevel - water.seaLevel, 0) + highestLakeWave;
    bottom += Math.min(water.flow.lowestLevel - water.seaLevel, 0) - highestLakeWave;
  }
  to = Math.min(to, longestRay);
  if (hasEdge(water.bounds)) {
    const found1 = slabSpan(originX, wayX, water.bounds.lowX, water.bounds.highX);
    const inXX = found1.x;
    const inXZ = found1.z;
    const found2 = slabSpan(originZ, wayZ, water.bounds.lowZ, water.bounds.highZ);
    const inZX = found2.x;
    const inZZ = found2.z;
    from = Math.max(from, Math.max(inXX, inZX));
    to = Math.min(to, Math.min(inXZ, inZZ));
    top += water.bounds.highY;
    bottom += water.bounds.lowY;
  }
  if (wayY !== 0) {
    from = Math.max(from, Math.min(top / wayY, bottom / wayY));
    to = Math.min(to, Math.max(top / wayY, bottom / wayY));
  }
  if (!(from < to) || (wayY === 0 && (top < 0 || bottom > 0))) {
    return endless;
  }

  const bounds = rayBoundsOf(water);
  const closingRate = Math.abs(wayY) + bounds.slope * Math.sqrt(wayX * wayX + wayZ * wayZ) + 1e-12;
  const start = from;
  let gap = rayGap(water, originX, originY, originZ, wayX, wayY, wayZ, from, time);
  while (from < to && isWithin(gap, longestRay)) {
    if (gap === 0) {
      return from;
    }
    // The step grows with distance, so that a ray that skims the waves for ever still ends.
    const leastStep = Math.max(bounds.shortest / 16, 0.001 * (from - start));
    const mostStep = stepAmongFlow(water.flow, originX + wayX * from, originZ + wayZ * from, wayX, wayZ);
    const next = Math.min(from + Math.min(Math.max(Math.abs(gap) / closingRate, leastStep), mostStep), to);
    const nextGap = rayGap(water, originX, originY, originZ, wayX, wayY, wayZ, next, time);
    if (gap * nextGap <= 0) {
      return refineCrossing(water, originX, originY, originZ, wayX, wayY, wayZ, time, from, gap, next, nextGap);
    }
    from = next;
    gap = nextGap;
  }
  return endless;
}
