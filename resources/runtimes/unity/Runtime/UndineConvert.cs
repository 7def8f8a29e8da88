using System.Collections.Generic;
using System.Linq;
using UnityEngine;
using UnityEngine.Rendering;

namespace Undine
{
    /// <summary>Between Unity's types and those of the parts that need no engine.</summary>
    public static class UndineConvert
    {
        public static UndineVector Exact(this Vector3 vector) => new UndineVector(vector.x, vector.y, vector.z);
        public static Vector3 InUnity(this UndineVector vector) => new Vector3((float)vector.X, (float)vector.Y, (float)vector.Z);

        public static UndinePose PoseOf(Vector3 position, Quaternion rotation) => new UndinePose
        {
            Origin = position.Exact(), X = (rotation * Vector3.right).Exact(), Y = (rotation * Vector3.up).Exact(), Z = (rotation * Vector3.forward).Exact(),
        };

        /// <summary>Of a mesh's triangles. None, with an error, if the mesh cannot be read.</summary>
        public static List<UndineVector> CornersOf(Mesh mesh, Matrix4x4 placed, Object user)
        {
            if (!mesh.isReadable)
            {
                Debug.LogError($"Undine cannot read the mesh {mesh.name}. Turn on Read/Write in its import settings.", user);
                return new List<UndineVector>();
            }
            Vector3[] vertices = mesh.vertices;
            return mesh.triangles.Select(index => placed.MultiplyPoint3x4(vertices[index]).Exact()).ToList();
        }

        /// <summary>With isLand it is in Unity's axes, and has normals. Any other is a grid that the shader places.</summary>
        internal static Mesh InUnity(this UndineMeshes source, bool isLand)
        {
            Vector3[] vertices = new Vector3[source.Vertices.Count / 3];
            for (int i = 0; i < vertices.Length; i++)
                vertices[i] = new Vector3(source.Vertices[3 * i], source.Vertices[3 * i + 1], source.Vertices[3 * i + 2] * (isLand ? -1 : 1));
            int[] triangles = source.Indices.ToArray();
            // Unity's front faces are clockwise.
            for (int i = 0; i < triangles.Length; i += 3) (triangles[i], triangles[i + 1]) = (triangles[i + 1], triangles[i]);
            Mesh mesh = new Mesh { hideFlags = HideFlags.HideAndDontSave, indexFormat = IndexFormat.UInt32, vertices = vertices, triangles = triangles };
            if (isLand) mesh.RecalculateNormals();
            else mesh.bounds = new Bounds(Vector3.zero, Vector3.one * 1e5f);
            return mesh;
        }

        /// <summary>Those on active objects.</summary>
        public static T[] All<T>() where T : Object => Object.FindObjectsByType<T>(FindObjectsSortMode.None);

        public static void Free(Object thing)
        {
            if (Application.isPlaying) Object.Destroy(thing);
            else Object.DestroyImmediate(thing);
        }
    }
}
