#include "core/export/ExportTarget.h"

#include "core/export/CppTarget.h"
#include "core/export/EngineTargets.h"
#include "core/export/GltfTarget.h"
#include "core/export/TerrainTarget.h"
#include "core/export/TexturesTarget.h"

namespace undine {

const std::vector<ExportTarget>& exportTargets()
{
    static const std::vector<ExportTarget> targets{
        {"godot",
         QT_TRANSLATE_NOOP("undine::Text",
                           "A Godot project, with the reusable part under addons/. Tested in Godot 4.6: "
                           "its editor, and Forward+, Mobile and Compatibility."),
         buildGodotExport},
        {"three",
         QT_TRANSLATE_NOOP("undine::Text", "A package with types, and a demo level. Tested in three.js, in Chromium."),
         buildThreeExport},
        {"unity",
         QT_TRANSLATE_NOOP("undine::Text",
                           "A URP package. NOT run in Unity: only its HLSL and its C# queries are tested."),
         buildUnityExport},
        {"unreal",
         QT_TRANSLATE_NOOP("undine::Text",
                           "An Unreal 5 plugin. NOT run in Unreal: only its HLSL and its C++ queries are tested."),
         buildUnrealExport},
        {"cpp",
         QT_TRANSLATE_NOOP("undine::Text",
                           "The runtime headers, a C interface and an OpenGL sample. Built and run with GCC."),
         buildCppExport},
        {"textures", QT_TRANSLATE_NOOP("undine::Text", "Tiling, looping maps of the open sea, for any engine."),
         buildTexturesExport},
        {"gltf",
         QT_TRANSLATE_NOOP(
             "undine::Text",
             "A looping patch with the terrain. Passes the Khronos validator, and was played in three.js."),
         buildGltfExport},
        {"terrain", QT_TRANSLATE_NOOP("undine::Text", "The terrain as meshes and heightmaps, and its shoreline."),
         buildTerrainExport},
    };
    return targets;
}

const ExportTarget* findExportTarget(const QString& key)
{
    for (const ExportTarget& target : exportTargets()) {
        if (key == target.key)
            return &target;
    }
    return nullptr;
}

} // namespace undine
