/**
 * Fills `waves` backward from `held.end` with the highest `room` waves of its sea, in their own order.
 * @param {import('./zones.js').HeldSea} held
 * @param {import('./wave-table.js').Wave[]} waves
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} sea
 * @param {number} room
 * @returns {void}
 */
export function listHeldWaves(held: import("./zones.js").HeldSea, waves: import("./wave-table.js").Wave[], rows: import("./forecast.js").WeatherRows, sea: number, room: number): void;
/**
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} state
 * @returns {number}
 */
export function seaOfState(rows: import("./forecast.js").WeatherRows, state: number): number;
/**
 * `waves` is the water's table, whose first `blendedCount` are the forecast's. Where they do not all fit, the held
 * seas share what is left.
 * @param {import('./zones.js').HeldSea[]} held
 * @param {import('./wave-table.js').Wave[]} waves
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} blendedCount
 * @returns {void}
 */
export function holdSeas(held: import("./zones.js").HeldSea[], waves: import("./wave-table.js").Wave[], water: import("./wave-table.js").Water, rows: import("./forecast.js").WeatherRows, blendedCount: number): void;
/**
 * Points each held sea at its shore fields for this level, and notes the whitecaps of the states' `weights`.
 * @param {import('./zones.js').Zones} zones
 * @param {import('./zones.js').HeldSea[]} held
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @param {number} level
 * @returns {void}
 */
export function placeHeldSeas(zones: import("./zones.js").Zones, held: import("./zones.js").HeldSea[], rows: import("./forecast.js").WeatherRows, weights: Float64Array, level: number): void;
/**
 * The sky and the look are those of the weather at the camera. This turns the forecast's `weights` of the states
 * into those there, and fills the seas' weights to match.
 * @param {Float64Array} weights
 * @param {Float64Array} seaWeights
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} cameraX
 * @param {number} cameraZ
 * @returns {void}
 */
export function takeWeatherAt(weights: Float64Array, seaWeights: Float64Array, water: import("./wave-table.js").Water, rows: import("./forecast.js").WeatherRows, cameraX: number, cameraZ: number): void;
/**
 * The first of the waves of all the held seas, which run to the end of the water's table.
 * @param {import('./zones.js').Zones} zones
 * @returns {number}
 */
export function firstHeldWave(zones: import("./zones.js").Zones): number;
/**
 * How far the waves usually get from sea level in any zone, if the forecast's get to `reach`.
 * @param {import('./zones.js').Zones} zones
 * @param {number} reach
 * @returns {number}
 */
export function zonedReach(zones: import("./zones.js").Zones, reach: number): number;
/** The rows of the shaders' table that held seas leave for wakes. */
export const wakeRowsBesideHeld: 18;
