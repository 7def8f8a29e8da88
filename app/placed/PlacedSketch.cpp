#include "app/placed/PlacedSketch.h"

#include "app/placed/PlacedEdits.h"
#include "core/base/Text.h"
#include "core/placed/HollowTrace.h"
#include "core/placed/Polylines.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/WaterParams.h"
#include "core/surface/Bodies.h"

namespace undine {
namespace {

constexpr double sketchTolerance = 3;    ///< In pixels.
constexpr double streamDepthShare = 0.2; ///< Of a new stream's width.

} // namespace

std::optional<PlacedSketch> PlacedSketch::start(Placed::Form form, const Surface& surface, const Pointer& pointer)
{
    const auto under = scenePointUnder(surface, pointer.ray());
    if (!under)
        return std::nullopt;
    PlacedSketch sketch(form, pointer);
    sketch.m_metresPerPixel = pointer.view.metresPerPixel(*under);
    sketch.m_streamWidth = roundSignificant(std::clamp(24 * sketch.m_metresPerPixel, 0.3, 8.0), 1);
    sketch.m_points = {sketch.layUnder(surface, pointer).value_or(*under)};
    return sketch;
}

std::optional<glm::dvec3> PlacedSketch::layUnder(const Surface& surface, const Pointer& pointer) const
{
    const auto under = scenePointUnder(surface, pointer.ray());
    if (!under)
        return std::nullopt;
    const bool isSolid = under == solidUnder(surface, pointer.ray());
    // An outline on the sea would be lost in it.
    const double rise = m_form == Placed::Outline ? (isSolid ? 0.3 : 1)
                        : !isSolid                ? 0
                        : m_form == Placed::Fall  ? 0.05
                                                  : 0.7 * streamDepthShare * m_streamWidth;
    return m_form == Placed::Outline ? pointer.ray().hitLevel(under->y + rise).value_or(*under)
                                     : *under + glm::dvec3(0, rise, 0);
}

void PlacedSketch::extend(const Surface& surface, const Pointer& pointer)
{
    m_isClick = m_isClick && glm::distance(pointer.pixel, m_pressed.pixel) < 2 * sketchTolerance;
    const bool isShifted = m_pressed.modifiers & Qt::ShiftModifier;
    const glm::dvec3 first = m_points.front();
    const auto point =
        m_form == Placed::Stream && !isShifted ? layUnder(surface, pointer) : pointer.ray().hitLevel(first.y);
    if (m_isClick || !point)
        return;
    if (m_form == Placed::Fall)
        m_points = {first, *point};
    else if (m_form == Placed::Outline && isShifted)
        m_points = {first, {point->x, first.y, first.z}, *point, {first.x, first.y, point->z}};
    else if (m_points.size() < maxPlacedPoints)
        m_points.push_back(*point);
}

std::optional<Placed> PlacedSketch::tracedBody(const Surface& surface) const
{
    const Ray ray = m_pressed.ray();
    const auto solid = solidUnder(surface, ray);
    if (!solid)
        return std::nullopt;
    // A click on a wall means the floor before it.
    const Site site = siteOf(surface);
    const glm::dvec3 before = *solid - ray.direction * 0.05 + glm::dvec3(0, 0.01, 0);
    const auto hollow = traceHollow(site, atHeight(flat(before), site.groundBelow(before).value_or(solid->y)));
    if (!hollow)
        return std::nullopt;
    Placed placed{Placed::Outline, {}, hollow->outline};
    placed.values.set(body::level, hollow->level);
    placed.values.set(body::depth, roundSignificant(hollow->depth, 4));
    return placed;
}

std::optional<Placed> PlacedSketch::drawnBody(const Surface& surface) const
{
    constexpr std::size_t mostCorners = 48;
    const double tolerance = sketchTolerance * m_metresPerPixel;
    Placed placed{Placed::Outline, {}, simplifiedOutline(m_points, tolerance, mostCorners)};
    if (placed.points.size() < 3 || areaOfOutline(placed.points) < 10 * tolerance * tolerance)
        return std::nullopt;
    const double level = roundedPlace(m_points.front()).y;
    placed.values.set(body::level, level);
    const Site site = siteOf(surface);
    std::vector<glm::dvec3> soundings = placed.points;
    soundings.push_back(middleOf(placed));
    double floor = infinity;
    for (const glm::dvec3& point : soundings)
        floor = std::min(floor, site.groundBelow(point).value_or(infinity));
    if (floor < level)
        placed.values.set(body::depth, roundSignificant(std::min(level - floor + 0.2, 30.0), 2));
    for (glm::dvec3& corner : placed.points)
        corner = roundedPlace(atHeight(flat(corner), 0));
    return placed;
}

std::optional<Placed> PlacedSketch::drawnStream() const
{
    constexpr std::size_t mostPoints = 40;
    const double tolerance = std::min(sketchTolerance * m_metresPerPixel, 0.6 * streamDepthShare * m_streamWidth);
    Placed placed{Placed::Stream, {}, simplifiedPath(m_points, tolerance, mostPoints)};
    if (placed.points.size() < 2)
        return std::nullopt;
    if (placed.points.back().y > placed.points.front().y + streamDepthShare * m_streamWidth)
        std::ranges::reverse(placed.points);
    std::ranges::transform(placed.points, placed.points.begin(), roundedPlace);
    placed.values.set(stream::width, m_streamWidth);
    placed.values.set(stream::depth, roundSignificant(streamDepthShare * m_streamWidth, 2));
    // Water as clear as the sea would hardly show at this depth.
    placed.variation.give(water::visibility, roundSignificant(std::max(0.6 * m_streamWidth, 1.0), 2));
    return placed;
}

std::optional<Placed> PlacedSketch::drawnFall() const
{
    constexpr double dischargePerMetre = 0.3;
    const double width = glm::distance(m_points.front(), m_points.back());
    if (width < 0.02)
        return std::nullopt;
    Placed placed{Placed::Fall, {}, {roundedPlace(m_points.front()), roundedPlace(m_points.back())}};
    placed.values.set(fall::discharge, roundSignificant(std::min(dischargePerMetre * width, 1e3), 2));
    return placed;
}

std::optional<Placed> PlacedSketch::finish(const Surface& surface) const
{
    if (m_form == Placed::Outline)
        return m_isClick ? tracedBody(surface) : drawnBody(surface);
    if (m_isClick)
        return std::nullopt;
    return m_form == Placed::Stream ? drawnStream() : drawnFall();
}

void PlacedSketch::draw(Overlay& overlay) const
{
    for (std::size_t i = 1; i < m_points.size(); ++i)
        overlay.line(m_points[i - 1], m_points[i], ink::handle, 2.5);
    if (m_form == Placed::Outline)
        overlay.line(m_points.back(), m_points.front(), ink::handle, 1);
}

} // namespace undine
