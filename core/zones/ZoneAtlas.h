#pragma once

#include "core/zones/ZonePage.h"

namespace undine {

/// The map that undine::detail::ZoneMap describes. Immutable.
class ZoneAtlas {
public:
    static constexpr int width = 1024;

    /// It takes from `previous` the pages that have not changed, or returns it. That only saves time. Null where
    /// nothing acts.
    static std::shared_ptr<const ZoneAtlas> of(ZoneSources sources, const std::shared_ptr<const ZoneAtlas>& previous);

    /// Whole rows of `width`.
    const std::vector<glm::u8vec4>& texels() const { return m_texels; }
    /// Fills in the map's own numbers of a part `zones`.
    void describe(double* numbers) const;
    /// Round all its pages.
    const Area& area() const { return m_area; }
    /// No page has a finer grid, however sharp a zone's edge is.
    double leastCell() const { return m_leastCell; }

private:
    void choosePages(SquareSet& squares);
    bool chooseTable(const SquareSet& squares);
    SquareSet changesFrom(const ZoneAtlas& previous) const;
    void bake(const std::vector<glm::ivec2>& squares);
    void assemble(const std::vector<glm::ivec2>& squares);

    ZoneSources m_sources;
    double m_pageSide = 0;
    double m_leastCell = 0;
    glm::ivec2 m_firstPage{0};
    glm::ivec2 m_table{1};
    SquareMap<std::shared_ptr<const ZonePage>> m_pages;
    std::vector<glm::u8vec4> m_texels;
    Area m_area;
    float m_greatestGain = 1;
};

using ZoneAtlasPtr = std::shared_ptr<const ZoneAtlas>;

} // namespace undine
