#pragma once

#include "core/surface/Surface.h"

namespace undine {

struct Camera {
    glm::dvec3 position{0, 8, 30};
    glm::dvec3 target{0};
    double fieldOfView = 45; ///< Vertical, in degrees.
    /// The metres that the picture shows from bottom to top, or 0 for a perspective.
    double orthographicHeight = 0;

    static Camera from(const Values& values);
    /// Stores the camera, rounded, among a named camera's values.
    void storeIn(Values& values) const;

    bool isOrthographic() const { return orthographicHeight > 0; }
    /// How far from its target a perspective camera would show it at the same size.
    double apparentDistance() const;
    double distance() const { return glm::distance(position, target); }
    /// The columns are right, up and back. Looking straight down, north (-Z) is up.
    glm::dmat3 axes() const;
    /// Looks the same way from as near as shows all of `box`.
    Camera framing(const Box& box) const;
    bool operator==(const Camera&) const = default;
};

/// Round the terrain, or the coast of a level. Empty where the sea is open.
Box groundBoundsOf(const Surface& surface);

/// The camera that an engine's capture sent with the level.
std::optional<Camera> capturedCamera(const Level& level, double seaLevel);

/// The preset's first camera, or one that suits its ground or waves.
Camera defaultCamera(const Preset& preset, const Surface& surface);

/// A camera and the size of its picture. Pixels count from the top left.
class View {
public:
    View() : View({}, {1, 1}) {}
    View(const Camera& camera, const glm::dvec2& size);

    const Camera& camera() const { return m_camera; }
    glm::dvec2 size() const { return m_size; }
    glm::dvec3 forward() const { return -m_axes[2]; }
    /// Turns (x, y, 1), with x and y from -1 to 1, into the direction of that point's ray. If it is orthographic, (x,
    /// y, 0) gives the ray's start from the camera.
    glm::dmat3 rayFromScreen() const;
    Ray rayAt(const glm::dvec2& pixel) const;
    double depthOf(const glm::dvec3& point) const { return glm::dot(point - m_camera.position, forward()); }
    /// Nothing for a point behind the camera.
    std::optional<glm::dvec2> pixelOf(const glm::dvec3& point) const;
    double metresPerPixel(const glm::dvec3& point) const;
    /// For positions relative to `origin`. A perspective's far plane is at infinity.
    glm::dmat4 clipFrom(const glm::dvec3& origin, double nearPlane) const;
    /// False only if the box is wholly out of view.
    bool maySee(const Box& box) const;

private:
    double scaleAtDepth(double depth) const { return m_camera.isOrthographic() ? 1 : depth; }

    Camera m_camera;
    glm::dvec2 m_size;
    glm::dmat3 m_axes;
    glm::dvec2 m_halfExtent; ///< Of the picture, at a depth of 1, or at any depth if it is orthographic.
};

} // namespace undine
