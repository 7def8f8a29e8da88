// Generated from Undine's core/runtime/undine/portable/ripple_field.hpp. Do not edit.
// Drives a game's ripple simulation. It fills the rows that shaders/game/ripples.glsl reads.
import { isIndex, isLength, isWithin } from './arguments.js';
import { smoothly } from './filters.js';
import { LIMIT } from '../layout.js';
import { Pose, Vec2, endless } from './vec.js';

export const rippleHeadRows = 4;
export const rippleShapeRows = 7;
export const mostRippleShapes = 16;
export const rippleRows = rippleHeadRows + rippleShapeRows * mostRippleShapes;
/** The map of walls has this many cells a side, and is this much wider than the simulation. */
export const rippleWallCells = 192;
export const rippleWallSpan = 1.4;
/** A surface whose normal is further up than this is a beach, which does not reflect. */
export const steepestBeach = 0.75;

/**
 * A square of the water's surface, in the preset's axes. It drifts with the current, so that rings and foam do too
 * without being blurred, and follows its focus by whole cells. Each frame takes moveRippleField, then any number of
 * putRippleShape and putRippleSplash, and then finishRippleRows.
 */
export class RippleField {
  cells = 256;
  size = 24;
  speed = 1.2;
  damping = 0.5;
  smoothing = 0.1;
  foamSeconds = 3;
  cornerX = 0;
  cornerZ = 0;
  wallCornerX = 0;
  wallCornerZ = 0;
  /** The cells by which it has just moved. */
  shiftX = 0;
  shiftZ = 0;
  seconds = 0;
  quietFor = endless;
  shapeCount = 0;
  isAwake = false;
}

/** A rounded box: all that is within `radius` of a box. That is also a ball or a capsule. All is in the world. */
export class RippleShape {
  pose = new Pose();
  /** A frame ago. */
  before = new Pose();
  halfX = 0;
  halfY = 0;
  halfZ = 0;
  radius = 0;
  /** Of the water there. */
  level = 0;
  /** The velocity of that water. */
  flowX = 0;
  flowY = 0;
  flowZ = 0;
}

/**
 * @param {RippleField} field
 * @returns {boolean}
 */
export function isSoundRippleField(field) {
  const hasRates = isLength(field.speed, 50) && isLength(field.damping, 50) && isLength(field.foamSeconds, 60);
  const hasGrid = field.cells >= 32 && isIndex(field.cells, 1025) && isLength(field.size, 2000);
  return hasRates && hasGrid && field.smoothing >= 0 && field.smoothing <= 1;
}

/**
 * @param {RippleField} field
 * @param {number} focusX
 * @param {number} focusZ
 * @param {number} driftX
 * @param {number} driftZ
 * @param {number} seconds
 * @returns {void}
 */
export function moveRippleField(field, focusX, focusZ, driftX, driftZ, seconds) {
  const cell = field.size / field.cells;
  const driftedX = field.cornerX + driftX * seconds;
  const driftedZ = field.cornerZ + driftZ * seconds;
  const factor1 = 1 / cell;
  const behindX = (focusX - 0.5 * field.size - driftedX) * factor1;
  const behindZ = (focusZ - 0.5 * field.size - driftedZ) * factor1;
  field.shiftX = Math.floor(behindX + 0.5);
  field.shiftZ = Math.floor(behindZ + 0.5);
  field.cornerX = driftedX + field.shiftX * cell;
  field.cornerZ = driftedZ + field.shiftZ * cell;
  field.seconds = seconds;
  field.quietFor += seconds;
  field.shapeCount = 0;
}

/**
 * @param {Float32Array} rows
 * @param {number} row
 * @param {number} firstX
 * @param {number} firstY
 * @param {number} firstZ
 * @param {number} last
 * @returns {void}
 */
export function putRippleRow(rows, row, firstX, firstY, firstZ, last) {
  rows[4 * row] = firstX;
  rows[4 * row + 1] = firstY;
  rows[4 * row + 2] = firstZ;
  rows[4 * row + 3] = last;
}

/**
 * From a place on the square to the same place in a shape's own axes. `corner` is in the world.
 * @param {Float32Array} rows
 * @param {number} row
 * @param {import('./vec.js').Pose} shape
 * @param {import('./vec.js').Pose} placed
 * @param {number} cornerX
 * @param {number} cornerY
 * @param {number} cornerZ
 * @param {number} lastsX
 * @param {number} lastsY
 * @param {number} lastsZ
 * @returns {void}
 */
export function putShapeSection(rows, row, shape, placed, cornerX, cornerY, cornerZ, lastsX, lastsY, lastsZ) {
  const worldX1 = cornerX - shape.originX;
  const worldY1 = cornerY - shape.originY;
  const worldZ1 = cornerZ - shape.originZ;
  putRippleRow(
    rows,
    row,
    shape.axes.xX * worldX1 + shape.axes.xY * worldY1 + shape.axes.xZ * worldZ1,
    shape.axes.yX * worldX1 + shape.axes.yY * worldY1 + shape.axes.yZ * worldZ1,
    shape.axes.zX * worldX1 + shape.axes.zY * worldY1 + shape.axes.zZ * worldZ1,
    lastsX,
  );
  putRippleRow(
    rows,
    row + 1,
    shape.axes.xX * placed.axes.xX + shape.axes.xY * placed.axes.xY + shape.axes.xZ * placed.axes.xZ,
    shape.axes.yX * placed.axes.xX + shape.axes.yY * placed.axes.xY + shape.axes.yZ * placed.axes.xZ,
    shape.axes.zX * placed.axes.xX + shape.axes.zY * placed.axes.xY + shape.axes.zZ * placed.axes.xZ,
    lastsY,
  );
  putRippleRow(
    rows,
    row + 2,
    shape.axes.xX * placed.axes.zX + shape.axes.xY * placed.axes.zY + shape.axes.xZ * placed.axes.zZ,
    shape.axes.yX * placed.axes.zX + shape.axes.yY * placed.axes.zY + shape.axes.yZ * placed.axes.zZ,
    shape.axes.zX * placed.axes.zX + shape.axes.zY * placed.axes.zY + shape.axes.zZ * placed.axes.zZ,
    lastsZ,
  );
}

/**
 * From the middle of a shape to its top.
 * @param {RippleShape} shape
 * @returns {number}
 */
export function rippleShapeHeight(shape) {
  const axes = shape.pose.axes;
  const uprightX = Math.abs(axes.xY);
  const uprightY = Math.abs(axes.yY);
  const uprightZ = Math.abs(axes.zY);
  return uprightX * shape.halfX + uprightY * shape.halfY + uprightZ * shape.halfZ + shape.radius;
}

/**
 * The speed of its fastest part against the water.
 * @param {RippleShape} shape
 * @param {number} seconds
 * @returns {number}
 */
export function rippleShapeSpeed(shape, seconds) {
  const axes = shape.pose.axes;
  const before = shape.before.axes;
  const movedX = shape.pose.originX - shape.before.originX - shape.flowX * seconds;
  const movedY = shape.pose.originY - shape.before.originY - shape.flowY * seconds;
  const movedZ = shape.pose.originZ - shape.before.originZ - shape.flowZ * seconds;
  const aX1 = axes.xX - before.xX;
  const aY1 = axes.xY - before.xY;
  const aZ1 = axes.xZ - before.xZ;
  const aX2 = axes.yX - before.yX;
  const aY2 = axes.yY - before.yY;
  const aZ2 = axes.yZ - before.yZ;
  const aX3 = axes.zX - before.zX;
  const aY3 = axes.zY - before.zY;
  const aZ3 = axes.zZ - before.zZ;
  const turnedX = Math.sqrt(aX1 * aX1 + aY1 * aY1 + aZ1 * aZ1);
  const turnedY = Math.sqrt(aX2 * aX2 + aY2 * aY2 + aZ2 * aZ2);
  const turnedZ = Math.sqrt(aX3 * aX3 + aY3 * aY3 + aZ3 * aZ3);
  return (
    (Math.sqrt(movedX * movedX + movedY * movedY + movedZ * movedZ) +
      (turnedX * shape.halfX + turnedY * shape.halfY + turnedZ * shape.halfZ)) /
    seconds
  );
}

/**
 * A dent with a raised rim, at a place in the world.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @param {import('./vec.js').Pose} placed
 * @param {number} placeX
 * @param {number} placeY
 * @param {number} placeZ
 * @param {number} radius
 * @param {number} depth
 * @returns {void}
 */
export function putRippleDent(field, rows, placed, placeX, placeY, placeZ, radius, depth) {
  const worldX1 = placeX - placed.originX;
  const worldY1 = placeY - placed.originY;
  const worldZ1 = placeZ - placed.originZ;
  const atX = placed.axes.xX * worldX1 + placed.axes.xY * worldY1 + placed.axes.xZ * worldZ1 - field.cornerX;
  const atZ = placed.axes.zX * worldX1 + placed.axes.zY * worldY1 + placed.axes.zZ * worldZ1 - field.cornerZ;
  const isOnSquare = atX > 0 && atZ > 0 && atX < field.size && atZ < field.size;
  const hasSize = isLength(radius, LIMIT.hull) && isWithin(depth, LIMIT.height);
  if (field.shapeCount === mostRippleShapes || !isOnSquare || !hasSize) {
    return;
  }
  const row = rippleHeadRows + rippleShapeRows * field.shapeCount;
  putRippleRow(rows, row, atX, depth, atZ, Math.max(radius, (1.5 * field.size) / field.cells));
  putRippleRow(rows, row + 6, 0, 0, smoothly(0.01, 0.1, Math.abs(depth)), 1);
  field.shapeCount += 1;
  field.quietFor = 0;
}

/**
 * The dent of a thing of this width that strikes the water at this speed.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @param {import('./vec.js').Pose} placed
 * @param {number} placeX
 * @param {number} placeY
 * @param {number} placeZ
 * @param {number} width
 * @param {number} speed
 * @returns {void}
 */
export function putRippleSplash(field, rows, placed, placeX, placeY, placeZ, width, speed) {
  const depth = Math.min(0.02 * speed, 0.12) * Math.sqrt(width);
  putRippleDent(field, rows, placed, placeX, placeY, placeZ, 0.7 * width, depth);
}

/**
 * Whether to look for walls again. Their map is `moved` from its wanted place, and the field has been awake for
 * `seconds` since it was made.
 * @param {RippleField} field
 * @param {number} moved
 * @param {number} seconds
 * @returns {boolean}
 */
export function areRippleWallsStale(field, moved, seconds) {
  return !(moved < 0.15 * field.size) || seconds > 4;
}

/**
 * It leaves out a shape that is clear of the surface or drifts with it. One that has passed right through since the
 * last frame, as a bullet does, makes a splash where it did.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @param {import('./vec.js').Pose} placed
 * @param {RippleShape} shape
 * @returns {void}
 */
export function putRippleShape(field, rows, placed, shape) {
  const leastSpeed = 0.06;
  const reach = rippleShapeHeight(shape);
  const above = shape.pose.originY - shape.level;
  const aboveBefore = shape.before.originY - shape.level;
  const speed = rippleShapeSpeed(shape, field.seconds);
  const width = shape.radius + Math.min(shape.halfX, Math.min(shape.halfY, shape.halfZ));
  if (above * aboveBefore < 0 && Math.abs(above - aboveBefore) > reach) {
    const pathX = shape.pose.originX - shape.before.originX;
    const pathY = shape.pose.originY - shape.before.originY;
    const pathZ = shape.pose.originZ - shape.before.originZ;
    const factor1 = aboveBefore / (aboveBefore - above);
    const crossingX = shape.before.originX + pathX * factor1;
    const crossingY = shape.before.originY + pathY * factor1;
    const crossingZ = shape.before.originZ + pathZ * factor1;
    putRippleDent(
      field,
      rows,
      placed,
      crossingX,
      crossingY,
      crossingZ,
      2 * width,
      Math.min(0.01 * speed, 0.05 + width),
    );
    return;
  }
  const isAtSurface = Math.min(Math.abs(above), Math.abs(aboveBefore)) < reach;
  if (field.shapeCount === mostRippleShapes || !isAtSurface || !(speed > leastSpeed && speed < LIMIT.speed)) {
    return;
  }
  const row = rippleHeadRows + rippleShapeRows * field.shapeCount;
  const cornerX = placed.originX + (placed.axes.xX * field.cornerX + placed.axes.zX * field.cornerZ);
  const cornerY = shape.level;
  const cornerZ = placed.originZ + (placed.axes.xZ * field.cornerX + placed.axes.zZ * field.cornerZ);
  const sunk = aboveBefore - above + shape.flowY * field.seconds;
  putShapeSection(rows, row, shape.pose, placed, cornerX, cornerY, cornerZ, shape.halfX, shape.halfY, shape.halfZ);
  putShapeSection(
    rows,
    row + 3,
    shape.before,
    placed,
    cornerX - shape.flowX * field.seconds,
    cornerY - shape.flowY * field.seconds,
    cornerZ - shape.flowZ * field.seconds,
    shape.radius,
    0,
    0,
  );
  const height = Math.min(0.02 + 0.2 * width, 0.06);
  putRippleRow(rows, row + 6, height, Math.min(Math.max(0.15 * sunk, -0.01), 0.01), smoothly(0.4, 2.5, speed), 0);
  field.shapeCount += 1;
  field.quietFor = 0;
}

/**
 * Returns whether the simulation is to run in this frame. It takes two steps, and sleeps once nothing would show.
 * @param {RippleField} field
 * @param {Float32Array} rows
 * @returns {boolean}
 */
export function finishRippleRows(field, rows) {
  const wasAwake = field.isAwake;
  field.isAwake = field.quietFor < Math.max(5 / field.damping, 3 * field.foamSeconds);
  const cell = field.size / field.cells;
  // The scheme and its limit are those of undine::RippleScheme. A machine too slow for it sees slow motion.
  const step = Math.min(0.5 * field.seconds, (0.5 * cell) / field.speed);
  const stiffness = (field.speed * field.speed * step) / (cell * cell);
  const viscosity = 0.2 * field.smoothing * Math.min(60 * step, 1);
  const wallSide = rippleWallSpan * field.size;
  const factor1 = 1 / wallSide;
  const onWallsX = (field.cornerX - field.wallCornerX) * factor1;
  const onWallsZ = (field.cornerZ - field.wallCornerZ) * factor1;
  const sponge = (110 * field.speed * step) / field.size;
  putRippleRow(rows, 0, stiffness, viscosity, Math.exp(-2 * field.damping * step), step);
  putRippleRow(rows, 1, field.shiftX, field.cells, field.shiftZ, cell);
  putRippleRow(rows, 2, onWallsX, cell / wallSide, onWallsZ, sponge);
  putRippleRow(rows, 3, 1 * field.shapeCount, Math.exp(-step / field.foamSeconds), wasAwake ? 1 : 0, 0);
  return field.isAwake;
}

/**
 * Where the map of walls would have its corner, if it were made now.
 * @param {RippleField} field
 * @returns {import('./vec.js').Vec2}
 */
export function wantedWallCorner(field) {
  const margin = 0.5 * (rippleWallSpan - 1) * field.size;
  const cell = (rippleWallSpan * field.size) / rippleWallCells;
  const result1 = new Vec2();
  result1.x = cell * Math.floor((field.cornerX - margin) / cell);
  result1.z = cell * Math.floor((field.cornerZ - margin) / cell);
  return result1;
}
