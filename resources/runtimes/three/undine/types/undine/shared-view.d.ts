export class SharedView {
    static of(scene: THREE.Scene): SharedView;
    /** Those of the bounded waters. */
    pictures: Pictures;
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
