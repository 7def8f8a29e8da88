using System;
using System.Collections.Generic;
using System.Linq;

namespace Undine
{
    /// <summary>The shape of a mask, and where it is.</summary>
    public sealed class UndineConvex
    {
        /// <summary>A mesh with more is wrapped in those that fit it best.</summary>
        const int MostFaces = 30;

        public UndinePose Pose = UndinePose.Turned(new UndineVector(), 0);
        /// <summary>The body that carries it, if any. That body is not kept dry by it.</summary>
        public object Carrier;

        internal readonly List<UndineVector> Normals = new List<UndineVector>();
        internal readonly List<double> Distances = new List<double>();
        internal readonly UndineVector Middle;
        internal readonly double Radius;

        /// <summary>A box about the origin.</summary>
        public UndineConvex(UndineVector size) : this(new[] { size * 0.5, size * -0.5 }) { }

        /// <summary>Triangles, by their corners. An open shape, such as a hull, is closed by its bounding box.</summary>
        public UndineConvex(IReadOnlyList<UndineVector> corners)
        {
            UndineVector low = corners.Aggregate(UndineVector.Min), high = corners.Aggregate(UndineVector.Max);
            Middle = (low + high) * 0.5;
            Radius = (high - Middle).Length;
            List<Face> faces = new List<Face>();
            for (int i = 0; i + 2 < corners.Count; i += 3)
            {
                UndineVector across = (corners[i + 1] - corners[i]).Cross(corners[i + 2] - corners[i]);
                if (across.Length > 0) faces.Add(new Face { Normal = across.Unit * (across.Dot(corners[i] - Middle) < 0 ? -1 : 1), Center = (corners[i] + corners[i + 1] + corners[i + 2]) * (1 / 3.0) });
            }
            foreach (UndineVector axis in new[] { Pose.X, Pose.Y, Pose.Z })
            {
                AddPlane(axis, corners, faces);
                AddPlane(axis * -1, corners, faces);
            }
            // Next comes the face that the planes so far stand furthest from.
            while (Normals.Count < MostFaces && faces.Any(face => face.Gap > 1e-5))
                AddPlane(faces.Aggregate((worst, face) => face.Gap > worst.Gap ? face : worst).Normal, corners, faces);
        }

        public bool Contains(UndineVector place)
        {
            place = Pose.FromWorld(place);
            for (int i = 0; i < Normals.Count; i++)
            {
                if (Normals[i].Dot(place) > Distances[i]) return false;
            }
            return true;
        }

        // It is moved out to the furthest corner, so that a dent does no harm.
        void AddPlane(UndineVector normal, IReadOnlyList<UndineVector> corners, List<Face> faces)
        {
            double distance = corners.Max(corner => normal.Dot(corner));
            Normals.Add(normal);
            Distances.Add(distance);
            foreach (Face face in faces)
            {
                double closing = face.Normal.Dot(normal);
                if (closing > 0) face.Gap = Math.Min(face.Gap, closing > 0.99999 ? 0 : (distance - normal.Dot(face.Center)) / closing);
            }
        }

        sealed class Face
        {
            public UndineVector Normal, Center;
            public double Gap = double.PositiveInfinity;
        }
    }
}
