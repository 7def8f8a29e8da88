// Generated from Undine's core/runtime/undine/portable/felt_waves.hpp. Do not edit.
// The sea's waves as a body feels them: each is averaged over the body's footprint and over its depth.
//
// Over a rectangle, the mean of a wave is a product of two sincs, and the best-fitting slope is their derivative. With
// the acceleration averaged over the draught, that gives the Froude-Krylov force on a box (Faltinsen, "Sea Loads on
// Ships and Offshore Structures", 1990, chapter 3). Motion decays with depth as in linear theory over a level bed.
import { feltShare } from './filters.js';
import { SurfWave, ringTaper, surfHarmonic, surfHarmonicChange } from './motion.js';
import { Motion, addRipple } from './ripple.js';
import { ShoreValues, findShoreCell, firstBandLayer, readShoreBand } from './shore.js';
import { Vec2, endless } from './vec.js';
import { WaveShape } from './wave-table.js';
import { Zoning } from './zone-map.js';
import { ZonedSurf, findZonedSurf, readZonedBand } from './zoned-shore.js';
import { actionGain, findZoning, zonedSeaWeight } from './zones.js';

/** The upright box that a body fills. With no size, it is a point. */
export class Footprint {
  centerX = 0;
  centerY = 0;
  centerZ = 0;
  /** A unit vector. */
  alongX = 0;
  alongZ = 1;
  halfAlong = 0;
  halfAcross = 0;
  halfHeight = 0;
  /** The depth of its bottom when it floats at rest. */
  draught = 0;

  /** @type {(other: Footprint) => this} */
  assign(other) {
    this.centerX = other.centerX;
    this.centerY = other.centerY;
    this.centerZ = other.centerZ;
    this.alongX = other.alongX;
    this.alongZ = other.alongZ;
    this.halfAlong = other.halfAlong;
    this.halfAcross = other.halfAcross;
    this.halfHeight = other.halfHeight;
    this.draught = other.draught;
    return this;
  }
}

/** Depths below the water at rest. */
export class WetSpan {
  top = 0;
  bottom = 0;
  bed = endless;

  /** @type {(other: WetSpan) => this} */
  assign(other) {
    this.top = other.top;
    this.bottom = other.bottom;
    this.bed = other.bed;
    return this;
  }
}

/** How a wave's motion decays over a WetSpan, as shares of that at the surface. */
export class Decay {
  topSideways = 1;
  topUpward = 1;
  meanSideways = 1;
  meanUpward = 1;
  bottomPressure = 1;
}

/**
 * One wave after the averaging, as a plane wave about FeltSpectrum::anchor. Its amplitudes are grouped by what
 * scales them, so that GDScript sums three at once.
 */
export class FeltWave {
  waveVectorX = 0;
  waveVectorZ = 0;
  frequency = 0;
  phase = 0;
  sharpness = 1;
  mean = 0.5;
  /** The surface's height; the lift of the water at the body's top; its upward acceleration. */
  byCrestX = 0;
  byCrestY = 0;
  byCrestZ = 0;
  /** The slope in x; the upward velocity; the slope in z. */
  byFaceX = 0;
  byFaceY = 0;
  byFaceZ = 0;
  /** The sideways offset at the body's top, by the cosine. Its y is 0. */
  carriedX = 0;
  carriedY = 0;
  carriedZ = 0;
  /** The sideways velocity, by the sine. Its y is 0. */
  surgeX = 0;
  surgeY = 0;
  surgeZ = 0;
  /** The derivatives of the offset in xx, xz and zz, by the sine. */
  squeezingX = 0;
  squeezingY = 0;
  squeezingZ = 0;
}

/** All that does not change with time, for one place and one footprint. */
export class FeltSpectrum {
  waves = Array.from({ length: 256 }, () => new FeltWave());
  count = 0;
  /** The first of those that make surf. They run up to `count`. */
  firstBanded = 0;
  anchorX = 0;
  anchorZ = 0;
  /** It would be the same at any anchor. */
  isUniform = false;
  hasRipples = false;
  setup = 0;
  /** To breaking. */
  nearness = 0;
  /** At the anchor. */
  zoning = new Zoning();
  /** The slow current that waves make along their way (Stokes 1847). */
  driftX = 0;
  driftZ = 0;
}

/** The sums over the waves, for one rest position. */
export class FeltWaves {
  /** Of the water at the body's top. */
  offsetX = 0;
  offsetY = 0;
  offsetZ = 0;
  /** The derivatives of `offset` by the rest position, in xx, xz and zz. */
  squeezeX = 0;
  squeezeY = 0;
  squeezeZ = 0;
  /** Of the surface. */
  height = 0;
  /** By the rest position. */
  slopeX = 0;
  slopeZ = 0;
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;
  accelerationX = 0;
  accelerationY = 0;
  accelerationZ = 0;

  /** @type {(other: FeltWaves) => this} */
  assign(other) {
    this.offsetX = other.offsetX;
    this.offsetY = other.offsetY;
    this.offsetZ = other.offsetZ;
    this.squeezeX = other.squeezeX;
    this.squeezeY = other.squeezeY;
    this.squeezeZ = other.squeezeZ;
    this.height = other.height;
    this.slopeX = other.slopeX;
    this.slopeZ = other.slopeZ;
    this.velocityX = other.velocityX;
    this.velocityY = other.velocityY;
    this.velocityZ = other.velocityZ;
    this.accelerationX = other.accelerationX;
    this.accelerationY = other.accelerationY;
    this.accelerationZ = other.accelerationZ;
    return this;
  }
}

/**
 * Ratios of cosh and sinh, as a wave from the surface and its image in the bed.
 * @param {Decay} decay
 * @param {number} k
 * @param {WetSpan} span
 * @returns {void}
 */
export function findDecay(decay, k, span) {
  // a wavenumber times a depth, past which the bed changes less than 0.1%
  const deepWater = 7;
  const atTop = Math.exp(-k * span.top);
  const thickness = k * (span.bottom - span.top) + 1e-7;
  const atBottom = atTop * Math.exp(-thickness);
  const mean = (atTop - atBottom) / thickness;
  const image = k * span.bed < deepWater ? Math.exp(-2 * k * span.bed) : 0;
  const topImage = image > 0 ? image / atTop : 0;
  const bottomImage = image > 0 ? image / atBottom : 0;
  const meanImage = (bottomImage - topImage) / thickness;
  decay.topSideways = (atTop + topImage) / (1 + image);
  decay.topUpward = (atTop - topImage) / (1 - image);
  decay.meanSideways = (mean + meanImage) / (1 + image);
  decay.meanUpward = (mean - meanImage) / (1 - image);
  decay.bottomPressure = (atBottom + bottomImage) / (1 + image);
}

/**
 * Sets the amplitudes. `sway` is the direction and the amplitude of the wave's sideways motion.
 * @param {FeltWave} felt
 * @param {number} amplitude
 * @param {number} swayX
 * @param {number} swayZ
 * @param {Footprint} footprint
 * @param {Decay} decay
 * @returns {void}
 */
export function averageWave(felt, amplitude, swayX, swayZ, footprint, decay) {
  const alongX = footprint.alongX;
  const alongZ = footprint.alongZ;
  const acrossX = alongZ;
  const acrossZ = -alongX;
  const waveVectorX = felt.waveVectorX;
  const waveVectorZ = felt.waveVectorZ;
  const kAlong = waveVectorX * alongX + waveVectorZ * alongZ;
  const kAcross = waveVectorX * acrossX + waveVectorZ * acrossZ;
  // which keeps the sincs from 0 / 0
  const u = Math.abs(kAlong * footprint.halfAlong) + 0.001;
  const v = Math.abs(kAcross * footprint.halfAcross) + 0.001;
  const sincU = Math.sin(u) / u;
  const sincV = Math.sin(v) / v;
  const tilt = 3 * amplitude * decay.bottomPressure;
  const slopeAlong = (tilt * kAlong * sincV * (sincU - Math.cos(u))) / (u * u);
  const slopeAcross = (tilt * kAcross * sincU * (sincV - Math.cos(v))) / (v * v);
  const mean = sincU * sincV;
  const height = amplitude * mean;
  const heave = -felt.frequency * height * decay.meanUpward;
  const surge = felt.frequency * mean * decay.meanSideways;
  const reach = mean * decay.topSideways;
  const carriedX = swayX * reach;
  const carriedZ = swayZ * reach;
  felt.byCrestX = height;
  felt.byCrestY = height * decay.topUpward;
  felt.byCrestZ = felt.frequency * heave;
  felt.byFaceX = alongX * slopeAlong + acrossX * slopeAcross;
  felt.byFaceY = heave;
  felt.byFaceZ = alongZ * slopeAlong + acrossZ * slopeAcross;
  felt.carriedX = carriedX;
  felt.carriedY = 0;
  felt.carriedZ = carriedZ;
  felt.surgeX = swayX * surge;
  felt.surgeY = 0;
  felt.surgeZ = swayZ * surge;
  felt.squeezingX = -carriedX * waveVectorX;
  felt.squeezingY = -0.5 * (carriedX * waveVectorZ + carriedZ * waveVectorX);
  felt.squeezingZ = -carriedZ * waveVectorZ;
}

/**
 * Sets the wave vector and the phase at `anchor`, and returns the direction of its sideways motion, which rings
 * taper.
 * @param {FeltWave} felt
 * @param {import('./wave-table.js').Wave} wave
 * @param {import('./shore.js').ShoreValues} band
 * @param {number} anchorX
 * @param {number} anchorZ
 * @returns {import('./vec.js').Vec2}
 */
export function linearise(felt, wave, band, anchorX, anchorZ) {
  let headingX = wave.headingX;
  let headingZ = wave.headingZ;
  let travelled = headingX * anchorX + headingZ * anchorZ;
  let taper = 1;
  if (wave.shape === WaveShape.Circular) {
    const armX = anchorX - headingX;
    const armZ = anchorZ - headingZ;
    travelled = Math.max(Math.sqrt(armX * armX + armZ * armZ), 1e-12);
    const factor1 = 1 / travelled;
    headingX = armX * factor1;
    headingZ = armZ * factor1;
    taper = ringTaper(wave.wavenumber * travelled);
  }
  felt.waveVectorX = headingX * wave.wavenumber + band.secondSlopeX;
  felt.waveVectorZ = headingZ * wave.wavenumber + band.secondSlopeZ;
  felt.frequency = wave.frequency;
  felt.phase = wave.wavenumber * travelled + wave.phase + band.second;
  felt.sharpness = wave.sharpness;
  felt.mean = wave.mean;
  const result1 = new Vec2();
  result1.x = headingX * taper;
  result1.z = headingZ * taper;
  return result1;
}

/**
 * Adds the waves that are in the shore's bands, or those that are not. Sea 0 is the forecast's, and the held ones
 * follow.
 * @param {FeltSpectrum} spectrum
 * @param {import('./wave-table.js').Water} water
 * @param {import('./shore.js').ShoreCell} cell
 * @param {Footprint} footprint
 * @param {WetSpan} span
 * @param {import('./zoned-shore.js').ZonedSurf} surf
 * @param {number} sea
 * @param {boolean} wantsBands
 * @returns {void}
 */
export function addFeltWaves(spectrum, water, cell, footprint, span, surf, sea, wantsBands) {
  // metres
  const leastFelt = 0.0003;
  const zoning = spectrum.zoning;
  const weight = zonedSeaWeight(zoning, sea);
  if (weight === 0) {
    return;
  }
  const first = sea === 0 ? 0 : water.zones.held[sea - 1].first;
  const end = sea === 0 ? water.waveCount : water.zones.held[sea - 1].end;
  const narrowest = Math.min(footprint.halfAlong, footprint.halfAcross);
  const isBody = narrowest > 0;
  const band = new ShoreValues();
  const decay = new Decay();
  let layer = -1;
  for (let i = first; i < end; i++) {
    const wave = water.waves[i];
    if (wave.shoreLayer >= firstBandLayer !== wantsBands || wave.shape === WaveShape.Ripple) {
      continue;
    }
    if (wave.shoreLayer !== layer) {
      layer = wave.shoreLayer;
      readZonedBand(band, water.shore, cell, water.zones, sea, layer);
    }
    const felt = spectrum.waves[spectrum.count];
    const found1 = linearise(felt, wave, band, spectrum.anchorX, spectrum.anchorZ);
    const headingX = found1.x;
    const headingZ = found1.z;
    let amplitude = band.first * wave.amplitude;
    let swayGain = surf.swayGain;
    if (zoning.isInZone) {
      const steepened = actionGain(
        zoning.currentX * headingX + zoning.currentZ * headingZ,
        wave.wavenumber,
        wave.frequency,
      );
      amplitude *= weight * zoning.gains[wave.group] * surf.heightGain * steepened;
      swayGain *= Math.min(weight * weight, zoning.sways[wave.group]);
    }
    findDecay(decay, Math.sqrt(felt.waveVectorX * felt.waveVectorX + felt.waveVectorZ * felt.waveVectorZ), span);
    const factor1 = wave.sway * swayGain;
    averageWave(felt, amplitude, headingX * factor1, headingZ * factor1, footprint, decay);
    const drifting = amplitude * decay.meanSideways;
    if (wave.shape === WaveShape.Directional) {
      const factor2 = 0.5 * wave.frequency * wave.wavenumber * drifting * drifting;
      spectrum.driftX += headingX * factor2;
      spectrum.driftZ += headingZ * factor2;
    } else {
      spectrum.isUniform = false;
    }
    const size =
      Math.abs(felt.byCrestX) +
      Math.sqrt(felt.carriedX * felt.carriedX + felt.carriedY * felt.carriedY + felt.carriedZ * felt.carriedZ) +
      Math.sqrt(felt.byFaceX * felt.byFaceX + felt.byFaceZ * felt.byFaceZ) * narrowest;
    if (!isBody || size > leastFelt) {
      spectrum.count += 1;
    }
  }
}

/**
 * @param {FeltSpectrum} spectrum
 * @param {import('./wave-table.js').Water} water
 * @param {Footprint} footprint
 * @param {WetSpan} span
 * @param {number} anchorX
 * @param {number} anchorZ
 * @returns {void}
 */
export function findFeltSpectrum(spectrum, water, footprint, span, anchorX, anchorZ) {
  const cell = findShoreCell(water.shore, anchorX, anchorZ);
  spectrum.anchorX = anchorX;
  spectrum.anchorZ = anchorZ;
  findZoning(spectrum.zoning, water.zones, anchorX, anchorZ, water.seaLevel, water.rise);
  spectrum.isUniform = cell.corner < 0 && !spectrum.zoning.isInZone;
  const surf = new ZonedSurf();
  if (cell.corner >= 0) {
    findZonedSurf(surf, water.shore, cell, water.zones, spectrum.zoning);
  }
  spectrum.setup = surf.setup;
  spectrum.nearness = surf.nearness;
  spectrum.count = 0;
  spectrum.driftX = 0;
  spectrum.driftZ = 0;
  for (let sea = 0; sea < water.zones.heldCount + 1; sea++) {
    addFeltWaves(spectrum, water, cell, footprint, span, surf, sea, false);
  }
  spectrum.firstBanded = spectrum.count;
  for (let sea = 0; sea < water.zones.heldCount + 1; sea++) {
    addFeltWaves(spectrum, water, cell, footprint, span, surf, sea, true);
  }
  spectrum.hasRipples = false;
  for (let i = 0; i < water.waveCount; i++) {
    spectrum.hasRipples = spectrum.hasRipples || water.waves[i].shape === WaveShape.Ripple;
  }
}

/**
 * @param {FeltWaves} sum
 * @param {import('./motion.js').SurfWave} surf
 * @param {number} nearness
 * @returns {void}
 */
export function addFeltSurf(sum, surf, nearness) {
  const found1 = surfHarmonicChange(surf, nearness, 0, 0);
  const changeX = found1.x;
  const changeY = found1.y;
  const changeZ = found1.z;
  const harmonic = surfHarmonic(surf.sine, surf.cosine, nearness);
  sum.height += harmonic;
  sum.offsetY += harmonic;
  sum.slopeX += changeX;
  sum.slopeZ += changeZ;
  sum.velocityY += changeY;
}

/**
 * This loop is most of the cost of a floating body.
 * @param {FeltSpectrum} spectrum
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {FeltWaves}
 */
export function sumFeltWaves(spectrum, restX, restZ, time) {
  const leastNearness = 0.001;
  const armX = restX - spectrum.anchorX;
  const armZ = restZ - spectrum.anchorZ;
  const firstSurf = spectrum.nearness > leastNearness ? spectrum.firstBanded : spectrum.count;
  let crestsX = 0;
  let crestsY = 0;
  let crestsZ = 0;
  let facesX = 0;
  let facesY = 0;
  let facesZ = 0;
  let offsetX = 0;
  let offsetY = 0;
  let offsetZ = 0;
  let surgeX = 0;
  let surgeY = 0;
  let surgeZ = 0;
  let pullX = 0;
  let pullY = 0;
  let pullZ = 0;
  let squeezeX = 0;
  let squeezeY = 0;
  let squeezeZ = 0;
  let surfSine = 0;
  let surfCosine = 0;
  let sineChangeX = 0;
  let sineChangeY = 0;
  let sineChangeZ = 0;
  let cosineChangeX = 0;
  let cosineChangeY = 0;
  let cosineChangeZ = 0;
  const waves = spectrum.waves;
  for (let i = 0; i < spectrum.count; i++) {
    const wave = waves[i];
    const frequency = wave.frequency;
    const theta = wave.waveVectorX * armX + wave.waveVectorZ * armZ - frequency * time + wave.phase;
    const sine = Math.sin(theta);
    const cosine = Math.cos(theta);
    const ownSurgeX = wave.surgeX;
    const ownSurgeY = wave.surgeY;
    const ownSurgeZ = wave.surgeZ;
    offsetX += wave.carriedX * cosine;
    offsetY += wave.carriedY * cosine;
    offsetZ += wave.carriedZ * cosine;
    surgeX += ownSurgeX * sine;
    surgeY += ownSurgeY * sine;
    surgeZ += ownSurgeZ * sine;
    const factor1 = frequency * cosine;
    pullX += ownSurgeX * factor1;
    pullY += ownSurgeY * factor1;
    pullZ += ownSurgeZ * factor1;
    squeezeX += wave.squeezingX * sine;
    squeezeY += wave.squeezingY * sine;
    squeezeZ += wave.squeezingZ * sine;
    if (wave.sharpness === 1) {
      crestsX += wave.byCrestX * sine;
      crestsY += wave.byCrestY * sine;
      crestsZ += wave.byCrestZ * sine;
      facesX += wave.byFaceX * cosine;
      facesY += wave.byFaceY * cosine;
      facesZ += wave.byFaceZ * cosine;
    } else {
      const sharpness = wave.sharpness;
      const power = Math.pow((1 + sine) / 2, sharpness - 1);
      const shape = power * (1 + sine) - 2 * wave.mean;
      crestsX += wave.byCrestX * shape;
      crestsY += wave.byCrestY * shape;
      crestsZ += wave.byCrestZ * (sharpness * power * (sharpness * sine - sharpness + 1));
      const factor2 = sharpness * power * cosine;
      facesX += wave.byFaceX * factor2;
      facesY += wave.byFaceY * factor2;
      facesZ += wave.byFaceZ * factor2;
    }
    if (i >= firstSurf) {
      const lift = wave.byCrestY;
      const byThetaX = wave.waveVectorX;
      const byThetaY = -frequency;
      const byThetaZ = wave.waveVectorZ;
      surfSine += lift * sine;
      surfCosine += lift * cosine;
      const factor3 = lift * cosine;
      sineChangeX += byThetaX * factor3;
      sineChangeY += byThetaY * factor3;
      sineChangeZ += byThetaZ * factor3;
      const factor4 = -lift * sine;
      cosineChangeX += byThetaX * factor4;
      cosineChangeY += byThetaY * factor4;
      cosineChangeZ += byThetaZ * factor4;
    }
  }
  const sum = new FeltWaves();
  sum.offsetX = offsetX;
  sum.offsetY = offsetY + (spectrum.setup + crestsY);
  sum.offsetZ = offsetZ;
  sum.squeezeX = squeezeX;
  sum.squeezeY = squeezeY;
  sum.squeezeZ = squeezeZ;
  sum.height = spectrum.setup + crestsX;
  sum.slopeX = facesX;
  sum.slopeZ = facesZ;
  sum.velocityX = surgeX;
  sum.velocityY = surgeY + facesY;
  sum.velocityZ = surgeZ;
  sum.accelerationX = 0 - pullX;
  sum.accelerationY = crestsZ - pullY;
  sum.accelerationZ = 0 - pullZ;
  if (firstSurf < spectrum.count) {
    const surf = new SurfWave();
    surf.sine = surfSine;
    surf.cosine = surfCosine;
    surf.sineChangeX = sineChangeX;
    surf.sineChangeY = sineChangeY;
    surf.sineChangeZ = sineChangeZ;
    surf.cosineChangeX = cosineChangeX;
    surf.cosineChangeY = cosineChangeY;
    surf.cosineChangeZ = cosineChangeZ;
    addFeltSurf(sum, surf, spectrum.nearness);
  }
  return sum;
}

/**
 * @param {FeltWaves} sum
 * @param {import('./wave-table.js').Water} water
 * @param {number} halfWidth
 * @param {WetSpan} span
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {void}
 */
export function addFeltRipples(sum, water, halfWidth, span, restX, restZ, time) {
  const cell = findShoreCell(water.shore, restX, restZ);
  const band = new ShoreValues();
  const rings = new Motion();
  let layer = -1;
  for (let i = 0; i < water.waveCount; i++) {
    const wave = water.waves[i];
    if (wave.shape !== WaveShape.Ripple) {
      continue;
    }
    if (wave.shoreLayer !== layer) {
      layer = wave.shoreLayer;
      readShoreBand(band, water.shore, cell, layer);
    }
    const before = rings.offsetY;
    addRipple(
      rings,
      wave,
      band.first * feltShare(wave.wavenumber, halfWidth),
      0,
      0,
      restX,
      restZ,
      time,
      (span.top + span.bottom) / 2,
    );
    sum.offsetY += (rings.offsetY - before) * Math.exp(-wave.wavenumber * span.top);
  }
  sum.height += rings.offsetY;
  sum.slopeX += rings.tangentXY;
  sum.slopeZ += rings.tangentZY;
  sum.velocityY += rings.velocityY;
}
