// Generated from Undine's core/runtime/undine/portable/frame.hpp. Do not edit.
// Turns the water into the floats that the shaders read. Time and distance are folded into each phase here, in double
// precision, so that no float holds a large value. Each function writes texels of four floats, from `first` on.
import { plungeRadius, pointNumber, sheetPoint } from './bounds.js';
import { flowLoopSeconds } from './flow.js';
import {
  BOUNDARY,
  BOUNDARY_KIND,
  BOUNDARY_POINT,
  FALL_POINT,
  FRAME,
  HEADER,
  SHADING,
  SHAPE,
  WAKE,
  ZONE,
} from '../layout.js';
import { rippleAmplitude, rippleGrowth, rippleSeconds } from './ripple.js';
import { Vec3, pi } from './vec.js';
import { WaveShape, maxWaves } from './wave-table.js';

export const floatsPerWave = 12;

/**
 * Plain waves are directional and unsharpened. Shaders sum those at the head of the table in a faster loop.
 * @param {import('./wave-table.js').Wave} wave
 * @returns {boolean}
 */
export function isPlain(wave) {
  return wave.shape === WaveShape.Directional && wave.sharpness === 1;
}

/**
 * The texels of the bounds, with their head.
 * @param {import('./bounds.js').WaterBounds} bounds
 * @returns {number}
 */
export function boundsTexelCount(bounds) {
  const head = FRAME.boundsHead;
  if (bounds.kind === BOUNDARY_KIND.outline) {
    return head + Math.trunc((bounds.count + 1) / 2);
  }
  if (bounds.kind === BOUNDARY_KIND.stream) {
    return head + 2 * bounds.count;
  }
  return bounds.kind === BOUNDARY_KIND.fall ? head + 3 + bounds.count : head;
}

/**
 * Rounds up to whole rows of the wave table.
 * @param {number} texels
 * @returns {number}
 */
export function wholeRowTexels(texels) {
  const perRow = FRAME.texelsPerWave;
  return Math.trunc((texels + perRow - 1) / perRow) * perRow;
}

/**
 * The texels of the zones, without the waves of their held seas.
 * @param {import('./zones.js').Zones} zones
 * @returns {number}
 */
export function zoneHeadTexels(zones) {
  const seas = ZONE.seaTexels * (zones.heldCount + 1);
  return wholeRowTexels(ZONE.headTexels + seas + ZONE.texels * zones.circleCount);
}

/**
 * The texels of the bounds and the zones.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function texelsAfterWakes(water) {
  const zones = water.zones;
  if (!zones.isPresent) {
    return boundsTexelCount(water.bounds);
  }
  let heldWaves = 0;
  for (let slot = 0; slot < zones.heldCount; slot++) {
    heldWaves += zones.held[slot].end - zones.held[slot].first;
  }
  const heldTexels = FRAME.texelsPerWave * heldWaves;
  return wholeRowTexels(boundsTexelCount(water.bounds)) + zoneHeadTexels(zones) + heldTexels;
}

/**
 * The rows of the shaders' table that the bounds and the zones leave for waves and wakes.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function waveRoom(water) {
  const texels = texelsAfterWakes(water);
  const perRow = FRAME.texelsPerWave;
  return texels === FRAME.boundsHead ? maxWaves : maxWaves - Math.trunc(wholeRowTexels(texels) / perRow);
}

/**
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function drawnWaveCount(water) {
  const room = waveRoom(water);
  return water.waveCount < room ? water.waveCount : room;
}

/**
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function drawnWakeCount(water) {
  const left = waveRoom(water) - drawnWaveCount(water);
  const room = left < WAKE.mostPieces ? left : WAKE.mostPieces;
  return water.wakeCount < room ? water.wakeCount : room;
}

/**
 * Where the bounds start, after the waves and the wakes.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function boundsTexel(water) {
  return FRAME.texelsPerWave * (drawnWaveCount(water) + drawnWakeCount(water));
}

/**
 * Where the zones start, after the bounds.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function zoneHeadTexel(water) {
  return boundsTexel(water) + wholeRowTexels(boundsTexelCount(water.bounds));
}

/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {number}
 */
export function plainWavesEnd(water, first, end) {
  let index = first;
  while (index < end && isPlain(water.waves[index])) {
    index += 1;
  }
  return index;
}

/**
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function plainWaveCount(water) {
  return plainWavesEnd(water, 0, drawnWaveCount(water));
}

/** The fraction of a wave's shape in the shaders' table is its group, in these steps. */
export const waveGroupStep = 0.125;

/**
 * @param {Float32Array} frame
 * @param {number} texel
 * @param {number} x
 * @param {number} y
 * @param {number} z
 * @param {number} w
 * @returns {void}
 */
export function putTexel(frame, texel, x, y, z, w) {
  const at = 4 * texel;
  frame[at] = x;
  frame[at + 1] = y;
  frame[at + 2] = z;
  frame[at + 3] = w;
}

/**
 * From -pi to pi.
 * @param {number} angle
 * @returns {number}
 */
export function wrappedAngle(angle) {
  const left = angle % (2 * pi);
  return left - 2 * pi * Math.floor(left / (2 * pi) + 0.5);
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} armX
 * @param {number} armZ
 * @param {number} time
 * @returns {void}
 */
export function putRipple(frame, first, wave, armX, armZ, time) {
  const age = rippleSeconds(wave, time);
  const hasBegun = age > 1e-9;
  const seconds = hasBegun ? age : 1;
  const amplitude = hasBegun ? rippleAmplitude(wave, seconds) : 0;
  const growth = hasBegun ? rippleGrowth(wave, seconds) : 0;
  putTexel(frame, first, armX, armZ, wave.wavenumber, wrappedAngle(-wave.frequency * seconds));
  putTexel(frame, first + 1, 0, amplitude, wave.frequency, 0);
  putTexel(frame, first + 2, SHAPE.ripple, 1 / (wave.envelope.spread * seconds), growth, seconds);
}

/**
 * Shaders look up the shore and the zones once for a run of plain waves.
 * @param {import('./wave-table.js').Wave} wave
 * @param {import('./wave-table.js').Wave} first
 * @returns {boolean}
 */
export function isInRunOf(wave, first) {
  return wave.shoreLayer === first.shoreLayer && wave.group === first.group && isPlain(wave);
}

/**
 * Writes the waves from `first` to `end` into the rows of the shaders' table from `row` on.
 * @param {Float32Array} frame
 * @param {number} row
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putWaveRange(frame, row, water, first, end, originX, originZ, time) {
  let runEnd = 0;
  for (let i = first; i < end; i++) {
    const wave = water.waves[i];
    const texel = FRAME.texelsPerWave * (row + i - first);
    const isRing = wave.shape !== WaveShape.Directional;
    const headingX = isRing ? originX - wave.headingX : wave.headingX;
    const headingZ = isRing ? originZ - wave.headingZ : wave.headingZ;
    if (wave.shape === WaveShape.Ripple) {
      putRipple(frame, texel, wave, headingX, headingZ, time);
      continue;
    }
    if (runEnd <= i) {
      runEnd = i + 1;
      while (runEnd < end && isInRunOf(water.waves[runEnd], wave)) {
        runEnd += 1;
      }
    }
    const travelled = isRing
      ? Math.sqrt(headingX * headingX + headingZ * headingZ)
      : headingX * originX + headingZ * originZ;
    const phase = wrappedAngle(wave.wavenumber * travelled - wave.frequency * time + wave.phase);
    putTexel(frame, texel, headingX, headingZ, wave.wavenumber, phase);
    putTexel(frame, texel + 1, wave.amplitude, wave.sway, wave.frequency, wave.shoreLayer);
    const shape = (isRing ? 1 : 0) + wave.group * waveGroupStep;
    putTexel(frame, texel + 2, shape, wave.sharpness, wave.mean, row + runEnd - first);
  }
}

/**
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putWaves(frame, water, originX, originZ, time) {
  putWaveRange(frame, 0, water, 0, drawnWaveCount(water), originX, originZ, time);
}

/**
 * The wakes' pieces go after the waves, as far as there is room. Returns how many.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {number}
 */
export function putWakes(frame, first, water, originX, originZ, time) {
  const count = drawnWakeCount(water);
  for (let i = 0; i < count; i++) {
    const piece = water.wakes[i];
    const texel = first + FRAME.texelsPerWave * (water.waveCount + i);
    const factor1 = time - piece.time;
    const bowX = piece.bowX + piece.driftX * factor1 - originX;
    const bowZ = piece.bowZ + piece.driftZ * factor1 - originZ;
    putTexel(frame, texel, bowX, bowZ, piece.headingX, piece.headingZ);
    putTexel(frame, texel + 1, piece.speed, time - piece.time, piece.before, piece.after);
    putTexel(frame, texel + 2, piece.amplitude, piece.beam, piece.length, piece.foam);
  }
  return count;
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./bounds.js').WaterBounds} bounds
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putBoundsPoints(frame, first, bounds, originX, originZ) {
  const points = bounds.points;
  const count = bounds.kind === BOUNDARY_KIND.outline ? 2 * Math.trunc((bounds.count + 1) / 2) : bounds.count;
  for (let i = 0; i < count; i++) {
    const at = (i < bounds.count ? i : i - 1) * BOUNDARY_POINT.size;
    const placeX = points[at + BOUNDARY_POINT.x] - originX;
    const placeZ = points[at + BOUNDARY_POINT.z] - originZ;
    if (bounds.kind === BOUNDARY_KIND.outline) {
      frame[4 * first + 2 * i] = placeX;
      frame[4 * first + 2 * i + 1] = placeZ;
    } else {
      if (bounds.kind === BOUNDARY_KIND.stream) {
        putTexel(frame, first + 2 * i, placeX, points[at + BOUNDARY_POINT.y], placeZ, points[at + BOUNDARY_POINT.row]);
        putTexel(
          frame,
          first + 2 * i + 1,
          points[at + BOUNDARY_POINT.tangentX],
          points[at + BOUNDARY_POINT.tangentZ],
          points[at + BOUNDARY_POINT.white],
          points[at + BOUNDARY_POINT.cover],
        );
      } else {
        putTexel(frame, first + 3 + i, points[at], points[at + 1], points[at + 2], points[at + 3]);
      }
    }
  }
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./bounds.js').WaterBounds} fall
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putLip(frame, first, fall, originX, originZ) {
  const found1 = sheetPoint(fall, 0, 0, 0);
  const startX = found1.x;
  const startY = found1.y;
  const startZ = found1.z;
  const found2 = sheetPoint(fall, 1, 0, 0);
  const endX = found2.x;
  const endY = found2.y;
  const endZ = found2.z;
  const radius = plungeRadius(fall, pointNumber(fall, fall.count - 1, FALL_POINT.speed));
  putTexel(frame, first, startX - originX, startY, startZ - originZ, fall.numbers[BOUNDARY.headingX]);
  putTexel(frame, first + 1, endX - originX, endY, endZ - originZ, fall.numbers[BOUNDARY.headingZ]);
  putTexel(frame, first + 2, fall.numbers[BOUNDARY.discharge], radius, 0, 0);
}

/**
 * The bounds follow the wakes, as shaders/surface/bounds.glsl describes. Open water gets a head with no points.
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putBounds(frame, water, originX, originZ) {
  const bounds = water.bounds;
  const head = boundsTexel(water);
  const texels = boundsTexelCount(bounds);
  if (head + texels > FRAME.pixelWaves) {
    return;
  }
  const isOpen = texels === FRAME.boundsHead;
  const speed = isOpen ? 0 : bounds.numbers[BOUNDARY.speed];
  const neighbours = texelsAfterWakes(water);
  putTexel(frame, head, water.zones.isPresent ? zoneHeadTexel(water) : 0, bounds.count, bounds.depth, bounds.fade);
  putTexel(frame, head + 1, bounds.width, speed, neighbours, neighbours);
  if (isOpen) {
    return;
  }
  const lowX = bounds.lowX - originX;
  const lowZ = bounds.lowZ - originZ;
  const highX = bounds.highX - originX;
  const highZ = bounds.highZ - originZ;
  putTexel(frame, head + 2, lowX, lowZ, highX, highZ);
  putBoundsPoints(frame, head + FRAME.boundsHead, bounds, originX, originZ);
  if (bounds.kind === BOUNDARY_KIND.fall) {
    putLip(frame, head + FRAME.boundsHead, bounds, originX, originZ);
  }
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./shore.js').Shore} shore
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putShore(frame, first, shore, originX, originZ) {
  putTexel(frame, first, shore.lowX - originX, shore.lowZ - originZ, 1 / shore.cellX, 1 / shore.cellZ);
  const setupStep = shore.isPaged ? -shore.setupStep : shore.setupStep;
  putTexel(frame, first + 1, shore.columns, shore.rows, shore.phaseStep, setupStep);
}

/**
 * The clock of lakes and rivers, which loops.
 * @param {number} time
 * @returns {number}
 */
export function flowClock(time) {
  return time - flowLoopSeconds * Math.floor(time / flowLoopSeconds);
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putFlow(frame, first, water, originX, originZ, time) {
  const flow = water.flow;
  putTexel(frame, first, flow.lowX - originX, flow.lowZ - originZ, 1 / flow.cell, flowClock(time));
  putTexel(frame, first + 1, flow.columns, flow.rows, flow.lowestLevel - water.seaLevel, flow.levelStep);
  putTexel(
    frame,
    first + 2,
    flow.solvedSeaLevel - water.seaLevel,
    0,
    1 / Math.max(flow.width, 1),
    1 / Math.max(flow.height, 1),
  );
}

/**
 * The waves that pixels sum, from a package's part `shading`.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {Float64Array} shading
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putShading(frame, first, shading, originX, originZ, time) {
  for (let slot = 0; slot < SHADING.rows; slot++) {
    const row = slot * SHADING.size;
    const perMetreX = shading[row + SHADING.x];
    const perMetreZ = shading[row + SHADING.z];
    const turns =
      perMetreX * originX +
      perMetreZ * originZ +
      shading[row + SHADING.phase] -
      shading[row + SHADING.frequency] * time;
    putTexel(frame, first + slot, perMetreX, perMetreZ, turns - Math.floor(turns), shading[row + SHADING.amplitude]);
  }
}

/**
 * What sets the size of the mesh's finest cells, for a camera this far above sea level.
 * @param {number} above
 * @param {number} reach
 * @returns {number}
 */
export function meshClearance(above, reach) {
  return Math.max(Math.abs(above) - reach / 6, Math.min(0.25 + reach, 2));
}

/**
 * Fills a package's frame texture, all but the zones, the weather and the waves that pixels sum. `reach` is how far
 * the waves usually get from sea level. Returns the origin that the shaders' positions are then relative to.
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {Float64Array} header
 * @param {number} reach
 * @param {number} cameraX
 * @param {number} cameraY
 * @param {number} cameraZ
 * @param {number} time
 * @returns {import('./vec.js').Vec3}
 */
export function putFrame(frame, water, header, reach, cameraX, cameraY, cameraZ, time) {
  const originX = FRAME.originStep * Math.floor(cameraX / FRAME.originStep + 0.5);
  const originZ = FRAME.originStep * Math.floor(cameraZ / FRAME.originStep + 0.5);
  const eyeX = cameraX - originX;
  const eyeY = cameraY - water.seaLevel;
  const eyeZ = cameraZ - originZ;
  putWaves(frame, water, originX, originZ, time);
  const wakeCount = putWakes(frame, FRAME.waves, water, originX, originZ, time);
  putBounds(frame, water, originX, originZ);
  putShore(frame, FRAME.shoreFrame, water.shore, originX, originZ);
  putFlow(frame, FRAME.flowFrame, water, originX, originZ, time);
  putTexel(frame, FRAME.camera, eyeX, eyeY, eyeZ, meshClearance(eyeY, reach));
  putTexel(frame, FRAME.origin, originX, originZ, drawnWaveCount(water), plainWaveCount(water));

  const first = header[HEADER.firstRate] * time;
  const second = header[HEADER.secondRate] * time;
  putTexel(frame, FRAME.detailWeights, Math.cos(first), Math.sin(first), Math.cos(second), Math.sin(second));
  putTexel(frame, FRAME.clocks, 0, 0, wakeCount, flowClock(time));
  for (let i = 0; i < 6; i++) {
    const turns = header[HEADER.scrollRates + i] * time;
    frame[i + 4 * FRAME.detailScroll] = turns - Math.floor(turns);
  }
  const result1 = new Vec3();
  result1.x = originX;
  result1.y = water.seaLevel;
  result1.z = originZ;
  return result1;
}
