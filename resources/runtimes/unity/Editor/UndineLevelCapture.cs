using System.Collections.Generic;
using System.IO;
using System.Linq;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;
using UnityEngine.SceneManagement;

namespace Undine
{
    /// <summary>Writes the open scenes' static meshes and terrains as a level for Undine.</summary>
    sealed class UndineLevelCapture
    {
        const int MostTerrainCells = 1024;

        readonly UndineLevelWriter writer = new UndineLevelWriter();
        readonly UndineLevelMaterials materials;
        readonly Dictionary<Transform, int> groups = new Dictionary<Transform, int>();
        readonly Dictionary<string, int> meshes = new Dictionary<string, int>();
        readonly HashSet<Renderer> distantLods = new HashSet<Renderer>();

        UndineLevelCapture() { materials = new UndineLevelMaterials(writer); }

        [MenuItem("Tools/Undine/Capture the Level")]
        static void Run()
        {
            var capture = new UndineLevelCapture();
            capture.AddScenes();
            if (capture.writer.IsEmpty)
            {
                EditorUtility.DisplayDialog("Undine", "The open scenes have no visible static geometry.", "OK");
                return;
            }
            // Beside Assets, where Unity does not import it.
            string folder = Path.Combine(Path.GetDirectoryName(Application.dataPath), "Undine");
            string path = Path.Combine(folder, SceneManager.GetActiveScene().name + ".level.glb");
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(path + ".tmp", capture.writer.ToGlb());
            if (File.Exists(path)) File.Replace(path + ".tmp", path, null);
            else File.Move(path + ".tmp", path);
            Debug.Log($"Undine: wrote {path}. Link it in Undine, and keep the water at the origin.");
        }

        void AddScenes()
        {
            var scenes = Enumerable.Range(0, SceneManager.sceneCount).Select(SceneManager.GetSceneAt);
            var roots = scenes.Where(scene => scene.isLoaded).SelectMany(scene => scene.GetRootGameObjects());
            foreach (GameObject root in roots) Visit(root.transform);
            if (RenderSettings.sun != null) writer.AddMarker("UndineSun", Columns(RenderSettings.sun.transform));
            SceneView view = SceneView.lastActiveSceneView;
            if (view != null) writer.AddMarker("UndineCamera", Columns(view.camera.transform));
        }

        void Visit(Transform node)
        {
            GameObject thing = node.gameObject;
            bool moves = thing.GetComponent<Rigidbody>() != null || thing.GetComponent<CharacterController>() != null;
            bool isWater = thing.GetComponent<UndineWater>() != null;
            if (!thing.activeSelf || thing.CompareTag("EditorOnly") || isWater || (moves && !thing.isStatic)) return;
            LODGroup group = thing.GetComponent<LODGroup>();
            if (group != null && group.lodCount > 0)
            {
                LOD[] lods = group.GetLODs();
                distantLods.UnionWith(lods.SelectMany(lod => lod.renderers).Except(lods[0].renderers));
            }
            AddRenderer(node, thing.GetComponent<MeshRenderer>(), thing.GetComponent<MeshFilter>());
            AddTerrain(node, thing.GetComponent<Terrain>());
            for (int child = 0; child < node.childCount; child++) Visit(node.GetChild(child));
        }

        int GroupOf(Transform node)
        {
            if (node == null) return -1;
            if (!groups.ContainsKey(node)) groups[node] = writer.AddGroup(node.name, GroupOf(node.parent));
            return groups[node];
        }

        void AddRenderer(Transform node, MeshRenderer renderer, MeshFilter filter)
        {
            if (renderer == null || filter == null || filter.sharedMesh == null || !renderer.enabled) return;
            if (renderer.shadowCastingMode == ShadowCastingMode.ShadowsOnly || distantLods.Contains(renderer)) return;
            Mesh mesh = filter.sharedMesh;
            Material[] paints = renderer.sharedMaterials;
            for (int part = 0; part < mesh.subMeshCount && part < paints.Length; part++)
            {
                bool hasTriangles = mesh.GetTopology(part) == MeshTopology.Triangles && mesh.GetIndexCount(part) > 0;
                if (hasTriangles && UndineLevelMaterials.IsOpaque(paints[part]))
                    writer.AddInstance(MeshIndexOf(mesh, part, paints[part]), Columns(node), GroupOf(node));
            }
        }

        int MeshIndexOf(Mesh mesh, int part, Material paint)
        {
            string key = $"{mesh.GetInstanceID()} {part} {paint.GetInstanceID()}";
            if (meshes.ContainsKey(key)) return meshes[key];
            Vector4 tiling = UndineLevelMaterials.TilingOf(paint);
            Vector2[] given = mesh.uv.Length > 0 ? mesh.uv : new Vector2[mesh.vertexCount];
            var uvs = given.SelectMany(uv => new[] { uv.x * tiling.x + tiling.z, uv.y * tiling.y + tiling.w });
            return meshes[key] = writer.AddMesh(Flat(mesh.vertices), Flat(mesh.normals), uvs.ToArray(),
                mesh.GetTriangles(part), materials.IndexOf(paint));
        }

        // A terrain has a position, but no turn or scale. It takes the look of its first layer.
        void AddTerrain(Transform node, Terrain terrain)
        {
            if (terrain == null || !terrain.enabled || terrain.terrainData == null) return;
            TerrainData data = terrain.terrainData;
            int samples = data.heightmapResolution;
            int step = (samples - 2) / MostTerrainCells + 1;
            int side = (samples - 1) / step + 1;
            float[,] heights = data.GetHeights(0, 0, samples, samples);
            bool[,] isSolid = data.GetHoles(0, 0, samples - 1, samples - 1);
            var points = new List<Vector3>();
            var triangles = new List<int>();
            for (int at = 0; at < side * side; at++)
            {
                int x = at % side * step, z = at / side * step;
                points.Add(new Vector3(data.size.x * x / (samples - 1), data.size.y * heights[z, x],
                    data.size.z * z / (samples - 1)));
                if (x + step < samples && z + step < samples && isSolid[z, x])
                    triangles.AddRange(new[] { at, at + side, at + side + 1, at, at + side + 1, at + 1 });
            }
            if (triangles.Count == 0) return;
            TerrainLayer layer = data.terrainLayers.FirstOrDefault(one => one != null);
            Vector2 tile = layer != null ? layer.tileSize : new Vector2(1, 1);
            float[] uvs = points.SelectMany(point => new[] { point.x / tile.x, point.z / tile.y }).ToArray();
            int mesh = writer.AddMesh(Flat(points), new float[0], uvs, triangles.ToArray(), materials.IndexOf(layer));
            Vector3 place = node.position;
            float[] shift = { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, place.x, place.y, place.z, 1 };
            writer.AddInstance(mesh, shift, GroupOf(node));
        }

        static float[] Flat(IEnumerable<Vector3> vectors) => vectors.SelectMany(v => new[] { v.x, v.y, v.z }).ToArray();

        static float[] Columns(Transform node) =>
            Enumerable.Range(0, 16).Select(index => node.localToWorldMatrix[index]).ToArray();
    }
}
