/** The body's colliders are its hull, and its mass sets its draft: a collider with a density of 500 floats half under. */
export class UndineRapierBuoyancy extends UndineFloat {
    /**
     * @param {RigidBody} body
     * @param {import('./sea.js').UndineSea} water
     * @param {{hull?: UndineHull, object?: THREE.Object3D}} [options]
     */
    constructor(body: RigidBody, water: import("./sea.js").UndineSea, { hull, object }?: {
        hull?: UndineHull;
        object?: THREE.Object3D;
    });
    body: RigidBody;
    update(seconds: number): void;
}
/**
 * What is used of Rapier's classes, so that Undine does not depend on it.
 */
export type Vector = import("../undine-surface.js").Vector;
/**
 * What is used of Rapier's classes, so that Undine does not depend on it.
 */
export type Placed = {
    translation(): Vector;
    rotation(): THREE.QuaternionLike;
};
/**
 * What is used of Rapier's classes, so that Undine does not depend on it.
 */
export type Shape = {
    type: number;
    halfExtents?: Vector;
    radius?: number;
    halfHeight?: number;
};
/**
 * What is used of Rapier's classes, so that Undine does not depend on it.
 */
export type Collider = Placed & {
    shape: Shape;
    isSensor(): boolean;
    vertices(): Float32Array;
    indices(): Uint32Array | undefined;
};
/**
 * What is used of Rapier's classes, so that Undine does not depend on it.
 */
export type RigidBody = Placed & {
    worldCom(): Vector;
    linvel(): Vector;
    angvel(): Vector;
    mass(): number;
    numColliders(): number;
    collider(index: number): Collider;
    addForce(force: Vector, wake: boolean): void;
    resetForces(wake: boolean): void;
    addTorque(torque: Vector, wake: boolean): void;
    resetTorques(wake: boolean): void;
};
import { UndineFloat } from './float.js';
import { UndineHull } from './hull.js';
import * as THREE from 'three';
