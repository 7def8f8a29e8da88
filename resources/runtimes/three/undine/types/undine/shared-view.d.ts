export class SharedView {
    static of(scene: THREE.Scene): SharedView;
    /** Those of the bounded waters. */
    pictures: Pictures;
    /** @type {UndineSea | null} The water that the camera is under, if the scene has any bounded water. */
    holder: UndineSea | null;
    shotFor(user: object, renderer: THREE.WebGLRenderer, scene: THREE.Scene, camera: THREE.Camera): Shot;
    notePictures(renderer: THREE.WebGLRenderer): void;
    hasMirror(water: UndineSea, camera: THREE.Camera): boolean;
    underBodies(shot: Shot, share: number): {
        target: THREE.WebGLRenderTarget | null;
        hasGlass: boolean;
    };
    release(user: object): void;
    #private;
}
export type Drawable = import("./census.js").Drawable;
export type Shot = import("./pictures.js").Shot;
export type UndineSea = import("./sea.js").UndineSea;
export type Member = import("./water-index.js").Member;
import { Pictures } from './pictures.js';
import * as THREE from 'three';
