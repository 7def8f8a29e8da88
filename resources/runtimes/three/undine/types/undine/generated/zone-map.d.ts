/**
 * @param {Zoning} zoning
 * @returns {void}
 */
export function clearZoning(zoning: Zoning): void;
/**
 * @param {ZoneMap} map
 * @returns {number}
 */
export function firstZoneByte(map: ZoneMap): number;
/**
 * The first byte of a page's entry, or -1 where there is no such page.
 * @param {ZoneMap} map
 * @param {number} column
 * @param {number} row
 * @returns {number}
 */
export function findZoneEntry(map: ZoneMap, column: number, row: number): number;
/**
 * In pages, from the map's corner.
 * @param {ZoneMap} map
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec2}
 */
export function zonePageAt(map: ZoneMap, placeX: number, placeZ: number): import("./vec.js").Vec2;
/**
 * @param {number} level
 * @returns {number}
 */
export function zonePageCells(level: number): number;
/**
 * Interpolates a byte bilinearly. The steps are to the next node in x and in z.
 * @param {Uint8Array} texels
 * @param {number} north
 * @param {number} east
 * @param {number} down
 * @param {number} shareX
 * @param {number} shareZ
 * @returns {number}
 */
export function zoneByte(texels: Uint8Array, north: number, east: number, down: number, shareX: number, shareZ: number): number;
/**
 * Reads the map into a cleared `zoning`. `tide` is the level's rate of rise and its height, each over its greatest.
 * @param {Zoning} zoning
 * @param {ZoneMap} map
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} tideX
 * @param {number} tideZ
 * @returns {void}
 */
export function readZoneMap(zoning: Zoning, map: ZoneMap, placeX: number, placeZ: number, tideX: number, tideZ: number): void;
/**
 * @param {Uint8Array} texels
 * @param {number} entry
 * @param {number} texelCount
 * @returns {boolean}
 */
export function isSoundZoneEntry(texels: Uint8Array, entry: number, texelCount: number): boolean;
/**
 * Whether every page lies within a texture that is `height` texels high.
 * @param {ZoneMap} map
 * @param {number} height
 * @returns {boolean}
 */
export function isSoundZoneMap(map: ZoneMap, height: number): boolean;
/** What the zones do to the water at one place. */
export class Zoning {
    isInZone: boolean;
    /** Of the height of each group of waves. */
    gains: Float64Array<ArrayBuffer>;
    /** Of its sideways motion. */
    sways: Float64Array<ArrayBuffer>;
    /** The weight of each held sea. The forecast's sea has the rest. */
    held: Float64Array<ArrayBuffer>;
    currentX: number;
    currentZ: number;
    /** Of a whirlpool's funnel, which is below 0. */
    lift: number;
    slopeX: number;
    slopeZ: number;
}
/** It owns nothing. Without texels there is no map. */
export class ZoneMap {
    /**
     * The part `zones`.
     * @type {Float64Array}
     */
    numbers: Float64Array;
    /** @type {Uint8Array} */
    texels: Uint8Array;
    width: number;
}
export const zoneUnit: number;
export const zoneSpeedUnit: number;
export const zoneSpeedZero: number;
export const zoneClarityUnit: 24;
export const mostZoneGain: number;
/** The current is at most 1 / leastTidalDepth times as fast at low water as it would be at the mean depth. */
export const leastTidalDepth: 0.4;
