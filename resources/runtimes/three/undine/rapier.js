// Floats a body of the Rapier physics library. It is also the pattern for any other: see `update`.
import * as THREE from 'three';
import { UndineFloat } from './float.js';
import { UndineHull } from './hull.js';

/**
 * What is used of Rapier's classes, so that Undine does not depend on it.
 * @typedef {import('../undine-surface.js').Vector} Vector
 * @typedef {{translation(): Vector, rotation(): THREE.QuaternionLike}} Placed
 * @typedef {{type: number, halfExtents?: Vector, radius?: number, halfHeight?: number}} Shape
 * @typedef {Placed & {shape: Shape, isSensor(): boolean, vertices(): Float32Array, indices(): Uint32Array | undefined}} Collider
 * @typedef {Placed & {worldCom(): Vector, linvel(): Vector, angvel(): Vector, mass(): number, numColliders(): number,
 *   collider(index: number): Collider, addForce(force: Vector, wake: boolean): void, resetForces(wake: boolean): void,
 *   addTorque(torque: Vector, wake: boolean): void, resetTorques(wake: boolean): void}} RigidBody
 */

const SHAPE_TYPES = { ball: 0, capsule: 2, triangles: 6, convex: 9, cone: 11, roundCone: 15, roundConvex: 16 };

/** @type {(collider: Collider) => THREE.BufferGeometry | null} */
function geometryOf(collider) {
  const { type, halfExtents, radius = 0, halfHeight } = collider.shape;
  if (halfExtents) return new THREE.BoxGeometry(2 * halfExtents.x, 2 * halfExtents.y, 2 * halfExtents.z);
  if (type === SHAPE_TYPES.ball) return new THREE.SphereGeometry(radius, 32, 16);
  if (halfHeight !== undefined) {
    if (type === SHAPE_TYPES.capsule) return new THREE.CapsuleGeometry(radius, 2 * halfHeight, 8, 32);
    return new THREE.CylinderGeometry(type === SHAPE_TYPES.cone || type === SHAPE_TYPES.roundCone ? 0 : radius, radius, 2 * halfHeight, 32);
  }
  if (![SHAPE_TYPES.triangles, SHAPE_TYPES.convex, SHAPE_TYPES.roundConvex].includes(type)) return null;
  const geometry = new THREE.BufferGeometry().setAttribute('position', new THREE.BufferAttribute(collider.vertices(), 3));
  return geometry.setIndex([...(collider.indices() ?? [])]);
}

/** @type {(placed: Placed) => THREE.Matrix4} */
function matrixOf(placed) {
  return new THREE.Matrix4().compose(new THREE.Vector3().copy(placed.translation()), new THREE.Quaternion().copy(placed.rotation()), new THREE.Vector3(1, 1, 1));
}

/** @type {(body: RigidBody) => UndineHull} */
function hullOf(body) {
  const hull = new UndineHull();
  for (let i = 0; i < body.numColliders(); i++) {
    const collider = body.collider(i);
    const geometry = collider.isSensor() ? null : geometryOf(collider);
    if (geometry) hull.addGeometry(geometry, matrixOf(body).invert().multiply(matrixOf(collider)));
  }
  return hull;
}

/** The body's colliders are its hull, and its mass sets its draft: a collider with a density of 500 floats half under. */
export class UndineRapierBuoyancy extends UndineFloat {
  /**
   * @param {RigidBody} body
   * @param {import('./sea.js').UndineSea} water
   * @param {{hull?: UndineHull, object?: THREE.Object3D}} [options]
   */
  constructor(body, water, { hull, object } = {}) {
    super(water, hull ?? hullOf(body), object);
    this.body = body;
  }

  /**
   * Call it before each step of the world, with the world's timestep. It resets the body's forces, so add your own
   * after it. An impulse would not do: Rapier spreads gravity over its substeps, and the body would ride high.
   * @type {(seconds: number) => void}
   */
  update(seconds) {
    const { body } = this;
    const state = {
      position: body.translation(), quaternion: body.rotation(), massCenter: body.worldCom(),
      velocity: body.linvel(), spin: body.angvel(), mass: body.mass(),
    };
    this.measure(state);
    const { force, torque } = this.load(state, seconds);
    body.resetForces(false);
    body.resetTorques(false);
    body.addForce(force, this.inWater);
    body.addTorque(torque, this.inWater);
  }
}
