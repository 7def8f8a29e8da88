// Generated from Undine's core/runtime/undine/portable/ray.hpp. Do not edit.
// Follows a ray to the surface.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // What sets the length of a ray's steps.
    struct RayBounds
    {
        // The surface is very seldom steeper.
        public double Slope;
        // The shortest wavelength.
        public double Shortest;

        public static RayBounds Create()
        {
            RayBounds made = new RayBounds();
            made.Shortest = 10.0;
            return made;
        }
    }

    static partial class Portable
    {
        public static double ReachOfWaves(Water water, int first, int end)
        {
            double reach = 0.0;
            for (int i = first; i < end; i++)
            {
                reach += 2.0 * Math.Abs(water.Waves[i].Amplitude) * (1.0 - water.Waves[i].Mean);
            }
            return reach;
        }

        // No zone makes a wave higher than this.
        public static double ZoneGainBound(Zones zones)
        {
            return zones.GreatestGain * (zones.HasCurrents ? MostActionGain : 1.0);
        }

        // The surface stays within this distance of sea level. Water with weather must be that of a Moment.
        public static double VerticalReach(Water water)
        {
            Zones zones = water.Zones;
            double reach = ReachOfWaves(water, 0, water.WaveCount);
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                reach = Math.Max(reach, ReachOfWaves(water, zones.Held[slot].First, zones.Held[slot].End));
            }
            reach = reach * ZoneGainBound(zones) + zones.DeepestFunnel;
            reach += WakeReach(water.Wakes, water.WakeCount);
            if (water.Shore.Codes.Length == 0)
            {
                return reach;
            }
            double withHarmonic = 1.4;
            return reach * water.Shore.GreatestGain * withHarmonic + water.Shore.SetupStep * 65535.0;
        }

        public const double LongestRay = 10000000.0;
        // A ray that meets the surface under dry land or in a mask goes on from this much farther, so many times.
        public const double RayRestart = 0.05;
        public const int MostRayCrossings = 16;

        // The sum of all the waves' slopes is a true bound, but for a wind sea it is many times too high.
        public static RayBounds RayBoundsOf(Water water)
        {
            RayBounds bounds = RayBounds.Create();
            double slopes = 0.0;
            double slopeVariance = 0.0;
            double squeezes = 0.0;
            double squeezeVariance = 0.0;
            for (int i = 0; i < water.WaveCount; i++)
            {
                ref Wave wave = ref water.Waves[i];
                double slope = Math.Abs(wave.Amplitude) * wave.Wavenumber * Math.Sqrt(wave.Sharpness);
                double squeeze = wave.Sway * wave.Wavenumber;
                slopes += slope;
                slopeVariance += slope * slope / 2.0;
                squeezes += squeeze;
                squeezeVariance += squeeze * squeeze / 2.0;
                bounds.Shortest = Math.Min(bounds.Shortest, 2.0 * Pi / wave.Wavenumber);
            }
            double tightest = Math.Min(Math.Min(squeezes, 2.0 * Math.Sqrt(squeezeVariance)), 0.9);
            bounds.Slope =
                Math.Min(slopes, 3.0 * Math.Sqrt(slopeVariance)) / (1.0 - tightest) * water.Zones.GreatestGain;
            // Surf, wakes and zones can be about this steep, however calm the open sea.
            if (water.Shore.Codes.Length > 0 || water.WakeCount > 0 || water.Zones.IsPresent)
            {
                bounds.Slope = Math.Max(bounds.Slope, 0.6);
            }
            bounds.Slope += water.Bounds.Steepest;
            return bounds;
        }

        // How far a ray may go before a lake or a river could be in its way unseen.
        public static double StepAmongFlow(Flow flow, double placeX, double placeZ, double wayX, double wayZ)
        {
            if (flow.Texels.Length == 0)
            {
                return Endless;
            }
            double level = Math.Sqrt(wayX * wayX + wayZ * wayZ) + 1e-09;
            if (FindFlowPage(flow, placeX, placeZ) >= 0)
            {
                return 0.5 * flow.Cell / level;
            }
            double side = flow.Cell * FlowPageCells;
            double pageX = (placeX - flow.LowX) / side;
            double pageZ = (placeZ - flow.LowZ) / side;
            double aheadX = wayX > 0.0 ? 1.0 - (pageX - Math.Floor(pageX)) : pageX - Math.Floor(pageX);
            double aheadZ = wayZ > 0.0 ? 1.0 - (pageZ - Math.Floor(pageZ)) : pageZ - Math.Floor(pageZ);
            double toEdge =
                Math.Min((aheadX + 1e-09) / (Math.Abs(wayX) + 1e-30), (aheadZ + 1e-09) / (Math.Abs(wayZ) + 1e-30));
            double outside = Math.Max(Math.Max(-pageX, pageX - flow.Columns), Math.Max(-pageZ, pageZ - flow.Rows));
            return side * Math.Max(outside / level, toEdge) + 0.001;
        }

        // The height of a point of the ray over the surface.
        public static double RayGap(Water water, double originX, double originY, double originZ, double wayX,
            double wayY, double wayZ, double distance, double time)
        {
            double pointX = originX + wayX * distance;
            double pointY = originY + wayY * distance;
            double pointZ = originZ + wayZ * distance;
            return pointY - HeightAbove(water, pointX, pointZ, time, DefaultTolerance);
        }

        // Narrows two distances on either side of the surface, by the Illinois form of false position.
        public static double RefineCrossing(Water water, double originX, double originY, double originZ, double wayX,
            double wayY, double wayZ, double time, double a, double gapA, double b, double gapB)
        {
            for (int i = 0; i < 60; i++)
            {
                if (Math.Abs(gapB) < 1e-08 || Math.Abs(b - a) < 1e-06)
                {
                    break;
                }
                double between = b - gapB * (b - a) / (gapB - gapA);
                double gap = RayGap(water, originX, originY, originZ, wayX, wayY, wayZ, between, time);
                if (gap * gapB < 0.0)
                {
                    a = b;
                    gapA = gapB;
                }
                else
                {
                    gapA /= 2.0;
                }
                b = between;
                gapB = gap;
            }
            return b;
        }

        // The distances along a ray at which it enters and leaves a range of one axis.
        public static Vec2 SlabSpan(double origin, double way, double low, double high)
        {
            double perWay = 1.0 / (Math.Abs(way) > 1e-12 ? way : 1e-12);
            Vec2 result1 = new Vec2();
            result1.X = Math.Min((low - origin) * perWay, (high - origin) * perWay);
            result1.Z = Math.Max((low - origin) * perWay, (high - origin) * perWay);
            return result1;
        }

        // The distance to the first crossing between `from` and `to`, from above or below, or infinity. `way` is a
        // unit vector.
        public static double FindCrossing(Water water, double originX, double originY, double originZ, double wayX,
            double wayY, double wayZ, double time, double from, double to)
        {
            double reach = VerticalReach(water) + 0.001;
            double top = water.SeaLevel + reach - originY;
            double bottom = water.SeaLevel - reach - originY;
            if (water.Flow.Texels.Length > 0)
            {
                top += Math.Max(water.Flow.HighestLevel - water.SeaLevel, 0.0) + HighestLakeWave;
                bottom += Math.Min(water.Flow.LowestLevel - water.SeaLevel, 0.0) - HighestLakeWave;
            }
            to = Math.Min(to, LongestRay);
            if (HasEdge(water.Bounds))
            {
                Vec2 found1 = SlabSpan(originX, wayX, water.Bounds.LowX, water.Bounds.HighX);
                double inXX = found1.X;
                double inXZ = found1.Z;
                Vec2 found2 = SlabSpan(originZ, wayZ, water.Bounds.LowZ, water.Bounds.HighZ);
                double inZX = found2.X;
                double inZZ = found2.Z;
                from = Math.Max(from, Math.Max(inXX, inZX));
                to = Math.Min(to, Math.Min(inXZ, inZZ));
                top += water.Bounds.HighY;
                bottom += water.Bounds.LowY;
            }
            if (wayY != 0.0)
            {
                from = Math.Max(from, Math.Min(top / wayY, bottom / wayY));
                to = Math.Min(to, Math.Max(top / wayY, bottom / wayY));
            }
            if (!(from < to) || (wayY == 0.0 && (top < 0.0 || bottom > 0.0)))
            {
                return Endless;
            }

            RayBounds bounds = RayBoundsOf(water);
            double closingRate = Math.Abs(wayY) + bounds.Slope * Math.Sqrt(wayX * wayX + wayZ * wayZ) + 1e-12;
            double start = from;
            double gap = RayGap(water, originX, originY, originZ, wayX, wayY, wayZ, from, time);
            while (from < to && IsWithin(gap, LongestRay))
            {
                if (gap == 0.0)
                {
                    return from;
                }
                // The step grows with distance, so that a ray that skims the waves for ever still ends.
                double leastStep = Math.Max(bounds.Shortest / 16.0, 0.001 * (from - start));
                double mostStep = StepAmongFlow(water.Flow, originX + wayX * from, originZ + wayZ * from, wayX, wayZ);
                double next = Math.Min(from + Math.Min(Math.Max(Math.Abs(gap) / closingRate, leastStep), mostStep), to);
                double nextGap = RayGap(water, originX, originY, originZ, wayX, wayY, wayZ, next, time);
                if (gap * nextGap <= 0.0)
                {
                    return RefineCrossing(
                        water, originX, originY, originZ, wayX, wayY, wayZ, time, from, gap, next, nextGap);
                }
                from = next;
                gap = nextGap;
            }
            return Endless;
        }
    }
}
