#pragma once

#include "core/surface/View.h"

namespace undine {

/// Turns the camera about its target, by a drag of so many pixels. The result is a perspective.
Camera orbited(const Camera& camera, const glm::dvec2& drag);

/// Turns the camera where it stands.
Camera turned(const Camera& camera, const glm::dvec2& drag);

/// Moves it to its right, straight up and to its back, by so many metres.
Camera flown(const Camera& camera, const glm::dvec3& step);

/// Slides the camera so that `grabbed` follows a drag of so many pixels.
Camera panned(const View& view, const glm::dvec3& grabbed, const glm::dvec2& drag);

/// Scales the camera's distance from `focus`, which stays on the same pixel.
Camera zoomed(const Camera& camera, const glm::dvec3& focus, double factor);

/// An orthographic view straight down, with north up. It shows all of `ground`, or if that is empty, the target at the
/// same size. `aspect` is the picture's width over its height.
Camera fromAbove(const Camera& camera, const Box& ground, double aspect);

} // namespace undine
