import * as THREE from 'three';
import { STAGES, assemble } from './stages.js';

/** @typedef {Record<string, THREE.IUniform>} Uniforms */

/** One of Undine's stages, in the renderer's own lighting. */
export class StageMaterial extends THREE.MeshStandardMaterial {
  /** The #define lines that choose a variant. */
  switches = '';
  /** The game's undineMaterialHook, or nothing. */
  hook = '';
  /** @type {Uniforms} */
  uniforms = {};
  /** Land that is no block of a relief is in place already. */
  defaultAttributeValues = { undineBlock: [0, 0, 0, 0] };
  #stage;

  /**
   * @param {keyof STAGES} [stage]
   * @param {THREE.MeshStandardMaterialParameters & {defines?: Record<string, number>}} [settings]
   */
  constructor(stage = 'surface', { defines = {}, ...settings } = {}) {
    super(settings);
    this.#stage = stage;
    Object.assign(this.defines ?? {}, defines);
  }

  /** @type {(source: StageMaterial) => this} */
  copy(source) {
    this.#stage = source.#stage;
    const { switches, hook, uniforms } = source;
    return Object.assign(super.copy(source), { switches, hook, uniforms, defines: { ...source.defines } });
  }

  /** @type {(shader: THREE.WebGLProgramParametersWithUniforms) => void} */
  onBeforeCompile(shader) {
    Object.assign(shader.uniforms, this.uniforms);
    shader.vertexShader = assemble(shader.vertexShader, this.switches, true, STAGES[this.#stage].vertex);
    shader.fragmentShader = assemble(shader.fragmentShader, this.switches, false, STAGES[this.#stage].fragment, this.hook);
  }

  /** @type {() => string} */
  customProgramCacheKey() {
    return `undine ${this.#stage} ${this.switches}${this.hook}`;
  }
}
