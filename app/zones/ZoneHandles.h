#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// A point of a zone that can be dragged.
struct ZoneHandle {
    enum Role { Middle, Point, NewPoint, Radius, Feather, Core, Current };

    int zoneIndex = 0;
    Role role = Middle;
    qsizetype point = 0; ///< A new one goes before this.
    glm::dvec3 position{0};

    bool isSameAs(const ZoneHandle& other) const
    {
        return zoneIndex == other.zoneIndex && role == other.role && point == other.point;
    }
};

/// All but those for new points. A zone that is not selected has only its middle.
std::vector<ZoneHandle> handlesOf(const PresetZone& given, int index, double level, bool isSelected);

/// Changes the zone that the handle was taken from, as if that were moved by `offset`.
void dragHandle(PresetZone& edited, const ZoneHandle& handle, const glm::dvec2& offset);

/// Its shape; and if it is selected, its feather, its core and its current.
void drawZone(Overlay& overlay, const PresetZone& given, double level, bool isSelected);

} // namespace undine
