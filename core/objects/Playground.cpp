#include "core/objects/Playground.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/preset/SceneParams.h"
#include "core/preset/TouchParams.h"

namespace undine {
namespace {

constexpr double tickSeconds = 1.0 / 60;
/// More than this between two frames is a jump, and not just a slow frame.
constexpr double longestCatchUp = 5;

double bedHeightAt(const Surface& surface, const glm::dvec2& place)
{
    if (surface.look.flag(pool::enabled))
        return surface.seaLevel - surface.look.number(pool::depth);
    const GridFrame* frame = surface.bed ? &surface.bed->field().frame() : nullptr;
    return frame && glm::clamp(place, frame->low, frame->high) == place ? surface.bed->heightAt(place) : -infinity;
}

void keepInPool(Body& body, double radius, const Values& look)
{
    const glm::dvec2 room = glm::max(look.pair(pool::size) / 2.0 - radius, 0.0);
    for (const auto& [place, speed, limit] :
         {std::tuple(&body.position.x, &body.velocity.x, room.x), {&body.position.z, &body.velocity.z, room.y}}) {
        if (std::abs(*place) > limit) {
            *place = std::copysign(limit, *place);
            *speed = std::copysign(0.4 * *speed, -*place);
        }
    }
}

/// A motor and a helm that the waves cannot put off.
void steerCruising(Body& body, const Values& values)
{
    const Vec3 ahead = normalized(Vec3{body.axes.x.x + 1e-9, 0, body.axes.x.z}) * values.number(object::cruise);
    body.velocity = {ahead.x, body.velocity.y, ahead.z};
    const Vec3 righting = cross(body.axes.y, {0, 0.3, 0});
    body.spin = {0.95 * body.spin.x + righting.x, -glm::radians(values.number(object::turn)),
                 0.95 * body.spin.z + righting.z};
}

} // namespace

LoadedModel crateInstead(const QString& reason)
{
    const QString sentence = reason.endsWith(u'.') ? reason.chopped(1) : reason;
    return {std::make_shared<Model>(generateModel("crate")), {Text::tr("%1. A crate is shown instead.").arg(sentence)}};
}

LoadedModel loadModelOrCrate(const QString& path)
{
    try {
        LoadedModel loaded;
        loaded.model = std::make_shared<Model>(loadModel(path, loaded.warnings));
        return loaded;
    } catch (const Error& error) {
        return crateInstead(error.message());
    }
}

double Playground::now() const
{
    return static_cast<double>(m_tick) * tickSeconds;
}

void Playground::shape(Floater& floater, const Values& values)
{
    if (!floater.pose.model || floater.values.get(object::shape) != values.get(object::shape) ||
        floater.values.get(object::file) != values.get(object::file)) {
        const bool fromFile = values.text(object::shape) == "mesh" && !values.isDefault(object::file);
        floater.awaitedFile = fromFile && m_askForModel ? values.text(object::file) : QString();
        const LoadedModel loaded =
            fromFile && !m_askForModel
                ? loadModelOrCrate(values.text(object::file))
                : LoadedModel{std::make_shared<Model>(generateModel(fromFile ? "crate" : values.text(object::shape))),
                              {}};
        floater.pose.model = loaded.model;
        floater.warnings = loaded.warnings;
        if (!floater.awaitedFile.isEmpty())
            m_askForModel(floater.awaitedFile);
    }
    floater.pose.size = values.number(object::size);
    floater.cells = floater.pose.model->cells;
    for (HullCell& cell : floater.cells)
        cell = {cell.center * floater.pose.size, cell.size * floater.pose.size};
    floater.values = values;
    glm::dvec2 reach(0);
    for (const HullCell& cell : floater.cells)
        reach = glm::max(reach, 2.0 * glm::abs(flat(toGlm(cell.center))) + flat(toGlm(cell.size)));
    floater.wake.length = std::max(reach.x, reach.y);
    floater.wake.beam = std::min(reach.x, reach.y);
}

void Playground::place(Floater& floater, const Surface& surface, bool drop) const
{
    const glm::dvec2 spot = floater.values.pair(object::position);
    const glm::dvec2 heading = headingOf(floater.values.number(object::heading));
    const Surface* highest = AmongBodies(surface).highestAt(spot, now());
    const bool isInBody = highest && highest != &surface;
    const Sample water = floater.pose.water = sample((isInBody ? *highest : surface).water(), spot.x, spot.y, now());
    const double bed = isInBody ? water.height - highest->bounds.depth : bedHeightAt(surface, spot);

    // The waterline at rest: where the cells below it hold the body's share of the volume.
    const double share = std::min(floater.values.number(object::density) / waterDensity, 1.0);
    Range level{-floater.pose.size, floater.pose.size};
    double keel = 0;
    for (int i = 0; i < 20; ++i) {
        const double middle = (level.low + level.high) / 2;
        double excess = 0;
        for (const HullCell& cell : floater.cells) {
            excess += cell.volume() * (std::clamp((middle - cell.center.y) / cell.size.y + 0.5, 0.0, 1.0) - share);
            keel = std::min(keel, cell.center.y - cell.size.y / 2);
        }
        (excess < 0 ? level.low : level.high) = middle;
    }
    const double y = std::max(water.height - level.low, bed - keel) + (drop ? 0.5 + 0.4 * floater.pose.size : 0);
    floater.pose.body = {
        {spot.x, y, spot.y}, {{heading.x, 0, heading.y}, {0, 1, 0}, {-heading.y, 0, heading.x}}, water.velocity, {}};
    floater.pose.body.velocity += Vec3{heading.x, 0, heading.y} * floater.values.number(object::cruise);
}

void Playground::follow(const std::vector<Values>& objects, const Surface& surface, bool dropNew)
{
    // Objects that did not change keep floating where they are, though one before them came or went.
    std::vector<Floater> next(objects.size());
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const auto same = std::find_if(m_floaters.begin(), m_floaters.end(), [&](const Floater& floater) {
            return floater.pose.model && floater.values == objects[i];
        });
        if (same != m_floaters.end())
            next[i] = std::exchange(*same, {});
    }
    for (std::size_t i = 0; i < objects.size(); ++i) {
        Floater& floater = next[i];
        if (floater.pose.model)
            continue;
        if (objects.size() == m_floaters.size())
            floater = std::move(m_floaters[i]);
        const bool fresh = !floater.pose.model;
        const bool moved = floater.values.get(object::position) != objects[i].get(object::position) ||
                           floater.values.get(object::heading) != objects[i].get(object::heading);
        shape(floater, objects[i]);
        if (fresh || (moved && !m_held))
            place(floater, surface, fresh && dropNew);
        m_state.reset();
    }
    if (next.size() != m_floaters.size()) {
        m_held.reset();
        m_state.reset();
    }
    m_floaters = std::move(next);
}

void Playground::takeModel(const QString& path, const LoadedModel& loaded, const Surface& surface)
{
    for (Floater& floater : m_floaters) {
        if (floater.awaitedFile != path)
            continue;
        floater.awaitedFile.clear();
        floater.pose.model = loaded.model;
        floater.warnings = loaded.warnings;
        shape(floater, floater.values);
        place(floater, surface, false);
        m_state.reset();
    }
}

void Playground::restart(double time, const Surface& surface)
{
    ++m_epoch;
    m_tick = static_cast<qint64>(std::floor(time / tickSeconds + 1e-6));
    m_splashes.clear();
    for (Floater& floater : m_floaters) {
        place(floater, surface, false);
        floater.wake.clear();
    }
    m_state.reset();
}

void Playground::advanceTo(double time, const Surface& surface)
{
    const auto due = static_cast<qint64>(std::floor(time / tickSeconds + 1e-6));
    if (due < m_tick || time - now() > longestCatchUp)
        restart(time, surface);
    while (m_tick < due)
        tick(surface);
    if (std::erase_if(m_splashes, [&](const TimedSplash& old) { return old.time < time - longestCatchUp; }) > 0)
        m_state.reset();
}

void Playground::tick(const Surface& surface)
{
    for (int i = 0; i < std::ssize(m_floaters); ++i)
        tickFloater(m_floaters[i], surface,
                    m_held && m_held->first == i ? std::optional(m_held->second) : std::nullopt);
    ++m_tick;
}

void Playground::tickFloater(Floater& floater, const Surface& surface, const std::optional<glm::dvec2>& goal)
{
    Body& body = floater.pose.body;
    const Hull hull{floater.cells.data(), floater.cells.size(), floater.values.number(object::density),
                    floater.values.number(object::drag)};
    const double size = floater.pose.size;
    if (goal) {
        constexpr double eagerness = 6; // per second
        const glm::dvec2 wanted = (*goal - flat(toGlm(body.position))) * eagerness;
        const glm::dvec2 tow = wanted * std::min(1.0, 5 * std::sqrt(size + 0.5) / (glm::length(wanted) + 1e-9));
        body.velocity = {tow.x, body.velocity.y, tow.y};
        // It turns to follow its bow, and the hand steadies it.
        const double turn = cross(body.axes.x, body.velocity).y / (size + 0.5);
        body.spin = body.spin * 0.85 + (Vec3{0, turn, 0} + cross(body.axes.y, {0, 4, 0})) * 0.3;
    }
    if (!goal && floater.values.number(object::cruise) > 0 && body.position.y < floater.pose.water.height + size / 4)
        steerCruising(body, floater.values);
    const auto bedAt = [&](double x, double z) { return bedHeightAt(surface, {x, z}); };
    const bool isInOpenWater = surface.bodies.empty() && surface.hasSea();
    const WaterLoad load = isInOpenWater ? stepBody(body, hull, surface.water(wakes()), now(), tickSeconds, bedAt)
                                         : stepAmongBodies(floater, hull, surface);
    if (surface.look.flag(pool::enabled))
        keepInPool(body, size / 2, surface.look);
    floater.pose.water = load.water;
    m_state.reset();

    // Only motion against the water makes waves, so a body that rides along leaves the simulation asleep.
    const glm::dvec3 relative = toGlm(body.velocity - load.water.velocity);
    const bool piercing = load.submerged > 0 && load.submerged <= 0.999;
    const double wetness = piercing ? glm::smoothstep(0.5, 1.2, glm::length(flat(relative))) : 0;
    const Vec2 middle{body.position.x, body.position.z};
    const Vec2 current = isInOpenWater ? currentAt(surface.water(), middle, now()) : floater.current;
    floater.wake.follow(middle, {body.velocity.x, body.velocity.z}, now() + tickSeconds, wetness, current);
    if (!piercing || wetness == 1)
        return;
    const RippleSettings settings = rippleSettingsOf(surface.look);
    const glm::dvec2 spot = flat(toGlm(body.position));
    const double radius = 0.45 * std::cbrt(HullMeasures(hull).volume);
    const double noticeable = 0.12 * std::sqrt(size);
    if (glm::length(flat(relative)) > noticeable)
        addSplashes(wakeBetween(spot - flat(relative) * tickSeconds, spot, tickSeconds, radius, settings));
    if (std::abs(relative.y) > noticeable)
        addSplashes({{{spot.x, spot.y},
                      std::max(radius, 2 * settings.size / settings.cells),
                      -0.6 * relative.y * tickSeconds}});
}

WaterLoad Playground::stepAmongBodies(Floater& floater, const Hull& hull, const Surface& surface) const
{
    const AmongBodies among(surface);
    Body& body = floater.pose.body;
    const double size = floater.pose.size;
    const Surface* found = among.waterRound(body, size, now());
    const std::vector<WakePiece> pieces = wakes();
    const Water water = found ? found->water(pieces) : Water{.seaLevel = -layout::limit::distance};
    floater.current = currentAt(water, detail::flatPart(body.position), now());
    // The sea's bed has one storey, and an object in a body may be under a roof.
    const double top = body.position.y + size / 2;
    const bool hasStoreys = surface.level() && found != &surface;
    const WaterLoad load = stepBody(body, hull, water, now(), tickSeconds, [&](double x, double z) {
        return hasStoreys ? among.groundBelow({x, top, z}) : bedHeightAt(surface, {x, z});
    });
    if (found)
        among.keepWithinWalls(body, size, *found);
    among.pushByFalls(body, hull, load.submerged, tickSeconds);
    return load;
}

std::vector<WakePiece> Playground::wakes() const
{
    std::vector<WakePiece> pieces;
    for (const Floater& floater : m_floaters)
        floater.wake.addTo(pieces);
    keepNewest(pieces);
    return pieces;
}

void Playground::addSplashes(const std::vector<Splash>& splashes)
{
    for (const Splash& splash : splashes)
        m_splashes.push_back({++m_serial, now(), splash});
    m_state.reset();
}

void Playground::attendTo(const glm::dvec2& place, double squareSize)
{
    const glm::dvec2 room(0.25 * squareSize);
    m_attention = glm::clamp(m_attention.value_or(m_cameraTarget), place - room, place + room);
    m_state.reset();
}

void Playground::lookAt(const glm::dvec2& cameraTarget)
{
    if (std::exchange(m_cameraTarget, cameraTarget) != cameraTarget && std::exchange(m_attention, std::nullopt))
        m_state.reset();
}

std::optional<int> Playground::pick(const Ray& ray) const
{
    std::optional<int> found;
    double nearest = infinity;
    for (int i = 0; i < std::ssize(m_floaters); ++i) {
        const ObjectPose& pose = m_floaters[i].pose;
        const double along = glm::dot(toGlm(pose.body.position) - ray.origin, ray.direction);
        if (along > 0 && along < nearest &&
            glm::distance(ray.at(along), toGlm(pose.body.position)) < std::max(0.55 * pose.size, 0.015 * along)) {
            nearest = along;
            found = i;
        }
    }
    return found;
}

void Playground::hold(int index, const glm::dvec2& goal)
{
    m_held = {index, goal};
}

const std::shared_ptr<const PlaygroundState>& Playground::state()
{
    if (m_state)
        return m_state;
    PlaygroundState state{m_epoch, m_splashes, {}, m_attention, wakes()};
    for (const Floater& floater : m_floaters) {
        state.objects.push_back(floater.pose);
        if (floater.values.flag(object::followed))
            state.focus = flat(toGlm(floater.pose.body.position));
    }
    return m_state = std::make_shared<PlaygroundState>(std::move(state));
}

QStringList Playground::warnings() const
{
    QStringList all;
    for (const Floater& floater : m_floaters)
        all += floater.warnings;
    return all;
}

} // namespace undine
