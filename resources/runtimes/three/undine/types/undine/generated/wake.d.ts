/**
 * How much of the waves that were made `made` seconds ago belongs to a piece of this age.
 * @param {WakePiece} piece
 * @param {number} age
 * @param {number} made
 * @returns {number}
 */
export function wakeShare(piece: WakePiece, age: number, made: number): number;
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
export function addWakePiece(rise: WakeRise, piece: WakePiece, placeX: number, placeZ: number, time: number, halfWidth: number, depth: number): void;
/**
 * No wave of theirs is higher.
 * @param {WakePiece[]} pieces
 * @param {number} count
 * @returns {number}
 */
export function wakeReach(pieces: WakePiece[], count: number): number;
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
export function sumWakes(pieces: WakePiece[], count: number, placeX: number, placeZ: number, time: number, halfWidth: number, depth: number): WakeRise;
/**
 * The waves that a body made about one time, taken as those of a body that always moved as it did then. A piece
 * fades in over the time before it and out over the time after, as its neighbours do the reverse.
 */
export class WakePiece {
    bowX: number;
    bowZ: number;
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
    /** The current that carries it. Its heading and speed are those through the water. */
    driftX: number;
    driftZ: number;
    assign(other: WakePiece): this;
}
/** What wakes add to the surface. */
export class WakeRise {
    height: number;
    slopeX: number;
    slopeZ: number;
    rate: number;
    assign(other: WakeRise): this;
}
export const wakeSeconds: number;
/** tan 19.47° */
export const kelvinWedge: 0.35355339;
/** A hull makes few waves whose wavenumber times its beam times this is over 1. */
export const wakeBeamCutoff: 0.22;
