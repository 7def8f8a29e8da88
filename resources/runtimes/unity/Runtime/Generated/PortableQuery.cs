// Generated from Undine's core/runtime/undine/portable/query.hpp. Do not edit.
// Height, normal and velocity of the water above a point: the sea and its zones, with lakes, rivers and wakes on top.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    struct Sample
    {
        // World Y.
        public double Height;
        public double NormalX;
        public double NormalY;
        public double NormalZ;
        // Of the water at the surface.
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;

        public static Sample Create()
        {
            Sample made = new Sample();
            made.NormalY = 1.0;
            return made;
        }
    }

    static partial class Portable
    {
        // How close, in metres, the water that a query finds must be to the point asked for.
        public const double DefaultTolerance = 1e-06;

        // That of one of the seas: 0 is the forecast's, and the held ones follow.
        public static Vec2 StokesDriftOf(Water water, in ShoreCell cell, Zoning zoning, int sea)
        {
            double weight = ZonedSeaWeight(zoning, sea);
            int first = sea == 0 ? 0 : water.Zones.Held[sea - 1].First;
            int end = sea == 0 ? water.WaveCount : water.Zones.Held[sea - 1].End;
            ShoreValues band = ShoreValues.Create();
            double driftX = 0.0;
            double driftZ = 0.0;
            for (int i = first; i < end; i++)
            {
                ref Wave wave = ref water.Waves[i];
                if (i == first || wave.ShoreLayer != water.Waves[i - 1].ShoreLayer)
                {
                    ReadZonedBand(ref band, water.Shore, cell, water.Zones, sea, wave.ShoreLayer);
                }
                double gain = band.First * weight * zoning.Gains[wave.Group];
                double amplitude = wave.Shape == WaveShape.Directional ? wave.Amplitude * gain : 0.0;
                double speed = 0.5 * wave.Frequency * wave.Wavenumber * amplitude * amplitude;
                driftX += wave.HeadingX * speed;
                driftZ += wave.HeadingZ * speed;
            }
            Vec2 result1 = new Vec2();
            result1.X = driftX;
            result1.Z = driftZ;
            return result1;
        }

        // The slow current that waves make along their way (Stokes 1847). Water with weather must be that of a Moment.
        public static Vec3 StokesDrift(Water water, double placeX, double placeZ)
        {
            ShoreCell cell = FindShoreCell(water.Shore, placeX, placeZ);
            Zoning zoning = new Zoning();
            FindZoning(zoning, water.Zones, placeX, placeZ, water.SeaLevel, water.Rise);
            double driftX = 0.0;
            double driftZ = 0.0;
            for (int sea = 0; sea < water.Zones.HeldCount + 1; sea++)
            {
                Vec2 found1 = StokesDriftOf(water, cell, zoning, sea);
                double ownX = found1.X;
                double ownZ = found1.Z;
                driftX += ownX;
                driftZ += ownZ;
            }
            Vec3 result1 = new Vec3();
            result1.X = driftX;
            result1.Y = 0.0;
            result1.Z = driftZ;
            return result1;
        }

        // How far a lake or a river at rest stands above the sea's level.
        public static double InlandLiftAt(Water water, double placeX, double placeZ)
        {
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            return page < 0 ? 0.0
                            : InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, 0.0, Endless, 0.0).Lift;
        }

        // Whether the water there is that of a lake or a river, more than the sea's.
        public static bool IsInland(Water water, double placeX, double placeZ)
        {
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            return page >= 0 &&
                InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, 0.0, Endless, 0.0).OwnShare > 0.5;
        }

        // Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
        public static bool IsWithinBounds(Water water, double pointX, double pointY, double pointZ)
        {
            WaterBounds bounds = water.Bounds;
            if (bounds.Kind == Layout.BoundaryKind.Inland)
            {
                return IsInland(water, pointX, pointZ);
            }
            if (!HasEdge(bounds))
            {
                return bounds.Kind == Layout.BoundaryKind.Open;
            }
            BoundsSpot spot = BoundsSpotAt(bounds, pointX, pointZ);
            return spot.Edge >= 0.0 && pointY >= water.SeaLevel + spot.Lift - bounds.Depth;
        }

        // Fades a surface toward the water's edge, and lays it on a stream's slope and current.
        public static void BindSurface(
            ref Sample sample, double slopeX, double slopeZ, Water water, double placeX, double placeZ)
        {
            BoundsSpot spot = BoundsSpotAt(water.Bounds, placeX, placeZ);
            double share = WaveShareAt(water.Bounds, spot);
            Vec2 found1 = WaveShareSlope(water.Bounds, spot);
            double shareSlopeX = found1.X;
            double shareSlopeZ = found1.Z;
            double rise = sample.Height - water.SeaLevel;
            double wholeX = slopeX * share + shareSlopeX * rise + spot.SlopeX;
            double wholeZ = slopeZ * share + shareSlopeZ * rise + spot.SlopeZ;
            double upright = 1.0 / Math.Sqrt(1.0 + (wholeX * wholeX + wholeZ * wholeZ));
            sample.Height = water.SeaLevel + spot.Lift + share * rise;
            sample.NormalX = wholeX * -upright;
            sample.NormalY = upright;
            sample.NormalZ = wholeZ * -upright;
            sample.VelocityX = sample.VelocityX * share + spot.CurrentX;
            sample.VelocityY = sample.VelocityY * share + (spot.CurrentX * spot.SlopeX + spot.CurrentZ * spot.SlopeZ);
            sample.VelocityZ = sample.VelocityZ * share + spot.CurrentZ;
        }

        // Adds lakes, rivers, wakes and the bounds to the sea's own height above its level.
        public static double HeightOverSea(Water water, double placeX, double placeZ, double time, double sea)
        {
            double height = water.SeaLevel + sea;
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            if (page >= 0)
            {
                Inland inland = InlandAbove(water, page, placeX, placeZ, time, 0.0, 0.0);
                height += inland.Lift - inland.OwnShare * sea;
                for (int i = 0; i < water.WaveCount; i++)
                {
                    if (water.Waves[i].Shape == WaveShape.Ripple)
                    {
                        height += inland.OwnShare * RippleHeight(water.Waves[i], placeX, placeZ, time);
                    }
                }
            }
            if (water.WakeCount > 0)
            {
                height += SumWakes(water.Wakes, water.WakeCount, placeX, placeZ, time, 0.0, 0.0).Height;
            }
            if (!HasEdge(water.Bounds))
            {
                return height;
            }
            BoundsSpot spot = BoundsSpotAt(water.Bounds, placeX, placeZ);
            return water.SeaLevel + spot.Lift + WaveShareAt(water.Bounds, spot) * (height - water.SeaLevel);
        }

        // Whether a lake or a river shuts the sea out wholly, so that its waves need no search.
        public static bool IsWhollyInland(Flow flow, double placeX, double placeZ)
        {
            int page = FindFlowPage(flow, placeX, placeZ);
            if (page < 0)
            {
                return false;
            }
            int column = (int)((placeX - flow.LowX) / flow.Cell % FlowPageCells);
            int row = (int)((placeZ - flow.LowZ) / flow.Cell % FlowPageCells);
            int kinds = page + 4 * (row * flow.Width + column) + 2 * FlowLayerBytes;
            return FlowValue(flow, kinds, 1, 0.5, 0.5) == 255.0 && FlowValue(flow, kinds + 1, 1, 0.5, 0.5) == 0.0;
        }

        public static double HeightAbove(Water water, double placeX, double placeZ, double time, double tolerance)
        {
            if (IsWhollyInland(water.Flow, placeX, placeZ))
            {
                return HeightOverSea(water, placeX, placeZ, time, 0.0);
            }
            Displacement found = FindSeaOver(water, placeX, placeZ, time, tolerance);
            return HeightOverSea(water, placeX, placeZ, time, found.OffsetY);
        }

        public static Sample SampleAbove(Water water, double placeX, double placeZ, double time, double tolerance)
        {
            double height = 0.0;
            double slopeX = 0.0;
            double slopeZ = 0.0;
            double velocityX = 0.0;
            double velocityY = 0.0;
            double velocityZ = 0.0;
            if (!IsWhollyInland(water.Flow, placeX, placeZ))
            {
                Motion motion = SeaMotionOver(water, placeX, placeZ, time, tolerance);
                double areaX = motion.TangentZY * motion.TangentXZ - motion.TangentZZ * motion.TangentXY;
                double areaY = motion.TangentZZ * motion.TangentXX - motion.TangentZX * motion.TangentXZ;
                double areaZ = motion.TangentZX * motion.TangentXY - motion.TangentZY * motion.TangentXX;
                height = motion.OffsetY;
                double factor1 = -1.0 / Math.Max(areaY, 1e-12);
                slopeX = areaX * factor1;
                slopeZ = areaZ * factor1;
                velocityX = motion.VelocityX;
                velocityY = motion.VelocityY;
                velocityZ = motion.VelocityZ;
            }
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            if (page >= 0)
            {
                Inland inland = InlandAbove(water, page, placeX, placeZ, time, 0.0, 0.0);
                Motion rings = InlandRipples(water, inland.OwnShare, placeX, placeZ, time, 0.0, 0.0);
                double seaShare = 1.0 - inland.OwnShare;
                height = height * seaShare + inland.Lift + rings.OffsetY;
                slopeX = slopeX * seaShare + inland.SlopeX + rings.TangentXY;
                slopeZ = slopeZ * seaShare + inland.SlopeZ + rings.TangentZY;
                velocityX = velocityX * seaShare + inland.VelocityX + rings.VelocityX;
                velocityY = velocityY * seaShare + inland.VelocityY + rings.VelocityY;
                velocityZ = velocityZ * seaShare + inland.VelocityZ + rings.VelocityZ;
            }
            WakeRise wake = SumWakes(water.Wakes, water.WakeCount, placeX, placeZ, time, 0.0, 0.0);
            slopeX += wake.SlopeX;
            slopeZ += wake.SlopeZ;
            double upright = 1.0 / Math.Sqrt(1.0 + (slopeX * slopeX + slopeZ * slopeZ));
            Sample sample = Sample.Create();
            sample.Height = water.SeaLevel + height + wake.Height;
            sample.NormalX = slopeX * -upright;
            sample.NormalY = upright;
            sample.NormalZ = slopeZ * -upright;
            sample.VelocityX = velocityX;
            sample.VelocityY = velocityY + wake.Rate;
            sample.VelocityZ = velocityZ;
            if (HasEdge(water.Bounds))
            {
                BindSurface(ref sample, slopeX, slopeZ, water, placeX, placeZ);
            }
            return sample;
        }

        // The current of rivers, streams, zones and the tide, without the waves' motion. It needs no blend of the
        // waves.
        public static Vec2 CurrentAbove(Water water, double placeX, double placeZ)
        {
            double currentX = 0.0;
            double currentZ = 0.0;
            if (water.Zones.HasCurrents)
            {
                Zoning zoning = new Zoning();
                FindZoning(zoning, water.Zones, placeX, placeZ, water.SeaLevel, water.Rise);
                currentX = zoning.CurrentX;
                currentZ = zoning.CurrentZ;
            }
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            if (page >= 0)
            {
                Inland inland = InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, 0.0, Endless, 0.0);
                currentX += inland.VelocityX;
                currentZ += inland.VelocityZ;
            }
            if (!HasEdge(water.Bounds))
            {
                Vec2 result1 = new Vec2();
                result1.X = currentX;
                result1.Z = currentZ;
                return result1;
            }
            BoundsSpot spot = BoundsSpotAt(water.Bounds, placeX, placeZ);
            double factor1 = WaveShareAt(water.Bounds, spot);
            Vec2 result2 = new Vec2();
            result2.X = currentX * factor1 + spot.CurrentX;
            result2.Z = currentZ * factor1 + spot.CurrentZ;
            return result2;
        }

        // The waves' drift where lakes and rivers let the sea in.
        public static Vec3 DriftAbove(Water water, double placeX, double placeZ)
        {
            int page = FindFlowPage(water.Flow, placeX, placeZ);
            double ownShare = page < 0
                ? 0.0
                : InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, 0.0, Endless, 0.0).OwnShare;
            Vec3 found1 = StokesDrift(water, placeX, placeZ);
            double driftX = found1.X;
            double driftY = found1.Y;
            double driftZ = found1.Z;
            double factor1 = 1.0 - ownShare;
            Vec3 result1 = new Vec3();
            result1.X = driftX * factor1;
            result1.Y = driftY * factor1;
            result1.Z = driftZ * factor1;
            return result1;
        }
    }
}
