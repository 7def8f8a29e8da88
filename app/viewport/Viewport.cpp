#include "app/viewport/Viewport.h"

#include "app/coast/MapBrushes.h"
#include "app/level/ScenePicking.h"
#include "app/tools/ControlNet.h"
#include "app/tools/ToolParams.h"
#include "app/zones/CurrentStreaks.h"
#include "core/base/Error.h"
#include "render/LiveRenderer.h"
#include "render/Still.h"

#include <QPainter>

namespace undine {

Viewport::Viewport(Workspace& workspace) : m_workspace(workspace), m_input(*this, workspace)
{
    setFormat(glFormat());
    setMinimumSize(320, 200);
    setAccessibleName(tr("Viewport"));
    const auto redraw = qOverload<>(&QWidget::update);
    Document& document = workspace.document;
    connect(&document, &Document::changed, this, &Viewport::requestLook);
    connect(&document, &Document::gestureEnded, this, &Viewport::requestLook);
    connect(&document, &Document::wasReset, this,
            [this, &document] { setCamera(defaultCamera(document.preset(), *document.surface())); });
    connect(&document, &Document::wasReset, this, &Viewport::forgetFailures);
    connect(&document, &Document::bedChanged, this, redraw);
    connect(&workspace.scene, &SceneState::changed, this, redraw);
    connect(&document, &Document::shoreChanged, this, redraw);
    connect(&document, &Document::flowChanged, this, redraw);
    connect(&workspace.selection, &Selection::inlandChanged, this, redraw);
    connect(&workspace.selection, &Selection::placedChanged, this, redraw);
    connect(&workspace.selection, &Selection::zoneChanged, this, redraw);
    connect(&workspace.selection, &Selection::featureChanged, this, redraw);
    connect(&document, &Document::heldStateChanged, this, redraw);
    connect(&workspace.selection, &Selection::layerChanged, this, redraw);
    connect(&workspace.selection, &Selection::pointsChanged, this, redraw);
    connect(&workspace.playback, &Playback::changed, this, redraw);
    connect(&workspace.settings, &ToolSettings::changed, this, redraw);
    connect(&workspace.models, &ModelLoader::loaded, this, redraw);
    connect(&m_input.flight(), &Flight::changed, this, &Viewport::updateScaleBar);
    connect(&m_look, &LookLoader::baked, this, redraw);
    for (QTimer* timer : {&m_settle, &m_nextFrame}) {
        timer->setSingleShot(true);
        connect(timer, &QTimer::timeout, this, redraw);
    }
    m_settle.setInterval(250);
}

Viewport::~Viewport()
{
    if (context())
        disconnect(context(), nullptr, this, nullptr);
    releaseGl();
}

void Viewport::setCamera(const Camera& camera)
{
    m_input.flight().end();
    moveCamera(camera);
}

void Viewport::moveCamera(const Camera& camera)
{
    m_camera = camera;
    m_workspace.document.setShoreFocus(flat(camera.target));
    updateScaleBar();
    update();
}

void Viewport::updateScaleBar()
{
    const auto ahead = scenePointUnder(*m_workspace.document.surface(), {m_camera.position, view().forward()});
    const bool isNear = ahead && glm::distance(*ahead, m_camera.position) < 20 * m_camera.distance();
    m_scaleBar->follow(view().metresPerPixel(isNear ? *ahead : m_camera.target),
                       m_input.flight().isOn() ? m_input.flight().speed() : 0);
}

void Viewport::setOptions(const RenderOptions& options)
{
    if (options.quality != m_options.quality)
        forgetFailures();
    m_options = options;
    m_failure.clear();
    requestLook();
}

void Viewport::forgetFailures()
{
    m_highestQuality = Quality::High;
    m_fallbacks.clear();
    m_failure.clear();
}

void Viewport::setGuides(const Guides& guides)
{
    m_guides = guides;
    update();
}

QImage Viewport::scenePicture()
{
    makeCurrent();
    return m_drawn.surface ? m_renderer->image() : QImage();
}

void Viewport::requestLook()
{
    const Surface& surface = *m_workspace.document.surface();
    m_look.request(surface.look, surface.stateLooks(), skySideFor(drawnQuality()), m_workspace.document.inGesture());
    update();
}

void Viewport::initializeGL()
{
    // The context is replaced when the widget moves to another window, or when the driver resets.
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &Viewport::releaseGl);
    requestLook();
}

void Viewport::releaseGl()
{
    makeCurrent();
    m_comparison.releaseGl();
    m_renderer.reset();
    m_drawn = {};
    m_isWaitingForGpu = false;
    doneCurrent();
}

void Viewport::drawScene(glm::ivec2 fullSize)
{
    const double scale =
        m_governor.scale(m_input.isDragging() || m_workspace.document.inGesture() || m_settle.isActive());
    const double time = m_workspace.playback.time();
    Playground& playground = m_workspace.playground;
    playground.lookAt(flat(m_camera.target));
    playground.advanceTo(time, *m_workspace.document.surface());
    RenderOptions options = m_options;
    options.quality = drawnQuality();
    const Frame frame{.surface = m_workspace.document.surface(),
                      .textures = m_look.textures(),
                      .camera = m_camera,
                      .size = glm::max(glm::ivec2(glm::dvec2(fullSize) * scale), 1),
                      .time = time,
                      .options = options,
                      .playground = playground.state(),
                      .display = m_workspace.scene.display()};
    QElapsedTimer clock;
    clock.start();
    m_comparison.render(frame);
    const double comparisonMilliseconds = 1e-6 * static_cast<double>(clock.nsecsElapsed());
    const bool hasDrawn = m_renderer->draw(frame);
    m_drawn = m_renderer->drawn();
    if (const QStringList now = m_fallbacks + frame.textures.warnings() + playground.warnings();
        hasDrawn && std::exchange(m_warnings, now) != now)
        emit warningsChanged();
    for (const FrameTime& taken : m_renderer->takeFrameTimes()) {
        m_frameMilliseconds = taken.milliseconds + comparisonMilliseconds;
        if (!taken.compiled)
            m_governor.recordFrame(m_frameMilliseconds, static_cast<double>(taken.width) / fullSize.x);
        emit sceneDrawn(m_frameMilliseconds);
    }
    scheduleNextFrame(hasDrawn);
}

void Viewport::scheduleNextFrame(bool hasDrawn)
{
    constexpr int pollMilliseconds = 16;
    m_isWaitingForGpu = m_renderer->isWaiting() || m_comparison.isWaiting();
    // A slow frame leaves a gap after it, so that the panels stay alive.
    if (hasDrawn && m_workspace.playback.isPlaying())
        m_nextFrame.start(static_cast<int>(std::max(8 - m_frameMilliseconds, m_frameMilliseconds / 8)));
    else if (m_isWaitingForGpu)
        m_nextFrame.start(pollMilliseconds);
}

Overlay Viewport::buildOverlay()
{
    Overlay overlay(view());
    const Surface& surface = *m_workspace.document.surface();
    if (m_guides.contours)
        m_lines.drawContours(overlay, surface);
    if (m_guides.currents || m_guides.zoneTool)
        drawCurrentStreaks(overlay, surface, m_drawn.time);
    if (m_guides.shoreline) {
        m_lines.drawShoreline(overlay, surface, m_workspace.document.inGesture());
        drawMask(overlay, surface);
    }
    if (m_guides.net && surface.terrain) {
        const Terrain& terrain = surface.terrain->source();
        const auto focus = m_input.pointer() ? ControlNet::focusUnder(surface, m_input.pointer()->ray()) : std::nullopt;
        ControlNet(*surface.terrain, focus.value_or(terrain.count() / 2))
            .draw(overlay, m_workspace.selection, surface.seaLevel);
    }
    if (const Values& settings = m_workspace.settings.values(); settings.has(tool::probe)) {
        const glm::dvec2 place = settings.pair(tool::probe);
        const glm::dvec3 foot = atHeight(place, undine::height(surface.water(), place.x, place.y, m_drawn.time));
        const glm::dvec3 head = foot + glm::dvec3(0, 24 * overlay.view().metresPerPixel(foot), 0);
        overlay.line(foot, head, ink::hovered, 1.5);
        overlay.dot(head, ink::handle, 4);
    }
    drawSceneSelection(overlay, m_workspace);
    if (m_input.tool())
        m_input.tool()->draw(overlay);
    if (m_input.pointer() && m_input.isPointerKeyed())
        overlay.dot(m_input.pointer()->ray().at(m_camera.distance()), ink::hovered, 3);
    return overlay;
}

void Viewport::recoverFrom(const DriverError& error)
{
    releaseGl();
    makeCurrent();
    m_highestQuality = drawnQuality();
    if (m_highestQuality == Quality::Low) {
        m_failure = error.message() + tr("\n\nHelp > Diagnostics tells more.");
        return;
    }
    m_fallbacks = {fallBack(m_highestQuality, error)};
    requestLook();
}

void Viewport::paintGL()
{
    while (m_failure.isEmpty()) {
        try {
            if (!m_renderer)
                m_renderer = std::make_unique<LiveRenderer>();
            const QSize pixels = size() * devicePixelRatio();
            drawScene({pixels.width(), pixels.height()});
            m_renderer->present(defaultFramebufferObject(), {pixels.width(), pixels.height()}, buildOverlay());
            m_comparison.present(defaultFramebufferObject(), {pixels.width(), pixels.height()});
            return;
        } catch (const DriverError& error) {
            recoverFrom(error);
        } catch (const std::bad_alloc&) {
            recoverFrom(DriverError(tr("The computer has run out of memory.")));
        } catch (const Error& error) {
            m_failure = error.message();
            releaseGl();
            makeCurrent();
        }
    }
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.drawText(rect().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap, m_failure);
}

} // namespace undine
