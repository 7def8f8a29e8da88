/**
 * Fills the rest of `trim` from its share.
 * @param {BoatTrim} trim
 * @param {import('./hull.js').Hull} hull
 * @returns {void}
 */
export function trimBoat(trim: BoatTrim, hull: import("./hull.js").Hull): void;
/**
 * @param {BoatDrive} drive
 * @param {number} seconds
 * @returns {boolean}
 */
export function isSoundDrive(drive: BoatDrive, seconds: number): boolean;
/**
 * The propeller's wash keeps the rudder working at a low speed.
 * @param {number} speed
 * @param {number} throttle
 * @param {number} topSpeed
 * @returns {number}
 */
export function rudderFlowOf(speed: number, throttle: number, topSpeed: number): number;
/**
 * Call it after pushHull. With a number out of range, or out of the water, the boat is not driven.
 * @param {BoatDrive} drive
 * @param {import('./hull.js').Floater} floater
 * @param {number} seconds
 * @returns {void}
 */
export function driveBoat(drive: BoatDrive, floater: import("./hull.js").Floater, seconds: number): void;
export class BoatSettings {
    /** Through the water, in m/s. */
    topSpeed: number;
    /** From rest at full throttle, in m/s². */
    acceleration: number;
    /** At full helm, in lengths of its waterline. */
    turningRadius: number;
    /** How well it resists sliding sideways. */
    keel: number;
    /** How far speed lifts it out of the water. A displacement hull has 0. */
    planing: number;
}
/** How a hull floats at rest, in its own axes. */
export class BoatTrim {
    /** Of the hull's volume that is under water. */
    share: number;
    /** From the waterline down to the keel. */
    draught: number;
    /** Of the waterline. */
    middleX: number;
    middleY: number;
    middleZ: number;
    /** The one with which it floats level, and rights itself. */
    massCenterX: number;
    massCenterY: number;
    massCenterZ: number;
    /** Of the waterline. */
    length: number;
    beam: number;
}
/** Of the thrust ahead. */
export const reverseThrust: 0.45;
/** The share of its weight that a planing hull takes from its speed. */
export const planingLift: 0.4;
/** A boat's mask is its hull, scaled across and along by these, so that it ends inside the hull's thickness. */
export const maskScaleAcross: 0.9;
export const maskScaleAlong: 0.965;
/**
 * After trimBoat, each step takes driveBoat. The hull's own dragAlong should be 0, since the drive has its
 * resistance.
 */
export class BoatDrive {
    settings: BoatSettings;
    trim: BoatTrim;
    /** Its way along the body's z. Port is toward -x. */
    bow: number;
    /** From -1 astern to 1 ahead. */
    throttle: number;
    /** From -1 to starboard to 1 to port. */
    helm: number;
    /** The rudder's extra force, which makes up for the hull's resistance to turning. */
    authority: number;
    /** Ahead, through the water. */
    speed: number;
    /** From 0 to 1. */
    planed: number;
    /** In the world. */
    accelerationX: number;
    accelerationY: number;
    accelerationZ: number;
    /** The angular acceleration about the world's axes. */
    twistX: number;
    twistY: number;
    twistZ: number;
}
