#include "core/look/GroundMap.h"

#include "core/base/BlockAtlas.h"
#include "core/base/Noise.h"

namespace undine {
namespace {

constexpr float largestHalf = 60000;

/// The edge's height at `inner`, averaged more widely further out so that its bumps do not run on as ridges.
double smoothedEdge(const HeightField& field, const glm::dvec2& world, double distance)
{
    constexpr int taps = 6;
    const GridFrame& frame = field.frame();
    double sum = 0;
    for (int i = 0; i < taps; ++i) {
        const glm::dvec2 tap = world + headingOf(15 + 360.0 * i / taps) * (0.6 * distance);
        sum +=
            field.heights().clamped(glm::round(glm::clamp(frame.nodeOf(tap), glm::dvec2(0), glm::dvec2(frame.size))));
    }
    return glm::mix(field.heightAt(world), sum / taps, std::min(1.0, distance / (4 * frame.cell().x)));
}

double apronHeight(const GroundMap& map, const HeightField& field, double seaLevel, const glm::dvec2& world)
{
    const double distance = glm::distance(world, glm::clamp(world, map.frame.low, map.frame.high));
    const double out = distance / map.apronWidth;
    const double edge = smoothedEdge(field, world, distance) - seaLevel;
    const double noise =
        fractalNoise(world / map.apronWidth * 3.0 + 50.0, untiled, 1, 3) * glm::smoothstep(0.0, 0.3, out);
    if (map.landlocked) {
        const double plain = (field.heightAt(map.frame.low) + field.heightAt(map.frame.high)) / 2 - seaLevel;
        return glm::mix(edge * std::max(0.5, 1 + 0.55 * noise), 0.7 * plain, glm::smoothstep(0.3, 0.95, out));
    }
    const double sunk = glm::smoothstep(0.0, 0.75, out * (1 + 0.4 * noise));
    return glm::mix(edge, std::min(edge, 0.0), sunk) - sunk * sunk * 0.12 * map.apronWidth;
}

void addSlopes(GroundMap& map)
{
    FloatImage& nodes = map.nodes;
    parallelFor(nodes.size().y, [&](int row) {
        for (int column = 0; column < nodes.size().x; ++column) {
            const glm::ivec2 at(column, row);
            const glm::ivec2 low = glm::max(at - 1, 0);
            const glm::ivec2 high = glm::min(at + 1, nodes.size() - 1);
            const glm::vec2 run = map.worldOf(high) - map.worldOf(low);
            nodes[at].g = (nodes[{high.x, row}].r - nodes[{low.x, row}].r) / run.x;
            nodes[at].b = (nodes[{column, high.y}].r - nodes[{column, low.y}].r) / run.y;
        }
    });
}

/// Carries the top of the shadow across the terrain, one line of nodes at a time, away from the sun.
void addShadows(GroundMap& map, const glm::dvec3& sun)
{
    const glm::dvec2 toSun = flat(sun) / map.frame.cell();
    const int along = std::abs(toSun.x) > std::abs(toSun.y) ? 0 : 1;
    if (std::abs(toSun[along]) < 1e-9)
        return;
    const glm::ivec2 size = map.frame.size;
    const float drift = toSun[1 - along] / std::abs(toSun[along]);
    const float drop = std::max(sun.y, 0.0) / std::abs(toSun[along]);
    const float softness = 1.5 * map.frame.cell().x + 0.5 * drop;
    Grid<float> tops({size[1 - along], 1}, -1e9F);
    Grid<float> next = tops;
    for (int line = 0; line < size[along]; ++line) {
        for (int i = 0; i < size[1 - along]; ++i) {
            glm::ivec2 at;
            at[along] = toSun[along] > 0 ? size[along] - 1 - line : line;
            at[1 - along] = i;
            glm::vec4& node = map.nodes[at + GroundMap::border];
            const float top = tops.interpolated({i + drift, 0}) - drop;
            const int fromEdge = std::min({at.x, at.y, size.x - 1 - at.x, size.y - 1 - at.y});
            node.a = 1 - glm::smoothstep(0.0F, softness, top - node.r) * std::min(1.0F, fromEdge / 12.0F);
            next[{i, 0}] = std::max(top, node.r);
        }
        std::swap(tops, next);
    }
}

} // namespace

glm::dvec2 GroundMap::worldOf(glm::ivec2 node) const
{
    const glm::ivec2 inner = glm::clamp(node - border, glm::ivec2(0), frame.size - 1);
    return frame.worldOf(inner) + glm::dvec2(node - border - inner) * (apronWidth / border);
}

glm::dvec2 GroundMap::farPlaceOf(glm::ivec2 node) const
{
    const glm::bvec2 isOutermost = glm::equal(node, glm::ivec2(0)) || glm::equal(node, nodes.size() - 1);
    return glm::mix((frame.low + frame.high) / 2.0, worldOf(node),
                    1.0 + (landlocked ? 199.0 : 0.0) * glm::dvec2(isOutermost));
}

void GroundMap::thinToFit()
{
    while (std::max(quarterSize().x, textureSize().y) > mostTextureSide)
        ++reliefStep;
}

FloatImage GroundMap::reliefTexels(const Relief& relief, const Region& texels, double level) const
{
    FloatImage image(texels.last - texels.first + 1);
    const glm::ivec2 half = reliefSize / 2;
    texels.forEach([&](glm::ivec2 at) {
        const auto height = [&](int east, int south) {
            return relief.heights().clamped(at * reliefStep + half * glm::ivec2(east, south));
        };
        image[at - texels.first] =
            glm::clamp(glm::vec4(height(0, 0), height(1, 0), height(0, 1), height(1, 1)) - static_cast<float>(level),
                       -largestHalf, largestHalf);
    });
    return image;
}

GroundMap buildGroundMap(const CompiledTerrain& terrain, double seaLevel, const glm::dvec3& sunDirection)
{
    const HeightField& field = terrain.field();
    const GridFrame& frame = field.frame();
    GroundMap map{.nodes = FloatImage(frame.size + 2 * GroundMap::border),
                  .frame = frame,
                  .apronWidth = 0.8 * std::max(frame.high.x - frame.low.x, frame.high.y - frame.low.y),
                  .landlocked = field.lowestEdge() > seaLevel,
                  .reliefSize = terrain.relief() ? terrain.relief()->frame().size : glm::ivec2(0),
                  .sunDirection = sunDirection};
    parallelFor(map.nodes.size().y, [&](int row) {
        for (int column = 0; column < map.nodes.size().x; ++column) {
            const glm::ivec2 inner = glm::ivec2(column, row) - GroundMap::border;
            const double height = field.heights().contains(inner)
                                      ? field.heights()[inner] - seaLevel
                                      : apronHeight(map, field, seaLevel, map.worldOf({column, row}));
            map.nodes[{column, row}] = {std::clamp<double>(height, -largestHalf, largestHalf), 0, 0, 1};
        }
    });
    addSlopes(map);
    addShadows(map, sunDirection);
    return map;
}

} // namespace undine
