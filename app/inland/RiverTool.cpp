#include "app/inland/RiverTool.h"

#include "app/widgets/SlowEdit.h"
#include "core/base/Text.h"
#include "core/flow/RiverBeds.h"
#include "core/preset/FlowParams.h"

namespace undine {

void RiverTool::hover(const std::optional<Pointer>& pointer)
{
    m_grip.reset();
    double nearest = grabRadius;
    for (std::size_t index = 0; pointer && surface().terrain && index < preset().rivers.size(); ++index) {
        const std::vector<glm::dvec2>& points = preset().rivers[index].points;
        std::size_t next = 0;
        for (const glm::dvec2& place :
             courseOfRiver(points, 4 * pointer->view.metresPerPixel(markAt(points.front())) + 0.1)) {
            const bool isPoint = next < points.size() && glm::distance(place, points[next]) < 1e-6;
            // A point wins over the course beside it.
            if (const double pixels = pointer->pixelsTo(markAt(place)) - (isPoint ? grabRadius : 0);
                pixels < (isPoint ? std::min(nearest, 3.0) : nearest)) {
                nearest = pixels;
                m_grip = {index, std::min(next, points.size() - 1), isPoint ? std::nullopt : std::optional(place)};
            }
            next += isPoint ? 1 : 0;
        }
    }
}

bool RiverTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_path.clear();
    if (!m_grip) {
        drag(pointer);
        return !m_path.empty() && preset().rivers.size() < maxWaters;
    }
    const bool wasSelected = isSelected({InlandItem::River, m_grip->river});
    selection().selectInland({InlandItem::River, m_grip->river});
    const std::size_t count = preset().rivers[m_grip->river].points.size();
    const bool removes = pointer.modifiers & Qt::ControlModifier;
    if (removes ? m_grip->between || count == 2 : m_grip->between && (!wasSelected || count == maxRiverPoints)) {
        m_grip.reset();
        return true;
    }
    document().beginGesture(removes           ? Text::tr("Remove a river's point")
                            : m_grip->between ? Text::tr("Add a river's point")
                                              : Text::tr("Move a river's point"));
    document().preview([&](Preset& edited) {
        std::vector<glm::dvec2>& points = edited.rivers[m_grip->river].points;
        const auto at = points.begin() + static_cast<std::ptrdiff_t>(m_grip->point);
        if (removes)
            points.erase(at);
        else if (m_grip->between)
            points.insert(at, toCentimetres(*m_grip->between));
    });
    m_grip = removes ? std::nullopt : std::optional(Grip{m_grip->river, m_grip->point});
    return true;
}

void RiverTool::drag(const Pointer& pointer)
{
    // A river carves the terrain, and never a level.
    const auto ground = surface().terrain ? groundUnder(pointer) : std::nullopt;
    if (ground && m_grip)
        document().accumulate(
            [&](Preset& edited) { edited.rivers[m_grip->river].points[m_grip->point] = toCentimetres(flat(*ground)); });
    else if (ground && (m_path.empty() ? !document().inGesture() : pointer.pixelsTo(m_path.back()) >= 4))
        m_path.push_back(*ground);
}

void RiverTool::addRiver(const Pointer& pointer)
{
    if (m_path.back().y > m_path.front().y)
        std::ranges::reverse(m_path);
    const double side = glm::length(flat(surface().terrain->mesh().bounds().size())) / std::sqrt(2.0);
    const double width = roundSignificant(std::clamp(side / 60, 3.0, 16.0), 1);
    River added;
    added.values.set(river::name, unusedName(Text::tr("River")));
    added.values.set(river::width, width);
    added.values.set(river::depth, roundSignificant(width / 5, 2));
    added.values.set(river::discharge, roundSignificant(width * width / 16, 1));
    // Points far enough apart to be grabbed one by one.
    for (const glm::dvec3& place : m_path) {
        const double least = std::max(36 * pointer.view.metresPerPixel(place), 1.5 * width);
        const bool isApart = added.points.empty() || (glm::distance(flat(place), added.points.back()) > least &&
                                                      glm::distance(place, m_path.back()) > least / 2);
        if (isApart && added.points.size() + 1 < maxRiverPoints)
            added.points.push_back(toCentimetres(flat(place)));
    }
    added.points.push_back(toCentimetres(flat(m_path.back())));
    const std::size_t before = preset().rivers.size();
    editWithProgress(document(), Text::tr("Draw a river"), [&](Preset& edited) { edited.rivers.push_back(added); });
    if (preset().rivers.size() > before) // unless it was cancelled
        selection().selectInland({InlandItem::River, before});
}

void RiverTool::release(const Pointer& pointer)
{
    if (m_path.size() > 2 || (m_path.size() == 2 && pointer.pixelsTo(m_path.front()) > 20))
        addRiver(pointer);
    m_path.clear();
    document().commitGesture();
}

void RiverTool::cancel()
{
    m_path.clear();
    Tool::cancel();
}

void RiverTool::draw(Overlay& overlay) const
{
    InlandTool::draw(overlay);
    for (std::size_t i = 1; i < m_path.size(); ++i)
        overlay.line(m_path[i - 1], m_path[i], ink::handle, 2.5);
    for (std::size_t index = 0; surface().terrain && index < preset().rivers.size(); ++index) {
        const std::vector<glm::dvec2>& points = preset().rivers[index].points;
        for (std::size_t point = 0; point < points.size(); ++point) {
            const bool isGripped = m_grip && m_grip->river == index && m_grip->point == point && !m_grip->between;
            overlay.dot(markAt(points[point]),
                        isGripped                                ? ink::hovered
                        : isSelected({InlandItem::River, index}) ? ink::handle
                                                                 : ink::lowWater,
                        point == 0 ? 6 : 4);
        }
    }
    if (m_grip && m_grip->between && surface().terrain)
        overlay.dot(markAt(*m_grip->between), ink::hovered, 3);
}

} // namespace undine
