using System;
using System.Collections.Generic;
using System.Linq;
using Undine.Layout;
using Chunk = Undine.UndineSurface.Chunk;

namespace Undine
{
    /// <summary>The meshes that a package leaves to its reader, in Undine's axes and with its winding.</summary>
    sealed class UndineMeshes
    {
        public readonly List<float> Vertices = new List<float>();
        public readonly List<int> Indices = new List<int>();

        /// <summary>Makes them, or checks those that are stored.</summary>
        public static void Complete(
            Dictionary<string, Chunk> chunks, long version, UndineFlow flow, Generated.WaterBounds bounds)
        {
            foreach (string name in new[] { "water", "land", "sky" })
            {
                if (version == 1 || chunks.ContainsKey(name + "Indices"))
                {
                    chunks.TryGetValue(name + "Vertices", out Chunk places);
                    chunks.TryGetValue(name + "Indices", out Chunk corners);
                    UndinePackage.Require(places != null && corners != null && places.Data.Length % 12 == 0 && corners.Data.Length % 12 == 0 &&
                        corners.As<uint>(4).All(index => index < places.Data.Length / 12), name + "Indices");
                    continue;
                }
                UndineMeshes mesh = name == "water" ? Water(Rings.Edge - 1, flow, bounds) : new UndineMeshes();
                if (name == "land" && chunks.ContainsKey("groundHeights")) mesh.AddLand(chunks, Land.MostCellsUnthinned);
                if (name == "sky") mesh.AddCube();
                chunks[name + "Vertices"] = new Chunk { Data = UndinePackage.BytesOf(mesh.Vertices.ToArray()) };
                chunks[name + "Indices"] = new Chunk { Data = UndinePackage.BytesOf(mesh.Indices.ToArray()) };
            }
        }

        public static UndineMeshes Stored(Dictionary<string, Chunk> chunks, string name)
        {
            UndineMeshes mesh = new UndineMeshes();
            if (!chunks.ContainsKey(name + "Vertices")) return mesh; // a body has none
            mesh.Vertices.AddRange(chunks[name + "Vertices"].As<float>(4));
            mesh.Indices.AddRange(chunks[name + "Indices"].As<int>(4));
            return mesh;
        }

        /// <summary>A vertex is (column, ring, row); see undineRingRest.</summary>
        public static UndineMeshes Water(int halfCells, UndineFlow flow, Generated.WaterBounds bounds)
        {
            UndineMeshes mesh = new UndineMeshes();
            if (bounds.Kind == BoundaryKind.Stream)
                mesh.AddNodes(Strip.Columns, Generated.Portable.StreamRows(bounds), -2);
            else if (Generated.Portable.IsSmallOutline(bounds))
                mesh.AddNodes(Strip.OutlineCells, Strip.OutlineCells, -2);
            else if (bounds.Kind == BoundaryKind.Open || bounds.Kind == BoundaryKind.Outline)
                mesh.AddRings(halfCells + 1, halfCells / 2);
            flow?.AddCells(mesh);
            return mesh;
        }

        /// <summary>The sheets of a waterfall, and then its mist. See undineFallVertex.</summary>
        public static UndineMeshes Fall()
        {
            UndineMeshes mesh = new UndineMeshes();
            for (int sheet = 0; sheet < Strip.FallSheets; sheet++)
                mesh.AddNodes(Strip.FallColumns, Strip.FallRows, -2 - sheet);
            for (int puff = 0; puff < Strip.PuffColumns * Strip.PuffRows; puff++)
                mesh.AddPuff(puff % Strip.PuffColumns, 0, puff / Strip.PuffColumns);
            return mesh;
        }

        /// <summary>With every node that the package has.</summary>
        public static UndineMeshes WholeLand(Dictionary<string, Chunk> chunks)
        {
            if (!chunks.ContainsKey("groundHeights")) return Stored(chunks, "land");
            UndineMeshes mesh = new UndineMeshes();
            mesh.AddLand(chunks, int.MaxValue);
            return mesh;
        }

        /// <summary>A pool's lawn, walls and floor. No two faces share a vertex, so each has its own normal.</summary>
        public static UndineMeshes Basin(double[] pool)
        {
            const double lawn = 2000;
            double width = pool[Pool.Width] / 2, length = pool[Pool.Length] / 2, rim = pool[Pool.Rim], floor = -pool[Pool.Depth];
            double[,] loops = { { lawn, rim, lawn }, { width, rim, length }, { width, floor, length }, { 0, floor, 0 } };
            int[,] signs = { { -1, 1, -1 }, { 1, 1, -1 }, { 1, 1, 1 }, { -1, 1, 1 }, { -1, 1, -1 } };
            UndineMeshes mesh = new UndineMeshes();
            for (int face = 0; face < 12; face++)
                mesh.AddGrid(face % 4, face / 4, face % 4 + 1, face / 4 + 1, (side, loop, axis) => (float)(signs[side, axis] * loops[loop, axis]));
            return mesh;
        }

        /// <summary>A grid over the near plane, a little larger than it.</summary>
        public static UndineMeshes Lens()
        {
            UndineMeshes mesh = new UndineMeshes();
            mesh.AddGrid(-16, -8, 16, 8, (column, row, axis) => 1.02f * (axis == 0 ? column / 16f : axis == 1 ? row / 8f : 0));
            return mesh;
        }

        /// <summary>The puffs of spray, the furthest first. See undinePuffCorner.</summary>
        public static UndineMeshes Puffs()
        {
            UndineMeshes mesh = new UndineMeshes();
            for (int grid = Spray.Grids - 1; grid >= 0; grid--)
            {
                for (int z = -Spray.Reach; z <= Spray.Reach; z++)
                {
                    for (int x = -Spray.Reach; x <= Spray.Reach; x++)
                        if (UndineMath.Length(x, z) <= Spray.Reach + 1) mesh.AddPuff(x, grid, z);
                }
            }
            for (int puff = 0; puff < Frame.MostRipples * Spray.SplashPuffs; puff++) mesh.AddPuff(puff / Spray.SplashPuffs, -1, puff % Spray.SplashPuffs);
            return mesh;
        }

        void AddNodes(int columns, int rows, int y) =>
            AddGrid(0, 0, columns, rows, (column, row, axis) => axis == 0 ? column : axis == 1 ? y : row);

        void AddPuff(int x, int grid, int z) =>
            AddGrid(0, 0, 1, 1, (column, row, axis) => axis == 0 ? x + 0.5f * column - 0.25f : axis == 1 ? grid : z + 0.5f * row - 0.25f);

        public void AddGrid(int left, int top, int right, int bottom, Func<int, int, int, float> coordinateAt)
        {
            int columns = right - left + 1;
            for (int row = top; row <= bottom; row++)
            {
                for (int column = left; column <= right; column++)
                {
                    int at = Vertices.Count / 3;
                    for (int axis = 0; axis < 3; axis++) Vertices.Add(coordinateAt(column, row, axis));
                    if (column < right && row < bottom) Indices.AddRange(new[] { at, at + columns, at + columns + 1, at, at + columns + 1, at + 1 });
                }
            }
        }

        void AddRings(int edge, int hole)
        {
            for (int ring = 0; ring < Rings.Count; ring++)
            {
                Func<int, int, int, float> coordinateAt = (column, row, axis) => axis == 0 ? column : axis == 1 ? ring : row;
                AddGrid(-edge, -edge, edge, -hole, coordinateAt);
                AddGrid(-edge, hole, edge, edge, coordinateAt);
                AddGrid(-edge, -hole, -hole, hole, coordinateAt);
                AddGrid(hole, -hole, edge, hole, coordinateAt);
                if (ring == 0) AddGrid(-hole, -hole, hole, hole, coordinateAt);
            }
        }

        void AddLand(Dictionary<string, Chunk> chunks, int mostCellsUnthinned)
        {
            Chunk grid = chunks["groundHeights"];
            chunks.TryGetValue("groundX", out Chunk columns);
            chunks.TryGetValue("groundZ", out Chunk rows);
            UndinePackage.Require(Math.Min(grid.Width, grid.Height) >= 2 && columns?.Data.Length == 4L * grid.Width &&
                rows?.Data.Length == 4L * grid.Height && grid.Data.Length == 4L * grid.Width * grid.Height, "groundHeights");
            float[] xs = columns.As<float>(4), zs = rows.As<float>(4), heights = grid.As<float>(4);
            int stride = Math.Max(xs.Length, zs.Length) - 1 > mostCellsUnthinned ? 2 : 1;
            AddGrid(0, 0, (xs.Length + stride - 2) / stride, (zs.Length + stride - 2) / stride, (across, down, axis) =>
            {
                int column = Math.Min(across * stride, xs.Length - 1), row = Math.Min(down * stride, zs.Length - 1);
                return axis == 0 ? xs[column] : axis == 1 ? heights[row * xs.Length + column] : zs[row];
            });
        }

        void AddCube()
        {
            for (int face = 0; face < 6; face++)
                AddGrid(0, 0, 1, 1, (column, row, axis) => 2 * (axis == face % 3 ? face / 3 : axis == (face + 1) % 3 ? column : row) - 1);
        }
    }
}
