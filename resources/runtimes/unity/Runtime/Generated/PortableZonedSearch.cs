// Generated from Undine's core/runtime/undine/portable/zoned_search.hpp. Do not edit.
// The sea's surface where there are zones. A zone changes the waves by their rest position, as the shore does. How fast
// it changes them is found by differences, so that no zone needs derivatives of its own.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        // One of the seas: 0 is the forecast's, and the held ones follow. No zone changes a ripple. Returns the sine
        // and the cosine part of its banded waves.
        public static Vec2 AddZonedSea(ref Displacement moved, Water water, Zoning zoning, in ShoreCell cell, int sea,
            double time, bool wantsDerivatives)
        {
            double restX = moved.RestX;
            double restZ = moved.RestZ;
            double currentX = zoning.CurrentX;
            double currentZ = zoning.CurrentZ;
            bool hasCurrent = currentX * currentX + currentZ * currentZ > 0.0;
            double weight = ZonedSeaWeight(zoning, sea);
            int first = sea == 0 ? 0 : water.Zones.Held[sea - 1].First;
            int end = sea == 0 ? water.WaveCount : water.Zones.Held[sea - 1].End;
            ShoreValues band = ShoreValues.Create();
            int layer = -1;
            int group = -1;
            double gain = 0.0;
            double swayGain = 0.0;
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
            for (int i = first; i < end; i++)
            {
                ref Wave wave = ref waves[i];
                if (wave.ShoreLayer != layer || wave.Group != group)
                {
                    layer = wave.ShoreLayer;
                    group = wave.Group;
                    ReadZonedBand(ref band, water.Shore, cell, water.Zones, sea, layer);
                    gain = band.First * weight * zoning.Gains[group];
                    swayGain = Math.Min(weight * weight, zoning.Sways[group]);
                    shift = band.Second;
                    bendX = band.SecondSlopeX;
                    bendZ = band.SecondSlopeZ;
                }
                double k = wave.Wavenumber;
                double headingX = wave.HeadingX;
                double headingZ = wave.HeadingZ;
                double travelled = headingX * restX + headingZ * restZ;
                double sway = wave.Sway * swayGain;
                if (wave.Shape != WaveShape.Directional)
                {
                    if (wave.Shape == WaveShape.Ripple)
                    {
                        offsetY += band.First * RippleHeight(wave, restX, restZ, time);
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
                    double spreadX = found1.X * swayGain;
                    double spreadY = found1.Y * swayGain;
                    double spreadZ = found1.Z * swayGain;
                    byXX += spreadX;
                    byXZ += spreadY;
                    byZX += spreadY;
                    byZZ += spreadZ;
                }
                else
                {
                    if (weight == 0.0)
                    {
                        continue;
                    }
                }
                double theta = k * travelled - wave.Frequency * time + wave.Phase + shift;
                double sine = Math.Sin(theta);
                double cosine = Math.Cos(theta);
                double size = gain * wave.Amplitude;
                if (hasCurrent)
                {
                    size *= ActionGain(currentX * headingX + currentZ * headingZ, k, wave.Frequency);
                }
                double shape =
                    wave.Sharpness == 1.0 ? sine : 2.0 * (Math.Pow((1.0 + sine) / 2.0, wave.Sharpness) - wave.Mean);
                double factor2 = sway * cosine;
                offsetX += headingX * factor2;
                offsetY += size * shape;
                offsetZ += headingZ * factor2;
                if (wantsDerivatives)
                {
                    double factor3 = -sway * sine;
                    double squeezeX = (headingX * k + bendX) * factor3;
                    double squeezeZ = (headingZ * k + bendZ) * factor3;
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
            moved.OffsetX += offsetX;
            moved.OffsetY += offsetY;
            moved.OffsetZ += offsetZ;
            moved.ByXX += byXX;
            moved.ByXZ += byXZ;
            moved.ByZX += byZX;
            moved.ByZZ += byZZ;
            Vec2 result1 = new Vec2();
            result1.X = surfSine;
            result1.Z = surfCosine;
            return result1;
        }

        // As `displace`, and it fills `zoning`. The derivatives take the zones to be the same all round.
        public static void DisplaceInZones(ref Displacement moved, Zoning zoning, Water water, double restX,
            double restZ, double time, bool wantsDerivatives)
        {
            FindZoning(zoning, water.Zones, restX, restZ, water.SeaLevel, water.Rise);
            if (!zoning.IsInZone)
            {
                Displace(ref moved, water, restX, restZ, time, wantsDerivatives);
                return;
            }
            ShoreCell cell = FindShoreCell(water.Shore, restX, restZ);
            moved.RestX = restX;
            moved.RestZ = restZ;
            moved.OffsetX = 0.0;
            moved.OffsetY = 0.0;
            moved.OffsetZ = 0.0;
            moved.ByXX = 0.0;
            moved.ByXZ = 0.0;
            moved.ByZX = 0.0;
            moved.ByZZ = 0.0;
            double bandedX = 0.0;
            double bandedZ = 0.0;
            for (int sea = 0; sea < water.Zones.HeldCount + 1; sea++)
            {
                if (sea > 0 && ZonedSeaWeight(zoning, sea) == 0.0)
                {
                    continue;
                }
                Vec2 found1 = AddZonedSea(ref moved, water, zoning, cell, sea, time, wantsDerivatives);
                double ownX = found1.X;
                double ownZ = found1.Z;
                bandedX += ownX;
                bandedZ += ownZ;
            }
            if (cell.Corner >= 0)
            {
                ZonedSurf surf = ZonedSurf.Create();
                FindZonedSurf(ref surf, water.Shore, cell, water.Zones, zoning);
                double sidewaysX = moved.OffsetX;
                double sidewaysZ = moved.OffsetZ;
                double rise = moved.OffsetY + SurfHarmonic(bandedX, bandedZ, surf.Nearness);
                moved.ByXX = moved.ByXX * surf.SwayGain + sidewaysX * surf.SwaySlopeX;
                moved.ByXZ = moved.ByXZ * surf.SwayGain + sidewaysZ * surf.SwaySlopeX;
                moved.ByZX = moved.ByZX * surf.SwayGain + sidewaysX * surf.SwaySlopeZ;
                moved.ByZZ = moved.ByZZ * surf.SwayGain + sidewaysZ * surf.SwaySlopeZ;
                moved.OffsetX = sidewaysX * surf.SwayGain;
                moved.OffsetY = rise * surf.HeightGain + surf.Setup;
                moved.OffsetZ = sidewaysZ * surf.SwayGain;
            }
            moved.OffsetY += zoning.Lift;
        }

        // Metres or seconds. It is a power of two, so that a place or a time keeps all of it.
        public const double ZoneDifference = 1.0 / 16384.0;

        // The derivative of the offset along a unit `step` in x, time and z. `spare` is only room to work in.
        public static Vec3 ZonedChange(
            in Displacement moved, Zoning spare, Water water, double time, double stepX, double stepY, double stepZ)
        {
            Displacement stepped = new Displacement();
            double restX = moved.RestX + stepX * ZoneDifference;
            double restZ = moved.RestZ + stepZ * ZoneDifference;
            DisplaceInZones(ref stepped, spare, water, restX, restZ, time + stepY * ZoneDifference, false);
            double factor1 = 1.0 / ZoneDifference;
            Vec3 result1 = new Vec3();
            result1.X = (stepped.OffsetX - moved.OffsetX) * factor1;
            result1.Y = (stepped.OffsetY - moved.OffsetY) * factor1;
            result1.Z = (stepped.OffsetZ - moved.OffsetZ) * factor1;
            return result1;
        }

        // The same for the sideways motion alone, along a step in x and z.
        public static Vec2 ZonedSwayChange(
            in Displacement moved, Zoning spare, Water water, double time, double stepX, double stepZ)
        {
            Displacement stepped = new Displacement();
            DisplaceInZones(ref stepped, spare, water, moved.RestX + stepX * ZoneDifference,
                moved.RestZ + stepZ * ZoneDifference, time, false);
            double factor1 = 1.0 / ZoneDifference;
            Vec2 result1 = new Vec2();
            result1.X = (stepped.OffsetX - moved.OffsetX) * factor1;
            result1.Z = (stepped.OffsetZ - moved.OffsetZ) * factor1;
            return result1;
        }

        // Two places with the same number have the same gains of the sideways motion.
        public static double ZonedSwayKey(Zoning zoning)
        {
            double groups = zoning.Sways[0] + 2.0 * zoning.Sways[1] + 3.0 * zoning.Sways[2] + 5.0 * zoning.Sways[3];
            return groups + 7.0 * zoning.Held[0] + 11.0 * zoning.Held[1] + 13.0 * zoning.Held[2];
        }

        // As findWaterOver. The derivatives leave out how a zone's edge fades the sideways motion, so where that makes
        // a step fall short, the next one takes them from differences.
        public static Displacement FindWaterInZones(
            Water water, double pointX, double pointZ, double time, double tolerance)
        {
            int stepLimit = 60;
            // of the squared miss
            double slowStep = 0.01;
            Zoning zoning = new Zoning();
            Displacement best = new Displacement();
            Displacement tried = new Displacement();
            DisplaceInZones(ref best, zoning, water, pointX, pointZ, time, true);
            double swayKey = ZonedSwayKey(zoning);
            double backX = 0.0;
            double backZ = 0.0;
            double missX = best.OffsetX;
            double missZ = best.OffsetZ;
            double aX = best.ByXX;
            double aZ = best.ByXZ;
            double bX = best.ByZX;
            double bZ = best.ByZZ;
            double share = 1.0;
            for (int i = 0; i < stepLimit; i++)
            {
                double error = missX * missX + missZ * missZ;
                if (!(error > tolerance * tolerance))
                {
                    break;
                }
                double scale = share / Math.Max((1.0 + aX) * (1.0 + bZ) - bX * aZ, 1e-06);
                double nextX = backX + (bX * missZ - (1.0 + bZ) * missX) * scale;
                double nextZ = backZ + (aZ * missX - (1.0 + aX) * missZ) * scale;
                double aX1 = nextX - backX;
                double aZ1 = nextZ - backZ;
                bool wantsDerivatives = share < 1.0 || Math.Sqrt(aX1 * aX1 + aZ1 * aZ1) > ShortSearchStep;
                DisplaceInZones(ref tried, zoning, water, pointX + nextX, pointZ + nextZ, time, wantsDerivatives);
                double nextMissX = nextX + tried.OffsetX;
                double nextMissZ = nextZ + tried.OffsetZ;
                double left = (nextMissX * nextMissX + nextMissZ * nextMissZ) / error;
                double nextKey = ZonedSwayKey(zoning);
                bool isOnEdge = nextKey != swayKey;
                if (left < 1.0 - share / 2.0)
                {
                    Displacement swapped = best;
                    best = tried;
                    tried = swapped;
                    swayKey = nextKey;
                    backX = nextX;
                    backZ = nextZ;
                    missX = nextMissX;
                    missZ = nextMissZ;
                    share = Math.Min(share * 2.0, 1.0);
                    if (wantsDerivatives)
                    {
                        aX = best.ByXX;
                        aZ = best.ByXZ;
                        bX = best.ByZX;
                        bZ = best.ByZZ;
                    }
                }
                else
                {
                    share /= 2.0;
                }
                if (isOnEdge && left > slowStep)
                {
                    Vec2 found1 = ZonedSwayChange(best, zoning, water, time, 1.0, 0.0);
                    aX = found1.X;
                    aZ = found1.Z;
                    Vec2 found2 = ZonedSwayChange(best, zoning, water, time, 0.0, 1.0);
                    bX = found2.X;
                    bZ = found2.Z;
                }
            }
            return best;
        }

        // As seaMotion, for water that has been displaced already. Its velocity has the current.
        public static Motion ZonedMotion(in Displacement found, Water water, double time)
        {
            Zoning zoning = new Zoning();
            FindZoning(zoning, water.Zones, found.RestX, found.RestZ, water.SeaLevel, water.Rise);
            if (!zoning.IsInZone)
            {
                return SeaMotion(water, found.RestX, found.RestZ, time);
            }
            double carriedX = zoning.CurrentX;
            double carriedY = water.Rise + (zoning.CurrentX * zoning.SlopeX + zoning.CurrentZ * zoning.SlopeZ);
            double carriedZ = zoning.CurrentZ;
            Vec3 found1 = ZonedChange(found, zoning, water, time, 1.0, 0.0, 0.0);
            double byXX = found1.X;
            double byXY = found1.Y;
            double byXZ = found1.Z;
            Vec3 found2 = ZonedChange(found, zoning, water, time, 0.0, 0.0, 1.0);
            double byZX = found2.X;
            double byZY = found2.Y;
            double byZZ = found2.Z;
            Vec3 found3 = ZonedChange(found, zoning, water, time, 0.0, 1.0, 0.0);
            double byTimeX = found3.X;
            double byTimeY = found3.Y;
            double byTimeZ = found3.Z;
            Motion motion = Motion.Create();
            motion.OffsetX = found.OffsetX;
            motion.OffsetY = found.OffsetY;
            motion.OffsetZ = found.OffsetZ;
            motion.TangentXX += byXX;
            motion.TangentXY += byXY;
            motion.TangentXZ += byXZ;
            motion.TangentZX += byZX;
            motion.TangentZY += byZY;
            motion.TangentZZ += byZZ;
            motion.VelocityX = byTimeX + carriedX;
            motion.VelocityY = byTimeY + carriedY;
            motion.VelocityZ = byTimeZ + carriedZ;
            return motion;
        }

        // The sea's water that is over a point, with or without zones.
        public static Displacement FindSeaOver(Water water, double pointX, double pointZ, double time, double tolerance)
        {
            if (water.Zones.IsPresent)
            {
                return FindWaterInZones(water, pointX, pointZ, time, tolerance);
            }
            return FindWaterOver(water, pointX, pointZ, time, tolerance);
        }

        public static Motion SeaMotionOver(Water water, double pointX, double pointZ, double time, double tolerance)
        {
            Displacement found = FindSeaOver(water, pointX, pointZ, time, tolerance);
            if (water.Zones.IsPresent)
            {
                return ZonedMotion(found, water, time);
            }
            return SeaMotion(water, found.RestX, found.RestZ, time);
        }

        // As inlandInPage, with the zones.
        public static Inland InlandAbove(
            Water water, int page, double placeX, double placeZ, double time, double halfWidth, double depth)
        {
            Inland inland = InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, time, halfWidth, depth);
            if (!water.Zones.IsPresent)
            {
                return inland;
            }
            Zoning zoning = new Zoning();
            FindZoning(zoning, water.Zones, placeX, placeZ, water.SeaLevel, water.Rise);
            if (!zoning.IsInZone)
            {
                return inland;
            }
            Inland still = InlandInPage(water.Flow, page, placeX, placeZ, water.SeaLevel, time, Endless, depth);
            double gain = zoning.Gains[0];
            double own = inland.OwnShare;
            double carriedX = zoning.CurrentX;
            double carriedY = zoning.CurrentX * zoning.SlopeX + zoning.CurrentZ * zoning.SlopeZ;
            double carriedZ = zoning.CurrentZ;
            inland.Lift = still.Lift + gain * (inland.Lift - still.Lift) + own * zoning.Lift;
            inland.SlopeX = still.SlopeX + (inland.SlopeX - still.SlopeX) * gain + zoning.SlopeX * own;
            inland.SlopeZ = still.SlopeZ + (inland.SlopeZ - still.SlopeZ) * gain + zoning.SlopeZ * own;
            inland.VelocityX = still.VelocityX + (inland.VelocityX - still.VelocityX) * gain + carriedX * own;
            inland.VelocityY = still.VelocityY + (inland.VelocityY - still.VelocityY) * gain + carriedY * own;
            inland.VelocityZ = still.VelocityZ + (inland.VelocityZ - still.VelocityZ) * gain + carriedZ * own;
            return inland;
        }
    }
}
