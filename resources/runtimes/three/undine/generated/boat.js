// Generated from Undine's core/runtime/undine/portable/boat.hpp. Do not edit.
// A boat's thrust, rudder, keel and planing. docs/characters.md in Undine states the law.
import { isDuration, isLength, isWithin, shortestLength } from './arguments.js';
import { smoothly } from './filters.js';
import { wetPartOf } from './hull.js';
import { LIMIT } from '../layout.js';
import { earthGravity, endless } from './vec.js';

export class BoatSettings {
  /** Through the water, in m/s. */
  topSpeed = 7;
  /** From rest at full throttle, in m/s². */
  acceleration = 2.5;
  /** At full helm, in lengths of its waterline. */
  turningRadius = 1.6;
  /** How well it resists sliding sideways. */
  keel = 1;
  /** How far speed lifts it out of the water. A displacement hull has 0. */
  planing = 1;
}

/** How a hull floats at rest, in its own axes. */
export class BoatTrim {
  /** Of the hull's volume that is under water. */
  share = 0.3;
  /** From the waterline down to the keel. */
  draught = 0;
  /** Of the waterline. */
  middleX = 0;
  middleY = 0;
  middleZ = 0;
  /** The one with which it floats level, and rights itself. */
  massCenterX = 0;
  massCenterY = 0;
  massCenterZ = 0;
  /** Of the waterline. */
  length = 1;
  beam = 1;
}

/** Of the thrust ahead. */
export const reverseThrust = 0.45;
/** The share of its weight that a planing hull takes from its speed. */
export const planingLift = 0.4;
/** A boat's mask is its hull, scaled across and along by these, so that it ends inside the hull's thickness. */
export const maskScaleAcross = 0.9;
export const maskScaleAlong = 0.965;

/**
 * After trimBoat, each step takes driveBoat. The hull's own dragAlong should be 0, since the drive has its
 * resistance.
 */
export class BoatDrive {
  settings = new BoatSettings();
  trim = new BoatTrim();
  /** Its way along the body's z. Port is toward -x. */
  bow = -1;
  /** From -1 astern to 1 ahead. */
  throttle = 0;
  /** From -1 to starboard to 1 to port. */
  helm = 0;
  /** The rudder's extra force, which makes up for the hull's resistance to turning. */
  authority = 1;
  /** Ahead, through the water. */
  speed = 0;
  /** From 0 to 1. */
  planed = 0;
  /** In the world. */
  accelerationX = 0;
  accelerationY = 0;
  accelerationZ = 0;
  /** The angular acceleration about the world's axes. */
  twistX = 0;
  twistY = 0;
  twistZ = 0;
}

/**
 * Fills the rest of `trim` from its share.
 * @param {BoatTrim} trim
 * @param {import('./hull.js').Hull} hull
 * @returns {void}
 */
export function trimBoat(trim, hull) {
  let volume = 0;
  let keel = endless;
  let top = -endless;
  for (let i = 0; i < hull.cellCount; i++) {
    const cell = hull.cells[i];
    volume += cell.sizeX * cell.sizeY * cell.sizeZ;
    keel = Math.min(keel, cell.centerY - 0.5 * cell.sizeY);
    top = Math.max(top, cell.centerY + 0.5 * cell.sizeY);
  }
  if (!(volume > 0)) {
    return;
  }
  let level = 0.5 * (keel + top);
  for (let halving = 0; halving < 16; halving++) {
    const tried = wetPartOf(hull, level, 0, -1, 0);
    level += (tried.volume > trim.share * volume ? -0.25 : 0.25) * (top - keel) * Math.pow(0.5, halving);
  }
  const wet = wetPartOf(hull, level, 0, -1, 0);
  trim.draught = level - keel;
  trim.middleX = wet.centerX;
  trim.middleY = level;
  trim.middleZ = wet.centerZ;
  // no higher than the centre of buoyancy, so that any shape is stable
  trim.massCenterX = wet.centerX;
  trim.massCenterY = wet.centerY;
  trim.massCenterZ = wet.centerZ;
  // An ellipse is four standard deviations long.
  trim.length = Math.max(4 * Math.sqrt(wet.spreadZ), shortestLength);
  trim.beam = Math.max(4 * Math.sqrt(wet.spreadX), shortestLength);
}

/**
 * @param {BoatDrive} drive
 * @param {number} seconds
 * @returns {boolean}
 */
export function isSoundDrive(drive, seconds) {
  const settings = drive.settings;
  const orders = Math.abs(drive.throttle) + Math.abs(drive.helm);
  const shares = Math.abs(settings.keel) + Math.abs(settings.planing) + Math.abs(settings.acceleration);
  const hasSizes = isLength(settings.topSpeed, LIMIT.speed) && isLength(settings.turningRadius, LIMIT.factor);
  return hasSizes && isWithin(orders + shares, LIMIT.factor) && seconds > 0 && isDuration(seconds);
}

/**
 * The propeller's wash keeps the rudder working at a low speed.
 * @param {number} speed
 * @param {number} throttle
 * @param {number} topSpeed
 * @returns {number}
 */
export function rudderFlowOf(speed, throttle, topSpeed) {
  const wash = 0.4 * topSpeed * throttle;
  return throttle > 0 ? Math.max(speed, wash) : throttle < 0 ? Math.min(speed, wash) : speed;
}

/**
 * Call it after pushHull. With a number out of range, or out of the water, the boat is not driven.
 * @param {BoatDrive} drive
 * @param {import('./hull.js').Floater} floater
 * @param {number} seconds
 * @returns {void}
 */
export function driveBoat(drive, floater, seconds) {
  drive.accelerationX = 0;
  drive.accelerationY = 0;
  drive.accelerationZ = 0;
  drive.twistX = 0;
  drive.twistY = 0;
  drive.twistZ = 0;
  drive.planed = 0;
  if (floater.submerged === 0 || !isSoundDrive(drive, seconds)) {
    return;
  }
  const settings = drive.settings;
  const trim = drive.trim;
  const aheadX = floater.body.axes.zX * drive.bow;
  const aheadY = floater.body.axes.zY * drive.bow;
  const aheadZ = floater.body.axes.zZ * drive.bow;
  const portX = floater.body.axes.xX * -1;
  const portY = floater.body.axes.xY * -1;
  const portZ = floater.body.axes.xZ * -1;
  const upX = floater.body.axes.yX;
  const upY = floater.body.axes.yY;
  const upZ = floater.body.axes.yZ;
  const throughX = floater.body.velocityX - floater.plane.currentX;
  const throughY = floater.body.velocityY - floater.plane.currentY;
  const throughZ = floater.body.velocityZ - floater.plane.currentZ;
  const speed = throughX * aheadX + throughY * aheadY + throughZ * aheadZ;
  const throttle = Math.min(Math.max(drive.throttle, -1), 1);
  const mostRate = 0.5 / seconds;
  const wetness = floater.submerged / trim.share;
  const grip = Math.min(4 * wetness, 1);

  // Resistance equals the full thrust at the top speed.
  const resisting = (settings.acceleration / settings.topSpeed) * (0.25 + (0.75 * Math.abs(speed)) / settings.topSpeed);
  const thrust = settings.acceleration * throttle * (throttle < 0 ? reverseThrust : 1);
  const surge = thrust - speed * Math.min(resisting, mostRate);
  const keelRate = Math.min(settings.keel * (0.5 + (3 * Math.abs(speed)) / trim.length), mostRate);

  // A hull climbs its bow wave at a Froude number of about 0.5, and planes from about 1 (Savitsky 1964).
  const froude = speed / Math.sqrt(earthGravity * trim.length);
  const planing = Math.min(Math.max(settings.planing, 0), 1);
  drive.planed = planing * smoothly(0.45, 1.05, froude);
  const lift = planingLift * drive.planed * earthGravity * Math.min(wetness / (1 - planingLift), 1);
  const bowUp = planing * 0.09 * smoothly(0.25, 0.65, froude) - 0.05 * drive.planed;

  const toPortX = aheadY * portZ - aheadZ * portY;
  const toPortY = aheadZ * portX - aheadX * portZ;
  const toPortZ = aheadX * portY - aheadY * portX;
  const turning = floater.body.spinX * toPortX + floater.body.spinY * toPortY + floater.body.spinZ * toPortZ;
  const flow = rudderFlowOf(speed, throttle, settings.topSpeed);
  const wanted = (Math.min(Math.max(drive.helm, -1), 1) * flow) / (settings.turningRadius * trim.length);
  if (Math.abs(wanted) > 0.05) {
    drive.authority = Math.min(Math.max(drive.authority + Math.min(seconds, 0.1) * (1 - turning / wanted), 1), 2);
  }
  const yawing = (drive.authority * wanted - turning) * Math.min(8, mostRate);
  const banked = Math.min(Math.max((0.3 * drive.planed * turning * speed) / earthGravity, -0.2), 0.2);
  const stiffness = (0.5 * earthGravity) / Math.max(trim.draught, 0.02 * trim.length);
  const leaningX = (aheadY * upZ - aheadZ * upY) * bowUp + (upY * portZ - upZ * portY) * banked;
  const leaningY = (aheadZ * upX - aheadX * upZ) * bowUp + (upZ * portX - upX * portZ) * banked;
  const leaningZ = (aheadX * upY - aheadY * upX) * bowUp + (upX * portY - upY * portX) * banked;

  drive.speed = speed;
  const factor1 = keelRate * (throughX * portX + throughY * portY + throughZ * portZ);
  drive.accelerationX = (aheadX * surge - portX * factor1) * grip;
  drive.accelerationY = (aheadY * surge - portY * factor1) * grip + lift;
  drive.accelerationZ = (aheadZ * surge - portZ * factor1) * grip;
  drive.twistX = (toPortX * yawing + leaningX * stiffness) * grip;
  drive.twistY = (toPortY * yawing + leaningY * stiffness) * grip;
  drive.twistZ = (toPortZ * yawing + leaningZ * stiffness) * grip;
}
