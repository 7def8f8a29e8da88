#include "app/viewport/ViewportInput.h"

#include "app/level/ScenePicking.h"
#include "app/viewport/Navigation.h"
#include "app/viewport/Viewport.h"

#include <QMouseEvent>
#include <QToolTip>

namespace undine {
namespace {

/// The way that an arrow key points on the screen.
std::optional<glm::dvec2> arrowOf(int key)
{
    const std::map<int, glm::dvec2> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    return arrows.contains(key) ? std::optional(arrows.at(key)) : std::nullopt;
}

} // namespace

ViewportInput::ViewportInput(Viewport& viewport, Workspace& workspace) : m_viewport(viewport), m_workspace(workspace)
{
    viewport.installEventFilter(this);
    viewport.setMouseTracking(true);
    viewport.setFocusPolicy(Qt::StrongFocus);
    viewport.setContextMenuPolicy(Qt::PreventContextMenu);
    connect(&m_flight, &Flight::moved, this,
            [this](const glm::dvec3& step) { m_viewport.moveCamera(flown(m_viewport.camera(), step)); });
}

void ViewportInput::setTool(Tool* tool)
{
    cancelToolDrag();
    m_tool = tool;
    if (m_tool)
        m_tool->hover(m_pointer);
    m_viewport.update();
}

void ViewportInput::cancelToolDrag()
{
    if (m_drag != Drag::Tool)
        return;
    m_drag = Drag::None;
    m_tool->cancel();
}

Pointer ViewportInput::pointerAt(const QPointF& position, Qt::KeyboardModifiers modifiers) const
{
    return {m_viewport.view(), {position.x(), position.y()}, modifiers, m_pressure};
}

glm::dvec3 ViewportInput::focusUnder(const Pointer& pointer) const
{
    // Toward the horizon or the sky there is nothing near enough to steer by.
    const Ray ray = pointer.ray();
    const double usual = pointer.view.camera().distance();
    const auto hit = scenePointUnder(*m_workspace.document.surface(), ray);
    return ray.at(hit ? std::min(glm::distance(*hit, ray.origin), 4 * usual) : usual);
}

bool ViewportInput::eventFilter(QObject*, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::MouseMove:
        if (m_keyed && isDragging())
            break;
        m_keyed = false;
        move(pointerAt(static_cast<QMouseEvent*>(event)->position(), static_cast<QMouseEvent*>(event)->modifiers()));
        break;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::TabletPress: // left unaccepted, so that Qt sends the mouse's event after it
    case QEvent::TabletMove:
    case QEvent::TabletRelease:
        m_pressure = static_cast<QTabletEvent*>(event)->buttons() == Qt::NoButton
                         ? 1
                         : static_cast<QTabletEvent*>(event)->pressure();
        return false;
    case QEvent::Wheel:
        wheel(*static_cast<QWheelEvent*>(event));
        break;
    case QEvent::ShortcutOverride: // in flight its keys are no shortcuts
        if (!mayFly() || !Flight::steersWith(static_cast<QKeyEvent*>(event)->key()))
            return false;
        event->accept();
        break;
    case QEvent::KeyPress:
        if (!keyAsFlight(*static_cast<QKeyEvent*>(event)) && !keyAsMouse(*static_cast<QKeyEvent*>(event)) &&
            !key(*static_cast<QKeyEvent*>(event)))
            return false;
        break;
    case QEvent::KeyRelease:
        if (!keyAsFlight(*static_cast<QKeyEvent*>(event)) && !keyAsMouse(*static_cast<QKeyEvent*>(event)))
            return false;
        break;
    case QEvent::FocusOut: // which swallows the release of Enter
        m_flight.releaseKeys();
        if (m_keyed)
            cancelToolDrag();
        return false;
    case QEvent::Leave:
        m_pointer.reset();
        if (m_tool && !isDragging())
            m_tool->hover(m_pointer);
        emit pointerMoved();
        m_viewport.update();
        return false;
    case QEvent::WindowBlocked: // a dialog swallows the release
        cancelToolDrag();
        m_flight.releaseKeys();
        m_drag = Drag::None;
        m_isClick = false;
        return false;
    default:
        return false;
    }
    m_viewport.update();
    return true;
}

void ViewportInput::press(const QMouseEvent& event)
{
    if (isDragging() && event.buttons().testFlag(m_button) && event.button() != m_button) {
        cancelToolDrag();
        return;
    }
    cancelToolDrag();
    const Pointer pointer = pointerAt(event.position(), event.modifiers());
    m_button = event.button();
    m_keyed = false;
    m_lastPixel = pointer.pixel;
    if (m_button == Qt::LeftButton && !(event.modifiers() & Qt::AltModifier) && m_tool && m_tool->press(pointer)) {
        m_drag = Drag::Tool;
    } else if (m_button == Qt::MiddleButton || event.modifiers() & Qt::ShiftModifier) {
        m_drag = Drag::Pan;
        m_grabbed = focusUnder(pointer);
    } else if (m_button == Qt::RightButton && m_flight.isOn() && !(event.modifiers() & Qt::AltModifier)) {
        m_drag = Drag::Look;
    } else {
        m_drag = Drag::Orbit;
    }
    m_isClick = m_button == Qt::LeftButton && m_drag == Drag::Orbit;
    if (m_button == Qt::RightButton)
        m_viewport.setFocus();
}

void ViewportInput::move(const Pointer& pointer)
{
    m_pointer = pointer;
    constexpr double clickSlop = 3; // pixels
    m_isClick = m_isClick && glm::distance(pointer.pixel, m_lastPixel) < clickSlop;
    if (m_isClick)
        return;
    const glm::dvec2 moved = m_pointer->pixel - std::exchange(m_lastPixel, m_pointer->pixel);
    if (m_drag == Drag::Tool) {
        m_tool->drag(*m_pointer);
    } else if (m_drag == Drag::Orbit) {
        m_viewport.setCamera(orbited(m_viewport.camera(), moved));
    } else if (m_drag == Drag::Look) {
        m_viewport.moveCamera(turned(m_viewport.camera(), moved));
    } else if (m_drag == Drag::Pan) {
        m_viewport.moveCamera(panned(m_pointer->view, m_grabbed, moved));
    } else if (m_tool) {
        m_tool->hover(m_pointer);
    }
    emit pointerMoved();
}

void ViewportInput::release(const QMouseEvent& event)
{
    const bool isClick = std::exchange(m_isClick, false);
    const QString refusal = m_tool && !(event.modifiers() & Qt::AltModifier) ? m_tool->refusal() : QString();
    if (isClick && !refusal.isEmpty())
        QToolTip::showText(event.globalPosition().toPoint(), refusal, &m_viewport);
    else if (isClick)
        m_workspace.scene.select(sceneItemUnder(m_workspace, pointerAt(event.position(), event.modifiers())));
    if (event.button() == m_button && m_drag == Drag::Look)
        land();
    if (event.button() != m_button || std::exchange(m_drag, Drag::None) != Drag::Tool)
        return;
    m_tool->release(pointerAt(event.position(), event.modifiers()));
    if (const QString complaint = m_tool->complaint(); !complaint.isEmpty())
        QToolTip::showText(event.globalPosition().toPoint(), complaint, &m_viewport);
}

void ViewportInput::wheel(const QWheelEvent& event)
{
    if (m_drag == Drag::Tool)
        return;
    constexpr double unitsPerNotch = 120;
    if (mayFly()) {
        takeOff();
        m_flight.changeSpeed(event.angleDelta().y() / unitsPerNotch);
        return;
    }
    const glm::dvec3 focus = focusUnder(pointerAt(event.position(), event.modifiers()));
    m_viewport.moveCamera(zoomed(m_viewport.camera(), focus, std::pow(0.85, event.angleDelta().y() / unitsPerNotch)));
    m_viewport.noteInteraction();
}

void ViewportInput::takeOff()
{
    m_drag = Drag::Look;
    m_flight.begin(m_viewport.camera());
}

// The camera then orbits and zooms about what it looks at, and not about where its target has been carried.
void ViewportInput::land()
{
    m_flight.releaseKeys();
    const View view = m_viewport.view();
    Camera camera = view.camera();
    if (const glm::dvec3 ahead = focusUnder({view, view.size() / 2.0, {}});
        glm::distance(ahead, camera.position) > 0.05)
        camera.target = ahead;
    m_viewport.moveCamera(camera);
}

bool ViewportInput::keyAsFlight(const QKeyEvent& event)
{
    if (!mayFly() || !Flight::steersWith(event.key()))
        return false;
    if (event.type() == QEvent::KeyPress)
        takeOff();
    if (!event.isAutoRepeat())
        m_flight.setKey(event.key(), event.type() == QEvent::KeyPress);
    return true;
}

// Alt and the arrows move a pointer, and Enter is its button, so every tool works without a mouse.
bool ViewportInput::keyAsMouse(const QKeyEvent& event)
{
    const bool down = event.type() == QEvent::KeyPress;
    const bool isButton = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    const auto arrow = arrowOf(event.key());
    const bool wanted = isButton ? down || isDragging() : arrow && down && event.modifiers() & Qt::AltModifier;
    if (!wanted || !m_tool || !m_viewport.hasFocus() || (isDragging() && !m_keyed))
        return false;
    const glm::dvec2 size = m_viewport.view().size();
    const glm::dvec2 pixel = glm::clamp(
        (m_pointer ? m_pointer->pixel : size / 2.0) + 10.0 * arrow.value_or(glm::dvec2(0)), glm::dvec2(0), size);
    m_keyed = true;
    move(pointerAt({pixel.x, pixel.y}, event.modifiers() & ~Qt::AltModifier));
    if (!isButton || event.isAutoRepeat())
        return true;
    m_button = Qt::NoButton;
    if (down && !isDragging() && m_tool->press(*m_pointer))
        m_drag = Drag::Tool;
    else if (!down && std::exchange(m_drag, Drag::None) == Drag::Tool)
        m_tool->release(*m_pointer);
    return true;
}

bool ViewportInput::key(const QKeyEvent& event)
{
    if (event.key() == Qt::Key_Escape && m_drag == Drag::Tool) {
        cancelToolDrag();
        return true;
    }
    const Camera& camera = m_viewport.camera();
    if (const auto arrow = arrowOf(event.key())) {
        const glm::dvec2 drag = -20.0 * *arrow;
        m_viewport.setCamera(event.modifiers() & Qt::ShiftModifier ? panned(m_viewport.view(), camera.target, drag)
                                                                   : orbited(camera, drag));
    } else if (event.key() == Qt::Key_PageUp || event.key() == Qt::Key_PageDown) {
        m_viewport.setCamera(zoomed(camera, camera.target, event.key() == Qt::Key_PageUp ? 0.8 : 1.25));
    } else {
        return m_tool && !(event.modifiers() & Qt::ControlModifier) && m_tool->key(event.key(), event.isAutoRepeat());
    }
    m_viewport.noteInteraction();
    return true;
}

} // namespace undine
