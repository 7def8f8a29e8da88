using System;
using System.Collections.Generic;
using System.Linq;
using Undine.Layout;
using Chunk = Undine.UndineSurface.Chunk;

namespace Undine
{
    /// <summary>The meshes of the water, the land and the sky, which a package leaves to its reader.</summary>
    sealed class UndineMeshes
    {
        readonly List<float> vertices = new List<float>();
        readonly List<int> indices = new List<int>();

        /// <summary>Makes them, or checks those that are stored.</summary>
        public static void Complete(Dictionary<string, Chunk> chunks, long version, UndineFlow flow)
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
                UndineMeshes mesh = new UndineMeshes();
                if (name == "water") mesh.AddRings();
                if (name == "water") flow?.AddCells(mesh);
                if (name == "land" && chunks.ContainsKey("groundHeights")) mesh.AddLand(chunks);
                if (name == "sky") mesh.AddCube();
                chunks[name + "Vertices"] = new Chunk { Data = UndinePackage.BytesOf(mesh.vertices.ToArray()) };
                chunks[name + "Indices"] = new Chunk { Data = UndinePackage.BytesOf(mesh.indices.ToArray()) };
            }
        }

        public void AddGrid(int left, int top, int right, int bottom, Func<int, int, int, float> coordinateAt)
        {
            int columns = right - left + 1;
            for (int row = top; row <= bottom; row++)
            {
                for (int column = left; column <= right; column++)
                {
                    int at = vertices.Count / 3;
                    for (int axis = 0; axis < 3; axis++) vertices.Add(coordinateAt(column, row, axis));
                    if (column < right && row < bottom) indices.AddRange(new[] { at, at + columns, at + columns + 1, at, at + columns + 1, at + 1 });
                }
            }
        }

        void AddRings()
        {
            const int edge = Rings.Edge, hole = Rings.Hole;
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

        void AddLand(Dictionary<string, Chunk> chunks)
        {
            Chunk grid = chunks["groundHeights"];
            chunks.TryGetValue("groundX", out Chunk columns);
            chunks.TryGetValue("groundZ", out Chunk rows);
            UndinePackage.Require(Math.Min(grid.Width, grid.Height) >= 2 && columns?.Data.Length == 4L * grid.Width &&
                rows?.Data.Length == 4L * grid.Height && grid.Data.Length == 4L * grid.Width * grid.Height, "groundHeights");
            float[] xs = columns.As<float>(4), zs = rows.As<float>(4), heights = grid.As<float>(4);
            int stride = Math.Max(xs.Length, zs.Length) - 1 > Land.MostCellsUnthinned ? 2 : 1;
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
