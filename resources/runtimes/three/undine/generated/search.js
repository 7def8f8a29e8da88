// Generated from Undine's core/runtime/undine/portable/search.hpp. Do not edit.
// Finds the water that the waves have carried over a point. Every query runs this several times, so it has a wave sum
// of its own, which leaves out the slopes and the velocity.
import { SHORE } from '../layout.js';
import { ringSpread, ringTaper, surfHarmonic } from './motion.js';
import { rippleHeight } from './ripple.js';
import { ShoreValues, findShoreCell, firstBandLayer, readShoreBand, readShoreLayer } from './shore.js';
import { WaveShape } from './wave-table.js';

/** Metres, over which the derivatives hardly change. */
export const shortSearchStep = 0.01;

/** How the water that rests at a point is displaced. */
export class Displacement {
  restX = 0;
  restZ = 0;
  offsetX = 0;
  offsetY = 0;
  offsetZ = 0;
  /** The derivatives of the sideways offset by the rest position. */
  byXX = 0;
  byXZ = 0;
  byZX = 0;
  byZZ = 0;

  /** @type {(other: Displacement) => this} */
  assign(other) {
    this.restX = other.restX;
    this.restZ = other.restZ;
    this.offsetX = other.offsetX;
    this.offsetY = other.offsetY;
    this.offsetZ = other.offsetZ;
    this.byXX = other.byXX;
    this.byXZ = other.byXZ;
    this.byZX = other.byZX;
    this.byZZ = other.byZZ;
    return this;
  }
}

/**
 * @param {Displacement} moved
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @param {number} sine
 * @param {number} cosine
 * @returns {void}
 */
export function addSurfDisplacement(moved, shore, cell, sine, cosine) {
  const values = new ShoreValues();
  readShoreLayer(values, shore, cell, SHORE.gainLayer);
  const sidewaysX = moved.offsetX;
  const sidewaysZ = moved.offsetZ;
  moved.byXX = moved.byXX * values.second + sidewaysX * values.secondSlopeX;
  moved.byXZ = moved.byXZ * values.second + sidewaysZ * values.secondSlopeX;
  moved.byZX = moved.byZX * values.second + sidewaysX * values.secondSlopeZ;
  moved.byZZ = moved.byZZ * values.second + sidewaysZ * values.secondSlopeZ;
  moved.offsetX = sidewaysX * values.second;
  moved.offsetZ = sidewaysZ * values.second;
  readShoreLayer(values, shore, cell, SHORE.surfLayer);
  moved.offsetY += surfHarmonic(sine, cosine, values.second) + values.first;
}

/**
 * Without `wantsDerivatives` they are not summed, and must not be used.
 * @param {Displacement} moved
 * @param {import('./wave-table.js').Water} water
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @param {boolean} wantsDerivatives
 * @returns {void}
 */
export function displace(moved, water, restX, restZ, time, wantsDerivatives) {
  const cell = findShoreCell(water.shore, restX, restZ);
  const band = new ShoreValues();
  let layer = -1;
  let gain = 1;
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
  for (let i = 0; i < water.waveCount; i++) {
    const wave = waves[i];
    if (wave.shoreLayer !== layer) {
      layer = wave.shoreLayer;
      readShoreBand(band, water.shore, cell, layer);
      gain = band.first;
      shift = band.second;
      bendX = band.secondSlopeX;
      bendZ = band.secondSlopeZ;
    }
    const k = wave.wavenumber;
    let headingX = wave.headingX;
    let headingZ = wave.headingZ;
    let travelled = headingX * restX + headingZ * restZ;
    let sway = wave.sway;
    if (wave.shape !== WaveShape.Directional) {
      if (wave.shape === WaveShape.Ripple) {
        offsetY += gain * rippleHeight(wave, restX, restZ, time);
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
      const spreadX = found1.x;
      const spreadY = found1.y;
      const spreadZ = found1.z;
      byXX += spreadX;
      byXZ += spreadY;
      byZX += spreadY;
      byZZ += spreadZ;
    }
    const theta = k * travelled - wave.frequency * time + wave.phase + shift;
    const sine = Math.sin(theta);
    const cosine = Math.cos(theta);
    const size = gain * wave.amplitude;
    const carried = sway * cosine;
    offsetX += headingX * carried;
    offsetZ += headingZ * carried;
    offsetY += size * (wave.sharpness === 1 ? sine : 2 * (Math.pow((1 + sine) / 2, wave.sharpness) - wave.mean));
    if (wantsDerivatives) {
      const pull = -sway * sine;
      const squeezeX = (headingX * k + bendX) * pull;
      const squeezeZ = (headingZ * k + bendZ) * pull;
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
  moved.restX = restX;
  moved.restZ = restZ;
  moved.offsetX = offsetX;
  moved.offsetY = offsetY;
  moved.offsetZ = offsetZ;
  moved.byXX = byXX;
  moved.byXZ = byXZ;
  moved.byZX = byZX;
  moved.byZZ = byZZ;
  if (cell.corner >= 0) {
    addSurfDisplacement(moved, water.shore, cell, surfSine, surfCosine);
  }
}

/**
 * Undoes the sideways motion by Newton's method, to within `tolerance` metres. Steps that overshoot are halved,
 * which converges from any start while crests do not fold.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {Displacement}
 */
export function findWaterOver(water, pointX, pointZ, time, tolerance) {
  // reached only with a tolerance below double precision
  const evaluationLimit = 200;
  let best = new Displacement();
  let tried = new Displacement();
  displace(best, water, pointX, pointZ, time, true);
  // the rest position less the point
  let backX = 0;
  let backZ = 0;
  let missX = best.offsetX;
  let missZ = best.offsetZ;
  let aX = 0;
  let aZ = 0;
  let bX = 0;
  let bZ = 0;
  let hasDerivatives = true;
  let share = 1;
  for (let i = 0; i < evaluationLimit; i++) {
    const error = missX * missX + missZ * missZ;
    if (!(error > tolerance * tolerance)) {
      break;
    }
    if (hasDerivatives) {
      aX = 1 + best.byXX;
      aZ = best.byXZ;
      bX = best.byZX;
      bZ = 1 + best.byZZ;
    }
    const scale = share / Math.max(aX * bZ - bX * aZ, 1e-6);
    const stepX = (bX * missZ - bZ * missX) * scale;
    const stepZ = (aZ * missX - aX * missZ) * scale;
    const nextX = backX + stepX;
    const nextZ = backZ + stepZ;
    const wantsDerivatives = share < 1 || stepX * stepX + stepZ * stepZ > shortSearchStep * shortSearchStep;
    displace(tried, water, pointX + nextX, pointZ + nextZ, time, wantsDerivatives);
    const nextMissX = nextX + tried.offsetX;
    const nextMissZ = nextZ + tried.offsetZ;
    if (nextMissX * nextMissX + nextMissZ * nextMissZ < error * (1 - share / 2)) {
      const swapped = best;
      best = tried;
      tried = swapped;
      hasDerivatives = wantsDerivatives;
      backX = nextX;
      backZ = nextZ;
      missX = nextMissX;
      missZ = nextMissZ;
      share = Math.min(share * 2, 1);
    } else {
      share /= 2;
    }
  }
  return best;
}
