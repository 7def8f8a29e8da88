#include "core/preset/WaterParams.h"
#include "render/gl/OffscreenContext.h"
#include "tests/render/HlslTools.h"
#include "tests/support/Parity.h"
#include "tests/support/Styled.h"
#include "tests/support/Waterworks.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace undine {

/// The Unreal plugin's set-up and materials, outside Unreal. UNDINE_VKD3D may be the command of vkd3d-compiler.
class UnrealTest : public QObject {
    Q_OBJECT

    struct Sea {
        QByteArray bytes;
        PlacedWater water{reinterpret_cast<const unsigned char*>(bytes.constData()),
                          static_cast<std::size_t>(bytes.size())};
        std::vector<float> frame = std::vector<float>(PlacedWater::frameFloats);
    };

    QByteArray bytesOf(const QString& id) const
    {
        return readFile(m_folder.filePath("Data/" + id + ".bytes"), 1 << 28);
    }

    /// What `code` returns for each `Index` of a row. Custom nodes would fill the library's textures, which are bound
    /// here.
    std::vector<double> evaluate(const QString& id, const Sea& sea, const QString& code, int count = 1)
    {
        const QString folder = m_folder.filePath("Shaders");
        writeFileAtomically(folder + "/Bound.ush",
                            readResource(folder + "/Undine.ush").replace("static Texture2D", "Texture2D").toUtf8());
        const QString engine = readResource(folder + "/M_" + id + "_SelfTest.frag.hlsl").section("#include", 0, 0);
        const QString hlsl =
            engine + readResource(folder + "/UndineMedium.ush") +
            readResource(folder + u'/' + id + ".ush").replace("Undine.ush", "Bound.ush") +
            readResource(folder + "/UndineStages.ush") +
            "float4 main(float4 At : SV_Position) : SV_Target { UndineTakeScene(); float Index = floor(At.x); " + code +
            " }";
        PackageTextures textures(sea.water.package);
        textures.setFrame(sea.frame);
        return HlslProgram(glslOfHlsl(hlsl, folder, "frag", "main")).drawRow(count, textures.ids);
    }

    static void verifyStagesCompile(const QString& folder, int presets, int falls)
    {
        const QStringList stages = QDir(folder).entryList({"M_*.hlsl"});
        QCOMPARE(stages.size(), presets * (5 * 2 + 2) + falls * 2);
        for (const QString& name : stages) {
            const QString hlsl = readResource(folder + u'/' + name);
            QCOMPARE(direct3dErrorsIn(hlsl, folder, name.section(u'.', 1, 1), "main"), "");
            const QString glsl = glslOfHlsl(hlsl, folder, name.section(u'.', 1, 1), "main");
            QVERIFY2(!glsl.isEmpty(), qPrintable(name));
            // A material may have 16 samplers, and the textures share two of the engine's.
            QVERIFY(countOf("^uniform sampler", glsl) <= 16);
        }
    }

    OffscreenContext m_context;
    QTemporaryDir m_folder;
    QJsonArray m_rounds;

private slots:
    void initTestCase()
    {
        NEED_ENGINES();
        for (const char* name : {"island", "river-valley", "cartoon", "tidal-flats"})
            QCOMPARE(runUndine({"export", name, "--target", "unreal", "-o", m_folder.path()}).exitCode, 0);
        const Finished run = runProgram("python3", {engineFile("unreal.py"), m_folder.path()});
        QCOMPARE(run.errors, "");
        m_rounds = QJsonDocument::fromJson(run.output.toUtf8()).array();
    }

    void settingUpAgainAddsNothing()
    {
        QCOMPARE(m_rounds.at(0)["actors"].toVariant().toStringList().count("UndineWater"), 5); // and the valley's fall
        QVERIFY(m_rounds.at(0)["menu"].toArray().contains("Undine Self-Test"));
        QCOMPARE(m_rounds.at(1), m_rounds.at(0));
        VERIFY_CONTAINS(readResource(m_folder.filePath("Config/FilterPlugin.ini")), "\n/Data/...");
    }

    void theCaptureTakesStaticMeshesAndLandscapes()
    {
        QVERIFY(m_rounds.at(0)["menu"].toArray().contains("Capture the Level for Undine"));
        QCOMPARE(runProgram("python3", {engineFile("unreal_capture.py"), m_folder.path(), m_folder.path()}).errors, "");
        QCOMPARE(readResource(m_folder.filePath("Undine/Bay.level.glb")), "Fence Gate Landscape Rock");
    }

    void everyStageCompilesWithinUnrealsLimits()
    {
        const QString folder = m_folder.filePath("Shaders");
        const QJsonObject materials = m_rounds.at(0)["materials"].toObject();
        QCOMPARE(materials["M_island_water_Medium"]["model"].toString(), "MSM_SINGLE_LAYER_WATER");
        for (const QJsonValue material : materials)
            QVERIFY(material["carried"].toInt() <= 16);
        verifyStagesCompile(folder, 4, 1);
    }

    void bodiesAreAttachedActorsWhoseStagesCompile()
    {
        const QTemporaryDir plugin;
        Preset preset = presetOf(waterworks());
        preset.bodies.resize(2);
        savePreset(preset, plugin.filePath("works.water.json"));
        const QString folder = plugin.filePath("Undine");
        QCOMPARE(
            runUndine({"export", plugin.filePath("works.water.json"), "--target", "unreal", "-o", folder}).exitCode, 0);
        const Finished run = runProgram("python3", {engineFile("unreal.py"), folder});
        QCOMPARE(run.errors, "");
        const QJsonArray rounds = QJsonDocument::fromJson(run.output.toUtf8()).array();
        QCOMPARE(rounds.at(0)["parents"].toObject(),
                 QJsonObject({{"Stream", ""}, {"Stream fall", "Stream"}, {"Pool", ""}, {"Weir", ""}}));
        QCOMPARE(rounds.at(1), rounds.at(0));
        const QString shaders = folder + "/Shaders";
        const QStringList stages = QDir(shaders).entryList({"M_*_Medium.*.hlsl", "M_*_Fall.*.hlsl"});
        QVERIFY(stages.size() >= 8);
        for (const QString& name : stages) {
            const QString hlsl = readResource(shaders + u'/' + name);
            QCOMPARE(direct3dErrorsIn(hlsl, shaders, name.section(u'.', 1, 1), "main"), "");
            QVERIFY2(!glslOfHlsl(hlsl, shaders, name.section(u'.', 1, 1), "main").isEmpty(), qPrintable(name));
        }
    }

    void everyStyleLayerCompiles()
    {
        const QTemporaryDir presets;
        const QTemporaryDir plugin;
        const QString preset = savedWithEveryLayer(presets);
        QCOMPARE(runUndine({"export", preset, "--target", "unreal", "-o", plugin.path()}).exitCode, 0);
        QCOMPARE(runProgram("python3", {engineFile("unreal.py"), plugin.path()}).errors, "");
        verifyStagesCompile(plugin.filePath("Shaders"), 1, 1);
    }

    void theMeshLiesOnTheQueriedSurfaceNowAndAFrameBefore()
    {
        Sea sea{bytesOf("tidal_flats_water")};
        const Vec3 shift{40, 3, -25};
        sea.water.place(shift, 0.8);
        sea.water.pack({700, 5, 300}, 100, 99.6, 48, sea.frame.data());
        const std::vector<double> found =
            evaluate("tidal_flats_water", sea,
                     "float3 Grid = float3(floor(Index / 6) * 4, 6, 0); float3 Place = UndineSurfaceOffset(Grid, Index "
                     "% 6 < 3 ? 0 : 2) + UndineTurned(Grid, 0.8); "
                     "return Place[int(Index) % 3] / 100;",
                     36);
        for (std::size_t at = 0; at < found.size(); at += 6) {
            const Vec3 now = shift + Vec3{found[at], found[at + 2], found[at + 1]};
            const Vec3 before = shift + Vec3{found[at + 3], found[at + 5], found[at + 4]};
            QVERIFY(std::hypot(now.x - 700, now.z - 300) < 3);
            VERIFY_NEAR(now.y, sea.water.sampleAt(now, 100).height, 0.01);
            VERIFY_NEAR(before.y, sea.water.sampleAt(before, 99.6).height, 0.01);
            QVERIFY(length(now - before) > 0.005 && length(now - before) < 0.5);
        }
    }

    void theSeaHasNoHoleRoundTheTerrainButOneInAMask()
    {
        Sea sea{bytesOf("river_valley_water")};
        sea.water.masks.emplace_back(roundedBox({2, 2, 2}, 0)).pose.origin = {0, 0, -400};
        sea.water.pack({0, 50, 0}, 0, 0, 48, sea.frame.data());
        // From the terrain's edge, out over the land that the editor draws behind it.
        const std::vector<double> masks =
            evaluate("river_valley_water", sea,
                     "float2 Rest = float2(0, -250 - 50 * Index); UndineVertex Vertex = undineWaterVertex(Rest, 1); "
                     "return UndineSurfaceAt(Vertex, 2, 1).Numbers.w;",
                     6);
        QCOMPARE(masks, (std::vector<double>{1, 1, 1, 0, 1, 1}));
    }

    void theVolumeFadesAsTheEditorsWaterDoes()
    {
        Sea sea{bytesOf("island_water")};
        sea.water.pack({0, 5, 0}, 0, 0, 48, sea.frame.data());
        const std::vector<double> found = evaluate(
            "island_water", sea,
            "float Scattering = UndineCoefficient(0, 1, 1).g, Both = Scattering + UndineCoefficient(0, 1, 0).g; "
            "return Index < 1 ? Both : Scattering / Both / 4;",
            2);
        // By the formula in docs/look.md, for each centimetre.
        const Values look = builtinPreset("island").values;
        VERIFY_NEAR(100 * found[0],
                    (2 - 4 * std::log(look.linearColor(water::tint).g)) / look.number(water::visibility), 1e-4);
        VERIFY_NEAR(found[1], look.linearColor(water::scatter).g, 1e-4);
    }

    void fromBelowSubstrateDividesByNoZero()
    {
        Sea sea{bytesOf("island_water")};
        sea.water.pack({0, -1, 0}, 0, 0, 48, sea.frame.data());
        const std::vector<double> found = evaluate(
            "island_water", sea,
            "float3 Both = UndineCoefficient(0, -1, 1) + UndineCoefficient(0, -1, 0); return Both[int(Index)];", 3);
        // The air above must still be clear, for 100 km.
        for (const double extinction : found)
            QVERIFY(extinction > 0 && std::exp(-extinction * 1e7) > 0.999);
    }

    void theSelfTestPassesAndCanFail()
    {
        for (const QString id : {"island_water", "tidal_flats_water", "river_valley_water"}) {
            Sea sea{bytesOf(id)};
            SelfTest test(reinterpret_cast<const unsigned char*>(sea.bytes.constData()), sea.bytes.size());
            test.pack(sea.frame.data());
            const std::vector<double> found = evaluate(id, sea, "return UndineChecked((Index + 0.5) / 32).x;", 32);
            std::vector<float> drawn(found.begin(), found.end());
            QCOMPARE(QString::fromStdString(test.report(drawn.data())).count("PASS"), 3);
            drawn[17] = std::numeric_limits<float>::quiet_NaN();
            QCOMPARE(QString::fromStdString(test.report(drawn.data())).count("FAIL"), 2);
        }
    }
};

} // namespace undine

UNDINE_TEST(UnrealTest)
#include "UnrealTest.moc"
