#include "core/preset/States.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"
#include "core/warnings/Warnings.h"
#include "core/weather/Beaufort.h"
#include "tests/support/Testing.h"

#include <QJsonDocument>

#include <QDirIterator>

namespace undine {

/// States, the forecast and the tide, in files and on the command line.
class StatesTest : public QObject {
    Q_OBJECT

    static QString gale()
    {
        return R"("seaLevel": 1, "water": {"visibility": 9, "glitter": 2}, "layers": [{"type": "sine", "amplitude": 0.1}], )"
               R"("states": [{"name": "gale", "layers": [{"type": "sine", "amplitude": 2, "wavelength": 60}], "seaLevel": 0, )"
               R"("water": {"visibility": 24}}], "forecastPeriod": 600, "tide": {"amplitude": 1.2, "period": 900, "phase": 30}, )"
               R"("forecast": [{"time": 100, "state": "base"}, {"time": 160, "state": "gale"}])";
    }

private slots:
    void aStateTakesWhatItLeavesOutFromTheBase()
    {
        const Preset seen = inState(presetOf(gale()), 1);
        QCOMPARE(seen.seaLevel(), 0);
        QCOMPARE(seen.values.number(water::visibility), 24);
        QCOMPARE(seen.values.number(water::glitter), 2);
        QCOMPARE(seen.layers.at(0).values.number(layer::amplitude), 2);
    }

    void theyAreSavedWhole()
    {
        const Preset preset = presetOf(gale());
        const LoadedPreset again = readPreset(writePreset(preset), "a");
        QVERIFY(again.preset == preset);
        QCOMPARE(again.warnings, QStringList());
        for (const char* key : {"states", "forecast", "tide"})
            QVERIFY(!writePreset(presetOf({})).contains(key));
    }

    void aStatesFilesAreRelativeToThePreset()
    {
        const Preset preset =
            readPreset(presetJson(R"("states": [{"name": "a", "sky": {"image": "skies/a.hdr"}}])"), "a", QDir("/maps"))
                .preset;
        QCOMPARE(inState(preset, 1).values.text(sky::image), "/maps/skies/a.hdr");
        VERIFY_CONTAINS(writePreset(preset, QDir("/maps/skies")), "\"a.hdr\"");
    }

    void whatAStateCannotChangeIsKeptWithAWarning()
    {
        const LoadedPreset loaded = readPreset(
            presetJson(R"("states": [{"name": "a", "tileSize": 4, "foam": {"size": 3, "fizz": 1}}])"), "a.json");
        const QString warnings = loaded.warnings.join(u'\n');
        VERIFY_CONTAINS(warnings, "a.json: states[0].foam.size: this is the same in every state");
        VERIFY_CONTAINS(warnings, "states[0].tileSize");
        VERIFY_CONTAINS(warnings, "states[0].foam.fizz: unknown key");
        QVERIFY(inState(loaded.preset, 1).values.isDefault(foam::size));
        QCOMPARE(readPreset(writePreset(loaded.preset), "a.json").warnings, loaded.warnings);
        QCOMPARE(readPreset(writePreset(loaded.preset.withoutUnknownKeys()), "a.json").warnings, QStringList());
    }

    void faultsAreNamed()
    {
        const QString sixteen = QString(R"({"name": "a"}, )").repeated(15) + "{}";
        for (const auto& [members, message] : std::vector<std::pair<QString, QString>>{
                 {R"("forecast": [{}, {"state": "gail"}], "states": [{"name": "gale"}])",
                  "forecast[1].state: there is no state"},
                 {R"("states": [{"name": "a"}, {"name": "a"}])", "states[1].name: expected a name that no other"},
                 {R"("states": [{"name": "base"}])", "states[0].name"},
                 {R"("states": [{}])", "states[0].name"},
                 {R"("states": [{"name": "a", "water": {"visibility": -1}}])", "states[0].water.visibility"},
                 {R"("states": [{"name": "a", "layers": [{"wavelength": 0}]}])", "states[0].layers[0].wavelength"},
                 {R"("tide": {"period": 0})", "tide.period"},
                 {"\"states\": [" + sixteen + u']', "0 to 15 states"}})
            VERIFY_CONTAINS(errorOf([text = members] { presetOf(text); }), message);
    }

    void editsOfAStateLeaveTheBaseAlone()
    {
        const Preset preset = presetOf(gale());
        Preset seen = inState(preset, 1);
        seen.values.set(water::glitter, 3.0);
        seen.values.set(water::visibility, 9.0);
        seen.values.set(foam::size, 2.0);
        const Preset edited = withStateEdited(preset, 1, seen);
        QVERIFY(edited.states[0].given == (std::set{&scene::seaLevel, &water::glitter}));
        QCOMPARE(edited.values.number(water::glitter), 2);
        QCOMPARE(edited.values.number(foam::size), 2);
        QVERIFY(edited.layers == preset.layers);
    }

    void eachWarningHasAFix()
    {
        for (const auto& [members, message] : std::vector<std::pair<QString, QString>>{
                 {R"("states": [{"name": "a", "layers": [{"steepness": 1}]}])", "Crests would fold"},
                 {R"("layers": [{}], "states": [{"name": "a", "layers": [{"phase": 180}]}])", "cancel half way"},
                 {R"("states": [{"name": "a"}], "forecastPeriod": 5, "forecast": [{}, {"time": 9, "state": "a"}])",
                  "before its last key"},
                 {R"("states": [{"name": "a"}], "forecastPeriod": 9, "forecast": [{}, {"time": 9, "state": "a"}])",
                  "jumps"},
                 {R"("states": [{"name": "a"}], "forecast": [{}, {"state": "a"}])", "jumps"}}) {
            Preset preset = presetOf(members);
            const std::vector<Warning> warnings = warningsOf(*compile(preset));
            QCOMPARE(warnings.size(), 1);
            VERIFY_CONTAINS(warnings[0].text, message);
            warnings[0].fix(preset);
            QCOMPARE(warningTextsOf(*compile(preset)), QStringList());
        }
    }

    /// The wave heights are those of the World Meteorological Organization's table, from probable to greatest.
    void beaufortNumbersGiveTheirSeas()
    {
        for (const auto& [force, least, most] : {std::tuple(4, 0.9, 1.5), {6, 3, 4}, {8, 5.5, 7.5}, {11, 11.5, 16}}) {
            Preset preset = presetOf(R"("layers": [{"wavelength": 80, "amplitude": 0.05, "steepness": 0.4}])");
            preset.states.push_back(beaufortState(preset, force));
            VERIFY_NEAR(significantHeight(compileWaves(inState(preset, 1)).waves), (least + most) / 2,
                        (most - least) / 2);
            QCOMPARE(warningTextsOf(*compile(preset)), QStringList());
        }
    }

    void commandsFollowTheForecastOrHoldAState()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("a.water.json");
        writeFileAtomically(file, presetJson(gale()));
        const auto heightOf = [&](const QStringList& options, double time) {
            return runUndine(QStringList{"sample", file, "--time", QString::number(time)} + options, "0,0")
                .output.section(u'\n', 1)
                .section(u',', 3, 3)
                .toDouble();
        };
        const auto tide = [](double time) { return 1.2 * std::sin(2 * pi * time / 900 + pi / 6); };
        const auto wave = [](double length, double time) {
            return std::sin(-std::sqrt(gravity * 2 * pi / length) * time);
        };
        VERIFY_NEAR(heightOf({}, 700), 1 + tide(700) + 0.1 * wave(10, 700), 1e-6);
        VERIFY_NEAR(heightOf({}, 160), tide(160) + 2 * wave(60, 160), 1e-6);
        VERIFY_NEAR(heightOf({"--state", "gale"}, 700), tide(700) + 2 * wave(60, 700), 1e-6);
        VERIFY_CONTAINS(runUndine({"sample", file, "--state", "gail"}, "0,0").errors, "gale");

        const QStringList bake{"export", file,       "--target", "textures", "--size",
                               "8",      "--frames", "1",        "-o",       folder.filePath("maps")};
        for (const auto& [options, level] : {std::pair(QStringList(), 1.0), {{"--state", "gale"}, 0.0}}) {
            QCOMPARE(runUndine(bake + options).exitCode, 0);
            const QString json =
                QDirIterator(folder.filePath("maps"), {"textures.json"}, QDir::Files, QDirIterator::Subdirectories)
                    .next();
            QCOMPARE(QJsonDocument::fromJson(readResource(json).toUtf8())["seaLevel"].toDouble(-9), level);
        }
        QCOMPARE(runUndine({"export", file, "--target", "three", "--state", "gale", "-o", folder.path()}).exitCode, 2);
    }
};

} // namespace undine

UNDINE_TEST(StatesTest)
#include "StatesTest.moc"
