export class Pictures {
    solid(shot: Shot, things: Drawable[], size: THREE.Vector2, withBackground: boolean): THREE.WebGLRenderTarget;
    glass(shot: Shot, things: Drawable[], size: THREE.Vector2): THREE.WebGLRenderTarget;
    mirror(shot: Shot, things: Drawable[], size: THREE.Vector2, seaLevel: number): THREE.WebGLRenderTarget;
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
};
import * as THREE from 'three';
