// Generated from Undine's core/runtime/undine/portable/zone_list.hpp. Do not edit.
// Checks zones, limits them so that they cannot fold or tear the surface, and lists them for the queries.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // Sums over the waves of one sea.
    struct FadeSums
    {
        public double Squeeze;
        public double SqueezeSquares;
        public double Amplitude;
        public double AmplitudeSquares;
    }

    static partial class Portable
    {
        // A zone's edge adds at most this to the slope of the waves that it scales.
        public const double MostZoneSlope = 0.7;
        public const double LeastZoneFeather = 0.05;

        // A wave's sway is greatest where it squeezes the surface least. So with a smooth step m over the distance F,
        // it squeezes by at most the greatest of sqrt((m sway k)² + (m' sway)²), which is below this.
        public static void AddFadedWave(
            ref FadeSums sums, double amplitude, double sway, double wavenumber, double feather)
        {
            double shortness = 1.0 / (wavenumber * feather);
            double squeeze =
                Math.Abs(sway) * wavenumber * Math.Sqrt(Math.Max(0.625 + 2.25 * shortness * shortness, 1.0));
            sums.Squeeze += squeeze;
            sums.SqueezeSquares += squeeze * squeeze;
            sums.Amplitude += Math.Abs(amplitude);
            sums.AmplitudeSquares += amplitude * amplitude;
        }

        // Of one of the weather's seas, or without weather of the water's own table.
        public static FadeSums FadeSumsOf(Water water, WeatherRows rows, int sea, double feather)
        {
            FadeSums sums = new FadeSums();
            for (int i = 0; i < (rows.StateCount == 0 ? water.WaveCount : 0); i++)
            {
                ref Wave wave = ref water.Waves[i];
                if (wave.Shape != WaveShape.Ripple)
                {
                    AddFadedWave(ref sums, wave.Amplitude, wave.Sway, wave.Wavenumber, feather);
                }
            }
            for (int row = 0; row < rows.WaveCount; row++)
            {
                int wave = row * Layout.Wave.Size;
                int share = (row * rows.SeaCount + sea) * Layout.Share.Size;
                if (rows.Waves[wave + Layout.Wave.Shape] != Layout.Shape.Ripple)
                {
                    AddFadedWave(ref sums, rows.Shares[share + Layout.Share.Amplitude],
                        rows.Shares[share + Layout.Share.Sway], rows.Waves[wave + Layout.Wave.Wavenumber], feather);
                }
            }
            return sums;
        }

        // A few waves may all meet. Many stay within five deviations, as the limit on their steepness assumes.
        public static double LikelySqueeze(in FadeSums sums)
        {
            return Math.Min(sums.Squeeze, 5.0 * Math.Sqrt(sums.SqueezeSquares / 2.0));
        }

        // Sets `waveReach` and `swayFeather` for the steepest and the highest sea that the water can have.
        public static void MeasureWavesForZones(Zones zones, Water water, WeatherRows rows)
        {
            zones.WaveReach = 0.0;
            zones.SwayFeather = LeastZoneFeather;
            for (int sea = 0; sea < (rows.StateCount == 0 ? 1 : rows.SeaCount); sea++)
            {
                FadeSums whole = FadeSumsOf(water, rows, sea, Endless);
                double allowed = Math.Max(0.99, 1.04 * LikelySqueeze(whole));
                double reach = Math.Min(whole.Amplitude, 3.0 * Math.Sqrt(whole.AmplitudeSquares / 2.0));
                zones.WaveReach = Math.Max(zones.WaveReach, reach);
                while (zones.SwayFeather < Layout.Limit.Wavelength)
                {
                    FadeSums faded = FadeSumsOf(water, rows, sea, zones.SwayFeather);
                    if (!(LikelySqueeze(faded) > allowed))
                    {
                        break;
                    }
                    zones.SwayFeather *= 1.15;
                }
            }
        }

        // The shortest feather that leaves no step in the surface. Between two seas both must fade without folding.
        public static double LeastFeatherOf(Zones zones, double waves, bool hasCurrent, bool holdsState)
        {
            double scaled = Math.Abs(waves - 1.0) + (hasCurrent ? waves * (MostActionGain - 1.0) : 0.0);
            double change = holdsState ? Math.Max(scaled, 1.0) : scaled;
            double sloped = 1.5 * change * zones.WaveReach / MostZoneSlope;
            return Math.Max(Math.Max(sloped, holdsState ? 2.0 * zones.SwayFeather : 0.0), LeastZoneFeather);
        }

        public static bool IsShare(double value) { return value >= 0.0 && value <= 1.0; }

        // Checks the row of layout::zone that starts at `row`.
        public static bool IsSoundZone(double[] rows, int row, int stateCount)
        {
            double longest = Layout.Limit.Wavelength;
            bool hasSoundShape = IsPlace(rows[row + Layout.Zone.X], rows[row + Layout.Zone.Z]) &&
                IsShare(rows[row + Layout.Zone.Radius] / longest) &&
                IsShare(rows[row + Layout.Zone.Feather] / longest) && IsShare(rows[row + Layout.Zone.Strength]);
            bool hasSoundWaves = IsShare(rows[row + Layout.Zone.Waves] / Layout.Zone.MostGain) &&
                IsIndex(rows[row + Layout.Zone.Group], Layout.Zone.Groups) &&
                IsIndex(rows[row + Layout.Zone.State] + 1.0, Math.Max((double)stateCount, 1.0) + 1.0);
            bool hasSoundColor = IsShare(rows[row + Layout.Zone.Red]) && IsShare(rows[row + Layout.Zone.Green]) &&
                IsShare(rows[row + Layout.Zone.Blue]) && IsShare(rows[row + Layout.Zone.ColorShare]);
            double clarity = rows[row + Layout.Zone.Clarity];
            bool hasSoundLook = IsShare(rows[row + Layout.Zone.Foam]) && clarity * Layout.Zone.MostClarity >= 1.0 &&
                clarity <= Layout.Zone.MostClarity;
            bool hasSoundCurrent = IsWithin(rows[row + Layout.Zone.CurrentX], Layout.Zone.MostSpeed) &&
                IsWithin(rows[row + Layout.Zone.CurrentZ], Layout.Zone.MostSpeed) &&
                IsWithin(rows[row + Layout.Zone.Swirl], Layout.Zone.MostSpeed) &&
                IsLength(rows[row + Layout.Zone.Core], longest);
            return hasSoundShape && hasSoundWaves && hasSoundColor && hasSoundLook && hasSoundCurrent;
        }

        // Checks the `count` finite doubles of a part `zones`. `height` is that of the map's texture.
        public static bool AreSoundZones(ZoneMap map, int count, int height, int stateCount)
        {
            double[] numbers = map.Numbers;
            if (count < Layout.Zones.Size ||
                !IsIndex(numbers[Layout.Zones.Whirlpools], Layout.Zone.MostWhirlpools + 1) ||
                !IsIndex(numbers[Layout.Zones.HeldCount], stateCount > 0 ? Layout.Zone.MostHeld + 1 : 1) ||
                !IsShare(numbers[Layout.Zones.GreatestGain] / Layout.Zone.MostGain))
            {
                return false;
            }
            int whirlpools = (int)numbers[Layout.Zones.Whirlpools];
            bool isSound = count >= Layout.Zones.Size + whirlpools * Layout.Zone.Size;
            for (int i = 0; i < whirlpools; i++)
            {
                isSound = isSound && IsSoundZone(numbers, Layout.Zones.Size + i * Layout.Zone.Size, stateCount);
            }
            for (int slot = 0; slot < (int)numbers[Layout.Zones.HeldCount]; slot++)
            {
                isSound = isSound && IsIndex(numbers[Layout.Zones.HeldStates + slot], (double)stateCount);
            }
            return isSound &&
                (numbers[Layout.Zones.Columns] == 0.0 || (map.Texels.Length > 0 && IsSoundZoneMap(map, height)));
        }

        // The held sea of a state, which is added if it is new. -1 if there is no room for it.
        public static int HeldSeaFor(Zones zones, HeldSea[] held, int state)
        {
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                if (held[slot].State == state)
                {
                    return slot;
                }
            }
            if (zones.HeldCount == Layout.Zone.MostHeld)
            {
                return -1;
            }
            held[zones.HeldCount].State = state;
            zones.HeldCount += 1;
            return zones.HeldCount - 1;
        }

        public static void ListZoneCircle(
            Zones zones, double[] circles, HeldSea[] held, double[] rows, int from, bool hasStates)
        {
            int row = zones.CircleCount * Layout.Zone.Size;
            for (int i = 0; i < Layout.Zone.Size; i++)
            {
                circles[row + i] = rows[from + i];
            }
            double state = hasStates ? rows[from + Layout.Zone.State] : -1.0;
            int slot = state < 0.0 ? -1 : HeldSeaFor(zones, held, (int)state);
            double waves = rows[from + Layout.Zone.Waves];
            double swirl = rows[from + Layout.Zone.Swirl];
            bool hasCurrent =
                swirl != 0.0 || rows[from + Layout.Zone.CurrentX] != 0.0 || rows[from + Layout.Zone.CurrentZ] != 0.0;
            circles[row + Layout.Zone.State] = slot;
            circles[row + Layout.Zone.Feather] =
                Math.Max(rows[from + Layout.Zone.Feather], LeastFeatherOf(zones, waves, hasCurrent, slot >= 0));
            zones.GreatestGain = Math.Min(zones.GreatestGain * Math.Max(waves, 1.0), Layout.Zone.MostGain);
            zones.DeepestFunnel += swirl * swirl / EarthGravity;
            zones.HasCurrents = zones.HasCurrents || hasCurrent;
            zones.CircleCount += 1;
        }

        // Lists the preset's whirlpools, and then a game's `liveCount` rows of layout::zone, in `circles` and `held`.
        // Set `zones.map` first. False, with nothing changed, for too many rows or for a number that is out of range.
        public static bool ListZones(
            Zones zones, double[] circles, HeldSea[] held, double[] live, int liveCount, Water water, WeatherRows rows)
        {
            bool isSound = liveCount <= Layout.Zone.MostLive;
            for (int i = 0; i < liveCount; i++)
            {
                isSound = isSound && IsSoundZone(live, i * Layout.Zone.Size, rows.StateCount);
            }
            if (!isSound)
            {
                return false;
            }
            double[] numbers = zones.Map.Numbers;
            bool hasNumbers = numbers.Length > 0;
            int whirlpools = hasNumbers ? (int)numbers[Layout.Zones.Whirlpools] : 0;
            if (!hasNumbers || numbers[Layout.Zones.Columns] == 0.0)
            {
                zones.Map.Texels = Array.Empty<byte>();
            }
            zones.IsPresent = zones.Map.Texels.Length > 0 || whirlpools + liveCount > 0;
            if (zones.IsPresent && zones.WaveReach < 0.0)
            {
                MeasureWavesForZones(zones, water, rows);
            }
            zones.CircleCount = 0;
            zones.HeldCount = hasNumbers ? (int)numbers[Layout.Zones.HeldCount] : 0;
            zones.GreatestGain = hasNumbers ? Math.Max(numbers[Layout.Zones.GreatestGain], 1.0) : 1.0;
            zones.DeepestFunnel = 0.0;
            zones.HasCurrents = hasNumbers && numbers[Layout.Zones.HasCurrents] != 0.0;
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                held[slot].State = (int)numbers[Layout.Zones.HeldStates + slot];
            }
            for (int i = 0; i < whirlpools; i++)
            {
                ListZoneCircle(zones, circles, held, numbers, Layout.Zones.Size + i * Layout.Zone.Size, false);
            }
            for (int i = 0; i < liveCount; i++)
            {
                ListZoneCircle(zones, circles, held, live, i * Layout.Zone.Size, rows.StateCount > 0);
            }
            return true;
        }

        // Whether the row of layout::zone at `row` may change a water. Bounded water has no use for one that is far
        // off.
        public static bool DoesZoneReach(double[] rows, int row, Water water)
        {
            WaterBounds bounds = water.Bounds;
            if (!IsBoxed(bounds))
            {
                return true;
            }
            double centerX = rows[row + Layout.Zone.X];
            double centerZ = rows[row + Layout.Zone.Z];
            double nearestX = Math.Min(Math.Max(centerX, bounds.LowX), bounds.HighX);
            double nearestZ = Math.Min(Math.Max(centerZ, bounds.LowZ), bounds.HighZ);
            double least = LeastFeatherOf(water.Zones, rows[row + Layout.Zone.Waves], true, true);
            double reach = rows[row + Layout.Zone.Radius] + Math.Max(rows[row + Layout.Zone.Feather], least);
            double aX1 = centerX - nearestX;
            double aZ1 = centerZ - nearestZ;
            return HasEdge(bounds) && !(Math.Sqrt(aX1 * aX1 + aZ1 * aZ1) > reach);
        }
    }
}
