#include "core/weather/CompiledWeather.h"

#include "core/preset/WeatherParams.h"
#include "core/waves/Cascades.h"
#include "core/waves/ShadingWaves.h"

#include <undine/shader_data.hpp>

#include <numeric>

namespace undine {
namespace {

/// Where a sea's fields are in the shore.
struct SeaFields {
    std::vector<Band> bands;
    int first = 0;
    ShoreSea levels{};

    /// A sea that is not solved is never shown. Its rows must still point inside the shore.
    bool isSolved() const { return levels.levelCount > 0; }
};

std::vector<SeaFields> fieldsOfSeas(std::size_t count, const ShoreField* shore)
{
    std::vector<SeaFields> fields;
    for (int first = 0; const ShoreSea& sea : shore ? shore->seas() : std::vector<ShoreSea>())
        fields.push_back({sea.sea.bands, std::exchange(first, first + sea.levelCount), sea});
    fields.resize(count,
                  fields.empty() ? SeaFields{shore ? shore->values().bands : std::vector<Band>()} : fields.front());
    return fields;
}

void addSeas(WeatherTables& tables, const SeaSet& seas, const std::vector<SeaFields>& fields)
{
    namespace field = layout::sea;
    for (std::size_t sea = 0; sea < fields.size(); ++sea) {
        double* row = tables.seas.addRow();
        const int count = static_cast<int>(seas.seas()[sea].waves.size());
        row[field::waveCount] = count;
        // A wave that is only partly faded in counts too, hence one less.
        row[field::leastWaves] =
            count <= seas.assuredWaves() - 1 || seas.all().waves.size() <= maxWaves ? count : seas.assuredWaves() - 1;
        row[field::energy] = seas.energyOf(sea);
        row[field::firstField] = fields[sea].isSolved() ? fields[sea].first : 0;
        row[field::fieldCount] = std::max(fields[sea].levels.levelCount, 1);
        row[field::lowestLevel] = fields[sea].levels.lowestLevel;
        row[field::levelStep] = fields[sea].levels.levelStep;
        for (std::size_t other = 0; other < fields.size(); ++other)
            row[field::overlaps + other] = other == sea ? 0 : seas.overlapOf(sea, other);
    }
}

/// How many waves of the sea are higher, or as high and earlier.
int rankOf(const Wave& wave, const std::vector<Wave>& sea)
{
    return static_cast<int>(std::ranges::count_if(sea, [&](const Wave& other) {
        return other.amplitude > wave.amplitude || (other.amplitude == wave.amplitude && &other < &wave);
    }));
}

void addWavesAndShares(WeatherTables& tables, const SeaSet& seas, const std::vector<SeaFields>& fields)
{
    std::vector<std::vector<Band>> bandsOfSeas;
    bandsOfSeas.reserve(fields.size());
    for (const SeaFields& sea : fields)
        bandsOfSeas.push_back(sea.bands);
    const std::vector<std::optional<Band>> bandOf = seas.bandsOfRows(bandsOfSeas);
    WaveTable all = seas.all();
    std::iota(all.layerOf.begin(), all.layerOf.end(), 0); // to find each row again once they are sorted
    std::vector<Band> numbered;
    for (std::size_t row = 0; row < bandOf.size(); ++row) {
        if (!bandOf[row])
            continue;
        const auto found = std::ranges::find_if(numbered, [&](const Band& band) { return band.isAlike(*bandOf[row]); });
        all.waves[row].shoreLayer = firstBandLayer + static_cast<int>(found - numbered.begin());
        if (found == numbered.end())
            numbered.push_back(*bandOf[row]);
    }
    sortForShaders(all);
    for (std::size_t sorted = 0; sorted < all.waves.size(); ++sorted) {
        writeWaveRow(all.waves[sorted], tables.waves.addRow());
        const std::size_t row = all.layerOf[sorted];
        for (std::size_t sea = 0; sea < fields.size(); ++sea) {
            double* share = tables.shares.addRow();
            const Wave* wave = seas.waveIn(sea, row);
            if (!wave)
                continue;
            share[layout::share::amplitude] = wave->amplitude;
            share[layout::share::sway] = wave->sway;
            share[layout::share::rank] = rankOf(*wave, seas.seas()[sea].waves);
            if (bandOf[row] && !fields[sea].bands.empty() && fields[sea].isSolved())
                share[layout::share::layer] = firstBandLayer + nearestBand(fields[sea].bands, *bandOf[row]);
        }
    }
}

/// Where all the seas' plain waves fit the slots together, each keeps its slot through a blend.
std::vector<Wave> slotWavesOf(const SeaSet& seas, std::size_t sea, const Values& look)
{
    if (hasCascades(look))
        return shadingWavesOf(seas.seas()[sea], look);
    std::vector<Wave> common;
    for (std::size_t row = 0; row < seas.all().waves.size(); ++row) {
        if (!isPlain(seas.all().waves[row]))
            continue;
        common.push_back(seas.all().waves[row]);
        common.back().amplitude = seas.waveIn(sea, row) ? seas.waveIn(sea, row)->amplitude : 0;
    }
    return shadingWavesOf(common.size() <= pixelWaveSlots ? common : pixelWavesOf(seas.seas()[sea]));
}

void addShadingSlots(WeatherTables& tables, const SeaSet& seas, const Values& look)
{
    namespace field = layout::slot;
    static_assert(field::amplitude == layout::shading::amplitude && field::isCommon == layout::shading::size);
    for (std::size_t sea = 0; sea < seas.seas().size(); ++sea) {
        for (const Wave& wave : slotWavesOf(seas, sea, look))
            writeShadingRow(wave, tables.shading.addRow());
    }
    constexpr std::size_t slotCount = layout::shading::rows;
    for (std::size_t row = 0; row < tables.shading.size(); ++row) {
        bool isCommon = true;
        for (std::size_t other = row % slotCount; other < tables.shading.size(); other += slotCount)
            isCommon = isCommon &&
                       std::equal(tables.shading[row], tables.shading[row] + field::amplitude, tables.shading[other]);
        tables.shading[row][field::isCommon] = isCommon ? 1 : 0;
    }
}

} // namespace

void writeWaveRow(const Wave& wave, double* row)
{
    namespace field = layout::wave;
    row[field::shape] = static_cast<double>(wave.shape);
    row[field::x] = wave.heading.x;
    row[field::z] = wave.heading.z;
    row[field::wavenumber] = wave.wavenumber;
    row[field::frequency] = wave.frequency;
    row[field::phase] = wave.phase;
    row[field::amplitude] = wave.amplitude;
    row[field::sway] = wave.sway;
    row[field::sharpness] = wave.sharpness;
    row[field::mean] = wave.mean;
    row[field::layer] = wave.shoreLayer;
    row[field::start] = wave.envelope.start;
    row[field::spread] = wave.envelope.spread;
    row[field::decay] = wave.envelope.decay;
    row[field::repeat] = wave.shape == WaveShape::Ripple ? wave.envelope.repeat : wave.group;
}

WeatherTables weatherTablesOf(const WeatherPlan& plan, const ShoreField* shore)
{
    WeatherTables tables;
    double* header = tables.header.addRow();
    header[layout::weather::tideAmplitude] = plan.tideAmplitude;
    header[layout::weather::tidePeriod] = plan.looks.front().number(tide::period);
    header[layout::weather::tidePhase] = glm::radians(plan.looks.front().number(tide::phase));
    header[layout::weather::forecastPeriod] = plan.forecastPeriod;
    header[layout::weather::guardField] = shore ? shore->view().fields - 1 : 0;
    header[layout::weather::skies] = 1;
    header[layout::weather::lowestLevel] = plan.levels().low;
    header[layout::weather::highestLevel] = plan.levels().high;
    for (const WeatherPlan::Key& key : plan.keys) {
        double* row = tables.keys.addRow();
        row[layout::key::time] = key.time;
        row[layout::key::state] = key.state;
    }
    for (std::size_t state = 0; state < plan.looks.size(); ++state) {
        const std::vector<Wave>& waves = plan.seas.seas()[plan.seaOf[state]].waves;
        double* row = tables.states.addRow();
        row[layout::state::seaLevel] = plan.levelOf(state);
        row[layout::state::sea] = plan.seaOf[state];
        row[layout::state::reach] = usualReach(waves, shore ? shore->view() : Shore());
        tables.names.push_back(plan.names[state].toStdString());
    }
    const std::vector<SeaFields> fields = fieldsOfSeas(plan.seas.seas().size(), shore);
    addSeas(tables, plan.seas, fields);
    addWavesAndShares(tables, plan.seas, fields);
    addShadingSlots(tables, plan.seas, plan.looks.front());
    return tables;
}

} // namespace undine
