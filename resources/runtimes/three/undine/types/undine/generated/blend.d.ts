/**
 * Adds up the weights of the states whose `column` holds `value`: those of one sea, or of one sky.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {Float64Array} weights
 * @param {number} column
 * @param {number} value
 * @returns {number}
 */
export function weightWhere(rows: import("./forecast.js").WeatherRows, weights: Float64Array, column: number, value: number): number;
/**
 * From `seaWeights`.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function findLiveSeas(blend: SeaBlend, rows: import("./forecast.js").WeatherRows): void;
/**
 * @param {LiveSea} sea
 * @param {number} rank
 * @returns {number}
 */
export function keptShare(sea: LiveSea, rank: number): number;
/**
 * The factor that brings `left` back to `whole`, up to `most`.
 * @param {number} whole
 * @param {number} left
 * @param {number} most
 * @returns {number}
 */
export function makingUp(whole: number, left: number, most: number): number;
/**
 * @param {LiveSea} sea
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {number}
 */
export function keptEnergy(sea: LiveSea, rows: import("./forecast.js").WeatherRows): number;
/**
 * Sways add up in full, and so never to more than the steepest sea's. Energies do too.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function weighLiveSeas(blend: SeaBlend, rows: import("./forecast.js").WeatherRows): void;
/**
 * @param {SeaBlend} blend
 * @param {number} sea
 * @param {number} layer
 * @param {number} first
 * @param {number} second
 * @param {number} next
 * @returns {void}
 */
export function addTap(blend: SeaBlend, sea: number, layer: number, first: number, second: number, next: number): void;
/**
 * Layers 0 and 1 take turns, so that each starts at its own number.
 * @param {SeaBlend} blend
 * @returns {void}
 */
export function addCommonTaps(blend: SeaBlend): void;
/**
 * Gives the waves from `first` on the fields of the seas that they come from, by their energy in each.
 * @param {SeaBlend} blend
 * @param {number} first
 * @returns {void}
 */
export function closeBand(blend: SeaBlend, first: number): void;
/**
 * Adds one of all the seas' waves, if any live sea has it.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} row
 * @returns {void}
 */
export function addBlendedWave(blend: SeaBlend, rows: import("./forecast.js").WeatherRows, row: number): void;
/**
 * Fills the waves and the taps, after findLiveSeas.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @returns {void}
 */
export function blendLiveSeas(blend: SeaBlend, rows: import("./forecast.js").WeatherRows): void;
/**
 * The field of a sea that was solved for a level. Its fraction is the share of the next field.
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} sea
 * @param {number} level
 * @returns {number}
 */
export function shoreFieldAt(rows: import("./forecast.js").WeatherRows, sea: number, level: number): number;
/**
 * Points each tap at the two fields that were solved for the levels round this one.
 * @param {SeaBlend} blend
 * @param {import('./forecast.js').WeatherRows} rows
 * @param {number} level
 * @returns {void}
 */
export function placeTaps(blend: SeaBlend, rows: import("./forecast.js").WeatherRows, level: number): void;
/**
 * Only a sea that counts for more than this moves the water sideways. So while one counts for all but this, no other
 * does, and the shore may allow it its own sideways motion. In between, the guard field's suits them all.
 */
export const leastSwaying: 0.15;
/** A sea that counts. It has no initialisers, so that an array of them costs nothing until it is filled. */
export class LiveSea {
    index: number;
    weight: number;
    swayWeight: number;
    /** How many of its waves, from the highest. */
    allowed: number;
    /** How many of those, from the lowest, are on their way in or out. */
    fading: number;
    /** The weight, raised to make up for those that are left out. */
    restored: number;
    /** In the band at hand. */
    energy: number;
    /** That band's layer in its fields. */
    layer: number;
}
/** Its arrays are the caller's. */
export class SeaBlend {
    /**
     * maxStates, as is the next.
     * @type {Float64Array}
     */
    seaWeights: Float64Array;
    /** @type {LiveSea[]} */
    live: LiveSea[];
    /**
     * maxWaves.
     * @type {import('./wave-table.js').Wave[]}
     */
    waves: import("./wave-table.js").Wave[];
    /**
     * layout::frame::mostTaps, as is the next.
     * @type {import('./shore.js').ShoreTap[]}
     */
    taps: import("./shore.js").ShoreTap[];
    /**
     * The sea of each tap, or -1 for the guard field.
     * @type {Int32Array}
     */
    tapSeas: Int32Array;
    liveCount: number;
    waveCount: number;
    tapCount: number;
}
