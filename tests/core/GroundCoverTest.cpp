#include "core/look/GroundCover.h"
#include "core/export/TerrainTarget.h"
#include "core/preset/ExportParams.h"
#include "core/sculpt/Brush.h"
#include "tests/support/Basin.h"

namespace undine {

class GroundCoverTest : public QObject {
    Q_OBJECT

    /// An island with a beach, a meadow and a steep peak, in 6 m of water.
    static double island(const glm::dvec2& place)
    {
        const double out = glm::length(place);
        return std::max(-6.0, 0.1 * (70 - out)) + std::max(0.0, 2 * (15 - out));
    }

    static Preset covered(const QString& members = {})
    {
        return basin(swell(20, 0.2, 0) + R"(, "materials": {"enabled": true})" + members, {320, 320}, island);
    }

    struct Cover {
        explicit Cover(const Preset& preset)
            : surface(compile(preset)), map(buildGroundMap(*surface->bed, 0, {0, 1, 0})), cover(map, *surface)
        {}

        const GroundCover::Node& at(const glm::dvec2& place) const
        {
            return cover.nodes[glm::ivec2(glm::round(map.frame.nodeOf(place))) + GroundMap::border];
        }

        SurfacePtr surface;
        GroundMap map;
        GroundCover cover;
    };

private slots:
    void rulesPlaceTheMaterials()
    {
        const Cover found(covered(
            R"(, "mud": {"cover": 1, "heights": [-9, -1], "slopes": [0, 90], "exposure": [0, 0.6]},)"
            R"("seagrass": {"cover": 0}, "shingle": {"cover": 0}, "snow": {"heights": [25, 99], "slopes": [0, 90]})"));
        using enum GroundMaterial::Index;
        for (const auto& [x, material] :
             {std::pair(-150, Sand), {-66, Sand}, {-25, Grass}, {-11, Rock}, {0, Snow}, {95, Mud}})
            VERIFY_MORE(found.at({x, 0}).weights[material], 0.8);
        for (const GroundCover::Node& node : found.cover.nodes.values())
            VERIFY_NEAR(std::accumulate(node.weights.begin(), node.weights.end(), 0.0), 1, 1e-4);
        VERIFY_MORE(found.at({-68, 0}).exposure, found.at({68, 0}).exposure + 0.3);
        VERIFY_MORE(found.at({-40, 0}).openness, found.at({-16, 0}).openness + 0.1); // the foot of the peak
        QVERIFY(found.at({-80, 0}).wetness == 1 && found.at({-50, 0}).wetness == 0);
    }

    void ripplesLieAlongTheRefractedCrests()
    {
        const Cover found(covered());
        for (const double degrees : {130, 180, 235}) {
            const glm::dvec2 place = 78.0 * headingOf(degrees);
            const glm::dvec2 doubled = headingOf(2 * degreesOf(measuredWaveVector(*found.surface, place, 1)));
            VERIFY_MORE(glm::dot(doubled, glm::dvec2(found.at(place).ripples)), 0.9);
        }
        QVERIFY(found.at({-50, 0}).ripples == glm::vec2(0));
    }

    void paintHasTheLastWordAndIsExported()
    {
        Preset preset = covered();
        paintDab(*preset.terrain, "coral", {.center = {-10, -80}, .radius = 30, .strength = 1}, 1);
        paintDab(*preset.terrain, "shingle", {.center = {0, 10}, .radius = 15, .strength = 1}, 1);
        preset.values.set(exporting::resolution, 161.0);
        preset.values.set(exporting::density, 2.0);
        Progress progress;
        ExportFiles files = buildTerrainExport(preset, *compile(preset), progress);
        const auto pixelOf = [&](const QString& name, int x, int z) {
            return QImage::fromData(files["ground/" + name]).pixelColor(80 + x / 2, 80 + z / 2);
        };
        QCOMPARE(pixelOf("splat_1.png", -10, -80), QColor(255, 0, 0, 0));
        QCOMPARE(pixelOf("splat_0.png", 0, 10), QColor(0, 255, 0, 0));
        QCOMPARE(pixelOf("layers/shingle.png", 0, 10).red(), 255);
        VERIFY_MORE(pixelOf("exposure.png", -70, 0).red(), pixelOf("exposure.png", 70, 0).red() + 70);
        QCOMPARE(pixelOf("deposit.png", 0, 0).red(), 0);
        QCOMPARE(pixelOf("wetness.png", 150, 0).red(), 255);
        QVERIFY(files.contains("ground/control.exr") && files.contains("ground/textures/rock_normal_roughness.png"));
    }

    void theUsersTextureReplacesAGeneratedOne()
    {
        const QTemporaryDir folder;
        QImage stripes(64, 64, QImage::Format_RGB32);
        Region::whole({64, 64}).forEach(
            [&](glm::ivec2 at) { stripes.setPixelColor(at.x, at.y, at.x < 32 ? Qt::red : Qt::blue); });
        QVERIFY(stripes.save(folder.filePath("stripes.png")));
        Values look;
        look.set(materials::enabled, true);
        look.set(groundMaterials()[GroundMaterial::Mud].colorMap, folder.filePath("stripes.png"));
        look.set(groundMaterials()[GroundMaterial::Snow].normalMap, folder.filePath("lost.png"));
        const MaterialAtlas atlas(look);
        VERIFY_MORE(0.01, glm::distance(atlas.colors[GroundMaterial::Mud].value(), {0.5, 0, 0.5}));
        const glm::vec4 left = atlas.colorsOf(GroundMaterial::Mud)[{80, 80}];
        QVERIFY(std::abs(left.r - 2) < 0.01 && left.b == 0);
        VERIFY_CONTAINS(atlas.warnings.join(u' '), "lost.png");
    }
};

} // namespace undine

UNDINE_TEST(GroundCoverTest)
#include "GroundCoverTest.moc"
