export function anchorOf(surface: UndineSurface, matrix?: THREE.Matrix4): THREE.Matrix4;
/**
 * After a new export, a body of the same name is kept, with the shift that the game gave it. `open` gets that one, if
 * there is any, and returns the body with the new surface. Returns those that are gone.
 * @template {UndineSea} Water
 * @param {Water} sea
 * @param {(surface: UndineSurface, kept?: Water) => Water} open
 * @returns {Water[]}
 */
export function attachBodies<Water extends UndineSea>(sea: Water, open: (surface: UndineSurface, kept?: Water) => Water): Water[];
export type UndineSurface = import("../undine-surface.js").UndineSurface;
export type UndineSea = import("./sea.js").UndineSea;
import * as THREE from 'three';
