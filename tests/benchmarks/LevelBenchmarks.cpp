// How long a change takes to reach the export folder, against the steps that a level took when it had to be imported.
#include "core/base/Files.h"
#include "core/base/Noise.h"
#include "core/base/Random.h"
#include "core/export/ExportTarget.h"
#include "core/level/LevelBuilder.h"
#include "core/level/LevelFile.h"
#include "core/level/LevelGlb.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/Linking.h"
#include "core/preset/WaterParams.h"
#include "tests/benchmarks/Benchmarks.h"

#include <QProcess>
#include <QTemporaryDir>

namespace undine {
namespace {

/// Islands with cliffs, and rocks round them. The rocks are separate meshes, and each has `2 * cells²` triangles.
LevelScene islandLevel(int rocks, int cells)
{
    LevelBuilder level;
    const int material = level.addMaterial({.name = "Stone"});
    for (const glm::dvec2 middle : {glm::dvec2(-15, -35), glm::dvec2(10, 30)}) {
        level.addNode(QString("Island %1").arg(middle.x));
        const auto island = [&](const glm::dvec2& at) {
            const glm::dvec2 place = middle + (at - 0.5) * glm::dvec2(85, 65);
            const double edge = 2 * glm::length(at - 0.5) + 0.15 * fractalNoise(place / 15.0 + 50.0, untiled, 1, 3);
            return LevelVertex{atHeight(place, 6 - 15 * glm::smoothstep(0.6, 0.95, edge))};
        };
        level.addPatch({110, 110}, island, material, true);
    }
    for (int rock = 0; rock < rocks; ++rock) {
        level.addNode(QString("Rock %1").arg(rock));
        const glm::dvec3 middle(100 * randomUnit(1, rock) - 50, 8 * randomUnit(2, rock) - 2,
                                130 * randomUnit(3, rock) - 65);
        const auto ball = [&](const glm::dvec2& at) {
            const glm::dvec2 tilt = headingOf(90 - 180 * at.y);
            return LevelVertex{middle + atHeight(headingOf(-360 * at.x) * tilt.x, tilt.y)};
        };
        level.addPatch({cells, cells}, ball, material, true);
    }
    level.scene().instances.back().worldFromMesh[3].y = -level.scene().instances.back().mesh->bounds().center().y;
    return level.scene();
}

/// One game with a linked level, as the open editor keeps it, and one with an imported terrain.
class LevelRound {
public:
    LevelRound()
    {
        writeLevel();
        runOld({"import-terrain", levelPath(), "-o", oldPreset()});
        Progress progress;
        linkLevel(m_preset, levelPath(), loadLevel(levelPath(), nullptr, progress));
        exportLinked();
    }

    void changeLook()
    {
        m_preset.values.set(water::visibility, m_preset.values.number(water::visibility) + 1);
        savePreset(m_preset, m_folder.filePath("new.water.json"));
        exportLinked();
    }

    void moveRock()
    {
        writeLevel();
        Progress progress;
        replaceLevel(m_preset, loadLevel(levelPath(), m_preset.level->loaded.get(), progress));
        exportLinked();
    }

    void exportImported() { runOld({"export", oldPreset(), "--target", "godot", "-o", m_folder.filePath("old")}); }

    void reloadImported()
    {
        writeLevel();
        runOld({"reload-terrain", oldPreset()});
        exportImported();
    }

private:
    QString levelPath() const { return m_folder.filePath("level.glb"); }
    QString oldPreset() const { return m_folder.filePath("old.water.json"); }

    void writeLevel()
    {
        m_scene.instances.back().worldFromMesh[3].x += 0.3;
        writeFileAtomically(levelPath(), encodeLevel(m_scene));
    }

    /// UNDINE_BASELINE may name an older build. Without it this build runs, with no cache, as that had none.
    static void runOld(const QStringList& arguments)
    {
        QProcess process;
        process.start(qEnvironmentVariable("UNDINE_BASELINE", QCoreApplication::applicationDirPath() + "/undine"),
                      arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0)
            qFatal("%s", process.readAllStandardError().constData());
    }

    void exportLinked()
    {
        qputenv("UNDINE_CACHE_FOLDER", m_folder.filePath("cache").toUtf8());
        qputenv("UNDINE_CACHE_MIB", "1024");
        Progress progress;
        QStringList warnings;
        m_surface = compile(m_preset, m_surface);
        const ExportTarget& target = *findExportTarget("godot");
        target.write(target.compileAndBuild(m_preset, m_surface, progress, warnings), m_preset,
                     m_folder.filePath("new"));
        qputenv("UNDINE_CACHE_MIB", "0");
    }

    QTemporaryDir m_folder;
    LevelScene m_scene = islandLevel(340, 13);
    Preset m_preset = newPreset();
    SurfacePtr m_surface;
};

/// It is written first, so that the time is that of linking alone.
std::function<void()> linkingOf(int rocks, int cells)
{
    const auto folder = std::make_shared<QTemporaryDir>();
    writeFileAtomically(folder->filePath("level.glb"), encodeLevel(islandLevel(rocks, cells)));
    return [folder] {
        Preset preset;
        Progress progress;
        linkLevel(preset, folder->filePath("level.glb"), loadLevel(folder->filePath("level.glb"), nullptr, progress));
        compileDraft(preset, {}, Progress());
    };
}

} // namespace

void addLevelBenchmarks()
{
    compare("linked level, a change of look", [] {
        const auto round = std::make_shared<LevelRound>();
        return Contest{[round] { round->changeLook(); }, {{"imported", [round] { round->exportImported(); }}}};
    });
    compare("linked level, a moved rock", [] {
        const auto round = std::make_shared<LevelRound>();
        return Contest{[round] { round->moveRock(); }, {{"imported", [round] { round->reloadImported(); }}}};
    });
    compare("linked level, linking 5 million triangles", [] {
        return Contest{linkingOf(2000, 35), {{"163,000 triangles", linkingOf(340, 13)}}};
    });
}

} // namespace undine
