/** The blocks of the water's rings that one camera can see. A stream is one block. See undineLevelVertex. */
export class Rings {
    /**
     * @param {import('../undine-surface.js').UndineSurface} surface
     * @param {number} halfCells From the middle of a ring to its edge.
     */
    constructor(surface: import("../undine-surface.js").UndineSurface, halfCells: number);
    halfCells: number;
    geometry: THREE.InstancedBufferGeometry;
    cull(eye: THREE.Vector3, sides: THREE.Plane[], basin: THREE.Box2, blocks: Float32Array): void;
    addInland(eye: THREE.Vector3, origin: THREE.Vector3, clearance: number, sides: THREE.Plane[], blocks: Float32Array): void;
    #private;
}
import * as THREE from 'three';
