/**
 * Makes the wake of whatever carries it, and a splash when that falls in. Put it in the middle of the hull, at the
 * waterline; the water finds it. The wake is part of the surface: queries give it, and floating bodies rock in it.
 * It dispatches `splash` with the speed at which it came down.
 * @extends {THREE.Object3D<THREE.Object3DEventMap & {splash: {speed: number}}>}
 */
export class UndineWake extends THREE.Object3D<THREE.Object3DEventMap & {
    splash: {
        speed: number;
    };
}> {
    /**
     * @param {number} [length] Of the hull at the waterline, in metres of the world.
     * @param {number} [beam] Its width there.
     */
    constructor(length?: number, beam?: number);
    /** Scales the waves and their foam. */
    strength: number;
    /** Whether falling in makes rings and spray. */
    splashes: boolean;
    length: number;
    beam: number;
    copy(source: UndineWake, recursive?: boolean): this;
    stir(water: import("./sea.js").UndineSea): void;
    #private;
}
import * as THREE from 'three';
