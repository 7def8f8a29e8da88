/**
 * How far two zonings are apart, in gains and in m/s. A zone may move or fade while a body stays where it is.
 * @param {import('./zone-map.js').Zoning} one
 * @param {import('./zone-map.js').Zoning} other
 * @returns {number}
 */
export function zoningChange(one: import("./zone-map.js").Zoning, other: import("./zone-map.js").Zoning): number;
/**
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {import('./felt-waves.js').WetSpan} span
 * @param {number} restX
 * @param {number} restZ
 * @returns {boolean}
 */
export function isSpectrumStale(felt: FeltWater, water: import("./wave-table.js").Water, footprint: import("./felt-waves.js").Footprint, span: import("./felt-waves.js").WetSpan, restX: number, restZ: number): boolean;
/**
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {import('./felt-waves.js').WetSpan} span
 * @param {number} restX
 * @param {number} restZ
 * @param {number} time
 * @returns {import('./felt-waves.js').FeltWaves}
 */
export function feltWavesAt(felt: FeltWater, water: import("./wave-table.js").Water, footprint: import("./felt-waves.js").Footprint, span: import("./felt-waves.js").WetSpan, restX: number, restZ: number, time: number): import("./felt-waves.js").FeltWaves;
/**
 * A guess at `seaOffset`: from the last answer if that was close by, and else that of the surface itself.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @returns {void}
 */
export function startSearch(felt: FeltWater, water: import("./wave-table.js").Water, placeX: number, placeZ: number, time: number): void;
/**
 * The depth at which a body feels the waves, when its bottom is at `depth`. Linear theory takes the pressure on a
 * floating hull at its mean draught, so its bobbing does not count.
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} depth
 * @returns {number}
 */
export function feltBottom(footprint: import("./felt-waves.js").Footprint, depth: number): number;
/**
 * A zone's current is the same at every depth. A whirlpool's funnel pushes a body round with its water.
 * @param {FeltWater} felt
 * @returns {void}
 */
export function feelZones(felt: FeltWater): void;
/**
 * Finds the water at the body's top by Newton's method, to within `tolerance` metres.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} bed
 * @param {number} time
 * @param {number} tolerance
 * @returns {void}
 */
export function feelSea(felt: FeltWater, water: import("./wave-table.js").Water, footprint: import("./felt-waves.js").Footprint, bed: number, time: number, tolerance: number): void;
/**
 * A river's current is the same at every depth.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {number} page
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} time
 * @returns {void}
 */
export function feelInland(felt: FeltWater, water: import("./wave-table.js").Water, page: number, footprint: import("./felt-waves.js").Footprint, time: number): void;
/**
 * A stream's current is the same at every depth.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./bounds.js').BoundsSpot} spot
 * @returns {void}
 */
export function feelBounds(felt: FeltWater, water: import("./wave-table.js").Water, spot: import("./bounds.js").BoundsSpot): void;
/**
 * `bed` is the height of the ground there, or minus infinity.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} bed
 * @param {number} time
 * @param {number} tolerance
 * @returns {void}
 */
export function feelUnboundedWater(felt: FeltWater, water: import("./wave-table.js").Water, footprint: import("./felt-waves.js").Footprint, bed: number, time: number, tolerance: number): void;
/**
 * The same, within the water's bounds.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {import('./felt-waves.js').Footprint} footprint
 * @param {number} bed
 * @param {number} time
 * @param {number} tolerance
 * @returns {void}
 */
export function feelWater(felt: FeltWater, water: import("./wave-table.js").Water, footprint: import("./felt-waves.js").Footprint, bed: number, time: number, tolerance: number): void;
/**
 * Above the surface it is that of the surface. `felt` is only room to work in.
 * @param {FeltWater} felt
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @param {number} bed
 * @param {number} time
 * @returns {import('./vec.js').Vec3}
 */
export function velocityWithin(felt: FeltWater, water: import("./wave-table.js").Water, pointX: number, pointY: number, pointZ: number, bed: number, time: number): import("./vec.js").Vec3;
/** Keep one for each body: the next search starts from its answer, and then seldom needs a second step. */
export class FeltWater {
    /** Of the surface over the footprint's centre. */
    height: number;
    slopeX: number;
    slopeZ: number;
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    accelerationX: number;
    accelerationY: number;
    accelerationZ: number;
    driftX: number;
    driftZ: number;
    /** Of the last answer. */
    time: number;
    placeX: number;
    placeZ: number;
    /** Of the sea's water at the body's top. */
    seaOffsetX: number;
    seaOffsetY: number;
    seaOffsetZ: number;
    seaVelocityX: number;
    seaVelocityY: number;
    seaVelocityZ: number;
    /** Where that water rests. */
    zoning: Zoning;
    /**
     * With this set, the spectrum is kept until the body has moved enough to change it. That is far faster, and good
     * to a few percent. Set `spectrumLevel` to infinity when the wave table changes.
     */
    keepsSpectrum: boolean;
    spectrum: FeltSpectrum;
    /** This and the next two are what it was found for. */
    spectrumLevel: number;
    spectrumAlongX: number;
    spectrumAlongZ: number;
    spectrumSpan: WetSpan;
}
import { Zoning } from './zone-map.js';
import { FeltSpectrum } from './felt-waves.js';
import { WetSpan } from './felt-waves.js';
