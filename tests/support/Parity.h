#pragma once

#include "core/export/ExportTarget.h"
#include "core/export/Template.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/SceneParams.h"
#include "tests/support/Pixels.h"
#include "tests/support/Stage.h"
#include "tests/support/Weathers.h"
#include "tests/support/Zoned.h"

#include <undine/undine.hpp>

#include <QDir>

namespace undine {

/// The gallery, and questions about it for an engine. A line of cases.txt is "id x z time stride ripple orders", and
/// asks for the heights at 16 points, from (x, z) in steps of (stride, -stride / 2). With `ripple`, one was added 1 s
/// before. With `orders`, those of giveOrders were given.
class Parity {
public:
    struct Case {
        QString id;
        SurfacePtr surface;
        glm::dvec2 first;
        double time;
        double stride;
        bool ripple;
        bool orders = false;

        double level() const { return weather().isPresent() ? weather().at(time).level : surface->seaLevel; }
        Weather weather() const
        {
            Weather ordered = surface->weather;
            if (orders)
                giveOrders(ordered, time);
            return ordered;
        }
    };

    /// The preset that is exported last, and so is the demo's.
    static constexpr const char* shown = "surf-beach";

    Parity()
    {
        QStringList names = builtinPresetNames();
        names.move(names.indexOf(shown), names.size() - 1);
        std::vector<Preset> presets{stormyBeach(), presetOf(zonedSea())};
        std::ranges::transform(names, std::back_inserter(presets), builtinPreset);
        for (const Preset& preset : presets) {
            const SurfacePtr surface = compile(preset);
            m_presets.emplace_back(preset, surface);
            const QString id = identifierFor(preset.values.text(scene::name));
            const double reach = surface->shore ? std::round(-0.6 * surface->shore->view().low.x) : 40;
            cases.push_back({id, surface, {-reach, reach / 2}, 30 * 86400.0, reach / 8, false});
            cases.push_back({id, surface, {10000, -7000}, 30 * 86400.0, 3, false});
            cases.push_back({id, surface, {-reach / 2, 1}, 3.5, 0.25, true});
            if (surface->flow) { // the tarn, the rapids, the fall and the mouth
                for (const glm::dvec2 first : {glm::dvec2(-20, -104), {-6, -10}, {14, 22}, {-24, 150}})
                    cases.push_back({id, surface, first, 30 * 86400.0 + 7, first.y < -100 ? 2.5 : 0.625, false});
                cases.push_back({id, surface, {-3, -110}, 3.5, 0.25, true});
            }
            for (const bool orders : surface->plan ? std::vector{false, true} : std::vector<bool>())
                cases.push_back({id, surface, {-reach / 2, reach / 4}, 30 * 86400.0 + 31, reach / 16, false, orders});
        }
    }

    /// Exports them all into one folder.
    void write(const QString& target, const QString& folder) const
    {
        Progress progress;
        for (const auto& [preset, surface] : m_presets)
            writeExport(findExportTarget(target)->build(preset, *surface, progress), folder);
        QByteArray text;
        for (const Case& one : cases)
            text += QString::asprintf("%s %.3f %.3f %.1f %.3f %d %d\n", qPrintable(one.id), one.first.x, one.first.y,
                                      one.time, one.stride, one.ripple, one.orders)
                        .toUtf8();
        writeFileAtomically(folder + "/cases.txt", text);
    }

    /// `shown` at 12 s.
    static QImage editorsPicture()
    {
        const QTemporaryDir folder;
        runUndine({"render", shown, "-o", folder.filePath("a.png"), "--size", "960x540", "--time", "12", "--quality",
                   "medium"});
        return QImage(folder.filePath("a.png"));
    }

    /// The numbers of each line that starts with `word`.
    static std::vector<std::vector<double>> answers(const QString& output, const QString& word)
    {
        std::vector<std::vector<double>> lines;
        for (const QString& line : output.split(u'\n')) {
            if (!line.startsWith(word + u' '))
                continue;
            lines.emplace_back();
            for (const QString& number : line.split(u' ').mid(1))
                lines.back().push_back(number.toDouble());
        }
        return lines;
    }

    /// Within 1 mm of the editor's surface in open water, and 5 mm over terrain.
    void verify(const char* what, const std::vector<std::vector<double>>& heights) const
    {
        QCOMPARE(heights.size(), cases.size());
        std::array<double, 2> worst{};
        for (std::size_t line = 0; line < cases.size(); ++line) {
            const Case& one = cases[line];
            Water water = one.surface->water();
            const Weather weather = one.weather();
            water.weather = water.weather ? &weather : nullptr;
            std::vector<Wave> waves(water.waves, water.waves + water.waveCount);
            if (one.ripple)
                waves.push_back(gameRipple({one.first.x, one.first.y}, one.time - 1, 0.2, 2));
            water.waves = waves.data();
            water.waveCount = waves.size();
            const bool overTerrain = one.surface->shore && one.first.x < 10000;
            for (int i = 0; i < 16; ++i) {
                const double error = std::abs(heights[line].at(i) - height(water, one.first.x + i * one.stride,
                                                                           one.first.y - i * one.stride / 2, one.time));
                worst[overTerrain] = std::max(worst[overTerrain], error);
                QVERIFY2(error <= (overTerrain ? 5e-3 : 1e-3),
                         qPrintable(QString("%1: %2, case %3, is off by %4 m").arg(what, one.id).arg(line).arg(error)));
            }
        }
        qInfo("%s: worst %.3f mm in open water, %.3f mm over terrain", what, 1000 * worst[0], 1000 * worst[1]);
    }

    std::vector<Case> cases;

private:
    std::vector<std::pair<Preset, SurfacePtr>> m_presets;
};

/// As a whole, and at 480×270, where the fine ripples' different pattern counts too.
inline void verifyLooksLikeTheEditor(const QImage& found, const QImage& wanted)
{
    QVERIFY(!found.isNull() && !wanted.isNull());
    for (const QSize size : {QSize(48, 27), QSize(480, 270)}) {
        const double apart = difference(found.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
                                        wanted.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        qInfo("%d pixels wide, it differs from the editor by %.1f of 255", size.width(), apart);
        QVERIFY(apart < 6);
    }
}

#define NEED_ENGINES()                                                                                                 \
    NEED_LINUX("It runs engines and compilers.");                                                                      \
    if (!QFileInfo::exists(undine::engineFile("node_modules/three")))                                                  \
    QSKIP("Run scripts/test --engines to install the engines.")

} // namespace undine
