/**
 * One of the seas: 0 is the forecast's, and the held ones follow. No zone changes a ripple. Returns the sine and
 * the cosine part of its banded waves.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./wave-table.js').Water} water
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {import('./shore.js').ShoreCell} cell
 * @param {number} sea
 * @param {number} time
 * @param {boolean} wantsDerivatives
 * @returns {import('./vec.js').Vec2}
 */
export function addZonedSea(moved: import("./search.js").Displacement, water: import("./wave-table.js").Water, zoning: import("./zone-map.js").Zoning, cell: import("./shore.js").ShoreCell, sea: number, time: number, wantsDerivatives: boolean): import("./vec.js").Vec2;
/**
 * As `displace`, and it fills `zoning`. The derivatives take the zones to be the same all round.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./zone-map.js').Zoning} zoning
 * @param {import('./wave-table.js').Water} water
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @param {boolean} wantsDerivatives
 * @returns {void}
 */
export function displaceInZones(moved: import("./search.js").Displacement, zoning: import("./zone-map.js").Zoning, water: import("./wave-table.js").Water, restX: number, restZ: number, time: number, wantsDerivatives: boolean): void;
/**
 * The derivative of the offset along a unit `step` in x, time and z. `spare` is only room to work in.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./zone-map.js').Zoning} spare
 * @param {import('./wave-table.js').Water} water
 * @param {number} time
 * @param {number} stepX
 * @param {number} stepY
 * @param {number} stepZ
 * @returns {import('./vec.js').Vec3}
 */
export function zonedChange(moved: import("./search.js").Displacement, spare: import("./zone-map.js").Zoning, water: import("./wave-table.js").Water, time: number, stepX: number, stepY: number, stepZ: number): import("./vec.js").Vec3;
/**
 * The same for the sideways motion alone, along a step in x and z.
 * @param {import('./search.js').Displacement} moved
 * @param {import('./zone-map.js').Zoning} spare
 * @param {import('./wave-table.js').Water} water
 * @param {number} time
 * @param {number} stepX
 * @param {number} stepZ
 * @returns {import('./vec.js').Vec2}
 */
export function zonedSwayChange(moved: import("./search.js").Displacement, spare: import("./zone-map.js").Zoning, water: import("./wave-table.js").Water, time: number, stepX: number, stepZ: number): import("./vec.js").Vec2;
/**
 * Two places with the same number have the same gains of the sideways motion.
 * @param {import('./zone-map.js').Zoning} zoning
 * @returns {number}
 */
export function zonedSwayKey(zoning: import("./zone-map.js").Zoning): number;
/**
 * As findWaterOver. The derivatives leave out how a zone's edge fades the sideways motion, so where that makes a
 * step fall short, the next one takes them from differences.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {import('./search.js').Displacement}
 */
export function findWaterInZones(water: import("./wave-table.js").Water, pointX: number, pointZ: number, time: number, tolerance: number): import("./search.js").Displacement;
/**
 * As seaMotion, for water that has been displaced already. Its velocity has the current.
 * @param {import('./search.js').Displacement} found
 * @param {import('./wave-table.js').Water} water
 * @param {number} time
 * @returns {import('./ripple.js').Motion}
 */
export function zonedMotion(found: import("./search.js").Displacement, water: import("./wave-table.js").Water, time: number): import("./ripple.js").Motion;
/**
 * The sea's water that is over a point, with or without zones.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {import('./search.js').Displacement}
 */
export function findSeaOver(water: import("./wave-table.js").Water, pointX: number, pointZ: number, time: number, tolerance: number): import("./search.js").Displacement;
/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointZ
 * @param {number} time
 * @param {number} tolerance
 * @returns {import('./ripple.js').Motion}
 */
export function seaMotionOver(water: import("./wave-table.js").Water, pointX: number, pointZ: number, time: number, tolerance: number): import("./ripple.js").Motion;
/**
 * As inlandInPage, with the zones.
 * @param {import('./wave-table.js').Water} water
 * @param {number} page
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {import('./flow.js').Inland}
 */
export function inlandAbove(water: import("./wave-table.js").Water, page: number, placeX: number, placeZ: number, time: number, halfWidth: number, depth: number): import("./flow.js").Inland;
/** Metres or seconds. It is a power of two, so that a place or a time keeps all of it. */
export const zoneDifference: number;
