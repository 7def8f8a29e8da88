using System;

namespace Undine
{
    /// <summary>Follows a ray to the surface, in the preset's axes.</summary>
    static class UndineRay
    {
        const int MostSteps = 4000;

        /// <summary>The distance to the first crossing between two others, or infinity. The way is a unit vector.</summary>
        public static double Crossing(UndineSurface surface, UndineVector origin, UndineVector way, double time, double near, double far)
        {
            surface.Settle(time);
            surface.Bounds(out double reach, out double shortest, out double steepest);
            UndineFlow flow = surface.Flow;
            // The lakes' own waves are never higher than 4 m.
            double top = (flow == null ? surface.Level : Math.Max(flow.Highest, surface.Level) + 4) + reach - origin.Y;
            double bottom = (flow == null ? surface.Level : Math.Min(flow.Lowest, surface.Level) - 4) - reach - origin.Y;
            if (way.Y == 0 && (top < 0 || bottom > 0)) return double.PositiveInfinity;
            if (way.Y != 0)
            {
                near = Math.Max(near, Math.Min(top / way.Y, bottom / way.Y));
                far = Math.Min(far, Math.Max(top / way.Y, bottom / way.Y));
            }
            far = Math.Min(far, 1e7);
            double level = UndineMath.Length(way.X, way.Z), closingRate = Math.Max(Math.Abs(way.Y) + steepest * level, 1e-9);
            double leastStep = Math.Max(shortest / 8, (far - near) / MostSteps);
            for (double gap = GapAt(surface, origin + way * near, time); near < far;)
            {
                // A lake or a river has no slope to warn of it.
                double mostStep = flow != null && near < 1e4 ? flow.Cell / level : double.PositiveInfinity;
                double next = Math.Min(far, near + Math.Min(Math.Max(Math.Abs(gap) / closingRate, leastStep), mostStep));
                double nextGap = GapAt(surface, origin + way * next, time);
                if (gap * nextGap <= 0)
                {
                    for (far = next; far - near > 1e-5;)
                    {
                        double middle = (near + far) / 2;
                        if (gap * GapAt(surface, origin + way * middle, time) > 0) near = middle;
                        else far = middle;
                    }
                    return far;
                }
                near = next;
                gap = nextGap;
            }
            return double.PositiveInfinity;
        }

        static double GapAt(UndineSurface surface, UndineVector place, double time) => place.Y - surface.Height(place.X, place.Z, time);
    }
}
