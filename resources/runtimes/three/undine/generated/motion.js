// Generated from Undine's core/runtime/undine/portable/motion.hpp. Do not edit.
// The sea's surface, with its exact derivatives. shaders/surface/waves.glsl is the same for the GPU.
import { SHORE } from '../layout.js';
import { Motion, addRipple } from './ripple.js';
import { ShoreValues, findShoreCell, firstBandLayer, readShoreBand, readShoreLayer } from './shore.js';
import { Vec3, pi } from './vec.js';
import { WaveShape } from './wave-table.js';

/** How much a breaking crest sharpens and leans forward, as shares of its height. */
export const surfSkew = 0.22;
export const surfLean = 0.6;

/** The banded waves as one complex wave, which sets the shape of the surf. */
export class SurfWave {
  sine = 0;
  cosine = 0;
  /** The derivatives in x, time and z. */
  sineChangeX = 0;
  sineChangeY = 0;
  sineChangeZ = 0;
  cosineChangeX = 0;
  cosineChangeY = 0;
  cosineChangeZ = 0;
}

/**
 * A second harmonic that sharpens the crests and leans them forward. It only moves the water up and down, so it
 * cannot fold it. `nearness` is to breaking, from 0 to 1.
 * @param {number} sine
 * @param {number} cosine
 * @param {number} nearness
 * @returns {number}
 */
export function surfHarmonic(sine, cosine, nearness) {
  const rise = surfSkew * (sine * sine - cosine * cosine) - surfLean * nearness * sine * cosine;
  return (nearness * rise) / Math.sqrt(sine * sine + cosine * cosine + 1e-8);
}

/**
 * The derivatives of surfHarmonic in x, time and z.
 * @param {SurfWave} surf
 * @param {number} nearness
 * @param {number} nearnessSlopeX
 * @param {number} nearnessSlopeZ
 * @returns {import('./vec.js').Vec3}
 */
export function surfHarmonicChange(surf, nearness, nearnessSlopeX, nearnessSlopeZ) {
  const s = surf.sine;
  const c = surf.cosine;
  const perEnvelope = 1 / Math.sqrt(s * s + c * c + 1e-8);
  const skew = surfSkew * nearness;
  const lean = surfLean * nearness * nearness;
  const rise = surfHarmonic(s, c, nearness);
  const bySine = (2 * skew * s - lean * c - rise * s * perEnvelope) * perEnvelope;
  const byCosine = (-2 * skew * c - lean * s - rise * c * perEnvelope) * perEnvelope;
  const byNearness = (surfSkew * (s * s - c * c) - 2 * surfLean * nearness * s * c) * perEnvelope;
  const result1 = new Vec3();
  result1.x = surf.sineChangeX * bySine + surf.cosineChangeX * byCosine + nearnessSlopeX * byNearness;
  result1.y = surf.sineChangeY * bySine + surf.cosineChangeY * byCosine;
  result1.z = surf.sineChangeZ * bySine + surf.cosineChangeZ * byCosine + nearnessSlopeZ * byNearness;
  return result1;
}

/**
 * Full sideways motion would tear the centre of rings open. A quarter sine is the shortest taper that cannot fold.
 * @param {number} angle
 * @returns {number}
 */
export function ringTaper(angle) {
  return Math.sin(Math.min(angle, pi / 2));
}

/**
 * What the derivatives of the rings' sideways motion have beyond those of straight crests, in xx, xz and zz.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} headingX
 * @param {number} headingZ
 * @param {number} radius
 * @param {number} cosine
 * @returns {import('./vec.js').Vec3}
 */
export function ringSpread(wave, headingX, headingZ, radius, cosine) {
  const angle = wave.wavenumber * radius;
  const perRadius = (wave.sway * cosine * ringTaper(angle)) / radius;
  const outward = (angle < pi / 2 ? wave.sway * cosine * wave.wavenumber * Math.cos(angle) : 0) - perRadius;
  const result1 = new Vec3();
  result1.x = outward * headingX * headingX + perRadius;
  result1.y = outward * headingX * headingZ;
  result1.z = outward * headingZ * headingZ + perRadius;
  return result1;
}

/**
 * @param {import('./ripple.js').Motion} motion
 * @param {SurfWave} surf
 * @param {import('./wave-table.js').Wave} wave
 * @param {import('./shore.js').ShoreValues} band
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {void}
 */
export function addWave(motion, surf, wave, band, restX, restZ, time) {
  const k = wave.wavenumber;
  const frequency = wave.frequency;
  const amplitude = wave.amplitude;
  const isRing = wave.shape === WaveShape.Circular;
  let headingX = wave.headingX;
  let headingZ = wave.headingZ;
  let travelled = headingX * restX + headingZ * restZ;
  let sway = wave.sway;
  if (isRing) {
    const armX = restX - headingX;
    const armZ = restZ - headingZ;
    travelled = Math.max(Math.sqrt(armX * armX + armZ * armZ), 1e-12);
    const factor1 = 1 / travelled;
    headingX = armX * factor1;
    headingZ = armZ * factor1;
    sway *= ringTaper(k * travelled);
  }
  const theta = k * travelled - frequency * time + wave.phase + band.second;
  const sine = Math.sin(theta);
  const cosine = Math.cos(theta);
  let rise = amplitude * sine;
  let risePerTheta = amplitude * cosine;
  if (wave.sharpness !== 1) {
    const base = (1 + sine) / 2;
    const power = Math.pow(base, wave.sharpness - 1);
    rise = 2 * amplitude * (power * base - wave.mean);
    risePerTheta *= wave.sharpness * power;
  }

  const gain = band.first;
  const waveVectorX = headingX * k + band.secondSlopeX;
  const waveVectorZ = headingZ * k + band.secondSlopeZ;
  const factor2 = -sway * sine;
  const perThetaX = headingX * factor2;
  const perThetaY = gain * risePerTheta;
  const perThetaZ = headingZ * factor2;
  const factor3 = sway * cosine;
  motion.offsetX += headingX * factor3;
  motion.offsetY += gain * rise;
  motion.offsetZ += headingZ * factor3;
  motion.tangentXX += perThetaX * waveVectorX;
  motion.tangentXY += perThetaY * waveVectorX + rise * band.firstSlopeX;
  motion.tangentXZ += perThetaZ * waveVectorX;
  motion.tangentZX += perThetaX * waveVectorZ;
  motion.tangentZY += perThetaY * waveVectorZ + rise * band.firstSlopeZ;
  motion.tangentZZ += perThetaZ * waveVectorZ;
  motion.velocityX += perThetaX * -frequency;
  motion.velocityY += perThetaY * -frequency;
  motion.velocityZ += perThetaZ * -frequency;
  if (isRing) {
    const found1 = ringSpread(wave, headingX, headingZ, travelled, cosine);
    const spreadX = found1.x;
    const spreadY = found1.y;
    const spreadZ = found1.z;
    motion.tangentXX += spreadX;
    motion.tangentXZ += spreadY;
    motion.tangentZX += spreadY;
    motion.tangentZZ += spreadZ;
  }
  if (wave.shoreLayer < firstBandLayer) {
    return;
  }
  const size = gain * amplitude;
  const byGainX = band.firstSlopeX * amplitude;
  const byGainZ = band.firstSlopeZ * amplitude;
  const byThetaX = waveVectorX * size;
  const byThetaY = -frequency * size;
  const byThetaZ = waveVectorZ * size;
  surf.sine += size * sine;
  surf.cosine += size * cosine;
  surf.sineChangeX += byGainX * sine + byThetaX * cosine;
  surf.sineChangeY += byThetaY * cosine;
  surf.sineChangeZ += byGainZ * sine + byThetaZ * cosine;
  surf.cosineChangeX += byGainX * cosine - byThetaX * sine;
  surf.cosineChangeY += 0 - byThetaY * sine;
  surf.cosineChangeZ += byGainZ * cosine - byThetaZ * sine;
}

/**
 * Scales the sideways motion, and adds the surf's harmonic and the rise of the mean level on a beach.
 * @param {import('./ripple.js').Motion} motion
 * @param {SurfWave} surf
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @returns {void}
 */
export function addSurfShape(motion, surf, shore, cell) {
  const values = new ShoreValues();
  readShoreLayer(values, shore, cell, SHORE.gainLayer);
  const swayGainX = values.second;
  const swayGainY = 1;
  const swayGainZ = values.second;
  const sidewaysX = motion.offsetX;
  const sidewaysZ = motion.offsetZ;
  motion.offsetX = motion.offsetX * swayGainX;
  motion.offsetY = motion.offsetY * swayGainY;
  motion.offsetZ = motion.offsetZ * swayGainZ;
  motion.tangentXX = motion.tangentXX * swayGainX + sidewaysX * values.secondSlopeX;
  motion.tangentXY = motion.tangentXY * swayGainY;
  motion.tangentXZ = motion.tangentXZ * swayGainZ + sidewaysZ * values.secondSlopeX;
  motion.tangentZX = motion.tangentZX * swayGainX + sidewaysX * values.secondSlopeZ;
  motion.tangentZY = motion.tangentZY * swayGainY;
  motion.tangentZZ = motion.tangentZZ * swayGainZ + sidewaysZ * values.secondSlopeZ;
  motion.velocityX = motion.velocityX * swayGainX;
  motion.velocityY = motion.velocityY * swayGainY;
  motion.velocityZ = motion.velocityZ * swayGainZ;

  readShoreLayer(values, shore, cell, SHORE.surfLayer);
  const found1 = surfHarmonicChange(surf, values.second, values.secondSlopeX, values.secondSlopeZ);
  const changeX = found1.x;
  const changeY = found1.y;
  const changeZ = found1.z;
  motion.offsetY += surfHarmonic(surf.sine, surf.cosine, values.second) + values.first;
  motion.tangentXY += changeX + values.firstSlopeX;
  motion.tangentZY += changeZ + values.firstSlopeZ;
  motion.velocityY += changeY;
}

/**
 * The motion of the water whose rest position is `rest`. Here and in the rest of this folder, water with weather
 * must have been blended for the time.
 * @param {import('./wave-table.js').Water} water
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {import('./ripple.js').Motion}
 */
export function seaMotion(water, restX, restZ, time) {
  const cell = findShoreCell(water.shore, restX, restZ);
  const motion = new Motion();
  // the identity is added last, so that the shore does not scale it
  motion.tangentXX = 0;
  motion.tangentZZ = 0;
  const surf = new SurfWave();
  const band = new ShoreValues();
  let layer = -1;
  for (let i = 0; i < water.waveCount; i++) {
    const wave = water.waves[i];
    if (wave.shoreLayer !== layer) {
      layer = wave.shoreLayer;
      readShoreBand(band, water.shore, cell, layer);
    }
    if (wave.shape === WaveShape.Ripple) {
      addRipple(motion, wave, band.first, band.firstSlopeX, band.firstSlopeZ, restX, restZ, time, 0);
    } else {
      addWave(motion, surf, wave, band, restX, restZ, time);
    }
  }
  if (cell.corner >= 0) {
    addSurfShape(motion, surf, water.shore, cell);
  }
  motion.tangentXX += 1;
  motion.tangentZZ += 1;
  motion.velocityY += water.rise;
  return motion;
}
