#include "app/zones/ZoneHandles.h"

#include "app/zones/ZoneEdits.h"
#include "core/base/Text.h"
#include "core/preset/ZoneParams.h"

namespace undine {
namespace {

/// The line along which a zone's radius and its feather are dragged.
struct Ruler {
    glm::dvec2 start{0};
    glm::dvec2 way{1, 0};
    double radius = 0;
};

glm::dvec2 leftOf(const glm::dvec3& from, const glm::dvec3& to)
{
    const glm::dvec2 way = flat(to - from);
    return way == glm::dvec2(0) ? glm::dvec2(1, 0) : glm::normalize(glm::dvec2(way.y, -way.x));
}

/// 1 if the left of an outline's sides is outside it, and otherwise -1.
double outwardSideOf(const QList<glm::dvec3>& corners)
{
    double area = 0;
    for (qsizetype i = 0; i < corners.size(); ++i) {
        const glm::dvec3& next = corners[(i + 1) % corners.size()];
        area += corners[i].x * next.z - next.x * corners[i].z;
    }
    return area < 0 ? -1 : 1;
}

Ruler rulerOf(const PresetZone& given)
{
    if (given.form == PresetZone::Circle)
        return {middleOf(given), {1, 0}, given.values.number(zone::radius)};
    const glm::dvec2 start = flat(given.points[0] + given.points[1]) / 2.0;
    const glm::dvec2 left = leftOf(given.points[0], given.points[1]);
    if (given.form == PresetZone::Outline)
        return {start, left * outwardSideOf(given.points), 0};
    return {start, left, given.values.number(zone::width) / 2};
}

/// The length of the arrow of a current of 1 m/s.
double arrowScaleOf(const PresetZone& given)
{
    double size = given.form == PresetZone::Circle ? given.values.number(zone::radius) : 0;
    for (const glm::dvec3& point : given.points)
        size += glm::distance(flat(point), middleOf(given)) / static_cast<double>(given.points.size());
    return std::max(0.4 * size, 0.1);
}

glm::dvec2 arrowTipOf(const PresetZone& given)
{
    return middleOf(given) + given.values.pair(zone::current) * arrowScaleOf(given);
}

/// A line at a distance from the zone's points. It leaves out the parts that fall inside that distance.
void drawOffsetLine(Overlay& overlay, const PresetZone& given, double level, double distance, const QColor& color)
{
    const QList<glm::dvec3>& points = given.points;
    const bool isOutline = given.form == PresetZone::Outline;
    QList<glm::dvec3> loop = points;
    for (qsizetype i = points.size() - 2; !isOutline && i > 0; --i)
        loop << points[i];
    const double side = isOutline ? outwardSideOf(points) : 1;
    std::vector<glm::dvec2> line;
    for (qsizetype i = 0; i < loop.size(); ++i) {
        const glm::dvec2 before = leftOf(loop[(i + loop.size() - 1) % loop.size()], loop[i]) * side;
        const glm::dvec2 after = leftOf(loop[i], loop[(i + 1) % loop.size()]) * side;
        const double turn = glm::mod(side * (degreesOf(after) - degreesOf(before)), 360.0);
        const int steps = 1 + static_cast<int>(turn / 15);
        if (turn > 181)
            line.push_back(flat(loop[i]) + (before + after) * (distance / std::max(1 + glm::dot(before, after), 0.5)));
        for (int step = 0; turn <= 181 && step <= steps; ++step)
            line.push_back(flat(loop[i]) + headingOf(degreesOf(before) + side * turn * step / steps) * distance);
    }
    for (std::size_t i = 0; i < line.size(); ++i)
        overlay.line(atHeight(line[i], level), atHeight(line[(i + 1) % line.size()], level), color, 1.2);
}

} // namespace

std::vector<ZoneHandle> handlesOf(const PresetZone& given, int index, double level, bool isSelected)
{
    std::vector<ZoneHandle> handles;
    const auto add = [&](ZoneHandle::Role role, const glm::dvec2& place, qsizetype point = 0) {
        handles.push_back({index, role, point, atHeight(place, level)});
    };
    for (qsizetype point = 0; isSelected && point < given.points.size(); ++point)
        add(ZoneHandle::Point, flat(given.points[point]), point);
    add(ZoneHandle::Middle, middleOf(given));
    if (!isSelected)
        return handles;
    const Ruler ruler = rulerOf(given);
    add(ZoneHandle::Feather, ruler.start + ruler.way * (ruler.radius + given.values.number(zone::feather)));
    if (given.form != PresetZone::Outline)
        add(ZoneHandle::Radius, ruler.start + ruler.way * ruler.radius);
    if (given.values.has(zone::swirl))
        add(ZoneHandle::Core, ruler.start - ruler.way * given.values.number(zone::core));
    if (given.values.has(zone::current))
        add(ZoneHandle::Current, arrowTipOf(given));
    return handles;
}

void dragHandle(PresetZone& edited, const ZoneHandle& handle, const glm::dvec2& offset)
{
    const Ruler ruler = rulerOf(edited);
    const glm::dvec2 place = flat(handle.position) + offset;
    const double along = glm::dot(place - ruler.start, ruler.way);
    if (handle.role == ZoneHandle::NewPoint)
        edited.points.insert(handle.point, atHeight(roundedOnWater(flat(handle.position)), 1));
    if (offset == glm::dvec2(0))
        return;
    if (handle.role == ZoneHandle::Radius && edited.form == PresetZone::Circle)
        edited.values.set(zone::radius, roundSignificant(glm::distance(place, ruler.start), 3));
    else if (handle.role == ZoneHandle::Radius)
        edited.values.set(zone::width, roundSignificant(2 * std::abs(along), 3));
    else if (handle.role == ZoneHandle::Feather)
        edited.values.set(zone::feather, roundSignificant(std::max(along - ruler.radius, 0.0), 3));
    else if (handle.role == ZoneHandle::Core)
        edited.values.set(zone::core, roundSignificant(glm::distance(place, ruler.start), 3));
    else if (handle.role == ZoneHandle::Current)
        edited.values.set(zone::current, toValue(roundedOnWater((place - middleOf(edited)) / arrowScaleOf(edited))));
    else
        moveZone(edited, handle.role == ZoneHandle::Middle ? std::nullopt : std::optional(handle.point), offset);
}

void drawZone(Overlay& overlay, const PresetZone& given, double level, bool isSelected)
{
    QColor color = isSelected ? ink::handle : ink::lowWater;
    color.setAlpha(isSelected ? 255 : 170);
    QColor faint = color;
    faint.setAlpha(120);
    const glm::dvec3 middle = atHeight(middleOf(given), level);
    const double radius = rulerOf(given).radius;
    const auto drawEdge = [&](double distance, const QColor& shade) {
        if (given.form == PresetZone::Circle)
            overlay.ring(middle, distance, shade, 1.2);
        else
            drawOffsetLine(overlay, given, level, distance, shade);
    };
    drawEdge(radius, color);
    if (!isSelected)
        return;
    drawEdge(radius + given.values.number(zone::feather), faint);
    for (qsizetype i = 1; given.form == PresetZone::Path && i < given.points.size(); ++i) {
        const glm::dvec3 from = atHeight(flat(given.points[i - 1]), level);
        const glm::dvec3 to = atHeight(flat(given.points[i]), level);
        overlay.line(from, to, color, 1.5);
        if (const double speed = given.values.numberOr(zone::speed, 0); speed != 0)
            overlay.arrow(glm::mix(from, to, 0.5), glm::mix(from, to, speed > 0 ? 0.7 : 0.3), color, 1.5);
    }
    if (given.values.has(zone::swirl))
        overlay.ring(middle, given.values.number(zone::core), faint, 1.2);
    if (given.values.has(zone::current))
        overlay.arrow(middle, atHeight(arrowTipOf(given), level), color, 1.5);
}

} // namespace undine
