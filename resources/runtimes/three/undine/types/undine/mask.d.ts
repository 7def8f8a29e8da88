export function cornersOf(geometry: THREE.BufferGeometry): THREE.Vector3[];
/**
 * Keeps the water out of a hull, a cave or a dry dock. Add it anywhere in the water's scene: it moves, turns and scales
 * like any object, and does nothing while hidden. Those nearest the camera are drawn: 16 boxes, or 4 meshes of 30 faces.
 */
export class UndineMask extends THREE.Object3D<THREE.Object3DEventMap> {
    /**
     * @param {THREE.Vector3 | THREE.BufferGeometry} [shape] The size of a box about the origin, or a convex geometry. An
     *   open one, such as a hull, is closed by its bounding box.
     */
    constructor(shape?: THREE.Vector3 | THREE.BufferGeometry);
    /** @readonly */
    readonly isUndineMask: true;
    /**
     * Its faces in its own axes, facing out.
     * @type {THREE.Plane[]}
     */
    planes: THREE.Plane[];
    /** A box round them. */
    bounds: THREE.Box3;
    setShape(shape: THREE.Vector3 | THREE.BufferGeometry): this;
    contains(point: import("../undine-surface.js").Vector): boolean;
    copy(source: UndineMask, recursive?: boolean): this;
}
import * as THREE from 'three';
