using System.Collections.Generic;
using UnityEngine;
using Undine.Generated;

namespace Undine
{
    /// <summary>A boat with thrust, a rudder and a keel, which planes at speed. Its bow is toward +z. From its hull it
    /// sets up its own mass, buoyancy, mask and wake. Give it a collider yourself.</summary>
    [RequireComponent(typeof(Rigidbody)), DefaultExecutionOrder(1)] // after its buoyancy
    public sealed class UndineBoat : MonoBehaviour
    {
        internal static readonly List<UndineBoat> All = new List<UndineBoat>();
        static readonly Vector3 MaskScale =
            new Vector3((float)Portable.MaskScaleAcross, 1, (float)Portable.MaskScaleAlong);

        [Tooltip("The outside of the hull, with Read/Write on. If empty, that of this object's Mesh Filter.")]
        public Mesh hullMesh;
        [Tooltip("The share of the hull's volume that is under water at rest."), Range(0.03f, 0.95f)]
        public float displacement = 0.3f;
        [Tooltip("Through the water, in metres a second."), Min(0.1f)]
        public float topSpeed = 7;
        [Tooltip("From rest, at full throttle."), Min(0)]
        public float acceleration = 2.5f;
        [Tooltip("At full helm, in lengths of its waterline."), Min(0.3f)]
        public float turningRadius = 1.6f;
        [Tooltip("How well it resists sliding sideways."), Range(0, 4)]
        public float keel = 1;
        [Tooltip("How far speed lifts it out of the water."), Range(0, 1)]
        public float planing = 1;
        [Tooltip("From astern to ahead."), Range(-1, 1)]
        public float throttle;
        [Tooltip("From starboard to port."), Range(-1, 1)]
        public float helm;

        BoatDrive drive = BoatDrive.Create();

        /// <summary>The parts that it has set up, from its Start on.</summary>
        public UndineBuoyancy Buoyancy { get; private set; }
        public UndineWake Wake { get; private set; }
        /// <summary>Ahead, through the water.</summary>
        public float Speed => (float)drive.Speed;
        /// <summary>From 0 while it displaces water to 1 while it planes.</summary>
        public float Planed => (float)drive.Planed;

        void OnEnable() => All.Add(this);
        void OnDisable() => All.Remove(this);

        void Start()
        {
            Mesh skin = hullMesh == null && TryGetComponent(out MeshFilter filter) ? filter.sharedMesh : hullMesh;
            Buoyancy = gameObject.AddComponent<UndineBuoyancy>();
            (Buoyancy.hullMesh, Buoyancy.density) = (skin, displacement);
            Buoyancy.dragAlong = 0; // the drive has its own resistance
            Floater floater = Buoyancy.MeasuredFloater();
            drive.Bow = 1;
            drive.Trim.Share = displacement;
            Portable.TrimBoat(ref drive.Trim, floater.Hull);
            BoatTrim trim = drive.Trim;
            Rigidbody body = GetComponent<Rigidbody>();
            body.mass = (float)(Portable.WaterDensity * displacement * floater.Volume);
            body.centerOfMass = new UndineVector(trim.MassCenterX, trim.MassCenterY, trim.MassCenterZ).InUnity();

            Wake = NewPart<UndineWake>();
            Vector3 middle = new UndineVector(trim.MiddleX, trim.MiddleY, trim.MiddleZ).InUnity();
            Wake.transform.position = transform.position + transform.rotation * middle;
            (Wake.length, Wake.beam) = ((float)trim.Length, (float)trim.Beam);
            if (skin == null) return;
            UndineMask mask = NewPart<UndineMask>();
            mask.mesh = skin;
            mask.transform.localScale = MaskScale;
            mask.transform.localPosition = skin.bounds.center - Vector3.Scale(skin.bounds.center, MaskScale);
        }

        void FixedUpdate()
        {
            drive.Settings = new BoatSettings { TopSpeed = topSpeed, Acceleration = acceleration,
                TurningRadius = turningRadius, Keel = keel, Planing = planing };
            (drive.Throttle, drive.Helm) = (throttle, helm);
            Portable.DriveBoat(ref drive, Buoyancy.MeasuredFloater(), Time.fixedDeltaTime);
            Rigidbody body = GetComponent<Rigidbody>();
            UndineVector pushed = new UndineVector(drive.AccelerationX, drive.AccelerationY, drive.AccelerationZ);
            body.AddForce(pushed.InUnity(), ForceMode.Acceleration);
            body.AddTorque(
                new UndineVector(drive.TwistX, drive.TwistY, drive.TwistZ).InUnity(), ForceMode.Acceleration);
        }

        T NewPart<T>()
            where T : Component
        {
            GameObject part = new GameObject(typeof(T).Name);
            part.transform.SetParent(transform, false);
            return part.AddComponent<T>();
        }
    }
}
