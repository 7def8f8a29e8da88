/**
 * @param {number} mass
 * @param {number} volume
 * @returns {number}
 */
export function densityOfMass(mass: number, volume: number): number;
/**
 * Call it when the cells have changed.
 * @param {Floater} floater
 * @returns {void}
 */
export function measureHull(floater: Floater): void;
/**
 * In the world, and where the body will be after `lead` seconds. It lies along whichever of the body's z and x is
 * nearer to level.
 * @param {Floater} floater
 * @param {number} lead
 * @returns {void}
 */
export function findFootprint(floater: Floater, lead: number): void;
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
export function feelPlacedWater(floater: Floater, water: import("./wave-table.js").Water, placed: import("./vec.js").Pose, bed: number, time: number, pace: number): void;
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
export function wetPartOf(hull: Hull, depth: number, deeperX: number, deeperY: number, deeperZ: number): WetPart;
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
export function dragHull(floater: Floater, wet: WetPart, armX: number, armY: number, armZ: number, flowX: number, flowY: number, flowZ: number, seconds: number): void;
/**
 * Sets the force, without gravity, for a step of `seconds` that starts `since` after the time of feelPlacedWater.
 * That may be a little in the future.
 * @param {Floater} floater
 * @param {number} since
 * @param {number} seconds
 * @returns {void}
 */
export function pushHull(floater: Floater, since: number, seconds: number): void;
/**
 * Half of the displaced water moves with a body, which keeps a light one from shooting out like a bullet. An engine
 * knows only the body's `mass`, so the force is scaled to give the same motion.
 * @param {Floater} floater
 * @param {number} mass
 * @returns {void}
 */
export function addWaterMass(floater: Floater, mass: number): void;
/** kg/m³ */
export const waterDensity: 1000;
export const standardGravity: 9.81;
/** A box that is part of a hull, in the body's axes and about its centre of mass. */
export class HullCell {
    centerX: number;
    centerY: number;
    centerZ: number;
    sizeX: number;
    sizeY: number;
    sizeZ: number;
}
/** A view of a hull. It owns nothing. */
export class Hull {
    /** @type {HullCell[]} */
    cells: HullCell[];
    cellCount: number;
    /** Its mass over the volume of its cells. */
    density: number;
    /** Scales the water's resistance. */
    drag: number;
    /** Scales it again for motion along the body's z. A boat has about 0.05. */
    dragAlong: number;
    /** And along its x. A keel makes it 2 or more. */
    dragAcross: number;
}
export class Body {
    /** Of the centre of mass. */
    positionX: number;
    positionY: number;
    positionZ: number;
    axes: Axes;
    velocityX: number;
    velocityY: number;
    velocityZ: number;
    /** Radians per second, about the world's axes. */
    spinX: number;
    spinY: number;
    spinZ: number;
}
/** The engines' drag that is a Hull's 1. */
export const usualDrag: 3;
/** A body whose mass sets its draught floats as if it were at least this dense, in kg/m³, or it would skip about. */
export const leastDensity: 30;
/** The water round a body, in the world. */
export class WaterPlane {
    pointX: number;
    pointY: number;
    pointZ: number;
    slopeX: number;
    slopeZ: number;
    rising: number;
    currentX: number;
    currentY: number;
    currentZ: number;
    accelerationX: number;
    accelerationY: number;
    accelerationZ: number;
}
/**
 * A floating body. After measureHull, and with its density set, each step takes findFootprint, feelPlacedWater,
 * pushHull and addWaterMass. The first two may be left out for a few steps.
 */
export class Floater {
    /** Its cells are about `origin`. */
    hull: Hull;
    body: Body;
    originX: number;
    originY: number;
    originZ: number;
    gravityX: number;
    gravityY: number;
    gravityZ: number;
    isDry: boolean;
    volume: number;
    /** Of a cube of that volume. */
    side: number;
    /** Of the cells' volume. */
    middleX: number;
    middleY: number;
    middleZ: number;
    /** Of the box that is spread as they are. */
    halfSizeX: number;
    halfSizeY: number;
    halfSizeZ: number;
    footprint: Footprint;
    felt: FeltWater;
    plane: WaterPlane;
    forceX: number;
    forceY: number;
    forceZ: number;
    /** About the centre of mass. */
    torqueX: number;
    torqueY: number;
    torqueZ: number;
    /** The share of the hull's volume. */
    submerged: number;
}
/** The part of a hull that is under the water's plane, in the body's axes. */
export class WetPart {
    volume: number;
    centerX: number;
    centerY: number;
    centerZ: number;
    /** The mean squares of the distances from that centre. */
    spreadX: number;
    spreadY: number;
    spreadZ: number;
    assign(other: WetPart): this;
}
import { Axes } from './vec.js';
import { Footprint } from './felt-waves.js';
import { FeltWater } from './felt-water.js';
