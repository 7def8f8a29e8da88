/**
 * @param {Shore} shore
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {ShoreCell}
 */
export function findShoreCell(shore: Shore, placeX: number, placeZ: number): ShoreCell;
/**
 * Interpolates one block bilinearly. The steps are from codes to units, and the second value counts from the code
 * `zero`.
 * @param {ShoreValues} values
 * @param {Shore} shore
 * @param {ShoreCell} cell
 * @param {number} block
 * @param {number} firstStep
 * @param {number} secondStep
 * @param {number} zero
 * @returns {void}
 */
export function readShoreBlock(values: ShoreValues, shore: Shore, cell: ShoreCell, block: number, firstStep: number, secondStep: number, zero: number): void;
/**
 * The same for a layer with weather: the sum of its taps, each between the fields of two levels.
 * @param {ShoreValues} values
 * @param {Shore} shore
 * @param {ShoreCell} cell
 * @param {number} layer
 * @param {number} firstStep
 * @param {number} secondStep
 * @param {number} zero
 * @returns {void}
 */
export function readShoreTaps(values: ShoreValues, shore: Shore, cell: ShoreCell, layer: number, firstStep: number, secondStep: number, zero: number): void;
/**
 * Reads a layer in its own units; see Shore. The cell must be on the grid.
 * @param {ShoreValues} values
 * @param {Shore} shore
 * @param {ShoreCell} cell
 * @param {number} layer
 * @returns {void}
 */
export function readShoreLayer(values: ShoreValues, shore: Shore, cell: ShoreCell, layer: number): void;
/**
 * Reads the gain and the phase shift of the waves of a layer. In the open sea it leaves `band` as it was made.
 * @param {ShoreValues} band
 * @param {Shore} shore
 * @param {ShoreCell} cell
 * @param {number} layer
 * @returns {void}
 */
export function readShoreBand(band: ShoreValues, shore: Shore, cell: ShoreCell, layer: number): void;
/**
 * One term of a blend of fields. It has no initialisers, so that an array of them costs nothing until it is filled.
 */
export class ShoreTap {
    field: number;
    layer: number;
    /** Of the field after it, which is solved for a higher level. */
    nextShare: number;
    /** For the layer's two codes. */
    weights: Float64Array<ArrayBuffer>;
    /** The tap that is added to it, or 0. */
    next: number;
}
/**
 * Layers of a grid over the terrain, each with two 16-bit codes for a node:
 *
 *     layer 0    the gain of the waves that belong to no band, and the gain of all sideways motion
 *     layer 1    the rise of the mean level on a beach, and how near the waves are to breaking (0 to 1)
 *     layer 2..  a band's gain and its phase shift
 *
 * A large level's field is in pages, each with as many cells as it needs. `cell` is then the size of a page, and the
 * layers are an atlas of their tiles. Its first shoreTableSide columns and rows are a table: for each page, layer 0
 * has the first node of its tile, and layer 1 the cells along the tile's side.
 *
 * With weather there is a field for each sea and each of a few levels, side by side, and all with the same pages. A
 * wave's layer is then the first of the taps that blend them.
 *
 * Each layer of each field is a block of columns × rows nodes. The blocks are numbered field by field within a
 * layer, and fill rows of blocks from the top left. A row usually holds one layer; a package may use another width,
 * so that the texture fits a phone.
 *
 * It is a view, and owns nothing. Without codes the sea is open.
 */
export class Shore {
    /**
     * Layer by layer, row by row.
     * @type {Uint16Array}
     */
    codes: Uint16Array;
    columns: number;
    rows: number;
    layers: number;
    /** Where the first node is. */
    lowX: number;
    lowZ: number;
    cellX: number;
    cellZ: number;
    /** Radians for each code away from shorePhaseZero. */
    phaseStep: number;
    /** Metres for each code. */
    setupStep: number;
    greatestGain: number;
    isPaged: boolean;
    fields: number;
    /** @type {ShoreTap[]} */
    taps: ShoreTap[];
    /** In a row of blocks. 0 stands for `fields`, which gives each layer a row. */
    blocksAcross: number;
}
/** The code of a gain of 1. */
export const shoreUnit: number;
export const shorePhaseZero: number;
export const firstBandLayer: number;
export const shoreTableSide: number;
/** The cell of the shore field that holds a place. */
export class ShoreCell {
    /** Its first node in the first block. Negative in the open sea. */
    corner: number;
    /** How far into it the place is. */
    shareX: number;
    shareZ: number;
    /** Cells in a metre. */
    perMetreX: number;
    perMetreZ: number;
    assign(other: ShoreCell): this;
}
/** The two values of a layer at one place, and their derivatives in x and z. */
export class ShoreValues {
    first: number;
    second: number;
    firstSlopeX: number;
    firstSlopeZ: number;
    secondSlopeX: number;
    secondSlopeZ: number;
}
