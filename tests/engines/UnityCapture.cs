// Stands in for the parts of Unity that the level capture uses, builds a scene, and runs the menu item.
//
//     capture.exe PROJECT_FOLDER TEXTURE.png
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using UnityEngine;
using UnityEngine.Rendering;

namespace UnityEngine
{
    struct Vector2 { public float x, y; public Vector2(float x, float y) { this.x = x; this.y = y; } }
    struct Vector3
    {
        public float x, y, z;
        public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }
    }
    struct Vector4
    {
        public float x, y, z, w;
        public Vector4(float x, float y, float z, float w) { this.x = x; this.y = y; this.z = z; this.w = w; }
    }
    struct Rect { public Rect(float x, float y, float width, float height) { } }
    struct Color
    {
        public float r, g, b;
        public Color(float r, float g, float b) { this.r = r; this.g = g; this.b = b; }
        public static Color white => new Color(1, 1, 1);
        public Color linear => new Color(r * r, g * g, b * b);
    }
    enum MeshTopology { Triangles }
    enum TextureFormat { RGBA32 }
    enum RenderTextureFormat { ARGB32 }
    enum RenderTextureReadWrite { sRGB }

    class Object
    {
        public string name = "";
        public int GetInstanceID() => GetHashCode();
        public static void DestroyImmediate(Object thing) { }
    }
    class Component : Object { public GameObject gameObject; public Transform transform => gameObject.transform; }
    class Transform : Component
    {
        public Transform parent;
        public readonly List<Transform> children = new List<Transform>();
        public float[] localToWorldMatrix;
        public Vector3 position => new Vector3(localToWorldMatrix[12], localToWorldMatrix[13], localToWorldMatrix[14]);
        public int childCount => children.Count;
        public Transform GetChild(int index) => children[index];
    }
    class GameObject
    {
        public Transform transform;
        public bool activeSelf = true, isStatic = false;
        public List<Component> components;
        public T GetComponent<T>() => components.OfType<T>().FirstOrDefault();
        public bool CompareTag(string tag) => transform.name == tag;
    }
    class Rigidbody : Component { }
    class CharacterController : Component { }
    class Light : Component { }
    class Camera : Component { }
    class Renderer : Component
    {
        public bool enabled = true;
        public ShadowCastingMode shadowCastingMode = ShadowCastingMode.On;
        public Material[] sharedMaterials;
    }
    class MeshRenderer : Renderer { }
    class MeshFilter : Component { public Mesh sharedMesh; }
    struct LOD { public Renderer[] renderers; }
    class LODGroup : Component
    {
        public LOD[] lods;
        public int lodCount => lods.Length;
        public LOD[] GetLODs() => lods;
    }
    class Mesh : Object
    {
        public Vector3[] vertices, normals = new Vector3[0];
        public Vector2[] uv = new Vector2[0];
        public int[] triangles;
        public int subMeshCount => 1;
        public int vertexCount => vertices.Length;
        public MeshTopology GetTopology(int part) => MeshTopology.Triangles;
        public uint GetIndexCount(int part) => (uint)triangles.Length;
        public int[] GetTriangles(int part) => triangles;
    }
    class Texture : Object { public int width => 2; public int height => 2; }
    class Texture2D : Texture
    {
        public Texture2D(int width, int height, TextureFormat format, bool hasMipmaps) { }
        public void ReadPixels(Rect source, int x, int y) { }
    }
    class RenderTexture : Texture
    {
        public static RenderTexture active;
        public static RenderTexture GetTemporary(int w, int h, int depth, RenderTextureFormat f,
            RenderTextureReadWrite s) => null;
        public static void ReleaseTemporary(RenderTexture texture) { }
    }
    class Material : Object
    {
        public int renderQueue = 2000;
        public bool HasProperty(string property) => property == "_BaseColor" || property == "_BaseMap";
        public Color GetColor(string property) => new Color(1, 0.5f, 0);
        public float GetFloat(string property) { throw new ArgumentException(property); }
        public Texture GetTexture(string property) => new Texture2D(2, 2, TextureFormat.RGBA32, false);
        public Vector2 GetTextureScale(string property) => new Vector2(1, 1);
        public Vector2 GetTextureOffset(string property) => new Vector2(0, 0);
    }
    class TerrainLayer { public Texture2D diffuseTexture => null; public Vector2 tileSize => new Vector2(4, 4); }
    // 40 m by 20 m. It rises by 8 m along z, and its first cell is a hole.
    class TerrainData
    {
        public int heightmapResolution => 3;
        public Vector3 size => new Vector3(40, 8, 20);
        public TerrainLayer[] terrainLayers => new[] { new TerrainLayer() };
        public float[,] GetHeights(int x, int z, int w, int h) =>
            new float[,] { { 0, 0, 0 }, { .5f, .5f, .5f }, { 1, 1, 1 } };
        public bool[,] GetHoles(int x, int z, int w, int h) => new[,] { { false, true }, { true, true } };
    }
    class Terrain : Component { public bool enabled => true; public TerrainData terrainData => new TerrainData(); }
    static class Graphics { public static void Blit(Texture from, RenderTexture to) { } }
    static class ImageConversion
    {
        public static byte[] png;
        public static byte[] EncodeToPNG(Texture2D texture) => png;
    }
    static class RenderSettings { public static Light sun; }
    static class Application { public static string dataPath; }
    static class Debug { public static void Log(string text) => Console.Write(text); }
}

namespace UnityEngine.Rendering
{
    enum ShadowCastingMode { On, ShadowsOnly }
    enum RenderQueue { AlphaTest = 2450, GeometryLast = 2500 }
    enum CullMode { Off }
}

namespace UnityEngine.SceneManagement
{
    class Scene
    {
        public static readonly List<GameObject> roots = new List<GameObject>();
        public string name => "Bay";
        public bool isLoaded => true;
        public GameObject[] GetRootGameObjects() => roots.ToArray();
    }
    static class SceneManager
    {
        public static int sceneCount => 1;
        public static Scene GetSceneAt(int index) => new Scene();
        public static Scene GetActiveScene() => new Scene();
    }
}

namespace UnityEditor
{
    class MenuItem : Attribute { public MenuItem(string path) { } }
    class SceneView { public static SceneView lastActiveSceneView => null; public Camera camera => null; }
    static class EditorUtility
    {
        public static void DisplayDialog(string title, string text, string ok) => Console.Write(text);
    }
}

namespace Undine
{
    class UndineWater : Component { }
}

static class CaptureProgram
{
    static GameObject Place(string name, float x, float y, float z, GameObject parent, params Component[] components)
    {
        var thing = new GameObject { components = components.ToList() };
        float[] matrix = { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1 };
        thing.transform = new Transform
            { name = name, gameObject = thing, parent = parent?.transform, localToWorldMatrix = matrix };
        foreach (Component component in components) component.gameObject = thing;
        if (parent == null) UnityEngine.SceneManagement.Scene.roots.Add(thing);
        else parent.transform.children.Add(thing.transform);
        return thing;
    }

    static void Main(string[] arguments)
    {
        System.Threading.Thread.CurrentThread.CurrentCulture = new System.Globalization.CultureInfo("de-DE");
        Application.dataPath = arguments[0] + "/Assets";
        ImageConversion.png = File.ReadAllBytes(arguments[1]);
        // A square of 2 m that faces up: clockwise from above.
        var square = new Mesh
        {
            vertices = new[]
                { new Vector3(-1, 0, -1), new Vector3(-1, 0, 1), new Vector3(1, 0, 1), new Vector3(1, 0, -1) },
            triangles = new[] { 0, 1, 2, 0, 2, 3 },
        };
        var paint = new Material { name = "Say \"paint\"" };
        Func<string, float, GameObject, Material, GameObject> slab = (name, x, parent, material) =>
            Place(name, x, 1.5f, 50,
            parent, new MeshRenderer { sharedMaterials = new[] { material } }, new MeshFilter { sharedMesh = square });

        Place("Hill", 100, -2, 10, null, new Terrain());
        GameObject rocks = Place("Rocks", 0, 0, 0, null);
        GameObject near = slab("Near", 0, rocks, paint), distant = slab("Distant", 4, rocks, paint);
        rocks.components.Add(new LODGroup
        {
            lods = new[] { near, distant }
                .Select(one => new LOD { renderers = new[] { one.GetComponent<Renderer>() } }).ToArray(),
        });
        slab("Hidden", 8, null, paint).activeSelf = false;
        slab("Crate", 12, null, paint).components.Add(new Rigidbody());
        slab("Glass", 16, null, new Material { renderQueue = 3000 });
        slab("EditorOnly", 20, null, paint);
        slab("Water", 24, null, paint).components.Add(new Undine.UndineWater());
        slab("Twin", 28, null, paint);
        // It shines straight down: its +Z is the world's -Y.
        Place("Sun", 0, 0, 0, null, RenderSettings.sun = new Light()).transform.localToWorldMatrix =
            new float[] { 1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1 };

        MethodInfo run = typeof(Undine.UndineLevelCapture)
            .GetMethod("Run", BindingFlags.NonPublic | BindingFlags.Static);
        run.Invoke(null, null);
        run.Invoke(null, null); // which replaces the file
    }
}
