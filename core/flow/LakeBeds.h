#pragma once

#include "core/flow/Footing.h"
#include "core/param/Param.h"

namespace undine {

/// Level ground that stands for a lake's surface, as it does in a survey, which cannot see the bed.
class SurveyedFlat {
public:
    /// Nothing where the lake's point is not on a flat, or where that is the floor of a basin that holds the lake.
    static std::optional<SurveyedFlat> under(const Terrain& terrain, const Values& one);

    double height() const { return m_height; }
    /// Of the invented bed, at its deepest.
    double depth() const { return std::ranges::max(m_depths.values()); }
    /// Lowers the flat's detail to the invented bed. Its rim stays.
    void digInto(Terrain& terrain) const;

private:
    SurveyedFlat(const Terrain& terrain, glm::ivec2 cells, const std::vector<glm::ivec2>& nodes, double height);

    double m_height;
    glm::ivec2 m_cells; ///< Of a grid that spans the terrain.
    Region m_region;    ///< The part of that grid which `m_depths` holds.
    Grid<float> m_depths;
};

} // namespace undine
