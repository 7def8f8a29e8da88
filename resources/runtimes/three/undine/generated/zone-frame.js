// Generated from Undine's core/runtime/undine/portable/zone_frame.hpp. Do not edit.
// Turns the zones into the floats that the shaders read. shaders/surface/zone_rows.glsl describes them.
import {
  drawnWaveCount,
  plainWaveCount,
  plainWavesEnd,
  putTexel,
  putWaveRange,
  zoneHeadTexel,
  zoneHeadTexels,
} from './frame.js';
import { ZONE, ZONES } from '../layout.js';
import { Vec2 } from './vec.js';
import { WaveShape } from './wave-table.js';
import { Zoning, zonePageAt } from './zone-map.js';
import { findZoning, zoneCircleReach, zoneTide, zonedSeaWeight } from './zones.js';

/**
 * The sums of the squares of the amplitudes and of the slopes of some waves.
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {import('./vec.js').Vec2}
 */
export function waveVariances(water, first, end) {
  let sumsX = 1e-8;
  let sumsZ = 1e-8;
  for (let i = first; i < end; i++) {
    const wave = water.waves[i];
    if (wave.shape !== WaveShape.Ripple) {
      const factor1 = wave.amplitude * wave.amplitude;
      sumsX += 1 * factor1;
      sumsZ += wave.wavenumber * wave.wavenumber * factor1;
    }
  }
  const result1 = new Vec2();
  result1.x = sumsX;
  result1.z = sumsZ;
  return result1;
}

/**
 * The same for how they squeeze the surface.
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {number}
 */
export function squeezeVariance(water, first, end) {
  let sum = 1e-8;
  for (let i = first; i < end; i++) {
    const wave = water.waves[i];
    const squeeze = wave.shape === WaveShape.Ripple ? 0 : wave.sway * wave.wavenumber;
    sum += squeeze * squeeze;
  }
  return sum;
}

/**
 * How each sea differs from the one that the look's uniforms describe, which is that at the camera.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Water} water
 * @param {number} cameraX
 * @param {number} cameraZ
 * @returns {void}
 */
export function putZonedSeaLooks(frame, first, water, cameraX, cameraZ) {
  const zones = water.zones;
  const zoning = new Zoning();
  findZoning(zoning, zones, cameraX, cameraZ, water.seaLevel, water.rise);
  const found1 = waveVariances(water, 0, water.waveCount);
  const forecastX = found1.x;
  const forecastZ = found1.z;
  const factor1 = zonedSeaWeight(zoning, 0);
  let seenX = forecastX * factor1;
  let seenZ = forecastZ * factor1;
  for (let slot = 0; slot < zones.heldCount; slot++) {
    const found2 = waveVariances(water, zones.held[slot].first, zones.held[slot].end);
    const factor2 = zoning.held[slot];
    seenX += found2.x * factor2;
    seenZ += found2.z * factor2;
  }
  putTexel(frame, first + 1, forecastX / seenX, forecastZ / seenZ, zones.forecastCover, 1);
  for (let slot = 0; slot < zones.heldCount; slot++) {
    const held = zones.held[slot];
    const found3 = waveVariances(water, held.first, held.end);
    const ownX = found3.x;
    const ownZ = found3.z;
    const cover = zones.map.numbers.length === 0 ? 0 : zones.map.numbers[ZONES.covers + held.state];
    const texel = first + ZONE.seaTexels * (slot + 1) + 1;
    const squeezes = squeezeVariance(water, 0, water.waveCount) / squeezeVariance(water, held.first, held.end);
    putTexel(frame, texel, ownX / seenX, ownZ / seenZ, cover, Math.sqrt(squeezes));
  }
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./zones.js').Zones} zones
 * @param {number} row
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putZoneCircle(frame, first, zones, row, originX, originZ) {
  const circles = zones.circles;
  const centerX = circles[row + ZONE.x] - originX;
  const centerZ = circles[row + ZONE.z] - originZ;
  const chosen = circles[row + ZONE.group] + ZONE.groups * (circles[row + ZONE.state] + 1);
  putTexel(frame, first, centerX, centerZ, circles[row + ZONE.radius], zoneCircleReach(zones, row));
  putTexel(
    frame,
    first + 1,
    circles[row + ZONE.feather],
    circles[row + ZONE.strength],
    circles[row + ZONE.waves],
    chosen,
  );
  putTexel(
    frame,
    first + 2,
    circles[row + ZONE.currentX],
    circles[row + ZONE.currentZ],
    circles[row + ZONE.swirl],
    circles[row + ZONE.core],
  );
  putTexel(
    frame,
    first + 3,
    Math.sqrt(circles[row + ZONE.red]),
    Math.sqrt(circles[row + ZONE.green]),
    Math.sqrt(circles[row + ZONE.blue]),
    circles[row + ZONE.colorShare],
  );
  putTexel(frame, first + 4, circles[row + ZONE.foam], circles[row + ZONE.clarity], 0, 0);
}

/**
 * @param {Float32Array} frame
 * @param {number} head
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putZoneMap(frame, head, water, originX, originZ) {
  const zones = water.zones;
  const numbers = zones.map.numbers;
  const circles = zones.circleCount;
  const held = zones.heldCount;
  const found1 = zoneTide(zones.map, water.seaLevel, water.rise);
  const tideX = found1.x;
  const tideZ = found1.z;
  if (numbers.length === 0) {
    putTexel(frame, head + 3, 0, 0, 0, 0);
  } else {
    putTexel(
      frame,
      head + 3,
      numbers[ZONES.groupShares],
      numbers[ZONES.groupShares + 1],
      numbers[ZONES.groupShares + 2],
      tideZ,
    );
  }
  if (numbers.length === 0 || zones.map.texels.length === 0) {
    putTexel(frame, head, circles, held, 0, 1);
    putTexel(frame, head + 1, 0, 0, 0, 0);
    putTexel(frame, head + 2, 1, 1, 0, 0);
    return;
  }
  const found2 = zonePageAt(zones.map, originX, originZ);
  const pageX = found2.x;
  const pageZ = found2.z;
  putTexel(frame, head, circles, held, 1 / numbers[ZONES.pageSide], zones.map.width);
  putTexel(frame, head + 1, pageX - Math.floor(pageX), pageZ - Math.floor(pageZ), Math.floor(pageX), Math.floor(pageZ));
  putTexel(frame, head + 2, numbers[ZONES.columns], numbers[ZONES.rows], numbers[ZONES.firstRow], tideX);
}

/**
 * Call it after putBounds, which leaves room for the zones. Water with weather must have its held seas.
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} cameraX
 * @param {number} cameraZ
 * @param {number} time
 * @returns {void}
 */
export function putZones(frame, water, originX, originZ, cameraX, cameraZ, time) {
  const zones = water.zones;
  if (!zones.isPresent) {
    return;
  }
  const head = zoneHeadTexel(water);
  const seas = head + ZONE.headTexels;
  const circles = seas + ZONE.seaTexels * (zones.heldCount + 1);
  putZoneMap(frame, head, water, originX, originZ);
  for (let i = 0; i < zones.circleCount; i++) {
    putZoneCircle(frame, circles + ZONE.texels * i, zones, i * ZONE.size, originX, originZ);
  }

  const drawn = drawnWaveCount(water);
  putTexel(frame, seas, 0, plainWaveCount(water), drawn, -1);
  putTexel(frame, seas + 1, 1, 1, 0, 1);
  let row = Math.trunc((zoneHeadTexel(water) + zoneHeadTexels(zones)) / 3);
  for (let slot = 0; slot < zones.heldCount; slot++) {
    const held = zones.held[slot];
    const plainEnd = row + plainWavesEnd(water, held.first, held.end) - held.first;
    const end = row + held.end - held.first;
    putTexel(frame, seas + ZONE.seaTexels * (slot + 1), row, plainEnd, end, held.field + held.nextShare);
    putWaveRange(frame, row, water, held.first, held.end, originX, originZ, time);
    row = end;
  }
  if (zones.heldCount > 0) {
    putZonedSeaLooks(frame, seas, water, cameraX, cameraZ);
  }
}
