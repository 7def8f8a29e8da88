#pragma once

#include "core/base/Parallel.h"
#include "tests/support/Testing.h"

#include <QRegularExpression>

namespace undine {

/// What a stage uses, by the reflection that glslangValidator prints.
inline std::map<QString, int> usageIn(const QString& reflection, bool isVertex)
{
    const QRegularExpression entry("^\\S+: offset (-?\\d+), type (\\w+), size (\\d+)");
    // OpenGL's codes for vec2, vec3, vec4, their integer kin, and the square matrices. Others are scalars.
    const std::map<int, int> componentsOf{{0x8b50, 2}, {0x8b51, 4}, {0x8b52, 4},  {0x8b53, 2}, {0x8b54, 4},
                                          {0x8b55, 4}, {0x8b5a, 8}, {0x8b5b, 12}, {0x8b5c, 16}};
    std::map<QString, int> usage;
    int components = 0;
    QString section;
    for (const QString& line : reflection.split(u'\n')) {
        section = line.endsWith("reflection:") ? line : section;
        const auto match = entry.match(line);
        if (!match.hasMatch() || line.startsWith("gl_"))
            continue;
        const int type = match.captured(2).toInt(nullptr, 16);
        const int size = match.captured(3).toInt();
        if (section.startsWith("Uniform block"))
            usage["uniform block bytes"] = std::max(usage["uniform block bytes"], size);
        else if (section.startsWith("Pipeline input"))
            usage[isVertex ? "attributes" : "varyings"] += std::max(size, 1);
        else if (section.startsWith("Pipeline output"))
            usage[isVertex ? "varyings" : "draw buffers"] += std::max(size, 1);
        else if (type == 0x8b5e || type == 0x8b60 || type == 0x8dc1)
            usage["samplers"] += size;
        else if (match.captured(1) == "-1") // in no block
            components += size * (componentsOf.contains(type) ? componentsOf.at(type) : size > 1 ? 4 : 1);
    }
    usage["uniform vectors"] = (components + 3) / 4;
    return usage;
}

/// Takes GLSL 330 stages by a name that ends in .vert or .frag. The limits are the lesser of OpenGL 3.3's (tables 6.38
/// to 6.45) and WebGL 2's (OpenGL ES 3.0, tables 6.28 to 6.34). Of samplers and uniforms, only `share` may be used.
inline QStringList stagesPastTheLeastLimits(const std::map<QString, QString>& stages, double share = 1)
{
    const QTemporaryDir folder;
    const std::vector<std::pair<QString, QString>> list(stages.begin(), stages.end());
    std::vector<Finished> runs(list.size());
    parallelFor(list.size(), [&](int i) {
        QFile file(folder.filePath(list[i].first));
        writeWhole(file, list[i].second.toUtf8(), list[i].first);
        runs[i] = runProgram("glslangValidator", {"-l", "-q", "--reflect-intermediate-io", file.fileName()});
    });
    QStringList faults;
    std::map<QString, int> most;
    for (std::size_t i = 0; i < list.size(); ++i) {
        const bool isVertex = list[i].first.endsWith(".vert");
        const std::map<QString, int> limits{{"samplers", 16},    {"uniform vectors", isVertex ? 256 : 224},
                                            {"attributes", 16},  {"varyings", 15},
                                            {"draw buffers", 4}, {"uniform block bytes", 16384}};
        if (runs[i].exitCode != 0 || runs[i].output.contains("WARNING"))
            faults << list[i].first + ": " + runs[i].output.left(300);
        for (const auto& [what, count] : usageIn(runs[i].output, isVertex)) {
            most[what] = std::max(most[what], count);
            if (count > limits.at(what) * (what == "samplers" || what.startsWith("uniform") ? share : 1))
                faults << QString("%1: %2 %3").arg(list[i].first).arg(count).arg(what);
        }
    }
    for (const auto& [what, count] : most)
        qInfo("%d %s at most", count, qPrintable(what));
    return faults;
}

} // namespace undine
