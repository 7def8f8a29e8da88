#include "core/shaders/ShaderSource.h"

#include "core/base/Files.h"
#include "core/formats/PackageLayout.h"
#include "core/look/LookUniforms.h"
#include "core/preset/SceneParams.h"
#include "core/preset/TouchParams.h"
#include "core/preset/WaterParams.h"
#include "core/shore/ShoreStack.h"
#include "core/waves/Cascades.h"

namespace undine {
namespace {

QString lookDeclarations()
{
    QString text;
    for (const Uniform& uniform : lookUniforms({}, {}, {}))
        text += QString("uniform %1 %2;\n").arg(uniform.glslType(), uniform.name);
    return text;
}

QString expandOnce(const QString& name, QStringList& included)
{
    if (included.contains(name))
        return {};
    included << name;
    if (name == "generated/look_uniforms.glsl")
        return lookDeclarations();
    if (name == "generated/frame_layout.glsl")
        return packageLayoutSource(LayoutLanguage::Glsl);
    QString text;
    for (const QString& line : readResource(":/shaders/" + name).trimmed().split(u'\n'))
        text += line.startsWith("#include \"") ? expandOnce(line.section(u'"', 1, 1), included) : line + u'\n';
    return text;
}

} // namespace

ShaderFeatures featuresOf(const Surface& surface, Quality quality)
{
    const bool hasGround = surface.bed && !surface.look.flag(pool::enabled);
    const auto isEverOn = [&](const Param& param) {
        return surface.look.number(param) > 0 ||
               std::ranges::any_of(surface.stateLooks(), [&](const Values& look) { return look.number(param) > 0; });
    };
    // In a lighter wind they would cover less than a thousandth of the sea.
    const bool whitecaps = isEverOn(foam::whitecaps) && surface.prevailingWind().speed > 5;
    const bool breakers = hasGround && surface.look.flag(breakers::enabled);
    return {.quality = quality,
            .shading = static_cast<Shading>(water::shading.choiceKeys().indexOf(surface.look.text(water::shading))),
            .bed = surface.look.flag(pool::enabled) ? Bed::Pool
                   : surface.bed                    ? Bed::Terrain
                                                    : Bed::None,
            .gameBed = surface.level() != nullptr,
            .relief = hasGround && surface.bed->relief(),
            .pagedShore =
                surface.water().shore.isPaged || (surface.shoreProblem && isShorePaged(*surface.shoreProblem)),
            .weatherRows = surface.plan ? static_cast<int>(layout::frame::weatherTexels) : 0,
            .ebbs = surface.plan && surface.plan->levels().high > surface.plan->levels().low,
            .flow = surface.flow != nullptr,
            .bounds = static_cast<unsigned>(surface.bounds.kind),
            .holes = surface.hasHoles,
            .plunges = surface.hasPlunges,
            .zones = !surface.zones           ? ZoneKinds::None
                     : surface.zones->atlas() ? ZoneKinds::CirclesAndMap
                                              : ZoneKinds::Circles,
            .cascades = hasCascades(surface.look),
            .whitecaps = whitecaps,
            .breakers = breakers,
            .spray = isEverOn(foam::spray),
            .rain = isEverOn(simulation::rain),
            .style = styleLayersOf(surface)};
}

QString expandShader(const QString& name, const QString& after)
{
    QStringList included;
    if (!after.isEmpty())
        expandOnce(after, included);
    return expandOnce(name, included);
}

QString shaderSwitches(const ShaderFeatures& features, bool withSimulation)
{
    const bool isBody =
        features.bounds == layout::boundaryKind::outline || features.bounds == layout::boundaryKind::stream;
    const bool simulatesRain = withSimulation && features.quality == Quality::High && (!isBody || features.simulation);
    const std::initializer_list<std::pair<const char*, int>> switches{
        {"QUALITY", static_cast<int>(features.quality)},
        {"PHONG", features.shading == Shading::Phong},
        {"STYLISED", features.shading == Shading::Stylised},
        {"GRADIENT", features.style.gradient},
        {"CLASSIC_FOAM", features.style.foam == FoamStyle::Classic},
        {"HARD_FOAM", features.style.foam >= FoamStyle::Hard},
        {"BUBBLE_FOAM", features.style.foam == FoamStyle::Bubbles},
        {"PATTERN", features.style.pattern},
        {"PATTERN_SHADE", features.style.patternShade},
        {"SHORE_LINES", features.style.shoreLines},
        {"CONTACT_FOAM", features.style.contactFoam},
        {"HIGHLIGHTS", features.style.highlights},
        {"SPARKLES", features.style.sparkles},
        {"SHADOW_TINT", features.style.shadowTint},
        {"EMISSION", features.style.emission},
        {"FACETS", features.style.facets},
        {"PIXEL_ART", features.style.pixelArt},
        {"MATERIALS", features.style.materials},
        {"TERRAIN", features.bed == Bed::Terrain},
        {"SHORE", features.bed == Bed::Terrain},
        {"GAME_BED", features.gameBed},
        {"RELIEF", features.relief},
        {"PAGED_SHORE", features.pagedShore},
        {"WEATHER", features.weatherRows},
        {"EBB", features.ebbs},
        {"FLOW", features.flow},
        {"BOUNDS", features.bounds},
        {"HOLES", features.holes},
        {"PLUNGES", features.plunges},
        {"ZONES", static_cast<int>(features.zones)},
        {"POOL", features.bed == Bed::Pool},
        {"SHAPED_WAVES", features.shapedWaves},
        {"CASCADES", features.cascades},
        {"WHITECAPS", features.whitecaps},
        {"BREAKERS", features.breakers},
        {"RAIN", features.rain && !simulatesRain},
        {"WAKES", features.wakes},
        {"SIMULATION", withSimulation && features.simulation},
        {"DIVING", 1}, // a released preset's files lack it, and the uniforms of the section `underwater`
        {"OBJECTS", features.objects},
        {"UNDERWATER", features.underwater},
        {"ORTHOGRAPHIC", features.orthographic},
        {"MIRROR_PASS", features.purpose == Purpose::Mirror},
        {"SUBMERGED_PASS", features.purpose == Purpose::Submerged},
        {"WIREFRAME", features.purpose == Purpose::Wireframe},
        {"DEBUG", features.purpose == Purpose::Debug},
    };
    QString text;
    for (const auto& [switchName, value] : switches)
        text += QString("#define UNDINE_%1 %2\n").arg(switchName).arg(value);
    return text;
}

QString assembleShader(const QString& name, const ShaderFeatures& features)
{
    return "#version 330 core\n" + shaderSwitches(features, true) + expandShader(name);
}

} // namespace undine
