using System.Collections.Generic;
using Undine.Generated;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>The wake of one body, in the preset's axes.</summary>
    public sealed class UndineTrail
    {
        /// <summary>What wakes add to the surface.</summary>
        public struct Rise
        {
            public double Height, SlopeX, SlopeZ, Rate;
        }

        /// <summary>Of the hull at the waterline.</summary>
        public double HullLength = 6, Beam = 2, Strength = 1;

        internal readonly WakeTrail Path = new WakeTrail();

        internal bool HasSoundSettings => IsSoundHull(HullLength, Beam, Strength);

        internal bool Follow(
            double x, double z, double velocityX, double velocityZ, Vec2 current, double time, double wetness)
        {
            Path.Length = HullLength;
            Path.Beam = Beam;
            Path.Strength = Strength;
            return FollowTrail(Path, x, z, velocityX, velocityZ, current.X, current.Z, time, wetness);
        }
    }

    /// <summary>All the wakes on one surface.</summary>
    public sealed class UndineTrails
    {
        readonly List<UndineTrail> trails = new List<UndineTrail>();
        readonly CachedWater cached;

        public UndineTrails() : this(new CachedWater()) {}

        internal UndineTrails(CachedWater water) => cached = water;

        /// <summary>No wave of theirs is higher.</summary>
        public double Reach => WakeReach(cached.Pieces, cached.Water.WakeCount);

        /// <summary>Call it at each step. The wetness is 0 for a body that is out of the water or drifts with it.
        /// A number that is out of range changes nothing.</summary>
        public void Follow(
            UndineTrail trail, double x, double z, double velocityX, double velocityZ, double time, double wetness = 1)
        {
            SettleWater(cached, time);
            Vec2 current = CurrentAbove(cached.Water, x, z);
            if (trail == null || !trail.Follow(x, z, velocityX, velocityZ, current, time, wetness)) return;
            if (!trails.Contains(trail)) trails.Add(trail);
            ListPieces(time);
        }

        public UndineTrail.Rise At(double x, double z, double time)
        {
            WakeRise sum = SumWakes(cached.Pieces, cached.Water.WakeCount, x, z, time, 0, 0);
            return new UndineTrail.Rise { Height = sum.Height, SlopeX = sum.SlopeX, SlopeZ = sum.SlopeZ,
                Rate = sum.Rate };
        }

        internal void ListPieces(double time)
        {
            if (!IsTime(time)) return;
            for (int i = trails.Count - 1; i >= 0; i--)
            {
                if (IsTrailOver(trails[i].Path, time)) trails.RemoveAt(i);
            }
            cached.Water.WakeCount = 0;
            foreach (UndineTrail trail in trails)
                AddTrailPieces(cached, trail.Path);
        }
    }
}
