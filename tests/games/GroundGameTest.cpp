#include "core/preset/GroundMaterials.h"
#include "core/sculpt/Brush.h"
#include "tests/games/Shots.h"
#include "tests/support/Basin.h"
#include "tests/support/Parity.h"

namespace undine {

class GroundGameTest : public QObject {
    Q_OBJECT

    /// A steep island with every material painted on it, before which the swell stands.
    static Preset paintedIsland()
    {
        const auto cone = [](const glm::dvec2& place) {
            return std::clamp(40 - glm::length(place), -7.0, 0.0) + std::max(0.0, 14 - 0.35 * glm::length(place));
        };
        const QString members = R"(, "name": "Painted", "materials": {"enabled": true}, "shore": {"reflection": 1})";
        Preset preset = basin(swell(24, 0.2, 270) + members, {160, 160}, cone);
        for (int index = 0; const GroundMaterial& one : groundMaterials())
            paintDab(*preset.terrain, one.key, {.center = {7 * index++ - 24, 26}, .radius = 4, .strength = 1}, 1);
        preset.cameras.resize(1);
        Camera{{0, 16, 58}, {0, 4, 24}}.storeIn(preset.cameras[0]);
        return preset;
    }

    Stage m_stage;
    QString m_island;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_island = m_stage.add(paintedIsland());
    }

    void theMaterialsLookLikeTheEditors()
    {
        const QTemporaryDir folder;
        savePreset(paintedIsland(), folder.filePath("a.water.json"));
        runUndine({"render", folder.filePath("a.water.json"), "-o", folder.filePath("a.png"), "--size", "960x540",
                   "--time", "12", "--quality", "medium"});
        const QString shot = "'preset': '" + m_island + "', 'time': 12, 'size': [960, 540], 'cameras': [" +
                             Shots::json(Camera::from(paintedIsland().cameras[0]), ", 'far': 50000") + u']';
        verifyLooksLikeTheEditor(m_stage.shoot("'lighting': 'preset', " + shot), QImage(folder.filePath("a.png")));
    }

    void queriesFeelTheStandingWaves()
    {
        const SurfacePtr surface = compile(paintedIsland());
        QStringList points;
        for (int z = 44; z < 70; ++z)
            points << listOf({3, 0, z});
        const QJsonObject found =
            m_stage.ask("query", "'preset': '" + m_island + "', 'time': 12, 'points': [" + points.join(u',') + u']');
        for (int z = 44; z < 70; ++z)
            VERIFY_NEAR(found["heights"][z - 44].toDouble(), height(surface->water(), 3, z, 12), 0.005);
    }
};

} // namespace undine

UNDINE_TEST(GroundGameTest)
#include "GroundGameTest.moc"
