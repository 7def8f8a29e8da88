#include "app/level/LevelActions.h"
#include "app/level/SceneTree.h"
#include "app/window/ExportActions.h"
#include "core/preset/LevelParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Levels.h"
#include "tests/support/Pixels.h"

#include <QComboBox>
#include <QLabel>

namespace undine {

/// A linked level in the window.
class LevelEditingTest : public QObject {
    Q_OBJECT

    static void addBay(TestLevel& level)
    {
        level.box("Cliff", {-12, -6, -12}, {12, 5, -6});
        level.box("Rock", {-8, -6, 2}, {-3, 2, 7}, level.addMaterial({.name = "Red", .color = {0.8, 0, 0}}));
        level.box("Deck", {3, 1, -6}, {8, 1.5, 8});
    }

    static double groundIn(Driver& user, double x, double z)
    {
        user.picture();
        return user.document.surface()->groundAt({x, z}).value();
    }

    static void open(Driver& user, const QString& path)
    {
        user.dropFile(path);
        QTRY_COMPARE(user.document.path(), path);
        user.picture();
    }

    static void clickRow(Driver& user, const SceneItem& item, int column)
    {
        auto* tree = user.find<SceneTree>();
        const int y = tree->visualItemRect(tree->rowOf(item)).center().y();
        user.click(tree->viewport(), QPoint(tree->columnViewportPosition(column) + tree->columnWidth(column) / 2, y));
    }

private slots:
    void linksFromTheMenuAndByADrop()
    {
        TestLevel level;
        addBay(level);
        level.write();
        Driver user(presetOf(R"("name": "Bay")"));
        user.chooseFile(level.path());
        user.action("Link a level")->trigger();
        QCOMPARE(user.steps(), 1);
        VERIFY_NEAR(groundIn(user, -5, 5), 2, 1e-3);
        VERIFY_CONTAINS(user.find<QLabel>("summary", user.find<SceneTree>()->parentWidget())->text(), "invented");
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!user.document.preset().level && !user.document.surface()->bed);

        user.answer(QMessageBox::Yes);
        user.dropFile(level.path());
        QTRY_VERIFY(user.document.preset().level.has_value());
        VERIFY_NEAR(groundIn(user, -5, 5), 2, 1e-3);
        user.action("Unlink the level")->trigger();
        QVERIFY(!user.document.surface()->bed);
    }

    void aChangeOnDiskIsOneStepAndReachesTheGame()
    {
        TestLevel level;
        addBay(level);
        const QString exporting = R"(, "name": "Bay", "export": {"folder": "game", "onSave": true})";
        Driver user(presetOf(R"("name": "Other")"));
        open(user, level.writePreset({}, exporting));
        const Camera camera = user.viewport.camera();
        level.scene().instances[1].worldFromMesh[3].z = 10;
        level.write();
        QTRY_COMPARE_WITH_TIMEOUT(user.steps(), 1, 20000);
        VERIFY_NEAR(groundIn(user, -5, 15), 2, 1e-3);
        QVERIFY(!user.document.isModified() && user.viewport.camera() == camera);
        QTRY_VERIFY_WITH_TIMEOUT(!user.window.findChild<ExportActions*>()->isBusy(), 60000);
        QVERIFY(QFileInfo::exists(level.folder.filePath("game/addons/undine/presets/bay_water/data.tres")));

        // Half of a file changes nothing, and the whole one clears the warning.
        const QByteArray whole = readFile(level.path(), 1 << 20);
        writeFileAtomically(level.path(), whole.left(whole.size() / 2));
        const LevelWatcher& watcher = user.window.level().watcher();
        QTRY_VERIFY(!watcher.failure().isEmpty());
        VERIFY_NEAR(groundIn(user, -5, 15), 2, 1e-3);
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "cut short");
        level.write();
        QTRY_VERIFY(watcher.failure().isEmpty() && !watcher.isBusy());
        QCOMPARE(user.steps(), 1);

        user.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_NEAR(groundIn(user, -5, 5), 2, 1e-3);
    }

    void aMissingLevelComesBackByItself()
    {
        TestLevel level;
        addBay(level);
        const QString path = level.writePreset(R"(, "ground": ["Deck"])");
        QFile::remove(level.path());
        Driver user(presetOf(R"("name": "Other")"));
        open(user, path);
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "no such file");
        level.write();
        QTRY_VERIFY(user.document.preset().level->loaded != nullptr);
        VERIFY_NEAR(groundIn(user, 5, 5), 1.5, 1e-3);
    }

    void theScenePanelAndTheViewportShareSelectionAndVisibility()
    {
        TestLevel level;
        addBay(level);
        Driver user(level.preset({}, R"(, "objects": [{"shape": "crate", "position": [0, 3], "size": 2}])"));
        user.picture();
        user.key(Qt::Key_T);
        QVERIFY(user.viewport.camera().isOrthographic());
        QCOMPARE(user.pixelOf({5, 0, 5}), user.pixelOf({5, 9, 5}));
        const auto redness = [&] {
            const glm::dvec3 color =
                linearPixel(user.picture(), user.pixelOf({-5, 2, 5}) * user.viewport.devicePixelRatio());
            return color.r - color.b;
        };
        QVERIFY(redness() > 0.3);
        const SceneItem rock{SceneItem::Node, 1};
        clickRow(user, rock, SceneTree::EyeColumn);
        QVERIFY(redness() < 0);
        VERIFY_NEAR(groundIn(user, -5, 5), 2, 1e-3);
        clickRow(user, rock, SceneTree::EyeColumn);
        QVERIFY(redness() > 0.3);
        QCOMPARE(user.steps(), 0);

        auto* tree = user.find<SceneTree>();
        user.click(&user.viewport, user.pixelOf({0, 0, 3}));
        QCOMPARE(tree->selectedItems().value(0), tree->rowOf({SceneItem::Object, 0}));
        user.click(&user.viewport, user.pixelOf({5, 1.5, 5}));
        QCOMPARE(tree->selectedItems().value(0)->text(0), "Deck");
        QVERIFY(groundIn(user, 5, 5) < 0);
        QTest::keyClick(user.find<QComboBox>("role"), Qt::Key_Down);
        QCOMPARE(user.document.preset().level->patterns.ground, QStringList("Deck"));
        VERIFY_NEAR(groundIn(user, 5, 5), 1.5, 1e-3);
        QCOMPARE(tree->selectedItems().value(0)->text(SceneTree::RoleColumn), "Ground");

        clickRow(user, rock, SceneTree::NameColumn);
        user.viewport.setFocus();
        user.key(Qt::Key_F);
        VERIFY_NEAR(glm::distance(user.viewport.camera().target, {-5.5, -2, 4.5}), 0, 1e-6);
    }

    void theScenePanelListsAndHidesTheTerrainAndTheLakes()
    {
        Driver user("river-valley");
        user.showPanel("scene");
        auto* tree = user.find<SceneTree>();
        QVERIFY(tree->rowOf({SceneItem::Inland, 0}));
        const QImage whole = user.picture();
        for (const SceneItem::Kind kind : {SceneItem::Waters, SceneItem::Terrain}) {
            clickRow(user, {kind}, SceneTree::EyeColumn);
            QVERIFY(difference(whole, user.picture()) > 2);
            clickRow(user, {kind}, SceneTree::EyeColumn);
        }
    }

    void aReefIsSculptedBesideACliff()
    {
        TestLevel level;
        addBay(level);
        Driver user(level.preset(R"(, "floor": -6)"));
        user.picture();
        user.action("Add a seabed to sculpt")->trigger();
        user.key(Qt::Key_T);
        VERIFY_NEAR(groundIn(user, 0, 4), -6, 1e-3);
        user.key(Qt::Key_3);
        user.drag(&user.viewport, user.pixelOf({0, 0, 0}), user.pixelOf({0, 0, 7}));
        QVERIFY(groundIn(user, 0, 4) > -5.95);
        VERIFY_NEAR(user.document.surface()->bed->heightAt({0, 4}), groundIn(user, 0, 4), 0.05);
        VERIFY_NEAR(groundIn(user, 0, -9), 5, 1e-3);
    }

    void theEnginesButtonComesToTheOpenWindow()
    {
        TestLevel level;
        addBay(level);
        level.marker("UndineCamera", glm::translate(glm::dmat4(1), {1, 3, 20}));
        const QString path = level.writePreset();
        Driver user(presetOf(R"("name": "Other")"));
        open(user, path);
        QCOMPARE(runUndine({"--level", level.path(), path}).exitCode, 0);
        QTRY_COMPARE(user.viewport.camera().position, glm::dvec3(1, 3, 20));
        QCOMPARE(user.steps(), 0);
    }
};

} // namespace undine

UNDINE_TEST(LevelEditingTest)
#include "LevelEditingTest.moc"
