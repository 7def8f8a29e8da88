/**
 * GLSL's smoothstep, which here may also fall.
 * @param {number} from
 * @param {number} to
 * @param {number} value
 * @returns {number}
 */
export function smoothly(from: number, to: number, value: number): number;
/**
 * The mean of a wave over a body, as a share of its amplitude: a Gaussian with the width of the body's sinc.
 * @param {number} wavenumber
 * @param {number} halfWidth
 * @returns {number}
 */
export function feltShare(wavenumber: number, halfWidth: number): number;
