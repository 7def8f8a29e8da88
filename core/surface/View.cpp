#include "core/surface/View.h"

#include "core/base/Text.h"
#include "core/preset/SceneParams.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {

Camera Camera::from(const Values& values)
{
    Camera result{values.triple(camera::position), values.triple(camera::target), values.number(camera::fieldOfView),
                  values.numberOr(camera::orthographicHeight, 0)};
    if (result.distance() < 1e-6)
        result.target.z -= 1;
    return result;
}

void Camera::storeIn(Values& values) const
{
    const auto rounded = [](const glm::dvec3& point) { return toValue(glm::round(point * 1000.0) / 1000.0); };
    values.set(camera::position, rounded(position));
    values.set(camera::target, rounded(target));
    values.set(camera::fieldOfView, fieldOfView);
    values.set(camera::orthographicHeight, isOrthographic() ? Value(roundSignificant(orthographicHeight, 6)) : Value());
}

double Camera::apparentDistance() const
{
    return isOrthographic() ? orthographicHeight / (2 * std::tan(glm::radians(fieldOfView) / 2)) : distance();
}

glm::dmat3 Camera::axes() const
{
    const glm::dvec3 back = glm::normalize(position - target);
    const glm::dvec3 side(back.z, 0, -back.x);
    const glm::dvec3 right = glm::length(side) > 1e-9 ? glm::normalize(side) : glm::dvec3(1, 0, 0);
    return {right, glm::cross(back, right), back};
}

Camera Camera::framing(const Box& box) const
{
    const double radius = std::max(glm::length(box.size()) / 2, 0.05);
    if (isOrthographic()) // it stays far enough back to have all of the scene in front of it
        return {box.center() + axes()[2] * std::max(distance(), 2 * radius), box.center(), fieldOfView, 2 * radius};
    return {box.center() + axes()[2] * (radius / std::sin(glm::radians(fieldOfView) / 2)), box.center(), fieldOfView};
}

Box groundBoundsOf(const Surface& surface)
{
    if (!surface.levelBed)
        return surface.bed ? surface.bed->mesh().bounds() : Box();
    const Box& coast = surface.levelBed->coast();
    const Box& bed = surface.bed->mesh().bounds();
    return {atHeight(flat(coast.low), bed.low.y), atHeight(flat(coast.high), bed.high.y)};
}

std::optional<Camera> capturedCamera(const Level& level, double seaLevel)
{
    const std::optional<LevelMarkers::Eye>& eye = level.scene().markers.camera;
    if (!eye)
        return std::nullopt;
    const Ray ahead{eye->position, eye->forward};
    const auto hit = level.pick(ahead, std::vector<bool>(level.scene().instances.size(), true));
    const auto water = ahead.hitLevel(seaLevel);
    constexpr Range orbitDistances{2, 100};
    const double distance =
        std::min(hit ? hit->distance : infinity, water ? glm::distance(*water, ahead.origin) : infinity);
    constexpr double editorsFieldOfView = 70; // Godot's
    return Camera{eye->position, ahead.at(std::clamp(distance, orbitDistances.low, orbitDistances.high)),
                  editorsFieldOfView};
}

Camera defaultCamera(const Preset& preset, const Surface& surface)
{
    if (!preset.cameras.empty())
        return Camera::from(preset.cameras.front());
    if (surface.levelBed) { // from high up, since a game's cliffs may hide its water
        const Box bounds = groundBoundsOf(surface);
        const glm::dvec3 target = atHeight(flat(bounds.center()), surface.seaLevel);
        return {target + glm::dvec3(0.15, 0.6, 0.75) * std::max(glm::length(bounds.size()), 0.1), target};
    }
    if (!surface.bed && !surface.hasSea() && !surface.bodies.empty()) {
        Box bounds;
        for (const SurfacePtr& body : surface.bodies)
            bounds.add(body->boundary->box());
        return Camera{{0.2, 0.5, 1}, {0, 0, 0}}.framing(bounds);
    }
    if (const Box bounds = groundBoundsOf(surface); !bounds.empty()) {
        const glm::dvec3 target = atHeight(flat(bounds.center()), std::max(surface.seaLevel, bounds.low.y));
        const double reach = std::max(glm::length(bounds.size()), 0.1);
        return {target + glm::dvec3(0.09, 0.2, 0.66) * reach +
                    glm::dvec3(0, std::max(0.0, bounds.high.y - target.y) / 2, 0),
                target};
    }
    const double height = 3 + 2 * significantHeight(surface.table.waves);
    const glm::dvec3 target(0, surface.seaLevel, 0);
    return {target + glm::dvec3(0, height, 4.5 * height), target};
}

View::View(const Camera& camera, const glm::dvec2& size)
    : m_camera(camera), m_size(glm::max(size, 1.0)), m_axes(camera.axes()),
      m_halfExtent(
          m_size / m_size.y *
          (camera.isOrthographic() ? camera.orthographicHeight / 2 : std::tan(glm::radians(camera.fieldOfView) / 2)))
{}

glm::dmat3 View::rayFromScreen() const
{
    return {m_axes[0] * m_halfExtent.x, m_axes[1] * m_halfExtent.y, forward()};
}

Ray View::rayAt(const glm::dvec2& pixel) const
{
    const glm::dvec2 screen = pixel / m_size * 2.0 - 1.0;
    if (m_camera.isOrthographic())
        return {m_camera.position + rayFromScreen() * glm::dvec3(screen.x, -screen.y, 0), forward()};
    return {m_camera.position, glm::normalize(rayFromScreen() * glm::dvec3(screen.x, -screen.y, 1))};
}

std::optional<glm::dvec2> View::pixelOf(const glm::dvec3& point) const
{
    const glm::dvec3 local = (point - m_camera.position) * m_axes;
    if (local.z > -1e-9)
        return std::nullopt;
    return (glm::dvec2(local.x, -local.y) / (scaleAtDepth(-local.z) * m_halfExtent) + 1.0) * m_size / 2.0;
}

double View::metresPerPixel(const glm::dvec3& point) const
{
    return scaleAtDepth(std::max(depthOf(point), 1e-6)) * 2 * m_halfExtent.y / m_size.y;
}

glm::dmat4 View::clipFrom(const glm::dvec3& origin, double nearPlane) const
{
    const glm::dmat4 viewFromLocal = glm::translate(glm::dmat4(glm::transpose(m_axes)), origin - m_camera.position);
    if (m_camera.isOrthographic()) {
        const double farPlane = 2 * m_camera.distance() + 1000;
        return glm::ortho(-m_halfExtent.x, m_halfExtent.x, -m_halfExtent.y, m_halfExtent.y, 0.0, farPlane) *
               viewFromLocal;
    }
    // The margin keeps the horizon inside the far plane after rounding (Upchurch and Desbrun 2012).
    return glm::tweakedInfinitePerspective(glm::radians(m_camera.fieldOfView), m_size.x / m_size.y, nearPlane, 1e-6) *
           viewFromLocal;
}

bool View::maySee(const Box& box) const
{
    for (int axis = 0; axis < 2; ++axis) {
        for (const double side : {-1.0, 1.0}) {
            const double parallelReach = m_camera.isOrthographic() ? m_halfExtent[axis] : 0;
            const glm::dvec3 inward = forward() * (m_halfExtent[axis] - parallelReach) + m_axes[axis] * side;
            const glm::dvec3 farthest = glm::mix(box.low, box.high, glm::greaterThan(inward, glm::dvec3(0)));
            if (glm::dot(farthest - m_camera.position, inward) < -parallelReach)
                return false;
        }
    }
    return true;
}

} // namespace undine
