// Readies the water for each camera that comes to draw it.
import * as THREE from 'three';
import { censusOf } from './census.js';
import { FRAME } from './layout.js';
import { Pictures } from './pictures.js';
import { Rings } from './rings.js';

/**
 * @typedef {import('./census.js').Drawable} Drawable
 * @typedef {import('./pictures.js').Shot} Shot
 * @typedef {{halfCells: number, sceneShare: number, mirrorShare: number}} Budget The last two are of the picture's size.
 */

export class Painter {
  /** Whether the camera sees the surface from above, and whether any of its near plane is under water. */
  seesTop = true;
  dives = false;
  /** True while the water is drawing its own pictures of the scene. */
  isBusy = false;
  #water;
  #budget;
  #pictures = new Pictures();
  #maskRows = new Float32Array(4 * FRAME.maskTexels);
  #maskMap = new THREE.DataTexture(this.#maskRows, FRAME.maskTexels, 1, THREE.RGBAFormat, THREE.FloatType);
  /** @type {import('./material.js').Uniforms} */
  uniforms = Object.fromEntries(Object.entries({
    undineRows: new Float32Array(4 * FRAME.sharedTexels), undineViewBack: new THREE.Vector4(), undineMeshEye: new THREE.Vector4(),
    undineViewFromClip: new THREE.Matrix4(), undineViewFromLocal: new THREE.Matrix3(), undineViewMeasures: new THREE.Vector2(),
    undineMaskMap: this.#maskMap, undineMaskCount: 0, undineSunShare: 0.7, undineBackdrop: null, undineHasLand: false, undineRimWidth: new THREE.Vector2(),
    undineHasScene: false, undineSceneColors: null, undineSceneDepths: null,
    undineHasGlass: false, undineGlassColors: null, undineGlassDepths: null, undineHasMirror: false, undineMirrorMap: null,
  }).map(([name, value]) => [name, { value }]));

  /**
   * @param {import('../undine.js').UndineWater} water
   * @param {Budget} budget
   */
  constructor(water, budget) {
    this.#water = water;
    this.#budget = budget;
    this.rings = new Rings(water.surface, budget.halfCells);
    this.uniforms.undineBlockMap = { value: this.rings.blockMap };
    if (water.lighting === 'scene') this.uniforms.undineSunDirection = { value: new THREE.Vector3(0, 1, 0) };
  }

  /**
   * Gives the shaders the camera, and culls the rings.
   * @type {(camera: THREE.Camera) => void}
   */
  #face(camera) {
    const { uniforms } = this;
    const { surface, water: { matrixWorld } } = this.#water;
    const viewFromLocal = camera.matrixWorldInverse.clone().multiply(matrixWorld);
    const localFromView = viewFromLocal.clone().invert();
    const eye = new THREE.Vector3().setFromMatrixPosition(localFromView);
    const back = new THREE.Vector3().setFromMatrixColumn(localFromView, 2);
    const isOrthographic = camera.projectionMatrix.elements[11] === 0;
    eye.toArray(uniforms.undineRows.value, 4 * (FRAME.camera - FRAME.pixelWaves));
    uniforms.undineViewBack.value.set(...back, Number(isOrthographic));
    uniforms.undineViewFromLocal.value.setFromMatrix4(viewFromLocal);
    uniforms.undineViewFromClip.value.copy(camera.projectionMatrix).invert();

    // An orthographic camera sees all of the water at one scale.
    const meshEye = eye.clone().setY(surface.clearance(eye.y));
    if (isOrthographic) meshEye.addScaledVector(back, -eye.y / Math.max(back.y, 0.1)).y = Math.max(0.5 / camera.projectionMatrix.elements[5], 0.25);
    uniforms.undineMeshEye.value.set(...meshEye, this.rings.halfCells);
    const { planes } = new THREE.Frustum().setFromProjectionMatrix(viewFromLocal.premultiply(camera.projectionMatrix));
    this.rings.cull(meshEye, planes.slice(0, 4), this.#basin());

    const rises = [[-1, -1], [1, -1], [-1, 1], [1, 1]].map(([x, y]) => {
      const corner = new THREE.Vector3(x, y, camera.reversedDepth ? 1 : -1).applyMatrix4(uniforms.undineViewFromClip.value);
      return isOrthographic ? Math.abs(corner.applyMatrix4(localFromView).y - eye.y) + surface.reach : 2 * corner.length();
    });
    const margin = Math.max(...rises) + 0.15 + 0.1 * surface.reach; // the mesh leaves out the shortest waves
    const depth = this.#water.depthAt(new THREE.Vector3().setFromMatrixPosition(camera.matrixWorld));
    this.seesTop = depth < margin;
    this.dives = depth > -margin;
  }

  /**
   * Readies the shaders for a camera, and draws the pictures that they read.
   * @type {(renderer: THREE.WebGLRenderer, scene: THREE.Scene, camera: THREE.Camera) => void}
   */
  paint(renderer, scene, camera) {
    this.#face(camera);
    const { width, height } = renderer.getCurrentViewport(new THREE.Vector4());
    this.uniforms.undineViewMeasures.value.set(height, 'far' in camera ? camera.far : 1);
    const isSmoothed = renderer.getRenderTarget()?.samples ?? renderer.getContextAttributes()?.antialias;
    const { sceneShare } = this.#budget;
    this.uniforms.undineRimWidth.value.set(1 / width, 2 / height).multiplyScalar(isSmoothed || sceneShare < 1 ? 1 / sceneShare : 0);
    const shot = { renderer, scene, camera, census: censusOf(scene, camera) };
    this.uniforms.undineHasLand.value = this.#water.hasLand;
    this.#packMasks(camera);
    this.#followSun(shot.census.sun);
    if (this.rings.geometry.instanceCount === 0 && !this.dives) return;
    this.isBusy = true;
    try {
      this.#paintBeyond(shot, new THREE.Vector2(width, height).multiplyScalar(sceneShare));
      this.#paintMirror(shot, new THREE.Vector2(width, height).multiplyScalar(this.#budget.mirrorShare));
      if (this.#water.lighting === 'scene' && !scene.environment) this.uniforms.undineBackdrop.value = this.#pictures.backdrop(shot);
    } finally {
      this.isBusy = false;
    }
  }

  /** @type {() => void} */
  dispose() {
    for (const part of [this.#pictures, this.#maskMap, this.rings.geometry, this.rings.blockMap]) part.dispose();
  }

  /** @type {() => THREE.Box2} */
  #basin() {
    const { surface, uniforms, frame } = this.#water;
    const size = surface.ground.pool ? new THREE.Vector2(...uniforms.poolSize.value) : new THREE.Vector2(1e9, 1e9);
    return new THREE.Box2().setFromCenterAndSize(new THREE.Vector2().fromArray(frame.image.data ?? [], 4 * FRAME.origin).negate(), size);
  }

  /**
   * The lights themselves reach the water through the renderer. The sun's place only shapes the caustics and the fog.
   * @type {(sun: THREE.Vector3) => void}
   */
  #followSun(sun) {
    const { undineSunDirection, undineSunShare } = this.uniforms;
    if (!undineSunDirection) return;
    undineSunShare.value = (0.9 * sun.y) / (sun.y + 0.2 * Math.PI);
    undineSunDirection.value.copy(sun).setY(sun.y || 1).transformDirection(this.#water.water.matrixWorld.clone().invert());
  }

  /** @type {(shot: Shot, size: THREE.Vector2) => void} */
  #paintBeyond(shot, size) {
    const { uniforms, dives } = this;
    const { solid, glass, domes, tiles } = shot.census;
    // Under the preset's light the shader traces the bed, and at low quality it shows nothing else.
    const inScene = this.#water.lighting === 'scene';
    const isRead = dives || inScene || this.#budget.mirrorShare > 0;
    const things = [...solid, ...tiles.filter(({ side }) => dives || (inScene && side <= 0)), ...(dives ? domes : [])];
    uniforms.undineHasScene.value = isRead && (things.length > 0 || dives);
    if (uniforms.undineHasScene.value) {
      const { texture, depthTexture } = this.#pictures.solid(shot, things, size, dives);
      [uniforms.undineSceneColors.value, uniforms.undineSceneDepths.value] = [texture, depthTexture];
    }
    const beyond = isRead ? glass.filter((thing) => this.#mayBeBeyond(thing)) : [];
    uniforms.undineHasGlass.value = beyond.length > 0;
    if (beyond.length > 0) {
      const { texture, depthTexture } = this.#pictures.glass(shot, beyond, size);
      [uniforms.undineGlassColors.value, uniforms.undineGlassDepths.value] = [texture, depthTexture];
    }
  }

  /** @type {(thing: Drawable) => boolean} */
  #mayBeBeyond(thing) {
    if (!thing.frustumCulled || (this.seesTop && this.dives)) return true;
    const box = new THREE.Box3().setFromObject(thing);
    const { x, z } = box.getCenter(new THREE.Vector3());
    const { surface: { reach }, origin } = this.#water;
    // Across a small thing, the water's height differs little from that at its middle.
    const spread = 0.25 * Math.hypot(box.max.x - box.min.x, box.max.z - box.min.z);
    const isNear = spread < reach && Math.abs((this.seesTop ? box.min.y : box.max.y) - origin.y) < 2 * reach;
    const [level, doubt] = isNear ? [this.#water.heightAt(x, z), spread] : [origin.y, 1.5 * reach];
    return this.seesTop ? box.min.y < level + doubt : box.max.y > level - doubt;
  }

  /** @type {(shot: Shot, size: THREE.Vector2) => void} */
  #paintMirror(shot, size) {
    const { solid, glass, tiles } = shot.census;
    const things = [...solid, ...glass, ...tiles.filter(({ side }) => side >= 0)];
    const mirrors = this.#water.mirrorsLevel && this.seesTop && size.x > 0 && things.length > 0;
    this.uniforms.undineHasMirror.value = mirrors;
    if (mirrors) this.uniforms.undineMirrorMap.value = this.#pictures.mirror(shot, things, size, this.#water.origin.y).texture;
  }

  /**
   * See level/mask.glsl in Undine.
   * @type {(camera: THREE.Camera) => void}
   */
  #packMasks(camera) {
    const eye = new THREE.Vector3().setFromMatrixPosition(camera.matrixWorld);
    const byDistance = this.#water.masks.map((mask) => ({ mask, distance: mask.bounds.clone().applyMatrix4(mask.matrixWorld).distanceToPoint(eye) }));
    const fromWorld = this.#water.water.matrixWorld.clone().invert();
    let [row, count] = [0, 0];
    for (const { mask: { planes, bounds, matrixWorld } } of byDistance.sort((a, b) => a.distance - b.distance)) {
      if (row + 2 + planes.length > FRAME.maskTexels) continue;
      const local = fromWorld.clone().multiply(matrixWorld);
      const { center, radius } = bounds.getBoundingSphere(new THREE.Sphere()).applyMatrix4(local);
      const faces = planes.map((plane) => plane.clone().applyMatrix4(local)).flatMap(({ normal, constant }) => [...normal, -constant]);
      this.#maskRows.set([...center, radius ** 2, planes.length, 0, 0, 0, ...faces], 4 * row);
      row += 2 + planes.length;
      count++;
    }
    this.uniforms.undineMaskCount.value = count;
    if (count > 0) this.#maskMap.needsUpdate = true;
  }
}
