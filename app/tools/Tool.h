#pragma once

#include "app/document/Workspace.h"
#include "render/scene/Overlay.h"

namespace undine {

/// The pointer as tools see it. They get no widget events, so a drag can be tested without a window.
struct Pointer {
    View view;
    glm::dvec2 pixel{0};
    Qt::KeyboardModifiers modifiers;
    double pressure = 1; ///< Of a tablet's pen, from 0 to 1.

    Ray ray() const { return view.rayAt(pixel); }
    /// Infinite for a point behind the camera.
    double pixelsTo(const glm::dvec3& point) const
    {
        const auto projected = view.pixelOf(point);
        return projected ? glm::distance(*projected, pixel) : infinity;
    }
};

/// One way of using the left button. A drag that edits is one gesture of the document.
class Tool {
public:
    explicit Tool(Workspace& workspace) : m_workspace(workspace) {}
    virtual ~Tool() = default;
    Q_DISABLE_COPY_MOVE(Tool)

    virtual void hover(const std::optional<Pointer>& pointer) = 0;
    /// Returns false to leave the drag to the camera.
    virtual bool press(const Pointer& pointer) = 0;
    /// Why it left the last press to the camera, if that would surprise the user.
    virtual QString refusal() const { return {}; }
    /// Why the drag that it has just been released from made nothing.
    virtual QString complaint() const { return {}; }
    virtual void drag(const Pointer& pointer) = 0;
    virtual void release(const Pointer&) { document().commitGesture(); }
    virtual void cancel() { document().cancelGesture(); }
    /// Returns whether the key was used.
    virtual bool key(int /*key*/, bool /*repeated*/) { return false; }
    virtual void draw(Overlay& overlay) const = 0;

protected:
    Workspace& workspace() const { return m_workspace; }
    Document& document() const { return m_workspace.document; }
    Selection& selection() const { return m_workspace.selection; }
    const Values& settings() const { return m_workspace.settings.values(); }
    const Preset& preset() const { return m_workspace.document.preset(); }
    const Surface& surface() const { return *m_workspace.document.surface(); }

private:
    Workspace& m_workspace;
};

namespace ink {
inline constexpr QColor handle{255, 184, 77};
inline constexpr QColor hovered{255, 255, 255};
inline constexpr QColor shoreline{255, 240, 170};
inline constexpr QColor highWater{255, 110, 90};
inline constexpr QColor lowWater{90, 225, 255};
} // namespace ink

/// How near, in pixels, the pointer must be to grab something.
inline constexpr double grabRadius = 9;

/// That of the sea without its waves, or of the lake or river there.
double restingLevelAt(const Surface& surface, const glm::dvec2& place);

/// Where a ray meets the terrain or a mesh of the level, above the water or below it.
std::optional<glm::dvec3> solidUnder(const Surface& surface, const Ray& ray);

/// What the pointer is on: the terrain or the level, or else the water at rest.
std::optional<glm::dvec3> scenePointUnder(const Surface& surface, const Ray& ray);

/// The place on the waves that the pointer is on.
std::optional<glm::dvec2> waterUnder(const Workspace& workspace, const Pointer& pointer);

/// The point of a segment that looks nearest to the pointer.
glm::dvec3 nearestOnScreen(const Pointer& pointer, const glm::dvec3& from, const glm::dvec3& to);

/// The point on a line that looks nearest to the pointer, as a distance from `origin` along the unit `axis`.
double slideAlong(const Pointer& pointer, const glm::dvec3& origin, const glm::dvec3& axis);

} // namespace undine
