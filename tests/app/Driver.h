#pragma once

#include "app/viewport/Viewport.h"
#include "app/window/MainWindow.h"
#include "tests/support/Testing.h"

#include <QMessageBox>

namespace undine {

/// The real window at 1280×720, paused, worked by mouse and key events that enter through its QWindow.
class Driver {
public:
    explicit Driver(const Preset& preset);
    explicit Driver(const QString& builtinName = "island");

    MainWindow window;
    Document& document = window.document();
    Viewport& viewport = window.viewport();
    Selection& selection = window.workspace().selection;

    /// A visible widget, by its name or by that of its parameter.
    template <typename Widget>
    Widget* find(const QString& name = {}, QWidget* within = nullptr)
    {
        for (Widget* widget : (within ? within : &window)->findChildren<Widget*>()) {
            if (!widget->visibleRegion().isEmpty() &&
                (name.isEmpty() || widget->objectName() == name || widget->parent()->objectName() == name))
                return widget;
        }
        qFatal("no visible widget %s", qPrintable(name));
    }
    QAction* action(const QString& name) const;
    void showPanel(const QString& name);

    void click(QWidget* widget, std::optional<QPoint> at = {}, Qt::KeyboardModifiers modifiers = {});
    void press(QWidget* widget, QPoint at, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers modifiers = {});
    /// In several steps, from where the pointer is.
    void moveTo(QWidget* widget, QPoint to);
    void release(Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {});
    void drag(QWidget* widget, QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers modifiers = {});
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Replaces a field's text and presses Enter.
    void enter(QWidget* field, const QString& text);
    void dropFile(const QString& path);
    void saveAs(const QString& path);

    /// Each of these deals with the next modal dialog of its kind, once that has the keyboard.
    void onDialog(const std::function<bool(QWidget*)>& handle);
    void answer(QMessageBox::StandardButton button, QString* text = nullptr);
    void chooseFile(const QString& path);

    QPoint pixelOf(const glm::dvec3& point) const;
    glm::dvec4 point(glm::ivec2 at) const { return document.preset().terrain->points[at]; }
    int steps() const { return document.history().index(); }
    /// Waits for background work, and returns the viewport's pixels.
    QImage picture();

private:
    void activate();
    QPoint m_pointer;
};

} // namespace undine
