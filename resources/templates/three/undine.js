// Undine's water for three.js. MIT licence.
import * as THREE from 'three';
import { SHADER } from './undine-shader.js';
import { FRAME_TEXELS, UndineSurface } from './undine-surface.js';

/** @typedef {{url: URL, switches: string, look: Record<string, number[]>}} Preset */
/** @typedef {import('./undine-surface.js').Vector} Vector */

/** @type {(chunk: import('./undine-surface.js').Chunk) => THREE.DataTexture} */
function textureOf({ kind, width, height, data }) {
  const halves = kind === 2 || kind === 3;
  const texture = new THREE.DataTexture(halves ? new Uint16Array(data) : new Uint8Array(data), width, height,
    THREE.RGBAFormat, halves ? THREE.HalfFloatType : THREE.UnsignedByteType);
  texture.generateMipmaps = kind <= 2;
  texture.magFilter = kind === 4 ? THREE.NearestFilter : THREE.LinearFilter;
  texture.minFilter = texture.generateMipmaps ? THREE.LinearMipmapLinearFilter : texture.magFilter;
  texture.wrapS = texture.wrapT = kind === 1 ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
  texture.needsUpdate = true;
  return texture;
}

/**
 * The water, the land and the sky; hide or remove the parts that you do not want. Its position shifts the preset in
 * your world. Its rotation and scale are ignored.
 */
export class UndineWater extends THREE.Group {
  #source;
  #shift = new THREE.Vector3();

  /** The world point near the camera that the shaders' positions are relative to. */
  origin = new THREE.Vector3();
  /** @type {(preset: Preset) => Promise<UndineWater>} */
  static async load(preset) {
    const response = await fetch(preset.url);
    if (!response.ok) throw new Error(`${preset.url}: ${response.status}`);
    return new UndineWater(preset, await response.arrayBuffer());
  }

  /**
   * @param {Preset} preset
   * @param {ArrayBuffer} bytes
   */
  constructor(preset, bytes) {
    super();
    this.#source = { preset, bytes };
    /** The one clock, in seconds. A multiplayer game sets it from its server. */
    this.time = 0;
    this.surface = new UndineSurface(bytes);
    this.frame = new THREE.DataTexture(new Float32Array(4 * FRAME_TEXELS), FRAME_TEXELS, 1, THREE.RGBAFormat, THREE.FloatType);
    /**
     * The look. Change a `value` at any time; colours are linear.
     * @type {Record<string, {value: any}>}
     */
    this.uniforms = { undineFrameMap: { value: this.frame }, undineEncode: { value: 1 } };
    for (const [name, numbers] of Object.entries(preset.look)) {
      this.uniforms[name] = { value: numbers.length === 1 ? numbers[0] : [...numbers] };
    }
    for (const [name, chunk] of this.surface.chunks) {
      if (chunk.kind > 0) this.uniforms[name] = { value: textureOf(chunk) };
    }
    [this.water, this.land, this.sky] = ['water', 'land', 'sky'].map((name, part) => this.#addPart(name, part, preset.switches));
  }

  /**
   * Call this once a frame, after moving the camera and before drawing.
   * @type {(camera: THREE.Camera, seconds?: number) => void}
   */
  update(camera, seconds = 0) {
    this.time += seconds;
    const eye = camera.getWorldPosition(new THREE.Vector3()).sub(this.getWorldPosition(this.#shift));
    this.origin.copy(this.surface.pack(eye, this.time, this.frame.image.data)).add(this.#shift);
    for (const part of [this.water, this.land, this.sky]) part.matrixWorld.makeTranslation(this.origin);
    this.frame.needsUpdate = true;
  }

  /** @type {(x: number, z: number) => {height: number, normal: Vector, velocity: Vector}} */
  sample(x, z) {
    const shift = this.getWorldPosition(this.#shift);
    const found = this.surface.sample(x - shift.x, z - shift.z, this.time);
    return { ...found, height: found.height + shift.y };
  }

  /** @type {(x: number, z: number) => number} */
  heightAt(x, z) {
    const shift = this.getWorldPosition(this.#shift);
    return shift.y + this.surface.height(x - shift.x, z - shift.z, this.time);
  }

  /** @type {(x: number, z: number, amplitude?: number, wavelength?: number) => void} */
  addRipple(x, z, amplitude, wavelength) {
    const shift = this.getWorldPosition(this.#shift);
    this.surface.addRipple(x - shift.x, z - shift.z, this.time, amplitude, wavelength);
  }

  /**
   * The preset as it was exported, at this one's place and time.
   * @type {() => UndineWater}
   */
  clone() {
    return Object.assign(new UndineWater(this.#source.preset, this.#source.bytes).copy(this, false), { time: this.time });
  }

  /**
   * Frees what it holds on the GPU.
   * @type {() => void}
   */
  dispose() {
    for (const { value } of Object.values(this.uniforms)) value.dispose?.();
    for (const { geometry, material } of [this.water, this.land, this.sky]) [geometry, material].forEach((one) => one.dispose());
  }

  /** @type {(name: string, part: number, switches: string) => THREE.Mesh} */
  #addPart(name, part, switches) {
    const geometry = new THREE.BufferGeometry();
    geometry.setAttribute('position', new THREE.BufferAttribute(new Float32Array(this.surface.chunks.get(`${name}Vertices`).data), 3));
    geometry.setIndex(new THREE.BufferAttribute(new Uint32Array(this.surface.chunks.get(`${name}Indices`).data), 1));
    /** @type {(isVertex: number) => string} */
    const stage = (isVertex) => 'precision highp float;\nprecision highp int;\nprecision highp sampler2D;\n' +
      `#define UNDINE_PART ${part}\n#define UNDINE_VERTEX_STAGE ${isVertex}\n${switches}${SHADER}`;
    const mesh = new THREE.Mesh(geometry, new THREE.RawShaderMaterial({
      glslVersion: THREE.GLSL3, uniforms: this.uniforms, vertexShader: stage(1), fragmentShader: stage(0),
      side: THREE.DoubleSide, forceSinglePass: true, transparent: name === 'water', depthWrite: name !== 'sky',
    }));
    mesh.frustumCulled = false;
    mesh.raycast = () => {}; // the shader places the vertices
    mesh.matrixWorldAutoUpdate = false;
    mesh.renderOrder = name === 'water' ? -1 : 0; // before the game's own transparent objects
    mesh.onBeforeRender = (renderer) => {
      this.uniforms.undineEncode.value = renderer.getRenderTarget() ? 0 : 1;
      if (renderer.capabilities.logarithmicDepthBuffer && !mesh.material.defines.UNDINE_LOG_DEPTH) {
        Object.assign(mesh.material, { defines: { UNDINE_LOG_DEPTH: 1 }, needsUpdate: true });
      }
    };
    this.add(mesh);
    return mesh;
  }
}

/** Floats an object whose origin is its middle, as a box. With a physics engine, use the water's `sample` yourself. */
export class UndineBuoyancy {
  /**
   * @param {THREE.Object3D} object
   * @param {UndineWater} water
   * @param {THREE.Vector3} size
   * @param {number} density Against the water's: at 0.5 it floats half under.
   */
  constructor(object, water, size, density = 0.5) {
    Object.assign(this, { object, water, size, density, drag: 3, velocity: new THREE.Vector3(), spin: new THREE.Vector3() });
  }

  /** @type {(seconds: number) => void} */
  update(seconds) {
    const { object, size } = this;
    const corners = [[-1, -1], [1, -1], [-1, 1], [1, 1]].map(([x, z]) => new THREE.Vector3(0.35 * x * size.x, 0, 0.35 * z * size.z));
    /** @type {(corner: THREE.Vector3) => THREE.Vector3} */
    const armOf = (corner) => corner.clone().applyQuaternion(object.quaternion);
    const waters = corners.map(armOf).map((arm) => this.water.sample(object.position.x + arm.x, object.position.z + arm.z));
    const steps = Math.ceil(Math.min(seconds, 0.1) * 240);
    for (let step = 0; step < steps; step++) {
      const time = Math.min(seconds, 0.1) / steps;
      this.velocity.y -= 9.81 * time;
      corners.map(armOf).forEach((arm, i) => {
        const under = THREE.MathUtils.clamp((waters[i].height - object.position.y - arm.y) / size.y + 0.5, 0, 1);
        const push = new THREE.Vector3().copy(waters[i].velocity).sub(this.velocity).sub(this.spin.clone().cross(arm)).multiplyScalar(this.drag);
        push.y += 9.81;
        push.multiplyScalar((under * time) / (4 * this.density));
        this.velocity.add(push);
        this.spin.addScaledVector(arm.cross(push), 18 / size.lengthSq());
      });
      object.position.addScaledVector(this.velocity, time);
      object.rotateOnWorldAxis(this.spin.clone().normalize(), this.spin.length() * time);
    }
  }
}
