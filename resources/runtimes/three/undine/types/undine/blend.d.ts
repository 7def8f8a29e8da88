/** @type {(row: Float64Array) => Wave} */
export const waveOfRow: (row: Float64Array) => Wave;
export class Blend {
    /**
     * @param {import('./weather-tables.js').WeatherTables} tables
     * @param {number[]} weights One for each sea.
     */
    constructor(tables: import("./weather-tables.js").WeatherTables, weights: number[]);
    /** @type {Wave[]} */
    waves: Wave[];
    /** @type {Tap[]} */
    taps: Tap[];
    weights: number[];
    setLevel(level: number): void;
    #private;
}
export type Wave = import("../undine-surface.js").Wave;
/**
 * Where a sea's fields are for the present level.
 */
export type Place = {
    field: number;
    nextShare: number;
};
export type Tap = {
    place: Place;
    layer: number;
    weights: number[];
    next: number;
};
export type Live = Place & {
    index: number;
    weight: number;
    swayWeight: number;
    allowed: number;
    fading: number;
    restored: number;
    energy: number;
    layer: number;
};
