// Generated from Undine's core/runtime/undine/portable/filters.hpp. Do not edit.
// Smooth steps, and how much of a short wave a body feels.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        // GLSL's smoothstep, which here may also fall.
        public static double Smoothly(double from, double to, double value)
        {
            double x = Math.Min(Math.Max((value - from) / (to - from), 0.0), 1.0);
            return x * x * (3.0 - 2.0 * x);
        }

        // The mean of a wave over a body, as a share of its amplitude: a Gaussian with the width of the body's sinc.
        public static double FeltShare(double wavenumber, double halfWidth)
        {
            return Math.Exp(-wavenumber * wavenumber * halfWidth * halfWidth / 6.0);
        }
    }
}
