#include "core/level/GardenLevel.h"

#include "core/base/Random.h"
#include "core/level/LevelBuilder.h"
#include "core/level/SampleParts.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {
namespace {

constexpr double middleTerrace = 3.2;
constexpr double upperTerrace = 7;
constexpr double kerb = 0.4; ///< The thickness of a basin's wall.

glm::dvec2 mosaicTexel(const glm::dvec2& at)
{
    const glm::dvec2 tile = glm::floor(4.0 * at);
    const bool isJoint = glm::any(glm::lessThan(glm::fract(4.0 * at), glm::dvec2(0.1)));
    return {isJoint ? 0.7 : 0.85 + 0.15 * randomUnit(7, static_cast<int>(4 * tile.y + tile.x)), 1};
}

class GardenBuilder {
public:
    LevelScene build()
    {
        addGround();
        addTerraces();
        addWaterStair();
        addAqueduct();
        addCistern();
        addFountain();
        addTrees();
        return m_level.scene();
    }

private:
    /// A level lawn, in hills that rise highest in the west, where the aqueduct starts.
    static double groundHeightAt(const glm::dvec2& place)
    {
        const double away = glm::length(glm::max(glm::abs(place) - glm::dvec2(27, 34), 0.0));
        const double west = glm::smoothstep(-27.0, -52.0, place.x) * glm::smoothstep(25.0, -10.0, place.y);
        const double hills = glm::smoothstep(0.0, 150.0, away) * (22 + 22 * bumpsAt(place, 90, 1));
        return hills + 12.5 * west + 0.4 * glm::smoothstep(0.0, 8.0, away) * bumpsAt(place, 7, 2);
    }

    void addGround()
    {
        m_level.addNode("Ground");
        const auto ground = [](const glm::dvec2& at) {
            const glm::dvec2 side = 2.0 * at - 1.0;
            const glm::dvec2 place = side * (70.0 + 330.0 * side * side * side * side); // finest in the middle
            const glm::dvec3 grass = glm::dvec3(0.13, 0.21, 0.05) * (1 + 0.45 * bumpsAt(place, 6, 3));
            return LevelVertex{.position = atHeight(place, groundHeightAt(place)), .color = grass};
        };
        m_level.addPatch({110, 110}, ground, m_painted, true);
        m_level.addNode("Paving");
        m_level.addBox({{-22, -0.2, 0}, {22, 0.02, 4}}, m_paving);
        m_level.addBox({{-7, -0.2, 4}, {7, 0.02, 29}}, m_paving);
    }

    /// Four walls round a tiled floor. `inside` runs from that floor up to the rim. The walls at its low and its high
    /// z have a gap of these widths about an x of 0.
    void addBasin(const Box& inside, const glm::dvec2& gaps = {0, 0})
    {
        const glm::dvec3 low = inside.low - glm::dvec3(kerb, 0, kerb);
        const glm::dvec3 high = inside.high + glm::dvec3(kerb, 0, kerb);
        m_level.addBox({inside.low, atHeight(flat(inside.high), inside.low.y + 0.04)}, m_mosaic);
        m_level.addBox({low, {inside.low.x, high.y, high.z}}, m_stone);
        m_level.addBox({{inside.high.x, low.y, low.z}, high}, m_stone);
        for (const auto& [z, gap] : {std::pair(low.z, gaps.x), {inside.high.z, gaps.y}}) {
            const double middle = gap > 0 ? 0 : inside.center().x;
            m_level.addBox({{inside.low.x, low.y, z}, {middle - gap / 2, high.y, z + kerb}}, m_stone);
            m_level.addBox({{middle + gap / 2, low.y, z}, {inside.high.x, high.y, z + kerb}}, m_stone);
        }
    }

    /// A floor and two walls along z. `from` and `to` are in the middle of the floor.
    void addChannel(const glm::dvec3& from, const glm::dvec3& to, double width, double base)
    {
        glm::dmat4 sheared(1);
        sheared[2].y = (to.y - from.y) / (to.z - from.z);
        sheared[3].y = from.y - sheared[2].y * from.z;
        const double below = base - std::max(from.y, to.y);
        m_level.addBox({{-width / 2, below, from.z}, {width / 2, 0, to.z}}, m_mosaic, sheared);
        for (const double x : {-width / 2 - kerb, width / 2})
            m_level.addBox({{x, below, from.z}, {x + kerb, 0.45, to.z}}, m_stone, sheared);
    }

    void addTerraces()
    {
        const int terraces = m_level.addNode("Terraces");
        m_level.addNode("Upper terrace", terraces);
        m_level.addBox({{-22, -1, -31}, {22, upperTerrace, -14}}, m_masonry);
        m_level.addNode("Middle terrace", terraces);
        m_level.addBox({{-22, -1, -14}, {7, middleTerrace, 0}}, m_masonry);
        m_level.addNode("Hedges", terraces);
        for (const double x : {-20.0, 9.0}) {
            m_level.addBox({{x, upperTerrace, -16}, {x + 11, upperTerrace + 1, -14.8}}, m_leaves);
            m_level.addBox({{x, 0, 22}, {x + 11, 0.9, 23.2}}, m_leaves);
        }
        m_level.addBox({{-20, middleTerrace, -2.2}, {-5, middleTerrace + 0.9, -1}}, m_leaves);
    }

    /// From the top: a basin, a rill to the edge, the pool that it falls into, a chute, and a long canal.
    void addWaterStair()
    {
        const int stair = m_level.addNode("Water stair");
        m_level.addNode("Upper basin", stair);
        addBasin({{-9, upperTerrace, -26}, {4, upperTerrace + 0.75, -19}}, {0, 2.4});
        addChannel({0, upperTerrace + 0.3, -19}, {0, upperTerrace + 0.3, -14}, 2.4, upperTerrace);
        m_level.addNode("Plunge pool", stair);
        addBasin({{-5, middleTerrace, -13.9}, {5, middleTerrace + 0.85, -6}}, {0, 2});
        addChannel({0, middleTerrace + 0.4, -6}, {0, middleTerrace + 0.4, 0}, 2, middleTerrace);
        addChannel({0, middleTerrace + 0.4, 0}, {0, 0.3, 8}, 2, 0);
        m_level.addNode("Canal", stair);
        addBasin({{-4, 0.02, 8}, {4, 0.75, 26}}, {2, 0});
    }

    void addAqueduct()
    {
        constexpr double floor = 10.4;
        constexpr double z = -22.5;
        constexpr double end = -7.5;
        constexpr double span = 5;
        constexpr int arches = 8;
        m_level.addNode("Aqueduct");
        const double start = end - span * arches - 6;
        m_level.addBox({{start, floor - 0.5, z - 0.9}, {end, floor, z + 0.9}}, m_masonry);
        for (const double side : {z - 0.9, z + 0.6})
            m_level.addBox({{start, floor, side}, {end, floor + 0.5, side + 0.3}}, m_stone);
        for (int arch = 0; arch < arches; ++arch) {
            const double pier = end - 2.9 - span * arch;
            m_level.addBox({{pier - 0.5, 0, z - 0.85}, {pier + 0.5, floor - 0.5, z + 0.85}}, m_masonry);
            const auto vault = [&](const glm::dvec2& at) {
                const long corner = std::lround(4 * at.y) % 4; // round its cross-section
                const glm::dvec2 round = headingOf(180 - 180 * at.x) * (span / 2 - 0.5);
                const glm::dvec3 place(pier - span / 2 + round.x, corner < 2 ? floor - 0.5 : floor - 2.8 + round.y,
                                       corner % 3 == 0 ? z - 0.8 : z + 0.8);
                return LevelVertex{.position = place, .uv = {place.x, place.y + place.z}};
            };
            m_level.addPatch({10, 4}, vault, m_masonry);
        }
    }

    /// A hall under the east of the middle terrace, with a pond on its roof.
    void addCistern()
    {
        constexpr double ceiling = middleTerrace - 0.4;
        const int cistern = m_level.addNode("Cistern");
        m_level.addNode("Hall", cistern);
        m_level.addBox({{7, -1, -14}, {22, 0.05, 0}}, m_paving);
        m_level.addBox({{21, 0, -14}, {22, ceiling, 0}}, m_masonry);
        m_level.addBox({{7, 0, -0.5}, {21, 1.1, 0}}, m_stone);
        Region::whole({4, 4}).forEach([&](glm::ivec2 column) {
            m_level.addPost({9.8 + 2.8 * column.x, 0, -0.3 - 3.4 * column.y}, 0.24, ceiling, m_stone);
        });
        m_level.addNode("Roof", cistern);
        m_level.addBox({{7, ceiling, -14}, {22, middleTerrace, 0}}, m_masonry);
        m_level.addNode("Pond", cistern);
        addBasin({{10, middleTerrace, -10}, {18, middleTerrace + 0.55, -4}});
    }

    /// `profile` has radii and heights, from the outside foot over the rim to the middle.
    void addTurned(const glm::dvec2& center, const std::vector<glm::dvec2>& profile, int material)
    {
        const int last = static_cast<int>(profile.size()) - 1;
        const auto turned = [&](const glm::dvec2& at) {
            const glm::dvec2 point = profile[last - std::lround(at.y * last)];
            const glm::dvec3 place = atHeight(center + headingOf(-360 * at.x) * point.x, point.y);
            return LevelVertex{.position = place, .uv = flat(place) + place.y};
        };
        m_level.addPatch({24, last}, turned, material);
    }

    void addFountain()
    {
        constexpr glm::dvec2 center(-14, 12);
        m_level.addNode("Fountain");
        addTurned(center, {{4, -0.1}, {4, 0.65}, {3.5, 0.65}, {3.5, 0.04}}, m_stone);
        addTurned(center, {{3.5, 0.04}, {0, 0.04}}, m_mosaic);
        addTurned(center, {{0.6, 0}, {0.3, 0.8}, {0.3, 1.6}, {1.25, 2}, {1.4, 2.2}, {1.3, 2.2}, {0.6, 1.9}, {0, 1.9}},
                  m_stone);
    }

    void addTrees()
    {
        m_level.addNode("Cypresses");
        const auto addCypress = [&](const glm::dvec3& foot, double height) {
            const auto crown = [&](const glm::dvec2& at) {
                const glm::dvec3 ball = onBall(at);
                const double radius = 0.13 * height * (1 - 0.4 * ball.y + 0.2 * bumpsAt(flat(foot) + 9.0 * at, 2, 4));
                return LevelVertex{foot + atHeight(flat(ball) * radius, height * (0.5 + 0.5 * ball.y))};
            };
            m_level.addPatch({8, 8}, crown, m_leaves);
        };
        for (int tree = 0; tree < 7; ++tree)
            addCypress({-18.0 + 6 * tree, upperTerrace, -29}, 8 + randomUnit(1, tree));
        for (int tree = 0; tree < 60; ++tree) {
            const glm::dvec2 place = headingOf(150 + 240 * randomUnit(2, tree)) * (52 + 50 * randomUnit(3, tree));
            addCypress(atHeight(place, groundHeightAt(place) - 0.5), 9 + 5 * randomUnit(4, tree));
        }
    }

    LevelBuilder m_level;
    int m_painted = m_level.addMaterial({.name = "Vertex colours", .color = glm::vec3(1)});
    int m_leaves = m_level.addMaterial({.name = "Leaves", .color = {0.04, 0.1, 0.03}});
    int m_stone = m_level.addMaterial({.name = "Stone", .color = {0.6, 0.54, 0.43}});
    int m_masonry = m_level.addMaterial(texturedMaterial("Masonry", {0.46, 0.35, 0.23}, masonryTexel));
    int m_paving = m_level.addMaterial(texturedMaterial("Paving", {0.5, 0.45, 0.37}, masonryTexel));
    int m_mosaic = m_level.addMaterial(texturedMaterial("Mosaic", {0.3, 0.36, 0.33}, mosaicTexel));
};

} // namespace

LevelScene generateGarden()
{
    return GardenBuilder().build();
}

} // namespace undine
