// Undine's water as a pure function of place and time. It needs no three.js, so a server can run it too.
// Right-handed, Y up, metres and seconds. MIT licence.

const TURN = 2 * Math.PI;
const DIRECTIONAL = 0;
const RIPPLE = 2;

/** The width of the float texture that `pack` fills. */
export const FRAME_TEXELS = 804;

/**
 * @typedef {{kind: number, width: number, height: number, data: ArrayBuffer}} Chunk
 * @typedef {{shape: number, x: number, z: number, k: number, omega: number, phase: number, amplitude: number,
 *   sway: number, sharpness: number, mean: number, layer: number, start: number, spread: number, decay: number,
 *   repeat: number, runEnd: number}} Wave
 * @typedef {{x: number, y: number, z: number}} Vector
 */

/** @type {(x: number) => number} */
const ease = (x) => (x >= 1 ? 1 : x * x * (3 - 2 * x));
/** @type {(x: number) => number} */
const fraction = (x) => x - Math.floor(x);

/** @type {(wave: Wave, time: number) => [age: number, amplitude: number]} */
function rippleAt(wave, time) {
  const age = wave.repeat > 0 ? (time - wave.start) % wave.repeat : time - wave.start;
  if (!(age > 1e-9)) return [1, 0];
  const ending = wave.repeat > 0 ? ease((4 * (wave.repeat - age)) / wave.repeat) : 1;
  return [age, (wave.amplitude * ease((age * wave.omega) / Math.PI) * ending) / (1 + wave.decay * age * age)];
}

export class UndineSurface {
  /** @param {ArrayBuffer | Uint8Array} file The preset's .bytes file. Throws if it is no package, or is cut short. */
  constructor(file) {
    const bytes = ArrayBuffer.isView(file) ? new Uint8Array(file).buffer : file;
    /** @type {Map<string, Chunk>} */
    this.chunks = new Map();
    for (let at = 0; at + 48 <= bytes.byteLength; ) {
      const name = String.fromCharCode(...new Uint8Array(bytes, at, 32)).replace(/\0+$/, '');
      const [kind, width, height, length] = new Uint32Array(bytes, at + 32, 4);
      if (length > bytes.byteLength - at - 48) break;
      this.chunks.set(name, { kind, width, height, data: bytes.slice(at + 48, at + 48 + length) });
      at += 48 + Math.ceil(length / 8) * 8;
    }
    if (!this.chunks.has('skyIndices')) throw new Error('This is not a whole Undine package; export the preset again.');
    this.header = new Float64Array(this.chunks.get('header').data);
    this.shading = new Float64Array(this.chunks.get('shading').data);
    this.codes = new Uint16Array(this.chunks.get('undineShoreMap').data);
    this.seaLevel = this.header[0];
    /** @type {Wave[]} */
    this.waves = [];
    const rows = new Float64Array(this.chunks.get('waves').data);
    for (let i = 0; i < rows.length; i += 16) {
      const [shape, x, z, k, omega, phase, amplitude, sway, sharpness, mean, layer, start, spread, decay, repeat, runEnd] =
        rows.subarray(i, i + 16);
      this.waves.push({ shape, x, z, k, omega, phase, amplitude, sway, sharpness, mean, layer, start, spread, decay, repeat, runEnd });
    }
    this.ownWaveCount = this.waves.length;
  }

  /**
   * The height of the water above a world point.
   * @type {(x: number, z: number, time: number) => number}
   */
  height(x, z, time) {
    return this.seaLevel + this.#restUnder(x, z, time).motion[1];
  }

  /** @type {(x: number, z: number, time: number) => {height: number, normal: Vector, velocity: Vector}} */
  sample(x, z, time) {
    const step = 1e-4;
    const { restX, restZ, motion } = this.#restUnder(x, z, time);
    /** @type {(dx: number, dz: number, dt: number) => number[]} */
    const change = (dx, dz, dt) => this.#motion(restX + dx, restZ + dz, time + dt).map((value, i) => (value - motion[i]) / step);
    const [a, b, v] = [change(step, 0, 0), change(0, step, 0), change(0, 0, step)];
    const area = [b[1] * a[2] - (b[2] + 1) * a[1], (b[2] + 1) * (a[0] + 1) - b[0] * a[2], b[0] * a[1] - b[1] * (a[0] + 1)];
    const size = Math.hypot(...area);
    return {
      height: this.seaLevel + motion[1],
      normal: { x: area[0] / size, y: area[1] / size, z: area[2] / size },
      velocity: { x: v[0], y: v[1], z: v[2] },
    };
  }

  /**
   * Rings that are part of the surface, for the picture and the queries alike. The newest eight are kept.
   * @type {(x: number, z: number, time: number, amplitude?: number, wavelength?: number) => void}
   */
  addRipple(x, z, time, amplitude = 0.05, wavelength = 0.5) {
    if (![x, z, time, amplitude, wavelength].every(Number.isFinite) || wavelength < 0.001) {
      throw new RangeError('addRipple takes finite numbers, and a wavelength of at least a millimetre.');
    }
    const k = TURN / wavelength;
    this.waves.push({
      shape: RIPPLE, x, z, k, omega: Math.sqrt(9.81 * k), phase: 0, amplitude, sway: 0, sharpness: 1, mean: 0.5, layer: 0,
      start: time, spread: 8 * wavelength ** 1.5, decay: 0.25 / wavelength, repeat: 0, runEnd: 0,
    });
    if (this.waves.length > Math.min(this.ownWaveCount + 8, 256)) this.waves.splice(this.ownWaveCount, 1);
  }

  /**
   * Fills the shaders' frame texture, folding time and distance into the phases in double precision.
   * Returns the origin that their positions are then relative to.
   * @type {(camera: Vector, time: number, frame: Float32Array) => Vector}
   */
  pack(camera, time, frame) {
    const [x, z] = [256 * Math.round(camera.x / 256), 256 * Math.round(camera.z / 256)];
    this.waves.forEach((w, i) => {
      const [placeX, placeZ] = w.shape === DIRECTIONAL ? [w.x, w.z] : [x - w.x, z - w.z];
      const travelled = w.shape === DIRECTIONAL ? w.x * x + w.z * z : Math.hypot(placeX, placeZ);
      const [age, amplitude] = w.shape === RIPPLE ? rippleAt(w, time) : [0, 0];
      frame.set(w.shape === RIPPLE
        ? [placeX, placeZ, w.k, (-w.omega * age) % TURN, 0, amplitude, w.omega, 0, RIPPLE, 1 / (w.spread * age), 0, age]
        : [placeX, placeZ, w.k, (w.k * travelled - w.omega * time + w.phase) % TURN,
           w.amplitude, w.sway, w.omega, w.layer, w.shape, w.sharpness, w.mean, w.runEnd], 12 * i);
    });
    for (let slot = 0; slot < 28; slot++) {
      const s = this.shading.subarray(5 * slot);
      frame.set([s[0], s[1], fraction(s[0] * x + s[1] * z + s[2] - s[3] * time), s[4]], 4 * (768 + slot));
    }
    const h = this.header;
    const above = camera.y - this.seaLevel;
    frame.set([
      h[5] - x, h[6] - z, 1 / h[7], 1 / h[8], h[2], h[3], h[9], h[10],
      camera.x - x, above, camera.z - z, Math.max(Math.abs(above) - h[1] / 6, Math.min(0.25 + h[1], 2)),
      x, z, this.waves.length, this.waves.filter((w) => w.runEnd > 0).length,
      Math.cos(h[12] * time), Math.sin(h[12] * time), Math.cos(h[13] * time), Math.sin(h[13] * time),
      ...h.subarray(14, 20).map((rate) => fraction(rate * time)),
    ], 4 * 796);
    return { x, y: this.seaLevel, z };
  }

  /**
   * One channel of the shore field in codes, or `open` where there is no field.
   * @type {(x: number, z: number, layer: number, channel: number, open: number) => number}
   */
  #shore(x, z, layer, channel, open) {
    const h = this.header;
    const [u, v] = [(x - h[5]) / h[7], (z - h[6]) / h[8]];
    if (!(u > 0 && v > 0 && u < h[2] - 1 && v < h[3] - 1)) return open;
    const first = 2 * ((layer * h[3] + Math.floor(v)) * h[2] + Math.floor(u)) + channel;
    /** @type {(at: number) => number} */
    const inRow = (at) => this.codes[at] + (this.codes[at + 2] - this.codes[at]) * fraction(u);
    return inRow(first) + (inRow(first + 2 * h[2]) - inRow(first)) * fraction(v);
  }

  /**
   * The offset of the water that rests at a point, then its sideways stretch as xx, xz and zz.
   * @type {(x: number, z: number, time: number) => number[]}
   */
  #motion(x, z, time) {
    let [dx, dy, dz, xx, xz, zz, sine, cosine, layer, gain, shift] = [0, 0, 0, 0, 0, 0, 0, 0, -1, 1, 0];
    for (const w of this.waves) {
      if (w.layer !== layer) {
        layer = w.layer;
        gain = this.#shore(x, z, layer, 0, 8192) / 8192;
        shift = layer < 2 ? 0 : (this.#shore(x, z, layer, 1, 32768) - 32768) * this.header[9];
      }
      let [hx, hz, travelled, sway] = [w.x, w.z, w.x * x + w.z * z, w.sway];
      if (w.shape !== DIRECTIONAL) {
        travelled = Math.max(Math.hypot(x - w.x, z - w.z), 1e-12);
        [hx, hz] = [(x - w.x) / travelled, (z - w.z) / travelled];
        sway *= Math.sin(Math.min(w.k * travelled, Math.PI / 2));
      }
      if (w.shape === RIPPLE) {
        const [age, amplitude] = rippleAt(w, time);
        dy += gain * amplitude * Math.sin(Math.hypot(w.k * travelled, 1) - w.omega * age) * Math.exp(-(travelled ** 2) / (w.spread * age));
        continue;
      }
      const theta = w.k * travelled - w.omega * time + w.phase + shift;
      const s = Math.sin(theta);
      const c = Math.cos(theta);
      dy += gain * w.amplitude * (w.sharpness === 1 ? s : 2 * (((1 + s) / 2) ** w.sharpness - w.mean));
      dx += sway * hx * c;
      dz += sway * hz * c;
      xx -= sway * w.k * s * hx * hx;
      xz -= sway * w.k * s * hx * hz;
      zz -= sway * w.k * s * hz * hz;
      if (layer >= 2) {
        sine += gain * w.amplitude * s;
        cosine += gain * w.amplitude * c;
      }
    }
    // Toward breaking, a second harmonic sharpens the crests and leans them forward.
    const near = this.#shore(x, z, 1, 1, 0) / 8192;
    dy += (0.22 * near * (sine ** 2 - cosine ** 2) - 0.6 * near * near * sine * cosine) / Math.sqrt(sine ** 2 + cosine ** 2 + 1e-8);
    dy += this.#shore(x, z, 1, 0, 0) * this.header[10];
    const sideways = this.#shore(x, z, 0, 1, 8192) / 8192;
    return [dx * sideways, dy, dz * sideways, xx * sideways, xz * sideways, zz * sideways];
  }

  /**
   * Undoes the sideways motion by Newton's method, halving steps that overshoot.
   * @type {(x: number, z: number, time: number) => {restX: number, restZ: number, motion: number[]}}
   */
  #restUnder(x, z, time) {
    let [restX, restZ, motion, share] = [x, z, this.#motion(x, z, time), 1];
    for (let i = 0; i < 100; i++) {
      const [missX, missZ] = [restX + motion[0] - x, restZ + motion[2] - z];
      if (Math.hypot(missX, missZ) < 1e-5) break;
      const [a, b, c] = [1 + motion[3], motion[4], 1 + motion[5]];
      const scale = share / Math.max(a * c - b * b, 0.001);
      const [triedX, triedZ] = [restX - (c * missX - b * missZ) * scale, restZ - (a * missZ - b * missX) * scale];
      const tried = this.#motion(triedX, triedZ, time);
      const better = Math.hypot(triedX + tried[0] - x, triedZ + tried[2] - z) < Math.hypot(missX, missZ);
      if (better) [restX, restZ, motion] = [triedX, triedZ, tried];
      share = better ? Math.min(1, 1.5 * share) : share / 2;
    }
    return { restX, restZ, motion };
  }
}
