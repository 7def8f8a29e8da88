// A spatial index of the waters of one scene. core/runtime/undine/water_index.hpp in Undine is the same for C++.
import * as THREE from 'three';
import { boxItem, buildBoxTree, nextBoxLeaf, putWorldBox } from './generated/box-tree.js';
import { WaterChoice, considerWater, isSeaReplaced, putNeighbour } from './generated/neighbours.js';
import { Pose } from './generated/vec.js';
import { BOUNDARY_KIND, BOX, FRAME } from './layout.js';

/**
 * @typedef {import('../undine-surface.js').Vector} Vector
 * @typedef {import('./sea.js').UndineSea} UndineSea
 */

/** @type {(axes: import('./generated/vec.js').Axes, matrix: THREE.Matrix4) => void} */
export function takeAxes(axes, { elements }) {
  [axes.xX, axes.xY, axes.xZ, , axes.yX, axes.yY, axes.yZ, , axes.zX, axes.zY, axes.zZ] = elements;
}

/** @type {(pose: Pose, matrix: THREE.Matrix4) => Pose} */
export function takePose(pose, matrix) {
  takeAxes(pose.axes, matrix);
  [pose.originX, pose.originY, pose.originZ] = matrix.elements.slice(12);
  return pose;
}

/**
 * Round bounded water at rest, from its floor up, in the preset.
 * @type {(surface: import('../undine-surface.js').UndineSurface) => THREE.Box3}
 */
export function boxOf({ bounds, level }) {
  const low = new THREE.Vector3(bounds.lowX, level + bounds.lowY - bounds.depth, bounds.lowZ);
  return new THREE.Box3(low, new THREE.Vector3(bounds.highX, level + bounds.highY, bounds.highZ));
}

/** One water, where it was when the index was made. */
export class Member {
  /** @param {UndineSea} sea */
  constructor(sea) {
    const placed = sea.placement();
    this.sea = sea;
    this.water = sea.surface.waterAt(sea.time);
    this.pose = takePose(new Pose(), placed);
    this.isFall = sea.surface.bounds.kind === BOUNDARY_KIND.fall;
    /** In the world. Empty for water that reaches the horizon. */
    this.box = sea.surface.isBounded ? boxOf(sea.surface).applyMatrix4(placed) : new THREE.Box3();
  }
}

export class WaterIndex {
  #members;
  #tree;

  /** @param {UndineSea[]} seas */
  constructor(seas) {
    this.#members = new Map(seas.map((sea) => [sea, new Member(sea)]));
    this.open = [...this.#members.values()].filter(({ sea }) => !sea.surface.isBounded);
    this.bounded = [...this.#members.values()].filter(({ sea }) => sea.surface.isBounded);
    const boxes = new Float64Array(BOX.size * this.bounded.length);
    this.bounded.forEach(({ water, pose }, index) => putWorldBox(boxes, index, water.bounds, pose));
    this.#tree = new Float64Array(2 * boxes.length);
    if (boxes.length > 0) buildBoxTree(this.#tree, 0, boxes, 0, this.bounded.length);
  }

  /**
   * The bounded waters that may be above or below a box.
   * @type {(low: Vector, high: Vector) => Member[]}
   */
  near(low, high) {
    const found = [];
    const count = this.bounded.length;
    let leaf = nextBoxLeaf(this.#tree, count, 0, low.x, low.z, high.x, high.z);
    for (; leaf >= 0; leaf = nextBoxLeaf(this.#tree, count, leaf + 1, low.x, low.z, high.x, high.z)) {
      found.push(this.bounded[boxItem(this.#tree, leaf)]);
    }
    return found;
  }

  /** @type {(point: Vector, height: number) => UndineSea | null} */
  find(point, height) {
    const choice = new WaterChoice();
    const candidates = this.near(point, point);
    for (const member of this.open) candidates.push(member);
    for (let index = 0; index < candidates.length; index++) {
      const { sea, water, pose } = candidates[index];
      sea.surface.settle(sea.time);
      considerWater(choice, index, water, pose, point.x, point.y, point.z, height, sea.surface.reach);
    }
    return choice.index < 0 ? null : candidates[choice.index].sea;
  }

  /**
   * Whether a body takes the place of a sea above and below a point.
   * @type {(sea: UndineSea, point: Vector) => boolean}
   */
  isReplaced(sea, point) {
    const own = this.#members.get(sea);
    if (!own) return false;
    const { x, y, z } = point;
    return this.near(point, point).some(({ water, pose }) => isSeaReplaced(own.water, own.pose, water, pose, x, y, z));
  }

  /**
   * Adds the holes and the plunge pools of a water to its packed frame, the nearest to `eye` first. Returns the members
   * that made them.
   * @type {(sea: UndineSea, eye: THREE.Vector3, origin: Vector, frame: Float32Array) => Member[]}
   */
  packNeighbours(sea, eye, origin, frame) {
    const own = this.#members.get(sea);
    if (!own || own.isFall) return [];
    const others = own.box.isEmpty() ? [...this.bounded] : this.near(own.box.min, own.box.max);
    return others
      .sort((one, other) => one.box.distanceToPoint(eye) - other.box.distanceToPoint(eye))
      .filter(({ water, pose }) =>
        putNeighbour(frame, FRAME.pixelWaves, origin.x, origin.z, own.water, own.pose, water, pose),
      );
  }
}
