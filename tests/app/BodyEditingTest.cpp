#include "app/widgets/Inputs.h"
#include "core/placed/Polylines.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/WaterParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Pixels.h"
#include "tests/support/Waterworks.h"

#include <QCheckBox>
#include <QLabel>
#include <QToolTip>

namespace undine {

/// Drawing and editing bodies, streams and waterfalls by mouse.
class BodyEditingTest : public QObject {
    Q_OBJECT

    static Preset dryGarden(const Camera& camera)
    {
        Preset preset = builtinPreset("terraced-garden");
        preset.bodies.clear();
        preset.falls.clear();
        camera.storeIn(preset.cameras.front());
        return preset;
    }

    static void dragBetween(Driver& user, const glm::dvec3& from, const glm::dvec3& to, Qt::KeyboardModifiers keys = {})
    {
        user.drag(&user.viewport, user.pixelOf(from), user.pixelOf(to), Qt::LeftButton, keys);
    }

private slots:
    void aClickFillsABasinOrSaysWhyNot()
    {
        Driver user(dryGarden({{14, 22, 8}, {14, 3, -7}}));
        user.key(Qt::Key_G);
        user.click(&user.viewport, user.pixelOf({20, 3.2, -12}));
        QCOMPARE(user.steps(), 0);
        VERIFY_CONTAINS(QToolTip::text(), "would run off");
        const QImage dry = user.picture();
        user.click(&user.viewport, user.pixelOf({12, 3.2, -7}));
        QCOMPARE(user.steps(), 1);
        VERIFY_NEAR(areaOfOutline(user.document.preset().bodies.at(0).points), 48.5, 0.5);
        VERIFY_MORE(difference(user.picture(), dry), 1);
        user.key(Qt::Key_Delete);
        QVERIFY(user.document.preset().bodies.empty());
    }

    void anOutlineIsDrawnAndDragged()
    {
        Driver user(presetOf(R"("cameras": [{"position": [0, 20, 25], "target": [0, 0, 0]}])"));
        user.key(Qt::Key_G);
        dragBetween(user, {-5, 1, -4}, {5, 1, 4}, Qt::ShiftModifier);
        const auto pool = [&] { return user.document.preset().bodies.at(0); };
        QCOMPARE(pool().values.number(body::level), 1);
        VERIFY_NEAR(areaOfOutline(pool().points), 80, 3);

        dragBetween(user, {5, 1, 4}, {9, 1, 4});
        VERIFY_NEAR(areaOfOutline(pool().points), 96, 4);
        dragBetween(user, {0, 1, -4}, {0, 1, -7});
        QCOMPARE(pool().points.size(), 5);
        user.click(&user.viewport, user.pixelOf({0, 1, -7}), Qt::ControlModifier);
        QCOMPARE(pool().points.size(), 4);
        dragBetween(user, {1, 1, 0}, {1, 4, 0});
        VERIFY_NEAR(pool().values.number(body::level), 4, 0.1);
        QCOMPARE(user.steps(), 5);
    }

    void aStreamLiesOnTheLevelAndFallsOffItsWall()
    {
        Driver user(dryGarden({{-14, 16, 14}, {-14, 3, -4}}));
        user.key(Qt::Key_G, Qt::ShiftModifier);
        dragBetween(user, {-12, 3.2, -8}, {-12, 0, 6});
        const Placed stream = user.document.preset().bodies.at(0);
        QCOMPARE(stream.form, Placed::Stream);
        VERIFY_MORE(stream.points.front().y, 3);
        VERIFY_NEAR(stream.points.back().y, 0.15, 0.2);
        VERIFY_CONTAINS(user.find<QLabel>("summary")->text(), "It falls");

        const glm::dvec3 head = stream.points.front();
        dragBetween(user, head, head + glm::dvec3(0, 2, 0), Qt::ShiftModifier);
        VERIFY_NEAR(glm::distance(user.document.preset().bodies[0].points.front(), head + glm::dvec3(0, 2, 0)), 0, 0.1);
    }

    void aFallIsDrawnAlongALedge()
    {
        Driver user(dryGarden({{-12, 14, 14}, {-12, 3, -4}}));
        user.key(Qt::Key_F, Qt::ShiftModifier);
        dragBetween(user, {-14, 3.2, -0.1}, {-11, 3.2, -0.1});
        const WaterBounds fall = user.document.surface()->bodies.at(0)->bounds;
        VERIFY_NEAR(fall.width, 3, 0.2);
        VERIFY_NEAR(fall.numbers[layout::boundary::headingZ], 1, 0.01); // toward the lower ground
        const double before = detail::sheetSectionAt(fall, 2).ahead;
        user.enter(user.find<NumberField>("discharge"), "7.2");
        VERIFY_NEAR(detail::sheetSectionAt(user.document.surface()->bodies.at(0)->bounds, 2).ahead, 2 * before, 0.1);
    }

    void aBodysOwnLookIsEditedInTheUsualPanels()
    {
        Driver user(presetOf(waterworks()));
        const Preset before = user.document.whole();
        user.selection.selectPlaced(3);
        user.showPanel("bodies");
        user.click(user.find<QCheckBox>("editsLook"), QPoint(8, 8));
        QCOMPARE(user.find<QLabel>("editedBody")->text(), "Cistern");
        user.showPanel("look");
        user.enter(user.find<NumberField>("visibility"), "4");
        user.action("Gerstner")->trigger();
        const Preset after = user.document.whole();
        QVERIFY(after.values == before.values && after.layers == before.layers);
        QCOMPARE(user.document.surface()->bodies[4]->look.number(water::visibility), 4);
        QCOMPARE(user.document.surface()->bodies[4]->table.waves.size(), 1);

        user.action("Back to the sea")->trigger();
        user.enter(user.find<NumberField>("visibility"), "9");
        QCOMPARE(user.document.whole().values.number(water::visibility), 9);
        QVERIFY(user.document.whole().bodies == after.bodies);
    }

    void aLakeThatIsRefusedOffersABody()
    {
        Driver user(presetOf({}));
        user.key(Qt::Key_U);
        user.click(&user.viewport);
        VERIFY_CONTAINS(QToolTip::text(), "body of water");
    }
};

} // namespace undine

UNDINE_TEST(BodyEditingTest)
#include "BodyEditingTest.moc"
