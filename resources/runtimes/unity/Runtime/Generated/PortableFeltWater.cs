// Generated from Undine's core/runtime/undine/portable/felt_water.hpp. Do not edit.
// All the water round a body, as a moving plane and a mean flow; and the velocity at a point under the surface.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // Keep one for each body: the next search starts from its answer, and then seldom needs a second step.
    sealed class FeltWater
    {
        // Of the surface over the footprint's centre.
        public double Height = 0.0;
        public double SlopeX = 0.0;
        public double SlopeZ = 0.0;
        public double VelocityX = 0.0;
        public double VelocityY = 0.0;
        public double VelocityZ = 0.0;
        public double AccelerationX = 0.0;
        public double AccelerationY = 0.0;
        public double AccelerationZ = 0.0;
        public double DriftX = 0.0;
        public double DriftZ = 0.0;
        // Of the last answer.
        public double Time = Endless;
        public double PlaceX = 0.0;
        public double PlaceZ = 0.0;
        // Of the sea's water at the body's top.
        public double SeaOffsetX = 0.0;
        public double SeaOffsetY = 0.0;
        public double SeaOffsetZ = 0.0;
        public double SeaVelocityX = 0.0;
        public double SeaVelocityY = 0.0;
        public double SeaVelocityZ = 0.0;
        // Where that water rests.
        public Zoning Zoning = new Zoning();
        // With this set, the spectrum is kept until the body has moved enough to change it. That is far faster, and
        // good to a few percent. Set `spectrumLevel` to infinity when the wave table changes.
        public bool KeepsSpectrum = false;
        public FeltSpectrum Spectrum = new FeltSpectrum();
        // This and the next two are what it was found for.
        public double SpectrumLevel = Endless;
        public double SpectrumAlongX = 0.0;
        public double SpectrumAlongZ = 0.0;
        public WetSpan SpectrumSpan = WetSpan.Create();
    }

    static partial class Portable
    {
        // How far two zonings are apart, in gains and in m/s. A zone may move or fade while a body stays where it is.
        public static double ZoningChange(Zoning one, Zoning other)
        {
            double aX1 = one.CurrentX - other.CurrentX;
            double aZ1 = one.CurrentZ - other.CurrentZ;
            double change = 0.3 * Math.Sqrt(aX1 * aX1 + aZ1 * aZ1);
            for (int group = 0; group < Layout.Zone.Groups; group++)
            {
                change = Math.Max(change, Math.Abs(one.Gains[group] - other.Gains[group]));
            }
            for (int slot = 0; slot < Layout.Zone.MostHeld; slot++)
            {
                change = Math.Max(change, Math.Abs(one.Held[slot] - other.Held[slot]));
            }
            return change;
        }

        public static bool IsSpectrumStale(
            FeltWater felt, Water water, in Footprint footprint, in WetSpan span, double restX, double restZ)
        {
            // metres
            double slack = 0.5;
            double movedX = restX - felt.Spectrum.AnchorX;
            double movedZ = restZ - felt.Spectrum.AnchorZ;
            double turnedX = footprint.AlongX - felt.SpectrumAlongX;
            double turnedZ = footprint.AlongZ - felt.SpectrumAlongZ;
            double sunk = Math.Abs(span.Top - felt.SpectrumSpan.Top) + Math.Abs(span.Bottom - felt.SpectrumSpan.Bottom);
            bool isSamePlace =
                Math.Sqrt(movedX * movedX + movedZ * movedZ) < (felt.Spectrum.IsUniform ? 30.0 * slack : slack);
            bool isSameHeading =
                Math.Sqrt(turnedX * turnedX + turnedZ * turnedZ) * Math.Max(footprint.HalfAlong, footprint.HalfAcross) <
                slack;
            bool isSameDepth =
                sunk < 0.2 * footprint.HalfHeight && Math.Abs(water.SeaLevel - felt.SpectrumLevel) < 0.02;
            bool isSameZone = water.Zones.IsPresent ? ZoningChange(felt.Zoning, felt.Spectrum.Zoning) < 0.02
                                                    : !felt.Spectrum.Zoning.IsInZone;
            return !(felt.KeepsSpectrum && isSamePlace && isSameHeading && isSameDepth && isSameZone);
        }

        public static FeltWaves FeltWavesAt(FeltWater felt, Water water, in Footprint footprint, in WetSpan span,
            double restX, double restZ, double time)
        {
            if (IsSpectrumStale(felt, water, footprint, span, restX, restZ))
            {
                FindFeltSpectrum(felt.Spectrum, water, footprint, span, restX, restZ);
                felt.SpectrumLevel = water.SeaLevel;
                felt.SpectrumAlongX = footprint.AlongX;
                felt.SpectrumAlongZ = footprint.AlongZ;
                felt.SpectrumSpan = span;
            }
            FeltWaves sum = SumFeltWaves(felt.Spectrum, restX, restZ, time);
            if (felt.Spectrum.HasRipples)
            {
                AddFeltRipples(
                    ref sum, water, Math.Sqrt(footprint.HalfAlong * footprint.HalfAcross), span, restX, restZ, time);
            }
            return sum;
        }

        // A guess at `seaOffset`: from the last answer if that was close by, and else that of the surface itself.
        public static void StartSearch(FeltWater felt, Water water, double placeX, double placeZ, double time)
        {
            double movedX = placeX - felt.PlaceX;
            double movedZ = placeZ - felt.PlaceZ;
            if (Math.Abs(time - felt.Time) < 0.5 && Math.Sqrt(movedX * movedX + movedZ * movedZ) < 3.0)
            {
                double factor1 = time - felt.Time;
                felt.SeaOffsetX += felt.SeaVelocityX * factor1;
                felt.SeaOffsetY += felt.SeaVelocityY * factor1;
                felt.SeaOffsetZ += felt.SeaVelocityZ * factor1;
            }
            else
            {
                Displacement found1 = FindSeaOver(water, placeX, placeZ, time, 0.01);
                felt.SeaOffsetX = found1.OffsetX;
                felt.SeaOffsetY = found1.OffsetY;
                felt.SeaOffsetZ = found1.OffsetZ;
            }
        }

        // The depth at which a body feels the waves, when its bottom is at `depth`. Linear theory takes the pressure
        // on a floating hull at its mean draught, so its bobbing does not count.
        public static double FeltBottom(in Footprint footprint, double depth)
        {
            double bobbing = 0.5 * footprint.HalfHeight + 1e-09;
            double sunk = depth - footprint.Draught;
            return footprint.Draught + sunk * Smoothly(bobbing, 2.0 * bobbing, Math.Abs(sunk));
        }

        // A zone's current is the same at every depth. A whirlpool's funnel pushes a body round with its water.
        public static void FeelZones(FeltWater felt)
        {
            Zoning zoning = felt.Zoning;
            felt.Height += zoning.Lift;
            felt.SlopeX += zoning.SlopeX;
            felt.SlopeZ += zoning.SlopeZ;
            felt.VelocityX += zoning.CurrentX;
            felt.VelocityY += zoning.CurrentX * zoning.SlopeX + zoning.CurrentZ * zoning.SlopeZ;
            felt.VelocityZ += zoning.CurrentZ;
            felt.AccelerationX += zoning.SlopeX * -EarthGravity;
            felt.AccelerationZ += zoning.SlopeZ * -EarthGravity;
        }

        // Finds the water at the body's top by Newton's method, to within `tolerance` metres.
        public static void FeelSea(
            FeltWater felt, Water water, in Footprint footprint, double bed, double time, double tolerance)
        {
            int mostSteps = 24;
            double placeX = footprint.CenterX;
            double placeZ = footprint.CenterZ;
            StartSearch(felt, water, placeX, placeZ, time);
            double level = water.SeaLevel;
            if (water.Zones.IsPresent)
            {
                FindZoning(felt.Zoning, water.Zones, placeX - felt.SeaOffsetX, placeZ - felt.SeaOffsetZ, water.SeaLevel,
                    water.Rise);
                level += felt.Zoning.Lift;
            }
            WetSpan span = WetSpan.Create();
            for (int i = 0; i < mostSteps; i++)
            {
                double middle = level + felt.SeaOffsetY - footprint.CenterY;
                span.Bottom = Math.Max(FeltBottom(footprint, middle + footprint.HalfHeight), 0.0);
                span.Top = Math.Max(span.Bottom - 2.0 * footprint.HalfHeight, 0.0);
                span.Bed = Math.Max(water.SeaLevel - bed, span.Bottom + 0.01);
                FeltWaves sea =
                    FeltWavesAt(felt, water, footprint, span, placeX - felt.SeaOffsetX, placeZ - felt.SeaOffsetZ, time);

                double aX = 1.0 + sea.SqueezeX;
                double aZ = sea.SqueezeY;
                double bX = sea.SqueezeY;
                double bZ = 1.0 + sea.SqueezeZ;
                double perArea = 1.0 / Math.Max(aX * bZ - bX * aZ, 0.05);
                double missX = felt.SeaOffsetX - sea.OffsetX;
                double missZ = felt.SeaOffsetZ - sea.OffsetZ;
                double wholeX = (bZ * missX - bX * missZ) * perArea;
                double wholeZ = (aX * missZ - aZ * missX) * perArea;
                // Near a cusp a whole step would overshoot.
                double share = Math.Min((3.0 * Math.Sqrt(missX * missX + missZ * missZ) + 1e-30) /
                        (Math.Sqrt(wholeX * wholeX + wholeZ * wholeZ) + 1e-30),
                    1.0);
                double stepX = wholeX * share;
                double stepZ = wholeZ * share;
                double rise = sea.SlopeX * stepX + sea.SlopeZ * stepZ;
                double lifted = sea.OffsetY + rise - felt.SeaOffsetY;
                felt.SeaOffsetX += stepX * -1.0;
                felt.SeaOffsetY += lifted;
                felt.SeaOffsetZ += stepZ * -1.0;
                felt.Height = water.SeaLevel + sea.Height + rise;
                felt.SlopeX = (bZ * sea.SlopeX - aZ * sea.SlopeZ) * perArea;
                felt.SlopeZ = (aX * sea.SlopeZ - bX * sea.SlopeX) * perArea;
                felt.VelocityX = sea.VelocityX;
                felt.VelocityY = sea.VelocityY + water.Rise;
                felt.VelocityZ = sea.VelocityZ;
                felt.AccelerationX = sea.AccelerationX;
                felt.AccelerationY = sea.AccelerationY;
                felt.AccelerationZ = sea.AccelerationZ;
                if (!(stepX * stepX + stepZ * stepZ + lifted * lifted > tolerance * tolerance))
                {
                    break;
                }
            }
            felt.DriftX = felt.Spectrum.DriftX;
            felt.DriftZ = felt.Spectrum.DriftZ;
            felt.SeaVelocityX = felt.VelocityX;
            felt.SeaVelocityY = felt.VelocityY;
            felt.SeaVelocityZ = felt.VelocityZ;
            felt.PlaceX = placeX;
            felt.PlaceZ = placeZ;
            felt.Time = time;
            if (water.Zones.IsPresent)
            {
                FeelZones(felt);
            }
        }

        // A river's current is the same at every depth.
        public static void FeelInland(FeltWater felt, Water water, int page, in Footprint footprint, double time)
        {
            double moment = 0.01;
            // which the edge of a fall would exceed
            double mostAcceleration = 20.0;
            double placeX = footprint.CenterX;
            double placeZ = footprint.CenterZ;
            double halfWidth = Math.Sqrt(footprint.HalfAlong * footprint.HalfAcross);
            double level = water.SeaLevel +
                InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, time, Endless, 0.0).Lift;
            double depth = Math.Max(level - footprint.CenterY, 0.0);
            Inland inland = InlandAbove(water, page, placeX, placeZ, time, halfWidth, depth);
            Motion rings = InlandRipples(water, inland.OwnShare, placeX, placeZ, time, halfWidth, depth);
            double seaShare = 1.0 - inland.OwnShare;
            felt.Height = water.SeaLevel + seaShare * (felt.Height - water.SeaLevel) + inland.Lift + rings.OffsetY;
            felt.SlopeX = felt.SlopeX * seaShare + inland.SlopeX + rings.TangentXY;
            felt.SlopeZ = felt.SlopeZ * seaShare + inland.SlopeZ + rings.TangentZY;
            felt.VelocityX = felt.VelocityX * seaShare + inland.VelocityX + rings.VelocityX;
            felt.VelocityY = felt.VelocityY * seaShare + inland.VelocityY + rings.VelocityY;
            felt.VelocityZ = felt.VelocityZ * seaShare + inland.VelocityZ + rings.VelocityZ;
            felt.AccelerationX = felt.AccelerationX * seaShare;
            felt.AccelerationY = felt.AccelerationY * seaShare;
            felt.AccelerationZ = felt.AccelerationZ * seaShare;
            felt.DriftX = felt.DriftX * seaShare;
            felt.DriftZ = felt.DriftZ * seaShare;

            double carriedX = placeX + inland.VelocityX * moment;
            double carriedZ = placeZ + inland.VelocityZ * moment;
            int nextPage = FindFlowPage(water.Flow, carriedX, carriedZ);
            if (nextPage < 0)
            {
                return;
            }
            Inland later = InlandAbove(water, nextPage, carriedX, carriedZ, time + moment, halfWidth, depth);
            double changeX = later.VelocityX - inland.VelocityX;
            double changeY = later.VelocityY - inland.VelocityY;
            double changeZ = later.VelocityZ - inland.VelocityZ;
            double scale = Math.Min(1.0 / moment,
                mostAcceleration / (Math.Sqrt(changeX * changeX + changeY * changeY + changeZ * changeZ) + 1e-30));
            felt.AccelerationX += changeX * scale;
            felt.AccelerationY += changeY * scale;
            felt.AccelerationZ += changeZ * scale;
        }

        // A stream's current is the same at every depth.
        public static void FeelBounds(FeltWater felt, Water water, in BoundsSpot spot)
        {
            double share = WaveShareAt(water.Bounds, spot);
            felt.Height = water.SeaLevel + spot.Lift + share * (felt.Height - water.SeaLevel);
            felt.SlopeX = felt.SlopeX * share + spot.SlopeX;
            felt.SlopeZ = felt.SlopeZ * share + spot.SlopeZ;
            felt.VelocityX = felt.VelocityX * share + spot.CurrentX;
            felt.VelocityY = felt.VelocityY * share + (spot.CurrentX * spot.SlopeX + spot.CurrentZ * spot.SlopeZ);
            felt.VelocityZ = felt.VelocityZ * share + spot.CurrentZ;
            felt.AccelerationX = felt.AccelerationX * share;
            felt.AccelerationY = felt.AccelerationY * share;
            felt.AccelerationZ = felt.AccelerationZ * share;
            felt.DriftX = felt.DriftX * share;
            felt.DriftZ = felt.DriftZ * share;
        }

        // `bed` is the height of the ground there, or minus infinity.
        public static void FeelUnboundedWater(
            FeltWater felt, Water water, in Footprint footprint, double bed, double time, double tolerance)
        {
            double placeX = footprint.CenterX;
            double placeZ = footprint.CenterZ;
            if (IsWhollyInland(water.Flow, placeX, placeZ))
            {
                felt.Time = Endless;
            }
            else
            {
                FeelSea(felt, water, footprint, bed, time, tolerance);
            }
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            if (page >= 0)
            {
                FeelInland(felt, water, page, footprint, time);
            }
            if (water.WakeCount > 0)
            {
                double halfWidth = Math.Sqrt(footprint.HalfAlong * footprint.HalfAcross);
                double depth = Math.Max(felt.Height - footprint.CenterY, 0.0);
                WakeRise wake = SumWakes(water.Wakes, water.WakeCount, placeX, placeZ, time, halfWidth, depth);
                felt.Height += wake.Height;
                felt.SlopeX += wake.SlopeX;
                felt.SlopeZ += wake.SlopeZ;
                felt.VelocityY += wake.Rate;
            }
        }

        // The same, within the water's bounds.
        public static void FeelWater(
            FeltWater felt, Water water, in Footprint footprint, double bed, double time, double tolerance)
        {
            if (!HasEdge(water.Bounds))
            {
                FeelUnboundedWater(felt, water, footprint, bed, time, tolerance);
                return;
            }
            BoundsSpot spot = BoundsSpotAt(water.Bounds, footprint.CenterX, footprint.CenterZ);
            Footprint lowered = footprint;
            lowered.CenterY -= spot.Lift;
            FeelUnboundedWater(felt, water, lowered, bed - spot.Lift, time, tolerance);
            FeelBounds(felt, water, spot);
        }

        // Above the surface it is that of the surface. `felt` is only room to work in.
        public static Vec3 VelocityWithin(
            FeltWater felt, Water water, double pointX, double pointY, double pointZ, double bed, double time)
        {
            double tolerance = 0.0001;
            Footprint footprint = Footprint.Create();
            footprint.CenterX = pointX;
            footprint.CenterY = pointY;
            footprint.CenterZ = pointZ;
            felt.Time = Endless;
            FeelWater(felt, water, footprint, bed, time, tolerance);
            Vec3 result1 = new Vec3();
            result1.X = felt.VelocityX;
            result1.Y = felt.VelocityY;
            result1.Z = felt.VelocityZ;
            return result1;
        }
    }
}
