/**
 * @typedef {{x: number, z: number, headingX: number, headingZ: number, speed: number, time: number, before: number,
 *   after: number, amplitude: number, beam: number, length: number, foam: number}} Piece The waves made about one time.
 */
/** @type {(piece: import('./generated/wake.js').WakePiece) => Piece} */
export const copyOfPiece: (piece: import("./generated/wake.js").WakePiece) => Piece;
/** Set its `length` and `beam` at the waterline, and its `strength`. */
export class UndineTrail extends WakeTrail {
    /**
     * Copies, from the oldest. The last one is the body as it is now.
     * @type {Piece[]}
     */
    get path(): Piece[];
    /**
     * Whether the hull and the strength are within the limits.
     * @type {boolean}
     */
    get hasSoundSettings(): boolean;
    follow(x: number, z: number, velocityX: number, velocityZ: number, time: number, wetness?: number, current?: {
        x: number;
        z: number;
    }): boolean;
}
/**
 * The waves made about one time.
 */
export type Piece = {
    x: number;
    z: number;
    headingX: number;
    headingZ: number;
    speed: number;
    time: number;
    before: number;
    after: number;
    amplitude: number;
    beam: number;
    length: number;
    foam: number;
};
import { WakeTrail } from './generated/trail.js';
