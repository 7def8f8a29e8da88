// Generated from Undine's core/runtime/undine/portable/search.hpp. Do not edit.
// Finds the water that the waves have carried over a point. Every query runs this several times, so it has a wave sum
// of its own, which leaves out the slopes and the velocity.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // How the water that rests at a point is displaced.
    struct Displacement
    {
        public double RestX;
        public double RestZ;
        public double OffsetX;
        public double OffsetY;
        public double OffsetZ;
        // The derivatives of the sideways offset by the rest position.
        public double ByXX;
        public double ByXZ;
        public double ByZX;
        public double ByZZ;
    }

    static partial class Portable
    {
        // Metres, over which the derivatives hardly change.
        public const double ShortSearchStep = 0.01;

        public static void AddSurfDisplacement(
            ref Displacement moved, Shore shore, in ShoreCell cell, double sine, double cosine)
        {
            ShoreValues values = ShoreValues.Create();
            ReadShoreLayer(ref values, shore, cell, Layout.Shore.GainLayer);
            double sidewaysX = moved.OffsetX;
            double sidewaysZ = moved.OffsetZ;
            moved.ByXX = moved.ByXX * values.Second + sidewaysX * values.SecondSlopeX;
            moved.ByXZ = moved.ByXZ * values.Second + sidewaysZ * values.SecondSlopeX;
            moved.ByZX = moved.ByZX * values.Second + sidewaysX * values.SecondSlopeZ;
            moved.ByZZ = moved.ByZZ * values.Second + sidewaysZ * values.SecondSlopeZ;
            moved.OffsetX = sidewaysX * values.Second;
            moved.OffsetZ = sidewaysZ * values.Second;
            ReadShoreLayer(ref values, shore, cell, Layout.Shore.SurfLayer);
            moved.OffsetY += SurfHarmonic(sine, cosine, values.Second) + values.First;
        }

        // Without `wantsDerivatives` they are not summed, and must not be used.
        public static void Displace(
            ref Displacement moved, Water water, double restX, double restZ, double time, bool wantsDerivatives)
        {
            ShoreCell cell = FindShoreCell(water.Shore, restX, restZ);
            ShoreValues band = ShoreValues.Create();
            int layer = -1;
            double gain = 1.0;
            double shift = 0.0;
            double bendX = 0.0;
            double bendZ = 0.0;
            double offsetX = 0.0;
            double offsetY = 0.0;
            double offsetZ = 0.0;
            double byXX = 0.0;
            double byXZ = 0.0;
            double byZX = 0.0;
            double byZZ = 0.0;
            double surfSine = 0.0;
            double surfCosine = 0.0;
            Wave[] waves = water.Waves;
            for (int i = 0; i < water.WaveCount; i++)
            {
                ref Wave wave = ref waves[i];
                if (wave.ShoreLayer != layer)
                {
                    layer = wave.ShoreLayer;
                    ReadShoreBand(ref band, water.Shore, cell, layer);
                    gain = band.First;
                    shift = band.Second;
                    bendX = band.SecondSlopeX;
                    bendZ = band.SecondSlopeZ;
                }
                double k = wave.Wavenumber;
                double headingX = wave.HeadingX;
                double headingZ = wave.HeadingZ;
                double travelled = headingX * restX + headingZ * restZ;
                double sway = wave.Sway;
                if (wave.Shape != WaveShape.Directional)
                {
                    if (wave.Shape == WaveShape.Ripple)
                    {
                        offsetY += gain * RippleHeight(wave, restX, restZ, time);
                        continue;
                    }
                    double armX = restX - headingX;
                    double armZ = restZ - headingZ;
                    travelled = Math.Max(Math.Sqrt(armX * armX + armZ * armZ), 1e-12);
                    double factor1 = 1.0 / travelled;
                    headingX = armX * factor1;
                    headingZ = armZ * factor1;
                    sway *= RingTaper(k * travelled);
                    double angle = k * travelled - wave.Frequency * time + wave.Phase + shift;
                    Vec3 found1 = RingSpread(wave, headingX, headingZ, travelled, Math.Cos(angle));
                    double spreadX = found1.X;
                    double spreadY = found1.Y;
                    double spreadZ = found1.Z;
                    byXX += spreadX;
                    byXZ += spreadY;
                    byZX += spreadY;
                    byZZ += spreadZ;
                }
                double theta = k * travelled - wave.Frequency * time + wave.Phase + shift;
                double sine = Math.Sin(theta);
                double cosine = Math.Cos(theta);
                double size = gain * wave.Amplitude;
                double carried = sway * cosine;
                offsetX += headingX * carried;
                offsetZ += headingZ * carried;
                offsetY += size *
                    (wave.Sharpness == 1.0 ? sine : 2.0 * (Math.Pow((1.0 + sine) / 2.0, wave.Sharpness) - wave.Mean));
                if (wantsDerivatives)
                {
                    double pull = -sway * sine;
                    double squeezeX = (headingX * k + bendX) * pull;
                    double squeezeZ = (headingZ * k + bendZ) * pull;
                    byXX += headingX * squeezeX;
                    byXZ += headingZ * squeezeX;
                    byZX += headingX * squeezeZ;
                    byZZ += headingZ * squeezeZ;
                }
                if (layer >= FirstBandLayer)
                {
                    surfSine += size * sine;
                    surfCosine += size * cosine;
                }
            }
            moved.RestX = restX;
            moved.RestZ = restZ;
            moved.OffsetX = offsetX;
            moved.OffsetY = offsetY;
            moved.OffsetZ = offsetZ;
            moved.ByXX = byXX;
            moved.ByXZ = byXZ;
            moved.ByZX = byZX;
            moved.ByZZ = byZZ;
            if (cell.Corner >= 0)
            {
                AddSurfDisplacement(ref moved, water.Shore, cell, surfSine, surfCosine);
            }
        }

        // Undoes the sideways motion by Newton's method, to within `tolerance` metres. Steps that overshoot are
        // halved, which converges from any start while crests do not fold.
        public static Displacement FindWaterOver(
            Water water, double pointX, double pointZ, double time, double tolerance)
        {
            // reached only with a tolerance below double precision
            int evaluationLimit = 200;
            Displacement best = new Displacement();
            Displacement tried = new Displacement();
            Displace(ref best, water, pointX, pointZ, time, true);
            // the rest position less the point
            double backX = 0.0;
            double backZ = 0.0;
            double missX = best.OffsetX;
            double missZ = best.OffsetZ;
            double aX = 0.0;
            double aZ = 0.0;
            double bX = 0.0;
            double bZ = 0.0;
            bool hasDerivatives = true;
            double share = 1.0;
            for (int i = 0; i < evaluationLimit; i++)
            {
                double error = missX * missX + missZ * missZ;
                if (!(error > tolerance * tolerance))
                {
                    break;
                }
                if (hasDerivatives)
                {
                    aX = 1.0 + best.ByXX;
                    aZ = best.ByXZ;
                    bX = best.ByZX;
                    bZ = 1.0 + best.ByZZ;
                }
                double scale = share / Math.Max(aX * bZ - bX * aZ, 1e-06);
                double stepX = (bX * missZ - bZ * missX) * scale;
                double stepZ = (aZ * missX - aX * missZ) * scale;
                double nextX = backX + stepX;
                double nextZ = backZ + stepZ;
                bool wantsDerivatives =
                    share < 1.0 || stepX * stepX + stepZ * stepZ > ShortSearchStep * ShortSearchStep;
                Displace(ref tried, water, pointX + nextX, pointZ + nextZ, time, wantsDerivatives);
                double nextMissX = nextX + tried.OffsetX;
                double nextMissZ = nextZ + tried.OffsetZ;
                if (nextMissX * nextMissX + nextMissZ * nextMissZ < error * (1.0 - share / 2.0))
                {
                    Displacement swapped = best;
                    best = tried;
                    tried = swapped;
                    hasDerivatives = wantsDerivatives;
                    backX = nextX;
                    backZ = nextZ;
                    missX = nextMissX;
                    missZ = nextMissZ;
                    share = Math.Min(share * 2.0, 1.0);
                }
                else
                {
                    share /= 2.0;
                }
            }
            return best;
        }
    }
}
