// Undine's water for three.js. MIT licence.
import * as THREE from 'three';
import { FRAME_TEXELS, UndineSurface, UndineWeather } from './undine-surface.js';
import { attachBodies } from './undine/bodies.js';
import { reliefUniforms } from './undine/land-blocks.js';
import { Land } from './undine/land.js';
import { BOUNDARY_KIND } from './undine/layout.js';
import { StageMaterial } from './undine/material.js';
import { Painter } from './undine/painter.js';
import { checkThreeBuild } from './undine/renderer-checks.js';
import { UndineSea } from './undine/sea.js';
import { SharedData, textureOf } from './undine/shared-data.js';
import { boxOf } from './undine/water-index.js';

export { UndineBuoyancy } from './undine/buoyancy.js';
export { UndineFloat } from './undine/float.js';
export { UndineHull } from './undine/hull.js';
export { UndineMask } from './undine/mask.js';
export { UndineRapierBuoyancy } from './undine/rapier.js';
export { UndineWake } from './undine/wake.js';
export { UndineWaters } from './undine/waters.js';
export { UndineZone } from './undine/zone.js';
export { UndineSea, UndineSurface, UndineWeather };

/**
 * @typedef {'scene' | 'preset'} Lighting
 * @typedef {'low' | 'medium' | 'high'} Quality
 * @typedef {{url: URL, lighting?: Lighting, switches: string, look: Record<string, number[]>, waters?: Set<UndineWater>}} Preset
 * @typedef {import('./undine-surface.js').Vector} Vector
 * @typedef {THREE.Mesh<THREE.BufferGeometry, StageMaterial>} Part
 */

/** A stream fades out over the water that it joins, so it is drawn after an outline, and that after a sea. */
const LATENESS = { [BOUNDARY_KIND.outline]: 0.2, [BOUNDARY_KIND.stream]: 0.4 };

const BUDGETS = {
  low: { halfCells: 24, sceneShare: 0.5, mirrorShare: 0, landSharpness: 80 },
  medium: { halfCells: 48, sceneShare: 1, mirrorShare: 0.5, landSharpness: 160 },
  high: { halfCells: 96, sceneShare: 1, mirrorShare: 1, landSharpness: 320 },
};

/** @type {(preset: Preset) => Promise<ArrayBuffer>} */
async function bytesOf(preset) {
  const response = await fetch(preset.url);
  if (!response.ok) throw new Error(`${preset.url}: ${response.status}`);
  return response.arrayBuffer();
}

/** @type {(preset: Preset, bytes: ArrayBuffer) => SharedData} */
function dataOf(preset, bytes) {
  return SharedData.of(bytes, String(preset.url).slice(0, 200));
}

/**
 * The water, the land and the sky, for every camera that draws the scene; hide or remove the parts that you do not
 * want. The queries are those of UndineSea.
 */
export class UndineWater extends UndineSea {
  /** The world point near the camera that the shaders' positions are relative to. */
  origin = new THREE.Vector3();
  /** Draws the scene a second time, upside down, for its reflection. */
  mirrorsLevel = true;
  #source;
  #frameRow = new Float32Array(4 * FRAME_TEXELS);
  #localOrigin = new THREE.Vector3();
  /** @type {Lighting} */
  #lighting;
  /** @type {Quality} */
  #quality = 'medium';
  #materialHook = '';
  /** @type {Map<string, string>} What the weather, or the export, last set each uniform to. */
  #ownLook = new Map();
  /** Counts the calls of `reload` and `dispose`, so that a fetch which a later one has overtaken changes nothing. */
  #reloads = 0;
  /** @type {Set<string>} The macros for neighbours and zones that the preset may not have been exported with. */
  #switches = new Set();
  #painter;
  #parts;

  /** @type {(preset: Preset) => Promise<UndineWater>} */
  static async load(preset) {
    return new UndineWater(preset, await bytesOf(preset));
  }

  /**
   * @param {Preset} preset
   * @param {ArrayBuffer} bytes Waters that are given the same buffer share their data.
   * @param {UndineSurface} [body] For Undine's own use.
   */
  constructor(preset, bytes, body) {
    checkThreeBuild();
    super(body ?? new UndineSurface(dataOf(preset, bytes).package), false);
    this.#source = { preset, bytes };
    this.#lighting = preset.lighting ?? 'preset';
    this.frame = new THREE.DataTexture(this.#frameRow, FRAME_TEXELS, 1, THREE.RGBAFormat, THREE.FloatType);
    /**
     * The look. Change a `value` at any time; colours are linear. The weather leaves alone one that you have changed,
     * until you set it to null.
     * @type {import('./undine/material.js').Uniforms}
     */
    this.uniforms = { undineFrameMap: { value: this.frame }, undineEncode: { value: 1 } };
    this.#fillUniforms();
    this.#painter = new Painter(this, BUDGETS[this.#quality]);
    this.#parts = this.#makeParts();
    /** The surface. Its children draw the view from below, and the spray. */
    this.water = this.#parts.top.add(this.#parts.fog, this.#parts.underside, this.#parts.waterline, this.#parts.spray);
    /** With a linked level it is a coarse copy of that level's ground, and starts hidden. */
    this.land = this.#parts.land;
    this.land.visible = !this.surface.ground.anchor;
    /** The preset's own. Under the scene's lighting it starts hidden. */
    this.sky = this.#parts.sky;
    this.sky.visible = this.#lighting === 'preset';
    this.add(this.water);
    this.#rebuild();
    if (body) return;
    this.add(this.land, this.sky);
    this.#openBodies();
    this.update(new THREE.Camera());
    preset.waters?.add(this);
  }

  /**
   * Takes on a new export of its preset. The clock, the weather and your changes to `uniforms` are kept. Under Vite's
   * development server each export calls this.
   * @type {(preset: Preset) => Promise<void>}
   */
  async reload(preset) {
    const turn = ++this.#reloads;
    const bytes = await bytesOf(preset);
    if (turn !== this.#reloads) return;
    const { weatherNames, weatherNumbers } = this;
    this.#take(preset, bytes, new UndineSurface(dataOf(preset, bytes).package));
    if (this.surface.weather && weatherNumbers.length > 0 && String(weatherNames) === String(this.weatherNames)) {
      this.weatherNumbers = weatherNumbers;
    }
    this.#openBodies();
    this.update(new THREE.Camera());
    this.dispatchEvent({ type: 'reloaded' });
  }

  /** @type {(corners: {x: number, z: number}[] | null, depth?: number, fade?: number) => void} */
  setOutline(corners, depth, fade) {
    const { kind } = this.surface.bounds;
    super.setOutline(corners, depth, fade);
    if (this.surface.bounds.kind !== kind) this.#rebuild();
  }

  /**
   * For Undine's own use.
   * @type {boolean}
   */
  get wantsMirror() {
    const isAllowed = this.mirrorsLevel && (!(this.sea instanceof UndineWater) || this.sea.mirrorsLevel);
    return isAllowed && BUDGETS[this.#quality].mirrorShare > 0 && this.#hasSurface();
  }

  /**
   * 'scene' takes the scene's lights, shadows, environment and fog, and the renderer's tone mapping. 'preset' is the
   * look of Undine's editor. Changing it shows or hides the preset's sky to match.
   * @type {Lighting}
   */
  get lighting() {
    return this.#lighting;
  }

  set lighting(lighting) {
    if (lighting !== 'scene' && lighting !== 'preset') throw new RangeError(`lighting is 'scene' or 'preset', not '${lighting}'.`);
    for (const body of this.bodies) body.lighting = lighting;
    if (lighting === this.#lighting) return;
    this.#lighting = lighting;
    this.sky.visible = lighting === 'preset';
    this.#rebuild();
  }

  /** @type {Quality} */
  get quality() {
    return this.#quality;
  }

  set quality(quality) {
    if (!Object.hasOwn(BUDGETS, quality)) throw new RangeError(`quality is 'low', 'medium' or 'high', not '${quality}'.`);
    for (const body of this.bodies) body.quality = quality;
    if (quality === this.#quality) return;
    this.#quality = quality;
    this.#rebuild();
  }

  /**
   * GLSL that defines `void undineMaterialHook(inout UndineMaterial material, UndinePoint spot)`, which changes the
   * water's material at each pixel. Add its own uniforms to `uniforms` before you set it.
   * @type {string}
   */
  get materialHook() {
    return this.#materialHook;
  }

  set materialHook(source) {
    for (const body of this.bodies) body.materialHook = source;
    this.#materialHook = source;
    this.#rebuild();
  }

  /** @type {boolean} */
  get hasLand() {
    return this.land.visible && this.land.parent === this;
  }

  /**
   * Call this once a frame, after moving the camera and before drawing. With several cameras, give it the main one.
   * It updates the preset's bodies too.
   * @type {(camera: THREE.Camera, seconds?: number) => void}
   */
  update(camera, seconds = 0) {
    this.advance(seconds);
    const eye = camera.getWorldPosition(new THREE.Vector3());
    for (const water of [this, ...this.bodies]) water.#pack(eye);
  }

  /** @type {(force?: boolean) => void} */
  updateMatrixWorld(force) {
    this.#placeParts();
    super.updateMatrixWorld(force);
  }

  /**
   * The preset as it was exported, at this one's place, time and weather, and with its outline, lighting and quality.
   * The two share their data.
   * @type {() => this}
   */
  clone() {
    const twin = new UndineWater(this.#source.preset, this.#source.bytes).copy(this, false);
    const { time, lighting, quality, mirrorsLevel, materialHook, weatherNumbers } = this;
    if (this.outline) twin.setOutline(this.outline.corners, this.outline.depth, this.outline.fade);
    const kept = { time, lighting, quality, mirrorsLevel, materialHook, weatherNumbers };
    return /** @type {this} */ (Object.assign(twin, kept));
  }

  /**
   * Frees all that it holds on the GPU.
   * @type {() => void}
   */
  dispose() {
    this.#reloads++;
    for (const body of this.bodies) body.dispose();
    this.#source.preset.waters?.delete(this);
    for (const { value } of Object.values(this.uniforms)) value.dispose?.();
    for (const { geometry, material } of Object.values(this.#parts)) [geometry, material].forEach((one) => one.dispose());
    this.land.dispose();
    this.#painter.dispose();
  }

  /** @type {(preset: Preset, bytes: ArrayBuffer, surface: UndineSurface) => this} */
  #take(preset, bytes, surface) {
    this.surface = surface;
    this.#source = { preset, bytes };
    if (this.outline) super.setOutline(this.outline.corners, this.outline.depth, this.outline.fade);
    this.#fillUniforms();
    this.#rebuild();
    return this;
  }

  /** @type {() => void} */
  #openBodies() {
    const { preset, bytes } = this.#source;
    const gone = attachBodies(/** @type {UndineWater} */ (this), (surface, kept) => {
      if (kept) return kept.#take(preset, bytes, surface);
      const { lighting, quality, materialHook } = this;
      return Object.assign(new UndineWater(preset, bytes, surface), { sea: this, lighting, quality, materialHook });
    });
    for (const body of gone) body.dispose();
  }

  /** @type {() => boolean} */
  #hasSurface() {
    const { bounds: { kind }, flow } = this.surface;
    return kind !== BOUNDARY_KIND.fall && (kind !== BOUNDARY_KIND.inland || flow !== null);
  }

  /** @type {(worldEye: THREE.Vector3) => void} */
  #pack(worldEye) {
    const { surface } = this;
    const eye = this.inPreset(worldEye.x, worldEye.y, worldEye.z);
    this.#localOrigin.copy(surface.pack(eye, this.time, this.#frameRow));
    if (this.#hasSurface()) this.#packNeighbours(worldEye);
    if (surface.hasZones) this.#drawZones();
    if (surface.weather) this.#followWeather();
    this.land.follow([eye.x, eye.y - surface.seaLevel, eye.z], BUDGETS[this.#quality].landSharpness);
    this.#chooseParts(eye);
    this.#painter.setFrame(this.#frameRow);
    this.frame.needsUpdate = true;
    this.#placeParts();
  }

  /**
   * The first hole or plunge pool that the preset was not exported with takes another shader.
   * @type {(eye: THREE.Vector3) => void}
   */
  #packNeighbours(eye) {
    const known = this.#switches.size;
    for (const { isFall } of this.waters.index.packNeighbours(this, eye, this.#localOrigin, this.#frameRow)) {
      this.#switches.add(isFall ? 'UNDINE_LEVEL_PLUNGES' : 'UNDINE_LEVEL_HOLES');
    }
    if (this.#switches.size > known) this.#rebuild();
  }

  /**
   * So does the first zone.
   * @type {() => void}
   */
  #drawZones() {
    if (this.#switches.has('UNDINE_LEVEL_ZONES')) return;
    this.#switches.add('UNDINE_LEVEL_ZONES');
    if (!this.surface.package.hasZones) this.#rebuild();
  }

  /**
   * The renderer compiles and sets up even a part that draws nothing, so bounded water hides those that it can spare.
   * @type {(eye: THREE.Vector3) => void}
   */
  #chooseParts(eye) {
    const { surface } = this;
    const { top, underside, fog, waterline, spray } = this.#parts;
    const box = surface.isBounded ? boxOf(surface).expandByScalar(2 * surface.reach + 0.5) : null;
    const isNear = !box || box.distanceToPoint(eye) < 1 || this.#painter.dives;
    const hasSplashes = !box || surface.reach > 0.3 || surface.waves.length > surface.ownWaveCount;
    const hasSpray = this.#hasSurface() && hasSplashes && this.#quality !== 'low' && this.uniforms.foamSpray?.value > 0;
    top.material.visible = this.#hasSurface();
    for (const { material } of [underside, fog, waterline]) material.visible = this.#hasSurface() && isNear;
    spray.visible = hasSpray || surface.bounds.kind === BOUNDARY_KIND.fall;
    const boundingSphere = box?.translate(this.#localOrigin.clone().negate()).getBoundingSphere(new THREE.Sphere());
    for (const part of [top, spray]) Object.assign(part, { boundingSphere, frustumCulled: box !== null });
  }

  /**
   * Sets a uniform of the look, unless the game has overridden it.
   * @type {(name: string, numbers: number[]) => void}
   */
  #setOwnLook(name, numbers) {
    const uniform = this.uniforms[name];
    if (!uniform || (uniform.value !== null && String(uniform.value) !== this.#ownLook.get(name))) return;
    uniform.value = numbers.length === 1 ? numbers[0] : numbers;
    this.#ownLook.set(name, String(numbers));
  }

  /** @type {() => void} */
  #fillUniforms() {
    const { preset, bytes } = this.#source;
    for (const [name, numbers] of [...Object.entries(preset.look), ...this.surface.package.ownLook]) {
      this.uniforms[name] ??= { value: null };
      this.#setOwnLook(name, [...numbers]);
    }
    const { relief } = this.surface.ground;
    /** @type {import('./undine/material.js').Uniforms} */
    const maps = relief ? reliefUniforms(relief) : {};
    for (const [name, value] of dataOf(preset, bytes).textures) maps[name] = { value };
    const ownZones = this.surface.package.name && this.surface.package.parts.get('undineFlowMap');
    if (ownZones) maps.undineFlowMap = { value: textureOf(ownZones) };
    for (const [name, { value }] of Object.entries(maps)) {
      this.uniforms[name]?.value.dispose?.();
      Object.assign(this.uniforms[name] ??= { value }, { value }); // a game's own material may share the uniform
    }
  }

  /** @type {() => void} */
  #followWeather() {
    const { surface } = this;
    for (const [name, numbers] of surface.look(this.time)) this.#setOwnLook(name, numbers);
    this.land.setWater(surface.level - surface.seaLevel, surface.level - surface.seaLevel, surface.reach);
  }

  /** @type {() => {top: Part, underside: Part, fog: Part, waterline: Part, spray: Part, sky: Part, land: Land}} */
  #makeParts() {
    const data = dataOf(this.#source.preset, this.#source.bytes);
    const grid = data.lens;
    const puffs = this.surface.bounds.kind === BOUNDARY_KIND.fall ? data.fall : data.puffs;
    // Unlike normal blending, this stays on in the opaque list; see #orderParts.
    const blended = { transparent: true, blending: THREE.CustomBlending, blendSrcAlpha: THREE.OneFactor, blendDstAlpha: THREE.OneMinusSrcAlphaFactor };
    const onLens = { ...blended, depthTest: false, depthWrite: false };
    /** @type {(stage: 'surface' | 'lens' | 'spray' | 'sky', renderOrder: number, settings: ConstructorParameters<typeof StageMaterial>[1], geometry?: THREE.BufferGeometry) => Part} */
    const partOf = (stage, renderOrder, settings, geometry) => {
      const part = new THREE.Mesh(geometry, new StageMaterial(stage, settings));
      return Object.assign(part, { renderOrder, frustumCulled: false, raycast: () => {} }); // the shader places the vertices
    };
    // The fog and the surface come before the game's own transparent objects, and the line after them.
    const parts = {
      fog: partOf('lens', -3, { ...onLens, defines: { UNDINE_SIDE: 0 } }, grid),
      underside: partOf('surface', -2, { ...blended, side: THREE.BackSide, defines: { UNDINE_SIDE: -1 } }),
      top: partOf('surface', -1, { ...blended, defines: { UNDINE_SIDE: 1 } }),
      waterline: partOf('lens', 1e6, { ...onLens, defines: { UNDINE_SIDE: 0, UNDINE_WATERLINE: 1 } }, grid),
      spray: partOf('spray', 2, { ...blended, side: THREE.DoubleSide, forceSinglePass: true, depthWrite: false, defines: { UNDINE_SIDE: 0 } }, puffs),
      sky: partOf('sky', 1, { side: THREE.DoubleSide, depthWrite: false }, new THREE.BoxGeometry(2, 2, 2)),
      land: new Land(undefined, new StageMaterial('land')),
    };
    for (const part of Object.values(parts)) {
      part.matrixWorldAutoUpdate = false;
      part.userData.undineSkips = part !== parts.sky;
    }
    parts.top.receiveShadow = parts.land.receiveShadow = parts.land.castShadow = true;
    this.#listenToCameras(parts);
    return parts;
  }

  /** @type {(parts: Record<'top' | 'underside' | 'fog' | 'waterline' | 'spray' | 'sky', Part>) => void} */
  #listenToCameras({ top, underside, fog, waterline, spray, sky }) {
    /** @type {[Part, () => boolean][]} */
    const needs = [
      [fog, () => this.#painter.dives], [underside, () => this.#painter.dives], [top, () => this.#painter.seesTop],
      [waterline, () => this.#painter.dives && this.#painter.seesTop], [sky, () => true],
      [spray, () => this.#painter.seesTop],
    ];
    for (const [part, isNeeded] of needs) {
      part.onBeforeRender = (renderer, scene, camera, geometry, material) => {
        // Under a scene's overrideMaterial there is no shader to place the vertices.
        const isOwn = material === part.material;
        if (part !== sky && isOwn) this.#painter.paint(renderer, scene, camera);
        geometry.drawRange.count = isOwn && isNeeded() ? Infinity : 0;
      };
    }
  }

  /** @type {() => void} */
  #rebuild() {
    const inScene = this.#lighting === 'scene';
    const level = Object.keys(BUDGETS).indexOf(this.#quality);
    this.#painter.dispose();
    this.#painter = new Painter(this, BUDGETS[this.#quality]);
    this.#painter.setFrame(this.#frameRow);
    const { top, underside, spray, sky, land } = this.#parts;
    top.geometry = underside.geometry = this.#painter.rings.geometry;
    const macros = [
      `UNDINE_VARIANT ${this.surface.package.variant}`,
      ...this.#switches,
      ...(this.outline ? ['UNDINE_LEVEL_OUTLINE'] : []),
      `UNDINE_LEVEL_QUALITY ${level}`,
    ];
    const switches = macros.map((macro) => `#define ${macro}\n`).join('') + this.#source.preset.switches;
    const ofSea = this.sea instanceof UndineWater ? this.sea.uniforms : {}; // for those of the hook
    for (const part of Object.values(this.#parts)) {
      if (!(part.material instanceof StageMaterial)) continue;
      const takesLight = inScene && part !== sky;
      part.material.dispose(); // or the renderer would keep the last painter's uniforms with the program
      Object.assign(part.material, {
        uniforms: {
          ...ofSea,
          ...this.uniforms,
          ...this.#painter.uniforms,
          ...(part === sky && { undineSunDirection: this.uniforms.undineSunDirection }),
        },
        switches: `${switches}#define UNDINE_SCENE_LIGHT ${Number(takesLight)}\n`,
        hook: this.#materialHook,
        toneMapped: takesLight,
        fog: takesLight && (part === top || part === spray || part === land),
        needsUpdate: true,
      });
    }
    const hasGaps = () =>
      this.masks.length > 0 || this.surface.bounds.kind !== BOUNDARY_KIND.open || this.waters.index.bounded.length > 0;
    const needsSeabed = () => this.#painter.isBusy || hasGaps() || !this.water.visible || this.water.parent !== this;
    const { relief, stride } = this.surface.ground;
    land.rebuild(this.surface, { step: relief ? stride : Math.max((2 * stride) >> level, 1), withBasin: inScene, needsSeabed, uniforms: this.uniforms });
  }

  /** @type {() => void} */
  #placeParts() {
    const placed = this.placement();
    this.origin.copy(this.#localOrigin).applyMatrix4(placed);
    for (const part of Object.values(this.#parts)) part.matrixWorld.copy(placed).setPosition(this.origin);
    for (const part of this.water.children) part.layers.mask = this.water.layers.mask;
    this.land.matrixWorld.copy(placed).elements[13] += this.surface.seaLevel;
    this.land.dressTiles();
    this.#orderParts();
  }

  /**
   * A transmissive material shows only the opaque list, so while there is one the water comes last in that.
   * @type {() => void}
   */
  #orderParts() {
    const { top, underside, fog } = this.#parts;
    if (top.material.transparent === this.#painter.hasTransmission) {
      top.renderOrder = this.#painter.hasTransmission ? 1000 : -1;
      for (const { material } of [top, underside, fog]) material.transparent = !this.#painter.hasTransmission;
    }
    if (this.surface.isBounded)
      top.renderOrder = (this.#painter.hasTransmission ? 1000 : -1) + (LATENESS[this.surface.bounds.kind] ?? 0);
    [fog.renderOrder, underside.renderOrder] = [top.renderOrder - 2, top.renderOrder - 1];
  }
}
