// Generated from Undine's core/runtime/undine/portable/ripple_field.hpp. Do not edit.
// Drives a game's ripple simulation. It fills the rows that shaders/game/ripples.glsl reads.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A square of the water's surface, in the preset's axes. It drifts with the current, so that rings and foam do
    // too without being blurred, and follows its focus by whole cells. Each frame takes moveRippleField, then any
    // number of putRippleShape and putRippleSplash, and then finishRippleRows.
    struct RippleField
    {
        public double Cells;
        public double Size;
        public double Speed;
        public double Damping;
        public double Smoothing;
        public double FoamSeconds;
        public double CornerX;
        public double CornerZ;
        public double WallCornerX;
        public double WallCornerZ;
        // The cells by which it has just moved.
        public double ShiftX;
        public double ShiftZ;
        public double Seconds;
        public double QuietFor;
        public int ShapeCount;
        public bool IsAwake;

        public static RippleField Create()
        {
            RippleField made = new RippleField();
            made.Cells = 256.0;
            made.Size = 24.0;
            made.Speed = 1.2;
            made.Damping = 0.5;
            made.Smoothing = 0.1;
            made.FoamSeconds = 3.0;
            made.QuietFor = Endless;
            return made;
        }
    }

    // A rounded box: all that is within `radius` of a box. That is also a ball or a capsule. All is in the world.
    struct RippleShape
    {
        public Pose Pose;
        // A frame ago.
        public Pose Before;
        public double HalfX;
        public double HalfY;
        public double HalfZ;
        public double Radius;
        // Of the water there.
        public double Level;
        // The velocity of that water.
        public double FlowX;
        public double FlowY;
        public double FlowZ;

        public static RippleShape Create()
        {
            RippleShape made = new RippleShape();
            made.Pose = Pose.Create();
            made.Before = Pose.Create();
            return made;
        }
    }

    static partial class Portable
    {
        public const int RippleHeadRows = 4;
        public const int RippleShapeRows = 7;
        public const int MostRippleShapes = 16;
        public const int RippleRows = RippleHeadRows + RippleShapeRows * MostRippleShapes;
        // The map of walls has this many cells a side, and is this much wider than the simulation.
        public const int RippleWallCells = 192;
        public const double RippleWallSpan = 1.4;
        // A surface whose normal is further up than this is a beach, which does not reflect.
        public const double SteepestBeach = 0.75;

        public static bool IsSoundRippleField(in RippleField field)
        {
            bool hasRates =
                IsLength(field.Speed, 50.0) && IsLength(field.Damping, 50.0) && IsLength(field.FoamSeconds, 60.0);
            bool hasGrid = field.Cells >= 32.0 && IsIndex(field.Cells, 1025.0) && IsLength(field.Size, 2000.0);
            return hasRates && hasGrid && field.Smoothing >= 0.0 && field.Smoothing <= 1.0;
        }

        public static void MoveRippleField(
            ref RippleField field, double focusX, double focusZ, double driftX, double driftZ, double seconds)
        {
            double cell = field.Size / field.Cells;
            double driftedX = field.CornerX + driftX * seconds;
            double driftedZ = field.CornerZ + driftZ * seconds;
            double factor1 = 1.0 / cell;
            double behindX = (focusX - 0.5 * field.Size - driftedX) * factor1;
            double behindZ = (focusZ - 0.5 * field.Size - driftedZ) * factor1;
            field.ShiftX = Math.Floor(behindX + 0.5);
            field.ShiftZ = Math.Floor(behindZ + 0.5);
            field.CornerX = driftedX + field.ShiftX * cell;
            field.CornerZ = driftedZ + field.ShiftZ * cell;
            field.Seconds = seconds;
            field.QuietFor += seconds;
            field.ShapeCount = 0;
        }

        public static void PutRippleRow(float[] rows, int row, double firstX, double firstY, double firstZ, double last)
        {
            rows[4 * row] = (float)firstX;
            rows[4 * row + 1] = (float)firstY;
            rows[4 * row + 2] = (float)firstZ;
            rows[4 * row + 3] = (float)last;
        }

        // From a place on the square to the same place in a shape's own axes. `corner` is in the world.
        public static void PutShapeSection(float[] rows, int row, in Pose shape, in Pose placed, double cornerX,
            double cornerY, double cornerZ, double lastsX, double lastsY, double lastsZ)
        {
            double worldX1 = cornerX - shape.OriginX;
            double worldY1 = cornerY - shape.OriginY;
            double worldZ1 = cornerZ - shape.OriginZ;
            PutRippleRow(rows, row, shape.Axes.XX * worldX1 + shape.Axes.XY * worldY1 + shape.Axes.XZ * worldZ1,
                shape.Axes.YX * worldX1 + shape.Axes.YY * worldY1 + shape.Axes.YZ * worldZ1,
                shape.Axes.ZX * worldX1 + shape.Axes.ZY * worldY1 + shape.Axes.ZZ * worldZ1, lastsX);
            PutRippleRow(rows, row + 1,
                shape.Axes.XX * placed.Axes.XX + shape.Axes.XY * placed.Axes.XY + shape.Axes.XZ * placed.Axes.XZ,
                shape.Axes.YX * placed.Axes.XX + shape.Axes.YY * placed.Axes.XY + shape.Axes.YZ * placed.Axes.XZ,
                shape.Axes.ZX * placed.Axes.XX + shape.Axes.ZY * placed.Axes.XY + shape.Axes.ZZ * placed.Axes.XZ,
                lastsY);
            PutRippleRow(rows, row + 2,
                shape.Axes.XX * placed.Axes.ZX + shape.Axes.XY * placed.Axes.ZY + shape.Axes.XZ * placed.Axes.ZZ,
                shape.Axes.YX * placed.Axes.ZX + shape.Axes.YY * placed.Axes.ZY + shape.Axes.YZ * placed.Axes.ZZ,
                shape.Axes.ZX * placed.Axes.ZX + shape.Axes.ZY * placed.Axes.ZY + shape.Axes.ZZ * placed.Axes.ZZ,
                lastsZ);
        }

        // From the middle of a shape to its top.
        public static double RippleShapeHeight(in RippleShape shape)
        {
            Axes axes = shape.Pose.Axes;
            double uprightX = Math.Abs(axes.XY);
            double uprightY = Math.Abs(axes.YY);
            double uprightZ = Math.Abs(axes.ZY);
            return uprightX * shape.HalfX + uprightY * shape.HalfY + uprightZ * shape.HalfZ + shape.Radius;
        }

        // The speed of its fastest part against the water.
        public static double RippleShapeSpeed(in RippleShape shape, double seconds)
        {
            Axes axes = shape.Pose.Axes;
            Axes before = shape.Before.Axes;
            double movedX = shape.Pose.OriginX - shape.Before.OriginX - shape.FlowX * seconds;
            double movedY = shape.Pose.OriginY - shape.Before.OriginY - shape.FlowY * seconds;
            double movedZ = shape.Pose.OriginZ - shape.Before.OriginZ - shape.FlowZ * seconds;
            double aX1 = axes.XX - before.XX;
            double aY1 = axes.XY - before.XY;
            double aZ1 = axes.XZ - before.XZ;
            double aX2 = axes.YX - before.YX;
            double aY2 = axes.YY - before.YY;
            double aZ2 = axes.YZ - before.YZ;
            double aX3 = axes.ZX - before.ZX;
            double aY3 = axes.ZY - before.ZY;
            double aZ3 = axes.ZZ - before.ZZ;
            double turnedX = Math.Sqrt(aX1 * aX1 + aY1 * aY1 + aZ1 * aZ1);
            double turnedY = Math.Sqrt(aX2 * aX2 + aY2 * aY2 + aZ2 * aZ2);
            double turnedZ = Math.Sqrt(aX3 * aX3 + aY3 * aY3 + aZ3 * aZ3);
            return (Math.Sqrt(movedX * movedX + movedY * movedY + movedZ * movedZ) +
                       (turnedX * shape.HalfX + turnedY * shape.HalfY + turnedZ * shape.HalfZ)) /
                seconds;
        }

        // A dent with a raised rim, at a place in the world.
        public static void PutRippleDent(ref RippleField field, float[] rows, in Pose placed, double placeX,
            double placeY, double placeZ, double radius, double depth)
        {
            double worldX1 = placeX - placed.OriginX;
            double worldY1 = placeY - placed.OriginY;
            double worldZ1 = placeZ - placed.OriginZ;
            double atX = placed.Axes.XX * worldX1 + placed.Axes.XY * worldY1 + placed.Axes.XZ * worldZ1 - field.CornerX;
            double atZ = placed.Axes.ZX * worldX1 + placed.Axes.ZY * worldY1 + placed.Axes.ZZ * worldZ1 - field.CornerZ;
            bool isOnSquare = atX > 0.0 && atZ > 0.0 && atX < field.Size && atZ < field.Size;
            bool hasSize = IsLength(radius, Layout.Limit.Hull) && IsWithin(depth, Layout.Limit.Height);
            if (field.ShapeCount == MostRippleShapes || !isOnSquare || !hasSize)
            {
                return;
            }
            int row = RippleHeadRows + RippleShapeRows * field.ShapeCount;
            PutRippleRow(rows, row, atX, depth, atZ, Math.Max(radius, 1.5 * field.Size / field.Cells));
            PutRippleRow(rows, row + 6, 0.0, 0.0, Smoothly(0.01, 0.1, Math.Abs(depth)), 1.0);
            field.ShapeCount += 1;
            field.QuietFor = 0.0;
        }

        // The dent of a thing of this width that strikes the water at this speed.
        public static void PutRippleSplash(ref RippleField field, float[] rows, in Pose placed, double placeX,
            double placeY, double placeZ, double width, double speed)
        {
            double depth = Math.Min(0.02 * speed, 0.12) * Math.Sqrt(width);
            PutRippleDent(ref field, rows, placed, placeX, placeY, placeZ, 0.7 * width, depth);
        }

        // Whether to look for walls again. Their map is `moved` from its wanted place, and the field has been awake
        // for `seconds` since it was made.
        public static bool AreRippleWallsStale(in RippleField field, double moved, double seconds)
        {
            return !(moved < 0.15 * field.Size) || seconds > 4.0;
        }

        // It leaves out a shape that is clear of the surface or drifts with it. One that has passed right through
        // since the last frame, as a bullet does, makes a splash where it did.
        public static void PutRippleShape(ref RippleField field, float[] rows, in Pose placed, in RippleShape shape)
        {
            double leastSpeed = 0.06;
            double reach = RippleShapeHeight(shape);
            double above = shape.Pose.OriginY - shape.Level;
            double aboveBefore = shape.Before.OriginY - shape.Level;
            double speed = RippleShapeSpeed(shape, field.Seconds);
            double width = shape.Radius + Math.Min(shape.HalfX, Math.Min(shape.HalfY, shape.HalfZ));
            if (above * aboveBefore < 0.0 && Math.Abs(above - aboveBefore) > reach)
            {
                double pathX = shape.Pose.OriginX - shape.Before.OriginX;
                double pathY = shape.Pose.OriginY - shape.Before.OriginY;
                double pathZ = shape.Pose.OriginZ - shape.Before.OriginZ;
                double factor1 = aboveBefore / (aboveBefore - above);
                double crossingX = shape.Before.OriginX + pathX * factor1;
                double crossingY = shape.Before.OriginY + pathY * factor1;
                double crossingZ = shape.Before.OriginZ + pathZ * factor1;
                PutRippleDent(ref field, rows, placed, crossingX, crossingY, crossingZ, 2.0 * width,
                    Math.Min(0.01 * speed, 0.05 + width));
                return;
            }
            bool isAtSurface = Math.Min(Math.Abs(above), Math.Abs(aboveBefore)) < reach;
            if (field.ShapeCount == MostRippleShapes || !isAtSurface ||
                !(speed > leastSpeed && speed < Layout.Limit.Speed))
            {
                return;
            }
            int row = RippleHeadRows + RippleShapeRows * field.ShapeCount;
            double cornerX = placed.OriginX + (placed.Axes.XX * field.CornerX + placed.Axes.ZX * field.CornerZ);
            double cornerY = shape.Level;
            double cornerZ = placed.OriginZ + (placed.Axes.XZ * field.CornerX + placed.Axes.ZZ * field.CornerZ);
            double sunk = aboveBefore - above + shape.FlowY * field.Seconds;
            PutShapeSection(
                rows, row, shape.Pose, placed, cornerX, cornerY, cornerZ, shape.HalfX, shape.HalfY, shape.HalfZ);
            PutShapeSection(rows, row + 3, shape.Before, placed, cornerX - shape.FlowX * field.Seconds,
                cornerY - shape.FlowY * field.Seconds, cornerZ - shape.FlowZ * field.Seconds, shape.Radius, 0.0, 0.0);
            double height = Math.Min(0.02 + 0.2 * width, 0.06);
            PutRippleRow(
                rows, row + 6, height, Math.Min(Math.Max(0.15 * sunk, -0.01), 0.01), Smoothly(0.4, 2.5, speed), 0.0);
            field.ShapeCount += 1;
            field.QuietFor = 0.0;
        }

        // Returns whether the simulation is to run in this frame. It takes two steps, and sleeps once nothing would
        // show.
        public static bool FinishRippleRows(ref RippleField field, float[] rows)
        {
            bool wasAwake = field.IsAwake;
            field.IsAwake = field.QuietFor < Math.Max(5.0 / field.Damping, 3.0 * field.FoamSeconds);
            double cell = field.Size / field.Cells;
            // The scheme and its limit are those of undine::RippleScheme. A machine too slow for it sees slow motion.
            double step = Math.Min(0.5 * field.Seconds, 0.5 * cell / field.Speed);
            double stiffness = field.Speed * field.Speed * step / (cell * cell);
            double viscosity = 0.2 * field.Smoothing * Math.Min(60.0 * step, 1.0);
            double wallSide = RippleWallSpan * field.Size;
            double factor1 = 1.0 / wallSide;
            double onWallsX = (field.CornerX - field.WallCornerX) * factor1;
            double onWallsZ = (field.CornerZ - field.WallCornerZ) * factor1;
            double sponge = 110.0 * field.Speed * step / field.Size;
            PutRippleRow(rows, 0, stiffness, viscosity, Math.Exp(-2.0 * field.Damping * step), step);
            PutRippleRow(rows, 1, field.ShiftX, field.Cells, field.ShiftZ, cell);
            PutRippleRow(rows, 2, onWallsX, cell / wallSide, onWallsZ, sponge);
            PutRippleRow(
                rows, 3, 1.0 * field.ShapeCount, Math.Exp(-step / field.FoamSeconds), wasAwake ? 1.0 : 0.0, 0.0);
            return field.IsAwake;
        }

        // Where the map of walls would have its corner, if it were made now.
        public static Vec2 WantedWallCorner(in RippleField field)
        {
            double margin = 0.5 * (RippleWallSpan - 1.0) * field.Size;
            double cell = RippleWallSpan * field.Size / RippleWallCells;
            Vec2 result1 = new Vec2();
            result1.X = cell * Math.Floor((field.CornerX - margin) / cell);
            result1.Z = cell * Math.Floor((field.CornerZ - margin) / cell);
            return result1;
        }
    }
}
