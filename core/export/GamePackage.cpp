#include "core/export/GamePackage.h"

#include "core/base/Text.h"
#include "core/export/DemoSite.h"
#include "core/export/FlowFiles.h"
#include "core/export/PackageAtlases.h"
#include "core/look/CausticNet.h"
#include "core/look/CoastMap.h"
#include "core/look/LookTextures.h"
#include "core/look/WeatherLook.h"
#include "core/preset/Linking.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/shaders/ShaderSource.h"
#include "core/waves/Cascades.h"
#include "core/waves/ShadingWaves.h"
#include "core/waves/Snapping.h"
#include "core/weather/CompiledWeather.h"

#include <undine/package.hpp>
#include <undine/query.hpp>

#include <QRegularExpression>

#include <span>

namespace undine {
namespace {

constexpr double packagedShare = 0.7; ///< Of an export's progress, by the time that its package is made.

FloatImage bakedCascade()
{
    const std::vector<unsigned char> bytes = cascadeTile();
    FloatImage image{glm::ivec2(cascadeTexels)};
    for (const unsigned char* byte = bytes.data(); glm::vec4 & texel : image.values()) {
        texel = glm::vec4(byte[0], byte[1], byte[2], byte[3]) / 255.0F;
        byte += 4;
    }
    return image;
}

FloatImage detailMapOf(int index, const Values& look, const LookTextures& textures, std::span<const Wave> waves)
{
    if (hasCascades(look))
        return index == 0 ? bakedCascade() : FloatImage({2, 2}, glm::vec4(0.5));
    const ImagePtr& given = textures.slopeMaps[index];
    FloatImage map = given ? *given : standingSlopes(waves, 256);
    for (glm::vec4& texel : map.values())
        texel = given ? glm::vec4(texel.x, texel.y, 0.5, 0.5) : 0.5F + texel / 4.0F;
    return map;
}

/// Adds the maps of fine ripples and foam, and puts the rates that animate them in the header.
void addDetail(PackageWriter& package, std::vector<double>& header, const Values& look, const LookTextures& textures)
{
    const std::vector<Wave> waves = detailWavesOf(look);
    const std::size_t half = waves.size() / 2;
    double* scrollRates = &header[layout::header::scrollRates];
    for (int i = 0; i < 2; ++i) {
        package.addPattern(i == 0 ? "undineFirstDetail" : "undineSecondDetail",
                           detailMapOf(i, look, textures, std::span(waves).subspan(i * half, half)));
        const glm::dvec2 scroll = textures.slopeMaps[i]         ? detailScrollOf(look)[i]
                                  : i == 1 && hasCascades(look) ? cascadeRatesOf(look)
                                                                : glm::dvec2(0);
        header[layout::header::firstRate + i] = textures.slopeMaps[i] ? 0 : waves[i * half + half / 2].frequency;
        scrollRates[2 * i] = scroll.x;
        scrollRates[2 * i + 1] = scroll.y;
        scrollRates[4 + i] = detailScrollOf(look)[0][i];
    }

    package.addPattern("undineFoamMap", withStillCaustics(*textures.foam));
    if (textures.pattern)
        package.addPattern("undinePatternMap", *textures.pattern);
}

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

/// With every state live at once.
int mostWeatherRows(const Weather& weather)
{
    const WeatherTables& tables = weather.tables();
    std::size_t taps = 1; // the guard field's
    for (std::size_t sea = 0; sea < tables.seas.size(); ++sea)
        taps += weather.settled(sea).layers.size();
    return static_cast<int>(1 + std::min<std::size_t>(taps, layout::frame::mostTaps) +
                            tables.header[0][layout::weather::skies]);
}

void addShore(PackageWriter& package, std::vector<double>& header, const Surface& surface)
{
    using namespace layout::header;
    const Shore shore = surface.water().shore;
    header[shoreColumns] = shore.columns;
    header[shoreRows] = shore.rows;
    header[shoreLayers] = shore.layers;
    header[shoreLowX] = shore.low.x;
    header[shoreLowZ] = shore.low.z;
    header[shoreCellX] = shore.cell.x;
    header[shoreCellZ] = shore.cell.z;
    header[phaseStep] = shore.phaseStep;
    header[setupStep] = shore.setupStep;
    header[greatestGain] = shore.greatestGain;
    if (shore.isPaged)
        package.addTable("shorePages", {shoreTableSide}, 1);
}

void addPool(PackageWriter& package, const Values& look)
{
    std::vector<double> numbers(layout::pool::size);
    numbers[layout::pool::width] = look.pair(pool::size).x;
    numbers[layout::pool::length] = look.pair(pool::size).y;
    numbers[layout::pool::depth] = look.number(pool::depth);
    numbers[layout::pool::rim] = look.number(pool::rim);
    package.addTable("pool", numbers, layout::pool::size);
}

void addAnchor(PackageWriter& package, const glm::dvec4& anchor)
{
    package.addTable("anchor", {anchor.x, anchor.y, anchor.z, -glm::radians(anchor.w)}, layout::anchor::size);
}

/// Along a spiral over the terrain, or about the origin.
void addChecks(PackageWriter& package, const Surface& surface, const GroundMap& ground)
{
    constexpr double time = 1234.5;
    const glm::dvec2 middle = ground.nodes.empty() ? glm::dvec2(0) : (ground.frame.low + ground.frame.high) / 2.0;
    Table<layout::probe::size> table;
    for (unsigned i = 0; i < layout::probe::rows; ++i) {
        const glm::dvec2 place = middle + headingOf(137.5 * i) * (4.0 * i);
        double* row = table.addRow();
        row[layout::probe::x] = place.x;
        row[layout::probe::z] = place.y;
        row[layout::probe::time] = time;
        row[layout::probe::height] = height(surface.water(), place.x, place.y, time);
    }
    package.addTable("checks", table.numbers, layout::probe::size);
}

/// The lowest that can hold it, so that older runtimes read what they can.
unsigned packageVersionOf(const Surface& surface, const Weather& weather, const PackageAtlases& atlases)
{
    if (atlases.isWrapped())
        return layout::format::version;
    if (surface.flow)
        return layout::format::flowVersion;
    return weather.isPresent() ? layout::format::weatherVersion : layout::format::plainVersion;
}

/// Roughly, of the parts that take long to compress.
double rawBytesOf(const Surface& surface, const LookTextures& textures, const GroundMap& ground)
{
    const Shore shore = surface.water().shore;
    const auto areaOf = [](const glm::dvec2& size) { return size.x * size.y; };
    constexpr double surfBytesPerNode = 16;
    const double shoreBytes =
        areaOf({shore.columns, shore.rows}) * shore.fields * (4 * shore.layers + surfBytesPerNode);
    const double landBytes = 8 * areaOf(ground.textureSize()) + 2 * areaOf(ground.reliefSize);
    return shoreBytes + landBytes + 4 * areaOf(textures.skyMap().size());
}

QByteArray packageBytes(const Preset& preset, const Surface& surface, const Weather& weather,
                        const LookTextures& textures, const PackageAtlases& atlases, const GroundMap& ground,
                        LandForm form, Progress& progress)
{
    Progress encoding = progress.part(progress.fraction(), packagedShare);
    PackageWriter package(packageVersionOf(surface, weather, atlases), encoding, rawBytesOf(surface, textures, ground));
    std::vector<double> header(layout::header::size);
    header[layout::header::seaLevel] = surface.seaLevel;
    header[layout::header::reach] = usualReach(surface.table.waves, surface.water().shore);
    addDetail(package, header, surface.look, textures);
    addShore(package, header, surface);
    atlases.addShoreMaps(package);
    package.addTable("header", header, layout::header::size);
    addWaves(package, surface.water());
    if (weather.isPresent())
        addWeather(package, weather.tables());
    addShadingWaves(package, surface);
    atlases.addSkyMap(package);
    package.addPattern("undineGroundPattern", *textures.ground);
    if (ground.nodes.empty())
        package.addField("undineGroundMap", {}, 5);
    else
        addLandParts(package, ground, surface, form);
    if (surface.flow)
        addFlowParts(package, *surface.flow);
    if (surface.look.flag(pool::enabled))
        addPool(package, surface.look);
    if (surface.level())
        addAnchor(package, anchorOf(*preset.level));
    if (form == LandForm::Mesh)
        addChecks(package, surface, ground);
    progress.notes += package.warnings();
    return package.finished();
}

} // namespace

GamePackage buildGamePackage(const Preset& preset, const Surface& surface, Progress& progress, LandForm form)
{
    const LookTextures textures = bakeLookTextures(surface.look, 1024, {}, surface.stateLooks());
    progress.report(0.15);
    const PackageAtlases atlases(surface, textures);
    progress.notes += textures.warnings();
    ShaderFeatures features = featuresOf(surface, Quality::Medium);
    GroundMap ground = features.bed == Bed::Terrain
                           ? buildGroundMap(*surface.bed, surface.seaLevel, textures.sky->sunDirection)
                           : GroundMap();
    if (features.style.shoreLines && !ground.nodes.empty())
        addCoast(ground, surface);
    ground.thinToFit();
    const Weather weather = surface.plan ? weatherWithLook(surface, textures, ground) : Weather();
    features.weatherRows = surface.plan ? mostWeatherRows(weather) : 0;
    GamePackage package{packageBytes(preset, surface, weather, textures, atlases, ground, form, progress),
                        lookUniforms(surface, *textures.sky, ground),
                        defaultCamera(preset, surface),
                        {},
                        weather};
    // Values that went into the textures or the switches cannot be changed in a game, so they are not offered there.
    std::erase_if(package.uniforms, [&, code = expandShader("game/library.glsl")](const Uniform& uniform) {
        return !code.contains(QRegularExpression("\\b" + uniform.name + "\\b"));
    });
    package.libraryUniforms = package.uniforms;
    std::erase_if(package.uniforms, [&](const Uniform& uniform) { return !features.style.use(uniform.name); });
    progress.report(packagedShare);

    package.fields = demoFields(package.camera, surface, textures.sky->sunDirection);
    package.fields["ID"] = identifierFor(preset.values.text(scene::name));
    package.fields["SWITCHES"] = shaderSwitches(features, false) + atlases.switches();
    return package;
}

} // namespace undine
