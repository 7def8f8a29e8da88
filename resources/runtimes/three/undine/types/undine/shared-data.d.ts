export function textureOf(chunk: import("./package.js").Chunk): THREE.DataTexture;
/** Any water may dispose of these, since the renderer uploads them again for another that still draws. */
export class SharedData {
    static of(bytes: ArrayBuffer, source: string): SharedData;
    /** @param {Package} read */
    constructor(read: Package);
    package: Package;
    /** By the names of their samplers. */
    textures: Map<string, THREE.DataTexture>;
    lens: THREE.PlaneGeometry;
    puffs: THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap>;
    fall: THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap>;
}
import * as THREE from 'three';
import { Package } from './package.js';
