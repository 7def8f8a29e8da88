import * as THREE from 'three';
import { RIPPLES } from '../undine-shader.js';
import { FloatPass, floatTargetOf } from './float-pass.js';
import {
  RippleField,
  areRippleWallsStale,
  finishRippleRows,
  isSoundRippleField,
  moveRippleField,
  putRippleShape,
  putRippleSplash,
  rippleRows,
  rippleWallSpan,
  wantedWallCorner,
} from './generated/ripple-field.js';
import { Pose } from './generated/vec.js';
import { Movers } from './movers.js';
import { WallMap } from './wall-map.js';
import { takePose } from './water-index.js';

/** @typedef {import('../undine.js').UndineWater} UndineWater */

const FRAGMENT = /* glsl */ `
uniform highp sampler2D state;
uniform sampler2D walls;
uniform vec4 rows[${rippleRows}];
uniform float stage;
#define UNDINE_RIPPLE_ROW(index) rows[index]
#define UNDINE_RIPPLE_STATE(texel) texelFetch(state, ivec2(texel), 0)
#define UNDINE_RIPPLE_WALL(uv) textureLod(walls, uv, 0.0).r
${RIPPLES}
void main() {
    gl_FragColor = undineRipplePass(floor(gl_FragCoord.xy), stage);
}`;

/**
 * Simulates ripples and foam in a square round itself. Add it to the player. Every mesh that moves through the surface
 * there disturbs it by its shape, and a skinned one by its bones. Rings reflect from meshes that have never moved, and
 * drift with the current. It is visual only, and sleeps while the water is calm. The rings' speed and damping are the
 * water's `simulationSpeed` and `simulationDamping`.
 */
export class UndineRipples extends THREE.Object3D {
  /** The side of the square, in metres. */
  size = 20;
  /** Along that side. More give finer ripples, and cost more. */
  cells = 256;
  /** Foam fades by a factor of e in this time. */
  foamSeconds = 3;
  #field = new RippleField();
  #rows = new Float32Array(4 * rippleRows);
  #movers = new Movers();
  #walls = new WallMap();
  #pass = new FloatPass(FRAGMENT, {
    state: { value: null },
    walls: { value: this.#walls.texture },
    rows: { value: this.#rows },
    stage: { value: 0 },
  });
  /** The two steps of a frame, and the shape that the water reads. */
  #targets = [0, 1, 2].map(() => floatTargetOf(this.cells));
  /** @type {import('./waters.js').Splash[]} */
  #splashes = [];
  /** @type {import('./waters.js').UndineWaters | null} */
  #waters = null;
  /** @type {UndineWater | null} */
  #currentWater = null;
  #meanHeight = 0;
  #sinceWalls = 0;

  /** @param {UndineWater} water Any water of its scene. */
  constructor(water) {
    super();
    this.water = water;
  }

  /**
   * False while it sleeps, and draws nothing.
   * @type {boolean}
   */
  get isAwake() {
    return this.#field.isAwake;
  }

  /**
   * Call it in each frame, after the water's `update` and before drawing.
   * @type {(renderer: THREE.WebGLRenderer, seconds: number) => void}
   */
  update(renderer, seconds) {
    if (!(seconds > 0)) return;
    const focus = this.getWorldPosition(new THREE.Vector3());
    const water = this.#findWater(focus);
    const splashes = this.#splashes.splice(0);
    if (water.quality === 'low') return water.showRipples(null);
    const [field, rows] = [this.#settledField(water), this.#rows];
    const at = water.inPreset(focus.x, focus.y, focus.z);
    const current = water.surface.current(at.x, at.z, water.time);
    const drift = water.surface.drift(at.x, at.z);
    moveRippleField(field, at.x, at.z, current.x + drift.x, current.z + drift.z, seconds);
    this.#meanHeight += (water.heightAt(focus.x, focus.z) - this.#meanHeight) * Math.min(0.4 * seconds, 1);
    const placed = takePose(new Pose(), water.placement());
    for (const { point, width, speed } of splashes)
      putRippleSplash(field, rows, placed, point.x, point.y, point.z, width, speed);
    const shapes = this.#movers.shapesNear(water, focus.clone().setY(this.#meanHeight), 0.6 * this.size);
    for (const shape of shapes) putRippleShape(field, rows, placed, shape);
    this.#followWalls(water, seconds);
    if (finishRippleRows(field, rows)) this.#draw(renderer);
    const square = new THREE.Vector4(field.cornerX, field.cornerZ, 1 / this.size, this.cells / this.size);
    water.showRipples(this.#targets[2].texture, field.isAwake ? square : undefined);
  }

  /** @type {() => void} */
  dispose() {
    this.#currentWater?.showRipples(null);
    this.#waters?.removeEventListener('splash', this.#noteSplash);
    this.#waters = null;
    for (const part of [this.#pass, this.#walls.texture, ...this.#targets]) part.dispose();
  }

  /** @type {(splash: import('./waters.js').Splash) => void} */
  #noteSplash = (splash) => void this.#splashes.push(splash);

  /**
   * On land it keeps the last water, whose rings may still be in view.
   * @type {(focus: THREE.Vector3) => UndineWater}
   */
  #findWater(focus) {
    const { waters } = this.water;
    if (waters !== this.#waters) {
      this.#waters?.removeEventListener('splash', this.#noteSplash);
      waters.addEventListener('splash', this.#noteSplash);
      this.#waters = waters;
    }
    const below = waters.waterAt(focus, 1);
    const isDrawn = below !== null && 'showRipples' in below;
    const found = isDrawn ? /** @type {UndineWater} */ (below) : (this.#currentWater ?? this.water);
    if (found !== this.#currentWater) {
      this.#currentWater?.showRipples(null);
      this.#meanHeight = found.heightAt(focus.x, focus.z);
      Object.assign(this.#field, { isAwake: false, quietFor: Infinity });
      this.#walls.corner = null;
    }
    this.#currentWater = found;
    return found;
  }

  /** @type {(water: UndineWater) => RippleField} */
  #settledField({ uniforms }) {
    const { size, cells, foamSeconds } = this;
    const field = Object.assign(this.#field, { size, cells, foamSeconds });
    field.speed = uniforms.simulationSpeed?.value ?? 1.5;
    field.damping = Math.max(uniforms.simulationDamping?.value ?? 0.5, 0.05);
    field.smoothing = uniforms.simulationSmoothing?.value ?? 0.05;
    if (!isSoundRippleField(field))
      throw new RangeError('Ripples take 32 to 1024 cells, a size up to 2000 m, and foamSeconds up to 60.');
    for (const target of this.#targets) target.setSize(cells, cells);
    return field;
  }

  /** @type {(water: UndineWater, seconds: number) => void} */
  #followWalls(water, seconds) {
    const [field, walls] = [this.#field, this.#walls];
    const { x, z } = wantedWallCorner(field);
    const corner = new THREE.Vector3(x, water.inPreset(0, this.#meanHeight, 0).y, z);
    this.#sinceWalls += seconds;
    const isDue = !walls.corner || areRippleWallsStale(field, corner.distanceTo(walls.corner), this.#sinceWalls);
    if (isDue && !walls.isScanning && (field.isAwake || field.shapeCount > 0)) {
      this.#sinceWalls = 0;
      walls.start(this.#movers.still, water.placement(), corner, rippleWallSpan * this.size);
    }
    walls.goOn();
    field.wallCornerX = walls.corner?.x ?? 0;
    field.wallCornerZ = walls.corner?.z ?? 0;
  }

  /** @type {(renderer: THREE.WebGLRenderer) => void} */
  #draw(renderer) {
    this.#targets.forEach((target, stage) => {
      this.#pass.uniforms.state.value = this.#targets[stage === 1 ? 0 : 1].texture;
      this.#pass.uniforms.stage.value = stage;
      this.#pass.draw(renderer, target);
    });
  }
}
