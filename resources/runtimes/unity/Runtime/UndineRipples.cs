using System.Collections.Generic;
using UnityEngine;
using Undine.Generated;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>Simulates ripples and foam in a square round itself. Put it on the player. The colliders of rigid
    /// bodies and characters disturb it by their shape, triggers too. Rings reflect from static colliders, and drift
    /// with the current. It is visual only, and sleeps while the water is calm.</summary>
    [DefaultExecutionOrder(1002)] // after the water's clock has moved
    public sealed class UndineRipples : MonoBehaviour
    {
        [Tooltip("The side of the square, in metres."), Range(2, 100)]
        public float size = 20;
        [Tooltip("Along that side. More give finer ripples, and cost more."), Range(32, 1024)]
        public int cells = 256;
        [Tooltip("Foam fades by a factor of e in this time."), Range(0.1f, 20)]
        public float foamSeconds = 3;
        [Tooltip("The colliders that may disturb the water, or be walls.")]
        public LayerMask layers = ~0;

        readonly float[] rows = new float[4 * RippleRows];
        readonly Vector4[] vectors = new Vector4[RippleRows];
        readonly Collider[] near = new Collider[128];
        readonly List<(Vector3 place, float width, float speed)> splashes = new List<(Vector3, float, float)>();
        /// <summary>The two steps of a frame, and the shape that the water reads.</summary>
        readonly RenderTexture[] targets = new RenderTexture[3];
        Dictionary<Collider, UndinePose> poses = new Dictionary<Collider, UndinePose>();
        Dictionary<Collider, UndinePose> lastPoses = new Dictionary<Collider, UndinePose>();
        RippleField field = RippleField.Create();
        UndineWallMap walls;
        UndineWater water;
        Material material;
        float meanHeight, sinceWalls;

        /// <summary>False while it sleeps, and draws nothing.</summary>
        public bool IsAwake => field.IsAwake;

        /// <summary>`origin` is the shaders', in the preset's axes.</summary>
        internal void Show(MaterialPropertyBlock block, UndineVector origin)
        {
            if (!IsAwake) return;
            Vector2 corner = new Vector2((float)(field.CornerX - origin.X), (float)(field.CornerZ - origin.Z));
            block.SetTexture("undineRippleMap", targets[2]);
            block.SetVector("undineRipplePlace", new Vector4(corner.x, corner.y, 1 / size, cells / size));
        }

        void OnEnable()
        {
            material = new Material(Resources.Load<Shader>("UndineRipples"));
            walls = new UndineWallMap();
            UndineWaters.Splashed += NoteSplash;
        }

        void OnDisable()
        {
            UndineWaters.Splashed -= NoteSplash;
            TakeWater(null);
            foreach (Object thing in new Object[] { material, walls.Texture, targets[0], targets[1], targets[2] })
                UndineConvert.Free(thing);
            System.Array.Clear(targets, 0, targets.Length);
        }

        void LateUpdate()
        {
            UndineWater found = UndineWaters.WaterAt(transform.position, 1);
            if (found != null && found != water) TakeWater(found);
            if (water != null && Time.deltaTime > 0 && TakeSettings()) Step();
            splashes.Clear();
        }

        void NoteSplash(Vector3 place, float width, float speed) => splashes.Add((place, width, speed));

        void TakeWater(UndineWater found)
        {
            if (water != null) water.Ripples = null;
            (water, field, sinceWalls) = (found, RippleField.Create(), float.PositiveInfinity);
            if (water != null) (water.Ripples, meanHeight) = (this, water.HeightAt(transform.position));
        }

        bool TakeSettings()
        {
            (field.Size, field.Cells, field.FoamSeconds) = (size, cells, foamSeconds);
            (field.WallCornerX, field.WallCornerZ) = (walls.Corner.X, walls.Corner.Z);
            field.Speed = water.LookNumber("simulationSpeed", 1.5f);
            field.Damping = Mathf.Max(water.LookNumber("simulationDamping", 0.5f), 0.05f);
            field.Smoothing = water.LookNumber("simulationSmoothing", 0.05f);
            bool canRun = IsSoundRippleField(field) && water.UsedQuality != UndineQuality.Low;
            field.IsAwake &= canRun;
            return canRun;
        }

        void Step()
        {
            UndineSea sea = water.Sea;
            Generated.Pose placed = UndineFloat.PoseOf(sea.Placement);
            UndineVector at = sea.InPreset(transform.position.Exact());
            UndineVector drift =
                sea.Surface.Current(at.X, at.Z, water.Clock) + sea.Surface.Drift(at.X, at.Z, water.Clock);
            MoveRippleField(ref field, at.X, at.Z, drift.X, drift.Z, Time.deltaTime);
            meanHeight = Mathf.Lerp(meanHeight, water.HeightAt(transform.position), 0.4f * Time.deltaTime);
            foreach ((Vector3 place, float width, float speed) in splashes)
                PutRippleSplash(ref field, rows, placed, place.x, place.y, place.z, width, speed);
            PutMovers(placed);
            if (!FinishRippleRows(ref field, rows)) return;
            FollowWalls(sea);
            Draw();
        }

        void PutMovers(Generated.Pose placed)
        {
            (poses, lastPoses) = (lastPoses, poses);
            poses.Clear();
            Vector3 middle = new Vector3(transform.position.x, meanHeight, transform.position.z);
            int count =
                Physics.OverlapSphereNonAlloc(middle, 0.6f * size, near, layers, QueryTriggerInteraction.Collide);
            for (int i = 0; i < count; i++)
            {
                Collider part = near[i];
                if (part.attachedRigidbody == null && !(part is CharacterController)) continue;
                Bounds box = OwnBoxOf(part);
                Vector3 center = part.transform.TransformPoint(box.center);
                poses[part] = UndineConvert.PoseOf(center, part.transform.rotation);
                if (!lastPoses.TryGetValue(part, out UndinePose before)) continue;
                Vector3 half = Vector3.Scale(box.extents, part.transform.lossyScale);
                float radius = part is BoxCollider ? 0 : Mathf.Min(half.x, Mathf.Min(half.y, half.z));
                float level = water.Sample(center, out _, out Vector3 flow);
                PutRippleShape(ref field, rows, placed,
                    new RippleShape { Pose = UndineFloat.PoseOf(poses[part]), Before = UndineFloat.PoseOf(before),
                        HalfX = half.x - radius, HalfY = half.y - radius, HalfZ = half.z - radius, Radius = radius,
                        Level = level, FlowX = flow.x, FlowY = flow.y, FlowZ = flow.z });
            }
        }

        static Bounds OwnBoxOf(Collider part)
        {
            switch (part)
            {
            case BoxCollider box:
                return new Bounds(box.center, box.size);
            case SphereCollider ball:
                return new Bounds(ball.center, Vector3.one * (2 * ball.radius));
            case CharacterController body:
                return new Bounds(body.center, new Vector3(2 * body.radius, body.height, 2 * body.radius));
            case CapsuleCollider capsule:
                Vector3 sides = Vector3.one * (2 * capsule.radius);
                sides[capsule.direction] = Mathf.Max(capsule.height, 2 * capsule.radius);
                return new Bounds(capsule.center, sides);
            default:
                return part is MeshCollider shaped && shaped.sharedMesh != null ? shaped.sharedMesh.bounds
                                                                                : new Bounds();
            }
        }

        void FollowWalls(UndineSea sea)
        {
            Vec2 wanted = WantedWallCorner(field);
            UndineVector corner = new UndineVector(wanted.X, meanHeight - sea.Placement.Origin.Y, wanted.Z);
            sinceWalls += Time.deltaTime;
            if (!walls.IsScanning && AreRippleWallsStale(field, (corner - walls.Corner).Length, sinceWalls))
            {
                sinceWalls = 0;
                walls.Start(corner);
            }
            if (walls.IsScanning) walls.Scan(sea, RippleWallSpan * size, layers);
        }

        void Draw()
        {
            for (int i = 0; i < vectors.Length; i++)
                vectors[i] = new Vector4(rows[4 * i], rows[4 * i + 1], rows[4 * i + 2], rows[4 * i + 3]);
            material.SetVectorArray("undineRippleRows", vectors);
            material.SetTexture("undineWallMap", walls.Texture);
            for (int i = 0; i < targets.Length; i++)
            {
                if (targets[i] != null && targets[i].width == cells) continue;
                UndineConvert.Free(targets[i]);
                targets[i] = new RenderTexture(cells, cells, 0, RenderTextureFormat.ARGBHalf);
            }
            RenderTexture active = RenderTexture.active;
            for (int stage = 0; stage < targets.Length; stage++)
            {
                material.SetFloat("undinePassNumber", stage);
                Graphics.Blit(targets[stage == 1 ? 0 : 1], targets[stage], material);
            }
            RenderTexture.active = active;
        }
    }
}
