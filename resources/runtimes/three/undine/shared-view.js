// What the waters of one scene share while one camera draws them.
import * as THREE from 'three';
import { boundsOf, censusOf } from './census.js';
import { mirrorClaim } from './generated/neighbours.js';
import { Pictures } from './pictures.js';
import { UndineWaters } from './waters.js';

/**
 * @typedef {import('./census.js').Drawable} Drawable
 * @typedef {import('./pictures.js').Shot} Shot
 * @typedef {import('./sea.js').UndineSea} UndineSea
 * @typedef {import('./water-index.js').Member} Member
 */

/** The water that has the mirror keeps it until another's claim is this much greater. */
const KEEPERS_EDGE = 1.3;
/** @type {WeakMap<THREE.Scene, SharedView>} */
const ofScene = new WeakMap();

export class SharedView {
  /** Those of the bounded waters. */
  pictures = new Pictures();
  /** @type {UndineSea | null} The water that the camera is under, if the scene has any bounded water. */
  holder = null;
  /** @type {Set<object>} The painters that have used it. */
  #users = new Set();
  /** @type {Shot | null} */
  #shot = null;
  #frame = -1;
  /** @type {Member[]} */
  #inView = [];
  /** @type {WeakMap<THREE.Camera, UndineSea | null>} The bounded water that has each mirror, or null for the seas. */
  #mirrored = new WeakMap();
  /** @type {{target: THREE.WebGLRenderTarget | null, hasGlass: boolean} | null} */
  #underBodies = null;

  /** @type {(scene: THREE.Scene) => SharedView} */
  static of(scene) {
    const view = ofScene.get(scene) ?? new SharedView();
    ofScene.set(scene, view);
    return view;
  }

  /**
   * It is the same object for all that one camera draws in one call of `render`.
   * @type {(user: object, renderer: THREE.WebGLRenderer, scene: THREE.Scene, camera: THREE.Camera) => Shot}
   */
  shotFor(user, renderer, scene, camera) {
    this.#users.add(user);
    const last = this.#shot;
    if (last?.camera === camera && last.renderer === renderer && this.#frame === renderer.info.render.frame)
      return last;
    const viewport = renderer.getCurrentViewport(new THREE.Vector4());
    this.#shot = { renderer, scene, camera, viewport, census: censusOf(scene, camera) };
    this.#underBodies = null;
    this.#chooseMirror(scene, camera);
    const waters = UndineWaters.of(scene);
    const eye = new THREE.Vector3().setFromMatrixPosition(camera.matrixWorld);
    const found = waters.index.bounded.length > 0 ? waters.waterAt(eye) : null;
    this.holder = found?.isUnderWater(eye) ? found : null;
    this.notePictures(renderer);
    return this.#shot;
  }

  /**
   * The renderer counts each of the water's own pictures as a frame.
   * @type {(renderer: THREE.WebGLRenderer) => void}
   */
  notePictures(renderer) {
    this.#frame = renderer.info.render.frame;
  }

  /** @type {(water: UndineSea, camera: THREE.Camera) => boolean} */
  hasMirror(water, camera) {
    return this.#mirrored.get(camera) === (water.surface.isBounded ? water : null);
  }

  /**
   * One picture of what lies under all the bounded waters in view. It has no target if there is nothing.
   * @type {(shot: Shot, share: number) => {target: THREE.WebGLRenderTarget | null, hasGlass: boolean}}
   */
  underBodies(shot, share) {
    if (this.#underBodies) return this.#underBodies;
    const volumes = this.#inView.filter(({ isFall }) => !isFall).map(({ box, water }) => {
      const reach = 2 * water.bounds.depth + 1; // a slanting view reaches past the edge
      return new THREE.Box3(box.min.clone().subScalar(reach), box.max.clone().add({ x: reach, y: 0.3, z: reach }));
    });
    /** @type {(thing: Drawable) => boolean} */
    const mayBeUnder = (thing) => {
      const bounds = boundsOf(thing);
      return Number.isNaN(bounds.min.x) || volumes.some((volume) => volume.intersectsBox(bounds));
    };
    const solid = [...shot.census.solid.filter(mayBeUnder), ...shot.census.tiles];
    const glass = shot.census.glass.filter(mayBeUnder);
    const target = solid.length + glass.length > 0 ? this.pictures.beyond(shot, solid, glass, share, false) : null;
    this.#underBodies = { target, hasGlass: glass.length > 0 };
    return this.#underBodies;
  }

  /** @type {(user: object) => void} */
  release(user) {
    this.#users.delete(user);
    this.#shot = null;
    if (this.#users.size === 0) this.pictures.dispose();
  }

  /** @type {(scene: THREE.Scene, camera: THREE.Camera) => void} */
  #chooseMirror(scene, camera) {
    const { open, bounded } = UndineWaters.of(scene).index;
    const frustum = new THREE.Frustum().setFromProjectionMatrix(
      camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse),
    );
    this.#inView = bounded.filter(({ box }) => frustum.intersectsBox(box));
    const { x, y, z } = new THREE.Vector3().setFromMatrixPosition(camera.matrixWorld);
    /** @type {{keeper: UndineSea | null, claim: number}} */
    let best = { keeper: null, claim: 0 };
    for (const { sea, water } of [...open, ...this.#inView]) {
      if (!('wantsMirror' in sea && sea.wantsMirror)) continue;
      const keeper = sea.surface.isBounded ? sea : null;
      const eye = sea.inPreset(x, y, z);
      const claim =
        mirrorClaim(water, eye.x, eye.y, eye.z) * (keeper === this.#mirrored.get(camera) ? KEEPERS_EDGE : 1);
      if (claim > best.claim) best = { keeper, claim };
    }
    this.#mirrored.set(camera, best.keeper);
  }
}
