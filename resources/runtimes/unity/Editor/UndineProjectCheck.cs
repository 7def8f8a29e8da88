using System;
using System.Collections.Generic;
using System.Linq;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;
using UnityEngine.Rendering.Universal;

namespace Undine
{
    /// <summary>What the water needs of a project, and the way to mend each thing that is missing.</summary>
    static class UndineProjectCheck
    {
        public sealed class Problem
        {
            public string Text;
            /// <summary>Null where the user must do it.</summary>
            public Action Fix;
        }

        public static IEnumerable<Problem> Problems()
        {
            if (PlayerSettings.colorSpace != ColorSpace.Linear)
                yield return new Problem { Text = "The colour space is not linear, so the water is too dark.", Fix = () => PlayerSettings.colorSpace = ColorSpace.Linear };
            if (!(GraphicsSettings.currentRenderPipeline is UniversalRenderPipelineAsset))
                yield return new Problem { Text = "The project does not use URP. Choose a URP asset in Project Settings > Graphics." };
            foreach (UniversalRenderPipelineAsset asset in Pipelines())
            {
                if (!asset.supportsCameraDepthTexture)
                    yield return In(asset, "has no Depth Texture, so the water cannot tell how deep it is", () => asset.supportsCameraDepthTexture = true);
                if (!asset.supportsCameraOpaqueTexture)
                    yield return In(asset, "has no Opaque Texture, so nothing shows through the water", () => asset.supportsCameraOpaqueTexture = true);
                foreach (UniversalRendererData renderer in RenderersOf(asset).Where(one => one.copyDepthMode == CopyDepthMode.AfterTransparents))
                    yield return In(renderer, "copies the depth after transparent things, too late for the water", () => renderer.copyDepthMode = CopyDepthMode.AfterOpaques);
            }
        }

        /// <summary>A warning and a button for each.</summary>
        public static void Show()
        {
            foreach (Problem problem in Problems().ToList())
            {
                using (new EditorGUILayout.HorizontalScope())
                {
                    EditorGUILayout.HelpBox(problem.Text, MessageType.Warning);
                    if (problem.Fix != null && GUILayout.Button("Fix", GUILayout.Width(50), GUILayout.Height(38))) EditorApplication.delayCall += () => problem.Fix();
                }
            }
        }

        // Each quality level may have its own.
        static IEnumerable<UniversalRenderPipelineAsset> Pipelines() =>
            Enumerable.Range(0, QualitySettings.names.Length).Select(QualitySettings.GetRenderPipelineAssetAt)
                .Append(GraphicsSettings.defaultRenderPipeline).OfType<UniversalRenderPipelineAsset>().Where(asset => asset != null).Distinct();

        // Early versions of URP 14 have no public list.
        static IEnumerable<UniversalRendererData> RenderersOf(UniversalRenderPipelineAsset asset)
        {
            SerializedProperty list = new SerializedObject(asset).FindProperty("m_RendererDataList");
            return Enumerable.Range(0, list?.arraySize ?? 0).Select(i => list.GetArrayElementAtIndex(i).objectReferenceValue).OfType<UniversalRendererData>().ToList();
        }

        static Problem In(UnityEngine.Object asset, string fault, Action change) => new Problem
        {
            Text = $"{asset.name} {fault}.",
            Fix = () =>
            {
                Undo.RecordObject(asset, "Ready the project for Undine");
                change();
                EditorUtility.SetDirty(asset);
            },
        };
    }
}
