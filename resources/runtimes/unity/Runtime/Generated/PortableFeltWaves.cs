// Generated from Undine's core/runtime/undine/portable/felt_waves.hpp. Do not edit.
// The sea's waves as a body feels them: each is averaged over the body's footprint and over its depth.
//
// Over a rectangle, the mean of a wave is a product of two sincs, and the best-fitting slope is their derivative. With
// the acceleration averaged over the draught, that gives the Froude-Krylov force on a box (Faltinsen, "Sea Loads on
// Ships and Offshore Structures", 1990, chapter 3). Motion decays with depth as in linear theory over a level bed.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The upright box that a body fills. With no size, it is a point.
    struct Footprint
    {
        public double CenterX;
        public double CenterY;
        public double CenterZ;
        // A unit vector.
        public double AlongX;
        public double AlongZ;
        public double HalfAlong;
        public double HalfAcross;
        public double HalfHeight;
        // The depth of its bottom when it floats at rest.
        public double Draught;

        public static Footprint Create()
        {
            Footprint made = new Footprint();
            made.AlongZ = 1.0;
            return made;
        }
    }

    // Depths below the water at rest.
    struct WetSpan
    {
        public double Top;
        public double Bottom;
        public double Bed;

        public static WetSpan Create()
        {
            WetSpan made = new WetSpan();
            made.Bed = Endless;
            return made;
        }
    }

    // How a wave's motion decays over a WetSpan, as shares of that at the surface.
    struct Decay
    {
        public double TopSideways;
        public double TopUpward;
        public double MeanSideways;
        public double MeanUpward;
        public double BottomPressure;

        public static Decay Create()
        {
            Decay made = new Decay();
            made.TopSideways = 1.0;
            made.TopUpward = 1.0;
            made.MeanSideways = 1.0;
            made.MeanUpward = 1.0;
            made.BottomPressure = 1.0;
            return made;
        }
    }

    // One wave after the averaging, as a plane wave about FeltSpectrum::anchor. Its amplitudes are grouped by what
    // scales them, so that GDScript sums three at once.
    struct FeltWave
    {
        public double WaveVectorX;
        public double WaveVectorZ;
        public double Frequency;
        public double Phase;
        public double Sharpness;
        public double Mean;
        // The surface's height; the lift of the water at the body's top; its upward acceleration.
        public double ByCrestX;
        public double ByCrestY;
        public double ByCrestZ;
        // The slope in x; the upward velocity; the slope in z.
        public double ByFaceX;
        public double ByFaceY;
        public double ByFaceZ;
        // The sideways offset at the body's top, by the cosine. Its y is 0.
        public double CarriedX;
        public double CarriedY;
        public double CarriedZ;
        // The sideways velocity, by the sine. Its y is 0.
        public double SurgeX;
        public double SurgeY;
        public double SurgeZ;
        // The derivatives of the offset in xx, xz and zz, by the sine.
        public double SqueezingX;
        public double SqueezingY;
        public double SqueezingZ;

        public static FeltWave Create()
        {
            FeltWave made = new FeltWave();
            made.Sharpness = 1.0;
            made.Mean = 0.5;
            return made;
        }
    }

    // All that does not change with time, for one place and one footprint.
    sealed class FeltSpectrum
    {
        public FeltWave[] Waves = Array.ConvertAll(new int[256],
            _ => FeltWave.Create());
        public int Count = 0;
        // The first of those that make surf. They run up to `count`.
        public int FirstBanded = 0;
        public double AnchorX = 0.0;
        public double AnchorZ = 0.0;
        // It would be the same at any anchor.
        public bool IsUniform = false;
        public bool HasRipples = false;
        public double Setup = 0.0;
        // To breaking.
        public double Nearness = 0.0;
        // At the anchor.
        public Zoning Zoning = new Zoning();
        // The slow current that waves make along their way (Stokes 1847).
        public double DriftX = 0.0;
        public double DriftZ = 0.0;
    }

    // The sums over the waves, for one rest position.
    struct FeltWaves
    {
        // Of the water at the body's top.
        public double OffsetX;
        public double OffsetY;
        public double OffsetZ;
        // The derivatives of `offset` by the rest position, in xx, xz and zz.
        public double SqueezeX;
        public double SqueezeY;
        public double SqueezeZ;
        // Of the surface.
        public double Height;
        // By the rest position.
        public double SlopeX;
        public double SlopeZ;
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;
        public double AccelerationX;
        public double AccelerationY;
        public double AccelerationZ;
    }

    static partial class Portable
    {
        // Ratios of cosh and sinh, as a wave from the surface and its image in the bed.
        public static void FindDecay(ref Decay decay, double k, in WetSpan span)
        {
            // a wavenumber times a depth, past which the bed changes less than 0.1%
            double deepWater = 7.0;
            double atTop = Math.Exp(-k * span.Top);
            double thickness = k * (span.Bottom - span.Top) + 1e-07;
            double atBottom = atTop * Math.Exp(-thickness);
            double mean = (atTop - atBottom) / thickness;
            double image = k * span.Bed < deepWater ? Math.Exp(-2.0 * k * span.Bed) : 0.0;
            double topImage = image > 0.0 ? image / atTop : 0.0;
            double bottomImage = image > 0.0 ? image / atBottom : 0.0;
            double meanImage = (bottomImage - topImage) / thickness;
            decay.TopSideways = (atTop + topImage) / (1.0 + image);
            decay.TopUpward = (atTop - topImage) / (1.0 - image);
            decay.MeanSideways = (mean + meanImage) / (1.0 + image);
            decay.MeanUpward = (mean - meanImage) / (1.0 - image);
            decay.BottomPressure = (atBottom + bottomImage) / (1.0 + image);
        }

        // Sets the amplitudes. `sway` is the direction and the amplitude of the wave's sideways motion.
        public static void AverageWave(
            ref FeltWave felt, double amplitude, double swayX, double swayZ, in Footprint footprint, in Decay decay)
        {
            double alongX = footprint.AlongX;
            double alongZ = footprint.AlongZ;
            double acrossX = alongZ;
            double acrossZ = -alongX;
            double waveVectorX = felt.WaveVectorX;
            double waveVectorZ = felt.WaveVectorZ;
            double kAlong = waveVectorX * alongX + waveVectorZ * alongZ;
            double kAcross = waveVectorX * acrossX + waveVectorZ * acrossZ;
            // which keeps the sincs from 0 / 0
            double u = Math.Abs(kAlong * footprint.HalfAlong) + 0.001;
            double v = Math.Abs(kAcross * footprint.HalfAcross) + 0.001;
            double sincU = Math.Sin(u) / u;
            double sincV = Math.Sin(v) / v;
            double tilt = 3.0 * amplitude * decay.BottomPressure;
            double slopeAlong = tilt * kAlong * sincV * (sincU - Math.Cos(u)) / (u * u);
            double slopeAcross = tilt * kAcross * sincU * (sincV - Math.Cos(v)) / (v * v);
            double mean = sincU * sincV;
            double height = amplitude * mean;
            double heave = -felt.Frequency * height * decay.MeanUpward;
            double surge = felt.Frequency * mean * decay.MeanSideways;
            double reach = mean * decay.TopSideways;
            double carriedX = swayX * reach;
            double carriedZ = swayZ * reach;
            felt.ByCrestX = height;
            felt.ByCrestY = height * decay.TopUpward;
            felt.ByCrestZ = felt.Frequency * heave;
            felt.ByFaceX = alongX * slopeAlong + acrossX * slopeAcross;
            felt.ByFaceY = heave;
            felt.ByFaceZ = alongZ * slopeAlong + acrossZ * slopeAcross;
            felt.CarriedX = carriedX;
            felt.CarriedY = 0.0;
            felt.CarriedZ = carriedZ;
            felt.SurgeX = swayX * surge;
            felt.SurgeY = 0.0;
            felt.SurgeZ = swayZ * surge;
            felt.SqueezingX = -carriedX * waveVectorX;
            felt.SqueezingY = -0.5 * (carriedX * waveVectorZ + carriedZ * waveVectorX);
            felt.SqueezingZ = -carriedZ * waveVectorZ;
        }

        // Sets the wave vector and the phase at `anchor`, and returns the direction of its sideways motion, which
        // rings taper.
        public static Vec2 Linearise(
            ref FeltWave felt, in Wave wave, in ShoreValues band, double anchorX, double anchorZ)
        {
            double headingX = wave.HeadingX;
            double headingZ = wave.HeadingZ;
            double travelled = headingX * anchorX + headingZ * anchorZ;
            double taper = 1.0;
            if (wave.Shape == WaveShape.Circular)
            {
                double armX = anchorX - headingX;
                double armZ = anchorZ - headingZ;
                travelled = Math.Max(Math.Sqrt(armX * armX + armZ * armZ), 1e-12);
                double factor1 = 1.0 / travelled;
                headingX = armX * factor1;
                headingZ = armZ * factor1;
                taper = RingTaper(wave.Wavenumber * travelled);
            }
            felt.WaveVectorX = headingX * wave.Wavenumber + band.SecondSlopeX;
            felt.WaveVectorZ = headingZ * wave.Wavenumber + band.SecondSlopeZ;
            felt.Frequency = wave.Frequency;
            felt.Phase = wave.Wavenumber * travelled + wave.Phase + band.Second;
            felt.Sharpness = wave.Sharpness;
            felt.Mean = wave.Mean;
            Vec2 result1 = new Vec2();
            result1.X = headingX * taper;
            result1.Z = headingZ * taper;
            return result1;
        }

        // Adds the waves that are in the shore's bands, or those that are not. Sea 0 is the forecast's, and the held
        // ones follow.
        public static void AddFeltWaves(FeltSpectrum spectrum, Water water, in ShoreCell cell, in Footprint footprint,
            in WetSpan span, in ZonedSurf surf, int sea, bool wantsBands)
        {
            // metres
            double leastFelt = 0.0003;
            Zoning zoning = spectrum.Zoning;
            double weight = ZonedSeaWeight(zoning, sea);
            if (weight == 0.0)
            {
                return;
            }
            int first = sea == 0 ? 0 : water.Zones.Held[sea - 1].First;
            int end = sea == 0 ? water.WaveCount : water.Zones.Held[sea - 1].End;
            double narrowest = Math.Min(footprint.HalfAlong, footprint.HalfAcross);
            bool isBody = narrowest > 0.0;
            ShoreValues band = ShoreValues.Create();
            Decay decay = Decay.Create();
            int layer = -1;
            for (int i = first; i < end; i++)
            {
                ref Wave wave = ref water.Waves[i];
                if ((wave.ShoreLayer >= FirstBandLayer) != wantsBands || wave.Shape == WaveShape.Ripple)
                {
                    continue;
                }
                if (wave.ShoreLayer != layer)
                {
                    layer = wave.ShoreLayer;
                    ReadZonedBand(ref band, water.Shore, cell, water.Zones, sea, layer);
                }
                ref FeltWave felt = ref spectrum.Waves[spectrum.Count];
                Vec2 found1 = Linearise(ref felt, wave, band, spectrum.AnchorX, spectrum.AnchorZ);
                double headingX = found1.X;
                double headingZ = found1.Z;
                double amplitude = band.First * wave.Amplitude;
                double swayGain = surf.SwayGain;
                if (zoning.IsInZone)
                {
                    double steepened = ActionGain(
                        zoning.CurrentX * headingX + zoning.CurrentZ * headingZ, wave.Wavenumber, wave.Frequency);
                    amplitude *= weight * zoning.Gains[wave.Group] * surf.HeightGain * steepened;
                    swayGain *= Math.Min(weight * weight, zoning.Sways[wave.Group]);
                }
                FindDecay(ref decay,
                    Math.Sqrt(felt.WaveVectorX * felt.WaveVectorX + felt.WaveVectorZ * felt.WaveVectorZ), span);
                double factor1 = wave.Sway * swayGain;
                AverageWave(ref felt, amplitude, headingX * factor1, headingZ * factor1, footprint, decay);
                double drifting = amplitude * decay.MeanSideways;
                if (wave.Shape == WaveShape.Directional)
                {
                    double factor2 = 0.5 * wave.Frequency * wave.Wavenumber * drifting * drifting;
                    spectrum.DriftX += headingX * factor2;
                    spectrum.DriftZ += headingZ * factor2;
                }
                else
                {
                    spectrum.IsUniform = false;
                }
                double size = Math.Abs(felt.ByCrestX) +
                    Math.Sqrt(
                        felt.CarriedX * felt.CarriedX + felt.CarriedY * felt.CarriedY + felt.CarriedZ * felt.CarriedZ) +
                    Math.Sqrt(felt.ByFaceX * felt.ByFaceX + felt.ByFaceZ * felt.ByFaceZ) * narrowest;
                if (!isBody || size > leastFelt)
                {
                    spectrum.Count += 1;
                }
            }
        }

        public static void FindFeltSpectrum(
            FeltSpectrum spectrum, Water water, in Footprint footprint, in WetSpan span, double anchorX, double anchorZ)
        {
            ShoreCell cell = FindShoreCell(water.Shore, anchorX, anchorZ);
            spectrum.AnchorX = anchorX;
            spectrum.AnchorZ = anchorZ;
            FindZoning(spectrum.Zoning, water.Zones, anchorX, anchorZ, water.SeaLevel, water.Rise);
            spectrum.IsUniform = cell.Corner < 0 && !spectrum.Zoning.IsInZone;
            ZonedSurf surf = ZonedSurf.Create();
            if (cell.Corner >= 0)
            {
                FindZonedSurf(ref surf, water.Shore, cell, water.Zones, spectrum.Zoning);
            }
            spectrum.Setup = surf.Setup;
            spectrum.Nearness = surf.Nearness;
            spectrum.Count = 0;
            spectrum.DriftX = 0.0;
            spectrum.DriftZ = 0.0;
            for (int sea = 0; sea < water.Zones.HeldCount + 1; sea++)
            {
                AddFeltWaves(spectrum, water, cell, footprint, span, surf, sea, false);
            }
            spectrum.FirstBanded = spectrum.Count;
            for (int sea = 0; sea < water.Zones.HeldCount + 1; sea++)
            {
                AddFeltWaves(spectrum, water, cell, footprint, span, surf, sea, true);
            }
            spectrum.HasRipples = false;
            for (int i = 0; i < water.WaveCount; i++)
            {
                spectrum.HasRipples = spectrum.HasRipples || water.Waves[i].Shape == WaveShape.Ripple;
            }
        }

        public static void AddFeltSurf(ref FeltWaves sum, in SurfWave surf, double nearness)
        {
            Vec3 found1 = SurfHarmonicChange(surf, nearness, 0.0, 0.0);
            double changeX = found1.X;
            double changeY = found1.Y;
            double changeZ = found1.Z;
            double harmonic = SurfHarmonic(surf.Sine, surf.Cosine, nearness);
            sum.Height += harmonic;
            sum.OffsetY += harmonic;
            sum.SlopeX += changeX;
            sum.SlopeZ += changeZ;
            sum.VelocityY += changeY;
        }

        // This loop is most of the cost of a floating body.
        public static FeltWaves SumFeltWaves(FeltSpectrum spectrum, double restX, double restZ, double time)
        {
            double leastNearness = 0.001;
            double armX = restX - spectrum.AnchorX;
            double armZ = restZ - spectrum.AnchorZ;
            int firstSurf = spectrum.Nearness > leastNearness ? spectrum.FirstBanded : spectrum.Count;
            double crestsX = 0.0;
            double crestsY = 0.0;
            double crestsZ = 0.0;
            double facesX = 0.0;
            double facesY = 0.0;
            double facesZ = 0.0;
            double offsetX = 0.0;
            double offsetY = 0.0;
            double offsetZ = 0.0;
            double surgeX = 0.0;
            double surgeY = 0.0;
            double surgeZ = 0.0;
            double pullX = 0.0;
            double pullY = 0.0;
            double pullZ = 0.0;
            double squeezeX = 0.0;
            double squeezeY = 0.0;
            double squeezeZ = 0.0;
            double surfSine = 0.0;
            double surfCosine = 0.0;
            double sineChangeX = 0.0;
            double sineChangeY = 0.0;
            double sineChangeZ = 0.0;
            double cosineChangeX = 0.0;
            double cosineChangeY = 0.0;
            double cosineChangeZ = 0.0;
            FeltWave[] waves = spectrum.Waves;
            for (int i = 0; i < spectrum.Count; i++)
            {
                ref FeltWave wave = ref waves[i];
                double frequency = wave.Frequency;
                double theta = wave.WaveVectorX * armX + wave.WaveVectorZ * armZ - frequency * time + wave.Phase;
                double sine = Math.Sin(theta);
                double cosine = Math.Cos(theta);
                double ownSurgeX = wave.SurgeX;
                double ownSurgeY = wave.SurgeY;
                double ownSurgeZ = wave.SurgeZ;
                offsetX += wave.CarriedX * cosine;
                offsetY += wave.CarriedY * cosine;
                offsetZ += wave.CarriedZ * cosine;
                surgeX += ownSurgeX * sine;
                surgeY += ownSurgeY * sine;
                surgeZ += ownSurgeZ * sine;
                double factor1 = frequency * cosine;
                pullX += ownSurgeX * factor1;
                pullY += ownSurgeY * factor1;
                pullZ += ownSurgeZ * factor1;
                squeezeX += wave.SqueezingX * sine;
                squeezeY += wave.SqueezingY * sine;
                squeezeZ += wave.SqueezingZ * sine;
                if (wave.Sharpness == 1.0)
                {
                    crestsX += wave.ByCrestX * sine;
                    crestsY += wave.ByCrestY * sine;
                    crestsZ += wave.ByCrestZ * sine;
                    facesX += wave.ByFaceX * cosine;
                    facesY += wave.ByFaceY * cosine;
                    facesZ += wave.ByFaceZ * cosine;
                }
                else
                {
                    double sharpness = wave.Sharpness;
                    double power = Math.Pow((1.0 + sine) / 2.0, sharpness - 1.0);
                    double shape = power * (1.0 + sine) - 2.0 * wave.Mean;
                    crestsX += wave.ByCrestX * shape;
                    crestsY += wave.ByCrestY * shape;
                    crestsZ += wave.ByCrestZ * (sharpness * power * (sharpness * sine - sharpness + 1.0));
                    double factor2 = sharpness * power * cosine;
                    facesX += wave.ByFaceX * factor2;
                    facesY += wave.ByFaceY * factor2;
                    facesZ += wave.ByFaceZ * factor2;
                }
                if (i >= firstSurf)
                {
                    double lift = wave.ByCrestY;
                    double byThetaX = wave.WaveVectorX;
                    double byThetaY = -frequency;
                    double byThetaZ = wave.WaveVectorZ;
                    surfSine += lift * sine;
                    surfCosine += lift * cosine;
                    double factor3 = lift * cosine;
                    sineChangeX += byThetaX * factor3;
                    sineChangeY += byThetaY * factor3;
                    sineChangeZ += byThetaZ * factor3;
                    double factor4 = -lift * sine;
                    cosineChangeX += byThetaX * factor4;
                    cosineChangeY += byThetaY * factor4;
                    cosineChangeZ += byThetaZ * factor4;
                }
            }
            FeltWaves sum = new FeltWaves();
            sum.OffsetX = offsetX;
            sum.OffsetY = offsetY + (spectrum.Setup + crestsY);
            sum.OffsetZ = offsetZ;
            sum.SqueezeX = squeezeX;
            sum.SqueezeY = squeezeY;
            sum.SqueezeZ = squeezeZ;
            sum.Height = spectrum.Setup + crestsX;
            sum.SlopeX = facesX;
            sum.SlopeZ = facesZ;
            sum.VelocityX = surgeX;
            sum.VelocityY = surgeY + facesY;
            sum.VelocityZ = surgeZ;
            sum.AccelerationX = 0.0 - pullX;
            sum.AccelerationY = crestsZ - pullY;
            sum.AccelerationZ = 0.0 - pullZ;
            if (firstSurf < spectrum.Count)
            {
                SurfWave surf = new SurfWave();
                surf.Sine = surfSine;
                surf.Cosine = surfCosine;
                surf.SineChangeX = sineChangeX;
                surf.SineChangeY = sineChangeY;
                surf.SineChangeZ = sineChangeZ;
                surf.CosineChangeX = cosineChangeX;
                surf.CosineChangeY = cosineChangeY;
                surf.CosineChangeZ = cosineChangeZ;
                AddFeltSurf(ref sum, surf, spectrum.Nearness);
            }
            return sum;
        }

        public static void AddFeltRipples(
            ref FeltWaves sum, Water water, double halfWidth, in WetSpan span, double restX, double restZ, double time)
        {
            ShoreCell cell = FindShoreCell(water.Shore, restX, restZ);
            ShoreValues band = ShoreValues.Create();
            Motion rings = Motion.Create();
            int layer = -1;
            for (int i = 0; i < water.WaveCount; i++)
            {
                ref Wave wave = ref water.Waves[i];
                if (wave.Shape != WaveShape.Ripple)
                {
                    continue;
                }
                if (wave.ShoreLayer != layer)
                {
                    layer = wave.ShoreLayer;
                    ReadShoreBand(ref band, water.Shore, cell, layer);
                }
                double before = rings.OffsetY;
                AddRipple(ref rings, wave, band.First * FeltShare(wave.Wavenumber, halfWidth), 0.0, 0.0, restX, restZ,
                    time, (span.Top + span.Bottom) / 2.0);
                sum.OffsetY += (rings.OffsetY - before) * Math.Exp(-wave.Wavenumber * span.Top);
            }
            sum.Height += rings.OffsetY;
            sum.SlopeX += rings.TangentXY;
            sum.SlopeZ += rings.TangentZY;
            sum.VelocityY += rings.VelocityY;
        }
    }
}
