#include "core/zones/ZonePatch.h"

namespace undine {
namespace {

constexpr double cellsInFeather = 8;

using Segment = std::pair<glm::dvec3, glm::dvec3>;

/// In x and z. Its y is the pressure there.
glm::dvec3 nearestOnPath(const Segment& segment, const glm::dvec2& place)
{
    const glm::dvec2 way = flat(segment.second - segment.first);
    const double share = glm::dot(place - flat(segment.first), way) / (glm::dot(way, way) + 1e-30);
    return glm::mix(segment.first, segment.second, std::clamp(share, 0.0, 1.0));
}

bool isEnclosedBy(const std::vector<Segment>& sides, const glm::dvec2& place)
{
    bool isInside = false;
    for (const auto& [from, to] : sides) {
        if ((from.z > place.y) != (to.z > place.y))
            isInside ^= from.x + (to.x - from.x) * (place.y - from.z) / (to.z - from.z) > place.x;
    }
    return isInside;
}

glm::vec4 groupsOf(const ZoneAction& action)
{
    glm::vec4 groups(action.group == 0 ? 1 : 0);
    groups[action.group] = 1;
    return groups;
}

glm::vec3 weightsOfSea(int sea)
{
    glm::vec3 weights(0);
    weights[sea] = 1;
    return weights;
}

/// Paint that is laid again over the same place never builds up a harder edge than one stroke has.
float paintedGain(float before, float target, float share)
{
    const float alone = glm::mix(1.0F, target, share);
    if (target < before && before <= 1)
        return std::min(before, alone);
    return target > before && before >= 1 ? std::max(before, alone) : glm::mix(before, target, share);
}

/// Both bounds are ramps that cannot fold the surface, and so is whichever of the three counts.
float paintedSway(float before, float target, float share)
{
    const float sway = std::min(target, 1.0F);
    return std::clamp(before, sway * share, std::max(glm::mix(1.0F, sway, share), sway * share));
}

void coverWithPaint(ZoneEffects& effects, const ZoneEffects& paint)
{
    effects.gains = glm::min(effects.gains * paint.gains, static_cast<float>(detail::mostZoneGain));
    effects.sways = glm::min(effects.sways, paint.sways);
    effects.held = paint.held + effects.held * (1 - paint.held.x - paint.held.y - paint.held.z);
    effects.current = paint.current + effects.current * (1 - paint.current.z);
    effects.color = paint.color + effects.color * (1 - paint.color.a);
    effects.foam = std::max(effects.foam, paint.foam);
    effects.logClarity += paint.logClarity;
}

} // namespace

/// How far one shape counts at a place.
struct ZonePatch::Touch {
    float share = 0;
    float swayShare = 0;
    glm::vec2 heading{0}; ///< Of its path.

    glm::vec3 currentOf(const ZoneAction& action) const
    {
        return {action.current.value_or(heading * action.speed.value_or(0)), 1};
    }
};

ZonePatch::ZonePatch(const std::vector<ZoneShape>& shapes, const Area& area)
{
    for (const ZoneShape& shape : shapes) {
        if (shape.area.overlaps(area))
            add(shape, area);
    }
}

void ZonePatch::add(const ZoneShape& shape, const Area& area)
{
    const glm::dvec2 middle = area.middle();
    const double slack = glm::length(area.size()) / 2;
    Near nearby{&shape};
    double nearest = infinity;
    for (qsizetype i = 0; i < shape.segmentCount(); ++i) {
        const Segment segment = shape.segment(i);
        const double range = glm::distance(flat(nearestOnPath(segment, middle)), middle);
        if (range <= shape.reach() + slack)
            nearby.segments.push_back(segment);
        nearest = std::min(nearest, range);
        const auto [north, south] = std::minmax(segment.first.z, segment.second.z);
        if (shape.form == PresetZone::Outline && north <= area.high.y && south >= area.low.y)
            nearby.crossing.push_back(segment);
    }
    const bool isInside = isEnclosedBy(nearby.crossing, middle);
    if (nearby.segments.empty() && !isInside)
        return;
    const double beyond = isInside ? -nearest : nearest - shape.radius;
    const bool isPath = shape.form == PresetZone::Path || shape.form == PresetZone::Stroke;
    if (beyond > -slack) {
        const double feather = beyond < shape.feather + slack ? shape.feather : shape.swayFeather;
        m_finestCell = std::min(m_finestCell, feather / cellsInFeather);
    } else if (isPath) {
        m_finestCell = std::min(m_finestCell, shape.radius / cellsInFeather);
    }
    m_near.push_back(std::move(nearby));
}

ZonePatch::Touch ZonePatch::touchOf(const Near& nearby, const glm::dvec2& place)
{
    const ZoneShape& shape = *nearby.shape;
    const auto strength = static_cast<float>(shape.strength);
    if (isEnclosedBy(nearby.crossing, place))
        return {strength, strength};
    const double width = shape.radius + shape.feather;
    glm::dvec2 shares(0);
    glm::dvec2 heading(0);
    for (const Segment& segment : nearby.segments) {
        const glm::dvec3 nearest = nearestOnPath(segment, place);
        const double range = glm::distance(flat(nearest), place);
        const glm::dvec2 outward = (range - shape.radius) / glm::dvec2(shape.feather, shape.swayFeather);
        shares = glm::max(shares, nearest.y * (1.0 - glm::smoothstep(0.0, 1.0, outward)));
        if (!shape.action.speed || range >= width)
            continue;
        // The mean over the segments round about turns smoothly at a corner, and steadies a shaky hand.
        const glm::dvec2 way = flat(segment.second - segment.first);
        const double closeness = 1 - range * range / (width * width);
        heading += way * (closeness * closeness * closeness * width / std::max(glm::length(way), width));
    }
    shares *= shape.strength;
    return {static_cast<float>(shares.x), static_cast<float>(shares.y), heading / (glm::length(heading) + 1e-30)};
}

void ZonePatch::addZone(ZoneEffects& effects, const ZoneAction& action, const Touch& touch)
{
    const float share = touch.share;
    const glm::vec4 change = groupsOf(action) * (action.waves.value_or(1) - 1);
    effects.gains *= 1.0F + change * share;
    effects.sways = glm::min(effects.sways, 1.0F + change * touch.swayShare);
    effects.foam = std::max(effects.foam, action.foam.value_or(0) * share);
    effects.logClarity += action.logClarity.value_or(0) * share;
    if (action.rootColor)
        effects.color = glm::mix(effects.color, glm::vec4(*action.rootColor, 1), share);
    if (action.heldSea)
        effects.held = glm::mix(effects.held, weightsOfSea(*action.heldSea), share);
    if (action.hasCurrent())
        effects.current = glm::mix(effects.current, touch.currentOf(action), share);
}

void ZonePatch::addStroke(ZoneEffects& paint, const ZoneAction& action, const Touch& touch)
{
    const float share = touch.share;
    const float laid = action.erases ? 0 : 1;
    const glm::vec4 groups = groupsOf(action);
    for (int group = 0; action.waves && group < glm::vec4::length(); ++group) {
        const float target = action.erases ? 1 : *action.waves;
        paint.gains[group] = paintedGain(paint.gains[group], target, share * groups[group]);
        paint.sways[group] = paintedSway(paint.sways[group], target, touch.swayShare * groups[group]);
    }
    if (action.foam)
        paint.foam = glm::mix(paint.foam, *action.foam * laid, share);
    if (action.logClarity)
        paint.logClarity = glm::mix(paint.logClarity, *action.logClarity * laid, share);
    if (action.rootColor)
        paint.color = glm::mix(paint.color, glm::vec4(*action.rootColor, 1) * laid, share);
    if (action.hasCurrent())
        paint.current = glm::mix(paint.current, touch.currentOf(action) * laid, share);
    if (action.heldSea && action.erases) {
        paint.held = glm::min(paint.held, 1 - share);
    } else if (action.heldSea) {
        const float own = std::max(paint.held[*action.heldSea], share);
        paint.held[*action.heldSea] = 0;
        paint.held *= std::min(1.0F, (1 - own) / (paint.held.x + paint.held.y + paint.held.z + 1e-9F));
        paint.held[*action.heldSea] = own;
    }
}

ZoneEffects ZonePatch::at(const glm::dvec2& place) const
{
    ZoneEffects effects;
    ZoneEffects paint;
    for (const Near& nearby : m_near) {
        const Touch touch = touchOf(nearby, place);
        if (touch.swayShare == 0)
            continue;
        if (nearby.shape->form == PresetZone::Stroke)
            addStroke(paint, nearby.shape->action, touch);
        else
            addZone(effects, nearby.shape->action, touch);
    }
    coverWithPaint(effects, paint);
    return effects;
}

} // namespace undine
