import * as THREE from 'three';
import { ZONE } from './layout.js';

/**
 * A circle in which the water differs: a calm round a ship, a whirlpool, a travelling squall. Add it anywhere in the
 * water's scene, and move it or change it at any time; the water finds it when it advances. It does nothing while
 * hidden. Its scale and its height are ignored. Up to 16 act on a water at once, on top of the preset's own zones.
 */
export class UndineZone extends THREE.Object3D {
  /** @readonly */
  isUndineZone = true;
  /** It has its full effect up to this distance, in metres. */
  radius = 10;
  /** It fades out over this distance beyond. A feather that would tear the waves is widened. */
  feather = 10;
  /** From 0 to 1, to fade it in and out. */
  strength = 1;
  /** Multiplies wave heights, by 0 to 4. */
  waves = 1;
  /** 0 scales all waves, and 1 to 3 only the layers of group A, B or C. */
  group = 0;
  /** The least foam there, from 0 to 1. */
  foam = 0;
  /** Multiplies how far one can see into the water. */
  clarity = 1;
  /** The water's colour there, as far as `colorShare` says. */
  color = new THREE.Color(0x3f9a6b);
  colorShare = 0;
  /** In m/s, along this object's own x and z. */
  current = new THREE.Vector3();
  /** The speed of a whirlpool at `core` from its centre. A positive one turns from +x toward +z. */
  swirl = 0;
  core = 2;
  /** The name of a weather state that it holds, or nothing. */
  state = '';

  /** @param {Partial<Pick<UndineZone, Setting | 'color' | 'current'>>} [settings] */
  constructor(settings = {}) {
    super();
    Object.assign(this, settings);
  }

  /** @type {(source: UndineZone, recursive?: boolean) => this} */
  copy(source, recursive) {
    const { radius, feather, strength, waves, group, foam, clarity, colorShare, swirl, core, state } = source;
    this.color.copy(source.color);
    this.current.copy(source.current);
    const settings = { radius, feather, strength, waves, group, foam, clarity, colorShare, swirl, core, state };
    return Object.assign(super.copy(source, recursive), settings);
  }

  /**
   * Its row of `zoneNumbers` for one water. A state that the water lacks is left out.
   * @type {(water: import('./sea.js').UndineSea) => number[]}
   */
  numbersFor(water) {
    const place = this.getWorldPosition(new THREE.Vector3());
    const tip = this.current.clone().applyQuaternion(this.getWorldQuaternion(new THREE.Quaternion())).add(place);
    const center = water.inPreset(place.x, place.y, place.z);
    const current = this.current.lengthSq() > 0 ? water.inPreset(tip.x, tip.y, tip.z).sub(center) : this.current;
    const row = new Array(ZONE.size);
    for (const name of NUMBERS) row[ZONE[name]] = this[name];
    [row[ZONE.x], row[ZONE.z]] = [center.x, center.z];
    [row[ZONE.currentX], row[ZONE.currentZ]] = [current.x, current.z];
    [row[ZONE.red], row[ZONE.green], row[ZONE.blue]] = this.color;
    row[ZONE.state] = water.weatherNames.indexOf(this.state);
    return row;
  }
}

/** The settings that go into a row as they are. */
const NUMBERS = /** @type {const} */ ([
  'radius', 'feather', 'strength', 'waves', 'group', 'foam', 'clarity', 'colorShare', 'swirl', 'core',
]);

/** @typedef {(typeof NUMBERS)[number] | 'state'} Setting */
