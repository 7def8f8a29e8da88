// Generated from Undine's core/runtime/undine/portable/arguments.hpp. Do not edit.
// The arguments that may change the water's state. Each limit is far beyond any real use, and keeps every sum finite.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        public const double ShortestLength = 0.001;
        public const double LongestTime = 1000.0 * Layout.Limit.Kiloseconds;

        // False for NaN, as are the other checks here.
        public static bool IsWithin(double value, double limit) { return Math.Abs(value) <= limit; }

        public static bool IsPlace(double placeX, double placeZ)
        {
            return IsWithin(placeX, Layout.Limit.Distance) && IsWithin(placeZ, Layout.Limit.Distance);
        }

        public static bool IsTime(double time) { return IsWithin(time, LongestTime); }

        public static bool IsDuration(double seconds) { return seconds >= 0.0 && IsTime(seconds); }

        public static bool IsLength(double length, double limit) { return length >= ShortestLength && length <= limit; }

        public static bool IsIndex(double number, double count)
        {
            return number >= 0.0 && number < count && number == Math.Floor(number);
        }
    }
}
