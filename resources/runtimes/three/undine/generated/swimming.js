// Generated from Undine's core/runtime/undine/portable/swimming.hpp. Do not edit.
// A character in the water: wading, swimming and diving. docs/characters.md in Undine states the law.
import { isDuration, isLength, isWithin } from './arguments.js';
import { smoothly } from './filters.js';
import { Floater, feelPlacedWater } from './hull.js';
import { LIMIT } from '../layout.js';
import { earthGravity, endless } from './vec.js';

export class SwimSettings {
  /** From the feet to the top of the head. */
  height = 1.8;
  /** The share of that height that is under water while it floats. */
  draught = 0.78;
  /** Its swimming speed, as a share of its speed on land. */
  pace = 0.45;
  /** Down or up, in m/s. */
  diveSpeed = 1.6;
  /** How fast it comes up by itself. At 0 it stays at its depth. */
  floatSpeed = 0.7;
  /** How far it goes with currents and waves. */
  carried = 1;
  /** The highest ledge above the water that it can climb. */
  climbHeight = 0.85;
}

/** What a character's controller knows in one step. */
export class SwimInput {
  feetX = 0;
  feetY = 0;
  feetZ = 0;
  /** What it would have on land, with gravity. */
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;
  /** From -1 to dive to 1 to come up, or to climb a wall. */
  vertical = 0;
  isOnFloor = false;
  isAtWall = false;
}

export class SwimState {
  velocityX = 0;
  velocityY = 0;
  velocityZ = 0;
  /** Of the feet. Negative above the surface. */
  depth = -endless;
  /** The speed at which it met the water in this step, or 0. */
  impact = 0;
  isInWater = false;
  isSwimming = false;
  isHeadUnder = false;
  isClimbing = false;
}

/** The mouth's height, as a share of the whole. */
export const mouthShare = 0.93;
/** In m/s. A gentler entry makes no splash. */
export const leastSplashSpeed = 1.5;
/** The width of a swimmer's splash, as a share of its height. */
export const splashWidthShare = 0.35;

/** Each step takes feelSwimmersWater, which may be left out for a few steps, and then swim. */
export class Swimming {
  settings = new SwimSettings();
  input = new SwimInput();
  state = new SwimState();
  /** It has no hull, and holds the water round the swimmer. */
  floater = new Floater();
  /** The velocity that a broken wave adds. */
  boreX = 0;
  boreZ = 0;
}

/**
 * @param {SwimSettings} settings
 * @param {SwimInput} input
 * @param {number} seconds
 * @returns {boolean}
 */
export function isSoundSwimStep(settings, input, seconds) {
  const speeds =
    Math.abs(settings.diveSpeed) +
    Math.abs(settings.floatSpeed) +
    Math.sqrt(
      input.velocityX * input.velocityX + input.velocityY * input.velocityY + input.velocityZ * input.velocityZ,
    );
  const shares = Math.abs(settings.pace) + Math.abs(settings.carried) + Math.abs(input.vertical);
  const hasSize = isLength(settings.height, LIMIT.hull) && isLength(settings.draught, 1);
  const isPlaced =
    isWithin(
      Math.sqrt(input.feetX * input.feetX + input.feetY * input.feetY + input.feetZ * input.feetZ),
      LIMIT.distance,
    ) && isWithin(settings.climbHeight, LIMIT.hull);
  const isMoving = isWithin(speeds, LIMIT.speed) && isWithin(shares, LIMIT.factor);
  return hasSize && isPlaced && isMoving && seconds > 0 && isDuration(seconds);
}

/**
 * Finds the water as it will be `lead` seconds after `time`. The other arguments are those of feelPlacedWater.
 * @param {Swimming} swimming
 * @param {import('./wave-table.js').Water} water
 * @param {import('./vec.js').Pose} placed
 * @param {number} bed
 * @param {number} time
 * @param {number} pace
 * @param {number} lead
 * @returns {void}
 */
export function feelSwimmersWater(swimming, water, placed, bed, time, pace, lead) {
  const height = swimming.settings.height;
  const floater = swimming.floater;
  // A swimmer holds its head out of waves that a log of its draught would not follow. So the footprint stands above
  // the head, and the waves fade only for a diver.
  floater.hull.density = 0;
  floater.footprint.centerX = swimming.input.feetX + swimming.state.velocityX * lead;
  floater.footprint.centerY = swimming.input.feetY + 1.7 * height;
  floater.footprint.centerZ = swimming.input.feetZ + swimming.state.velocityZ * lead;
  floater.footprint.halfAlong = 0.2 * height;
  floater.footprint.halfAcross = 0.2 * height;
  floater.footprint.halfHeight = 0.5 * height;
  feelPlacedWater(floater, water, placed, bed, time + lead * pace, pace);

  // Under a bore the water runs at its height times sqrt(g / depth), as in any long wave.
  const felt = floater.felt;
  const crest = Math.max(felt.height - water.seaLevel - felt.spectrum.setup, 0);
  const waterDepth = Math.max(floater.plane.pointY - bed, 0.1);
  const broken = smoothly(0.8, 0.97, felt.spectrum.nearness);
  const speed = broken * Math.min(crest, waterDepth) * Math.sqrt(earthGravity / Math.min(waterDepth, 1000));
  const factor1 = (speed * pace) / (Math.sqrt(felt.driftX * felt.driftX + felt.driftZ * felt.driftZ) + 1e-9);
  const wayX = felt.driftX * factor1;
  const wayZ = felt.driftZ * factor1;
  swimming.boreX = placed.axes.xX * wayX + placed.axes.zX * wayZ;
  swimming.boreZ = placed.axes.xZ * wayX + placed.axes.zZ * wayZ;
}

/**
 * The thresholds differ going in and coming out, so that a ripple does not make a state flicker.
 * @param {SwimState} state
 * @param {SwimSettings} settings
 * @param {SwimInput} input
 * @returns {void}
 */
export function findSwimState(state, settings, input) {
  const under = state.depth / settings.height;
  const leastToSwim = input.isOnFloor ? settings.draught - 0.03 : 0.4 * settings.draught;
  const isPushing =
    input.vertical > 0 &&
    input.isAtWall &&
    Math.sqrt(input.velocityX * input.velocityX + input.velocityZ * input.velocityZ) > 0.01;
  const canReach = state.isClimbing ? state.depth > -settings.climbHeight : under > 0.4 && under < 1.1;
  state.isInWater = under > (state.isInWater ? 0 : 0.03);
  state.isSwimming = under > (state.isSwimming ? leastToSwim : settings.draught);
  state.isHeadUnder = under > (state.isHeadUnder ? mouthShare - 0.03 : mouthShare);
  state.isClimbing = isPushing && canReach;
}

/**
 * `rising` is that of the surface over the swimmer, and `lifting` that of the water round it.
 * @param {Swimming} swimming
 * @param {number} rising
 * @param {number} lifting
 * @returns {number}
 */
export function wantedRiseOf(swimming, rising, lifting) {
  const settlingRate = 4;
  const settings = swimming.settings;
  const vertical = Math.min(Math.max(swimming.input.vertical, -1), 1);
  const tooDeep = swimming.state.depth - settings.draught * settings.height;
  const afloat = smoothly(0.5 * settings.height, 0.2 * settings.height, tooDeep);
  const carried = lifting + (rising - lifting) * afloat;
  if (vertical < 0) {
    return carried + vertical * settings.diveSpeed;
  }
  const fastest = Math.max(settings.floatSpeed, Math.max(vertical, afloat) * settings.diveSpeed);
  return carried + Math.min(settlingRate * tooDeep, fastest);
}

/**
 * `flow` is the water's velocity.
 * @param {Swimming} swimming
 * @param {number} flowX
 * @param {number} flowY
 * @param {number} flowZ
 * @param {number} rising
 * @param {number} seconds
 * @returns {void}
 */
export function swimAfloat(swimming, flowX, flowY, flowZ, rising, seconds) {
  const strokeRate = 4;
  const settings = swimming.settings;
  // The water's own acceleration comes first, or the swimmer would lag behind every wave.
  const pushedX = swimming.floater.plane.accelerationX * settings.carried;
  const pushedY = swimming.floater.plane.accelerationY;
  const pushedZ = swimming.floater.plane.accelerationZ * settings.carried;
  const velocityX = swimming.state.velocityX + pushedX * seconds;
  const velocityY = swimming.state.velocityY + pushedY * seconds;
  const velocityZ = swimming.state.velocityZ + pushedZ * seconds;
  const wantedX = swimming.input.velocityX * settings.pace + flowX * settings.carried;
  const wantedZ = swimming.input.velocityZ * settings.pace + flowZ * settings.carried;
  const factor1 = 1 - Math.exp(-strokeRate * seconds);
  const levelX = velocityX + (wantedX - velocityX) * factor1;
  const levelZ = velocityZ + (wantedZ - velocityZ) * factor1;

  // A fall is braked gently, so that it plunges.
  const lag = wantedRiseOf(swimming, rising, flowY) - velocityY;
  const rate = 12 - 8 * smoothly(1, 3, Math.abs(lag));
  swimming.state.velocityX = levelX;
  swimming.state.velocityY = velocityY + lag * (1 - Math.exp(-rate * seconds));
  swimming.state.velocityZ = levelZ;
}

/**
 * @param {Swimming} swimming
 * @param {number} flowX
 * @param {number} flowY
 * @param {number} flowZ
 * @param {number} seconds
 * @returns {void}
 */
export function wade(swimming, flowX, flowY, flowZ, seconds) {
  const settings = swimming.settings;
  const input = swimming.input;
  const wet = Math.min(Math.max(swimming.state.depth / (settings.draught * settings.height), 0), 1);
  const pushed = settings.carried * wet * wet * (input.isOnFloor ? 0.6 : 1);
  const factor1 = 1 + (settings.pace - 1) * wet;
  const levelX = input.velocityX * factor1 + flowX * pushed;
  const levelZ = input.velocityZ * factor1 + flowZ * pushed;
  swimming.state.velocityX = levelX;
  swimming.state.velocityY = input.velocityY * Math.exp(-2 * wet * seconds);
  swimming.state.velocityZ = levelZ;
}

/**
 * Sets the state for a step of `seconds` that starts `since` after the time of feelSwimmersWater. Out of the water
 * its velocity is the input's.
 * @param {Swimming} swimming
 * @param {number} since
 * @param {number} seconds
 * @returns {void}
 */
export function swim(swimming, since, seconds) {
  const plane = swimming.floater.plane;
  const input = swimming.input;
  const state = swimming.state;
  const risen = since * (plane.rising + 0.5 * since * plane.accelerationY);
  const surface =
    plane.pointY + risen + (plane.slopeX * (input.feetX - plane.pointX) + plane.slopeZ * (input.feetZ - plane.pointZ));
  const rising =
    plane.rising + since * plane.accelerationY + (plane.slopeX * state.velocityX + plane.slopeZ * state.velocityZ);
  const wasInWater = state.isInWater;
  if (!state.isSwimming) {
    state.velocityY = input.velocityY;
  }
  state.depth = swimming.floater.isDry ? -endless : surface - input.feetY;
  findSwimState(state, swimming.settings, input);
  state.impact = state.isInWater && !wasInWater ? Math.max(rising - input.velocityY, 0) : 0;

  const nearSurface = smoothly(2 * swimming.settings.height, swimming.settings.height, state.depth);
  const flowX = plane.currentX + plane.accelerationX * since + swimming.boreX * nearSurface;
  const flowY = plane.currentY + plane.accelerationY * since;
  const flowZ = plane.currentZ + plane.accelerationZ * since + swimming.boreZ * nearSurface;
  if (state.isClimbing) {
    state.velocityX = input.velocityX * swimming.settings.pace;
    state.velocityY = 1.4 * swimming.settings.height;
    state.velocityZ = input.velocityZ * swimming.settings.pace;
  } else {
    if (state.isSwimming) {
      swimAfloat(swimming, flowX, flowY, flowZ, rising, seconds);
    } else {
      if (state.isInWater) {
        wade(swimming, flowX, flowY, flowZ, seconds);
      } else {
        state.velocityX = input.velocityX;
        state.velocityY = input.velocityY;
        state.velocityZ = input.velocityZ;
      }
    }
  }
}
