export class GridMesh {
    /** @type {number[]} */
    vertices: number[];
    /** @type {number[]} */
    indices: number[];
    addGrid(left: number, top: number, right: number, bottom: number, vertexAt: (column: number, row: number) => number[]): this;
    addRings(): this;
    addPuffs(): this;
    addFall(): this;
    addCube(): this;
    #private;
}
