#include "app/tools/Tool.h"

#include "core/surface/Bodies.h"

#include <undine/raycast.hpp>

namespace undine {

double restingLevelAt(const Surface& surface, const glm::dvec2& place)
{
    return surface.seaLevel +
           (surface.flow ? inlandAt(surface.flow->view(), {place.x, place.y}, surface.seaLevel, std::nullopt).lift : 0);
}

std::optional<glm::dvec3> solidUnder(const Surface& surface, const Ray& ray)
{
    const auto terrain = surface.terrain ? surface.terrain->pick(ray) : std::nullopt;
    const auto mesh = surface.level() ? surface.level()->level().pick(ray, surface.level()->drawn()) : std::nullopt;
    if (mesh && (!terrain || mesh->distance < glm::distance(terrain->position, ray.origin)))
        return ray.at(mesh->distance);
    return terrain ? std::optional(terrain->position) : std::nullopt;
}

std::optional<glm::dvec3> scenePointUnder(const Surface& surface, const Ray& ray)
{
    const auto ground = solidUnder(surface, ray);
    const auto water = ray.hitLevel(ground ? restingLevelAt(surface, flat(*ground)) : surface.seaLevel);
    const auto body = pickBody(surface, ray);
    const auto rangeOf = [&](const std::optional<glm::dvec3>& point) {
        return point ? glm::distance(*point, ray.origin) : infinity;
    };
    const bool isWaterThere = water && (!ground || detail::isWithinBounds(surface.water(), fromGlm(*water)));
    const auto nearer = isWaterThere && rangeOf(water) <= rangeOf(ground) ? water : ground;
    // A body may lie in a hole in the sea, or below a sea that is off.
    return body && rangeOf(body->position) < rangeOf(body->position.y < surface.seaLevel ? ground : nearer)
               ? body->position
               : nearer;
}

std::optional<glm::dvec2> waterUnder(const Workspace& workspace, const Pointer& pointer)
{
    const Ray ray = pointer.ray();
    const Surface& surface = *workspace.document.surface();
    const bool hasOtherWater = surface.flow || !surface.bodies.empty();
    const auto level = hasOtherWater ? scenePointUnder(surface, ray) : ray.hitLevel(surface.seaLevel);
    if (!level)
        return std::nullopt;
    if (!surface.bodies.empty() && std::abs(level->y - surface.seaLevel) > 1e-6)
        return flat(*level);
    // A ray that skims the waves is slow to trace, and its exact end matters little.
    const auto hit =
        std::abs(ray.direction.y) > 0.1 && std::abs(restingLevelAt(surface, flat(*level)) - surface.seaLevel) < 0.5
            ? raycast(surface.water(), fromGlm(ray.origin), fromGlm(ray.direction), workspace.playback.time())
            : std::nullopt;
    return flat(hit ? toGlm(hit->position) : *level);
}

glm::dvec3 nearestOnScreen(const Pointer& pointer, const glm::dvec3& from, const glm::dvec3& to)
{
    Range shares{0, 1};
    for (int narrowing = 0; narrowing < 24; ++narrowing) {
        const double low = glm::mix(shares.low, shares.high, 1.0 / 3);
        const double high = glm::mix(shares.low, shares.high, 2.0 / 3);
        const bool isLowNearer = pointer.pixelsTo(glm::mix(from, to, low)) < pointer.pixelsTo(glm::mix(from, to, high));
        shares = isLowNearer ? Range{shares.low, high} : Range{low, shares.high};
    }
    return glm::mix(from, to, shares.low);
}

double slideAlong(const Pointer& pointer, const glm::dvec3& origin, const glm::dvec3& axis)
{
    const View& view = pointer.view;
    const double scale = view.metresPerPixel(origin);
    const glm::dvec3 toEye =
        view.camera().isOrthographic() ? -view.forward() : glm::normalize(view.camera().position - origin);
    const glm::dvec3 facing = toEye - axis * glm::dot(toEye, axis);
    const auto start = view.pixelOf(origin);
    if (!start)
        return 0;
    // Seen nearly end on, the line has no length on screen, so moving the pointer up moves along it.
    if (glm::length(facing) < 0.3)
        return (start->y - pointer.pixel.y) * scale;
    const glm::dvec2 onScreen = glm::normalize(view.pixelOf(origin + axis * scale).value_or(*start + 1.0) - *start);
    const double pixels = glm::dot(pointer.pixel - *start, onScreen);
    const auto hit = view.rayAt(*start + onScreen * pixels).hitPlane(origin, facing);
    const double farthest = 8 * std::abs(pixels) * scale; // past the vanishing point the line has no answer
    return hit ? std::clamp(glm::dot(*hit - origin, axis), -farthest, farthest) : std::copysign(farthest, pixels);
}

} // namespace undine
