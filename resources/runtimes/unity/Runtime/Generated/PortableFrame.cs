// Generated from Undine's core/runtime/undine/portable/frame.hpp. Do not edit.
// Turns the water into the floats that the shaders read. Time and distance are folded into each phase here, in double
// precision, so that no float holds a large value. Each function writes texels of four floats, from `first` on.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{

    static partial class Portable
    {
        public const int FloatsPerWave = 12;

        // Plain waves are directional and unsharpened. Shaders sum those at the head of the table in a faster loop.
        public static bool IsPlain(in Wave wave)
        {
            return wave.Shape == WaveShape.Directional && wave.Sharpness == 1.0;
        }

        // The texels of the bounds, with their head.
        public static int BoundsTexelCount(WaterBounds bounds)
        {
            int head = Layout.Frame.BoundsHead;
            if (bounds.Kind == Layout.BoundaryKind.Outline)
            {
                return head + (bounds.Count + 1) / 2;
            }
            if (bounds.Kind == Layout.BoundaryKind.Stream)
            {
                return head + 2 * bounds.Count;
            }
            return bounds.Kind == Layout.BoundaryKind.Fall ? head + 3 + bounds.Count : head;
        }

        // Rounds up to whole rows of the wave table.
        public static int WholeRowTexels(int texels)
        {
            int perRow = Layout.Frame.TexelsPerWave;
            return (texels + perRow - 1) / perRow * perRow;
        }

        // The texels of the zones, without the waves of their held seas.
        public static int ZoneHeadTexels(Zones zones)
        {
            int seas = Layout.Zone.SeaTexels * (zones.HeldCount + 1);
            return WholeRowTexels(Layout.Zone.HeadTexels + seas + Layout.Zone.Texels * zones.CircleCount);
        }

        // The texels of the bounds and the zones.
        public static int TexelsAfterWakes(Water water)
        {
            Zones zones = water.Zones;
            if (!zones.IsPresent)
            {
                return BoundsTexelCount(water.Bounds);
            }
            int heldWaves = 0;
            for (int slot = 0; slot < zones.HeldCount; slot++)
            {
                heldWaves += zones.Held[slot].End - zones.Held[slot].First;
            }
            int heldTexels = Layout.Frame.TexelsPerWave * heldWaves;
            return WholeRowTexels(BoundsTexelCount(water.Bounds)) + ZoneHeadTexels(zones) + heldTexels;
        }

        // The rows of the shaders' table that the bounds and the zones leave for waves and wakes.
        public static int WaveRoom(Water water)
        {
            int texels = TexelsAfterWakes(water);
            int perRow = Layout.Frame.TexelsPerWave;
            return texels == Layout.Frame.BoundsHead ? MaxWaves : MaxWaves - WholeRowTexels(texels) / perRow;
        }

        public static int DrawnWaveCount(Water water)
        {
            int room = WaveRoom(water);
            return water.WaveCount < room ? water.WaveCount : room;
        }

        public static int DrawnWakeCount(Water water)
        {
            int left = WaveRoom(water) - DrawnWaveCount(water);
            int room = left < Layout.Wake.MostPieces ? left : Layout.Wake.MostPieces;
            return water.WakeCount < room ? water.WakeCount : room;
        }

        // Where the bounds start, after the waves and the wakes.
        public static int BoundsTexel(Water water)
        {
            return Layout.Frame.TexelsPerWave * (DrawnWaveCount(water) + DrawnWakeCount(water));
        }

        // Where the zones start, after the bounds.
        public static int ZoneHeadTexel(Water water)
        {
            return BoundsTexel(water) + WholeRowTexels(BoundsTexelCount(water.Bounds));
        }

        public static int PlainWavesEnd(Water water, int first, int end)
        {
            int index = first;
            while (index < end && IsPlain(water.Waves[index]))
            {
                index += 1;
            }
            return index;
        }

        public static int PlainWaveCount(Water water) { return PlainWavesEnd(water, 0, DrawnWaveCount(water)); }

        // The fraction of a wave's shape in the shaders' table is its group, in these steps.
        public const double WaveGroupStep = 0.125;

        public static void PutTexel(float[] frame, int texel, double x, double y, double z, double w)
        {
            int at = 4 * texel;
            frame[at] = (float)x;
            frame[at + 1] = (float)y;
            frame[at + 2] = (float)z;
            frame[at + 3] = (float)w;
        }

        // From -pi to pi.
        public static double WrappedAngle(double angle)
        {
            double left = angle % (2.0 * Pi);
            return left - 2.0 * Pi * Math.Floor(left / (2.0 * Pi) + 0.5);
        }

        public static void PutRipple(float[] frame, int first, in Wave wave, double armX, double armZ, double time)
        {
            double age = RippleSeconds(wave, time);
            bool hasBegun = age > 1e-09;
            double seconds = hasBegun ? age : 1.0;
            double amplitude = hasBegun ? RippleAmplitude(wave, seconds) : 0.0;
            double growth = hasBegun ? RippleGrowth(wave, seconds) : 0.0;
            PutTexel(frame, first, armX, armZ, wave.Wavenumber, WrappedAngle(-wave.Frequency * seconds));
            PutTexel(frame, first + 1, 0.0, amplitude, wave.Frequency, 0.0);
            PutTexel(frame, first + 2, Layout.Shape.Ripple, 1.0 / (wave.Envelope.Spread * seconds), growth, seconds);
        }

        // Shaders look up the shore and the zones once for a run of plain waves.
        public static bool IsInRunOf(in Wave wave, in Wave first)
        {
            return wave.ShoreLayer == first.ShoreLayer && wave.Group == first.Group && IsPlain(wave);
        }

        // Writes the waves from `first` to `end` into the rows of the shaders' table from `row` on.
        public static void PutWaveRange(
            float[] frame, int row, Water water, int first, int end, double originX, double originZ, double time)
        {
            int runEnd = 0;
            for (int i = first; i < end; i++)
            {
                ref Wave wave = ref water.Waves[i];
                int texel = Layout.Frame.TexelsPerWave * (row + i - first);
                bool isRing = wave.Shape != WaveShape.Directional;
                double headingX = isRing ? originX - wave.HeadingX : wave.HeadingX;
                double headingZ = isRing ? originZ - wave.HeadingZ : wave.HeadingZ;
                if (wave.Shape == WaveShape.Ripple)
                {
                    PutRipple(frame, texel, wave, headingX, headingZ, time);
                    continue;
                }
                if (runEnd <= i)
                {
                    runEnd = i + 1;
                    while (runEnd < end && IsInRunOf(water.Waves[runEnd], wave))
                    {
                        runEnd += 1;
                    }
                }
                double travelled = isRing ? Math.Sqrt(headingX * headingX + headingZ * headingZ)
                                          : headingX * originX + headingZ * originZ;
                double phase = WrappedAngle(wave.Wavenumber * travelled - wave.Frequency * time + wave.Phase);
                PutTexel(frame, texel, headingX, headingZ, wave.Wavenumber, phase);
                PutTexel(frame, texel + 1, wave.Amplitude, wave.Sway, wave.Frequency, wave.ShoreLayer);
                double shape = (isRing ? 1 : 0) + wave.Group * WaveGroupStep;
                PutTexel(frame, texel + 2, shape, wave.Sharpness, wave.Mean, (double)(row + runEnd - first));
            }
        }

        public static void PutWaves(float[] frame, Water water, double originX, double originZ, double time)
        {
            PutWaveRange(frame, 0, water, 0, DrawnWaveCount(water), originX, originZ, time);
        }

        // The wakes' pieces go after the waves, as far as there is room. Returns how many.
        public static int PutWakes(float[] frame, int first, Water water, double originX, double originZ, double time)
        {
            int count = DrawnWakeCount(water);
            for (int i = 0; i < count; i++)
            {
                ref WakePiece piece = ref water.Wakes[i];
                int texel = first + Layout.Frame.TexelsPerWave * (water.WaveCount + i);
                double factor1 = time - piece.Time;
                double bowX = piece.BowX + piece.DriftX * factor1 - originX;
                double bowZ = piece.BowZ + piece.DriftZ * factor1 - originZ;
                PutTexel(frame, texel, bowX, bowZ, piece.HeadingX, piece.HeadingZ);
                PutTexel(frame, texel + 1, piece.Speed, time - piece.Time, piece.Before, piece.After);
                PutTexel(frame, texel + 2, piece.Amplitude, piece.Beam, piece.Length, piece.Foam);
            }
            return count;
        }

        public static void PutBoundsPoints(float[] frame, int first, WaterBounds bounds, double originX, double originZ)
        {
            double[] points = bounds.Points;
            int count = bounds.Kind == Layout.BoundaryKind.Outline ? 2 * ((bounds.Count + 1) / 2) : bounds.Count;
            for (int i = 0; i < count; i++)
            {
                int at = (i < bounds.Count ? i : i - 1) * Layout.BoundaryPoint.Size;
                double placeX = points[at + Layout.BoundaryPoint.X] - originX;
                double placeZ = points[at + Layout.BoundaryPoint.Z] - originZ;
                if (bounds.Kind == Layout.BoundaryKind.Outline)
                {
                    frame[4 * first + 2 * i] = (float)placeX;
                    frame[4 * first + 2 * i + 1] = (float)placeZ;
                }
                else
                {
                    if (bounds.Kind == Layout.BoundaryKind.Stream)
                    {
                        PutTexel(frame, first + 2 * i, placeX, points[at + Layout.BoundaryPoint.Y], placeZ,
                            points[at + Layout.BoundaryPoint.Row]);
                        PutTexel(frame, first + 2 * i + 1, points[at + Layout.BoundaryPoint.TangentX],
                            points[at + Layout.BoundaryPoint.TangentZ], points[at + Layout.BoundaryPoint.White],
                            points[at + Layout.BoundaryPoint.Cover]);
                    }
                    else
                    {
                        PutTexel(frame, first + 3 + i, points[at], points[at + 1], points[at + 2], points[at + 3]);
                    }
                }
            }
        }

        public static void PutLip(float[] frame, int first, WaterBounds fall, double originX, double originZ)
        {
            Vec3 found1 = SheetPoint(fall, 0.0, 0.0, 0.0);
            double startX = found1.X;
            double startY = found1.Y;
            double startZ = found1.Z;
            Vec3 found2 = SheetPoint(fall, 1.0, 0.0, 0.0);
            double endX = found2.X;
            double endY = found2.Y;
            double endZ = found2.Z;
            double radius = PlungeRadius(fall, PointNumber(fall, fall.Count - 1, Layout.FallPoint.Speed));
            PutTexel(frame, first, startX - originX, startY, startZ - originZ, fall.Numbers[Layout.Boundary.HeadingX]);
            PutTexel(frame, first + 1, endX - originX, endY, endZ - originZ, fall.Numbers[Layout.Boundary.HeadingZ]);
            PutTexel(frame, first + 2, fall.Numbers[Layout.Boundary.Discharge], radius, 0.0, 0.0);
        }

        // The bounds follow the wakes, as shaders/surface/bounds.glsl describes. Open water gets a head with no
        // points.
        public static void PutBounds(float[] frame, Water water, double originX, double originZ)
        {
            WaterBounds bounds = water.Bounds;
            int head = BoundsTexel(water);
            int texels = BoundsTexelCount(bounds);
            if (head + texels > Layout.Frame.PixelWaves)
            {
                return;
            }
            bool isOpen = texels == Layout.Frame.BoundsHead;
            double speed = isOpen ? 0.0 : bounds.Numbers[Layout.Boundary.Speed];
            int neighbours = TexelsAfterWakes(water);
            PutTexel(
                frame, head, water.Zones.IsPresent ? ZoneHeadTexel(water) : 0, bounds.Count, bounds.Depth, bounds.Fade);
            PutTexel(frame, head + 1, bounds.Width, speed, neighbours, neighbours);
            if (isOpen)
            {
                return;
            }
            double lowX = bounds.LowX - originX;
            double lowZ = bounds.LowZ - originZ;
            double highX = bounds.HighX - originX;
            double highZ = bounds.HighZ - originZ;
            PutTexel(frame, head + 2, lowX, lowZ, highX, highZ);
            PutBoundsPoints(frame, head + Layout.Frame.BoundsHead, bounds, originX, originZ);
            if (bounds.Kind == Layout.BoundaryKind.Fall)
            {
                PutLip(frame, head + Layout.Frame.BoundsHead, bounds, originX, originZ);
            }
        }

        public static void PutShore(float[] frame, int first, Shore shore, double originX, double originZ)
        {
            PutTexel(frame, first, shore.LowX - originX, shore.LowZ - originZ, 1.0 / shore.CellX, 1.0 / shore.CellZ);
            double setupStep = shore.IsPaged ? -shore.SetupStep : shore.SetupStep;
            PutTexel(frame, first + 1, shore.Columns, shore.Rows, shore.PhaseStep, setupStep);
        }

        // The clock of lakes and rivers, which loops.
        public static double FlowClock(double time)
        {
            return time - FlowLoopSeconds * Math.Floor(time / FlowLoopSeconds);
        }

        public static void PutFlow(float[] frame, int first, Water water, double originX, double originZ, double time)
        {
            Flow flow = water.Flow;
            PutTexel(frame, first, flow.LowX - originX, flow.LowZ - originZ, 1.0 / flow.Cell, FlowClock(time));
            PutTexel(frame, first + 1, flow.Columns, flow.Rows, flow.LowestLevel - water.SeaLevel, flow.LevelStep);
            PutTexel(frame, first + 2, flow.SolvedSeaLevel - water.SeaLevel, 0.0, 1.0 / Math.Max(flow.Width, 1.0),
                1.0 / Math.Max(flow.Height, 1.0));
        }

        // The waves that pixels sum, from a package's part `shading`.
        public static void PutShading(
            float[] frame, int first, double[] shading, double originX, double originZ, double time)
        {
            for (int slot = 0; slot < Layout.Shading.Rows; slot++)
            {
                int row = slot * Layout.Shading.Size;
                double perMetreX = shading[row + Layout.Shading.X];
                double perMetreZ = shading[row + Layout.Shading.Z];
                double turns = perMetreX * originX + perMetreZ * originZ + shading[row + Layout.Shading.Phase] -
                    shading[row + Layout.Shading.Frequency] * time;
                PutTexel(frame, first + slot, perMetreX, perMetreZ, turns - Math.Floor(turns),
                    shading[row + Layout.Shading.Amplitude]);
            }
        }

        // What sets the size of the mesh's finest cells, for a camera this far above sea level.
        public static double MeshClearance(double above, double reach)
        {
            return Math.Max(Math.Abs(above) - reach / 6.0, Math.Min(0.25 + reach, 2.0));
        }

        // Fills a package's frame texture, all but the zones, the weather and the waves that pixels sum. `reach` is
        // how far the waves usually get from sea level. Returns the origin that the shaders' positions are then
        // relative to.
        public static Vec3 PutFrame(float[] frame, Water water, double[] header, double reach, double cameraX,
            double cameraY, double cameraZ, double time)
        {
            double originX = Layout.Frame.OriginStep * Math.Floor(cameraX / Layout.Frame.OriginStep + 0.5);
            double originZ = Layout.Frame.OriginStep * Math.Floor(cameraZ / Layout.Frame.OriginStep + 0.5);
            double eyeX = cameraX - originX;
            double eyeY = cameraY - water.SeaLevel;
            double eyeZ = cameraZ - originZ;
            PutWaves(frame, water, originX, originZ, time);
            int wakeCount = PutWakes(frame, Layout.Frame.Waves, water, originX, originZ, time);
            PutBounds(frame, water, originX, originZ);
            PutShore(frame, Layout.Frame.ShoreFrame, water.Shore, originX, originZ);
            PutFlow(frame, Layout.Frame.FlowFrame, water, originX, originZ, time);
            PutTexel(frame, Layout.Frame.Camera, eyeX, eyeY, eyeZ, MeshClearance(eyeY, reach));
            PutTexel(frame, Layout.Frame.Origin, originX, originZ, (double)DrawnWaveCount(water),
                (double)PlainWaveCount(water));

            double first = header[Layout.Header.FirstRate] * time;
            double second = header[Layout.Header.SecondRate] * time;
            PutTexel(frame, Layout.Frame.DetailWeights, Math.Cos(first), Math.Sin(first), Math.Cos(second),
                Math.Sin(second));
            PutTexel(frame, Layout.Frame.Clocks, 0.0, 0.0, (double)wakeCount, FlowClock(time));
            for (int i = 0; i < 6; i++)
            {
                double turns = header[Layout.Header.ScrollRates + i] * time;
                frame[i + 4 * Layout.Frame.DetailScroll] = (float)(turns - Math.Floor(turns));
            }
            Vec3 result1 = new Vec3();
            result1.X = originX;
            result1.Y = water.SeaLevel;
            result1.Z = originZ;
            return result1;
        }
    }
}
