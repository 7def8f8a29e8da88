#include "core/zones/ZoneShape.h"

#include "core/preset/ZoneParams.h"

namespace undine {
namespace {

ZoneAction actionOf(const Values& values, std::optional<int> heldSea)
{
    const auto numberOf = [&](const Param& param) {
        return values.has(param) ? std::optional(static_cast<float>(values.number(param))) : std::nullopt;
    };
    ZoneAction action;
    action.waves = numberOf(zone::waves);
    action.group = static_cast<int>(zone::group.choiceKeys().indexOf(values.text(zone::group)));
    action.foam = numberOf(zone::foam);
    if (values.has(zone::color))
        action.rootColor = glm::sqrt(values.linearColor(zone::color));
    if (values.has(zone::clarity))
        action.logClarity = std::log2(values.number(zone::clarity));
    action.heldSea = heldSea;
    if (values.has(zone::current))
        action.current = values.pair(zone::current);
    action.speed = numberOf(zone::speed);
    action.erases = values.flag(zone::erase);
    if (action.erases && action.isEmpty() && !values.has(zone::state))
        action = {1, 0, 0, glm::vec3(0), 0, 0, {}, 0, true};
    return action;
}

} // namespace

double ZoneShape::length() const
{
    double sum = 0;
    for (qsizetype i = 0; i < segmentCount(); ++i)
        sum += glm::distance(flat(segment(i).first), flat(segment(i).second));
    return sum;
}

double ZoneShape::coveredArea() const
{
    const double box = area.size().x * area.size().y;
    return form == PresetZone::Outline ? box : std::min(box, (2 * length() + pi * reach()) * reach());
}

void ZoneShape::addSquares(SquareSet& squares, double side, qsizetype firstSegment) const
{
    if (form == PresetZone::Outline)
        return addSquaresUnder(squares, area, side);
    const double stride = std::max(side, reach());
    Area run; // of neighbouring segments, which mostly have the same squares
    for (qsizetype i = firstSegment; i < segmentCount(); ++i) {
        const auto [from, to] = segment(i);
        const int steps = 1 + static_cast<int>(glm::distance(flat(from), flat(to)) / stride);
        run.add(flat(from));
        for (int step = 1; step <= steps; ++step) {
            const glm::dvec2 place = glm::mix(flat(from), flat(to), 1.0 * step / steps);
            run.add(place);
            if (glm::length(run.size()) > stride / 2)
                addSquaresUnder(squares, std::exchange(run, {place, place}).grown(reach()), side);
        }
    }
    if (!run.isEmpty())
        addSquaresUnder(squares, run.grown(reach()), side);
}

bool ZoneShape::continues(const ZoneShape& earlier) const
{
    ZoneShape shortened = *this;
    shortened.points = points.mid(0, earlier.points.size());
    shortened.area = earlier.area;
    return form == PresetZone::Stroke && shortened == earlier;
}

ZoneShape shapeOf(const PresetZone& given, const Zones& limits, std::optional<int> heldSea)
{
    const Values& values = given.values;
    ZoneShape shape;
    shape.form = given.form;
    shape.points = given.form == PresetZone::Circle ? QList{atHeight(values.pair(zone::center), 1)} : given.points;
    shape.radius = given.form == PresetZone::Circle    ? values.number(zone::radius)
                   : given.form == PresetZone::Outline ? 0
                                                       : values.number(zone::width) / 2;
    shape.strength = values.number(zone::strength);
    shape.action = actionOf(values, heldSea);
    const ZoneAction& action = shape.action;
    // An eraser makes the same edges as the paint that it removes.
    const double waves = action.erases && action.waves ? 0 : action.waves.value_or(1);
    const double least =
        detail::leastFeatherOf(limits, waves, action.hasCurrent(), action.heldSea && limits.heldCount > 0);
    shape.feather = std::max(values.number(zone::feather), least);
    const bool changesSway = action.waves && (waves < 1 || given.form == PresetZone::Stroke);
    shape.swayFeather = std::max(shape.feather, changesSway ? limits.swayFeather : 0);
    for (const glm::dvec3& point : shape.points)
        shape.area.add(flat(point));
    shape.area = shape.area.grown(shape.reach());
    return shape;
}

} // namespace undine
