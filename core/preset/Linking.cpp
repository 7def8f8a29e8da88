#include "core/preset/Linking.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/level/GardenLevel.h"
#include "core/level/QuayLevel.h"
#include "core/preset/LayerParams.h"
#include "core/preset/LevelParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace undine {
namespace {

double toThousandths(double value)
{
    return std::round(value * 1000) / 1000 + 0.0; // adding 0 drops the sign of -0
}

void raiseSea(Preset& preset, double rise)
{
    preset.values.set(scene::seaLevel, toThousandths(preset.seaLevel() + rise));
    for (NamedState& state : preset.states) {
        if (state.given.contains(&scene::seaLevel))
            state.give(scene::seaLevel, toThousandths(state.values.number(scene::seaLevel) + rise));
    }
}

void turnWaves(Preset& preset, double degrees)
{
    const auto turn = [degrees](Values& values, const Param& param) {
        values.set(param, toThousandths(glm::mod(values.number(param) + degrees, 360.0)));
    };
    const auto turnLayers = [&](std::vector<Layer>& layers) {
        for (Layer& one : layers) {
            if (one.uses(layer::direction))
                turn(one.values, layer::direction);
        }
    };
    turnLayers(preset.layers);
    for (NamedState& state : preset.states) {
        if (state.layers)
            turnLayers(*state.layers);
    }
    if (!preset.values.isDefault(ripples::direction)) // the default follows the wind
        turn(preset.values, ripples::direction);
}

/// Raising or turning the water's node in the game raises or turns the sea.
void followWaterNode(Preset& preset)
{
    LevelLink& link = *preset.level;
    const std::optional<glm::dvec4>& node = link.loaded->scene().markers.waterNode;
    if (!node)
        return;
    const std::vector<double> placement{toThousandths(node->x), toThousandths(node->y), toThousandths(node->z),
                                        glm::mod(toThousandths(node->w), 360.0)};
    if (link.values.has(linking::anchor)) {
        const glm::dvec4 before = anchorOf(link);
        if (placement[1] != before.y)
            raiseSea(preset, placement[1] - before.y);
        if (placement[3] != before.w)
            turnWaves(preset, placement[3] - before.w);
    }
    link.values.set(linking::anchor, placement);
}

void takeSun(Values& values, const glm::dvec3& toward)
{
    const auto toTenths = [](double degrees) { return std::round(10 * degrees) / 10; };
    values.set(sky::sunElevation, toTenths(glm::degrees(std::asin(std::clamp(toward.y, -1.0, 1.0)))));
    values.set(sky::sunDirection, toTenths(degreesOf(flat(toward))));
}

/// The largest flat mesh that is named as water is.
std::optional<int> oldWaterIn(const Level& level)
{
    const QRegularExpression watery("(?i)water(?!fall)|ocean|(?<![a-z])sea(?![a-z])");
    const QRegularExpression ground("(?i)bed|floor|bottom|under");
    const auto areaOf = [&](int index) { return level.boundsOf(index).size().x * level.boundsOf(index).size().z; };
    std::optional<int> largest;
    for (int index = 0; index < std::ssize(level.scene().instances); ++index) {
        const LevelInstance& instance = level.scene().instances[index];
        const QString names =
            level.scene().nodes[instance.node].name + u' ' + level.scene().materials[instance.material].name;
        const bool isFlat = level.boundsOf(index).size().y < 0.01 * std::sqrt(areaOf(index));
        const bool isLargest = !largest || areaOf(index) > areaOf(*largest);
        if (isFlat && isLargest && names.contains(watery) && !names.contains(ground))
            largest = index;
    }
    return largest;
}

/// Returns what it has done.
QStringList replaceOldWater(Preset& preset)
{
    LevelLink& link = *preset.level;
    const Level& level = *link.loaded;
    std::optional<double> height = level.scene().markers.oldWaterHeight;
    QStringList notes;
    if (const std::optional<int> plane = oldWaterIn(level)) {
        const int node = level.scene().instances[*plane].node;
        assignRole(link.patterns, level, node, NodeRole::Ignored);
        height = height.value_or(level.boundsOf(*plane).center().y);
        notes << Text::tr("%1 looks like water, and is ignored.").arg(quoted(level.scene().nodes[node].name));
    }
    if (height && !level.scene().markers.waterNode) {
        raiseSea(preset, *height - preset.seaLevel());
        notes << Text::tr("Sea level is %1 m, the height of the game's own water.").arg(exactNumber(preset.seaLevel()));
    }
    return notes;
}

} // namespace

glm::dvec4 anchorOf(const LevelLink& link)
{
    if (!link.values.has(linking::anchor))
        return glm::dvec4(0);
    const std::vector<double> numbers = link.values.numbers(linking::anchor);
    return {numbers[0], numbers[1], numbers[2], numbers[3]};
}

void loadLinkedLevel(Preset& preset, Progress& progress)
{
    LevelLink& link = *preset.level;
    try {
        link.loaded = link.values.isDefault(linking::file)
                          ? std::make_shared<Level>(link.values.text(linking::sample) == "garden" ? generateGarden()
                                                                                                  : generateQuay())
                          : loadLevel(link.values.text(linking::file), nullptr, progress);
        followWaterNode(preset);
    } catch (const Error& error) {
        link.problem = error.message();
    }
}

QStringList linkLevel(Preset& preset, const QString& path, const LevelPtr& level)
{
    const bool isFirst = !preset.level || preset.level->values.isDefault(linking::file);
    if (isFirst)
        preset.level = LevelLink();
    LevelLink& link = *preset.level;
    link.values.set(linking::file, QFileInfo(path).absoluteFilePath());
    if (isFirst) // until now its exports have counted from the origin
        link.values.set(linking::anchor, std::vector<double>(4));
    link.loaded.reset();
    replaceLevel(preset, level);
    preset.values.set(pool::enabled, false);
    const QString summary = Text::tr("Linked %1: %2 triangles in %3 nodes.")
                                .arg(QFileInfo(path).fileName(), QString::number(level->triangleCount()),
                                     QString::number(level->scene().nodes.size()));
    return QStringList(summary) + (isFirst ? replaceOldWater(preset) : QStringList());
}

void replaceLevel(Preset& preset, const LevelPtr& level)
{
    LevelLink& link = *preset.level;
    const std::optional<glm::dvec3>& sun = level->scene().markers.towardSun;
    if (sun && (!link.loaded || link.loaded->scene().markers.towardSun != sun))
        takeSun(preset.values, *sun);
    link.loaded = level;
    link.problem.clear();
    followWaterNode(preset);
}

QStringList levelWarningsOf(const Preset& preset)
{
    if (!preset.level)
        return {};
    if (preset.level->loaded)
        return preset.level->loaded->scene().warnings;
    return {Text::tr("%1. The water has no level until the file can be read.").arg(preset.level->problem)};
}

} // namespace undine
