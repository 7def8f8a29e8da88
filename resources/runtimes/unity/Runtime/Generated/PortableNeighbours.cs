// Generated from Undine's core/runtime/undine/portable/neighbours.hpp. Do not edit.
// How the waters of one scene bear on each other: which of them a point is in, the holes that bodies cut in the sea,
// the plunge pools of waterfalls, and which water gets the planar reflection. A Pose puts a water upright in the world.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The search for the water at a point. Give considerWater the waters that have an edge first, and then the
    // open ones.
    struct WaterChoice
    {
        // Of the best so far, as the caller counts them.
        public int Index;
        // Whether its volume holds the point.
        public bool Holds;
        public double Level;
        public double Floor;
        // A body here replaces any sea that is higher than this.
        public double ReplacesAbove;

        public static WaterChoice Create()
        {
            WaterChoice made = new WaterChoice();
            made.Index = -1;
            made.Level = -Endless;
            made.Floor = -Endless;
            made.ReplacesAbove = Endless;
            return made;
        }
    }

    static partial class Portable
    {
        // A sea that is higher than this, in the body's preset, is replaced by the body. A stream must lie wholly
        // below it, or it would cut a hole at its own mouth.
        public static double ReplacesSeaAbove(Water body)
        {
            double margin = 0.05;
            WaterBounds bounds = body.Bounds;
            if (!HasEdge(bounds) || bounds.Numbers[Layout.Boundary.ReplacesSea] == 0.0)
            {
                return Endless;
            }
            if (bounds.Kind == Layout.BoundaryKind.Stream)
            {
                return body.SeaLevel + bounds.HighY + margin;
            }
            return body.SeaLevel - bounds.Depth;
        }

        // Prefers water that holds any height from `point` up to `height` above it, and among those the one with the
        // highest floor. Failing that, it takes the highest water below. `reach` is how far its waves usually rise.
        public static void ConsiderWater(ref WaterChoice choice, int index, Water water, in Pose placed, double pointX,
            double pointY, double pointZ, double height, double reach)
        {
            double worldX1 = pointX - placed.OriginX;
            double worldY1 = pointY - placed.OriginY;
            double worldZ1 = pointZ - placed.OriginZ;
            double localX = placed.Axes.XX * worldX1 + placed.Axes.XY * worldY1 + placed.Axes.XZ * worldZ1;
            double localY = placed.Axes.YX * worldX1 + placed.Axes.YY * worldY1 + placed.Axes.YZ * worldZ1;
            double localZ = placed.Axes.ZX * worldX1 + placed.Axes.ZY * worldY1 + placed.Axes.ZZ * worldZ1;
            double placeX = localX;
            double placeZ = localZ;
            WaterBounds bounds = water.Bounds;
            double level = placed.OriginY + water.SeaLevel;
            double bottom = -Endless;
            if (HasEdge(bounds))
            {
                BoundsSpot spot = BoundsSpotAt(bounds, placeX, placeZ);
                if (spot.Edge < 0.0 || spot.Cover < 0.5)
                {
                    return;
                }
                level += spot.Lift + InlandLiftAt(water, placeX, placeZ);
                bottom = placed.OriginY + water.SeaLevel + spot.Lift - bounds.Depth;
                choice.ReplacesAbove = Math.Min(choice.ReplacesAbove, placed.OriginY + ReplacesSeaAbove(water));
            }
            else
            {
                bool isReplaced = choice.ReplacesAbove < level && !IsInland(water, placeX, placeZ);
                if (isReplaced || !IsWithinBounds(water, localX, localY, localZ))
                {
                    return;
                }
                level += InlandLiftAt(water, placeX, placeZ);
            }
            if (pointY + height < bottom)
            {
                return;
            }
            bool holds = pointY <= level + reach;
            // Where two waters join, the choice must not change as a floating body bobs.
            bool isJoined = Math.Abs(level - choice.Level) < 0.1;
            bool isHigher =
                (holds || isJoined) && bottom != choice.Floor ? bottom > choice.Floor : level > choice.Level;
            if (choice.Index >= 0 && (holds == choice.Holds || isJoined ? !isHigher : choice.Holds))
            {
                return;
            }
            choice.Index = index;
            choice.Holds = holds;
            choice.Level = level;
            choice.Floor = bottom;
        }

        // Whether a body replaces a sea above and below a point of the world.
        public static bool IsSeaReplaced(
            Water sea, in Pose seaPlaced, Water body, in Pose placed, double pointX, double pointY, double pointZ)
        {
            if (HasEdge(sea.Bounds) || !(placed.OriginY + ReplacesSeaAbove(body) < seaPlaced.OriginY + sea.SeaLevel))
            {
                return false;
            }
            double worldX1 = pointX - placed.OriginX;
            double worldY1 = pointY - placed.OriginY;
            double worldZ1 = pointZ - placed.OriginZ;
            BoundsSpot spot = BoundsSpotAt(body.Bounds,
                placed.Axes.XX * worldX1 + placed.Axes.XY * worldY1 + placed.Axes.XZ * worldZ1,
                placed.Axes.ZX * worldX1 + placed.Axes.ZY * worldY1 + placed.Axes.ZZ * worldZ1);
            double worldX2 = pointX - seaPlaced.OriginX;
            double worldY2 = pointY - seaPlaced.OriginY;
            double worldZ2 = pointZ - seaPlaced.OriginZ;
            return spot.Edge >= 0.0 &&
                !IsInland(sea, seaPlaced.Axes.XX * worldX2 + seaPlaced.Axes.XY * worldY2 + seaPlaced.Axes.XZ * worldZ2,
                    seaPlaced.Axes.ZX * worldX2 + seaPlaced.Axes.ZY * worldY2 + seaPlaced.Axes.ZZ * worldZ2);
        }

        // Each of the next two returns how many texels it wrote. `toWater` goes from the neighbour's preset to the
        // water's.
        public static int PutHole(
            float[] frame, int first, int room, double originX, double originZ, WaterBounds body, in Pose toWater)
        {
            int corners = CornerCount(body);
            int pairs = (corners + 1) / 2;
            if (2 + pairs > room)
            {
                return 0;
            }
            double lowX = Endless;
            double lowZ = Endless;
            double highX = -Endless;
            double highZ = -Endless;
            for (int corner = 0; corner < 2 * pairs; corner++)
            {
                Vec3 found1 = BoundsCorner(body, corner < corners ? corner : corners - 1);
                double ownX = found1.X;
                double ownY = found1.Y;
                double ownZ = found1.Z;
                double placeX = toWater.OriginX +
                    (toWater.Axes.XX * ownX + toWater.Axes.YX * ownY + toWater.Axes.ZX * ownZ) - originX;
                double placeZ = toWater.OriginZ +
                    (toWater.Axes.XZ * ownX + toWater.Axes.YZ * ownY + toWater.Axes.ZZ * ownZ) - originZ;
                lowX = Math.Min(lowX, placeX);
                lowZ = Math.Min(lowZ, placeZ);
                highX = Math.Max(highX, placeX);
                highZ = Math.Max(highZ, placeZ);
                int at = 4 * (first + 2) + 2 * corner;
                frame[at] = (float)placeX;
                frame[at + 1] = (float)placeZ;
            }
            PutTexel(frame, first, Layout.BoundaryKind.Outline, 2 + pairs, 0.0, 0.0);
            PutTexel(frame, first + 1, lowX, lowZ, highX, highZ);
            return 2 + pairs;
        }

        public static int PutPlunge(float[] frame, int first, int room, double originX, double originZ, Water water,
            Water fall, in Pose toWater)
        {
            WaterBounds sheet = fall.Bounds;
            int last = sheet.Count - 1;
            Vec3 found1 = SheetPoint(sheet, 0.5, PointNumber(sheet, last, Layout.FallPoint.Ahead), 0.0);
            double footX = toWater.OriginX +
                (toWater.Axes.XX * found1.X + toWater.Axes.YX * found1.Y + toWater.Axes.ZX * found1.Z);
            double footY = toWater.OriginY +
                (toWater.Axes.XY * found1.X + toWater.Axes.YY * found1.Y + toWater.Axes.ZY * found1.Z);
            double footZ = toWater.OriginZ +
                (toWater.Axes.XZ * found1.X + toWater.Axes.YZ * found1.Y + toWater.Axes.ZZ * found1.Z);
            double level = water.SeaLevel + InlandLiftAt(water, footX, footZ);
            if (HasEdge(water.Bounds))
            {
                BoundsSpot spot = BoundsSpotAt(water.Bounds, footX, footZ);
                level = spot.Edge > -0.5 * sheet.Width ? level + spot.Lift : -Endless;
            }
            double drop = fall.SeaLevel + footY - level;
            if (room < 2 || drop <= 0.0 || drop > PointNumber(sheet, last, Layout.FallPoint.Drop))
            {
                return 0;
            }
            SheetSection landing = SheetSectionAt(sheet, drop);
            Vec3 found2 = SheetPoint(sheet, 0.0, landing.Ahead, 0.0);
            double startX = toWater.OriginX +
                (toWater.Axes.XX * found2.X + toWater.Axes.YX * found2.Y + toWater.Axes.ZX * found2.Z) - originX;
            double startZ = toWater.OriginZ +
                (toWater.Axes.XZ * found2.X + toWater.Axes.YZ * found2.Y + toWater.Axes.ZZ * found2.Z) - originZ;
            Vec3 found3 = SheetPoint(sheet, 1.0, landing.Ahead, 0.0);
            double endX = toWater.OriginX +
                (toWater.Axes.XX * found3.X + toWater.Axes.YX * found3.Y + toWater.Axes.ZX * found3.Z) - originX;
            double endZ = toWater.OriginZ +
                (toWater.Axes.XZ * found3.X + toWater.Axes.YZ * found3.Y + toWater.Axes.ZZ * found3.Z) - originZ;
            double radius = PlungeRadius(
                sheet, Math.Sqrt(landing.VelocityX * landing.VelocityX + landing.VelocityZ * landing.VelocityZ));
            PutTexel(frame, first, Layout.BoundaryKind.Fall, 2.0, radius, 0.0);
            PutTexel(frame, first + 1, startX, startZ, endX, endZ);
            return 2;
        }

        // Call it after packing a water's frame, for each other water that its box may touch, the nearest to the
        // camera first. It adds the hole or the plunge pool that `other` makes, if there is room in the first
        // `mostTexels`. `origin` is what the packing returned. Returns whether it added one.
        public static bool PutNeighbour(float[] frame, int mostTexels, double originX, double originZ, Water water,
            in Pose placed, Water other, in Pose otherPlaced)
        {
            int head = BoundsTexel(water);
            if (head + Layout.Frame.BoundsHead > mostTexels)
            {
                return false;
            }
            Pose toWater = Pose.Create();
            double worldX1 = otherPlaced.OriginX - placed.OriginX;
            double worldY1 = otherPlaced.OriginY - placed.OriginY;
            double worldZ1 = otherPlaced.OriginZ - placed.OriginZ;
            toWater.OriginX = placed.Axes.XX * worldX1 + placed.Axes.XY * worldY1 + placed.Axes.XZ * worldZ1;
            toWater.OriginY = placed.Axes.YX * worldX1 + placed.Axes.YY * worldY1 + placed.Axes.YZ * worldZ1;
            toWater.OriginZ = placed.Axes.ZX * worldX1 + placed.Axes.ZY * worldY1 + placed.Axes.ZZ * worldZ1;
            toWater.Axes.XX = placed.Axes.XX * otherPlaced.Axes.XX + placed.Axes.XY * otherPlaced.Axes.XY +
                placed.Axes.XZ * otherPlaced.Axes.XZ;
            toWater.Axes.XY = placed.Axes.YX * otherPlaced.Axes.XX + placed.Axes.YY * otherPlaced.Axes.XY +
                placed.Axes.YZ * otherPlaced.Axes.XZ;
            toWater.Axes.XZ = placed.Axes.ZX * otherPlaced.Axes.XX + placed.Axes.ZY * otherPlaced.Axes.XY +
                placed.Axes.ZZ * otherPlaced.Axes.XZ;
            toWater.Axes.ZX = placed.Axes.XX * otherPlaced.Axes.ZX + placed.Axes.XY * otherPlaced.Axes.ZY +
                placed.Axes.XZ * otherPlaced.Axes.ZZ;
            toWater.Axes.ZY = placed.Axes.YX * otherPlaced.Axes.ZX + placed.Axes.YY * otherPlaced.Axes.ZY +
                placed.Axes.YZ * otherPlaced.Axes.ZZ;
            toWater.Axes.ZZ = placed.Axes.ZX * otherPlaced.Axes.ZX + placed.Axes.ZY * otherPlaced.Axes.ZY +
                placed.Axes.ZZ * otherPlaced.Axes.ZZ;
            int endAt = 4 * (head + 1) + 3;
            int first = head + (int)frame[endAt];
            int room = mostTexels - first;
            int written = 0;
            if (other.Bounds.Kind == Layout.BoundaryKind.Fall)
            {
                written = PutPlunge(frame, first, room, originX, originZ, water, other, toWater);
            }
            else
            {
                if (!HasEdge(water.Bounds) && toWater.OriginY + ReplacesSeaAbove(other) < water.SeaLevel)
                {
                    written = PutHole(frame, first, room, originX, originZ, other.Bounds, toWater);
                }
            }
            frame[endAt] = (float)(first + written - head);
            return written > 0;
        }

        // From a point of the preset to the box round a water's surface.
        public static double DistanceToBounds(Water water, double pointX, double pointY, double pointZ)
        {
            double lowX = water.Bounds.LowX;
            double lowY = water.Bounds.LowY;
            double lowZ = water.Bounds.LowZ;
            double highX = water.Bounds.HighX;
            double highY = water.Bounds.HighY;
            double highZ = water.Bounds.HighZ;
            double above = pointY - water.SeaLevel;
            double aX1 = pointX - Math.Min(Math.Max(pointX, lowX), highX);
            double aY1 = above - Math.Min(Math.Max(above, lowY), highY);
            double aZ1 = pointZ - Math.Min(Math.Max(pointZ, lowZ), highZ);
            return Math.Sqrt(aX1 * aX1 + aY1 * aY1 + aZ1 * aZ1);
        }

        // Of the waters in view, the one with the greatest claim gets the planar reflection. An outline's is roughly
        // the solid angle that it fills from `eye`, which is in its preset. The sea's falls as the eye rises, since it
        // is then further off, and more likely to be hidden. A stream is not level, and has none.
        public static double MirrorClaim(Water water, double eyeX, double eyeY, double eyeZ)
        {
            double seaClaim = 0.03;
            WaterBounds bounds = water.Bounds;
            double above = eyeY - water.SeaLevel;
            if (bounds.Kind == Layout.BoundaryKind.Open || bounds.Kind == Layout.BoundaryKind.Inland)
            {
                return seaClaim / (1.0 + above * above / 100.0);
            }
            if (bounds.Kind != Layout.BoundaryKind.Outline || above <= 0.0)
            {
                return 0.0;
            }
            double sizeX = bounds.HighX - bounds.LowX;
            double sizeZ = bounds.HighZ - bounds.LowZ;
            double outsideX = eyeX - Math.Min(Math.Max(eyeX, bounds.LowX), bounds.HighX);
            double outsideZ = eyeZ - Math.Min(Math.Max(eyeZ, bounds.LowZ), bounds.HighZ);
            double range = Math.Sqrt(outsideX * outsideX + outsideZ * outsideZ);
            double side = Math.Sqrt(sizeX * sizeZ);
            double downward = Math.Atan2(range + side, above) - Math.Atan2(range, above);
            return downward * 2.0 *
                Math.Atan2(
                    0.5 * side, Math.Sqrt(outsideX * outsideX + above * above + outsideZ * outsideZ) + 0.25 * side);
        }
    }
}
