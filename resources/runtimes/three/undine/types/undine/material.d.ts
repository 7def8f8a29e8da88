/** @typedef {Record<string, THREE.IUniform>} Uniforms */
/** One of Undine's stages, in the renderer's own lighting. */
export class StageMaterial extends THREE.MeshStandardMaterial {
    /**
     * @param {keyof STAGES} [stage]
     * @param {THREE.MeshStandardMaterialParameters & {defines?: Record<string, number>}} [settings]
     */
    constructor(stage?: "land" | "sky" | "surface" | "lens" | "spray", { defines, ...settings }?: THREE.MeshStandardMaterialParameters & {
        defines?: Record<string, number>;
    });
    /** The #define lines that choose a variant. */
    switches: string;
    /** The game's undineMaterialHook, or nothing. */
    hook: string;
    /** @type {Uniforms} */
    uniforms: Uniforms;
    /** Land that is no block of a relief is in place already. */
    defaultAttributeValues: {
        undineBlock: number[];
    };
    copy(source: StageMaterial): this;
    onBeforeCompile(shader: THREE.WebGLProgramParametersWithUniforms): void;
    #private;
}
export type Uniforms = Record<string, THREE.IUniform>;
import * as THREE from 'three';
