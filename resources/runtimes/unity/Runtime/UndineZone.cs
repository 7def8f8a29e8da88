using UnityEngine;

namespace Undine
{
    public enum UndineWaveGroup
    {
        AllWaves,
        GroupA,
        GroupB,
        GroupC,
    }

    /// <summary>A circle in which the water differs: a calm round a ship, a whirlpool, a travelling squall. Make it,
    /// move it and animate it while the game runs. Up to 16 act on a water at once, on top of the preset's own
    /// zones.</summary>
    [ExecuteAlways]
    public sealed class UndineZone : MonoBehaviour
    {
        [Tooltip("It has its full effect up to this distance.")] [Min(0)] public float radius = 10;
        [Tooltip("It fades out over this distance beyond.")] [Min(0)] public float feather = 10;
        [Tooltip("Animate this to fade it in and out.")] [Range(0, 1)] public float strength = 1;
        [Tooltip("Multiplies wave heights.")] [Range(0, 4)] public float waves = 1;
        public UndineWaveGroup appliesTo;
        [Tooltip("The name of a weather state that it holds.")] public string state = "";
        [Range(0, 1)] public float foam;
        [Tooltip("The water's colour there, as far as its alpha says.")]
        public Color color = new Color(0.25f, 0.6f, 0.42f, 0);
        [Tooltip("Multiplies how far one can see into the water.")] [Range(0.04f, 32)] public float clarity = 1;
        [Tooltip("In m/s, along this object's x and z.")] public Vector2 current;
        [Tooltip("A whirlpool's speed at its core. A positive one turns from +x toward +z.")] [Range(-30, 30)]
        public float swirl;
        [Min(0.01f)] public float core = 2;

        internal UndineZoneValues Values => new UndineZoneValues {
            Center = transform.position.Exact(),
            Current = (transform.rotation * new Vector3(current.x, 0, current.y)).Exact(),
            Color = new UndineVector(color.linear.r, color.linear.g, color.linear.b),
            ColorShare = color.a,
            Radius = radius,
            Feather = feather,
            Strength = strength,
            Waves = waves,
            Group = (int)appliesTo,
            Foam = foam,
            Clarity = clarity,
            Swirl = swirl,
            Core = core,
            State = state,
        };

        void OnEnable()
        {
            foreach (UndineWater water in UndineConvert.All<UndineWater>()) water.Add(this);
        }

        void OnDrawGizmosSelected()
        {
            Gizmos.matrix = Matrix4x4.TRS(transform.position, transform.rotation, new Vector3(1, 0, 1));
            Gizmos.DrawWireSphere(Vector3.zero, radius);
            Gizmos.DrawWireSphere(Vector3.zero, radius + feather);
            Gizmos.DrawLine(Vector3.zero, new Vector3(current.x, 0, current.y) * (0.4f * radius));
        }
    }
}
