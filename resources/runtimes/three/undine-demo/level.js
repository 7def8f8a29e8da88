import * as THREE from 'three';
import { UndineBuoyancy, UndineWake } from '../undine.js';
import { Boat } from './boat.js';
import { Daylight } from './daylight.js';
import { Follower } from './follower.js';
import { Pier } from './pier.js';
import { makeCrate } from './shapes.js';

/**
 * @typedef {{camera: number[], target: number[], fov: number, sun: number[], storm: number, unit: number, pierEnd: number[],
 *   pierTurn: number, pierLength: number, pierHeight: number, spring?: number[]}} Site
 */

/** A small level round the water: a boat to steer, a pier, crates, day and night, a storm, and a dive. */
export class Level {
  renderer = new THREE.WebGLRenderer({ antialias: true });
  scene = new THREE.Scene();
  camera = new Follower();
  wantsNight = false;
  wantsStorm = false;
  /** 0 follows the preset, 1 is high water and 2 is low. */
  tide = 0;
  /** @type {UndineBuoyancy[]} */
  floats = [];
  /** @type {Set<string>} */
  #held = new Set();

  /**
   * @param {import('../undine.js').UndineWater} water
   * @param {Site} site
   */
  constructor(water, site) {
    this.water = water;
    water.land.visible = true; // the demo does not have the meshes of a linked level
    this.site = site;
    this.renderer.toneMapping = THREE.ACESFilmicToneMapping;
    this.renderer.toneMappingExposure = 0.8;
    this.renderer.shadowMap.enabled = true;
    this.daylight = new Daylight(this.renderer, this.scene, new THREE.Vector3(...site.sun), site.unit);
    this.daylight.dome.visible = !water.sky.visible;
    this.pier = new Pier(site.pierLength, site.pierHeight).rotateY(site.pierTurn);
    this.pier.position.fromArray(site.pierEnd);
    this.pier.scale.setScalar(site.unit);
    this.boat = new Boat(water, site.unit).rotateY(site.pierTurn + Math.PI - 0.25);
    this.pier.localToWorld(this.boat.position.set(4.2, 0, -4.5));
    this.boat.position.y += water.level - water.surface.seaLevel;
    this.floats.push(this.boat.buoyancy);
    this.scene.add(water, this.pier, this.boat);
    for (let i = 0; i < 6; i++) {
      this.dropCrate(this.pier.localToWorld(new THREE.Vector3(2.4 + 6.5 * ((0.62 * i) % 1), 0.2, 1.6 * i - 0.5)), 0.7 + 0.1 * (i % 3));
    }
  }

  /** @type {(at: THREE.Vector3, width: number) => void} */
  dropCrate(at, width) {
    const { unit } = this.site;
    const crate = makeCrate().rotateY(at.x);
    crate.position.copy(at);
    crate.scale.setScalar(width * unit);
    const buoyancy = new UndineBuoyancy(crate, this.water, new THREE.Vector3(1, 0.6, 1).multiply(crate.scale));
    crate.add(Object.assign(new UndineWake(width * unit, width * unit), { strength: 0 })); // for its splash alone
    this.floats.push(buoyancy);
    this.scene.add(crate);
  }

  /** @type {(placeAndWay: number[]) => void} */
  launchAt([x, y, z, wayX, , wayZ]) {
    this.boat.position.set(x, y + 0.2 * this.site.unit, z);
    this.boat.rotation.set(0, Math.atan2(-wayX, -wayZ), 0);
    this.boat.buoyancy.velocity.set(0, 0, 0);
    this.dropCrate(this.boat.localToWorld(new THREE.Vector3(0, 0.5, -4)), 0.7);
  }

  /** @type {(seconds: number) => void} */
  step(seconds) {
    const { daylight, water, boat, camera } = this;
    /** @type {(...codes: string[]) => number} */
    const held = (...codes) => Number(codes.some((code) => this.#held.has(code)));
    boat.steer(held('KeyW', 'ArrowUp') - held('KeyS', 'ArrowDown'), held('KeyA', 'ArrowLeft') - held('KeyD', 'ArrowRight'));
    for (const float of this.floats) float.update(seconds);
    const overcast = this.site.storm > 0 ? water.weatherWeight(water.weatherNames[this.site.storm]) : 0;
    if (daylight.night !== Number(this.wantsNight) || daylight.overcast !== overcast) {
      daylight.overcast = overcast;
      daylight.setNight(THREE.MathUtils.clamp(daylight.night + (this.wantsNight ? seconds : -seconds) / 6, 0, 1));
    }
    this.pier.setLamp(THREE.MathUtils.smoothstep(daylight.night, 0.45, 0.6));
    daylight.follow(boat.position);
    camera.follow(boat, water, this.site, seconds);
    water.update(camera, seconds);
  }

  /** @type {() => void} */
  draw() {
    this.daylight.bake();
    this.renderer.render(this.scene, this.camera);
  }

  /** @type {(isStorm: boolean) => void} */
  changeWeather(isStorm) {
    const { water, site } = this;
    const { weather } = water.surface;
    if (!weather) {
      alert('This preset has no weather. Give it states or a tide in Undine, and export it again.');
    } else if (isStorm) {
      this.wantsStorm = !this.wantsStorm;
      water.setWeather(water.weatherNames[this.wantsStorm ? site.storm : 0], 12);
    } else {
      this.tide = (this.tide + 1) % 3;
      if (this.tide === 0) water.followTide(8);
      else water.setTide((3 - 2 * this.tide) * weather.tideAmplitude, 8);
    }
  }

  /** @type {(code: string) => void} */
  press(code) {
    const { camera, water } = this;
    this.#held.add(code);
    if (code === 'KeyN') this.wantsNight = !this.wantsNight;
    if (code === 'KeyG' || code === 'KeyT') this.changeWeather(code === 'KeyG');
    if (code === 'KeyF') camera.seat = camera.seat === 'dive' ? 'chase' : 'dive';
    if (code === 'KeyR' && this.site.spring?.length) this.launchAt(this.site.spring);
    if (code === 'KeyC') this.dropCrate(this.boat.localToWorld(new THREE.Vector3(0, 3, -5)), 0.8);
    if (/^Digit[123]$/.test(code)) water.quality = /** @type {const} */ (['low', 'medium', 'high'])[Number(code[5]) - 1];
    if (code === 'KeyV') {
      camera.seat = /** @type {const} */ ({ chase: 'deck', deck: 'preset', preset: 'chase', dive: 'chase' })[camera.seat];
      camera.turn.set(0, 0);
    }
    if (code === 'KeyL') {
      water.lighting = water.lighting === 'scene' ? 'preset' : 'scene';
      this.daylight.dome.visible = !water.sky.visible;
    }
  }

  /**
   * Fills the page, listens to it, and runs.
   * @type {() => void}
   */
  play() {
    const { renderer, camera } = this;
    const fit = () => {
      renderer.setSize(innerWidth, innerHeight);
      camera.aspect = innerWidth / innerHeight;
    };
    fit();
    document.body.append(renderer.domElement);
    addEventListener('resize', fit);
    addEventListener('keydown', ({ code, repeat }) => repeat || this.press(code));
    addEventListener('keyup', ({ code }) => this.#held.delete(code));
    addEventListener('blur', () => this.#held.clear());
    addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
      if (buttons) camera.turn.set(camera.turn.x - 0.005 * movementX, THREE.MathUtils.clamp(camera.turn.y - 0.005 * movementY, -1.2, 1.2));
    });
    const timer = new THREE.Timer();
    renderer.setAnimationLoop(() => {
      this.step(Math.min(timer.update().getDelta(), 0.1));
      this.draw();
    });
  }
}
