/**
 * A second harmonic that sharpens the crests and leans them forward. It only moves the water up and down, so it
 * cannot fold it. `nearness` is to breaking, from 0 to 1.
 * @param {number} sine
 * @param {number} cosine
 * @param {number} nearness
 * @returns {number}
 */
export function surfHarmonic(sine: number, cosine: number, nearness: number): number;
/**
 * The derivatives of surfHarmonic in x, time and z.
 * @param {SurfWave} surf
 * @param {number} nearness
 * @param {number} nearnessSlopeX
 * @param {number} nearnessSlopeZ
 * @returns {import('./vec.js').Vec3}
 */
export function surfHarmonicChange(surf: SurfWave, nearness: number, nearnessSlopeX: number, nearnessSlopeZ: number): import("./vec.js").Vec3;
/**
 * Full sideways motion would tear the centre of rings open. A quarter sine is the shortest taper that cannot fold.
 * @param {number} angle
 * @returns {number}
 */
export function ringTaper(angle: number): number;
/**
 * What the derivatives of the rings' sideways motion have beyond those of straight crests, in xx, xz and zz.
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} headingX
 * @param {number} headingZ
 * @param {number} radius
 * @param {number} cosine
 * @returns {import('./vec.js').Vec3}
 */
export function ringSpread(wave: import("./wave-table.js").Wave, headingX: number, headingZ: number, radius: number, cosine: number): import("./vec.js").Vec3;
/**
 * @param {import('./ripple.js').Motion} motion
 * @param {SurfWave} surf
 * @param {import('./wave-table.js').Wave} wave
 * @param {import('./shore.js').ShoreValues} band
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {void}
 */
export function addWave(motion: import("./ripple.js").Motion, surf: SurfWave, wave: import("./wave-table.js").Wave, band: import("./shore.js").ShoreValues, restX: number, restZ: number, time: number): void;
/**
 * Scales the sideways motion, and adds the surf's harmonic and the rise of the mean level on a beach.
 * @param {import('./ripple.js').Motion} motion
 * @param {SurfWave} surf
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @returns {void}
 */
export function addSurfShape(motion: import("./ripple.js").Motion, surf: SurfWave, shore: import("./shore.js").Shore, cell: import("./shore.js").ShoreCell): void;
/**
 * The motion of the water whose rest position is `rest`. Here and in the rest of this folder, water with weather
 * must have been blended for the time.
 * @param {import('./wave-table.js').Water} water
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {import('./ripple.js').Motion}
 */
export function seaMotion(water: import("./wave-table.js").Water, restX: number, restZ: number, time: number): import("./ripple.js").Motion;
/** How much a breaking crest sharpens and leans forward, as shares of its height. */
export const surfSkew: 0.22;
export const surfLean: 0.6;
/** The banded waves as one complex wave, which sets the shape of the surf. */
export class SurfWave {
    sine: number;
    cosine: number;
    /** The derivatives in x, time and z. */
    sineChangeX: number;
    sineChangeY: number;
    sineChangeZ: number;
    cosineChangeX: number;
    cosineChangeY: number;
    cosineChangeZ: number;
}
