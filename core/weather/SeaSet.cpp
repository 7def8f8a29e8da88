#include "core/weather/SeaSet.h"

#include <numeric>

namespace undine {
namespace {

/// All that decides where a wave's crests are, but for its phase.
auto courseOf(const Wave& wave)
{
    // A direction of 360° is that of 0°, to rounding.
    const auto rounded = [](double value) { return std::round(value * 1e12); };
    return std::tuple(wave.shape, rounded(wave.heading.x), rounded(wave.heading.z), wave.wavenumber, wave.frequency,
                      wave.envelope.start, wave.envelope.spread, wave.envelope.decay, wave.envelope.repeat);
}

} // namespace

SeaSet::SeaSet(std::vector<WaveTable> seas) : m_seas(std::move(seas))
{
    const auto identityOf = [](const WaveTable& table, std::size_t row) {
        const Wave& wave = table.waves[row];
        return std::tuple(courseOf(wave), std::round(glm::mod(wave.phase + 1e-10, 2 * pi) * 1e9), wave.sharpness,
                          table.roleOf[row], wave.group);
    };
    std::map<decltype(identityOf({}, 0)), std::vector<std::size_t>> known; // a sea may have a wave twice
    std::vector<std::vector<int>> rows;
    for (std::size_t sea = 0; sea < m_seas.size(); ++sea) {
        const WaveTable& table = m_seas[sea];
        for (std::size_t own = 0; own < table.waves.size(); ++own) {
            std::vector<std::size_t>& alike = known[identityOf(table, own)];
            auto found = std::ranges::find_if(alike, [&](std::size_t row) { return rows[row][sea] < 0; });
            if (found == alike.end()) {
                found = alike.insert(found, rows.size());
                rows.emplace_back(m_seas.size(), -1);
                m_all.waves.push_back(table.waves[own]);
                m_all.roleOf.push_back(table.roleOf[own]);
                m_all.layerOf.push_back(table.layerOf[own]);
            }
            rows[*found][sea] = static_cast<int>(own);
        }
    }
    m_rows = Grid<int>({m_seas.size(), rows.size()});
    m_rows.region().forEach([&](glm::ivec2 at) { m_rows[at] = rows[at.y][at.x]; });
}

double SeaSet::energyOf(std::size_t sea) const
{
    double energy = 0;
    for (const Wave& wave : m_seas[sea].waves)
        energy += std::pow(lastingAmplitude(wave), 2);
    return energy;
}

double SeaSet::overlapOf(std::size_t sea, std::size_t other) const
{
    std::multimap<decltype(courseOf({})), const Wave*> own;
    for (std::size_t row = 0; row < m_all.waves.size(); ++row) {
        if (waveIn(sea, row) && !waveIn(other, row))
            own.emplace(courseOf(m_all.waves[row]), waveIn(sea, row));
    }
    double overlap = 0;
    for (std::size_t row = 0; row < m_all.waves.size(); ++row) {
        const Wave* wave = waveIn(other, row);
        if (!wave || waveIn(sea, row))
            continue;
        for (auto [match, end] = own.equal_range(courseOf(*wave)); match != end; ++match)
            overlap +=
                lastingAmplitude(*wave) * match->second->amplitude * std::cos(wave->phase - match->second->phase);
    }
    return overlap;
}

int SeaSet::assuredWaves() const
{
    std::size_t most = 0;
    for (const WaveTable& table : m_seas)
        most = std::max(most, table.waves.size());
    return static_cast<int>(m_all.waves.size() <= maxWaves ? maxWaves : (maxWaves - most) / (m_seas.size() - 1));
}

std::vector<std::vector<Band>> SeaSet::clustered() const
{
    std::vector<Band> bands;
    std::vector<double> energies;
    energies.reserve(m_seas.size());
    for (std::size_t sea = 0; sea < m_seas.size(); ++sea)
        energies.push_back(energyOf(sea) + 1e-30);
    for (std::size_t row = 0; row < m_all.waves.size(); ++row) {
        bands.push_back(bandOfOne(m_all, row));
        bands.back().squareSum = 0;
        for (std::size_t sea = 0; sea < m_seas.size(); ++sea)
            bands.back().squareSum += waveIn(sea, row) ? std::pow(waveIn(sea, row)->amplitude, 2) / energies[sea] : 0;
    }
    std::vector<std::size_t> bandOf(bands.size());
    std::iota(bandOf.begin(), bandOf.end(), 0);
    const auto usedBy = [&](std::size_t sea) {
        std::set<std::size_t> used;
        for (std::size_t row = 0; row < bandOf.size(); ++row) {
            if (waveIn(sea, row) && m_all.roleOf[row] != ShoreRole::Local)
                used.insert(bandOf[row]);
        }
        return std::vector(used.begin(), used.end());
    };
    for (std::size_t sea = 0; sea < m_seas.size(); ++sea) {
        const std::vector<std::size_t> into = mergeBands(bands, usedBy(sea));
        for (std::size_t& band : bandOf)
            band = into[band];
    }
    std::vector<std::vector<Band>> bandsOfSeas(m_seas.size());
    for (std::size_t sea = 0; sea < m_seas.size(); ++sea) {
        for (const std::size_t band : usedBy(sea))
            bandsOfSeas[sea].push_back({bands[band].wavenumber, bands[band].heading, bands[band].fromWind});
    }
    return bandsOfSeas;
}

std::vector<std::optional<Band>> SeaSet::bandsOfRows(const std::vector<std::vector<Band>>& bandsOfSeas) const
{
    std::vector<std::optional<Band>> found(m_all.waves.size());
    for (std::size_t row = 0; row < found.size(); ++row) {
        std::vector<Band> choice;
        for (std::size_t sea = 0; sea < m_seas.size() && m_all.roleOf[row] != ShoreRole::Local; ++sea) {
            if (!waveIn(sea, row))
                continue;
            std::vector<Band> common = choice.empty() ? bandsOfSeas[sea] : choice;
            std::erase_if(common, [&](const Band& band) {
                return std::ranges::none_of(bandsOfSeas[sea], [&](const Band& own) { return own.isAlike(band); });
            });
            if (!common.empty()) // the bands may be left from before an edit
                choice = common;
        }
        if (!choice.empty())
            found[row] = choice[nearestBand(choice, bandOfOne(m_all, row))];
    }
    return found;
}

std::vector<BandedSea> SeaSet::banded() const
{
    const std::vector<std::vector<Band>> bandsOfSeas = clustered();
    const std::vector<std::optional<Band>> bandOf = bandsOfRows(bandsOfSeas);
    std::vector<BandedSea> seas;
    for (std::size_t index = 0; index < m_seas.size(); ++index) {
        BandedSea sea{bandsOfSeas[index], {}};
        for (std::size_t row = 0; row < bandOf.size(); ++row) {
            if (const Wave* wave = waveIn(index, row))
                (bandOf[row] ? sea.bands[nearestBand(sea.bands, *bandOf[row])] : sea.rest).add(*wave);
        }
        std::erase_if(sea.bands, [](const Band& band) { return band.count == 0; });
        sea.takeSteepnessOf(m_seas[index]);
        seas.push_back(std::move(sea));
    }
    return seas;
}

} // namespace undine
