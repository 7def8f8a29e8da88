#include "app/widgets/Inputs.h"
#include "app/zones/ZoneToolParams.h"
#include "core/placed/Polylines.h"
#include "tests/app/Driver.h"
#include "tests/support/Basin.h"
#include "tests/support/Pixels.h"

#include <QTabletEvent>

namespace undine {

/// Drawing zones and painting the water by mouse.
class ZoneEditingTest : public QObject {
    Q_OBJECT

    /// A sine wave of amplitude 0.2 m, with no terrain.
    static Preset openSea(const QString& more = {})
    {
        return presetOf(swell(20, 0.2, 0) + R"(, "cameras": [{"position": [0, 130, 60], "target": [0, 0, 0]}])" + more);
    }

    static void dragBetween(Driver& user, const glm::dvec2& from, const glm::dvec2& to, Qt::KeyboardModifiers keys = {})
    {
        user.drag(&user.viewport, user.pixelOf(atHeight(from, 0)), user.pixelOf(atHeight(to, 0)), Qt::LeftButton, keys);
    }

    static double gainAt(const Driver& user, const glm::dvec2& place)
    {
        return std::abs(Gauge(*user.document.surface(), place).harmonic) / 0.2;
    }

    static void choose(Driver& user, const QString& effect)
    {
        user.window.workspace().settings.set(painting::effect, effect);
    }

private slots:
    void aCircleIsDrawnMovedAndDeleted()
    {
        Driver user(openSea());
        user.key(Qt::Key_Y);
        dragBetween(user, {-20, 0}, {-5, 0});
        const auto values = [&] { return user.document.preset().zones.at(0).values; };
        VERIFY_NEAR(values().number(zone::radius), 15, 1);
        VERIFY_NEAR(gainAt(user, {-20, 0}), 0.15, 0.01);

        dragBetween(user, values().pair(zone::center), {25, 10});
        VERIFY_NEAR(gainAt(user, {25, 10}), 0.15, 0.01);
        VERIFY_NEAR(gainAt(user, {-20, 0}), 1, 0.01);
        user.enter(user.find<NumberField>("waves"), "2");
        VERIFY_NEAR(gainAt(user, {25, 10}), 2, 0.01);
        QCOMPARE(user.steps(), 3);
        user.viewport.setFocus();
        user.key(Qt::Key_Delete);
        QVERIFY(user.document.preset().zones.empty());
    }

    void anOutlineIsDrawnAndReshaped()
    {
        Driver user(openSea());
        user.key(Qt::Key_O, Qt::ShiftModifier);
        user.press(&user.viewport, user.pixelOf({-20, 0, -20}));
        for (const glm::dvec3 corner : {glm::dvec3(20, 0, -20), {20, 0, 20}, {-20, 0, 20}})
            user.moveTo(&user.viewport, user.pixelOf(corner));
        user.release();
        const auto points = [&] {
            const QList<glm::dvec3> list = user.document.preset().zones.at(0).points;
            return std::vector(list.begin(), list.end());
        };
        QCOMPARE(points().size(), 4);
        VERIFY_NEAR(areaOfOutline(points()), 1600, 60);
        dragBetween(user, {0, -20}, {0, -35});
        VERIFY_NEAR(areaOfOutline(points()), 1900, 80);
        VERIFY_NEAR(gainAt(user, {0, -32}), 0.15, 0.01);
        user.click(&user.viewport, user.pixelOf({0, 0, -35}), Qt::ControlModifier);
        QCOMPARE(points().size(), 4);
    }

    void theBrushPaintsErasesAndUndoes()
    {
        Driver user(openSea());
        user.key(Qt::Key_Y, Qt::ShiftModifier);
        user.enter(user.find<NumberField>("radius"), "12");
        dragBetween(user, {-40, 0}, {40, 0});
        VERIFY_NEAR(gainAt(user, {0, 0}), 0.15, 0.01);
        dragBetween(user, {0, -20}, {0, 20}, Qt::ControlModifier);
        VERIFY_NEAR(gainAt(user, {0, 0}), 1, 0.01);
        VERIFY_NEAR(gainAt(user, {30, 0}), 0.15, 0.01);
        QCOMPARE(user.steps(), 2);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_NEAR(gainAt(user, {0, 0}), 0.15, 0.01);
    }

    void aPensPressureScalesThePaint()
    {
        Driver user(openSea());
        user.key(Qt::Key_Y, Qt::ShiftModifier);
        user.enter(user.find<NumberField>("radius"), "12");
        const QPoint at = user.pixelOf({0, 0, 0});
        QTabletEvent touch(QEvent::TabletPress, QPointingDevice::primaryPointingDevice(), at, at, 0.4, 0, 0, 0, 0, 0,
                           {}, Qt::LeftButton, Qt::LeftButton);
        QCoreApplication::sendEvent(&user.viewport, &touch);
        user.click(&user.viewport, at); // which Qt makes of it
        VERIFY_NEAR(gainAt(user, {0, 0}), 1 - 0.4 * 0.85, 0.02);
    }

    void aCurrentIsStrokedShownAndProbed()
    {
        Driver user(openSea());
        user.key(Qt::Key_Y, Qt::ShiftModifier);
        user.enter(user.find<NumberField>("radius"), "15");
        choose(user, "current");
        dragBetween(user, {40, 0}, {-40, 0});
        QTRY_VERIFY(user.document.surface()->currentsAreFinal());
        VERIFY_NEAR(currentAt(user.document.surface()->water(), {}, 0).x, -1.5, 0.1);

        user.key(Qt::Key_P, Qt::ShiftModifier);
        const QImage unmarked = user.picture();
        user.click(&user.viewport, user.pixelOf({30, 0, 0}));
        const QRect downstream(user.pixelOf({-20, 0, 0}) - QPoint(20, 8), QSize(40, 16));
        VERIFY_MORE(difference(user.picture().copy(downstream), unmarked.copy(downstream)), 1);

        user.key(Qt::Key_1);
        const QImage plain = user.picture();
        user.key(Qt::Key_D, Qt::ShiftModifier);
        VERIFY_MORE(difference(user.picture(), plain), 0.02);
    }

    void aWhirlpoolIsDragged()
    {
        Driver user(openSea());
        user.key(Qt::Key_U, Qt::ShiftModifier);
        dragBetween(user, {0, 0}, {30, 0});
        const Values values = user.document.preset().zones.at(0).values;
        const glm::dvec2 center = values.pair(zone::center);
        const Gauge gauge(*user.document.surface(), center);
        VERIFY_NEAR((gauge.highest() + gauge.lowest()) / 2, -std::pow(values.number(zone::swirl), 2) / gravity, 0.03);
    }

    void aZoneHoldsTheChosenWeather()
    {
        Driver user(openSea(R"(, "states": [{"name": "flat", "layers": []}])"));
        user.key(Qt::Key_Y);
        choose(user, "weather");
        dragBetween(user, {0, 0}, {20, 0});
        QCOMPARE(user.document.preset().zones.at(0).values.text(zone::state), "flat");
        VERIFY_NEAR(gainAt(user, {0, 0}), 0, 0.01);
    }
};

} // namespace undine

UNDINE_TEST(ZoneEditingTest)
#include "ZoneEditingTest.moc"
