using System.Linq;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;

namespace Undine
{
    /// <summary>The water's inspector: the project's problems, the fields, and a tick for each value of the look.</summary>
    [CustomEditor(typeof(UndineWater))]
    sealed class UndineWaterEditor : Editor
    {
        const string ColorMark = " (linear colour)";

        bool showsLook;

        public override void OnInspectorGUI()
        {
            UndineWater water = (UndineWater)target;
            UndineProjectCheck.Show();
            DrawDefaultInspector();
            Shader shader = water.UsedShader;
            if (water.data == null || shader == null)
            {
                EditorGUILayout.HelpBox("Give it a preset's Water.bytes and Water.shader, or use that preset's Water.prefab.", MessageType.Error);
                return;
            }
            if (water.material != null) OfferToLeaveMaterial(water);
            showsLook = EditorGUILayout.Foldout(showsLook, $"Look ({water.overrides.Count} overridden)", true);
            for (int property = 0; showsLook && property < shader.GetPropertyCount(); property++)
            {
                if (UndineLook.IsAdjustable(shader, property)) ShowValue(water, shader, property);
            }
        }

        static void OfferToLeaveMaterial(UndineWater water)
        {
            EditorGUILayout.HelpBox("A material keeps the look that it was saved with, so that of a later export does not arrive.", MessageType.Warning);
            bool drops = GUILayout.Button("Use the export's look"), keeps = GUILayout.Button("Keep what differs as overrides");
            if (!drops && !keeps) return;
            Undo.RecordObject(water, "Leave the water's material");
            Shader shader = water.material.shader;
            for (int property = 0; keeps && property < shader.GetPropertyCount(); property++)
            {
                if (UndineLook.IsAdjustable(shader, property) && UndineLook.ValueIn(water.material, property) != UndineLook.Exported(shader, property))
                    water.SetLook(shader.GetPropertyName(property), UndineLook.ValueIn(water.material, property));
            }
            water.shader = water.UsedShader;
            water.material = null;
            Changed(water);
        }

        static void ShowValue(UndineWater water, Shader shader, int property)
        {
            string name = shader.GetPropertyName(property), label = shader.GetPropertyDescription(property);
            int index = water.overrides.FindIndex(one => one.name == name);
            using (new EditorGUILayout.HorizontalScope())
            {
                EditorGUI.BeginChangeCheck();
                bool isOverridden = EditorGUILayout.Toggle(index >= 0, GUILayout.Width(16));
                Vector4 value = index >= 0 ? water.overrides[index].value : UndineLook.Exported(shader, property);
                using (new EditorGUI.DisabledScope(!isOverridden)) value = Field(shader, property, new GUIContent(label.Replace(ColorMark, ""), name), value);
                if (!EditorGUI.EndChangeCheck()) return;
                Undo.RecordObject(water, "Change the water's look");
                if (isOverridden) water.SetLook(name, value);
                else water.ResetLook(name);
                Changed(water);
            }
        }

        static Vector4 Field(Shader shader, int property, GUIContent label, Vector4 value)
        {
            if (shader.GetPropertyDescription(property).EndsWith(ColorMark))
                return EditorGUILayout.ColorField(label, ((Color)value).gamma, true, false, false).linear;
            if (!UndineLook.IsNumber(shader, property)) return EditorGUILayout.Vector4Field(label, value);
            if (shader.GetPropertyType(property) != ShaderPropertyType.Range) return new Vector4(EditorGUILayout.FloatField(label, value.x), 0, 0, 0);
            Vector2 limits = shader.GetPropertyRangeLimits(property);
            return new Vector4(EditorGUILayout.Slider(label, value.x, limits.x, limits.y), 0, 0, 0);
        }

        static void Changed(UndineWater water)
        {
            PrefabUtility.RecordPrefabInstancePropertyModifications(water);
            UnityEditorInternal.InternalEditorUtility.RepaintAllViews();
        }
    }

    /// <summary>Lets an export arrive in the open scenes.</summary>
    sealed class UndineImports : AssetPostprocessor
    {
        static void OnPostprocessAllAssets(string[] imported, string[] deleted, string[] moved, string[] movedFrom)
        {
            if (!imported.Any(path => path.EndsWith("/Water.bytes") || path.EndsWith("/Water.shader"))) return;
            foreach (UndineWater water in Resources.FindObjectsOfTypeAll<UndineWater>()) water.Reload();
        }
    }
}
