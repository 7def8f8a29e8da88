#include "core/export/GamePackage.h"

#include "core/base/Text.h"
#include "core/export/DemoSite.h"
#include "core/export/PackageWriter.h"
#include "core/look/CausticNet.h"
#include "core/look/LookTextures.h"
#include "core/look/ShadingWaves.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/shaders/ShaderSource.h"
#include "core/waves/Snapping.h"

#include <undine/package.hpp>

#include <QRegularExpression>

#include <span>

namespace undine {
namespace {

/// The slopes of some waves on a tile: their cosine parts in xy and their sine parts in zw.
FloatImage standingSlopes(std::span<const Wave> waves, int side)
{
    FloatImage slopes{glm::ivec2(side)};
    parallelFor(side, [&](int row) {
        for (glm::ivec2 at(0, row); at.x < side; ++at.x) {
            for (const Wave& wave : waves) {
                const glm::vec2 k = glm::dvec2(wave.heading.x, wave.heading.z) * wave.wavenumber;
                const float theta = glm::dot(k, glm::vec2(at)) / side + wave.phase;
                slopes[at] += glm::vec4(k * std::cos(theta), k * std::sin(theta)) * static_cast<float>(wave.amplitude);
            }
        }
    });
    return slopes;
}

/// Adds the maps of fine ripples and foam, and puts the rates that animate them in the header.
void addDetail(PackageWriter& package, std::vector<double>& header, const Values& look, const LookTextures& textures)
{
    const std::vector<Wave> waves = detailWavesOf(look);
    const std::size_t half = waves.size() / 2;
    double* scrollRates = &header[layout::header::scrollRates];
    for (int i = 0; i < 2; ++i) {
        FloatImage map = textures.slopeMaps[i] ? *textures.slopeMaps[i]
                                               : standingSlopes(std::span(waves).subspan(i * half, half), 256);
        for (glm::vec4& texel : map.values())
            texel = textures.slopeMaps[i] ? glm::vec4(texel.x, texel.y, 0.5, 0.5) : 0.5F + texel / 4.0F;
        package.addPattern(i == 0 ? "undineFirstDetail" : "undineSecondDetail", map);
        const glm::dvec2 scroll = textures.slopeMaps[i] ? detailScrollOf(look)[i] : glm::dvec2(0);
        header[layout::header::firstRate + i] = textures.slopeMaps[i] ? 0 : waves[i * half + half / 2].frequency;
        scrollRates[2 * i] = scroll.x;
        scrollRates[2 * i + 1] = scroll.y;
        scrollRates[4 + i] = detailScrollOf(look)[0][i];
    }

    const FloatImage longer = standingSlopes(std::span(waves).first(half), 128);
    Grid<glm::vec2> slopes(longer.size());
    slopes.region().forEach([&](glm::ivec2 at) { slopes[at] = longer[at]; });
    FloatImage foam = *textures.foam;
    const Grid<float> net = causticNet(slopes, 0.011, 256);
    foam.region().forEach([&](glm::ivec2 at) {
        foam[at].a = 0.25F * net.interpolated(glm::dvec2(at * net.size()) / glm::dvec2(foam.size()));
    });
    package.addPattern("undineFoamMap", foam);
}

void addWaves(PackageWriter& package, const Surface& surface)
{
    std::vector<float> packed(maxWaves * floatsPerWave);
    packWaves(surface.water(), {}, 0, packed.data());
    std::vector<double> rows(surface.table.waves.size() * layout::wave::size);
    for (std::size_t i = 0; const Wave& wave : surface.table.waves) {
        namespace field = layout::wave;
        double* row = &rows[i++ * field::size];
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
        row[field::repeat] = wave.envelope.repeat;
        row[field::runEnd] = isPlain(wave) ? packed[i * floatsPerWave - 1] : 0;
    }
    package.addTable("waves", rows, layout::wave::size);
}

void addShadingWaves(PackageWriter& package, const Surface& surface)
{
    namespace field = layout::shading;
    static_assert(pixelWaveSlots == layout::frame::focusWaves - layout::frame::pixelWaves &&
                  pixelWaveSlots + focusWaveSlots == field::rows);
    std::vector<Wave> waves = pixelWavesOf(surface.table);
    const std::vector<Wave> focusing = focusWavesOf(waves);
    waves.resize(pixelWaveSlots);
    waves.insert(waves.end(), focusing.begin(), focusing.end());
    std::vector<double> rows(field::rows * field::size);
    for (std::size_t i = 0; const Wave& wave : waves) {
        double* row = &rows[i++ * field::size];
        row[field::x] = wave.heading.x * wave.wavenumber / (2 * pi);
        row[field::z] = wave.heading.z * wave.wavenumber / (2 * pi);
        row[field::phase] = wave.phase / (2 * pi);
        row[field::frequency] = wave.frequency / (2 * pi);
        row[field::amplitude] = wave.amplitude;
    }
    package.addTable("shading", rows, field::size);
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
    const std::array<unsigned short, 8> none{};
    package.addGrid("undineShoreMap", ChunkKind::ExactRgba8,
                    shore.codes ? glm::ivec2(shore.columns, shore.rows * shore.layers) : glm::ivec2(2),
                    shore.codes ? shore.codes : none.data());
    package.addField("undineSurfMap", surface.shore ? surface.shore->values().surf : FloatImage(), 6);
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

QByteArray packageBytes(const Surface& surface, const LookTextures& textures, const GroundMap& ground, LandForm form,
                        const Progress& progress)
{
    PackageWriter package(progress);
    std::vector<double> header(layout::header::size);
    header[layout::header::seaLevel] = surface.seaLevel;
    header[layout::header::reach] =
        std::min(verticalReach(surface.water()), 1.5 * significantHeight(surface.table.waves));
    addDetail(package, header, surface.look, textures);
    addShore(package, header, surface);
    package.addTable("header", header, layout::header::size);
    addWaves(package, surface);
    addShadingWaves(package, surface);
    package.addRadiance("undineSkyMap", textures.sky->map);
    package.addPattern("undineGroundPattern", *textures.ground);
    if (ground.nodes.empty())
        package.addField("undineGroundMap", {}, 5);
    else
        addLandParts(package, ground, *surface.terrain, surface.seaLevel, form);
    if (surface.look.flag(pool::enabled))
        addPool(package, surface.look);
    return package.finished();
}

} // namespace

GamePackage buildGamePackage(const Preset& preset, const Surface& surface, Progress& progress, LandForm form)
{
    const LookTextures textures = bakeLookTextures(surface.look, 1024);
    progress.report(0.15);
    progress.notes += textures.warnings();
    const ShaderFeatures features = featuresOf(surface, Quality::Medium);
    const GroundMap ground = features.bed == Bed::Terrain
                                 ? buildGroundMap(*surface.terrain, surface.seaLevel, textures.sky->sunDirection)
                                 : GroundMap();
    GamePackage package{packageBytes(surface, textures, ground, form, progress),
                        lookUniforms(surface, *textures.sky, ground),
                        defaultCamera(preset, surface),
                        {}};
    // Values that went into the textures or the switches cannot be changed in a game, so they are not offered there.
    std::erase_if(package.uniforms, [code = expandShader("game/library.glsl")](const Uniform& uniform) {
        return !code.contains(QRegularExpression("\\b" + uniform.name + "\\b"));
    });
    progress.report(0.6);

    package.fields = demoFields(package.camera, surface, textures.sky->sunDirection);
    package.fields["ID"] = identifierFor(preset.values.text(scene::name));
    package.fields["SWITCHES"] = shaderSwitches(features, false);
    return package;
}

} // namespace undine
