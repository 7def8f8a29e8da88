using UnityEngine;

namespace Undine
{
    /// <summary>Floats a Rigidbody as a box, by forces at four points.</summary>
    [RequireComponent(typeof(Rigidbody))]
    public sealed class UndineBuoyancy : MonoBehaviour
    {
        public UndineWater water;
        public Vector3 size = Vector3.one;
        [Tooltip("Against the water's: at 0.5 the body floats half under, whatever its mass.")]
        [Range(0.05f, 4)] public float density = 0.5f;
        [Range(0, 10)] public float drag = 3;

        void FixedUpdate()
        {
            if (water == null) return;
            Rigidbody body = GetComponent<Rigidbody>();
            // More drag than stops the body in one step would throw it back.
            float damping = Mathf.Min(drag, density / Time.fixedDeltaTime);
            for (int i = 0; i < 4; i++)
            {
                Vector3 place = body.position + body.rotation * Vector3.Scale(new Vector3(i % 2 - 0.5f, 0, i / 2 - 0.5f), 0.7f * size);
                Vector3 normal, flow;
                float under = Mathf.Clamp01((water.Sample(place, out normal, out flow) - place.y) / size.y + 0.5f);
                Vector3 push = (flow - body.GetPointVelocity(place)) * damping - Physics.gravity;
                body.AddForceAtPosition(push * (under * body.mass / (4 * density)), place);
            }
        }
    }
}
