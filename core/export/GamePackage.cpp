#include "core/export/GamePackage.h"

#include "core/base/Text.h"
#include "core/export/GameMeshes.h"
#include "core/look/CausticNet.h"
#include "core/look/LookTextures.h"
#include "core/look/ShadingWaves.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/shaders/ShaderSource.h"
#include "core/waves/Snapping.h"

#include <undine/package.hpp>

#include <QFloat16>
#include <QRegularExpression>

#include <bit>
#include <span>

namespace undine {
namespace {

static_assert(std::endian::native == std::endian::little, "packages are written as they lie in memory");

template <typename T>
void addChunk(QByteArray& package, const char* name, const std::vector<T>& data, ChunkKind kind = ChunkKind::Data,
              glm::ivec2 size = {0, 0})
{
    const glm::uvec4 numbers(static_cast<unsigned>(kind), size, data.size() * sizeof(T));
    package += QByteArray(name).leftJustified(32, '\0');
    package.append(reinterpret_cast<const char*>(&numbers), sizeof(numbers));
    package.append(reinterpret_cast<const char*>(data.data()), numbers.w);
    package.append(-package.size() & 7, '\0');
}

void addTexture(QByteArray& package, const char* name, const FloatImage& given, ChunkKind kind)
{
    const FloatImage& image = given.empty() ? FloatImage({2, 2}) : given;
    if (kind == ChunkKind::TiledRgba8) {
        std::vector<glm::u8vec4> codes;
        for (const glm::vec4& texel : image.values())
            codes.emplace_back(glm::clamp(texel, 0.0F, 1.0F) * 255.0F + 0.5F);
        addChunk(package, name, codes, kind, image.size());
        return;
    }
    std::vector<qfloat16> halves(4 * image.values().size());
    qFloatToFloat16(halves.data(), &image.values().front().x, std::ssize(halves));
    addChunk(package, name, halves, kind, image.size());
}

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

/// Adds the maps of fine ripples and foam, and returns the header's eight numbers that animate them.
std::vector<double> addDetail(QByteArray& package, const Values& look, const LookTextures& textures)
{
    const std::vector<Wave> waves = detailWavesOf(look);
    const std::size_t half = waves.size() / 2;
    std::vector<double> rates(8, 0.0);
    for (int i = 0; i < 2; ++i) {
        FloatImage map = textures.slopeMaps[i] ? *textures.slopeMaps[i]
                                               : standingSlopes(std::span(waves).subspan(i * half, half), 256);
        for (glm::vec4& texel : map.values())
            texel = textures.slopeMaps[i] ? glm::vec4(texel.x, texel.y, 0.5, 0.5) : 0.5F + texel / 4.0F;
        addTexture(package, i == 0 ? "undineFirstDetail" : "undineSecondDetail", map, ChunkKind::TiledRgba8);
        const glm::dvec2 scroll = textures.slopeMaps[i] ? detailScrollOf(look)[i] : glm::dvec2(0);
        rates[i] = textures.slopeMaps[i] ? 0 : waves[i * half + half / 2].frequency;
        rates[2 + 2 * i] = scroll.x;
        rates[3 + 2 * i] = scroll.y;
        rates[6 + i] = detailScrollOf(look)[0][i];
    }

    const FloatImage longer = standingSlopes(std::span(waves).first(half), 128);
    Grid<glm::vec2> slopes(longer.size());
    slopes.region().forEach([&](glm::ivec2 at) { slopes[at] = longer[at]; });
    FloatImage foam = *textures.foam;
    const Grid<float> net = causticNet(slopes, 0.011, 256);
    foam.region().forEach([&](glm::ivec2 at) {
        foam[at].a = 0.25F * net.interpolated(glm::dvec2(at * net.size()) / glm::dvec2(foam.size()));
    });
    addTexture(package, "undineFoamMap", foam, ChunkKind::TiledRgba8);
    return rates;
}

void addWaveChunks(QByteArray& package, const Surface& surface)
{
    std::vector<float> packed(maxWaves * floatsPerWave);
    packWaves(surface.water(), {}, 0, packed.data());
    std::vector<double> rows;
    for (std::size_t i = 0; const Wave& w : surface.table.waves) {
        rows.insert(rows.end(), {static_cast<double>(w.shape), w.heading.x, w.heading.z, w.wavenumber, w.frequency,
                                 w.phase, w.amplitude, w.sway, w.sharpness, w.mean, static_cast<double>(w.shoreLayer),
                                 w.envelope.start, w.envelope.spread, w.envelope.decay, w.envelope.repeat,
                                 isPlain(w) ? packed[i * floatsPerWave + 11] : 0});
        ++i;
    }
    addChunk(package, "waves", rows);

    std::vector<Wave> shading = pixelWavesOf(surface.table);
    const std::vector<Wave> focusing = focusWavesOf(shading);
    shading.resize(pixelWaveSlots);
    shading.insert(shading.end(), focusing.begin(), focusing.end());
    shading.resize(pixelWaveSlots + focusWaveSlots);
    rows.clear();
    for (const Wave& w : shading)
        rows.insert(rows.end(), {w.heading.x * w.wavenumber / (2 * pi), w.heading.z * w.wavenumber / (2 * pi),
                                 w.phase / (2 * pi), w.frequency / (2 * pi), w.amplitude});
    addChunk(package, "shading", rows);
}

/// Water in front of the camera that is deep enough for the demo's crate.
glm::dvec3 placeToFloat(const Camera& camera, const Surface& surface)
{
    const View view(camera, {16, 9});
    for (int step = 0; step < 30; ++step) {
        const auto hit = view.rayAt({9.5, 7 - 0.1 * step}).hitLevel(surface.seaLevel);
        if (hit && (!surface.terrain || surface.terrain->field().heightAt(flat(*hit)) < surface.seaLevel - 0.6))
            return *hit;
    }
    return atHeight(flat(camera.target), surface.seaLevel);
}

} // namespace

GamePackage buildGamePackage(const Preset& preset, const Surface& surface, Progress& progress)
{
    const LookTextures textures = bakeLookTextures(surface.look, 1024);
    progress.report(0.4);
    progress.notes += textures.warnings();
    const ShaderFeatures features = featuresOf(surface, Quality::Medium);
    const GroundMap ground = features.bed == Bed::Terrain ? buildGroundMap(surface.terrain->field(), surface.seaLevel,
                                                                           textures.sky->sunDirection)
                                                          : GroundMap();
    GamePackage package{{}, lookUniforms(surface, *textures.sky, ground), defaultCamera(preset, surface), {}};
    // Values that went into the textures or the switches cannot be changed in a game, so they are not offered there.
    std::erase_if(package.uniforms, [code = expandShader("game/library.glsl")](const Uniform& uniform) {
        return !code.contains(QRegularExpression("\\b" + uniform.name + "\\b"));
    });
    QByteArray& bytes = package.bytes;

    const Shore shore = surface.water().shore;
    std::vector<double> header{surface.seaLevel,
                               std::min(verticalReach(surface.water()), 1.5 * significantHeight(surface.table.waves)),
                               static_cast<double>(shore.columns),
                               static_cast<double>(shore.rows),
                               static_cast<double>(shore.layers),
                               shore.low.x,
                               shore.low.z,
                               shore.cell.x,
                               shore.cell.z,
                               shore.phaseStep,
                               shore.setupStep,
                               shore.greatestGain};
    std::ranges::copy(addDetail(bytes, surface.look, textures), std::back_inserter(header));
    addChunk(bytes, "header", header);
    addWaveChunks(bytes, surface);
    const glm::ivec2 shoreSize = shore.codes ? glm::ivec2(shore.columns, shore.rows * shore.layers) : glm::ivec2(2);
    std::vector<unsigned short> codes(2 * shoreSize.x * shoreSize.y);
    std::copy_n(shore.codes, shore.codes ? codes.size() : 0, codes.begin());
    addChunk(bytes, "undineShoreMap", codes, ChunkKind::ExactRgba8, shoreSize);
    addTexture(bytes, "undineSurfMap", surface.shore ? surface.shore->values().surf : FloatImage(), ChunkKind::Rgba16F);
    addTexture(bytes, "undineSkyMap", textures.sky->map, ChunkKind::MippedRgba16F);
    addTexture(bytes, "undineGroundMap", ground.nodes, ChunkKind::Rgba16F);
    addTexture(bytes, "undineGroundPattern", *textures.ground, ChunkKind::TiledRgba8);
    progress.report(0.7);
    for (const auto& [name, mesh] :
         {std::pair(QByteArray("water"), ringMesh()), {"land", landMesh(ground)}, {"sky", skyMesh()}}) {
        addChunk(bytes, name + "Vertices", mesh.vertices);
        addChunk(bytes, name + "Indices", mesh.indices);
    }

    const auto triple = [](const glm::dvec3& v) { return floatList({v.x, v.y, v.z}); };
    package.fields = {
        {"ID", identifierFor(preset.values.text(scene::name))},
        {"SWITCHES", shaderSwitches(features, false)},
        {"CAMERA", triple(package.camera.position)},
        {"TARGET", triple(package.camera.target)},
        {"FOV", floatList({package.camera.fieldOfView})},
        {"SUN", triple(textures.sky->sunDirection)},
        {"FLOAT_AT", triple(placeToFloat(package.camera, surface))},
        {"FLOAT_SIZE", floatList({roundSignificant(
                           glm::distance(placeToFloat(package.camera, surface), package.camera.position) / 22, 2)})}};
    return package;
}

} // namespace undine
