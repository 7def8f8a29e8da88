#include "core/export/ExportTarget.h"

#include "core/export/CppTarget.h"
#include "core/export/TerrainTarget.h"
#include "core/preset/ExportParams.h"

namespace undine {

const std::vector<ExportTarget>& exportTargets()
{
    static const std::vector<ExportTarget> targets{
        {"cpp", "C++ and GLSL", buildCppExport, {}},
        {"terrain", "Terrain", buildTerrainExport, {&exporting::density, &exporting::resolution}},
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
