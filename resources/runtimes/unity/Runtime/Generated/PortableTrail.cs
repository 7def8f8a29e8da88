// Generated from Undine's core/runtime/undine/portable/trail.hpp. Do not edit.
// Turns a body's motion into the pieces of its wake, and into splashes.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The wake of one body.
    sealed class WakeTrail
    {
        // Of the hull at the waterline.
        public double Length = 6.0;
        public double Beam = 2.0;
        public double Strength = 1.0;
        // From the oldest. The last one is the body as it is now.
        public WakePiece[] Pieces = Array.ConvertAll(new int[19],
            _ => WakePiece.Create());
        public int Count = 0;
        public double MiddleX = 0.0;
        public double MiddleZ = 0.0;
        // Through the water.
        public double EasedVelocityX = 0.0;
        public double EasedVelocityZ = 0.0;
        public double EasedCurrentX = 0.0;
        public double EasedCurrentZ = 0.0;
        public double EasedWetness = 0.0;
    }

    static partial class Portable
    {
        // Seconds between pieces.
        public const double WakeSpacing = WakeSeconds / (Layout.Wake.Pieces - 2);

        public static bool IsSoundHull(double length, double beam, double strength)
        {
            return IsLength(length, Layout.Limit.Hull) && IsLength(beam, Layout.Limit.Hull) &&
                IsWithin(strength, Layout.Limit.Factor);
        }

        public static void DescribeBody(ref WakePiece piece, WakeTrail trail, double time)
        {
            double speed = Math.Max(
                Math.Sqrt(trail.EasedVelocityX * trail.EasedVelocityX + trail.EasedVelocityZ * trail.EasedVelocityZ),
                0.01);
            // twice the height to which the bow could lift the water
            double head = speed * speed / EarthGravity;
            double share =
                trail.EasedWetness < 0.01 ? 0.0 : trail.EasedWetness * trail.Strength * Smoothly(0.5, 1.0, speed);
            piece.HeadingX = trail.EasedVelocityX / speed;
            piece.HeadingZ = trail.EasedVelocityZ / speed;
            double factor1 = trail.Length / 2.0;
            piece.BowX = trail.MiddleX + piece.HeadingX * factor1;
            piece.BowZ = trail.MiddleZ + piece.HeadingZ * factor1;
            piece.DriftX = trail.EasedCurrentX;
            piece.DriftZ = trail.EasedCurrentZ;
            piece.Speed = speed;
            piece.Time = time;
            piece.Before = 0.5;
            piece.After = 1.0;
            piece.Amplitude = share * 0.45 * head * trail.Beam / (trail.Beam + 1.2 * head);
            piece.Beam = trail.Beam;
            piece.Length = trail.Length;
            piece.Foam = Math.Min(share, 1.0) * Smoothly(0.0, 4.0, speed);
        }

        public static void DropOldPieces(WakeTrail trail, double time)
        {
            while (
                time - trail.Pieces[0].Time - trail.Pieces[0].After > WakeSeconds || trail.Count > Layout.Wake.Pieces)
            {
                for (int i = 1; i < trail.Count; i++)
                {
                    WakePiece swapped = trail.Pieces[i - 1];
                    trail.Pieces[i - 1] = trail.Pieces[i];
                    trail.Pieces[i] = swapped;
                }
                trail.Count -= 1;
            }
        }

        public static bool IsSoundVelocity(double velocityX, double velocityZ)
        {
            return IsWithin(velocityX, Layout.Limit.Speed) && IsWithin(velocityZ, Layout.Limit.Speed);
        }

        // Call it at each step. `velocity` is over the ground, and `current` is the water's own. `wetness` is 0 for a
        // body that is out of the water or drifts with it, and otherwise 1. A jump in place or time starts a new wake.
        // False, with nothing changed, if a number is beyond the limits.
        public static bool FollowTrail(WakeTrail trail, double middleX, double middleZ, double velocityX,
            double velocityZ, double currentX, double currentZ, double time, double wetness)
        {
            bool hasSoundSpeed = IsSoundVelocity(velocityX, velocityZ) && IsSoundVelocity(currentX, currentZ);
            bool hasSoundMotion =
                hasSoundSpeed && IsPlace(middleX, middleZ) && IsTime(time) && IsWithin(wetness, Layout.Limit.Factor);
            if (!hasSoundMotion || !IsSoundHull(trail.Length, trail.Beam, trail.Strength))
            {
                return false;
            }
            double step = trail.Count == 0 ? -1.0 : time - trail.Pieces[trail.Count - 1].Time;
            double leapX = middleX - trail.MiddleX;
            double leapZ = middleZ - trail.MiddleZ;
            if (step < 0.0 || Math.Sqrt(leapX * leapX + leapZ * leapZ) > trail.Length + 100.0 * step)
            {
                trail.Count = 0;
            }
            // Or every jolt of the hull would shake all its newest waves.
            double share = trail.Count == 0 ? 1.0 : 1.0 - Math.Exp(-step / 0.25);
            trail.EasedVelocityX += (velocityX - currentX - trail.EasedVelocityX) * share;
            trail.EasedVelocityZ += (velocityZ - currentZ - trail.EasedVelocityZ) * share;
            trail.EasedCurrentX += (currentX - trail.EasedCurrentX) * share;
            trail.EasedCurrentZ += (currentZ - trail.EasedCurrentZ) * share;
            trail.EasedWetness += (wetness - trail.EasedWetness) * share;
            trail.MiddleX = middleX;
            trail.MiddleZ = middleZ;

            if (trail.Count > 1 && trail.Pieces[trail.Count - 1].Before < WakeSpacing)
            {
                trail.Count -= 1;
            }
            ref WakePiece piece = ref trail.Pieces[trail.Count];
            DescribeBody(ref piece, trail, time);
            if (trail.Count > 0)
            {
                ref WakePiece previous = ref trail.Pieces[trail.Count - 1];
                piece.Before = Math.Max(time - previous.Time, 0.001);
                previous.After = piece.Before;
            }
            trail.Count += 1;
            DropOldPieces(trail, time);
            return true;
        }

        // A wake outlives its body, until this.
        public static bool IsTrailOver(WakeTrail trail, double time)
        {
            return trail.Count == 0 || Math.Abs(time - trail.Pieces[trail.Count - 1].Time) > WakeSeconds + 1.0;
        }

        // Adds a piece to a list that is sorted from the newest, and returns the list's length. Past
        // layout::wake::mostPieces the oldest is left out.
        public static int InsertByAge(WakePiece[] pieces, int count, in WakePiece piece)
        {
            bool isFull = count == Layout.Wake.MostPieces;
            if (isFull && piece.Time <= pieces[count - 1].Time)
            {
                return count;
            }
            int at = isFull ? count - 1 : count;
            pieces[at] = piece;
            while (at > 0 && pieces[at - 1].Time < piece.Time)
            {
                WakePiece swapped = pieces[at - 1];
                pieces[at - 1] = pieces[at];
                pieces[at] = swapped;
                at -= 1;
            }
            return isFull ? count : count + 1;
        }

        // The wetness for followTrail. `through` is the body's velocity against the water's.
        public static double WetnessOf(double throughX, double throughZ, double depth, double beam)
        {
            return Smoothly(0.5, 1.2, Math.Sqrt(throughX * throughX + throughZ * throughZ)) *
                Smoothly(beam, beam / 2.0, Math.Abs(depth));
        }

        // The speed at which a body has just fallen in, or 0. `rising` is against the water.
        public static double FallSpeedOf(double lastDepth, double depth, double rising, double beam)
        {
            double keel = -0.3 * beam;
            return lastDepth < keel && depth >= keel && rising < -1.5 ? -rising : 0.0;
        }

        public static double SplashAmplitudeOf(double fallSpeed, double beam)
        {
            return Math.Min(0.03 * fallSpeed, 0.2) * Math.Sqrt(beam);
        }

        public static double SplashWavelengthOf(double length, double beam) { return 1.2 * Math.Sqrt(length * beam); }
    }
}
