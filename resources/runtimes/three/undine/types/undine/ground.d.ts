export class Ground {
    /** @param {import('./package.js').Package} source */
    constructor(source: import("./package.js").Package);
    xs: Float32Array<ArrayBuffer>;
    zs: Float32Array<ArrayBuffer>;
    heights: Float32Array<ArrayBuffer>;
    /** The step through the nodes that gives the land's usual mesh. */
    stride: number;
    pool: Float64Array<ArrayBufferLike> | null;
    /** Null unless the preset has a linked level. */
    anchor: Float64Array<ArrayBufferLike> | null;
    /** A large terrain in full detail. The grid is then an overview of it, and its apron. */
    relief: Relief | null;
    height(x: number, z: number): number;
    isOutsidePool(x: number, z: number): boolean;
    mesh(step: number): GridMesh;
    #private;
}
import { Relief } from './relief.js';
import { GridMesh } from './grid-mesh.js';
