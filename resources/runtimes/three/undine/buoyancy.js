import * as THREE from 'three';
import { UndineFloat, WATER_DENSITY, halfHeightOf } from './float.js';
import { UndineHull } from './hull.js';

const STEPS_A_SECOND = 120;

/**
 * Floats an object with no physics engine. It moves `position` and `quaternion`, so the object's parent should be at
 * the world's origin. Objects pass through each other.
 */
export class UndineBuoyancy extends UndineFloat {
  velocity = new THREE.Vector3();
  /** In radians a second, about the world's axes. */
  spin = new THREE.Vector3();
  /** Steady pushes of the game's own, such as a motor's, in the world: in m/s² and in radians/s². */
  thrust = new THREE.Vector3();
  twist = new THREE.Vector3();
  /** Whether the preset's ground holds the object up. */
  grounds = true;
  #boxSize;

  /**
   * @param {THREE.Object3D} object
   * @param {import('./sea.js').UndineSea} water
   * @param {THREE.Vector3 | THREE.BufferGeometry | UndineHull} [shape] The size of a box, or the hull. The object's own meshes by default.
   * @param {number} [density] Against the water's: at 0.5 it floats half under.
   */
  constructor(object, water, shape, density = 0.5) {
    super(water, shape instanceof UndineHull ? shape : UndineHull.of(shape ?? object), object);
    this.object = object;
    this.density = density;
    /** Changing it makes the hull a box of the new size. */
    this.size = shape && 'isVector3' in shape ? shape : this.hull.bounds.getSize(new THREE.Vector3());
    this.#boxSize = this.size.clone();
    /** In the object's axes. Lower it for ballast, and a boat rights itself. */
    this.massCenter = new THREE.Vector3();
    for (const { center, volume } of this.hull.cells) this.massCenter.addScaledVector(center, volume / this.hull.volume);
  }

  /** @type {(seconds: number) => void} */
  update(seconds) {
    if (!this.size.equals(this.#boxSize)) this.hull = UndineHull.of(this.#boxSize.copy(this.size));
    const { object, hull, velocity, spin } = this;
    const steps = Math.ceil(Math.min(seconds, 0.1) * STEPS_A_SECOND);
    const step = Math.min(seconds, 0.1) / steps;
    const massCenter = this.#arm().add(object.position);
    const mass = (this.density ?? 0.5) * WATER_DENSITY * hull.volume;
    const state = { position: object.position, quaternion: object.quaternion, massCenter, velocity, spin, mass };
    const inertia = this.#gyration().multiplyScalar(mass);
    this.measure(state);
    for (let i = 0; i < steps && mass > 0; i++) {
      const { force, torque } = this.load(state, step, i * step);
      velocity.addScaledVector(force, step / mass).addScaledVector(this.thrust, step).y -= this.gravity * step;
      torque.applyQuaternion(object.quaternion.clone().conjugate()).divide(inertia).applyQuaternion(object.quaternion);
      spin.addScaledVector(torque.add(this.twist), step);
      massCenter.addScaledVector(velocity, step);
      object.rotateOnWorldAxis(spin.clone().normalize(), spin.length() * step).quaternion.normalize();
      object.position.subVectors(massCenter, this.#arm());
    }
    if (this.grounds && this.water.hasLand && !this.#isUnderRoof() && steps > 0) this.#restOnGround(step * steps);
  }

  /**
   * The preset's ground has one storey, so it may be the roof over a body.
   * @type {() => boolean}
   */
  #isUnderRoof() {
    const { x, z } = this.object.position;
    return this.currentWater !== this.water && this.currentWater.heightAt(x, z) < this.water.groundAt(x, z);
  }

  /** @type {() => THREE.Vector3} */
  #arm() {
    return this.massCenter.clone().applyQuaternion(this.object.quaternion);
  }

  /**
   * The inertia about each of the object's axes, for each kilogram.
   * @type {() => THREE.Vector3}
   */
  #gyration() {
    const spread = new THREE.Vector3();
    for (const { center, size, volume } of this.hull.cells) {
      const arm = center.clone().sub(this.massCenter);
      spread.addScaledVector(arm.multiply(arm).addScaledVector(size.clone().multiply(size), 1 / 12), volume / this.hull.volume);
    }
    return new THREE.Vector3(spread.y + spread.z, spread.x + spread.z, spread.x + spread.y);
  }

  /**
   * Lifts the hull out of the ground, and brakes it. It does not tip.
   * @type {(seconds: number) => void}
   */
  #restOnGround(seconds) {
    const { object, hull } = this;
    if (this.water.groundAt(object.position.x, object.position.z) < object.position.y - 2 * this.size.length()) return;
    const up = new THREE.Vector3(0, 1, 0).applyQuaternion(object.quaternion.clone().conjugate());
    let deepest = 0;
    for (const { center, size } of hull.cells) {
      const { x, y, z } = center.clone().applyQuaternion(object.quaternion).add(object.position);
      deepest = Math.max(deepest, this.water.groundAt(x, z) - y + halfHeightOf(size, up));
    }
    if (deepest === 0) return;
    object.position.y += deepest;
    this.velocity.multiplyScalar(Math.exp(-4 * seconds)).y = Math.max(this.velocity.y, 0);
    this.spin.multiplyScalar(Math.exp(-4 * seconds));
  }
}
