using System;
using Undine.Layout;
using static Undine.UndineSurface;

namespace Undine
{
    /// <summary>What the shaders need of the weather. See weather_frame.hpp in Undine.</summary>
    static class UndineWeatherFrame
    {
        static double EbbHeight(UndineWeather weather, double time, double level)
        {
            double[] head = weather.Tables.Head;
            double drying = head[Weather.TideAmplitude] != 0 ? 0.7 * head[Weather.TidePeriod] : 120, height = 0, rise;
            for (int step = 1; step < 8; step++)
                height = Math.Max(height, (weather.At(time - drying * step / 8, null, out rise) - level) * (1 - Math.Pow(step / 8.0, 4)));
            return height;
        }

        /// <summary>`fields` is 0 where there is no shore.</summary>
        public static void PackWeather(UndineWeather weather, UndineBlend blend, double[] weights, double time, double level, double datum, int fields, float[] frame)
        {
            int taps = fields > 0 ? blend.Taps.Count : 0, skies = (int)weather.Tables.Head[Weather.Skies];
            Put(frame, Frame.Weather, level - datum, EbbHeight(weather, time, level), Math.Max(fields, 1), taps);
            for (int i = 0; i < taps; i++)
            {
                UndineBlend.Tap tap = blend.Taps[i];
                Put(frame, Frame.Weather + 1 + i, tap.Sea.Field + 32 * tap.Layer + 1024 * tap.Next, tap.Sea.NextShare, tap.First, tap.Second);
            }
            for (int sky = 0; sky < skies; sky++)
            {
                double weight = 0;
                for (int state = 0; state < weights.Length; state++) weight += weather.Tables.States[state][State.Sky] == sky ? weights[state] : 0;
                if (weight > 0) Put(frame, Frame.Weather + ++taps, sky, weight, skies, taps);
            }
            frame[4 * (Frame.Weather + taps) + 3] = 0;
        }

        public static void PackShading(UndineWeatherTables tables, double[] weights, double x, double z, double time, float[] frame)
        {
            for (int slot = 0; slot < Shading.Rows; slot++)
            {
                double turn = 0.1 + 0.8 * ((0.5 + 0.618034 * slot) % 1), fade = 1, amplitude = 0, energy = 0, before = 0;
                double[] row = tables.Slots[slot];
                for (int sea = 0; sea < weights.Length; before += weights[sea++])
                {
                    double[] own = tables.Slots[sea * Shading.Rows + slot];
                    energy += weights[sea] * own[Slot.Amplitude] * own[Slot.Amplitude];
                    if (turn < before || own[Slot.IsCommon] != 0) continue;
                    row = own;
                    fade = Math.Min(Math.Max(10 * Math.Min(turn - before, before + weights[sea] - turn), 0), 1);
                    amplitude = own[Slot.Amplitude] * fade * Math.Sqrt(Math.Min(2 * weights[sea], 1));
                }
                double turns = row[Slot.X] * x + row[Slot.Z] * z + row[Slot.Phase] - row[Slot.Frequency] * time;
                Put(frame, Frame.PixelWaves + slot, row[Slot.X], row[Slot.Z], turns - Math.Floor(turns) + Math.Round(255 * (1 - fade)),
                    row[Slot.IsCommon] != 0 ? Math.Sqrt(energy) : amplitude);
            }
        }

        /// <summary>Fills the four numbers of one uniform, and returns how many of them count.</summary>
        public static int BlendLook(UndineWeatherTables tables, UndineBlend blend, double[] weights, int index, double[] numbers)
        {
            double[] first = tables.Look[index * weights.Length];
            double kind = first[Uniform.Blend], power = kind == Blend.Squares ? 2 : kind == Blend.Roots ? 0.25 : 1, squares = 1e-30;
            for (int i = 0; i < 4; i++)
            {
                double sum = 0;
                for (int state = 0; state < weights.Length; state++) sum += weights[state] * Math.Pow(tables.Look[index * weights.Length + state][Uniform.Numbers + i], power);
                numbers[i] = Math.Pow(sum, 1 / power);
                squares += numbers[i] * numbers[i];
            }
            for (int i = 0; i < 4 && kind == Blend.Direction; i++) numbers[i] /= Math.Sqrt(squares);
            if (kind != Blend.Squeeze) return (int)first[Uniform.Length];
            double variance = 0;
            foreach (UndineBlend.Row row in blend.Rows) variance += Math.Pow(row.Sway * tables.Waves[row.Index][Layout.Wave.Wavenumber], 2) / 2;
            numbers[0] = Math.Max(Math.Sqrt(variance), 1e-4);
            return 1;
        }
    }
}
