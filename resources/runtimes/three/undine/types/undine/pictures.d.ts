export class Pictures {
    beyond(shot: Shot, solid: Drawable[], glass: Drawable[], share: number, withBackground: boolean): THREE.WebGLRenderTarget;
    mirror(shot: Shot, things: Drawable[], share: number, seaLevel: number): THREE.WebGLRenderTarget;
    backdrop(shot: Shot): THREE.CubeTexture;
    dispose(): void;
    #private;
}
export type Census = import("./census.js").Census;
export type Drawable = import("./census.js").Drawable;
export type Shot = {
    renderer: THREE.WebGLRenderer;
    scene: THREE.Scene;
    camera: THREE.Camera;
    census: Census;
    viewport: THREE.Vector4;
};
import * as THREE from 'three';
