using System;
using System.Collections.Generic;
using Undine.Layout;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>A surface that is placed in Unity's world, with its masks. It needs no engine.</summary>
    public sealed class UndineSea
    {
        /// <summary>Of the frame texture: those of UndineSurface.Pack, and then a row for the masks and the
        /// view.</summary>
        public const int FrameFloats = 2 * 4 * Frame.Texels;

        public struct Sample
        {
            public double Height;
            public UndineVector Normal, Velocity;
        }

        public readonly UndineSurface Surface;
        public readonly List<UndineConvex> Masks = new List<UndineConvex>();
        /// <summary>With the game's own terrain in its place, the preset's ground says nothing about what is
        /// dry.</summary>
        public bool HasLand = true;

        UndinePose preset;
        double[] zoneRows;

        public UndineSea(UndineSurface surface)
        {
            Surface = surface;
            Place(new UndineVector(), 0);
        }

        public double Turn { get; private set; }
        internal UndinePose Placement => preset;

        /// <summary>Shifts the preset, and turns it by radians. A number that is out of range changes
        /// nothing.</summary>
        public void Place(UndineVector position, double turn)
        {
            if (!position.IsWithinLimit || !IsWithin(turn, double.MaxValue)) return;
            Turn = turn;
            preset = UndinePose.Turned(position, turn);
            preset.Z *= -1; // Unity is left-handed
        }

        public UndineVector InPreset(UndineVector place) => preset.FromWorld(place);
        public UndineVector InWorld(UndineVector place) => preset.InWorld(place);

        public double HeightAt(UndineVector place, double time)
        {
            place = InPreset(place);
            return preset.Origin.Y + Surface.Height(place.X, place.Z, time);
        }

        public Sample SampleAt(UndineVector place, double time)
        {
            place = InPreset(place);
            UndineSurface.Sample found = Surface.SampleAt(place.X, place.Z, time);
            return new Sample {
                Height = preset.Origin.Y + found.Height,
                Normal = preset.WayInWorld(new UndineVector(found.NormalX, found.NormalY, found.NormalZ)),
                Velocity = preset.WayInWorld(new UndineVector(found.VelocityX, found.VelocityY, found.VelocityZ)),
            };
        }

        /// <summary>At any depth. Above the surface it is that of the surface.</summary>
        public UndineVector VelocityAt(UndineVector place, double time) => preset.WayInWorld(
            Surface.Velocity(InPreset(place), time));

        /// <summary>The slow current that the waves make.</summary>
        public UndineVector DriftAt(UndineVector place, double time)
        {
            place = InPreset(place);
            return preset.WayInWorld(Surface.Drift(place.X, place.Z, time));
        }

        /// <summary>The current of rivers, streams, zones and the tide, without the waves' motion.</summary>
        public UndineVector CurrentAt(UndineVector place, double time)
        {
            place = InPreset(place);
            return preset.WayInWorld(Surface.Current(place.X, place.Z, time));
        }

        /// <summary>Replaces the game's zones by some of the surface's ZoneNumbers, and after them `zones`. Those that
        /// are out of range, or too many, are left out.</summary>
        public void SetZones(double[] given, List<UndineZoneValues> zones)
        {
            if (zoneRows == null && given.Length + zones.Count == 0) return;
            zoneRows = zoneRows ?? new double[Zone.MostLive * Zone.Size];
            int end = Math.Min(given.Length, zoneRows.Length);
            Array.Copy(given, zoneRows, end);
            for (int i = 0; i < zones.Count && end + Zone.Size <= zoneRows.Length; i++)
            {
                zones[i].Write(this, zoneRows, end);
                if (zones[i].Strength > 0 && Surface.TakesZone(zoneRows, end)) end += Zone.Size;
            }
            Surface.TrySetZones(zoneRows, end / Zone.Size);
        }

        public double GroundAt(UndineVector place)
        {
            place = InPreset(place);
            return preset.Origin.Y + Surface.SeaLevel + Surface.Ground.Height(place.X, place.Z);
        }

        /// <summary>Whether a place is outside the water's bounds or the preset's pool, or in a mask that the carrier
        /// does not carry.</summary>
        public bool IsKeptDry(UndineVector place, object carrier = null)
        {
            foreach (UndineConvex mask in Masks)
            {
                if ((carrier == null || mask.Carrier != carrier) && mask.Contains(place)) return true;
            }
            place = InPreset(place);
            return !Surface.Holds(place) || (HasLand && Surface.Ground.IsOutsidePool(place.X, place.Z));
        }

        public bool IsUnderWater(UndineVector place, double time)
        {
            double level = HeightAt(place, time);
            return place.Y < level && !IsDry(place, level);
        }

        /// <summary>The distance to the surface, from above or below, or infinity. The way is a unit vector.</summary>
        public double Raycast(UndineVector origin, UndineVector way, double time, double maxDistance)
        {
            double distance = 0;
            UndineVector start = InPreset(origin), along = preset.WayFromWorld(way);
            for (int crossing = 0; crossing < MostRayCrossings && way.Length > 0.5; crossing++, distance += RayRestart)
            {
                distance = FindCrossing(Surface.WaterAt(time), start.X, start.Y, start.Z, along.X, along.Y, along.Z,
                    time, distance, maxDistance);
                if (double.IsInfinity(distance) || !IsDry(origin + way * distance, origin.Y + way.Y * distance))
                    return distance;
            }
            return double.PositiveInfinity;
        }

        /// <summary>Fills the frame texture for an eye, and returns the shaders' origin in the world.</summary>
        public UndineVector Pack(UndineVector eye, double time, int halfCells, float[] frame)
        {
            UndineVector local = InPreset(eye);
            Surface.Pack(local.X, local.Y, local.Z, time, frame, out double x, out double z);
            UndinePose shaders = preset;
            shaders.Origin = InWorld(new UndineVector(x, Surface.Level, z));
            SortMasks(eye);
            int row = Frame.Texels, count = 0;
            foreach (UndineConvex mask in Masks)
            {
                if (row + 2 + mask.Normals.Count > Frame.Texels + Frame.MaskTexels) continue;
                Put(frame, row++, shaders.FromWorld(mask.Pose.InWorld(mask.Middle)), mask.Radius * mask.Radius);
                Put(frame, row++, new UndineVector(mask.Normals.Count, 0, 0), 0);
                for (int face = 0; face < mask.Normals.Count; face++)
                {
                    UndineVector normal = mask.Pose.WayInWorld(mask.Normals[face]);
                    Put(frame, row++, shaders.WayFromWorld(normal),
                        mask.Distances[face] + normal.Dot(mask.Pose.Origin - shaders.Origin));
                }
                count++;
            }
            PutTexel(frame, Frame.Texels + Frame.View, halfCells, count, Surface.Level, Turn);
            return shaders.Origin;
        }

        // By insertion, which makes no garbage.
        void SortMasks(UndineVector eye)
        {
            for (int next = 1; next < Masks.Count; next++)
            {
                for (int at = next; at > 0 && Gap(Masks[at], eye) < Gap(Masks[at - 1], eye); at--)
                    Masks.Reverse(at - 1, 2);
            }
        }

        static double Gap(UndineConvex mask, UndineVector eye) => (mask.Pose.Origin - eye).Length - mask.Radius;

        bool IsDry(UndineVector place, double level) => (HasLand && GroundAt(place) > level) || IsKeptDry(place);
        static void Put(float[] frame, int texel, UndineVector first, double last) => PutTexel(
            frame, texel, first.X, first.Y, first.Z, last);
    }
}
