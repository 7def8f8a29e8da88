using System;
using System.Collections.Generic;
using UnityEngine;
using UnityEngine.Rendering;

namespace Undine
{
    /// <summary>Reduces a captured level's materials to a base colour, its texture and an alpha cut-out.</summary>
    sealed class UndineLevelMaterials
    {
        const int LongestTextureSide = 1024;
        const float UnknownGrey = 0.32f;

        readonly UndineLevelWriter writer;
        readonly Dictionary<Material, int> materials = new Dictionary<Material, int>();
        readonly Dictionary<Texture, int> images = new Dictionary<Texture, int>();

        public UndineLevelMaterials(UndineLevelWriter writer) { this.writer = writer; }

        public static bool IsOpaque(Material material) =>
            material != null && material.renderQueue <= (int)RenderQueue.GeometryLast;

        /// <summary>The scale of its texture, and then the offset.</summary>
        public static Vector4 TilingOf(Material material)
        {
            string map = MapNameOf(material);
            if (map == null) return new Vector4(1, 1, 0, 0);
            Vector2 scale = material.GetTextureScale(map), offset = material.GetTextureOffset(map);
            return new Vector4(scale.x, scale.y, offset.x, offset.y);
        }

        public int IndexOf(Material material)
        {
            if (materials.ContainsKey(material)) return materials[material];
            string map = MapNameOf(material);
            int image = ImageIndexOf(map == null ? null : material.GetTexture(map));
            string tint = Array.Find(new[] { "_BaseColor", "_Color" }, name => material.HasProperty(name));
            Color color = tint == null ? GreyFor(image) : material.GetColor(tint).linear;
            bool cutsOut = material.renderQueue >= (int)RenderQueue.AlphaTest && material.HasProperty("_Cutoff");
            bool isDoubleSided = material.HasProperty("_Cull") && material.GetFloat("_Cull") == (int)CullMode.Off;
            return materials[material] = writer.AddMaterial(material.name, new[] { color.r, color.g, color.b }, image,
                cutsOut ? material.GetFloat("_Cutoff") : 0, isDoubleSided);
        }

        /// <param name="layer">May be null.</param>
        public int IndexOf(TerrainLayer layer)
        {
            int image = ImageIndexOf(layer == null ? null : layer.diffuseTexture);
            Color color = GreyFor(image);
            return writer.AddMaterial("Terrain", new[] { color.r, color.g, color.b }, image, 0, false);
        }

        static Color GreyFor(int image) => image < 0 ? new Color(UnknownGrey, UnknownGrey, UnknownGrey) : Color.white;

        static string MapNameOf(Material material) =>
            Array.Find(new[] { "_BaseMap", "_MainTex" }, name => material.HasProperty(name));

        // Through the GPU, since most textures are compressed and not readable.
        int ImageIndexOf(Texture texture)
        {
            if (!(texture is Texture2D)) return -1;
            if (images.ContainsKey(texture)) return images[texture];
            int width = Math.Min(texture.width, LongestTextureSide);
            int height = Math.Min(texture.height, LongestTextureSide);
            RenderTexture before = RenderTexture.active;
            RenderTexture drawn =
                RenderTexture.GetTemporary(width, height, 0, RenderTextureFormat.ARGB32, RenderTextureReadWrite.sRGB);
            Graphics.Blit(texture, drawn);
            RenderTexture.active = drawn;
            var copy = new Texture2D(width, height, TextureFormat.RGBA32, false);
            copy.ReadPixels(new Rect(0, 0, width, height), 0, 0);
            RenderTexture.active = before;
            RenderTexture.ReleaseTemporary(drawn);
            images[texture] = writer.AddImage(ImageConversion.EncodeToPNG(copy));
            UnityEngine.Object.DestroyImmediate(copy);
            return images[texture];
        }
    }
}
