/**
 * The sums of the squares of the amplitudes and of the slopes of some waves.
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {import('./vec.js').Vec2}
 */
export function waveVariances(water: import("./wave-table.js").Water, first: number, end: number): import("./vec.js").Vec2;
/**
 * The same for how they squeeze the surface.
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {number}
 */
export function squeezeVariance(water: import("./wave-table.js").Water, first: number, end: number): number;
/**
 * How each sea differs from the one that the look's uniforms describe, which is that at the camera.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Water} water
 * @param {number} cameraX
 * @param {number} cameraZ
 * @returns {void}
 */
export function putZonedSeaLooks(frame: Float32Array, first: number, water: import("./wave-table.js").Water, cameraX: number, cameraZ: number): void;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./zones.js').Zones} zones
 * @param {number} row
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putZoneCircle(frame: Float32Array, first: number, zones: import("./zones.js").Zones, row: number, originX: number, originZ: number): void;
/**
 * @param {Float32Array} frame
 * @param {number} head
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putZoneMap(frame: Float32Array, head: number, water: import("./wave-table.js").Water, originX: number, originZ: number): void;
/**
 * Call it after putBounds, which leaves room for the zones. Water with weather must have its held seas.
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} cameraX
 * @param {number} cameraZ
 * @param {number} time
 * @returns {void}
 */
export function putZones(frame: Float32Array, water: import("./wave-table.js").Water, originX: number, originZ: number, cameraX: number, cameraZ: number, time: number): void;
