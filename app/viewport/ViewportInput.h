#pragma once

#include "app/tools/Tool.h"
#include "app/viewport/Flight.h"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace undine {

class Viewport;

/// Turns the viewport's mouse and key events into camera moves and calls to the current tool.
class ViewportInput : public QObject {
    Q_OBJECT

public:
    ViewportInput(Viewport& viewport, Workspace& workspace);

    void setTool(Tool* tool);
    Tool* tool() const { return m_tool; }
    Flight& flight() { return m_flight; }
    bool isDragging() const { return m_drag != Drag::None; }
    /// Where the pointer is, while it is over the viewport.
    const std::optional<Pointer>& pointer() const { return m_pointer; }

    /// Whether the keys moved it last, so that the system's pointer is not there.
    bool isPointerKeyed() const { return m_keyed; }

signals:
    void pointerMoved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Drag { None, Tool, Orbit, Pan, Look };

    void press(const QMouseEvent& event);
    void move(const Pointer& pointer);
    void release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    bool key(const QKeyEvent& event);
    bool keyAsMouse(const QKeyEvent& event);
    bool keyAsFlight(const QKeyEvent& event);
    bool mayFly() const { return m_button == Qt::RightButton && (m_drag == Drag::Orbit || m_drag == Drag::Look); }
    void takeOff();
    void land();
    void cancelToolDrag();
    Pointer pointerAt(const QPointF& position, Qt::KeyboardModifiers modifiers) const;
    glm::dvec3 focusUnder(const Pointer& pointer) const;

    Viewport& m_viewport;
    Workspace& m_workspace;
    Flight m_flight;
    Tool* m_tool = nullptr;
    Drag m_drag = Drag::None;
    Qt::MouseButton m_button = Qt::NoButton;
    std::optional<Pointer> m_pointer;
    double m_pressure = 1;
    bool m_keyed = false;
    glm::dvec2 m_lastPixel{0};
    bool m_isClick = false; ///< The pointer has stayed where the left button went down, and no tool took it.
    glm::dvec3 m_grabbed{0};
};

} // namespace undine
