#include "core/flow/RiverBeds.h"

#include "core/base/Noise.h"
#include "core/flow/LakeBeds.h"
#include "core/flow/SparseGrid.h"
#include "core/preset/FlowParams.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/WeatherParams.h"
#include "core/sculpt/HeightEdit.h"

namespace undine {
namespace {

constexpr double bankSlope = 0.7;

using Station = RiverProfile::Station;

/// From 0 to 1, at a place given in widths of the river. They keep to its sides, so that a boat can pass.
double boulderAt(const glm::dvec2& place, double out, double fall, double rocks)
{
    const glm::vec2 at = glm::mod(1.6 * place, 1.0 * untiled);
    const double size = 0.5 * std::sqrt(rocks) * (0.75 + 0.8 * perlinNoise(0.6F * at, untiled, 2)) *
                        (0.6 + 0.4 * glm::smoothstep(0.004, 0.04, fall));
    const double inside = 1 - std::pow(worleyDistances(at, untiled, 1).x / std::max(size, 1e-6), 2);
    return glm::smoothstep(0.0, 0.8, inside) * glm::smoothstep(0.15, 0.45, out);
}

void carve(Terrain& terrain, const River& one, const std::vector<Station>& stations)
{
    struct Cut {
        float distance = std::numeric_limits<float>::infinity(); ///< From the course.
        float reach = 0;
        double bed = 0;
        double fall = 0;
    };
    const double half = one.values.number(river::width) / 2;
    const double depth = one.values.number(river::depth);
    const double rocks = one.values.number(river::rocks);
    const double deepest = deepestCutOf(one.values);
    const glm::dvec2 cells = terrain.detail.size() - 1;
    SparseGrid<Cut> cuts({{0, 0}, tileOfCell(terrain.detail.size())});
    for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
        const Station& from = stations[i];
        const glm::dvec2 along = stations[i + 1].place - from.place;
        const double reach = 1.5 * half + std::min(1.6 * (from.footing.height - from.bed) / bankSlope, 12 * half);
        const glm::dmat2 inverse = glm::inverse(from.footing.placePerFraction);
        const glm::dvec2 spread = glm::min(
            (glm::abs(inverse[0]) + glm::abs(inverse[1])) * (std::max(reach, 1.5 * half) + glm::length(along)), 1.0);
        Region{(from.footing.fraction - spread) * cells, (from.footing.fraction + spread) * cells + 1.0}
            .clipped(terrain.detail.region())
            .forEach([&](glm::ivec2 at) {
                const glm::dvec2 offset =
                    from.footing.place +
                    from.footing.placePerFraction * (glm::dvec2(at) / cells - from.footing.fraction) - from.place;
                const double share = std::clamp(glm::dot(offset, along) / (glm::dot(along, along) + 1e-18), 0.0, 1.0);
                const auto distance = static_cast<float>(glm::distance(offset, along * share));
                if (Cut& cut = *cuts.reach(at); distance < cut.distance)
                    cut = {distance, static_cast<float>(std::max(reach, 1.5 * half)),
                           glm::mix(from.bed, stations[i + 1].bed, share),
                           (from.bed - stations[i + 1].bed) / (glm::length(along) + 1e-9)};
            });
    }
    cuts.forEach([&](glm::ivec2 at, const Cut& cut) {
        if (cut.distance >= cut.reach)
            return;
        const glm::dvec3 plain = toGlm(terrain.evaluate(terrain.uvAt(glm::dvec2(at) / cells)).position);
        const glm::dvec2 inWidths = flat(plain) / (2 * half);
        const double out = cut.distance / half *
                           (1 + 0.5 * rocks * fractalNoise(glm::mod(0.8 * inWidths, 1.0 * untiled), untiled, 3, 2));
        const double risen = std::max(channelRise(out), rocks > 0 ? boulderAt(inWidths, out, cut.fall, rocks) : 0);
        const double excess =
            plain.y + terrain.detail[at] - (cut.bed + depth * risen + bankSlope * half * std::max(out - 1, 0.0));
        const double share = glm::smoothstep(0.0, 0.25, 1.0 - cut.distance / cut.reach);
        if (excess > 0)
            terrain.detail.set(at, terrain.detail[at] - static_cast<float>(std::min(excess, deepest) * share));
    });
}

double lowWaterOf(const Preset& preset)
{
    if (!preset.values.flag(sea::enabled))
        return -infinity;
    return preset.seaLevel() - preset.values.number(tide::amplitude);
}

} // namespace

RiverProfile profileOf(const Preset& preset, const River& one)
{
    return {*preset.terrain, one, preset.lakes, lowWaterOf(preset)};
}

Terrain carvedTerrain(const Preset& preset)
{
    Terrain terrain = *preset.terrain;
    for (const Values& one : preset.lakes) {
        if (const auto flat = SurveyedFlat::under(*preset.terrain, one))
            flat->digInto(terrain);
    }
    std::vector<River> rivers = preset.rivers;
    std::erase_if(rivers, [](const River& one) { return !one.values.flag(river::carve); });
    if (rivers.empty())
        return terrain;
    const auto widthOf = [](const River& one) { return one.values.number(river::width); };
    constexpr double samplesAcross = 8;
    refineDetail(terrain, widthOf(*std::ranges::min_element(rivers, {}, widthOf)) / samplesAcross, 2048);
    // All are measured on the uncut ground, or a branch would dig itself in below the river that it joins.
    const Terrain uncut = terrain;
    for (const River& one : rivers)
        carve(terrain, one, RiverProfile(uncut, one, preset.lakes, lowWaterOf(preset)).stations);
    return terrain;
}

bool haveSameGround(const Preset& one, const Preset& other)
{
    const auto sameBed = [](const River& a, const River& b) {
        return a.points == b.points &&
               agreeOn({&river::width, &river::depth, &river::rocks, &river::carve, &river::gorge}, a.values, b.values);
    };
    const auto sameLevel = [](const Values& a, const Values& b) { return agreeOn({&lake::point, &lake::level}, a, b); };
    const auto sameDischarge = [](const River& a, const River& b) {
        return agreeOn({&river::discharge}, a.values, b.values);
    };
    // The sill at a lake's outlet depends on the discharge.
    return one.terrain == other.terrain && std::ranges::equal(one.rivers, other.rivers, sameBed) &&
           std::ranges::equal(one.lakes, other.lakes, sameLevel) &&
           (one.lakes.empty() || std::ranges::equal(one.rivers, other.rivers, sameDischarge)) &&
           (one.rivers.empty() || lowWaterOf(one) == lowWaterOf(other));
}

} // namespace undine
