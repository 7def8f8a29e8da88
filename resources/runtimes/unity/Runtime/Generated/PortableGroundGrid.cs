// Generated from Undine's core/runtime/undine/portable/ground_grid.hpp. Do not edit.
// The heights of a package's land.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // Its lines are not evenly spaced, since the apron round a terrain has few.
    sealed class GroundGrid
    {
        public float[] Xs = Array.Empty<float>();
        public float[] Zs = Array.Empty<float>();
        // Above sea level, row by row.
        public float[] Heights = Array.Empty<float>();
        public int Columns = 0;
        public int Rows = 0;
        // The parts `relief` and `reliefHeights` of a large terrain. The grid is then an overview of it, and its
        // apron.
        public double[] Relief = Array.Empty<double>();
        public ushort[] ReliefCodes = Array.Empty<ushort>();
    }

    static partial class Portable
    {
        // Interpolated bilinearly. Minus infinity off the terrain.
        public static double ReliefHeight(double[] relief, ushort[] codes, double placeX, double placeZ)
        {
            double u = (placeX - relief[Layout.Relief.LowX]) / relief[Layout.Relief.CellX];
            double v = (placeZ - relief[Layout.Relief.LowZ]) / relief[Layout.Relief.CellZ];
            if (!(u >= 0.0 && v >= 0.0 && u < relief[Layout.Relief.Columns] - 1.0 &&
                    v < relief[Layout.Relief.Rows] - 1.0))
            {
                return -Endless;
            }
            int rowLength = ((int)relief[Layout.Relief.Columns] + 1) / 2 * 2;
            int north = (int)v * rowLength + (int)u;
            int south = north + rowLength;
            double across = u - Math.Floor(u);
            double upper = codes[north] * (1.0 - across) + codes[north + 1] * across;
            double lower = codes[south] * (1.0 - across) + codes[south + 1] * across;
            return relief[Layout.Relief.Lowest] +
                relief[Layout.Relief.Step] * (upper + (lower - upper) * (v - Math.Floor(v)));
        }

        // The last of the rising `lines` that is not past `place`, short of the very last.
        public static int LineBefore(float[] lines, int count, double place)
        {
            int low = 0;
            int high = count - 1;
            while (high - low > 1)
            {
                int middle = (low + high) / 2;
                if (lines[middle] <= place)
                {
                    low = middle;
                }
                else
                {
                    high = middle;
                }
            }
            return low;
        }

        // Interpolated bilinearly. Minus infinity off the grid.
        public static double GroundGridHeight(GroundGrid grid, double placeX, double placeZ)
        {
            double fine =
                grid.Relief.Length == 0 ? -Endless : ReliefHeight(grid.Relief, grid.ReliefCodes, placeX, placeZ);
            if (fine > -Endless)
            {
                return fine;
            }
            float[] xs = grid.Xs;
            float[] zs = grid.Zs;
            if (grid.Columns < 2 || !(placeX >= xs[0] && placeX <= xs[grid.Columns - 1]) ||
                !(placeZ >= zs[0] && placeZ <= zs[grid.Rows - 1]))
            {
                return -Endless;
            }
            int column = LineBefore(xs, grid.Columns, placeX);
            int row = LineBefore(zs, grid.Rows, placeZ);
            double lowX = xs[column];
            double lowZ = zs[row];
            double highX = xs[column + 1];
            double highZ = zs[row + 1];
            double across = (placeX - lowX) / (highX - lowX);
            double down = (placeZ - lowZ) / (highZ - lowZ);
            int north = row * grid.Columns + column;
            int south = north + grid.Columns;
            double upper = grid.Heights[north] * (1.0 - across) + grid.Heights[north + 1] * across;
            double lower = grid.Heights[south] * (1.0 - across) + grid.Heights[south + 1] * across;
            return upper * (1.0 - down) + lower * down;
        }
    }
}
