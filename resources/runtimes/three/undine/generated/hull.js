// Generated from Undine's core/runtime/undine/portable/hull.hpp. Do not edit.
// The water's force on a hull. docs/touch.md in Undine states the law.
import { FeltWater, feelWater } from './felt-water.js';
import { Footprint } from './felt-waves.js';
import { Axes, earthGravity, endless } from './vec.js';

/** kg/m³ */
export const waterDensity = 1000;
export const standardGravity = earthGravity;

/** A box that is part of a hull, in the body's axes and about its centre of mass. */
export class HullCell {
  centerX = 0;
  centerY = 0;
  centerZ = 0;
  sizeX = 0;
  sizeY = 0;
  sizeZ = 0;
}

/** A view of a hull. It owns nothing. */
export class Hull {
  /** @type {HullCell[]} */
  cells = [];
  cellCount = 0;
  /** Its mass over the volume of its cells. */
  density = 500;
  /** Scales the water's resistance. */
  drag = 1;
  /** Scales it again for motion along the body's z. A boat has about 0.05. */
  dragAlong = 1;
  /** And along its x. A keel makes it 2 or more. */
  dragAcross = 1;
}

export class Body {
  /** Of the centre of mass. */
  positionX = 0;
  positionY = 0;
  positionZ = 0;
  axes = new Axes();
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;
  /** Radians per second, about the world's axes. */
  spinX = 0;
  spinY = 0;
  spinZ = 0;
}

/** The engines' drag that is a Hull's 1. */
export const usualDrag = 3;
/** A body whose mass sets its draught floats as if it were at least this dense, in kg/m³, or it would skip about. */
export const leastDensity = 30;

/** The water round a body, in the world. */
export class WaterPlane {
  pointX = 0;
  pointY = 0;
  pointZ = 0;
  slopeX = 0;
  slopeZ = 0;
  rising = 0;
  currentX = 0;
  currentY = 0;
  currentZ = 0;
  accelerationX = 0;
  accelerationY = 0;
  accelerationZ = 0;
}

/**
 * A floating body. After measureHull, and with its density set, each step takes findFootprint, feelPlacedWater,
 * pushHull and addWaterMass. The first two may be left out for a few steps.
 */
export class Floater {
  /** Its cells are about `origin`. */
  hull = new Hull();
  body = new Body();
  originX = 0;
  originY = 0;
  originZ = 0;
  gravityX = 0;
  gravityY = -standardGravity;
  gravityZ = 0;
  isDry = false;
  volume = 0;
  /** Of a cube of that volume. */
  side = 0;
  /** Of the cells' volume. */
  middleX = 0;
  middleY = 0;
  middleZ = 0;
  /** Of the box that is spread as they are. */
  halfSizeX = 0;
  halfSizeY = 0;
  halfSizeZ = 0;
  footprint = new Footprint();
  felt = new FeltWater();
  plane = new WaterPlane();
  forceX = 0;
  forceY = 0;
  forceZ = 0;
  /** About the centre of mass. */
  torqueX = 0;
  torqueY = 0;
  torqueZ = 0;
  /** The share of the hull's volume. */
  submerged = 0;
}

/**
 * @param {number} mass
 * @param {number} volume
 * @returns {number}
 */
export function densityOfMass(mass, volume) {
  return Math.max(mass / volume, leastDensity);
}

/**
 * Call it when the cells have changed.
 * @param {Floater} floater
 * @returns {void}
 */
export function measureHull(floater) {
  let volume = 0;
  let momentX = 0;
  let momentY = 0;
  let momentZ = 0;
  let squaresX = 0;
  let squaresY = 0;
  let squaresZ = 0;
  for (let i = 0; i < floater.hull.cellCount; i++) {
    const cell = floater.hull.cells[i];
    const centerX = cell.centerX;
    const centerY = cell.centerY;
    const centerZ = cell.centerZ;
    const sizeX = cell.sizeX;
    const sizeY = cell.sizeY;
    const sizeZ = cell.sizeZ;
    const own = sizeX * sizeY * sizeZ;
    volume += own;
    momentX += centerX * own;
    momentY += centerY * own;
    momentZ += centerZ * own;
    const factor1 = 1 / 12;
    squaresX += (centerX * centerX + sizeX * sizeX * factor1) * own;
    squaresY += (centerY * centerY + sizeY * sizeY * factor1) * own;
    squaresZ += (centerZ * centerZ + sizeZ * sizeZ * factor1) * own;
  }
  const perVolume = volume > 0 ? 1 / volume : 0;
  const middleX = momentX * perVolume;
  const middleY = momentY * perVolume;
  const middleZ = momentZ * perVolume;
  const spreadX = (squaresX * perVolume - middleX * middleX) * 3;
  const spreadY = (squaresY * perVolume - middleY * middleY) * 3;
  const spreadZ = (squaresZ * perVolume - middleZ * middleZ) * 3;
  floater.volume = volume;
  floater.side = Math.pow(volume, 1 / 3);
  floater.middleX = middleX;
  floater.middleY = middleY;
  floater.middleZ = middleZ;
  floater.halfSizeX = Math.sqrt(Math.abs(spreadX));
  floater.halfSizeY = Math.sqrt(Math.abs(spreadY));
  floater.halfSizeZ = Math.sqrt(Math.abs(spreadZ));
}

/**
 * In the world, and where the body will be after `lead` seconds. It lies along whichever of the body's z and x is
 * nearer to level.
 * @param {Floater} floater
 * @param {number} lead
 * @returns {void}
 */
export function findFootprint(floater, lead) {
  const axes = floater.body.axes;
  const xX = axes.xX * floater.halfSizeX;
  const xY = axes.xY * floater.halfSizeX;
  const xZ = axes.xZ * floater.halfSizeX;
  const yX = axes.yX * floater.halfSizeY;
  const yY = axes.yY * floater.halfSizeY;
  const yZ = axes.yZ * floater.halfSizeY;
  const zX = axes.zX * floater.halfSizeZ;
  const zY = axes.zY * floater.halfSizeZ;
  const zZ = axes.zZ * floater.halfSizeZ;
  const isAlongZ = Math.abs(axes.zY) < 0.7 || Math.abs(axes.zY) < Math.abs(axes.xY);
  const levelX = isAlongZ ? axes.zX : axes.xX;
  const levelZ = isAlongZ ? axes.zZ : axes.xZ;
  const perLength = 1 / Math.sqrt(levelX * levelX + levelZ * levelZ);
  const alongX = levelX * perLength;
  const alongZ = levelZ * perLength;
  const acrossX = alongZ;
  const acrossZ = -alongX;
  const spreadAlongX = xX * alongX + xZ * alongZ;
  const spreadAlongY = yX * alongX + yZ * alongZ;
  const spreadAlongZ = zX * alongX + zZ * alongZ;
  const spreadAcrossX = xX * acrossX + xZ * acrossZ;
  const spreadAcrossY = yX * acrossX + yZ * acrossZ;
  const spreadAcrossZ = zX * acrossX + zZ * acrossZ;
  const footprint = floater.footprint;
  footprint.centerX =
    floater.originX +
    (axes.xX * floater.middleX + axes.yX * floater.middleY + axes.zX * floater.middleZ) +
    floater.body.velocityX * lead;
  footprint.centerY =
    floater.originY +
    (axes.xY * floater.middleX + axes.yY * floater.middleY + axes.zY * floater.middleZ) +
    floater.body.velocityY * lead;
  footprint.centerZ =
    floater.originZ +
    (axes.xZ * floater.middleX + axes.yZ * floater.middleY + axes.zZ * floater.middleZ) +
    floater.body.velocityZ * lead;
  footprint.alongX = alongX;
  footprint.alongZ = alongZ;
  footprint.halfAlong = Math.sqrt(
    spreadAlongX * spreadAlongX + spreadAlongY * spreadAlongY + spreadAlongZ * spreadAlongZ,
  );
  footprint.halfAcross = Math.sqrt(
    spreadAcrossX * spreadAcrossX + spreadAcrossY * spreadAcrossY + spreadAcrossZ * spreadAcrossZ,
  );
  footprint.halfHeight = Math.sqrt(xY * xY + yY * yY + zY * zY);
}

/**
 * `placed` puts the preset upright in the world, and may mirror it. `bed` is the world's height of the ground under
 * the footprint, or minus infinity. `pace` is the seconds of the water's clock in one of the body's.
 * @param {Floater} floater
 * @param {import('./wave-table.js').Water} water
 * @param {import('./vec.js').Pose} placed
 * @param {number} bed
 * @param {number} time
 * @param {number} pace
 * @returns {void}
 */
export function feelPlacedWater(floater, water, placed, bed, time, pace) {
  const tolerance = 0.03;
  const eastX = placed.axes.xX;
  const eastZ = placed.axes.xZ;
  const southX = placed.axes.zX;
  const southZ = placed.axes.zZ;
  const centerX = floater.footprint.centerX;
  const centerY = floater.footprint.centerY;
  const centerZ = floater.footprint.centerZ;
  const originX = placed.originX;
  const originY = placed.originY;
  const originZ = placed.originZ;
  const armX = centerX - originX;
  const armY = centerY - originY;
  const armZ = centerZ - originZ;
  const local = new Footprint().assign(floater.footprint);
  local.centerX = eastX * armX + eastZ * armZ;
  local.centerY = armY;
  local.centerZ = southX * armX + southZ * armZ;
  const next1 = southX * local.alongX + southZ * local.alongZ;
  local.alongX = eastX * local.alongX + eastZ * local.alongZ;
  local.alongZ = next1;
  local.draught = 2 * local.halfHeight * Math.min(floater.hull.density / waterDensity, 1);
  const felt = floater.felt;
  feelWater(felt, water, local, bed - originY, time, tolerance);

  const currentX = felt.velocityX + felt.driftX;
  const currentZ = felt.velocityZ + felt.driftZ;
  const factor1 = pace * pace;
  const accelerationX = felt.accelerationX * factor1;
  const accelerationY = felt.accelerationY * factor1;
  const accelerationZ = felt.accelerationZ * factor1;
  const plane = floater.plane;
  plane.pointX = centerX;
  plane.pointY = originY + felt.height;
  plane.pointZ = centerZ;
  plane.slopeX = eastX * felt.slopeX + southX * felt.slopeZ;
  plane.slopeZ = eastZ * felt.slopeX + southZ * felt.slopeZ;
  plane.rising = (felt.velocityY - (felt.slopeX * felt.velocityX + felt.slopeZ * felt.velocityZ)) * pace;
  plane.currentX = (eastX * currentX + southX * currentZ) * pace;
  plane.currentY = felt.velocityY * pace;
  plane.currentZ = (eastZ * currentX + southZ * currentZ) * pace;
  plane.accelerationX = eastX * accelerationX + southX * accelerationZ;
  plane.accelerationY = accelerationY;
  plane.accelerationZ = eastZ * accelerationX + southZ * accelerationZ;
}

/** The part of a hull that is under the water's plane, in the body's axes. */
export class WetPart {
  volume = 0;
  centerX = 0;
  centerY = 0;
  centerZ = 0;
  /** The mean squares of the distances from that centre. */
  spreadX = 0;
  spreadY = 0;
  spreadZ = 0;

  /** @type {(other: WetPart) => this} */
  assign(other) {
    this.volume = other.volume;
    this.centerX = other.centerX;
    this.centerY = other.centerY;
    this.centerZ = other.centerZ;
    this.spreadX = other.spreadX;
    this.spreadY = other.spreadY;
    this.spreadZ = other.spreadZ;
    return this;
  }
}

/**
 * `depth` is that of the hull's origin, and `deeper` its gradient. Across a cell, the wet share rises linearly over
 * a thickness with the variance of the cell's own depths.
 * @param {Hull} hull
 * @param {number} depth
 * @param {number} deeperX
 * @param {number} deeperY
 * @param {number} deeperZ
 * @returns {WetPart}
 */
export function wetPartOf(hull, depth, deeperX, deeperY, deeperZ) {
  let wet = 0;
  let momentX = 0;
  let momentY = 0;
  let momentZ = 0;
  let squaresX = 0;
  let squaresY = 0;
  let squaresZ = 0;
  // neighbours often share it, and the next four follow from it
  let sizeX = 0;
  let sizeY = 0;
  let sizeZ = 0;
  let volume = 0;
  let thickness = 1;
  let evenMomentX = 0;
  let evenMomentY = 0;
  let evenMomentZ = 0;
  let steepMomentX = 0;
  let steepMomentY = 0;
  let steepMomentZ = 0;
  const cells = hull.cells;
  for (let i = 0; i < hull.cellCount; i++) {
    const cell = cells[i];
    const aX1 = cell.sizeX - sizeX;
    const aY1 = cell.sizeY - sizeY;
    const aZ1 = cell.sizeZ - sizeZ;
    if (Math.sqrt(aX1 * aX1 + aY1 * aY1 + aZ1 * aZ1) > 0) {
      sizeX = cell.sizeX;
      sizeY = cell.sizeY;
      sizeZ = cell.sizeZ;
      volume = sizeX * sizeY * sizeZ;
      const dropX = deeperX * sizeX;
      const dropY = deeperY * sizeY;
      const dropZ = deeperZ * sizeZ;
      thickness = Math.sqrt(dropX * dropX + dropY * dropY + dropZ * dropZ);
      const factor1 = volume / thickness;
      const leverX = dropX * sizeX * factor1;
      const leverY = dropY * sizeY * factor1;
      const leverZ = dropZ * sizeZ * factor1;
      const factor2 = 0.5 / (thickness * thickness);
      steepMomentX = leverX * (dropX * dropX) * factor2;
      steepMomentY = leverY * (dropY * dropY) * factor2;
      steepMomentZ = leverZ * (dropZ * dropZ) * factor2;
      const factor3 = 1 / 12;
      const factor4 = 1 / 6;
      evenMomentX = leverX * factor3 - steepMomentX * factor4;
      evenMomentY = leverY * factor3 - steepMomentY * factor4;
      evenMomentZ = leverZ * factor3 - steepMomentZ * factor4;
    }
    const centerX = cell.centerX;
    const centerY = cell.centerY;
    const centerZ = cell.centerZ;
    let under = 0.5 + (depth + (deeperX * centerX + deeperY * centerY + deeperZ * centerZ)) / thickness;
    if (!(under > 0)) {
      continue;
    }
    // A cell's wet side is heavier: by u (1 - u) / 2 across the surface, and by 1 / 12 along it.
    if (under < 1) {
      const factor5 = under * (1 - under);
      momentX += evenMomentX + steepMomentX * factor5;
      momentY += evenMomentY + steepMomentY * factor5;
      momentZ += evenMomentZ + steepMomentZ * factor5;
    } else {
      under = 1;
    }
    const factor6 = volume * under;
    const ownX = centerX * factor6;
    const ownY = centerY * factor6;
    const ownZ = centerZ * factor6;
    wet += volume * under;
    momentX += ownX;
    momentY += ownY;
    momentZ += ownZ;
    squaresX += ownX * centerX;
    squaresY += ownY * centerY;
    squaresZ += ownZ * centerZ;
  }
  const part = new WetPart();
  if (wet > 0) {
    const perWet = 1 / wet;
    const middleX = momentX * perWet;
    const middleY = momentY * perWet;
    const middleZ = momentZ * perWet;
    const spreadX = squaresX * perWet - middleX * middleX;
    const spreadY = squaresY * perWet - middleY * middleY;
    const spreadZ = squaresZ * perWet - middleZ * middleZ;
    part.volume = wet;
    part.centerX = middleX;
    part.centerY = middleY;
    part.centerZ = middleZ;
    part.spreadX = Math.max(spreadX, 0);
    part.spreadY = Math.max(spreadY, 0);
    part.spreadZ = Math.max(spreadZ, 0);
  }
  return part;
}

/**
 * Adds the drag on the wet part, whose centre is at `arm` from the centre of mass. `flow` is the water's velocity
 * against it. No drag may stop the body in less than two steps of `seconds`.
 * @param {Floater} floater
 * @param {WetPart} wet
 * @param {number} armX
 * @param {number} armY
 * @param {number} armZ
 * @param {number} flowX
 * @param {number} flowY
 * @param {number} flowZ
 * @param {number} seconds
 * @returns {void}
 */
export function dragHull(floater, wet, armX, armY, armZ, flowX, flowY, flowZ, seconds) {
  const hull = floater.hull;
  const axes = floater.body.axes;
  const spreadX = wet.spreadX;
  const spreadY = wet.spreadY;
  const spreadZ = wet.spreadZ;
  const spinX = axes.xX * floater.body.spinX + axes.xY * floater.body.spinY + axes.xZ * floater.body.spinZ;
  const spinY = axes.yX * floater.body.spinX + axes.yY * floater.body.spinY + axes.yZ * floater.body.spinZ;
  const spinZ = axes.zX * floater.body.spinX + axes.zY * floater.body.spinY + axes.zZ * floater.body.spinZ;
  const leverageX = spreadY + spreadZ;
  const leverageY = spreadX + spreadZ;
  const leverageZ = spreadX + spreadY;
  const speed = Math.sqrt(
    flowX * flowX +
      flowY * flowY +
      flowZ * flowZ +
      (spinX * spinX * leverageX + spinY * spinY * leverageY + spinZ * spinZ * leverageZ),
  );

  // Heaving makes waves, and so loses energy much faster than sliding does.
  const side = floater.side;
  const slow =
    waterDensity *
    hull.drag *
    Math.sqrt(
      Math.sqrt(
        floater.gravityX * floater.gravityX + floater.gravityY * floater.gravityY + floater.gravityZ * floater.gravityZ,
      ) / side,
    );
  const quick = (waterDensity * hull.drag * 0.5 * speed) / side;
  const most = (0.5 * hull.density) / seconds;
  const across = Math.min(hull.dragAcross * (0.25 * slow + quick), most) * wet.volume;
  const upward = Math.min(0.8 * slow + quick, most) * wet.volume;
  const along = Math.min(hull.dragAlong * (0.25 * slow + quick), most) * wet.volume;
  const yaw = Math.atan2(axes.zX, axes.zZ);
  const aheadX = Math.sin(yaw);
  const aheadZ = Math.cos(yaw);
  const extraAhead = (along - across) * (aheadX * flowX + aheadZ * flowZ);
  const forceX = flowX * across + aheadX * extraAhead;
  const forceY = flowY * upward;
  const forceZ = flowZ * across + aheadZ * extraAhead;

  // The same resistances, along the body's own axes, brake its spin.
  const upnessX = axes.xY;
  const upnessY = axes.yY;
  const upnessZ = axes.zY;
  const forwardX = aheadX;
  const forwardY = 0;
  const forwardZ = aheadZ;
  const aheadnessX = axes.xX * forwardX + axes.xY * forwardY + axes.xZ * forwardZ;
  const aheadnessY = axes.yX * forwardX + axes.yY * forwardY + axes.yZ * forwardZ;
  const aheadnessZ = axes.zX * forwardX + axes.zY * forwardY + axes.zZ * forwardZ;
  const factor1 = upward - across;
  const factor2 = along - across;
  const resistanceX = across + upnessX * upnessX * factor1 + aheadnessX * aheadnessX * factor2;
  const resistanceY = across + upnessY * upnessY * factor1 + aheadnessY * aheadnessY * factor2;
  const resistanceZ = across + upnessZ * upnessZ * factor1 + aheadnessZ * aheadnessZ * factor2;
  const brakingX = spinX * (resistanceY * spreadZ + resistanceZ * spreadY);
  const brakingY = spinY * (resistanceX * spreadZ + resistanceZ * spreadX);
  const brakingZ = spinZ * (resistanceX * spreadY + resistanceY * spreadX);
  floater.forceX += forceX;
  floater.forceY += forceY;
  floater.forceZ += forceZ;
  floater.torqueX += armY * forceZ - armZ * forceY - (axes.xX * brakingX + axes.yX * brakingY + axes.zX * brakingZ);
  floater.torqueY += armZ * forceX - armX * forceZ - (axes.xY * brakingX + axes.yY * brakingY + axes.zY * brakingZ);
  floater.torqueZ += armX * forceY - armY * forceX - (axes.xZ * brakingX + axes.yZ * brakingY + axes.zZ * brakingZ);
}

/**
 * Sets the force, without gravity, for a step of `seconds` that starts `since` after the time of feelPlacedWater.
 * That may be a little in the future.
 * @param {Floater} floater
 * @param {number} since
 * @param {number} seconds
 * @returns {void}
 */
export function pushHull(floater, since, seconds) {
  const plane = floater.plane;
  const body = floater.body;
  const axes = body.axes;
  const accelerationX = plane.accelerationX;
  const accelerationY = plane.accelerationY;
  const accelerationZ = plane.accelerationZ;
  const deeperX = plane.slopeX;
  const deeperY = -1;
  const deeperZ = plane.slopeZ;
  const risen = since * (plane.rising + 0.5 * since * accelerationY);
  const depth = floater.isDry
    ? -endless
    : risen +
      (deeperX * (floater.originX - plane.pointX) +
        deeperY * (floater.originY - plane.pointY) +
        deeperZ * (floater.originZ - plane.pointZ));
  const wet = wetPartOf(
    floater.hull,
    depth,
    axes.xX * deeperX + axes.xY * deeperY + axes.xZ * deeperZ,
    axes.yX * deeperX + axes.yY * deeperY + axes.yZ * deeperZ,
    axes.zX * deeperX + axes.zY * deeperY + axes.zZ * deeperZ,
  );
  floater.submerged = wet.volume > 0 ? wet.volume / floater.volume : 0;
  floater.forceX = 0;
  floater.forceY = 0;
  floater.forceZ = 0;
  floater.torqueX = 0;
  floater.torqueY = 0;
  floater.torqueZ = 0;
  if (wet.volume === 0) {
    return;
  }

  // Archimedes's force, in the frame of the water, which the waves accelerate.
  const liftX = accelerationX - floater.gravityX;
  let liftY = accelerationY - floater.gravityY;
  const liftZ = accelerationZ - floater.gravityZ;
  liftY = Math.max(liftY, -0.2 * floater.gravityY);
  const displaced = waterDensity * wet.volume;
  const armX =
    floater.originX - body.positionX + (axes.xX * wet.centerX + axes.yX * wet.centerY + axes.zX * wet.centerZ);
  const armY =
    floater.originY - body.positionY + (axes.xY * wet.centerX + axes.yY * wet.centerY + axes.zY * wet.centerZ);
  const armZ =
    floater.originZ - body.positionZ + (axes.xZ * wet.centerX + axes.yZ * wet.centerY + axes.zZ * wet.centerZ);
  floater.forceX = liftX * displaced;
  floater.forceY = liftY * displaced;
  floater.forceZ = liftZ * displaced;
  floater.torqueX = armY * floater.forceZ - armZ * floater.forceY;
  floater.torqueY = armZ * floater.forceX - armX * floater.forceZ;
  floater.torqueZ = armX * floater.forceY - armY * floater.forceX;
  const flowX = plane.currentX + accelerationX * since - body.velocityX - (body.spinY * armZ - body.spinZ * armY);
  const flowY = plane.currentY + accelerationY * since - body.velocityY - (body.spinZ * armX - body.spinX * armZ);
  const flowZ = plane.currentZ + accelerationZ * since - body.velocityZ - (body.spinX * armY - body.spinY * armX);
  dragHull(floater, wet, armX, armY, armZ, flowX, flowY, flowZ, seconds);
}

/**
 * Half of the displaced water moves with a body, which keeps a light one from shooting out like a bullet. An engine
 * knows only the body's `mass`, so the force is scaled to give the same motion.
 * @param {Floater} floater
 * @param {number} mass
 * @returns {void}
 */
export function addWaterMass(floater, mass) {
  if (floater.submerged === 0) {
    return;
  }
  const own = floater.hull.density * floater.volume;
  const added = 0.5 * waterDensity * floater.volume * floater.submerged;
  const scale = mass / (own + added);
  const wholeX = floater.forceX + floater.gravityX * own + floater.plane.accelerationX * added;
  const wholeY = floater.forceY + floater.gravityY * own + floater.plane.accelerationY * added;
  const wholeZ = floater.forceZ + floater.gravityZ * own + floater.plane.accelerationZ * added;
  floater.forceX = wholeX * scale - floater.gravityX * mass;
  floater.forceY = wholeY * scale - floater.gravityY * mass;
  floater.forceZ = wholeZ * scale - floater.gravityZ * mass;
  floater.torqueX = floater.torqueX * scale;
  floater.torqueY = floater.torqueY * scale;
  floater.torqueZ = floater.torqueZ * scale;
}
