using System;
using System.Globalization;
using Undine.Layout;

namespace Undine
{
    /// <summary>The self-test, but for the drawing: heights that were stored at export, against the queries and a GPU.</summary>
    public sealed class UndineChecks
    {
        public const int Count = Probe.Rows;
        const double Allowed = 0.005;

        readonly UndineSea sea;
        readonly double[] rows;

        public UndineChecks(byte[] package)
        {
            sea = new UndineSea(new UndineSurface(package));
            if (!sea.Surface.Chunks.TryGetValue("checks", out UndineSurface.Chunk stored) || stored.Data.Length != 8 * Probe.Size * Count)
                throw new ArgumentException("This package has no stored heights. Export its preset again.");
            rows = stored.As<double>(8);
        }

        /// <summary>Fills the frame texture for the shader's Check pass.</summary>
        public void Pack(float[] frame)
        {
            UndineVector origin = sea.InPreset(sea.Pack(sea.InWorld(new UndineVector(rows[Probe.X], 0, rows[Probe.Z])), rows[Probe.Time], 0, frame));
            for (int i = 0; i < Count; i++)
                Generated.Portable.PutTexel(frame, Frame.Texels + Frame.Checks + i, rows[Probe.Size * i + Probe.X] - origin.X, rows[Probe.Size * i + Probe.Z] - origin.Z, 0, 0);
        }

        /// <summary>Takes what that pass drew. Each line ends in PASS or FAIL.</summary>
        public string Report(float[] drawn)
        {
            double queries = 0, picture = 0, between = 0;
            for (int i = 0, at = 0; i < Count; i++, at += Probe.Size)
            {
                double asked = sea.Surface.Height(rows[at + Probe.X], rows[at + Probe.Z], rows[at + Probe.Time]), seen = drawn[i] + sea.Surface.Level;
                queries = Math.Max(queries, Math.Abs(asked - rows[at + Probe.Height]));
                picture = Math.Max(picture, Math.Abs(seen - rows[at + Probe.Height]));
                between = Math.Max(between, Math.Abs(seen - asked));
            }
            return Line("Queries against the export", queries) + Line("GPU against the export", picture) + Line("GPU against the queries", between);
        }

        static string Line(string what, double worst) =>
            string.Format(CultureInfo.InvariantCulture, "{0}: {1:F3} mm at worst, {2}\n", what, 1000 * worst, worst <= Allowed ? "PASS" : "FAIL");
    }
}
