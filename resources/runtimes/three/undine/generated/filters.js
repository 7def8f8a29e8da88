// Generated from Undine's core/runtime/undine/portable/filters.hpp. Do not edit.
// Smooth steps, and how much of a short wave a body feels.

/**
 * GLSL's smoothstep, which here may also fall.
 * @param {number} from
 * @param {number} to
 * @param {number} value
 * @returns {number}
 */
export function smoothly(from, to, value) {
  const x = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return x * x * (3 - 2 * x);
}

/**
 * The mean of a wave over a body, as a share of its amplitude: a Gaussian with the width of the body's sinc.
 * @param {number} wavenumber
 * @param {number} halfWidth
 * @returns {number}
 */
export function feltShare(wavenumber, halfWidth) {
  return Math.exp((-wavenumber * wavenumber * halfWidth * halfWidth) / 6);
}
