/**
 * Ratios of cosh and sinh, as a wave from the surface and its image in the bed.
 * @param {Decay} decay
 * @param {number} k
 * @param {WetSpan} span
 * @returns {void}
 */
export function findDecay(decay: Decay, k: number, span: WetSpan): void;
/**
 * Sets the amplitudes. `sway` is the direction and the amplitude of the wave's sideways motion.
 * @param {FeltWave} felt
 * @param {number} amplitude
 * @param {number} swayX
 * @param {number} swayZ
 * @param {Footprint} footprint
 * @param {Decay} decay
 * @returns {void}
 */
export function averageWave(felt: FeltWave, amplitude: number, swayX: number, swayZ: number, footprint: Footprint, decay: Decay): void;
/**
 * Sets the wave vector and the phase at `anchor`, and returns the direction of its sideways motion, which rings
 * taper.
 * @param {FeltWave} felt
 * @param {import('./wave-table.js').Wave} wave
 * @param {import('./shore.js').ShoreValues} band
 * @param {number} anchorX
 * @param {number} anchorZ
 * @returns {import('./vec.js').Vec2}
 */
export function linearise(felt: FeltWave, wave: import("./wave-table.js").Wave, band: import("./shore.js").ShoreValues, anchorX: number, anchorZ: number): import("./vec.js").Vec2;
/**
 * Adds the waves that are in the shore's bands, or those that are not. Sea 0 is the forecast's, and the held ones
 * follow.
 * @param {FeltSpectrum} spectrum
 * @param {import('./wave-table.js').Water} water
 * @param {import('./shore.js').ShoreCell} cell
 * @param {Footprint} footprint
 * @param {WetSpan} span
 * @param {import('./zoned-shore.js').ZonedSurf} surf
 * @param {number} sea
 * @param {boolean} wantsBands
 * @returns {void}
 */
export function addFeltWaves(spectrum: FeltSpectrum, water: import("./wave-table.js").Water, cell: import("./shore.js").ShoreCell, footprint: Footprint, span: WetSpan, surf: import("./zoned-shore.js").ZonedSurf, sea: number, wantsBands: boolean): void;
/**
 * @param {FeltSpectrum} spectrum
 * @param {import('./wave-table.js').Water} water
 * @param {Footprint} footprint
 * @param {WetSpan} span
 * @param {number} anchorX
 * @param {number} anchorZ
 * @returns {void}
 */
export function findFeltSpectrum(spectrum: FeltSpectrum, water: import("./wave-table.js").Water, footprint: Footprint, span: WetSpan, anchorX: number, anchorZ: number): void;
/**
 * @param {FeltWaves} sum
 * @param {import('./motion.js').SurfWave} surf
 * @param {number} nearness
 * @returns {void}
 */
export function addFeltSurf(sum: FeltWaves, surf: import("./motion.js").SurfWave, nearness: number): void;
/**
 * This loop is most of the cost of a floating body.
 * @param {FeltSpectrum} spectrum
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {FeltWaves}
 */
export function sumFeltWaves(spectrum: FeltSpectrum, restX: number, restZ: number, time: number): FeltWaves;
/**
 * @param {FeltWaves} sum
 * @param {import('./wave-table.js').Water} water
 * @param {number} halfWidth
 * @param {WetSpan} span
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {void}
 */
export function addFeltRipples(sum: FeltWaves, water: import("./wave-table.js").Water, halfWidth: number, span: WetSpan, restX: number, restZ: number, time: number): void;
/** The upright box that a body fills. With no size, it is a point. */
export class Footprint {
    centerX: number;
    centerY: number;
    centerZ: number;
    /** A unit vector. */
    alongX: number;
    alongZ: number;
    halfAlong: number;
    halfAcross: number;
    halfHeight: number;
    /** The depth of its bottom when it floats at rest. */
    draught: number;
    assign(other: Footprint): this;
}
/** Depths below the water at rest. */
export class WetSpan {
    top: number;
    bottom: number;
    bed: number;
    assign(other: WetSpan): this;
}
/** How a wave's motion decays over a WetSpan, as shares of that at the surface. */
export class Decay {
    topSideways: number;
    topUpward: number;
    meanSideways: number;
    meanUpward: number;
    bottomPressure: number;
}
/**
 * One wave after the averaging, as a plane wave about FeltSpectrum::anchor. Its amplitudes are grouped by what
 * scales them, so that GDScript sums three at once.
 */
export class FeltWave {
    waveVectorX: number;
    waveVectorZ: number;
    frequency: number;
    phase: number;
    sharpness: number;
    mean: number;
    /** The surface's height; the lift of the water at the body's top; its upward acceleration. */
    byCrestX: number;
    byCrestY: number;
    byCrestZ: number;
    /** The slope in x; the upward velocity; the slope in z. */
    byFaceX: number;
    byFaceY: number;
    byFaceZ: number;
    /** The sideways offset at the body's top, by the cosine. Its y is 0. */
    carriedX: number;
    carriedY: number;
    carriedZ: number;
    /** The sideways velocity, by the sine. Its y is 0. */
    surgeX: number;
    surgeY: number;
    surgeZ: number;
    /** The derivatives of the offset in xx, xz and zz, by the sine. */
    squeezingX: number;
    squeezingY: number;
    squeezingZ: number;
}
/** All that does not change with time, for one place and one footprint. */
export class FeltSpectrum {
    waves: FeltWave[];
    count: number;
    /** The first of those that make surf. They run up to `count`. */
    firstBanded: number;
    anchorX: number;
    anchorZ: number;
    /** It would be the same at any anchor. */
    isUniform: boolean;
    hasRipples: boolean;
    setup: number;
    /** To breaking. */
    nearness: number;
    /** At the anchor. */
    zoning: Zoning;
    /** The slow current that waves make along their way (Stokes 1847). */
    driftX: number;
    driftZ: number;
}
/** The sums over the waves, for one rest position. */
export class FeltWaves {
    /** Of the water at the body's top. */
    offsetX: number;
    offsetY: number;
    offsetZ: number;
    /** The derivatives of `offset` by the rest position, in xx, xz and zz. */
    squeezeX: number;
    squeezeY: number;
    squeezeZ: number;
    /** Of the surface. */
    height: number;
    /** By the rest position. */
    slopeX: number;
    slopeZ: number;
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    accelerationX: number;
    accelerationY: number;
    accelerationZ: number;
    assign(other: FeltWaves): this;
}
import { Zoning } from './zone-map.js';
