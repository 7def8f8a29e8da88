#include "core/features/FeatureShape.h"

#include "core/base/Noise.h"
#include "core/base/Random.h"
#include "core/preset/FeatureParams.h"

namespace undine {
namespace {

// A surf break's reef. Depths are in breaking depths, and lengths in wavelengths.
constexpr double reefFlatDepth = 0.55;
constexpr double reefShelfDepth = 1.9;
constexpr double reefApproachDepth = 3.5; ///< Beside a shelf, which must be the slower way in.
constexpr double reefFlatWidth = 0.6;
constexpr double reefOverhang = 0.9; ///< Past each end of the line, so that no wave comes round it.
constexpr double reefFlankSlope = 0.25;

/// From 0 in the gaps to 1 on top of rounded stones of about this size.
double stonesAt(const glm::dvec2& place, double size, unsigned seed)
{
    const glm::vec2 distances = worleyDistances(glm::mod(place / size, 1.0 * untiled), untiled, seed);
    return std::sqrt(std::min(1.6 * (distances.y - distances.x), 1.0));
}

} // namespace

double monotoneCubic(const std::vector<double>& values, double share)
{
    const int last = static_cast<int>(values.size()) - 1;
    const double place = std::clamp(share, 0.0, 1.0) * last;
    const int index = std::min(static_cast<int>(place), last - 1);
    const auto tangentAt = [&](int at) {
        const double before = values[at] - values[std::max(at - 1, 0)];
        const double after = values[std::min(at + 1, last)] - values[at];
        const double gentlest = std::min({std::abs(before), std::abs(after), std::abs(before + after) / 4});
        return (glm::sign(before) + glm::sign(after)) * gentlest;
    };
    const double t = place - index;
    const double bulge = t * (1 - t) * (tangentAt(index) * (1 - t) - tangentAt(index + 1) * t);
    return glm::mix(values[index], values[index + 1], glm::smoothstep(0.0, 1.0, t)) + bulge;
}

FeatureShape::FeatureShape(const Feature& given, double seaLevel)
    : m_kind(given.kind), m_curve(given), m_seaLevel(seaLevel), m_crest(given.values.number(feature::crest)),
      m_width(given.values.number(feature::width)), m_roughness(given.values.number(feature::roughness)),
      m_size(given.values.number(feature::size)), m_density(given.values.number(feature::density)),
      m_wavelength(given.values.number(feature::wavelength)), m_shelf(given.values.number(feature::shelf)),
      m_seed(given.values.integer(feature::seed)), m_section(given.values.numbers(feature::section)),
      m_depths(given.values.numbers(feature::depths))
{
    const glm::dvec2 chord = m_curve.line().back() - m_curve.line().front();
    m_seaSide = glm::dot(rightOf(chord), headingOf(given.values.number(feature::direction))) < 0 ? 1 : -1;
}

Box FeatureShape::bounds() const
{
    if (m_kind == Feature::SurfBreak)
        return m_curve.bounds(m_shelf + 4 * m_wavelength + 30 * std::ranges::max(m_depths));
    return m_curve.bounds(m_kind == Feature::Boulders || m_kind == Feature::Coral ? m_size : m_width);
}

double FeatureShape::finestCell() const
{
    switch (m_kind) {
    case Feature::Boulders:
    case Feature::Coral:
        return m_size / 8;
    case Feature::SurfBreak:
        return m_wavelength / 16;
    case Feature::Breakwater:
    case Feature::Cliff:
    case Feature::Reef:
        return m_width / 60;
    default:
        return m_width / 20;
    }
}

double FeatureShape::sectionShareAt(const glm::dvec2& place) const
{
    const FeatureCurve::Offset offset = m_curve.offsetOf(place);
    if (std::abs(offset.right) > 0.8 * m_width || offset.beyond > 0.7 * m_width)
        return 0;
    // Sand wanders slowly, rock is ragged, and a breakwater is built straight.
    const bool isRock = m_kind == Feature::Reef || m_kind == Feature::Cliff;
    const double wander = m_kind == Feature::Breakwater ? 0 : 0.25 * m_roughness;
    const double aside = wander * worldNoise(place, m_width * (isRock ? 0.5 : 1.6), m_seed, isRock ? 4 : 2);
    const double across = 0.5 + offset.right / m_width + aside;
    if (across <= 0 || across >= 1)
        return 0;
    const double atEnds =
        1 - glm::smoothstep(0.0, 0.45,
                            offset.beyond / m_width +
                                (offset.beyond > 0 ? aside : 0) * glm::smoothstep(0.0, 0.1, offset.beyond / m_width));
    return monotoneCubic(m_section, across) * atEnds;
}

double FeatureShape::sweptHeightAt(const glm::dvec2& place, double ground) const
{
    const double share = sectionShareAt(place);
    const double rise = m_seaLevel + m_crest - ground;
    if (share <= 0 || (m_kind == Feature::Channel ? rise >= 0 : rise <= 0))
        return ground;
    double uneven = 0;
    if (m_kind == Feature::Breakwater)
        uneven = 0.06 * m_width * (stonesAt(place, m_width / 11, m_seed) - 0.7);
    else if (m_kind == Feature::Reef)
        uneven = 0.035 * m_width * (stonesAt(place, m_width / 12, m_seed) - 0.8);
    else
        uneven = 0.25 * rise * worldNoise(place, m_width, m_seed + 9, 3);
    const double standing = std::min({6 * share, std::abs(rise) / (0.04 * m_width), 1.0});
    return ground + share * rise + m_roughness * uneven * standing;
}

double FeatureShape::lumpAt(const glm::dvec2& place) const
{
    if (m_curve.depthInside(place) < -m_size)
        return 0;
    // Each cell of a grid may have one, in a large size and again in a small one.
    double highest = 0;
    for (const int scale : {0, 1}) {
        const double size = m_size * (scale == 0 ? 1 : 0.5);
        const glm::dvec2 here = place / size;
        Region{{-1, -1}, {1, 1}}.forEach([&](glm::ivec2 step) {
            const glm::dvec2 cell = glm::floor(here) + glm::dvec2(step);
            const auto index = static_cast<std::uint64_t>(std::llround(cell.x) * 1000003 + std::llround(cell.y));
            const auto chance = [&](int stream) { return randomUnit(m_seed, index, 8 * scale + stream); };
            if (chance(0) >= m_density * (scale == 0 ? 0.8 : 0.5))
                return;
            const glm::dvec2 middle = cell + glm::dvec2(chance(1), chance(2));
            const double radius = 0.28 + 0.22 * chance(3);
            if (glm::distance(here, middle) > 1.5 * radius || m_curve.depthInside(middle * size) < 0)
                return;
            const glm::dvec2 axis = headingOf(360 * chance(4));
            const glm::dvec2 apart = (here - middle) / radius;
            const double stretch = m_kind == Feature::Boulders ? 1.1 + 0.4 * chance(5) : 1;
            const double out = std::hypot(glm::dot(apart, axis), glm::dot(apart, rightOf(axis)) * stretch) +
                               0.35 * worldNoise(place, 0.4 * size, m_seed + 3, 2);
            const double dome = std::max(1 - std::pow(std::max(out, 0.0), 2.6), 0.0);
            const double tilt = 1 + 0.3 * (chance(6) - 0.5) * glm::dot(apart, axis);
            highest = std::max(highest, size * radius * (0.7 + 0.4 * chance(7)) * std::pow(dome, 0.6) * tilt);
        });
    }
    return highest;
}

double FeatureShape::surfReefHeightAt(const glm::dvec2& place, double ground) const
{
    const FeatureCurve::Offset offset = m_curve.offsetOf(place);
    const double seaward = offset.right * m_seaSide;
    const double breaking = monotoneCubic(m_depths, offset.along);
    const double shelfStart = (reefShelfDepth - 1) * breaking / reefSlope;
    const double pastShelf = std::max(seaward - shelfStart - m_shelf * offset.along, 0.0);
    const double behindFlat = std::max(-seaward - reefFlatWidth * m_wavelength, 0.0);
    const double pastEnd = std::max(offset.beyond - reefOverhang * m_wavelength, 0.0);
    const double pastLine = std::max(offset.beyond - 0.15 * m_wavelength, 0.0);
    const double onFace = std::clamp(breaking + (std::max(seaward, -breaking / reefSlope / 2) + pastLine) * reefSlope,
                                     reefFlatDepth * breaking, reefShelfDepth * breaking);
    const double outside = std::hypot(pastShelf + behindFlat, pastEnd);
    const double depth = onFace + outside * reefFlankSlope;

    // In very deep water its flanks steepen, so that they end within its bounds.
    const double standing = 1 - glm::smoothstep(0.6, 1.0, outside / (2 * m_wavelength + 15 * breaking));
    const double raised = glm::mix(ground, std::max(ground, m_seaLevel - depth), standing);

    // Whatever is shallower on the swell's way in would break it too soon.
    const double approach = shelfStart + m_shelf + m_wavelength;
    const double cleared =
        std::min(onFace + pastShelf * reefFlankSlope, (m_shelf > 0 ? reefApproachDepth : reefShelfDepth) * breaking);
    const double clearing = glm::smoothstep(-reefFlatWidth, -0.15, seaward / m_wavelength) *
                            (1 - glm::smoothstep(approach, approach + 1.5 * m_wavelength, seaward)) *
                            (1 - glm::smoothstep(0.0, m_wavelength, pastEnd));
    return glm::mix(raised, std::min(raised, m_seaLevel - cleared), clearing);
}

double FeatureShape::heightAt(const glm::dvec2& place, double ground) const
{
    if (m_kind == Feature::SurfBreak)
        return surfReefHeightAt(place, ground);
    if (m_kind == Feature::Boulders)
        return ground + lumpAt(place);
    if (m_kind != Feature::Coral)
        return sweptHeightAt(place, ground);
    // Coral grows toward the surface, and stops short of it.
    const double room = std::max(m_seaLevel - 0.1 * m_size - ground, 0.0);
    return room > 0 ? ground + room * std::tanh(1.3 * lumpAt(place) / room) : ground;
}

double FeatureShape::coverAt(const glm::dvec2& place) const
{
    if (m_kind == Feature::Boulders || m_kind == Feature::Coral)
        return glm::smoothstep(0.0, 0.03 * m_size, lumpAt(place));
    if (m_kind != Feature::SurfBreak)
        return glm::smoothstep(0.03, 0.25, sectionShareAt(place));
    const FeatureCurve::Offset offset = m_curve.offsetOf(place);
    return 1 - glm::smoothstep(0.4, 0.8, std::hypot(offset.right, offset.beyond) / m_wavelength);
}

} // namespace undine
