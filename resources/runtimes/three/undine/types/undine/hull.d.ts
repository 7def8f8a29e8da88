/** The water that a body can displace, as small boxes in the body's axes. */
export class UndineHull {
    static of(shape: THREE.Vector3 | THREE.BufferGeometry | THREE.Object3D): UndineHull;
    /** @type {{center: THREE.Vector3, size: THREE.Vector3, volume: number}[]} */
    cells: {
        center: THREE.Vector3;
        size: THREE.Vector3;
        volume: number;
    }[];
    /** In m³. */
    volume: number;
    bounds: THREE.Box3;
    addBox(size: import("../undine-surface.js").Vector): this;
    addGeometry(geometry: THREE.BufferGeometry, placed?: THREE.Matrix4): this;
    #private;
}
import * as THREE from 'three';
