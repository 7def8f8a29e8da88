#include "app/placed/PlacedEdits.h"

#include "core/base/Text.h"
#include "core/preset/PlacedParams.h"

namespace undine {

QString iconNameOf(Placed::Form form)
{
    return std::array{"body", "stream", "waterfall"}[form];
}

bool addPlaced(Workspace& workspace, Placed placed)
{
    const Preset& preset = workspace.document.preset();
    const bool isFall = placed.form == Placed::Fall;
    if ((isFall ? preset.falls : preset.bodies).size() >= maxPlaced)
        return false;
    QStringList names;
    for (int index = 0; index < placedCount(preset); ++index)
        names << nameOf(placedAt(preset, index));
    const QString wanted = nameOf(placed);
    for (int number = 2; names.contains(nameOf(placed)); ++number)
        placed.values.set(*placedParams(placed.form).front(), wanted + u' ' + QString::number(number));
    const int index = isFall ? placedCount(preset) : static_cast<int>(preset.bodies.size());
    workspace.document.edit(Text::tr("Add %1").arg(nameOf(placed)),
                            [&](Preset& edited) { (isFall ? edited.falls : edited.bodies).push_back(placed); });
    workspace.selection.selectPlaced(index);
    return true;
}

void removeSelectedPlaced(Workspace& workspace)
{
    const int index = workspace.selection.placedIndex();
    if (index < 0)
        return;
    const QString name = nameOf(placedAt(workspace.document.preset(), index));
    workspace.document.edit(Text::tr("Delete %1").arg(name), [&](Preset& edited) {
        if (index < std::ssize(edited.bodies))
            edited.bodies.erase(edited.bodies.begin() + index);
        else
            edited.falls.erase(edited.falls.begin() + (index - std::ssize(edited.bodies)));
    });
}

glm::dvec3 worldPointOf(const Placed& placed, std::size_t point)
{
    const glm::dvec3& own = placed.points[point];
    return placed.form == Placed::Outline ? atHeight(flat(own), placed.values.number(body::level)) : own;
}

glm::dvec3 middleOf(const Placed& placed)
{
    glm::dvec3 sum(0);
    for (std::size_t point = 0; point < placed.points.size(); ++point)
        sum += worldPointOf(placed, point);
    return sum / static_cast<double>(placed.points.size());
}

void movePlaced(Placed& placed, std::optional<std::size_t> point, const glm::dvec3& offset)
{
    const bool isOutline = placed.form == Placed::Outline;
    const glm::dvec3 shift = isOutline ? atHeight(flat(offset), 0) : offset;
    for (std::size_t index = 0; index < placed.points.size(); ++index) {
        if (index == point.value_or(index) && shift != glm::dvec3(0))
            placed.points[index] = roundedPlace(placed.points[index] + shift);
    }
    if (!isOutline || offset.y == 0)
        return;
    // Its floor stays where it is.
    const double before = placed.values.number(body::level);
    const double level = roundedPlace({0, before + offset.y, 0}).y;
    const double depth = roundSignificant(placed.values.number(body::depth) + level - before, 6);
    placed.values.set(body::level, level);
    placed.values.set(body::depth, std::clamp(depth, 0.05, body::depth.limits.high));
}

glm::dvec3 roundedPlace(const glm::dvec3& point)
{
    return glm::clamp(glm::round(point * 100.0) / 100.0, -maxCoordinate, maxCoordinate);
}

} // namespace undine
