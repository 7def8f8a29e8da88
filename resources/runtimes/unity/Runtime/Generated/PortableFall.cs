// Generated from Undine's core/runtime/undine/portable/fall.hpp. Do not edit.
// Where a waterfall lands, and its force on a body.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The sheet at some depth below its lip.
    struct SheetSection
    {
        // How far out from the lip it is.
        public double Ahead;
        // Outward in x, and downward in z.
        public double VelocityX;
        public double VelocityZ;
    }

    static partial class Portable
    {
        // Between two points, the time is found from a constant acceleration. That is exact for a free fall.
        public static SheetSection SheetSectionAt(WaterBounds fall, double drop)
        {
            int next = 1;
            while (next < fall.Count - 1 && PointNumber(fall, next, Layout.FallPoint.Drop) < drop)
            {
                next += 1;
            }
            double seconds = PointNumber(fall, next, Layout.FallPoint.Seconds) -
                PointNumber(fall, next - 1, Layout.FallPoint.Seconds) + 1e-09;
            double top = PointNumber(fall, next - 1, Layout.FallPoint.Drop);
            double height = PointNumber(fall, next, Layout.FallPoint.Drop) - top;
            double start = PointNumber(fall, next - 1, Layout.FallPoint.Ahead);
            double outward = (PointNumber(fall, next, Layout.FallPoint.Ahead) - start) / seconds;
            double first = Math.Max(height / seconds - 0.5 * EarthGravity * seconds, 0.0);
            double last = 2.0 * height / seconds - first;
            double fallen = Math.Max(Math.Min(drop - top, height), 0.0);
            double downward = Math.Sqrt(Math.Abs(first * first + 2.0 * (last - first) / seconds * fallen));
            SheetSection section = new SheetSection();
            section.Ahead = start + outward * 2.0 * fallen / (first + downward + 1e-09);
            section.VelocityX = outward;
            section.VelocityZ = downward;
            return section;
        }

        // Above the fall's own level, which is at its foot.
        public static double LipHeight(WaterBounds fall)
        {
            return 0.5 * (fall.Numbers[Layout.Boundary.LipY] + fall.Numbers[Layout.Boundary.LipEndY]);
        }

        // From the nearest point of a line across the sheet to a place.
        public static Vec2 FromSheetLine(WaterBounds fall, double ahead, double placeX, double placeZ)
        {
            Vec3 found1 = SheetPoint(fall, 0.0, ahead, 0.0);
            double firstX = found1.X;
            double firstZ = found1.Z;
            Vec3 found2 = SheetPoint(fall, 1.0, ahead, 0.0);
            double lineX = found2.X - firstX;
            double lineZ = found2.Z - firstZ;
            double armX = placeX - firstX;
            double armZ = placeZ - firstZ;
            double factor1 =
                Math.Min(Math.Max((armX * lineX + armZ * lineZ) / (lineX * lineX + lineZ * lineZ + 1e-30), 0.0), 1.0);
            Vec2 result1 = new Vec2();
            result1.X = armX - lineX * factor1;
            result1.Z = armZ - lineZ * factor1;
            return result1;
        }

        // Adds a waterfall's force to a body, for a step of `seconds`. Call it after addWaterMass. The sheet gives the
        // body the momentum of the water that strikes it, and the plunge pool drives a floating body outward.
        public static void AddFallForce(Floater floater, Water fall, in Pose placed, double mass, double seconds)
        {
            WaterBounds bounds = fall.Bounds;
            double worldX1 = floater.OriginX +
                (floater.Body.Axes.XX * floater.MiddleX + floater.Body.Axes.YX * floater.MiddleY +
                    floater.Body.Axes.ZX * floater.MiddleZ) -
                placed.OriginX;
            double worldY1 = floater.OriginY +
                (floater.Body.Axes.XY * floater.MiddleX + floater.Body.Axes.YY * floater.MiddleY +
                    floater.Body.Axes.ZY * floater.MiddleZ) -
                placed.OriginY;
            double worldZ1 = floater.OriginZ +
                (floater.Body.Axes.XZ * floater.MiddleX + floater.Body.Axes.YZ * floater.MiddleY +
                    floater.Body.Axes.ZZ * floater.MiddleZ) -
                placed.OriginZ;
            double centerX = placed.Axes.XX * worldX1 + placed.Axes.XY * worldY1 + placed.Axes.XZ * worldZ1;
            double centerY = placed.Axes.YX * worldX1 + placed.Axes.YY * worldY1 + placed.Axes.YZ * worldZ1;
            double centerZ = placed.Axes.ZX * worldX1 + placed.Axes.ZY * worldY1 + placed.Axes.ZZ * worldZ1;
            double radius = 0.6 * floater.Side;
            double drop = fall.SeaLevel + LipHeight(bounds) - centerY;
            if (drop < 0.0 || drop > PointNumber(bounds, bounds.Count - 1, Layout.FallPoint.Drop) + radius)
            {
                return;
            }
            SheetSection sheet = SheetSectionAt(bounds, drop);
            Vec2 found1 = FromSheetLine(bounds, sheet.Ahead, centerX, centerZ);
            double awayX = found1.X;
            double awayZ = found1.Z;
            double distance = Math.Sqrt(awayX * awayX + awayZ * awayZ);
            double headingX = bounds.Numbers[Layout.Boundary.HeadingX];
            double headingZ = bounds.Numbers[Layout.Boundary.HeadingZ];
            Vec3 found2 = SheetPoint(bounds, 0.5, 0.0, 0.0);
            if ((centerX - found2.X) * headingX + (centerZ - found2.Z) * headingZ < 0.0)
            {
                // it is still upstream of the lip
                return;
            }
            double velocityX = placed.Axes.XX * floater.Body.VelocityX + placed.Axes.XY * floater.Body.VelocityY +
                placed.Axes.XZ * floater.Body.VelocityZ;
            double velocityY = placed.Axes.YX * floater.Body.VelocityX + placed.Axes.YY * floater.Body.VelocityY +
                placed.Axes.YZ * floater.Body.VelocityZ;
            double velocityZ = placed.Axes.ZX * floater.Body.VelocityX + placed.Axes.ZY * floater.Body.VelocityY +
                placed.Axes.ZZ * floater.Body.VelocityZ;
            double mostRate = 0.5 / seconds;

            // Rates are the share of a difference in velocity that the body loses in a second.
            double struckWidth = Math.Min(2.0 * radius, bounds.Width) * Smoothly(2.0 * radius, 0.5 * radius, distance);
            double ownMass = floater.Hull.Density * floater.Volume;
            double striking = WaterDensity * bounds.Numbers[Layout.Boundary.Discharge] * struckWidth / ownMass;
            double fallingX = headingX * sheet.VelocityX;
            double fallingY = -sheet.VelocityZ;
            double fallingZ = headingZ * sheet.VelocityX;
            double factor1 = Math.Min(striking, mostRate);
            double accelerationX = (fallingX - velocityX) * factor1;
            double accelerationY = (fallingY - velocityY) * factor1;
            double accelerationZ = (fallingZ - velocityZ) * factor1;

            double reach =
                PlungeRadius(bounds, Math.Sqrt(sheet.VelocityX * sheet.VelocityX + sheet.VelocityZ * sheet.VelocityZ));
            double churning = Math.Min(4.0 * floater.Submerged, 1.0) * Smoothly(3.0 * reach + radius, reach, distance);
            // so that a body right under the sheet leaves the cliff
            double factor2 = 0.5 * reach;
            double leaningX = awayX + headingX * factor2;
            double leaningZ = awayZ + headingZ * factor2;
            double factor3 = 1.0 / (Math.Sqrt(leaningX * leaningX + leaningZ * leaningZ) + 1e-09);
            double outwardX = leaningX * factor3;
            double outwardZ = leaningZ * factor3;
            double lag =
                Math.Max(0.3 * Math.Sqrt(EarthGravity * reach) - (velocityX * outwardX + velocityZ * outwardZ), 0.0);
            double factor4 = lag * Math.Min(2.0 * churning, mostRate);
            accelerationX += outwardX * factor4;
            accelerationZ += outwardZ * factor4;
            double factor5 = accelerationX * mass;
            double factor6 = accelerationY * mass;
            double factor7 = accelerationZ * mass;
            floater.ForceX += placed.Axes.XX * factor5 + placed.Axes.YX * factor6 + placed.Axes.ZX * factor7;
            floater.ForceY += placed.Axes.XY * factor5 + placed.Axes.YY * factor6 + placed.Axes.ZY * factor7;
            floater.ForceZ += placed.Axes.XZ * factor5 + placed.Axes.YZ * factor6 + placed.Axes.ZZ * factor7;
        }
    }
}
