// Generated from Undine's core/runtime/undine/portable/blend.hpp. Do not edit.
// The weather's seas blended into one wave table, and the taps that blend their shore fields.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A sea that counts. It has no initialisers, so that an array of them costs nothing until it is filled.
    struct LiveSea
    {
        public int Index;
        public double Weight;
        public double SwayWeight;
        // How many of its waves, from the highest.
        public double Allowed;
        // How many of those, from the lowest, are on their way in or out.
        public double Fading;
        // The weight, raised to make up for those that are left out.
        public double Restored;
        // In the band at hand.
        public double Energy;
        // That band's layer in its fields.
        public int Layer;
    }

    // Its arrays are the caller's.
    sealed class SeaBlend
    {
        // maxStates, as is the next.
        public double[] SeaWeights = Array.Empty<double>();
        public LiveSea[] Live = Array.Empty<LiveSea>();
        // maxWaves.
        public Wave[] Waves = Array.Empty<Wave>();
        // layout::frame::mostTaps, as is the next.
        public ShoreTap[] Taps = Array.Empty<ShoreTap>();
        // The sea of each tap, or -1 for the guard field.
        public int[] TapSeas = Array.Empty<int>();
        public int LiveCount = 0;
        public int WaveCount = 0;
        public int TapCount = 0;
    }

    static partial class Portable
    {
        // Only a sea that counts for more than this moves the water sideways. So while one counts for all but this, no
        // other does, and the shore may allow it its own sideways motion. In between, the guard field's suits them
        // all.
        public const double LeastSwaying = 0.15;

        // Adds up the weights of the states whose `column` holds `value`: those of one sea, or of one sky.
        public static double WeightWhere(WeatherRows rows, double[] weights, int column, int value)
        {
            double sum = 0.0;
            for (int state = 0; state < rows.StateCount; state++)
            {
                if ((int)rows.States[state * Layout.State.Size + column] == value)
                {
                    sum += weights[state];
                }
            }
            return sum;
        }

        // From `seaWeights`.
        public static void FindLiveSeas(SeaBlend blend, WeatherRows rows)
        {
            blend.LiveCount = 0;
            for (int index = 0; index < rows.SeaCount; index++)
            {
                double weight = blend.SeaWeights[index];
                if (!(weight > 0.0))
                {
                    continue;
                }
                double least = rows.Seas[index * Layout.Sea.Size + Layout.Sea.LeastWaves];
                double atStake = rows.Seas[index * Layout.Sea.Size + Layout.Sea.WaveCount] - least;
                ref LiveSea sea = ref blend.Live[blend.LiveCount];
                sea.Index = index;
                sea.Weight = weight;
                sea.SwayWeight = Math.Max(weight - LeastSwaying, 0.0);
                sea.Allowed = least + weight * atStake;
                sea.Fading = 1.0 + 0.5 * weight * (1.0 - weight) * atStake;
                sea.Restored = weight;
                sea.Energy = 0.0;
                sea.Layer = 0;
                blend.LiveCount += 1;
            }
        }

        public static double KeptShare(in LiveSea sea, double rank)
        {
            return Math.Min(Math.Max((sea.Allowed - rank) / sea.Fading, 0.0), 1.0);
        }

        // The factor that brings `left` back to `whole`, up to `most`.
        public static double MakingUp(double whole, double left, double most)
        {
            return (whole + 1e-30) / (Math.Max(left, whole / most) + 1e-30);
        }

        public static double KeptEnergy(in LiveSea sea, WeatherRows rows)
        {
            double energy = 0.0;
            for (int row = 0; row < rows.WaveCount; row++)
            {
                int share = (row * rows.SeaCount + sea.Index) * Layout.Share.Size;
                double amplitude = KeptShare(sea, rows.Shares[share + Layout.Share.Rank]) *
                    rows.Shares[share + Layout.Share.Amplitude];
                energy += amplitude * amplitude;
            }
            return energy;
        }

        // Sways add up in full, and so never to more than the steepest sea's. Energies do too.
        public static void WeighLiveSeas(SeaBlend blend, WeatherRows rows)
        {
            double swaying = 0.0;
            double wanted = 0.0;
            double overlap = 0.0;
            for (int i = 0; i < blend.LiveCount; i++)
            {
                ref LiveSea sea = ref blend.Live[i];
                int row = sea.Index * Layout.Sea.Size;
                swaying += sea.SwayWeight;
                wanted += sea.Weight * rows.Seas[row + Layout.Sea.Energy];
                for (int j = 0; j < blend.LiveCount; j++)
                {
                    ref LiveSea other = ref blend.Live[j];
                    overlap +=
                        rows.Seas[row + Layout.Sea.Overlaps + other.Index] * Math.Sqrt(sea.Weight * other.Weight);
                }
            }
            for (int i = 0; i < blend.LiveCount; i++)
            {
                ref LiveSea sea = ref blend.Live[i];
                int row = sea.Index * Layout.Sea.Size;
                sea.SwayWeight /= Math.Max(swaying, 0.1);
                sea.Restored *= MakingUp(wanted, wanted + overlap, 4.0);
                if (sea.Allowed < rows.Seas[row + Layout.Sea.WaveCount])
                {
                    sea.Restored *= MakingUp(rows.Seas[row + Layout.Sea.Energy], KeptEnergy(sea, rows), 16.0);
                }
            }
        }

        public static void AddTap(SeaBlend blend, int sea, int layer, double first, double second, int next)
        {
            ShoreTap tap = blend.Taps[blend.TapCount];
            tap.Layer = layer;
            tap.Weights[0] = first;
            tap.Weights[1] = second;
            tap.Next = next;
            blend.TapSeas[blend.TapCount] = sea;
            blend.TapCount += 1;
        }

        // Layers 0 and 1 take turns, so that each starts at its own number.
        public static void AddCommonTaps(SeaBlend blend)
        {
            bool isMixed = blend.LiveCount > 1;
            double guarded = 1.0;
            for (int i = 0; i < blend.LiveCount; i++)
            {
                ref LiveSea sea = ref blend.Live[i];
                int index = sea.Index;
                double own = Math.Max(1.0 - (1.0 - sea.Weight) / LeastSwaying, 0.0);
                guarded -= own;
                AddTap(blend, index, 0, sea.Weight, own, isMixed ? blend.TapCount + 2 : 0);
                AddTap(blend, index, 1, sea.Weight, sea.Weight, i + 1 < blend.LiveCount ? blend.TapCount + 2 : 0);
            }
            if (isMixed)
            {
                AddTap(blend, -1, 0, 0.0, guarded, 0);
            }
        }

        // Gives the waves from `first` on the fields of the seas that they come from, by their energy in each.
        public static void CloseBand(SeaBlend blend, int first)
        {
            double energy = 0.0;
            for (int i = 0; i < blend.LiveCount; i++)
            {
                energy += blend.Live[i].Layer >= FirstBandLayer ? blend.Live[i].Energy : 0.0;
            }
            bool hasRoom = blend.TapCount + blend.LiveCount <= Layout.Frame.MostTaps;
            int head = energy > 0.0 && hasRoom ? blend.TapCount : 0;
            for (int i = 0; i < blend.LiveCount; i++)
            {
                ref LiveSea sea = ref blend.Live[i];
                if (head > 0 && sea.Layer >= FirstBandLayer)
                {
                    double share = sea.Energy / energy;
                    AddTap(blend, sea.Index, sea.Layer, share, share, blend.TapCount + 1);
                }
                sea.Energy = 0.0;
                sea.Layer = 0;
            }
            if (head > 0)
            {
                blend.Taps[blend.TapCount - 1].Next = 0;
            }
            for (int i = first; i < blend.WaveCount; i++)
            {
                blend.Waves[i].ShoreLayer = head;
            }
        }

        // Adds one of all the seas' waves, if any live sea has it.
        public static void AddBlendedWave(SeaBlend blend, WeatherRows rows, int row)
        {
            double energy = 0.0;
            double sway = 0.0;
            for (int i = 0; i < blend.LiveCount; i++)
            {
                ref LiveSea sea = ref blend.Live[i];
                int share = (row * rows.SeaCount + sea.Index) * Layout.Share.Size;
                double whole = rows.Shares[share + Layout.Share.Amplitude];
                double kept = whole == 0.0 ? 0.0 : KeptShare(sea, rows.Shares[share + Layout.Share.Rank]);
                if (kept == 0.0)
                {
                    continue;
                }
                double own = sea.Restored * kept * whole * kept * whole;
                energy += own;
                sway += sea.SwayWeight * kept * rows.Shares[share + Layout.Share.Sway];
                sea.Energy += own;
                sea.Layer = (int)rows.Shares[share + Layout.Share.Layer];
            }
            if (energy == 0.0)
            {
                return;
            }
            ref Wave wave = ref blend.Waves[blend.WaveCount];
            ReadWave(ref wave, rows.Waves, row * Layout.Wave.Size);
            wave.Amplitude = Math.Sqrt(energy);
            wave.Sway = sway;
            blend.WaveCount += 1;
        }

        // Fills the waves and the taps, after findLiveSeas.
        public static void BlendLiveSeas(SeaBlend blend, WeatherRows rows)
        {
            blend.WaveCount = 0;
            blend.TapCount = 0;
            WeighLiveSeas(blend, rows);
            AddCommonTaps(blend);
            int bandStart = 0;
            double layer = 0.0;
            for (int row = 0; row < rows.WaveCount; row++)
            {
                if (blend.WaveCount == MaxWaves)
                {
                    break;
                }
                double own = rows.Waves[row * Layout.Wave.Size + Layout.Wave.Layer];
                if (bandStart < blend.WaveCount && own != layer)
                {
                    CloseBand(blend, bandStart);
                    bandStart = blend.WaveCount;
                }
                layer = own;
                AddBlendedWave(blend, rows, row);
            }
            CloseBand(blend, bandStart);
        }

        // The field of a sea that was solved for a level. Its fraction is the share of the next field.
        public static double ShoreFieldAt(WeatherRows rows, int sea, double level)
        {
            int row = sea * Layout.Sea.Size;
            double levels = (level - rows.Seas[row + Layout.Sea.LowestLevel]) / rows.Seas[row + Layout.Sea.LevelStep];
            double above = levels > 0.0 ? Math.Min(levels, rows.Seas[row + Layout.Sea.FieldCount] - 1.0) : 0.0;
            return rows.Seas[row + Layout.Sea.FirstField] + above;
        }

        // Points each tap at the two fields that were solved for the levels round this one.
        public static void PlaceTaps(SeaBlend blend, WeatherRows rows, double level)
        {
            for (int i = 0; i < blend.TapCount; i++)
            {
                int sea = blend.TapSeas[i];
                double field = sea < 0 ? rows.Header[Layout.Weather.GuardField] : ShoreFieldAt(rows, sea, level);
                blend.Taps[i].Field = (int)field;
                blend.Taps[i].NextShare = field - Math.Floor(field);
            }
        }
    }
}
