// Sorts a scene's objects by what the water must do with them.
import * as THREE from 'three';
import { LandTile } from './land.js';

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
export const materialsOf = ({ material }) => (Array.isArray(material) ? material : [material]);

/** @type {(light: THREE.Light & {target?: THREE.Object3D}) => THREE.Vector3} */
function towardLight(light) {
  const toward = new THREE.Vector3().setFromMatrixPosition(light.matrixWorld);
  if (light.target) toward.sub(new THREE.Vector3().setFromMatrixPosition(light.target.matrixWorld));
  return toward.setLength(light.intensity);
}

/** @type {(scene: THREE.Object3D, camera: THREE.Camera) => Census} */
export function censusOf(scene, camera) {
  /** @type {Census} */
  const census = { all: [], solid: [], glass: [], domes: [], tiles: [], sun: new THREE.Vector3() };
  scene.traverseVisible((object) => {
    if (!object.layers.test(camera.layers)) return;
    if (object instanceof THREE.Light && ('isDirectionalLight' in object || 'isSunLight' in object)) {
      if (towardLight(object).y > census.sun.y) census.sun = towardLight(object);
    }
    if (!('material' in object)) return;
    const drawable = /** @type {Drawable} */ (object);
    const materials = materialsOf(drawable);
    census.all.push(drawable);
    if (object instanceof LandTile) census.tiles.push(object);
    // What is not tested for depth lies over the picture, and is no part of the level.
    else if (object.userData.undineSkips || materials.every(({ transparent, depthTest }) => transparent && !depthTest)) return;
    else if (materials.some(({ transparent }) => transparent)) census.glass.push(drawable);
    else if (materials.every(({ depthWrite, side }) => !depthWrite && side !== THREE.FrontSide)) census.domes.push(drawable);
    else census.solid.push(drawable);
  });
  return census;
}
