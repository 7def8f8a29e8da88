export function readWeather(source: import("./package.js").Package): WeatherTables;
/**
 * @typedef {{header: Float64Array, keys: Float64Array[], states: Float64Array[], seas: Float64Array[], waves: Float64Array[],
 *   shares: Float64Array[], shading: Float64Array[], look: Float64Array[], names: string[]}} WeatherTables
 */
/** @type {(number: number, count: number) => boolean} */
export const isIndex: (number: number, count: number) => boolean;
export type WeatherTables = {
    header: Float64Array;
    keys: Float64Array[];
    states: Float64Array[];
    seas: Float64Array[];
    waves: Float64Array[];
    shares: Float64Array[];
    shading: Float64Array[];
    look: Float64Array[];
    names: string[];
};
