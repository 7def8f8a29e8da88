export function weightsBy(weather: Weather, weights: number[], column: number, count: number): number[];
export function packWeather(weather: Weather, taps: import("./blend.js").Tap[], time: number, datum: number, fields: number, frame: Float32Array): void;
export function packShading(weather: Weather, blend: Blend, x: number, z: number, time: number, frame: Float32Array): void;
export function lookOf(weather: Weather, blend: Blend, time: number): Map<string, number[]>;
export type Weather = import("./weather.js").UndineWeather;
export type Blend = import("./blend.js").Blend;
