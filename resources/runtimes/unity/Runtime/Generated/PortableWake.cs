// Generated from Undine's core/runtime/undine/portable/wake.hpp. Do not edit.
// The waves of wakes. shaders/surface/wake.glsl is the same for the GPU.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The waves that a body made about one time, taken as those of a body that always moved as it did then. A
    // piece fades in over the time before it and out over the time after, as its neighbours do the reverse.
    struct WakePiece
    {
        public double BowX;
        public double BowZ;
        public double HeadingX;
        public double HeadingZ;
        public double Speed;
        public double Time;
        public double Before;
        public double After;
        public double Amplitude;
        public double Beam;
        public double Length;
        public double Foam;
        // The current that carries it. Its heading and speed are those through the water.
        public double DriftX;
        public double DriftZ;

        public static WakePiece Create()
        {
            WakePiece made = new WakePiece();
            made.HeadingX = 1.0;
            made.Speed = 1.0;
            made.Before = 1.0;
            made.After = 1.0;
            made.Beam = 1.0;
            made.Length = 1.0;
            return made;
        }
    }

    // What wakes add to the surface.
    struct WakeRise
    {
        public double Height;
        public double SlopeX;
        public double SlopeZ;
        public double Rate;
    }

    static partial class Portable
    {
        public const double WakeSeconds = Layout.Wake.Seconds;
        // tan 19.47°
        public const double KelvinWedge = 0.35355339;
        // A hull makes few waves whose wavenumber times its beam times this is over 1.
        public const double WakeBeamCutoff = 0.22;

        // How much of the waves that were made `made` seconds ago belongs to a piece of this age.
        public static double WakeShare(in WakePiece piece, double age, double made)
        {
            double own = Math.Min(1.0 + (age - made) / piece.Before, 1.0 + (made - age) / piece.After);
            return Math.Max(own, 0.0) * Smoothly(WakeSeconds, WakeSeconds / 3.0, made);
        }

        // Kelvin's pattern by the method of stationary phase (Lamb, "Hydrodynamics", 1932, section 256), as a body of
        // `halfWidth` feels it at `depth`.
        public static void AddWakePiece(ref WakeRise rise, in WakePiece piece, double placeX, double placeZ,
            double time, double halfWidth, double depth)
        {
            double age = time - piece.Time;
            double speed = piece.Speed;
            double length = piece.Length;
            double beam = piece.Beam;
            double headingX = piece.HeadingX;
            double headingZ = piece.HeadingZ;
            double armX = placeX - piece.BowX - piece.DriftX * age;
            double armZ = placeZ - piece.BowZ - piece.DriftZ * age;
            double behind = speed * age - (armX * headingX + armZ * headingZ);
            double beside = armZ * headingX - armX * headingZ;
            double aside = Math.Abs(beside);
            if (behind < 0.5 * speed * (age - piece.After) - length || behind > speed * (age + piece.Before) ||
                aside > 0.6 * Math.Max(behind, 0.0) + 2.0 * beam + 0.2 * speed * speed)
            {
                return;
            }

            // The hump at the bow. The derivatives are by `behind` and `beside`.
            double along = (behind - 0.12 * length) / (0.2 * length);
            double across = beside / (0.6 * beam);
            double height =
                0.6 * piece.Amplitude * WakeShare(piece, age, 0.0) * Math.Exp(-along * along - across * across);
            double byBehind = -2.0 * along * height / (0.2 * length);
            double byBeside = -2.0 * across * height / (0.6 * beam);
            double deepByBehind = byBehind * Math.Exp(-depth / (0.2 * length));

            double k0 = EarthGravity / (speed * speed);
            double x = Math.Max(behind, 0.001);
            double t = Math.Min(Math.Max(aside / x, 0.01), KelvinWedge);
            double inside = Math.Max(1.0 - 8.0 * t * t, 0.0);
            // without the endless slope at the wedge
            double root = Math.Sqrt(inside + 0.001) - Math.Sqrt(0.001);
            double beyond = Math.Max(aside - KelvinWedge * x, 0.0) / (0.07 * x + 0.3 * beam);
            double spreading = Math.Sqrt(Math.Sqrt((inside + 0.1) * (1.0 + 0.4 * x * x / (length * length))));
            double size =
                piece.Amplitude * Smoothly(0.0, length / 2.0, behind) * Math.Exp(-beyond * beyond) / spreading;
            for (int kind = 0; kind < 2; kind++)
            {
                // the transverse waves, and then the divergent ones
                double branch = 2.0 * kind - 1.0;
                double tangent = branch < 0.0 ? 2.0 * t / (1.0 + root) : (1.0 + root) / (4.0 * t);
                double secantSquared = 1.0 + tangent * tangent;
                double k = k0 * secantSquared;
                double made = x / (speed * (1.0 - 0.5 / secantSquared));
                // A hull makes no waves much longer than itself, nor much shorter than its beam.
                double fit = k * length / (2.0 + k * length) / (1.0 + Math.Pow(WakeBeamCutoff * k * beam, 4.0));
                double amplitude =
                    size * fit * WakeShare(piece, age, made) * (0.75 + 0.25 * branch) * FeltShare(k, halfWidth);
                double kBehind = k0 * Math.Sqrt(secantSquared);
                double phase = kBehind * (x - aside * tangent) - branch * Pi / 4.0;
                double change = -amplitude * Math.Sin(phase) * kBehind;
                height += amplitude * Math.Cos(phase);
                byBehind += change;
                byBeside += change * (beside < 0.0 ? tangent : -tangent);
                deepByBehind += change * Math.Exp(-k * depth);
            }
            rise.Height += height;
            rise.SlopeX += -byBehind * headingX - byBeside * headingZ;
            rise.SlopeZ += byBeside * headingX - byBehind * headingZ;
            rise.Rate += deepByBehind * speed;
        }

        // No wave of theirs is higher.
        public static double WakeReach(WakePiece[] pieces, int count)
        {
            double highest = 0.0;
            for (int i = 0; i < count; i++)
            {
                highest = Math.Max(highest, pieces[i].Amplitude);
            }
            return 4.0 * highest;
        }

        public static WakeRise SumWakes(
            WakePiece[] pieces, int count, double placeX, double placeZ, double time, double halfWidth, double depth)
        {
            WakeRise rise = new WakeRise();
            for (int i = 0; i < count; i++)
            {
                AddWakePiece(ref rise, pieces[i], placeX, placeZ, time, halfWidth, depth);
            }
            return rise;
        }
    }
}
