/**
 * Between two points, the time is found from a constant acceleration. That is exact for a free fall.
 * @param {import('./bounds.js').WaterBounds} fall
 * @param {number} drop
 * @returns {SheetSection}
 */
export function sheetSectionAt(fall: import("./bounds.js").WaterBounds, drop: number): SheetSection;
/**
 * Above the fall's own level, which is at its foot.
 * @param {import('./bounds.js').WaterBounds} fall
 * @returns {number}
 */
export function lipHeight(fall: import("./bounds.js").WaterBounds): number;
/**
 * From the nearest point of a line across the sheet to a place.
 * @param {import('./bounds.js').WaterBounds} fall
 * @param {number} ahead
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {import('./vec.js').Vec2}
 */
export function fromSheetLine(fall: import("./bounds.js").WaterBounds, ahead: number, placeX: number, placeZ: number): import("./vec.js").Vec2;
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
export function addFallForce(floater: import("./hull.js").Floater, fall: import("./wave-table.js").Water, placed: import("./vec.js").Pose, mass: number, seconds: number): void;
/** The sheet at some depth below its lip. */
export class SheetSection {
    /** How far out from the lip it is. */
    ahead: number;
    /** Outward in x, and downward in z. */
    velocityX: number;
    velocityZ: number;
    assign(other: SheetSection): this;
}
