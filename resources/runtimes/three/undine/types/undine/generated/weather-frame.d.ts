/**
 * How far the level has lately been above what it is now. The sand is wet up to there.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} time
 * @returns {number}
 */
export function recentEbb(rows: import("./forecast.js").WeatherRows, orders: Float64Array, time: number): number;
/**
 * How far the waves usually get from sea level.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @returns {number}
 */
export function blendedReach(rows: import("./forecast.js").WeatherRows, weights: Float64Array): number;
/**
 * The head and the taps of shaders/surface/weather.glsl. `tide` is above the level that the ground's heights count
 * from. Returns how many texels that took.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./shore.js').Shore} shore
 * @param {number} tapCount
 * @param {number} tide
 * @param {number} ebb
 * @returns {number}
 */
export function putTaps(frame: Float32Array, first: number, shore: import("./shore.js").Shore, tapCount: number, tide: number, ebb: number): number;
/**
 * The skies that count follow the `used` texels of putTaps. Each has the number of the next, or 0.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {number} used
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @returns {void}
 */
export function putSkies(frame: Float32Array, first: number, used: number, rows: import("./forecast.js").WeatherRows, weights: Float64Array): void;
/**
 * The waves that pixels sum. The seas take turns at these slots, each of which fades out before it changes hands.
 * The whole part of a phase says how far, in 255ths.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} seaWeights
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putBlendedShading(frame: Float32Array, first: number, rows: import("./forecast.js").WeatherRows, seaWeights: Float64Array, originX: number, originZ: number, time: number): void;
/**
 * The root mean square of how far the waves squeeze the surface.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function typicalSqueeze(water: import("./wave-table.js").Water): number;
/**
 * Blends a uniform, whose rows start at `look[first]`, into four `numbers`. Returns how many of them it has.
 * @param {Float64Array} numbers
 * @param {Float64Array} look
 * @param {number} first
 * @param {Float64Array} weights
 * @param {number} stateCount
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function blendUniform(numbers: Float64Array, look: Float64Array, first: number, weights: Float64Array, stateCount: number, water: import("./wave-table.js").Water): number;
