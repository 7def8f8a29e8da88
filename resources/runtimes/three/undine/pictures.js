// The pictures of the scene that the water reads: what is beyond the surface, what it mirrors, and the sky.
import * as THREE from 'three';
import { materialsOf } from './census.js';

/**
 * @typedef {import('./census.js').Census} Census
 * @typedef {import('./census.js').Drawable} Drawable
 * @typedef {{renderer: THREE.WebGLRenderer, scene: THREE.Scene, camera: THREE.Camera, census: Census,
 *   viewport: THREE.Vector4}} Shot
 */

/** A target that this many pictures have not used is freed, as after a window is resized. */
const MOST_IDLE = 32;
const FLIP_X = new THREE.Matrix4().makeScale(-1, 1, 1);

/**
 * Moves the near plane onto one that is given in view space (Lengyel, "Oblique View Frustum Depth Projection and
 * Clipping", 2005).
 * @type {(projection: THREE.Matrix4, plane: THREE.Plane, isReversed: boolean) => void}
 */
function slantNearPlane(projection, { normal, constant }, isReversed) {
  const plane = new THREE.Vector4(normal.x, normal.y, normal.z, constant);
  const farCorner = new THREE.Vector4(Math.sign(plane.x), Math.sign(plane.y), isReversed ? 0 : 1, 1).applyMatrix4(projection.clone().invert());
  const scale = 1 / Math.abs(plane.dot(farCorner));
  const { elements } = projection;
  plane.toArray().forEach((part, column) => {
    elements[4 * column + 2] = isReversed ? elements[4 * column + 3] - scale * part : 2 * scale * part - elements[4 * column + 3];
  });
}

export class Pictures {
  /** @type {Map<string, {target: THREE.WebGLRenderTarget, usedAt: number}>} */
  #targets = new Map();
  #mirrorCameras = [new THREE.PerspectiveCamera(), new THREE.OrthographicCamera()];
  #backdrop = new THREE.WebGLCubeRenderTarget(128, { type: THREE.HalfFloatType, generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter });
  #backdropCamera = new THREE.CubeCamera(1, 1e7, this.#backdrop);
  /** @type {WeakMap<THREE.WebGLRenderer, string>} */
  #backdropKeys = new WeakMap();
  /** @type {Shot | null} */
  #backdropShot = null;
  #calls = 0;
  #uses = 0;
  #nextFace = 0;

  /**
   * The colour and the depth of the solid things. If there is glass, the target is twice as wide, and its right half
   * holds that: premultiplied, and with the depth of the last thing drawn, which is the nearest.
   * @type {(shot: Shot, solid: Drawable[], glass: Drawable[], share: number, withBackground: boolean) => THREE.WebGLRenderTarget}
   */
  beyond(shot, solid, glass, share, withBackground) {
    const halves = glass.length > 0 ? 2 : 1;
    const target = this.#target('beyond', shot.viewport, share, halves);
    /** @type {(half: number) => () => void} */
    const binder = (half) => () => {
      target.scissorTest = halves > 1;
      target.scissor.copy(target.viewport.set((half * target.width) / halves, 0, target.width / halves, target.height));
      shot.renderer.setRenderTarget(target);
    };
    this.#draw(shot, { things: solid, withBackground, share }, binder(0), shot.camera);
    if (halves > 1) this.#draw(shot, { things: glass, share, settings: { depthWrite: true, depthFunc: THREE.AlwaysDepth } }, binder(1), shot.camera);
    return target;
  }

  /**
   * What is above a level, upside down and flipped from left to right, which keeps the winding of triangles.
   * @type {(shot: Shot, things: Drawable[], share: number, seaLevel: number) => THREE.WebGLRenderTarget}
   */
  mirror(shot, things, share, seaLevel) {
    const { camera, renderer } = shot;
    const level = Math.min(seaLevel, camera.matrixWorld.elements[13] - 0.1);
    const mirrored = this.#mirrorCameras[Number('isOrthographicCamera' in camera)];
    Object.assign(mirrored, { matrixWorldAutoUpdate: false, far: 'far' in camera ? camera.far : 1e4 });
    mirrored.layers.mask = camera.layers.mask;
    mirrored.matrixWorld.makeScale(1, -1, 1).setPosition(0, 2 * level, 0).multiply(camera.matrixWorld).multiply(FLIP_X);
    mirrored.matrixWorldInverse.copy(mirrored.matrixWorld).invert();
    mirrored.projectionMatrix.multiplyMatrices(FLIP_X, camera.projectionMatrix).multiply(FLIP_X);
    const surface = new THREE.Plane(new THREE.Vector3(0, 1, 0), -level).applyMatrix4(mirrored.matrixWorldInverse);
    slantNearPlane(mirrored.projectionMatrix, surface, camera.reversedDepth);
    mirrored.projectionMatrixInverse.copy(mirrored.projectionMatrix).invert();
    const target = this.#target('mirror', shot.viewport, share, 1);
    this.#draw(shot, { things, share }, () => renderer.setRenderTarget(target), mirrored);
    return target;
  }

  /**
   * The background and the sky's domes all round, for a scene with no `environment`. What can change unseen, such as a
   * dome's uniforms or a lost context, is caught up with one face at a time.
   * @type {(shot: Shot) => THREE.CubeTexture}
   */
  backdrop(shot) {
    const { renderer, scene, camera, census: { domes } } = shot;
    if (this.#backdropShot === shot) return this.#backdrop.texture;
    this.#backdropShot = shot;
    const { background } = scene;
    const clearColor = background instanceof THREE.Color ? background : renderer.getClearColor(new THREE.Color());
    const picture = background instanceof THREE.Texture ? [background.id, background.version, scene.backgroundIntensity, ...scene.backgroundRotation] : [];
    const key = [...clearColor, ...picture, ...domes.map(({ id }) => id)].join();
    const faces = key !== this.#backdropKeys.get(renderer) ? 6 : Number(domes.length > 0 || ++this.#calls % 16 === 0);
    this.#backdropKeys.set(renderer, key);
    if (this.#backdropCamera.coordinateSystem === null) {
      this.#backdropCamera.coordinateSystem = renderer.coordinateSystem;
      this.#backdropCamera.updateCoordinateSystem();
    }
    this.#backdropCamera.position.setFromMatrixPosition(camera.matrixWorld);
    this.#backdropCamera.updateMatrixWorld();
    for (let i = 0; i < faces; i++) {
      const face = this.#nextFace++ % 6;
      const faceCamera = /** @type {THREE.Camera} */ (this.#backdropCamera.children[face]);
      faceCamera.layers.mask = camera.layers.mask;
      this.#draw(shot, { things: domes, withBackground: true, share: 1 }, () => renderer.setRenderTarget(this.#backdrop, face), faceCamera);
    }
    return this.#backdrop.texture;
  }

  /** @type {() => void} */
  dispose() {
    for (const { target } of this.#targets.values()) target.dispose();
    this.#backdrop.dispose();
    this.#targets.clear();
    this.#backdropKeys = new WeakMap();
  }

  /** @type {(purpose: string, viewport: THREE.Vector4, share: number, halves: number) => THREE.WebGLRenderTarget} */
  #target(purpose, viewport, share, halves) {
    const [width, height] = [halves * Math.max(Math.round(share * viewport.width), 1), Math.max(Math.round(share * viewport.height), 1)];
    const key = `${purpose} ${width} ${height}`;
    const target = this.#targets.get(key)?.target ?? new THREE.WebGLRenderTarget(width, height, {
      type: THREE.HalfFloatType, depthTexture: purpose === 'mirror' ? null : new THREE.DepthTexture(width, height, THREE.FloatType),
    });
    this.#targets.set(key, { target, usedAt: ++this.#uses });
    for (const [idleKey, idle] of this.#targets) {
      if (this.#uses - idle.usedAt > MOST_IDLE && this.#targets.delete(idleKey)) idle.target.dispose();
    }
    return target;
  }

  /**
   * Draws some things from within the renderer's own pass, and leaves it as it was. `share` is the picture's size
   * against the camera's, and `settings` are for the things' materials.
   * @type {(shot: Shot, what: {things: Drawable[], share: number, withBackground?: boolean, settings?: Record<string, unknown>},
   *   bind: () => void, camera: THREE.Camera) => void}
   */
  #draw({ renderer, scene, census, viewport }, { things, share, withBackground = false, settings }, bind, camera) {
    const target = /** @type {const} */ ([renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()]);
    const clear = /** @type {const} */ ([renderer.getClearColor(new THREE.Color()), renderer.getClearAlpha()]);
    /** @type {[Record<string, any>, Record<string, unknown>][]} */
    const changes = [
      [renderer, { autoClear: true, autoClearColor: true, autoClearDepth: true }],
      [renderer.xr, { enabled: false }],
      [renderer.info, { autoReset: false }],
      [renderer.shadowMap, { autoUpdate: false, needsUpdate: false }],
      [scene, { matrixWorldAutoUpdate: false, background: withBackground ? scene.background : null }],
    ];
    for (const material of new Set(things.filter((thing) => settings || 'isPoints' in thing).flatMap(materialsOf))) {
      changes.push([material, { ...settings, ...(material instanceof THREE.PointsMaterial && { size: material.size * share }) }]);
    }
    const undos = changes.map(([owner, values]) => Object.fromEntries(Object.keys(values).map((key) => [key, owner[key]])));
    const masks = census.all.map(({ layers }) => layers.mask);
    try {
      for (const [owner, values] of changes) Object.assign(owner, values);
      for (const { layers } of census.all) layers.disableAll();
      for (const { layers } of things) layers.enableAll();
      if (!withBackground) renderer.setClearColor(0, 0);
      bind();
      renderer.render(scene, camera);
    } finally {
      changes.forEach(([owner], i) => Object.assign(owner, undos[i]));
      census.all.forEach(({ layers }, i) => (layers.mask = masks[i]));
      renderer.setRenderTarget(...target);
      renderer.setClearColor(...clear);
      renderer.state.viewport(viewport);
    }
  }
}
