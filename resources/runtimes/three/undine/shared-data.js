// Lets the waters that come from the same bytes share what is made from them.
import * as THREE from 'three';
import { GridMesh } from './grid-mesh.js';
import { KIND } from './layout.js';
import { Package, hasHalves } from './package.js';

/** @type {WeakMap<ArrayBuffer, SharedData>} */
const ofBytes = new WeakMap();

/** @type {(chunk: import('./package.js').Chunk) => THREE.DataTexture} */
export function textureOf({ kind, width, height, data }) {
  const texture = new THREE.DataTexture(hasHalves(kind) ? new Uint16Array(data) : new Uint8Array(data), width, height,
    THREE.RGBAFormat, hasHalves(kind) ? THREE.HalfFloatType : THREE.UnsignedByteType);
  texture.generateMipmaps = kind === KIND.tiledRgba8 || kind === KIND.mippedRgba16f;
  texture.magFilter = kind === KIND.exactRgba8 ? THREE.NearestFilter : THREE.LinearFilter;
  texture.minFilter = texture.generateMipmaps ? THREE.LinearMipmapLinearFilter : texture.magFilter;
  texture.wrapS = texture.wrapT = kind === KIND.tiledRgba8 ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
  texture.needsUpdate = true;
  return texture;
}

/** @type {(mesh: GridMesh) => THREE.BufferGeometry} */
function geometryOf({ vertices, indices }) {
  return new THREE.BufferGeometry()
    .setAttribute('position', new THREE.Float32BufferAttribute(vertices, 3))
    .setIndex(indices);
}

/** Any water may dispose of these, since the renderer uploads them again for another that still draws. */
export class SharedData {
  /**
   * Throws an Error that names `source`, if the bytes cannot be read.
   * @type {(bytes: ArrayBuffer, source: string) => SharedData}
   */
  static of(bytes, source) {
    const data = ofBytes.get(bytes) ?? new SharedData(new Package(bytes, source));
    ofBytes.set(bytes, data);
    return data;
  }

  /** @param {Package} read */
  constructor(read) {
    this.package = read;
    const chunks = [...read.parts].filter(([, { kind }]) => kind !== KIND.data);
    /** By the names of their samplers. */
    this.textures = new Map(chunks.map(([name, chunk]) => [name, textureOf(chunk)]));
    this.lens = new THREE.PlaneGeometry(2, 2, 32, 16);
    this.puffs = geometryOf(new GridMesh().addPuffs());
    this.fall = geometryOf(new GridMesh().addFall());
  }
}
