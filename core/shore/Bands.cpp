#include "core/shore/Bands.h"

#include <undine/shader_data.hpp>

#include <numeric>

namespace undine {
namespace {

/// A factor of 1.4 in length counts as much as 20° in direction. Swell and wind sea are kept apart.
double unlikeness(const Band& a, const Band& b)
{
    const double lengths = std::log(a.wavenumber / b.wavenumber);
    return lengths * lengths + glm::dot(a.heading - b.heading, a.heading - b.heading) +
           (a.fromWind == b.fromWind ? 0 : 50);
}

} // namespace

void Band::add(const Wave& wave)
{
    ++count;
    amplitudeSum += wave.amplitude;
    squareSum += wave.amplitude * wave.amplitude;
    swaySum += wave.sway;
}

const Band& strongestBand(const BandedSea& sea)
{
    return *std::ranges::max_element(sea.bands, {}, &Band::squareSum);
}

int nearestBand(const std::vector<Band>& bands, const Band& like)
{
    return static_cast<int>(
        std::min_element(bands.begin(), bands.end(),
                         [&](const Band& a, const Band& b) { return unlikeness(a, like) < unlikeness(b, like); }) -
        bands.begin());
}

Band bandOfOne(const WaveTable& table, std::size_t row)
{
    const Wave& wave = table.waves[row];
    Band band{wave.wavenumber, {wave.heading.x, wave.heading.z}, table.roleOf[row] == ShoreRole::Wind};
    band.add(wave);
    return band;
}

// Ward's clustering, weighted by energy, so that the waves that show most keep bands of their own.
std::vector<std::size_t> mergeBands(std::vector<Band>& bands, const std::vector<std::size_t>& chosen)
{
    const auto costOf = [&](int i, int j) {
        const Band& a = bands[chosen[i]];
        const Band& b = bands[chosen[j]];
        return unlikeness(a, b) / (1 / a.squareSum + 1 / b.squareSum);
    };
    std::vector<std::size_t> into(bands.size());
    std::iota(into.begin(), into.end(), 0);
    Grid<double> costs(glm::ivec2(chosen.size()), infinity);
    costs.region().forEach([&](glm::ivec2 pair) { costs[pair] = pair.x > pair.y ? costOf(pair.x, pair.y) : infinity; });
    for (std::size_t left = chosen.size(); left > maxBands; --left) {
        const auto least = std::min_element(costs.values().begin(), costs.values().end()) - costs.values().begin();
        const int kept = static_cast<int>(least / costs.size().x);
        const int gone = static_cast<int>(least % costs.size().x);
        Band& a = bands[chosen[kept]];
        Band& b = bands[chosen[gone]];
        const double share = b.squareSum / (a.squareSum + b.squareSum + 1e-300);
        a.wavenumber *= std::pow(b.wavenumber / a.wavenumber, share);
        a.heading = headingOf(degreesOf(glm::mix(a.heading, b.heading, share)));
        a.squareSum += b.squareSum;
        b.count = 0;
        std::ranges::replace(into, chosen[gone], chosen[kept]);
        for (int other = 0; other < costs.size().x; ++other) {
            costs[{std::max(other, gone), std::min(other, gone)}] = infinity;
            if (other != kept && bands[chosen[other]].count > 0)
                costs[{std::max(other, kept), std::min(other, kept)}] = costOf(other, kept);
        }
    }
    return into;
}

BandedSea groupIntoBands(const WaveTable& table)
{
    BandedSea sea;
    std::vector<Band>& bands = sea.bands;
    for (std::size_t row = 0; row < table.waves.size(); ++row) {
        if (table.roleOf[row] != ShoreRole::Local)
            bands.push_back(bandOfOne(table, row));
    }
    std::vector<std::size_t> all(bands.size());
    std::iota(all.begin(), all.end(), 0);
    mergeBands(bands, all);
    std::erase_if(bands, [](const Band& band) { return band.count == 0; });

    for (Band& band : bands)
        band = {band.wavenumber, band.heading, band.fromWind};
    for (std::size_t row = 0; row < table.waves.size(); ++row)
        (table.roleOf[row] == ShoreRole::Local ? sea.rest : bands[nearestBand(bands, bandOfOne(table, row))])
            .add(table.waves[row]);
    std::erase_if(bands, [](const Band& band) { return band.count == 0; });
    sea.takeSteepnessOf(table);
    return sea;
}

void BandedSea::takeSteepnessOf(const WaveTable& table)
{
    steepness = combinedSteepness(table.waves);
    if (table.steepness == 0 || steepness < table.steepness + 1e-9)
        return;
    const double share = table.steepness / steepness;
    rest.swaySum *= share;
    for (Band& band : bands)
        band.swaySum *= share;
    steepness = table.steepness;
}

void assignBands(WaveTable& table, const std::vector<Band>& bands)
{
    for (std::size_t row = 0; row < table.waves.size(); ++row) {
        const bool banded = table.roleOf[row] != ShoreRole::Local && !bands.empty();
        table.waves[row].shoreLayer = banded ? firstBandLayer + nearestBand(bands, bandOfOne(table, row)) : 0;
    }
    sortForShaders(table);
}

} // namespace undine
