/**
 * Floats an object with no physics engine. It moves `position` and `quaternion`, so the object's parent should be at
 * the world's origin. Objects pass through each other.
 */
export class UndineBuoyancy extends UndineFloat {
    /**
     * @param {THREE.Object3D} object
     * @param {import('./sea.js').UndineSea} water
     * @param {THREE.Vector3 | THREE.BufferGeometry | UndineHull} [shape] The size of a box, or the hull. The object's own meshes by default.
     * @param {number} [density] Against the water's: at 0.5 it floats half under.
     */
    constructor(object: THREE.Object3D, water: import("./sea.js").UndineSea, shape?: THREE.Vector3 | THREE.BufferGeometry | UndineHull, density?: number);
    velocity: THREE.Vector3;
    /** In radians a second, about the world's axes. */
    spin: THREE.Vector3;
    /** Steady pushes of the game's own, such as a motor's, in the world: in m/s² and in radians/s². */
    thrust: THREE.Vector3;
    twist: THREE.Vector3;
    /** Whether the preset's ground holds the object up. */
    grounds: boolean;
    object: THREE.Object3D<THREE.Object3DEventMap>;
    density: number;
    /** Changing it makes the hull a box of the new size. */
    size: THREE.Vector3;
    /** In the object's axes. Lower it for ballast, and a boat rights itself. */
    massCenter: THREE.Vector3;
    update(seconds: number): void;
    #private;
}
import { UndineFloat } from './float.js';
import * as THREE from 'three';
import { UndineHull } from './hull.js';
