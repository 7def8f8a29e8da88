#include "app/inland/SourceTool.h"

#include "core/base/Text.h"
#include "core/preset/FlowParams.h"

namespace undine {

void SourceTool::hover(const std::optional<Pointer>& pointer)
{
    m_source.reset();
    for (std::size_t i = 0; pointer && surface().bed && i < preset().sources.size(); ++i) {
        if (pointer->pixelsTo(markAt(preset().sources[i].pair(spring::point))) < 1.5 * grabRadius)
            m_source = i;
    }
}

bool SourceTool::press(const Pointer& pointer)
{
    hover(pointer);
    const auto ground = groundUnder(pointer);
    if (!m_source && (!ground || preset().sources.size() >= maxWaters))
        return false;
    document().beginGesture(m_source ? Text::tr("Move a source") : Text::tr("Add a source"));
    if (!m_source) {
        // Sized so that its river is about a hundredth of the level wide.
        const double side = glm::length(flat(surface().bed->mesh().bounds().size())) / std::sqrt(2.0);
        const double width = std::clamp(side / 100, 2.0, 12.0);
        Values added;
        added.set(spring::name, unusedName(Text::tr("Source")));
        added.set(spring::point, toValue(toCentimetres(flat(*ground))));
        added.set(spring::radius, roundSignificant(width / 3, 1));
        added.set(spring::discharge, roundSignificant(width * width / 12, 1));
        m_source = preset().sources.size();
        document().preview([&](Preset& edited) { edited.sources.push_back(added); });
    }
    selection().selectInland({InlandItem::Source, *m_source});
    return true;
}

void SourceTool::drag(const Pointer& pointer)
{
    if (const auto ground = groundUnder(pointer))
        document().accumulate([&](Preset& edited) {
            edited.sources[*m_source].set(spring::point, toValue(toCentimetres(flat(*ground))));
        });
}

void SourceTool::draw(Overlay& overlay) const
{
    InlandTool::draw(overlay);
    if (m_source && *m_source < preset().sources.size() && surface().bed)
        overlay.dot(markAt(preset().sources[*m_source].pair(spring::point)), ink::hovered, 6);
}

} // namespace undine
