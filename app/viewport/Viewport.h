#pragma once

#include "app/viewport/Comparison.h"
#include "app/viewport/GroundLines.h"
#include "app/viewport/LookLoader.h"
#include "app/viewport/ResolutionGovernor.h"
#include "app/viewport/ScaleBar.h"
#include "app/viewport/ViewportInput.h"
#include "render/scene/Frame.h"

#include <QOpenGLWidget>
#include <QTimer>

namespace undine {

class DriverError;
class LiveRenderer;

struct Guides {
    bool net = false;
    bool shoreline = false;
    bool contours = false;
    bool currents = false;
    bool zoneTool = false; ///< Which shows the currents too.
};

/// Shows the document. It draws the scene again only when something in it has changed.
class Viewport : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit Viewport(Workspace& workspace);
    ~Viewport() override;

    ViewportInput& input() { return m_input; }
    Comparison& comparison() { return m_comparison; }
    const LookLoader& look() const { return m_look; }
    const Camera& camera() const { return m_camera; }
    /// Ends a flight.
    void setCamera(const Camera& camera);
    /// Does not.
    void moveCamera(const Camera& camera);
    ScaleBar& scaleBar() { return *m_scaleBar; }
    /// In the widget's own pixels, as mouse events are.
    View view() const { return {m_camera, glm::dvec2(width(), height())}; }
    const RenderOptions& options() const { return m_options; }
    void setOptions(const RenderOptions& options);
    const Guides& guides() const { return m_guides; }
    void setGuides(const Guides& guides);
    /// Keeps the resolution low for a moment, for input that has no press and release.
    void noteInteraction() { m_settle.start(); }

    /// Whether work is under way that will change the picture.
    bool isBusy() const
    {
        return m_look.isBusy() || m_workspace.document.isSolving() || m_workspace.models.isBusy() ||
               m_settle.isActive() || m_isWaitingForGpu;
    }
    /// About the files that the picture needs, and a quality that the driver could not manage.
    const QStringList& warnings() const { return m_warnings; }
    /// The last picture, without the overlay.
    QImage scenePicture();
    const Frame& drawnFrame() const { return m_drawn; }

signals:
    void sceneDrawn(double milliseconds);
    void warningsChanged();

protected:
    void initializeGL() override;
    void paintGL() override;
    void resizeGL(int, int) override { updateScaleBar(); }

private:
    void forgetFailures();
    void requestLook();
    void updateScaleBar();
    Quality drawnQuality() const { return std::min(m_options.quality, m_highestQuality); }
    void drawScene(glm::ivec2 fullSize);
    void scheduleNextFrame(bool hasDrawn);
    void recoverFrom(const DriverError& error);
    Overlay buildOverlay();
    void releaseGl();

    Workspace& m_workspace;
    ViewportInput m_input;
    Comparison m_comparison{*this};
    ScaleBar* m_scaleBar = new ScaleBar(this);
    Camera m_camera;
    RenderOptions m_options;
    Guides m_guides;
    LookLoader m_look;
    GroundLines m_lines;
    ResolutionGovernor m_governor;
    QTimer m_settle;
    QTimer m_nextFrame;
    std::unique_ptr<LiveRenderer> m_renderer;
    Frame m_drawn;
    double m_frameMilliseconds = 0;
    bool m_isWaitingForGpu = false;
    QStringList m_warnings;
    Quality m_highestQuality = Quality::High; ///< That has not failed since the user last chose one.
    QStringList m_fallbacks;
    QString m_failure;
};

} // namespace undine
