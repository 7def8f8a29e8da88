// Generated from Undine's core/runtime/undine/portable/motion.hpp. Do not edit.
// The sea's surface, with its exact derivatives. shaders/surface/waves.glsl is the same for the GPU.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The banded waves as one complex wave, which sets the shape of the surf.
    struct SurfWave
    {
        public double Sine;
        public double Cosine;
        // The derivatives in x, time and z.
        public double SineChangeX;
        public double SineChangeY;
        public double SineChangeZ;
        public double CosineChangeX;
        public double CosineChangeY;
        public double CosineChangeZ;
    }

    static partial class Portable
    {
        // How much a breaking crest sharpens and leans forward, as shares of its height.
        public const double SurfSkew = 0.22;
        public const double SurfLean = 0.6;

        // A second harmonic that sharpens the crests and leans them forward. It only moves the water up and down, so
        // it cannot fold it. `nearness` is to breaking, from 0 to 1.
        public static double SurfHarmonic(double sine, double cosine, double nearness)
        {
            double rise = SurfSkew * (sine * sine - cosine * cosine) - SurfLean * nearness * sine * cosine;
            return nearness * rise / Math.Sqrt(sine * sine + cosine * cosine + 1e-08);
        }

        // The derivatives of surfHarmonic in x, time and z.
        public static Vec3 SurfHarmonicChange(
            in SurfWave surf, double nearness, double nearnessSlopeX, double nearnessSlopeZ)
        {
            double s = surf.Sine;
            double c = surf.Cosine;
            double perEnvelope = 1.0 / Math.Sqrt(s * s + c * c + 1e-08);
            double skew = SurfSkew * nearness;
            double lean = SurfLean * nearness * nearness;
            double rise = SurfHarmonic(s, c, nearness);
            double bySine = (2.0 * skew * s - lean * c - rise * s * perEnvelope) * perEnvelope;
            double byCosine = (-2.0 * skew * c - lean * s - rise * c * perEnvelope) * perEnvelope;
            double byNearness = (SurfSkew * (s * s - c * c) - 2.0 * SurfLean * nearness * s * c) * perEnvelope;
            Vec3 result1 = new Vec3();
            result1.X = surf.SineChangeX * bySine + surf.CosineChangeX * byCosine + nearnessSlopeX * byNearness;
            result1.Y = surf.SineChangeY * bySine + surf.CosineChangeY * byCosine;
            result1.Z = surf.SineChangeZ * bySine + surf.CosineChangeZ * byCosine + nearnessSlopeZ * byNearness;
            return result1;
        }

        // Full sideways motion would tear the centre of rings open. A quarter sine is the shortest taper that cannot
        // fold.
        public static double RingTaper(double angle) { return Math.Sin(Math.Min(angle, Pi / 2.0)); }

        // What the derivatives of the rings' sideways motion have beyond those of straight crests, in xx, xz and zz.
        public static Vec3 RingSpread(in Wave wave, double headingX, double headingZ, double radius, double cosine)
        {
            double angle = wave.Wavenumber * radius;
            double perRadius = wave.Sway * cosine * RingTaper(angle) / radius;
            double outward =
                (angle < Pi / 2.0 ? wave.Sway * cosine * wave.Wavenumber * Math.Cos(angle) : 0.0) - perRadius;
            Vec3 result1 = new Vec3();
            result1.X = outward * headingX * headingX + perRadius;
            result1.Y = outward * headingX * headingZ;
            result1.Z = outward * headingZ * headingZ + perRadius;
            return result1;
        }

        public static void AddWave(ref Motion motion, ref SurfWave surf, in Wave wave, in ShoreValues band,
            double restX, double restZ, double time)
        {
            double k = wave.Wavenumber;
            double frequency = wave.Frequency;
            double amplitude = wave.Amplitude;
            bool isRing = wave.Shape == WaveShape.Circular;
            double headingX = wave.HeadingX;
            double headingZ = wave.HeadingZ;
            double travelled = headingX * restX + headingZ * restZ;
            double sway = wave.Sway;
            if (isRing)
            {
                double armX = restX - headingX;
                double armZ = restZ - headingZ;
                travelled = Math.Max(Math.Sqrt(armX * armX + armZ * armZ), 1e-12);
                double factor1 = 1.0 / travelled;
                headingX = armX * factor1;
                headingZ = armZ * factor1;
                sway *= RingTaper(k * travelled);
            }
            double theta = k * travelled - frequency * time + wave.Phase + band.Second;
            double sine = Math.Sin(theta);
            double cosine = Math.Cos(theta);
            double rise = amplitude * sine;
            double risePerTheta = amplitude * cosine;
            if (wave.Sharpness != 1.0)
            {
                double @base = (1.0 + sine) / 2.0;
                double power = Math.Pow(@base, wave.Sharpness - 1.0);
                rise = 2.0 * amplitude * (power * @base - wave.Mean);
                risePerTheta *= wave.Sharpness * power;
            }

            double gain = band.First;
            double waveVectorX = headingX * k + band.SecondSlopeX;
            double waveVectorZ = headingZ * k + band.SecondSlopeZ;
            double factor2 = -sway * sine;
            double perThetaX = headingX * factor2;
            double perThetaY = gain * risePerTheta;
            double perThetaZ = headingZ * factor2;
            double factor3 = sway * cosine;
            motion.OffsetX += headingX * factor3;
            motion.OffsetY += gain * rise;
            motion.OffsetZ += headingZ * factor3;
            motion.TangentXX += perThetaX * waveVectorX;
            motion.TangentXY += perThetaY * waveVectorX + rise * band.FirstSlopeX;
            motion.TangentXZ += perThetaZ * waveVectorX;
            motion.TangentZX += perThetaX * waveVectorZ;
            motion.TangentZY += perThetaY * waveVectorZ + rise * band.FirstSlopeZ;
            motion.TangentZZ += perThetaZ * waveVectorZ;
            motion.VelocityX += perThetaX * -frequency;
            motion.VelocityY += perThetaY * -frequency;
            motion.VelocityZ += perThetaZ * -frequency;
            if (isRing)
            {
                Vec3 found1 = RingSpread(wave, headingX, headingZ, travelled, cosine);
                double spreadX = found1.X;
                double spreadY = found1.Y;
                double spreadZ = found1.Z;
                motion.TangentXX += spreadX;
                motion.TangentXZ += spreadY;
                motion.TangentZX += spreadY;
                motion.TangentZZ += spreadZ;
            }
            if (wave.ShoreLayer < FirstBandLayer)
            {
                return;
            }
            double size = gain * amplitude;
            double byGainX = band.FirstSlopeX * amplitude;
            double byGainZ = band.FirstSlopeZ * amplitude;
            double byThetaX = waveVectorX * size;
            double byThetaY = -frequency * size;
            double byThetaZ = waveVectorZ * size;
            surf.Sine += size * sine;
            surf.Cosine += size * cosine;
            surf.SineChangeX += byGainX * sine + byThetaX * cosine;
            surf.SineChangeY += byThetaY * cosine;
            surf.SineChangeZ += byGainZ * sine + byThetaZ * cosine;
            surf.CosineChangeX += byGainX * cosine - byThetaX * sine;
            surf.CosineChangeY += 0.0 - byThetaY * sine;
            surf.CosineChangeZ += byGainZ * cosine - byThetaZ * sine;
        }

        // Scales the sideways motion, and adds the surf's harmonic and the rise of the mean level on a beach.
        public static void AddSurfShape(ref Motion motion, in SurfWave surf, Shore shore, in ShoreCell cell)
        {
            ShoreValues values = ShoreValues.Create();
            ReadShoreLayer(ref values, shore, cell, Layout.Shore.GainLayer);
            double swayGainX = values.Second;
            double swayGainY = 1.0;
            double swayGainZ = values.Second;
            double sidewaysX = motion.OffsetX;
            double sidewaysZ = motion.OffsetZ;
            motion.OffsetX = motion.OffsetX * swayGainX;
            motion.OffsetY = motion.OffsetY * swayGainY;
            motion.OffsetZ = motion.OffsetZ * swayGainZ;
            motion.TangentXX = motion.TangentXX * swayGainX + sidewaysX * values.SecondSlopeX;
            motion.TangentXY = motion.TangentXY * swayGainY;
            motion.TangentXZ = motion.TangentXZ * swayGainZ + sidewaysZ * values.SecondSlopeX;
            motion.TangentZX = motion.TangentZX * swayGainX + sidewaysX * values.SecondSlopeZ;
            motion.TangentZY = motion.TangentZY * swayGainY;
            motion.TangentZZ = motion.TangentZZ * swayGainZ + sidewaysZ * values.SecondSlopeZ;
            motion.VelocityX = motion.VelocityX * swayGainX;
            motion.VelocityY = motion.VelocityY * swayGainY;
            motion.VelocityZ = motion.VelocityZ * swayGainZ;

            ReadShoreLayer(ref values, shore, cell, Layout.Shore.SurfLayer);
            Vec3 found1 = SurfHarmonicChange(surf, values.Second, values.SecondSlopeX, values.SecondSlopeZ);
            double changeX = found1.X;
            double changeY = found1.Y;
            double changeZ = found1.Z;
            motion.OffsetY += SurfHarmonic(surf.Sine, surf.Cosine, values.Second) + values.First;
            motion.TangentXY += changeX + values.FirstSlopeX;
            motion.TangentZY += changeZ + values.FirstSlopeZ;
            motion.VelocityY += changeY;
        }

        // The motion of the water whose rest position is `rest`. Here and in the rest of this folder, water with
        // weather must have been blended for the time.
        public static Motion SeaMotion(Water water, double restX, double restZ, double time)
        {
            ShoreCell cell = FindShoreCell(water.Shore, restX, restZ);
            Motion motion = Motion.Create();
            // the identity is added last, so that the shore does not scale it
            motion.TangentXX = 0.0;
            motion.TangentZZ = 0.0;
            SurfWave surf = new SurfWave();
            ShoreValues band = ShoreValues.Create();
            int layer = -1;
            for (int i = 0; i < water.WaveCount; i++)
            {
                ref Wave wave = ref water.Waves[i];
                if (wave.ShoreLayer != layer)
                {
                    layer = wave.ShoreLayer;
                    ReadShoreBand(ref band, water.Shore, cell, layer);
                }
                if (wave.Shape == WaveShape.Ripple)
                {
                    AddRipple(
                        ref motion, wave, band.First, band.FirstSlopeX, band.FirstSlopeZ, restX, restZ, time, 0.0);
                }
                else
                {
                    AddWave(ref motion, ref surf, wave, band, restX, restZ, time);
                }
            }
            if (cell.Corner >= 0)
            {
                AddSurfShape(ref motion, surf, water.Shore, cell);
            }
            motion.TangentXX += 1.0;
            motion.TangentZZ += 1.0;
            motion.VelocityY += water.Rise;
            return motion;
        }
    }
}
