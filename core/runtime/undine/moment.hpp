// Water with weather, at one time: the seas blended into one wave table, and the taps that blend their shore fields.
#ifndef UNDINE_MOMENT_HPP
#define UNDINE_MOMENT_HPP

#include "weather.hpp"

#include <new>
#include <utility>

namespace undine {

/// Every query makes one, so many queries at one time are a little faster on its `water`. It allocates nothing, and
/// takes 42 kB of stack. Water without weather stays as it is.
class Moment {
public:
    Moment(const Water& whole, double time) : m_water(whole)
    {
        if (!whole.weather)
            return;
        const Weather& weather = *whole.weather;
        m_conditions = weather.at(time);
        m_water = {m_waves,           0,          m_conditions.level, whole.shore,    nullptr,
                   m_conditions.rise, whole.flow, whole.wakes,        whole.wakeCount};
        findLiveSeas(weather.tables());
        if (m_liveCount == 1)
            takeSettled(weather);
        else
            blend(weather);
        addExtras(whole);
        m_water.shore.taps = whole.shore.codes ? m_taps : nullptr;
    }
    Moment(const Moment&) = delete;
    Moment& operator=(const Moment&) = delete;
    Moment(Moment&&) = delete;
    Moment& operator=(Moment&&) = delete;
    ~Moment() = default;

    /// It lasts as long as this.
    const Water& water() const { return m_water; }
    const Conditions& conditions() const { return m_conditions; }
    const Weights& seaWeights() const { return m_seaWeights; }
    std::size_t tapCount() const { return m_water.shore.taps ? m_tapCount : 0; }

private:
    /// A sea that counts.
    struct Live {
        std::size_t index;
        double weight;
        double swayWeight;
        double allowed;  ///< How many of its waves, from the highest.
        double fading;   ///< How many of those, from the lowest, are on their way in or out.
        double restored; ///< The weight, raised to make up for those that are left out.
        double energy;   ///< In the band at hand,
        int layer;       ///< and that band's layer in its fields.
        int field;
        double nextShare;
    };

    /// Only a sea that counts for more than this moves the water sideways. So while one counts for all but this, no
    /// other does, and the shore may allow it its own sideways motion. In between, the guard field's suits them all.
    static constexpr double leastSwaying = 0.15;

    void findLiveSeas(const WeatherTables& tables)
    {
        for (std::size_t state = 0; state < tables.states.size(); ++state)
            m_seaWeights[static_cast<std::size_t>(tables.states[state][layout::state::sea])] +=
                m_conditions.states[state];
        for (std::size_t index = 0; index < tables.seas.size(); ++index) {
            namespace field = layout::sea;
            const double* sea = tables.seas[index];
            const double weight = m_seaWeights[index];
            if (!(weight > 0))
                continue;
            const double levels = (m_conditions.level - sea[field::lowestLevel]) / sea[field::levelStep];
            const double place = std::fmin(std::fmax(levels, 0), sea[field::fieldCount] - 1);
            const double atStake = sea[field::waveCount] - sea[field::leastWaves];
            m_live[m_liveCount++] = {index,
                                     weight,
                                     std::fmax(weight - leastSwaying, 0),
                                     sea[field::leastWaves] + weight * atStake,
                                     1 + 0.5 * weight * (1 - weight) * atStake,
                                     weight,
                                     0,
                                     0,
                                     static_cast<int>(sea[field::firstField] + std::floor(place)),
                                     place - std::floor(place)};
        }
    }

    void addTap(const Live& sea, int layer, double first, double second, std::size_t next)
    {
        m_taps[m_tapCount++] = {sea.field, layer, sea.nextShare, {first, second}, static_cast<int>(next)};
    }

    void takeSettled(const Weather& weather)
    {
        const Weather::SettledSea& sea = weather.settled(m_live[0].index);
        m_water.waves = sea.waves.data();
        m_water.waveCount = sea.waves.size();
        for (const int layer : sea.layers)
            addTap(m_live[0], layer, 1, 1, 0);
    }

    static double keptOf(const Live& sea, const double* share)
    {
        return std::clamp((sea.allowed - share[layout::share::rank]) / sea.fading, 0.0, 1.0);
    }

    /// Sways add up in full, and so never to more than the steepest sea's. Energies do too.
    void weighLiveSeas(const WeatherTables& tables)
    {
        double swaying = 0;
        double wanted = 0;
        double overlap = 0;
        for (std::size_t i = 0; i < m_liveCount; ++i) {
            const double* sea = tables.seas[m_live[i].index];
            swaying += m_live[i].swayWeight;
            wanted += m_live[i].weight * sea[layout::sea::energy];
            for (std::size_t other = 0; other < m_liveCount; ++other)
                overlap += sea[layout::sea::overlaps + m_live[other].index] *
                           std::sqrt(m_live[i].weight * m_live[other].weight);
        }
        const auto makingUp = [](double whole, double left, double most) {
            return (whole + 1e-30) / (std::fmax(left, whole / most) + 1e-30);
        };
        for (std::size_t i = 0; i < m_liveCount; ++i) {
            Live& live = m_live[i];
            const double* sea = tables.seas[live.index];
            live.swayWeight /= std::fmax(swaying, 0.1);
            live.restored *= makingUp(wanted, wanted + overlap, 4);
            if (live.allowed >= sea[layout::sea::waveCount])
                continue;
            double kept = 0;
            for (std::size_t row = 0; row < tables.waves.size(); ++row) {
                const double* share = tables.shares[row * tables.seas.size() + live.index];
                kept += std::pow(keptOf(live, share) * share[layout::share::amplitude], 2);
            }
            live.restored *= makingUp(sea[layout::sea::energy], kept, 16);
        }
    }

    /// Layers 0 and 1 take turns, so that each starts at its own number.
    void addCommonTaps(const WeatherTables& tables)
    {
        double guarded = 1;
        for (std::size_t i = 0; i < m_liveCount; ++i) {
            const Live& sea = m_live[i];
            const double own = std::fmax(1 - (1 - sea.weight) / leastSwaying, 0);
            guarded -= own;
            addTap(sea, 0, sea.weight, own, m_tapCount + 2);
            addTap(sea, 1, sea.weight, sea.weight, i + 1 < m_liveCount ? m_tapCount + 2 : 0);
        }
        m_taps[m_tapCount++] = {static_cast<int>(tables.header[0][layout::weather::guardField]), 0, 0, {0, guarded}, 0};
    }

    /// Gives the waves from `first` on the fields of the seas that they come from, by their energy in each.
    void closeBand(std::size_t first)
    {
        double energy = 0;
        for (std::size_t i = 0; i < m_liveCount; ++i)
            energy += m_live[i].layer >= firstBandLayer ? m_live[i].energy : 0;
        const std::size_t head = energy > 0 && m_tapCount + m_liveCount <= layout::frame::mostTaps ? m_tapCount : 0;
        for (std::size_t i = 0; i < m_liveCount; ++i) {
            Live& sea = m_live[i];
            if (head > 0 && sea.layer >= firstBandLayer)
                addTap(sea, sea.layer, sea.energy / energy, sea.energy / energy, m_tapCount + 1);
            sea.energy = 0;
            sea.layer = 0;
        }
        if (head > 0)
            m_taps[m_tapCount - 1].next = 0;
        for (; first < m_water.waveCount; ++first)
            m_waves[first].shoreLayer = static_cast<int>(head);
    }

    void blend(const Weather& weather)
    {
        const WeatherTables& tables = weather.tables();
        const std::vector<Wave>& all = weather.allWaves();
        weighLiveSeas(tables);
        addCommonTaps(tables);
        const std::size_t seaCount = tables.seas.size();
        std::size_t bandStart = 0;
        for (std::size_t row = 0; row < all.size() && m_water.waveCount < maxWaves; ++row) {
            if (bandStart < m_water.waveCount && all[row].shoreLayer != all[row - 1].shoreLayer)
                closeBand(std::exchange(bandStart, m_water.waveCount));
            double energy = 0;
            double sway = 0;
            for (std::size_t i = 0; i < m_liveCount; ++i) {
                Live& sea = m_live[i];
                const double* share = tables.shares[row * seaCount + sea.index];
                const double kept = keptOf(sea, share);
                const double amplitude = kept * share[layout::share::amplitude];
                if (amplitude == 0)
                    continue;
                energy += sea.restored * amplitude * amplitude;
                sway += sea.swayWeight * kept * share[layout::share::sway];
                sea.energy += sea.restored * amplitude * amplitude;
                sea.layer = static_cast<int>(share[layout::share::layer]);
            }
            if (energy == 0)
                continue;
            Wave& wave = *new (m_waves + m_water.waveCount++) Wave(all[row]);
            wave.amplitude = std::sqrt(energy);
            wave.sway = sway;
        }
        closeBand(bandStart);
    }

    void addExtras(const Water& whole)
    {
        if (whole.waveCount > 0 && m_water.waves != m_waves) {
            std::uninitialized_copy_n(m_water.waves, m_water.waveCount, m_waves);
            m_water.waves = m_waves;
        }
        for (std::size_t i = 0; i < whole.waveCount && m_water.waveCount < maxWaves; ++i)
            new (m_waves + m_water.waveCount++) Wave(whole.waves[i]);
    }

    Water m_water;
    Conditions m_conditions;
    Weights m_seaWeights{};
    std::size_t m_liveCount = 0;
    std::size_t m_tapCount = 0;
    Live m_live[maxStates];
    ShoreTap m_taps[layout::frame::mostTaps];
    union {
        Wave m_waves[maxWaves]; // a union leaves them unmade
    };
};

} // namespace undine

#endif
