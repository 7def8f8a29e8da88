#include "core/sculpt/Coast.h"

#include "core/base/Noise.h"
#include "core/sculpt/Refine.h"

namespace undine {
namespace {

void raisePoint(Terrain& terrain, glm::ivec2 at, double rise)
{
    if (std::abs(rise) > 1e-6)
        terrain.setPoint(at, terrain.points[at] + glm::dvec4(0, std::round(rise * 1e6) / 1e6, 0, 0));
}

/// Positive inside.
double depthInside(const Polyline& outline, const glm::dvec2& place)
{
    bool inside = false;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        const glm::dvec2 a = outline[i - 1];
        const glm::dvec2 b = outline[i];
        if ((a.y > place.y) != (b.y > place.y) && place.x < a.x + (place.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    }
    return glm::distance(nearestOnLine(outline, place), place) * (inside ? 1 : -1);
}

Box boundsOf(const Polyline& outline)
{
    Box box;
    for (const glm::dvec2& point : outline)
        box.add(atHeight(point, 0));
    return box;
}

} // namespace

glm::dvec2 nearestOnLine(const Polyline& line, const glm::dvec2& place)
{
    glm::dvec2 nearest = line.front();
    double least = infinity;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const glm::dvec2 along = line[i] - line[i - 1];
        const glm::dvec2 point =
            line[i - 1] +
            along * std::clamp(glm::dot(place - line[i - 1], along) / (glm::dot(along, along) + 1e-30), 0.0, 1.0);
        if (const double squared = glm::dot(point - place, point - place); squared < least) {
            least = squared;
            nearest = point;
        }
    }
    return nearest;
}

Terrain pullShoreline(const CompiledTerrain& start, double seaLevel, const glm::dvec2& from, const glm::dvec2& to,
                      double radius)
{
    Terrain terrain = start.source();
    const glm::dvec2 pull = to - from;
    const double length = glm::length(pull);
    const auto target = start.pick({atHeight(to, start.mesh().bounds().high.y + 1), {0, -1, 0}});
    if (length == 0 || !target)
        return terrain;

    // The region that moves grows with the pull, so that the ground behind stretches and does not tear.
    radius = std::max(radius, 2 * netSpacingNear(terrain, to));
    const glm::dvec2 way = pull / length;
    const auto shareAt = [&](const glm::dvec2& place) {
        const glm::dvec2 apart = place - to;
        const double along = glm::dot(apart, way);
        const glm::dvec2 scaled(along / (radius + (along < 0 ? 1.6 : 0.9) * length),
                                (apart.x * way.y - apart.y * way.x) / (radius + 0.25 * length));
        return 1 - glm::smoothstep(0.0, 1.0, glm::length(scaled));
    };
    Terrain unitRise = terrain;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4 point = terrain.points[at];
        const double share = shareAt(flat(point));
        unitRise.points.set(at, {point.x, share, point.z, point.w});
        if (share > 0)
            raisePoint(terrain, at, start.heightAt(flat(point) - pull * share) - start.heightAt(flat(point)));
    });

    // Height is linear in the points' heights, so one more rise puts the waterline under the pointer.
    const double missing = seaLevel - terrain.evaluate(target->uv).position.y - terrain.detailAt(target->uv);
    const double rise = missing / std::max(unitRise.evaluate(target->uv).position.y, 0.05);
    terrain.points.region().forEach([&](glm::ivec2 at) { raisePoint(terrain, at, rise * unitRise.points[at].y); });
    return terrain;
}

void drawLandform(Terrain& terrain, Landform form, const Polyline& outline, double seaLevel, double slopeDegrees)
{
    const Box bounds = boundsOf(outline);
    const double width = std::max(std::sqrt(bounds.size().x * bounds.size().z), 1e-3);
    for (int pass = 0; pass < 5 && netSpacingNear(terrain, flat(bounds.center())) > width / 14 &&
                       std::max(terrain.count().x, terrain.count().y) < 130;
         ++pass)
        refineWhole(terrain);

    // The slope holds at the waterline. Away from it the ground curves on: hills inside an island, a bowl in a lake.
    const double slope = std::tan(glm::radians(slopeDegrees));
    const double sign = form == Landform::Island ? 1 : -1;
    const auto wantedAt = [&](const glm::dvec2& place) {
        const double inside = depthInside(outline, place);
        const double beyond = std::max(std::abs(inside) - 0.12 * width, 0.0);
        const double hills = form == Landform::Island
                                 ? 0.4 + 0.35 * fractalNoise(glm::mod(place * (3 / width), 1000.0), untiled, 2, 3)
                                 : 0;
        return seaLevel + sign * (slope * inside + (inside > 0 ? hills * beyond * beyond / (beyond + 0.1 * width)
                                                               : -0.5 * beyond * beyond / width));
    };

    // A spline sags between its points, so the difference is added back a few times.
    struct Goal {
        glm::ivec2 at;
        glm::dvec2 uv;
        double height;
    };
    std::vector<Goal> goals;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec2 uv(grevilleOf(terrain.axis(0), at.x), grevilleOf(terrain.axis(1), at.y));
        const glm::dvec3 now = toGlm(terrain.evaluate(uv).position);
        if (const double wanted = wantedAt(flat(now)); sign * (wanted - now.y) > 0)
            goals.push_back({at, uv, wanted});
    });
    for (int pass = 0; pass < 3; ++pass) {
        const Terrain before = terrain;
        for (const Goal& goal : goals)
            raisePoint(terrain, goal.at, goal.height - before.evaluate(goal.uv).position.y);
    }

    // Imported bumps would break the new beach up, so they are worn down near it.
    if (terrain.detail.empty())
        return;
    Grid<float> kept(terrain.count(), 1);
    for (const Goal& goal : goals)
        kept[goal.at] =
            glm::smoothstep(0.0, 0.25 * width * slope, std::abs(goal.height - seaLevel) - 0.1 * width * slope);
    std::array<std::vector<double>, 2> pointOfNode;
    for (int direction = 0; direction < 2; ++direction) {
        const int nodes = terrain.detail.size()[direction];
        for (int node = 0; node < nodes; ++node) {
            const Basis basis =
                basisAt(terrain.axis(direction), terrain.uvAt(glm::dvec2(node / (nodes - 1.0)))[direction]);
            double index = basis.first;
            for (int i = 0; i <= maxDegree; ++i)
                index += i * basis.value[i];
            pointOfNode[direction].push_back(index);
        }
    }
    terrain.detail.region().forEach([&](glm::ivec2 at) {
        if (const float share = kept.interpolated({pointOfNode[0][at.x], pointOfNode[1][at.y]}); share < 0.999F)
            terrain.detail.set(at, terrain.detail[at] * share);
    });
}

Terrain groundAround(Landform form, const Polyline& outline, double seaLevel, double slopeDegrees)
{
    const Box bounds = boundsOf(outline);
    const double width = std::max({bounds.size().x, bounds.size().z, 0.1});
    const double relief = width * std::clamp(0.6 * std::tan(glm::radians(slopeDegrees)), 0.02, 0.15);
    Terrain terrain = flatTerrain({48, 48}, {3, 3}, glm::dvec2(2.6 * width),
                                  seaLevel + (form == Landform::Island ? -relief : 0.4 * relief));
    terrain.points.region().forEach(
        [&](glm::ivec2 at) { terrain.setPoint(at, terrain.points[at] + glm::dvec4(bounds.center(), 0)); });
    return terrain;
}

} // namespace undine
