#pragma once

// A surface's bodies and waterfalls, and the queries that choose among all of its water.

#include "core/placed/Site.h"
#include "core/surface/Surface.h"

namespace undine {

/// Its ground and its open water, without its bodies.
Site siteOf(const Surface& surface);

/// Sets `bodies` from `placing`, the ground and the flow.
void compileBodies(Surface& surface);

/// All the water of a surface, which must outlive this. Its members count the bodies, and then the sea.
class SurfaceWaters : public WaterIndex {
public:
    explicit SurfaceWaters(const Surface& surface);

    const Surface& surfaceOf(std::size_t member) const;
    /// The highest water at a place. With a height, the water that holds it, or else the highest below. May be null.
    const Surface* at(const glm::dvec2& place, std::optional<double> height, double time) const;

private:
    const Surface& m_surface;
};

/// Where a ray first meets the surface of a body at rest.
struct BodyHit {
    glm::dvec3 position;
    const Surface* body;
};
std::optional<BodyHit> pickBody(const Surface& surface, const Ray& ray);

} // namespace undine
