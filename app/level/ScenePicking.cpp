#include "app/level/ScenePicking.h"

#include "core/preset/FlowParams.h"
#include "core/surface/Bodies.h"

namespace undine {
namespace {

std::vector<glm::dvec2> placesOf(const InlandItem& item, const Preset& preset)
{
    if (item.kind == InlandItem::River)
        return preset.rivers[item.index].points;
    return {item.valuesIn(preset).pair(item.kind == InlandItem::Lake ? lake::point : spring::point)};
}

/// The lake, source or river that has a point nearest to this place.
SceneItem inlandItemNear(const glm::dvec2& place, const Preset& preset)
{
    SceneItem nearest{SceneItem::Inland};
    double least = infinity;
    for (int index = 0; const InlandItem& item : InlandItem::allOf(preset)) {
        for (const glm::dvec2& point : placesOf(item, preset)) {
            if (glm::distance(point, place) < least) {
                least = glm::distance(point, place);
                nearest.index = index;
            }
        }
        ++index;
    }
    return nearest;
}

} // namespace

std::optional<SceneItem> sceneItemUnder(Workspace& workspace, const Pointer& pointer)
{
    const Surface& surface = *workspace.document.surface();
    const SceneDisplay& display = workspace.scene.display();
    const Ray ray = pointer.ray();
    std::optional<SceneItem> item;
    double nearest = infinity;
    const auto offer = [&](const SceneItem& candidate, double distance) {
        if (distance < nearest) {
            item = candidate;
            nearest = distance;
        }
    };
    if (const LevelGround* ground = surface.level()) {
        std::vector<bool> shown = ground->drawn();
        for (std::size_t index = 0; index < shown.size(); ++index)
            shown[index] = shown[index] && !display.hidesInstance(index);
        if (const auto hit = ground->level().pick(ray, shown))
            offer({SceneItem::Node, ground->level().scene().instances[hit->instance].node}, hit->distance);
    }
    if (const auto hit = surface.terrain && !display.hidesTerrain ? surface.terrain->pick(ray) : std::nullopt)
        offer({SceneItem::Terrain}, glm::distance(hit->position, ray.origin));
    if (const auto object = workspace.playground.pick(ray); object && !display.hiddenObjects.contains(*object)) {
        const ObjectPose& pose = workspace.playground.state()->objects[*object];
        offer({SceneItem::Object, *object}, glm::distance(toGlm(pose.body.position), ray.origin) - pose.size);
    }
    if (const auto hit = pickBody(surface, ray)) {
        offer({SceneItem::Placed, hit->body->boundary->origin.placedIndex(workspace.document.preset())},
              glm::distance(hit->position, ray.origin));
    }
    if (!item || item->kind == SceneItem::Object || item->kind == SceneItem::Placed)
        return item;

    const glm::dvec3 point = ray.at(nearest);
    const double waterLevel = restingLevelAt(surface, flat(point));
    if (point.y >= waterLevel)
        return item;
    if (waterLevel > surface.seaLevel && !display.hidesInland)
        return inlandItemNear(flat(point), workspace.document.preset());
    // A click on the open sea selects nothing.
    constexpr double deepestSeen = 2;
    return point.y > waterLevel - deepestSeen ? item : std::nullopt;
}

Box boundsOfSceneItem(Workspace& workspace, const SceneItem& item)
{
    const Surface& surface = *workspace.document.surface();
    const Preset& preset = workspace.document.preset();
    if (item.kind == SceneItem::Node)
        return preset.level->loaded->boundsOfNode(item.index);
    if (item.kind == SceneItem::Terrain)
        return surface.terrain->mesh().bounds();
    Box box;
    if (item.kind == SceneItem::Object) {
        const ObjectPose& pose = workspace.playground.state()->objects[item.index];
        box = {toGlm(pose.body.position) - pose.size / 2, toGlm(pose.body.position) + pose.size / 2};
    }
    for (const SurfacePtr& body : surface.bodies) {
        if (item == SceneItem{SceneItem::Placed, body->boundary->origin.placedIndex(preset)})
            box.add(body->boundary->box());
    }
    if (item.kind == SceneItem::Inland && surface.bed) {
        const double margin = glm::length(surface.bed->mesh().bounds().size()) / 60;
        for (const glm::dvec2& place : placesOf(InlandItem::allOf(preset)[item.index], preset)) {
            const glm::dvec3 point =
                atHeight(place, std::max(surface.bed->heightAt(place), restingLevelAt(surface, place)));
            box.add(Box{point - glm::dvec3(margin, 0, margin), point + margin});
        }
    }
    return box;
}

void drawSceneSelection(Overlay& overlay, Workspace& workspace)
{
    const std::optional<SceneItem>& selected = workspace.scene.selected();
    const Box box = selected ? boundsOfSceneItem(workspace, *selected) : Box();
    constexpr double tickShare = 0.15;
    for (int corner = 0; !box.empty() && corner < 8; ++corner) {
        const glm::bvec3 isHigh(corner & 1, corner & 2, corner & 4);
        const glm::dvec3 point = glm::mix(box.low, box.high, isHigh);
        for (int axis = 0; axis < 3; ++axis) {
            glm::dvec3 end = point;
            end[axis] += (isHigh[axis] ? -tickShare : tickShare) * box.size()[axis];
            overlay.line(point, end, ink::handle, 1.5);
        }
    }
}

} // namespace undine
