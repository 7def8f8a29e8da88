/**
 * Takes all but the texels and their size from the doubles of a package's part `flow`.
 * @param {Flow} flow
 * @param {Float64Array} numbers
 * @returns {void}
 */
export function readFlowNumbers(flow: Flow, numbers: Float64Array): void;
/**
 * A little-endian number of one to three bytes.
 * @param {Uint8Array} texels
 * @param {number} at
 * @param {number} size
 * @returns {number}
 */
export function flowCode(texels: Uint8Array, at: number, size: number): number;
/**
 * The first byte of the page at a place, or -1 where it has none.
 * @param {Flow} flow
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {number}
 */
export function findFlowPage(flow: Flow, placeX: number, placeZ: number): number;
/**
 * Interpolates a number of one or two bytes bilinearly. `north` is its first byte in the cell's first node.
 * @param {Flow} flow
 * @param {number} north
 * @param {number} size
 * @param {number} shareX
 * @param {number} shareZ
 * @returns {number}
 */
export function flowValue(flow: Flow, north: number, size: number, shareX: number, shareZ: number): number;
/**
 * The still level and the current in a page of the flow map. `seaLevel` has the tide.
 * @param {Flow} flow
 * @param {number} north
 * @param {number} shareX
 * @param {number} shareZ
 * @param {number} seaLevel
 * @param {number} depth
 * @returns {Inland}
 */
export function restingInlandAt(flow: Flow, north: number, shareX: number, shareZ: number, seaLevel: number, depth: number): Inland;
/**
 * @param {Inland} inland
 * @param {LakeWaves} waves
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {void}
 */
export function addLakeWaves(inland: Inland, waves: LakeWaves, placeX: number, placeZ: number, time: number, halfWidth: number, depth: number): void;
/**
 * What lakes and rivers do at a place in `page`, for a body of `halfWidth` at `depth`. A body of endless width feels
 * none of a lake's waves.
 * @param {Flow} flow
 * @param {number} page
 * @param {number} placeX
 * @param {number} placeZ
 * @param {number} seaLevel
 * @param {number} time
 * @param {number} halfWidth
 * @param {number} depth
 * @returns {Inland}
 */
export function inlandInPage(flow: Flow, page: number, placeX: number, placeZ: number, seaLevel: number, time: number, halfWidth: number, depth: number): Inland;
/**
 * A view of one RGBA8 texture. It owns nothing.
 *
 * Its first texels are a table with one for each page, which holds the column and the row of that page's first
 * texel, in 16 bits each. Pages without water, and those round the table's edge, share the first below the table. A
 * page has six layers side by side, of 17 nodes each way:
 *
 *     0  the level in 24 bits; how wet the bank is
 *     1  the velocity in x and z, in 16 bits each
 *     2  how far this replaces the sea; how far the sea reaches it; its peak wave; its depth
 *     3  for the look: the velocity again; white water; how far its colours replace the sea's
 *     4  the shallow tint; the visibility
 *     5  the deep colour; the wind's direction
 */
export class Flow {
    /**
     * Null where there are no lakes and no rivers.
     * @type {Uint8Array}
     */
    texels: Uint8Array;
    width: number;
    height: number;
    /** Of the table. */
    columns: number;
    rows: number;
    lowX: number;
    lowZ: number;
    cell: number;
    /** That of code 0. */
    lowestLevel: number;
    levelStep: number;
    highestLevel: number;
    solvedSeaLevel: number;
}
/** What lakes and rivers do to the surface at one place. */
export class Inland {
    /** Above the sea's level. */
    lift: number;
    slopeX: number;
    slopeZ: number;
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    /** How far it shuts out the sea's waves. */
    ownShare: number;
    assign(other: Inland): this;
}
export const flowPageCells: number;
/** From a node's bytes in one layer to those in the next. */
export const flowLayerBytes: number;
export const flowLoopSeconds: number;
export const calmLakePeak: number;
export const highestLakeWave: 4;
/** The wind's waves on a lake. */
export class LakeWaves {
    /** Wave m has m² periods in flowLoopSeconds. Those from just below this count. */
    peak: number;
    direction: number;
    gain: number;
}
