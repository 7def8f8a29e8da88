#pragma once

#include "core/preset/Preset.h"
#include "core/zones/Squares.h"

#include <undine/zones.hpp>

namespace undine {

/// What a zone or a stroke does at its full strength. It leaves alone what it has no value for.
struct ZoneAction {
    std::optional<float> waves{};
    int group = 0;
    std::optional<float> foam{};
    std::optional<glm::vec3> rootColor{}; ///< The square root of a linear colour.
    std::optional<float> logClarity{};
    std::optional<int> heldSea{};
    std::optional<glm::vec2> current{};
    std::optional<float> speed{}; ///< Of a current along its path.
    bool erases = false;

    bool hasCurrent() const { return current || speed; }
    bool isEmpty() const { return !waves && !foam && !rootColor && !logClarity && !heldSea && !hasCurrent(); }
    bool operator==(const ZoneAction&) const = default;
};

/// A zone or a stroke, with its feather within the limits of one water.
struct ZoneShape {
    PresetZone::Form form = PresetZone::Circle;
    QList<glm::dvec3> points; ///< As a PresetZone's. A circle has its centre.
    double radius = 0;        ///< Round those points. An outline has none.
    double feather = 1;
    double swayFeather = 1; ///< No shorter than `feather`.
    double strength = 1;
    ZoneAction action;
    Area area; ///< All that it changes.

    double reach() const { return radius + swayFeather; }
    qsizetype segmentCount() const
    {
        return form == PresetZone::Outline ? points.size() : std::max<qsizetype>(points.size() - 1, 1);
    }
    std::pair<glm::dvec3, glm::dvec3> segment(qsizetype index) const
    {
        return {points[index], points[(index + 1) % points.size()]};
    }
    double length() const;
    /// Roughly, in square metres.
    double coveredArea() const;
    /// Those that it may change, from one segment on.
    void addSquares(SquareSet& squares, double side, qsizetype firstSegment = 0) const;
    /// Whether it is `earlier` with more points at its end, as a stroke is while it is drawn.
    bool continues(const ZoneShape& earlier) const;
    bool operator==(const ZoneShape&) const = default;
};

/// `limits` has the water's measures. `heldSea` stands for the zone's state, if that has one.
ZoneShape shapeOf(const PresetZone& given, const Zones& limits, std::optional<int> heldSea);

} // namespace undine
