#include "core/preset/Sections.h"

#include "core/preset/ExportParams.h"
#include "core/preset/FlowParams.h"
#include "core/preset/GroundMaterials.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/Preset.h"
#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/TouchParams.h"
#include "core/preset/UnderwaterParams.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"
#include "core/preset/ZoneParams.h"

namespace undine {
namespace {

std::vector<Section> withMaterialSections(std::vector<Section> all)
{
    all.push_back({"materials",
                   QT_TRANSLATE_NOOP("undine::Text", "Ground materials"),
                   {&materials::enabled, &materials::occlusion, &materials::ripples},
                   nullptr,
                   false});
    for (const GroundMaterial& one : groundMaterials())
        all.push_back({one.key, one.label, one.params(), nullptr, false});
    return all;
}

} // namespace

const ParamList& topLevelParams()
{
    static const ParamList params{&scene::name, &scene::seaLevel, &scene::tileSize, &scene::loopPeriod,
                                  &forecast::period};
    return params;
}

const ParamList& cameraParams()
{
    static const ParamList params{&camera::name, &camera::position, &camera::target, &camera::fieldOfView,
                                  &camera::orthographicHeight};
    return params;
}

const ParamList& objectParams()
{
    using namespace object;
    static const ParamList params{&shape,   &file, &position, &heading, &size,
                                  &density, &drag, &cruise,   &turn,    &followed};
    return params;
}

const ParamList& forecastKeyParams()
{
    static const ParamList params{&forecast::time, &forecast::state};
    return params;
}

const ParamList& lakeParams()
{
    using namespace lake;
    static const ParamList params{&name, &point, &level, &tint, &scatter, &visibility, &windSpeed, &direction};
    return params;
}

const ParamList& sourceParams()
{
    static const ParamList params{&spring::name, &spring::point, &spring::radius, &spring::discharge};
    return params;
}

const ParamList& riverParams()
{
    static const ParamList params{&river::name,      &river::width, &river::depth, &river::rocks,
                                  &river::discharge, &river::carve, &river::gorge};
    return params;
}

const std::vector<Section>& sections()
{
    static const std::vector<Section> all = withMaterialSections({
        {"shore",
         QT_TRANSLATE_NOOP("undine::Text", "Shore"),
         {&shore::enabled, &shore::refraction, &shore::shoaling, &shore::shelter, &shore::breaking, &shore::runUp,
          &shore::reflection},
         nullptr,
         false},
        {"sea", QT_TRANSLATE_NOOP("undine::Text", "Sea"), {&sea::enabled}, nullptr, false},
        {"tide",
         QT_TRANSLATE_NOOP("undine::Text", "Tide"),
         {&tide::amplitude, &tide::period, &tide::phase, &tide::current},
         nullptr,
         false},
        {"currents", QT_TRANSLATE_NOOP("undine::Text", "Currents"), {&currents::solve}, nullptr, false},
        {"flow",
         QT_TRANSLATE_NOOP("undine::Text", "Running water"),
         {&flow::roughness, &flow::tint, &flow::scatter, &flow::visibility, &flow::white, &flow::falls},
         nullptr,
         false},
        {"water",
         QT_TRANSLATE_NOOP("undine::Text", "Water"),
         {&water::shading, &water::displace, &water::tint, &water::scatter, &water::visibility, &water::refractiveIndex,
          &water::reflection, &water::distortion, &water::roughness, &water::glitter, &water::crestGlow,
          &water::crestColor, &water::caustics}},
        {"phong",
         QT_TRANSLATE_NOOP("undine::Text", "Phong"),
         {&phong::ambient, &phong::diffuse, &phong::specular, &phong::shininess},
         [](const Preset& preset) { return preset.values.text(water::shading) == "phong"; }},
        {"stylised",
         QT_TRANSLATE_NOOP("undine::Text", "Stylised colour"),
         {&stylised::gradient, &stylised::ramp, &stylised::light, &stylised::middle, &stylised::dark, &stylised::depth,
          &stylised::smooth, &stylised::bands, &stylised::waveShade, &stylised::tint, &stylised::refraction,
          &stylised::caustics, &stylised::causticsSize, &stylised::reflection, &stylised::reflectionSteps,
          &stylised::sky}},
        {"stylisedLakes",
         QT_TRANSLATE_NOOP("undine::Text", "Lakes and rivers"),
         {&stylisedLakes::ownColors},
         [](const Preset& preset) {
             return stylised::hasGradient(preset.values) &&
                    !(preset.lakes.empty() && preset.sources.empty() && preset.rivers.empty());
         }},
        {"detail",
         QT_TRANSLATE_NOOP("undine::Text", "Fine ripples"),
         {&ripples::source, &ripples::strength, &ripples::size, &ripples::speed, &ripples::direction, &ripples::gusts,
          &ripples::firstMap, &ripples::secondMap, &ripples::green}},
        {"foam",
         QT_TRANSLATE_NOOP("undine::Text", "Foam"),
         {&foam::style, &foam::whitecaps, &foam::spray, &foam::surf, &foam::crests, &foam::trail, &foam::height,
          &foam::shore, &foam::size, &foam::color, &foam::texture}},
        {"pattern",
         QT_TRANSLATE_NOOP("undine::Text", "Surface pattern"),
         {&pattern::source, &pattern::texture, &pattern::size, &pattern::strength, &pattern::color, &pattern::thickness,
          &pattern::softness, &pattern::distortion, &pattern::breakUp, &pattern::shade, &pattern::direction,
          &pattern::speed, &pattern::fade}},
        {"shoreLines",
         QT_TRANSLATE_NOOP("undine::Text", "Shore lines"),
         {&shoreLines::count, &shoreLines::follow, &shoreLines::reach, &shoreLines::thickness, &shoreLines::speed,
          &shoreLines::dissolve, &shoreLines::wobble}},
        {"contactFoam",
         QT_TRANSLATE_NOOP("undine::Text", "Contact foam"),
         {&contactFoam::width, &contactFoam::wobble, &contactFoam::softness}},
        {"highlights",
         QT_TRANSLATE_NOOP("undine::Text", "Highlights"),
         {&highlights::strength, &highlights::size, &highlights::hardness, &highlights::color}},
        {"sparkles",
         QT_TRANSLATE_NOOP("undine::Text", "Sparkles"),
         {&sparkles::amount, &sparkles::size, &sparkles::hardness, &sparkles::color, &sparkles::speed}},
        {"shadows", QT_TRANSLATE_NOOP("undine::Text", "Shadows"), {&shadows::color}},
        {"emission",
         QT_TRANSLATE_NOOP("undine::Text", "Emission"),
         {&emission::strength, &emission::color, &emission::marks}},
        {"facets", QT_TRANSLATE_NOOP("undine::Text", "Facets"), {&facets::size, &facets::contrast}},
        {"pixelArt",
         QT_TRANSLATE_NOOP("undine::Text", "Pixel art"),
         {&pixelArt::size, &pixelArt::levels, &pixelArt::rate}},
        {"breakers",
         QT_TRANSLATE_NOOP("undine::Text", "Breakers"),
         {&breakers::enabled, &breakers::plunge},
         [](const Preset& preset) {
             return preset.hasGround() && !preset.values.flag(pool::enabled) && preset.values.flag(shore::enabled);
         }},
        {"underwater",
         QT_TRANSLATE_NOOP("undine::Text", "Under water"),
         {&underwater::shafts, &underwater::dimming, &underwater::particles, &underwater::bubbles, &underwater::land}},
        {"sky",
         QT_TRANSLATE_NOOP("undine::Text", "Sky and light"),
         {&sky::source, &sky::image, &sky::positiveX, &sky::negativeX, &sky::positiveY, &sky::negativeY,
          &sky::positiveZ, &sky::negativeZ, &sky::rotation, &sky::sunFromImage, &sky::sunElevation, &sky::sunDirection,
          &sky::sunStrength, &sky::clouds, &sky::haze, &sky::exposure, &sky::toneMapping}},
        {"ground",
         QT_TRANSLATE_NOOP("undine::Text", "Ground"),
         {&ground::sand, &ground::grass, &ground::rock, &ground::grassHeight, &ground::rockSlope, &ground::snowHeight},
         [](const Preset& preset) { return preset.terrain && !preset.values.flag(pool::enabled); }},
        {"pool",
         QT_TRANSLATE_NOOP("undine::Text", "Pool"),
         {&pool::enabled, &pool::size, &pool::depth, &pool::rim, &pool::tileSize, &pool::tileColor, &pool::deckColor}},
        {"simulation",
         QT_TRANSLATE_NOOP("undine::Text", "Splashes and rain"),
         {&simulation::rain, &simulation::speed, &simulation::damping, &simulation::smoothing, &simulation::size,
          &simulation::cells},
         nullptr,
         false},
        {"export",
         QT_TRANSLATE_NOOP("undine::Text", "Export"),
         {&exporting::target, &exporting::folder, &exporting::onSave, &exporting::lighting, &exporting::demo,
          &exporting::sounds, &exporting::state, &exporting::density, &exporting::resolution, &exporting::frames,
          &exporting::textureSize, &exporting::format, &exporting::atlas, &exporting::green, &exporting::patchCells},
         nullptr,
         false},
    });
    return all;
}

const Section& sectionNamed(const char* key)
{
    return *std::find_if(sections().begin(), sections().end(),
                         [&](const Section& section) { return qstrcmp(section.key, key) == 0; });
}

} // namespace undine
