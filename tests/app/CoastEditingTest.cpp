#include "app/coast/CrossSectionEditor.h"
#include "app/coast/SectionPlot.h"
#include "app/tools/ToolParams.h"
#include "core/erosion/ErosionParams.h"
#include "core/preset/FeatureParams.h"
#include "core/sculpt/TerrainMaps.h"
#include "tests/app/Driver.h"
#include "tests/support/Basin.h"

#include <QListWidget>
#include <QPushButton>

namespace undine {

class CoastEditingTest : public QObject {
    Q_OBJECT

    static Preset shelf()
    {
        const auto slope = [](const glm::dvec2& place) { return std::clamp(-0.07 * (place.y + 50), -6.0, 9.0); };
        return basin(swell(40, 0.4, 270), {300, 300}, slope);
    }

    static double groundAt(const Driver& user, double x, double z)
    {
        return user.document.surface()->terrain->heightAt({x, z});
    }
    static void choose(Driver& user, const Param& param, const Value& value)
    {
        user.window.workspace().settings.set(param, value);
    }

    static QPoint over(const Driver& user, const glm::dvec2& place)
    {
        return user.pixelOf(atHeight(place, std::max(groundAt(user, place.x, place.y), 0.0)));
    }

    static void trace(Driver& user, const Polyline& path)
    {
        user.press(&user.viewport, over(user, path.front()));
        for (const glm::dvec2& point : path)
            user.moveTo(&user.viewport, over(user, point));
        user.release();
    }

private slots:
    void aSandbarIsDrawnDraggedShapedMutedAndBaked()
    {
        Driver user(shelf());
        user.key(Qt::Key_T);
        user.key(Qt::Key_C, Qt::ShiftModifier);
        trace(user, {{-70, 60}, {0, 60}, {70, 60}});
        QCOMPARE(user.document.preset().features.size(), 1);
        VERIFY_MORE(groundAt(user, 0, 63), -2);
        const glm::dvec3 end = user.document.preset().features[0].points.back();
        user.drag(&user.viewport, over(user, flat(end)), over(user, {end.x, 110}));
        VERIFY_MORE(groundAt(user, end.x, 108), -3);

        auto* section = user.find<CrossSectionEditor>();
        user.click(section, QPoint(section->width() / 10 + 8, 2));
        QCOMPARE(user.document.preset().features[0].values.numbers(feature::section)[1], 1.0);
        const double raised = groundAt(user, 0, 63);
        user.find<QListWidget>("featureList")->item(0)->setCheckState(Qt::Unchecked);
        VERIFY_NEAR(groundAt(user, 0, 63), -6, 0.01);
        user.document.undo();
        user.action("Bake the feature, and those before it, into the terrain")->trigger();
        QVERIFY(user.document.preset().features.isEmpty());
        VERIFY_NEAR(groundAt(user, 0, 63), raised, 1e-4);
        QCOMPARE(user.steps(), 4);
    }

    void aSurfBreakIsOneStep()
    {
        Driver user(shelf());
        user.key(Qt::Key_T);
        user.key(Qt::Key_V, Qt::ShiftModifier);
        trace(user, {{-40, 80}, {40, 30}});
        QCOMPARE(user.steps(), 1);
        VERIFY_NEAR(groundAt(user, 0, 55), -0.8 / 0.7, 0.6); // where a wave 0.8 m high breaks
    }

    void theProfileIsDraggedInTheSection()
    {
        Driver user(shelf());
        user.key(Qt::Key_T);
        user.key(Qt::Key_X, Qt::ShiftModifier);
        QCoreApplication::processEvents();
        trace(user, {{0, -80}, {0, 80}});
        auto* plot = user.find<SectionPlot>();
        const QTransform pixels = plot->toPixels(plot->section().value());
        const double before = groundAt(user, 0, 0);
        user.drag(plot, pixels.map(QPointF(80, before)).toPoint(), pixels.map(QPointF(80, before + 2)).toPoint());
        VERIFY_NEAR(groundAt(user, 0, 0), before + 2, 0.2);
        QCOMPARE(user.steps(), 1);
    }

    void mirroredStrokesSpareTheMask()
    {
        Driver user(shelf());
        user.key(Qt::Key_T);
        choose(user, tool::radius, 25.0);
        choose(user, tool::strength, 1.0);
        user.key(Qt::Key_M, Qt::ShiftModifier);
        trace(user, {{60, 70}, {60, 130}});
        choose(user, tool::symmetry, QString("x"));
        user.key(Qt::Key_3);
        trace(user, {{60, 10}, {60, 100}});
        VERIFY_MORE(groundAt(user, -60, 90), -5);
        VERIFY_NEAR(groundAt(user, 60, 90), -6, 0.02);
        VERIFY_NEAR(groundAt(user, -60, 20), groundAt(user, 60, 20), 0.05);
    }

    void aStampComesFromTheUsersHeightmap()
    {
        const QTemporaryDir folder;
        QImage step(32, 32, QImage::Format_Grayscale8);
        Region::whole({32, 32}).forEach([&](glm::ivec2 at) { step.scanLine(at.y)[at.x] = at.x < 16 ? 40 : 200; });
        QVERIFY(step.save(folder.filePath("step.png")));
        Driver user(shelf());
        user.key(Qt::Key_T);
        user.key(Qt::Key_K, Qt::ShiftModifier);
        choose(user, tool::radius, 40.0);
        choose(user, tool::falloff, 0.2);
        choose(user, tool::stampFile, folder.filePath("step.png"));
        user.click(&user.viewport, over(user, {0, 100}));
        VERIFY_NEAR(groundAt(user, 15, 100), -6 + 8, 0.01);
        VERIFY_NEAR(groundAt(user, -15, 100), -6, 0.01);
    }

    void theErosionBrushKeepsToItsStroke()
    {
        Driver user(shelf());
        user.key(Qt::Key_T);
        user.key(Qt::Key_N, Qt::ShiftModifier);
        choose(user, tool::radius, 30.0);
        choose(user, erosion::waves, 0.0);
        const SurfacePtr before = user.document.surface();
        trace(user, {{-90, -100}, {-30, -100}});
        QCOMPARE(user.steps(), 1);
        glm::dvec2 moved(0);
        for (int x = -90; x < -30; ++x) {
            moved.x += std::abs(groundAt(user, x, -100) - before->terrain->heightAt({x, -100})) / 60;
            moved.y += std::abs(groundAt(user, -x, -100) - before->terrain->heightAt({-x, -100})) / 60;
        }
        VERIFY_MORE(moved.x, 0.02);
        VERIFY_MORE(1e-4, moved.y);
    }

    void paintedGroundAndClearWaterShow()
    {
        Driver user(shelf());
        user.key(Qt::Key_T);
        user.key(Qt::Key_L, Qt::ShiftModifier);
        choose(user, tool::material, QString("snow"));
        choose(user, tool::radius, 30.0);
        trace(user, {{-90, -110}, {-10, -110}});
        user.key(Qt::Key_1);
        const auto colorAt = [&](const glm::dvec2& place) { return user.picture().pixelColor(over(user, place)); };
        VERIFY_MORE(colorAt({-50, -110}).blue(), colorAt({70, -110}).blue() + 80);

        user.key(Qt::Key_Z);
        // Shallower is paler. The wave handle is drawn along x = 0.
        VERIFY_MORE(colorAt({-90, 10}).green(), colorAt({-90, 100}).green());
        const QImage clear = user.picture();
        user.key(Qt::Key_Z);
        QVERIFY(user.picture() != clear);
    }
};

} // namespace undine

UNDINE_TEST(CoastEditingTest)
#include "CoastEditingTest.moc"
