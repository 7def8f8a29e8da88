using UnityEngine;
using UnityEngine.Events;

namespace Undine
{
    /// <summary>Lets a CharacterController wade, swim and dive. It finds the water by itself.</summary>
    [RequireComponent(typeof(CharacterController))]
    public sealed class UndineSwimmer : MonoBehaviour
    {
        [Tooltip("The share of its height that is under water while it floats."), Range(0.2f, 0.9f)]
        public float draught = 0.78f;
        [Tooltip("Its swimming speed, as a share of its speed on land."), Range(0, 2)]
        public float pace = 0.45f;
        [Tooltip("Down or up, in metres a second."), Min(0)]
        public float diveSpeed = 1.6f;
        [Tooltip("How fast it comes up by itself. At 0 it stays at its depth."), Min(0)]
        public float floatSpeed = 0.7f;
        [Tooltip("How far it goes with currents and waves."), Range(0, 1)]
        public float carried = 1;
        [Tooltip("The highest ledge above the water that it can climb."), Min(0)]
        public float climbHeight = 0.85f;
        [Tooltip("Whether falling in makes a splash.")]
        public bool splashes = true;
        [Tooltip("The feet have touched the water, at this many metres a second.")]
        public UnityEvent<float> entered = new UnityEvent<float>();
        public UnityEvent exited = new UnityEvent(), startedSwimming = new UnityEvent();
        public UnityEvent stoppedSwimming = new UnityEvent(), headSubmerged = new UnityEvent();
        public UnityEvent headSurfaced = new UnityEvent();

        /// <summary>From -1 to dive to 1 to come up, or to climb a wall.</summary>
        [System.NonSerialized]
        public float vertical;

        readonly UndineSwimming swimming = new UndineSwimming();

        public bool IsInWater => swimming.IsInWater;
        /// <summary>True in water that is too deep to stand in.</summary>
        public bool IsSwimming => swimming.IsSwimming;
        public bool IsHeadUnder => swimming.IsHeadUnder;
        public bool IsClimbing => swimming.IsClimbing;
        /// <summary>How far the feet are below the surface. Negative above it.</summary>
        public float Depth => (float)swimming.Depth;

        /// <summary>Takes the velocity that the character would have on land, with gravity, and returns the one to move
        /// it by. Keep that one's y for the next step, but not its x and z, which have the current.</summary>
        public Vector3 Adjust(Vector3 velocity, float seconds)
        {
            CharacterController controller = GetComponent<CharacterController>();
            Bounds box = controller.bounds;
            Vector3 feet = box.center + Vector3.down * box.extents.y;
            Take(controller);
            swimming.IsAtWall = (controller.collisionFlags & CollisionFlags.Sides) != 0 && HasLedge(box, velocity);
            UndineWater water = UndineWaters.WaterAt(feet, box.size.y);
            double time = water == null ? 0 : Time.inFixedTimeStep ? water.PhysicsClock : water.Clock;
            (bool wasInWater, bool wasSwimming, bool wasUnder) = (IsInWater, IsSwimming, IsHeadUnder);
            UndineSea sea = water == null ? null : water.Sea;
            Vector3 adjusted = swimming.Adjust(sea, feet.Exact(), velocity.Exact(), time, seconds).InUnity();

            float impact = (float)swimming.Impact;
            if (splashes && impact > Generated.Portable.LeastSplashSpeed)
                UndineWaters.Splash(feet, (float)Generated.Portable.SplashWidthShare * box.size.y, impact);
            if (IsInWater && !wasInWater) entered.Invoke(impact);
            if (IsSwimming && !wasSwimming) startedSwimming.Invoke();
            if (IsHeadUnder != wasUnder) (IsHeadUnder ? headSubmerged : headSurfaced).Invoke();
            if (wasSwimming && !IsSwimming) stoppedSwimming.Invoke();
            if (wasInWater && !IsInWater) exited.Invoke();
            return adjusted;
        }

        // Whether the wall ahead ends within its reach.
        bool HasLedge(Bounds box, Vector3 velocity)
        {
            if (!IsInWater) return true;
            var reach = new Vector3(box.center.x, box.min.y + Depth + climbHeight, box.center.z);
            var ahead = new Vector3(velocity.x, 0, velocity.z);
            return !Physics.Raycast(reach, ahead, 2 * box.extents.x, ~0, QueryTriggerInteraction.Ignore);
        }

        void Take(CharacterController controller)
        {
            swimming.Height = controller.bounds.size.y;
            swimming.Draught = draught;
            swimming.Pace = pace;
            swimming.DiveSpeed = diveSpeed;
            swimming.FloatSpeed = floatSpeed;
            swimming.Carried = carried;
            swimming.ClimbHeight = climbHeight;
            swimming.Vertical = vertical;
            swimming.IsOnFloor = controller.isGrounded;
        }
    }
}
