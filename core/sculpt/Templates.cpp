#include "core/sculpt/Templates.h"

#include "core/base/Noise.h"
#include "core/sculpt/Coast.h"
#include "core/terrain/Fit.h"

namespace undine {
namespace {

using glm::smoothstep;

double roughness(glm::dvec2 place, double cells, unsigned seed, int octaves = 3)
{
    return fractalNoise(place * cells + 40.3, untiled, seed, octaves);
}

double bump(double distance, double width)
{
    return std::exp(-distance * distance / (width * width));
}

/// Sharp-topped hills from 0 to about 1.
double ridges(glm::dvec2 place, double cells, unsigned seed)
{
    double sum = 0;
    for (int octave = 0; octave < 3; ++octave)
        sum += std::ldexp(std::pow(1 - std::abs(roughness(place, std::ldexp(cells, octave), seed + octave, 1)), 2),
                          -octave);
    return sum / 1.75;
}

/// A beach and the shelf off it, at a distance inland from the waterline.
double coastProfile(double inland, double beachHeight, double shelfWidth, double depth)
{
    if (inland > 0)
        return beachHeight * (1 - std::exp(-inland / 0.12));
    return -depth * (0.3 * std::tanh(-inland / (0.55 * shelfWidth)) +
                     0.7 * smoothstep(0.35 * shelfWidth, 1.25 * shelfWidth, -inland));
}

double islandHeight(glm::dvec2 p, unsigned seed)
{
    const double inland = 0.44 - glm::length(p * glm::dvec2(0.92, 1.12)) +
                          0.27 * roughness(p, 2.1, seed, 2) * (1 - smoothstep(0.5, 1.0, glm::length(p)));
    return coastProfile(inland, 2.6, 0.42, 9) +
           34 * smoothstep(0.06, 0.4, inland + 0.14 * p.x - 0.12 * p.y) * std::pow(ridges(p, 2.6, seed + 5), 2.2);
}

double bayHeight(glm::dvec2 p, unsigned seed)
{
    const double headland = bump(std::abs(p.x) - 0.68, 0.27);
    const double inland = -0.42 - p.y + 0.8 * headland * (1 + 0.3 * p.x) + 0.09 * roughness(p, 2.4, seed);
    return coastProfile(inland, 2.8, 0.75, 9) +
           24 * smoothstep(0.1 - 0.12 * headland, 0.5 - 0.2 * headland, inland) * ridges(p, 2.2, seed + 5);
}

double beachHeight(glm::dvec2 p, unsigned seed)
{
    const double inland = -0.42 - p.y + 0.12 * p.x * p.x + 0.035 * roughness({p.x, 0}, 2, seed);
    const double bar = bump(inland + 0.5 + 0.1 * roughness({p.x, 0}, 1.6, seed + 1, 1), 0.1) *
                       (1 + 0.5 * roughness({p.x, 0}, 2.5, seed + 2, 1));
    const double slope = inland > 0 ? coastProfile(inland, 2.2, 1, 0) : -6.2 * std::pow(-inland, 0.85);
    return slope + 1.8 * bar + 13 * smoothstep(0.16, 0.55, inland) * ridges(p, 2.6, seed + 5);
}

double atollHeight(glm::dvec2 p, unsigned seed)
{
    const double radius = glm::length(p) + 0.07 * roughness(p, 1.8, seed, 2);
    const double rim = bump(radius - 0.58, 0.085) * (2.6 + 3.4 * roughness(p, 2.2, seed + 1, 2));
    const double lagoon = (1 - smoothstep(0.05, 0.52, radius)) * (3.4 + 2.6 * roughness(p, 5, seed + 2, 2));
    return -1.0 + rim - lagoon - 15 * smoothstep(0.68, 0.98, radius);
}

double harbourHeight(glm::dvec2 p, unsigned seed)
{
    const double inland =
        -0.45 - p.y + 0.45 * bump(p.x + 0.72, 0.22) + 0.2 * bump(p.x - 0.85, 0.25) + 0.05 * roughness(p, 2.4, seed);
    const double coast =
        coastProfile(inland, 2.6, 0.5, 8) + 22 * smoothstep(0.1, 0.45, inland) * ridges(p, 2.4, seed + 5);
    const double fromMoles =
        std::min(glm::distance(p, nearestOnLine({{-0.68, -0.1}, {-0.4, 0.2}, {0.05, 0.27}, {0.2, 0.2}}, p)),
                 glm::distance(p, nearestOnLine({{0.62, -0.42}, {0.55, -0.1}, {0.42, 0.02}}, p)));
    return std::max(coast, std::min(3.2, 6.5 - 130 * fromMoles) + 0.5 * roughness(p, 14, seed + 1, 1));
}

double reefHeight(glm::dvec2 p, unsigned seed)
{
    const double inland = -0.55 - p.y - 0.25 * p.x * p.x + 0.06 * roughness(p, 2, seed);
    const double beyondCrest = -inland - 0.62 + 0.1 * roughness({p.x, 0}, 2.2, seed + 1, 2);
    const double pass = bump(p.x - 0.35, 0.1);
    const double lagoon =
        coastProfile(inland, 2.2, 0.3, 2.6) + 0.9 * smoothstep(0.1, 0.3, -inland) * roughness(p, 7, seed + 2, 2);
    const double bed =
        glm::mix(lagoon, -0.7 - 4 * pass, bump(beyondCrest, 0.11)) - 14 * smoothstep(0.03, 0.6, beyondCrest);
    return bed + 20 * smoothstep(0.06, 0.4, inland) * ridges(p, 2.4, seed + 5);
}

double lakeHeight(glm::dvec2 p, unsigned seed)
{
    const double inland = glm::length(p * glm::dvec2(1.25, 0.95)) - 0.46 + 0.13 * roughness(p, 2.2, seed);
    const double back = smoothstep(-0.6, 0.5, -p.y);
    return coastProfile(inland, 4, 0.3, 12) + (25 + 115 * back) * std::pow(smoothstep(-0.05, 0.7, inland), 1.2) *
                                                  smoothstep(0.0, 0.1, inland) * (0.05 + ridges(p, 2.3, seed + 5));
}

double poolHeight(glm::dvec2 p, unsigned seed)
{
    const glm::dvec2 q = glm::abs(p * glm::dvec2(1, 1.3));
    const double inland = std::cbrt(q.x * q.x * q.x + q.y * q.y * q.y) - 0.55 + 0.1 * roughness(p, 1.6, seed, 2);
    return glm::mix(-1.0, 0.3, smoothstep(-0.36, 0.14, inland)) +
           0.5 * smoothstep(0.1, 0.6, inland) * ridges(p, 2, seed + 5) + 0.06 * roughness(p, 6, seed + 1);
}

/// Two moles 8 m thick round a dredged basin, with a quay behind it. `q` is in metres from its middle.
double withHarbour(double height, const glm::dvec2& q)
{
    if (glm::length(q) > 260)
        return height;
    static const Polyline west{{-75, -110}, {-75, 35}, {-35, 75}, {45, 75}};
    static const Polyline east{{90, -110}, {90, 10}, {72, 32}};
    const double outside = std::max(std::abs(q.x - 7) - 82, std::abs(q.y) - 55);
    height = glm::mix(-4.0, height, smoothstep(0.0, q.y > 0 ? 60.0 : 4.0, outside));
    const double onQuay = 1 - smoothstep(0.0, 25.0, std::max(std::abs(q.x - 7) - 86, std::abs(q.y + 80) - 25));
    height = glm::mix(height, 2.4, onQuay * smoothstep(55.0, 58.0, -q.y));
    const double fromMoles =
        std::min(glm::distance(q, nearestOnLine(west, q)), glm::distance(q, nearestOnLine(east, q)));
    return std::max(height, std::min(2.8, 1.4 * (4.5 - fromMoles)));
}

double longCoastHeight(glm::dvec2 p, unsigned seed)
{
    const glm::dvec2 q = 2000.0 * p;
    const double headland = bump(q.x + 1250, 270) + 1.15 * bump(q.x - 950, 250) + 0.45 * bump(q.x - 1750, 170);
    const double rocky = smoothstep(0.06, 0.4, headland);
    const double inland = -180 + 520 * headland - 130 * bump(q.x + 300, 520) - q.y + 22 * roughness(p, 3, seed, 2) +
                          (rocky > 0 ? 150 * rocky * roughness(p, 8, seed + 1, 4) : 0);
    if (inland < 0) {
        const double bar = 1.1 * (1 - rocky) * bump(inland + 105, 24) * (1 + roughness({p.x, 0}, 9, seed + 2, 1));
        const double bed =
            -(0.075 + 0.14 * rocky) * std::pow(-inland, 0.75) - 34 * smoothstep(500.0, 2000.0, q.y) + bar;
        const double rocks = rocky > 0 && inland > -220 ? smoothstep(0.28, 0.5, roughness(p, 34, seed + 3, 2)) : 0;
        return withHarbour(bed + 17 * rocks * rocky * smoothstep(-220.0, -60.0, inland), q - glm::dvec2(400, -110));
    }
    const double dunes =
        2.4 * (1 - std::exp(-inland / 45)) + 7 * smoothstep(45.0, 110.0, inland) * ridges(p, 22, seed + 4);
    const double rise = std::max(smoothstep(90.0, 1100.0, inland), 0.24 * rocky * smoothstep(0.0, 70.0, inland));
    const double hills =
        rise * (25 + 190 * std::pow(ridges(p, 1.7, seed + 5), 1.6) + 26 * roughness(p, 9, seed + 8, 4));
    return withHarbour(dunes + hills, q - glm::dvec2(400, -110));
}

} // namespace

const std::vector<TerrainTemplate>& terrainTemplates()
{
    static const std::vector<TerrainTemplate> all{
        {"island", QT_TRANSLATE_NOOP("undine::Text", "Island"), 180, 24, islandHeight, 0, 1, 1},
        {"bay", QT_TRANSLATE_NOOP("undine::Text", "Bay"), 280, 40, bayHeight, 0, 1, 1},
        {"beach", QT_TRANSLATE_NOOP("undine::Text", "Beach with a sandbar"), 260, 40, beachHeight, 0, 1},
        {"atoll", QT_TRANSLATE_NOOP("undine::Text", "Atoll"), 240, 40, atollHeight},
        {"reef", QT_TRANSLATE_NOOP("undine::Text", "Reef"), 280, 48, reefHeight, 0, 1},
        {"harbour", QT_TRANSLATE_NOOP("undine::Text", "Harbour"), 240, 64, harbourHeight, 0, 1},
        {"coast", QT_TRANSLATE_NOOP("undine::Text", "Long coast"), 4000, 48, longCoastHeight, 2049, 1},
        {"lake", QT_TRANSLATE_NOOP("undine::Text", "Lake"), 600, 56, lakeHeight, 0, 1},
        {"pool", QT_TRANSLATE_NOOP("undine::Text", "Pool"), 18, 24, poolHeight},
        {"flat", QT_TRANSLATE_NOOP("undine::Text", "Flat"), 200, 48, [](glm::dvec2, unsigned) { return -4.0; }},
    };
    return all;
}

QStringList terrainTemplateKeys()
{
    QStringList keys;
    for (const TerrainTemplate& shape : terrainTemplates())
        keys << shape.key;
    return keys;
}

Terrain makeTerrain(const TerrainTemplate& shape, unsigned seed, double size, double seaLevel)
{
    Progress progress;
    return makeTerrain(shape, seed, size, seaLevel, progress);
}

Terrain makeTerrain(const TerrainTemplate& shape, unsigned seed, double size, double seaLevel, Progress& progress)
{
    if (shape.samples > 0) {
        Grid<float> heights{glm::ivec2(shape.samples)};
        Progress sampling([&](double fraction) { progress.report(0.6 * fraction); });
        parallelFor(shape.samples, sampling, [&](int row) {
            for (glm::ivec2 at(0, row); at.x < shape.samples; ++at.x) {
                const glm::dvec2 place = glm::dvec2(at) * (2.0 / (shape.samples - 1)) - 1.0;
                heights[at] = static_cast<float>(seaLevel + shape.height(place, seed) * size / shape.size);
            }
        });
        return fitTerrain(heights, glm::dvec2(size), shape.count, progress);
    }
    Terrain terrain = flatTerrain(glm::ivec2(shape.count), {3, 3}, glm::dvec2(size), 0);
    terrain.points.region().forEach([&](glm::ivec2 at) {
        glm::dvec4 point = terrain.points[at];
        const double height = shape.height(flat(point) / (size / 2), seed) * size / shape.size;
        point.y = std::round((seaLevel + height) * 1000) / 1000;
        terrain.setPoint(at, glm::round(point * 1e5) / 1e5);
    });
    return terrain;
}

} // namespace undine
