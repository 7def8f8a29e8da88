// Generated from Undine's core/runtime/undine/portable/ripple.hpp. Do not edit.
// Rings that spread from a point and die away.
import { isLength, isPlace, isTime, isWithin } from './arguments.js';
import { feltShare, smoothly } from './filters.js';
import { LIMIT } from '../layout.js';
import { earthGravity, pi } from './vec.js';
import { Wave, WaveShape } from './wave-table.js';

/** What the waves do to the water that rests at one point. */
export class Motion {
  offsetX = 0;
  offsetY = 0;
  offsetZ = 0;
  /** The derivatives of the moved point by the rest position. */
  tangentXX = 1;
  tangentXY = 0;
  tangentXZ = 0;
  tangentZX = 0;
  tangentZY = 0;
  tangentZZ = 1;
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;

  /** @type {(other: Motion) => this} */
  assign(other) {
    this.offsetX = other.offsetX;
    this.offsetY = other.offsetY;
    this.offsetZ = other.offsetZ;
    this.tangentXX = other.tangentXX;
    this.tangentXY = other.tangentXY;
    this.tangentXZ = other.tangentXZ;
    this.tangentZX = other.tangentZX;
    this.tangentZY = other.tangentZY;
    this.tangentZZ = other.tangentZZ;
    this.velocityX = other.velocityX;
    this.velocityY = other.velocityY;
    this.velocityZ = other.velocityZ;
    return this;
  }
}

/**
 * The rings that every engine's addRipple makes.
 * @param {number} centerX
 * @param {number} centerZ
 * @param {number} time
 * @param {number} amplitude
 * @param {number} wavelength
 * @returns {import('./wave-table.js').Wave}
 */
export function gameRipple(centerX, centerZ, time, amplitude, wavelength) {
  const ripple = new Wave();
  ripple.shape = WaveShape.Ripple;
  ripple.headingX = centerX;
  ripple.headingZ = centerZ;
  ripple.wavenumber = (2 * pi) / wavelength;
  ripple.frequency = Math.sqrt(earthGravity * ripple.wavenumber);
  ripple.amplitude = amplitude;
  ripple.envelope.start = time;
  ripple.envelope.spread = 8 * Math.pow(wavelength, 1.5);
  ripple.envelope.decay = 0.25 / wavelength;
  return ripple;
}

/**
 * @param {number} centerX
 * @param {number} centerZ
 * @param {number} time
 * @param {number} amplitude
 * @param {number} wavelength
 * @returns {boolean}
 */
export function isSoundRipple(centerX, centerZ, time, amplitude, wavelength) {
  return (
    isPlace(centerX, centerZ) &&
    isTime(time) &&
    isWithin(amplitude, LIMIT.height) &&
    isLength(wavelength, LIMIT.wavelength)
  );
}

/**
 * Seconds since it last started. It is 0 or less before its first start.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} time
 * @returns {number}
 */
export function rippleSeconds(wave, time) {
  const seconds = time - wave.envelope.start;
  return wave.envelope.repeat > 0 && seconds > 0 ? seconds % wave.envelope.repeat : seconds;
}

/**
 * It swells up over its first half period, and a repeating one fades over its last quarter, so neither end jumps.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} seconds
 * @returns {number}
 */
export function rippleAmplitude(wave, seconds) {
  const envelope = wave.envelope;
  const onset = smoothly(0, pi, seconds * Math.abs(wave.frequency));
  const ending = envelope.repeat > 0 ? smoothly(envelope.repeat, 0.75 * envelope.repeat, seconds) : 1;
  return (wave.amplitude * onset * ending) / (1 + envelope.decay * seconds * seconds);
}

/**
 * The derivative of rippleAmplitude in time.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} seconds
 * @returns {number}
 */
export function rippleGrowth(wave, seconds) {
  const envelope = wave.envelope;
  const onsetRate = Math.abs(wave.frequency) / pi;
  const endRate = envelope.repeat > 0 ? 4 / envelope.repeat : 0;
  const begun = Math.min(seconds * onsetRate, 1);
  const left = envelope.repeat > 0 ? Math.min((envelope.repeat - seconds) * endRate, 1) : 1;
  const onset = smoothly(0, 1, begun);
  const ending = smoothly(0, 1, left);
  const fading = 1 + envelope.decay * seconds * seconds;
  const swelling = 6 * begun * (1 - begun) * onsetRate * ending - 6 * left * (1 - left) * endRate * onset;
  return (wave.amplitude / fading) * (swelling - (onset * ending * 2 * envelope.decay * seconds) / fading);
}

/**
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @returns {number}
 */
export function rippleHeight(wave, placeX, placeZ, time) {
  const seconds = rippleSeconds(wave, time);
  if (!(seconds > 1e-9)) {
    return 0;
  }
  const armX = placeX - wave.headingX;
  const armZ = placeZ - wave.headingZ;
  const squared = armX * armX + armZ * armZ;
  const angle = Math.sqrt(wave.wavenumber * wave.wavenumber * squared + 1) - wave.frequency * seconds;
  return rippleAmplitude(wave, seconds) * Math.sin(angle) * Math.exp(-squared / (wave.envelope.spread * seconds));
}

/**
 * Adds its height and slopes at the surface, and its velocity at `depth`.
 * @param {Motion} motion
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} gain
 * @param {number} gainSlopeX
 * @param {number} gainSlopeZ
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} depth
 * @returns {void}
 */
export function addRipple(motion, wave, gain, gainSlopeX, gainSlopeZ, placeX, placeZ, time, depth) {
  const seconds = rippleSeconds(wave, time);
  if (!(seconds > 1e-9)) {
    return;
  }
  const amplitude = rippleAmplitude(wave, seconds);
  const armX = placeX - wave.headingX;
  const armZ = placeZ - wave.headingZ;
  const k = wave.wavenumber;
  const squared = armX * armX + armZ * armZ;
  // the radius, without its cone at the centre
  const rounded = Math.sqrt(squared + 1 / (k * k));
  const narrowness = 1 / (wave.envelope.spread * seconds);
  const bell = Math.exp(-squared * narrowness);
  const sine = Math.sin(k * rounded - wave.frequency * seconds) * bell;
  const cosine = Math.cos(k * rounded - wave.frequency * seconds) * bell;
  const rise = amplitude * sine;
  const perArm = gain * amplitude * ((cosine * k) / rounded - 2 * narrowness * sine);
  const rate =
    rippleGrowth(wave, seconds) * sine + (rise * squared * narrowness) / seconds - amplitude * wave.frequency * cosine;
  motion.offsetY += gain * rise;
  motion.tangentXY += perArm * armX + rise * gainSlopeX;
  motion.tangentZY += perArm * armZ + rise * gainSlopeZ;
  motion.velocityY += gain * rate * Math.exp(-k * depth);
}

/**
 * All the ripples, as they spread on a lake or a river, for a body of `halfWidth` at `depth`.
 * @param {import('./wave-table.js').Water} water
 * @param {number} gain
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {Motion}
 */
export function inlandRipples(water, gain, placeX, placeZ, time, halfWidth, depth) {
  const rings = new Motion();
  for (let i = 0; i < water.waveCount; i++) {
    const wave = water.waves[i];
    if (wave.shape === WaveShape.Ripple) {
      addRipple(rings, wave, gain * feltShare(wave.wavenumber, halfWidth), 0, 0, placeX, placeZ, time, depth);
    }
  }
  return rings;
}
