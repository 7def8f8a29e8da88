#include "core/surface/Drift.h"

#include <undine/query.hpp>

namespace undine {

std::optional<Drifter> drifterAt(const Surface& surface, const SurfaceWaters& waters, const glm::dvec2& place,
                                 double time)
{
    const Surface* found = surface.bodies.empty() && surface.hasSea() ? &surface : waters.at(place, {}, time);
    if (!found)
        return std::nullopt;
    const Water water = found->water();
    const Vec2 at{place.x, place.y};
    const double lift =
        detail::hasEdge(water.bounds) ? detail::boundsSpotAt(water.bounds, at).lift : detail::inlandLiftAt(water, at);
    const double level = found->levelAt(time) + lift;
    if (found->bed && found->bed->covers(place) && found->bed->heightAt(place) > level)
        return std::nullopt;
    const Vec2 current = currentAt(water, at, time);
    return Drifter{atHeight(place, level), {current.x, current.z}};
}

std::vector<glm::dvec3> driftPath(const Surface& surface, glm::dvec2 place, double time, double seconds, int steps)
{
    const SurfaceWaters waters(surface);
    const double step = seconds / steps;
    std::vector<glm::dvec3> path;
    for (int i = 0; i <= steps; ++i, time += step) {
        const std::optional<Drifter> here = drifterAt(surface, waters, place, time);
        if (!here)
            break;
        path.push_back(here->place);
        const std::optional<Drifter> halfway =
            drifterAt(surface, waters, place + here->current * (step / 2), time + step / 2);
        const Surface* water = waters.at(place, {}, time);
        const Vec3 stokes =
            water ? detail::driftAbove(Moment(water->water(), time).water(), {place.x, place.y}) : Vec3();
        place += (halfway.value_or(*here).current + flat(toGlm(stokes))) * step;
    }
    return path;
}

} // namespace undine
