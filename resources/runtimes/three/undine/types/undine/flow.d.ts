export class Flow {
    /** @param {import('./package.js').Package} file It must have the part `flow`. */
    constructor(file: import("./package.js").Package);
    view: FlowView & {
        texels: Uint8Array<ArrayBuffer>;
        width: number;
        height: number;
    };
    /** Those that have a mesh of their own. */
    pages: Float64Array<ArrayBufferLike>[];
    /** The range of their levels, with the sea's. */
    lowest: number;
    highest: number;
    /** @type {number} */
    get cell(): number;
    pageAt(x: number, z: number): number;
    at(x: number, z: number, seaLevel: number, time: number): Inland | null;
    addCells(mesh: import("./grid-mesh.js").GridMesh): void;
    nearest(eye: Vector, seaLevel: number): {
        distance: number;
        mirrorLevel: number;
    };
    blocks(eye: Vector, clearance: number, cells: number, isSeen: (x: number, z: number, side: number, page: Float64Array) => boolean): number[];
    #private;
}
export type Vector = import("../undine-surface.js").Vector;
export type Inland = {
    lift: number;
    slopeX: number;
    slopeZ: number;
    velocity: Vector;
    ownShare: number;
};
import { Flow as FlowView } from './generated/flow.js';
