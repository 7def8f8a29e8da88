// Generated from Undine's core/runtime/undine/portable/wake.hpp. Do not edit.
// The waves of wakes. shaders/surface/wake.glsl is the same for the GPU.
import { feltShare, smoothly } from './filters.js';
import { WAKE } from '../layout.js';
import { earthGravity, pi } from './vec.js';

/**
 * The waves that a body made about one time, taken as those of a body that always moved as it did then. A piece
 * fades in over the time before it and out over the time after, as its neighbours do the reverse.
 */
export class WakePiece {
  bowX = 0;
  bowZ = 0;
  headingX = 1;
  headingZ = 0;
  speed = 1;
  time = 0;
  before = 1;
  after = 1;
  amplitude = 0;
  beam = 1;
  length = 1;
  foam = 0;
  /** The current that carries it. Its heading and speed are those through the water. */
  driftX = 0;
  driftZ = 0;

  /** @type {(other: WakePiece) => this} */
  assign(other) {
    this.bowX = other.bowX;
    this.bowZ = other.bowZ;
    this.headingX = other.headingX;
    this.headingZ = other.headingZ;
    this.speed = other.speed;
    this.time = other.time;
    this.before = other.before;
    this.after = other.after;
    this.amplitude = other.amplitude;
    this.beam = other.beam;
    this.length = other.length;
    this.foam = other.foam;
    this.driftX = other.driftX;
    this.driftZ = other.driftZ;
    return this;
  }
}

/** What wakes add to the surface. */
export class WakeRise {
  height = 0;
  slopeX = 0;
  slopeZ = 0;
  rate = 0;

  /** @type {(other: WakeRise) => this} */
  assign(other) {
    this.height = other.height;
    this.slopeX = other.slopeX;
    this.slopeZ = other.slopeZ;
    this.rate = other.rate;
    return this;
  }
}

export const wakeSeconds = WAKE.seconds;
/** tan 19.47° */
export const kelvinWedge = 0.35355339;
/** A hull makes few waves whose wavenumber times its beam times this is over 1. */
export const wakeBeamCutoff = 0.22;

/**
 * How much of the waves that were made `made` seconds ago belongs to a piece of this age.
 * @param {WakePiece} piece
 * @param {number} age
 * @param {number} made
 * @returns {number}
 */
export function wakeShare(piece, age, made) {
  const own = Math.min(1 + (age - made) / piece.before, 1 + (made - age) / piece.after);
  return Math.max(own, 0) * smoothly(wakeSeconds, wakeSeconds / 3, made);
}

/**
 * Kelvin's pattern by the method of stationary phase (Lamb, "Hydrodynamics", 1932, section 256), as a body of
 * `halfWidth` feels it at `depth`.
 * @param {WakeRise} rise
 * @param {WakePiece} piece
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {void}
 */
export function addWakePiece(rise, piece, placeX, placeZ, time, halfWidth, depth) {
  const age = time - piece.time;
  const speed = piece.speed;
  const length = piece.length;
  const beam = piece.beam;
  const headingX = piece.headingX;
  const headingZ = piece.headingZ;
  const armX = placeX - piece.bowX - piece.driftX * age;
  const armZ = placeZ - piece.bowZ - piece.driftZ * age;
  const behind = speed * age - (armX * headingX + armZ * headingZ);
  const beside = armZ * headingX - armX * headingZ;
  const aside = Math.abs(beside);
  if (
    behind < 0.5 * speed * (age - piece.after) - length ||
    behind > speed * (age + piece.before) ||
    aside > 0.6 * Math.max(behind, 0) + 2 * beam + 0.2 * speed * speed
  ) {
    return;
  }

  // The hump at the bow. The derivatives are by `behind` and `beside`.
  const along = (behind - 0.12 * length) / (0.2 * length);
  const across = beside / (0.6 * beam);
  let height = 0.6 * piece.amplitude * wakeShare(piece, age, 0) * Math.exp(-along * along - across * across);
  let byBehind = (-2 * along * height) / (0.2 * length);
  let byBeside = (-2 * across * height) / (0.6 * beam);
  let deepByBehind = byBehind * Math.exp(-depth / (0.2 * length));

  const k0 = earthGravity / (speed * speed);
  const x = Math.max(behind, 0.001);
  const t = Math.min(Math.max(aside / x, 0.01), kelvinWedge);
  const inside = Math.max(1 - 8 * t * t, 0);
  // without the endless slope at the wedge
  const root = Math.sqrt(inside + 0.001) - Math.sqrt(0.001);
  const beyond = Math.max(aside - kelvinWedge * x, 0) / (0.07 * x + 0.3 * beam);
  const spreading = Math.sqrt(Math.sqrt((inside + 0.1) * (1 + (0.4 * x * x) / (length * length))));
  const size = (piece.amplitude * smoothly(0, length / 2, behind) * Math.exp(-beyond * beyond)) / spreading;
  for (let kind = 0; kind < 2; kind++) {
    // the transverse waves, and then the divergent ones
    const branch = 2 * kind - 1;
    const tangent = branch < 0 ? (2 * t) / (1 + root) : (1 + root) / (4 * t);
    const secantSquared = 1 + tangent * tangent;
    const k = k0 * secantSquared;
    const made = x / (speed * (1 - 0.5 / secantSquared));
    // A hull makes no waves much longer than itself, nor much shorter than its beam.
    const fit = (k * length) / (2 + k * length) / (1 + Math.pow(wakeBeamCutoff * k * beam, 4));
    const amplitude = size * fit * wakeShare(piece, age, made) * (0.75 + 0.25 * branch) * feltShare(k, halfWidth);
    const kBehind = k0 * Math.sqrt(secantSquared);
    const phase = kBehind * (x - aside * tangent) - (branch * pi) / 4;
    const change = -amplitude * Math.sin(phase) * kBehind;
    height += amplitude * Math.cos(phase);
    byBehind += change;
    byBeside += change * (beside < 0 ? tangent : -tangent);
    deepByBehind += change * Math.exp(-k * depth);
  }
  rise.height += height;
  rise.slopeX += -byBehind * headingX - byBeside * headingZ;
  rise.slopeZ += byBeside * headingX - byBehind * headingZ;
  rise.rate += deepByBehind * speed;
}

/**
 * No wave of theirs is higher.
 * @param {WakePiece[]} pieces
 * @param {number} count
 * @returns {number}
 */
export function wakeReach(pieces, count) {
  let highest = 0;
  for (let i = 0; i < count; i++) {
    highest = Math.max(highest, pieces[i].amplitude);
  }
  return 4 * highest;
}

/**
 * @param {WakePiece[]} pieces
 * @param {number} count
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {WakeRise}
 */
export function sumWakes(pieces, count, placeX, placeZ, time, halfWidth, depth) {
  const rise = new WakeRise();
  for (let i = 0; i < count; i++) {
    addWakePiece(rise, pieces[i], placeX, placeZ, time, halfWidth, depth);
  }
  return rise;
}
