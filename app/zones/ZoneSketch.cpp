#include "app/zones/ZoneSketch.h"

#include "app/zones/ZoneEdits.h"
#include "core/base/Text.h"
#include "core/placed/Polylines.h"
#include "core/preset/ZoneJson.h"
#include "core/preset/ZoneParams.h"

namespace undine {

ZoneSketch::ZoneSketch(ZoneToolForm form, const Pointer& pointer, const glm::dvec3& start)
    : m_form(form), m_metresPerPixel(pointer.view.metresPerPixel(start)), m_points{start}
{}

void ZoneSketch::extend(const Pointer& pointer)
{
    constexpr double farthestPixels = 20000; // toward the horizon a pixel is worth more and more metres
    const auto hit = pointer.ray().hitLevel(m_points.front().y);
    if (!hit || glm::distance(*hit, m_points.front()) > farthestPixels * m_metresPerPixel)
        return;
    if (isRound())
        m_points.resize(1);
    if (pointer.pixelsTo(m_points.back()) > 3)
        m_points.push_back(*hit);
}

glm::dvec2 ZoneSketch::heading() const
{
    const auto rangeOf = [&](const glm::dvec3& point) { return glm::distance(point, m_points.front()); };
    const glm::dvec2 way = flat(std::ranges::max(m_points, {}, rangeOf) - m_points.front());
    return way == glm::dvec2(0) ? glm::dvec2(1, 0) : glm::normalize(way);
}

std::optional<PresetZone> ZoneSketch::finish() const
{
    constexpr std::size_t mostHandles = 24;
    PresetZone made{isRound() ? PresetZone::Circle : static_cast<PresetZone::Form>(m_form)};
    double size = 50 * m_metresPerPixel;
    if (isRound()) {
        size = m_points.size() > 1 ? glm::distance(m_points.front(), m_points.back()) : size;
        made.values.set(zone::center, toValue(roundedOnWater(flat(m_points.front()))));
        made.values.set(zone::radius, roundSignificant(size, 3));
    } else {
        const double tolerance = 4 * m_metresPerPixel;
        const bool isOutline = m_form == ZoneToolForm::Outline;
        if (std::ssize(m_points) < leastPointsOf(made.form))
            return std::nullopt;
        for (const glm::dvec3& point : isOutline ? simplifiedOutline(m_points, tolerance, mostHandles)
                                                 : simplifiedPath(m_points, tolerance, mostHandles))
            made.points << atHeight(roundedOnWater(flat(point)), 1);
        if (made.points.size() < leastPointsOf(made.form))
            return std::nullopt;
        size = isOutline ? std::sqrt(areaOfOutline(m_points) / pi) : size;
        if (!isOutline)
            made.values.set(zone::width, roundSignificant(size, 2));
    }
    made.values.set(zone::feather, roundSignificant(size / 2, 2));
    if (m_form == ZoneToolForm::Whirlpool) {
        const double core = size / 5;
        constexpr double depthInCores = 0.3;
        made.values.set(zone::name, Text::tr("Whirlpool"));
        made.values.set(zone::core, roundSignificant(core, 2));
        made.values.set(zone::swirl, roundSignificant(std::min(std::sqrt(depthInCores * core * gravity), 5.0), 2));
    }
    return made;
}

void ZoneSketch::draw(Overlay& overlay) const
{
    if (isRound())
        overlay.ring(m_points.front(), glm::distance(m_points.front(), m_points.back()), ink::hovered, 1.5);
    for (std::size_t i = 1; i < m_points.size(); ++i)
        overlay.line(m_points[i - 1], m_points[i], ink::hovered, 1.5);
    if (m_form == ZoneToolForm::Outline)
        overlay.line(m_points.back(), m_points.front(), QColor(255, 255, 255, 110), 1);
}

} // namespace undine
