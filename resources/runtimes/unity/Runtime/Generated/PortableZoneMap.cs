// Generated from Undine's core/runtime/undine/portable/zone_map.hpp. Do not edit.
// The zone map: a preset's zones, paint and solved currents, baked into square pages that exist only where they act.
// shaders/surface/zone_map.glsl is the same for the GPU.
//
// It is a list of RGBA8 texels in `undineFlowMap`, from the row layout::zones::firstRow on. A table comes first, with
// two texels for each entry. A page's entry is at its column and row modulo the table's size, which is chosen so that
// no two pages share one. So the distance between pages costs nothing.
//
//     0  the page's column and row, divided by the table's size; a bit for each kind of layer that it has
//     1  its first texel, in 24 bits; 16 times its level, plus its number of layers
//
// A page has 2^level cells along a side. Each node has a texel for each layer, from the highest kind down:
//
//     allWaves, and each group  the gain of the height and that of the sideways motion, in 16 bits each
//     current, tide             a velocity in x and z, in 16 bits each. The tide's is for its fastest rise.
//     states                    the weight of each held sea; the tide's amplitude over the depth
//     color                     a linear colour's square root, times its share; that share
//     marks                     foam; 128 + zoneClarityUnit times log2 of the clarity
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // What the zones do to the water at one place.
    sealed class Zoning
    {
        public bool IsInZone = false;
        // Of the height of each group of waves.
        public double[] Gains = new double[4];
        // Of its sideways motion.
        public double[] Sways = new double[4];
        // The weight of each held sea. The forecast's sea has the rest.
        public double[] Held = new double[3];
        public double CurrentX = 0.0;
        public double CurrentZ = 0.0;
        // Of a whirlpool's funnel, which is below 0.
        public double Lift = 0.0;
        public double SlopeX = 0.0;
        public double SlopeZ = 0.0;
    }

    // It owns nothing. Without texels there is no map.
    sealed class ZoneMap
    {
        // The part `zones`.
        public double[] Numbers = Array.Empty<double>();
        public byte[] Texels = Array.Empty<byte>();
        public int Width = 0;
    }

    static partial class Portable
    {
        public const double ZoneUnit = Layout.ZoneMap.Unit;
        public const double ZoneSpeedUnit = Layout.ZoneMap.SpeedUnit;
        public const double ZoneSpeedZero = Layout.ZoneMap.SpeedZero;
        public const double ZoneClarityUnit = 24.0;
        public const double MostZoneGain = Layout.Zone.MostGain;
        // The current is at most 1 / leastTidalDepth times as fast at low water as it would be at the mean depth.
        public const double LeastTidalDepth = 0.4;

        public static void ClearZoning(Zoning zoning)
        {
            zoning.IsInZone = false;
            for (int group = 0; group < Layout.Zone.Groups; group++)
            {
                zoning.Gains[group] = 1.0;
                zoning.Sways[group] = 1.0;
            }
            for (int slot = 0; slot < Layout.Zone.MostHeld; slot++)
            {
                zoning.Held[slot] = 0.0;
            }
            zoning.CurrentX = 0.0;
            zoning.CurrentZ = 0.0;
            zoning.Lift = 0.0;
            zoning.SlopeX = 0.0;
            zoning.SlopeZ = 0.0;
        }

        public static int FirstZoneByte(ZoneMap map) { return 4 * map.Width * (int)map.Numbers[Layout.Zones.FirstRow]; }

        // The first byte of a page's entry, or -1 where there is no such page.
        public static int FindZoneEntry(ZoneMap map, double column, double row)
        {
            double columns = map.Numbers[Layout.Zones.Columns];
            double rows = map.Numbers[Layout.Zones.Rows];
            double across = Math.Floor(column / columns);
            double down = Math.Floor(row / rows);
            if (!(across >= 0.0 && across < 256.0 && down >= 0.0 && down < 256.0))
            {
                return -1;
            }
            int entry = FirstZoneByte(map) + 8 * (int)((row - down * rows) * columns + column - across * columns);
            byte[] texels = map.Texels;
            return texels[entry] == across && texels[entry + 1] == down && texels[entry + 7] > 0 ? entry : -1;
        }

        // In pages, from the map's corner.
        public static Vec2 ZonePageAt(ZoneMap map, double placeX, double placeZ)
        {
            double lowX = map.Numbers[Layout.Zones.LowX];
            double lowZ = map.Numbers[Layout.Zones.LowZ];
            double factor1 = 1.0 / map.Numbers[Layout.Zones.PageSide];
            Vec2 result1 = new Vec2();
            result1.X = (placeX - lowX) * factor1;
            result1.Z = (placeZ - lowZ) * factor1;
            return result1;
        }

        public static int ZonePageCells(int level) { return (int)Math.Floor(Math.Pow(2.0, level) + 0.5); }

        // Interpolates a byte bilinearly. The steps are to the next node in x and in z.
        public static double ZoneByte(byte[] texels, int north, int east, int down, double shareX, double shareZ)
        {
            int south = north + down;
            double upper = texels[north] + (texels[north + east] - texels[north]) * shareX;
            double lower = texels[south] + (texels[south + east] - texels[south]) * shareX;
            return upper + (lower - upper) * shareZ;
        }

        // Reads the map into a cleared `zoning`. `tide` is the level's rate of rise and its height, each over its
        // greatest.
        public static void ReadZoneMap(
            Zoning zoning, ZoneMap map, double placeX, double placeZ, double tideX, double tideZ)
        {
            Vec2 found1 = ZonePageAt(map, placeX, placeZ);
            double pageX = found1.X;
            double pageZ = found1.Z;
            int entry = FindZoneEntry(map, Math.Floor(pageX), Math.Floor(pageZ));
            if (entry < 0)
            {
                return;
            }
            byte[] texels = map.Texels;
            int cells = ZonePageCells(texels[entry + 7] / 16);
            int east = 4 * (texels[entry + 7] % 16);
            int down = east * (cells + 1);
            double factor1 = cells * (1.0 - 1e-12);
            double nodeX = (pageX - Math.Floor(pageX)) * factor1;
            double nodeZ = (pageZ - Math.Floor(pageZ)) * factor1;
            double shareX = nodeX - Math.Floor(nodeX);
            double shareZ = nodeZ - Math.Floor(nodeZ);
            int tile = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6];
            int at = FirstZoneByte(map) + 4 * tile + (int)nodeZ * down + (int)nodeX * east;
            int layers = texels[entry + 2] + 256 * texels[entry + 3];
            int bit = 512;
            double tidalX = 0.0;
            double tidalZ = 0.0;
            double shallowness = 0.0;
            for (int step = 0; step < Layout.ZoneMap.AllWaves - Layout.ZoneMap.Color; step++)
            {
                bit = bit / 2;
                if (layers < bit)
                {
                    continue;
                }
                layers -= bit;
                int kind = Layout.ZoneMap.AllWaves - step;
                double red = ZoneByte(texels, at, east, down, shareX, shareZ);
                double green = ZoneByte(texels, at + 1, east, down, shareX, shareZ);
                double blue = ZoneByte(texels, at + 2, east, down, shareX, shareZ);
                double alpha = ZoneByte(texels, at + 3, east, down, shareX, shareZ);
                double codesX = red + 256.0 * green;
                double codesZ = blue + 256.0 * alpha;
                double factor2 = 1.0 / ZoneSpeedUnit;
                double velocityX = (codesX - ZoneSpeedZero) * factor2;
                double velocityZ = (codesZ - ZoneSpeedZero) * factor2;
                at += 4;
                zoning.IsInZone = true;
                if (kind >= Layout.ZoneMap.LastGroup)
                {
                    int end = step == 0 ? Layout.Zone.Groups : step + 1;
                    for (int group = step; group < end; group++)
                    {
                        zoning.Gains[group] = codesX / ZoneUnit;
                        zoning.Sways[group] = codesZ / ZoneUnit;
                    }
                }
                else
                {
                    if (kind == Layout.ZoneMap.Current)
                    {
                        zoning.CurrentX = velocityX;
                        zoning.CurrentZ = velocityZ;
                    }
                    else
                    {
                        if (kind == Layout.ZoneMap.Tide)
                        {
                            tidalX = velocityX;
                            tidalZ = velocityZ;
                        }
                        else
                        {
                            zoning.Held[0] = red / 255.0;
                            zoning.Held[1] = green / 255.0;
                            zoning.Held[2] = blue / 255.0;
                            shallowness = alpha / 255.0;
                        }
                    }
                }
            }
            // The discharge follows the rate of rise, so the same water runs faster through a shallower channel.
            double factor3 = tideX / Math.Max(1.0 + shallowness * tideZ, LeastTidalDepth);
            zoning.CurrentX += tidalX * factor3;
            zoning.CurrentZ += tidalZ * factor3;
        }

        public static bool IsSoundZoneEntry(byte[] texels, int entry, int texelCount)
        {
            int layers = texels[entry + 2] + 256 * texels[entry + 3];
            int level = texels[entry + 7] / 16;
            if (layers >= 512 || level > Layout.ZoneMap.MostLevel)
            {
                return false;
            }
            int count = 0;
            while (layers > 0)
            {
                count += layers % 2;
                layers = layers / 2;
            }
            int nodes = ZonePageCells(level) + 1;
            int tile = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6];
            return count == texels[entry + 7] % 16 && tile + nodes * nodes * count <= texelCount;
        }

        // Whether every page lies within a texture that is `height` texels high.
        public static bool IsSoundZoneMap(ZoneMap map, int height)
        {
            double[] numbers = map.Numbers;
            if (!IsIndex(numbers[Layout.Zones.FirstRow], height) ||
                !IsLength(numbers[Layout.Zones.PageSide], Layout.Limit.Distance) ||
                !IsIndex(numbers[Layout.Zones.Columns] - 1.0, Layout.ZoneMap.LongestTable) ||
                !IsIndex(numbers[Layout.Zones.Rows] - 1.0, Layout.ZoneMap.LongestTable) ||
                !IsPlace(numbers[Layout.Zones.LowX], numbers[Layout.Zones.LowZ]))
            {
                return false;
            }
            int texelCount = map.Width * (height - (int)numbers[Layout.Zones.FirstRow]);
            int entries = (int)(numbers[Layout.Zones.Columns] * numbers[Layout.Zones.Rows]);
            if (2 * entries > texelCount)
            {
                return false;
            }
            int first = FirstZoneByte(map);
            for (int i = 0; i < entries; i++)
            {
                if (!IsSoundZoneEntry(map.Texels, first + 8 * i, texelCount))
                {
                    return false;
                }
            }
            return true;
        }
    }
}
