export const pi: 3.141592653589793;
/** A position on the horizontal plane. */
export class Vec2 {
    x: number;
    z: number;
}
export class Vec3 {
    x: number;
    y: number;
    z: number;
}
/** A rotation, as the body's axes in the world. */
export class Axes {
    xX: number;
    xY: number;
    xZ: number;
    yX: number;
    yY: number;
    yZ: number;
    zX: number;
    zY: number;
    zZ: number;
}
/** Where a thing is in the world. */
export class Pose {
    originX: number;
    originY: number;
    originZ: number;
    axes: Axes;
}
export const endless: number;
export const earthGravity: 9.81;
