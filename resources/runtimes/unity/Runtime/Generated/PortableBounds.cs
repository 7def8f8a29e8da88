// Generated from Undine's core/runtime/undine/portable/bounds.hpp. Do not edit.
// The bounds of water that does not reach the horizon: an outline, a stream's path, or a waterfall.
// shaders/surface/bounds.glsl is the same for the GPU.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A view of a package's parts `boundary` and `boundaryPoints`. It owns nothing. Heights are above the water's
    // level.
    sealed class WaterBounds
    {
        public int Kind = Layout.BoundaryKind.Open;
        public double[] Numbers = Array.Empty<double>();
        public double[] Points = Array.Empty<double>();
        public int Count = 0;
        // From the surface down to the floor.
        public double Depth = 0.0;
        // The waves grow to their full height over this distance from the edge.
        public double Fade = 1.0;
        public double Width = 0.0;
        // The corners of a box round the surface.
        public double LowX = 0.0;
        public double LowY = 0.0;
        public double LowZ = 0.0;
        public double HighX = 0.0;
        public double HighY = 0.0;
        public double HighZ = 0.0;
        // The greatest slope of a stream.
        public double Steepest = 0.0;
    }

    // What the bounds say of one place.
    struct BoundsSpot
    {
        // The distance to the edge. It is negative outside.
        public double Edge;
        // The gradient of that distance.
        public double InwardX;
        public double InwardZ;
        // Of a stream's surface at rest, above the water's level.
        public double Lift;
        public double SlopeX;
        public double SlopeZ;
        public double CurrentX;
        public double CurrentZ;
        // It falls to 0 where a stream fades into the water that it joins.
        public double Cover;

        public static BoundsSpot Create()
        {
            BoundsSpot made = new BoundsSpot();
            made.Cover = 1.0;
            return made;
        }
    }

    static partial class Portable
    {
        public const int StripColumns = Layout.Strip.Columns;
        public const int OutlineCells = Layout.Strip.OutlineCells;
        public const int FallColumns = Layout.Strip.FallColumns;
        public const int FallRows = Layout.Strip.FallRows;
        public const int PuffColumns = Layout.Strip.PuffColumns;

        // Whether the water is an outline or a stream.
        public static bool HasEdge(WaterBounds bounds)
        {
            return bounds.Kind == Layout.BoundaryKind.Outline || bounds.Kind == Layout.BoundaryKind.Stream;
        }

        // Whether it has a box: it is an outline, a stream or a waterfall.
        public static bool IsBoxed(WaterBounds bounds)
        {
            return HasEdge(bounds) || bounds.Kind == Layout.BoundaryKind.Fall;
        }

        // Whether it is an outline that an even grid can draw, in place of the sea's rings.
        public static bool IsSmallOutline(WaterBounds bounds)
        {
            double span = Math.Max(bounds.HighX - bounds.LowX, bounds.HighZ - bounds.LowZ);
            return bounds.Kind == Layout.BoundaryKind.Outline && span <= Layout.Strip.OutlineSpan;
        }

        public static double PointNumber(WaterBounds bounds, int index, int field)
        {
            return bounds.Points[index * Layout.BoundaryPoint.Size + field];
        }

        public static Vec3 BoundsPoint(WaterBounds bounds, int index)
        {
            int first = index * Layout.BoundaryPoint.Size;
            Vec3 result1 = new Vec3();
            result1.X = bounds.Points[first + Layout.BoundaryPoint.X];
            result1.Y = bounds.Points[first + Layout.BoundaryPoint.Y];
            result1.Z = bounds.Points[first + Layout.BoundaryPoint.Z];
            return result1;
        }

        // It bisects the bend at a stream's point, and is as long as the mitre there.
        public static Vec2 StreamTangent(WaterBounds bounds, int index)
        {
            int first = index * Layout.BoundaryPoint.Size;
            Vec2 result1 = new Vec2();
            result1.X = bounds.Points[first + Layout.BoundaryPoint.TangentX];
            result1.Z = bounds.Points[first + Layout.BoundaryPoint.TangentZ];
            return result1;
        }

        // The cells of a stream's mesh along its length.
        public static int StreamRows(WaterBounds bounds)
        {
            return (int)PointNumber(bounds, bounds.Count - 1, Layout.BoundaryPoint.Row);
        }

        // How many corners the edge has. A stream's runs down one bank and back up the other.
        public static int CornerCount(WaterBounds bounds)
        {
            return bounds.Kind == Layout.BoundaryKind.Stream ? 2 * bounds.Count : bounds.Count;
        }

        public static Vec3 BoundsCorner(WaterBounds bounds, int corner)
        {
            if (bounds.Kind != Layout.BoundaryKind.Stream)
            {
                Vec3 found1 = BoundsPoint(bounds, corner);
                Vec3 result1 = new Vec3();
                result1.X = found1.X;
                result1.Y = found1.Y;
                result1.Z = found1.Z;
                return result1;
            }
            int index = corner < bounds.Count ? corner : 2 * bounds.Count - 1 - corner;
            double across = (corner < bounds.Count ? 0.5 : -0.5) * bounds.Width;
            Vec3 found2 = BoundsPoint(bounds, index);
            double middleX = found2.X;
            double middleY = found2.Y;
            double middleZ = found2.Z;
            Vec2 found3 = StreamTangent(bounds, index);
            double tangentX = found3.X;
            double tangentZ = found3.Z;
            Vec3 result2 = new Vec3();
            result2.X = middleX + -tangentZ * across;
            result2.Y = middleY;
            result2.Z = middleZ + tangentX * across;
            return result2;
        }

        // A point of a waterfall's sheet: `along` its lip from 0 to 1, `ahead` of the lip and `drop` below it.
        public static Vec3 SheetPoint(WaterBounds bounds, double along, double ahead, double drop)
        {
            double[] numbers = bounds.Numbers;
            double firstX = numbers[Layout.Boundary.LipX];
            double firstY = numbers[Layout.Boundary.LipY];
            double firstZ = numbers[Layout.Boundary.LipZ];
            double lastX = numbers[Layout.Boundary.LipEndX];
            double lastY = numbers[Layout.Boundary.LipEndY];
            double lastZ = numbers[Layout.Boundary.LipEndZ];
            double fallenX = numbers[Layout.Boundary.HeadingX] * ahead;
            double fallenY = -drop;
            double fallenZ = numbers[Layout.Boundary.HeadingZ] * ahead;
            Vec3 result1 = new Vec3();
            result1.X = firstX + (lastX - firstX) * along + fallenX;
            result1.Y = firstY + (lastY - firstY) * along + fallenY;
            result1.Z = firstZ + (lastZ - firstZ) * along + fallenZ;
            return result1;
        }

        // The radius of the white water where a fall comes down at a speed. It grows with the momentum that arrives.
        public static double PlungeRadius(WaterBounds fall, double speed)
        {
            return 0.25 + 0.8 * Math.Sqrt(fall.Numbers[Layout.Boundary.Discharge] * speed);
        }

        public static void GrowBounds(WaterBounds bounds, double pointX, double pointY, double pointZ, double margin)
        {
            double lowX = bounds.LowX;
            double lowY = bounds.LowY;
            double lowZ = bounds.LowZ;
            double highX = bounds.HighX;
            double highY = bounds.HighY;
            double highZ = bounds.HighZ;
            bounds.LowX = Math.Min(lowX, pointX - margin);
            bounds.LowY = Math.Min(lowY, pointY);
            bounds.LowZ = Math.Min(lowZ, pointZ - margin);
            bounds.HighX = Math.Max(highX, pointX + margin);
            bounds.HighY = Math.Max(highY, pointY);
            bounds.HighZ = Math.Max(highZ, pointZ + margin);
        }

        public static void MeasureFall(WaterBounds bounds)
        {
            // how far its rings and its mist reach
            double ringRadii = 3.0;
            int last = bounds.Count - 1;
            double margin = ringRadii * PlungeRadius(bounds, PointNumber(bounds, last, Layout.FallPoint.Speed));
            double ahead = PointNumber(bounds, last, Layout.FallPoint.Ahead);
            double drop = PointNumber(bounds, last, Layout.FallPoint.Drop);
            for (int end = 0; end < 2; end++)
            {
                Vec3 found1 = SheetPoint(bounds, end, 0.0, 0.0);
                GrowBounds(bounds, found1.X, found1.Y, found1.Z, margin);
                Vec3 found2 = SheetPoint(bounds, end, ahead, drop);
                GrowBounds(bounds, found2.X, found2.Y, found2.Z, margin);
            }
        }

        public static void MeasureStream(WaterBounds bounds)
        {
            for (int i = 1; i < bounds.Count; i++)
            {
                Vec3 found1 = BoundsPoint(bounds, i);
                double lastX = found1.X;
                double lastY = found1.Y;
                double lastZ = found1.Z;
                Vec3 found2 = BoundsPoint(bounds, i - 1);
                double firstX = found2.X;
                double firstY = found2.Y;
                double firstZ = found2.Z;
                double stepX = lastX - firstX;
                double stepY = lastY - firstY;
                double stepZ = lastZ - firstZ;
                bounds.Steepest =
                    Math.Max(bounds.Steepest, Math.Abs(stepY) / (Math.Sqrt(stepX * stepX + stepZ * stepZ) + 1e-06));
            }
        }

        // Whether these may be given to readBounds. `numbers` must have layout::boundary::size of them.
        public static bool AreSoundBounds(double[] numbers, double[] points, int count)
        {
            double kind = numbers[Layout.Boundary.Kind];
            if (!IsIndex(kind, Layout.BoundaryKind.Count) || count > Layout.Boundary.MostPoints)
            {
                return false;
            }
            if (!IsIndex(numbers[Layout.Boundary.Variant], Layout.Boundary.MostBodies + 1))
            {
                return false;
            }
            if (kind == Layout.BoundaryKind.Open || kind == Layout.BoundaryKind.Inland)
            {
                return true;
            }
            for (int i = 0; i < Layout.Boundary.Size; i++)
            {
                if (!IsWithin(numbers[i], Layout.Limit.Distance))
                {
                    return false;
                }
            }
            int size = Layout.BoundaryPoint.Size;
            for (int i = 0; i < count * size; i++)
            {
                if (!IsWithin(points[i], Layout.Limit.Distance))
                {
                    return false;
                }
            }
            int leastCount = kind == Layout.BoundaryKind.Outline ? 3 : 2;
            if (count < leastCount || numbers[Layout.Boundary.Depth] < 0.0 ||
                numbers[Layout.Boundary.Fade] < ShortestLength)
            {
                return false;
            }
            if (kind == Layout.BoundaryKind.Stream)
            {
                return IsIndex(points[(count - 1) * size + Layout.BoundaryPoint.Row], Layout.Strip.MostRows + 1);
            }
            if (kind == Layout.BoundaryKind.Outline)
            {
                return true;
            }
            return count == FallRows + 1 && numbers[Layout.Boundary.Discharge] >= 0.0 &&
                points[(count - 1) * size + Layout.FallPoint.Speed] >= 0.0;
        }

        // These two fill the arrays, which must start as zeros, for an outline that a game gives.
        public static void WriteOutline(double[] numbers, double depth, double fade)
        {
            numbers[Layout.Boundary.Kind] = Layout.BoundaryKind.Outline;
            numbers[Layout.Boundary.Depth] = depth;
            numbers[Layout.Boundary.Fade] = fade;
            numbers[Layout.Boundary.ReplacesSea] = 1.0;
            numbers[Layout.Boundary.Parent] = -1.0;
        }

        public static void WriteCorner(double[] points, int index, double cornerX, double cornerZ)
        {
            int first = index * Layout.BoundaryPoint.Size;
            points[first + Layout.BoundaryPoint.X] = cornerX;
            points[first + Layout.BoundaryPoint.Z] = cornerZ;
        }

        public static void ReadBounds(WaterBounds bounds, double[] numbers, double[] points, int count)
        {
            bounds.Kind = (int)numbers[Layout.Boundary.Kind];
            bounds.Numbers = numbers;
            bounds.Points = points;
            bounds.Count = count;
            bounds.Depth = numbers[Layout.Boundary.Depth];
            bounds.Fade = numbers[Layout.Boundary.Fade];
            bounds.Width = numbers[Layout.Boundary.Width];
            bounds.LowX = Endless;
            bounds.LowY = Endless;
            bounds.LowZ = Endless;
            bounds.HighX = -Endless;
            bounds.HighY = -Endless;
            bounds.HighZ = -Endless;
            bounds.Steepest = 0.0;
            if (bounds.Kind == Layout.BoundaryKind.Fall)
            {
                MeasureFall(bounds);
            }
            if (bounds.Kind == Layout.BoundaryKind.Stream)
            {
                MeasureStream(bounds);
            }
            int corners = HasEdge(bounds) ? CornerCount(bounds) : 0;
            for (int corner = 0; corner < corners; corner++)
            {
                Vec3 found1 = BoundsCorner(bounds, corner);
                GrowBounds(bounds, found1.X, found1.Y, found1.Z, 0.0);
            }
        }

        // Inside is where a line from the place crosses the outline an odd number of times.
        public static BoundsSpot OutlineSpotAt(WaterBounds bounds, double placeX, double placeZ)
        {
            double[] points = bounds.Points;
            int size = Layout.BoundaryPoint.Size;
            int last = (bounds.Count - 1) * size;
            double fromX = points[last + Layout.BoundaryPoint.X] - placeX;
            double fromZ = points[last + Layout.BoundaryPoint.Z] - placeZ;
            double nearest = Endless;
            double toEdgeX = 0.0;
            double toEdgeZ = 0.0;
            double sign = -1.0;
            for (int i = 0; i < bounds.Count; i++)
            {
                int at = i * size;
                double toX = points[at + Layout.BoundaryPoint.X] - placeX;
                double toZ = points[at + Layout.BoundaryPoint.Z] - placeZ;
                double sideX = toX - fromX;
                double sideZ = toZ - fromZ;
                double along = Math.Min(
                    Math.Max(-(fromX * sideX + fromZ * sideZ) / (sideX * sideX + sideZ * sideZ + 1e-30), 0.0), 1.0);
                double armX = fromX + sideX * along;
                double armZ = fromZ + sideZ * along;
                if (armX * armX + armZ * armZ < nearest)
                {
                    nearest = armX * armX + armZ * armZ;
                    toEdgeX = armX;
                    toEdgeZ = armZ;
                }
                if ((fromZ > 0.0) != (toZ > 0.0) && fromX - fromZ * sideX / sideZ > 0.0)
                {
                    sign = -sign;
                }
                fromX = toX;
                fromZ = toZ;
            }
            BoundsSpot spot = BoundsSpot.Create();
            spot.Edge = sign * Math.Sqrt(nearest);
            double factor1 = -sign / (Math.Sqrt(nearest) + 1e-30);
            spot.InwardX = toEdgeX * factor1;
            spot.InwardZ = toEdgeZ * factor1;
            return spot;
        }

        // The mitres cut a stream into cells. Past its ends a place is outside, at the height of the nearest point.
        public static BoundsSpot StreamSpotAt(WaterBounds bounds, double placeX, double placeZ)
        {
            double slack = 1e-06;
            double[] points = bounds.Points;
            int size = Layout.BoundaryPoint.Size;
            BoundsSpot spot = BoundsSpot.Create();
            spot.Edge = -Endless;
            double beforeX = 0.0;
            double beforeY = 0.0;
            double beforeZ = 0.0;
            double tangentBeforeX = 0.0;
            double tangentBeforeZ = 0.0;
            double past = -1.0;
            for (int i = 0; i < bounds.Count; i++)
            {
                int at = i * size;
                double pointX = points[at + Layout.BoundaryPoint.X];
                double pointY = points[at + Layout.BoundaryPoint.Y];
                double pointZ = points[at + Layout.BoundaryPoint.Z];
                double tangentX = points[at + Layout.BoundaryPoint.TangentX];
                double tangentZ = points[at + Layout.BoundaryPoint.TangentZ];
                double armX = placeX - pointX;
                double armZ = placeZ - pointZ;
                double left = -(armX * tangentX + armZ * tangentZ);
                double apart = -Math.Sqrt(armX * armX + armZ * armZ) - slack;
                if (apart > spot.Edge)
                {
                    spot.Edge = apart;
                    spot.Lift = pointY;
                }
                if (past >= -slack && left >= -slack && past + left > slack)
                {
                    double stepX = pointX - beforeX;
                    double stepY = pointY - beforeY;
                    double stepZ = pointZ - beforeZ;
                    double factor1 = 1.0 / (Math.Sqrt(stepX * stepX + stepZ * stepZ) + 1e-30);
                    double wayX = stepX * factor1;
                    double wayZ = stepZ * factor1;
                    double across = wayX * armZ - wayZ * armX;
                    double edge = 0.5 * bounds.Width - Math.Abs(across);
                    if (edge > spot.Edge)
                    {
                        double span = past + left;
                        double onwardX = tangentBeforeX * left + tangentX * past;
                        double onwardZ = tangentBeforeZ * left + tangentZ * past;
                        spot.Edge = edge;
                        double factor2 = across < 0.0 ? -1.0 : 1.0;
                        spot.InwardX = wayZ * factor2;
                        spot.InwardZ = -wayX * factor2;
                        spot.Lift = beforeY + stepY * past / span;
                        spot.Cover = (points[at - size + Layout.BoundaryPoint.Cover] * left +
                                         points[at + Layout.BoundaryPoint.Cover] * past) /
                            span;
                        double factor3 = stepY / (span * span);
                        spot.SlopeX = onwardX * factor3;
                        spot.SlopeZ = onwardZ * factor3;
                        double factor4 = bounds.Numbers[Layout.Boundary.Speed] /
                            (Math.Sqrt(onwardX * onwardX + onwardZ * onwardZ) + 1e-30);
                        spot.CurrentX = onwardX * factor4;
                        spot.CurrentZ = onwardZ * factor4;
                    }
                }
                beforeX = pointX;
                beforeY = pointY;
                beforeZ = pointZ;
                tangentBeforeX = tangentX;
                tangentBeforeZ = tangentZ;
                past = -left;
            }
            return spot;
        }

        // The water must have an edge.
        public static BoundsSpot BoundsSpotAt(WaterBounds bounds, double placeX, double placeZ)
        {
            if (bounds.Kind == Layout.BoundaryKind.Stream)
            {
                return StreamSpotAt(bounds, placeX, placeZ);
            }
            return OutlineSpotAt(bounds, placeX, placeZ);
        }

        // How much of their height the waves keep.
        public static double WaveShareAt(WaterBounds bounds, in BoundsSpot spot)
        {
            return Smoothly(0.0, bounds.Fade, spot.Edge);
        }

        public static Vec2 WaveShareSlope(WaterBounds bounds, in BoundsSpot spot)
        {
            double x = Math.Min(Math.Max(spot.Edge / bounds.Fade, 0.0), 1.0);
            double factor1 = 6.0 * x * (1.0 - x) / bounds.Fade;
            Vec2 result1 = new Vec2();
            result1.X = spot.InwardX * factor1;
            result1.Z = spot.InwardZ * factor1;
            return result1;
        }
    }
}
