#include "core/export/ExportTarget.h"

#include "core/export/CppTarget.h"

namespace undine {

const std::vector<ExportTarget>& exportTargets()
{
    static const std::vector<ExportTarget> targets{
        {"cpp", "C++ and GLSL", buildCppExport},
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
