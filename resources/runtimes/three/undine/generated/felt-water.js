// Generated from Undine's core/runtime/undine/portable/felt_water.hpp. Do not edit.
// All the water round a body, as a moving plane and a mean flow; and the velocity at a point under the surface.
import { boundsSpotAt, hasEdge, waveShareAt } from './bounds.js';
import { FeltSpectrum, Footprint, WetSpan, addFeltRipples, findFeltSpectrum, sumFeltWaves } from './felt-waves.js';
import { smoothly } from './filters.js';
import { findFlowPage, inlandInPage } from './flow.js';
import { ZONE } from '../layout.js';
import { isWhollyInland } from './query.js';
import { inlandRipples } from './ripple.js';
import { Vec3, earthGravity, endless } from './vec.js';
import { sumWakes } from './wake.js';
import { Zoning } from './zone-map.js';
import { findSeaOver, inlandAbove } from './zoned-search.js';
import { findZoning } from './zones.js';

/** Keep one for each body: the next search starts from its answer, and then seldom needs a second step. */
export class FeltWater {
  /** Of the surface over the footprint's centre. */
  height = 0;
  slopeX = 0;
  slopeZ = 0;
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;
  accelerationX = 0;
  accelerationY = 0;
  accelerationZ = 0;
  driftX = 0;
  driftZ = 0;
  /** Of the last answer. */
  time = endless;
  placeX = 0;
  placeZ = 0;
  /** Of the sea's water at the body's top. */
  seaOffsetX = 0;
  seaOffsetY = 0;
  seaOffsetZ = 0;
  seaVelocityX = 0;
  seaVelocityY = 0;
  seaVelocityZ = 0;
  /** Where that water rests. */
  zoning = new Zoning();
  /**
   * With this set, the spectrum is kept until the body has moved enough to change it. That is far faster, and good
   * to a few percent. Set `spectrumLevel` to infinity when the wave table changes.
   */
  keepsSpectrum = false;
  spectrum = new FeltSpectrum();
  /** This and the next two are what it was found for. */
  spectrumLevel = endless;
  spectrumAlongX = 0;
  spectrumAlongZ = 0;
  spectrumSpan = new WetSpan();
}

/**
 * How far two zonings are apart, in gains and in m/s. A zone may move or fade while a body stays where it is.
 * @param {import('./zone-map.js').Zoning} one
 * @param {import('./zone-map.js').Zoning} other
 * @returns {number}
 */
export function zoningChange(one, other) {
  const aX1 = one.currentX - other.currentX;
  const aZ1 = one.currentZ - other.currentZ;
  let change = 0.3 * Math.sqrt(aX1 * aX1 + aZ1 * aZ1);
  for (let group = 0; group < ZONE.groups; group++) {
    change = Math.max(change, Math.abs(one.gains[group] - other.gains[group]));
  }
  for (let slot = 0; slot < ZONE.mostHeld; slot++) {
    change = Math.max(change, Math.abs(one.held[slot] - other.held[slot]));
  }
  return change;
}

/**
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {import('./felt-waves.js').WetSpan} span
 * @param {number} restX
 * @param {number} restZ
 * @returns {boolean}
 */
export function isSpectrumStale(felt, water, footprint, span, restX, restZ) {
  // metres
  const slack = 0.5;
  const movedX = restX - felt.spectrum.anchorX;
  const movedZ = restZ - felt.spectrum.anchorZ;
  const turnedX = footprint.alongX - felt.spectrumAlongX;
  const turnedZ = footprint.alongZ - felt.spectrumAlongZ;
  const sunk = Math.abs(span.top - felt.spectrumSpan.top) + Math.abs(span.bottom - felt.spectrumSpan.bottom);
  const isSamePlace = Math.sqrt(movedX * movedX + movedZ * movedZ) < (felt.spectrum.isUniform ? 30 * slack : slack);
  const isSameHeading =
    Math.sqrt(turnedX * turnedX + turnedZ * turnedZ) * Math.max(footprint.halfAlong, footprint.halfAcross) < slack;
  const isSameDepth = sunk < 0.2 * footprint.halfHeight && Math.abs(water.seaLevel - felt.spectrumLevel) < 0.02;
  const isSameZone = water.zones.isPresent
    ? zoningChange(felt.zoning, felt.spectrum.zoning) < 0.02
    : !felt.spectrum.zoning.isInZone;
  return !(felt.keepsSpectrum && isSamePlace && isSameHeading && isSameDepth && isSameZone);
}

/**
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {import('./felt-waves.js').WetSpan} span
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {import('./felt-waves.js').FeltWaves}
 */
export function feltWavesAt(felt, water, footprint, span, restX, restZ, time) {
  if (isSpectrumStale(felt, water, footprint, span, restX, restZ)) {
    findFeltSpectrum(felt.spectrum, water, footprint, span, restX, restZ);
    felt.spectrumLevel = water.seaLevel;
    felt.spectrumAlongX = footprint.alongX;
    felt.spectrumAlongZ = footprint.alongZ;
    felt.spectrumSpan.assign(span);
  }
  const sum = sumFeltWaves(felt.spectrum, restX, restZ, time);
  if (felt.spectrum.hasRipples) {
    addFeltRipples(sum, water, Math.sqrt(footprint.halfAlong * footprint.halfAcross), span, restX, restZ, time);
  }
  return sum;
}

/**
 * A guess at `seaOffset`: from the last answer if that was close by, and else that of the surface itself.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @returns {void}
 */
export function startSearch(felt, water, placeX, placeZ, time) {
  const movedX = placeX - felt.placeX;
  const movedZ = placeZ - felt.placeZ;
  if (Math.abs(time - felt.time) < 0.5 && Math.sqrt(movedX * movedX + movedZ * movedZ) < 3) {
    const factor1 = time - felt.time;
    felt.seaOffsetX += felt.seaVelocityX * factor1;
    felt.seaOffsetY += felt.seaVelocityY * factor1;
    felt.seaOffsetZ += felt.seaVelocityZ * factor1;
  } else {
    const found1 = findSeaOver(water, placeX, placeZ, time, 0.01);
    felt.seaOffsetX = found1.offsetX;
    felt.seaOffsetY = found1.offsetY;
    felt.seaOffsetZ = found1.offsetZ;
  }
}

/**
 * The depth at which a body feels the waves, when its bottom is at `depth`. Linear theory takes the pressure on a
 * floating hull at its mean draught, so its bobbing does not count.
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} depth
 * @returns {number}
 */
export function feltBottom(footprint, depth) {
  const bobbing = 0.5 * footprint.halfHeight + 1e-9;
  const sunk = depth - footprint.draught;
  return footprint.draught + sunk * smoothly(bobbing, 2 * bobbing, Math.abs(sunk));
}

/**
 * A zone's current is the same at every depth. A whirlpool's funnel pushes a body round with its water.
 * @param {FeltWater} felt
 * @returns {void}
 */
export function feelZones(felt) {
  const zoning = felt.zoning;
  felt.height += zoning.lift;
  felt.slopeX += zoning.slopeX;
  felt.slopeZ += zoning.slopeZ;
  felt.velocityX += zoning.currentX;
  felt.velocityY += zoning.currentX * zoning.slopeX + zoning.currentZ * zoning.slopeZ;
  felt.velocityZ += zoning.currentZ;
  felt.accelerationX += zoning.slopeX * -earthGravity;
  felt.accelerationZ += zoning.slopeZ * -earthGravity;
}

/**
 * Finds the water at the body's top by Newton's method, to within `tolerance` metres.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} bed
 * @param {number} time
 * @param {number} tolerance
 * @returns {void}
 */
export function feelSea(felt, water, footprint, bed, time, tolerance) {
  const mostSteps = 24;
  const placeX = footprint.centerX;
  const placeZ = footprint.centerZ;
  startSearch(felt, water, placeX, placeZ, time);
  let level = water.seaLevel;
  if (water.zones.isPresent) {
    findZoning(
      felt.zoning,
      water.zones,
      placeX - felt.seaOffsetX,
      placeZ - felt.seaOffsetZ,
      water.seaLevel,
      water.rise,
    );
    level += felt.zoning.lift;
  }
  const span = new WetSpan();
  for (let i = 0; i < mostSteps; i++) {
    const middle = level + felt.seaOffsetY - footprint.centerY;
    span.bottom = Math.max(feltBottom(footprint, middle + footprint.halfHeight), 0);
    span.top = Math.max(span.bottom - 2 * footprint.halfHeight, 0);
    span.bed = Math.max(water.seaLevel - bed, span.bottom + 0.01);
    const sea = feltWavesAt(felt, water, footprint, span, placeX - felt.seaOffsetX, placeZ - felt.seaOffsetZ, time);

    const aX = 1 + sea.squeezeX;
    const aZ = sea.squeezeY;
    const bX = sea.squeezeY;
    const bZ = 1 + sea.squeezeZ;
    const perArea = 1 / Math.max(aX * bZ - bX * aZ, 0.05);
    const missX = felt.seaOffsetX - sea.offsetX;
    const missZ = felt.seaOffsetZ - sea.offsetZ;
    const wholeX = (bZ * missX - bX * missZ) * perArea;
    const wholeZ = (aX * missZ - aZ * missX) * perArea;
    // Near a cusp a whole step would overshoot.
    const share = Math.min(
      (3 * Math.sqrt(missX * missX + missZ * missZ) + 1e-30) / (Math.sqrt(wholeX * wholeX + wholeZ * wholeZ) + 1e-30),
      1,
    );
    const stepX = wholeX * share;
    const stepZ = wholeZ * share;
    const rise = sea.slopeX * stepX + sea.slopeZ * stepZ;
    const lifted = sea.offsetY + rise - felt.seaOffsetY;
    felt.seaOffsetX += stepX * -1;
    felt.seaOffsetY += lifted;
    felt.seaOffsetZ += stepZ * -1;
    felt.height = water.seaLevel + sea.height + rise;
    felt.slopeX = (bZ * sea.slopeX - aZ * sea.slopeZ) * perArea;
    felt.slopeZ = (aX * sea.slopeZ - bX * sea.slopeX) * perArea;
    felt.velocityX = sea.velocityX;
    felt.velocityY = sea.velocityY + water.rise;
    felt.velocityZ = sea.velocityZ;
    felt.accelerationX = sea.accelerationX;
    felt.accelerationY = sea.accelerationY;
    felt.accelerationZ = sea.accelerationZ;
    if (!(stepX * stepX + stepZ * stepZ + lifted * lifted > tolerance * tolerance)) {
      break;
    }
  }
  felt.driftX = felt.spectrum.driftX;
  felt.driftZ = felt.spectrum.driftZ;
  felt.seaVelocityX = felt.velocityX;
  felt.seaVelocityY = felt.velocityY;
  felt.seaVelocityZ = felt.velocityZ;
  felt.placeX = placeX;
  felt.placeZ = placeZ;
  felt.time = time;
  if (water.zones.isPresent) {
    feelZones(felt);
  }
}

/**
 * A river's current is the same at every depth.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {number} page
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} time
 * @returns {void}
 */
export function feelInland(felt, water, page, footprint, time) {
  const moment = 0.01;
  // which the edge of a fall would exceed
  const mostAcceleration = 20;
  const placeX = footprint.centerX;
  const placeZ = footprint.centerZ;
  const halfWidth = Math.sqrt(footprint.halfAlong * footprint.halfAcross);
  const level = water.seaLevel + inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, time, endless, 0).lift;
  const depth = Math.max(level - footprint.centerY, 0);
  const inland = inlandAbove(water, page, placeX, placeZ, time, halfWidth, depth);
  const rings = inlandRipples(water, inland.ownShare, placeX, placeZ, time, halfWidth, depth);
  const seaShare = 1 - inland.ownShare;
  felt.height = water.seaLevel + seaShare * (felt.height - water.seaLevel) + inland.lift + rings.offsetY;
  felt.slopeX = felt.slopeX * seaShare + inland.slopeX + rings.tangentXY;
  felt.slopeZ = felt.slopeZ * seaShare + inland.slopeZ + rings.tangentZY;
  felt.velocityX = felt.velocityX * seaShare + inland.velocityX + rings.velocityX;
  felt.velocityY = felt.velocityY * seaShare + inland.velocityY + rings.velocityY;
  felt.velocityZ = felt.velocityZ * seaShare + inland.velocityZ + rings.velocityZ;
  felt.accelerationX = felt.accelerationX * seaShare;
  felt.accelerationY = felt.accelerationY * seaShare;
  felt.accelerationZ = felt.accelerationZ * seaShare;
  felt.driftX = felt.driftX * seaShare;
  felt.driftZ = felt.driftZ * seaShare;

  const carriedX = placeX + inland.velocityX * moment;
  const carriedZ = placeZ + inland.velocityZ * moment;
  const nextPage = findFlowPage(water.flow, carriedX, carriedZ);
  if (nextPage < 0) {
    return;
  }
  const later = inlandAbove(water, nextPage, carriedX, carriedZ, time + moment, halfWidth, depth);
  const changeX = later.velocityX - inland.velocityX;
  const changeY = later.velocityY - inland.velocityY;
  const changeZ = later.velocityZ - inland.velocityZ;
  const scale = Math.min(
    1 / moment,
    mostAcceleration / (Math.sqrt(changeX * changeX + changeY * changeY + changeZ * changeZ) + 1e-30),
  );
  felt.accelerationX += changeX * scale;
  felt.accelerationY += changeY * scale;
  felt.accelerationZ += changeZ * scale;
}

/**
 * A stream's current is the same at every depth.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./bounds.js').BoundsSpot} spot
 * @returns {void}
 */
export function feelBounds(felt, water, spot) {
  const share = waveShareAt(water.bounds, spot);
  felt.height = water.seaLevel + spot.lift + share * (felt.height - water.seaLevel);
  felt.slopeX = felt.slopeX * share + spot.slopeX;
  felt.slopeZ = felt.slopeZ * share + spot.slopeZ;
  felt.velocityX = felt.velocityX * share + spot.currentX;
  felt.velocityY = felt.velocityY * share + (spot.currentX * spot.slopeX + spot.currentZ * spot.slopeZ);
  felt.velocityZ = felt.velocityZ * share + spot.currentZ;
  felt.accelerationX = felt.accelerationX * share;
  felt.accelerationY = felt.accelerationY * share;
  felt.accelerationZ = felt.accelerationZ * share;
  felt.driftX = felt.driftX * share;
  felt.driftZ = felt.driftZ * share;
}

/**
 * `bed` is the height of the ground there, or minus infinity.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} bed
 * @param {number} time
 * @param {number} tolerance
 * @returns {void}
 */
export function feelUnboundedWater(felt, water, footprint, bed, time, tolerance) {
  const placeX = footprint.centerX;
  const placeZ = footprint.centerZ;
  if (isWhollyInland(water.flow, placeX, placeZ)) {
    felt.time = endless;
  } else {
    feelSea(felt, water, footprint, bed, time, tolerance);
  }
  const page = findFlowPage(water.flow, placeX, placeZ);
  if (page >= 0) {
    feelInland(felt, water, page, footprint, time);
  }
  if (water.wakeCount > 0) {
    const halfWidth = Math.sqrt(footprint.halfAlong * footprint.halfAcross);
    const depth = Math.max(felt.height - footprint.centerY, 0);
    const wake = sumWakes(water.wakes, water.wakeCount, placeX, placeZ, time, halfWidth, depth);
    felt.height += wake.height;
    felt.slopeX += wake.slopeX;
    felt.slopeZ += wake.slopeZ;
    felt.velocityY += wake.rate;
  }
}

/**
 * The same, within the water's bounds.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} bed
 * @param {number} time
 * @param {number} tolerance
 * @returns {void}
 */
export function feelWater(felt, water, footprint, bed, time, tolerance) {
  if (!hasEdge(water.bounds)) {
    feelUnboundedWater(felt, water, footprint, bed, time, tolerance);
    return;
  }
  const spot = boundsSpotAt(water.bounds, footprint.centerX, footprint.centerZ);
  const lowered = new Footprint().assign(footprint);
  lowered.centerY -= spot.lift;
  feelUnboundedWater(felt, water, lowered, bed - spot.lift, time, tolerance);
  feelBounds(felt, water, spot);
}

/**
 * Above the surface it is that of the surface. `felt` is only room to work in.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @param {number} bed
 * @param {number} time
 * @returns {import('./vec.js').Vec3}
 */
export function velocityWithin(felt, water, pointX, pointY, pointZ, bed, time) {
  const tolerance = 0.0001;
  const footprint = new Footprint();
  footprint.centerX = pointX;
  footprint.centerY = pointY;
  footprint.centerZ = pointZ;
  felt.time = endless;
  feelWater(felt, water, footprint, bed, time, tolerance);
  const result1 = new Vec3();
  result1.x = felt.velocityX;
  result1.y = felt.velocityY;
  result1.z = felt.velocityZ;
  return result1;
}
