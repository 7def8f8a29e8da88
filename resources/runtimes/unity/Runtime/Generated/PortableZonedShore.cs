// Generated from Undine's core/runtime/undine/portable/zoned_shore.hpp. Do not edit.
// The shore field in a zone, which may hold other seas, or scale the waves that it was solved for.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // What the shore does to the sum of the waves.
    struct ZonedSurf
    {
        public double SwayGain;
        public double SwaySlopeX;
        public double SwaySlopeZ;
        // Below 1 where a raised swell has broken.
        public double HeightGain;
        public double Setup;
        public double Nearness;

        public static ZonedSurf Create()
        {
            ZonedSurf made = new ZonedSurf();
            made.SwayGain = 1.0;
            made.HeightGain = 1.0;
            return made;
        }
    }

    static partial class Portable
    {
        // As readShoreLayer, for one of the seas: 0 is the forecast's, and the held ones follow.
        public static void ReadZonedLayer(
            ref ShoreValues values, Shore shore, in ShoreCell cell, Zones zones, int sea, int layer)
        {
            if (sea == 0)
            {
                ReadShoreLayer(ref values, shore, cell, layer);
                return;
            }
            ref HeldSea held = ref zones.Held[sea - 1];
            double firstStep = layer == Layout.Shore.SurfLayer ? shore.SetupStep : 1.0 / ShoreUnit;
            double secondStep = layer >= FirstBandLayer ? shore.PhaseStep : 1.0 / ShoreUnit;
            double zero = layer >= FirstBandLayer ? ShorePhaseZero : 0.0;
            int block = layer * shore.Fields + held.Field;
            ReadShoreBlock(ref values, shore, cell, block, firstStep, secondStep, zero);
            if (!(held.NextShare > 0.0))
            {
                return;
            }
            double first = values.First;
            double secondX = values.SecondSlopeX;
            double secondY = values.Second;
            double secondZ = values.SecondSlopeZ;
            ReadShoreBlock(ref values, shore, cell, block + 1, firstStep, secondStep, zero);
            double mixedX = secondX + (values.SecondSlopeX - secondX) * held.NextShare;
            double mixedY = secondY + (values.Second - secondY) * held.NextShare;
            double mixedZ = secondZ + (values.SecondSlopeZ - secondZ) * held.NextShare;
            values.First = first + (values.First - first) * held.NextShare;
            values.Second = mixedY;
            values.SecondSlopeX = mixedX;
            values.SecondSlopeZ = mixedZ;
        }

        // As readShoreBand.
        public static void ReadZonedBand(
            ref ShoreValues band, Shore shore, in ShoreCell cell, Zones zones, int sea, int layer)
        {
            if (cell.Corner < 0)
            {
                return;
            }
            ReadZonedLayer(ref band, shore, cell, zones, sea, layer);
            if (layer < FirstBandLayer)
            {
                band.Second = 0.0;
                band.SecondSlopeX = 0.0;
                band.SecondSlopeZ = 0.0;
            }
        }

        // The solved waves' height over the most that the depth can carry. It undoes the smooth step that makes their
        // nearness to breaking from that, to within a few hundredths.
        public static double SurfFullness(double nearness)
        {
            double root = Math.Sqrt(Math.Max(nearness, 0.0));
            return Math.Min(0.08 + root * (0.53 + 0.39 * nearness * nearness), 1.0);
        }

        // Fills a new `surf`. The cell must be on the grid.
        public static void FindZonedSurf(ref ZonedSurf surf, Shore shore, in ShoreCell cell, Zones zones, Zoning zoning)
        {
            surf.SwayGain = 0.0;
            ShoreValues values = ShoreValues.Create();
            for (int sea = 0; sea < zones.HeldCount + 1; sea++)
            {
                double weight = ZonedSeaWeight(zoning, sea);
                if (!(weight > 0.0))
                {
                    continue;
                }
                ReadZonedLayer(ref values, shore, cell, zones, sea, Layout.Shore.GainLayer);
                surf.SwayGain += weight * values.Second;
                surf.SwaySlopeX += values.SecondSlopeX * weight;
                surf.SwaySlopeZ += values.SecondSlopeZ * weight;
                ReadZonedLayer(ref values, shore, cell, zones, sea, Layout.Shore.SurfLayer);
                surf.Setup += weight * values.First;
                surf.Nearness += weight * values.Second;
            }
            double gain = MeanZoneGain(zoning, zones);
            surf.HeightGain = 1.0 / Math.Max(gain * SurfFullness(surf.Nearness), 1.0);
            surf.Setup *= Math.Min(gain, 1.0);
            surf.Nearness = Math.Min(surf.Nearness * gain * gain, Math.Max(surf.Nearness, 1.0));
        }
    }
}
