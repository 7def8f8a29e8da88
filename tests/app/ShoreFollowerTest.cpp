#include "core/preset/LayerParams.h"
#include "core/preset/WaterParams.h"
#include "core/sculpt/Brush.h"
#include "tests/app/Driver.h"
#include "tests/render/Studio.h"

#include <undine/query.hpp>

namespace undine {

class ShoreFollowerTest : public QObject {
    Q_OBJECT

    static std::vector<double> heightsRoundTheIsland(const Surface& surface)
    {
        std::vector<double> heights;
        for (int degrees = 0; degrees < 360; degrees += 3)
            heights.push_back(height(surface.water(), 62 * headingOf(degrees).x, 62 * headingOf(degrees).y, 1));
        return heights;
    }

    static double apart(const std::vector<double>& a, const std::vector<double>& b)
    {
        return std::sqrt(std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0, std::plus(),
                                               [](double x, double y) { return (x - y) * (x - y); }) /
                         a.size());
    }

private slots:
    void editsAreFollowedSmoothlyInTheBackground()
    {
        Driver user;
        Document& document = user.document;
        QTRY_VERIFY_WITH_TIMEOUT(document.surface()->shoreIsFinal, 60000);
        const int solves = document.shore().solvesStarted();
        document.edit("", [](Preset& preset) {
            preset.values.set(water::tint, QString("#123456"));
            preset.layers[0].values.set(layer::phase, 40.0);
        });
        QCOMPARE(document.shore().solvesStarted(), solves);
        QVERIFY(document.surface()->shoreIsFinal);

        std::vector<std::vector<double>> shown{heightsRoundTheIsland(*document.surface())};
        std::vector<int> widths;
        connect(&document, &Document::shoreChanged, this, [&] {
            shown.push_back(heightsRoundTheIsland(*document.surface()));
            widths.push_back(document.surface()->shore->view().columns);
        });
        const ShorePtr before = document.surface()->shore;
        document.edit("", [](Preset& preset) {
            applyDab(*preset.terrain, {BrushKind::Raise, {-50, -40}, 60, 1, 0.8, 0});
        });
        QCOMPARE(document.surface()->shore, before); // the edit did not wait
        QTRY_VERIFY_WITH_TIMEOUT(document.surface()->shoreIsFinal, 60000);
        QCOMPARE(document.shore().solvesStarted(), solves + 2);
        QVERIFY(shown.back() == heightsRoundTheIsland(*compile(document.preset())));
        const double whole = apart(shown.front(), shown.back());
        for (std::size_t i = 1; i < shown.size(); ++i)
            QVERIFY(apart(shown[i - 1], shown[i]) < 0.6 * whole);
        QVERIFY(std::is_sorted(widths.begin(), widths.end()));
    }

    void aNewerEditCancelsTheFullSolve()
    {
        Driver user;
        user.document.reset({user.document.preset(), {}}, {});
        user.document.edit("", [](Preset& preset) { preset.layers[0].values.set(layer::direction, 200.0); });
        connect(&user.document, &Document::shoreChanged, this, [&] {
            QVERIFY(user.document.surface()->shore->values().bands == user.document.surface()->shoreProblem->sea.bands);
        });
        QTRY_VERIFY_WITH_TIMEOUT(user.document.surface()->shoreIsFinal, 60000);
    }

    void overlaysShow()
    {
        Driver user("surf-beach");
        const QImage plain = user.picture();
        for (const char* name : {"Crest lines", "Wave height", "Breaking zone"}) {
            user.action(name)->trigger();
            QVERIFY2(difference(user.picture(), plain) > 0.3, name);
        }
    }
};

} // namespace undine

UNDINE_TEST(ShoreFollowerTest)
#include "ShoreFollowerTest.moc"
