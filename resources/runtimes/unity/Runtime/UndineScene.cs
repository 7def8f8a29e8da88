using System.Collections.Generic;
using Undine.Generated;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>A spatial index of a world's waters, which finds the right one for a place. It needs no
    /// engine.</summary>
    public sealed class UndineScene
    {
        readonly List<UndineSea> open = new List<UndineSea>(), bounded = new List<UndineSea>();
        readonly List<UndineSea> near = new List<UndineSea>();
        double[] boxes = new double[0], tree = new double[0];

        /// <summary>Call it again after a water has moved sideways. Leave out those that are hidden.</summary>
        public void Index(List<UndineSea> seas)
        {
            open.Clear();
            bounded.Clear();
            foreach (UndineSea sea in seas) (sea.Surface.IsBounded ? bounded : open).Add(sea);
            if (boxes.Length != Layout.Box.Size * bounded.Count)
            {
                boxes = new double[Layout.Box.Size * bounded.Count];
                tree = new double[2 * boxes.Length];
            }
            for (int i = 0; i < bounded.Count; i++)
                PutWorldBox(boxes, i, bounded[i].Surface.Bounds, PoseOf(bounded[i]));
            if (bounded.Count > 0) BuildBoxTree(tree, 0, boxes, 0, bounded.Count);
        }

        /// <summary>The water whose volume holds a place, or any height up to `height` above it. Failing that, the
        /// highest water below, or null.</summary>
        public UndineSea WaterAt(UndineVector place, double time, double height = 0)
        {
            WaterChoice choice = WaterChoice.Create();
            FindNear(place, 0);
            near.AddRange(open);
            for (int i = 0; i < near.Count; i++)
            {
                UndineSurface surface = near[i].Surface;
                ConsiderWater(ref choice, i, surface.WaterAt(time), PoseOf(near[i]), place.X, place.Y, place.Z, height,
                    surface.Reach);
            }
            return choice.Index < 0 ? null : near[choice.Index];
        }

        /// <summary>Whether a body takes the place of a sea above and below a place.</summary>
        public bool IsReplaced(UndineSea sea, UndineVector place, double time)
        {
            FindNear(place, 0);
            foreach (UndineSea body in near)
            {
                Water ofSea = sea.Surface.WaterAt(time), ofBody = body.Surface.WaterAt(time);
                if (IsSeaReplaced(ofSea, PoseOf(sea), ofBody, PoseOf(body), place.X, place.Y, place.Z)) return true;
            }
            return false;
        }

        /// <summary>Call it after UndineSea.Pack, to add the holes and the plunge pools that others make in a
        /// water.</summary>
        public void PackNeighbours(UndineSea sea, UndineVector eye, double time, float[] frame)
        {
            near.Clear();
            near.AddRange(bounded);
            near.Remove(sea);
            if (near.Count == 0 || sea.Surface.Bounds.Kind == Layout.BoundaryKind.Fall) return;
            near.Sort((one, other) => Gap(one, eye, time).CompareTo(Gap(other, eye, time)));
            double originX = frame[4 * Layout.Frame.Origin], originZ = frame[4 * Layout.Frame.Origin + 1];
            foreach (UndineSea other in near)
            {
                PutNeighbour(frame, Layout.Frame.PixelWaves, originX, originZ, sea.Surface.WaterAt(time), PoseOf(sea),
                    other.Surface.WaterAt(time), PoseOf(other));
            }
        }

        internal void AddFallForces(Floater floater, double mass, double time, double seconds)
        {
            FindNear(new UndineVector(floater.OriginX, 0, floater.OriginZ), floater.Side);
            foreach (UndineSea fall in near)
            {
                if (fall.Surface.Bounds.Kind == Layout.BoundaryKind.Fall)
                    AddFallForce(floater, fall.Surface.WaterAt(time), PoseOf(fall), mass, seconds);
            }
        }

        static Pose PoseOf(UndineSea sea) => UndineFloat.PoseOf(sea.Placement);

        static double Gap(UndineSea sea, UndineVector eye, double time)
        {
            UndineVector at = sea.InPreset(eye);
            return DistanceToBounds(sea.Surface.WaterAt(time), at.X, at.Y, at.Z);
        }

        void FindNear(UndineVector place, double radius)
        {
            near.Clear();
            double lowX = place.X - radius, lowZ = place.Z - radius, highX = place.X + radius, highZ = place.Z + radius;
            for (int leaf = -1; (leaf = NextBoxLeaf(tree, bounded.Count, leaf + 1, lowX, lowZ, highX, highZ)) >= 0;)
                near.Add(bounded[BoxItem(tree, leaf)]);
        }
    }
}
