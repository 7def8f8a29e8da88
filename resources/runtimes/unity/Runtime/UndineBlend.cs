using System;
using System.Collections.Generic;
using Undine.Layout;

namespace Undine
{
    /// <summary>The weather's seas blended into one wave table, and the taps that blend their shore fields. See moment.hpp
    /// in Undine. It is filled again and again, so that a blend makes no garbage.</summary>
    sealed class UndineBlend
    {
        const double LeastSwaying = 0.15;

        public sealed class Live
        {
            public int Index, Layer, Field;
            public double Weight, SwayWeight, Allowed, Fading, Restored, Energy, NextShare;
        }

        public struct Tap
        {
            public Live Sea;
            public int Layer, Next;
            public double First, Second;
        }

        public struct Row
        {
            public int Index, Layer;
            public double Amplitude, Sway;
        }

        public readonly double[] Weights;
        public readonly List<Tap> Taps = new List<Tap>();
        public readonly List<Row> Rows = new List<Row>();
        readonly UndineWeatherTables tables;
        readonly Live[] seas;
        readonly Live guard;
        readonly List<Live> live = new List<Live>();

        public UndineBlend(UndineWeatherTables from)
        {
            tables = from;
            Weights = new double[tables.Seas.Length];
            seas = new Live[Weights.Length];
            for (int i = 0; i < seas.Length; i++) seas[i] = new Live { Index = i };
            guard = new Live { Field = (int)tables.Head[Weather.GuardField] };
        }

        public void Fill(double[] stateWeights)
        {
            tables.Sum(stateWeights, State.Sea, Weights);
            live.Clear();
            Taps.Clear();
            Rows.Clear();
            foreach (Live sea in seas)
            {
                double[] row = tables.Seas[sea.Index];
                sea.Restored = sea.Weight = Weights[sea.Index];
                sea.SwayWeight = Math.Max(sea.Weight - LeastSwaying, 0);
                sea.Allowed = row[Sea.LeastWaves] + sea.Weight * (row[Sea.WaveCount] - row[Sea.LeastWaves]);
                sea.Fading = 1 + 0.5 * (1 - sea.Weight) * (sea.Allowed - row[Sea.LeastWaves]);
                if (sea.Weight > 0) live.Add(sea);
            }
            Weigh();
            AddCommonTaps();
            AddWaves();
        }

        public void SetLevel(double level)
        {
            foreach (Live sea in live)
            {
                double[] row = tables.Seas[sea.Index];
                double place = Math.Min(Math.Max((level - row[Sea.LowestLevel]) / row[Sea.LevelStep], 0), row[Sea.FieldCount] - 1);
                sea.Field = (int)row[Sea.FirstField] + (int)place;
                sea.NextShare = place % 1;
            }
        }

        static double KeptOf(Live sea, double[] share) => Math.Min(Math.Max((sea.Allowed - share[Share.Rank]) / sea.Fading, 0), 1);
        static double MakingUp(double whole, double left, double most) => (whole + 1e-30) / (Math.Max(left, whole / most) + 1e-30);

        void Weigh()
        {
            double swaying = 0, wanted = 0, overlap = 0;
            foreach (Live sea in live)
            {
                swaying += sea.SwayWeight;
                wanted += sea.Weight * tables.Seas[sea.Index][Sea.Energy];
                foreach (Live other in live) overlap += tables.Seas[sea.Index][Sea.Overlaps + other.Index] * Math.Sqrt(sea.Weight * other.Weight);
            }
            foreach (Live sea in live)
            {
                sea.SwayWeight /= Math.Max(swaying, 0.1);
                sea.Restored *= MakingUp(wanted, wanted + overlap, 4);
                if (sea.Allowed >= tables.Seas[sea.Index][Sea.WaveCount]) continue;
                double kept = 0;
                for (int at = sea.Index; at < tables.Shares.Length; at += seas.Length)
                    kept += Math.Pow(KeptOf(sea, tables.Shares[at]) * tables.Shares[at][Share.Amplitude], 2);
                sea.Restored *= MakingUp(tables.Seas[sea.Index][Sea.Energy], kept, 16);
            }
        }

        void AddCommonTaps()
        {
            double guarded = 1;
            foreach (Live sea in live)
            {
                double own = Math.Max(1 - (1 - sea.Weight) / LeastSwaying, 0);
                guarded -= own;
                Taps.Add(new Tap { Sea = sea, Layer = 0, First = sea.Weight, Second = own, Next = live.Count > 1 ? Taps.Count + 2 : 0 });
                Taps.Add(new Tap { Sea = sea, Layer = 1, First = sea.Weight, Second = sea.Weight, Next = sea == live[live.Count - 1] ? 0 : Taps.Count + 2 });
            }
            if (live.Count > 1) Taps.Add(new Tap { Sea = guard, Second = guarded });
        }

        void CloseBand(int first)
        {
            double energy = 0;
            Live last = null;
            foreach (Live sea in live)
            {
                if (sea.Layer < Shore.FirstBand) continue;
                energy += sea.Energy;
                last = sea;
            }
            int head = energy > 0 && Taps.Count + live.Count <= Frame.MostTaps ? Taps.Count : 0;
            foreach (Live sea in live)
            {
                if (head > 0 && sea.Layer >= Shore.FirstBand)
                    Taps.Add(new Tap { Sea = sea, Layer = sea.Layer, First = sea.Energy / energy, Second = sea.Energy / energy, Next = sea == last ? 0 : Taps.Count + 1 });
                sea.Energy = sea.Layer = 0;
            }
            for (int i = first; i < Rows.Count; i++) Rows[i] = new Row { Index = Rows[i].Index, Amplitude = Rows[i].Amplitude, Sway = Rows[i].Sway, Layer = head };
        }

        void AddWaves()
        {
            int bandStart = 0;
            for (int row = 0; row < tables.Waves.Length && Rows.Count < Frame.MostWaves; row++)
            {
                if (bandStart < Rows.Count && tables.Waves[row][Wave.Layer] != tables.Waves[row - 1][Wave.Layer])
                {
                    CloseBand(bandStart);
                    bandStart = Rows.Count;
                }
                double energy = 0, sway = 0;
                foreach (Live sea in live)
                {
                    double[] share = tables.Shares[row * seas.Length + sea.Index];
                    double own = sea.Restored * Math.Pow(KeptOf(sea, share) * share[Share.Amplitude], 2);
                    if (own == 0) continue;
                    energy += own;
                    sway += sea.SwayWeight * KeptOf(sea, share) * share[Share.Sway];
                    sea.Energy += own;
                    sea.Layer = (int)share[Share.Layer];
                }
                if (energy > 0) Rows.Add(new Row { Index = row, Amplitude = Math.Sqrt(energy), Sway = sway });
            }
            CloseBand(bandStart);
        }
    }
}
