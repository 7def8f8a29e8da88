using System;
using System.Collections.Generic;
using UnityEngine;
using UnityEngine.Rendering;

namespace Undine
{
    /// <summary>One of the look's values that a scene has changed. All others come from the latest export.</summary>
    [Serializable]
    public struct UndineOverride
    {
        /// <summary>As the shader has it, such as waterVisibility.</summary>
        public string name;
        /// <summary>A number is in x. Colours are linear.</summary>
        public Vector4 value;
    }

    /// <summary>The textures and the values that every part of one water is drawn with.</summary>
    public sealed class UndineLook : IDisposable
    {
        public readonly float[] Frame = new float[UndineSea.FrameFloats];
        public readonly Dictionary<string, Texture2D> Textures = new Dictionary<string, Texture2D>();
        internal readonly MaterialPropertyBlock Block = new MaterialPropertyBlock();

        readonly UndineSurface surface;
        readonly Shader shader;
        readonly Action<string, int, double[]> takeWeather;
        readonly List<string> names = new List<string>();

        /// <summary>With sharesTextures it makes only the frame's texture, and Refill must be given the rest.</summary>
        public UndineLook(UndineSurface surface, Shader shader, bool sharesTextures = false)
        {
            this.surface = surface;
            this.shader = shader;
            takeWeather = (name, length, n) => Set(name, length == 1, new Vector4((float)n[0], (float)n[1], (float)n[2], (float)n[3]));
            for (int i = 0; i < shader.GetPropertyCount(); i++)
            {
                if (IsAdjustable(shader, i)) names.Add(shader.GetPropertyName(i));
            }
            Textures["undineFrameMap"] = new Texture2D(UndineSurface.FrameTexels, 2, TextureFormat.RGBAFloat, false, true) { filterMode = FilterMode.Point };
            foreach (KeyValuePair<string, UndineSurface.Chunk> entry in (surface.Sea ?? surface).Chunks)
            {
                if (entry.Value.Kind != Layout.Kind.Data && !sharesTextures)
                    Textures[entry.Key] = TextureOf(entry.Key, entry.Value);
            }
            // A body has the map of its own zones.
            if (surface.Sea != null && surface.Chunks.TryGetValue("undineFlowMap", out UndineSurface.Chunk zones))
            {
                if (Textures.TryGetValue("undineFlowMap", out Texture2D ofSea)) UndineConvert.Free(ofSea);
                Textures["undineFlowMap"] = TextureOf("undineFlowMap", zones);
            }
            foreach (Texture2D texture in Textures.Values) texture.hideFlags = HideFlags.HideAndDontSave;
        }

        /// <summary>The others were worked out at export, and must match the package.</summary>
        public static bool IsAdjustable(Shader shader, int property) => !shader.GetPropertyName(property).StartsWith("undine", StringComparison.Ordinal);

        public static bool IsNumber(Shader shader, int property) => shader.GetPropertyType(property) != ShaderPropertyType.Vector;

        public static Vector4 Exported(Shader shader, int property) =>
            IsNumber(shader, property) ? new Vector4(shader.GetPropertyDefaultFloatValue(property), 0, 0, 0) : shader.GetPropertyDefaultVectorValue(property);

        public static Vector4 ValueIn(Material material, int property)
        {
            int id = material.shader.GetPropertyNameId(property);
            return IsNumber(material.shader, property) ? new Vector4(material.GetFloat(id), 0, 0, 0) : material.GetVector(id);
        }

        public void UploadFrame()
        {
            Textures["undineFrameMap"].SetPixelData(Frame, 0);
            Textures["undineFrameMap"].Apply(false);
        }

        /// <summary>Each of these gives way to the next: the export, a material, the weather and the overrides.</summary>
        internal void Refill(double time, Material material, List<UndineOverride> overrides, UndineLook ofSea)
        {
            Block.Clear();
            foreach (KeyValuePair<string, Texture2D> entry in (ofSea ?? this).Textures)
                Block.SetTexture(entry.Key, entry.Value);
            foreach (KeyValuePair<string, Texture2D> entry in Textures) Block.SetTexture(entry.Key, entry.Value);
            for (int i = 0; material != null && material.shader == shader && i < names.Count; i++)
            {
                int property = shader.FindPropertyIndex(names[i]);
                if (property >= 0) Set(names[i], IsNumber(shader, property), ValueIn(material, property));
            }
            surface.Look(time, takeWeather);
            foreach (UndineOverride one in overrides)
            {
                int property = shader.FindPropertyIndex(one.name ?? "");
                if (property >= 0) Set(one.name, IsNumber(shader, property), one.value);
            }
        }

        public void Dispose()
        {
            foreach (Texture2D texture in Textures.Values) UndineConvert.Free(texture);
        }

        void Set(string name, bool isNumber, Vector4 value)
        {
            if (isNumber) Block.SetFloat(name, value.x);
            else Block.SetVector(name, value);
        }

        static Texture2D TextureOf(string name, UndineSurface.Chunk chunk)
        {
            if (Math.Max(chunk.Width, chunk.Height) > SystemInfo.maxTextureSize)
            {
                Debug.LogError($"Undine: the texture {name} is {chunk.Width}x{chunk.Height}, and this device takes at most {SystemInfo.maxTextureSize} a side. The water will be drawn wrongly.");
                return new Texture2D(1, 1);
            }
            bool isTiled = chunk.Kind == Layout.Kind.TiledRgba8, isMipped = chunk.Kind == Layout.Kind.MippedRgba16f;
            TextureFormat format = isMipped || chunk.Kind == Layout.Kind.Rgba16f ? TextureFormat.RGBAHalf : TextureFormat.RGBA32;
            // OpenGL ignores the shader's samplers, and uses the texture's.
            Texture2D texture = new Texture2D(chunk.Width, chunk.Height, format, isTiled || isMipped, true)
            {
                wrapMode = isTiled ? TextureWrapMode.Repeat : TextureWrapMode.Clamp, filterMode = FilterMode.Trilinear, ignoreMipmapLimit = true,
            };
            texture.SetPixelData(chunk.Data, 0);
            texture.Apply(true, true);
            return texture;
        }
    }
}
