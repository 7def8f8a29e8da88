using System;
using System.Collections.Generic;
using System.Text;

namespace Undine
{
    /// <summary>The water as a pure function of place and time, in Undine's axes. It needs no engine.</summary>
    public sealed class UndineSurface
    {
        public const int FrameTexels = 804;
        const double Turn = 2 * Math.PI;
        const int Directional = 0;
        const int Ripple = 2;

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

        public readonly Dictionary<string, Chunk> Chunks = new Dictionary<string, Chunk>();
        readonly List<Wave> waves = new List<Wave>();
        readonly double[] header, shading;
        readonly ushort[] codes;
        readonly int ownWaveCount;

        public UndineSurface(byte[] bytes)
        {
            for (int at = 0; at + 48 <= bytes.Length && BitConverter.ToUInt32(bytes, at + 44) <= bytes.Length - at - 48;)
            {
                Chunk chunk = new Chunk
                {
                    Kind = BitConverter.ToInt32(bytes, at + 32), Width = BitConverter.ToInt32(bytes, at + 36),
                    Height = BitConverter.ToInt32(bytes, at + 40), Data = new byte[BitConverter.ToInt32(bytes, at + 44)],
                };
                Buffer.BlockCopy(bytes, at + 48, chunk.Data, 0, chunk.Data.Length);
                Chunks[Encoding.ASCII.GetString(bytes, at, 32).TrimEnd('\0')] = chunk;
                at += 48 + ((chunk.Data.Length + 7) & ~7);
            }
            if (!Chunks.ContainsKey("skyIndices"))
                throw new ArgumentException("This is not a whole Undine package; export the preset again.");
            header = Chunks["header"].As<double>(8);
            shading = Chunks["shading"].As<double>(8);
            codes = Chunks["undineShoreMap"].As<ushort>(2);
            double[] r = Chunks["waves"].As<double>(8);
            for (int i = 0; i < r.Length; i += 16)
            {
                waves.Add(new Wave
                {
                    Shape = (int)r[i], X = r[i + 1], Z = r[i + 2], K = r[i + 3], Omega = r[i + 4], Phase = r[i + 5],
                    Amplitude = r[i + 6], Sway = r[i + 7], Sharpness = r[i + 8], Mean = r[i + 9], Layer = (int)r[i + 10],
                    Start = r[i + 11], Spread = r[i + 12], Decay = r[i + 13], Repeat = r[i + 14], RunEnd = (int)r[i + 15],
                });
            }
            ownWaveCount = waves.Count;
        }

        public double SeaLevel => header[0];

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
            if (waves.Count > Math.Min(ownWaveCount + 8, 256)) waves.RemoveAt(ownWaveCount);
        }

        /// <summary>Fills the shaders' frame texture. Their positions are then relative to (x, SeaLevel, z).</summary>
        public void Pack(double cameraX, double cameraY, double cameraZ, double time, float[] frame, out double x, out double z)
        {
            x = 256 * Math.Round(cameraX / 256);
            z = 256 * Math.Round(cameraZ / 256);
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
            for (int i = 0; i < s.Length; i += 5)
                Put(frame, 768 + i / 5, s[i], s[i + 1], Fraction(s[i] * x + s[i + 1] * z + s[i + 2] - s[i + 3] * time), s[i + 4]);
            double above = cameraY - SeaLevel;
            Put(frame, 796, h[5] - x, h[6] - z, 1 / h[7], 1 / h[8]);
            Put(frame, 797, h[2], h[3], h[9], h[10]);
            Put(frame, 798, cameraX - x, above, cameraZ - z, Math.Max(Math.Abs(above) - h[1] / 6, Math.Min(0.25 + h[1], 2)));
            Put(frame, 799, x, z, waves.Count, plainCount);
            Put(frame, 800, Math.Cos(h[12] * time), Math.Sin(h[12] * time), Math.Cos(h[13] * time), Math.Sin(h[13] * time));
            for (int i = 0; i < 6; i++) frame[4 * 801 + i] = (float)Fraction(h[14 + i] * time);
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
            double sine = 0, cosine = 0, gain = 1, shift = 0, sideways = Shore(x, z, 0, 1, 8192) / 8192;
            int layer = -1;
            foreach (Wave w in waves)
            {
                if (w.Layer != layer)
                {
                    layer = w.Layer;
                    gain = Shore(x, z, layer, 0, 8192) / 8192;
                    shift = layer < 2 ? 0 : (Shore(x, z, layer, 1, 32768) - 32768) * header[9];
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
                if (layer < 2) continue;
                sine += gain * w.Amplitude * s;
                cosine += gain * w.Amplitude * c;
            }
            // Toward breaking, a second harmonic sharpens the crests and leans them forward.
            double near = Shore(x, z, 1, 1, 0) / 8192;
            double harmonic = 0.22 * near * (sine * sine - cosine * cosine) - 0.6 * near * near * sine * cosine;
            m.Y += harmonic / Math.Sqrt(sine * sine + cosine * cosine + 1e-8) + Shore(x, z, 1, 0, 0) * header[10];
            return m;
        }

        // One channel of the shore field in codes, or `open` where there is no field.
        double Shore(double x, double z, int layer, int channel, double open)
        {
            double u = (x - header[5]) / header[7], v = (z - header[6]) / header[8];
            int columns = (int)header[2], rows = (int)header[3];
            if (!(u > 0 && v > 0 && u < columns - 1 && v < rows - 1)) return open;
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
