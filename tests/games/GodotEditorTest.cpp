#include "tests/games/Shots.h"

#include <QDir>
#include <QJsonDocument>

namespace undine {

/// The water in Godot's editor, and in a game exported from it. Each test goes on from the one before.
class GodotEditorTest : public QObject {
    Q_OBJECT

    void exportBay(double visibility)
    {
        m_stage.add(presetOf(QString(R"("name": "Bay", "layers": [{"type": "wind", "windSpeed": 4}], "terrain": {},
            "water": {"visibility": %1})")
                                 .arg(visibility)));
    }

    QJsonObject run(const QStringList& arguments)
    {
        const QString printed = m_stage.runGodot(QStringList{"--rendering-method", m_stage.engine()} + arguments);
        // The editor's own shutdown reports leaks when a plugin ends it.
        const QString before = printed.section("ANSWER ", 0, 0);
        if (before.contains("ERROR"))
            throw std::runtime_error(before.mid(before.indexOf("ERROR") - 10, 1500).toStdString());
        return QJsonDocument::fromJson(printed.section("ANSWER ", 1).section(u'\n', 0, 0).toUtf8()).object();
    }

    QImage editorsPicture(const QString& name) { return m_stage.pictureIn({{"picture", m_seen[name]}}); }

    static glm::dvec3 lowerHalfOf(const QImage& picture)
    {
        return meanColor(picture, {0, picture.height() / 2, picture.width(), picture.height() / 2});
    }

    Stage m_stage;
    QJsonObject m_seen;

private slots:
    void initTestCase()
    {
        if (!m_stage.hasEditor())
            QSKIP("This needs Godot's editor.");
        NEED_STAGE(m_stage);
        QDir().mkpath(m_stage.folder() + "/addons/inspection");
        for (const QFileInfo& file : QDir(engineFile("godot-editor")).entryInfoList(QDir::Files)) {
            const bool isPlugin = file.suffix() == "gd" || file.fileName() == "plugin.cfg";
            QFile::copy(file.filePath(), m_stage.folder() + (isPlugin ? "/addons/inspection/" : "/") + file.fileName());
        }
        exportBay(5);
        run({"--headless", "--import"});
        m_seen = run({"--editor", "--resolution", "1280x800", "--", "inspect"});
    }

    void theApiCheckFindsWhatAnEngineLacks()
    {
        m_stage.runGodot({"--headless", "--dump-extension-api"});
        const QString api = m_stage.folder() + "/extension_api.json";
        const auto check = [&] {
            return runProgram("node", {engineFile("check-godot-api.mjs"), api, m_stage.folder() + "/addons/undine"});
        };
        VERIFY_CONTAINS(check().output, " 0 problems");
        writeFileAtomically(
            api, readFile(api, 1 << 28).replace("\"FORMAT_RG8\"", "\"X\"").replace("\"get_region\"", "\"x\""));
        const Finished older = check();
        QFile::remove(api);
        QCOMPARE(older.exitCode, 1);
        VERIFY_CONTAINS(older.output, "Image has no FORMAT_RG8");
        VERIFY_CONTAINS(older.output, "Image has no get_region");
    }

    void waterShowsAndMoves()
    {
        const QImage first = editorsPicture("first");
        VERIFY_MORE(lowerHalfOf(first).b, 1.5 * lowerHalfOf(first).r);
        VERIFY_MORE(difference(first, editorsPicture("second")), 0.5);
    }

    void lookIsInTheInspector()
    {
        const QJsonObject properties = m_seen["properties"].toObject();
        QCOMPARE(properties["Fine ripples"][1], "detail_");
        QCOMPARE(properties["water_tint"][0], "Color");
        VERIFY_CONTAINS(properties["water_visibility"][1].toString(), "0.5,150,");
        QVERIFY(properties.contains("ground_sand") && !properties.contains("phong_ambient") &&
                !properties.contains("sky_haze"));
        VERIFY_MORE(lowerHalfOf(editorsPicture("red")).r, 0.2 + lowerHalfOf(editorsPicture("first")).r);
        QVERIFY(!editorsPicture("window").isNull());
    }

    void aHandleAddsACornerToTheBounds()
    {
        QCOMPARE(m_seen["corners"].toArray().size(), 5);
        VERIFY_NEAR(m_seen["corners"][1][0].toDouble(), 0.5, 0.011);
        VERIFY_NEAR(m_seen["corners"][1][1].toDouble(), -1, 0.011);
    }

    void mistakesAreWarnedOf()
    {
        QVERIFY(m_seen["warnings"][0].toArray().isEmpty());
        for (int i = 1; const char* word : {"scale", "RigidBody3D", "no volume", "no preset"})
            VERIFY_CONTAINS(m_seen["warnings"][i++][0].toString(), word);
    }

    void onlyChangesAreSaved()
    {
        const QString scene = readResource(m_stage.folder() + "/level.tscn");
        QVERIFY2(scene.contains("waterScatter") && !scene.contains("waterGlitter") && !scene.contains("sub_resource"),
                 qPrintable(scene.left(2000)));
        QCOMPARE(scene.count("[node "), 4);
    }

    void classesHaveHelp()
    {
        QDir().mkpath(m_stage.folder() + "/help");
        run({"--headless", "--doctool", "help", "--gdscript-docs", "res://addons/undine"});
        for (const auto& [page, words] : {std::pair("UndineWater", "every camera"),
                                          {"UndineLook", "How far one sees"},
                                          {"UndineSea", "ray meets"},
                                          {"UndineMask", "dry dock"},
                                          {"UndineBuoyancy", "displaces"}})
            VERIFY_CONTAINS(readResource(m_stage.folder() + "/help/" + page + ".xml"), words);
    }

    void aPackedGameKeepsTheChangesOverANewExport()
    {
        exportBay(2);
        run({"--headless", "--export-pack", "Game", "game.pck"});
        QVERIFY(QDir(m_stage.folder() + "/addons").removeRecursively() &&
                QDir(m_stage.folder() + "/.godot").removeRecursively());
        const QJsonObject game = run({"--main-pack", "game.pck", "--quit-after", "30"});
        QCOMPARE(game["visibility"].toDouble(), 2);
        QCOMPARE(game["foam"].toDouble(1), 0);
        VERIFY_MORE(lowerHalfOf(m_stage.pictureIn(game)).r, 0.3);
    }
};

} // namespace undine

UNDINE_TEST(GodotEditorTest)
#include "GodotEditorTest.moc"
