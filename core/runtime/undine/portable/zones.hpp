// Zones: where the waves, the weather and the current differ from the rest of the water. A map holds the preset's own.
// Its whirlpools and a game's zones are circles, which act on top of that. shaders/surface/zones.glsl is the same for
// the GPU.
#ifndef UNDINE_PORTABLE_ZONES_HPP
#define UNDINE_PORTABLE_ZONES_HPP

#include "filters.hpp"
#include "zone_map.hpp"

namespace undine {

/// The sea of a state that a zone holds, whatever the forecast does.
struct HeldSea {
    std::size_t state = 0;
    std::size_t first = 0; ///< Its waves are in the water's table, after those that Water::waveCount counts.
    std::size_t end = 0;
    int field = 0;        ///< Of the shore.
    double nextShare = 0; ///< Of the field after it.
};

/// A view of a water's zones. It owns nothing.
struct Zones {
    bool isPresent = false;
    detail::ZoneMap map;
    /// Rows of layout::zone. Their feathers are within the limits, and in place of a state they have one of `held`.
    const double* circles = nullptr;
    std::size_t circleCount = 0;
    const HeldSea* held = nullptr;
    std::size_t heldCount = 0;

    double waveReach = -1;  ///< How far the highest sea usually gets from its level, or -1 until that is measured.
    double swayFeather = 0; ///< The sideways motion can fade over this distance without folding the surface.
    double greatestGain = 1;
    double deepestFunnel = 0;
    bool hasCurrents = false;
    double forecastCover = 0; ///< Of the whitecaps outside the held seas.
};

namespace detail {

/// A whirlpool draws the surface inward at this share of its swirl.
inline constexpr double whirlpoolInflow = 0.15;
/// Against a faster current waves break, and grow no higher. They are then mostActionGain times as high.
inline constexpr double leastActionRoot = 0.5;
inline constexpr double mostActionGain = 1.89;

/// How the height of a deep-water wave changes on a current, by conservation of wave action (Longuet-Higgins and
/// Stewart 1961). `along` is the current in the wave's direction.
inline double actionGain(double along, double wavenumber, double frequency)
{
    const double share = along * wavenumber * frequency / (frequency * frequency + 1e-6);
    const double root = std::sqrt(std::fmax(1 + 4 * share, leastActionRoot * leastActionRoot));
    return 2 / ((1 + root) * std::sqrt(root));
}

/// A Rankine vortex: it turns as a solid within its core, and its speed falls as 1 / r outside. The funnel is the
/// surface whose slope balances that turning.
inline void addVortex(Zoning& zoning, Vec2 arm, double swirl, double core, double share, Vec2 shareSlope)
{
    const double squared = dotFlat(arm, arm) / (core * core);
    const double outside = 1 / std::fmax(squared, 1);
    const double head = swirl * swirl / earthGravity;
    const double depth = head * (squared < 1 ? 1 - 0.5 * squared : 0.5 * outside);
    const Vec2 turning = Vec2{-arm.z, arm.x} * swirl - arm * (whirlpoolInflow * std::fabs(swirl));
    zoning.current += turning * (share * outside / core);
    zoning.lift -= share * depth;
    zoning.slope += arm * (share * head * outside * outside / (core * core)) - shareSlope * depth;
}

/// `arm` is from the circle's centre.
inline void addZoneCircle(Zoning& zoning, const Zones& zones, std::size_t row, Vec2 arm)
{
    namespace field = layout::zone;
    const double* circles = zones.circles;
    const double range = lengthFlat(arm);
    const double beyond = range - circles[row + field::radius];
    const double feather = circles[row + field::feather];
    const double strength = circles[row + field::strength];
    const double inward = std::clamp(1 - beyond / feather, 0.0, 1.0);
    const double share = strength * inward * inward * (3 - 2 * inward);
    const double waves = circles[row + field::waves];
    const double calming = strength * smoothly(std::fmax(feather, zones.swayFeather), 0, beyond);
    const std::size_t chosen = static_cast<std::size_t>(circles[row + field::group]);
    const std::size_t end = chosen == 0 ? field::groups : chosen + 1;
    zoning.isInZone = true;
    for (std::size_t group = chosen; group < end; ++group) {
        zoning.gains[group] = std::fmin(zoning.gains[group] * (1 + (waves - 1) * share), mostZoneGain);
        zoning.sways[group] = std::fmin(zoning.sways[group], 1 + (waves - 1) * calming);
    }
    if (circles[row + field::state] >= 0) {
        for (std::size_t slot = 0; slot < field::mostHeld; ++slot)
            zoning.held[slot] *= 1 - share;
        zoning.held[static_cast<std::size_t>(circles[row + field::state])] += share;
    }
    zoning.current += Vec2{circles[row + field::currentX], circles[row + field::currentZ]} * share;
    if (circles[row + field::swirl] != 0) {
        const Vec2 shareSlope = arm * (-6 * strength * inward * (1 - inward) / (feather * range + 1e-12));
        addVortex(zoning, arm, circles[row + field::swirl], circles[row + field::core], share, shareSlope);
    }
}

/// From a circle's centre to where it no longer acts.
inline double zoneCircleReach(const Zones& zones, std::size_t row)
{
    const double* circles = zones.circles;
    const double least = circles[row + layout::zone::waves] < 1 ? zones.swayFeather : 0;
    return circles[row + layout::zone::radius] + std::fmax(circles[row + layout::zone::feather], least);
}

/// The tide as readZoneMap takes it.
inline Vec2 zoneTide(const ZoneMap& map, double level, double rise)
{
    namespace field = layout::zones;
    if (map.texels == nullptr || !(map.numbers[field::tideRise] > 0))
        return {};
    constexpr double mostShare = 2; // a game may order a tide that is far faster than the preset's
    const double height = (level - map.numbers[field::tideLevel]) / (map.numbers[field::tideAmplitude] + 1e-9);
    return {std::clamp(rise / map.numbers[field::tideRise], -mostShare, mostShare),
            std::clamp(height, -mostShare, mostShare)};
}

/// `level` and `rise` are the water's.
inline void findZoning(Zoning& zoning, const Zones& zones, Vec2 place, double level, double rise)
{
    namespace field = layout::zone;
    clearZoning(zoning);
    if (zones.map.texels != nullptr)
        readZoneMap(zoning, zones.map, place, zoneTide(zones.map, level, rise));
    const double* circles = zones.circles;
    for (std::size_t i = 0; i < zones.circleCount; ++i) {
        const std::size_t row = i * field::size;
        const Vec2 arm = place - Vec2{circles[row + field::x], circles[row + field::z]};
        const double widest = circles[row + field::radius] + circles[row + field::feather] + zones.swayFeather;
        if (dotFlat(arm, arm) < widest * widest && lengthFlat(arm) < zoneCircleReach(zones, row))
            addZoneCircle(zoning, zones, row, arm);
    }
}

/// The weight of one of the seas: 0 is the forecast's, and the held ones follow.
inline double zonedSeaWeight(const Zoning& zoning, std::size_t sea)
{
    return sea > 0 ? zoning.held[sea - 1] : std::fmax(1 - zoning.held[0] - zoning.held[1] - zoning.held[2], 0);
}

/// The gain of the height of the whole sea, in which each group counts by its energy.
inline double meanZoneGain(const Zoning& zoning, const Zones& zones)
{
    const double rest = zoning.gains[0] * zoning.gains[0];
    double energy = rest;
    for (std::size_t group = 1; group < layout::zone::groups; ++group) {
        const double share =
            zones.map.numbers == nullptr ? 0 : zones.map.numbers[layout::zones::groupShares + group - 1];
        energy += share * (zoning.gains[group] * zoning.gains[group] - rest);
    }
    return std::sqrt(std::fmax(energy, 0));
}

} // namespace detail
} // namespace undine

#endif
