/**
 * @param {import('./package.js').Package} source
 * @param {import('./weather.js').UndineWeather | null} weather
 * @param {import('./flow.js').Flow | null} flow
 * @returns {CachedWater}
 */
export function cachedWaterOf(source: import("./package.js").Package, weather: import("./weather.js").UndineWeather | null, flow: import("./flow.js").Flow | null): CachedWater;
export function boundsOf(boundary: {
    numbers: Float64Array;
    points: Float64Array;
} | null): WaterBounds;
export function copyOfWave(wave: import("./generated/wave-table.js").Wave): import("../undine-surface.js").Wave;
import { CachedWater } from './generated/cached-water.js';
import { WaterBounds } from './generated/bounds.js';
