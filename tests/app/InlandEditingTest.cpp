#include "app/widgets/Inputs.h"
#include "core/preset/FlowParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Pixels.h"
#include "tests/support/Valleys.h"

#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QToolTip>

namespace undine {

class InlandEditingTest : public QObject {
    Q_OBJECT

    static Preset valley(const QString& more = {})
    {
        return TarnValley::with(more + R"("cameras": [{"position": [0, 170, 110], "target": [0, 0, 0]}])");
    }

    static QPoint groundAt(const Driver& user, const glm::dvec2& place)
    {
        return user.pixelOf(atHeight(place, std::max(user.document.surface()->terrain->heightAt(place),
                                                     restingLevelAt(*user.document.surface(), place))));
    }

    static const Surface& settled(const Driver& user)
    {
        if (!QTest::qWaitFor([&] { return !user.document.flow().isBusy(); }, 60000))
            qFatal("the flow was never solved");
        return *user.document.surface();
    }

private slots:
    void aLakeIsClickedIntoAHollowAndDragged()
    {
        Driver user(valley());
        user.key(Qt::Key_U);
        user.click(&user.viewport, groundAt(user, {40, 20}));
        QCOMPARE(user.steps(), 0);
        user.click(&user.viewport, groundAt(user, TarnValley::bowl));
        const double first = user.document.preset().lakes.at(0).number(lake::level);
        VERIFY_NEAR(height(settled(user).water(), -40, 0, 0), first, 0.05);
        VERIFY_CONTAINS(user.find<QLabel>("summary")->text(), "would spill at 4.5");

        const QPoint grip = groundAt(user, TarnValley::bowl);
        user.drag(&user.viewport, grip, grip + QPoint(0, 12));
        QCOMPARE(user.document.preset().lakes.size(), 1);
        QVERIFY(height(settled(user).water(), -40, 0, 0) < first - 0.3);
        user.drag(&user.viewport, grip, grip - QPoint(0, 150));
        VERIFY_NEAR(height(settled(user).water(), -40, 0, 0), TarnValley::spill.y, 0.05);

        const QImage before = user.picture();
        user.enter(user.find<NumberField>("visibility", user.find<QWidget>("lake")), "0.2");
        settled(user);
        QVERIFY(difference(user.picture(), before) > 0.1);
        QCOMPARE(user.steps(), 4);
    }

    void aClickMakesALakeOnAFlatOrSaysWhyNot()
    {
        const QString camera = R"("cameras": [{"position": [0, 170, 110], "target": [0, 10, 0]}])";
        Driver user(landscape(camera, {200, 100}, 1, surveyedValley));
        user.key(Qt::Key_U);
        user.click(&user.viewport, groundAt(user, {70, 10}));
        QCOMPARE(user.steps(), 0);
        VERIFY_CONTAINS(QToolTip::text(), "would run off");
        user.click(&user.viewport, groundAt(user, {-10, 5}));
        QCOMPARE(user.steps(), 1);
        VERIFY_NEAR(height(settled(user).water(), 0, 0, 0), 10, 0.03);
        VERIFY_MORE(depthAt(settled(user), {0, 0}), 1);
    }

    void aRiverThatMeetsARidgeOffersItsChoices()
    {
        Driver user(landscape(R"("rivers": [{"width": 4, "discharge": 0, "points": [[-80, 0], [80, 0]]}])", {200, 100},
                              1, [](const glm::dvec2& p) { return 5 + 15 * std::exp(-p.x * p.x / 200); }));
        VERIFY_MORE(user.document.surface()->terrain->heightAt({0, 0}), 18);
        user.click(user.find<QPushButton>({}, user.find<QWidget>("warnings")));
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu && menu->actions().size() >= 2);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().front()).center());
        QTRY_VERIFY(user.document.surface()->terrain->heightAt({0, 0}) < 5);
        QCOMPARE(user.steps(), 1);
    }

    void aSourceIsPlacedSetMovedAndDeleted()
    {
        Driver user(valley());
        user.key(Qt::Key_O);
        user.click(&user.viewport, groundAt(user, {0, 0}));
        user.enter(user.find<NumberField>("discharge", user.find<QWidget>("source")), "3");
        VERIFY_NEAR(dischargeAcross(settled(user), {30, -20}, {30, 20}), 3, 0.06);
        user.drag(&user.viewport, groundAt(user, {0, 0}), groundAt(user, {45, 0}));
        QVERIFY(depthAt(settled(user), {30, 0}) < 0 && depthAt(settled(user), {55, 0}) > 0.1);
        user.key(Qt::Key_Delete);
        QVERIFY(!settled(user).flow);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(depthAt(settled(user), {55, 0}) > 0.1);
    }

    void aRiverIsDrawnAndStaysEditable()
    {
        const Preset plain = valley();
        Driver user(plain);
        user.key(Qt::Key_I);
        user.press(&user.viewport, groundAt(user, {90, 25})); // uphill, and it is turned round
        for (const double x : {60, 30, 0, -20})
            user.moveTo(&user.viewport, groundAt(user, {x, 25}));
        user.release();
        const std::vector<glm::dvec2> points = user.document.preset().rivers.at(0).points;
        VERIFY_NEAR(glm::distance(points.front(), {-20, 25}), 0, 2);
        QVERIFY(depthAt(settled(user), points[2]) > 0.05);

        const glm::dvec2 moved = points[2] + glm::dvec2(0, 14);
        user.drag(&user.viewport, groundAt(user, points[2]), groundAt(user, moved));
        QVERIFY(depthAt(settled(user), user.document.preset().rivers[0].points[2]) > 0.05);
        VERIFY_NEAR(settled(user).terrain->heightAt(points[2]), TarnValley::heightAt(points[2]), 0.01);
        user.click(&user.viewport, groundAt(user, user.document.preset().rivers[0].points[2]), Qt::ControlModifier);
        QCOMPARE(user.document.preset().rivers[0].points.size(), points.size() - 1);
        QCOMPARE(user.steps(), 3);
        QVERIFY(user.document.preset().terrain == plain.terrain);
    }

    void theFlowFollowsAStrokeCoarseFirst()
    {
        Driver user(valley(TarnValley::spring + u','));
        const double before = height(settled(user).water(), 0, 0, 0);
        std::vector<double> cells;
        connect(&user.document, &Document::flowChanged, this,
                [&] { cells.push_back(user.document.surface()->flow->view().cell); });
        user.key(Qt::Key_3);
        user.drag(&user.viewport, groundAt(user, {15, -25}), groundAt(user, {15, 25}));
        QVERIFY(!user.document.surface()->flowIsFinal);
        QVERIFY(height(settled(user).water(), 0, 0, 0) > before + 0.1);
        QVERIFY(cells.size() >= 2 && cells.front() > cells.back());

        const CurrentPtr current = settled(user).flow->current();
        user.document.edit("Tint", [](Preset& preset) { preset.values.set(flow::visibility, 1.0); });
        QCOMPARE(settled(user).flow->current(), current);
        QCOMPARE(height(settled(user).water(), 0, 0, 0), height(compile(user.document.preset())->water(), 0, 0, 0));
    }
};

} // namespace undine

UNDINE_TEST(InlandEditingTest)
#include "InlandEditingTest.moc"
