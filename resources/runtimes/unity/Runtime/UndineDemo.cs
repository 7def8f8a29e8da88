using UnityEngine;

namespace Undine
{
    /// <summary>Adds the preset's camera, a sun and a floating crate. G brings on a storm, and ends it.</summary>
    [RequireComponent(typeof(UndineWater))]
    public sealed class UndineDemo : MonoBehaviour
    {
        public Vector3 cameraPosition, cameraTarget, towardSun, cratePosition;
        public float fieldOfView = 50, crateSize = 1;
        [Tooltip("The state that G brings on, by its place among the water's.")] public int storm;
        bool wantsStorm;

        void Update()
        {
            if (!UndineDemoKeys.StormWasPressed) return;
            UndineWater water = GetComponent<UndineWater>();
            if (water.Surface.Weather == null) return;
            wantsStorm = !wantsStorm;
            water.SetWeather(water.Surface.Weather.Names[wantsStorm ? storm : 0], 12);
        }

        void Start()
        {
            Camera eye = new GameObject("Camera").AddComponent<Camera>();
            eye.transform.SetPositionAndRotation(cameraPosition, Quaternion.LookRotation(cameraTarget - cameraPosition));
            eye.fieldOfView = fieldOfView;
            eye.farClipPlane = 20000;

            Light sun = new GameObject("Sun").AddComponent<Light>();
            sun.type = LightType.Directional;
            sun.shadows = LightShadows.Soft;
            sun.transform.rotation = Quaternion.LookRotation(-towardSun);

            GameObject crate = GameObject.CreatePrimitive(PrimitiveType.Cube);
            crate.transform.position = cratePosition;
            UndineBuoyancy buoyancy = crate.AddComponent<UndineBuoyancy>();
            crate.transform.localScale = buoyancy.size = new Vector3(1, 0.6f, 1) * crateSize;
            UndineWake wake = crate.AddComponent<UndineWake>();
            wake.length = wake.beam = crateSize;
        }
    }
}
