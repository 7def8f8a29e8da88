using System;
using System.Collections.Generic;
using System.Linq;

namespace Undine
{
    /// <summary>The water that a body can displace, as small boxes in the body's axes.</summary>
    public sealed class UndineHull
    {
        const int Columns = 36, Layers = 3, Lines = 6;

        internal struct Cell
        {
            public UndineVector Center, Size;
            public double Volume => Size.X * Size.Y * Size.Z;
        }

        internal readonly List<Cell> Cells = new List<Cell>();
        internal UndineVector Low, High;

        /// <summary>In m³. Where shapes overlap, it counts twice.</summary>
        public double Volume { get; private set; }

        public UndineHull AddBox(UndineVector size, UndineVector middle = new UndineVector())
        {
            UndineVector cell = new UndineVector(size.X / 3, size.Y / 2, size.Z / 3);
            for (int i = 0; i < 18; i++)
                AddCell(middle + new UndineVector((i % 3 - 1) * cell.X, (i / 9 - 0.5) * cell.Y, (i / 3 % 3 - 1) * cell.Z), cell);
            return this;
        }

        /// <summary>Fills columns from the lowest triangle to the highest, or to the top where there is only one, as in an open boat.</summary>
        public UndineHull AddTriangles(IReadOnlyList<UndineVector> corners)
        {
            if (corners.Count < 3) return this;
            UndineVector low = corners.Aggregate(UndineVector.Min), size = corners.Aggregate(UndineVector.Max) - low;
            if (!(size.X * size.Y * size.Z > 0)) return this;
            int columns = (int)UndineMath.Clamp(Math.Round(Math.Sqrt(Columns * size.X / size.Z)), 4, 9), rows = (int)Math.Round(1.0 * Columns / columns);
            double pitchX = size.X / (columns * Lines), pitchZ = size.Z / (rows * Lines);
            double[,,] spans = SpansOf(corners.Select(at => new UndineVector((at.X - low.X) / pitchX - 0.5, at.Y, (at.Z - low.Z) / pitchZ - 0.5)).ToArray(), columns * Lines, rows * Lines);
            for (int column = 0; column < columns * rows; column++)
            {
                UndineVector moment = new UndineVector();
                double filled = 0, lines = 0;
                for (int line = 0; line < Lines * Lines; line++)
                {
                    int x = column % columns * Lines + line % Lines, z = column / columns * Lines + line / Lines;
                    double bottom = spans[x, z, 0], top = spans[x, z, 1];
                    if (bottom > top) continue;
                    double tall = (top - bottom > 1e-4 * size.Y ? top : low.Y + size.Y) - bottom;
                    moment += new UndineVector(low.X + (x + 0.5) * pitchX, bottom + tall / 2, low.Z + (z + 0.5) * pitchZ) * tall;
                    filled += tall;
                    lines++;
                }
                UndineVector cell = new UndineVector(pitchX * Math.Sqrt(lines), filled / (lines * Layers), pitchZ * Math.Sqrt(lines));
                for (int layer = 0; layer < Layers; layer++) AddCell(moment * (1 / filled) + UndineVector.Up * (cell.Y * (layer + 0.5 - Layers / 2.0)), cell);
            }
            return this;
        }

        /// <summary>The triangles of all that lies within a radius of a box: a box itself, a ball or a capsule.</summary>
        public static List<UndineVector> RoundedBox(UndineVector half, double radius)
        {
            const int steps = 8;
            List<UndineVector> corners = new List<UndineVector>();
            for (int quad = 0; quad < 6 * steps * steps; quad++)
            {
                int face = quad / (steps * steps);
                foreach (int corner in new[] { 0, 1, 3, 0, 3, 2 })
                {
                    double[] at = new double[3];
                    at[face % 3] = face < 3 ? -1 : 1;
                    at[(face + 1) % 3] = 2.0 * (quad % steps + corner % 2) / steps - 1;
                    at[(face + 2) % 3] = 2.0 * (quad / steps % steps + corner / 2) / steps - 1;
                    corners.Add(new UndineVector(half.X * Math.Sign(at[0]), half.Y * Math.Sign(at[1]), half.Z * Math.Sign(at[2])) + new UndineVector(at[0], at[1], at[2]).Unit * radius);
                }
            }
            return corners;
        }

        // The lowest and the highest triangle on each upright line at whole x and z.
        static double[,,] SpansOf(UndineVector[] points, int across, int along)
        {
            double[,,] spans = new double[across, along, 2];
            for (int line = 0; line < across * along; line++)
            {
                spans[line % across, line / across, 0] = double.PositiveInfinity;
                spans[line % across, line / across, 1] = double.NegativeInfinity;
            }
            for (int i = 0; i + 2 < points.Length; i += 3)
            {
                UndineVector a = points[i], b = points[i + 1] - a, c = points[i + 2] - a;
                UndineVector low = UndineVector.Min(a, a + UndineVector.Min(b, c)), high = UndineVector.Max(a, a + UndineVector.Max(b, c));
                double area = b.X * c.Z - b.Z * c.X;
                for (int z = Math.Max((int)Math.Ceiling(low.Z), 0); z <= Math.Min(high.Z, along - 1) && Math.Abs(area) > 1e-7; z++)
                {
                    for (int x = Math.Max((int)Math.Ceiling(low.X), 0); x <= Math.Min(high.X, across - 1); x++)
                    {
                        double u = ((x - a.X) * c.Z - (z - a.Z) * c.X) / area, v = ((z - a.Z) * b.X - (x - a.X) * b.Z) / area;
                        if (u < -1e-5 || v < -1e-5 || u + v > 1.00001) continue;
                        spans[x, z, 0] = Math.Min(spans[x, z, 0], a.Y + u * b.Y + v * c.Y);
                        spans[x, z, 1] = Math.Max(spans[x, z, 1], a.Y + u * b.Y + v * c.Y);
                    }
                }
            }
            return spans;
        }

        void AddCell(UndineVector center, UndineVector size)
        {
            Cell cell = new Cell { Center = center, Size = size };
            if (!(cell.Volume > 0)) return;
            Low = UndineVector.Min(Cells.Count == 0 ? center : Low, center - size * 0.5);
            High = UndineVector.Max(Cells.Count == 0 ? center : High, center + size * 0.5);
            Cells.Add(cell);
            Volume += cell.Volume;
        }
    }
}
