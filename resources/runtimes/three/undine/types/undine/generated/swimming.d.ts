/**
 * @param {SwimSettings} settings
 * @param {SwimInput} input
 * @param {number} seconds
 * @returns {boolean}
 */
export function isSoundSwimStep(settings: SwimSettings, input: SwimInput, seconds: number): boolean;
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
export function feelSwimmersWater(swimming: Swimming, water: import("./wave-table.js").Water, placed: import("./vec.js").Pose, bed: number, time: number, pace: number, lead: number): void;
/**
 * The thresholds differ going in and coming out, so that a ripple does not make a state flicker.
 * @param {SwimState} state
 * @param {SwimSettings} settings
 * @param {SwimInput} input
 * @returns {void}
 */
export function findSwimState(state: SwimState, settings: SwimSettings, input: SwimInput): void;
/**
 * `rising` is that of the surface over the swimmer, and `lifting` that of the water round it.
 * @param {Swimming} swimming
 * @param {number} rising
 * @param {number} lifting
 * @returns {number}
 */
export function wantedRiseOf(swimming: Swimming, rising: number, lifting: number): number;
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
export function swimAfloat(swimming: Swimming, flowX: number, flowY: number, flowZ: number, rising: number, seconds: number): void;
/**
 * @param {Swimming} swimming
 * @param {number} flowX
 * @param {number} flowY
 * @param {number} flowZ
 * @param {number} seconds
 * @returns {void}
 */
export function wade(swimming: Swimming, flowX: number, flowY: number, flowZ: number, seconds: number): void;
/**
 * Sets the state for a step of `seconds` that starts `since` after the time of feelSwimmersWater. Out of the water
 * its velocity is the input's.
 * @param {Swimming} swimming
 * @param {number} since
 * @param {number} seconds
 * @returns {void}
 */
export function swim(swimming: Swimming, since: number, seconds: number): void;
export class SwimSettings {
    /** From the feet to the top of the head. */
    height: number;
    /** The share of that height that is under water while it floats. */
    draught: number;
    /** Its swimming speed, as a share of its speed on land. */
    pace: number;
    /** Down or up, in m/s. */
    diveSpeed: number;
    /** How fast it comes up by itself. At 0 it stays at its depth. */
    floatSpeed: number;
    /** How far it goes with currents and waves. */
    carried: number;
    /** The highest ledge above the water that it can climb. */
    climbHeight: number;
}
/** What a character's controller knows in one step. */
export class SwimInput {
    feetX: number;
    feetY: number;
    feetZ: number;
    /** What it would have on land, with gravity. */
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    /** From -1 to dive to 1 to come up, or to climb a wall. */
    vertical: number;
    isOnFloor: boolean;
    isAtWall: boolean;
}
export class SwimState {
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    /** Of the feet. Negative above the surface. */
    depth: number;
    /** The speed at which it met the water in this step, or 0. */
    impact: number;
    isInWater: boolean;
    isSwimming: boolean;
    isHeadUnder: boolean;
    isClimbing: boolean;
}
/** The mouth's height, as a share of the whole. */
export const mouthShare: 0.93;
/** In m/s. A gentler entry makes no splash. */
export const leastSplashSpeed: 1.5;
/** The width of a swimmer's splash, as a share of its height. */
export const splashWidthShare: 0.35;
/** Each step takes feelSwimmersWater, which may be left out for a few steps, and then swim. */
export class Swimming {
    settings: SwimSettings;
    input: SwimInput;
    state: SwimState;
    /** It has no hull, and holds the water round the swimmer. */
    floater: Floater;
    /** The velocity that a broken wave adds. */
    boreX: number;
    boreZ: number;
}
import { Floater } from './hull.js';
