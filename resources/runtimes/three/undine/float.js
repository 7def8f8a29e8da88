import * as THREE from 'three';

/**
 * @typedef {import('../undine-surface.js').Vector} Vector
 * @typedef {object} BodyState In the world.
 * @property {Vector} position Of the body's origin.
 * @property {THREE.QuaternionLike} quaternion
 * @property {Vector} massCenter
 * @property {Vector} velocity
 * @property {Vector} spin
 * @property {number} mass
 */

/** In kg/m³. */
export const WATER_DENSITY = 1000;
/** The `drag` that is the editor's 1. */
const USUAL_DRAG = 3;
const UP = new THREE.Vector3(0, 1, 0);

/**
 * Half the height of a turned box. `up` is the world's, in the box's axes.
 * @type {(size: Vector, up: Vector) => number}
 */
export const halfHeightOf = (size, up) => (Math.abs(up.x) * size.x + Math.abs(up.y) * size.y + Math.abs(up.z) * size.z) / 2;

/**
 * The water's force on a hull, by the same law as Undine's editor, for any physics engine. It dispatches `enter` and
 * `exit` as the hull touches the water and leaves it.
 * @extends {THREE.EventDispatcher<{enter: object, exit: object}>}
 */
export class UndineFloat extends THREE.EventDispatcher {
  /**
   * Against the water's: at 0.5 the body floats half under, whatever its mass. With null its mass sets its draft.
   * @type {number | null}
   */
  density = null;
  /** How much the water resists all motion. */
  drag = USUAL_DRAG;
  /** Scales it for motion along the body's z. A boat has about 0.05. */
  dragAlong = 1;
  /** Scales it for motion along the body's x. A keel makes it 2 or more. */
  dragAcross = 1;
  /** In m/s². */
  gravity = 9.81;
  /** The share of the hull's volume that is under water. */
  submerged = 0;
  inWater = false;
  #patch = { center: new THREE.Vector3(), reach: 1, heights: [-Infinity], rising: 0, current: new THREE.Vector3(), acceleration: new THREE.Vector3() };

  /**
   * @param {import('./sea.js').UndineSea} water
   * @param {import('./hull.js').UndineHull} hull
   * @param {THREE.Object3D} [object] What the water's events name. The masks that it carries do not keep it dry.
   */
  constructor(water, hull, object) {
    super();
    this.water = water;
    this.hull = hull;
    this.object = object;
  }

  /**
   * Asks for the water round the hull: nine samples, and one a moment later.
   * @type {(state: BodyState) => void}
   */
  measure({ position, quaternion }) {
    const { water, hull: { bounds } } = this;
    const center = bounds.getCenter(new THREE.Vector3()).applyQuaternion(quaternion).add(position);
    const reach = Math.max(0.4 * bounds.getSize(new THREE.Vector3()).length(), 0.001);
    const samples = [-reach, 0, reach].flatMap((z) => [-reach, 0, reach].map((x) => water.sample(center.x + x, center.z + z)));
    // Beside a river the surface falls to the sea's, under the banks. A hull there feels the river's.
    if (water.surface.flow) samples.forEach(({ height }, i) => (samples[i] = samples[height < samples[4].height - 2 * reach - 0.2 ? 4 : i]));
    const { normal, velocity } = samples[4];
    const moment = 0.01;
    const later = water.sample(center.x + moment * velocity.x, center.z + moment * velocity.z, water.time + moment);
    const mean = samples.reduce((sum, sample) => sum.addScaledVector(new THREE.Vector3().copy(sample.velocity), 1 / 9), new THREE.Vector3());
    // A ripple's quick motion does not reach through a hull that is larger than it.
    const felt = Math.min(1, mean.length() / (Math.hypot(velocity.x, velocity.y, velocity.z) + 1e-9));
    const isDry = water.isKeptDry(center, this.object);
    this.#patch = {
      center,
      reach,
      heights: samples.map(({ height }) => (isDry ? -1e9 : height)),
      rising: new THREE.Vector3().copy(velocity).dot(normal) / normal.y,
      current: mean.add(water.driftAt(center.x, center.z)),
      acceleration: new THREE.Vector3().subVectors(later.velocity, velocity).multiplyScalar(felt / moment),
    };
  }

  /**
   * The force and the torque about the centre of mass, for a step of `seconds` that starts `since` after `measure`.
   * They allow for the water that moves with the body. Gravity is left to the engine.
   * @type {(state: BodyState, seconds: number, since?: number) => {force: THREE.Vector3, torque: THREE.Vector3}}
   */
  load(state, seconds, since = 0) {
    const { hull, gravity } = this;
    const { acceleration, current, rising } = this.#patch;
    // Forces are for each kg/m³ of water. No drag may stop the body in less than two steps.
    const density = this.density ?? state.mass / (WATER_DENSITY * hull.volume);
    const side = Math.cbrt(hull.volume);
    const scales = new THREE.Vector3(this.dragAcross, 1, this.dragAlong).multiplyScalar(this.drag / USUAL_DRAG);
    const slowDrag = new THREE.Vector3(0.25, 0.8, 0.25).multiply(scales).multiplyScalar(Math.sqrt(gravity / side));
    const lift = acceleration.clone().setY(Math.max(gravity + acceleration.y, 0.2 * gravity));
    const turn = new THREE.Quaternion().copy(state.quaternion);
    const up = UP.clone().applyQuaternion(turn.clone().conjugate());
    const back = new THREE.Vector3(0, 0, 1).applyQuaternion(turn);
    const heading = new THREE.Quaternion().setFromAxisAngle(UP, Math.atan2(back.x, back.z));
    const fromHeading = heading.clone().conjugate();

    const [force, torque, arm, flow, resistance] = Array.from({ length: 5 }, () => new THREE.Vector3());
    let wet = 0;
    for (const { center, size, volume } of hull.cells) {
      arm.copy(center).applyQuaternion(turn).add(state.position);
      const half = halfHeightOf(size, up);
      const under = Math.min(0.5 + (0.5 * (this.#heightAt(arm) + rising * since - arm.y)) / half, 1);
      if (!(under > 0)) continue;
      arm.sub(state.massCenter).y -= half * (1 - under);
      flow.crossVectors(arm, state.spin).add(current).sub(state.velocity).applyQuaternion(fromHeading);
      resistance.copy(slowDrag).addScaledVector(scales, (0.5 * flow.length()) / side).clampScalar(0, (0.5 * density) / seconds);
      const push = flow.multiply(resistance).applyQuaternion(heading).add(lift).multiplyScalar(under * volume);
      wet += under * volume;
      force.add(push);
      torque.add(arm.cross(push));
    }
    this.#setSubmerged(wet / hull.volume || 0);
    if (wet === 0) return { force, torque };

    // Half of the displaced water moves with the body. An engine knows only the body's mass, so the forces are scaled.
    const own = density * hull.volume;
    const perForce = state.mass / (own + 0.5 * wet);
    force.addScaledVector(UP, -gravity * own).addScaledVector(acceleration, 0.5 * wet).multiplyScalar(perForce);
    return { force: force.addScaledVector(UP, gravity * state.mass), torque: torque.multiplyScalar(perForce) };
  }

  /** @type {(point: Vector) => number} */
  #heightAt({ x, z }) {
    const { center, reach, heights: h } = this.#patch;
    /** @type {(a: number, b: number, c: number, t: number) => number} */
    const parabola = (a, b, c, t) => b + (t * (c - a)) / 2 + (t * t * (a + c - 2 * b)) / 2;
    const across = (x - center.x) / reach;
    return parabola(parabola(h[0], h[1], h[2], across), parabola(h[3], h[4], h[5], across), parabola(h[6], h[7], h[8], across), (z - center.z) / reach);
  }

  /** @type {(share: number) => void} */
  #setSubmerged(share) {
    this.submerged = share;
    if (this.inWater === share > (this.inWater ? 0 : 0.01)) return;
    this.inWater = !this.inWater;
    this.dispatchEvent({ type: this.inWater ? 'enter' : 'exit' });
    this.water.dispatchEvent({ type: this.inWater ? 'bodyentered' : 'bodyexited', body: this.object ?? this });
  }
}
