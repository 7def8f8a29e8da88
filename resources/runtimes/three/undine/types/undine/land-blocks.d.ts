export function reliefUniforms(relief: import("./relief.js").Relief): import("./material.js").Uniforms;
export class LandBlocks {
    static place(geometry: THREE.BufferGeometry, block: import("./relief.js").Block): void;
    /**
     * @param {import('./relief.js').Relief} relief
     * @param {import('./material.js').Uniforms} uniforms
     */
    constructor(relief: import("./relief.js").Relief, uniforms: import("./material.js").Uniforms);
    relief: import("./relief.js").Relief;
    shadowMaterials: {
        customDepthMaterial: THREE.MeshDepthMaterial & {
            onBeforeCompile: (parameters: THREE.WebGLProgramParametersWithUniforms, renderer: THREE.WebGLRenderer) => void;
        };
        customDistanceMaterial: THREE.MeshDistanceMaterial & {
            onBeforeCompile: (parameters: THREE.WebGLProgramParametersWithUniforms, renderer: THREE.WebGLRenderer) => void;
        };
    };
    newGeometry(): THREE.BufferGeometry;
    dispose(): void;
    #private;
}
import * as THREE from 'three';
