using System;

namespace Undine
{
    /// <summary>Three doubles, for the parts that need no engine.</summary>
    public struct UndineVector
    {
        public double X, Y, Z;

        public UndineVector(double x, double y, double z)
        {
            X = x;
            Y = y;
            Z = z;
        }

        public static UndineVector Up => new UndineVector(0, 1, 0);
        public double Length => Math.Sqrt(Dot(this));
        public UndineVector Unit => this * (1 / Length);
        internal bool IsWithinLimit => Generated.Portable.IsPlace(X, Z) && Math.Abs(Y) <= Layout.Limit.Distance;

        public static UndineVector operator +(UndineVector a, UndineVector b) => new UndineVector(a.X + b.X, a.Y + b.Y, a.Z + b.Z);
        public static UndineVector operator -(UndineVector a, UndineVector b) => new UndineVector(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
        public static UndineVector operator *(UndineVector a, double factor) => new UndineVector(a.X * factor, a.Y * factor, a.Z * factor);
        public static UndineVector Min(UndineVector a, UndineVector b) => new UndineVector(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));
        public static UndineVector Max(UndineVector a, UndineVector b) => new UndineVector(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

        public double Dot(UndineVector other) => X * other.X + Y * other.Y + Z * other.Z;
        public UndineVector Cross(UndineVector other) => new UndineVector(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
    }

    /// <summary>Where a thing is: its origin and its axes in the world. They are at right angles, and of length 1.</summary>
    public struct UndinePose
    {
        public UndineVector Origin, X, Y, Z;

        /// <summary>Upright, and turned by radians, as Unity turns about y.</summary>
        public static UndinePose Turned(UndineVector origin, double turn) => new UndinePose
        {
            Origin = origin,
            X = new UndineVector(Math.Cos(turn), 0, -Math.Sin(turn)),
            Y = UndineVector.Up,
            Z = new UndineVector(Math.Sin(turn), 0, Math.Cos(turn)),
        };

        public UndineVector WayInWorld(UndineVector way) => X * way.X + Y * way.Y + Z * way.Z;
        public UndineVector WayFromWorld(UndineVector way) => new UndineVector(X.Dot(way), Y.Dot(way), Z.Dot(way));
        public UndineVector InWorld(UndineVector place) => Origin + WayInWorld(place);
        public UndineVector FromWorld(UndineVector place) => WayFromWorld(place - Origin);
    }

    static class UndineMath
    {
        public static double Clamp(double value, double low, double high) => Math.Min(Math.Max(value, low), high);
        public static double Length(double x, double z) => Math.Sqrt(x * x + z * z);
    }
}
