#include "core/export/WaterParts.h"

#include "core/waves/Cascades.h"
#include "core/waves/ShadingWaves.h"
#include "core/waves/Snapping.h"
#include "core/weather/CompiledWeather.h"

namespace undine {
namespace {

void addWaves(PackageWriter& package, const Water& water)
{
    std::vector<float> packed(maxWaves * floatsPerWave);
    packWaves({water.waves, water.waveCount}, {}, 0, packed.data());
    Table<layout::wave::size> table;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        writeWaveRow(water.waves[i], table.addRow());
        table[i][layout::wave::runEnd] = isPlain(water.waves[i]) ? packed[(i + 1) * floatsPerWave - 1] : 0;
    }
    package.addTable("waves", table.numbers, layout::wave::size);
}

void addShadingWaves(PackageWriter& package, const Surface& surface)
{
    Table<layout::shading::size> table;
    for (const Wave& wave : shadingWavesOf(surface.table, surface.look))
        writeShadingRow(wave, table.addRow());
    package.addTable("shading", table.numbers, layout::shading::size);
}

void addWeather(PackageWriter& package, const WeatherTables& tables)
{
    WeatherTables::forEach(
        tables, [&](const char* name, const auto& table) { package.addTable(name, table.numbers, table.width); });
    std::string names;
    for (const std::string& name : tables.names)
        names += name + '\0';
    package.addRaw("weatherNames", names.data(), names.size());
}

} // namespace

std::vector<double> headerOf(const Surface& surface, const LookTextures& textures)
{
    std::vector<double> header(layout::header::size);
    header[layout::header::seaLevel] = surface.seaLevel;
    header[layout::header::reach] = usualReach(surface.table.waves, surface.water().shore);
    const Values& look = surface.look;
    const std::vector<Wave> waves = detailWavesOf(look);
    const std::size_t half = waves.size() / 2;
    double* scrollRates = &header[layout::header::scrollRates];
    for (int i = 0; i < 2; ++i) {
        const glm::dvec2 scroll = textures.slopeMaps[i]         ? detailScrollOf(look)[i]
                                  : i == 1 && hasCascades(look) ? cascadeRatesOf(look)
                                                                : glm::dvec2(0);
        header[layout::header::firstRate + i] = textures.slopeMaps[i] ? 0 : waves[i * half + half / 2].frequency;
        scrollRates[2 * i] = scroll.x;
        scrollRates[2 * i + 1] = scroll.y;
        scrollRates[4 + i] = detailScrollOf(look)[0][i];
    }
    return header;
}

void addWaveParts(PackageWriter& package, const Surface& surface, const Weather& weather)
{
    addWaves(package, surface.water());
    if (weather.isPresent())
        addWeather(package, weather.tables());
    addShadingWaves(package, surface);
}

void addBoundary(PackageWriter& package, const Boundary& boundary, int variant)
{
    std::vector<double> numbers(boundary.numbers.begin(), boundary.numbers.end());
    numbers[layout::boundary::variant] = variant;
    package.addTable("boundary", numbers, layout::boundary::size);
    package.addTable("boundaryPoints", boundary.points, layout::boundaryPoint::size);
}

void addAnchor(PackageWriter& package, const glm::dvec4& anchor)
{
    package.addTable("anchor", {anchor.x, anchor.y, anchor.z, -glm::radians(anchor.w)}, layout::anchor::size);
}

QStringList namesIn(const Weather& weather)
{
    QStringList names;
    for (const std::string& name : weather.isPresent() ? weather.tables().names : std::vector<std::string>())
        names << QString::fromStdString(name);
    return names;
}

int mostWeatherRows(const Weather& weather)
{
    const WeatherTables& tables = weather.tables();
    std::size_t taps = 1; // the guard field's
    for (std::size_t sea = 0; sea < tables.seas.size(); ++sea)
        taps += weather.settled(sea).layers.size();
    return static_cast<int>(1 + std::min<std::size_t>(taps, layout::frame::mostTaps) +
                            tables.header[0][layout::weather::skies]);
}

} // namespace undine
