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
         "A Godot project, with the reusable part under addons/. Tested in Godot 4.6 with the Compatibility renderer; "
         "not "
         "with Forward+.",
         buildGodotExport},
        {"three", "An ES module and a demo page. Tested in three.js, in Chromium.", buildThreeExport},
        {"unity", "A URP package. NOT run in Unity: only its HLSL and its C# queries are tested.", buildUnityExport},
        {"unreal", "An Unreal 5 plugin. NOT run in Unreal: only its HLSL and its C++ queries are tested.",
         buildUnrealExport},
        {"cpp", "The runtime headers, a C interface and an OpenGL sample. Built and run with GCC.", buildCppExport},
        {"textures", "Tiling, looping maps of the open sea, for any engine.", buildTexturesExport},
        {"gltf", "A looping patch with the terrain. Passes the Khronos validator, and was played in three.js.",
         buildGltfExport},
        {"terrain", "The terrain as meshes and heightmaps, and its shoreline.", buildTerrainExport},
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
