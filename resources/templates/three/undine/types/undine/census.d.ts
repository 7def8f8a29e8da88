export function censusOf(scene: THREE.Object3D, camera: THREE.Camera): Census;
/**
 * @typedef {THREE.Object3D & {material: THREE.Material | THREE.Material[], geometry?: THREE.BufferGeometry}} Drawable
 * @typedef {object} Census
 * @property {Drawable[]} all Everything that the camera may draw, the water too.
 * @property {Drawable[]} solid
 * @property {Drawable[]} glass What is transparent.
 * @property {Drawable[]} domes Skies that are meshes.
 * @property {LandTile[]} tiles
 * @property {THREE.Vector3} sun Toward the light that gives level ground the most, as long as its intensity.
 */
/** @type {(object: Drawable) => THREE.Material[]} */
export const materialsOf: (object: Drawable) => THREE.Material[];
export type Drawable = THREE.Object3D & {
    material: THREE.Material | THREE.Material[];
    geometry?: THREE.BufferGeometry;
};
export type Census = {
    /**
     * Everything that the camera may draw, the water too.
     */
    all: Drawable[];
    solid: Drawable[];
    /**
     * What is transparent.
     */
    glass: Drawable[];
    /**
     * Skies that are meshes.
     */
    domes: Drawable[];
    tiles: LandTile[];
    /**
     * Toward the light that gives level ground the most, as long as its intensity.
     */
    sun: THREE.Vector3;
};
import * as THREE from 'three';
import { LandTile } from './land.js';
