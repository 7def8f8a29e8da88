#include "core/level/LevelMaterials.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/formats/FloatImage.h"
#include "core/formats/MeshFiles.h"

#include <assimp/GltfMaterial.h>
#include <assimp/scene.h>

#include <map>
#include <span>

namespace undine {
namespace {

struct LevelTexture {
    QImage image;
    std::size_t hash = 0;
    QString problem;
};

QImage fitForDrawing(QImage image)
{
    constexpr int longestSide = 1024;
    if (std::max(image.width(), image.height()) > longestSide)
        image = image.scaled(image.size().boundedTo({longestSide, longestSide}), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
    return image.convertToFormat(QImage::Format_RGBA8888);
}

LevelTexture readLevelTexture(const aiScene& source, const QString& name, const QString& path, const Level* previous)
{
    try {
        const MeshTextureFile file = readMeshTexture(source, name, path);
        const std::size_t hash = qHash(file.bytes);
        for (const LevelMaterial& known :
             previous ? std::span(previous->scene().materials) : std::span<LevelMaterial>()) {
            if (known.textureHash == hash)
                return {known.texture, hash, {}};
        }
        return {fitForDrawing(decodeImage(file.bytes, file.path)), hash, {}};
    } catch (const Error& error) {
        return {{}, 0, error.message()};
    }
}

bool hasClearTexels(const QImage& image, float cutoff)
{
    const std::span<const uchar> bytes(image.constBits(), image.sizeInBytes());
    for (std::size_t alpha = 3; alpha < bytes.size(); alpha += 4) {
        if (static_cast<float>(bytes[alpha]) < 255 * cutoff)
            return true;
    }
    return false;
}

LevelMaterial levelMaterialOf(const aiMaterial& source, const LevelTexture& texture)
{
    aiColor4D color(0.6F, 0.6F, 0.6F, 1);
    aiGetMaterialColor(&source, AI_MATKEY_COLOR_DIFFUSE, &color);
    aiString alphaMode;
    const bool isGltf = source.Get(AI_MATKEY_GLTF_ALPHAMODE, alphaMode) == AI_SUCCESS;
    const QByteArray mode = alphaMode.C_Str();
    float cutoff = 0.5F;
    if (mode == "MASK")
        source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, cutoff);
    bool isDoubleSided = !isGltf; // the other formats do not say
    if (isGltf)
        source.Get(AI_MATKEY_TWOSIDED, isDoubleSided);
    const bool cutsOut = mode != "OPAQUE" && hasClearTexels(texture.image, cutoff);
    return {.name = QString::fromUtf8(source.GetName().C_Str()),
            .color = {color.r, color.g, color.b},
            .texture = texture.image,
            .textureHash = texture.hash,
            .alphaCutoff = cutsOut ? cutoff : 0,
            .isSeeThrough = cutsOut || (mode == "BLEND" && color.a < 1),
            .isDoubleSided = isDoubleSided};
}

} // namespace

std::vector<LevelMaterial> readLevelMaterials(const aiScene& source, const QString& path, const Level* previous,
                                              QStringList& warnings, Progress& progress)
{
    const std::span sources(source.mMaterials, source.mNumMaterials);
    QStringList names;
    for (const aiMaterial* material : sources)
        names << baseColorTextureName(*material);
    names.removeDuplicates();
    std::vector<LevelTexture> textures(names.size());
    parallelFor(static_cast<int>(names.size()), progress, [&](int index) {
        if (!names.at(index).isEmpty())
            textures[index] = readLevelTexture(source, names.at(index), path, previous);
    });
    for (const LevelTexture& texture : textures) {
        if (!texture.problem.isEmpty())
            warnings << texture.problem;
    }
    std::vector<LevelMaterial> materials;
    for (const aiMaterial* material : sources)
        materials.push_back(levelMaterialOf(*material, textures[names.indexOf(baseColorTextureName(*material))]));
    return materials;
}

} // namespace undine
