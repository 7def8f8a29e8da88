// The weather's seas blended into one wave table, and the taps that blend their shore fields. See moment.hpp in Undine.
import { FRAME, SEA, SHAPE, SHARE, SHORE, WAVE, WEATHER } from './layout.js';

/**
 * @typedef {import('../undine-surface.js').Wave} Wave
 * @typedef {{field: number, nextShare: number}} Place Where a sea's fields are for the present level.
 * @typedef {{place: Place, layer: number, weights: number[], next: number}} Tap
 * @typedef {Place & {index: number, weight: number, swayWeight: number, allowed: number, fading: number, restored: number, energy: number, layer: number}} Live
 */

const LEAST_SWAYING = 0.15;

/** @type {(row: Float64Array) => Wave} */
export const waveOfRow = (row) => ({
  shape: row[WAVE.shape], x: row[WAVE.x], z: row[WAVE.z], k: row[WAVE.wavenumber], omega: row[WAVE.frequency],
  phase: row[WAVE.phase], amplitude: row[WAVE.amplitude], sway: row[WAVE.sway], sharpness: row[WAVE.sharpness],
  mean: row[WAVE.mean], layer: row[WAVE.layer], start: row[WAVE.start], spread: row[WAVE.spread],
  decay: row[WAVE.decay], repeat: row[WAVE.repeat], runEnd: row[WAVE.runEnd],
});

/** @type {(sea: Live, share: Float64Array) => number} */
const keptOf = (sea, share) => Math.min(Math.max((sea.allowed - share[SHARE.rank]) / sea.fading, 0), 1);
/** @type {(whole: number, left: number, most: number) => number} */
const makingUp = (whole, left, most) => (whole + 1e-30) / (Math.max(left, whole / most) + 1e-30);

export class Blend {
  /** @type {Wave[]} */
  waves = [];
  /** @type {Tap[]} */
  taps = [];
  #tables;
  /** @type {Live[]} */
  #live;

  /**
   * @param {import('./weather-tables.js').WeatherTables} tables
   * @param {number[]} weights One for each sea.
   */
  constructor(tables, weights) {
    this.#tables = tables;
    this.weights = weights;
    this.#live = tables.seas.map((sea, index) => ({
      index, weight: weights[index], swayWeight: Math.max(weights[index] - LEAST_SWAYING, 0), restored: weights[index],
      allowed: sea[SEA.leastWaves] + weights[index] * (sea[SEA.waveCount] - sea[SEA.leastWaves]),
      fading: 1 + 0.5 * weights[index] * (1 - weights[index]) * (sea[SEA.waveCount] - sea[SEA.leastWaves]),
      energy: 0, layer: 0, field: 0, nextShare: 0,
    })).filter(({ weight }) => weight > 0);
    this.#weigh();
    this.#addCommonTaps();
    this.#addWaves();
    for (let i = this.waves.length - 1; i >= 0; i--) {
      const [wave, next] = [this.waves[i], this.waves[i + 1]];
      if (wave.shape === SHAPE.directional && wave.sharpness === 1) wave.runEnd = next?.runEnd > 0 && next.layer === wave.layer ? next.runEnd : i + 1;
    }
  }

  /** @type {(level: number) => void} */
  setLevel(level) {
    for (const live of this.#live) {
      const sea = this.#tables.seas[live.index];
      const place = Math.min(Math.max((level - sea[SEA.lowestLevel]) / sea[SEA.levelStep], 0), sea[SEA.fieldCount] - 1);
      [live.field, live.nextShare] = [sea[SEA.firstField] + Math.floor(place), place % 1];
    }
  }

  /** @type {() => void} */
  #weigh() {
    const { seas, shares } = this.#tables;
    let [swaying, wanted, overlap] = [0, 0, 0];
    for (const live of this.#live) {
      swaying += live.swayWeight;
      wanted += live.weight * seas[live.index][SEA.energy];
      for (const other of this.#live) overlap += seas[live.index][SEA.overlaps + other.index] * Math.sqrt(live.weight * other.weight);
    }
    for (const live of this.#live) {
      live.swayWeight /= Math.max(swaying, 0.1);
      live.restored *= makingUp(wanted, wanted + overlap, 4);
      if (live.allowed >= seas[live.index][SEA.waveCount]) continue;
      let kept = 0;
      for (let at = live.index; at < shares.length; at += seas.length) kept += (keptOf(live, shares[at]) * shares[at][SHARE.amplitude]) ** 2;
      live.restored *= makingUp(seas[live.index][SEA.energy], kept, 16);
    }
  }

  /** @type {() => void} */
  #addCommonTaps() {
    const { taps } = this;
    const isBlend = this.#live.length > 1;
    let guarded = 1;
    for (const sea of this.#live) {
      const own = Math.max(1 - (1 - sea.weight) / LEAST_SWAYING, 0);
      guarded -= own;
      taps.push({ place: sea, layer: 0, weights: [sea.weight, own], next: isBlend ? taps.length + 2 : 0 });
      taps.push({ place: sea, layer: 1, weights: [sea.weight, sea.weight], next: sea === this.#live.at(-1) ? 0 : taps.length + 2 });
    }
    if (isBlend) taps.push({ place: { field: this.#tables.header[WEATHER.guardField], nextShare: 0 }, layer: 0, weights: [0, guarded], next: 0 });
  }

  /** @type {(first: number) => void} */
  #closeBand(first) {
    const banded = this.#live.filter((sea) => sea.layer >= SHORE.firstBand);
    const energy = banded.reduce((sum, sea) => sum + sea.energy, 0);
    const head = energy > 0 && this.taps.length + this.#live.length <= FRAME.mostTaps ? this.taps.length : 0;
    for (const sea of head > 0 ? banded : []) {
      const next = sea === banded.at(-1) ? 0 : this.taps.length + 1;
      this.taps.push({ place: sea, layer: sea.layer, weights: [sea.energy / energy, sea.energy / energy], next });
    }
    for (const sea of this.#live) [sea.energy, sea.layer] = [0, 0];
    for (const wave of this.waves.slice(first)) wave.layer = head;
  }

  /** @type {() => void} */
  #addWaves() {
    const { waves: rows, shares, seas } = this.#tables;
    let bandStart = 0;
    for (let row = 0; row < rows.length && this.waves.length < FRAME.mostWaves; row++) {
      if (bandStart < this.waves.length && rows[row][WAVE.layer] !== rows[row - 1][WAVE.layer]) {
        this.#closeBand(bandStart);
        bandStart = this.waves.length;
      }
      let [energy, sway] = [0, 0];
      for (const sea of this.#live) {
        const share = shares[row * seas.length + sea.index];
        const own = sea.restored * (keptOf(sea, share) * share[SHARE.amplitude]) ** 2;
        if (own === 0) continue;
        energy += own;
        sway += sea.swayWeight * keptOf(sea, share) * share[SHARE.sway];
        sea.energy += own;
        sea.layer = share[SHARE.layer];
      }
      if (energy > 0) this.waves.push(Object.assign(waveOfRow(rows[row]), { amplitude: Math.sqrt(energy), sway, runEnd: 0 }));
    }
    this.#closeBand(bandStart);
  }
}
