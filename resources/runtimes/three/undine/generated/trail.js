// Generated from Undine's core/runtime/undine/portable/trail.hpp. Do not edit.
// Turns a body's motion into the pieces of its wake, and into splashes.
import { isLength, isPlace, isTime, isWithin } from './arguments.js';
import { smoothly } from './filters.js';
import { LIMIT, WAKE } from '../layout.js';
import { earthGravity } from './vec.js';
import { WakePiece, wakeSeconds } from './wake.js';

/** Seconds between pieces. */
export const wakeSpacing = wakeSeconds / (WAKE.pieces - 2);

/** The wake of one body. */
export class WakeTrail {
  /** Of the hull at the waterline. */
  length = 6;
  beam = 2;
  strength = 1;
  /** From the oldest. The last one is the body as it is now. */
  pieces = Array.from({ length: 19 }, () => new WakePiece());
  count = 0;
  middleX = 0;
  middleZ = 0;
  /** Through the water. */
  easedVelocityX = 0;
  easedVelocityZ = 0;
  easedCurrentX = 0;
  easedCurrentZ = 0;
  easedWetness = 0;
}

/**
 * @param {number} length
 * @param {number} beam
 * @param {number} strength
 * @returns {boolean}
 */
export function isSoundHull(length, beam, strength) {
  return isLength(length, LIMIT.hull) && isLength(beam, LIMIT.hull) && isWithin(strength, LIMIT.factor);
}

/**
 * @param {import('./wake.js').WakePiece} piece
 * @param {WakeTrail} trail
 * @param {number} time
 * @returns {void}
 */
export function describeBody(piece, trail, time) {
  const speed = Math.max(
    Math.sqrt(trail.easedVelocityX * trail.easedVelocityX + trail.easedVelocityZ * trail.easedVelocityZ),
    0.01,
  );
  // twice the height to which the bow could lift the water
  const head = (speed * speed) / earthGravity;
  const share = trail.easedWetness < 0.01 ? 0 : trail.easedWetness * trail.strength * smoothly(0.5, 1, speed);
  piece.headingX = trail.easedVelocityX / speed;
  piece.headingZ = trail.easedVelocityZ / speed;
  const factor1 = trail.length / 2;
  piece.bowX = trail.middleX + piece.headingX * factor1;
  piece.bowZ = trail.middleZ + piece.headingZ * factor1;
  piece.driftX = trail.easedCurrentX;
  piece.driftZ = trail.easedCurrentZ;
  piece.speed = speed;
  piece.time = time;
  piece.before = 0.5;
  piece.after = 1;
  piece.amplitude = (share * 0.45 * head * trail.beam) / (trail.beam + 1.2 * head);
  piece.beam = trail.beam;
  piece.length = trail.length;
  piece.foam = Math.min(share, 1) * smoothly(0, 4, speed);
}

/**
 * @param {WakeTrail} trail
 * @param {number} time
 * @returns {void}
 */
export function dropOldPieces(trail, time) {
  while (time - trail.pieces[0].time - trail.pieces[0].after > wakeSeconds || trail.count > WAKE.pieces) {
    for (let i = 1; i < trail.count; i++) {
      const swapped = trail.pieces[i - 1];
      trail.pieces[i - 1] = trail.pieces[i];
      trail.pieces[i] = swapped;
    }
    trail.count -= 1;
  }
}

/**
 * @param {number} velocityX
 * @param {number} velocityZ
 * @returns {boolean}
 */
export function isSoundVelocity(velocityX, velocityZ) {
  return isWithin(velocityX, LIMIT.speed) && isWithin(velocityZ, LIMIT.speed);
}

/**
 * Call it at each step. `velocity` is over the ground, and `current` is the water's own. `wetness` is 0 for a body
 * that is out of the water or drifts with it, and otherwise 1. A jump in place or time starts a new wake. False,
 * with nothing changed, if a number is beyond the limits.
 * @param {WakeTrail} trail
 * @param {number} middleX
 * @param {number} middleZ
 * @param {number} velocityX
 * @param {number} velocityZ
 * @param {number} currentX
 * @param {number} currentZ
 * @param {number} time
 * @param {number} wetness
 * @returns {boolean}
 */
export function followTrail(trail, middleX, middleZ, velocityX, velocityZ, currentX, currentZ, time, wetness) {
  const hasSoundSpeed = isSoundVelocity(velocityX, velocityZ) && isSoundVelocity(currentX, currentZ);
  const hasSoundMotion = hasSoundSpeed && isPlace(middleX, middleZ) && isTime(time) && isWithin(wetness, LIMIT.factor);
  if (!hasSoundMotion || !isSoundHull(trail.length, trail.beam, trail.strength)) {
    return false;
  }
  const step = trail.count === 0 ? -1 : time - trail.pieces[trail.count - 1].time;
  const leapX = middleX - trail.middleX;
  const leapZ = middleZ - trail.middleZ;
  if (step < 0 || Math.sqrt(leapX * leapX + leapZ * leapZ) > trail.length + 100 * step) {
    trail.count = 0;
  }
  // Or every jolt of the hull would shake all its newest waves.
  const share = trail.count === 0 ? 1 : 1 - Math.exp(-step / 0.25);
  trail.easedVelocityX += (velocityX - currentX - trail.easedVelocityX) * share;
  trail.easedVelocityZ += (velocityZ - currentZ - trail.easedVelocityZ) * share;
  trail.easedCurrentX += (currentX - trail.easedCurrentX) * share;
  trail.easedCurrentZ += (currentZ - trail.easedCurrentZ) * share;
  trail.easedWetness += (wetness - trail.easedWetness) * share;
  trail.middleX = middleX;
  trail.middleZ = middleZ;

  if (trail.count > 1 && trail.pieces[trail.count - 1].before < wakeSpacing) {
    trail.count -= 1;
  }
  const piece = trail.pieces[trail.count];
  describeBody(piece, trail, time);
  if (trail.count > 0) {
    const previous = trail.pieces[trail.count - 1];
    piece.before = Math.max(time - previous.time, 0.001);
    previous.after = piece.before;
  }
  trail.count += 1;
  dropOldPieces(trail, time);
  return true;
}

/**
 * A wake outlives its body, until this.
 * @param {WakeTrail} trail
 * @param {number} time
 * @returns {boolean}
 */
export function isTrailOver(trail, time) {
  return trail.count === 0 || Math.abs(time - trail.pieces[trail.count - 1].time) > wakeSeconds + 1;
}

/**
 * Adds a piece to a list that is sorted from the newest, and returns the list's length. Past
 * layout::wake::mostPieces the oldest is left out.
 * @param {import('./wake.js').WakePiece[]} pieces
 * @param {number} count
 * @param {import('./wake.js').WakePiece} piece
 * @returns {number}
 */
export function insertByAge(pieces, count, piece) {
  const isFull = count === WAKE.mostPieces;
  if (isFull && piece.time <= pieces[count - 1].time) {
    return count;
  }
  let at = isFull ? count - 1 : count;
  pieces[at].assign(piece);
  while (at > 0 && pieces[at - 1].time < piece.time) {
    const swapped = pieces[at - 1];
    pieces[at - 1] = pieces[at];
    pieces[at] = swapped;
    at -= 1;
  }
  return isFull ? count : count + 1;
}

/**
 * The wetness for followTrail. `through` is the body's velocity against the water's.
 * @param {number} throughX
 * @param {number} throughZ
 * @param {number} depth
 * @param {number} beam
 * @returns {number}
 */
export function wetnessOf(throughX, throughZ, depth, beam) {
  return (
    smoothly(0.5, 1.2, Math.sqrt(throughX * throughX + throughZ * throughZ)) * smoothly(beam, beam / 2, Math.abs(depth))
  );
}

/**
 * The speed at which a body has just fallen in, or 0. `rising` is against the water.
 * @param {number} lastDepth
 * @param {number} depth
 * @param {number} rising
 * @param {number} beam
 * @returns {number}
 */
export function fallSpeedOf(lastDepth, depth, rising, beam) {
  const keel = -0.3 * beam;
  return lastDepth < keel && depth >= keel && rising < -1.5 ? -rising : 0;
}

/**
 * @param {number} fallSpeed
 * @param {number} beam
 * @returns {number}
 */
export function splashAmplitudeOf(fallSpeed, beam) {
  return Math.min(0.03 * fallSpeed, 0.2) * Math.sqrt(beam);
}

/**
 * @param {number} length
 * @param {number} beam
 * @returns {number}
 */
export function splashWavelengthOf(length, beam) {
  return 1.2 * Math.sqrt(length * beam);
}
