// The pictures of the scene that the water reads: what is beyond the surface, what it mirrors, and the sky.
import * as THREE from 'three';
import { materialsOf } from './census.js';

/**
 * @typedef {import('./census.js').Census} Census
 * @typedef {import('./census.js').Drawable} Drawable
 * @typedef {{renderer: THREE.WebGLRenderer, scene: THREE.Scene, camera: THREE.Camera, census: Census}} Shot
 */

/** Enough for the three pictures of four views of different sizes. */
const MOST_TARGETS = 12;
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
  /** @type {Map<string, THREE.WebGLRenderTarget>} */
  #targets = new Map();
  #mirrorCameras = [new THREE.PerspectiveCamera(), new THREE.OrthographicCamera()];
  #backdrop = new THREE.WebGLCubeRenderTarget(128, { type: THREE.HalfFloatType, generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter });
  #backdropCamera = new THREE.CubeCamera(1, 1e7, this.#backdrop);
  /** @type {WeakMap<THREE.WebGLRenderer, string>} */
  #backdropKeys = new WeakMap();
  #calls = 0;
  #nextFace = 0;

  /**
   * Colour and depth.
   * @type {(shot: Shot, things: Drawable[], size: THREE.Vector2, withBackground: boolean) => THREE.WebGLRenderTarget}
   */
  solid(shot, things, size, withBackground) {
    const target = this.#target('solid', size);
    this.#draw(shot, things, withBackground, () => shot.renderer.setRenderTarget(target), shot.camera);
    return target;
  }

  /**
   * Premultiplied colour, and the depth of the last thing drawn, which is the nearest.
   * @type {(shot: Shot, things: Drawable[], size: THREE.Vector2) => THREE.WebGLRenderTarget}
   */
  glass(shot, things, size) {
    const target = this.#target('glass', size);
    const before = [...new Set(things.flatMap(materialsOf))].map((material) => ({ material, depthWrite: material.depthWrite, depthFunc: material.depthFunc }));
    for (const { material } of before) Object.assign(material, { depthWrite: true, depthFunc: THREE.AlwaysDepth });
    try {
      this.#draw(shot, things, false, () => shot.renderer.setRenderTarget(target), shot.camera);
    } finally {
      for (const { material, ...settings } of before) Object.assign(material, settings);
    }
    return target;
  }

  /**
   * What is above a level, upside down and flipped from left to right, which keeps the winding of triangles.
   * @type {(shot: Shot, things: Drawable[], size: THREE.Vector2, seaLevel: number) => THREE.WebGLRenderTarget}
   */
  mirror(shot, things, size, seaLevel) {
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
    const target = this.#target('mirror', size);
    this.#draw(shot, things, false, () => renderer.setRenderTarget(target), mirrored);
    return target;
  }

  /**
   * The background and the sky's domes all round, for a scene with no `environment`. What can change unseen, such as a
   * dome's uniforms or a lost context, is caught up with one face at a time.
   * @type {(shot: Shot) => THREE.CubeTexture}
   */
  backdrop(shot) {
    const { renderer, scene, camera, census: { domes } } = shot;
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
      this.#draw(shot, domes, true, () => renderer.setRenderTarget(this.#backdrop, face), faceCamera);
    }
    return this.#backdrop.texture;
  }

  /** @type {() => void} */
  dispose() {
    for (const target of [...this.#targets.values(), this.#backdrop]) target.dispose();
    this.#targets.clear();
    this.#backdropKeys = new WeakMap();
  }

  /** @type {(purpose: string, size: THREE.Vector2) => THREE.WebGLRenderTarget} */
  #target(purpose, size) {
    const [width, height] = [Math.max(Math.round(size.x), 1), Math.max(Math.round(size.y), 1)];
    const key = `${purpose} ${width} ${height}`;
    const target = this.#targets.get(key) ?? new THREE.WebGLRenderTarget(width, height, {
      type: THREE.HalfFloatType, depthTexture: purpose === 'mirror' ? null : new THREE.DepthTexture(width, height, THREE.FloatType),
    });
    this.#targets.delete(key);
    this.#targets.set(key, target);
    const [[oldestKey, oldest]] = this.#targets;
    if (this.#targets.size > MOST_TARGETS && this.#targets.delete(oldestKey)) oldest.dispose();
    return target;
  }

  /**
   * Draws some things from within the renderer's own pass, and leaves it as it was.
   * @type {(shot: Shot, things: Drawable[], withBackground: boolean, bind: () => void, camera: THREE.Camera) => void}
   */
  #draw({ renderer, scene, census }, things, withBackground, bind, camera) {
    const target = /** @type {const} */ ([renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()]);
    const viewport = renderer.getCurrentViewport(new THREE.Vector4());
    const clear = /** @type {const} */ ([renderer.getClearColor(new THREE.Color()), renderer.getClearAlpha()]);
    const shown = new Set(things);
    /** @type {[Record<string, any>, Record<string, unknown>][]} */
    const changes = [
      [renderer, { autoClear: true, autoClearColor: true, autoClearDepth: true }],
      [renderer.xr, { enabled: false }],
      [renderer.info, { autoReset: false }],
      [renderer.shadowMap, { autoUpdate: false, needsUpdate: false }],
      [scene, { matrixWorldAutoUpdate: false, background: withBackground ? scene.background : null }],
    ];
    for (const { layers } of census.all.filter((thing) => !shown.has(thing))) changes.push([layers, { mask: 0 }]);
    const undos = changes.map(([owner, values]) => Object.fromEntries(Object.keys(values).map((key) => [key, owner[key]])));
    try {
      for (const [owner, values] of changes) Object.assign(owner, values);
      if (!withBackground) renderer.setClearColor(0, 0);
      bind();
      renderer.render(scene, camera);
    } finally {
      changes.forEach(([owner], i) => Object.assign(owner, undos[i]));
      renderer.setRenderTarget(...target);
      renderer.setClearColor(...clear);
      renderer.state.viewport(viewport);
    }
  }
}
