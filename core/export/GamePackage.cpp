#include "core/export/GamePackage.h"

#include "core/base/Text.h"
#include "core/export/DemoSite.h"
#include "core/export/FlowFiles.h"
#include "core/export/PackageAtlases.h"
#include "core/export/WaterParts.h"
#include "core/export/ZoneParts.h"
#include "core/look/CausticNet.h"
#include "core/look/CoastMap.h"
#include "core/look/GroundCover.h"
#include "core/look/LookTextures.h"
#include "core/look/WeatherLook.h"
#include "core/preset/Linking.h"
#include "core/preset/SceneParams.h"
#include "core/preset/TouchParams.h"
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

/// The maps of fine ripples and foam.
void addDetailMaps(PackageWriter& package, const Values& look, const LookTextures& textures)
{
    const std::vector<Wave> waves = detailWavesOf(look);
    const std::size_t half = waves.size() / 2;
    for (int i = 0; i < 2; ++i) {
        package.addPattern(i == 0 ? "undineFirstDetail" : "undineSecondDetail",
                           detailMapOf(i, look, textures, std::span(waves).subspan(i * half, half)));
    }
    package.addPattern("undineFoamMap", withStillCaustics(*textures.foam));
    if (textures.pattern)
        package.addPattern("undinePatternMap", *textures.pattern);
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
    if (surface.zones ||
        std::ranges::any_of(surface.bodies, [](const SurfacePtr& body) { return body->zones != nullptr; }))
        return layout::format::version;
    if (!surface.bodies.empty() || surface.boundary)
        return layout::format::bodiesVersion;
    if (atlases.isWrapped())
        return layout::format::atlasVersion;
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
                        const QByteArray& bodies, LandForm form, Progress& progress)
{
    Progress encoding = progress.part(progress.fraction(), packagedShare);
    PackageWriter package(packageVersionOf(surface, weather, atlases), encoding, rawBytesOf(surface, textures, ground));
    std::vector<double> header = headerOf(surface, textures);
    addDetailMaps(package, surface.look, textures);
    addShore(package, header, surface);
    atlases.addShoreMaps(package);
    package.addTable("header", header, layout::header::size);
    addWaveParts(package, surface, weather);
    atlases.addSkyMap(package);
    package.addPattern("undineGroundPattern", ground.cover.empty() ? *textures.ground : textures.materials->image);
    if (ground.nodes.empty())
        package.addField("undineGroundMap", {}, 5);
    else
        addLandParts(package, ground, surface, form);
    if (surface.flow)
        addFlowParts(package, *surface.flow);
    addZoneAndFlowMaps(package, surface);
    if (surface.look.number(simulation::rain) > 0)
        package.addTable("rain", {surface.look.number(simulation::rain)}, 1);
    if (surface.look.flag(pool::enabled))
        addPool(package, surface.look);
    if (surface.level())
        addAnchor(package, anchorOf(*preset.level));
    if (form == LandForm::Mesh)
        addChecks(package, surface, ground);
    if (surface.boundary)
        addBoundary(package, *surface.boundary, 0);
    if (!bodies.isEmpty())
        package.addRaw("bodies", bodies.constData(), bodies.size());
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
    if (features.style.materials > 0)
        addGroundCover(ground, surface, textures.materialColors());
    ground.thinToFit();
    const Weather weather = surface.plan ? weatherWithLook(surface, textures, ground) : Weather();
    features.weatherRows = surface.plan ? mostWeatherRows(weather) : 0;
    GamePackage package{.camera = defaultCamera(preset, surface), .weather = weather};
    package.libraryUniforms = lookUniforms(surface, *textures.sky, ground);
    // Values that went into the textures or the switches cannot be changed in a game, so they are not offered there.
    std::erase_if(package.libraryUniforms, [code = expandShader("game/library.glsl")](const Uniform& uniform) {
        return !code.contains(QRegularExpression("\\b" + uniform.name + "\\b"));
    });
    package.uniforms = package.libraryUniforms;
    std::erase_if(package.uniforms, [&](const Uniform& uniform) { return !features.style.use(uniform.name); });
    package.placed = packageBodies(surface, textures, package.libraryUniforms, atlases.skySwitches());
    package.bytes =
        packageBytes(preset, surface, weather, textures, atlases, ground, package.placed.bytes, form, progress);
    progress.report(packagedShare);

    package.fields = demoFields(package.camera, surface, textures.sky->sunDirection);
    package.fields["ID"] = identifierFor(preset.values.text(scene::name));
    package.fields["SWITCHES"] = shaderSwitches(features, false) + atlases.switches();
    return package;
}

} // namespace undine
