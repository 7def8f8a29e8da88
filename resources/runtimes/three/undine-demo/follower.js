import * as THREE from 'three';

/** Where the camera is, and what it looks at, in the boat's axes. */
const SEATS = {
  chase: { eye: new THREE.Vector3(2.5, 2.6, 8), target: new THREE.Vector3(0, 0.9, 0) },
  deck: { eye: new THREE.Vector3(0, 1.15, 1.9), target: new THREE.Vector3(0, 0.75, -1.5) },
  dive: { eye: new THREE.Vector3(2.5, -1.3, 6), target: new THREE.Vector3(0, -0.7, 0) },
};

/** Follows the boat: from behind, from its deck, from under the water, or not at all. */
export class Follower extends THREE.PerspectiveCamera {
  /** @type {keyof SEATS | 'preset'} */
  seat = 'chase';
  /** To the left and up, in radians. */
  turn = new THREE.Vector2();
  #eye = SEATS.chase.eye.clone();
  #target = SEATS.chase.target.clone();

  /** @type {(boat: THREE.Object3D, water: import('../undine.js').UndineWater, site: import('./level.js').Site, seconds: number) => void} */
  follow(boat, water, site, seconds) {
    Object.assign(this, { fov: this.seat === 'preset' ? site.fov : 60, near: 0.1 * site.unit, far: 20000 }).updateProjectionMatrix();
    if (this.seat === 'preset') {
      this.position.fromArray(site.camera);
      this.lookAt(new THREE.Vector3(...site.target));
      return;
    }
    this.#eye.lerp(SEATS[this.seat].eye, 1 - Math.exp(-1.5 * seconds));
    this.#target.lerp(SEATS[this.seat].target, 1 - Math.exp(-1.5 * seconds));
    const onDeck = this.seat === 'deck';
    const heading = new THREE.Euler().setFromQuaternion(boat.quaternion, 'YXZ').y + (onDeck ? 0 : this.turn.x);
    const axes = new THREE.Quaternion().setFromAxisAngle(this.up, heading).slerp(boat.quaternion, onDeck ? 0.6 : 0);
    const frame = new THREE.Matrix4().compose(boat.position, axes, boat.scale);
    const { x, y, z } = this.#eye.clone().applyMatrix4(frame);
    this.position.set(x, Math.max(y, water.groundAt(x, z) + 0.4 * site.unit), z);
    this.lookAt(this.#target.clone().applyMatrix4(frame));
    this.rotateOnWorldAxis(this.up, onDeck ? this.turn.x : 0).rotateX(this.turn.y);
  }
}
