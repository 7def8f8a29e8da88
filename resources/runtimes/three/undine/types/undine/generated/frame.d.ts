/**
 * Plain waves are directional and unsharpened. Shaders sum those at the head of the table in a faster loop.
 * @param {import('./wave-table.js').Wave} wave
 * @returns {boolean}
 */
export function isPlain(wave: import("./wave-table.js").Wave): boolean;
/**
 * The texels of the bounds, with their head.
 * @param {import('./bounds.js').WaterBounds} bounds
 * @returns {number}
 */
export function boundsTexelCount(bounds: import("./bounds.js").WaterBounds): number;
/**
 * Rounds up to whole rows of the wave table.
 * @param {number} texels
 * @returns {number}
 */
export function wholeRowTexels(texels: number): number;
/**
 * The texels of the zones, without the waves of their held seas.
 * @param {import('./zones.js').Zones} zones
 * @returns {number}
 */
export function zoneHeadTexels(zones: import("./zones.js").Zones): number;
/**
 * The texels of the bounds and the zones.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function texelsAfterWakes(water: import("./wave-table.js").Water): number;
/**
 * The rows of the shaders' table that the bounds and the zones leave for waves and wakes.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function waveRoom(water: import("./wave-table.js").Water): number;
/**
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function drawnWaveCount(water: import("./wave-table.js").Water): number;
/**
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function drawnWakeCount(water: import("./wave-table.js").Water): number;
/**
 * Where the bounds start, after the waves and the wakes.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function boundsTexel(water: import("./wave-table.js").Water): number;
/**
 * Where the zones start, after the bounds.
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function zoneHeadTexel(water: import("./wave-table.js").Water): number;
/**
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @returns {number}
 */
export function plainWavesEnd(water: import("./wave-table.js").Water, first: number, end: number): number;
/**
 * @param {import('./wave-table.js').Water} water
 * @returns {number}
 */
export function plainWaveCount(water: import("./wave-table.js").Water): number;
/**
 * @param {Float32Array} frame
 * @param {number} texel
 * @param {number} x
 * @param {number} y
 * @param {number} z
 * @param {number} w
 * @returns {void}
 */
export function putTexel(frame: Float32Array, texel: number, x: number, y: number, z: number, w: number): void;
/**
 * From -pi to pi.
 * @param {number} angle
 * @returns {number}
 */
export function wrappedAngle(angle: number): number;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Wave} wave
 * @param {number} armX
 * @param {number} armZ
 * @param {number} time
 * @returns {void}
 */
export function putRipple(frame: Float32Array, first: number, wave: import("./wave-table.js").Wave, armX: number, armZ: number, time: number): void;
/**
 * Shaders look up the shore and the zones once for a run of plain waves.
 * @param {import('./wave-table.js').Wave} wave
 * @param {import('./wave-table.js').Wave} first
 * @returns {boolean}
 */
export function isInRunOf(wave: import("./wave-table.js").Wave, first: import("./wave-table.js").Wave): boolean;
/**
 * Writes the waves from `first` to `end` into the rows of the shaders' table from `row` on.
 * @param {Float32Array} frame
 * @param {number} row
 * @param {import('./wave-table.js').Water} water
 * @param {number} first
 * @param {number} end
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putWaveRange(frame: Float32Array, row: number, water: import("./wave-table.js").Water, first: number, end: number, originX: number, originZ: number, time: number): void;
/**
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putWaves(frame: Float32Array, water: import("./wave-table.js").Water, originX: number, originZ: number, time: number): void;
/**
 * The wakes' pieces go after the waves, as far as there is room. Returns how many.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {number}
 */
export function putWakes(frame: Float32Array, first: number, water: import("./wave-table.js").Water, originX: number, originZ: number, time: number): number;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./bounds.js').WaterBounds} bounds
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putBoundsPoints(frame: Float32Array, first: number, bounds: import("./bounds.js").WaterBounds, originX: number, originZ: number): void;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./bounds.js').WaterBounds} fall
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putLip(frame: Float32Array, first: number, fall: import("./bounds.js").WaterBounds, originX: number, originZ: number): void;
/**
 * The bounds follow the wakes, as shaders/surface/bounds.glsl describes. Open water gets a head with no points.
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putBounds(frame: Float32Array, water: import("./wave-table.js").Water, originX: number, originZ: number): void;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./shore.js').Shore} shore
 * @param {number} originX
 * @param {number} originZ
 * @returns {void}
 */
export function putShore(frame: Float32Array, first: number, shore: import("./shore.js").Shore, originX: number, originZ: number): void;
/**
 * The clock of lakes and rivers, which loops.
 * @param {number} time
 * @returns {number}
 */
export function flowClock(time: number): number;
/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {import('./wave-table.js').Water} water
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putFlow(frame: Float32Array, first: number, water: import("./wave-table.js").Water, originX: number, originZ: number, time: number): void;
/**
 * The waves that pixels sum, from a package's part `shading`.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {Float64Array} shading
 * @param {number} originX
 * @param {number} originZ
 * @param {number} time
 * @returns {void}
 */
export function putShading(frame: Float32Array, first: number, shading: Float64Array, originX: number, originZ: number, time: number): void;
/**
 * What sets the size of the mesh's finest cells, for a camera this far above sea level.
 * @param {number} above
 * @param {number} reach
 * @returns {number}
 */
export function meshClearance(above: number, reach: number): number;
/**
 * Fills a package's frame texture, all but the zones, the weather and the waves that pixels sum. `reach` is how far
 * the waves usually get from sea level. Returns the origin that the shaders' positions are then relative to.
 * @param {Float32Array} frame
 * @param {import('./wave-table.js').Water} water
 * @param {Float64Array} header
 * @param {number} reach
 * @param {number} cameraX
 * @param {number} cameraY
 * @param {number} cameraZ
 * @param {number} time
 * @returns {import('./vec.js').Vec3}
 */
export function putFrame(frame: Float32Array, water: import("./wave-table.js").Water, header: Float64Array, reach: number, cameraX: number, cameraY: number, cameraZ: number, time: number): import("./vec.js").Vec3;
export const floatsPerWave: 12;
/** The fraction of a wave's shape in the shaders' table is its group, in these steps. */
export const waveGroupStep: 0.125;
