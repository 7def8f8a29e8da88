// Generated from Undine's core/runtime/undine/portable/fall.hpp. Do not edit.
// Where a waterfall lands, and its force on a body.
import { plungeRadius, pointNumber, sheetPoint } from './bounds.js';
import { smoothly } from './filters.js';
import { waterDensity } from './hull.js';
import { BOUNDARY, FALL_POINT } from '../layout.js';
import { Vec2, earthGravity } from './vec.js';

/** The sheet at some depth below its lip. */
export class SheetSection {
  /** How far out from the lip it is. */
  ahead = 0;
  /** Outward in x, and downward in z. */
  velocityX = 0;
  velocityZ = 0;

  /** @type {(other: SheetSection) => this} */
  assign(other) {
    this.ahead = other.ahead;
    this.velocityX = other.velocityX;
    this.velocityZ = other.velocityZ;
    return this;
  }
}

/**
 * Between two points, the time is found from a constant acceleration. That is exact for a free fall.
 * @param {import('./bounds.js').WaterBounds} fall
 * @param {number} drop
 * @returns {SheetSection}
 */
export function sheetSectionAt(fall, drop) {
  let next = 1;
  while (next < fall.count - 1 && pointNumber(fall, next, FALL_POINT.drop) < drop) {
    next += 1;
  }
  const seconds = pointNumber(fall, next, FALL_POINT.seconds) - pointNumber(fall, next - 1, FALL_POINT.seconds) + 1e-9;
  const top = pointNumber(fall, next - 1, FALL_POINT.drop);
  const height = pointNumber(fall, next, FALL_POINT.drop) - top;
  const start = pointNumber(fall, next - 1, FALL_POINT.ahead);
  const outward = (pointNumber(fall, next, FALL_POINT.ahead) - start) / seconds;
  const first = Math.max(height / seconds - 0.5 * earthGravity * seconds, 0);
  const last = (2 * height) / seconds - first;
  const fallen = Math.max(Math.min(drop - top, height), 0);
  const downward = Math.sqrt(Math.abs(first * first + ((2 * (last - first)) / seconds) * fallen));
  const section = new SheetSection();
  section.ahead = start + (outward * 2 * fallen) / (first + downward + 1e-9);
  section.velocityX = outward;
  section.velocityZ = downward;
  return section;
}

/**
 * Above the fall's own level, which is at its foot.
 * @param {import('./bounds.js').WaterBounds} fall
 * @returns {number}
 */
export function lipHeight(fall) {
  return 0.5 * (fall.numbers[BOUNDARY.lipY] + fall.numbers[BOUNDARY.lipEndY]);
}

/**
 * From the nearest point of a line across the sheet to a place.
 * @param {import('./bounds.js').WaterBounds} fall
 * @param {number} ahead
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec2}
 */
export function fromSheetLine(fall, ahead, placeX, placeZ) {
  const found1 = sheetPoint(fall, 0, ahead, 0);
  const firstX = found1.x;
  const firstZ = found1.z;
  const found2 = sheetPoint(fall, 1, ahead, 0);
  const lineX = found2.x - firstX;
  const lineZ = found2.z - firstZ;
  const armX = placeX - firstX;
  const armZ = placeZ - firstZ;
  const factor1 = Math.min(Math.max((armX * lineX + armZ * lineZ) / (lineX * lineX + lineZ * lineZ + 1e-30), 0), 1);
  const result1 = new Vec2();
  result1.x = armX - lineX * factor1;
  result1.z = armZ - lineZ * factor1;
  return result1;
}

/**
 * Adds a waterfall's force to a body, for a step of `seconds`. Call it after addWaterMass. The sheet gives the body
 * the momentum of the water that strikes it, and the plunge pool drives a floating body outward.
 * @param {import('./hull.js').Floater} floater
 * @param {import('./wave-table.js').Water} fall
 * @param {import('./vec.js').Pose} placed
 * @param {number} mass
 * @param {number} seconds
 * @returns {void}
 */
export function addFallForce(floater, fall, placed, mass, seconds) {
  const bounds = fall.bounds;
  const worldX1 =
    floater.originX +
    (floater.body.axes.xX * floater.middleX +
      floater.body.axes.yX * floater.middleY +
      floater.body.axes.zX * floater.middleZ) -
    placed.originX;
  const worldY1 =
    floater.originY +
    (floater.body.axes.xY * floater.middleX +
      floater.body.axes.yY * floater.middleY +
      floater.body.axes.zY * floater.middleZ) -
    placed.originY;
  const worldZ1 =
    floater.originZ +
    (floater.body.axes.xZ * floater.middleX +
      floater.body.axes.yZ * floater.middleY +
      floater.body.axes.zZ * floater.middleZ) -
    placed.originZ;
  const centerX = placed.axes.xX * worldX1 + placed.axes.xY * worldY1 + placed.axes.xZ * worldZ1;
  const centerY = placed.axes.yX * worldX1 + placed.axes.yY * worldY1 + placed.axes.yZ * worldZ1;
  const centerZ = placed.axes.zX * worldX1 + placed.axes.zY * worldY1 + placed.axes.zZ * worldZ1;
  const radius = 0.6 * floater.side;
  const drop = fall.seaLevel + lipHeight(bounds) - centerY;
  if (drop < 0 || drop > pointNumber(bounds, bounds.count - 1, FALL_POINT.drop) + radius) {
    return;
  }
  const sheet = sheetSectionAt(bounds, drop);
  const found1 = fromSheetLine(bounds, sheet.ahead, centerX, centerZ);
  const awayX = found1.x;
  const awayZ = found1.z;
  const distance = Math.sqrt(awayX * awayX + awayZ * awayZ);
  const headingX = bounds.numbers[BOUNDARY.headingX];
  const headingZ = bounds.numbers[BOUNDARY.headingZ];
  const found2 = sheetPoint(bounds, 0.5, 0, 0);
  if ((centerX - found2.x) * headingX + (centerZ - found2.z) * headingZ < 0) {
    // it is still upstream of the lip
    return;
  }
  const velocityX =
    placed.axes.xX * floater.body.velocityX +
    placed.axes.xY * floater.body.velocityY +
    placed.axes.xZ * floater.body.velocityZ;
  const velocityY =
    placed.axes.yX * floater.body.velocityX +
    placed.axes.yY * floater.body.velocityY +
    placed.axes.yZ * floater.body.velocityZ;
  const velocityZ =
    placed.axes.zX * floater.body.velocityX +
    placed.axes.zY * floater.body.velocityY +
    placed.axes.zZ * floater.body.velocityZ;
  const mostRate = 0.5 / seconds;

  // Rates are the share of a difference in velocity that the body loses in a second.
  const struckWidth = Math.min(2 * radius, bounds.width) * smoothly(2 * radius, 0.5 * radius, distance);
  const ownMass = floater.hull.density * floater.volume;
  const striking = (waterDensity * bounds.numbers[BOUNDARY.discharge] * struckWidth) / ownMass;
  const fallingX = headingX * sheet.velocityX;
  const fallingY = -sheet.velocityZ;
  const fallingZ = headingZ * sheet.velocityX;
  const factor1 = Math.min(striking, mostRate);
  let accelerationX = (fallingX - velocityX) * factor1;
  const accelerationY = (fallingY - velocityY) * factor1;
  let accelerationZ = (fallingZ - velocityZ) * factor1;

  const reach = plungeRadius(bounds, Math.sqrt(sheet.velocityX * sheet.velocityX + sheet.velocityZ * sheet.velocityZ));
  const churning = Math.min(4 * floater.submerged, 1) * smoothly(3 * reach + radius, reach, distance);
  // so that a body right under the sheet leaves the cliff
  const factor2 = 0.5 * reach;
  const leaningX = awayX + headingX * factor2;
  const leaningZ = awayZ + headingZ * factor2;
  const factor3 = 1 / (Math.sqrt(leaningX * leaningX + leaningZ * leaningZ) + 1e-9);
  const outwardX = leaningX * factor3;
  const outwardZ = leaningZ * factor3;
  const lag = Math.max(0.3 * Math.sqrt(earthGravity * reach) - (velocityX * outwardX + velocityZ * outwardZ), 0);
  const factor4 = lag * Math.min(2 * churning, mostRate);
  accelerationX += outwardX * factor4;
  accelerationZ += outwardZ * factor4;
  const factor5 = accelerationX * mass;
  const factor6 = accelerationY * mass;
  const factor7 = accelerationZ * mass;
  floater.forceX += placed.axes.xX * factor5 + placed.axes.yX * factor6 + placed.axes.zX * factor7;
  floater.forceY += placed.axes.xY * factor5 + placed.axes.yY * factor6 + placed.axes.zY * factor7;
  floater.forceZ += placed.axes.xZ * factor5 + placed.axes.yZ * factor6 + placed.axes.zZ * factor7;
}
