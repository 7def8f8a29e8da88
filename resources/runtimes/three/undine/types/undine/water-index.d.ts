export function takeAxes(axes: import("./generated/vec.js").Axes, matrix: THREE.Matrix4): void;
export function takePose(pose: Pose, matrix: THREE.Matrix4): Pose;
export function boxOf(surface: import("../undine-surface.js").UndineSurface): THREE.Box3;
/** One water, where it was when the index was made. */
export class Member {
    /** @param {UndineSea} sea */
    constructor(sea: UndineSea);
    sea: import("./sea.js").UndineSea;
    water: import("./generated/wave-table.js").Water;
    pose: Pose;
    isFall: boolean;
    /** In the world. Empty for water that reaches the horizon. */
    box: THREE.Box3;
}
export class WaterIndex {
    /** @param {UndineSea[]} seas */
    constructor(seas: UndineSea[]);
    open: Member[];
    bounded: Member[];
    near(low: Vector, high: Vector): Member[];
    find(point: Vector, height: number): UndineSea | null;
    isReplaced(sea: UndineSea, point: Vector): boolean;
    packNeighbours(sea: UndineSea, eye: THREE.Vector3, origin: Vector, frame: Float32Array): Member[];
    #private;
}
export type Vector = import("../undine-surface.js").Vector;
export type UndineSea = import("./sea.js").UndineSea;
import * as THREE from 'three';
import { Pose } from './generated/vec.js';
