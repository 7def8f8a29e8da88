/**
 * A wave's sway is greatest where it squeezes the surface least. So with a smooth step m over the distance F, it
 * squeezes by at most the greatest of sqrt((m sway k)² + (m' sway)²), which is below this.
 * @param {FadeSums} sums
 * @param {number} amplitude
 * @param {number} sway
 * @param {number} wavenumber
 * @param {number} feather
 * @returns {void}
 */
export function addFadedWave(sums: FadeSums, amplitude: number, sway: number, wavenumber: number, feather: number): void;
/**
 * Of one of the weather's seas, or without weather of the water's own table.
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} sea
 * @param {number} feather
 * @returns {FadeSums}
 */
export function fadeSumsOf(water: import("./wave-table.js").Water, rows: import("./forecast.js").WeatherRows, sea: number, feather: number): FadeSums;
/**
 * A few waves may all meet. Many stay within five deviations, as the limit on their steepness assumes.
 * @param {FadeSums} sums
 * @returns {number}
 */
export function likelySqueeze(sums: FadeSums): number;
/**
 * Sets `waveReach` and `swayFeather` for the steepest and the highest sea that the water can have.
 * @param {import('./zones.js').Zones} zones
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function measureWavesForZones(zones: import("./zones.js").Zones, water: import("./wave-table.js").Water, rows: import("./forecast.js").WeatherRows): void;
/**
 * The shortest feather that leaves no step in the surface. Between two seas both must fade without folding.
 * @param {import('./zones.js').Zones} zones
 * @param {number} waves
 * @param {boolean} hasCurrent
 * @param {boolean} holdsState
 * @returns {number}
 */
export function leastFeatherOf(zones: import("./zones.js").Zones, waves: number, hasCurrent: boolean, holdsState: boolean): number;
/**
 * @param {number} value
 * @returns {boolean}
 */
export function isShare(value: number): boolean;
/**
 * Checks the row of layout::zone that starts at `row`.
 * @param {Float64Array} rows
 * @param {number} row
 * @param {number} stateCount
 * @returns {boolean}
 */
export function isSoundZone(rows: Float64Array, row: number, stateCount: number): boolean;
/**
 * Checks the `count` finite doubles of a part `zones`. `height` is that of the map's texture.
 * @param {import('./zone-map.js').ZoneMap} map
 * @param {number} count
 * @param {number} height
 * @param {number} stateCount
 * @returns {boolean}
 */
export function areSoundZones(map: import("./zone-map.js").ZoneMap, count: number, height: number, stateCount: number): boolean;
/**
 * The held sea of a state, which is added if it is new. -1 if there is no room for it.
 * @param {import('./zones.js').Zones} zones
 * @param {import('./zones.js').HeldSea[]} held
 * @param {number} state
 * @returns {number}
 */
export function heldSeaFor(zones: import("./zones.js").Zones, held: import("./zones.js").HeldSea[], state: number): number;
/**
 * @param {import('./zones.js').Zones} zones
 * @param {Float64Array} circles
 * @param {import('./zones.js').HeldSea[]} held
 * @param {Float64Array} rows
 * @param {number} from
 * @param {boolean} hasStates
 * @returns {void}
 */
export function listZoneCircle(zones: import("./zones.js").Zones, circles: Float64Array, held: import("./zones.js").HeldSea[], rows: Float64Array, from: number, hasStates: boolean): void;
/**
 * Lists the preset's whirlpools, and then a game's `liveCount` rows of layout::zone, in `circles` and `held`. Set
 * `zones.map` first. False, with nothing changed, for too many rows or for a number that is out of range.
 * @param {import('./zones.js').Zones} zones
 * @param {Float64Array} circles
 * @param {import('./zones.js').HeldSea[]} held
 * @param {Float64Array} live
 * @param {number} liveCount
 * @param {import('./wave-table.js').Water} water
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {boolean}
 */
export function listZones(zones: import("./zones.js").Zones, circles: Float64Array, held: import("./zones.js").HeldSea[], live: Float64Array, liveCount: number, water: import("./wave-table.js").Water, rows: import("./forecast.js").WeatherRows): boolean;
/**
 * Whether the row of layout::zone at `row` may change a water. Bounded water has no use for one that is far off.
 * @param {Float64Array} rows
 * @param {number} row
 * @param {import('./wave-table.js').Water} water
 * @returns {boolean}
 */
export function doesZoneReach(rows: Float64Array, row: number, water: import("./wave-table.js").Water): boolean;
/** A zone's edge adds at most this to the slope of the waves that it scales. */
export const mostZoneSlope: 0.7;
export const leastZoneFeather: 0.05;
/** Sums over the waves of one sea. */
export class FadeSums {
    squeeze: number;
    squeezeSquares: number;
    amplitude: number;
    amplitudeSquares: number;
    assign(other: FadeSums): this;
}
