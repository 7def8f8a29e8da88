using System.Collections.Generic;
using UnityEngine;
using UnityEngine.Rendering;

namespace Undine
{
    /// <summary>Draws a preset round a camera, and answers queries about the same surface in Unity's axes. Its position
    /// shifts the preset in the world; keep its scale at 1.</summary>
    [DefaultExecutionOrder(1000)]
    public sealed class UndineWater : MonoBehaviour
    {
        public TextAsset data;
        public Material material;
        [Tooltip("The main camera, if empty.")] public Camera viewer;
        [Tooltip("Turn this off to use your own terrain.")] public bool drawLand = true;
        public bool drawSky = true;
        public float timeScale = 1;

        /// <summary>The one clock, in seconds. A multiplayer game sets it from its server.</summary>
        public double Clock
        {
            get => clock;
            set { clock = value; clockWasSet = true; }
        }

        /// <summary>Read on first use, so that other scripts can query it in their own Awake.</summary>
        public UndineSurface Surface => surface ?? (surface = new UndineSurface(data.bytes));

        /// <summary>All that has been ordered of the weather and the tide. A player who is given these and the clock has the same sea.</summary>
        public double[] WeatherNumbers
        {
            get => Surface.Weather?.Numbers ?? new double[0];
            set { if (Surface.Weather != null || value.Length > 0) Weather.Numbers = value; }
        }

        UndineWeather Weather => Surface.Weather ??
            throw new System.InvalidOperationException("This preset has no states and no tide. Give it some in Undine, and export it again.");

        UndineSurface surface;
        double clock;
        bool clockWasSet;
        readonly List<Transform> parts = new List<Transform>();
        readonly float[] frame = new float[4 * UndineSurface.FrameTexels];
        readonly Dictionary<string, Texture2D> textures = new Dictionary<string, Texture2D>();
        readonly List<Mesh> meshes = new List<Mesh>();
        readonly List<MaterialPropertyBlock> blocks = new List<MaterialPropertyBlock>();
        System.Action<string, int, double[]> takeLook;

        /// <summary>From wherever the sea is, blends to a state and stays there.</summary>
        public void SetWeather(string state, float seconds = 0) => Weather.SetWeather(state, seconds, Clock);

        public void FollowForecast(float seconds = 0) => Weather.FollowForecast(seconds, Clock);

        /// <summary>Brings the tide to a height above the sea's level, and holds it there.</summary>
        public void SetTide(float height, float seconds = 0) => Weather.SetTide(height, seconds, Clock);

        public void FollowTide(float seconds = 0) => Weather.FollowTide(seconds, Clock);

        public float HeightAt(Vector3 place)
        {
            place -= transform.position;
            return transform.position.y + (float)Surface.Height(place.x, -place.z, Clock);
        }

        public float Sample(Vector3 place, out Vector3 normal, out Vector3 velocity)
        {
            place -= transform.position;
            UndineSurface.Sample found = Surface.SampleAt(place.x, -place.z, Clock);
            normal = new Vector3((float)found.NormalX, (float)found.NormalY, (float)-found.NormalZ);
            velocity = new Vector3((float)found.VelocityX, (float)found.VelocityY, (float)-found.VelocityZ);
            return transform.position.y + (float)found.Height;
        }

        public void AddRipple(Vector3 place, float amplitude = 0.05f, float wavelength = 0.5f) =>
            Surface.AddRipple(place.x - transform.position.x, transform.position.z - place.z, Clock, amplitude, wavelength);

        // Not Awake, which AddComponent calls before a script can set the fields.
        void Start()
        {
            if (data == null || material == null)
            {
                Debug.LogError("UndineWater needs a preset's Water.bytes and Water.mat.", this);
                enabled = false;
                return;
            }
            textures["undineFrameMap"] = new Texture2D(UndineSurface.FrameTexels, 1, TextureFormat.RGBAFloat, false, true) { filterMode = FilterMode.Point };
            UploadFrame(); // there may be no camera yet, and the shader reads the lengths of its loops from it
            foreach (KeyValuePair<string, UndineSurface.Chunk> entry in Surface.Chunks)
            {
                UndineSurface.Chunk chunk = entry.Value;
                if (chunk.Kind == 0) continue;
                TextureFormat format = chunk.Kind == 2 || chunk.Kind == 3 ? TextureFormat.RGBAHalf : TextureFormat.RGBA32;
                Texture2D texture = textures[entry.Key] = new Texture2D(chunk.Width, chunk.Height, format, chunk.Kind <= 2, true);
                // OpenGL ignores the shader's samplers, and uses these.
                texture.wrapMode = chunk.Kind == 1 ? TextureWrapMode.Repeat : TextureWrapMode.Clamp;
                texture.filterMode = FilterMode.Trilinear;
                texture.SetPixelData(chunk.Data, 0);
                texture.Apply(true, true);
            }
            AddPart("water", 0);
            if (drawLand) AddPart("land", 1);
            if (drawSky) AddPart("sky", 2);
        }

        void LateUpdate()
        {
            if (!clockWasSet) clock += Time.deltaTime * timeScale;
            clockWasSet = false;
            Camera eye = viewer != null ? viewer : Camera.main;
            if (eye == null) return;
            Vector3 place = eye.transform.position - transform.position;
            Surface.Pack(place.x, place.y, -place.z, Clock, frame, out double x, out double z);
            Vector3 origin = transform.position + new Vector3((float)x, (float)Surface.Level, (float)-z);
            foreach (Transform part in parts) part.SetPositionAndRotation(origin, Quaternion.identity);
            UploadFrame();
            if (Surface.Weather == null) return;
            Surface.Look(Clock, takeLook ?? (takeLook = TakeLook));
            for (int i = 0; i < parts.Count; i++) parts[i].GetComponent<MeshRenderer>().SetPropertyBlock(blocks[i]);
        }

        void TakeLook(string uniform, int length, double[] numbers)
        {
            foreach (MaterialPropertyBlock block in blocks)
            {
                if (length == 1) block.SetFloat(uniform, (float)numbers[0]);
                else block.SetVector(uniform, new Vector4((float)numbers[0], (float)numbers[1], (float)numbers[2], (float)numbers[3]));
            }
        }

        void UploadFrame()
        {
            textures["undineFrameMap"].SetPixelData(frame, 0);
            textures["undineFrameMap"].Apply(false);
        }

        void OnDestroy()
        {
            foreach (Texture2D texture in textures.Values) Destroy(texture);
            foreach (Mesh mesh in meshes) Destroy(mesh);
        }

        void AddPart(string partName, int part)
        {
            float[] floats = Surface.Chunks[partName + "Vertices"].As<float>(4);
            if (floats.Length == 0) return; // open water has no land
            Vector3[] vertices = new Vector3[floats.Length / 3];
            for (int i = 0; i < vertices.Length; i++) vertices[i] = new Vector3(floats[3 * i], floats[3 * i + 1], floats[3 * i + 2]);
            Mesh mesh = new Mesh { indexFormat = IndexFormat.UInt32, vertices = vertices, triangles = Surface.Chunks[partName + "Indices"].As<int>(4) };
            mesh.bounds = new Bounds(Vector3.zero, Vector3.one * 1e5f); // the shader places the vertices
            meshes.Add(mesh);

            MaterialPropertyBlock block = new MaterialPropertyBlock();
            blocks.Add(block);
            block.SetFloat("undinePart", part);
            foreach (KeyValuePair<string, Texture2D> entry in textures) block.SetTexture(entry.Key, entry.Value);
            GameObject child = new GameObject(partName);
            child.transform.SetParent(transform, false);
            parts.Add(child.transform);
            child.AddComponent<MeshFilter>().sharedMesh = mesh;
            MeshRenderer drawn = child.AddComponent<MeshRenderer>();
            drawn.sharedMaterial = material;
            drawn.sortingOrder = -1 - part;
            drawn.shadowCastingMode = ShadowCastingMode.Off;
            drawn.SetPropertyBlock(block);
        }
    }
}
