#include "core/surface/View.h"

#include "core/base/Text.h"
#include "core/preset/SceneParams.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {

Camera Camera::from(const Values& values)
{
    Camera result{values.triple(camera::position), values.triple(camera::target), values.number(camera::fieldOfView)};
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
    return {box.center() + axes()[2] * (radius / std::sin(glm::radians(fieldOfView) / 2)), box.center(), fieldOfView};
}

Camera defaultCamera(const Preset& preset, const Surface& surface)
{
    if (!preset.cameras.empty())
        return Camera::from(preset.cameras.front());
    if (surface.terrain) {
        const Box& bounds = surface.terrain->mesh().bounds();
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
      m_halfExtent(m_size / m_size.y * std::tan(glm::radians(camera.fieldOfView) / 2))
{}

glm::dmat3 View::rayFromScreen() const
{
    return {m_axes[0] * m_halfExtent.x, m_axes[1] * m_halfExtent.y, forward()};
}

Ray View::rayAt(const glm::dvec2& pixel) const
{
    const glm::dvec2 screen = pixel / m_size * 2.0 - 1.0;
    return {m_camera.position, glm::normalize(rayFromScreen() * glm::dvec3(screen.x, -screen.y, 1))};
}

std::optional<glm::dvec2> View::pixelOf(const glm::dvec3& point) const
{
    const glm::dvec3 local = (point - m_camera.position) * m_axes;
    if (local.z > -1e-9)
        return std::nullopt;
    return (glm::dvec2(local.x, -local.y) / (-local.z * m_halfExtent) + 1.0) * m_size / 2.0;
}

double View::metresPerPixel(const glm::dvec3& point) const
{
    return std::max(depthOf(point), 1e-6) * 2 * m_halfExtent.y / m_size.y;
}

glm::dmat4 View::clipFrom(const glm::dvec3& origin, double nearPlane) const
{
    const glm::dmat4 viewFromLocal = glm::translate(glm::dmat4(glm::transpose(m_axes)), origin - m_camera.position);
    // The margin keeps the horizon inside the far plane after rounding (Upchurch and Desbrun 2012).
    return glm::tweakedInfinitePerspective(glm::radians(m_camera.fieldOfView), m_size.x / m_size.y, nearPlane, 1e-6) *
           viewFromLocal;
}

bool View::maySee(const Box& box) const
{
    for (int axis = 0; axis < 2; ++axis) {
        for (const double side : {-1.0, 1.0}) {
            const glm::dvec3 inward = forward() * m_halfExtent[axis] + m_axes[axis] * side;
            const glm::dvec3 farthest = glm::mix(box.low, box.high, glm::greaterThan(inward, glm::dvec3(0)));
            if (glm::dot(farthest - m_camera.position, inward) < 0)
                return false;
        }
    }
    return true;
}

} // namespace undine
