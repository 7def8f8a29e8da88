using System;
using System.Collections.Generic;
using Undine.Layout;
using Field = Undine.Layout.Wave;
using Codes = Undine.Layout.Shore;

namespace Undine
{
    /// <summary>The water as a pure function of place and time, in Undine's axes. It needs no engine.</summary>
    public sealed class UndineSurface
    {
        public const int FrameTexels = Frame.Texels;
        const double Turn = 2 * Math.PI;
        const int Directional = Shape.Directional;
        const int Ripple = Shape.Ripple;

        public sealed class Chunk
        {
            public int Kind, Width, Height;
            public byte[] Data;

            public T[] As<T>(int bytesEach)
            {
                T[] items = new T[Data.Length / bytesEach];
                Buffer.BlockCopy(Data, 0, items, 0, Data.Length);
                return items;
            }
        }

        /// <summary>The offset of the water that rests at a point, and its sideways stretch.</summary>
        public struct Motion
        {
            public double RestX, RestZ, X, Y, Z, XX, XZ, ZZ;
        }

        sealed class Wave
        {
            public int Shape, Layer, RunEnd;
            public double X, Z, K, Omega, Phase, Amplitude, Sway, Sharpness, Mean, Start, Spread, Decay, Repeat;

            public double Age(double time) => Math.Max(Repeat > 0 ? (time - Start) % Repeat : time - Start, 1e-9);

            public double AmplitudeAt(double age) =>
                Amplitude * Ease(age * Omega / Math.PI) * (Repeat > 0 ? Ease(4 * (Repeat - age) / Repeat) : 1) / (1 + Decay * age * age);
        }

        public readonly Dictionary<string, Chunk> Chunks;
        readonly List<Wave> waves = new List<Wave>();
        readonly double[] header, shading;
        readonly ushort[] codes;
        readonly bool isPaged;
        readonly int ownWaveCount;

        public UndineSurface(byte[] bytes)
        {
            UndinePackage package = new UndinePackage(bytes);
            Chunks = package.Chunks;
            header = package.HeaderNumbers;
            shading = package.ShadingRows;
            codes = Chunks["undineShoreMap"].As<ushort>(2);
            isPaged = Chunks.ContainsKey("shorePages");
            foreach (double[] r in package.WaveRows)
            {
                waves.Add(new Wave
                {
                    Shape = (int)r[Field.Shape], X = r[Field.X], Z = r[Field.Z], K = r[Field.Wavenumber], Omega = r[Field.Frequency],
                    Phase = r[Field.Phase], Amplitude = r[Field.Amplitude], Sway = r[Field.Sway], Sharpness = r[Field.Sharpness],
                    Mean = r[Field.Mean], Layer = (int)r[Field.Layer], Start = r[Field.Start], Spread = r[Field.Spread],
                    Decay = r[Field.Decay], Repeat = r[Field.Repeat], RunEnd = (int)r[Field.RunEnd],
                });
            }
            ownWaveCount = waves.Count;
        }

        public double SeaLevel => header[Header.SeaLevel];

        public double Height(double x, double z, double time) => SeaLevel + MotionAbove(x, z, time).Y;

        /// <summary>Rings that are part of the surface. The newest eight are kept.</summary>
        public void AddRipple(double x, double z, double time, double amplitude, double wavelength)
        {
            if (double.IsNaN(0 * (x + z + time + amplitude + wavelength)) || wavelength < 0.001)
                throw new ArgumentException("AddRipple takes finite numbers, and a wavelength of at least a millimetre.");
            double k = Turn / wavelength;
            waves.Add(new Wave
            {
                Shape = Ripple, X = x, Z = z, K = k, Omega = Math.Sqrt(9.81 * k), Amplitude = amplitude, Start = time,
                Spread = 8 * Math.Pow(wavelength, 1.5), Decay = 0.25 / wavelength,
            });
            if (waves.Count > Math.Min(ownWaveCount + Frame.MostRipples, Frame.MostWaves)) waves.RemoveAt(ownWaveCount);
        }

        /// <summary>Fills the shaders' frame texture. Their positions are then relative to (x, SeaLevel, z).</summary>
        public void Pack(double cameraX, double cameraY, double cameraZ, double time, float[] frame, out double x, out double z)
        {
            x = Frame.OriginStep * Math.Round(cameraX / Frame.OriginStep);
            z = Frame.OriginStep * Math.Round(cameraZ / Frame.OriginStep);
            int plainCount = 0;
            for (int i = 0; i < waves.Count; i++)
            {
                Wave w = waves[i];
                double placeX = w.Shape == Directional ? w.X : x - w.X, placeZ = w.Shape == Directional ? w.Z : z - w.Z;
                double travelled = w.Shape == Directional ? w.X * x + w.Z * z : Length(placeX, placeZ);
                plainCount = Math.Max(plainCount, w.RunEnd);
                if (w.Shape == Ripple)
                {
                    double age = w.Age(time);
                    Put(frame, 3 * i, placeX, placeZ, w.K, -w.Omega * age % Turn);
                    Put(frame, 3 * i + 1, 0, w.AmplitudeAt(age), w.Omega, 0);
                    Put(frame, 3 * i + 2, Ripple, 1 / (w.Spread * age), 0, age);
                    continue;
                }
                Put(frame, 3 * i, placeX, placeZ, w.K, (w.K * travelled - w.Omega * time + w.Phase) % Turn);
                Put(frame, 3 * i + 1, w.Amplitude, w.Sway, w.Omega, w.Layer);
                Put(frame, 3 * i + 2, w.Shape, w.Sharpness, w.Mean, w.RunEnd);
            }
            double[] s = shading, h = header;
            for (int slot = 0, i = 0; slot < Shading.Rows; slot++, i += Shading.Size)
            {
                double turns = s[i + Shading.X] * x + s[i + Shading.Z] * z + s[i + Shading.Phase] - s[i + Shading.Frequency] * time;
                Put(frame, Frame.PixelWaves + slot, s[i + Shading.X], s[i + Shading.Z], Fraction(turns), s[i + Shading.Amplitude]);
            }
            double above = cameraY - SeaLevel, reach = h[Header.Reach], first = h[Header.FirstRate] * time, second = h[Header.SecondRate] * time;
            Put(frame, Frame.ShoreFrame, h[Header.ShoreLowX] - x, h[Header.ShoreLowZ] - z, 1 / h[Header.ShoreCellX], 1 / h[Header.ShoreCellZ]);
            Put(frame, Frame.ShoreSize, h[Header.ShoreColumns], h[Header.ShoreRows], h[Header.PhaseStep], (isPaged ? -1 : 1) * h[Header.SetupStep]);
            Put(frame, Frame.Camera, cameraX - x, above, cameraZ - z, Math.Max(Math.Abs(above) - reach / 6, Math.Min(0.25 + reach, 2)));
            Put(frame, Frame.Origin, x, z, waves.Count, plainCount);
            Put(frame, Frame.DetailWeights, Math.Cos(first), Math.Sin(first), Math.Cos(second), Math.Sin(second));
            for (int i = 0; i < 6; i++) frame[4 * Frame.DetailScroll + i] = (float)Fraction(h[Header.ScrollRates + i] * time);
        }

        /// <summary>Undoes the sideways motion by Newton's method, halving steps that overshoot.</summary>
        public Motion MotionAbove(double x, double z, double time)
        {
            Motion best = MotionAt(x, z, time);
            double share = 1;
            for (int i = 0; i < 100; i++)
            {
                double missX = best.RestX + best.X - x, missZ = best.RestZ + best.Z - z;
                if (Length(missX, missZ) < 1e-5) break;
                double a = 1 + best.XX, b = best.XZ, c = 1 + best.ZZ, scale = share / Math.Max(a * c - b * b, 0.001);
                Motion tried = MotionAt(best.RestX - (c * missX - b * missZ) * scale, best.RestZ - (a * missZ - b * missX) * scale, time);
                bool better = Length(tried.RestX + tried.X - x, tried.RestZ + tried.Z - z) < Length(missX, missZ);
                if (better) best = tried;
                share = better ? Math.Min(1, 1.5 * share) : share / 2;
            }
            return best;
        }

        public Motion MotionAt(double x, double z, double time)
        {
            Motion m = new Motion { RestX = x, RestZ = z };
            double sine = 0, cosine = 0, gain = 1, shift = 0, sideways = Shore(x, z, Codes.GainLayer, 1, Codes.Unit) / Codes.Unit;
            int layer = -1;
            foreach (Wave w in waves)
            {
                if (w.Layer != layer)
                {
                    layer = w.Layer;
                    gain = Shore(x, z, layer, 0, Codes.Unit) / Codes.Unit;
                    shift = layer < Codes.FirstBand ? 0 : (Shore(x, z, layer, 1, Codes.PhaseZero) - Codes.PhaseZero) * header[Header.PhaseStep];
                }
                double hx = w.X, hz = w.Z, travelled = hx * x + hz * z, sway = w.Sway * sideways;
                if (w.Shape != Directional)
                {
                    travelled = Math.Max(Length(x - w.X, z - w.Z), 1e-12);
                    hx = (x - w.X) / travelled;
                    hz = (z - w.Z) / travelled;
                    sway *= Math.Sin(Math.Min(w.K * travelled, Math.PI / 2));
                }
                if (w.Shape == Ripple)
                {
                    double age = w.Age(time), rings = Math.Sin(Length(w.K * travelled, 1) - w.Omega * age);
                    m.Y += gain * w.AmplitudeAt(age) * rings * Math.Exp(-travelled * travelled / (w.Spread * age));
                    continue;
                }
                double theta = w.K * travelled - w.Omega * time + w.Phase + shift, s = Math.Sin(theta), c = Math.Cos(theta);
                m.Y += gain * w.Amplitude * (w.Sharpness == 1 ? s : 2 * (Math.Pow((1 + s) / 2, w.Sharpness) - w.Mean));
                m.X += sway * hx * c;
                m.Z += sway * hz * c;
                m.XX -= sway * w.K * s * hx * hx;
                m.XZ -= sway * w.K * s * hx * hz;
                m.ZZ -= sway * w.K * s * hz * hz;
                if (layer < Codes.FirstBand) continue;
                sine += gain * w.Amplitude * s;
                cosine += gain * w.Amplitude * c;
            }
            // Toward breaking, a second harmonic sharpens the crests and leans them forward.
            double near = Shore(x, z, Codes.SurfLayer, 1, 0) / Codes.Unit;
            double harmonic = 0.22 * near * (sine * sine - cosine * cosine) - 0.6 * near * near * sine * cosine;
            m.Y += harmonic / Math.Sqrt(sine * sine + cosine * cosine + 1e-8) + Shore(x, z, Codes.SurfLayer, 0, 0) * header[Header.SetupStep];
            return m;
        }

        // One channel of the shore field in codes, or `open` where there is no field.
        double Shore(double x, double z, int layer, int channel, double open)
        {
            double u = (x - header[Header.ShoreLowX]) / header[Header.ShoreCellX], v = (z - header[Header.ShoreLowZ]) / header[Header.ShoreCellZ];
            int columns = (int)header[Header.ShoreColumns], rows = (int)header[Header.ShoreRows];
            if (!(u > 0 && v > 0 && (isPaged ? Math.Max(u, v) < Codes.TableSide : u < columns - 1 && v < rows - 1))) return open;
            if (isPaged)
            {
                int page = 2 * ((int)v * columns + (int)u), cells = codes[page + 2 * columns * rows];
                u = codes[page] + Math.Min(Fraction(u) * cells, cells - 1e-9);
                v = codes[page + 1] + Math.Min(Fraction(v) * cells, cells - 1e-9);
            }
            int first = 2 * ((layer * rows + (int)v) * columns + (int)u) + channel, second = first + 2 * columns;
            double north = codes[first] + (codes[first + 2] - codes[first]) * Fraction(u);
            double south = codes[second] + (codes[second + 2] - codes[second]) * Fraction(u);
            return north + (south - north) * Fraction(v);
        }

        static void Put(float[] frame, int texel, double x, double y, double z, double w)
        {
            frame[4 * texel] = (float)x;
            frame[4 * texel + 1] = (float)y;
            frame[4 * texel + 2] = (float)z;
            frame[4 * texel + 3] = (float)w;
        }

        static double Ease(double x) => x >= 1 ? 1 : x * x * (3 - 2 * x);
        static double Fraction(double x) => x - Math.Floor(x);
        static double Length(double x, double z) => Math.Sqrt(x * x + z * z);
    }
}
