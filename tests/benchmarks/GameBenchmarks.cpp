#include "core/export/Template.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/SceneParams.h"
#include "core/surface/View.h"
#include "tests/benchmarks/Benchmarks.h"
#include "tests/support/Stage.h"
#include "tests/support/Zoned.h"

namespace undine {
namespace {

const QStringList timedPresets{"open-ocean", "island", "surf-beach"};

/// One engine twice: with today's exports, and with those of the program that UNDINE_RELEASED names.
struct Rivals {
    explicit Rivals(const QString& engine) : today(engine), released(engine)
    {
        for (const QString& name : timedPresets) {
            today.add(builtinPreset(name));
            QProcess exporter;
            exporter.start(qEnvironmentVariable("UNDINE_RELEASED"),
                           {"export", name, "--target", released.target(), "-o", released.folder()});
            exporter.waitForFinished(-1);
        }
        released.forgiveTypes();
    }

    Stage today;
    Stage released;
};

using RivalsSlot = std::shared_ptr<std::optional<Rivals>>;

/// Only one engine runs at a time.
Rivals& rivalsIn(const RivalsSlot& slot, const QString& engine)
{
    return *slot && (*slot)->today.engine() == engine ? **slot : slot->emplace(engine);
}

/// The preset's own view, under a sky and a sun.
QString emptyLevel(const QString& name)
{
    const Preset preset = builtinPreset(name);
    const Camera camera = defaultCamera(preset, *compile(preset));
    return QString("'preset': '%1', 'size': [960, 540], 'time': 12, 'sky': [0.3, 0.4, 0.6], 'skyAs': 'environment', "
                   "'ambient': [0.3, 0.3, 0.3], 'sun': {'toward': [0.3, 0.8, 0.5], 'energy': 1}, "
                   "'cameras': [{'position': %2, 'target': %3, 'fov': %4, 'far': 50000}]")
        .arg(identifierFor(preset.values.text(scene::name)), listOf(camera.position), listOf(camera.target))
        .arg(camera.fieldOfView);
}

Contest frameContest(Rivals& rivals, const QString& name, const QString& settings)
{
    rivals.today.ask("setUp", emptyLevel(name) + settings);
    rivals.released.ask("setUp", emptyLevel(name));
    // Godot keeps frames in flight, so one alone would be charged for reading it back.
    const QString count = rivals.today.isGodot() ? "'count': 2" : "'count': 1";
    Contest contest{[&rivals, count] { rivals.today.ask("frames", count); },
                    {{"the released export", [&rivals, count] { rivals.released.ask("frames", count); }}},
                    rivals.today.isGodot() ? "for 2 frames" : ""};
    if (!rivals.today.isGodot())
        contest.baselines.emplace_back("three.js's Water",
                                       [&rivals] { rivals.released.ask("frames", "'count': 1, 'theirs': true"); });
    return contest;
}

Contest crateContest(Rivals& rivals)
{
    for (Stage* stage : {&rivals.today, &rivals.released})
        stage->ask("crates", "'preset': 'island_water', 'solid': true, 'around': [-15, 0, 60]");
    return {[&rivals] { rivals.today.ask("steps", "'count': 30"); },
            {{"the released export", [&rivals] { rivals.released.ask("steps", "'count': 30"); }}},
            "for 30 steps"};
}

/// Today's export twice: with 50 pools, and with none.
Contest bodyContest(const QString& engine, bool timesQueries)
{
    const auto pools = std::make_shared<Stage>(engine);
    const auto sea = std::make_shared<Stage>(engine);
    pools->add(oceanWithPools());
    sea->add(builtinPreset("open-ocean"));
    const QString asking =
        QString("'preset': 'open_ocean_water', 'count': %1, 'isSceneWide': ").arg(sea->isGodot() ? 2000 : 20000);
    if (timesQueries) {
        return {[=] { pools->ask("askHeights", asking + "true"); },
                {{"the sea alone", [=] { sea->ask("askHeights", asking + "false"); }}}};
    }
    for (const auto& stage : {pools, sea})
        stage->ask("setUp", emptyLevel("open-ocean"));
    return {[=] { pools->ask("frames", "'count': 2"); },
            {{"the sea alone", [=] { sea->ask("frames", "'count': 2"); }}},
            "for 2 frames"};
}

/// Today's export of the island twice: with the ground's materials, and with plain ground.
Contest groundContest(const QString& engine)
{
    const auto covered = std::make_shared<Stage>(engine);
    const auto plain = std::make_shared<Stage>(engine);
    Preset island = builtinPreset("island");
    plain->add(island);
    island.values.set(materials::enabled, true);
    covered->add(island);
    for (const auto& stage : {covered, plain})
        stage->ask("setUp", emptyLevel("island"));
    return {[=] { covered->ask("frames", "'count': 2"); },
            {{"plain ground", [=] { plain->ask("frames", "'count': 2"); }}},
            "for 2 frames"};
}

/// Today's export twice: with paint and eight zones, and with neither.
Contest zoneContest(const QString& engine, bool timesQueries)
{
    const auto zoned = std::make_shared<Stage>(engine);
    const auto sea = std::make_shared<Stage>(engine);
    zoned->add(paintedOcean());
    sea->add(builtinPreset("open-ocean"));
    QStringList numbers;
    for (const double number : numbersOf(eightZones({0, -50}, 35)))
        numbers << QString::number(number);
    const QString zones = ", 'zoneNumbers': [" + numbers.join(", ") + u']';
    const QString asking =
        QString("'preset': 'open_ocean_water', 'isSceneWide': false, 'count': %1").arg(sea->isGodot() ? 2000 : 20000);
    if (timesQueries) {
        return {[=] { zoned->ask("askHeights", asking + zones); },
                {{"no zones", [=] { sea->ask("askHeights", asking); }}}};
    }
    zoned->ask("setUp", emptyLevel("open-ocean") + zones);
    sea->ask("setUp", emptyLevel("open-ocean"));
    return {[=] { zoned->ask("frames", "'count': 2"); },
            {{"no zones", [=] { sea->ask("frames", "'count': 2"); }}},
            "for 2 frames"};
}

/// Today's export twice: with swimmers, and with crates. Godot needs hundreds to take longer than its frames.
Contest swimmerContest(const QString& engine)
{
    const auto swimmers = std::make_shared<Stage>(engine);
    const auto crates = std::make_shared<Stage>(engine);
    for (const auto& [stage, kind] : {std::pair(swimmers, "swimmers"), {crates, "crates"}}) {
        stage->add(builtinPreset("island"));
        stage->ask(kind, "'preset': 'island_water', 'solid': true, 'around': [30, 0, 75], 'many': 400");
    }
    return {[=] { swimmers->ask("steps", "'count': 30"); },
            {{"as many crates", [=] { crates->ask("steps", "'count': 30"); }}},
            "for 30 steps"};
}

/// Today's export twice, from a swimmer's eyes or a diver's: with the ripple simulation or the underwater effects, and
/// without.
Contest playerViewContest(const QString& engine, bool dives)
{
    const auto with = std::make_shared<Stage>(engine);
    const auto without = std::make_shared<Stage>(engine);
    const QString level =
        emptyLevel("island").section("'cameras'", 0, 0) +
        QString("'cameras': [{'position': [40, %1, 62], 'target': [30, -1, 52], 'fov': 60}]").arg(dives ? -2.5 : 2.5);
    with->add(builtinPreset("island"));
    without->add(builtinPreset("island"));
    with->ask(dives ? "setUp" : "setUpStirred", level + ", 'ripples': {}, 'around': [36, 0, 58]");
    without->ask("setUp", level + ", 'look': {'underwaterShafts': [0], 'underwaterDimming': [0], "
                                  "'underwaterParticles': [0], 'underwaterBubbles': [0], 'underwaterLand': [0]}");
    return {[=] { with->ask("frames", "'count': 2"); },
            {{"without", [=] { without->ask("frames", "'count': 2"); }}},
            "for 2 frames"};
}

} // namespace

void addGameBenchmarks()
{
    if (!qEnvironmentVariableIsSet("UNDINE_RELEASED"))
        return;
    const RivalsSlot slot = std::make_shared<std::optional<Rivals>>();
    const bool native = qEnvironmentVariableIsSet("UNDINE_GODOT");
    for (const QString& engine : native ? QStringList{"three", "forward_plus", "mobile", "gl_compatibility"}
                                        : QStringList{"three", "godot-web"}) {
        for (const QString& name : timedPresets) {
            for (const QString quality : {"low", "medium"}) {
                compare(QString("game/%1/%2/%3").arg(engine, name, quality),
                        [=] { return frameContest(rivalsIn(slot, engine), name, ", 'quality': '" + quality + u'\''); });
            }
        }
        compare("game/" + engine + "/bodies/frame", [=] { return bodyContest(engine, false); });
        compare("game/" + engine + "/bodies/query", [=] { return bodyContest(engine, true); });
        compare("game/" + engine + "/player/swimmers", [=] { return swimmerContest(engine); });
        compare("game/" + engine + "/player/ripples", [=] { return playerViewContest(engine, false); });
        compare("game/" + engine + "/player/underwater", [=] { return playerViewContest(engine, true); });
        compare("game/" + engine + "/ground/frame", [=] { return groundContest(engine); });
        compare("game/" + engine + "/zones/frame", [=] { return zoneContest(engine, false); });
        compare("game/" + engine + "/zones/query", [=] { return zoneContest(engine, true); });
    }
    compare("game/crates", [=] { return crateContest(rivalsIn(slot, native ? "gl_compatibility" : "godot-web")); });
}

} // namespace undine
