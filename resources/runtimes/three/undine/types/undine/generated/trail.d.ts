/**
 * @param {number} length
 * @param {number} beam
 * @param {number} strength
 * @returns {boolean}
 */
export function isSoundHull(length: number, beam: number, strength: number): boolean;
/**
 * @param {import('./wake.js').WakePiece} piece
 * @param {WakeTrail} trail
 * @param {number} time
 * @returns {void}
 */
export function describeBody(piece: import("./wake.js").WakePiece, trail: WakeTrail, time: number): void;
/**
 * @param {WakeTrail} trail
 * @param {number} time
 * @returns {void}
 */
export function dropOldPieces(trail: WakeTrail, time: number): void;
/**
 * @param {number} velocityX
 * @param {number} velocityZ
 * @returns {boolean}
 */
export function isSoundVelocity(velocityX: number, velocityZ: number): boolean;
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
export function followTrail(trail: WakeTrail, middleX: number, middleZ: number, velocityX: number, velocityZ: number, currentX: number, currentZ: number, time: number, wetness: number): boolean;
/**
 * A wake outlives its body, until this.
 * @param {WakeTrail} trail
 * @param {number} time
 * @returns {boolean}
 */
export function isTrailOver(trail: WakeTrail, time: number): boolean;
/**
 * Adds a piece to a list that is sorted from the newest, and returns the list's length. Past
 * layout::wake::mostPieces the oldest is left out.
 * @param {import('./wake.js').WakePiece[]} pieces
 * @param {number} count
 * @param {import('./wake.js').WakePiece} piece
 * @returns {number}
 */
export function insertByAge(pieces: import("./wake.js").WakePiece[], count: number, piece: import("./wake.js").WakePiece): number;
/**
 * The wetness for followTrail. `through` is the body's velocity against the water's.
 * @param {number} throughX
 * @param {number} throughZ
 * @param {number} depth
 * @param {number} beam
 * @returns {number}
 */
export function wetnessOf(throughX: number, throughZ: number, depth: number, beam: number): number;
/**
 * The speed at which a body has just fallen in, or 0. `rising` is against the water.
 * @param {number} lastDepth
 * @param {number} depth
 * @param {number} rising
 * @param {number} beam
 * @returns {number}
 */
export function fallSpeedOf(lastDepth: number, depth: number, rising: number, beam: number): number;
/**
 * @param {number} fallSpeed
 * @param {number} beam
 * @returns {number}
 */
export function splashAmplitudeOf(fallSpeed: number, beam: number): number;
/**
 * @param {number} length
 * @param {number} beam
 * @returns {number}
 */
export function splashWavelengthOf(length: number, beam: number): number;
/** Seconds between pieces. */
export const wakeSpacing: number;
/** The wake of one body. */
export class WakeTrail {
    /** Of the hull at the waterline. */
    length: number;
    beam: number;
    strength: number;
    /** From the oldest. The last one is the body as it is now. */
    pieces: WakePiece[];
    count: number;
    middleX: number;
    middleZ: number;
    /** Through the water. */
    easedVelocityX: number;
    easedVelocityZ: number;
    easedCurrentX: number;
    easedCurrentZ: number;
    easedWetness: number;
}
import { WakePiece } from './wake.js';
