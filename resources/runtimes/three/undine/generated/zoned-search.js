// Generated from Undine's core/runtime/undine/portable/zoned_search.hpp. Do not edit.
// The sea's surface where there are zones. A zone changes the waves by their rest position, as the shore does. How fast
// it changes them is found by differences, so that no zone needs derivatives of its own.
import { inlandInPage } from './flow.js';
import { ringSpread, ringTaper, seaMotion, surfHarmonic } from './motion.js';
import { Motion, rippleHeight } from './ripple.js';
import { Displacement, displace, findWaterOver, shortSearchStep } from './search.js';
import { ShoreValues, findShoreCell, firstBandLayer } from './shore.js';
import { Vec2, Vec3, endless } from './vec.js';
import { WaveShape } from './wave-table.js';
import { Zoning } from './zone-map.js';
import { ZonedSurf, findZonedSurf, readZonedBand } from './zoned-shore.js';
import { actionGain, findZoning, zonedSeaWeight } from './zones.js';

/**
 * One of the seas: 0 is the forecast's, and the held ones follow. No zone changes a ripple. Returns the sine and
 * the cosine part of its banded waves.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./wave-table.js').Water} water
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {import('./shore.js').ShoreCell} cell
 * @param {number} sea
 * @param {number} time
 * @param {boolean} wantsDerivatives
 * @returns {import('./vec.js').Vec2}
 */
export function addZonedSea(moved, water, zoning, cell, sea, time, wantsDerivatives) {
  const restX = moved.restX;
  const restZ = moved.restZ;
  const currentX = zoning.currentX;
  const currentZ = zoning.currentZ;
  const hasCurrent = currentX * currentX + currentZ * currentZ > 0;
  const weight = zonedSeaWeight(zoning, sea);
  const first = sea === 0 ? 0 : water.zones.held[sea - 1].first;
  const end = sea === 0 ? water.waveCount : water.zones.held[sea - 1].end;
  const band = new ShoreValues();
  let layer = -1;
  let group = -1;
  let gain = 0;
  let swayGain = 0;
  let shift = 0;
  let bendX = 0;
  let bendZ = 0;
  let offsetX = 0;
  let offsetY = 0;
  let offsetZ = 0;
  let byXX = 0;
  let byXZ = 0;
  let byZX = 0;
  let byZZ = 0;
  let surfSine = 0;
  let surfCosine = 0;
  const waves = water.waves;
  for (let i = first; i < end; i++) {
    const wave = waves[i];
    if (wave.shoreLayer !== layer || wave.group !== group) {
      layer = wave.shoreLayer;
      group = wave.group;
      readZonedBand(band, water.shore, cell, water.zones, sea, layer);
      gain = band.first * weight * zoning.gains[group];
      swayGain = Math.min(weight * weight, zoning.sways[group]);
      shift = band.second;
      bendX = band.secondSlopeX;
      bendZ = band.secondSlopeZ;
    }
    const k = wave.wavenumber;
    let headingX = wave.headingX;
    let headingZ = wave.headingZ;
    let travelled = headingX * restX + headingZ * restZ;
    let sway = wave.sway * swayGain;
    if (wave.shape !== WaveShape.Directional) {
      if (wave.shape === WaveShape.Ripple) {
        offsetY += band.first * rippleHeight(wave, restX, restZ, time);
        continue;
      }
      const armX = restX - headingX;
      const armZ = restZ - headingZ;
      travelled = Math.max(Math.sqrt(armX * armX + armZ * armZ), 1e-12);
      const factor1 = 1 / travelled;
      headingX = armX * factor1;
      headingZ = armZ * factor1;
      sway *= ringTaper(k * travelled);
      const angle = k * travelled - wave.frequency * time + wave.phase + shift;
      const found1 = ringSpread(wave, headingX, headingZ, travelled, Math.cos(angle));
      const spreadX = found1.x * swayGain;
      const spreadY = found1.y * swayGain;
      const spreadZ = found1.z * swayGain;
      byXX += spreadX;
      byXZ += spreadY;
      byZX += spreadY;
      byZZ += spreadZ;
    } else {
      if (weight === 0) {
        continue;
      }
    }
    const theta = k * travelled - wave.frequency * time + wave.phase + shift;
    const sine = Math.sin(theta);
    const cosine = Math.cos(theta);
    let size = gain * wave.amplitude;
    if (hasCurrent) {
      size *= actionGain(currentX * headingX + currentZ * headingZ, k, wave.frequency);
    }
    const shape = wave.sharpness === 1 ? sine : 2 * (Math.pow((1 + sine) / 2, wave.sharpness) - wave.mean);
    const factor2 = sway * cosine;
    offsetX += headingX * factor2;
    offsetY += size * shape;
    offsetZ += headingZ * factor2;
    if (wantsDerivatives) {
      const factor3 = -sway * sine;
      const squeezeX = (headingX * k + bendX) * factor3;
      const squeezeZ = (headingZ * k + bendZ) * factor3;
      byXX += headingX * squeezeX;
      byXZ += headingZ * squeezeX;
      byZX += headingX * squeezeZ;
      byZZ += headingZ * squeezeZ;
    }
    if (layer >= firstBandLayer) {
      surfSine += size * sine;
      surfCosine += size * cosine;
    }
  }
  moved.offsetX += offsetX;
  moved.offsetY += offsetY;
  moved.offsetZ += offsetZ;
  moved.byXX += byXX;
  moved.byXZ += byXZ;
  moved.byZX += byZX;
  moved.byZZ += byZZ;
  const result1 = new Vec2();
  result1.x = surfSine;
  result1.z = surfCosine;
  return result1;
}

/**
 * As `displace`, and it fills `zoning`. The derivatives take the zones to be the same all round.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {import('./wave-table.js').Water} water
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @param {boolean} wantsDerivatives
 * @returns {void}
 */
export function displaceInZones(moved, zoning, water, restX, restZ, time, wantsDerivatives) {
  findZoning(zoning, water.zones, restX, restZ, water.seaLevel, water.rise);
  if (!zoning.isInZone) {
    displace(moved, water, restX, restZ, time, wantsDerivatives);
    return;
  }
  const cell = findShoreCell(water.shore, restX, restZ);
  moved.restX = restX;
  moved.restZ = restZ;
  moved.offsetX = 0;
  moved.offsetY = 0;
  moved.offsetZ = 0;
  moved.byXX = 0;
  moved.byXZ = 0;
  moved.byZX = 0;
  moved.byZZ = 0;
  let bandedX = 0;
  let bandedZ = 0;
  for (let sea = 0; sea < water.zones.heldCount + 1; sea++) {
    if (sea > 0 && zonedSeaWeight(zoning, sea) === 0) {
      continue;
    }
    const found1 = addZonedSea(moved, water, zoning, cell, sea, time, wantsDerivatives);
    const ownX = found1.x;
    const ownZ = found1.z;
    bandedX += ownX;
    bandedZ += ownZ;
  }
  if (cell.corner >= 0) {
    const surf = new ZonedSurf();
    findZonedSurf(surf, water.shore, cell, water.zones, zoning);
    const sidewaysX = moved.offsetX;
    const sidewaysZ = moved.offsetZ;
    const rise = moved.offsetY + surfHarmonic(bandedX, bandedZ, surf.nearness);
    moved.byXX = moved.byXX * surf.swayGain + sidewaysX * surf.swaySlopeX;
    moved.byXZ = moved.byXZ * surf.swayGain + sidewaysZ * surf.swaySlopeX;
    moved.byZX = moved.byZX * surf.swayGain + sidewaysX * surf.swaySlopeZ;
    moved.byZZ = moved.byZZ * surf.swayGain + sidewaysZ * surf.swaySlopeZ;
    moved.offsetX = sidewaysX * surf.swayGain;
    moved.offsetY = rise * surf.heightGain + surf.setup;
    moved.offsetZ = sidewaysZ * surf.swayGain;
  }
  moved.offsetY += zoning.lift;
}

/** Metres or seconds. It is a power of two, so that a place or a time keeps all of it. */
export const zoneDifference = 1 / 16384;

/**
 * The derivative of the offset along a unit `step` in x, time and z. `spare` is only room to work in.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./zone-map.js').Zoning} spare
 * @param {import('./wave-table.js').Water} water
 * @param {number} time
 * @param {number} stepX
 * @param {number} stepY
 * @param {number} stepZ
 * @returns {import('./vec.js').Vec3}
 */
export function zonedChange(moved, spare, water, time, stepX, stepY, stepZ) {
  const stepped = new Displacement();
  const restX = moved.restX + stepX * zoneDifference;
  const restZ = moved.restZ + stepZ * zoneDifference;
  displaceInZones(stepped, spare, water, restX, restZ, time + stepY * zoneDifference, false);
  const factor1 = 1 / zoneDifference;
  const result1 = new Vec3();
  result1.x = (stepped.offsetX - moved.offsetX) * factor1;
  result1.y = (stepped.offsetY - moved.offsetY) * factor1;
  result1.z = (stepped.offsetZ - moved.offsetZ) * factor1;
  return result1;
}

/**
 * The same for the sideways motion alone, along a step in x and z.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./zone-map.js').Zoning} spare
 * @param {import('./wave-table.js').Water} water
 * @param {number} time
 * @param {number} stepX
 * @param {number} stepZ
 * @returns {import('./vec.js').Vec2}
 */
export function zonedSwayChange(moved, spare, water, time, stepX, stepZ) {
  const stepped = new Displacement();
  displaceInZones(
    stepped,
    spare,
    water,
    moved.restX + stepX * zoneDifference,
    moved.restZ + stepZ * zoneDifference,
    time,
    false,
  );
  const factor1 = 1 / zoneDifference;
  const result1 = new Vec2();
  result1.x = (stepped.offsetX - moved.offsetX) * factor1;
  result1.z = (stepped.offsetZ - moved.offsetZ) * factor1;
  return result1;
}

/**
 * Two places with the same number have the same gains of the sideways motion.
 * @param {import('./zone-map.js').Zoning} zoning
 * @returns {number}
 */
export function zonedSwayKey(zoning) {
  const groups = zoning.sways[0] + 2 * zoning.sways[1] + 3 * zoning.sways[2] + 5 * zoning.sways[3];
  return groups + 7 * zoning.held[0] + 11 * zoning.held[1] + 13 * zoning.held[2];
}

/**
 * As findWaterOver. The derivatives leave out how a zone's edge fades the sideways motion, so where that makes a
 * step fall short, the next one takes them from differences.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {import('./search.js').Displacement}
 */
export function findWaterInZones(water, pointX, pointZ, time, tolerance) {
  const stepLimit = 60;
  // of the squared miss
  const slowStep = 0.01;
  const zoning = new Zoning();
  let best = new Displacement();
  let tried = new Displacement();
  displaceInZones(best, zoning, water, pointX, pointZ, time, true);
  let swayKey = zonedSwayKey(zoning);
  let backX = 0;
  let backZ = 0;
  let missX = best.offsetX;
  let missZ = best.offsetZ;
  let aX = best.byXX;
  let aZ = best.byXZ;
  let bX = best.byZX;
  let bZ = best.byZZ;
  let share = 1;
  for (let i = 0; i < stepLimit; i++) {
    const error = missX * missX + missZ * missZ;
    if (!(error > tolerance * tolerance)) {
      break;
    }
    const scale = share / Math.max((1 + aX) * (1 + bZ) - bX * aZ, 1e-6);
    const nextX = backX + (bX * missZ - (1 + bZ) * missX) * scale;
    const nextZ = backZ + (aZ * missX - (1 + aX) * missZ) * scale;
    const aX1 = nextX - backX;
    const aZ1 = nextZ - backZ;
    const wantsDerivatives = share < 1 || Math.sqrt(aX1 * aX1 + aZ1 * aZ1) > shortSearchStep;
    displaceInZones(tried, zoning, water, pointX + nextX, pointZ + nextZ, time, wantsDerivatives);
    const nextMissX = nextX + tried.offsetX;
    const nextMissZ = nextZ + tried.offsetZ;
    const left = (nextMissX * nextMissX + nextMissZ * nextMissZ) / error;
    const nextKey = zonedSwayKey(zoning);
    const isOnEdge = nextKey !== swayKey;
    if (left < 1 - share / 2) {
      const swapped = best;
      best = tried;
      tried = swapped;
      swayKey = nextKey;
      backX = nextX;
      backZ = nextZ;
      missX = nextMissX;
      missZ = nextMissZ;
      share = Math.min(share * 2, 1);
      if (wantsDerivatives) {
        aX = best.byXX;
        aZ = best.byXZ;
        bX = best.byZX;
        bZ = best.byZZ;
      }
    } else {
      share /= 2;
    }
    if (isOnEdge && left > slowStep) {
      const found1 = zonedSwayChange(best, zoning, water, time, 1, 0);
      aX = found1.x;
      aZ = found1.z;
      const found2 = zonedSwayChange(best, zoning, water, time, 0, 1);
      bX = found2.x;
      bZ = found2.z;
    }
  }
  return best;
}

/**
 * As seaMotion, for water that has been displaced already. Its velocity has the current.
 * @param {import('./search.js').Displacement} found
 * @param {import('./wave-table.js').Water} water
 * @param {number} time
 * @returns {import('./ripple.js').Motion}
 */
export function zonedMotion(found, water, time) {
  const zoning = new Zoning();
  findZoning(zoning, water.zones, found.restX, found.restZ, water.seaLevel, water.rise);
  if (!zoning.isInZone) {
    return seaMotion(water, found.restX, found.restZ, time);
  }
  const carriedX = zoning.currentX;
  const carriedY = water.rise + (zoning.currentX * zoning.slopeX + zoning.currentZ * zoning.slopeZ);
  const carriedZ = zoning.currentZ;
  const found1 = zonedChange(found, zoning, water, time, 1, 0, 0);
  const byXX = found1.x;
  const byXY = found1.y;
  const byXZ = found1.z;
  const found2 = zonedChange(found, zoning, water, time, 0, 0, 1);
  const byZX = found2.x;
  const byZY = found2.y;
  const byZZ = found2.z;
  const found3 = zonedChange(found, zoning, water, time, 0, 1, 0);
  const byTimeX = found3.x;
  const byTimeY = found3.y;
  const byTimeZ = found3.z;
  const motion = new Motion();
  motion.offsetX = found.offsetX;
  motion.offsetY = found.offsetY;
  motion.offsetZ = found.offsetZ;
  motion.tangentXX += byXX;
  motion.tangentXY += byXY;
  motion.tangentXZ += byXZ;
  motion.tangentZX += byZX;
  motion.tangentZY += byZY;
  motion.tangentZZ += byZZ;
  motion.velocityX = byTimeX + carriedX;
  motion.velocityY = byTimeY + carriedY;
  motion.velocityZ = byTimeZ + carriedZ;
  return motion;
}

/**
 * The sea's water that is over a point, with or without zones.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {import('./search.js').Displacement}
 */
export function findSeaOver(water, pointX, pointZ, time, tolerance) {
  if (water.zones.isPresent) {
    return findWaterInZones(water, pointX, pointZ, time, tolerance);
  }
  return findWaterOver(water, pointX, pointZ, time, tolerance);
}

/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {import('./ripple.js').Motion}
 */
export function seaMotionOver(water, pointX, pointZ, time, tolerance) {
  const found = findSeaOver(water, pointX, pointZ, time, tolerance);
  if (water.zones.isPresent) {
    return zonedMotion(found, water, time);
  }
  return seaMotion(water, found.restX, found.restZ, time);
}

/**
 * As inlandInPage, with the zones.
 * @param {import('./wave-table.js').Water} water
 * @param {number} page
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {import('./flow.js').Inland}
 */
export function inlandAbove(water, page, placeX, placeZ, time, halfWidth, depth) {
  const inland = inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, time, halfWidth, depth);
  if (!water.zones.isPresent) {
    return inland;
  }
  const zoning = new Zoning();
  findZoning(zoning, water.zones, placeX, placeZ, water.seaLevel, water.rise);
  if (!zoning.isInZone) {
    return inland;
  }
  const still = inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, time, endless, depth);
  const gain = zoning.gains[0];
  const own = inland.ownShare;
  const carriedX = zoning.currentX;
  const carriedY = zoning.currentX * zoning.slopeX + zoning.currentZ * zoning.slopeZ;
  const carriedZ = zoning.currentZ;
  inland.lift = still.lift + gain * (inland.lift - still.lift) + own * zoning.lift;
  inland.slopeX = still.slopeX + (inland.slopeX - still.slopeX) * gain + zoning.slopeX * own;
  inland.slopeZ = still.slopeZ + (inland.slopeZ - still.slopeZ) * gain + zoning.slopeZ * own;
  inland.velocityX = still.velocityX + (inland.velocityX - still.velocityX) * gain + carriedX * own;
  inland.velocityY = still.velocityY + (inland.velocityY - still.velocityY) * gain + carriedY * own;
  inland.velocityZ = still.velocityZ + (inland.velocityZ - still.velocityZ) * gain + carriedZ * own;
  return inland;
}
