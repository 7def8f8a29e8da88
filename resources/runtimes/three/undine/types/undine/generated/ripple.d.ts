/**
 * The rings that every engine's addRipple makes.
 * @param {number} centerX
 * @param {number} centerZ
 * @param {number} time
 * @param {number} amplitude
 * @param {number} wavelength
 * @returns {import('./wave-table.js').Wave}
 */
export function gameRipple(centerX: number, centerZ: number, time: number, amplitude: number, wavelength: number): import("./wave-table.js").Wave;
/**
 * @param {number} centerX
 * @param {number} centerZ
 * @param {number} time
 * @param {number} amplitude
 * @param {number} wavelength
 * @returns {boolean}
 */
export function isSoundRipple(centerX: number, centerZ: number, time: number, amplitude: number, wavelength: number): boolean;
/**
 * Seconds since it last started. It is 0 or less before its first start.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} time
 * @returns {number}
 */
export function rippleSeconds(wave: import("./wave-table.js").Wave, time: number): number;
/**
 * It swells up over its first half period, and a repeating one fades over its last quarter, so neither end jumps.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} seconds
 * @returns {number}
 */
export function rippleAmplitude(wave: import("./wave-table.js").Wave, seconds: number): number;
/**
 * The derivative of rippleAmplitude in time.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} seconds
 * @returns {number}
 */
export function rippleGrowth(wave: import("./wave-table.js").Wave, seconds: number): number;
/**
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @returns {number}
 */
export function rippleHeight(wave: import("./wave-table.js").Wave, placeX: number, placeZ: number, time: number): number;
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
export function addRipple(motion: Motion, wave: import("./wave-table.js").Wave, gain: number, gainSlopeX: number, gainSlopeZ: number, placeX: number, placeZ: number, time: number, depth: number): void;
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
export function inlandRipples(water: import("./wave-table.js").Water, gain: number, placeX: number, placeZ: number, time: number, halfWidth: number, depth: number): Motion;
/** What the waves do to the water that rests at one point. */
export class Motion {
    offsetX: number;
    offsetY: number;
    offsetZ: number;
    /** The derivatives of the moved point by the rest position. */
    tangentXX: number;
    tangentXY: number;
    tangentXZ: number;
    tangentZX: number;
    tangentZY: number;
    tangentZZ: number;
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    assign(other: Motion): this;
}
