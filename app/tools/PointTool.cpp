#include "app/tools/PointTool.h"

#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

namespace undine {
namespace {

glm::dvec3 unitAxis(int axis)
{
    return glm::dmat3(1)[axis];
}

} // namespace

ControlNet PointTool::net() const
{
    const Terrain& terrain = *preset().terrain;
    return {*surface().terrain, glm::min(m_focus.value_or(terrain.count() / 2), terrain.count() - 1)};
}

glm::dvec3 PointTool::axisTip(const View& view, int axis) const
{
    const glm::dvec3 middle = selection().pointBounds().center();
    return middle + unitAxis(axis) * (56 * view.metresPerPixel(middle));
}

void PointTool::hover(const std::optional<Pointer>& pointer)
{
    m_hovered.reset();
    m_hoveredAxis.reset();
    if (!pointer || !preset().terrain)
        return;
    for (int axis = 0; axis < 3 && !selection().points().empty(); ++axis) {
        const bool endOn = pointer->pixelsTo(selection().pointBounds().center()) < 1.5 * grabRadius;
        if (!endOn && pointer->pixelsTo(axisTip(pointer->view, axis)) < grabRadius &&
            !(pointer->modifiers & Qt::ShiftModifier))
            m_hoveredAxis = axis;
    }
    if (m_hoveredAxis)
        return;
    if (const auto focus = ControlNet::focusUnder(surface(), pointer->ray()))
        m_focus = focus;
    m_hovered = net().pick(*pointer, selection());
}

bool PointTool::press(const Pointer& pointer)
{
    if (!preset().terrain)
        return false;
    hover(pointer);
    const bool extending = pointer.modifiers & Qt::ShiftModifier;
    std::vector<glm::ivec2> points = selection().points();
    if (!m_hovered && !m_hoveredAxis) {
        m_marquee = {pointer.pixel, pointer.pixel, extending ? points : std::vector<glm::ivec2>()};
        return true;
    }
    if (m_hovered) {
        const bool wasSelected = std::erase(points, *m_hovered) > 0;
        if (!wasSelected && !extending)
            points.clear();
        if (!wasSelected || !extending)
            points.push_back(*m_hovered);
        selection().selectPoints(points);
        if (wasSelected && extending)
            return true;
    }
    const glm::dvec3 anchor =
        m_hovered ? glm::dvec3(preset().terrain->points[*m_hovered]) : selection().pointBounds().center();
    m_move = Move{anchor, pointer, m_hoveredAxis, softShares()};
    document().beginGesture(Text::tr("Move points"));
    return true;
}

std::vector<std::pair<glm::ivec2, double>> PointTool::softShares() const
{
    const Terrain& terrain = *preset().terrain;
    const double radius = settings().numberOr(tool::softRadius, 0);
    std::vector<glm::dvec2> rim; // only the selection's outline can be nearest to a point outside it
    for (const glm::ivec2 at : selection().points()) {
        bool inner = true;
        Region{at - 1, at + 1}.clipped(terrain.points.region()).forEach([&](glm::ivec2 neighbour) {
            inner = inner && selection().contains(neighbour);
        });
        if (!inner && radius > 0)
            rim.push_back(flat(terrain.points[at]));
    }
    std::vector<std::pair<glm::ivec2, double>> shares;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        double nearest = infinity;
        for (const glm::dvec2& place : rim)
            nearest = std::min(nearest, glm::distance(place, flat(terrain.points[at])));
        if (selection().contains(at))
            shares.emplace_back(at, 1);
        else if (nearest < radius)
            shares.emplace_back(at, 1 - glm::smoothstep(0.0, radius, nearest));
    });
    return shares;
}

glm::dvec3 PointTool::motionOf(const Move& move, const Pointer& pointer) const
{
    glm::dvec3 motion(std::numeric_limits<double>::quiet_NaN());
    // The point keeps its offset from the pointer, so it does not jump when it is grabbed off centre.
    Pointer held = pointer;
    held.pixel += move.start.view.pixelOf(move.anchor).value_or(move.start.pixel) - move.start.pixel;
    const QString mode = settings().text(tool::dragMode);
    if (move.axis || mode == "vertical") {
        const int axis = move.axis.value_or(1);
        motion[axis] = slideAlong(held, move.anchor, unitAxis(axis));
    } else if (const auto hit =
                   held.ray().hitPlane(move.anchor, mode == "camera" ? pointer.view.forward() : unitAxis(1))) {
        // Near the horizon a pixel is miles.
        const double farthest = 3 * glm::distance(move.anchor, pointer.view.camera().position);
        const glm::dvec3 wanted = (*hit - move.anchor) * std::min(1.0, farthest / glm::distance(*hit, move.anchor));
        motion = {wanted.x, mode == "camera" ? wanted.y : motion.y, wanted.z};
    }
    return motion;
}

// It takes the points of a dense net that were not on show too, and shows them.
void PointTool::stretchMarquee(const Pointer& pointer)
{
    m_marquee->to = pointer.pixel;
    m_marquee->inside.clear();
    if (!preset().terrain)
        return;
    const glm::dvec2 low = glm::min(m_marquee->from, pointer.pixel);
    const glm::dvec2 high = glm::max(m_marquee->from, pointer.pixel);
    const ControlNet whole = net();
    preset().terrain->points.region().forEach([&](glm::ivec2 at) {
        const auto pixel = pointer.view.pixelOf(preset().terrain->points[at]);
        if (pixel && glm::clamp(*pixel, low, high) == *pixel && !whole.isBehindLand(at, pointer.view))
            m_marquee->inside.push_back(at);
    });
}

void PointTool::drag(const Pointer& pointer)
{
    if (m_marquee)
        stretchMarquee(pointer);
    constexpr double clickJitter = 3;
    if (!m_move || (!m_move->started && glm::distance(pointer.pixel, m_move->start.pixel) < clickJitter))
        return;
    m_move->started = true;
    glm::dvec3 motion = motionOf(*m_move, pointer);
    if (glm::all(glm::isnan(motion)))
        return;
    if (settings().has(tool::snap) != pointer.modifiers.testFlag(Qt::ControlModifier)) {
        const double step = settings().numberOr(tool::snap, std::get<double>(tool::snap.initial));
        motion = glm::round((m_move->anchor + motion) / step) * step - m_move->anchor;
    }
    document().preview([&](Preset& preset) {
        for (const auto& [at, share] : m_move->shares) {
            const glm::dvec4 point = preset.terrain->points[at];
            const glm::dvec3 moved = glm::round((glm::dvec3(point) + motion * share) * 1e4) / 1e4;
            preset.terrain->setPoint(at, {glm::mix(moved, glm::dvec3(point), glm::isnan(motion)), point.w});
        }
    });
}

void PointTool::release(const Pointer& pointer)
{
    if (m_marquee && preset().terrain) {
        stretchMarquee(pointer);
        std::ranges::copy(m_marquee->inside, std::back_inserter(m_marquee->kept));
        selection().selectPoints(m_marquee->kept);
    }
    // A plain click on one of many selected points selects it alone.
    if (m_move && !m_move->started && m_hovered && !(pointer.modifiers & Qt::ShiftModifier))
        selection().selectPoints({*m_hovered});
    document().commitGesture();
    cancel();
}

void PointTool::cancel()
{
    m_move.reset();
    m_marquee.reset();
    Tool::cancel();
}

bool PointTool::key(int key, bool)
{
    const std::map<int, QString> modes{{Qt::Key_V, "vertical"}, {Qt::Key_H, "horizontal"}, {Qt::Key_C, "camera"}};
    if (const auto mode = modes.find(key); mode != modes.end()) {
        workspace().settings.set(tool::dragMode, mode->second);
        return true;
    }
    if (key == Qt::Key_Escape) {
        selection().selectPoints({});
        return true;
    }
    const bool heavier = key == Qt::Key_Plus || key == Qt::Key_Equal;
    if ((!heavier && key != Qt::Key_Minus) || m_move)
        return false;
    document().edit(Text::tr("Change weights"), [&](Preset& preset) {
        for (const glm::ivec2 at : selection().points()) {
            glm::dvec4 point = preset.terrain->points[at];
            point.w = roundSignificant(point.w * (heavier ? 1.25 : 0.8), 10);
            preset.terrain->setPoint(at, point);
        }
    });
    return true;
}

void PointTool::draw(Overlay& overlay) const
{
    if (!preset().terrain)
        return;
    const Terrain& terrain = *preset().terrain;
    net().draw(overlay, selection(), surface().seaLevel);
    if (!selection().points().empty()) {
        const glm::dvec3 middle = selection().pointBounds().center();
        const std::array colors{QColor(240, 98, 98), QColor(130, 220, 110), QColor(100, 150, 255)};
        for (int axis = 0; axis < 3; ++axis) {
            const glm::dvec3 tip = axisTip(overlay.view(), axis);
            overlay.arrow(glm::mix(middle, tip, 0.25), tip, axis == m_hoveredAxis ? ink::hovered : colors[axis], 1.5);
        }
        if (settings().has(tool::softRadius) && selection().points().size() == 1)
            overlay.ring(middle, settings().number(tool::softRadius), ink::handle, 1);
    }
    if (m_hovered && glm::all(glm::lessThan(*m_hovered, terrain.count())))
        overlay.dot(terrain.points[*m_hovered],
                    selection().contains(*m_hovered) ? ink::handle.lighter(125) : ink::hovered, 5.5);
    if (m_marquee) {
        for (const glm::ivec2 at : m_marquee->inside)
            overlay.dot(terrain.points.clamped(at), ink::hovered, m_marquee->inside.size() > 2000 ? 1 : 2.2);
        const glm::dvec2 a = m_marquee->from;
        const glm::dvec2 b = m_marquee->to;
        for (const glm::dvec2& corner : {glm::dvec2(a.x, b.y), glm::dvec2(b.x, a.y)}) {
            overlay.screenLine(a, corner, ink::handle);
            overlay.screenLine(b, corner, ink::handle);
        }
    }
}

} // namespace undine
