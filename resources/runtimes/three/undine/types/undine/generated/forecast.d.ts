/**
 * From 0 to 1.
 * @param {number} start
 * @param {number} seconds
 * @param {number} time
 * @returns {Eased}
 */
export function easedFrom(start: number, seconds: number, time: number): Eased;
/**
 * A forecast that repeats ends with its first key, a period on.
 * @param {WeatherRows} rows
 * @param {number} time
 * @returns {number}
 */
export function forecastClock(rows: WeatherRows, time: number): number;
/**
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} clock
 * @returns {ForecastLeg}
 */
export function forecastLegAt(rows: WeatherRows, orders: Float64Array, clock: number): ForecastLeg;
/**
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} time
 * @returns {Eased}
 */
export function tideAt(rows: WeatherRows, orders: Float64Array, time: number): Eased;
/**
 * Gives a body of a preset the weather of its sea, but not the tide.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {Float64Array} ofSea
 * @returns {void}
 */
export function followOrders(rows: WeatherRows, orders: Float64Array, ofSea: Float64Array): void;
/**
 * `weights`, which may be null, gets how much each state counts.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} time
 * @param {Float64Array} weights
 * @returns {WaterLevel}
 */
export function weatherAt(rows: WeatherRows, orders: Float64Array, time: number, weights: Float64Array): WaterLevel;
/**
 * For orders that are all 0: the forecast, and the preset's tide.
 * @param {Float64Array} orders
 * @returns {void}
 */
export function startOrders(orders: Float64Array): void;
/**
 * State -1 is the forecast. This and the other commands return false, with nothing changed, for a bad number.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} state
 * @param {number} seconds
 * @param {number} time
 * @returns {boolean}
 */
export function orderState(rows: WeatherRows, orders: Float64Array, state: number, seconds: number, time: number): boolean;
/**
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {boolean} isHeld
 * @param {number} height
 * @param {number} seconds
 * @param {number} time
 * @returns {boolean}
 */
export function orderTide(rows: WeatherRows, orders: Float64Array, isHeld: boolean, height: number, seconds: number, time: number): boolean;
/**
 * Takes another machine's orders, if this preset could have given them.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {Float64Array} given
 * @param {number} count
 * @returns {boolean}
 */
export function takeOrders(rows: WeatherRows, orders: Float64Array, given: Float64Array, count: number): boolean;
export const maxStates: number;
export const longAgo: -1000000000000;
/** A preset's weather, as rows of doubles with no gaps. See WeatherTables. */
export class WeatherRows {
    /** @type {Float64Array} */
    header: Float64Array;
    /** @type {Float64Array} */
    keys: Float64Array;
    /** @type {Float64Array} */
    states: Float64Array;
    /** @type {Float64Array} */
    seas: Float64Array;
    /** @type {Float64Array} */
    waves: Float64Array;
    /** @type {Float64Array} */
    shares: Float64Array;
    /** @type {Float64Array} */
    shading: Float64Array;
    /** @type {Float64Array} */
    look: Float64Array;
    keyCount: number;
    stateCount: number;
    seaCount: number;
    waveCount: number;
}
/** A value, and its derivative in time. */
export class Eased {
    value: number;
    rate: number;
    assign(other: Eased): this;
}
/** The way from one state to the next. */
export class ForecastLeg {
    from: number;
    to: number;
    start: number;
    seconds: number;
    assign(other: ForecastLeg): this;
}
export class WaterLevel {
    tide: number;
    /** With the tide. */
    level: number;
    /** Metres a second. */
    rise: number;
    assign(other: WaterLevel): this;
}
