using System;
using System.Linq;
using System.Text;
using UnityEditor;
using UnityEngine;

namespace Undine
{
    /// <summary>Draws heights on this GPU, and compares them with the queries and with those that the export stored.</summary>
    static class UndineSelfTest
    {
        [MenuItem("Tools/Undine/Self-Test")]
        static void Run()
        {
            StringBuilder report = new StringBuilder($"Undine self-test\nUnity {Application.unityVersion} on {SystemInfo.operatingSystem}\n");
            report.AppendLine($"{SystemInfo.graphicsDeviceName}, {SystemInfo.graphicsDeviceVersion}");
            foreach (UndineProjectCheck.Problem problem in UndineProjectCheck.Problems()) report.AppendLine($"Project: {problem.Text} FAIL");
            foreach (string path in AssetDatabase.GetAllAssetPaths().Where(one => one.EndsWith("/Water.bytes")).OrderBy(one => one))
            {
                Shader shader = AssetDatabase.LoadAssetAtPath<Shader>(path.Replace("/Water.bytes", "/Water.shader"));
                if (shader != null) report.Append($"\n{shader.name}\n{Test(AssetDatabase.LoadAssetAtPath<TextAsset>(path).bytes, shader)}");
            }
            string text = EditorGUIUtility.systemCopyBuffer = report.ToString();
            Debug.Log(text);
            EditorUtility.DisplayDialog("Undine self-test", (text.Contains("FAIL") ? "Something failed." : "All is well.") + " The report is in the Console, and on the clipboard.", "OK");
        }

        static string Test(byte[] package, Shader shader)
        {
            if (shader.FindPropertyIndex("undinePart") >= 0) return "Not tested: export this preset again.\n";
            string messages = Compile(shader);
            if (ShaderUtil.ShaderHasError(shader)) return messages + "The shader does not compile. FAIL\n";
            try
            {
                UndineChecks checks = new UndineChecks(package);
                using (UndineLook look = new UndineLook(new UndineSurface(package), shader))
                {
                    checks.Pack(look.Frame);
                    look.UploadFrame();
                    float[] heights = Draw(look, shader);
                    return (heights != null ? checks.Report(heights) : "The shader has no pass for this render pipeline. FAIL\n") + messages;
                }
            }
            catch (ArgumentException refusal)
            {
                return refusal.Message + " FAIL\n";
            }
        }

        // The editor compiles a variant only when it is first drawn, and draws a stand-in until then.
        static string Compile(Shader shader)
        {
            foreach (string part in new[] { "SURFACE", "UNDERSIDE", "LENS", "SPRAY", "LAND", "SKY" })
            {
                Material material = new Material(shader);
                material.EnableKeyword("UNDINE_" + part);
                for (int pass = 0; pass < material.passCount; pass++) ShaderUtil.CompilePass(material, pass, true);
                UnityEngine.Object.DestroyImmediate(material);
            }
            return string.Concat(ShaderUtil.GetShaderMessages(shader).Select(one => $"{one.severity}: {one.message} ({one.file}:{one.line})\n"));
        }

        static float[] Draw(UndineLook look, Shader shader)
        {
            Material material = new Material(shader);
            int pass = material.FindPass("Check");
            if (pass < 0)
            {
                UnityEngine.Object.DestroyImmediate(material);
                return null;
            }
            foreach (string name in look.Textures.Keys) material.SetTexture(name, look.Textures[name]);
            RenderTexture before = RenderTexture.active, target = RenderTexture.GetTemporary(UndineChecks.Count, 1, 0, RenderTextureFormat.ARGBFloat, RenderTextureReadWrite.Linear);
            Texture2D read = new Texture2D(UndineChecks.Count, 1, TextureFormat.RGBAFloat, false, true);
            ShaderUtil.CompilePass(material, pass, true);
            Graphics.Blit(Texture2D.blackTexture, target, material, pass);
            RenderTexture.active = target;
            read.ReadPixels(new Rect(0, 0, UndineChecks.Count, 1), 0, 0);
            RenderTexture.active = before;
            float[] heights = read.GetPixels().Select(pixel => pixel.r).ToArray();
            RenderTexture.ReleaseTemporary(target);
            UnityEngine.Object.DestroyImmediate(read);
            UnityEngine.Object.DestroyImmediate(material);
            return heights;
        }
    }
}
