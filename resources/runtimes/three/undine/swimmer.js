import * as THREE from 'three';
import {
  Swimming,
  feelSwimmersWater,
  isSoundSwimStep,
  leastSplashSpeed,
  splashWidthShare,
  swim,
} from './generated/swimming.js';
import { Pose } from './generated/vec.js';
import { takePose } from './water-index.js';
import { tellOfCrossing } from './waters.js';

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
export class UndineSwimmer extends THREE.EventDispatcher {
  /** From -1 to dive to 1 to come up, or to climb a wall. */
  vertical = 0;
  /** Whether falling in makes a splash. */
  splashes = true;
  /** How far the object's origin is above its feet. */
  originHeight = 0;
  /** @type {UndineSea | null} The water that it is in or above. */
  currentWater = null;
  #swimming = new Swimming();
  #placed = new Pose();
  /** @type {UndineSea | null} */
  #entered = null;

  /**
   * @param {THREE.Object3D} object The character.
   * @param {UndineSea} water Any water of its scene.
   * @param {Partial<import('./generated/swimming.js').SwimSettings>} [settings]
   */
  constructor(object, water, settings = {}) {
    super();
    this.object = object;
    this.water = water;
    /** They can be changed at any time. */
    this.settings = Object.assign(this.#swimming.settings, settings);
  }

  /** @type {boolean} */
  get isInWater() {
    return this.#swimming.state.isInWater;
  }

  /**
   * True in water that is too deep to stand in.
   * @type {boolean}
   */
  get isSwimming() {
    return this.#swimming.state.isSwimming;
  }

  /** @type {boolean} */
  get isHeadUnder() {
    return this.#swimming.state.isHeadUnder;
  }

  /** @type {boolean} */
  get isClimbing() {
    return this.#swimming.state.isClimbing;
  }

  /**
   * How far the feet are below the surface. Negative above it.
   * @type {number}
   */
  get depth() {
    return this.#swimming.state.depth;
  }

  /**
   * Takes the velocity that the character would have on land, with gravity, and returns the one to move it by. Keep
   * that one's y for the next step, but not its x and z, which have the current. On land the two are equal.
   * @type {(velocity: Vector, seconds: number, contacts?: {isOnFloor?: boolean, isAtWall?: boolean}) => THREE.Vector3}
   */
  adjust(velocity, seconds, { isOnFloor = false, isAtWall = false } = {}) {
    const { input, state } = this.#swimming;
    const feet = this.object.getWorldPosition(new THREE.Vector3());
    feet.y -= this.originHeight;
    [input.feetX, input.feetY, input.feetZ] = feet;
    [input.velocityX, input.velocityY, input.velocityZ] = [velocity.x, velocity.y, velocity.z];
    Object.assign(input, { vertical: this.vertical, isOnFloor, isAtWall });
    if (!isSoundSwimStep(this.settings, input, seconds)) return new THREE.Vector3().copy(velocity);
    const before = { ...state };
    this.#feel(feet);
    swim(this.#swimming, 0, seconds);
    this.#tell(before, feet);
    return new THREE.Vector3(state.velocityX, state.velocityY, state.velocityZ);
  }

  /** @type {(feet: THREE.Vector3) => void} */
  #feel(feet) {
    const { height } = this.settings;
    const water = (this.currentWater = this.water.waters.waterAt(feet, height));
    const isDry = !water || water.isKeptDry({ x: feet.x, y: feet.y + 0.1 * height, z: feet.z }, this.object);
    this.#swimming.floater.isDry = isDry;
    if (!water || isDry) return;
    const waves = water.surface.waterAt(water.time);
    const placed = takePose(this.#placed, water.placement());
    feelSwimmersWater(this.#swimming, waves, placed, water.groundAt(feet.x, feet.z), water.time, 1, 0);
  }

  /** @type {(before: import('./generated/swimming.js').SwimState, feet: THREE.Vector3) => void} */
  #tell(before, feet) {
    const { isInWater, isSwimming, isHeadUnder, impact } = this.#swimming.state;
    if (this.splashes && impact > leastSplashSpeed)
      this.water.waters.splash(feet, splashWidthShare * this.settings.height, impact);
    if (isInWater && !before.isInWater) this.dispatchEvent({ type: 'enter', speed: impact });
    if (isSwimming && !before.isSwimming) this.dispatchEvent({ type: 'swim' });
    if (isHeadUnder !== before.isHeadUnder) this.dispatchEvent({ type: isHeadUnder ? 'submerge' : 'surface' });
    if (before.isSwimming && !isSwimming) this.dispatchEvent({ type: 'stand' });
    if (before.isInWater && !isInWater) this.dispatchEvent({ type: 'exit' });
    const left = this.#entered;
    this.#entered = isInWater ? this.currentWater : null;
    tellOfCrossing(this.object, left, this.#entered);
  }
}
