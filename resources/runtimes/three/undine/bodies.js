// Gives a sea a child for each of its preset's bodies and waterfalls.
import * as THREE from 'three';
import { ANCHOR, BOUNDARY } from './layout.js';

/**
 * @typedef {import('../undine-surface.js').UndineSurface} UndineSurface
 * @typedef {import('./sea.js').UndineSea} UndineSea
 */

/**
 * From a water's node to its preset.
 * @type {(surface: UndineSurface, matrix?: THREE.Matrix4) => THREE.Matrix4}
 */
export function anchorOf({ ground: { anchor } }, matrix = new THREE.Matrix4()) {
  if (!anchor) return matrix.identity();
  return matrix.makeRotationY(anchor[ANCHOR.turn]).setPosition(anchor[ANCHOR.x], anchor[ANCHOR.y], anchor[ANCHOR.z]);
}

/** @type {(body: UndineSea, placement: THREE.Matrix4) => void} */
function putAt(body, placement) {
  const local = anchorOf(body.surface).premultiply(placement);
  if (body.parent) {
    body.parent.updateWorldMatrix(true, false);
    local.premultiply(body.parent.matrixWorld.clone().invert());
  }
  local.decompose(body.position, body.quaternion, new THREE.Vector3());
}

/**
 * After a new export, a body of the same name is kept, with the shift that the game gave it. `open` gets that one, if
 * there is any, and returns the body with the new surface. Returns those that are gone.
 * @template {UndineSea} Water
 * @param {Water} sea
 * @param {(surface: UndineSurface, kept?: Water) => Water} open
 * @returns {Water[]}
 */
export function attachBodies(sea, open) {
  const before = new Map(
    sea.bodies.map((body) => [body.surface.package.name, { body, placed: body.placement().clone() }]),
  );
  sea.bodies = [];
  for (const surface of sea.surface.openBodies()) {
    const kept = before.get(surface.package.name);
    before.delete(surface.package.name);
    const body = open(surface, kept?.body);
    if (!kept) {
      Object.assign(body, { sea, name: surface.package.name });
      (sea.bodies[surface.package.boundary?.numbers[BOUNDARY.parent] ?? -1] ?? sea).add(body);
    }
    putAt(body, kept?.placed ?? sea.placement().clone());
    sea.bodies.push(body);
  }
  return [...before.values()].map(({ body }) => body.removeFromParent());
}
