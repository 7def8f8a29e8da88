import * as THREE from 'three';
import { UndineBuoyancy } from './buoyancy.js';
import { hullCellOf } from './float.js';
import { BoatDrive, driveBoat, maskScaleAcross, maskScaleAlong, trimBoat } from './generated/boat.js';
import { Hull } from './generated/hull.js';
import { UndineMask } from './mask.js';
import { UndineWake } from './wake.js';

const MASK_SCALE = new THREE.Vector3(maskScaleAcross, 1, maskScaleAlong);

/**
 * A boat with thrust, a rudder and a keel, which planes at speed. Its bow is toward -z. From its hull it sets up its
 * own buoyancy, mask and wake. Add your models to it, add it to the scene unscaled, and call `update` in each frame.
 */
export class UndineBoat extends THREE.Group {
  /** @readonly */
  isUndineBoat = true;
  /** From -1 astern to 1 ahead. */
  throttle = 0;
  /** From -1 to starboard to 1 to port. */
  helm = 0;
  #drive = new BoatDrive();

  /**
   * @param {import('./sea.js').UndineSea} water
   * @param {THREE.BufferGeometry} hull Its outside, in metres. It may be open at the top.
   * @param {Partial<import('./generated/boat.js').BoatSettings> & {displacement?: number}} [settings] `displacement` is
   *   the share of the hull's volume that is under water at rest.
   */
  constructor(water, hull, { displacement = 0.3, ...settings } = {}) {
    super();
    if (!(displacement >= 0.03 && displacement <= 0.95))
      throw new RangeError(`A boat's displacement is from 0.03 to 0.95, not ${displacement}.`);
    /** They can be changed at any time. */
    this.settings = Object.assign(this.#drive.settings, settings);
    this.buoyancy = new UndineBuoyancy(this, water, hull, displacement);
    this.buoyancy.dragAlong = 0; // the drive has its own resistance
    const cells = this.buoyancy.hull.cells.map(hullCellOf);
    if (cells.length === 0) throw new RangeError("The boat's hull is flat, and displaces no water.");
    const { trim } = this.#drive;
    trim.share = displacement;
    trimBoat(trim, Object.assign(new Hull(), { cells, cellCount: cells.length }));
    this.buoyancy.massCenter.set(trim.massCenterX, trim.massCenterY, trim.massCenterZ);
    this.wake = new UndineWake(trim.length, trim.beam);
    this.wake.position.set(trim.middleX, trim.middleY, trim.middleZ);
    this.mask = new UndineMask(hull);
    const middle = this.mask.bounds.getCenter(new THREE.Vector3());
    this.mask.scale.copy(MASK_SCALE);
    this.mask.position.subVectors(middle, middle.clone().multiply(MASK_SCALE));
    this.add(this.mask, this.wake);
  }

  /**
   * Ahead, through the water, in m/s.
   * @type {number}
   */
  get speed() {
    return this.#drive.speed;
  }

  /**
   * From 0 while it displaces water to 1 while it planes.
   * @type {number}
   */
  get planed() {
    return this.#drive.planed;
  }

  /** @type {(seconds: number) => void} */
  update(seconds) {
    const drive = Object.assign(this.#drive, { throttle: this.throttle, helm: this.helm });
    driveBoat(drive, this.buoyancy.floater, seconds);
    this.buoyancy.thrust.set(drive.accelerationX, drive.accelerationY, drive.accelerationZ);
    this.buoyancy.twist.set(drive.twistX, drive.twistY, drive.twistZ);
    this.buoyancy.update(seconds);
  }
}
