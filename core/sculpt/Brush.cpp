#include "core/sculpt/Brush.h"

#include "core/base/Noise.h"
#include "core/sculpt/Coast.h"
#include "core/sculpt/HeightEdit.h"
#include "core/sculpt/Refine.h"

namespace undine {
namespace {

constexpr double leastSpacings = 1.25;

/// What Raise, Lower and Roughen add at full strength.
double liftAt(const Dab& dab, const glm::dvec2& place, double finest)
{
    const double lift = 0.03 * dab.radius;
    if (dab.kind != BrushKind::Roughen)
        return dab.kind == BrushKind::Raise ? lift : -lift;
    // The noise is fixed to the ground, so that more strokes deepen the same bumps and do not cancel.
    return lift *
           fractalNoise(glm::mod(place / std::max(0.45 * dab.radius, 2.3 * finest), 1000.0) + 0.3, untiled, 1, 3);
}

template <typename HeightAt>
double meanAround(glm::ivec2 at, int reach, const HeightAt& heightAt)
{
    double sum = 0;
    Region{{-1, -1}, {1, 1}}.forEach(
        [&](glm::ivec2 step) { sum += heightAt(at + step * reach) + heightAt(at + step); });
    return sum / 18;
}

void dabNet(Terrain& terrain, const Dab& dab, double spacing)
{
    const auto before = terrain.points;
    const int reach = std::max(1, static_cast<int>(0.2 * dab.radius / spacing));
    before.region().forEach([&](glm::ivec2 at) {
        glm::dvec4 point = before[at];
        const double share = dab.shareAt(flat(point));
        if (share == 0)
            return;
        if (dab.kind == BrushKind::Smooth)
            point.y = glm::mix(
                point.y, meanAround(at, reach, [&](glm::ivec2 other) { return before.clamped(other).y; }), 0.6 * share);
        else if (dab.kind == BrushKind::Flatten)
            point.y = glm::mix(point.y, dab.level, 0.6 * share);
        else
            point.y += share * liftAt(dab, flat(point), spacing);
        point.y = std::round(point.y * 1e5) / 1e5;
        terrain.setPoint(at, point);
    });
}

/// The nodes of the detail that may lie under the dab: those between the control points round it.
Region detailUnder(const Terrain& terrain, const Dab& dab, double spacing)
{
    Region points;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        if (glm::distance(flat(terrain.points[at]), dab.center) < dab.radius + 1.5 * spacing)
            points.add({at, at});
    });
    if (points.empty())
        return {};
    const auto nodeOf = [&](glm::ivec2 at) {
        return terrain.fractionOf({grevilleOf(terrain.axis(0), at.x), grevilleOf(terrain.axis(1), at.y)}) *
               glm::dvec2(terrain.detail.size() - 1);
    };
    return Region{glm::floor(nodeOf(points.first)), glm::ceil(nodeOf(points.last))}.clipped(terrain.detail.region());
}

/// `alone` means that the net is too coarse for the dab, so the detail does all its work.
void dabDetail(Terrain& terrain, const Dab& dab, double spacing, bool alone)
{
    const Region region = detailUnder(terrain, dab, spacing);
    if (region.empty())
        return;
    // The NURBS is smooth, so a coarse grid of it places the many nodes well enough.
    constexpr int cells = 24;
    const glm::dvec2 span = glm::max(region.last - region.first, 1);
    Grid<glm::vec3> coarse(glm::ivec2(cells + 1));
    coarse.region().forEach([&](glm::ivec2 at) {
        const glm::dvec2 node = glm::dvec2(region.first) + span * glm::dvec2(at) / static_cast<double>(cells);
        coarse[at] = toGlm(terrain.evaluate(terrain.uvAt(node / glm::dvec2(terrain.detail.size() - 1))).position);
    });
    const double cell = std::max<double>(glm::distance(flat(coarse[{0, 0}]), flat(coarse[{cells, 0}])) / span.x, 1e-9);
    const int reach = static_cast<int>(std::clamp(0.12 * dab.radius / cell, 1.0, 1000.0));

    const auto before = terrain.detail;
    region.forEach([&](glm::ivec2 at) {
        const glm::dvec3 smooth =
            coarse.interpolated(glm::dvec2(at - region.first) / span * static_cast<double>(cells));
        const double share = dab.shareAt(flat(smooth));
        if (share == 0)
            return;
        double height = before[at];
        if (dab.kind == BrushKind::Smooth)
            height = glm::mix(height,
                              meanAround(at, reach, [&](glm::ivec2 other) { return before.clamped(other); }) *
                                  (alone ? 1 : 0.8),
                              0.8 * share);
        else if (dab.kind == BrushKind::Flatten)
            height = glm::mix(height, alone ? dab.level - smooth.y : 0, 0.6 * share);
        else
            height += share * liftAt(dab, flat(smooth), cell);
        terrain.detail.set(at, static_cast<float>(height));
    });
}

void dabNetAndDetail(Terrain& terrain, const Dab& dab)
{
    const double spacing = std::max(netSpacingNear(terrain, dab.center), 1e-9);
    const bool detailAlone = !terrain.detail.empty() && dab.radius < leastSpacings * spacing;
    if (!detailAlone)
        dabNet(terrain, dab, spacing);
    if (detailAlone || (!terrain.detail.empty() && (dab.kind == BrushKind::Smooth || dab.kind == BrushKind::Flatten)))
        dabDetail(terrain, dab, spacing, detailAlone);
}

/// For the brushes whose shapes are too sharp for the net.
void dabFinely(Terrain& terrain, const Box& box, double radius, const PlaceEdit& edit)
{
    constexpr double samplesInRadius = 24;
    refineDetail(terrain, radius / samplesInRadius, 512);
    editHeights(terrain, box, edit);
}

void dabTerraces(Terrain& terrain, const Dab& dab)
{
    dabFinely(terrain, squareAround(dab.center, dab.radius), dab.radius, [&](const glm::dvec2& place, double height) {
        const double steps = (height - dab.level) / dab.height;
        const double stepped = std::floor(steps) + glm::smoothstep(0.3, 0.7, glm::fract(steps));
        return height + (stepped - steps) * dab.height * 0.6 * dab.shareAt(place);
    });
}

void dabStamp(Terrain& terrain, const Dab& dab)
{
    const glm::dvec2 cells = dab.stamp->size() - 1;
    const double cellsPerMetre = std::max(cells.x, cells.y) / (2 * dab.radius);
    const Box box = squareAround(dab.center, dab.radius);
    dabFinely(terrain, box, dab.radius / 2, [&](const glm::dvec2& place, double height) {
        const glm::dvec2 node = cells / 2.0 + dab.stampFromWorld * (place - dab.center) * cellsPerMetre;
        // A stamp that is not square fades out before its nearer edges too.
        const glm::dvec2 inside = glm::min(node, cells - node) / cells;
        const double within = glm::smoothstep(0.0, 0.05, std::min(inside.x, inside.y));
        return height + dab.height * dab.stamp->interpolated(node) * dab.shareAt(place) * within;
    });
}

} // namespace

double Dab::shareAt(const glm::dvec2& place) const
{
    const double out = glm::distance(place, center) / radius;
    if (out >= 1)
        return 0;
    const double start = std::min(1 - falloff, 0.999);
    const double faded = std::max((out - start) / (1 - start), 0.0);
    switch (curve) {
    case FalloffCurve::Linear:
        return strength * (1 - faded);
    case FalloffCurve::Round:
        return strength * std::sqrt(1 - faded * faded);
    case FalloffCurve::Sharp:
        return strength * std::pow(1 - faded, 3);
    case FalloffCurve::Smooth:
        break;
    }
    return strength * (1 - glm::smoothstep(start, 1.0, out));
}

Dab Dab::mirrored(int axis, const glm::dvec2& middle) const
{
    Dab twin = *this;
    twin.center[axis] = 2 * middle[axis] - center[axis];
    twin.stampFromWorld[axis] *= -1;
    return twin;
}

double workingRadius(const Terrain& terrain, const glm::dvec2& center, double radius)
{
    return terrain.detail.empty() ? std::max(radius, leastSpacings * netSpacingNear(terrain, center)) : radius;
}

void applyDab(Terrain& terrain, const Dab& dab)
{
    // Without a mask no copy is kept, since the grids would then copy their tiles at every dab.
    const auto before = terrain.maps.contains(maskMapName) ? std::optional(terrain) : std::nullopt;
    if (dab.kind == BrushKind::Terrace)
        dabTerraces(terrain, dab);
    else if (dab.kind == BrushKind::Stamp)
        dabStamp(terrain, dab);
    else
        dabNetAndDetail(terrain, dab);
    if (before)
        keepMaskedGround(*before, terrain);
}

void paintDab(Terrain& terrain, const QString& mapName, const Dab& dab, double target)
{
    if (target == 0 && !terrain.maps.contains(mapName))
        return;
    editMap(terrain, mapName, squareAround(dab.center, dab.radius), [&](const glm::dvec2& place, double value) {
        // It aims a little past the target, or rounding would stop it just short.
        return std::clamp(glm::mix(value, 1.1 * target - 0.05, dab.shareAt(place)), 0.0, 1.0);
    });
}

void makeRamp(Terrain& terrain, Dab brush, const glm::dvec3& from, const glm::dvec3& to)
{
    const Terrain before = terrain;
    const Polyline line{flat(from), flat(to)};
    const double length = std::max(glm::distance(line[0], line[1]), 1e-9);
    Box box = squareAround(line[0], brush.radius);
    box.add(squareAround(line[1], brush.radius));
    brush.center = {0, 0};
    brush.strength = 1;
    dabFinely(terrain, box, brush.radius, [&](const glm::dvec2& place, double height) {
        const glm::dvec2 nearest = nearestOnLine(line, place);
        const double onRamp = glm::mix(from.y, to.y, glm::distance(line[0], nearest) / length);
        return glm::mix(height, onRamp, brush.shareAt(place - nearest));
    });
    keepMaskedGround(before, terrain);
}

void liftGround(Terrain& terrain, const Dab& brush, double lift)
{
    const Terrain before = terrain;
    const Box box = squareAround(brush.center, brush.radius);
    dabFinely(terrain, box, 2 * brush.radius, [&](const glm::dvec2& place, double height) {
        return height + lift * brush.shareAt(place) / brush.strength;
    });
    keepMaskedGround(before, terrain);
}

} // namespace undine
