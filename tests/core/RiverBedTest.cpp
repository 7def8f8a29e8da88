#include "core/preset/FlowParams.h"
#include "core/warnings/Warnings.h"
#include "tests/support/Valleys.h"

namespace undine {

/// What drawn rivers and lakes do to the ground, and where their water enters and leaves it.
class RiverBedTest : public QObject {
    Q_OBJECT

    using Ground = std::function<double(const glm::dvec2&)>;

    /// It falls 1 in 100 toward +x.
    static double valley(const glm::dvec2& p) { return 50 - 0.01 * p.x + 0.1 * std::abs(p.y); }

    /// With a pond 12 m deep about x = -40, whose brim is at 50.2 m.
    static double pond(const glm::dvec2& p)
    {
        return valley(p) - 12 * glm::smoothstep(20.0, 10.0, glm::distance(p, {-40, 0}));
    }

    static Preset riverOver(const Ground& ground, const QString& members = {}, const QString& more = {})
    {
        const QString river = R"({"width": 6, "depth": 1.2, "discharge": 3, %1 "points": [[-90, 0], [100, 0]]})";
        return landscape(more + R"("rivers": [)" + river.arg(members) + u']', {200, 80}, 1, ground);
    }

    static QString warningsIn(const Surface& surface) { return warningTextsOf(surface).join(u'\n'); }

    /// The most that the ground is lowered anywhere, and how far from z = 0 it is lowered at all.
    static glm::dvec2 cutIn(const Surface& surface, const Preset& preset)
    {
        Preset plain = preset;
        plain.rivers.clear();
        const SurfacePtr uncut = compileDraft(plain);
        glm::dvec2 most(0);
        Region{{-99, -39}, {99, 39}}.forEach([&](glm::ivec2 at) {
            const double cut = uncut->terrain->heightAt(at) - surface.terrain->heightAt(at);
            most = glm::max(most, glm::dvec2(cut, cut > 0.2 ? std::abs(at.y) : 0));
        });
        return most;
    }

private slots:
    void aRiverPassesThroughALakeAtItsLevel_data()
    {
        QTest::addColumn<QString>("level");
        QTest::addColumn<double>("expected");
        QTest::newRow("to the brim") << "" << 50.2;
        QTest::newRow("stated") << R"(, "level": 49.8)" << 49.8;
    }

    void aRiverPassesThroughALakeAtItsLevel()
    {
        QFETCH(QString, level);
        QFETCH(double, expected);
        const QString lake = R"("lakes": [{"point": [-40, 3], "windSpeed": 0%1}], )";
        const SurfacePtr surface = compile(riverOver(pond, {}, lake.arg(level)));
        qInfo("%.2f m", height(surface->water(), -40, 0, 0));
        VERIFY_NEAR(height(surface->water(), -40, 0, 0), expected, 0.25);
        VERIFY_NEAR(surface->terrain->heightAt({-40, 0}), pond({-40, 0}), 0.05);
        VERIFY_NEAR(surface->terrain->heightAt({70, 0}), valley({70, 3}) - 1.2, 0.1);
        VERIFY_NEAR(meanDischarge(*surface, {60, 0}, {1, 0}, 30), 3, 0.15);
        QCOMPARE(warningsIn(*surface), "");
    }

    void aRiverCutsOnlyItsOwnChannelAndOffersTheChoices()
    {
        const Preset preset = riverOver(pond);
        const SurfacePtr surface = compile(preset);
        VERIFY_MORE(1.3, cutIn(*surface, preset).x);
        VERIFY_MORE(7, cutIn(*surface, preset).y);
        const std::vector<Warning> warnings = warningsOf(*surface);
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0].text, "would have to cut 13");
        QCOMPARE(warnings[0].choices.size(), 2);
        const auto after = [&](const std::function<void(Preset&)>& fix) {
            Preset edited = preset;
            fix(edited);
            return compile(edited, surface);
        };
        const SurfacePtr gorge = after(warnings[0].fix);
        const SurfacePtr lake = after(warnings[0].choices[0].fix);
        const SurfacePtr uncut = after(warnings[0].choices[1].fix);
        VERIFY_MORE(pond({-40, 0}), gorge->terrain->heightAt({0, 0}));
        VERIFY_NEAR(height(lake->water(), -40, 0, 0), 50.2, 0.25);
        QCOMPARE(cutIn(*uncut, preset).x, 0);
        VERIFY_MORE(depthAt(*uncut, {50, 0}), 0.1);
        QCOMPARE(warningsIn(*gorge) + warningsIn(*lake) + warningsIn(*uncut), "");
    }

    void aRiverThatIsDrawnUphillCanBeReversed()
    {
        Preset preset = riverOver([](const glm::dvec2& p) { return valley(p) + 0.1 * p.x; });
        const Warning warning = warningsOf(*compileDraft(preset)).at(0);
        QCOMPARE(warning.choices.at(0).remedy, "Reverse its direction");
        warning.choices[0].fix(preset);
        QCOMPARE(warningsIn(*compileDraft(preset)), "");
    }

    void aRiverBesideACliffLeavesItStanding()
    {
        const Preset preset =
            riverOver([](const glm::dvec2& p) { return valley(p) + 20 * glm::smoothstep(3.0, 5.0, p.y); });
        VERIFY_MORE(1.2 + 3 + 0.05, cutIn(*compileDraft(preset), preset).x);
    }

    void anyCourseCutsNoMoreThanItsOwnSize()
    {
        Dice dice(3);
        const auto crags = [](const glm::dvec2& p) { return 6 + 14 * std::sin(p.x / 11) * std::cos(p.y / 7); };
        const auto anywhere = [&] { return glm::dvec2(dice.between(-130, 130), dice.between(-50, 50)); };
        Preset preset = riverOver(crags, {}, R"("lakes": [{"point": [0, 0]}], )");
        for (int trial = 0; trial < 12; ++trial) {
            preset.rivers[0].points = {anywhere(), anywhere(), anywhere()};
            preset.lakes[0].set(lake::point, toValue(anywhere()));
            VERIFY_MORE(1.2 + 3 + 0.1, cutIn(*compileDraft(preset), preset).x);
        }
    }

    void aRiverStopsAtTheSea()
    {
        const auto coast = [](const glm::dvec2& p) {
            return std::max(-0.05 * p.x, -2.5) + 4 * glm::smoothstep(12.0, 5.0, glm::distance(p, {80, 0}));
        };
        const SurfacePtr surface = compileDraft(riverOver(coast));
        VERIFY_NEAR(surface->terrain->heightAt({-4, 0}), 0.2 - 1.2, 0.05);
        for (const double x : {55, 70, 80})
            VERIFY_NEAR(surface->terrain->heightAt({x, 0}), coast({x, 0}), 0.02);
        QCOMPARE(warningsIn(*surface), "");
    }

    void waterThatEntersAtTheEdgeStaysIn()
    {
        for (const double head : {-100, -97, -140}) {
            Preset preset = riverOver([](const glm::dvec2& p) { return valley(p) + 0.008 * p.x; });
            preset.rivers[0].points.front().x = head;
            const SurfacePtr surface = compile(preset);
            VERIFY_NEAR(meanDischarge(*surface, {0, 0}, {1, 0}, 30), 3, 0.09);
            QCOMPARE(warningsIn(*surface), "");
        }
    }

    void waterThatIsLostOverAnEdgeIsToldOf()
    {
        // A source on a pass sends half its water each way, and only one way leads to the sea.
        const auto pass = [](const glm::dvec2& p) { return 4 - 0.03 * std::abs(p.x + 50) + 0.1 * std::abs(p.y); };
        const SurfacePtr surface =
            compile(landscape(R"("sources": [)" + sourceAt({-50, 0}, 3, 4) + u']', {200, 80}, 1, pass));
        QCOMPARE(surface->flow->exits().size(), 1);
        VERIFY_NEAR(surface->flow->exits()[0].discharge, 2, 0.1);
        VERIFY_CONTAINS(warningsIn(*surface), "leaves by the terrain's edge at (-100, 0)");
    }

    void aThinSheetIsNotWhite()
    {
        const auto hillside = [](const glm::dvec2& p) { return 20 - 0.15 * p.x; };
        const auto whiteWith = [&](double discharge) {
            const QString source = R"("sources": [)" + sourceAt({-20, 0}, 8, discharge) + u']';
            return compile(landscape(source, {80, 80}, 1, hillside))->flow->whiteWaterAt({10, 0});
        };
        VERIFY_MORE(0.1, whiteWith(0.8));
        VERIFY_MORE(whiteWith(20), 0.4);
    }

    void aLakeOnASurveyedFlatGetsABed()
    {
        for (const QString level : {"", R"(, "level": 10)"}) {
            const QString lake = R"("lakes": [{"point": [-20, 5], "windSpeed": 0%1}])";
            const SurfacePtr surface = compile(landscape(lake.arg(level), {200, 100}, 1, surveyedValley));
            VERIFY_NEAR(height(surface->water(), 0, 0, 0), 10, 0.03);
            VERIFY_MORE(depthAt(*surface, {0, 0}), 1.5);
            VERIFY_MORE(depthAt(*surface, {0, 21}), 0.1);
            for (const glm::dvec2 ashore : {glm::dvec2(0, 27), {-44, 0}, {44, 0}})
                VERIFY_NEAR(surface->terrain->heightAt(ashore), surveyedValley(ashore), 0.01);
            VERIFY_CONTAINS(warningsIn(*surface), "Its bed is invented");
        }
    }

    void aGentleSlopeAndABasinsFloorGetNoBed()
    {
        const Ground slope = [](const glm::dvec2& p) { return 10 - 0.001 * p.x; };
        const Ground basin = [](const glm::dvec2& p) { return 10 + glm::smoothstep(30.0, 40.0, glm::length(p)); };
        for (const Ground& ground : {slope, basin}) {
            const Preset preset = landscape(R"("lakes": [{"point": [0, 0], "level": 10.3}])", {200, 100}, 1, ground);
            VERIFY_NEAR(compileDraft(preset)->terrain->heightAt({0, 0}), 10, 0.01);
        }
    }
};

} // namespace undine

UNDINE_TEST(RiverBedTest)
#include "RiverBedTest.moc"
