/** The blocks of the water's rings that one camera can see; see undineLevelVertex. */
export class Rings {
    /**
     * @param {import('../undine-surface.js').UndineSurface} surface
     * @param {number} halfCells From the middle of a ring to its edge.
     */
    constructor(surface: import("../undine-surface.js").UndineSurface, halfCells: number);
    /** Not an attribute, because the renderer uploads those before it tells an object which camera is drawing. */
    blockMap: THREE.DataTexture;
    halfCells: number;
    geometry: THREE.InstancedBufferGeometry;
    cull(eye: THREE.Vector3, sides: THREE.Plane[], basin: THREE.Box2): void;
    #private;
}
import * as THREE from 'three';
