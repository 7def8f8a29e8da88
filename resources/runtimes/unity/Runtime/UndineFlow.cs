using System;
using Undine.Layout;

namespace Undine
{
    /// <summary>Lakes and rivers, in Undine's axes. flow.hpp in Undine describes the map.</summary>
    public sealed class UndineFlow
    {
        /// <summary>What they do to the surface at one place.</summary>
        public struct Inland
        {
            /// <summary>Lift is above the sea's level. OwnShare is how far it shuts out the sea's waves.</summary>
            public double Lift, OwnShare, SlopeX, SlopeZ, VelocityX, VelocityY, VelocityZ;
        }

        const int Cells = Flow.PageCells, Layer = 4 * (Cells + 1);

        readonly double[] numbers;
        readonly byte[] bytes;
        readonly int width, height, columns, rows;
        readonly double cell;
        readonly double[][] pages;

        internal UndineFlow(UndinePackage package)
        {
            UndinePackage.Require(package.Chunks.TryGetValue("undineFlowMap", out UndineSurface.Chunk map) && map.Kind == Kind.Rgba8, "undineFlowMap");
            double[][] table = package.Rows("flow", Flow.Size);
            UndinePackage.Require(table.Length > 0 && UndinePackage.IsIndex(table[0][Flow.Columns] - 1, map.Width) &&
                UndinePackage.IsIndex(table[0][Flow.Rows] - 1, map.Height) && table[0][Flow.Cell] > 0, "flow");
            numbers = table[0];
            pages = package.Chunks.ContainsKey("flowPages") ? package.Rows("flowPages", Page.Size) : new double[0][];
            bytes = map.Data;
            width = map.Width;
            height = map.Height;
            columns = (int)numbers[Flow.Columns];
            rows = (int)numbers[Flow.Rows];
            cell = numbers[Flow.Cell];
            for (int page = 0; page < columns * rows; page++)
            {
                int entry = 4 * (page / columns * width + page % columns);
                UndinePackage.Require(Code(entry, 2) + Flow.Layers * (Cells + 1) <= width && Code(entry + 2, 2) + Cells + 1 <= height, "undineFlowMap");
            }
        }

        /// <summary>All zero where there are none. The sea's level has the tide.</summary>
        public Inland At(double x, double z, double seaLevel, double time)
        {
            int page = PageAt(x, z);
            if (page < 0) return new Inland();
            x -= numbers[Flow.LowX];
            z -= numbers[Flow.LowZ];
            double u = x / cell % Cells, v = z / cell % Cells;
            int node = page + 4 * ((int)v * width + (int)u);
            double presence = Read(node + 2 * Layer, 1, u, v) / 255, reach = Read(node + 2 * Layer + 1, 1, u, v) / 255;
            double peak = Flow.CalmPeak - Read(node + 2 * Layer + 2, 1, u, v) / 9;
            double depthCode = Math.Max(Read(node + 2 * Layer + 3, 1, u, v) - 128, 0) / 128, depth = 0.6 * depthCode / (1 - depthCode);
            double level = numbers[Flow.LowestLevel] + numbers[Flow.LevelStep] * Read(node, 3, u, v, out double across, out double down);

            double above = level - numbers[Flow.SolvedSeaLevel], tide = seaLevel - numbers[Flow.SolvedSeaLevel];
            double rise = reach * Math.Max(Math.Min(tide - above, 2 * tide), Math.Min(tide, 0) * Math.Max(Math.Min(1 - above, 1), 0)), excess = level + rise - seaLevel;
            double tilt = presence * numbers[Flow.LevelStep] / cell * (tide > Math.Abs(above) ? 1 - reach : 1);
            double speed = presence * (depth + 0.05) / (depth + 0.05 + Math.Max(rise, 0)) / 1024;
            Inland inland = new Inland
            {
                Lift = presence * excess, OwnShare = presence * (1 - reach * Smoothly(0.6, 0.05, excess)), SlopeX = across * tilt, SlopeZ = down * tilt,
                VelocityX = (Read(node + Layer, 2, u, v) - 32768) * speed, VelocityZ = (Read(node + Layer + 2, 2, u, v) - 32768) * speed,
            };
            inland.VelocityY = inland.VelocityX * inland.SlopeX + inland.VelocityZ * inland.SlopeZ;
            double gain = presence * Math.Min((Flow.CalmPeak - peak) / 4, 1) * Math.Min(depth * peak * peak * peak / 2000, 1);
            if (gain > 0) AddLakeWaves(ref inland, x, z, time, peak, bytes[node + 5 * Layer + 3] * Math.PI / 128, gain);
            return inland;
        }

        internal void Pack(double x, double z, double seaLevel, double time, float[] frame)
        {
            UndineSurface.Put(frame, Frame.FlowFrame, numbers[Flow.LowX] - x, numbers[Flow.LowZ] - z, 1 / cell, time - Flow.Loop * Math.Floor(time / Flow.Loop));
            UndineSurface.Put(frame, Frame.FlowSize, columns, rows, numbers[Flow.LowestLevel] - seaLevel, numbers[Flow.LevelStep]);
            UndineSurface.Put(frame, Frame.FlowMore, numbers[Flow.SolvedSeaLevel] - seaLevel, 0, 1.0 / width, 1.0 / height);
        }

        /// <summary>Their cells, as vertices (x, -1, z). Those of the sea are left out.</summary>
        internal double Cell => cell;
        internal double Lowest => numbers[Flow.LowestLevel];
        internal double Highest => numbers[Flow.HighestLevel];

        /// <summary>The level that one mirror serves best from an eye: the nearest lake's or river's, or the sea's.</summary>
        public double MirrorLevel(UndineVector eye, double seaLevel)
        {
            double half = 0.5 * cell * Cells, nearest = 2 * Math.Abs(eye.Y - seaLevel), level = seaLevel;
            foreach (double[] page in pages)
            {
                double apart = new UndineVector(Math.Max(Math.Abs(eye.X - page[Page.X] - half) - half, 0), eye.Y - page[Page.Level],
                    Math.Max(Math.Abs(eye.Z - page[Page.Z] - half) - half, 0)).Length;
                if (apart >= nearest) continue;
                nearest = apart;
                level = page[Page.Level];
            }
            return Math.Abs(level - seaLevel) > 0.5 ? level : seaLevel;
        }

        internal void AddCells(UndineMeshes mesh)
        {
            for (int index = 0; index < columns * rows; index++)
            {
                double x = numbers[Flow.LowX] + index % columns * Cells * cell, z = numbers[Flow.LowZ] + index / columns * Cells * cell;
                int page = PageAt(x + cell, z + cell);
                for (int row = 0; page >= 0 && row < Cells; row++)
                {
                    for (int column = 0, first = 0; column <= Cells; column++)
                    {
                        int node = page + 4 * (row * width + column);
                        if (column < Cells && (IsInland(node) || IsInland(node + 4) || IsInland(node + 4 * width) || IsInland(node + 4 * width + 4))) continue;
                        if (first < column)
                            mesh.AddGrid(first, row, column, row + 1, (across, down, axis) => (float)(axis == 0 ? x + across * cell : axis == 1 ? -1 : z + down * cell));
                        first = column + 1;
                    }
                }
            }
        }

        bool IsInland(int node) => bytes[node + 2 * Layer] > 0 && bytes[node + 2 * Layer + 3] >= 128 &&
            (bytes[node + 2 * Layer + 1] == 0 || numbers[Flow.LowestLevel] + numbers[Flow.LevelStep] * Code(node, 3) > numbers[Flow.SolvedSeaLevel] + 0.01);

        // The first byte of the page at a place, or -1 where it has none.
        int PageAt(double x, double z)
        {
            double column = (x - numbers[Flow.LowX]) / (cell * Cells), row = (z - numbers[Flow.LowZ]) / (cell * Cells);
            if (!(column >= 0 && row >= 0 && column < columns && row < rows)) return -1;
            int entry = 4 * ((int)row * width + (int)column), page = Code(entry + 2, 2) * width + Code(entry, 2);
            return page == rows * width ? -1 : 4 * page;
        }

        int Code(int at, int size) => bytes[at] + (size > 1 ? bytes[at + 1] << 8 : 0) + (size > 2 ? bytes[at + 2] << 16 : 0);

        double Read(int at, int size, double u, double v) => Read(at, size, u, v, out double across, out double down);

        // Bilinear, for a number of `size` bytes, with how it changes over a cell each way.
        double Read(int at, int size, double u, double v, out double across, out double down)
        {
            double first = Code(at, size), east = Code(at + 4, size) - first, south = Code(at + 4 * width, size) - first;
            double twist = Code(at + 4 * width + 4, size) - first - east - south;
            across = east + twist * (v % 1);
            down = south + twist * (u % 1);
            return first + east * (u % 1) + down * (v % 1);
        }

        static void AddLakeWaves(ref Inland inland, double x, double z, double time, double peak, double direction, double gain)
        {
            double clock = time / Flow.Loop - Math.Floor(time / Flow.Loop);
            for (int m = (int)peak - 1; m < (int)peak + 7; m++)
            {
                double frequency = 2 * Math.PI * m * m / Flow.Loop, k = frequency * frequency / 9.81, chance = 13 * m % 21 / 21.0;
                double heading = direction + Math.Atan(1.5 * chance - 0.75), kx = k * Math.Cos(heading), kz = k * Math.Sin(heading);
                double amplitude = gain * 0.0163 * Math.Sqrt(m) / k * Smoothly(-1.5, 0, m - peak) * Smoothly(6, 2, m - peak);
                double theta = kx * x + kz * z + 2 * Math.PI * (5 * chance - m * m * clock), cosine = amplitude * Math.Cos(theta);
                inland.Lift += amplitude * Math.Sin(theta);
                inland.SlopeX += kx * cosine;
                inland.SlopeZ += kz * cosine;
                inland.VelocityY -= frequency * cosine;
            }
        }

        static double Smoothly(double from, double to, double value)
        {
            double x = Math.Min(Math.Max((value - from) / (to - from), 0), 1);
            return x * x * (3 - 2 * x);
        }
    }
}
