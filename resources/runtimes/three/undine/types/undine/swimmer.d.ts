/**
 * @typedef {import('../undine-surface.js').Vector} Vector
 * @typedef {import('./sea.js').UndineSea} UndineSea
 * @typedef {{enter: {speed: number}, exit: {}, swim: {}, stand: {}, submerge: {}, surface: {}}} SwimmerEvents
 */
/**
 * Lets a character wade, swim and dive, with any controller. It dispatches `enter` with the speed of the impact,
 * `exit`, `swim`, `stand`, and `submerge` and `surface` for the head.
 * @extends {THREE.EventDispatcher<SwimmerEvents>}
 */
export class UndineSwimmer extends THREE.EventDispatcher<SwimmerEvents> {
    /**
     * @param {THREE.Object3D} object The character.
     * @param {UndineSea} water Any water of its scene.
     * @param {Partial<import('./generated/swimming.js').SwimSettings>} [settings]
     */
    constructor(object: THREE.Object3D, water: UndineSea, settings?: Partial<import("./generated/swimming.js").SwimSettings>);
    /** From -1 to dive to 1 to come up, or to climb a wall. */
    vertical: number;
    /** Whether falling in makes a splash. */
    splashes: boolean;
    /** How far the object's origin is above its feet. */
    originHeight: number;
    /** @type {UndineSea | null} The water that it is in or above. */
    currentWater: UndineSea | null;
    object: THREE.Object3D<THREE.Object3DEventMap>;
    water: import("./sea.js").UndineSea;
    /** They can be changed at any time. */
    settings: import("./generated/swimming.js").SwimSettings & Partial<import("./generated/swimming.js").SwimSettings>;
    /** @type {boolean} */
    get isInWater(): boolean;
    /**
     * True in water that is too deep to stand in.
     * @type {boolean}
     */
    get isSwimming(): boolean;
    /** @type {boolean} */
    get isHeadUnder(): boolean;
    /** @type {boolean} */
    get isClimbing(): boolean;
    /**
     * How far the feet are below the surface. Negative above it.
     * @type {number}
     */
    get depth(): number;
    adjust(velocity: Vector, seconds: number, contacts?: {
        isOnFloor?: boolean;
        isAtWall?: boolean;
    }): THREE.Vector3;
    #private;
}
export type Vector = import("../undine-surface.js").Vector;
export type UndineSea = import("./sea.js").UndineSea;
export type SwimmerEvents = {
    enter: {
        speed: number;
    };
    exit: {};
    swim: {};
    stand: {};
    submerge: {};
    surface: {};
};
import * as THREE from 'three';
