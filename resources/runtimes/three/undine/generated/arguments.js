// Generated from Undine's core/runtime/undine/portable/arguments.hpp. Do not edit.
// The arguments that may change the water's state. Each limit is far beyond any real use, and keeps every sum finite.
import { LIMIT } from '../layout.js';

export const shortestLength = 0.001;
export const longestTime = 1000 * LIMIT.kiloseconds;

/**
 * False for NaN, as are the other checks here.
 * @param {number} value
 * @param {number} limit
 * @returns {boolean}
 */
export function isWithin(value, limit) {
  return Math.abs(value) <= limit;
}

/**
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {boolean}
 */
export function isPlace(placeX, placeZ) {
  return isWithin(placeX, LIMIT.distance) && isWithin(placeZ, LIMIT.distance);
}

/**
 * @param {number} time
 * @returns {boolean}
 */
export function isTime(time) {
  return isWithin(time, longestTime);
}

/**
 * @param {number} seconds
 * @returns {boolean}
 */
export function isDuration(seconds) {
  return seconds >= 0 && isTime(seconds);
}

/**
 * @param {number} length
 * @param {number} limit
 * @returns {boolean}
 */
export function isLength(length, limit) {
  return length >= shortestLength && length <= limit;
}

/**
 * @param {number} number
 * @param {number} count
 * @returns {boolean}
 */
export function isIndex(number, count) {
  return number >= 0 && number < count && number === Math.floor(number);
}
