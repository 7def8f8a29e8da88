// Makes the level's things from boxes.
import * as THREE from 'three';

/** @type {(color: number, roughness?: number) => THREE.MeshStandardMaterial} */
export const paint = (color, roughness = 0.8) => new THREE.MeshStandardMaterial({ color, roughness });

/** @type {(parent: THREE.Object3D, geometry: THREE.BufferGeometry, material: THREE.Material, at?: number[]) => THREE.Mesh} */
export function addModel(parent, geometry, material, at = [0, 0, 0]) {
  const model = Object.assign(new THREE.Mesh(geometry, material), { castShadow: true, receiveShadow: true });
  model.position.fromArray(at);
  parent.add(model);
  return model;
}

/** @type {(parent: THREE.Object3D, size: number[], material: THREE.Material, at?: number[]) => THREE.Mesh} */
export const addBox = (parent, size, material, at) => addModel(parent, new THREE.BoxGeometry(...size), material, at);

/**
 * It is 1 by 0.6 by 1.
 * @type {() => THREE.Group}
 */
export function makeCrate() {
  const crate = new THREE.Group();
  const batten = paint(0x6b4729);
  addBox(crate, [0.96, 0.576, 0.96], paint(0xa87845));
  for (const side of [-0.43, 0.43]) {
    addBox(crate, [0.14, 0.6, 1], batten, [side, 0, 0]);
    addBox(crate, [0.8, 0.594, 0.13], batten, [0, 0, side]);
  }
  return crate;
}
