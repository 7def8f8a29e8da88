#include "core/level/QuayLevel.h"

#include "core/base/Random.h"
#include "core/level/LevelBuilder.h"
#include "core/level/SampleParts.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {
namespace {

constexpr double quayTop = 1.7;
constexpr double quayFront = -8;
constexpr double deepestBed = -9;

glm::dvec2 plankTexel(const glm::dvec2& at)
{
    const double shade = 0.8 + 0.2 * randomUnit(2, static_cast<int>(4 * at.y));
    return {glm::fract(4 * at.y) < 0.1 ? 0.45 : shade, 1};
}

glm::dvec2 railingTexel(const glm::dvec2& at)
{
    return {1, glm::fract(4 * at.x) < 0.25 || at.y > 0.88 || at.y < 0.1 ? 1 : 0};
}

class QuayBuilder {
public:
    LevelScene build()
    {
        addSeabed();
        addQuay();
        addHouses();
        addPier();
        addBridge();
        addSeaCave();
        addRocksAndTrees();
        return m_level.scene();
    }

private:
    /// It shelves up to a beach east of the quay, and to hills behind the town.
    static double groundHeightAt(const glm::dvec2& place)
    {
        const double harbour = std::min(-2.6 - 0.05 * (place.y - quayFront), -1.8);
        const double beach = -0.075 * (place.y + 4) + 0.35 * bumpsAt(place, 14, 1);
        const double shore = glm::mix(harbour, beach, glm::smoothstep(30.0, 48.0, place.x));
        const double inland = glm::smoothstep(-34.0, -75.0, place.y);
        const double height = glm::mix(shore, 13 + 7 * bumpsAt(place, 30, 2), inland);
        const glm::dvec2 outward = glm::abs(place + glm::dvec2(0, 10)) / glm::dvec2(105, 115);
        const double fade = glm::smoothstep(0.62, 1.0, glm::length(outward));
        return glm::mix(height + 0.15 * bumpsAt(place, 4, 3), deepestBed - 0.2, fade);
    }

    void addSeabed()
    {
        m_level.addNode("Ground");
        const auto ground = [](const glm::dvec2& at) {
            const glm::dvec2 place = glm::mix(glm::dvec2(-105, -125), glm::dvec2(105, 105), at);
            const double height = groundHeightAt(place);
            const glm::dvec3 sand = glm::dvec3(0.52, 0.41, 0.24) * (1 + 0.25 * bumpsAt(place, 5, 4));
            const glm::dvec3 grass = glm::dvec3(0.12, 0.2, 0.05) * (1 + 0.6 * bumpsAt(place, 9, 5));
            const double grassShare = glm::smoothstep(1.3, 1.9, height + bumpsAt(place, 6, 6));
            return LevelVertex{.position = atHeight(place, height), .color = glm::mix(sand, grass, grassShare)};
        };
        m_level.addPatch({120, 130}, ground, m_painted, true);
        m_level.addNode("Deep seabed");
        const auto plane = [](const glm::dvec2& at) {
            return LevelVertex{.position = atHeight((at - 0.5) * 4000.0, deepestBed), .color = {0.52, 0.41, 0.24}};
        };
        m_level.addPatch({8, 8}, plane, m_painted, true);
    }

    /// In two blocks, with a canal between them.
    void addQuay()
    {
        const int quay = m_level.addNode("Quay");
        for (const glm::dvec2 ends : {glm::dvec2(-16, 12), glm::dvec2(20, 38)}) {
            m_level.addNode(ends.x < 0 ? "West wall" : "East wall", quay);
            m_level.addBox({{ends.x, -4, -52}, {ends.y, quayTop, quayFront}}, m_masonry);
            for (int bollard = 2; bollard < ends.y - ends.x; bollard += 7)
                m_level.addPost({ends.x + bollard, quayTop, quayFront - 0.7}, 0.17, 0.5, m_iron);
        }
    }

    void addHouses()
    {
        const std::array<glm::vec3, 4> paints{
            {{0.75, 0.6, 0.36}, {0.62, 0.2, 0.12}, {0.75, 0.72, 0.64}, {0.22, 0.38, 0.48}}};
        const int roof = m_level.addMaterial({.name = "Roof", .color = {0.36, 0.11, 0.06}});
        const int town = m_level.addNode("Houses");
        for (int number = 0; const double x : {-11.5, -5.0, 1.5, 8.0, 24.5, 31.0}) {
            m_level.addNode(QString("House %1").arg(++number), town);
            const double eaves = quayTop + 5 + 2.6 * (number * 5 % 3) / 2;
            const double front = -16.0 - number % 2;
            const int paint = m_level.addMaterial({.name = "Paint", .color = paints[number % paints.size()]});
            m_level.addBox({{x - 3, quayTop, -28}, {x + 3, eaves, front}}, paint);
            // A roof is a square beam that lies on its edge.
            const glm::dmat4 ridge = glm::translate(glm::dmat4(1), {x, eaves, 0}) *
                                     glm::scale(glm::dmat4(1), {1, 0.7, 1}) *
                                     glm::rotate(glm::dmat4(1), glm::radians(45.0), {0, 0, 1});
            m_level.addBox({{-2.3, -2.3, -27.95}, {2.3, 2.3, front - 0.05}}, roof, ridge);
            Region::whole({3, 2}).forEach([&](glm::ivec2 window) {
                const glm::dvec3 corner(x - 2.25 + 1.8 * window.x, quayTop + 1 + 2.2 * window.y, front);
                m_level.addBox({corner, corner + glm::dvec3(0.9, 1.25, 0.05)}, m_iron);
            });
        }
    }

    void addPier()
    {
        constexpr double deckTop = 1.5;
        constexpr double end = 20;
        const int pier = m_level.addNode("Pier");
        m_level.addNode("Deck", pier);
        m_level.addBox({{-0.2, deckTop - 0.2, quayFront}, {3.2, deckTop, end}}, m_planks);
        m_level.addNode("Piles", pier);
        Region::whole({2, 7}).forEach([&](glm::ivec2 pile) {
            m_level.addPost({-0.1 + 3.2 * pile.x, -6, end - 0.4 - 4 * pile.y}, 0.22, 6.6 + deckTop, m_planks);
        });
    }

    void addBridge()
    {
        constexpr double nearSide = -10;
        constexpr double farSide = -13.5;
        const auto roadAt = [](double share) { return quayTop + 0.05 + 5.2 * share * (1 - share); };
        const int bridge = m_level.addNode("Bridge");
        m_level.addNode("Arch", bridge);
        const auto arch = [&](const glm::dvec2& at) {
            const long corner = std::lround(4 * at.y) % 4; // round its cross-section
            const double x = glm::mix(11.0, 21.0, at.x);
            const double underside = roadAt(at.x) - 0.5 - 5.5 * std::pow(at.x - 0.5, 2);
            const glm::dvec3 place(x, corner < 2 ? roadAt(at.x) : underside, corner % 3 == 0 ? farSide : nearSide);
            return LevelVertex{.position = place, .uv = {x, place.y + place.z}};
        };
        m_level.addPatch({14, 4}, arch, m_masonry);
        m_level.addNode("Railings", bridge);
        LevelMaterial railing = texturedMaterial("Railing", glm::vec3(0.03F), railingTexel);
        railing.alphaCutoff = 0.5F;
        railing.isSeeThrough = true;
        railing.isDoubleSided = true;
        const int bars = m_level.addMaterial(railing);
        for (const double z : {nearSide - 0.1, farSide + 0.1}) {
            const auto fence = [&](const glm::dvec2& at) {
                const double x = glm::mix(11.0, 21.0, at.x);
                return LevelVertex{.position = {x, roadAt(at.x) + at.y, z}, .uv = {x, at.y}};
            };
            m_level.addPatch({14, 1}, fence, bars);
        }
    }

    static LevelVertex rockVertex(glm::dvec3 place, double roughness)
    {
        const glm::dvec2 sheared = flat(place) + place.y * glm::dvec2(0.9, -0.7);
        place += roughness * glm::dvec3(bumpsAt(sheared, 5, 7), 0.7 * bumpsAt(sheared, 4, 8), bumpsAt(sheared, 5, 9));
        const double dry = glm::smoothstep(0.0, 1.2, place.y);
        const glm::dvec3 stone = glm::dvec3(0.21, 0.165, 0.12) * (1 + 0.5 * bumpsAt({0.2 * place.x, place.y}, 1.5, 10));
        return {.position = place, .color = stone * (0.5 + 0.5 * dry)};
    }

    void addRock(const glm::dvec3& middle, const glm::dvec3& radii)
    {
        const int around = static_cast<int>(9 + 2 * radii.x);
        const double roughness = std::min(0.5 * radii.x, 2.2);
        const auto rock = [&](const glm::dvec2& at) { return rockVertex(middle + onBall(at) * radii, roughness); };
        m_level.addPatch({around, around / 2}, rock, m_painted);
    }

    /// The vault is a ring of rock that lies along z, with the sea running into it.
    void addSeaCave()
    {
        const int cave = m_level.addNode("Sea cave");
        m_level.addNode("Vault", cave);
        const auto vault = [](const glm::dvec2& at) {
            const glm::dvec2 section = headingOf(360 * at.y);
            const glm::dvec2 squared = glm::sign(section) * glm::pow(glm::abs(section), glm::dvec2(0.6));
            const glm::dvec2 round = headingOf(235 - 290 * at.x) * (9 + 4 * squared.y);
            return rockVertex({-31 + round.x, 0.85 * round.y - 0.5, -12 - 15 * squared.x}, 2);
        };
        m_level.addPatch({36, 36}, vault, m_painted);
        m_level.addNode("Headland", cave);
        addRock({-33, 0, -34}, {17, 13, 14});
        addRock({-47, -1, -16}, {9, 8, 14});
    }

    void addRocksAndTrees()
    {
        m_level.addNode("Rocks");
        addRock({-15, -2, 24}, {3, 4.2, 2.6});
        addRock({-43, -2, 9}, {3.5, 3.4, 3});
        addRock({41, -0.8, -3}, {2.6, 2, 2.4});
        addRock({45, -0.8, 3}, {1.5, 1.3, 1.6});
        const int leaves = m_level.addMaterial({.name = "Leaves", .color = {0.07, 0.15, 0.035}});
        m_level.addNode("Trees");
        for (int tree = 0; tree < 36; ++tree) {
            const glm::dvec2 place(-45 + 105 * randomUnit(3, tree), -56 - 22 * randomUnit(4, tree));
            const glm::dvec3 foot = atHeight(place, groundHeightAt(place) - 0.3);
            const double radius = 2 + 1.5 * randomUnit(5, tree);
            m_level.addPost(foot, 0.25, 3, m_planks);
            const auto crown = [&](const glm::dvec2& at) {
                const glm::dvec3 point = foot + (onBall(at) + glm::dvec3(0, 1.6, 0)) * radius;
                return LevelVertex{rockVertex(point, 1.3).position};
            };
            m_level.addPatch({9, 6}, crown, leaves);
        }
    }

    LevelBuilder m_level;
    int m_painted = m_level.addMaterial({.name = "Vertex colours", .color = glm::vec3(1)});
    int m_iron = m_level.addMaterial({.name = "Iron", .color = {0.025, 0.03, 0.04}});
    int m_masonry = m_level.addMaterial(texturedMaterial("Masonry", {0.42, 0.34, 0.24}, masonryTexel));
    int m_planks = m_level.addMaterial(texturedMaterial("Planks", {0.33, 0.21, 0.11}, plankTexel));
};

} // namespace

LevelScene generateQuay()
{
    return QuayBuilder().build();
}

} // namespace undine
