#pragma once

#include "core/terrain/HeightField.h"

namespace undine {

using ReliefHeights = SharedGrid<float, 64>;

/// The topmost ground at the detail map's own resolution, for a terrain that is too fine to mesh whole. It lies on the
/// height field's frame, and copies share what an edit did not touch.
class Relief {
public:
    /// `field` must keep its sources.
    Relief(const Terrain& terrain, const HeightField& field, glm::ivec2 size, Progress& progress);

    /// Follows a change of the field within `changed`, and returns the nodes that it has made again.
    Region update(const Terrain& terrain, const HeightField& field, const Region& changed, Progress& progress);

    const GridFrame& frame() const { return m_frame; }
    const ReliefHeights& heights() const { return m_heights; }
    double heightAt(const glm::dvec2& world) const;

private:
    GridFrame m_frame;
    ReliefHeights m_heights;
};

} // namespace undine
