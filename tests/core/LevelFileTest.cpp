#include "core/export/GodotProject.h"
#include "core/export/TerrainMeshFiles.h"
#include "core/preset/LayerParams.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Linking.h"
#include "core/preset/SkyParams.h"
#include "tests/support/Levels.h"

namespace undine {

/// Reading a level, the `level` key, and the commands that use it.
class LevelFileTest : public QObject {
    Q_OBJECT

    static LevelPtr read(const QString& path, const Level* previous = nullptr)
    {
        Progress progress;
        return loadLevel(path, previous, progress);
    }

    static double sampledGround(const QString& preset, const QByteArray& place)
    {
        return runUndine({"sample", preset}, place).output.trimmed().section(u',', -1).toDouble();
    }

    static glm::dmat4 placed(const glm::dvec3& position, double degreesAboutY)
    {
        return glm::rotate(glm::translate(glm::dmat4(1), position), glm::radians(degreesAboutY), {0, 1, 0});
    }

private slots:
    void everyFormatKeepsItsWorldCoordinates()
    {
        const QTemporaryDir folder;
        NamedMesh mesh{"Shelf"};
        mesh.vertices = {{{1000, -3, 500}}, {{1000, -3, 520}}, {{1040, 5, 520}}, {{1040, 5, 500}}};
        mesh.uvs.resize(4);
        mesh.triangles = {{0, 1, 2}, {0, 2, 3}};
        for (const QString format : {"glb", "obj", "fbx"}) {
            const QString path = folder.filePath("Shelf." + format.toUpper());
            writeFileAtomically(path, encodeMeshes({mesh}, "stone", {1, 0, 0}, format));
            const QString preset = folder.filePath(format + ".water.json");
            const Finished linked = runUndine({"link-level", path, "-o", preset, "--floor", "-6"});
            QCOMPARE(linked.exitCode, 0);
            VERIFY_CONTAINS(linked.errors, "2 triangles");
            VERIFY_CONTAINS(linked.errors, "invented");
            Preset calm = loadPreset(preset).preset;
            calm.layers.clear();
            savePreset(calm, preset);
            VERIFY_NEAR(sampledGround(preset, "1010,510"), -1, 1e-3);
            VERIFY_NEAR(sampledGround(preset, "1030,505"), 3, 1e-3);
            VERIFY_NEAR(sampledGround(preset, "0,0"), -6, 1e-3);
            QCOMPARE(calm.level->loaded->scene().nodes.back().name, "Shelf");
        }
    }

    void anObjBringsItsColoursTexturesAndGroups()
    {
        const QTemporaryDir folder;
        QImage image(4, 4, QImage::Format_RGB32);
        image.fill(Qt::green);
        image.save(folder.filePath("moss.png"));
        writeFileAtomically(
            folder.filePath("a.mtl"),
            "newmtl red\nKd 1 0 0\nnewmtl moss\nmap_Kd C:\\art\\moss.png\nnewmtl lost\nmap_Kd lost.png\n");
        writeFileAtomically(folder.filePath("a.obj"),
                            "\xef\xbb\xbfmtllib a.mtl\r\nv 0 0 0\r\nv 0 0 1\r\nv 1 0 1\r\nv 1 0 0\r\n"
                            "o Fels_\xc3\xbc\r\nusemtl red\r\nf 1 2 3 4\r\no Mossy\r\nusemtl moss\r\nf 1 2 3\r\no "
                            "Bare\r\nusemtl lost\r\nf 1 2 3\r\n");
        const LevelPtr level = read(folder.filePath("a.obj"));
        const LevelScene& scene = level->scene();
        QCOMPARE(level->triangleCount(), 4);
        QCOMPARE(level->pathOf(0), QString::fromUtf8("Fels_\xc3\xbc"));
        QCOMPARE(scene.materials[scene.instances[0].material].color, glm::vec3(1, 0, 0));
        QCOMPARE(scene.materials[scene.instances[1].material].texture.pixel(0, 0), qRgb(0, 255, 0));
        QCOMPARE(scene.warnings.size(), 1);
        VERIFY_CONTAINS(scene.warnings.front(), "lost.png");
    }

    void aMissingOrHalfWrittenFileLosesNothing()
    {
        TestLevel level;
        level.box("Rock", {0, -5, 0}, {4, 2, 4});
        const QString preset = level.writePreset(R"(, "ignore": ["Tree*"], "floor": -4, "later": 1)");
        const QByteArray saved = writePreset(loadPreset(preset).preset, level.folder.path());
        for (const char* part : {R"("file": "level.glb")", R"("ignore": ["Tree*"])", R"("floor": -4)", R"("later": 1)"})
            VERIFY_CONTAINS(QString(saved), part);

        const QByteArray whole = readFile(level.path(), 1 << 20);
        for (const qsizetype length : {whole.size() - 9, whole.size() / 2, qsizetype(0), qsizetype(-1)}) {
            writeFileAtomically(level.path(), whole.left(length));
            if (length < 0)
                QFile::remove(level.path());
            QCOMPARE(writePreset(loadPreset(preset).preset, level.folder.path()), saved);
            const Finished checked = runUndine({"validate", preset});
            QCOMPARE(checked.exitCode, 0);
            VERIFY_CONTAINS(checked.errors, "level.glb: ");
        }
        const Finished exported =
            runUndine({"export", preset, "--target", "godot", "-o", level.folder.filePath("game")});
        QCOMPARE(exported.exitCode, 1);
        VERIFY_CONTAINS(exported.errors, "Nothing was exported");
    }

    void badKeysAreNamed()
    {
        VERIFY_CONTAINS(errorOf([] { presetOf(R"("level": {})"); }), "level.file");
        VERIFY_CONTAINS(errorOf([] { presetOf(R"("level": {"file": "a.glb", "ignore": [3]})"); }), "level.ignore[0]");
        VERIFY_CONTAINS(errorOf([] { presetOf(R"("level": {"file": "a.glb", "floor": "low"})"); }), "level.floor");
    }

    void tooManyTrianglesAreRefused()
    {
        TestLevel level;
        level.ground("Field", {0, 0}, {1, 1}, {100, 100}, [](const glm::dvec2&) { return 0; });
        level.scene().instances.resize(1001, level.scene().instances.front());
        level.write();
        VERIFY_CONTAINS(errorOf([&] { read(level.path()); }), "limit of 20 million triangles");
    }

    void anObjWithTooManyFacesIsRefusedBeforeItIsParsed()
    {
        // Parsed, it would be refused for its missing vertices instead.
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.obj"), QByteArray("\nf 1 2 3").repeated(20'000'001));
        VERIFY_CONTAINS(errorOf([&] { read(folder.filePath("a.obj")); }), "limit of 20 million triangles");
    }

    void anObjCanBeCancelledWhileItIsParsed()
    {
        // A parser that reaches the last line fails there, with an Error.
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.obj"), QByteArray("v 0 0 0\n").repeated(3'000'000) + "f 0 0 0\n");
        double reached = 0;
        Progress progress([&](double fraction) {
            reached = fraction;
            if (fraction > 0)
                progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, loadLevel(folder.filePath("a.obj"), nullptr, progress));
        QVERIFY(reached > 0);
    }

    void readingCanBeCancelled()
    {
        TestLevel level;
        level.box("Rock", {0, -5, 0}, {4, 2, 4}).write();
        Progress progress([&progress](double fraction) {
            if (fraction > 0.3)
                progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, loadLevel(level.path(), nullptr, progress));
    }

    void aSecondReadingSharesWhatHasNotChanged()
    {
        TestLevel level;
        level.box("Rock", {0, -5, 0}, {4, 2, 4}).write();
        const LevelPtr first = read(level.path());
        level.marker("UndineCamera", placed({1, 2, 3}, 0));
        level.write();
        QCOMPARE(read(level.path())->fingerprint(), first->fingerprint());
        level.scene().instances[0].worldFromMesh = placed({5, 0, 0}, 0);
        level.write();
        const LevelPtr second = read(level.path(), first.get());
        QVERIFY(second->fingerprint() != first->fingerprint());
        QCOMPARE(second->scene().instances[0].mesh, first->scene().instances[0].mesh);
        QCOMPARE(second->bounds().low.x, 5);
    }

    void aFirstLinkTakesTheOldWaterAndTheSun()
    {
        TestLevel level;
        level.box("Rock", {0, -9, 0}, {4, 2, 4}).sheet("Sea bed", {-90, -90}, {90, 90}, -9);
        level.sheet("WaterPlane", {-50, -50}, {50, 50}, -2.5);
        // Its +Z, which points to the sun, is 30 degrees above +X.
        level.marker("UndineSun", glm::rotate(placed({0, 0, 0}, 90), glm::radians(-30.0), {1, 0, 0}));
        level.write();
        Preset preset;
        linkLevel(preset, level.path(), read(level.path()));
        QCOMPARE(preset.seaLevel(), -2.5);
        QCOMPARE(preset.level->patterns.ignore, QStringList("WaterPlane"));
        VERIFY_NEAR(preset.values.number(sky::sunElevation), 30, 1e-9);
        VERIFY_NEAR(glm::distance(headingOf(preset.values.number(sky::sunDirection)), {1, 0}), 0, 1e-9);
    }

    void movingTheWaterNodeRaisesAndTurnsTheSea()
    {
        TestLevel level;
        level.box("Rock", {0, -9, 0}, {4, 2, 4});
        level.marker("UndineWater", placed({7, -2, 0}, 0));
        Preset preset = presetOf(R"("seaLevel": 0.5, "layers": [{"type": "sine", "direction": 100}])");
        level.write();
        linkLevel(preset, level.path(), read(level.path()));
        QCOMPARE(preset.seaLevel(), -1.5);
        const QString path = level.folder.filePath("bay.water.json");
        savePreset(preset, path);

        // While Undine is closed. A turn about +Y takes +Z toward +X, which lowers a direction.
        level.marker("UndineWater", placed({9, -1, 0}, 30));
        level.write();
        const Preset opened = loadPreset(path).preset;
        QCOMPARE(opened.seaLevel(), -0.5);
        VERIFY_NEAR(opened.layers[0].values.number(layer::direction), 70, 1e-3);
        QCOMPARE(opened.level->loaded->bounds().low, glm::dvec3(0, -9, 0));
        // One that is written by hand is in world coordinates already.
        QCOMPARE(level.preset({}, R"(, "seaLevel": -1)").seaLevel(), -1);
    }

    void aRoleIsGivenToOneNodeAlone()
    {
        TestLevel built;
        for (const char* group : {"North", "South"}) {
            built.addNode("Tree [1]", built.addNode(group));
            built.addBox({{0, 0, 0}, {1, 1, 1}}, 0);
        }
        const Level level(built.scene());
        NodePatterns patterns{.ignore = {"Tree [*"}, .ground = {"South"}, .overhang = {}};
        using enum NodeRole;
        QCOMPARE(rolesOf(level, patterns), (std::vector{Automatic, Ignored, Ground, Ignored}));
        assignRole(patterns, level, 3, Automatic);
        QCOMPARE(rolesOf(level, patterns), (std::vector{Automatic, Ignored, Ground, Ground}));
        QCOMPARE(patterns.ignore, QStringList("North/Tree [1]"));
    }

    void theFirstExportHasItsLandOffAndNamesItsPreset()
    {
        TestLevel level;
        level.box("Rock", {0, -5, 0}, {4, 2, 4});
        const QString game = level.folder.filePath("game");
        QCOMPARE(runUndine({"export", level.writePreset({}, R"(, "name": "Bay")"), "--target", "godot", "-o", game})
                     .exitCode,
                 0);
        const QString own = game + "/addons/undine/presets/bay_water/";
        VERIFY_CONTAINS(readResource(own + "water.tscn"), "\ndraw_land = false\n");
        VERIFY_CONTAINS(readResource(own + "source.json"), R"("../bay.water.json")");
        QVERIFY(!QFileInfo::exists(own + "terrain.exr"));
    }

    void thePluginIsAddedToTheProjectsList_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        const QString own = "\"res://addons/undine/plugin.cfg\"";
        const QString list = "[editor_plugins]\r\n\r\nenabled=PackedStringArray(%1)\r\n[input]\r\n";
        QTest::newRow("no list") << "a=1\n"
                                 << "a=1\n\n[editor_plugins]\n\nenabled=PackedStringArray(" + own + ")\n";
        QTest::newRow("an empty one") << list.arg("") << list.arg(own);
        QTest::newRow("others") << list.arg("\"x\"") << list.arg(own + ", \"x\"");
        QTest::newRow("already") << list.arg(own) << list.arg(own);
    }

    void thePluginIsAddedToTheProjectsList()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        const QTemporaryDir folder;
        VERIFY_CONTAINS(errorOf([&] { const GodotProject none(folder.filePath("a.tscn")); }), "no Godot project");
        writeFileAtomically(folder.filePath("project.godot"), before.toUtf8());
        QDir(folder.path()).mkdir("maps");
        const GodotProject project(folder.filePath("maps/bay.tscn"));
        project.enablePlugin();
        QCOMPARE(QString(readFile(folder.filePath("project.godot"), 1 << 20)), after);
        QCOMPARE(project.levelPath(), folder.filePath("undine/maps.bay.level.glb"));
    }
};

} // namespace undine

UNDINE_TEST(LevelFileTest)
#include "LevelFileTest.moc"
