#include "app/placed/PlacedTool.h"

#include "core/base/Text.h"
#include "core/preset/PlacedParams.h"
#include "core/surface/Bodies.h"

namespace undine {
namespace {

/// The point before one along the line, if there is any.
std::optional<std::size_t> pointBefore(const Placed& placed, std::size_t point)
{
    if (point > 0)
        return point - 1;
    return placed.form == Placed::Outline ? std::optional(placed.points.size() - 1) : std::nullopt;
}

QString whyNothingWasMade(Placed::Form form)
{
    if (form == Placed::Outline)
        return Text::tr("Water would run off here. Click in a hollow, or drag to draw an outline.");
    return form == Placed::Stream ? Text::tr("Drag along the way that the stream should run.")
                                  : Text::tr("Drag along the ledge, from one end of the waterfall to the other.");
}

} // namespace

std::vector<PlacedTool::Grip> PlacedTool::gripsNear(const Pointer& pointer) const
{
    std::vector<Grip> grips;
    grips.reserve(placedCount(preset()));
    for (int index = 0; index < placedCount(preset()); ++index)
        grips.push_back({index, {}, false, middleOf(placedAt(preset(), index))});
    const int selected = selection().placedIndex();
    for (std::size_t point = 0; selected >= 0 && point < placedAt(preset(), selected).points.size(); ++point) {
        const Placed& placed = placedAt(preset(), selected);
        const glm::dvec3 position = worldPointOf(placed, point);
        grips.push_back({selected, point, false, position});
        const auto before = pointBefore(placed, point);
        if (before && placed.form != Placed::Fall && placed.points.size() < maxPlacedPoints)
            grips.push_back({selected, point, true, nearestOnScreen(pointer, worldPointOf(placed, *before), position)});
    }
    return grips;
}

void PlacedTool::hover(const std::optional<Pointer>& pointer)
{
    m_grip.reset();
    double least = infinity;
    for (const Grip& grip : pointer ? gripsNear(*pointer) : std::vector<Grip>()) {
        // A point wins over the line beside it.
        const double pixels = pointer->pixelsTo(grip.position);
        const double rank = pixels + (grip.isNewPoint ? grabRadius : 0);
        if (pixels < (grip.isNewPoint ? 0.6 : 1) * grabRadius && rank < least) {
            least = rank;
            m_grip = grip;
        }
    }
}

void PlacedTool::removePoint()
{
    const Grip grip = *std::exchange(m_grip, std::nullopt);
    const Placed& placed = placedAt(preset(), grip.placed);
    if (!grip.point || grip.isNewPoint || placed.points.size() <= (placed.form == Placed::Outline ? 3U : 2U))
        return;
    document().edit(Text::tr("Remove a point"), [&](Preset& edited) {
        std::vector<glm::dvec3>& points = placedAt(edited, grip.placed).points;
        points.erase(points.begin() + static_cast<std::ptrdiff_t>(*grip.point));
    });
}

bool PlacedTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_pressed = pointer;
    m_complaint.clear();
    if (!m_grip) {
        m_sketch = PlacedSketch::start(m_form, surface(), pointer);
        return m_sketch.has_value();
    }
    selection().selectPlaced(m_grip->placed);
    if (pointer.modifiers & Qt::ControlModifier) {
        removePoint();
        return true;
    }
    const Placed& placed = placedAt(preset(), m_grip->placed);
    const auto ground = siteOf(surface()).groundBelow(m_grip->position);
    const bool liesOnGround = placed.form == Placed::Stream && m_grip->point && ground &&
                              m_grip->position.y - *ground < 1.5 * placed.values.number(stream::depth);
    m_clearance = liesOnGround ? std::optional(m_grip->position.y - *ground) : std::nullopt;
    document().beginGesture(m_grip->isNewPoint ? Text::tr("Add a point")
                            : m_grip->point    ? Text::tr("Move a point")
                                               : Text::tr("Move %1").arg(nameOf(placed)));
    drag(pointer);
    return true;
}

glm::dvec3 PlacedTool::dragOffset(const Pointer& pointer) const
{
    const glm::dvec3& start = m_grip->position;
    if (pointer.pixel == m_pressed.pixel)
        return glm::dvec3(0);
    // The middle goes up and down and a point sideways, and Shift swaps those.
    if (m_grip->point.has_value() == m_pressed.modifiers.testFlag(Qt::ShiftModifier))
        return {0, slideAlong(pointer, start, {0, 1, 0}) - slideAlong(m_pressed, start, {0, 1, 0}), 0};
    if (const auto solid = m_clearance ? solidUnder(surface(), pointer.ray()) : std::nullopt)
        return *solid + glm::dvec3(0, *m_clearance, 0) - start;
    const auto from = m_pressed.ray().hitLevel(start.y);
    const auto to = pointer.ray().hitLevel(start.y);
    return from && to ? atHeight(flat(*to - *from), 0) : glm::dvec3(0);
}

void PlacedTool::drag(const Pointer& pointer)
{
    if (m_sketch)
        m_sketch->extend(surface(), pointer);
    if (!m_grip)
        return;
    const glm::dvec3 offset = dragOffset(pointer);
    document().preview([&](Preset& edited) {
        Placed& placed = placedAt(edited, m_grip->placed);
        if (m_grip->isNewPoint) {
            const glm::dvec3 added =
                placed.form == Placed::Outline ? atHeight(flat(m_grip->position), 0) : m_grip->position;
            placed.points.insert(placed.points.begin() + static_cast<std::ptrdiff_t>(*m_grip->point),
                                 roundedPlace(added));
        }
        movePlaced(placed, m_grip->point, offset);
    });
}

void PlacedTool::release(const Pointer& pointer)
{
    document().commitGesture();
    if (const auto sketch = std::exchange(m_sketch, std::nullopt)) {
        const std::optional<Placed> made = sketch->finish(surface());
        if (!made)
            m_complaint = whyNothingWasMade(m_form);
        else if (!addPlaced(workspace(), *made))
            m_complaint = Text::tr("There may be no more than %1 bodies, and as many waterfalls.").arg(maxPlaced);
    }
    hover(pointer);
}

void PlacedTool::cancel()
{
    m_sketch.reset();
    m_grip.reset();
    Tool::cancel();
}

bool PlacedTool::key(int key, bool repeated)
{
    const bool isDelete = key == Qt::Key_Delete || key == Qt::Key_Backspace;
    if (!isDelete || repeated || selection().placedIndex() < 0 || document().inGesture())
        return false;
    m_grip.reset();
    removeSelectedPlaced(workspace());
    return true;
}

void PlacedTool::drawPlaced(Overlay& overlay, int index) const
{
    const Placed& placed = placedAt(preset(), index);
    const bool isSelected = index == selection().placedIndex();
    const QColor color = isSelected ? ink::handle : ink::lowWater;
    const auto colorOf = [&](std::optional<std::size_t> point) {
        return m_grip && m_grip->placed == index && m_grip->point == point && !m_grip->isNewPoint ? ink::hovered
                                                                                                  : color;
    };
    const glm::dvec3 middle = middleOf(placed);
    for (std::size_t point = 0; isSelected && point < placed.points.size(); ++point) {
        if (const auto before = pointBefore(placed, point))
            overlay.line(worldPointOf(placed, *before), worldPointOf(placed, point), color, 1.5);
    }
    for (std::size_t point = 0; isSelected && point < placed.points.size(); ++point)
        overlay.dot(worldPointOf(placed, point), colorOf(point), point == 0 && placed.form == Placed::Stream ? 6 : 4);
    for (const double way : isSelected ? std::vector{-1.0, 1.0} : std::vector<double>())
        overlay.arrow(middle, middle + glm::dvec3(0, way * 24 * overlay.view().metresPerPixel(middle), 0), colorOf({}),
                      1.5);
    overlay.dot(middle, colorOf({}), 5);
}

void PlacedTool::draw(Overlay& overlay) const
{
    for (int index = 0; index < placedCount(preset()); ++index)
        drawPlaced(overlay, index);
    if (m_sketch)
        m_sketch->draw(overlay);
    if (m_grip && m_grip->isNewPoint && !document().inGesture())
        overlay.dot(m_grip->position, ink::hovered, 3);
}

} // namespace undine
