#pragma once

#include "core/zones/ZoneShape.h"

namespace undine {

/// What the zones and the paint do at one place.
struct ZoneEffects {
    glm::vec4 gains{1}; ///< For each group of waves, as are the sways.
    glm::vec4 sways{1};
    glm::vec3 held{0};
    glm::vec3 current{0}; ///< In x and z, times its share; and that share.
    glm::vec4 color{0};   ///< The square root of a colour, times its share; and that share.
    float foam = 0;
    float logClarity = 0;
};

/// The parts of some shapes that reach one small area.
///
/// Zones act in order. Their wave heights and clarities multiply, the most foam counts, and a later colour, state or
/// current covers an earlier one. Each stroke covers the paint before it, and all the paint acts as one last zone.
class ZonePatch {
public:
    /// `shapes` must outlive this.
    ZonePatch(const std::vector<ZoneShape>& shapes, const Area& area);

    ZoneEffects at(const glm::dvec2& place) const;
    /// The grid spacing that shows its edges. It is infinite where it is the same all over.
    double finestCell() const { return m_finestCell; }

private:
    struct Near {
        const ZoneShape* shape = nullptr;
        std::vector<std::pair<glm::dvec3, glm::dvec3>> segments{};
        std::vector<std::pair<glm::dvec3, glm::dvec3>> crossing{}; ///< The sides of an outline in the area's rows.
    };
    struct Touch;

    static Touch touchOf(const Near& nearby, const glm::dvec2& place);
    static void addZone(ZoneEffects& effects, const ZoneAction& action, const Touch& touch);
    static void addStroke(ZoneEffects& paint, const ZoneAction& action, const Touch& touch);
    void add(const ZoneShape& shape, const Area& area);

    std::vector<Near> m_near;
    double m_finestCell = infinity;
};

} // namespace undine
