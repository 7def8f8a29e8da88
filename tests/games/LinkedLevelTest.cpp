#include "core/look/LookTextures.h"
#include "core/preset/Linking.h"
#include "core/preset/SkyParams.h"
#include "tests/games/Shots.h"
#include "tests/support/Levels.h"

#include <undine/query.hpp>

namespace undine {

/// Water for a linked level, in the engine that has that level.
class LinkedLevelTest : public QObject {
    Q_OBJECT

    static inline const Camera camera{{9, 7, 22}, {0, 0, 0}, 45};

    /// A beach that runs under water, a wall, and a pier on piles.
    static void addHarbour(TestLevel& level)
    {
        const int sand = level.addMaterial({.name = "Sand", .color = {0.5, 0.4, 0.25}});
        const int brick = level.addMaterial({.name = "Brick", .color = {0.45, 0.15, 0.1}});
        const auto beach = [](const glm::dvec2& at) { return -0.16 * (at.y + 6) + 0.3 * std::sin(0.4 * at.x); };
        level.ground("Beach", {-60, -30}, {60, 40}, {120, 70}, beach, sand);
        level.box("Wall", {-14, -5, -8}, {-7, 3, 6}, brick).box("Deck", {2, 1.2, -14}, {5, 1.5, 8});
        for (const double z : {-2.0, 2.5, 7.0})
            level.box("Pile", {3.2, -5, z}, {3.8, 1.2, z + 0.6}, brick);
    }

    static QString membersFor(const QString& shading)
    {
        return QString(R"(, "name": "%1", "water": {"shading": "%1"}, "foam": {"spray": 0},
            "layers": [{"type": "gerstner", "wavelength": 9, "amplitude": 0.1, "direction": 260},
                       {"type": "wind", "windSpeed": 2.5, "direction": 280, "count": 24}],
            "sky": {"sunElevation": 55, "sunDirection": 60, "haze": 0, "toneMapping": false, "sunStrength": 0.6},
            "cameras": [{"position": [9, 7, 22], "target": [0, 0, 0], "fieldOfView": 45}])")
            .arg(shading);
    }

    /// For each pixel that shows water, its greatest difference in any channel, in rising order.
    static std::vector<int> waterDifferences(const QImage& one, const QImage& other, const Surface& surface)
    {
        const View view(camera, Shots::size);
        std::vector<int> differences;
        Region::whole(Shots::size).forEach([&](glm::ivec2 at) {
            const Ray ray = view.rayAt(glm::dvec2(at) + 0.5);
            const auto water = ray.hitLevel(0);
            const auto solid = surface.level()->level().pick(ray, surface.level()->drawn());
            if (!water || (solid && solid->distance < glm::distance(*water, ray.origin)))
                return;
            const QRgb a = one.pixel(at.x, at.y);
            const QRgb b = other.pixel(at.x, at.y);
            differences.push_back(std::max(
                {std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))}));
        });
        std::ranges::sort(differences);
        return differences;
    }

    Stage m_stage;
    TestLevel m_level;
    Preset m_moved;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        addHarbour(m_level);
        for (const char* shading : {"physical", "stylised"})
            m_stage.add(m_level.preset({}, membersFor(shading)));
        QFile::copy(m_level.path(), m_stage.folder() + "/level.bytes");

        TestLevel captured;
        addHarbour(captured);
        captured.marker("UndineWater", glm::rotate(glm::translate(glm::dmat4(1), {7, -1, 3}), 0.5, {0, 1, 0}));
        m_moved =
            captured.preset({}, R"(, "name": "moved", "seaLevel": -1, "layers": [{"type": "sine", "amplitude": 0.1}])");
        m_stage.add(m_moved);
    }

    void theWaterLooksAsInTheViewport_data()
    {
        QTest::addColumn<QString>("shading");
        QTest::addColumn<QString>("lighting");
        for (const char* shading : {"physical", "stylised"}) {
            for (const char* lighting : {"scene", "preset"})
                QTest::addRow("%s, %s light", shading, lighting) << shading << lighting;
        }
    }

    void theWaterLooksAsInTheViewport()
    {
        if (!m_stage.isGodot())
            QSKIP("This is for Godot.");
        QFETCH(QString, shading);
        QFETCH(QString, lighting);
        const QString path = m_level.writePreset({}, membersFor(shading));
        const QString drawn = m_level.folder.filePath("editor.png");
        QCOMPARE(runUndine({"render", path, "-o", drawn, "--size", "480x270", "--time", "12", "--quality", "medium"})
                     .exitCode,
                 0);

        const Preset preset = loadPreset(path).preset;
        const auto light = bakeLookTextures(preset.values, 1024).sky;
        const double energy = std::max({light->sunColor.r, light->sunColor.g, light->sunColor.b});
        // The Compatibility renderer adds a light with shadows in sRGB, so no sun with shadows matches there.
        const bool hasTrueShadows = m_stage.engine() == "forward_plus" || m_stage.engine() == "mobile";
        const QString sun = QString("'sun': {'toward': %1, 'color': %2, 'energy': %3, 'shadows': %5}, 'ambient': %4, ")
                                .arg(listOf(light->sunDirection), listOf(light->sunColor / energy),
                                     QString::number(energy * preset.values.number(sky::sunStrength)),
                                     listOf(light->ambient), hasTrueShadows ? "true" : "false");
        const QImage inGame =
            m_stage.shoot(sun + QString("'preset': '%1_water', 'lighting': '%2', 'level': 'res://level.bytes', "
                                        "'land': false, 'presetSky': true, 'time': 12, 'frames': 4, 'cameras': [%3]")
                                    .arg(shading, lighting, Shots::json(camera)));
        if (qEnvironmentVariableIsSet("UNDINE_PICTURES"))
            QImage(drawn).save(qEnvironmentVariable("UNDINE_PICTURES") + "/editor-" + shading + ".png");

        const std::vector<int> differences =
            waterDifferences(QImage(drawn), inGame, *compileDraft(preset, {}, Progress()));
        QVERIFY(differences.size() > 60000);
        const double mean = std::accumulate(differences.begin(), differences.end(), 0.0) / differences.size();
        qInfo("of 255: mean %.1f, median %d, 90th percentile %d, 99th %d", mean, differences[differences.size() / 2],
              differences[differences.size() * 9 / 10], differences[differences.size() * 99 / 100]);
        VERIFY_NEAR(mean, 0, 8);
    }

    void whereItWasCapturedTheWaterIsInWorldCoordinates()
    {
        const SurfacePtr surface = compile(m_moved);
        const std::vector<glm::dvec2> places{{20, 10}, {-20, 25}, {3.5, 4.5}};
        QStringList points;
        for (const glm::dvec2& place : places)
            points << listOf(atHeight(place, 0));
        for (const double raised : {0.0, 2.0}) {
            const QJsonObject found =
                m_stage.ask("query", QString("'preset': 'moved_water', 'time': 12, 'points': [%1], "
                                             "'water': {'position': [7, %2, 3], 'turn': 0.5}")
                                         .arg(points.join(u','))
                                         .arg(raised - 1));
            for (int i = 0; i < std::ssize(places); ++i) {
                VERIFY_NEAR(found["heights"][i].toDouble(),
                            raised + height(surface->water(), places[i].x, places[i].y, 12), 5e-3);
                VERIFY_NEAR(found["grounds"][i].toDouble(), raised + surface->groundAt(places[i]).value(), 0.02);
            }
        }
    }
};

} // namespace undine

UNDINE_TEST(LinkedLevelTest)
#include "LinkedLevelTest.moc"
