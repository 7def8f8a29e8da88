// Generated from Undine's core/runtime/undine/portable/vec.hpp. Do not edit.
// Vectors. Generated code keeps their components in separate numbers, and expands these functions in place.

export const pi = 3.141592653589793;

/** A position on the horizontal plane. */
export class Vec2 {
  x = 0;
  z = 0;
}

export class Vec3 {
  x = 0;
  y = 0;
  z = 0;
}

/** A rotation, as the body's axes in the world. */
export class Axes {
  xX = 1;
  xY = 0;
  xZ = 0;
  yX = 0;
  yY = 1;
  yZ = 0;
  zX = 0;
  zY = 0;
  zZ = 1;
}

/** Where a thing is in the world. */
export class Pose {
  originX = 0;
  originY = 0;
  originZ = 0;
  axes = new Axes();
}

export const endless = Infinity;
export const earthGravity = 9.81;
