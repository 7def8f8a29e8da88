#include "app/inland/LakeTool.h"

#include "app/widgets/SlowEdit.h"
#include "core/base/Text.h"
#include "core/flow/LakeBeds.h"
#include "core/preset/FlowParams.h"

namespace undine {

Hollow LakeTool::hollowAbout(const glm::dvec2& place)
{
    if (!m_bed || &m_bed->terrain() != surface().bed.get() || m_bed->seaLevel() != surface().seaLevel) {
        const FlowBed any(surface().bed, surface().seaLevel, 1);
        m_bed = any.resized(std::max(any.sample(), any.longerSide() / 300));
    }
    return {*m_bed, place, infinity, -infinity, {}};
}

void LakeTool::hover(const std::optional<Pointer>& pointer)
{
    m_hollow.reset();
    if (const auto ground = pointer ? groundUnder(*pointer) : std::nullopt) {
        m_grip = *ground;
        // The hollow that a slope drains into may be far away.
        if (Hollow hollow = hollowAbout(flat(m_grip));
            hollow.exists() && m_grip.y < 2 * hollow.spill.y - hollow.bottom.y)
            m_hollow = std::move(hollow);
    }
}

Values LakeTool::newLakeAt(const glm::dvec2& place) const
{
    Values added;
    added.set(lake::name, unusedName(Text::tr("Lake")));
    added.set(lake::point, toValue(toCentimetres(place)));
    return added;
}

bool LakeTool::fillFlat()
{
    constexpr double shallowest = 0.5; // metres. A hollow with less is the noise of a survey.
    const bool isInBasin = m_hollow && m_hollow->spill.y - m_hollow->bottom.y > shallowest;
    const std::size_t count = preset().lakes.size();
    if (isInBasin || !preset().terrain || count == maxWaters || m_grip.y <= surface().seaLevel)
        return false;
    Values added = newLakeAt(flat(m_grip));
    added.set(lake::level, std::round(m_grip.y * 100) / 100);
    if (!SurveyedFlat::under(*preset().terrain, added))
        return false;
    m_hollow.reset();
    editWithProgress(document(), Text::tr("Add a lake"), [&](Preset& edited) { edited.lakes.push_back(added); });
    if (preset().lakes.size() > count) // unless it was cancelled
        selection().selectInland({InlandItem::Lake, count});
    return true;
}

bool LakeTool::press(const Pointer& pointer)
{
    hover(pointer);
    const bool isOnGround = groundUnder(pointer).has_value();
    if (isOnGround && fillFlat())
        return true;
    m_refusal = isOnGround ? Text::tr("Water would run off here. Click in a hollow, or dig one first.")
                           : Text::tr("A lake needs ground to hold it: a terrain or a linked level.");
    m_refusal += u'\n' + Text::tr("Or press G, and draw a body of water, which needs no hollow.");
    if (!m_hollow)
        return false;
    const std::vector<Values> lakes = preset().lakes;
    m_lake =
        std::ranges::find_if(
            lakes, [&](const Values& one) { return hollowAbout(one.pair(lake::point)).bottom == m_hollow->bottom; }) -
        lakes.begin();
    m_refusal = Text::tr("There may be no more than %1 lakes.").arg(maxWaters);
    if (m_lake == maxWaters)
        return false;
    const bool isNew = m_lake == lakes.size();
    m_startLevel = isNew ? std::max(glm::mix(m_hollow->bottom.y, m_hollow->spill.y, 0.8), m_grip.y)
                         : lakes[m_lake].numberOr(lake::level, infinity);
    m_startLevel = std::min(m_startLevel, m_hollow->spill.y);
    document().beginGesture(isNew ? Text::tr("Add a lake") : Text::tr("Change a lake's level"));
    if (isNew) {
        const Values added = newLakeAt(flat(m_grip.y < m_startLevel ? m_grip : m_hollow->bottom));
        document().preview([&](Preset& edited) { edited.lakes.push_back(added); });
        drag(pointer);
    }
    selection().selectInland({InlandItem::Lake, m_lake});
    return true;
}

void LakeTool::drag(const Pointer& pointer)
{
    if (!m_hollow)
        return;
    const double rise = slideAlong(pointer, m_grip, {0, 1, 0}) * (pointer.modifiers & Qt::ControlModifier ? 0.02 : 0.2);
    // The true spill point may be a little higher than on these cells.
    const double depth = m_hollow->spill.y - m_hollow->bottom.y;
    const double level =
        m_hollow->bottom.y + std::clamp(m_startLevel + rise - m_hollow->bottom.y, 0.02 * depth, 1.1 * depth);
    document().accumulate(
        [&](Preset& edited) { edited.lakes[m_lake].set(lake::level, std::round(level * 100) / 100); });
}

void LakeTool::draw(Overlay& overlay) const
{
    InlandTool::draw(overlay);
    if (!m_hollow || !surface().bed)
        return;
    if (!document().inGesture())
        drawSpillPoint(overlay, m_hollow->spill);
    for (const double way : {-1, 1})
        overlay.arrow(m_grip, m_grip + glm::dvec3(0, way * 24 * overlay.view().metresPerPixel(m_grip), 0), ink::hovered,
                      1.5);
}

} // namespace undine
