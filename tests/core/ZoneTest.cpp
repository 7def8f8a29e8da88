#include "core/export/ExportTarget.h"
#include "core/formats/Exr.h"
#include "core/preset/ZoneParams.h"
#include "core/surface/Bodies.h"
#include "core/surface/Zoning.h"
#include "core/warnings/ZoneWarnings.h"
#include "tests/support/DamagedPackages.h"
#include "tests/support/Zoned.h"

#include <undine/undine.hpp>

#include <QJsonArray>
#include <QJsonDocument>

namespace undine {

/// What zones and paint do to the waves. CurrentTest has their currents.
class ZoneTest : public QObject {
    Q_OBJECT

    /// A sine wave of amplitude 0.2 m.
    static QString lowSwell(const QString& more) { return swell(20, 0.2, 0) + ", " + more; }

    static double gainAt(const Surface& surface, const glm::dvec2& place)
    {
        return std::abs(Gauge(surface, place).harmonic) / 0.2;
    }

    static double smoothStep(double share) { return share * share * (3 - 2 * share); }

    /// The least area of the moved surface over that at rest, and the steepest step between places 2 cm apart.
    static std::pair<double, double> worstFoldAndStep(const Surface& surface, Dice& dice)
    {
        std::pair<double, double> worst(infinity, 0);
        const Moment now(surface.water(), dice.between(0, 100));
        const double time = dice.between(0, 100);
        const auto moved = [&](Vec2 rest) {
            return Vec3{rest.x, 0, rest.z} + motionAt(now.water(), rest, time).offset;
        };
        for (int i = 0; i < 1500; ++i) {
            const Vec2 rest{dice.between(-45, 45), dice.between(-45, 45)};
            const Vec3 alongX = (moved(rest + Vec2{0.02, 0}) - moved(rest)) * 50;
            const Vec3 alongZ = (moved(rest + Vec2{0, 0.02}) - moved(rest)) * 50;
            worst.first = std::min(worst.first, cross(alongZ, alongX).y);
            worst.second = std::max(worst.second, std::hypot(alongX.y, alongZ.y));
        }
        return worst;
    }

private slots:
    void eachShapeHasItsFullEffectInsideAndFadesOverItsFeather()
    {
        for (const QString shape : {R"("center": [0, 0], "radius": 10)", R"("path": [[-9, 0], [9, 0]], "width": 20)",
                                    R"("outline": [[-10, -10], [10, -10], [10, 10], [-10, 10]])"}) {
            const SurfacePtr sea = surfaceOf(lowSwell(R"("zones": [{"feather": 16, "waves": 0.25, )" + shape + "}]"));
            for (const double beyond : {-10.0, -1.0, 4.0, 8.0, 12.0, 17.0, 500.0}) {
                const double share = smoothStep(std::clamp(1 - beyond / 16, 0.0, 1.0));
                VERIFY_NEAR(gainAt(*sea, {0, 10 + beyond}), 1 - 0.75 * share, 0.01);
            }
        }
    }

    void overlappingHeightsMultiplyAndAStrokeCoversEarlierPaint()
    {
        const SurfacePtr sea = surfaceOf(lowSwell(R"(
            "zones": [{"center": [0, 0], "radius": 200, "waves": 2}, {"center": [0, 0], "waves": 0.25}],
            "paint": [{"path": [[60, 0], [180, 0]], "waves": 0.1}, {"path": [[100, 0]], "waves": 0.6},
                      {"path": [[160, 0]], "erase": true}, {"path": [[0, 100, 0.5]], "waves": 0}])"));
        VERIFY_NEAR(gainAt(*sea, {0, 0}), 2 * 0.25, 0.005);
        VERIFY_NEAR(gainAt(*sea, {60, 0}), 2 * 0.1, 0.005);
        VERIFY_NEAR(gainAt(*sea, {100, 0}), 2 * 0.6, 0.005);
        VERIFY_NEAR(gainAt(*sea, {160, 0}), 2, 0.005);
        VERIFY_NEAR(gainAt(*sea, {0, 100}), 2 * 0.5, 0.005); // half the pressure
    }

    void aGroupScalesOnlyItsLayers()
    {
        const QString chop = R"({"type": "sine", "wavelength": 7, "amplitude": 0.1, "direction": 70})";
        const SurfacePtr sea = surfaceOf(R"("layers": [{"wavelength": 30, "amplitude": 0.5, "group": "b"}, )" + chop +
                                         R"(], "zones": [{"center": [0, 0], "waves": 0, "group": "b"}])");
        const SurfacePtr alone = surfaceOf(R"("layers": [)" + chop + "]");
        for (const double time : {0.0, 1.3, 2.9})
            VERIFY_NEAR(height(sea->water(), 3, 4, time), height(alone->water(), 3, 4, time), 1e-4);
    }

    void aHeldStateStaysWhileTheForecastGoesOn()
    {
        const QString gale = swell(40, 1, 30, 0.4);
        const SurfacePtr sea = surfaceOf(lowSwell(R"("states": [{"name": "gale", )" + gale + R"(},
            {"name": "flat", "layers": []}], "forecast": [{"time": 10}, {"time": 50, "state": "flat"}],
            "zones": [{"center": [0, 0], "radius": 30, "feather": 60, "state": "gale"}])"));
        const SurfacePtr stormy = surfaceOf(gale);
        const SurfacePtr fair = surfaceOf(swell(20, 0.2, 0));
        for (const double time : {2.0, 31.0, 60.0})
            VERIFY_NEAR(height(sea->water(), 5, 8, time), height(stormy->water(), 5, 8, time), 1e-3);
        VERIFY_NEAR(height(sea->water(), 300, 8, 2), height(fair->water(), 300, 8, 2), 1e-6);
        VERIFY_NEAR(height(sea->water(), 300, 8, 60), 0, 1e-6);
    }

    void aRaisedSwellIsStillLimitedByTheDepth()
    {
        const auto beach = [](double gain) {
            const QString zone = QString(R"(, "zones": [{"center": [0, 0], "radius": 400, "waves": %1}])").arg(gain);
            return compile(basin(swell(40, 0.3, 0) + zone, {400, 400},
                                 [](const glm::dvec2& p) { return std::max((p.x - 100) / 30, -9.0); }));
        };
        const SurfacePtr plain = beach(1);
        const SurfacePtr raised = beach(3);
        const auto ratioAt = [&](double x) { return Gauge(*raised, {x, 0}).height() / Gauge(*plain, {x, 0}).height(); };
        VERIFY_NEAR(ratioAt(-100), 3, 0.1);
        // McCowan's limit is 0.78 of the depth, which is 1.5 m here. Unbroken, these waves would be over 2 m high.
        VERIFY_MORE(1.5, Gauge(*raised, {55, 0}).height());
        VERIFY_NEAR(ratioAt(85), 1, 0.35);
        VERIFY_MORE(0.08, Gauge(*beach(0.05), {70, 0}).height());
    }

    void noGainOrFeatherFoldsOrTearsTheSurface()
    {
        Dice dice(30);
        for (int round = 0; round < 40; ++round) {
            const auto numbers = [&] {
                return QString(R"("feather": %1, "waves": %2)")
                    .arg(std::pow(dice.between(0, 2.5), 3))
                    .arg(dice.below(3) == 0 ? 0 : dice.between(0, 4));
            };
            const QString layers = round % 2 == 0 ? swell(dice.between(8, 60), dice.between(0.1, 0.9), 20, 0.95)
                                                  : R"("layers": [{"type": "wind", "windSpeed": 9, "count": 24}])";
            const Preset preset = presetOf(layers + QString(R"(,
                "states": [{"name": "other", "layers": [{"wavelength": 25, "amplitude": 0.8, "steepness": 0.9}]}],
                "zones": [{"center": [-10, 0], "radius": 12, %1}, {"center": [25, 25], "radius": 6, "feather": 0,
                           "state": "other"}, {"path": [[30, -30], [-30, -25]], "width": 6, "speed": 4, "feather": 0}],
                "paint": [{"path": [[-30, 30], [10, 0]], "width": 5, %2}])")
                                                        .arg(numbers(), numbers()));
            const Zone live{.center = {15, -5}, .radius = 5, .feather = 0, .waves = round % 3 == 0 ? 0.0 : 2.0};
            const auto [area, step] = worstFoldAndStep(*withLiveZones(*compile(preset), {live}), dice);
            VERIFY_MORE(area, 0);
            VERIFY_MORE(10, step); // a tear of 20 cm
        }
    }

    void aWidenedFeatherIsReportedAndCanBeMended()
    {
        Preset preset =
            presetOf(swell(40, 1.5, 0, 0.6) + R"(, "zones": [{"center": [0, 0], "feather": 0.1, "waves": 0}])");
        const std::vector<Warning> warnings = zoneWarningsOf(*compile(preset));
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0].text, "would tear");
        warnings[0].fix(preset);
        QVERIFY(zoneWarningsOf(*compile(preset)).empty());
    }

    void zonesActOnBodiesAndLakes()
    {
        const SurfacePtr works = surfaceOf(waterworks() + R"(, "zones": [{"center": [0, 0], "waves": 0.5}])");
        VERIFY_NEAR(Gauge(*works->bodies.at(2), {0, 0}).height(), 0.04, 0.002);

        const auto lakeWith = [](const QString& zones) {
            return compile(TarnValley::with(R"("lakes": [{"point": [-40, 0]}])" + zones));
        };
        const SurfacePtr calmed = lakeWith(R"(, "zones": [{"center": [-40, 0], "waves": 0}])");
        const SurfacePtr drained = lakeWith(R"(, "zones": [{"center": [-40, 0], "waves": 0, "swirl": 2}])");
        const double level = height(calmed->water(), -40, 0, 0);
        VERIFY_NEAR(height(calmed->water(), -38, 1, 7), level, 1e-4);
        VERIFY_NEAR(height(drained->water(), -40, 0, 3), level - 2 * 2 / gravity, 1e-3);
    }

    void aGamesZoneMatchesThePresetsAndFades()
    {
        const SurfacePtr drawn = surfaceOf(lowSwell(R"("zones": [{"center": [3, 4], "waves": 0.2, "feather": 12}])"));
        const Preset plain = presetOf(swell(20, 0.2, 0));
        Progress progress;
        Package package = packageOf(buildGamePackage(plain, *compile(plain), progress).bytes);
        Zone zone{.center = {3, 4}, .radius = 20, .feather = 12, .waves = 0.2};
        QVERIFY(package.setZones({zone}));
        for (int x = 0; x < 45; x += 3)
            VERIFY_NEAR(height(package.water(), x, 7, 2), height(drawn->water(), x, 7, 2), 0.002);
        zone.strength = 0.5;
        QVERIFY(package.setZones({zone}));
        const double faded = 0.6 * height(compile(plain)->water(), 3, 4, 1);
        VERIFY_NEAR(height(package.water(), 3, 4, 1), faded, 1e-6);

        QVERIFY(!package.setZones(std::vector<Zone>(17)));
        QVERIFY(!package.setZones({{.center = {0, std::nan("")}}}));
        VERIFY_NEAR(height(package.water(), 3, 4, 1), faded, 1e-6);
    }

    void fastHeightsAgreeWithExactOnes()
    {
        const SurfacePtr sea = withLiveZones(*surfaceOf(zonedSea()), eightZones({}, 60));
        std::vector<Vec2> places(400);
        Dice dice(5);
        for (Vec2& place : places)
            place = {dice.between(-150, 150), dice.between(-150, 150)};
        std::vector<double> heights(places.size());
        fastHeightBatch(sea->water(), places.data(), places.size(), 9, heights.data());
        for (std::size_t i = 0; i < places.size(); ++i)
            VERIFY_NEAR(heights[i], height(sea->water(), places[i].x, places[i].z, 9), 0.005);
    }

    void distantStrokesTakeNoMoreRoomThanNearOnes()
    {
        const auto texelsFor = [](double apart) {
            const QString second = QString(R"({"path": [[%1, %1], [%2, %1]], "waves": 0})").arg(apart).arg(apart + 90);
            const SurfacePtr sea =
                surfaceOf(lowSwell(R"("paint": [{"path": [[0, 0], [90, 0]], "waves": 0}, )" + second + "]"));
            return gainAt(*sea, {apart + 40, apart}) < 0.01 ? sea->zones->atlas()->texels().size() * 1.0 : infinity;
        };
        VERIFY_MORE(1.25 * texelsFor(128), texelsFor(10240));
    }

    void anEditGivesTheMapThatAFreshStartDoes()
    {
        Preset preset = presetOf(zonedSea());
        SurfacePtr surface = compile(preset);
        Dice dice(8);
        for (int edit = 0; edit < 24; ++edit) {
            const glm::dvec3 point(dice.between(-60, 60), 1, dice.between(-60, 60));
            if (edit % 6 == 0)
                preset.paint << preset.paint[dice.below(2)];
            else if (edit % 6 == 4)
                preset.zones[0].values.set(zone::center, toValue(flat(point)));
            else if (edit % 6 == 5)
                preset.paint.removeAt(dice.below(preset.paint.size()));
            else
                preset.paint.last().points << point;
            surface = compile(preset, surface);
            QVERIFY(surface->zones->atlas()->texels() == compile(preset)->zones->atlas()->texels());
        }
    }

    void zonesAndPaintAreSavedWhole()
    {
        const Preset preset = presetOf(zonedSea());
        QVERIFY(readPreset(writePreset(preset), "a").preset == preset);
    }

    void badZonesAreNamed()
    {
        const auto errorIn = [](const char* members) { return errorOf([&] { presetOf(members); }); };
        VERIFY_CONTAINS(errorIn(R"("zones": [{"radius": 3}])"), "zones[0]");
        VERIFY_CONTAINS(errorIn(R"("zones": [{"center": [0, 0], "waves": -1}])"), "zones[0].waves");
        VERIFY_CONTAINS(errorIn(R"("zones": [{"center": [0, 0], "state": "fog"}])"), "fog");
        VERIFY_CONTAINS(errorIn(R"("zones": [{"outline": [[0, 0], [1, 1]]}])"), "zones[0].outline");
        VERIFY_CONTAINS(errorIn(R"("paint": [{"path": [[0, 0, 7]]}])"), "paint[0].path[0]");
    }

    void theTerrainTargetWritesTheMaps()
    {
        const QString effects = R"("waves": 0.25, "foam": 0.5, "color": "#ff0000", "current": [2, -1])";
        const Preset preset = presetOf(lowSwell(R"("zones": [{"center": [100, -50], )" + effects + "}]"));
        Progress progress;
        ExportFiles files = findExportTarget("terrain")->build(preset, *compile(preset), progress);
        const auto middleOf = [&](const char* name) {
            const FloatImage image = decodeExrColor(files[name], name);
            return image[image.size() / 2];
        };
        VERIFY_NEAR(middleOf("zone_waves.exr").r, 0.25, 1e-3);
        VERIFY_NEAR(middleOf("zone_marks.exr").r, 0.5, 1e-3);
        VERIFY_NEAR(middleOf("current.exr").r, 2, 0.01);
        VERIFY_NEAR(middleOf("current.exr").g, -1, 0.01);
        const QImage color = QImage::fromData(files["zone_color.png"]);
        QCOMPARE(color.pixelColor(color.rect().center()), QColor(Qt::red));
        const QJsonObject frame = QJsonDocument::fromJson(files["zones.json"]).object();
        VERIFY_NEAR((frame["low"][0].toDouble() + frame["high"][0].toDouble()) / 2, 100, 0.01);
    }
};

} // namespace undine

UNDINE_TEST(ZoneTest)
#include "ZoneTest.moc"
