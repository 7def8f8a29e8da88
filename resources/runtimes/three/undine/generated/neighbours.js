// Generated from Undine's core/runtime/undine/portable/neighbours.hpp. Do not edit.
// How the waters of one scene bear on each other: which of them a point is in, the holes that bodies cut in the sea,
// the plunge pools of waterfalls, and which water gets the planar reflection. A Pose puts a water upright in the world.
import { boundsCorner, boundsSpotAt, cornerCount, hasEdge, plungeRadius, pointNumber, sheetPoint } from './bounds.js';
import { sheetSectionAt } from './fall.js';
import { boundsTexel, putTexel } from './frame.js';
import { BOUNDARY, BOUNDARY_KIND, FALL_POINT, FRAME } from '../layout.js';
import { inlandLiftAt, isInland, isWithinBounds } from './query.js';
import { Pose, endless } from './vec.js';

/**
 * The search for the water at a point. Give considerWater the waters that have an edge first, and then the open
 * ones.
 */
export class WaterChoice {
  /** Of the best so far, as the caller counts them. */
  index = -1;
  /** Whether its volume holds the point. */
  holds = false;
  level = -endless;
  floor = -endless;
  /** A body here replaces any sea that is higher than this. */
  replacesAbove = endless;
}

/**
 * A sea that is higher than this, in the body's preset, is replaced by the body. A stream must lie wholly below it,
 * or it would cut a hole at its own mouth.
 * @param {import('./wave-table.js').Water} body
 * @returns {number}
 */
export function replacesSeaAbove(body) {
  const margin = 0.05;
  const bounds = body.bounds;
  if (!hasEdge(bounds) || bounds.numbers[BOUNDARY.replacesSea] === 0) {
    return endless;
  }
  if (bounds.kind === BOUNDARY_KIND.stream) {
    return body.seaLevel + bounds.highY + margin;
  }
  return body.seaLevel - bounds.depth;
}

/**
 * Prefers water that holds any height from `point` up to `height` above it, and among those the one with the highest
 * floor. Failing that, it takes the highest water below. `reach` is how far its waves usually rise.
 * @param {WaterChoice} choice
 * @param {number} index
 * @param {import('./wave-table.js').Water} water
 * @param {import('./vec.js').Pose} placed
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @param {number} height
 * @param {number} reach
 * @returns {void}
 */
export function considerWater(choice, index, water, placed, pointX, pointY, pointZ, height, reach) {
  const worldX1 = pointX - placed.originX;
  const worldY1 = pointY - placed.originY;
  const worldZ1 = pointZ - placed.originZ;
  const localX = placed.axes.xX * worldX1 + placed.axes.xY * worldY1 + placed.axes.xZ * worldZ1;
  const localY = placed.axes.yX * worldX1 + placed.axes.yY * worldY1 + placed.axes.yZ * worldZ1;
  const localZ = placed.axes.zX * worldX1 + placed.axes.zY * worldY1 + placed.axes.zZ * worldZ1;
  const placeX = localX;
  const placeZ = localZ;
  const bounds = water.bounds;
  let level = placed.originY + water.seaLevel;
  let bottom = -endless;
  if (hasEdge(bounds)) {
    const spot = boundsSpotAt(bounds, placeX, placeZ);
    if (spot.edge < 0 || spot.cover < 0.5) {
      return;
    }
    level += spot.lift + inlandLiftAt(water, placeX, placeZ);
    bottom = placed.originY + water.seaLevel + spot.lift - bounds.depth;
    choice.replacesAbove = Math.min(choice.replacesAbove, placed.originY + replacesSeaAbove(water));
  } else {
    const isReplaced = choice.replacesAbove < level && !isInland(water, placeX, placeZ);
    if (isReplaced || !isWithinBounds(water, localX, localY, localZ)) {
      return;
    }
    level += inlandLiftAt(water, placeX, placeZ);
  }
  if (pointY + height < bottom) {
    return;
  }
  const holds = pointY <= level + reach;
  // Where two waters join, the choice must not change as a floating body bobs.
  const isJoined = Math.abs(level - choice.level) < 0.1;
  const isHigher = (holds || isJoined) && bottom !== choice.floor ? bottom > choice.floor : level > choice.level;
  if (choice.index >= 0 && (holds === choice.holds || isJoined ? !isHigher : choice.holds)) {
    return;
  }
  choice.index = index;
  choice.holds = holds;
  choice.level = level;
  choice.floor = bottom;
}

/**
 * Whether a body replaces a sea above and below a point of the world.
 * @param {import('./wave-table.js').Water} sea
 * @param {import('./vec.js').Pose} seaPlaced
 * @param {import('./wave-table.js').Water} body
 * @param {import('./vec.js').Pose} placed
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @returns {boolean}
 */
export function isSeaReplaced(sea, seaPlaced, body, placed, pointX, pointY, pointZ) {
  if (hasEdge(sea.bounds) || !(placed.originY + replacesSeaAbove(body) < seaPlaced.originY + sea.seaLevel)) {
    return false;
  }
  const worldX1 = pointX - placed.originX;
  const worldY1 = pointY - placed.originY;
  const worldZ1 = pointZ - placed.originZ;
  const spot = boundsSpotAt(
    body.bounds,
    placed.axes.xX * worldX1 + placed.axes.xY * worldY1 + placed.axes.xZ * worldZ1,
    placed.axes.zX * worldX1 + placed.axes.zY * worldY1 + placed.axes.zZ * worldZ1,
  );
  const worldX2 = pointX - seaPlaced.originX;
  const worldY2 = pointY - seaPlaced.originY;
  const worldZ2 = pointZ - seaPlaced.originZ;
  return (
    spot.edge >= 0 &&
    !isInland(
      sea,
      seaPlaced.axes.xX * worldX2 + seaPlaced.axes.xY * worldY2 + seaPlaced.axes.xZ * worldZ2,
      seaPlaced.axes.zX * worldX2 + seaPlaced.axes.zY * worldY2 + seaPlaced.axes.zZ * worldZ2,
    )
  );
}

/**
 * Each of the next two returns how many texels it wrote. `toWater` goes from the neighbour's preset to the water's.
 * @param {Float32Array} frame
 * @param {number} first
 * @param {number} room
 * @param {number} originX
 * @param {number} originZ
 * @param {import('./bounds.js').WaterBounds} body
 * @param {import('./vec.js').Pose} toWater
 * @returns {number}
 */
export function putHole(frame, first, room, originX, originZ, body, toWater) {
  const corners = cornerCount(body);
  const pairs = Math.trunc((corners + 1) / 2);
  if (2 + pairs > room) {
    return 0;
  }
  let lowX = endless;
  let lowZ = endless;
  let highX = -endless;
  let highZ = -endless;
  for (let corner = 0; corner < 2 * pairs; corner++) {
    const found1 = boundsCorner(body, corner < corners ? corner : corners - 1);
    const ownX = found1.x;
    const ownY = found1.y;
    const ownZ = found1.z;
    const placeX =
      toWater.originX + (toWater.axes.xX * ownX + toWater.axes.yX * ownY + toWater.axes.zX * ownZ) - originX;
    const placeZ =
      toWater.originZ + (toWater.axes.xZ * ownX + toWater.axes.yZ * ownY + toWater.axes.zZ * ownZ) - originZ;
    lowX = Math.min(lowX, placeX);
    lowZ = Math.min(lowZ, placeZ);
    highX = Math.max(highX, placeX);
    highZ = Math.max(highZ, placeZ);
    const at = 4 * (first + 2) + 2 * corner;
    frame[at] = placeX;
    frame[at + 1] = placeZ;
  }
  putTexel(frame, first, BOUNDARY_KIND.outline, 2 + pairs, 0, 0);
  putTexel(frame, first + 1, lowX, lowZ, highX, highZ);
  return 2 + pairs;
}

/**
 * @param {Float32Array} frame
 * @param {number} first
 * @param {number} room
 * @param {number} originX
 * @param {number} originZ
 * @param {import('./wave-table.js').Water} water
 * @param {import('./wave-table.js').Water} fall
 * @param {import('./vec.js').Pose} toWater
 * @returns {number}
 */
export function putPlunge(frame, first, room, originX, originZ, water, fall, toWater) {
  const sheet = fall.bounds;
  const last = sheet.count - 1;
  const found1 = sheetPoint(sheet, 0.5, pointNumber(sheet, last, FALL_POINT.ahead), 0);
  const footX =
    toWater.originX + (toWater.axes.xX * found1.x + toWater.axes.yX * found1.y + toWater.axes.zX * found1.z);
  const footY =
    toWater.originY + (toWater.axes.xY * found1.x + toWater.axes.yY * found1.y + toWater.axes.zY * found1.z);
  const footZ =
    toWater.originZ + (toWater.axes.xZ * found1.x + toWater.axes.yZ * found1.y + toWater.axes.zZ * found1.z);
  let level = water.seaLevel + inlandLiftAt(water, footX, footZ);
  if (hasEdge(water.bounds)) {
    const spot = boundsSpotAt(water.bounds, footX, footZ);
    level = spot.edge > -0.5 * sheet.width ? level + spot.lift : -endless;
  }
  const drop = fall.seaLevel + footY - level;
  if (room < 2 || drop <= 0 || drop > pointNumber(sheet, last, FALL_POINT.drop)) {
    return 0;
  }
  const landing = sheetSectionAt(sheet, drop);
  const found2 = sheetPoint(sheet, 0, landing.ahead, 0);
  const startX =
    toWater.originX + (toWater.axes.xX * found2.x + toWater.axes.yX * found2.y + toWater.axes.zX * found2.z) - originX;
  const startZ =
    toWater.originZ + (toWater.axes.xZ * found2.x + toWater.axes.yZ * found2.y + toWater.axes.zZ * found2.z) - originZ;
  const found3 = sheetPoint(sheet, 1, landing.ahead, 0);
  const endX =
    toWater.originX + (toWater.axes.xX * found3.x + toWater.axes.yX * found3.y + toWater.axes.zX * found3.z) - originX;
  const endZ =
    toWater.originZ + (toWater.axes.xZ * found3.x + toWater.axes.yZ * found3.y + toWater.axes.zZ * found3.z) - originZ;
  const radius = plungeRadius(
    sheet,
    Math.sqrt(landing.velocityX * landing.velocityX + landing.velocityZ * landing.velocityZ),
  );
  putTexel(frame, first, BOUNDARY_KIND.fall, 2, radius, 0);
  putTexel(frame, first + 1, startX, startZ, endX, endZ);
  return 2;
}

/**
 * Call it after packing a water's frame, for each other water that its box may touch, the nearest to the camera
 * first. It adds the hole or the plunge pool that `other` makes, if there is room in the first `mostTexels`.
 * `origin` is what the packing returned. Returns whether it added one.
 * @param {Float32Array} frame
 * @param {number} mostTexels
 * @param {number} originX
 * @param {number} originZ
 * @param {import('./wave-table.js').Water} water
 * @param {import('./vec.js').Pose} placed
 * @param {import('./wave-table.js').Water} other
 * @param {import('./vec.js').Pose} otherPlaced
 * @returns {boolean}
 */
export function putNeighbour(frame, mostTexels, originX, originZ, water, placed, other, otherPlaced) {
  const head = boundsTexel(water);
  if (head + FRAME.boundsHead > mostTexels) {
    return false;
  }
  const toWater = new Pose();
  const worldX1 = otherPlaced.originX - placed.originX;
  const worldY1 = otherPlaced.originY - placed.originY;
  const worldZ1 = otherPlaced.originZ - placed.originZ;
  toWater.originX = placed.axes.xX * worldX1 + placed.axes.xY * worldY1 + placed.axes.xZ * worldZ1;
  toWater.originY = placed.axes.yX * worldX1 + placed.axes.yY * worldY1 + placed.axes.yZ * worldZ1;
  toWater.originZ = placed.axes.zX * worldX1 + placed.axes.zY * worldY1 + placed.axes.zZ * worldZ1;
  toWater.axes.xX =
    placed.axes.xX * otherPlaced.axes.xX + placed.axes.xY * otherPlaced.axes.xY + placed.axes.xZ * otherPlaced.axes.xZ;
  toWater.axes.xY =
    placed.axes.yX * otherPlaced.axes.xX + placed.axes.yY * otherPlaced.axes.xY + placed.axes.yZ * otherPlaced.axes.xZ;
  toWater.axes.xZ =
    placed.axes.zX * otherPlaced.axes.xX + placed.axes.zY * otherPlaced.axes.xY + placed.axes.zZ * otherPlaced.axes.xZ;
  toWater.axes.zX =
    placed.axes.xX * otherPlaced.axes.zX + placed.axes.xY * otherPlaced.axes.zY + placed.axes.xZ * otherPlaced.axes.zZ;
  toWater.axes.zY =
    placed.axes.yX * otherPlaced.axes.zX + placed.axes.yY * otherPlaced.axes.zY + placed.axes.yZ * otherPlaced.axes.zZ;
  toWater.axes.zZ =
    placed.axes.zX * otherPlaced.axes.zX + placed.axes.zY * otherPlaced.axes.zY + placed.axes.zZ * otherPlaced.axes.zZ;
  const endAt = 4 * (head + 1) + 3;
  const first = head + Math.trunc(frame[endAt]);
  const room = mostTexels - first;
  let written = 0;
  if (other.bounds.kind === BOUNDARY_KIND.fall) {
    written = putPlunge(frame, first, room, originX, originZ, water, other, toWater);
  } else {
    if (!hasEdge(water.bounds) && toWater.originY + replacesSeaAbove(other) < water.seaLevel) {
      written = putHole(frame, first, room, originX, originZ, other.bounds, toWater);
    }
  }
  frame[endAt] = first + written - head;
  return written > 0;
}

/**
 * From a point of the preset to the box round a water's surface.
 * @param {import('./wave-table.js').Water} water
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @returns {number}
 */
export function distanceToBounds(water, pointX, pointY, pointZ) {
  const lowX = water.bounds.lowX;
  const lowY = water.bounds.lowY;
  const lowZ = water.bounds.lowZ;
  const highX = water.bounds.highX;
  const highY = water.bounds.highY;
  const highZ = water.bounds.highZ;
  const above = pointY - water.seaLevel;
  const aX1 = pointX - Math.min(Math.max(pointX, lowX), highX);
  const aY1 = above - Math.min(Math.max(above, lowY), highY);
  const aZ1 = pointZ - Math.min(Math.max(pointZ, lowZ), highZ);
  return Math.sqrt(aX1 * aX1 + aY1 * aY1 + aZ1 * aZ1);
}

/**
 * Of the waters in view, the one with the greatest claim gets the planar reflection. An outline's is roughly the
 * solid angle that it fills from `eye`, which is in its preset. The sea's falls as the eye rises, since it is then
 * further off, and more likely to be hidden. A stream is not level, and has none.
 * @param {import('./wave-table.js').Water} water
 * @param {number} eyeX
 * @param {number} eyeY
 * @param {number} eyeZ
 * @returns {number}
 */
export function mirrorClaim(water, eyeX, eyeY, eyeZ) {
  const seaClaim = 0.03;
  const bounds = water.bounds;
  const above = eyeY - water.seaLevel;
  if (bounds.kind === BOUNDARY_KIND.open || bounds.kind === BOUNDARY_KIND.inland) {
    return seaClaim / (1 + (above * above) / 100);
  }
  if (bounds.kind !== BOUNDARY_KIND.outline || above <= 0) {
    return 0;
  }
  const sizeX = bounds.highX - bounds.lowX;
  const sizeZ = bounds.highZ - bounds.lowZ;
  const outsideX = eyeX - Math.min(Math.max(eyeX, bounds.lowX), bounds.highX);
  const outsideZ = eyeZ - Math.min(Math.max(eyeZ, bounds.lowZ), bounds.highZ);
  const range = Math.sqrt(outsideX * outsideX + outsideZ * outsideZ);
  const side = Math.sqrt(sizeX * sizeZ);
  const downward = Math.atan2(range + side, above) - Math.atan2(range, above);
  return (
    downward *
    2 *
    Math.atan2(0.5 * side, Math.sqrt(outsideX * outsideX + above * above + outsideZ * outsideZ) + 0.25 * side)
  );
}
