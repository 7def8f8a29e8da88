/** A preset's forecast and tide, and what a game has ordered in their place. */
export class UndineWeather {
    /** @param {import('./weather-tables.js').WeatherTables} tables */
    constructor(tables: import("./weather-tables.js").WeatherTables);
    /** It changes with every order. */
    revision: number;
    tables: import("./weather-tables.js").WeatherTables;
    /** Those of the states. The first is 'base'. */
    names: string[];
    tideAmplitude: number;
    /** For Undine's own use, as is `orders`. */
    rows: WeatherRows;
    orders: Float64Array<ArrayBuffer>;
    set numbers(numbers: number[]);
    /**
     * The state of all weather and tide commands. With the clock, these doubles give another machine the same sea.
     * @type {number[]}
     */
    get numbers(): number[];
    setWeather(name: string, seconds: number, time: number): void;
    followForecast(seconds: number, time: number): void;
    setTide(height: number, seconds: number, time: number): void;
    followTide(seconds: number, time: number): void;
    at(time: number): Conditions;
    #private;
}
export type Conditions = {
    /**
     * One for each state.
     */
    weights: number[];
    tide: number;
    /**
     * With the tide.
     */
    level: number;
    /**
     * In metres a second.
     */
    rise: number;
};
import { WeatherRows } from './generated/forecast.js';
