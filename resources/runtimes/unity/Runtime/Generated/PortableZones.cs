// Generated from Undine's core/runtime/undine/portable/zones.hpp. Do not edit.
// Zones: where the waves, the weather and the current differ from the rest of the water. A map holds the preset's own.
// Its whirlpools and a game's zones are circles, which act on top of that. shaders/surface/zones.glsl is the same for
// the GPU.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // The sea of a state that a zone holds, whatever the forecast does.
    struct HeldSea
    {
        public int State;
        // Its waves are in the water's table, after those that Water::waveCount counts.
        public int First;
        public int End;
        // Of the shore.
        public int Field;
        // Of the field after it.
        public double NextShare;
    }

    // A view of a water's zones. It owns nothing.
    sealed class Zones
    {
        public bool IsPresent = false;
        public ZoneMap Map = new ZoneMap();
        // Rows of layout::zone. Their feathers are within the limits, and in place of a state they have one of `held`.
        public double[] Circles = Array.Empty<double>();
        public int CircleCount = 0;
        public HeldSea[] Held = Array.Empty<HeldSea>();
        public int HeldCount = 0;
        // How far the highest sea usually gets from its level, or -1 until that is measured.
        public double WaveReach = -1.0;
        // The sideways motion can fade over this distance without folding the surface.
        public double SwayFeather = 0.0;
        public double GreatestGain = 1.0;
        public double DeepestFunnel = 0.0;
        public bool HasCurrents = false;
        // Of the whitecaps outside the held seas.
        public double ForecastCover = 0.0;
    }

    static partial class Portable
    {
        // A whirlpool draws the surface inward at this share of its swirl.
        public const double WhirlpoolInflow = 0.15;
        // Against a faster current waves break, and grow no higher. They are then mostActionGain times as high.
        public const double LeastActionRoot = 0.5;
        public const double MostActionGain = 1.89;

        // How the height of a deep-water wave changes on a current, by conservation of wave action (Longuet-Higgins
        // and Stewart 1961). `along` is the current in the wave's direction.
        public static double ActionGain(double along, double wavenumber, double frequency)
        {
            double share = along * wavenumber * frequency / (frequency * frequency + 1e-06);
            double root = Math.Sqrt(Math.Max(1.0 + 4.0 * share, LeastActionRoot * LeastActionRoot));
            return 2.0 / ((1.0 + root) * Math.Sqrt(root));
        }

        // A Rankine vortex: it turns as a solid within its core, and its speed falls as 1 / r outside. The funnel is
        // the surface whose slope balances that turning.
        public static void AddVortex(Zoning zoning, double armX, double armZ, double swirl, double core, double share,
            double shareSlopeX, double shareSlopeZ)
        {
            double squared = (armX * armX + armZ * armZ) / (core * core);
            double outside = 1.0 / Math.Max(squared, 1.0);
            double head = swirl * swirl / EarthGravity;
            double depth = head * (squared < 1.0 ? 1.0 - 0.5 * squared : 0.5 * outside);
            double factor1 = WhirlpoolInflow * Math.Abs(swirl);
            double turningX = -armZ * swirl - armX * factor1;
            double turningZ = armX * swirl - armZ * factor1;
            double factor2 = share * outside / core;
            zoning.CurrentX += turningX * factor2;
            zoning.CurrentZ += turningZ * factor2;
            zoning.Lift -= share * depth;
            double factor3 = share * head * outside * outside / (core * core);
            zoning.SlopeX += armX * factor3 - shareSlopeX * depth;
            zoning.SlopeZ += armZ * factor3 - shareSlopeZ * depth;
        }

        // `arm` is from the circle's centre.
        public static void AddZoneCircle(Zoning zoning, Zones zones, int row, double armX, double armZ)
        {
            double[] circles = zones.Circles;
            double range = Math.Sqrt(armX * armX + armZ * armZ);
            double beyond = range - circles[row + Layout.Zone.Radius];
            double feather = circles[row + Layout.Zone.Feather];
            double strength = circles[row + Layout.Zone.Strength];
            double inward = Math.Min(Math.Max(1.0 - beyond / feather, 0.0), 1.0);
            double share = strength * inward * inward * (3.0 - 2.0 * inward);
            double waves = circles[row + Layout.Zone.Waves];
            double calming = strength * Smoothly(Math.Max(feather, zones.SwayFeather), 0.0, beyond);
            int chosen = (int)circles[row + Layout.Zone.Group];
            int end = chosen == 0 ? Layout.Zone.Groups : chosen + 1;
            zoning.IsInZone = true;
            for (int group = chosen; group < end; group++)
            {
                zoning.Gains[group] = Math.Min(zoning.Gains[group] * (1.0 + (waves - 1.0) * share), MostZoneGain);
                zoning.Sways[group] = Math.Min(zoning.Sways[group], 1.0 + (waves - 1.0) * calming);
            }
            if (circles[row + Layout.Zone.State] >= 0.0)
            {
                for (int slot = 0; slot < Layout.Zone.MostHeld; slot++)
                {
                    zoning.Held[slot] *= 1.0 - share;
                }
                zoning.Held[(int)circles[row + Layout.Zone.State]] += share;
            }
            zoning.CurrentX += circles[row + Layout.Zone.CurrentX] * share;
            zoning.CurrentZ += circles[row + Layout.Zone.CurrentZ] * share;
            if (circles[row + Layout.Zone.Swirl] != 0.0)
            {
                double factor1 = -6.0 * strength * inward * (1.0 - inward) / (feather * range + 1e-12);
                double shareSlopeX = armX * factor1;
                double shareSlopeZ = armZ * factor1;
                AddVortex(zoning, armX, armZ, circles[row + Layout.Zone.Swirl], circles[row + Layout.Zone.Core], share,
                    shareSlopeX, shareSlopeZ);
            }
        }

        // From a circle's centre to where it no longer acts.
        public static double ZoneCircleReach(Zones zones, int row)
        {
            double[] circles = zones.Circles;
            double least = circles[row + Layout.Zone.Waves] < 1.0 ? zones.SwayFeather : 0.0;
            return circles[row + Layout.Zone.Radius] + Math.Max(circles[row + Layout.Zone.Feather], least);
        }

        // The tide as readZoneMap takes it.
        public static Vec2 ZoneTide(ZoneMap map, double level, double rise)
        {
            if (map.Texels.Length == 0 || !(map.Numbers[Layout.Zones.TideRise] > 0.0))
            {
                Vec2 result1 = new Vec2();
                result1.X = 0.0;
                result1.Z = 0.0;
                return result1;
            }
            // a game may order a tide that is far faster than the preset's
            double mostShare = 2.0;
            double height =
                (level - map.Numbers[Layout.Zones.TideLevel]) / (map.Numbers[Layout.Zones.TideAmplitude] + 1e-09);
            Vec2 result2 = new Vec2();
            result2.X = Math.Min(Math.Max(rise / map.Numbers[Layout.Zones.TideRise], -mostShare), mostShare);
            result2.Z = Math.Min(Math.Max(height, -mostShare), mostShare);
            return result2;
        }

        // `level` and `rise` are the water's.
        public static void FindZoning(
            Zoning zoning, Zones zones, double placeX, double placeZ, double level, double rise)
        {
            ClearZoning(zoning);
            if (zones.Map.Texels.Length > 0)
            {
                Vec2 found1 = ZoneTide(zones.Map, level, rise);
                ReadZoneMap(zoning, zones.Map, placeX, placeZ, found1.X, found1.Z);
            }
            double[] circles = zones.Circles;
            for (int i = 0; i < zones.CircleCount; i++)
            {
                int row = i * Layout.Zone.Size;
                double armX = placeX - circles[row + Layout.Zone.X];
                double armZ = placeZ - circles[row + Layout.Zone.Z];
                double widest =
                    circles[row + Layout.Zone.Radius] + circles[row + Layout.Zone.Feather] + zones.SwayFeather;
                if (armX * armX + armZ * armZ < widest * widest &&
                    Math.Sqrt(armX * armX + armZ * armZ) < ZoneCircleReach(zones, row))
                {
                    AddZoneCircle(zoning, zones, row, armX, armZ);
                }
            }
        }

        // The weight of one of the seas: 0 is the forecast's, and the held ones follow.
        public static double ZonedSeaWeight(Zoning zoning, int sea)
        {
            return sea > 0 ? zoning.Held[sea - 1]
                           : Math.Max(1.0 - zoning.Held[0] - zoning.Held[1] - zoning.Held[2], 0.0);
        }

        // The gain of the height of the whole sea, in which each group counts by its energy.
        public static double MeanZoneGain(Zoning zoning, Zones zones)
        {
            double rest = zoning.Gains[0] * zoning.Gains[0];
            double energy = rest;
            for (int group = 1; group < Layout.Zone.Groups; group++)
            {
                double share =
                    zones.Map.Numbers.Length == 0 ? 0.0 : zones.Map.Numbers[Layout.Zones.GroupShares + group - 1];
                energy += share * (zoning.Gains[group] * zoning.Gains[group] - rest);
            }
            return Math.Sqrt(Math.Max(energy, 0.0));
        }
    }
}
