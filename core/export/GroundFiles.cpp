#include "core/export/GroundFiles.h"

#include "core/base/Color.h"
#include "core/base/Filters.h"
#include "core/formats/Exr.h"
#include "core/formats/Png.h"
#include "core/look/GroundCover.h"

#include <bit>
#include <numeric>

namespace undine {
namespace {

using CoverNodes = Grid<GroundCover::Node>;

/// With 8 bits for each channel, from 0 to 1. `valueAt` gives a number for a grey picture, or four for RGBA.
template <typename ValueAt>
QByteArray pngOfValues(glm::ivec2 size, const ValueAt& valueAt)
{
    constexpr bool isGrey = std::is_arithmetic_v<decltype(valueAt(size))>;
    QImage image(size.x, size.y, isGrey ? QImage::Format_Grayscale8 : QImage::Format_RGBA8888);
    Region::whole(size).forEach([&](glm::ivec2 at) {
        const glm::vec4 codes = glm::round(255.0F * glm::clamp(glm::vec4(valueAt(at)), 0.0F, 1.0F));
        constexpr int channels = isGrey ? 1 : 4;
        for (int channel = 0; channel < channels; ++channel)
            image.scanLine(at.y)[channels * at.x + channel] = static_cast<uchar>(codes[channel]);
    });
    return encodePng(image);
}

/// One value of the cover's nodes, on another grid.
template <typename ValueOf>
Grid<float> coverOn(const GridFrame& frame, const GroundMap& map, const CoverNodes& nodes, const ValueOf& valueOf)
{
    const Grid<float> values = tabulated(nodes.size(), [&](glm::ivec2 at) -> float { return valueOf(nodes[at]); });
    return tabulated(frame.size, [&](glm::ivec2 at) {
        return values.interpolated(map.frame.nodeOf(frame.worldOf(at)) + 1.0 * GroundMap::border);
    });
}

/// Terrain3D's: the two strongest materials and their blend, as bits that are stored in a float.
QByteArray controlMapOf(const std::vector<Grid<float>>& weights)
{
    const Grid<float> control = tabulated(weights.front().size(), [&](glm::ivec2 at) {
        std::array<quint32, GroundMaterial::Count> order{};
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater<>(), [&](quint32 index) { return weights[index][at]; });
        const float overlay = weights[order[1]][at];
        const auto blend = static_cast<quint32>(std::lround(255 * overlay / (weights[order[0]][at] + overlay)));
        return std::bit_cast<float>(order[0] << 27 | order[1] << 22 | blend << 14);
    });
    return encodeExr(control.values().data(), control.size(), "R");
}

void addMaterialTextures(ExportFiles& files, const Values& look)
{
    const MaterialAtlas atlas(look);
    for (int index = 0; index < GroundMaterial::Count; ++index) {
        const GroundMaterial& one = groundMaterials()[index];
        const FloatImage tile = atlas.tileOf(index);
        const FloatImage colors = atlas.colorsOf(index);
        const glm::dvec3 mean = atlas.colors[index].value_or(one.colorIn(look));
        const QString stem = QString("ground/textures/") + one.key;
        files[stem + "_albedo_height.png"] = pngOfValues(tile.size(), [&](glm::ivec2 at) {
            const glm::dvec3 color = mean * glm::dvec3(colors[at]);
            return glm::vec4(srgbFromLinear(color.r), srgbFromLinear(color.g), srgbFromLinear(color.b), tile[at].a);
        });
        files[stem + "_normal_roughness.png"] = pngOfValues(tile.size(), [&](glm::ivec2 at) {
            const glm::vec3 normal = glm::normalize(glm::vec3(2 - 4 * tile[at].g, 4 * tile[at].b - 2, 1));
            return glm::vec4(0.5F + 0.5F * normal, index == GroundMaterial::Mud ? 0.5F : 0.9F);
        });
    }
}

} // namespace

void addGroundFiles(ExportFiles& files, const Surface& surface, const GridFrame& frame, Progress& progress)
{
    const GroundMap map = buildGroundMap(*surface.bed, surface.seaLevel, {0, 1, 0});
    const CoverNodes nodes = GroundCover(map, surface).nodes;
    const auto addMask = [&](const QString& name, const Grid<float>& values) {
        progress.throwIfCancelled();
        files["ground/" + name + ".png"] = pngOfValues(frame.size, [&](glm::ivec2 at) { return values[at]; });
    };
    std::vector<Grid<float>> weights;
    for (int index = 0; index < GroundMaterial::Count; ++index) {
        weights.push_back(
            coverOn(frame, map, nodes, [&](const GroundCover::Node& node) { return node.weights[index]; }));
        addMask(QString("layers/") + groundMaterials()[index].key, weights.back());
    }
    for (const int half : {0, 1}) {
        const Grid<float>* four = &weights[half == 0 ? 0 : 4];
        files[QString("ground/splat_%1.png").arg(half)] = pngOfValues(
            frame.size, [&](glm::ivec2 at) { return glm::vec4(four[0][at], four[1][at], four[2][at], four[3][at]); });
    }
    files["ground/control.exr"] = controlMapOf(weights);
    addMask("exposure", coverOn(frame, map, nodes, std::mem_fn(&GroundCover::Node::exposure)));
    addMask("deposit", coverOn(frame, map, nodes, std::mem_fn(&GroundCover::Node::deposit)));
    addMask("wetness", coverOn(frame, map, nodes, std::mem_fn(&GroundCover::Node::wetness)));
    addMaterialTextures(files, surface.look);
}

} // namespace undine
