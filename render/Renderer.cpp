#include "render/Renderer.h"

namespace undine {

Renderer::Renderer()
    : m_gl(currentGl()), m_programs(m_gl), m_scene(m_gl, m_programs), m_screen(m_gl, {}), m_terrain(m_gl),
      m_water(m_gl), m_overlay(m_gl)
{}

void Renderer::render(const Frame& frame)
{
    m_gl.glDisable(GL_BLEND);
    m_gl.glDisable(GL_DEPTH_TEST);
    m_scene.update(frame);

    m_gl.glEnable(GL_DEPTH_TEST);
    m_gl.glDepthFunc(GL_LEQUAL);
    drawMirror();
    m_drawn.bind(m_gl, {.size = frame.size, .depth = true, .samples = frame.options.quality == Quality::High ? 4 : 0});
    clear();
    drawScene();
    if (frame.options.wireframe)
        drawWireframe();
    m_gl.glDisable(GL_BLEND);
    m_gl.glDisable(GL_DEPTH_TEST);
    resolve();
}

void Renderer::clear()
{
    m_gl.glClearColor(0, 0, 0, 0);
    m_gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void Renderer::drawMirror()
{
    const ShaderFeatures& features = m_scene.features();
    if (features.quality == Quality::Low || features.bed != Bed::Terrain || features.underwater ||
        features.shading != Shading::Physical)
        return;
    m_mirror.bind(
        m_gl, {.size = glm::max(m_scene.frame().size / (features.quality == Quality::High ? 1 : 2), 1), .depth = true});
    clear();
    m_terrain.draw(m_scene, Purpose::Mirror);
}

void Renderer::drawScene()
{
    const ShaderFeatures& features = m_scene.features();
    if (features.bed == Bed::Terrain)
        m_terrain.draw(m_scene, Purpose::Picture);
    if (features.bed == Bed::Pool) {
        m_scene.use("screen.vert", "pool.frag");
        m_screen.drawScreen();
    }

    // The water fades into the land at the waterline. Alpha stays 1, or the window would show through.
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE);
    m_water.draw(m_scene, m_scene.frame().options.debugView == DebugView::None ? Purpose::Picture : Purpose::Debug,
                 m_mirror.texture());
    m_gl.glDisable(GL_BLEND);
    m_scene.use("screen.vert", "sky.frag");
    m_screen.drawScreen();
}

void Renderer::drawWireframe()
{
    m_gl.glEnable(GL_BLEND);
    m_gl.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    m_gl.glEnable(GL_POLYGON_OFFSET_LINE);
    m_gl.glPolygonOffset(-1, -4);
    m_water.draw(m_scene, Purpose::Wireframe, 0);
    if (m_scene.features().bed == Bed::Terrain)
        m_terrain.draw(m_scene, Purpose::Wireframe);
    m_gl.glDisable(GL_POLYGON_OFFSET_LINE);
    m_gl.glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

void Renderer::resolve()
{
    const Frame& frame = m_scene.frame();
    m_picture = frame.options.quality == Quality::Low ? &m_drawn : &m_smoothed;
    if (frame.options.quality == Quality::Low)
        return;
    m_smoothed.bind(m_gl, {.size = frame.size});
    if (frame.options.quality == Quality::High) {
        QOpenGLFramebufferObject::blitFramebuffer(&m_smoothed.framebuffer(), &m_drawn.framebuffer());
        return;
    }
    m_programs.use("screen.vert", "antialias.frag").setTexture("picture", m_drawn.texture());
    m_screen.drawScreen();
}

void Renderer::present(GLuint framebuffer, glm::ivec2 size, const Overlay& overlay)
{
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    m_gl.glViewport(0, 0, size.x, size.y);
    m_gl.glDisable(GL_DEPTH_TEST);
    m_gl.glDisable(GL_BLEND);
    m_programs.use("screen.vert", "copy.frag").setTexture("picture", m_picture->texture());
    m_screen.drawScreen();
    m_overlay.draw(m_programs, overlay, size);
}

QImage Renderer::image() const
{
    QImage image = m_picture->framebuffer().toImage();
    image.reinterpretAsFormat(QImage::Format_RGB32); // its alpha means nothing
    return image;
}

} // namespace undine
