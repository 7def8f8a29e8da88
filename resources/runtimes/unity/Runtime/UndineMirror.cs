using System;
using UnityEngine;
using UnityEngine.Rendering;
using UnityEngine.Rendering.Universal;

namespace Undine
{
    /// <summary>Draws what stands above a level upside down, with its cover in alpha.</summary>
    sealed class UndineMirror : IDisposable
    {
        RenderTexture picture;

        public Camera Camera { get; private set; }

        /// <summary>A level orthographic view has no near plane that lies on the water, and prefab mode has a scene of its own.</summary>
        public static bool CanServe(Camera viewer) =>
            !viewer.stereoEnabled && viewer.cameraType != CameraType.Reflection && !viewer.scene.IsValid() &&
            viewer.pixelWidth > 0 && viewer.pixelHeight > 0 && (!viewer.orthographic || viewer.transform.forward.y < -0.01f);

        void MakeCamera()
        {
            Camera = new GameObject("Undine mirror") { hideFlags = HideFlags.HideAndDontSave }.AddComponent<Camera>();
            Camera.enabled = false;
            UniversalAdditionalCameraData settings = Camera.GetUniversalAdditionalCameraData();
            settings.renderShadows = settings.renderPostProcessing = settings.allowXRRendering = false;
            settings.requiresColorOption = settings.requiresDepthOption = CameraOverrideOption.Off;
        }

        /// <summary>The share is of the viewer's size.</summary>
        public void Face(Camera viewer, float level, float share, int layers)
        {
            if (Camera == null) MakeCamera();
            level = Mathf.Min(level, viewer.transform.position.y - 0.1f);
            Matrix4x4 flip = Matrix4x4.TRS(new Vector3(0, 2 * level, 0), Quaternion.identity, new Vector3(1, -1, 1));
            RenderTextureFormat format = SystemInfo.SupportsRenderTextureFormat(RenderTextureFormat.ARGBHalf) ? RenderTextureFormat.ARGBHalf : RenderTextureFormat.ARGB32;
            Camera.targetTexture = null;
            // The pool keeps one of each size, so cameras of several sizes make no new ones.
            RenderTexture.ReleaseTemporary(picture);
            picture = RenderTexture.GetTemporary(Mathf.CeilToInt(share * viewer.pixelWidth), Mathf.CeilToInt(share * viewer.pixelHeight), 24, format);
            Camera.targetTexture = picture;
            Camera.clearFlags = CameraClearFlags.SolidColor;
            Camera.backgroundColor = Color.clear;
            Camera.cullingMask = viewer.cullingMask & layers;
            Camera.allowMSAA = Camera.useOcclusionCulling = false;
            Camera.orthographic = viewer.orthographic;
            Camera.orthographicSize = viewer.orthographicSize;
            Camera.fieldOfView = viewer.fieldOfView;
            Camera.nearClipPlane = viewer.nearClipPlane;
            Camera.farClipPlane = viewer.farClipPlane;
            Camera.transform.SetPositionAndRotation(flip.MultiplyPoint3x4(viewer.transform.position), Quaternion.LookRotation(flip.MultiplyVector(viewer.transform.forward)));
            Camera.worldToCameraMatrix = viewer.worldToCameraMatrix * flip;
            Camera.projectionMatrix = viewer.projectionMatrix;
            // The near plane is laid on the water, which cuts away what is under it.
            Camera.projectionMatrix = Camera.CalculateObliqueMatrix(Camera.worldToCameraMatrix.inverse.transpose * new Vector4(0, 1, 0, -level));
        }

        public Texture Draw(ScriptableRenderContext context)
        {
            GL.invertCulling = !GL.invertCulling;
            try
            {
#pragma warning disable CS0618 // its successor, SubmitRenderRequest, refuses to run inside a frame
                UniversalRenderPipeline.RenderSingleCamera(context, Camera);
#pragma warning restore CS0618
            }
            finally
            {
                GL.invertCulling = !GL.invertCulling;
            }
            return picture;
        }

        public void Dispose()
        {
            if (Camera != null)
            {
                Camera.targetTexture = null;
                UndineConvert.Free(Camera.gameObject);
            }
            RenderTexture.ReleaseTemporary(picture);
        }
    }
}
