// Generated from Undine's core/runtime/undine/portable/zone_map.hpp. Do not edit.
// The zone map: a preset's zones, paint and solved currents, baked into square pages that exist only where they act.
// shaders/surface/zone_map.glsl is the same for the GPU.
//
// It is a list of RGBA8 texels in `undineFlowMap`, from the row layout::zones::firstRow on. A table comes first, with
// two texels for each entry. A page's entry is at its column and row modulo the table's size, which is chosen so that
// no two pages share one. So the distance between pages costs nothing.
//
//     0  the page's column and row, divided by the table's size; a bit for each kind of layer that it has
//     1  its first texel, in 24 bits; 16 times its level, plus its number of layers
//
// A page has 2^level cells along a side. Each node has a texel for each layer, from the highest kind down:
//
//     allWaves, and each group  the gain of the height and that of the sideways motion, in 16 bits each
//     current, tide             a velocity in x and z, in 16 bits each. The tide's is for its fastest rise.
//     states                    the weight of each held sea; the tide's amplitude over the depth
//     color                     a linear colour's square root, times its share; that share
//     marks                     foam; 128 + zoneClarityUnit times log2 of the clarity
import { isIndex, isLength, isPlace } from './arguments.js';
import { LIMIT, ZONE, ZONES, ZONE_MAP } from '../layout.js';
import { Vec2 } from './vec.js';

/** What the zones do to the water at one place. */
export class Zoning {
  isInZone = false;
  /** Of the height of each group of waves. */
  gains = new Float64Array(4);
  /** Of its sideways motion. */
  sways = new Float64Array(4);
  /** The weight of each held sea. The forecast's sea has the rest. */
  held = new Float64Array(3);
  currentX = 0;
  currentZ = 0;
  /** Of a whirlpool's funnel, which is below 0. */
  lift = 0;
  slopeX = 0;
  slopeZ = 0;
}

/** It owns nothing. Without texels there is no map. */
export class ZoneMap {
  /**
   * The part `zones`.
   * @type {Float64Array}
   */
  numbers = new Float64Array(0);
  /** @type {Uint8Array} */
  texels = new Uint8Array(0);
  width = 0;
}

export const zoneUnit = ZONE_MAP.unit;
export const zoneSpeedUnit = ZONE_MAP.speedUnit;
export const zoneSpeedZero = ZONE_MAP.speedZero;
export const zoneClarityUnit = 24;
export const mostZoneGain = ZONE.mostGain;
/** The current is at most 1 / leastTidalDepth times as fast at low water as it would be at the mean depth. */
export const leastTidalDepth = 0.4;

/**
 * @param {Zoning} zoning
 * @returns {void}
 */
export function clearZoning(zoning) {
  zoning.isInZone = false;
  for (let group = 0; group < ZONE.groups; group++) {
    zoning.gains[group] = 1;
    zoning.sways[group] = 1;
  }
  for (let slot = 0; slot < ZONE.mostHeld; slot++) {
    zoning.held[slot] = 0;
  }
  zoning.currentX = 0;
  zoning.currentZ = 0;
  zoning.lift = 0;
  zoning.slopeX = 0;
  zoning.slopeZ = 0;
}

/**
 * @param {ZoneMap} map
 * @returns {number}
 */
export function firstZoneByte(map) {
  return 4 * map.width * Math.trunc(map.numbers[ZONES.firstRow]);
}

/**
 * The first byte of a page's entry, or -1 where there is no such page.
 * @param {ZoneMap} map
 * @param {number} column
 * @param {number} row
 * @returns {number}
 */
export function findZoneEntry(map, column, row) {
  const columns = map.numbers[ZONES.columns];
  const rows = map.numbers[ZONES.rows];
  const across = Math.floor(column / columns);
  const down = Math.floor(row / rows);
  if (!(across >= 0 && across < 256 && down >= 0 && down < 256)) {
    return -1;
  }
  const entry = firstZoneByte(map) + 8 * Math.trunc((row - down * rows) * columns + column - across * columns);
  const texels = map.texels;
  return texels[entry] === across && texels[entry + 1] === down && texels[entry + 7] > 0 ? entry : -1;
}

/**
 * In pages, from the map's corner.
 * @param {ZoneMap} map
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec2}
 */
export function zonePageAt(map, placeX, placeZ) {
  const lowX = map.numbers[ZONES.lowX];
  const lowZ = map.numbers[ZONES.lowZ];
  const factor1 = 1 / map.numbers[ZONES.pageSide];
  const result1 = new Vec2();
  result1.x = (placeX - lowX) * factor1;
  result1.z = (placeZ - lowZ) * factor1;
  return result1;
}

/**
 * @param {number} level
 * @returns {number}
 */
export function zonePageCells(level) {
  return Math.trunc(Math.floor(Math.pow(2, level) + 0.5));
}

/**
 * Interpolates a byte bilinearly. The steps are to the next node in x and in z.
 * @param {Uint8Array} texels
 * @param {number} north
 * @param {number} east
 * @param {number} down
 * @param {number} shareX
 * @param {number} shareZ
 * @returns {number}
 */
export function zoneByte(texels, north, east, down, shareX, shareZ) {
  const south = north + down;
  const upper = texels[north] + (texels[north + east] - texels[north]) * shareX;
  const lower = texels[south] + (texels[south + east] - texels[south]) * shareX;
  return upper + (lower - upper) * shareZ;
}

/**
 * Reads the map into a cleared `zoning`. `tide` is the level's rate of rise and its height, each over its greatest.
 * @param {Zoning} zoning
 * @param {ZoneMap} map
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} tideX
 * @param {number} tideZ
 * @returns {void}
 */
export function readZoneMap(zoning, map, placeX, placeZ, tideX, tideZ) {
  const found1 = zonePageAt(map, placeX, placeZ);
  const pageX = found1.x;
  const pageZ = found1.z;
  const entry = findZoneEntry(map, Math.floor(pageX), Math.floor(pageZ));
  if (entry < 0) {
    return;
  }
  const texels = map.texels;
  const cells = zonePageCells(Math.trunc(texels[entry + 7] / 16));
  const east = 4 * (texels[entry + 7] % 16);
  const down = east * (cells + 1);
  const factor1 = cells * (1 - 1e-12);
  const nodeX = (pageX - Math.floor(pageX)) * factor1;
  const nodeZ = (pageZ - Math.floor(pageZ)) * factor1;
  const shareX = nodeX - Math.floor(nodeX);
  const shareZ = nodeZ - Math.floor(nodeZ);
  const tile = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6];
  let at = firstZoneByte(map) + 4 * tile + Math.trunc(nodeZ) * down + Math.trunc(nodeX) * east;
  let layers = texels[entry + 2] + 256 * texels[entry + 3];
  let bit = 512;
  let tidalX = 0;
  let tidalZ = 0;
  let shallowness = 0;
  for (let step = 0; step < ZONE_MAP.allWaves - ZONE_MAP.color; step++) {
    bit = Math.trunc(bit / 2);
    if (layers < bit) {
      continue;
    }
    layers -= bit;
    const kind = ZONE_MAP.allWaves - step;
    const red = zoneByte(texels, at, east, down, shareX, shareZ);
    const green = zoneByte(texels, at + 1, east, down, shareX, shareZ);
    const blue = zoneByte(texels, at + 2, east, down, shareX, shareZ);
    const alpha = zoneByte(texels, at + 3, east, down, shareX, shareZ);
    const codesX = red + 256 * green;
    const codesZ = blue + 256 * alpha;
    const factor2 = 1 / zoneSpeedUnit;
    const velocityX = (codesX - zoneSpeedZero) * factor2;
    const velocityZ = (codesZ - zoneSpeedZero) * factor2;
    at += 4;
    zoning.isInZone = true;
    if (kind >= ZONE_MAP.lastGroup) {
      const end = step === 0 ? ZONE.groups : step + 1;
      for (let group = step; group < end; group++) {
        zoning.gains[group] = codesX / zoneUnit;
        zoning.sways[group] = codesZ / zoneUnit;
      }
    } else {
      if (kind === ZONE_MAP.current) {
        zoning.currentX = velocityX;
        zoning.currentZ = velocityZ;
      } else {
        if (kind === ZONE_MAP.tide) {
          tidalX = velocityX;
          tidalZ = velocityZ;
        } else {
          zoning.held[0] = red / 255;
          zoning.held[1] = green / 255;
          zoning.held[2] = blue / 255;
          shallowness = alpha / 255;
        }
      }
    }
  }
  // The discharge follows the rate of rise, so the same water runs faster through a shallower channel.
  const factor3 = tideX / Math.max(1 + shallowness * tideZ, leastTidalDepth);
  zoning.currentX += tidalX * factor3;
  zoning.currentZ += tidalZ * factor3;
}

/**
 * @param {Uint8Array} texels
 * @param {number} entry
 * @param {number} texelCount
 * @returns {boolean}
 */
export function isSoundZoneEntry(texels, entry, texelCount) {
  let layers = texels[entry + 2] + 256 * texels[entry + 3];
  const level = Math.trunc(texels[entry + 7] / 16);
  if (layers >= 512 || level > ZONE_MAP.mostLevel) {
    return false;
  }
  let count = 0;
  while (layers > 0) {
    count += layers % 2;
    layers = Math.trunc(layers / 2);
  }
  const nodes = zonePageCells(level) + 1;
  const tile = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6];
  return count === texels[entry + 7] % 16 && tile + nodes * nodes * count <= texelCount;
}

/**
 * Whether every page lies within a texture that is `height` texels high.
 * @param {ZoneMap} map
 * @param {number} height
 * @returns {boolean}
 */
export function isSoundZoneMap(map, height) {
  const numbers = map.numbers;
  if (
    !isIndex(numbers[ZONES.firstRow], height) ||
    !isLength(numbers[ZONES.pageSide], LIMIT.distance) ||
    !isIndex(numbers[ZONES.columns] - 1, ZONE_MAP.longestTable) ||
    !isIndex(numbers[ZONES.rows] - 1, ZONE_MAP.longestTable) ||
    !isPlace(numbers[ZONES.lowX], numbers[ZONES.lowZ])
  ) {
    return false;
  }
  const texelCount = map.width * (height - Math.trunc(numbers[ZONES.firstRow]));
  const entries = Math.trunc(numbers[ZONES.columns] * numbers[ZONES.rows]);
  if (2 * entries > texelCount) {
    return false;
  }
  const first = firstZoneByte(map);
  for (let i = 0; i < entries; i++) {
    if (!isSoundZoneEntry(map.texels, first + 8 * i, texelCount)) {
      return false;
    }
  }
  return true;
}
