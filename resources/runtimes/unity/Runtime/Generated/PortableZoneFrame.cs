// Generated from Undine's core/runtime/undine/portable/zone_frame.hpp. Do not edit.
// Turns the zones into the floats that the shaders read. shaders/surface/zone_rows.glsl describes them.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        // The sums of the squares of the amplitudes and of the slopes of some waves.
        public static Vec2 WaveVariances(Water water, int first, int end)
        {
            double sumsX = 1e-08;
            double sumsZ = 1e-08;
            for (int i = first; i < end; i++)
            {
                ref Wave wave = ref water.Waves[i];
                if (wave.Shape != WaveShape.Ripple)
                {
                    double factor1 = wave.Amplitude * wave.Amplitude;
                    sumsX += 1.0 * factor1;
                    sumsZ += wave.Wavenumber * wave.Wavenumber * factor1;
                }
            }
            Vec2 result1 = new Vec2();
            result1.X = sumsX;
            result1.Z = sumsZ;
            return result1;
        }

        // The same for how they squeeze the surface.
        public static double SqueezeVariance(Water water, int first, int end)
        {
            double sum = 1e-08;
            for (int i = first; i < end; i++)
            {
                ref Wave wave = ref water.Waves[i];
                double squeeze = wave.Shape == WaveShape.Ripple ? 0.0 : wave.Sway * wave.Wavenumber;
                sum += squeeze * squeeze;
            }
            return sum;
        }

        // How each sea differs from the one that the look's uniforms describe, which is that at the camera.
        public static void PutZonedSeaLooks(float[] frame, int first, Water water, double cameraX, double cameraZ)
        {
            Zones zones = water.Zones;
            Zoning zoning = new Zoning();
            FindZoning(zoning, zones, cameraX, cameraZ, water.SeaLevel, water.Rise);
            Vec2 found1 = WaveVariances(water, 0, water.WaveCount);
            double forecastX = found1.X;
            double forecastZ = found1.Z;
            double factor1 = ZonedSeaWeight(zoning, 0);
            double seenX = forecastX * factor1;
            double seenZ = forecastZ * factor1;
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                Vec2 found2 = WaveVariances(water, zones.Held[slot].First, zones.Held[slot].End);
                double factor2 = zoning.Held[slot];
                seenX += found2.X * factor2;
                seenZ += found2.Z * factor2;
            }
            PutTexel(frame, first + 1, forecastX / seenX, forecastZ / seenZ, zones.ForecastCover, 1.0);
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                ref HeldSea held = ref zones.Held[slot];
                Vec2 found3 = WaveVariances(water, held.First, held.End);
                double ownX = found3.X;
                double ownZ = found3.Z;
                double cover =
                    zones.Map.Numbers.Length == 0 ? 0.0 : zones.Map.Numbers[Layout.Zones.Covers + held.State];
                int texel = first + Layout.Zone.SeaTexels * (slot + 1) + 1;
                double squeezes =
                    SqueezeVariance(water, 0, water.WaveCount) / SqueezeVariance(water, held.First, held.End);
                PutTexel(frame, texel, ownX / seenX, ownZ / seenZ, cover, Math.Sqrt(squeezes));
            }
        }

        public static void PutZoneCircle(float[] frame, int first, Zones zones, int row, double originX, double originZ)
        {
            double[] circles = zones.Circles;
            double centerX = circles[row + Layout.Zone.X] - originX;
            double centerZ = circles[row + Layout.Zone.Z] - originZ;
            double chosen =
                circles[row + Layout.Zone.Group] + Layout.Zone.Groups * (circles[row + Layout.Zone.State] + 1.0);
            PutTexel(frame, first, centerX, centerZ, circles[row + Layout.Zone.Radius], ZoneCircleReach(zones, row));
            PutTexel(frame, first + 1, circles[row + Layout.Zone.Feather], circles[row + Layout.Zone.Strength],
                circles[row + Layout.Zone.Waves], chosen);
            PutTexel(frame, first + 2, circles[row + Layout.Zone.CurrentX], circles[row + Layout.Zone.CurrentZ],
                circles[row + Layout.Zone.Swirl], circles[row + Layout.Zone.Core]);
            PutTexel(frame, first + 3, Math.Sqrt(circles[row + Layout.Zone.Red]),
                Math.Sqrt(circles[row + Layout.Zone.Green]), Math.Sqrt(circles[row + Layout.Zone.Blue]),
                circles[row + Layout.Zone.ColorShare]);
            PutTexel(frame, first + 4, circles[row + Layout.Zone.Foam], circles[row + Layout.Zone.Clarity], 0.0, 0.0);
        }

        public static void PutZoneMap(float[] frame, int head, Water water, double originX, double originZ)
        {
            Zones zones = water.Zones;
            double[] numbers = zones.Map.Numbers;
            double circles = (double)zones.CircleCount;
            double held = (double)zones.HeldCount;
            Vec2 found1 = ZoneTide(zones.Map, water.SeaLevel, water.Rise);
            double tideX = found1.X;
            double tideZ = found1.Z;
            if (numbers.Length == 0)
            {
                PutTexel(frame, head + 3, 0.0, 0.0, 0.0, 0.0);
            }
            else
            {
                PutTexel(frame, head + 3, numbers[Layout.Zones.GroupShares], numbers[Layout.Zones.GroupShares + 1],
                    numbers[Layout.Zones.GroupShares + 2], tideZ);
            }
            if (numbers.Length == 0 || zones.Map.Texels.Length == 0)
            {
                PutTexel(frame, head, circles, held, 0.0, 1.0);
                PutTexel(frame, head + 1, 0.0, 0.0, 0.0, 0.0);
                PutTexel(frame, head + 2, 1.0, 1.0, 0.0, 0.0);
                return;
            }
            Vec2 found2 = ZonePageAt(zones.Map, originX, originZ);
            double pageX = found2.X;
            double pageZ = found2.Z;
            PutTexel(frame, head, circles, held, 1.0 / numbers[Layout.Zones.PageSide], zones.Map.Width);
            PutTexel(frame, head + 1, pageX - Math.Floor(pageX), pageZ - Math.Floor(pageZ), Math.Floor(pageX),
                Math.Floor(pageZ));
            PutTexel(frame, head + 2, numbers[Layout.Zones.Columns], numbers[Layout.Zones.Rows],
                numbers[Layout.Zones.FirstRow], tideX);
        }

        // Call it after putBounds, which leaves room for the zones. Water with weather must have its held seas.
        public static void PutZones(
            float[] frame, Water water, double originX, double originZ, double cameraX, double cameraZ, double time)
        {
            Zones zones = water.Zones;
            if (!zones.IsPresent)
            {
                return;
            }
            int head = ZoneHeadTexel(water);
            int seas = head + Layout.Zone.HeadTexels;
            int circles = seas + Layout.Zone.SeaTexels * (zones.HeldCount + 1);
            PutZoneMap(frame, head, water, originX, originZ);
            for (int i = 0; i < zones.CircleCount; i++)
            {
                PutZoneCircle(frame, circles + Layout.Zone.Texels * i, zones, i * Layout.Zone.Size, originX, originZ);
            }

            double drawn = (double)DrawnWaveCount(water);
            PutTexel(frame, seas, 0.0, (double)PlainWaveCount(water), drawn, -1.0);
            PutTexel(frame, seas + 1, 1.0, 1.0, 0.0, 1.0);
            int row = (ZoneHeadTexel(water) + ZoneHeadTexels(zones)) / 3;
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                ref HeldSea held = ref zones.Held[slot];
                int plainEnd = row + PlainWavesEnd(water, held.First, held.End) - held.First;
                int end = row + held.End - held.First;
                PutTexel(frame, seas + Layout.Zone.SeaTexels * (slot + 1), (double)row, (double)plainEnd, (double)end,
                    held.Field + held.NextShare);
                PutWaveRange(frame, row, water, held.First, held.End, originX, originZ, time);
                row = end;
            }
            if (zones.HeldCount > 0)
            {
                PutZonedSeaLooks(frame, seas, water, cameraX, cameraZ);
            }
        }
    }
}
