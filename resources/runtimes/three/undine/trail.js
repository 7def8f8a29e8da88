// The wake of one body, in the preset's axes.
import { areNumbers } from './arguments.js';
import { WakeTrail, followTrail, isSoundHull } from './generated/trail.js';

/**
 * @typedef {{x: number, z: number, headingX: number, headingZ: number, speed: number, time: number, before: number,
 *   after: number, amplitude: number, beam: number, length: number, foam: number}} Piece The waves made about one time.
 */

/** @type {(piece: import('./generated/wake.js').WakePiece) => Piece} */
export const copyOfPiece = ({ bowX, bowZ, ...rest }) => ({ x: bowX, z: bowZ, ...rest });

/** Set its `length` and `beam` at the waterline, and its `strength`. */
export class UndineTrail extends WakeTrail {
  /**
   * Copies, from the oldest. The last one is the body as it is now.
   * @type {Piece[]}
   */
  get path() {
    return this.pieces.slice(0, this.count).map(copyOfPiece);
  }

  /**
   * Whether the hull and the strength are within the limits.
   * @type {boolean}
   */
  get hasSoundSettings() {
    const { length, beam, strength } = this;
    return areNumbers(length, beam, strength) && isSoundHull(length, beam, strength);
  }

  /**
   * `wetness` is 0 for a body that is out of the water or drifts with it, and otherwise 1. False, with nothing changed,
   * if an argument, the hull or the strength is beyond the limits.
   * @type {(x: number, z: number, velocityX: number, velocityZ: number, time: number, wetness?: number,
   *   current?: {x: number, z: number}) => boolean}
   */
  follow(x, z, velocityX, velocityZ, time, wetness = 1, current = { x: 0, z: 0 }) {
    if (!areNumbers(x, z, velocityX, velocityZ, time, wetness) || !this.hasSoundSettings) return false;
    return followTrail(this, x, z, velocityX, velocityZ, current.x, current.z, time, wetness);
  }
}
