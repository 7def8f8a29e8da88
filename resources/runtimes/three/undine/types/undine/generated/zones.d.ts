/**
 * How the height of a deep-water wave changes on a current, by conservation of wave action (Longuet-Higgins and
 * Stewart 1961). `along` is the current in the wave's direction.
 * @param {number} along
 * @param {number} wavenumber
 * @param {number} frequency
 * @returns {number}
 */
export function actionGain(along: number, wavenumber: number, frequency: number): number;
/**
 * A Rankine vortex: it turns as a solid within its core, and its speed falls as 1 / r outside. The funnel is the
 * surface whose slope balances that turning.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {number} armX
 * @param {number} armZ
 * @param {number} swirl
 * @param {number} core
 * @param {number} share
 * @param {number} shareSlopeX
 * @param {number} shareSlopeZ
 * @returns {void}
 */
export function addVortex(zoning: import("./zone-map.js").Zoning, armX: number, armZ: number, swirl: number, core: number, share: number, shareSlopeX: number, shareSlopeZ: number): void;
/**
 * `arm` is from the circle's centre.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {Zones} zones
 * @param {number} row
 * @param {number} armX
 * @param {number} armZ
 * @returns {void}
 */
export function addZoneCircle(zoning: import("./zone-map.js").Zoning, zones: Zones, row: number, armX: number, armZ: number): void;
/**
 * From a circle's centre to where it no longer acts.
 * @param {Zones} zones
 * @param {number} row
 * @returns {number}
 */
export function zoneCircleReach(zones: Zones, row: number): number;
/**
 * The tide as readZoneMap takes it.
 * @param {import('./zone-map.js').ZoneMap} map
 * @param {number} level
 * @param {number} rise
 * @returns {import('./vec.js').Vec2}
 */
export function zoneTide(map: import("./zone-map.js").ZoneMap, level: number, rise: number): import("./vec.js").Vec2;
/**
 * `level` and `rise` are the water's.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {Zones} zones
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} level
 * @param {number} rise
 * @returns {void}
 */
export function findZoning(zoning: import("./zone-map.js").Zoning, zones: Zones, placeX: number, placeZ: number, level: number, rise: number): void;
/**
 * The weight of one of the seas: 0 is the forecast's, and the held ones follow.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {number} sea
 * @returns {number}
 */
export function zonedSeaWeight(zoning: import("./zone-map.js").Zoning, sea: number): number;
/**
 * The gain of the height of the whole sea, in which each group counts by its energy.
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {Zones} zones
 * @returns {number}
 */
export function meanZoneGain(zoning: import("./zone-map.js").Zoning, zones: Zones): number;
/** The sea of a state that a zone holds, whatever the forecast does. */
export class HeldSea {
    state: number;
    /** Its waves are in the water's table, after those that Water::waveCount counts. */
    first: number;
    end: number;
    /** Of the shore. */
    field: number;
    /** Of the field after it. */
    nextShare: number;
}
/** A view of a water's zones. It owns nothing. */
export class Zones {
    isPresent: boolean;
    map: ZoneMap;
    /**
     * Rows of layout::zone. Their feathers are within the limits, and in place of a state they have one of `held`.
     * @type {Float64Array}
     */
    circles: Float64Array;
    circleCount: number;
    /** @type {HeldSea[]} */
    held: HeldSea[];
    heldCount: number;
    /** How far the highest sea usually gets from its level, or -1 until that is measured. */
    waveReach: number;
    /** The sideways motion can fade over this distance without folding the surface. */
    swayFeather: number;
    greatestGain: number;
    deepestFunnel: number;
    hasCurrents: boolean;
    /** Of the whitecaps outside the held seas. */
    forecastCover: number;
}
/** A whirlpool draws the surface inward at this share of its swirl. */
export const whirlpoolInflow: 0.15;
/** Against a faster current waves break, and grow no higher. They are then mostActionGain times as high. */
export const leastActionRoot: 0.5;
export const mostActionGain: 1.89;
import { ZoneMap } from './zone-map.js';
