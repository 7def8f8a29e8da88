#pragma once

#include "core/surface/View.h"

namespace undine {

/// Turns the camera about its target, by a drag of so many pixels.
Camera orbited(const Camera& camera, const glm::dvec2& drag);

/// Turns the camera where it stands.
Camera turned(const Camera& camera, const glm::dvec2& drag);

/// Moves it to its right, straight up and to its back, by so many metres.
Camera flown(const Camera& camera, const glm::dvec3& step);

/// Slides the camera so that `grabbed` follows a drag of so many pixels.
Camera panned(const View& view, const glm::dvec3& grabbed, const glm::dvec2& drag);

/// Scales the camera's distance from `focus`, which stays on the same pixel.
Camera zoomed(const Camera& camera, const glm::dvec3& focus, double factor);

/// Looks straight down on the target from the same distance, with north up.
Camera fromAbove(const Camera& camera);

} // namespace undine
