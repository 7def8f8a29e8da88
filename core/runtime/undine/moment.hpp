// Water with weather, at one time: the seas blended into one wave table, and the taps that blend their shore fields.
#ifndef UNDINE_MOMENT_HPP
#define UNDINE_MOMENT_HPP

#include "portable/held_seas.hpp"
#include "weather.hpp"

#include <new>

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
        m_water.bounds = whole.bounds;
        m_water.zones = whole.zones;
        blend(weather);
        addHeldSeas(weather);
        addExtras(whole);
        m_water.shore.taps = whole.shore.codes ? m_taps : nullptr;
    }
    /// For drawing. The weights are those at the camera, where a zone may hold another state.
    Moment(const Water& whole, double time, Vec2 camera) : Moment(whole, time)
    {
        if (whole.weather && whole.zones.heldCount > 0)
            detail::takeWeatherAt(m_conditions.states.data(), m_seaWeights.data(), m_water, whole.weather->rows(),
                                  camera);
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
    void blend(const Weather& weather)
    {
        const detail::WeatherRows& rows = weather.rows();
        for (std::size_t sea = 0; sea < rows.seaCount; ++sea)
            m_seaWeights[sea] = detail::weightWhere(rows, m_conditions.states.data(), layout::state::sea, sea);
        detail::LiveSea live[maxStates];
        int tapSeas[layout::frame::mostTaps];
        detail::SeaBlend blended{m_seaWeights.data(), live, m_waves, m_taps, tapSeas};
        detail::findLiveSeas(blended, rows);
        if (blended.liveCount == 1) {
            const Weather::SettledSea& sea = weather.settled(live[0].index);
            m_water.waves = sea.waves.data();
            blended.waveCount = sea.waves.size();
            for (const int layer : sea.layers)
                detail::addTap(blended, static_cast<int>(live[0].index), layer, 1, 1, 0);
        } else {
            detail::blendLiveSeas(blended, rows);
        }
        detail::placeTaps(blended, rows, m_conditions.level);
        m_water.waveCount = blended.waveCount;
        m_tapCount = blended.tapCount;
    }

    void ownWaves()
    {
        if (m_water.waves != m_waves)
            std::uninitialized_copy_n(m_water.waves, m_water.waveCount, m_waves);
        m_water.waves = m_waves;
    }

    void addHeldSeas(const Weather& weather)
    {
        Zones& zones = m_water.zones;
        if (zones.heldCount == 0)
            return;
        ownWaves();
        std::copy_n(zones.held, zones.heldCount, m_held);
        zones.held = m_held;
        detail::holdSeas(m_held, m_waves, m_water, weather.rows(), m_water.waveCount);
        detail::placeHeldSeas(zones, m_held, weather.rows(), m_conditions.states.data(), m_conditions.level);
    }

    void addExtras(const Water& whole)
    {
        if (whole.waveCount > 0)
            ownWaves();
        const std::size_t room = detail::firstHeldWave(m_water.zones);
        for (std::size_t i = 0; i < whole.waveCount && m_water.waveCount < room; ++i)
            new (m_waves + m_water.waveCount++) Wave(whole.waves[i]);
    }

    Water m_water;
    Conditions m_conditions;
    Weights m_seaWeights{};
    std::size_t m_tapCount = 0;
    HeldSea m_held[layout::zone::mostHeld];
    ShoreTap m_taps[layout::frame::mostTaps];
    union {
        Wave m_waves[maxWaves]; // a union leaves them unmade
    };
};

} // namespace undine

#endif
