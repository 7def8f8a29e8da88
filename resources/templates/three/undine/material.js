import * as THREE from 'three';
import { STAGES, assemble } from './stages.js';

/** @typedef {Record<string, THREE.IUniform>} Uniforms */

/** One of Undine's stages, in the renderer's own lighting. */
export class StageMaterial extends THREE.MeshStandardMaterial {
  /** The #define lines that choose a variant. */
  switches = '';
  #stage;

  /**
   * @param {keyof STAGES} stage
   * @param {Uniforms} uniforms
   * @param {THREE.MeshStandardMaterialParameters & {defines?: Record<string, number>}} settings
   */
  constructor(stage, uniforms, { defines = {}, ...settings }) {
    super(settings);
    this.#stage = stage;
    this.uniforms = uniforms;
    Object.assign(this.defines ?? {}, defines);
  }

  /** @type {(shader: THREE.WebGLProgramParametersWithUniforms) => void} */
  onBeforeCompile(shader) {
    Object.assign(shader.uniforms, this.uniforms);
    shader.vertexShader = assemble(shader.vertexShader, this.switches, true, STAGES[this.#stage].vertex);
    shader.fragmentShader = assemble(shader.fragmentShader, this.switches, false, STAGES[this.#stage].fragment);
  }

  /** @type {() => string} */
  customProgramCacheKey() {
    return `undine ${this.#stage} ${this.switches}`;
  }
}
