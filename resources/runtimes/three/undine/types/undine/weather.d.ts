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
    set numbers(numbers: number[]);
    /**
     * All that has been ordered. With the clock, these doubles give another machine the same sea.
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
/**
 * A weight for each state; `rise` is in metres a second.
 */
export type Conditions = {
    weights: number[];
    tide: number;
    level: number;
    rise: number;
};
