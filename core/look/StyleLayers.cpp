#include "core/look/StyleLayers.h"

#include "core/look/MaterialAtlas.h"
#include "core/preset/WaterParams.h"

namespace undine {
namespace {

FoamStyle foamStyleOf(const Values& look, bool hasGradient)
{
    const QString style = look.text(foam::style);
    if (style == "automatic" && water::isStylised(look))
        return hasGradient ? FoamStyle::Hard : FoamStyle::Classic;
    return style == "hard" ? FoamStyle::Hard : style == "bubbles" ? FoamStyle::Bubbles : FoamStyle::Soft;
}

int patternIndexOf(const QString& source)
{
    return static_cast<int>(pattern::source.choiceKeys().indexOf(source));
}

} // namespace

bool StyleLayers::use(const QByteArray& uniform) const
{
    for (const char* always : {"Ramp", "Light", "Middle", "Dark", "Depth", "Bands"}) {
        if (uniform == QByteArray("stylised") + always)
            return true;
    }
    const std::initializer_list<std::pair<const char*, bool>> prefixes{{"stylised", gradient},
                                                                       {"patternShade", patternShade},
                                                                       {"pattern", pattern > 0},
                                                                       {"shoreLines", shoreLines},
                                                                       {"undineCoast", shoreLines},
                                                                       {"contactFoam", contactFoam},
                                                                       {"highlights", highlights},
                                                                       {"sparkles", sparkles},
                                                                       {"shadows", shadowTint},
                                                                       {"emission", emission},
                                                                       {"facets", facets},
                                                                       {"pixelArt", pixelArt},
                                                                       {"undineCover", materials > 0}};
    return std::ranges::all_of(prefixes, [&](const auto& one) { return one.second || !uniform.startsWith(one.first); });
}

bool isEverSet(const Surface& surface, const Param& param)
{
    return !surface.look.isDefault(param) ||
           std::ranges::any_of(surface.stateLooks(), [&](const Values& look) { return !look.isDefault(param); });
}

StyleLayers styleLayersOf(const Surface& surface)
{
    const auto has = [&](const Param& param) { return isEverSet(surface, param); };
    return {.gradient = has(stylised::gradient),
            .foam = foamStyleOf(surface.look, has(stylised::gradient)),
            .pattern = patternIndexOf(surface.look.text(pattern::source)),
            .patternShade = has(pattern::source) && has(pattern::shade),
            .shoreLines = has(shoreLines::count),
            .contactFoam = has(contactFoam::width),
            .highlights = has(highlights::strength),
            .sparkles = has(sparkles::amount),
            .shadowTint = has(shadows::color),
            .emission = has(emission::strength) || has(emission::marks),
            .facets = has(facets::size),
            .pixelArt = has(pixelArt::size),
            .materials = surface.bed ? MaterialAtlas::cellsAcross(surface.look) : 0};
}

StyleLayers everyStyleLayer(const QString& patternSource)
{
    return {true, FoamStyle::Bubbles, patternIndexOf(patternSource), true, true, true, true, true, true, true, true,
            true};
}

} // namespace undine
