#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// The part of the control net that is on show: all of it, or for a dense net the points near the pointer. Points
/// fade where they crowd together in the distance, and behind the land.
class ControlNet {
public:
    /// A net with more points than this a side is dense.
    static constexpr int mostShown = 24;

    ControlNet(const CompiledTerrain& terrain, glm::ivec2 focus);
    /// The point to centre a dense net on while the pointer is here.
    static std::optional<glm::ivec2> focusUnder(const Surface& surface, const Ray& ray);

    const Region& shown() const { return m_shown; }
    bool isBehindLand(glm::ivec2 point, const View& view) const;
    /// Of the points that can be seen under the pointer, the nearest to the camera.
    std::optional<glm::ivec2> pick(const Pointer& pointer, const Selection& selection) const;
    void draw(Overlay& overlay, const Selection& selection, double seaLevel) const;

private:
    float visibilityOf(glm::ivec2 point, const View& view) const;
    /// To the next point along each of the net's directions.
    std::array<glm::dvec3, 2> armsOf(glm::ivec2 point) const;

    const CompiledTerrain& m_compiled;
    const Terrain& m_terrain;
    Region m_shown;
};

} // namespace undine
