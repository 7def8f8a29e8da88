// Generated from Undine's core/runtime/undine/portable/shore.hpp. Do not edit.
// The shore field: how the seabed shifts and scales the waves. shaders/surface/shore.glsl is the same for the GPU.
import { SHORE } from '../layout.js';

/**
 * One term of a blend of fields. It has no initialisers, so that an array of them costs nothing until it is filled.
 */
export class ShoreTap {
  field = 0;
  layer = 0;
  /** Of the field after it, which is solved for a higher level. */
  nextShare = 0;
  /** For the layer's two codes. */
  weights = new Float64Array(2);
  /** The tap that is added to it, or 0. */
  next = 0;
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
  codes = new Uint16Array(0);
  columns = 0;
  rows = 0;
  layers = 0;
  /** Where the first node is. */
  lowX = 0;
  lowZ = 0;
  cellX = 1;
  cellZ = 1;
  /** Radians for each code away from shorePhaseZero. */
  phaseStep = 0;
  /** Metres for each code. */
  setupStep = 0;
  greatestGain = 1;
  isPaged = false;
  fields = 1;
  /** @type {ShoreTap[]} */
  taps = [];
  /** In a row of blocks. 0 stands for `fields`, which gives each layer a row. */
  blocksAcross = 0;
}

/** The code of a gain of 1. */
export const shoreUnit = SHORE.unit;
export const shorePhaseZero = SHORE.phaseZero;
export const firstBandLayer = SHORE.firstBand;
export const shoreTableSide = SHORE.tableSide;

/** The cell of the shore field that holds a place. */
export class ShoreCell {
  /** Its first node in the first block. Negative in the open sea. */
  corner = -1;
  /** How far into it the place is. */
  shareX = 0;
  shareZ = 0;
  /** Cells in a metre. */
  perMetreX = 0;
  perMetreZ = 0;

  /** @type {(other: ShoreCell) => this} */
  assign(other) {
    this.corner = other.corner;
    this.shareX = other.shareX;
    this.shareZ = other.shareZ;
    this.perMetreX = other.perMetreX;
    this.perMetreZ = other.perMetreZ;
    return this;
  }
}

/** The two values of a layer at one place, and their derivatives in x and z. */
export class ShoreValues {
  first = 1;
  second = 0;
  firstSlopeX = 0;
  firstSlopeZ = 0;
  secondSlopeX = 0;
  secondSlopeZ = 0;
}

/**
 * @param {Shore} shore
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {ShoreCell}
 */
export function findShoreCell(shore, placeX, placeZ) {
  const cell = new ShoreCell();
  let x = (placeX - shore.lowX) / shore.cellX;
  let z = (placeZ - shore.lowZ) / shore.cellZ;
  const lastColumn = shore.isPaged ? shoreTableSide : shore.columns - 1;
  const lastRow = shore.isPaged ? shoreTableSide : shore.rows - 1;
  if (shore.codes.length === 0 || !(x > 0 && z > 0 && x < lastColumn && z < lastRow)) {
    return cell;
  }
  const stride = (shore.blocksAcross > 0 ? shore.blocksAcross : shore.fields) * shore.columns;
  cell.corner = Math.trunc(z) * stride + Math.trunc(x);
  let cells = 1;
  if (shore.isPaged) {
    const page = 2 * cell.corner;
    cells =
      shore.codes[
        page +
          2 *
            (shore.blocksAcross === 0 || shore.blocksAcross === shore.fields
              ? 1 * shore.rows * ((shore.blocksAcross > 0 ? shore.blocksAcross : shore.fields) * shore.columns) +
                0 * shore.columns
              : Math.trunc((1 * shore.fields + 0) / shore.blocksAcross) *
                  shore.rows *
                  ((shore.blocksAcross > 0 ? shore.blocksAcross : shore.fields) * shore.columns) +
                ((1 * shore.fields + 0) % shore.blocksAcross) * shore.columns)
      ];
    x = (x - Math.floor(x)) * cells;
    z = (z - Math.floor(z)) * cells;
    cell.corner = (shore.codes[page + 1] + Math.trunc(z)) * stride + shore.codes[page] + Math.trunc(x);
  }
  cell.shareX = x - Math.floor(x);
  cell.shareZ = z - Math.floor(z);
  cell.perMetreX = cells / shore.cellX;
  cell.perMetreZ = cells / shore.cellZ;
  return cell;
}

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
export function readShoreBlock(values, shore, cell, block, firstStep, secondStep, zero) {
  const codes = shore.codes;
  const shareX = cell.shareX;
  const shareZ = cell.shareZ;
  const across = shore.blocksAcross > 0 ? shore.blocksAcross : shore.fields;
  const north = 2 * (cell.corner + ((block - (block % across)) * shore.rows + (block % across)) * shore.columns);
  const south = north + 2 * across * shore.columns;

  let start = codes[north];
  let east = codes[north + 2] - start;
  let down = codes[south] - start;
  let twist = codes[south + 2] - start - east - down;
  values.first = (start + east * shareX + (down + twist * shareX) * shareZ) * firstStep;
  values.firstSlopeX = (east + twist * shareZ) * cell.perMetreX * firstStep;
  values.firstSlopeZ = (down + twist * shareX) * cell.perMetreZ * firstStep;

  start = codes[north + 1];
  east = codes[north + 3] - start;
  down = codes[south + 1] - start;
  twist = codes[south + 3] - start - east - down;
  values.second = (start - zero + east * shareX + (down + twist * shareX) * shareZ) * secondStep;
  values.secondSlopeX = (east + twist * shareZ) * cell.perMetreX * secondStep;
  values.secondSlopeZ = (down + twist * shareX) * cell.perMetreZ * secondStep;
}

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
export function readShoreTaps(values, shore, cell, layer, firstStep, secondStep, zero) {
  // the slope in x, the value, and the slope in z
  let firstX = 0;
  let firstY = 0;
  let firstZ = 0;
  let secondX = 0;
  let secondY = 0;
  let secondZ = 0;
  let next = layer;
  while (next >= 0) {
    const tap = shore.taps[next];
    for (let upper = 0; upper < (tap.nextShare > 0 ? 2 : 1); upper++) {
      const share = upper === 0 ? 1 - tap.nextShare : tap.nextShare;
      const block = tap.layer * shore.fields + tap.field + upper;
      readShoreBlock(
        values,
        shore,
        cell,
        block,
        firstStep * tap.weights[0] * share,
        secondStep * tap.weights[1] * share,
        zero,
      );
      firstX += values.firstSlopeX;
      firstY += values.first;
      firstZ += values.firstSlopeZ;
      secondX += values.secondSlopeX;
      secondY += values.second;
      secondZ += values.secondSlopeZ;
    }
    next = tap.next > 0 ? tap.next : -1;
  }
  values.first = firstY;
  values.second = secondY;
  values.firstSlopeX = firstX;
  values.firstSlopeZ = firstZ;
  values.secondSlopeX = secondX;
  values.secondSlopeZ = secondZ;
}

/**
 * Reads a layer in its own units; see Shore. The cell must be on the grid.
 * @param {ShoreValues} values
 * @param {Shore} shore
 * @param {ShoreCell} cell
 * @param {number} layer
 * @returns {void}
 */
export function readShoreLayer(values, shore, cell, layer) {
  const firstStep = layer === SHORE.surfLayer ? shore.setupStep : 1 / shoreUnit;
  const secondStep = layer >= firstBandLayer ? shore.phaseStep : 1 / shoreUnit;
  const zero = layer >= firstBandLayer ? shorePhaseZero : 0;
  if (shore.taps.length === 0) {
    readShoreBlock(values, shore, cell, layer * shore.fields, firstStep, secondStep, zero);
  } else {
    readShoreTaps(values, shore, cell, layer, firstStep, secondStep, zero);
  }
}

/**
 * Reads the gain and the phase shift of the waves of a layer. In the open sea it leaves `band` as it was made.
 * @param {ShoreValues} band
 * @param {Shore} shore
 * @param {ShoreCell} cell
 * @param {number} layer
 * @returns {void}
 */
export function readShoreBand(band, shore, cell, layer) {
  if (cell.corner < 0) {
    return;
  }
  readShoreLayer(band, shore, cell, layer);
  if (layer < firstBandLayer) {
    band.second = 0;
    band.secondSlopeX = 0;
    band.secondSlopeZ = 0;
  }
}
