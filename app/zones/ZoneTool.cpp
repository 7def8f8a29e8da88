#include "app/zones/ZoneTool.h"

#include "app/zones/ZoneEdits.h"
#include "core/base/Text.h"
#include "core/preset/ZoneJson.h"
#include "core/preset/ZoneParams.h"
#include "core/surface/Zoning.h"

namespace undine {

double ZoneTool::levelOf(int index) const
{
    return zoneLevelAt(surface(), middleOf(preset().zones[index]));
}

std::vector<ZoneHandle> ZoneTool::handlesNear(const Pointer& pointer) const
{
    std::vector<ZoneHandle> handles;
    for (int index = 0; index < preset().zones.size(); ++index) {
        const PresetZone& given = preset().zones[index];
        const bool isSelected = index == selection().zoneIndex();
        const double level = levelOf(index);
        std::ranges::copy(handlesOf(given, index, level, isSelected), std::back_inserter(handles));
        const qsizetype count = isSelected && given.points.size() < maxZonePoints ? given.points.size() : 0;
        for (qsizetype point = given.form == PresetZone::Outline ? 0 : 1; point < count; ++point) {
            const glm::dvec3 from = atHeight(flat(given.points[(point + count - 1) % count]), level);
            const glm::dvec3 to = atHeight(flat(given.points[point]), level);
            handles.push_back({index, ZoneHandle::NewPoint, point, nearestOnScreen(pointer, from, to)});
        }
    }
    return handles;
}

void ZoneTool::hover(const std::optional<Pointer>& pointer)
{
    m_handle.reset();
    double least = infinity;
    for (const ZoneHandle& handle : pointer ? handlesNear(*pointer) : std::vector<ZoneHandle>()) {
        const bool isOnLine = handle.role == ZoneHandle::NewPoint; // which yields to a handle beside it
        const double pixels = pointer->pixelsTo(handle.position);
        if (pixels < (isOnLine ? 0.6 : 1) * grabRadius && pixels + (isOnLine ? grabRadius : 0) < least) {
            least = pixels + (isOnLine ? grabRadius : 0);
            m_handle = handle;
        }
    }
}

void ZoneTool::removePoint()
{
    const ZoneHandle handle = *std::exchange(m_handle, std::nullopt);
    const PresetZone& given = preset().zones[handle.zoneIndex];
    if (handle.role == ZoneHandle::Point && given.points.size() > leastPointsOf(given.form)) {
        document().edit(Text::tr("Remove a point"),
                        [&](Preset& edited) { edited.zones[handle.zoneIndex].points.removeAt(handle.point); });
    }
}

bool ZoneTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_pressed = pointer;
    m_complaint.clear();
    if (!m_handle) {
        const auto hit = scenePointUnder(surface(), pointer.ray());
        const auto start = hit ? pointer.ray().hitLevel(zoneLevelAt(surface(), flat(*hit))) : std::nullopt;
        if (start)
            m_sketch.emplace(m_form, pointer, *start);
        return start.has_value();
    }
    selection().selectZone(m_handle->zoneIndex);
    if (pointer.modifiers & Qt::ControlModifier) {
        removePoint();
        return true;
    }
    const QString name = preset().zones[m_handle->zoneIndex].values.text(zone::name);
    document().beginGesture(
        (m_handle->role == ZoneHandle::Middle ? Text::tr("Move %1") : Text::tr("Reshape %1")).arg(name));
    drag(pointer);
    return true;
}

void ZoneTool::drag(const Pointer& pointer)
{
    if (m_sketch)
        m_sketch->extend(pointer);
    if (!m_handle)
        return;
    const auto from = m_pressed.ray().hitLevel(m_handle->position.y);
    const auto to = pointer.ray().hitLevel(m_handle->position.y);
    if (from && to)
        document().preview(
            [&](Preset& edited) { dragHandle(edited.zones[m_handle->zoneIndex], *m_handle, flat(*to - *from)); });
}

QString ZoneTool::addSketch(const ZoneSketch& sketch)
{
    std::optional<PresetZone> made = sketch.finish();
    if (!made)
        return m_form == ZoneToolForm::Path ? Text::tr("Drag along the way that the zone should run.")
                                            : Text::tr("Drag round the zone.");
    if (m_form != ZoneToolForm::Whirlpool) {
        if (QString why = giveChosenEffect(*made, workspace(), sketch.heading()); !why.isEmpty())
            return why;
    }
    // A new zone starts with a feather that its waves allow, and so without a warning.
    const ZonePlan plan({.states = document().whole().states, .zones = {*made}}, surface());
    if (!plan.shapes.empty() && plan.shapes.front().feather > made->values.number(zone::feather))
        made->values.set(zone::feather, std::ceil(plan.shapes.front().feather * 10) / 10);
    return addZone(workspace(), *made) ? QString() : Text::tr("There may be no more than %1 zones.").arg(maxZones);
}

void ZoneTool::release(const Pointer& pointer)
{
    document().commitGesture();
    if (const auto sketch = std::exchange(m_sketch, std::nullopt))
        m_complaint = addSketch(*sketch);
    hover(pointer);
}

void ZoneTool::cancel()
{
    m_sketch.reset();
    m_handle.reset();
    Tool::cancel();
}

bool ZoneTool::key(int key, bool repeated)
{
    if ((key != Qt::Key_Delete && key != Qt::Key_Backspace) || repeated || document().inGesture())
        return false;
    m_handle.reset();
    removeSelectedZone(workspace());
    return true;
}

void ZoneTool::draw(Overlay& overlay) const
{
    for (int index = 0; index < preset().zones.size(); ++index) {
        const bool isSelected = index == selection().zoneIndex();
        const double level = levelOf(index);
        drawZone(overlay, preset().zones[index], level, isSelected);
        for (const ZoneHandle& handle : handlesOf(preset().zones[index], index, level, isSelected)) {
            const QColor color = m_handle && m_handle->isSameAs(handle) ? ink::hovered
                                 : isSelected                           ? ink::handle
                                                                        : ink::lowWater;
            overlay.dot(handle.position, color, handle.role == ZoneHandle::Middle ? 5 : 4);
        }
    }
    if (m_sketch)
        m_sketch->draw(overlay);
    if (m_handle && m_handle->role == ZoneHandle::NewPoint && !document().inGesture())
        overlay.dot(m_handle->position, ink::hovered, 3);
}

} // namespace undine
