#include "core/coast/CoastSection.h"
#include "core/coast/SurfBreak.h"
#include "core/features/FeatureCurve.h"
#include "core/features/FeatureGround.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/FeatureParams.h"
#include "core/preset/SceneParams.h"
#include "tests/support/Basin.h"

namespace undine {

class FeatureTest : public QObject {
    Q_OBJECT

    static Preset onFlatBed(const QString& features)
    {
        Preset preset = presetOf(QString(R"("features": [%1])").arg(features));
        preset.terrain = flatTerrain({12, 12}, {3, 3}, {200, 200}, -6);
        return preset;
    }

    static double groundOf(const Preset& preset, const glm::dvec2& place)
    {
        return compileDraft(preset)->groundAt(place).value();
    }

    static double shelfHeight(const glm::dvec2& place) { return std::max(-0.04 * (place.y + 190), -9.0); }

    static QString mole()
    {
        return R"({"type": "breakwater", "crest": 2, "width": 20, "roughness": 0, "points": [[-50, 0], [50, 0]]})";
    }
    static QString cut()
    {
        return R"({"type": "channel", "crest": -4, "roughness": 0, "points": [[0, -50], [0, 50]]})";
    }

private slots:
    void theCrestAndTheSectionAreAsGiven()
    {
        Preset preset = onFlatBed(mole());
        preset.values.set(scene::seaLevel, 1.0);
        const SurfacePtr surface = compileDraft(preset);
        for (const auto& [z, share] : {std::pair(0, 1.0), {-6, 0.5}, {4, 0.75}, {11, 0.0}})
            VERIFY_NEAR(surface->groundAt({20, z}).value(), -6 + 9 * share, 0.02);
        VERIFY_NEAR(surface->groundAt({61, 0}).value(), -6, 1e-6);
    }

    void weightsMakeACircularArc()
    {
        Feature arc = newFeature(Feature::Reef);
        arc.points = {{40, 1, 0}, {40, std::sqrt(0.5), 40}, {0, 1, 40}};
        const FeatureCurve curve(arc);
        for (const glm::dvec2& point : curve.line())
            VERIFY_NEAR(glm::length(point), 40, 1e-9);
        for (int i = 0; i < 200; ++i) {
            const double radius = 10 + 80 * randomUnit(1, i);
            const double degrees = 2 + 86 * randomUnit(2, i);
            const FeatureCurve::Offset offset = curve.offsetOf(radius * headingOf(degrees));
            VERIFY_NEAR(offset.right, 40 - radius, 0.03);
            VERIFY_NEAR(offset.along, degrees / 90, 0.02);
        }
    }

    void orderMutingAndBaking()
    {
        Preset preset = onFlatBed(mole() + ", " + cut());
        VERIFY_NEAR(groundOf(preset, {0, 0}), -4, 0.01);
        preset.features.move(0, 1);
        VERIFY_NEAR(groundOf(preset, {0, 0}), 2, 0.01);
        preset.features[1].values.set(feature::muted, true);
        VERIFY_NEAR(groundOf(preset, {0, 0}), -6, 0.01);

        const Preset live = onFlatBed(mole() + ", " + cut());
        Preset baked = live;
        bakeFeatures(baked, 0);
        QCOMPARE(baked.features.size(), 1);
        QVERIFY(compileDraft(baked)->terrain->source() == compileDraft(live)->terrain->source());
    }

    void draggingGivesTheSameGroundAsOpening()
    {
        Preset preset =
            onFlatBed(mole() + ", " + cut() + R"(, {"type": "boulders", "points": [[0, 0], [60, 0], [0, 60]]})");
        SurfacePtr surface = compileDraft(preset);
        for (int i = 0; i < 6; ++i) {
            preset.features[i % 3].points[i % 2] +=
                glm::dvec3(40 * randomUnit(3, i) - 20, 0, 40 * randomUnit(4, i) - 20);
            if (i == 4)
                preset.features.move(0, 2);
            surface = compileDraft(preset, surface);
            QVERIFY(surface->terrain->source() == compileDraft(preset)->terrain->source());
        }
    }

    void scatteredThingsKeepToTheirOutlineAndCoralStaysWet()
    {
        const QString ring = R"("points": [[-40, -40], [40, -40], [40, 40], [-40, 40]])";
        const SurfacePtr surface = compileDraft(onFlatBed(QString(R"({"type": "coral", "size": 14, %1})").arg(ring)));
        int raised = 0;
        Region{{-35, -35}, {35, 35}}.forEach([&](glm::ivec2 step) {
            const glm::dvec2 place = 2 * step;
            const double ground = surface->terrain->heightAt(place);
            raised += ground > -5.5 ? 1 : 0;
            QVERIFY(ground < 0 && (glm::length(place) < 50 || ground < -5.999));
        });
        VERIFY_MORE(raised, 150);
    }

    void theFileKeepsThemAndNamesTheirFaults()
    {
        const Preset preset =
            onFlatBed(mole() + R"(, {"type": "cliff", "muted": true, "points": [[0, 0], [9, 4, 2.5], [20, 0]]})");
        QVERIFY(readPreset(writePreset(preset, {}), "again", {}).preset.features == preset.features);
        VERIFY_CONTAINS(errorOf([] { onFlatBed(R"({"type": "dune", "points": []})"); }), "features[0].type");
        VERIFY_CONTAINS(errorOf([] { onFlatBed(R"({"type": "coral", "points": [[0, 0], [1, 1]]})"); }),
                        "features[0].points");
        VERIFY_NEAR(groundOf(onFlatBed(R"({"type": "reef", "points": [[5, 5], [5, 5]]})"), {60, 60}), -6, 1e-6);
    }

    void aSurfBreakBreaksOnItsLineAndPeels_data()
    {
        QTest::addColumn<double>("amplitude");
        QTest::addColumn<QString>("points");
        QTest::newRow("to the right") << 0.7 << "[-60, 50], [0, 10], [50, -50]";
        QTest::newRow("to the left") << 0.4 << "[70, 20], [-50, -30]";
        QTest::newRow("along the crests") << 0.6 << "[-45, -20], [45, -20]";
    }

    void aSurfBreakBreaksOnItsLineAndPeels()
    {
        QFETCH(double, amplitude);
        QFETCH(QString, points);
        const QString reef = QString(R"(, "features": [{"type": "surf-break", "points": [%1]}])").arg(points);
        Preset preset = basin(swell(60, amplitude, 270, 0.2) + reef, {440, 440}, shelfHeight);
        Progress progress;
        preset.features[0] = fitSurfBreak(preset, 0, progress).fitted;
        const SurfacePtr surface = compile(preset);
        const FeatureCurve line(preset.features[0]);
        constexpr int stations = 40;
        int onLine = 0;
        int peeling = 0;
        double farthest = 0;
        for (int i = 0; i < stations; ++i) {
            const glm::dvec2 place = line.placeAt((i + 0.5) / stations);
            const glm::dvec2 heading = line.headingAt((i + 0.5) / stations);
            const glm::dvec2 seaward = rightOf(heading) * (heading.x > 0 ? 1.0 : -1.0);
            // A wave breaks where its height first comes within a tenth of 0.78 depths.
            const auto isBroken = [&](const glm::dvec2& at) {
                return Gauge(*surface, at).height() > -0.7 * surface->groundAt(at).value();
            };
            int offset = 80;
            while (offset > -30 && !isBroken(place + seaward * (1.0 * offset)))
                --offset;
            const glm::dvec2 waveVector = measuredWaveVector(*surface, place, 1);
            onLine += std::abs(offset) < 2 * pi / glm::length(waveVector) / 4 ? 1 : 0;
            peeling += glm::dot(waveVector, heading) > 0 ? 1 : 0;
            farthest = std::max(farthest, std::abs(offset) * glm::length(waveVector) / (2 * pi));
        }
        qInfo("on the line %d, peeling %d, of %d; at most %.2f wavelengths off", onLine, peeling, stations, farthest);
        VERIFY_MORE(onLine, 0.9 * stations - 0.5);
        VERIFY_MORE(peeling, 0.9 * stations - 0.5);
    }

    void aSurfBreakNeedsWaves()
    {
        const Preset preset = onFlatBed(R"({"type": "surf-break", "points": [[0, 0], [40, 40]]})");
        Progress progress;
        VERIFY_CONTAINS(errorOf([&] { fitSurfBreak(preset, 0, progress); }), "needs a swell");
    }

    void aSectionFindsTheBreakPointEitherWay()
    {
        const SurfacePtr surface = compile(basin(swell(60, 0.6, 270), {440, 440}, shelfHeight));
        for (const double way : {1, -1}) {
            const CoastSection section(*surface, {0, 210 * way}, {0, -210 * way}, 421);
            QCOMPARE(section.breakPoints.size(), 1U);
            const CoastSection::Station& station = section.stations[section.breakPoints.front()];
            VERIFY_NEAR(station.ground, shelfHeight({0, way * (210 - station.distance)}), 0.02);
            VERIFY_NEAR(station.waveHeight / -station.ground, 0.7, 0.12);
        }
    }
};

} // namespace undine

UNDINE_TEST(FeatureTest)
#include "FeatureTest.moc"
