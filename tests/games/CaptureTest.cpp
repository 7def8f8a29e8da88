#include "core/import/TerrainImport.h"
#include "core/level/LevelFile.h"
#include "tests/games/Shots.h"

#include <QDir>
#include <QJsonDocument>
#include <QtEndian>

namespace undine {

/// A level that the engine writes for Undine. tests/engines/godot-capture and three/capture.js build it.
class CaptureTest : public QObject {
    Q_OBJECT

    static constexpr double floorTop = 1;
    static constexpr double cubeTop = 3;

    QString levelPath() const { return m_stage.folder() + "/level.glb"; }

    QString runCapture(const QString& scene, const QString& file)
    {
        return m_stage.runGodot({"--headless", "-s", "addons/undine/capture.gd", "--", scene, file});
    }

    void captureInGodot()
    {
        m_stage.prepareGodot();
        for (const QFileInfo& file : QDir(engineFile("godot-capture")).entryInfoList(QDir::Files))
            QFile::copy(file.filePath(), m_stage.folder() + "/stage/" + file.fileName());
        m_printed = m_stage.runGodot({"--headless", "--import"});
        m_printed += m_stage.runGodot({"--headless", "-s", "stage/build.gd"});
        m_printed += runCapture("res://level.tscn", "level.glb");
    }

    /// As Undine's import finds it.
    double topAt(double x, double z) const
    {
        const glm::dvec2 share = (glm::dvec2(x, z) - m_heights.placement.middle) / m_heights.size + 0.5;
        return m_heights.heights.interpolated(share * glm::dvec2(m_heights.heights.size() - 1));
    }

    QJsonObject nodeNamed(const QString& name) const
    {
        const QJsonArray nodes = m_gltf["nodes"].toArray();
        const auto found =
            std::find_if(nodes.begin(), nodes.end(), [&](const QJsonValue& node) { return node["name"] == name; });
        return found == nodes.end() ? QJsonObject() : found->toObject();
    }

    glm::dvec3 placeOf(const QString& name) const
    {
        const QJsonObject node = nodeNamed(name);
        const std::vector<double> matrix = numbersIn(node["matrix"]);
        return matrix.empty() ? pointIn(node["translation"]) : glm::dvec3(matrix[12], matrix[13], matrix[14]);
    }

    Stage m_stage;
    QString m_printed;
    ImportedHeights m_heights;
    QJsonObject m_gltf;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_stage.add(presetOf(R"("name": "Bay", "terrain": {})"));
        if (m_stage.isGodot())
            captureInGodot();
        else
            writeFileAtomically(levelPath(),
                                QByteArray::fromBase64(m_stage.ask("capture")["level"].toString().toLatin1()));
        QVERIFY2(!m_printed.contains("ERROR"), qPrintable(m_printed.mid(m_printed.indexOf("ERROR") - 10, 1500)));
        Progress progress;
        m_heights = importHeights(levelPath(), {}, progress);
        const QByteArray bytes = readFile(levelPath(), 1 << 26);
        m_gltf = QJsonDocument::fromJson(bytes.mid(20, qFromLittleEndian<qint32>(bytes.constData() + 12))).object();
    }

    void khronosFindsNoError()
    {
        const Finished run = runProgram("node", {engineFile("validate-gltf.mjs"), levelPath()});
        QVERIFY2(run.exitCode == 0, qPrintable(run.output + run.errors));
    }

    void staticThingsAreInWorldCoordinates()
    {
        VERIFY_NEAR(glm::distance(m_heights.placement.middle, {30, 0}), 0, 1e-4);
        VERIFY_NEAR(glm::distance(m_heights.size, {40, 40}), 0, 1e-4); // so the water's own land is not there
        VERIFY_NEAR(topAt(45, 15), floorTop, 1e-4);
        VERIFY_NEAR(topAt(14, 0), cubeTop, 1e-4); // under a turned parent
        VERIFY_NEAR(topAt(18, 0), cubeTop, 1e-4); // two instances
        VERIFY_NEAR(topAt(18, 6), cubeTop, 1e-4);
        QVERIFY(nodeNamed("Rocks").contains("children") && nodeNamed("Rock").contains("children"));
    }

    void hiddenTransparentAndIgnoredThingsAreLeftOut()
    {
        for (const double x : {22, 26, 30})
            VERIFY_NEAR(topAt(x, 0), floorTop, 1e-4);
        VERIFY_NEAR(topAt(34, 0), cubeTop, 1e-4); // glass that is marked to be included
    }

    void theSunTheCameraTheWaterAndTexturesComeAlong()
    {
        VERIFY_NEAR(glm::distance(placeOf("UndineWater"), {7, 2, 0}), 0, 1e-5);
        VERIFY_NEAR(glm::distance(placeOf("UndineCamera"), {5, 2, 0}), 0, 1e-5);
        QVERIFY(nodeNamed("UndineCamera").contains("camera"));
        QVERIFY(nodeNamed("UndineSun")["extensions"].toObject().contains("KHR_lights_punctual"));
        QCOMPARE(m_gltf["images"].toArray().size(), 1);
    }

    void godotsOwnKindsOfGeometryAreTaken()
    {
        if (!m_stage.isGodot())
            QSKIP("This is for Godot.");
        VERIFY_NEAR(topAt(14, -10), floorTop, 1e-4);        // a rigid body
        VERIFY_NEAR(topAt(18, -10), cubeTop, 1e-4);         // a CSG wall
        VERIFY_NEAR(topAt(18, -7), floorTop, 1e-4);         // and the gate that is cut from it
        VERIFY_NEAR(topAt(22, -10), cubeTop, 1e-4);         // a GridMap's cell
        VERIFY_NEAR(topAt(26.5, -10), cubeTop + 0.5, 1e-3); // a height map that rises by 1 m in each metre
        VERIFY_NEAR(topAt(30, -10), floorTop, 1e-4);        // a shader that blends
        VERIFY_NEAR(topAt(34, -10), cubeTop, 1e-4);         // one that cuts out
        VERIFY_NEAR(topAt(38, -10), cubeTop, 1e-4);         // Terrain3D's API
        VERIFY_CONTAINS(m_printed, "transparent surfaces: 2");
        // The cube is stored for each of its four materials. CSG, the height map and the terrain have a mesh each.
        QCOMPARE(m_gltf["meshes"].toArray().size(), 4 + 3);
    }

    void aColourRampGivesItsMiddleColour()
    {
        if (!m_stage.isGodot())
            QSKIP("This is for Godot.");
        runCapture("res://grass.tscn", "grass.glb");
        Progress progress;
        const LevelPtr grass = loadLevel(m_stage.folder() + "/grass.glb", nullptr, progress);
        const glm::vec3 color = grass->scene().materials[grass->scene().instances.front().material].color;
        const glm::vec3 linearHalfGreen(0, 0.214, 0);
        VERIFY_NEAR(glm::distance(color, linearHalfGreen), 0, 1e-3);
    }

    void aFailedCaptureSaysWhyAndKeepsTheOldFile()
    {
        if (!m_stage.isGodot())
            QSKIP("This is for Godot.");
        const QByteArray before = readFile(levelPath(), 1 << 26);
        VERIFY_CONTAINS(runCapture("res://lost.tscn", "level.glb"), "res://lost.tscn: there is no such scene");
        VERIFY_CONTAINS(runCapture("res://stage/stage.tscn", "level.glb"), "no visible static geometry");
        VERIFY_CONTAINS(runCapture("res://level.tscn", "lost/level.glb"), "lost/level.glb: cannot be written");
        QCOMPARE(readFile(levelPath(), 1 << 26), before);
    }
};

} // namespace undine

UNDINE_TEST(CaptureTest)
#include "CaptureTest.moc"
