/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {number}
 */
export function reachOfWaves(water: import("./wave-table.js").Water, first: number, end: number): number;
/**
 * No zone makes a wave higher than this.
 * @param {import('./zones.js').Zones} zones
 * @returns {number}
 */
export function zoneGainBound(zones: import("./zones.js").Zones): number;
/**
 * The surface stays within this distance of sea level. Water with weather must be that of a Moment.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function verticalReach(water: import("./wave-table.js").Water): number;
/**
 * The sum of all the waves' slopes is a true bound, but for a wind sea it is many times too high.
 * @param {import('./wave-table.js').Water} water
 * @returns {RayBounds}
 */
export function rayBoundsOf(water: import("./wave-table.js").Water): RayBounds;
/**
 * How far a ray may go before a lake or a river could be in its way unseen.
 * @param {import('./flow.js').Flow} flow
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} wayX
 * @param {number} wayZ
 * @returns {number}
 */
export function stepAmongFlow(flow: import("./flow.js").Flow, placeX: number, placeZ: number, wayX: number, wayZ: number): number;
/**
 * The height of a point of the ray over the surface.
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originY
 * @param {number} originZ
 * @param {number} wayX
 * @param {number} wayY
 * @param {number} wayZ
 * @param {number} distance
 * @param {number} time
 * @returns {number}
 */
export function rayGap(water: import("./wave-table.js").Water, originX: number, originY: number, originZ: number, wayX: number, wayY: number, wayZ: number, distance: number, time: number): number;
/**
 * Narrows two distances on either side of the surface, by the Illinois form of false position.
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originY
 * @param {number} originZ
 * @param {number} wayX
 * @param {number} wayY
 * @param {number} wayZ
 * @param {number} time
 * @param {number} a
 * @param {number} gapA
 * @param {number} b
 * @param {number} gapB
 * @returns {number}
 */
export function refineCrossing(water: import("./wave-table.js").Water, originX: number, originY: number, originZ: number, wayX: number, wayY: number, wayZ: number, time: number, a: number, gapA: number, b: number, gapB: number): number;
/**
 * The distances along a ray at which it enters and leaves a range of one axis.
 * @param {number} origin
 * @param {number} way
 * @param {number} low
 * @param {number} high
 * @returns {import('./vec.js').Vec2}
 */
export function slabSpan(origin: number, way: number, low: number, high: number): import("./vec.js").Vec2;
/**
 * The distance to the first crossing between `from` and `to`, from above or below, or infinity. `way` is a unit
 * vector.
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originY
 * @param {number} originZ
 * @param {number} wayX
 * @param {number} wayY
 * @param {number} wayZ
 * @param {number} time
 * @param {number} from
 * @param {number} to
 * @returns {number}
 */
export function findCrossing(water: import("./wave-table.js").Water, originX: number, originY: number, originZ: number, wayX: number, wayY: number, wayZ: number, time: number, from: number, to: number): number;
export const longestRay: 10000000;
/** A ray that meets the surface under dry land or in a mask goes on from this much farther, so many times. */
export const rayRestart: 0.05;
export const mostRayCrossings: 16;
/** What sets the length of a ray's steps. */
export class RayBounds {
    /** The surface is very seldom steeper. */
    slope: number;
    /** The shortest wavelength. */
    shortest: number;
    assign(other: RayBounds): this;
}
