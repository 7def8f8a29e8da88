#include "app/dialogs/ImportDialog.h"
#include "app/dialogs/TemplateDialog.h"
#include "app/tools/ControlNet.h"
#include "app/widgets/Inputs.h"
#include "app/widgets/LongTask.h"
#include "core/sculpt/Coast.h"
#include "tests/app/Driver.h"

#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>
#include <QThread>

namespace undine {

class SculptingTest : public QObject {
    Q_OBJECT

    static double groundAt(const Driver& user, double x, double z)
    {
        return groundHeight(user.document.surface()->ground(), x, z).value();
    }

    static void trace(Driver& user, const Polyline& path)
    {
        user.press(&user.viewport, user.pixelOf(atHeight(path.front(), 0)));
        for (const glm::dvec2& point : path)
            user.moveTo(&user.viewport, user.pixelOf(atHeight(point, 0)));
        user.release();
    }

private slots:
    void aBayWithASandbarFromFlatGround()
    {
        Driver user("calm-sea");
        user.onDialog([](QWidget* dialog) {
            QTest::keyClick(dialog->findChild<ChoiceBox*>(), Qt::Key_End);
            QTest::mouseClick(dialog->findChild<QPushButton*>("accept"), Qt::LeftButton);
            return true;
        });
        user.key(Qt::Key_T, Qt::ControlModifier);
        VERIFY_NEAR(groundAt(user, 0, 0), -4, 1e-9);
        user.key(Qt::Key_T);

        user.key(Qt::Key_9);
        trace(user, {{-80, -80}, {80, -80}, {80, -20}, {-80, -20}});
        QVERIFY(groundAt(user, 0, -50) > 3 && groundAt(user, 0, 0) < -2);
        user.key(Qt::Key_8);
        trace(user, {{55, -20}, {60, 25}});
        VERIFY_NEAR(groundAt(user, 60, 25), 0, 0.15);
        user.key(Qt::Key_0);
        trace(user, {{-40, 0}, {-30, -40}, {10, -45}, {25, 0}});
        QVERIFY(groundAt(user, -5, -30) < -1);
        user.key(Qt::Key_3);
        const double before = groundAt(user, -10, 40);
        trace(user, {{-50, 40}, {20, 40}});
        QVERIFY(groundAt(user, -10, 40) > before + 1);
        user.key(Qt::Key_K);
        const Terrain coarse = *user.document.preset().terrain;
        user.click(&user.viewport, user.pixelOf({11, 0, 7}));
        QVERIFY(user.document.preset().terrain->count() == coarse.count() + 1);
        user.key(Qt::Key_L);
        user.drag(&user.viewport, {300, 400}, {300, 390});
        QVERIFY(user.document.preset().seaLevel() > 1);

        QCOMPARE(user.steps(), 7);
        for (int i = 0; i < 7; ++i)
            user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!user.document.preset().terrain && !user.window.isWindowModified());
    }

    void netPanelChangesSizeDegreeAndKnots()
    {
        Driver user(presetOf(R"("terrain": {})"));
        user.showPanel("terrain");
        const auto terrain = [&] { return *user.document.preset().terrain; };
        user.enter(user.find<NumberField>("netSize"), "300");
        VERIFY_NEAR(user.point({0, 0}).x, -150, 1e-9);
        user.enter(user.find<NumberField>("netDegree"), "2");
        user.enter(user.find<QLineEdit>("knotsU"), "0 0 0 0.25 1 1 1");
        QCOMPARE(terrain().knotsU[3], 0.25);
        user.enter(user.find<QLineEdit>("knotsU"), "0 1");
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "expected 7 knots");
        user.enter(user.find<NumberField>("netCount"), "999");
        QVERIFY(terrain().count() == glm::ivec2(256, 4) && user.steps() == 4);
        const Region shown = ControlNet(*user.document.surface()->terrain, {100, 2}).shown();
        QVERIFY(shown.first.x > 80 && shown.last.x < 120);
    }

    void droppedHeightmapIsPreviewedAndImported()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("hill.asc"),
                            "ncols 3\nnrows 3\ncellsize 10\n90 80 70\n60 50 40\n30 20 10\n");
        Driver user("calm-sea");
        QString message;
        user.onDialog([&](QWidget* dialog) {
            if (!qobject_cast<ImportDialog*>(dialog) || dialog->findChild<QLabel*>("preview")->pixmap().isNull())
                return false;
            message = dialog->findChild<QLabel*>("message")->text();
            QTest::mouseClick(dialog->findChild<QPushButton*>("accept"), Qt::LeftButton);
            return true;
        });
        user.dropFile(folder.filePath("hill.asc"));
        VERIFY_CONTAINS(message, "sea level will be 30 m");
        VERIFY_NEAR(groundAt(user, -10, -10), 90, 0.08);
        VERIFY_NEAR(groundAt(user, 10, -10), 70, 0.08);
        QCOMPARE(user.document.preset().seaLevel(), 30.0);
        QCOMPARE(user.steps(), 1);
    }

    void longWorkCanBeCancelled()
    {
        Driver user("calm-sea");
        user.onDialog([](QWidget* dialog) {
            QTest::mouseClick(dialog->findChild<QPushButton*>(), Qt::LeftButton);
            return qobject_cast<QProgressDialog*>(dialog) != nullptr;
        });
        QVERIFY(!runLongTask(&user.window, "", [](Progress& progress) {
            for (int step = 0; step < 6000; ++step) {
                progress.report(step / 6000.0);
                QThread::msleep(10);
            }
        }));
    }
};

} // namespace undine

UNDINE_TEST(SculptingTest)
#include "SculptingTest.moc"
