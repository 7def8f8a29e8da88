// Generated from Undine's core/runtime/undine/portable/vec.hpp. Do not edit.
// Vectors. Generated code keeps their components in separate numbers, and expands these functions in place.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A position on the horizontal plane.
    struct Vec2
    {
        public double X;
        public double Z;
    }

    struct Vec3
    {
        public double X;
        public double Y;
        public double Z;
    }

    // A rotation, as the body's axes in the world.
    struct Axes
    {
        public double XX;
        public double XY;
        public double XZ;
        public double YX;
        public double YY;
        public double YZ;
        public double ZX;
        public double ZY;
        public double ZZ;

        public static Axes Create()
        {
            Axes made = new Axes();
            made.XX = 1.0;
            made.YY = 1.0;
            made.ZZ = 1.0;
            return made;
        }
    }

    // Where a thing is in the world.
    struct Pose
    {
        public double OriginX;
        public double OriginY;
        public double OriginZ;
        public Axes Axes;

        public static Pose Create()
        {
            Pose made = new Pose();
            made.Axes = Axes.Create();
            return made;
        }
    }

    static partial class Portable
    {
        public const double Pi = 3.141592653589793;
        public const double Endless = double.PositiveInfinity;
        public const double EarthGravity = 9.81;
    }
}
