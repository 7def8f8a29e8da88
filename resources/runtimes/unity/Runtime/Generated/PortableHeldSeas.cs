// Generated from Undine's core/runtime/undine/portable/held_seas.hpp. Do not edit.
// The seas of the states that zones hold. Their waves are kept at the end of the wave table.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        // The rows of the shaders' table that held seas leave for wakes.
        public const int WakeRowsBesideHeld = 18;

        // Fills `waves` backward from `held.end` with the highest `room` waves of its sea, in their own order.
        public static void ListHeldWaves(ref HeldSea held, Wave[] waves, WeatherRows rows, int sea, int room)
        {
            held.First = held.End;
            for (int back = 0; back < rows.WaveCount; back++)
            {
                int row = rows.WaveCount - 1 - back;
                int share = (row * rows.SeaCount + sea) * Layout.Share.Size;
                bool isRipple = rows.Waves[row * Layout.Wave.Size + Layout.Wave.Shape] == Layout.Shape.Ripple;
                bool hasRoom = rows.Shares[share + Layout.Share.Rank] < room && held.End - held.First < room;
                if (rows.Shares[share + Layout.Share.Amplitude] == 0.0 || isRipple || !hasRoom)
                {
                    continue;
                }
                held.First -= 1;
                ref Wave wave = ref waves[held.First];
                ReadWave(ref wave, rows.Waves, row * Layout.Wave.Size);
                wave.Amplitude = rows.Shares[share + Layout.Share.Amplitude];
                wave.Sway = rows.Shares[share + Layout.Share.Sway];
                wave.ShoreLayer = (int)rows.Shares[share + Layout.Share.Layer];
            }
        }

        public static int SeaOfState(WeatherRows rows, int state)
        {
            return (int)rows.States[state * Layout.State.Size + Layout.State.Sea];
        }

        // `waves` is the water's table, whose first `blendedCount` are the forecast's. Where they do not all fit, the
        // held seas share what is left.
        public static void HoldSeas(HeldSea[] held, Wave[] waves, Water water, WeatherRows rows, int blendedCount)
        {
            int otherTexels = BoundsTexelCount(water.Bounds) + ZoneHeadTexels(water.Zones);
            int taken = blendedCount + Layout.Frame.MostRipples + WakeRowsBesideHeld + otherTexels / 3;
            int end = MaxWaves;
            for (int slot = 0; slot < water.Zones.HeldCount; slot++)
            {
                int room = (end - taken) / (water.Zones.HeldCount - slot);
                held[slot].End = end;
                ListHeldWaves(ref held[slot], waves, rows, SeaOfState(rows, held[slot].State), room);
                end = held[slot].First;
            }
        }

        // Points each held sea at its shore fields for this level, and notes the whitecaps of the states' `weights`.
        public static void PlaceHeldSeas(Zones zones, HeldSea[] held, WeatherRows rows, double[] weights, double level)
        {
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                double field = ShoreFieldAt(rows, SeaOfState(rows, held[slot].State), level);
                held[slot].Field = (int)field;
                held[slot].NextShare = field - Math.Floor(field);
            }
            zones.ForecastCover = 0.0;
            for (int state = 0; state < (zones.Map.Numbers.Length == 0 ? 0 : rows.StateCount); state++)
            {
                zones.ForecastCover += weights[state] * zones.Map.Numbers[Layout.Zones.Covers + state];
            }
        }

        // The sky and the look are those of the weather at the camera. This turns the forecast's `weights` of the
        // states into those there, and fills the seas' weights to match.
        public static void TakeWeatherAt(
            double[] weights, double[] seaWeights, Water water, WeatherRows rows, double cameraX, double cameraZ)
        {
            Zoning zoning = new Zoning();
            FindZoning(zoning, water.Zones, cameraX, cameraZ, water.SeaLevel, water.Rise);
            for (int state = 0; state < rows.StateCount; state++)
            {
                weights[state] *= ZonedSeaWeight(zoning, 0);
            }
            for (int slot = 0; slot < water.Zones.HeldCount; slot++)
            {
                weights[water.Zones.Held[slot].State] += zoning.Held[slot];
            }
            for (int sea = 0; sea < rows.SeaCount; sea++)
            {
                seaWeights[sea] = WeightWhere(rows, weights, Layout.State.Sea, sea);
            }
        }

        // The first of the waves of all the held seas, which run to the end of the water's table.
        public static int FirstHeldWave(Zones zones)
        {
            return zones.HeldCount > 0 ? zones.Held[zones.HeldCount - 1].First : MaxWaves;
        }

        // How far the waves usually get from sea level in any zone, if the forecast's get to `reach`.
        public static double ZonedReach(Zones zones, double reach)
        {
            double highest = zones.HeldCount > 0 ? Math.Max(reach, 2.0 * zones.WaveReach) : reach;
            return highest * zones.GreatestGain + zones.DeepestFunnel;
        }
    }
}
