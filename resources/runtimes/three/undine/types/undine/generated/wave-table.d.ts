/**
 * Reads the row of a package's table that starts at `first`.
 * @param {Wave} wave
 * @param {Float64Array} rows
 * @param {number} first
 * @returns {void}
 */
export function readWave(wave: Wave, rows: Float64Array, first: number): void;
/**
 * Takes the shore field's frame and scales from the doubles of a package's part `header`.
 * @param {import('./shore.js').Shore} shore
 * @param {Float64Array} header
 * @returns {void}
 */
export function readShoreNumbers(shore: import("./shore.js").Shore, header: Float64Array): void;
export const maxWaves: number;
export namespace WaveShape {
    let Directional: number;
    let Circular: number;
    let Ripple: number;
}
/** How a ripple's rings widen and die away. */
export class RippleEnvelope {
    /** Seconds. */
    start: number;
    /** Square metres per second. */
    spread: number;
    /** Per second squared. */
    decay: number;
    /** Seconds; 0 for never. */
    repeat: number;
    assign(other: RippleEnvelope): this;
}
/** One row of the wave table. */
export class Wave {
    shape: number;
    /** The unit direction of travel, or the centre of rings. */
    headingX: number;
    headingZ: number;
    /** Radians per metre. */
    wavenumber: number;
    /** Radians per second. */
    frequency: number;
    /** Radians. */
    phase: number;
    /** Half the height from trough to crest. */
    amplitude: number;
    /** The amplitude of the sideways motion. */
    sway: number;
    sharpness: number;
    /** The mean of ((1 + sin) / 2)^sharpness. */
    mean: number;
    /** The layer of the shore field that shifts and scales it. */
    shoreLayer: number;
    envelope: RippleEnvelope;
    /** A zone may scale the waves of one group alone. */
    group: number;
    assign(other: Wave): this;
}
/** A view of a preset's water. It owns nothing. */
export class Water {
    /**
     * With weather, only those that are added to its own, such as ripples.
     * @type {Wave[]}
     */
    waves: Wave[];
    waveCount: number;
    seaLevel: number;
    shore: Shore;
    /** Of the level, in metres a second. */
    rise: number;
    flow: Flow;
    /** @type {import('./wake.js').WakePiece[]} */
    wakes: import("./wake.js").WakePiece[];
    wakeCount: number;
    bounds: WaterBounds;
    zones: Zones;
}
import { Shore } from './shore.js';
import { Flow } from './flow.js';
import { WaterBounds } from './bounds.js';
import { Zones } from './zones.js';
