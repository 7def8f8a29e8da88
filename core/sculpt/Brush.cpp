#include "core/sculpt/Brush.h"

#include "core/base/Noise.h"
#include "core/sculpt/Refine.h"

namespace undine {
namespace {

constexpr double leastSpacings = 1.25;

double shareAt(const Dab& dab, const glm::dvec2& place)
{
    const double out = glm::distance(place, dab.center) / dab.radius;
    return out >= 1 ? 0 : dab.strength * (1 - glm::smoothstep(std::min(1 - dab.falloff, 0.999), 1.0, out));
}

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
        const double share = shareAt(dab, flat(point));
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
        const double share = shareAt(dab, flat(smooth));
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

} // namespace

double workingRadius(const Terrain& terrain, const glm::dvec2& center, double radius)
{
    return terrain.detail.empty() ? std::max(radius, leastSpacings * netSpacingNear(terrain, center)) : radius;
}

void applyDab(Terrain& terrain, const Dab& dab)
{
    const double spacing = std::max(netSpacingNear(terrain, dab.center), 1e-9);
    const bool detailAlone = !terrain.detail.empty() && dab.radius < leastSpacings * spacing;
    if (!detailAlone)
        dabNet(terrain, dab, spacing);
    if (detailAlone || (!terrain.detail.empty() && (dab.kind == BrushKind::Smooth || dab.kind == BrushKind::Flatten)))
        dabDetail(terrain, dab, spacing, detailAlone);
}

} // namespace undine
