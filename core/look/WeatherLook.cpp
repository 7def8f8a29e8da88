#include "core/look/WeatherLook.h"

namespace undine {
namespace {

unsigned blendOf(const QByteArray& uniform)
{
    static const std::map<QByteArray, unsigned> kinds{
        {"undineSunDirection", layout::blend::direction},
        {"undineHeightDeviation", layout::blend::squares},
        {"undineSqueezeDeviation", layout::blend::squeeze},
        {"waterVisibility", layout::blend::roots}, // or water would stay clear until the end
    };
    return kinds.contains(uniform) ? kinds.at(uniform) : layout::blend::linear;
}

} // namespace

Weather weatherWithLook(const Surface& surface, const LookTextures& textures, const GroundMap& ground)
{
    const WeatherPlan& plan = *surface.plan;
    WeatherTables tables = surface.weather.tables();
    tables.header[0][layout::weather::skies] = std::max<double>(textures.stateSkies.skies.size(), 1);
    std::vector<std::vector<Uniform>> uniforms;
    for (std::size_t state = 0; state < plan.looks.size(); ++state) {
        tables.states[state][layout::state::sky] = static_cast<double>(textures.stateSkies.placeOf(state));
        Surface held = surface;
        held.table = plan.seas.seas()[plan.seaOf[state]];
        held.look = plan.looks[state];
        uniforms.push_back(lookUniforms(held, textures.skyOf(state), ground));
    }
    for (std::size_t index = 0; index < uniforms.front().size(); ++index) {
        const Uniform& first = uniforms.front()[index];
        const bool followsWaves = blendOf(first.name) == layout::blend::squeeze && tables.seas.size() > 1;
        if (!followsWaves &&
            std::ranges::all_of(uniforms, [&](const auto& list) { return list[index].value == first.value; }))
            continue;
        tables.names.push_back(first.name.toStdString());
        for (const std::vector<Uniform>& list : uniforms) {
            double* row = tables.look.addRow();
            row[layout::uniform::blend] = blendOf(first.name);
            row[layout::uniform::length] = first.length;
            std::copy_n(&list[index].value.x, 4, row + layout::uniform::numbers);
        }
    }
    Weather weather(std::move(tables));
    const std::vector<double> orders = surface.weather.numbers();
    weather.setNumbers(orders.data(), orders.size());
    return weather;
}

} // namespace undine
