using System;
using Undine.Layout;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>Lakes and rivers, in Undine's axes. PortableFlow.cs describes the map.</summary>
    public sealed class UndineFlow
    {
        /// <summary>What they do to the surface at one place.</summary>
        public struct Inland
        {
            /// <summary>Lift is above the sea's level. OwnShare is how far it shuts out the sea's waves.</summary>
            public double Lift, OwnShare, SlopeX, SlopeZ, VelocityX, VelocityY, VelocityZ;
        }

        const int Cells = Flow.PageCells, Layer = 4 * (Cells + 1);

        internal readonly Generated.Flow View = new Generated.Flow();
        readonly double[] numbers;
        readonly byte[] bytes;
        readonly int width, height, columns, rows;
        readonly double cell;
        readonly double[][] pages;

        internal UndineFlow(UndinePackage package)
        {
            UndinePackage.Require(
                package.Chunks.TryGetValue("undineFlowMap", out UndineSurface.Chunk map) && map.Kind == Kind.Rgba8,
                "undineFlowMap");
            double[][] table = package.Rows("flow", Flow.Size);
            UndinePackage.Require(table.Length > 0 && UndinePackage.IsIndex(table[0][Flow.Columns] - 1, map.Width) &&
                    UndinePackage.IsIndex(table[0][Flow.Rows] - 1, map.Height) && table[0][Flow.Cell] > 0,
                "flow");
            numbers = table[0];
            pages = package.Chunks.ContainsKey("flowPages") ? package.Rows("flowPages", Page.Size) : new double [0][];
            bytes = map.Data;
            width = map.Width;
            height = map.Height;
            columns = (int)numbers[Flow.Columns];
            rows = (int)numbers[Flow.Rows];
            cell = numbers[Flow.Cell];
            ReadFlowNumbers(View, numbers);
            View.Texels = bytes;
            View.Width = width;
            View.Height = height;
            for (int page = 0; page < columns * rows; page++)
            {
                int entry = 4 * (page / columns * width + page % columns);
                UndinePackage.Require(FlowCode(bytes, entry, 2) + Flow.Layers * (Cells + 1) <= width &&
                        FlowCode(bytes, entry + 2, 2) + Cells + 1 <= height,
                    "undineFlowMap");
            }
        }

        /// <summary>All zero where there are none. The sea's level has the tide.</summary>
        public Inland At(double x, double z, double seaLevel, double time)
        {
            int page = FindFlowPage(View, x, z);
            if (page < 0) return new Inland();
            Generated.Inland found = InlandInPage(View, page, x, z, seaLevel, time, 0, 0);
            Inland inland;
            inland.Lift = found.Lift;
            inland.OwnShare = found.OwnShare;
            inland.SlopeX = found.SlopeX;
            inland.SlopeZ = found.SlopeZ;
            inland.VelocityX = found.VelocityX;
            inland.VelocityY = found.VelocityY;
            inland.VelocityZ = found.VelocityZ;
            return inland;
        }

        /// <summary>The level that one mirror serves best from an eye: the nearest lake's or river's, or the
        /// sea's.</summary>
        public double MirrorLevel(UndineVector eye, double seaLevel)
        {
            double half = 0.5 * cell * Cells, nearest = 2 * Math.Abs(eye.Y - seaLevel), level = seaLevel;
            foreach (double[] page in pages)
            {
                double apart = new UndineVector(Math.Max(Math.Abs(eye.X - page[Page.X] - half) - half, 0),
                    eye.Y - page[Page.Level], Math.Max(Math.Abs(eye.Z - page[Page.Z] - half) - half, 0))
                                   .Length;
                if (apart >= nearest) continue;
                nearest = apart;
                level = page[Page.Level];
            }
            return Math.Abs(level - seaLevel) > 0.5 ? level : seaLevel;
        }

        /// <summary>Their cells, as vertices (x, -1, z). Those of the sea are left out.</summary>
        internal void AddCells(UndineMeshes mesh)
        {
            for (int index = 0; index < columns * rows; index++)
            {
                double x = numbers[Flow.LowX] + index % columns * Cells * cell,
                       z = numbers[Flow.LowZ] + index / columns * Cells * cell;
                int page = FindFlowPage(View, x + cell, z + cell);
                for (int row = 0; page >= 0 && row < Cells; row++)
                {
                    for (int column = 0, first = 0; column <= Cells; column++)
                    {
                        int node = page + 4 * (row * width + column);
                        if (column < Cells &&
                            (IsInland(node) || IsInland(node + 4) || IsInland(node + 4 * width) ||
                                IsInland(node + 4 * width + 4)))
                            continue;
                        if (first < column)
                            mesh.AddGrid(first, row, column, row + 1,
                                (across, down, axis) => (float)(axis == 0 ? x + across * cell
                                        : axis == 1                       ? -1
                                                                          : z + down * cell));
                        first = column + 1;
                    }
                }
            }
        }

        bool IsInland(int node) => bytes[node + 2 * Layer] > 0 && bytes[node + 2 * Layer + 3] >= 128 &&
            (bytes[node + 2 * Layer + 1] == 0 ||
                numbers[Flow.LowestLevel] + numbers[Flow.LevelStep] * FlowCode(bytes, node, 3) >
                    numbers[Flow.SolvedSeaLevel] + 0.01);
    }
}
