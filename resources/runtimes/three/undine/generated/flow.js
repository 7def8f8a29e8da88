// Generated from Undine's core/runtime/undine/portable/flow.hpp. Do not edit.
// Lakes and rivers: a baked level and current, in pages that exist only near the water.
// shaders/surface/flow.glsl is the same for the GPU.
import { feltShare, smoothly } from './filters.js';
import { FLOW } from '../layout.js';
import { earthGravity, endless, pi } from './vec.js';

/**
 * A view of one RGBA8 texture. It owns nothing.
 *
 * Its first texels are a table with one for each page, which holds the column and the row of that page's first
 * texel, in 16 bits each. Pages without water, and those round the table's edge, share the first below the table. A
 * page has six layers side by side, of 17 nodes each way:
 *
 *     0  the level in 24 bits; how wet the bank is
 *     1  the velocity in x and z, in 16 bits each
 *     2  how far this replaces the sea; how far the sea reaches it; its peak wave; its depth
 *     3  for the look: the velocity again; white water; how far its colours replace the sea's
 *     4  the shallow tint; the visibility
 *     5  the deep colour; the wind's direction
 */
export class Flow {
  /**
   * Null where there are no lakes and no rivers.
   * @type {Uint8Array}
   */
  texels = new Uint8Array(0);
  width = 0;
  height = 0;
  /** Of the table. */
  columns = 0;
  rows = 0;
  lowX = 0;
  lowZ = 0;
  cell = 1;
  /** That of code 0. */
  lowestLevel = 0;
  levelStep = 0;
  highestLevel = 0;
  solvedSeaLevel = 0;
}

/** What lakes and rivers do to the surface at one place. */
export class Inland {
  /** Above the sea's level. */
  lift = 0;
  slopeX = 0;
  slopeZ = 0;
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;
  /** How far it shuts out the sea's waves. */
  ownShare = 0;

  /** @type {(other: Inland) => this} */
  assign(other) {
    this.lift = other.lift;
    this.slopeX = other.slopeX;
    this.slopeZ = other.slopeZ;
    this.velocityX = other.velocityX;
    this.velocityY = other.velocityY;
    this.velocityZ = other.velocityZ;
    this.ownShare = other.ownShare;
    return this;
  }
}

export const flowPageCells = FLOW.pageCells;
/** From a node's bytes in one layer to those in the next. */
export const flowLayerBytes = 4 * (flowPageCells + 1);
export const flowLoopSeconds = FLOW.loop;
export const calmLakePeak = FLOW.calmPeak;
export const highestLakeWave = 4;

/**
 * Takes all but the texels and their size from the doubles of a package's part `flow`.
 * @param {Flow} flow
 * @param {Float64Array} numbers
 * @returns {void}
 */
export function readFlowNumbers(flow, numbers) {
  flow.columns = Math.trunc(numbers[FLOW.columns]);
  flow.rows = Math.trunc(numbers[FLOW.rows]);
  flow.lowX = numbers[FLOW.lowX];
  flow.lowZ = numbers[FLOW.lowZ];
  flow.cell = numbers[FLOW.cell];
  flow.lowestLevel = numbers[FLOW.lowestLevel];
  flow.levelStep = numbers[FLOW.levelStep];
  flow.highestLevel = numbers[FLOW.highestLevel];
  flow.solvedSeaLevel = numbers[FLOW.solvedSeaLevel];
}

/**
 * A little-endian number of one to three bytes.
 * @param {Uint8Array} texels
 * @param {number} at
 * @param {number} size
 * @returns {number}
 */
export function flowCode(texels, at, size) {
  return texels[at] + (size > 1 ? 256 * texels[at + 1] : 0) + (size > 2 ? 65536 * texels[at + 2] : 0);
}

/**
 * The first byte of the page at a place, or -1 where it has none.
 * @param {Flow} flow
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function findFlowPage(flow, placeX, placeZ) {
  const column = (placeX - flow.lowX) / (flow.cell * flowPageCells);
  const row = (placeZ - flow.lowZ) / (flow.cell * flowPageCells);
  if (!(column >= 0 && row >= 0 && column < flow.columns && row < flow.rows)) {
    return -1;
  }
  const entry = 4 * (Math.trunc(row) * flow.width + Math.trunc(column));
  const page = flowCode(flow.texels, entry + 2, 2) * flow.width + flowCode(flow.texels, entry, 2);
  return page === flow.rows * flow.width ? -1 : 4 * page;
}

/**
 * Interpolates a number of one or two bytes bilinearly. `north` is its first byte in the cell's first node.
 * @param {Flow} flow
 * @param {number} north
 * @param {number} size
 * @param {number} shareX
 * @param {number} shareZ
 * @returns {number}
 */
export function flowValue(flow, north, size, shareX, shareZ) {
  const texels = flow.texels;
  const south = north + 4 * flow.width;
  let upper = texels[north] + (texels[north + 4] - texels[north]) * shareX;
  let lower = texels[south] + (texels[south + 4] - texels[south]) * shareX;
  if (size > 1) {
    upper += 256 * (texels[north + 1] + (texels[north + 5] - texels[north + 1]) * shareX);
    lower += 256 * (texels[south + 1] + (texels[south + 5] - texels[south + 1]) * shareX);
  }
  return upper + (lower - upper) * shareZ;
}

/**
 * The still level and the current in a page of the flow map. `seaLevel` has the tide.
 * @param {Flow} flow
 * @param {number} north
 * @param {number} shareX
 * @param {number} shareZ
 * @param {number} seaLevel
 * @param {number} depth
 * @returns {Inland}
 */
export function restingInlandAt(flow, north, shareX, shareZ, seaLevel, depth) {
  const presence = flowValue(flow, north + 2 * flowLayerBytes, 1, shareX, shareZ) / 255;
  const reach = flowValue(flow, north + 2 * flowLayerBytes + 1, 1, shareX, shareZ) / 255;
  const currentX = (flowValue(flow, north + flowLayerBytes, 2, shareX, shareZ) - 32768) / 1024;
  const currentZ = (flowValue(flow, north + flowLayerBytes + 2, 2, shareX, shareZ) - 32768) / 1024;
  const start = flowCode(flow.texels, north, 3);
  const east = flowCode(flow.texels, north + 4, 3) - start;
  const down = flowCode(flow.texels, north + 4 * flow.width, 3) - start;
  const twist = flowCode(flow.texels, north + 4 * flow.width + 4, 3) - start - east - down;
  const perCellX = east + twist * shareZ;
  const perCellZ = down + twist * shareX;
  const level = flow.lowestLevel + flow.levelStep * (start + east * shareX + perCellZ * shareZ);

  // The tide floods the river from its mouth, and slows it as it deepens. Below the solved level, it draws it down.
  // A hollow in the surface, such as that before a jump, fills twice as fast as the tide rises.
  const above = level - flow.solvedSeaLevel;
  const tide = seaLevel - flow.solvedSeaLevel;
  const drawdown = Math.min(tide, 0) * Math.min(Math.max(1 - above, 0), 1);
  const rise = reach * Math.max(Math.min(tide - above, 2 * tide), drawdown);
  const excess = level + rise - seaLevel;
  const tilt = ((presence * flow.levelStep) / flow.cell) * (tide > Math.abs(above) ? 1 - reach : 1);
  const speed = (presence * (depth + 0.05)) / (depth + 0.05 + Math.max(rise, 0));
  const inland = new Inland();
  inland.lift = presence * excess;
  inland.slopeX = perCellX * tilt;
  inland.slopeZ = perCellZ * tilt;
  inland.velocityX = currentX * speed;
  inland.velocityY = speed * (currentX * inland.slopeX + currentZ * inland.slopeZ);
  inland.velocityZ = currentZ * speed;
  inland.ownShare = presence * (1 - reach * smoothly(0.6, 0.05, excess));
  return inland;
}

/** The wind's waves on a lake. */
export class LakeWaves {
  /** Wave m has m² periods in flowLoopSeconds. Those from just below this count. */
  peak = 0;
  direction = 0;
  gain = 0;
}

/**
 * @param {Inland} inland
 * @param {LakeWaves} waves
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {void}
 */
export function addLakeWaves(inland, waves, placeX, placeZ, time, halfWidth, depth) {
  const windX = Math.cos(waves.direction);
  const windZ = Math.sin(waves.direction);
  const loops = time / flowLoopSeconds;
  const clock = loops - Math.floor(loops);
  for (let i = 0; i < 8; i++) {
    const m = Math.floor(waves.peak) + i - 1;
    const frequency = (2 * pi * m * m) / flowLoopSeconds;
    const k = (frequency * frequency) / earthGravity;
    const chance = ((13 * m) % 21) / 21;
    const aside = 1.5 * chance - 0.75;
    const scale = k / Math.sqrt(1 + aside * aside);
    const waveVectorX = (windX - aside * windZ) * scale;
    const waveVectorZ = (windZ + aside * windX) * scale;
    const window = smoothly(-1.5, 0, m - waves.peak) * smoothly(6, 2, m - waves.peak);
    const amplitude = ((waves.gain * 0.0163 * Math.sqrt(m)) / k) * window * feltShare(k, halfWidth);
    const theta = waveVectorX * placeX + waveVectorZ * placeZ + 2 * pi * (5 * chance - m * m * clock);
    const cosine = amplitude * Math.cos(theta);
    inland.lift += amplitude * Math.sin(theta);
    inland.slopeX += waveVectorX * cosine;
    inland.slopeZ += waveVectorZ * cosine;
    inland.velocityY -= frequency * cosine * Math.exp(-k * depth);
  }
}

/**
 * What lakes and rivers do at a place in `page`, for a body of `halfWidth` at `depth`. A body of endless width feels
 * none of a lake's waves.
 * @param {Flow} flow
 * @param {number} page
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} seaLevel
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {Inland}
 */
export function inlandInPage(flow, page, placeX, placeZ, seaLevel, time, halfWidth, depth) {
  const localX = placeX - flow.lowX;
  const localZ = placeZ - flow.lowZ;
  const nodeX = (localX / flow.cell) % flowPageCells;
  const nodeZ = (localZ / flow.cell) % flowPageCells;
  const shareX = nodeX - Math.floor(nodeX);
  const shareZ = nodeZ - Math.floor(nodeZ);
  const north = page + 4 * (Math.trunc(nodeZ) * flow.width + Math.trunc(nodeX));
  const kinds = north + 2 * flowLayerBytes;
  const depthCode = Math.max(flowValue(flow, kinds + 3, 1, shareX, shareZ) - 128, 0) / 128;
  const waterDepth = (0.6 * depthCode) / (1 - depthCode);
  const inland = restingInlandAt(flow, north, shareX, shareZ, seaLevel, waterDepth);

  const belowCalm = flowValue(flow, kinds + 2, 1, shareX, shareZ) / 9;
  if (belowCalm > 0 && halfWidth < endless) {
    const waves = new LakeWaves();
    waves.peak = calmLakePeak - belowCalm;
    waves.direction = (flow.texels[north + 5 * flowLayerBytes + 3] * pi) / 128;
    const shoaled = Math.min((waterDepth * Math.pow(waves.peak, 3)) / 2000, 1);
    waves.gain = (flowValue(flow, kinds, 1, shareX, shareZ) / 255) * Math.min(belowCalm / 4, 1) * shoaled;
    if (waves.gain > 0) {
      addLakeWaves(inland, waves, localX, localZ, time, halfWidth, depth);
    }
  }
  return inland;
}
