#include "core/features/FeatureCurve.h"

#include <numeric>

namespace undine {
namespace {

/// `share` runs from 0 to 1 over the knots.
glm::dvec2 onFeatureCurve(const Feature& given, double share)
{
    const int count = static_cast<int>(given.points.size());
    const int degree = given.isScatter() ? 3 : std::min(count - 1, 3);
    // A closed curve goes on over its first points, on knots that are not clamped.
    const int used = given.isScatter() ? count + degree : count;
    std::vector<double> knots = uniformKnots(used, degree);
    if (given.isScatter())
        std::iota(knots.begin(), knots.end(), 0);
    const KnotAxis axis{knots.data(), used, degree};
    const Basis basis = basisAt(axis, glm::mix(axis.start(), axis.end(), share));
    glm::dvec3 sum(0);
    for (int i = 0; i <= degree; ++i) {
        const glm::dvec3& point = given.points[(basis.first + i + (given.isScatter() ? count - 1 : 0)) % count];
        sum += glm::dvec3(point.x, 1, point.z) * (point.y * basis.value[i]);
    }
    return flat(sum) / sum.y;
}

std::vector<double> lengthsAlong(const Polyline& line)
{
    std::vector<double> lengths(line.size());
    for (std::size_t i = 1; i < line.size(); ++i)
        lengths[i] = lengths[i - 1] + glm::distance(line[i - 1], line[i]);
    return lengths;
}

glm::dvec2 placeAlong(const Polyline& line, const std::vector<double>& lengths, double share)
{
    const double wanted = std::clamp(share, 0.0, 1.0) * lengths.back();
    const auto end = std::lower_bound(lengths.begin() + 1, lengths.end() - 1, wanted) - lengths.begin();
    const double span = std::max(lengths[end] - lengths[end - 1], 1e-12);
    return glm::mix(line[end - 1], line[end], (wanted - lengths[end - 1]) / span);
}

} // namespace

FeatureCurve::FeatureCurve(const Feature& given)
{
    const int segments = std::clamp(12 * static_cast<int>(given.points.size()), 36, 256);
    for (int i = 0; i <= segments; ++i)
        m_line.push_back(onFeatureCurve(given, 1.0 * i / segments));
    m_lengths = lengthsAlong(m_line);
}

Box FeatureCurve::bounds(double margin) const
{
    Box box;
    for (const glm::dvec2& point : m_line)
        box.add(squareAround(point, margin));
    return box;
}

glm::dvec2 FeatureCurve::placeAt(double along) const
{
    return placeAlong(m_line, m_lengths, along);
}

glm::dvec2 FeatureCurve::headingAt(double along) const
{
    const glm::dvec2 chord = placeAt(along + 0.005) - placeAt(along - 0.005);
    return glm::length(chord) > 0 ? glm::normalize(chord) : glm::dvec2(1, 0);
}

FeatureCurve::Offset FeatureCurve::offsetOf(const glm::dvec2& place) const
{
    const std::size_t last = m_line.size() - 2;
    Offset offset{.beyond = glm::distance(place, m_line.front())};
    double least = offset.beyond + 1e-9;
    for (std::size_t i = 0; i <= last; ++i) {
        const glm::dvec2 apart = place - m_line[i];
        // No point of the curve is nearer than this one is, less the length of curve between them.
        const double farEnough = m_lengths[i] + glm::length(apart) - least;
        const double span = m_lengths[i + 1] - m_lengths[i];
        if (m_lengths[i + 1] < farEnough || span <= 0) {
            while (i < last && m_lengths[i + 2] < farEnough)
                ++i;
            continue;
        }
        const glm::dvec2 heading = (m_line[i + 1] - m_line[i]) / span;
        const double ahead = glm::dot(apart, heading);
        const double held = std::clamp(ahead, 0.0, span);
        const double distance = glm::distance(apart, heading * held);
        if (distance >= least)
            continue;
        least = distance;
        const double right = glm::dot(apart, rightOf(heading));
        const bool isPastEnd = (m_lengths[i] == 0 && ahead < 0) || (m_lengths[i + 1] == length() && ahead > span);
        offset = {(m_lengths[i] + held) / length(), isPastEnd ? right : std::copysign(distance, right),
                  isPastEnd ? std::abs(ahead - held) : 0};
    }
    return offset;
}

double FeatureCurve::depthInside(const glm::dvec2& place) const
{
    bool isInside = false;
    for (std::size_t i = 1; i < m_line.size(); ++i) {
        const glm::dvec2 from = m_line[i - 1] - place;
        const glm::dvec2 to = m_line[i] - place;
        if ((from.y > 0) != (to.y > 0) && glm::mix(from.x, to.x, from.y / (from.y - to.y)) > 0)
            isInside = !isInside;
    }
    const Offset offset = offsetOf(place);
    return std::hypot(offset.right, offset.beyond) * (isInside ? 1 : -1);
}

// Progressive-iterative approximation (Lin, Bao and Wang 2005): each point moves by what the curve misses near it.
void fitFeatureCurve(Feature& fitted, Polyline drawn, int count)
{
    if (fitted.isScatter())
        drawn.push_back(drawn.front());
    const std::vector<double> lengths = lengthsAlong(drawn);
    const int degree = std::min(count - 1, 3);
    const std::vector<double> knots = uniformKnots(count, degree);
    const auto shareOf = [&](int index) {
        return fitted.isScatter() ? 1.0 * index / count : grevilleOf({knots.data(), count, degree}, index);
    };
    fitted.points.clear();
    for (int i = 0; i < count; ++i)
        fitted.points << atHeight(placeAlong(drawn, lengths, shareOf(i)), 1);
    for (int round = 0; round < 8; ++round) {
        const Feature before = fitted;
        for (int i = 0; i < count; ++i) {
            const glm::dvec2 missed = placeAlong(drawn, lengths, shareOf(i)) - onFeatureCurve(before, shareOf(i));
            fitted.points[i] += atHeight(missed, 0);
        }
    }
    for (glm::dvec3& point : fitted.points)
        point = glm::clamp(glm::round(point * 100.0) / 100.0, -maxCoordinate, maxCoordinate);
}

} // namespace undine
