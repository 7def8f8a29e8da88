// How much each state of a preset counts at a time, and the level of the tide. moment.hpp makes the waves of that.
#ifndef UNDINE_WEATHER_HPP
#define UNDINE_WEATHER_HPP

#include "weather_tables.hpp"

#include <array>
#include <memory>

namespace undine {

/// One for each state or each sea. They add up to 1.
using Weights = std::array<double, maxStates>;

/// The weather at one time.
struct Conditions {
    Weights states{};
    double tide = 0;
    double level = 0; ///< With the tide.
    double rise = 0;  ///< Metres a second.
};

/// A preset's forecast and tide, and what a game has ordered in their place. Queries may run on many threads, but not
/// during an order. Copies are cheap, and take their own orders. An order with a negative duration, or with a number
/// beyond layout::limit, returns false and changes nothing.
class Weather {
public:
    /// That of a preset which has none. It refuses every order.
    Weather() = default;
    /// The tables must be sound. A Package reads and checks them.
    explicit Weather(WeatherTables tables)
    {
        const auto shared = std::make_shared<Shared>();
        shared->tables = std::move(tables);
        shared->rows = rowsOf(shared->tables);
        for (std::size_t row = 0; row < shared->tables.waves.size(); ++row)
            shared->waves.push_back(detail::waveOfRow(shared->tables.waves[row]));
        for (std::size_t sea = 0; sea < shared->tables.seas.size(); ++sea)
            shared->seas.push_back(settledSea(shared->rows, sea));
        m_shared = shared;
        detail::startOrders(m_orders.data());
    }

    bool isPresent() const { return m_shared != nullptr; }
    std::size_t stateCount() const { return isPresent() ? tables().states.size() : 0; }
    /// UTF-8. The first is "base".
    const std::string& stateName(std::size_t state) const { return tables().names[state]; }

    /// From wherever the sea is at `time`, blends to a state and stays there. False for an unknown name.
    bool setWeather(const std::string& name, double seconds, double time)
    {
        for (std::size_t state = 0; state < stateCount(); ++state) {
            if (stateName(state) == name)
                return orderState(static_cast<int>(state), seconds, time);
        }
        return false;
    }
    bool setWeather(const char* name, double seconds, double time)
    {
        return name != nullptr && setWeather(std::string(name), seconds, time);
    }
    /// Blends back to the forecast.
    bool followForecast(double seconds, double time) { return orderState(-1, seconds, time); }
    /// Brings the tide to a height above the sea's level, and holds it there.
    bool setTide(double height, double seconds, double time) { return orderTide(true, height, seconds, time); }
    /// Blends back to the preset's tide.
    bool followTide(double seconds, double time) { return orderTide(false, 0, seconds, time); }

    /// All that has been ordered. With the clock, these doubles give another machine the same sea.
    std::vector<double> numbers() const
    {
        return {m_orders.data(), m_orders.data() + (isPresent() ? layout::orders::weights + stateCount() : 0)};
    }
    /// For a body of the preset whose sea has that weather. It takes all but the tide.
    void follow(const Weather& ofSea)
    {
        if (isPresent() && ofSea.isPresent() && stateCount() == ofSea.stateCount())
            detail::followOrders(rows(), m_orders.data(), ofSea.m_orders.data());
    }
    /// False, with nothing changed, for numbers that this preset's `numbers` could not have given.
    bool setNumbers(const double* numbers, std::size_t count)
    {
        if (!isPresent())
            return count == 0;
        return numbers != nullptr && detail::takeOrders(rows(), m_orders.data(), numbers, count);
    }

    /// There must be weather.
    Conditions at(double time) const
    {
        Weights states{};
        const detail::WaterLevel now = detail::weatherAt(rows(), orders(), time, states.data());
        return {states, now.tide, now.level, now.rise};
    }

    /// How much a state counts, from 0 to 1. With no weather, "base" counts in full.
    double weight(const std::string& name, double time) const
    {
        for (std::size_t state = 0; state < stateCount(); ++state) {
            if (stateName(state) == name)
                return at(time).states[state];
        }
        return !isPresent() && name == "base" ? 1 : 0;
    }

    /// A sea while no other is blended with it.
    struct SettledSea {
        std::vector<Wave> waves;
        std::vector<int> layers; ///< Of its fields, for each of the waves' layers.
    };

    const WeatherTables& tables() const { return m_shared->tables; }
    const std::vector<Wave>& allWaves() const { return m_shared->waves; }
    const SettledSea& settled(std::size_t sea) const { return m_shared->seas[sea]; }
    const detail::WeatherRows& rows() const { return m_shared->rows; }
    const double* orders() const { return m_orders.data(); }

private:
    struct Shared {
        WeatherTables tables;
        detail::WeatherRows rows;
        std::vector<Wave> waves;
        std::vector<SettledSea> seas;
    };

    static detail::WeatherRows rowsOf(const WeatherTables& tables)
    {
        return {tables.header.numbers.data(),  tables.keys.numbers.data(),  tables.states.numbers.data(),
                tables.seas.numbers.data(),    tables.waves.numbers.data(), tables.shares.numbers.data(),
                tables.shading.numbers.data(), tables.look.numbers.data(),  tables.keys.size(),
                tables.states.size(),          tables.seas.size(),          tables.waves.size()};
    }

    static SettledSea settledSea(const detail::WeatherRows& rows, std::size_t sea)
    {
        Weights seaWeights{};
        seaWeights[sea] = 1;
        detail::LiveSea live{};
        SettledSea settled{std::vector<Wave>(maxWaves), {}};
        std::vector<ShoreTap> taps(layout::frame::mostTaps);
        std::vector<int> tapSeas(taps.size());
        detail::SeaBlend blend{seaWeights.data(), &live, settled.waves.data(), taps.data(), tapSeas.data()};
        detail::findLiveSeas(blend, rows);
        detail::blendLiveSeas(blend, rows);
        settled.waves.resize(blend.waveCount);
        for (std::size_t i = 0; i < blend.tapCount; ++i)
            settled.layers.push_back(taps[i].layer);
        return settled;
    }

    bool orderState(int state, double seconds, double time)
    {
        return isPresent() && detail::orderState(rows(), m_orders.data(), state, seconds, time);
    }

    bool orderTide(bool isHeld, double height, double seconds, double time)
    {
        return isPresent() && detail::orderTide(rows(), m_orders.data(), isHeld, height, seconds, time);
    }

    std::shared_ptr<const Shared> m_shared;
    std::array<double, layout::orders::weights + maxStates> m_orders{};
};

} // namespace undine

#endif
