import * as THREE from 'three';
import { SKY } from './sky.js';

const { lerp, smoothstep } = THREE.MathUtils;

/** The level's own sky, sun, moon and fog. The water needs to be told nothing of them. */
export class Daylight {
  /** From 0 by day, through dusk, to 1 at night. */
  night = 0;
  /** From 0 to 1. `setNight` applies it. */
  overcast = 0;
  #scene;
  #noon;
  #unit;
  #baker;
  #bakedStep = -1;
  #fog = new THREE.Fog(0, 100, 6000);
  #light = new THREE.DirectionalLight();
  #toLight = new THREE.Vector3();
  #uniforms = { sun: { value: new THREE.Vector3() }, discs: { value: 1 }, overcast: { value: 0 } };
  /** @type {THREE.WebGLRenderTarget | THREE.WebGLCubeRenderTarget | undefined} */
  #environment;
  dome = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.ShaderMaterial({
    uniforms: this.#uniforms, side: THREE.BackSide, depthWrite: false,
    vertexShader: /* glsl */ `varying vec3 way;
      void main() { way = position; gl_Position = (projectionMatrix * vec4(100.0 * mat3(viewMatrix) * position, 1.0)).xyww; }`,
    fragmentShader: /* glsl */ `varying vec3 way; uniform vec3 sun; uniform float discs; uniform float overcast; ${SKY}
      void main() {
        gl_FragColor = vec4(skyColor(normalize(way), sun, discs, overcast), 1.0);
        #include <tonemapping_fragment>
        #include <colorspace_fragment>
      }`,
  }));

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {THREE.Scene} scene
   * @param {THREE.Vector3} noon Toward the sun by day.
   * @param {number} unit The size of the level's things.
   */
  constructor(renderer, scene, noon, unit) {
    this.#scene = scene;
    this.#noon = noon;
    this.#unit = unit;
    this.#baker = new THREE.PMREMGenerator(renderer);
    Object.assign(this.dome, { frustumCulled: false, renderOrder: 1 });
    this.#light.castShadow = true;
    Object.assign(this.#light.shadow, { normalBias: 0.03 * unit, mapSize: new THREE.Vector2(2048, 2048) });
    Object.assign(this.#light.shadow.camera, { left: -35 * unit, right: 35 * unit, top: 35 * unit, bottom: -35 * unit, far: 400 * unit });
    scene.add(this.dome, this.#light, this.#light.target).fog = this.#fog;
    this.setNight(0);
  }

  /**
   * Keeps the shadows round a point.
   * @type {(point: THREE.Vector3) => void}
   */
  follow(point) {
    this.#light.target.position.copy(point).divideScalar(4 * this.#unit).round().multiplyScalar(4 * this.#unit);
    this.#light.position.copy(this.#light.target.position).addScaledVector(this.#toLight, 200 * this.#unit);
  }

  /** @type {(night: number) => void} */
  setNight(night) {
    this.night = night;
    const elevation = lerp(Math.max(Math.asin(this.#noon.y), 0.15), -0.45, night);
    const sun = this.#uniforms.sun.value.setFromSphericalCoords(1, Math.PI / 2 - elevation, Math.atan2(this.#noon.x, this.#noon.z) + 0.6 * night);
    this.#toLight.copy(sun).multiplyScalar(Math.sign(sun.y));
    this.#light.intensity = Math.PI * smoothstep(Math.abs(sun.y), 0, 0.12) * (sun.y > 0 ? 1.3 : 0.12) * (1 - 0.92 * this.overcast);
    this.#uniforms.overcast.value = this.overcast;
    this.#light.color.set(sun.y > 0 ? 0xff9959 : 0xa6c7ff).lerp(new THREE.Color(0xfff5e6), smoothstep(sun.y, 0.05, 0.45));
    this.#fog.color.setRGB(0.012, 0.02, 0.045).lerp(new THREE.Color(0.5, 0.58, 0.68).lerp(new THREE.Color(0.3, 0.33, 0.36), this.overcast), smoothstep(sun.y, -0.15, 0.25));
  }

  /**
   * Makes the scene's environment from the sky again, if that has changed enough to show.
   * @type {() => void}
   */
  bake() {
    const step = Math.round(40 * this.night) + 41 * Math.round(20 * this.overcast);
    if (this.#bakedStep === step) return;
    this.#bakedStep = step;
    this.#environment?.dispose();
    this.#uniforms.discs.value = 0;
    this.#environment = this.#baker.fromScene(new THREE.Scene().add(Object.assign(this.dome.clone(), { visible: true })), 0, 0.1, 1000, { size: 128 });
    this.#uniforms.discs.value = 1;
    this.#scene.environment = this.#environment.texture;
  }
}
