#include "core/export/DemoSite.h"

#include "core/base/Text.h"
#include "core/export/ShaderText.h"
#include "core/preset/SceneParams.h"
#include "core/surface/Bodies.h"

#include <undine/query.hpp>

namespace undine {
namespace {

/// The sea, or where that is off, the widest outline. One under a roof counts for little, as the camera needs room.
const Surface& demoWaterOf(const Surface& surface)
{
    const Surface* chosen = &surface;
    double widest = 0;
    for (const SurfacePtr& body : surface.hasSea() ? std::vector<SurfacePtr>() : surface.bodies) {
        const Box box = body->boundary->box();
        const auto top = siteOf(surface).groundBelow(box.center() + glm::dvec3(0, 1000, 0));
        const double room = box.size().x * box.size().z * (top && *top > body->seaLevel ? 0.01 : 1);
        if (body->bounds.kind == layout::boundaryKind::outline && room > widest) {
            widest = room;
            chosen = body.get();
        }
    }
    return *chosen;
}

double demoDepthAt(const Surface& surface, const glm::dvec2& place)
{
    if (detail::hasEdge(surface.bounds))
        return surface.boundary->levelAt(place) ? surface.bounds.depth : -1e9;
    if (surface.look.flag(pool::enabled)) {
        const bool inside = glm::all(glm::lessThan(2.0 * glm::abs(place), surface.look.pair(pool::size)));
        return inside ? surface.look.number(pool::depth) : -surface.look.number(pool::rim);
    }
    return surface.bed ? surface.seaLevel - surface.bed->heightAt(place) : 1e9;
}

/// Water in front of the camera that is deep enough for the demo's crate.
glm::dvec3 placeToFloat(const Camera& camera, const Surface& surface)
{
    if (detail::hasEdge(surface.bounds))
        return surface.boundary->box().center();
    const View view(camera, {16, 9});
    for (int step = 0; step < 30; ++step) {
        const auto hit = view.rayAt({9.5, 7 - 0.1 * step}).hitLevel(surface.seaLevel);
        if (hit && (!surface.bed || surface.bed->heightAt(flat(*hit)) < surface.seaLevel - 0.6))
            return *hit;
    }
    return atHeight(flat(camera.target), surface.seaLevel);
}

/// A pond gets a model boat, and a storm a large one.
double demoScale(const Surface& surface)
{
    double room = 1e9;
    if (detail::hasEdge(surface.bounds)) {
        room = 1.5 * std::min(surface.boundary->box().size().x, surface.boundary->box().size().z);
    } else if (surface.look.flag(pool::enabled)) {
        room = std::min(surface.look.pair(pool::size).x, surface.look.pair(pool::size).y);
    } else if (surface.bed) {
        const GridFrame& frame = surface.bed->field().frame();
        room = 0.5 * std::min(frame.high.x - frame.low.x, frame.high.y - frame.low.y);
    }
    return roundSignificant(std::min(room / 30, std::max(1.0, significantHeight(surface.table.waves) / 2)), 2);
}

struct Pier {
    glm::dvec2 end;
    glm::dvec2 toShore;
    double length; ///< In units of the demo's scale.
};

/// From the shore nearest to `start` out to where a boat can lie. With no shore it stands alone there.
Pier pierNear(const glm::dvec2& start, const Surface& surface, double scale)
{
    for (int away = 1; away < 400; ++away) {
        for (int degrees = 0; degrees < 360; degrees += 10) {
            const glm::dvec2 toShore = headingOf(degrees);
            const glm::dvec2 root = start + toShore * (away * scale);
            if (demoDepthAt(surface, root) > -0.1 * scale)
                continue;
            int length = 14;
            while (length < 44 && !detail::hasEdge(surface.bounds) &&
                   demoDepthAt(surface, root - toShore * (length * scale)) < 3 * scale)
                length += 2;
            return {root - toShore * (length * scale), toShore, static_cast<double>(length)};
        }
    }
    return {start, headingOf(-70), 14};
}

/// The last of those with the highest sea; 0 for a preset with no states.
int roughestStateOf(const Surface& surface)
{
    int roughest = 0;
    const auto heightOf = [&](int state) {
        return significantHeight(surface.plan->seas.seas()[surface.plan->seaOf[state]].waves);
    };
    for (int state = 1; surface.plan && state < surface.plan->names.size(); ++state)
        roughest = heightOf(state) >= heightOf(roughest) ? state : roughest;
    return roughest;
}

/// The place of the greatest spring's water, and then the way that it runs. Empty without one.
QString springOf(const Surface& surface)
{
    if (!surface.flow || !surface.flow->current())
        return {};
    const Spring spring = std::ranges::max(surface.inland->problem.springs, {}, &Spring::discharge);
    const auto waterAt = [&](const glm::dvec2& place) { return sample(surface.water(), place.x, place.y, 0); };
    glm::dvec2 way(1e-3, 0);
    for (int degrees = 0; degrees < 360; degrees += 20) {
        const glm::dvec2 place = spring.point + headingOf(degrees) * (spring.radius + 1);
        way +=
            flat(toGlm(waterAt(place).velocity)) * std::max(waterAt(place).height - surface.bed->heightAt(place), 0.0);
    }
    way = glm::normalize(way);
    const glm::dvec2 start = spring.point + way * spring.radius;
    return floatList({start.x, waterAt(start).height, start.y, way.x, 0, way.y});
}

} // namespace

TemplateFields demoFields(const Camera& camera, const Surface& whole, const glm::dvec3& sunDirection)
{
    const Surface& surface = demoWaterOf(whole);
    const auto triple = [](const glm::dvec3& v) { return floatList({v.x, v.y, v.z}); };
    const glm::dvec3 afloat = placeToFloat(camera, surface);
    const double scale = demoScale(surface);
    const double highWater = surface.plan ? surface.plan->levels().high - surface.seaLevel : 0;
    const Pier pier = pierNear(flat(afloat), surface, scale);
    return {
        {"CAMERA", triple(camera.position)},
        {"TARGET", triple(camera.target)},
        {"FOV", floatList({camera.fieldOfView})},
        {"SUN", triple(sunDirection)},
        {"FLOAT_AT", triple(afloat)},
        {"FLOAT_SIZE",
         floatList({&surface == &whole ? roundSignificant(glm::distance(afloat, camera.position) / 22, 2) : scale})},
        {"SCALE", floatList({scale})},
        {"STORM", QString::number(roughestStateOf(whole))},
        {"SPRING", springOf(whole)},
        {"SPRING_KEY", springOf(whole).isEmpty() ? "" : "    R: to the spring"},
        {"PIER_END", triple(atHeight(pier.end, surface.seaLevel))},
        {"PIER_TURN", floatList({std::atan2(pier.toShore.x, pier.toShore.y)})},
        {"PIER_LENGTH", floatList({pier.length})},
        {"PIER_HEIGHT", floatList({0.9 + (0.7 * significantHeight(surface.table.waves) + highWater) / scale})}};
}

} // namespace undine
