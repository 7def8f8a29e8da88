#include "core/preset/BuiltinPresets.h"
#include "core/preset/FlowParams.h"
#include "render/GpuProbe.h"
#include "tests/render/Studio.h"
#include "tests/support/Valleys.h"

namespace undine {

class InlandPictureTest : public QObject {
    Q_OBJECT

    static Camera above(double x, double height) { return {{x, height, 1e-3}, {x, 0, 0}}; }

    /// The correlation of the green in a strip along the middle, with the second picture moved to the left.
    static double likeness(const QImage& first, const QImage& second, int shift)
    {
        glm::dvec2 means(0);
        glm::dvec3 products(0);
        const Region strip{{30, 52}, {110, 68}};
        const auto pairAt = [&](glm::ivec2 at) {
            return glm::dvec2(qGreen(first.pixel(at.x, at.y)), qGreen(second.pixel(at.x + shift, at.y)));
        };
        strip.forEach([&](glm::ivec2 at) { means += pairAt(at) / (81.0 * 17); });
        strip.forEach([&](glm::ivec2 at) {
            const glm::dvec2 pair = pairAt(at) - means;
            products += glm::dvec3(pair * pair, pair.x * pair.y);
        });
        return products.z / std::sqrt(products.x * products.y);
    }

    Studio m_studio;
    Preset m_valley;

private slots:
    void initTestCase()
    {
        m_valley = TarnValley::with(TarnValley::spring + R"(, "lakes": [{"point": [-40, 0]}], "sky": {"clouds": 0})");
        m_valley.lakes[0].set(lake::tint, QString("#e06060"));
        m_valley.lakes[0].set(lake::scatter, QString("#501008"));
    }

    void theShadersAgreeWithTheQueries()
    {
        const SurfacePtr surface = compile(builtinPreset("river-valley"));
        Dice dice(8);
        std::vector<QueryPoint> points;
        while (points.size() < 1000) {
            const QueryPoint point{dice.between(-40, 30), dice.between(-180, 170), 86400.0 * dice.below(3) + 5};
            if (depthAt(*surface, {point.x, point.z}) > 0.05)
                points.push_back(point);
        }
        const std::vector<Sample> found = GpuProbe().sample(*surface, points);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Sample expected = sample(surface->water(), points[i].x, points[i].z, points[i].time);
            VERIFY_NEAR(found[i].height, expected.height, 1e-3);
            VERIFY_NEAR(length(found[i].velocity - expected.velocity), 0, 0.01);
        }
    }

    void aLakeHasItsOwnColourFromAboveAndBelow()
    {
        for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
            for (const Camera& camera : {Camera{{-40, 25, 12}, {-40, 5, 7}}, Camera{{-45, 3.5, 8}, {-30, 3, 8}}}) {
                const glm::dvec3 color = meanColor(m_studio.shoot(m_valley, camera, {quality}), {70, 50, 20, 20});
                QVERIFY(color.r > 1.5 * color.b);
            }
        }
    }

    void foamTravelsWithTheCurrentAndDoesNotPulse()
    {
        const Camera camera = above(20, 12);
        const QImage first = m_studio.shoot(m_valley, camera, {}, 5);
        const QImage second = m_studio.shoot(m_valley, camera, {}, 5.15);
        int best = 0;
        for (int shift = -20; shift <= 20; ++shift)
            best = likeness(first, second, shift) > likeness(first, second, best) ? shift : best;
        const Sample water = sample(compile(m_valley)->water(), 20, 0, 5);
        const double expected =
            0.15 * water.velocity.x / View(camera, {161, 121}).metresPerPixel({20, water.height, 0});
        VERIFY_NEAR(best, expected, 0.25 * expected);

        Range contrasts{infinity, 0};
        for (int step = 0; step < 16; ++step) {
            const double contrast =
                contrastOf(m_studio.shoot(m_valley, above(20, 30), {}, 0.1 * step, {480, 120}), {0, 56, 480, 8});
            contrasts = {std::min(contrasts.low, contrast), std::max(contrasts.high, contrast)};
        }
        qInfo("over two turns, the contrast is from %.3f to %.3f", contrasts.low, contrasts.high);
        QVERIFY(contrasts.high < 1.25 * contrasts.low);
    }

    void rapidsAreWhiteAndBanksAreWet()
    {
        const auto colorAt = [&](const Preset& preset, double z) {
            return meanColor(m_studio.shoot(preset, {{20, 8, z + 1e-3}, {20, 0, z}}), {0, 58, 161, 5}).g;
        };
        Preset changed = m_valley;
        changed.values.set(flow::white, 0.0);
        const double plain = colorAt(changed, 0);
        QVERIFY(colorAt(m_valley, 0) > 1.3 * plain);
        const SurfacePtr surface = compile(m_valley);
        double edge = 0;
        while (depthAt(*surface, {20, edge}) > -0.06)
            edge += 0.05;
        const glm::dvec2 wet(colorAt(m_valley, edge), colorAt(m_valley, 9));
        changed.sources.clear();
        QVERIFY(wet.x < 0.85 * colorAt(changed, edge));
        VERIFY_NEAR(wet.y, colorAt(changed, 9), 0.005);
    }

    void theSpeedViewShowsTheRiver()
    {
        const RenderOptions speed{.debugView = DebugView::Speed};
        const glm::dvec3 river = meanColor(m_studio.shoot(m_valley, above(20, 12), speed), {60, 55, 40, 10});
        QVERIFY(glm::distance(river, meanColor(m_studio.shoot(m_valley, {{95, 12, 45}, {95, 0, 44}}, speed),
                                               {60, 55, 40, 10})) > 0.3);
    }
};

} // namespace undine

UNDINE_TEST(InlandPictureTest)
#include "InlandPictureTest.moc"
