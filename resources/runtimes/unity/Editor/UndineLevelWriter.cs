using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;

namespace Undine
{
    /// <summary>Builds a level's .glb file. It takes Unity's left-handed axes, and writes glTF's.</summary>
    sealed class UndineLevelWriter
    {
        const int Floats = 5126, UnsignedInts = 5125;

        sealed class Node
        {
            public string Members;
            public readonly List<int> Children = new List<int>();
        }

        readonly MemoryStream binary = new MemoryStream();
        readonly List<Node> nodes = new List<Node>();
        readonly List<int> roots = new List<int>();
        readonly List<string> views = new List<string>(), accessors = new List<string>(), meshes = new List<string>();
        readonly List<string> materials = new List<string>(), images = new List<string>();

        public int AddImage(byte[] png) =>
            Add(images, $"{{\"mimeType\":\"image/png\",\"bufferView\":{AddView(png)}}}");

        /// <param name="color">Linear red, green and blue.</param>
        /// <param name="image">-1 for none.</param>
        /// <param name="cutoff">0 for a material with no alpha cut-out.</param>
        public int AddMaterial(string name, float[] color, int image, float cutoff, bool isDoubleSided)
        {
            string texture = image < 0 ? "" : $",\"baseColorTexture\":{{\"index\":{image}}}";
            string tint = List(color.Select(channel => Math.Min(Math.Max(channel, 0), 1)).Concat(new[] { 1f }));
            string surface = $"{{\"baseColorFactor\":{tint},\"metallicFactor\":0{texture}}}";
            string mask = cutoff > 0 ? $",\"alphaMode\":\"MASK\",\"alphaCutoff\":{Number(cutoff)}" : "";
            string sides = isDoubleSided ? ",\"doubleSided\":true" : "";
            return Add(materials, $"{{\"name\":{Quoted(name)},\"pbrMetallicRoughness\":{surface}{mask}{sides}}}");
        }

        /// <param name="normals">May be empty, as may `uvs`.</param>
        public int AddMesh(float[] positions, float[] normals, float[] uvs, int[] triangles, int material)
        {
            float[] points = Mirrored(positions);
            var axes = Enumerable.Range(0, 3).Select(axis => points.Where((_, i) => i % 3 == axis)).ToList();
            string bounds = $",\"min\":{List(axes.Select(Enumerable.Min))},\"max\":{List(axes.Select(Enumerable.Max))}";
            string attributes = $"\"POSITION\":{AddAccessor(points, Floats, 3, bounds)}";
            if (normals.Length > 0) attributes += $",\"NORMAL\":{AddAccessor(Mirrored(normals), Floats, 3)}";
            float[] fromTop = uvs.Select((value, i) => i % 2 == 0 ? value : 1 - value).ToArray();
            if (uvs.Length > 0) attributes += $",\"TEXCOORD_0\":{AddAccessor(fromTop, Floats, 2)}";
            int[] rewound = triangles.Select((_, i) => triangles[i - i % 3 + (3 - i % 3) % 3]).ToArray();
            string rest = $"\"indices\":{AddAccessor(rewound, UnsignedInts, 1)},\"material\":{material}";
            return Add(meshes, $"{{\"primitives\":[{{\"attributes\":{{{attributes}}},{rest}}}]}}");
        }

        /// <summary>A node with no transform. A parent of -1 puts it at the top.</summary>
        public int AddGroup(string name, int parent) => AddNode($"\"name\":{Quoted(name)}", parent);

        /// <param name="worldFromMesh">Column by column.</param>
        public void AddInstance(int mesh, float[] worldFromMesh, int group) =>
            AddNode($"\"mesh\":{mesh},\"matrix\":{MirroredMatrix(worldFromMesh)}", group);

        /// <summary>For a light or a camera, which look along their +Z in Unity.</summary>
        public void AddMarker(string name, float[] worldFromNode) =>
            AddNode($"\"name\":{Quoted(name)},\"matrix\":{MirroredMatrix(worldFromNode)}", -1);

        public bool IsEmpty => meshes.Count == 0;

        public byte[] ToGlb()
        {
            var lists = new Dictionary<string, IEnumerable<string>>
            {
                ["scenes"] = new[] { $"{{\"nodes\":[{string.Join(",", roots)}]}}" },
                ["nodes"] = nodes.Select(TextOf),
                ["meshes"] = meshes,
                ["materials"] = materials,
                ["images"] = images,
                ["textures"] = images.Select((_, index) => $"{{\"source\":{index}}}"),
                ["accessors"] = accessors,
                ["bufferViews"] = views,
                ["buffers"] = new[] { $"{{\"byteLength\":{binary.Length}}}" },
            };
            var members = lists.Where(list => list.Value.Any())
                .Select(list => $"\"{list.Key}\":[{string.Join(",", list.Value)}]");
            string text = $"{{\"asset\":{{\"version\":\"2.0\"}},\"scene\":0,{string.Join(",", members)}}}";
            byte[] json = Encoding.UTF8.GetBytes(text + new string(' ', -Encoding.UTF8.GetByteCount(text) & 3));

            const int Headers = 28;
            var file = new MemoryStream();
            var writer = new BinaryWriter(file);
            writer.Write(Encoding.ASCII.GetBytes("glTF"));
            writer.Write(2);
            writer.Write((uint)(Headers + json.Length + binary.Length));
            writer.Write(json.Length);
            writer.Write(Encoding.ASCII.GetBytes("JSON"));
            writer.Write(json);
            writer.Write((uint)binary.Length);
            writer.Write(Encoding.ASCII.GetBytes("BIN\0"));
            binary.WriteTo(file);
            return file.ToArray();
        }

        static int Add<T>(List<T> list, T item)
        {
            list.Add(item);
            return list.Count - 1;
        }

        int AddNode(string members, int parent)
        {
            (parent < 0 ? roots : nodes[parent].Children).Add(nodes.Count);
            return Add(nodes, new Node { Members = members });
        }

        int AddView(Array values)
        {
            int length = Buffer.ByteLength(values);
            byte[] bytes = new byte[length + (-length & 3)];
            Buffer.BlockCopy(values, 0, bytes, 0, length);
            int view = Add(views, $"{{\"buffer\":0,\"byteOffset\":{binary.Length},\"byteLength\":{length}}}");
            binary.Write(bytes, 0, bytes.Length);
            return view;
        }

        int AddAccessor(Array values, int component, int width, string more = "")
        {
            string type = width == 1 ? "SCALAR" : "VEC" + width;
            string shape = $"\"componentType\":{component},\"type\":\"{type}\",\"count\":{values.Length / width}";
            return Add(accessors, $"{{\"bufferView\":{AddView(values)},{shape}{more}}}");
        }

        static string TextOf(Node node)
        {
            string children = node.Children.Count == 0 ? "" : $",\"children\":[{string.Join(",", node.Children)}]";
            return "{" + node.Members + children + "}";
        }

        static float[] Mirrored(float[] triples) => triples.Select((value, i) => i % 3 == 2 ? -value : value).ToArray();

        static string MirroredMatrix(float[] matrix) =>
            List(matrix.Select((value, i) => (i % 4 == 2) != (i / 4 == 2) ? -value : value));

        static string Number(float value) => ((double)value).ToString("G17", CultureInfo.InvariantCulture);

        static string List(IEnumerable<float> values) => "[" + string.Join(",", values.Select(Number)) + "]";

        static string Quoted(string text) => "\"" + string.Concat(text.Select(Escaped)) + "\"";

        static string Escaped(char c) => c < ' ' || c == '"' || c == '\\' ? $"\\u{(int)c:x4}" : $"{c}";
    }
}
