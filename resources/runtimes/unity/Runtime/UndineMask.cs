using System.Collections.Generic;
using UnityEngine;

namespace Undine
{
    /// <summary>Keeps the water out of a hull, a cave or a dry dock. Those nearest the camera are drawn: 16 boxes, or 4
    /// meshes of 30 faces.</summary>
    [ExecuteAlways]
    public sealed class UndineMask : MonoBehaviour
    {
        public Vector3 size = Vector3.one;
        [Tooltip("A convex mesh, in place of the box. An open one, such as a hull, is closed by its bounds.")] public Mesh mesh;

        UndineConvex shape;
        Vector3 shapedSize, shapedScale;
        Mesh shapedMesh;

        internal UndineConvex Placed
        {
            get
            {
                Vector3 scale = transform.lossyScale;
                // A turning body's scale wavers in its last digits, which == allows for.
                if (shape == null || shapedSize != size || shapedMesh != mesh || shapedScale != scale)
                {
                    List<UndineVector> corners = mesh != null ? UndineConvert.CornersOf(mesh, Matrix4x4.Scale(scale), this) : null;
                    shape = corners?.Count > 0 ? new UndineConvex(corners) : new UndineConvex(Vector3.Scale(size, scale).Exact());
                    shape.Carrier = GetComponentInParent<Rigidbody>();
                    (shapedSize, shapedMesh, shapedScale) = (size, mesh, scale);
                }
                shape.Pose = UndineConvert.PoseOf(transform.position, transform.rotation);
                return shape;
            }
        }

        void OnEnable()
        {
            foreach (UndineWater water in UndineConvert.All<UndineWater>()) water.Add(this);
        }

        void OnDisable()
        {
            foreach (UndineWater water in FindObjectsByType<UndineWater>(FindObjectsInactive.Include, FindObjectsSortMode.None)) water.Remove(this);
        }

        void OnTransformParentChanged() => shape = null;

        void OnDrawGizmosSelected()
        {
            Gizmos.matrix = transform.localToWorldMatrix;
            if (mesh != null) Gizmos.DrawWireMesh(mesh);
            else Gizmos.DrawWireCube(Vector3.zero, size);
        }
    }
}
