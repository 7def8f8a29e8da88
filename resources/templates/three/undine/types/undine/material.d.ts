/** @typedef {Record<string, THREE.IUniform>} Uniforms */
/** One of Undine's stages, in the renderer's own lighting. */
export class StageMaterial extends THREE.MeshStandardMaterial {
    /**
     * @param {keyof STAGES} stage
     * @param {Uniforms} uniforms
     * @param {THREE.MeshStandardMaterialParameters & {defines?: Record<string, number>}} settings
     */
    constructor(stage: "land" | "sky" | "surface" | "lens", uniforms: Uniforms, { defines, ...settings }: THREE.MeshStandardMaterialParameters & {
        defines?: Record<string, number>;
    });
    /** The #define lines that choose a variant. */
    switches: string;
    uniforms: Uniforms;
    onBeforeCompile(shader: THREE.WebGLProgramParametersWithUniforms): void;
    #private;
}
export type Uniforms = Record<string, THREE.IUniform>;
import * as THREE from 'three';
