// What a preset's states, forecast and tide are compiled to. docs/package.md in Undine describes the tables.
#ifndef UNDINE_WEATHER_TABLES_HPP
#define UNDINE_WEATHER_TABLES_HPP

#include "portable/blend.hpp"
#include "wave_table.hpp"

#include <string>
#include <vector>

namespace undine {

/// Rows of doubles, whose columns package_layout.hpp names.
template <std::size_t Width>
struct Table {
    std::vector<double> numbers;

    static constexpr std::size_t width = Width;
    std::size_t size() const { return numbers.size() / Width; }
    const double* operator[](std::size_t row) const { return &numbers[row * Width]; }
    double* operator[](std::size_t row) { return &numbers[row * Width]; }
    /// A row of zeros. The pointer lasts until the next.
    double* addRow()
    {
        numbers.resize(numbers.size() + Width);
        return &numbers[numbers.size() - Width];
    }
};

/// States that differ only in their look or their level share a sea.
struct WeatherTables {
    Table<layout::weather::size> header;
    Table<layout::key::size> keys;
    Table<layout::state::size> states;
    Table<layout::sea::size> seas;
    Table<layout::wave::size> waves;   ///< Those of all the seas, each once, and in the shaders' order.
    Table<layout::share::size> shares; ///< For each of those, a row for each sea.
    Table<layout::slot::size> shading; ///< For each sea, the waves that pixels sum.
    Table<layout::uniform::size> look; ///< For each uniform that varies, a row for each state.
    std::vector<std::string> names;    ///< Those of the states, and then those of the uniforms.

    /// Calls `visit(the part's name, its table)` for each.
    template <typename Tables, typename Visit>
    static void forEach(Tables& tables, const Visit& visit)
    {
        visit("weather", tables.header);
        visit("weatherKeys", tables.keys);
        visit("weatherStates", tables.states);
        visit("weatherSeas", tables.seas);
        visit("weatherWaves", tables.waves);
        visit("weatherShares", tables.shares);
        visit("weatherShading", tables.shading);
        visit("weatherLook", tables.look);
    }
};

namespace detail {

template <std::size_t Width, typename IsSound>
bool allRows(const Table<Width>& table, const IsSound& isSound)
{
    for (std::size_t row = 0; row < table.size(); ++row) {
        if (!isSound(table[row]))
            return false;
    }
    return true;
}

/// The name of a part that does not fit the others or the shore, or null.
inline const char* damagedWeatherPart(const WeatherTables& tables, const Shore& shore)
{
    using namespace layout;
    const auto states = static_cast<double>(tables.states.size());
    const auto seas = static_cast<double>(tables.seas.size());
    if (tables.header.size() != 1 || !(tables.header[0][weather::tidePeriod] > 0) ||
        !isIndex(tables.header[0][weather::guardField], shore.fields) ||
        !isIndex(tables.header[0][weather::skies] - 1, maxStates))
        return "weather";
    if (!isIndex(states - 1, maxStates) || !allRows(tables.states, [&](const double* row) {
            return isIndex(row[state::sea], seas) && isIndex(row[state::sky], tables.header[0][weather::skies]);
        }))
        return "weatherStates";
    if (!allRows(tables.keys, [&](const double* row) { return isIndex(row[key::state], states); }))
        return "weatherKeys";
    if (seas > states || !allRows(tables.seas, [&](const double* row) {
            return isIndex(row[sea::firstField], shore.fields) && row[sea::levelStep] > 0 &&
                   isIndex(row[sea::fieldCount] - 1, shore.fields - row[sea::firstField]);
        }))
        return "weatherSeas";
    if (!allRows(tables.waves, [](const double* row) { return isSoundWave(row, format::longestSide); }))
        return "weatherWaves";
    if (tables.shares.size() != tables.waves.size() * tables.seas.size() ||
        !allRows(tables.shares,
                 [&](const double* row) { return isIndex(row[share::layer], (std::max)(shore.layers, 1)); }))
        return "weatherShares";
    if (tables.shading.size() != shading::rows * tables.seas.size())
        return "weatherShading";
    if (tables.look.size() % tables.states.size() != 0 ||
        !allRows(tables.look, [](const double* row) { return isIndex(row[uniform::length] - 1, 4); }))
        return "weatherLook";
    return tables.names.size() == tables.states.size() + tables.look.size() / tables.states.size() ? nullptr
                                                                                                   : "weatherNames";
}

} // namespace detail
} // namespace undine

#endif
