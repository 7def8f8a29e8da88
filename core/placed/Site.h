#pragma once

#include "core/level/LevelGround.h"
#include "core/placed/Boundary.h"
#include "core/terrain/CompiledTerrain.h"

namespace undine {

/// The ground and the water that placed water meets. It owns nothing. Unlike the sea's bed, it has storeys.
class Site {
public:
    /// Water at rest.
    struct Level {
        double height = 0;
        double swing = 0; ///< How far its waves and its tide may take it below that.
    };

    /// Either may be null.
    Site(const CompiledTerrain* terrain, const LevelGround* level) : m_terrain(terrain), m_level(level) {}

    /// The sea, with its lakes and rivers.
    void setOpenWater(const Water& water, double swing);
    /// It must outlive this.
    void addBody(const Boundary& boundary);

    /// The highest solid surface at a place that is not above the point.
    std::optional<double> groundBelow(const glm::dvec3& point) const;
    /// The same for water. `except` may be null.
    std::optional<Level> waterBelow(const glm::dvec3& point, const Boundary* except = nullptr) const;
    /// Whether the terrain is above a point.
    bool isUnderTerrain(const glm::dvec3& point) const;
    /// The distances from its origin at which a whole line passes through the level's solid meshes, in order.
    std::vector<double> wallsAlong(const Ray& line) const;

private:
    struct Body {
        const Boundary* boundary;
        WaterBounds bounds;
    };

    const CompiledTerrain* m_terrain;
    const LevelGround* m_level;
    std::optional<Water> m_open;
    double m_swing = 0;
    std::vector<Body> m_bodies;
};

} // namespace undine
