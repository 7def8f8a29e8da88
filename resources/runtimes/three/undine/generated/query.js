// Generated from Undine's core/runtime/undine/portable/query.hpp. Do not edit.
// Height, normal and velocity of the water above a point: the sea and its zones, with lakes, rivers and wakes on top.
import { boundsSpotAt, hasEdge, waveShareAt, waveShareSlope } from './bounds.js';
import { findFlowPage, flowLayerBytes, flowPageCells, flowValue, inlandInPage } from './flow.js';
import { BOUNDARY_KIND } from '../layout.js';
import { inlandRipples, rippleHeight } from './ripple.js';
import { ShoreValues, findShoreCell } from './shore.js';
import { Vec2, Vec3, endless } from './vec.js';
import { sumWakes } from './wake.js';
import { WaveShape } from './wave-table.js';
import { Zoning } from './zone-map.js';
import { findSeaOver, inlandAbove, seaMotionOver } from './zoned-search.js';
import { readZonedBand } from './zoned-shore.js';
import { findZoning, zonedSeaWeight } from './zones.js';

/** How close, in metres, the water that a query finds must be to the point asked for. */
export const defaultTolerance = 1e-6;

export class Sample {
  /** World Y. */
  height = 0;
  normalX = 0;
  normalY = 1;
  normalZ = 0;
  /** Of the water at the surface. */
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;

  /** @type {(other: Sample) => this} */
  assign(other) {
    this.height = other.height;
    this.normalX = other.normalX;
    this.normalY = other.normalY;
    this.normalZ = other.normalZ;
    this.velocityX = other.velocityX;
    this.velocityY = other.velocityY;
    this.velocityZ = other.velocityZ;
    return this;
  }
}

/**
 * That of one of the seas: 0 is the forecast's, and the held ones follow.
 * @param {import('./wave-table.js').Water} water
 * @param {import('./shore.js').ShoreCell} cell
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {number} sea
 * @returns {import('./vec.js').Vec2}
 */
export function stokesDriftOf(water, cell, zoning, sea) {
  const weight = zonedSeaWeight(zoning, sea);
  const first = sea === 0 ? 0 : water.zones.held[sea - 1].first;
  const end = sea === 0 ? water.waveCount : water.zones.held[sea - 1].end;
  const band = new ShoreValues();
  let driftX = 0;
  let driftZ = 0;
  for (let i = first; i < end; i++) {
    const wave = water.waves[i];
    if (i === first || wave.shoreLayer !== water.waves[i - 1].shoreLayer) {
      readZonedBand(band, water.shore, cell, water.zones, sea, wave.shoreLayer);
    }
    const gain = band.first * weight * zoning.gains[wave.group];
    const amplitude = wave.shape === WaveShape.Directional ? wave.amplitude * gain : 0;
    const speed = 0.5 * wave.frequency * wave.wavenumber * amplitude * amplitude;
    driftX += wave.headingX * speed;
    driftZ += wave.headingZ * speed;
  }
  const result1 = new Vec2();
  result1.x = driftX;
  result1.z = driftZ;
  return result1;
}

/**
 * The slow current that waves make along their way (Stokes 1847). Water with weather must be that of a Moment.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec3}
 */
export function stokesDrift(water, placeX, placeZ) {
  const cell = findShoreCell(water.shore, placeX, placeZ);
  const zoning = new Zoning();
  findZoning(zoning, water.zones, placeX, placeZ, water.seaLevel, water.rise);
  let driftX = 0;
  let driftZ = 0;
  for (let sea = 0; sea < water.zones.heldCount + 1; sea++) {
    const found1 = stokesDriftOf(water, cell, zoning, sea);
    const ownX = found1.x;
    const ownZ = found1.z;
    driftX += ownX;
    driftZ += ownZ;
  }
  const result1 = new Vec3();
  result1.x = driftX;
  result1.y = 0;
  result1.z = driftZ;
  return result1;
}

/**
 * How far a lake or a river at rest stands above the sea's level.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function inlandLiftAt(water, placeX, placeZ) {
  const page = findFlowPage(water.flow, placeX, placeZ);
  return page < 0 ? 0 : inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, 0, endless, 0).lift;
}

/**
 * Whether the water there is that of a lake or a river, more than the sea's.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {boolean}
 */
export function isInland(water, placeX, placeZ) {
  const page = findFlowPage(water.flow, placeX, placeZ);
  return page >= 0 && inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, 0, endless, 0).ownShare > 0.5;
}

/**
 * Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @returns {boolean}
 */
export function isWithinBounds(water, pointX, pointY, pointZ) {
  const bounds = water.bounds;
  if (bounds.kind === BOUNDARY_KIND.inland) {
    return isInland(water, pointX, pointZ);
  }
  if (!hasEdge(bounds)) {
    return bounds.kind === BOUNDARY_KIND.open;
  }
  const spot = boundsSpotAt(bounds, pointX, pointZ);
  return spot.edge >= 0 && pointY >= water.seaLevel + spot.lift - bounds.depth;
}

/**
 * Fades a surface toward the water's edge, and lays it on a stream's slope and current.
 * @param {Sample} sample
 * @param {number} slopeX
 * @param {number} slopeZ
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {void}
 */
export function bindSurface(sample, slopeX, slopeZ, water, placeX, placeZ) {
  const spot = boundsSpotAt(water.bounds, placeX, placeZ);
  const share = waveShareAt(water.bounds, spot);
  const found1 = waveShareSlope(water.bounds, spot);
  const shareSlopeX = found1.x;
  const shareSlopeZ = found1.z;
  const rise = sample.height - water.seaLevel;
  const wholeX = slopeX * share + shareSlopeX * rise + spot.slopeX;
  const wholeZ = slopeZ * share + shareSlopeZ * rise + spot.slopeZ;
  const upright = 1 / Math.sqrt(1 + (wholeX * wholeX + wholeZ * wholeZ));
  sample.height = water.seaLevel + spot.lift + share * rise;
  sample.normalX = wholeX * -upright;
  sample.normalY = upright;
  sample.normalZ = wholeZ * -upright;
  sample.velocityX = sample.velocityX * share + spot.currentX;
  sample.velocityY = sample.velocityY * share + (spot.currentX * spot.slopeX + spot.currentZ * spot.slopeZ);
  sample.velocityZ = sample.velocityZ * share + spot.currentZ;
}

/**
 * Adds lakes, rivers, wakes and the bounds to the sea's own height above its level.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} sea
 * @returns {number}
 */
export function heightOverSea(water, placeX, placeZ, time, sea) {
  let height = water.seaLevel + sea;
  const page = findFlowPage(water.flow, placeX, placeZ);
  if (page >= 0) {
    const inland = inlandAbove(water, page, placeX, placeZ, time, 0, 0);
    height += inland.lift - inland.ownShare * sea;
    for (let i = 0; i < water.waveCount; i++) {
      if (water.waves[i].shape === WaveShape.Ripple) {
        height += inland.ownShare * rippleHeight(water.waves[i], placeX, placeZ, time);
      }
    }
  }
  if (water.wakeCount > 0) {
    height += sumWakes(water.wakes, water.wakeCount, placeX, placeZ, time, 0, 0).height;
  }
  if (!hasEdge(water.bounds)) {
    return height;
  }
  const spot = boundsSpotAt(water.bounds, placeX, placeZ);
  return water.seaLevel + spot.lift + waveShareAt(water.bounds, spot) * (height - water.seaLevel);
}

/**
 * Whether a lake or a river shuts the sea out wholly, so that its waves need no search.
 * @param {import('./flow.js').Flow} flow
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {boolean}
 */
export function isWhollyInland(flow, placeX, placeZ) {
  const page = findFlowPage(flow, placeX, placeZ);
  if (page < 0) {
    return false;
  }
  const column = Math.trunc(((placeX - flow.lowX) / flow.cell) % flowPageCells);
  const row = Math.trunc(((placeZ - flow.lowZ) / flow.cell) % flowPageCells);
  const kinds = page + 4 * (row * flow.width + column) + 2 * flowLayerBytes;
  return flowValue(flow, kinds, 1, 0.5, 0.5) === 255 && flowValue(flow, kinds + 1, 1, 0.5, 0.5) === 0;
}

/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {number}
 */
export function heightAbove(water, placeX, placeZ, time, tolerance) {
  if (isWhollyInland(water.flow, placeX, placeZ)) {
    return heightOverSea(water, placeX, placeZ, time, 0);
  }
  const found = findSeaOver(water, placeX, placeZ, time, tolerance);
  return heightOverSea(water, placeX, placeZ, time, found.offsetY);
}

/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {Sample}
 */
export function sampleAbove(water, placeX, placeZ, time, tolerance) {
  let height = 0;
  let slopeX = 0;
  let slopeZ = 0;
  let velocityX = 0;
  let velocityY = 0;
  let velocityZ = 0;
  if (!isWhollyInland(water.flow, placeX, placeZ)) {
    const motion = seaMotionOver(water, placeX, placeZ, time, tolerance);
    const areaX = motion.tangentZY * motion.tangentXZ - motion.tangentZZ * motion.tangentXY;
    const areaY = motion.tangentZZ * motion.tangentXX - motion.tangentZX * motion.tangentXZ;
    const areaZ = motion.tangentZX * motion.tangentXY - motion.tangentZY * motion.tangentXX;
    height = motion.offsetY;
    const factor1 = -1 / Math.max(areaY, 1e-12);
    slopeX = areaX * factor1;
    slopeZ = areaZ * factor1;
    velocityX = motion.velocityX;
    velocityY = motion.velocityY;
    velocityZ = motion.velocityZ;
  }
  const page = findFlowPage(water.flow, placeX, placeZ);
  if (page >= 0) {
    const inland = inlandAbove(water, page, placeX, placeZ, time, 0, 0);
    const rings = inlandRipples(water, inland.ownShare, placeX, placeZ, time, 0, 0);
    const seaShare = 1 - inland.ownShare;
    height = height * seaShare + inland.lift + rings.offsetY;
    slopeX = slopeX * seaShare + inland.slopeX + rings.tangentXY;
    slopeZ = slopeZ * seaShare + inland.slopeZ + rings.tangentZY;
    velocityX = velocityX * seaShare + inland.velocityX + rings.velocityX;
    velocityY = velocityY * seaShare + inland.velocityY + rings.velocityY;
    velocityZ = velocityZ * seaShare + inland.velocityZ + rings.velocityZ;
  }
  const wake = sumWakes(water.wakes, water.wakeCount, placeX, placeZ, time, 0, 0);
  slopeX += wake.slopeX;
  slopeZ += wake.slopeZ;
  const upright = 1 / Math.sqrt(1 + (slopeX * slopeX + slopeZ * slopeZ));
  const sample = new Sample();
  sample.height = water.seaLevel + height + wake.height;
  sample.normalX = slopeX * -upright;
  sample.normalY = upright;
  sample.normalZ = slopeZ * -upright;
  sample.velocityX = velocityX;
  sample.velocityY = velocityY + wake.rate;
  sample.velocityZ = velocityZ;
  if (hasEdge(water.bounds)) {
    bindSurface(sample, slopeX, slopeZ, water, placeX, placeZ);
  }
  return sample;
}

/**
 * The current of rivers, streams, zones and the tide, without the waves' motion. It needs no blend of the waves.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec2}
 */
export function currentAbove(water, placeX, placeZ) {
  let currentX = 0;
  let currentZ = 0;
  if (water.zones.hasCurrents) {
    const zoning = new Zoning();
    findZoning(zoning, water.zones, placeX, placeZ, water.seaLevel, water.rise);
    currentX = zoning.currentX;
    currentZ = zoning.currentZ;
  }
  const page = findFlowPage(water.flow, placeX, placeZ);
  if (page >= 0) {
    const inland = inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, 0, endless, 0);
    currentX += inland.velocityX;
    currentZ += inland.velocityZ;
  }
  if (!hasEdge(water.bounds)) {
    const result1 = new Vec2();
    result1.x = currentX;
    result1.z = currentZ;
    return result1;
  }
  const spot = boundsSpotAt(water.bounds, placeX, placeZ);
  const factor1 = waveShareAt(water.bounds, spot);
  const result2 = new Vec2();
  result2.x = currentX * factor1 + spot.currentX;
  result2.z = currentZ * factor1 + spot.currentZ;
  return result2;
}

/**
 * The waves' drift where lakes and rivers let the sea in.
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec3}
 */
export function driftAbove(water, placeX, placeZ) {
  const page = findFlowPage(water.flow, placeX, placeZ);
  const ownShare =
    page < 0 ? 0 : inlandInPage(water.flow, page, placeX, placeZ, water.seaLevel, 0, endless, 0).ownShare;
  const found1 = stokesDrift(water, placeX, placeZ);
  const driftX = found1.x;
  const driftY = found1.y;
  const driftZ = found1.z;
  const factor1 = 1 - ownShare;
  const result1 = new Vec3();
  result1.x = driftX * factor1;
  result1.y = driftY * factor1;
  result1.z = driftZ * factor1;
  return result1;
}
