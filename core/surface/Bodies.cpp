#include "core/surface/Bodies.h"

#include "core/placed/Boundaries.h"
#include "core/preset/FlowParams.h"
#include "core/preset/LayerParams.h"
#include "core/preset/Placed.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/WaterParams.h"

namespace undine {
namespace {

/// Far enough for the tallest waves to fade without a steep rim, but never over most of the body.
double usualFade(const WaveTable& table, const Box& box)
{
    const double narrowest = std::min(box.size().x, box.size().z);
    return std::max(std::min(0.3 + 6 * significantHeight(table.waves), narrowest / 4), 0.01);
}

/// A solved river's waterfall has the colours of the running water.
Placed riverFallOf(const Preset& preset)
{
    Placed fall{Placed::Fall};
    fall.variation.give(water::tint, preset.values.get(flow::tint));
    fall.variation.give(water::scatter, preset.values.get(flow::scatter));
    fall.variation.give(water::visibility, preset.values.get(flow::visibility));
    return fall;
}

Preset presetOfBoundary(const Preset& preset, const Boundary& boundary)
{
    const auto [isFall, index] = boundary.origin;
    Placed placed = index < 0 ? riverFallOf(preset) : (isFall ? preset.falls : preset.bodies)[index];
    if (boundary.kind() == layout::boundaryKind::fall)
        placed.variation.layers.reset();
    // A stream's mesh ends at its banks, so its water must not sway.
    for (std::size_t i = 0;
         placed.form == Placed::Stream && placed.variation.layers && i < placed.variation.layers->size(); ++i) {
        Layer& layer = (*placed.variation.layers)[i];
        for (const Param* sway : {&layer::steepness, &wind::choppiness}) {
            if (layer.uses(*sway))
                layer.values.set(*sway, 0.0);
        }
    }
    return presetOfPlaced(preset, placed, boundary.level);
}

Surface surfaceOfBoundary(const Preset& preset, Boundary boundary, int state)
{
    Surface body = *compileDraft(presetOfBoundary(preset, boundary), {}, {}, state);
    if (boundary.kind() == layout::boundaryKind::outline) {
        const Values& values = preset.bodies[boundary.origin.index].values;
        boundary.numbers[layout::boundary::fade] = values.numberOr(body::fade, usualFade(body.table, boundary.box()));
    }
    body.setBoundary(std::make_shared<Boundary>(std::move(boundary)));
    return body;
}

bool anyTouches(const std::vector<Box>& boxes, const Box& other)
{
    return std::ranges::any_of(boxes, [&](const Box& box) {
        return glm::all(glm::lessThanEqual(glm::max(box.low, other.low), glm::min(box.high, other.high)));
    });
}

std::vector<WaterIndex::Member> membersOf(const Surface& surface)
{
    std::vector<WaterIndex::Member> members;
    members.reserve(surface.bodies.size() + 1);
    for (const SurfacePtr& body : surface.bodies)
        members.push_back(
            {body->water(), {}, detail::zonedReach(body->water().zones, usualReach(body->table.waves, {}))});
    const Water sea = surface.water();
    members.push_back({sea, {}, detail::zonedReach(sea.zones, usualReach(surface.table.waves, sea.shore))});
    return members;
}

} // namespace

Site siteOf(const Surface& surface)
{
    Site site(surface.terrain.get(), surface.level());
    const double ebb = surface.plan ? surface.seaLevel - surface.plan->levels().low : 0;
    Water open = surface.water();
    open.seaLevel = surface.seaLevel;
    site.setOpenWater(open, 0.5 + ebb + usualReach(surface.table.waves, {}));
    return site;
}

void compileBodies(Surface& surface)
{
    surface.bodies.clear();
    surface.hasHoles = false;
    surface.hasPlunges = false;
    if (!surface.placing)
        return;
    const Preset& preset = *surface.placing;
    const bool hasLedges = surface.flow && preset.values.flag(flow::falls);
    const std::vector<Boundary> boundaries =
        boundariesOf(preset, siteOf(surface), hasLedges ? surface.flow->ledges() : std::vector<Ledge>());
    std::vector<Box> falls;
    for (const Boundary& boundary : boundaries) {
        if (boundary.kind() == layout::boundaryKind::fall)
            falls.push_back(boundary.box());
    }
    const double highestSea = surface.plan ? surface.plan->levels().high : surface.seaLevel;
    for (const Boundary& boundary : boundaries) {
        Surface body = surfaceOfBoundary(preset, boundary, surface.state);
        body.hasPlunges = detail::hasEdge(body.bounds) && anyTouches(falls, boundary.box());
        surface.hasHoles |= surface.hasSea() && detail::replacesSeaAbove(body.water()) < highestSea;
        surface.bodies.push_back(std::make_shared<Surface>(std::move(body)));
    }
    const auto reachesOpenWater = [&](const Box& fall) {
        return surface.flow || (surface.hasSea() && fall.low.y < highestSea);
    };
    surface.hasPlunges = std::ranges::any_of(falls, reachesOpenWater);
}

SurfaceWaters::SurfaceWaters(const Surface& surface) : WaterIndex(membersOf(surface)), m_surface(surface) {}

const Surface& SurfaceWaters::surfaceOf(std::size_t member) const
{
    return member < m_surface.bodies.size() ? *m_surface.bodies[member] : m_surface;
}

const Surface* SurfaceWaters::at(const glm::dvec2& place, std::optional<double> height, double time) const
{
    const auto member = find({place.x, height.value_or(layout::limit::distance), place.y}, time);
    return member ? &surfaceOf(*member) : nullptr;
}

std::optional<BodyHit> pickBody(const Surface& surface, const Ray& ray)
{
    std::optional<BodyHit> nearest;
    double most = infinity;
    for (const SurfacePtr& body : surface.bodies) {
        const Water still{.seaLevel = body->seaLevel, .bounds = body->water().bounds};
        const auto hit = detail::hasEdge(still.bounds)
                             ? raycast(still, fromGlm(ray.origin), fromGlm(ray.direction), 0, most)
                             : std::nullopt;
        if (hit) {
            most = hit->distance;
            nearest = {toGlm(hit->position), body.get()};
        }
    }
    return nearest;
}

} // namespace undine
