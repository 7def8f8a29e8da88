#include "app/inland/InlandTool.h"

#include "app/widgets/SlowEdit.h"
#include "core/base/Text.h"
#include "core/flow/RiverBeds.h"
#include "core/preset/FlowParams.h"

namespace undine {

bool InlandTool::key(int key, bool repeated)
{
    const auto item = selection().inland();
    if ((key != Qt::Key_Delete && key != Qt::Key_Backspace) || repeated || !item || document().inGesture())
        return false;
    editWithProgress(document(), Text::tr("Delete %1").arg(item->valuesIn(preset()).text(*item->params().front())),
                     [&](Preset& edited) { item->removeFrom(edited); });
    return true;
}

std::optional<glm::dvec3> InlandTool::groundUnder(const Pointer& pointer) const
{
    return surface().bed && solidUnder(surface(), pointer.ray()) ? scenePointUnder(surface(), pointer.ray())
                                                                 : std::nullopt;
}

glm::dvec3 InlandTool::markAt(const glm::dvec2& place) const
{
    const double ground = surface().bed ? surface().bed->heightAt(place) : -infinity;
    return atHeight(place, std::max(ground, restingLevelAt(surface(), place)));
}

const FoundLake* InlandTool::foundLake(std::size_t index) const
{
    const FlowPtr& flow = surface().flow;
    return flow && flow->lakes().size() == preset().lakes.size() && flow->lakes()[index].exists ? &flow->lakes()[index]
                                                                                                : nullptr;
}

QString InlandTool::unusedName(const QString& name) const
{
    QStringList names;
    for (const InlandItem& item : InlandItem::allOf(preset()))
        names << item.valuesIn(preset()).text(*item.params().front());
    QString unused = name;
    for (int number = 2; names.contains(unused); ++number)
        unused = name + u' ' + QString::number(number);
    return unused;
}

void InlandTool::drawSpillPoint(Overlay& overlay, const glm::dvec3& spill)
{
    overlay.arrow(spill + glm::dvec3(0, 34 * overlay.view().metresPerPixel(spill), 0), spill, ink::highWater, 2);
}

void InlandTool::draw(Overlay& overlay) const
{
    for (const InlandItem& item : surface().bed ? InlandItem::allOf(preset()) : std::vector<InlandItem>()) {
        const QColor color = isSelected(item) ? ink::handle : ink::lowWater;
        const Values& values = item.valuesIn(preset());
        if (item.kind == InlandItem::Lake) {
            overlay.dot(markAt(values.pair(lake::point)), color, 5);
            if (const FoundLake* found = foundLake(item.index); found && isSelected(item))
                drawSpillPoint(overlay, found->spill);
        } else if (item.kind == InlandItem::Source) {
            overlay.ring(markAt(values.pair(spring::point)), values.number(spring::radius), color, 1.5);
            overlay.dot(markAt(values.pair(spring::point)), color, 5);
        } else {
            const std::vector<glm::dvec2>& points = preset().rivers[item.index].points;
            const std::vector<glm::dvec2> course = courseOfRiver(
                points, 8 * overlay.view().metresPerPixel(markAt(points.front())) + values.number(river::width) / 4);
            for (std::size_t i = 1; i < course.size(); ++i)
                overlay.line(markAt(course[i - 1]), markAt(course[i]), color, isSelected(item) ? 1.5 : 1);
        }
    }
}

} // namespace undine
