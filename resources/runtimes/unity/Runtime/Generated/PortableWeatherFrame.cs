// Generated from Undine's core/runtime/undine/portable/weather_frame.hpp. Do not edit.
// What the shaders need of the weather. `weights` has one for each state.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        // How far the level has lately been above what it is now. The sand is wet up to there.
        public static double RecentEbb(WeatherRows rows, double[] orders, double time)
        {
            bool hasTide = rows.Header[Layout.Weather.TideAmplitude] != 0.0;
            double drying = hasTide ? 0.7 * rows.Header[Layout.Weather.TidePeriod] : 120.0;
            double level = WeatherAt(rows, orders, time, Array.Empty<double>()).Level;
            double height = 0.0;
            for (int step = 1; step < 8; step++)
            {
                double earlier = WeatherAt(rows, orders, time - drying * step / 8.0, Array.Empty<double>()).Level;
                height = Math.Max(height, (earlier - level) * (1.0 - Math.Pow(step / 8.0, 4.0)));
            }
            return height;
        }

        // How far the waves usually get from sea level.
        public static double BlendedReach(WeatherRows rows, double[] weights)
        {
            double reach = 0.0;
            for (int state = 0; state < rows.StateCount; state++)
            {
                reach += weights[state] * rows.States[state * Layout.State.Size + Layout.State.Reach];
            }
            return reach;
        }

        // The head and the taps of shaders/surface/weather.glsl. `tide` is above the level that the ground's heights
        // count from. Returns how many texels that took.
        public static int PutTaps(float[] frame, int first, Shore shore, int tapCount, double tide, double ebb)
        {
            int count = shore.Taps.Length == 0 ? 0 : tapCount;
            PutTexel(frame, first, tide, ebb, shore.Fields, (double)count);
            for (int i = 0; i < count; i++)
            {
                ShoreTap tap = shore.Taps[i];
                double code = tap.Field + 32.0 * tap.Layer + 1024.0 * tap.Next;
                PutTexel(frame, first + 1 + i, code, tap.NextShare, tap.Weights[0], tap.Weights[1]);
            }
            return count + 1;
        }

        // The skies that count follow the `used` texels of putTaps. Each has the number of the next, or 0.
        public static void PutSkies(float[] frame, int first, int used, WeatherRows rows, double[] weights)
        {
            double skies = rows.Header[Layout.Weather.Skies];
            for (int sky = 0; sky < (int)skies; sky++)
            {
                double weight = WeightWhere(rows, weights, Layout.State.Sky, sky);
                if (weight > 0.0)
                {
                    PutTexel(frame, first + used, (double)sky, weight, skies, (double)used);
                    used += 1;
                }
            }
            frame[4 * (first + used) - 1] = (float)0;
        }

        // The waves that pixels sum. The seas take turns at these slots, each of which fades out before it changes
        // hands. The whole part of a phase says how far, in 255ths.
        public static void PutBlendedShading(float[] frame, int first, WeatherRows rows, double[] seaWeights,
            double originX, double originZ, double time)
        {
            double[] shading = rows.Shading;
            for (int slot = 0; slot < Layout.Shading.Rows; slot++)
            {
                double turn = 0.1 + 0.8 * ((0.5 + 0.618034 * (double)slot) % 1.0);
                int row = slot * Layout.Slot.Size;
                double fade = 1.0;
                double amplitude = 0.0;
                double energy = 0.0;
                double before = 0.0;
                for (int sea = 0; sea < rows.SeaCount; sea++)
                {
                    double weight = seaWeights[sea];
                    int own = (sea * Layout.Shading.Rows + slot) * Layout.Slot.Size;
                    double whole = shading[own + Layout.Slot.Amplitude];
                    energy += weight * whole * whole;
                    if (turn >= before && shading[own + Layout.Slot.IsCommon] == 0.0)
                    {
                        row = own;
                        fade = Math.Min(Math.Max(10.0 * Math.Min(turn - before, before + weight - turn), 0.0), 1.0);
                        amplitude = whole * fade * Math.Sqrt(Math.Min(2.0 * weight, 1.0));
                    }
                    before += weight;
                }
                double perMetreX = shading[row + Layout.Slot.X];
                double perMetreZ = shading[row + Layout.Slot.Z];
                double turns = perMetreX * originX + perMetreZ * originZ + shading[row + Layout.Slot.Phase] -
                    shading[row + Layout.Slot.Frequency] * time;
                double phase = turns - Math.Floor(turns) + Math.Floor(255.0 * (1.0 - fade) + 0.5);
                bool isCommon = shading[row + Layout.Slot.IsCommon] != 0.0;
                PutTexel(frame, first + slot, perMetreX, perMetreZ, phase, isCommon ? Math.Sqrt(energy) : amplitude);
            }
        }

        // The root mean square of how far the waves squeeze the surface.
        public static double TypicalSqueeze(Water water)
        {
            double variance = 0.0;
            for (int i = 0; i < water.WaveCount; i++)
            {
                variance += Math.Pow(water.Waves[i].Sway * water.Waves[i].Wavenumber, 2.0) / 2.0;
            }
            return Math.Max(Math.Sqrt(variance), 0.0001);
        }

        // Blends a uniform, whose rows start at `look[first]`, into four `numbers`. Returns how many of them it has.
        public static int BlendUniform(
            double[] numbers, double[] look, int first, double[] weights, int stateCount, Water water)
        {
            double kind = look[first + Layout.Uniform.Blend];
            double power = kind == Layout.Blend.Squares ? 2.0 : (kind == Layout.Blend.Roots ? 0.25 : 1.0);
            double squares = 1e-30;
            for (int i = 0; i < 4; i++)
            {
                double sum = 0.0;
                for (int state = 0; state < stateCount; state++)
                {
                    sum += weights[state] *
                        Math.Pow(look[first + state * Layout.Uniform.Size + Layout.Uniform.Numbers + i], power);
                }
                numbers[i] = Math.Pow(sum, 1.0 / power);
                squares += numbers[i] * numbers[i];
            }
            if (kind == Layout.Blend.Direction)
            {
                for (int i = 0; i < 4; i++)
                {
                    numbers[i] /= Math.Sqrt(squares);
                }
            }
            if (kind == Layout.Blend.Squeeze)
            {
                numbers[0] = TypicalSqueeze(water);
            }
            return (int)look[first + Layout.Uniform.Length];
        }
    }
}
