/**
 * @param {CachedWater} cached
 * @returns {void}
 */
export function listRipples(cached: CachedWater): void;
/**
 * Brings the waves and the level to a time.
 * @param {CachedWater} cached
 * @param {number} time
 * @returns {void}
 */
export function settleWater(cached: CachedWater, time: number): void;
/**
 * Changes with the room that the held seas have, and with their states.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function heldSeasKey(water: import("./wave-table.js").Water): number;
/**
 * Replaces the game's zones by `count` rows of layout::zone. False, with nothing changed, for too many rows or for a
 * number that is out of range.
 * @param {CachedWater} cached
 * @param {Float64Array} live
 * @param {number} count
 * @returns {boolean}
 */
export function setCachedZones(cached: CachedWater, live: Float64Array, count: number): boolean;
/**
 * `waveRows` are those of the part `waves`, with no gaps.
 * @param {CachedWater} cached
 * @param {Float64Array} waveRows
 * @param {number} waveCount
 * @returns {void}
 */
export function openWater(cached: CachedWater, waveRows: Float64Array, waveCount: number): void;
/**
 * The newest layout::frame::mostRipples are kept. False, with nothing changed, for a number beyond the limits.
 * @param {CachedWater} cached
 * @param {number} centerX
 * @param {number} centerZ
 * @param {number} time
 * @param {number} amplitude
 * @param {number} wavelength
 * @returns {boolean}
 */
export function addCachedRipple(cached: CachedWater, centerX: number, centerZ: number, time: number, amplitude: number, wavelength: number): boolean;
/**
 * To list the wakes afresh, set `water.wakeCount` to 0, and then add each trail.
 * @param {CachedWater} cached
 * @param {import('./trail.js').WakeTrail} trail
 * @returns {void}
 */
export function addTrailPieces(cached: CachedWater, trail: import("./trail.js").WakeTrail): void;
/**
 * Fills the whole frame texture, and returns the origin that the shaders' positions are then relative to.
 * @param {CachedWater} cached
 * @param {number} cameraX
 * @param {number} cameraY
 * @param {number} cameraZ
 * @param {number} time
 * @param {Float32Array} frame
 * @returns {import('./vec.js').Vec3}
 */
export function packCachedWater(cached: CachedWater, cameraX: number, cameraY: number, cameraZ: number, time: number, frame: Float32Array): import("./vec.js").Vec3;
/**
 * Blends one of the uniforms that change with the weather into four `numbers`, as of the last settleWater. Returns
 * how many of them it has.
 * @param {CachedWater} cached
 * @param {number} index
 * @param {Float64Array} numbers
 * @returns {number}
 */
export function blendCachedUniform(cached: CachedWater, index: number, numbers: Float64Array): number;
/**
 * Before openWater, set `header`, `shading`, the shore's codes and blocks, `water.flow`, `water.zones.map`,
 * `weather` and `orders`.
 */
export class CachedWater {
    water: Water;
    /** @type {Float64Array} */
    header: Float64Array;
    /** @type {Float64Array} */
    shading: Float64Array;
    /** With no states where the sea never changes. */
    weather: WeatherRows;
    /** @type {Float64Array} */
    orders: Float64Array;
    /** Of the states, as of the last settleWater. Packing makes them the camera's. */
    weights: Float64Array<ArrayBuffer>;
    /** How far the waves usually get from sea level. */
    reach: number;
    /** It changes with the wave table, and with how high the zones make it. */
    revision: number;
    /** Set it to infinity after a change of the orders. */
    settledTime: number;
    blend: SeaBlend;
    rippleCount: number;
    /** The preset's own, and then the ripples. */
    waves: Wave[];
    ripples: Wave[];
    pieces: WakePiece[];
    seaWeights: Float64Array<ArrayBuffer>;
    live: LiveSea[];
    taps: ShoreTap[];
    tapSeas: Int32Array<ArrayBuffer>;
    circles: Float64Array<ArrayBuffer>;
    held: HeldSea[];
    /** At the camera. */
    seenSeaWeights: Float64Array<ArrayBuffer>;
}
import { Water } from './wave-table.js';
import { WeatherRows } from './forecast.js';
import { SeaBlend } from './blend.js';
import { Wave } from './wave-table.js';
import { WakePiece } from './wake.js';
import { LiveSea } from './blend.js';
import { ShoreTap } from './shore.js';
import { HeldSea } from './zones.js';
