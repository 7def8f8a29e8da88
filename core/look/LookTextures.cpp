#include "core/look/LookTextures.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/cache/Cached.h"
#include "core/look/Patterns.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/Cascades.h"

namespace undine {
namespace {

ImagePtr cachedPattern(const char* name, FloatImage (*paint)())
{
    return std::make_shared<FloatImage>(cachedGrid<glm::vec4>(DiskCache::ofUser(), cacheKeyFor(name), paint));
}

bool foamMatches(const LookTextures& textures, const Values& look)
{
    return textures.foam && agreeOn({&foam::texture}, textures.bakedFrom, look);
}

bool patternMatches(const LookTextures& textures, const Values& look)
{
    return agreeOn({&pattern::source, &pattern::texture}, textures.bakedFrom, look);
}

bool slopesMatch(const LookTextures& textures, const Values& look)
{
    return agreeOn({&ripples::source, &ripples::firstMap, &ripples::secondMap, &ripples::green}, textures.bakedFrom,
                   look);
}

bool materialsMatch(const LookTextures& textures, const Values& look)
{
    return usesMaterials(look) ? textures.materials && agreeOn(MaterialAtlas::sources(), textures.bakedFrom, look)
                               : !textures.materials;
}

std::optional<FloatImage> userImage(const Values& look, const Param& file, QStringList& warnings)
{
    try {
        if (!look.isDefault(file))
            return shrunk(readFloatImage(look.text(file), ImageMeaning::Data), 1024);
    } catch (const Error& error) {
        warnings << Text::tr("%1. A generated texture is shown instead.").arg(error.message());
    }
    return std::nullopt;
}

std::array<ImagePtr, 2> bakeSlopeMaps(const Values& look, QStringList& warnings)
{
    const QString source = look.text(ripples::source);
    std::array<ImagePtr, 2> maps;
    for (unsigned i = 0; i < 2 && source != "waves" && !hasCascades(look); ++i) {
        const auto image = ripples::isImage(look)
                               ? userImage(look, i == 0 ? ripples::firstMap : ripples::secondMap, warnings)
                               : std::nullopt;
        if (image)
            maps[i] = std::make_shared<FloatImage>(slopeMapFrom(*image, look.text(ripples::green) == "up"));
        else if (ripples::isImage(look) && i == 1)
            maps[i] = maps[0];
        else
            maps[i] =
                std::make_shared<FloatImage>(source == "worley" ? worleySlopeMap(20 + 2 * i) : perlinSlopeMap(20 + i));
    }
    return maps;
}

ImagePtr bakePattern(const Values& look, QStringList& warnings)
{
    if (!pattern::isTexture(look))
        return {};
    const auto image = userImage(look, pattern::texture, warnings);
    return std::make_shared<FloatImage>(image ? surfacePatternFrom(*image)
                                              : *cachedPattern("foam pattern", foamPattern));
}

/// Nothing for a sky that shows at this exposure. A night may be meant to be dark, so it is given more room.
QStringList exposureAdvice(const Sky& baked, const Values& look)
{
    const double suited = baked.suitedExposure();
    const double over = look.number(sky::exposure) - suited;
    if (baked.level == 0 || (over < 4 && over > -8))
        return {};
    return {(over > 0 ? Text::tr("The sky's image is too bright to see at this exposure; set sky.exposure to about %1.")
                      : Text::tr("The sky's image is too dark to see at this exposure; set sky.exposure to about %1."))
                .arg(shortNumber(suited, 0))};
}

} // namespace

bool LookTextures::skyMatches(const Values& look, int skySide, const std::vector<Values>& states) const
{
    return sky && sky->map.size().x == skySideAmong(states, skySide) && agreeOn(skyBakeParams(), bakedFrom, look) &&
           stateSkies.areOf(states);
}

bool LookTextures::matches(const Values& look, int skySide, const std::vector<Values>& states) const
{
    return skyMatches(look, skySide, states) && foamMatches(*this, look) && patternMatches(*this, look) &&
           slopesMatch(*this, look) && materialsMatch(*this, look) && exposureWarnings == exposureAdvice(*sky, look);
}

LookTextures bakeCommonTextures()
{
    LookTextures textures;
    textures.foam = cachedPattern("foam pattern", foamPattern);
    textures.ground = cachedPattern("ground pattern", groundPattern);
    return textures;
}

LookTextures bakeLookTextures(const Values& look, int skySide, const LookTextures& previous,
                              const std::vector<Values>& states)
{
    LookTextures textures = previous;
    textures.bakedFrom = look;
    if (!textures.ground)
        textures.ground = cachedPattern("ground pattern", groundPattern);
    if (!previous.skyMatches(look, skySide, states)) {
        // Only a first sky is cached. Those of a slider's drag would fill the cache, and never be used again.
        const DiskCache cache = previous.sky ? DiskCache() : DiskCache::ofUser();
        const StateSkies baked = bakeStateSkies(states.empty() ? std::vector{look} : states,
                                                skySideAmong(states, skySide), previous.stateSkies, cache);
        textures.stateSkies = states.empty() ? StateSkies() : baked;
        textures.sky = baked.find(look)->sky;
        textures.skyWarnings = baked.warnings();
    }
    textures.exposureWarnings = exposureAdvice(*textures.sky, look);
    if (!foamMatches(previous, look)) {
        textures.foamWarnings.clear();
        const auto image = userImage(look, foam::texture, textures.foamWarnings);
        textures.foam =
            image ? std::make_shared<FloatImage>(foamPatternFrom(*image)) : cachedPattern("foam pattern", foamPattern);
    }
    if (!patternMatches(previous, look)) {
        textures.patternWarnings.clear();
        textures.pattern = bakePattern(look, textures.patternWarnings);
    }
    if (!materialsMatch(previous, look))
        textures.materials = usesMaterials(look) ? std::make_shared<MaterialAtlas>(look) : nullptr;
    if (!slopesMatch(previous, look)) {
        textures.slopeWarnings.clear();
        textures.slopeMaps = bakeSlopeMaps(look, textures.slopeWarnings);
    }
    return textures;
}

} // namespace undine
