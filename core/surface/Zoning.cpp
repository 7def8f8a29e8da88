#include "core/surface/Zoning.h"

#include "core/preset/SceneParams.h"
#include "core/preset/States.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"
#include "core/preset/ZoneParams.h"
#include "core/waves/Cascades.h"

namespace undine {
namespace {

Area areaOfWater(const Surface& member)
{
    const WaterBounds& bounds = member.bounds;
    if (!detail::isBoxed(bounds))
        return {glm::dvec2(-infinity), glm::dvec2(infinity)};
    return detail::hasEdge(bounds) ? Area{flat(toGlm(bounds.low)), flat(toGlm(bounds.high))} : Area();
}

Zone whirlpoolOf(const Values& values)
{
    const glm::dvec2 center = values.pair(zone::center);
    return {.center = {center.x, center.y},
            .radius = values.number(zone::radius),
            .feather = values.number(zone::feather),
            .strength = values.number(zone::strength),
            .swirl = values.number(zone::swirl),
            .core = values.number(zone::core)};
}

/// The fastest rise of the preset's own tide.
double fastestRiseOf(const Surface& surface)
{
    return surface.plan ? 2 * pi * surface.plan->tideAmplitude / surface.plan->looks.front().number(tide::period) : 0;
}

TidalBasins tidalBasinsOf(const Surface& surface)
{
    const bool runs = surface.hasSea() && fastestRiseOf(surface) > 0 && surface.look.number(tide::current) > 0;
    return runs ? TidalBasins{surface.bed, surface.plan->levelOf(0)} : TidalBasins();
}

PaintedCurrents paintedCurrentsOf(const ZonePlan& plan, const Surface& member)
{
    PaintedCurrents painted;
    for (ZoneShape shape : plan.shapes) {
        if (!shape.action.hasCurrent() || (shape.action.erases && painted.shapes.empty()))
            continue;
        shape.action = {.current = shape.action.current, .speed = shape.action.speed, .erases = shape.action.erases};
        painted.shapes.push_back(std::move(shape));
    }
    if (painted.shapes.empty())
        return painted;
    const bool isPool = member.look.flag(pool::enabled);
    painted.wet = {isPool ? nullptr : member.bed, member.flow, member.boundary,
                   member.plan ? member.plan->levelOf(0) : member.seaLevel,
                   isPool ? member.look.pair(pool::size) : glm::dvec2(infinity)};
    return painted;
}

ZoneFieldPtr zoneFieldOf(const ZonePlan& plan, const Surface& member, ZoneSources sources, const Surface* previous)
{
    namespace field = layout::zones;
    std::vector<double> numbers = plainZoneNumbers(member);
    if (sources.tide) {
        numbers[field::tideRise] = fastestRiseOf(member);
        numbers[field::tideLevel] = member.plan->levelOf(0);
        numbers[field::tideAmplitude] = member.plan->tideAmplitude;
        sources.tideScales = {fastestRiseOf(member) * member.look.number(tide::current), member.plan->tideAmplitude};
    }
    sources.shapes = plan.shapes;
    const ZoneAtlasPtr atlas =
        ZoneAtlas::of(std::move(sources), previous && previous->zones ? previous->zones->atlas() : nullptr);
    if (!atlas && plan.whirlpools.empty())
        return nullptr;
    numbers[field::heldCount] = static_cast<double>(plan.heldStates.size());
    std::ranges::copy(plan.heldStates, &numbers[field::heldStates]);
    numbers[field::whirlpools] = static_cast<double>(plan.whirlpools.size());
    std::ranges::copy(numbersOf(plan.whirlpools), std::back_inserter(numbers));
    return std::make_shared<ZoneField>(atlas, std::move(numbers), member.water());
}

/// `index` is 0 for the sea, and its bodies follow.
ZoneFieldPtr zoneMember(Surface& whole, const Surface& member, std::size_t index, const Surface* previous)
{
    const ZonePlan plan(*whole.zoning, member);
    ZoneSources sources;
    if (whole.look.flag(currents::solve)) {
        whole.currentsProblem.painted.push_back(paintedCurrentsOf(plan, member));
        const bool hasAny = !whole.currentsProblem.painted.back().shapes.empty();
        if (hasAny && whole.currents && index < whole.currents->steering.size())
            sources.steering = whole.currents->steering[index];
    }
    if (index == 0 && whole.currents && whole.currentsProblem.tide.bed)
        sources.tide = whole.currents->tide;
    return zoneFieldOf(plan, member, std::move(sources), previous);
}

} // namespace

ZonePlan::ZonePlan(const Preset& preset, const Surface& member)
{
    detail::measureWavesForZones(limits, member.water(), member.plan ? member.weather.rows() : detail::WeatherRows());
    const Area water = areaOfWater(member);
    const QStringList names = stateNames(preset);
    const auto add = [&](const PresetZone& given, int index) {
        const Values& values = given.values;
        const bool hasState = values.has(zone::state) && !preset.states.empty();
        const int state = hasState ? static_cast<int>(names.indexOf(values.text(zone::state))) : -1;
        const auto slot = static_cast<unsigned>(std::ranges::find(heldStates, state) - heldStates.begin());
        const bool holds = state >= 0 && slot < layout::zone::mostHeld;
        limits.heldCount = holds ? 1 : heldStates.size();
        ZoneShape shape = shapeOf(given, limits, holds ? std::optional<int>(slot) : std::nullopt);
        if (shape.strength == 0 || !shape.area.overlaps(water))
            return;
        if (holds && slot == heldStates.size())
            heldStates.push_back(state);
        if (state >= 0 && !holds)
            withoutState.push_back(index);
        if (values.numberOr(zone::swirl, 0) != 0 && whirlpools.size() == layout::zone::mostWhirlpools)
            withoutWhirlpool.push_back(index);
        else if (values.numberOr(zone::swirl, 0) != 0)
            whirlpools.push_back(whirlpoolOf(values));
        if (!shape.action.isEmpty()) {
            shapes.push_back(std::move(shape));
            zoneOf.push_back(index);
        }
    };
    for (int index = 0; index < preset.zones.size(); ++index)
        add(preset.zones[index], index);
    for (const PresetZone& stroke : preset.paint)
        add(stroke, -1);
}

std::vector<double> plainZoneNumbers(const Surface& surface)
{
    namespace field = layout::zones;
    std::vector<double> numbers(field::size);
    const std::vector<Wave>& waves = surface.plan ? surface.plan->seas.all().waves : surface.table.waves;
    std::array<double, layout::zone::groups> energies{};
    double whole = 1e-30;
    for (const Wave& wave : waves) {
        energies[wave.group] += std::pow(lastingAmplitude(wave), 2);
        whole += std::pow(lastingAmplitude(wave), 2);
    }
    for (std::size_t group = 1; group < energies.size(); ++group)
        numbers[field::groupShares + group - 1] = energies[group] / whole;
    for (std::size_t state = 0; surface.plan && state < surface.plan->looks.size(); ++state) {
        const double wind = surface.plan->seas.seas()[surface.plan->seaOf[state]].wind.speed;
        numbers[field::covers + state] =
            surface.plan->looks[state].number(foam::whitecaps) * measuredWhitecapCover(wind);
    }
    return numbers;
}

void compileZones(Surface& surface, const Surface* previous)
{
    surface.zones.reset();
    surface.currentsProblem = {};
    if (!surface.zoning)
        return;
    surface.currentsProblem.tide = tidalBasinsOf(surface);
    surface.zones = zoneMember(surface, surface, 0, previous);
    for (std::size_t i = 0; i < surface.bodies.size(); ++i) {
        const Surface* before = previous && i < previous->bodies.size() ? previous->bodies[i].get() : nullptr;
        const ZoneFieldPtr zones = zoneMember(surface, *surface.bodies[i], i + 1, before);
        if (zones == surface.bodies[i]->zones)
            continue;
        auto body = std::make_shared<Surface>(*surface.bodies[i]);
        body->zones = zones;
        surface.bodies[i] = body;
    }
    std::vector<PaintedCurrents>& painted = surface.currentsProblem.painted;
    while (!painted.empty() && painted.back().shapes.empty())
        painted.pop_back();
}

SurfacePtr withCurrents(const Surface& surface, CurrentsPtr currents)
{
    auto result = std::make_shared<Surface>(surface);
    result->currents = std::move(currents);
    compileZones(*result, &surface);
    return result;
}

SurfacePtr withLiveZones(Surface surface, const std::vector<Zone>& zones)
{
    const ZoneFieldPtr own = surface.zones;
    surface.zones =
        std::make_shared<ZoneField>(own ? own->atlas() : nullptr, own ? own->numbers() : plainZoneNumbers(surface),
                                    surface.water(), numbersOf(zones));
    return std::make_shared<Surface>(std::move(surface));
}

} // namespace undine
