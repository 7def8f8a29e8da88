/**
 * False for NaN, as are the other checks here.
 * @param {number} value
 * @param {number} limit
 * @returns {boolean}
 */
export function isWithin(value: number, limit: number): boolean;
/**
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {boolean}
 */
export function isPlace(placeX: number, placeZ: number): boolean;
/**
 * @param {number} time
 * @returns {boolean}
 */
export function isTime(time: number): boolean;
/**
 * @param {number} seconds
 * @returns {boolean}
 */
export function isDuration(seconds: number): boolean;
/**
 * @param {number} length
 * @param {number} limit
 * @returns {boolean}
 */
export function isLength(length: number, limit: number): boolean;
/**
 * @param {number} number
 * @param {number} count
 * @returns {boolean}
 */
export function isIndex(number: number, count: number): boolean;
export const shortestLength: 0.001;
export const longestTime: number;
