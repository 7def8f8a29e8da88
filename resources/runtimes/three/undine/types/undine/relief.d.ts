export function levelStarts(columns: number, rows: number): number[];
export class Relief {
    /**
     * @param {import('./package.js').Package} source
     * @param {Float64Array} numbers
     */
    constructor(source: import("./package.js").Package, numbers: Float64Array);
    columns: number;
    rows: number;
    /** Where the first node is, in x and z, and the way to the next. */
    low: number[];
    cell: number[];
    /** A node's height above sea level is `lowest + step * codes[row * rowLength + column]`. */
    codes: Uint16Array<ArrayBuffer>;
    lowest: number;
    step: number;
    rowLength: number;
    height(x: number, z: number): number | null;
    blocks(eye: number[], sharpness: number): Block[];
    #private;
}
export type Block = {
    /**
     * As the shader takes it: column, row, level and morph, and skirt.
     */
    shape: number[];
    /**
     * The corners of its box.
     */
    low: number[];
    high: number[];
};
