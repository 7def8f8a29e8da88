using System;
using System.Collections.Generic;
using System.Linq;
using Undine.Layout;
using Chunk = Undine.UndineSurface.Chunk;

namespace Undine
{
    /// <summary>The preset's ground, in its axes and above its sea level: a terrain, a pool, or nothing.</summary>
    public sealed class UndineGround
    {
        const int Side = 128; // of the grid that sorts the triangles

        /// <summary>Null unless it is one.</summary>
        internal readonly double[] Basin;
        readonly Dictionary<string, Chunk> chunks;
        readonly Generated.GroundGrid grid;
        float[] vertices, xs, zs;
        int[] indices;
        List<int>[] cells;

        internal UndineGround(Dictionary<string, Chunk> chunks)
        {
            this.chunks = chunks;
            if (chunks.TryGetValue("pool", out Chunk pool) && pool.Data.Length >= 8 * Pool.Size) Basin = pool.As<double>(8);
            if (!chunks.TryGetValue("groundHeights", out Chunk heights)) return;
            grid = new Generated.GroundGrid { Columns = heights.Width, Rows = heights.Height };
            grid.Xs = chunks["groundX"].As<float>(4);
            grid.Zs = chunks["groundZ"].As<float>(4);
            grid.Heights = heights.As<float>(4);
        }

        public bool IsOutsidePool(double x, double z) => Basin != null && (2 * Math.Abs(x) > Basin[Pool.Width] || 2 * Math.Abs(z) > Basin[Pool.Length]);

        /// <summary>Minus infinity where there is none.</summary>
        public double Height(double x, double z)
        {
            if (Basin != null) return IsOutsidePool(x, z) ? Basin[Pool.Rim] : -Basin[Pool.Depth];
            if (grid != null) return Generated.Portable.GroundGridHeight(grid, x, z);
            if (cells == null) SortTriangles();
            double top = double.NegativeInfinity;
            List<int> near = indices.Length == 0 ? null : cells[CellOf(zs, z) * Side + CellOf(xs, x)];
            for (int i = 0; near != null && i < near.Count; i++)
            {
                UndineVector a = Corner(near[i]), b = Corner(near[i] + 1) - a, c = Corner(near[i] + 2) - a;
                double area = b.X * c.Z - b.Z * c.X, u = ((x - a.X) * c.Z - (z - a.Z) * c.X) / area, v = ((z - a.Z) * b.X - (x - a.X) * b.Z) / area;
                if (u > -1e-6 && v > -1e-6 && u + v < 1 + 1e-6) top = Math.Max(top, a.Y + u * b.Y + v * c.Y);
            }
            return top;
        }

        UndineVector Corner(int at) => new UndineVector(vertices[3 * indices[at]], vertices[3 * indices[at] + 1], vertices[3 * indices[at] + 2]);

        static int CellOf(float[] lines, double place)
        {
            int found = Array.BinarySearch(lines, (float)place);
            return Math.Max(found < 0 ? ~found - 1 : found, 0);
        }

        // The lines part the vertices evenly, since the apron is far larger than the terrain and has few.
        float[] LinesAlong(int axis)
        {
            float[] sorted = vertices.Where((_, i) => i % 3 == axis).OrderBy(place => place).ToArray();
            return Enumerable.Range(0, sorted.Length > 0 ? Side : 0).Select(line => sorted[(long)line * sorted.Length / Side]).Distinct().ToArray();
        }

        void SortTriangles()
        {
            UndineMeshes mesh = UndineMeshes.WholeLand(chunks);
            vertices = mesh.Vertices.ToArray();
            indices = mesh.Indices.ToArray();
            xs = LinesAlong(0);
            zs = LinesAlong(2);
            cells = new List<int>[Side * Side];
            for (int at = 0; at < indices.Length; at += 3)
            {
                UndineVector low = UndineVector.Min(Corner(at), UndineVector.Min(Corner(at + 1), Corner(at + 2)));
                UndineVector high = UndineVector.Max(Corner(at), UndineVector.Max(Corner(at + 1), Corner(at + 2)));
                for (int row = CellOf(zs, low.Z); row <= CellOf(zs, high.Z); row++)
                {
                    for (int cell = row * Side + CellOf(xs, low.X); cell <= row * Side + CellOf(xs, high.X); cell++)
                        (cells[cell] ?? (cells[cell] = new List<int>())).Add(at);
                }
            }
        }
    }
}
