#include "core/look/MaterialAtlas.h"

#include "core/base/Error.h"
#include "core/base/Filters.h"
#include "core/base/Text.h"
#include "core/cache/Cached.h"
#include "core/look/MaterialTiles.h"
#include "core/look/Patterns.h"

namespace undine {
namespace {

constexpr int variationCell = GroundMaterial::Count;
constexpr int firstColorCell = variationCell + 1;

std::optional<FloatImage> ownTile(const Values& look, const Param& file, ImageMeaning meaning, int side,
                                  QStringList& warnings)
{
    try {
        if (!look.isDefault(file))
            return stretchedTile(shrunk(readFloatImage(look.text(file), meaning), 3 * side / 2), side);
    } catch (const Error& error) {
        warnings << Text::tr("%1. A generated texture is shown instead.").arg(error.message());
    }
    return std::nullopt;
}

glm::dvec3 meanColorOf(const FloatImage& image)
{
    glm::dvec3 sum(0);
    for (const glm::vec4& pixel : image.values())
        sum += glm::dvec3(pixel);
    return glm::max(sum / static_cast<double>(image.values().size()), 1e-3);
}

FloatImage tileUnder(const FloatImage& colors)
{
    const bool hasHeights =
        std::ranges::any_of(colors.values(), [](const glm::vec4& pixel) { return pixel.a < 0.99F; });
    const auto reliefAt = [&](glm::ivec2 pixel) {
        return glm::vec2(1, hasHeights ? colors[pixel].a : std::sqrt(std::max(colors[pixel].g, 0.0F)));
    };
    return tileFromRelief(tabulated(colors.size(), reliefAt), hasHeights ? 0.02F : 0.004F);
}

void takeNormals(FloatImage& tile, const FloatImage& normalMap)
{
    tile.region().forEach([&](glm::ivec2 pixel) {
        const glm::vec2 tilt = glm::vec2(normalMap[pixel]) * 2.0F - 1.0F;
        const float up = std::sqrt(std::max(0.05F, 1 - glm::dot(tilt, tilt))); // two-channel maps have no blue
        tile[pixel].g = std::clamp(0.5F - tilt.x / up / 4, 0.0F, 1.0F);
        tile[pixel].b = std::clamp(0.5F + tilt.y / up / 4, 0.0F, 1.0F);
    });
}

} // namespace

MaterialAtlas::MaterialAtlas(const Values& look) : m_across(cellsAcross(look)), m_cellSide(m_across > 3 ? 384 : 256)
{
    image = FloatImage(glm::ivec2(m_across * m_cellSide), glm::vec4(0.5F));
    const int side = m_cellSide / 8 * 7;
    for (int index = 0; index < GroundMaterial::Count; ++index) {
        const GroundMaterial& one = groundMaterials()[index];
        RecordWriter key = cacheKeyFor("material tile");
        key.add(index, side);
        const auto generate = [&] { return generatedTile(static_cast<GroundMaterial::Index>(index), side); };
        std::optional<FloatImage> own = ownTile(look, one.colorMap, ImageMeaning::Light, side, warnings);
        FloatImage tile = own ? tileUnder(*own) : cachedGrid<glm::vec4>(DiskCache::ofUser(), key, generate);
        if (const auto normals = ownTile(look, one.normalMap, ImageMeaning::Data, side, warnings))
            takeNormals(tile, *normals);
        put(index, tile);
        if (!own)
            continue;
        colors[index] = meanColorOf(*own);
        // A root leaves the dark colours steps enough. The mean is at 0.5.
        for (glm::vec4& pixel : own->values())
            pixel = {glm::sqrt(glm::clamp(glm::dvec3(pixel) / *colors[index] / 4.0, 0.0, 1.0)), 0.5F};
        put(firstColorCell + index, *own);
    }
    put(variationCell, variationTile(side));
}

int MaterialAtlas::cellsAcross(const Values& look)
{
    const auto hasOwn = [&](const GroundMaterial& one) {
        return !look.isDefault(one.colorMap) || !look.isDefault(one.normalMap);
    };
    return !usesMaterials(look) ? 0 : std::ranges::any_of(groundMaterials(), hasOwn) ? 5 : 3;
}

const ParamList& MaterialAtlas::sources()
{
    static const ParamList params = [] {
        ParamList all;
        for (const GroundMaterial& one : groundMaterials())
            all.insert(all.end(), {&one.colorMap, &one.normalMap});
        return all;
    }();
    return params;
}

FloatImage MaterialAtlas::colorsOf(int index) const
{
    FloatImage tile = cellOf(colors[index] ? firstColorCell + index : index);
    for (glm::vec4& pixel : tile.values())
        pixel = colors[index] ? 4.0F * pixel * pixel : glm::vec4(2 * pixel.r);
    return tile;
}

FloatImage MaterialAtlas::cellOf(int cell) const
{
    const glm::ivec2 first = glm::ivec2(cell % m_across, cell / m_across) * m_cellSide + m_cellSide / 16;
    return tabulated(glm::ivec2(m_cellSide / 8 * 7), [&](glm::ivec2 pixel) { return image[first + pixel]; });
}

void MaterialAtlas::put(int cell, const FloatImage& tile)
{
    const glm::ivec2 corner = glm::ivec2(cell % m_across, cell / m_across) * m_cellSide;
    Region::whole(glm::ivec2(m_cellSide)).forEach([&](glm::ivec2 pixel) {
        image[corner + pixel] = tile[(pixel - m_cellSide / 16 + tile.size()) % tile.size()];
    });
}

} // namespace undine
