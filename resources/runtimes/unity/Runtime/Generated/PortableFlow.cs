// Generated from Undine's core/runtime/undine/portable/flow.hpp. Do not edit.
// Lakes and rivers: a baked level and current, in pages that exist only near the water.
// shaders/surface/flow.glsl is the same for the GPU.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A view of one RGBA8 texture. It owns nothing.
    //
    // Its first texels are a table with one for each page, which holds the column and the row of that page's first
    // texel, in 16 bits each. Pages without water, and those round the table's edge, share the first below the
    // table. A page has six layers side by side, of 17 nodes each way:
    //
    //     0  the level in 24 bits; how wet the bank is
    //     1  the velocity in x and z, in 16 bits each
    //     2  how far this replaces the sea; how far the sea reaches it; its peak wave; its depth
    //     3  for the look: the velocity again; white water; how far its colours replace the sea's
    //     4  the shallow tint; the visibility
    //     5  the deep colour; the wind's direction
    sealed class Flow
    {
        // Null where there are no lakes and no rivers.
        public byte[] Texels = Array.Empty<byte>();
        public int Width = 0;
        public int Height = 0;
        // Of the table.
        public int Columns = 0;
        public int Rows = 0;
        public double LowX = 0.0;
        public double LowZ = 0.0;
        public double Cell = 1.0;
        // That of code 0.
        public double LowestLevel = 0.0;
        public double LevelStep = 0.0;
        public double HighestLevel = 0.0;
        public double SolvedSeaLevel = 0.0;
    }

    // What lakes and rivers do to the surface at one place.
    struct Inland
    {
        // Above the sea's level.
        public double Lift;
        public double SlopeX;
        public double SlopeZ;
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;
        // How far it shuts out the sea's waves.
        public double OwnShare;
    }

    // The wind's waves on a lake.
    struct LakeWaves
    {
        // Wave m has m² periods in flowLoopSeconds. Those from just below this count.
        public double Peak;
        public double Direction;
        public double Gain;
    }

    static partial class Portable
    {
        public const int FlowPageCells = Layout.Flow.PageCells;
        // From a node's bytes in one layer to those in the next.
        public const int FlowLayerBytes = 4 * (FlowPageCells + 1);
        public const double FlowLoopSeconds = Layout.Flow.Loop;
        public const double CalmLakePeak = Layout.Flow.CalmPeak;
        public const double HighestLakeWave = 4.0;

        // Takes all but the texels and their size from the doubles of a package's part `flow`.
        public static void ReadFlowNumbers(Flow flow, double[] numbers)
        {
            flow.Columns = (int)numbers[Layout.Flow.Columns];
            flow.Rows = (int)numbers[Layout.Flow.Rows];
            flow.LowX = numbers[Layout.Flow.LowX];
            flow.LowZ = numbers[Layout.Flow.LowZ];
            flow.Cell = numbers[Layout.Flow.Cell];
            flow.LowestLevel = numbers[Layout.Flow.LowestLevel];
            flow.LevelStep = numbers[Layout.Flow.LevelStep];
            flow.HighestLevel = numbers[Layout.Flow.HighestLevel];
            flow.SolvedSeaLevel = numbers[Layout.Flow.SolvedSeaLevel];
        }

        // A little-endian number of one to three bytes.
        public static int FlowCode(byte[] texels, int at, int size)
        {
            return texels[at] + (size > 1 ? 256 * texels[at + 1] : 0) + (size > 2 ? 65536 * texels[at + 2] : 0);
        }

        // The first byte of the page at a place, or -1 where it has none.
        public static int FindFlowPage(Flow flow, double placeX, double placeZ)
        {
            double column = (placeX - flow.LowX) / (flow.Cell * FlowPageCells);
            double row = (placeZ - flow.LowZ) / (flow.Cell * FlowPageCells);
            if (!(column >= 0.0 && row >= 0.0 && column < flow.Columns && row < flow.Rows))
            {
                return -1;
            }
            int entry = 4 * ((int)row * flow.Width + (int)column);
            int page = FlowCode(flow.Texels, entry + 2, 2) * flow.Width + FlowCode(flow.Texels, entry, 2);
            return page == flow.Rows * flow.Width ? -1 : 4 * page;
        }

        // Interpolates a number of one or two bytes bilinearly. `north` is its first byte in the cell's first node.
        public static double FlowValue(Flow flow, int north, int size, double shareX, double shareZ)
        {
            byte[] texels = flow.Texels;
            int south = north + 4 * flow.Width;
            double upper = texels[north] + (texels[north + 4] - texels[north]) * shareX;
            double lower = texels[south] + (texels[south + 4] - texels[south]) * shareX;
            if (size > 1)
            {
                upper += 256.0 * (texels[north + 1] + (texels[north + 5] - texels[north + 1]) * shareX);
                lower += 256.0 * (texels[south + 1] + (texels[south + 5] - texels[south + 1]) * shareX);
            }
            return upper + (lower - upper) * shareZ;
        }

        // The still level and the current in a page of the flow map. `seaLevel` has the tide.
        public static Inland RestingInlandAt(
            Flow flow, int north, double shareX, double shareZ, double seaLevel, double depth)
        {
            double presence = FlowValue(flow, north + 2 * FlowLayerBytes, 1, shareX, shareZ) / 255.0;
            double reach = FlowValue(flow, north + 2 * FlowLayerBytes + 1, 1, shareX, shareZ) / 255.0;
            double currentX = (FlowValue(flow, north + FlowLayerBytes, 2, shareX, shareZ) - 32768.0) / 1024.0;
            double currentZ = (FlowValue(flow, north + FlowLayerBytes + 2, 2, shareX, shareZ) - 32768.0) / 1024.0;
            int start = FlowCode(flow.Texels, north, 3);
            int east = FlowCode(flow.Texels, north + 4, 3) - start;
            int down = FlowCode(flow.Texels, north + 4 * flow.Width, 3) - start;
            int twist = FlowCode(flow.Texels, north + 4 * flow.Width + 4, 3) - start - east - down;
            double perCellX = east + twist * shareZ;
            double perCellZ = down + twist * shareX;
            double level = flow.LowestLevel + flow.LevelStep * (start + east * shareX + perCellZ * shareZ);

            // The tide floods the river from its mouth, and slows it as it deepens. Below the solved level, it draws it
            // down. A hollow in the surface, such as that before a jump, fills twice as fast as the tide rises.
            double above = level - flow.SolvedSeaLevel;
            double tide = seaLevel - flow.SolvedSeaLevel;
            double drawdown = Math.Min(tide, 0.0) * Math.Min(Math.Max(1.0 - above, 0.0), 1.0);
            double rise = reach * Math.Max(Math.Min(tide - above, 2.0 * tide), drawdown);
            double excess = level + rise - seaLevel;
            double tilt = presence * flow.LevelStep / flow.Cell * (tide > Math.Abs(above) ? 1.0 - reach : 1.0);
            double speed = presence * (depth + 0.05) / (depth + 0.05 + Math.Max(rise, 0.0));
            Inland inland = new Inland();
            inland.Lift = presence * excess;
            inland.SlopeX = perCellX * tilt;
            inland.SlopeZ = perCellZ * tilt;
            inland.VelocityX = currentX * speed;
            inland.VelocityY = speed * (currentX * inland.SlopeX + currentZ * inland.SlopeZ);
            inland.VelocityZ = currentZ * speed;
            inland.OwnShare = presence * (1.0 - reach * Smoothly(0.6, 0.05, excess));
            return inland;
        }

        public static void AddLakeWaves(ref Inland inland, in LakeWaves waves, double placeX, double placeZ,
            double time, double halfWidth, double depth)
        {
            double windX = Math.Cos(waves.Direction);
            double windZ = Math.Sin(waves.Direction);
            double loops = time / FlowLoopSeconds;
            double clock = loops - Math.Floor(loops);
            for (int i = 0; i < 8; i++)
            {
                double m = Math.Floor(waves.Peak) + i - 1.0;
                double frequency = 2.0 * Pi * m * m / FlowLoopSeconds;
                double k = frequency * frequency / EarthGravity;
                double chance = 13.0 * m % 21.0 / 21.0;
                double aside = 1.5 * chance - 0.75;
                double scale = k / Math.Sqrt(1.0 + aside * aside);
                double waveVectorX = (windX - aside * windZ) * scale;
                double waveVectorZ = (windZ + aside * windX) * scale;
                double window = Smoothly(-1.5, 0.0, m - waves.Peak) * Smoothly(6.0, 2.0, m - waves.Peak);
                double amplitude = waves.Gain * 0.0163 * Math.Sqrt(m) / k * window * FeltShare(k, halfWidth);
                double theta = waveVectorX * placeX + waveVectorZ * placeZ + 2.0 * Pi * (5.0 * chance - m * m * clock);
                double cosine = amplitude * Math.Cos(theta);
                inland.Lift += amplitude * Math.Sin(theta);
                inland.SlopeX += waveVectorX * cosine;
                inland.SlopeZ += waveVectorZ * cosine;
                inland.VelocityY -= frequency * cosine * Math.Exp(-k * depth);
            }
        }

        // What lakes and rivers do at a place in `page`, for a body of `halfWidth` at `depth`. A body of endless width
        // feels none of a lake's waves.
        public static Inland InlandInPage(Flow flow, int page, double placeX, double placeZ, double seaLevel,
            double time, double halfWidth, double depth)
        {
            double localX = placeX - flow.LowX;
            double localZ = placeZ - flow.LowZ;
            double nodeX = localX / flow.Cell % FlowPageCells;
            double nodeZ = localZ / flow.Cell % FlowPageCells;
            double shareX = nodeX - Math.Floor(nodeX);
            double shareZ = nodeZ - Math.Floor(nodeZ);
            int north = page + 4 * ((int)nodeZ * flow.Width + (int)nodeX);
            int kinds = north + 2 * FlowLayerBytes;
            double depthCode = Math.Max(FlowValue(flow, kinds + 3, 1, shareX, shareZ) - 128.0, 0.0) / 128.0;
            double waterDepth = 0.6 * depthCode / (1.0 - depthCode);
            Inland inland = RestingInlandAt(flow, north, shareX, shareZ, seaLevel, waterDepth);

            double belowCalm = FlowValue(flow, kinds + 2, 1, shareX, shareZ) / 9.0;
            if (belowCalm > 0.0 && halfWidth < Endless)
            {
                LakeWaves waves = new LakeWaves();
                waves.Peak = CalmLakePeak - belowCalm;
                waves.Direction = flow.Texels[north + 5 * FlowLayerBytes + 3] * Pi / 128.0;
                double shoaled = Math.Min(waterDepth * Math.Pow(waves.Peak, 3.0) / 2000.0, 1.0);
                waves.Gain =
                    FlowValue(flow, kinds, 1, shareX, shareZ) / 255.0 * Math.Min(belowCalm / 4.0, 1.0) * shoaled;
                if (waves.Gain > 0.0)
                {
                    AddLakeWaves(ref inland, waves, localX, localZ, time, halfWidth, depth);
                }
            }
            return inland;
        }
    }
}
