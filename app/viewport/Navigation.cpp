#include "app/viewport/Navigation.h"

namespace undine {

Camera orbited(const Camera& camera, const glm::dvec2& drag)
{
    constexpr double degreesPerPixel = 0.3;
    const glm::dmat3 axes = camera.axes();
    const double bearing = degreesOf(flat(axes[0])) + 90 + drag.x * degreesPerPixel;
    const double elevation = glm::degrees(std::asin(std::clamp(axes[2].y, -1.0, 1.0))) + drag.y * degreesPerPixel;
    const glm::dvec2 tilt = headingOf(std::clamp(elevation, -89.5, 89.5));
    return {camera.target + atHeight(headingOf(bearing) * tilt.x, tilt.y) * camera.apparentDistance(), camera.target,
            camera.fieldOfView};
}

Camera turned(const Camera& camera, const glm::dvec2& drag)
{
    const Camera round = orbited(camera, 0.6 * drag);
    return {camera.position, camera.position + round.target - round.position, camera.fieldOfView};
}

Camera flown(const Camera& camera, const glm::dvec3& step)
{
    const glm::dvec3 shift = camera.axes() * glm::dvec3(step.x, 0, step.z) + glm::dvec3(0, step.y, 0);
    return {camera.position + shift, camera.target + shift, camera.fieldOfView};
}

Camera panned(const View& view, const glm::dvec3& grabbed, const glm::dvec2& drag)
{
    const Camera& camera = view.camera();
    const glm::dvec3 shift = camera.axes() * glm::dvec3(-drag.x, drag.y, 0) * view.metresPerPixel(grabbed);
    return {camera.position + shift, camera.target + shift, camera.fieldOfView, camera.orthographicHeight};
}

Camera zoomed(const Camera& camera, const glm::dvec3& focus, double factor)
{
    constexpr double nearest = 0.05;
    constexpr double farthest = 2e6;
    const double distance = camera.apparentDistance();
    factor = std::clamp(factor, std::min(1.0, nearest / distance), std::max(1.0, farthest / distance));
    if (camera.isOrthographic()) {
        const glm::dvec3 back = camera.axes()[2];
        const glm::dvec3 toFocus = focus - camera.target;
        const glm::dvec3 shift = (toFocus - back * glm::dot(toFocus, back)) * (1 - factor);
        return {camera.position + shift, camera.target + shift, camera.fieldOfView, camera.orthographicHeight * factor};
    }
    return {glm::mix(focus, camera.position, factor), glm::mix(focus, camera.target, factor), camera.fieldOfView};
}

Camera fromAbove(const Camera& camera, const Box& ground, double aspect)
{
    const double shown = 2 * camera.apparentDistance() * std::tan(glm::radians(camera.fieldOfView) / 2);
    if (ground.empty())
        return {camera.target + glm::dvec3(0, camera.distance(), 0), camera.target, camera.fieldOfView, shown};
    constexpr double margin = 1.1;
    const double height = margin * std::max({ground.size().z, ground.size().x / aspect, 0.1});
    return {atHeight(flat(ground.center()), ground.high.y + height), ground.center(), camera.fieldOfView, height};
}

} // namespace undine
