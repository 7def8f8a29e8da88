// Generated from Undine's core/runtime/undine/portable/wave_table.hpp. Do not edit.
// The wave table, and the view of a preset's water that holds it.
import { isIndex } from './arguments.js';
import { WaterBounds } from './bounds.js';
import { Flow } from './flow.js';
import { FRAME, HEADER, WAVE, ZONE } from '../layout.js';
import { Shore } from './shore.js';
import { Zones } from './zones.js';

export const maxWaves = FRAME.mostWaves;

export const WaveShape = { Directional: 0, Circular: 1, Ripple: 2 };

/** How a ripple's rings widen and die away. */
export class RippleEnvelope {
  /** Seconds. */
  start = 0;
  /** Square metres per second. */
  spread = 1;
  /** Per second squared. */
  decay = 0;
  /** Seconds; 0 for never. */
  repeat = 0;

  /** @type {(other: RippleEnvelope) => this} */
  assign(other) {
    this.start = other.start;
    this.spread = other.spread;
    this.decay = other.decay;
    this.repeat = other.repeat;
    return this;
  }
}

/** One row of the wave table. */
export class Wave {
  shape = WaveShape.Directional;
  /** The unit direction of travel, or the centre of rings. */
  headingX = 1;
  headingZ = 0;
  /** Radians per metre. */
  wavenumber = 1;
  /** Radians per second. */
  frequency = 0;
  /** Radians. */
  phase = 0;
  /** Half the height from trough to crest. */
  amplitude = 0;
  /** The amplitude of the sideways motion. */
  sway = 0;
  sharpness = 1;
  /** The mean of ((1 + sin) / 2)^sharpness. */
  mean = 0.5;
  /** The layer of the shore field that shifts and scales it. */
  shoreLayer = 0;
  envelope = new RippleEnvelope();
  /** A zone may scale the waves of one group alone. */
  group = 0;

  /** @type {(other: Wave) => this} */
  assign(other) {
    this.shape = other.shape;
    this.headingX = other.headingX;
    this.headingZ = other.headingZ;
    this.wavenumber = other.wavenumber;
    this.frequency = other.frequency;
    this.phase = other.phase;
    this.amplitude = other.amplitude;
    this.sway = other.sway;
    this.sharpness = other.sharpness;
    this.mean = other.mean;
    this.shoreLayer = other.shoreLayer;
    this.envelope.assign(other.envelope);
    this.group = other.group;
    return this;
  }
}

/** A view of a preset's water. It owns nothing. */
export class Water {
  /**
   * With weather, only those that are added to its own, such as ripples.
   * @type {Wave[]}
   */
  waves = [];
  waveCount = 0;
  seaLevel = 0;
  shore = new Shore();
  /** Of the level, in metres a second. */
  rise = 0;
  flow = new Flow();
  /** @type {import('./wake.js').WakePiece[]} */
  wakes = [];
  wakeCount = 0;
  bounds = new WaterBounds();
  zones = new Zones();
}

/**
 * Reads the row of a package's table that starts at `first`.
 * @param {Wave} wave
 * @param {Float64Array} rows
 * @param {number} first
 * @returns {void}
 */
export function readWave(wave, rows, first) {
  wave.shape = Math.trunc(rows[first + WAVE.shape]);
  wave.headingX = rows[first + WAVE.x];
  wave.headingZ = rows[first + WAVE.z];
  wave.wavenumber = rows[first + WAVE.wavenumber];
  wave.frequency = rows[first + WAVE.frequency];
  wave.phase = rows[first + WAVE.phase];
  wave.amplitude = rows[first + WAVE.amplitude];
  wave.sway = rows[first + WAVE.sway];
  wave.sharpness = rows[first + WAVE.sharpness];
  wave.mean = rows[first + WAVE.mean];
  wave.shoreLayer = Math.trunc(rows[first + WAVE.layer]);
  const envelope = wave.envelope;
  envelope.start = rows[first + WAVE.start];
  envelope.spread = rows[first + WAVE.spread];
  envelope.decay = rows[first + WAVE.decay];
  const isRipple = wave.shape === WaveShape.Ripple;
  const group = rows[first + WAVE.group];
  envelope.repeat = isRipple ? rows[first + WAVE.repeat] : 0;
  wave.group = !isRipple && isIndex(group, ZONE.groups) ? Math.trunc(group) : 0;
}

/**
 * Takes the shore field's frame and scales from the doubles of a package's part `header`.
 * @param {import('./shore.js').Shore} shore
 * @param {Float64Array} header
 * @returns {void}
 */
export function readShoreNumbers(shore, header) {
  shore.columns = Math.trunc(header[HEADER.shoreColumns]);
  shore.rows = Math.trunc(header[HEADER.shoreRows]);
  shore.layers = Math.trunc(header[HEADER.shoreLayers]);
  shore.lowX = header[HEADER.shoreLowX];
  shore.lowZ = header[HEADER.shoreLowZ];
  shore.cellX = header[HEADER.shoreCellX];
  shore.cellZ = header[HEADER.shoreCellZ];
  shore.phaseStep = header[HEADER.phaseStep];
  shore.setupStep = header[HEADER.setupStep];
  shore.greatestGain = header[HEADER.greatestGain];
}
