#include "render/Renderer.h"

namespace undine {

namespace {

/// High quality draws up to four pixels for each one shown, and fewer where the picture is large already.
glm::ivec2 drawnSizeOf(const Frame& frame)
{
    constexpr double mostPixels = 8.3e6;
    const double scale = std::sqrt(mostPixels / (static_cast<double>(frame.size.x) * frame.size.y));
    const bool supersampled =
        frame.options.quality == Quality::High && scale > 1.4 && std::max(frame.size.x, frame.size.y) <= 4096;
    return supersampled ? glm::ivec2(glm::dvec2(frame.size) * std::min(scale, 2.0)) : frame.size;
}

/// The water is clear where its map has a beach. Far off, the land's mesh can miss that by a pixel, and this stands in.
glm::vec3 sandOnScreen(const SceneInputs& scene)
{
    const double sun = scene.uniform("skySunStrength").x * std::max(scene.uniform("undineSunDirection").y, 0.0);
    const glm::dvec3 light = scene.uniform("undineAmbient") + scene.uniform("undineSunColor") * sun;
    const glm::dvec3 color =
        glm::dvec3(scene.uniform("groundSand")) * light * std::exp2(scene.uniform("skyExposure").x);
    return glm::sqrt(color / (1.0 + color)); // roughly the tone mapping and sRGB
}

/// The outlines and then the streams, which lie over the water that they join. From below, only the camera's own shows.
std::vector<const WaterInputs*> surfacesOfBodies(const SceneInputs& scene)
{
    std::vector<const WaterInputs*> bodies = scene.bodiesInView();
    std::erase_if(bodies, [&](const WaterInputs* body) {
        return !detail::hasEdge(body->water().bounds) || (scene.features().underwater && body != &scene.atEye());
    });
    std::ranges::stable_sort(bodies, {}, [](const WaterInputs* body) { return body->features().bounds; });
    return bodies;
}

} // namespace

Renderer::Renderer(ShaderFilter filter)
    : m_gl(currentGl()), m_programs(m_gl, std::move(filter)), m_scene(m_gl, m_programs), m_screen(m_gl, {}),
      m_terrain(m_gl), m_levelMeshes(m_gl, m_programs), m_levelWater(m_gl), m_water(m_gl), m_deferredWater(m_gl),
      m_spray(m_gl), m_falls(m_gl), m_objects(m_gl), m_waterline(m_gl), m_overlay(m_gl)
{
    // An earlier renderer in this context may have failed in the middle of a pass.
    for (const GLenum feature : {GL_STENCIL_TEST, GL_SCISSOR_TEST, GL_CULL_FACE, GL_CLIP_DISTANCE0,
                                 GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE})
        m_gl.glDisable(feature);
    m_gl.glDepthMask(GL_TRUE);
    m_gl.glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

/// Those that `present` needs, and those of the simulation, which may wake in any frame and cannot skip a draw.
void Renderer::requestStandingPrograms(const Frame& frame)
{
    for (const char* fragment : {"copy.frag", "sim_shape.frag", "sim_step.frag"})
        m_programs.use("screen.vert", fragment);
    m_programs.use("overlay.vert", "overlay.frag");
    m_programs.use("sim_splash.vert", "sim_splash.frag");
    m_programs.use("screen.vert", "sim_place.frag", featuresOf(*frame.surface, frame.options.quality));
}

bool Renderer::render(const Frame& frame)
{
    m_gl.glDisable(GL_BLEND);
    m_gl.glDisable(GL_DEPTH_TEST);
    Frame drawn = frame;
    drawn.size = drawnSizeOf(frame);
    const qint64 missesBefore = m_programs.missCount();
    if (m_programs.compilesInBackground())
        requestStandingPrograms(frame);
    // Such a frame is not shown, and only finds out which shaders are needed. The simulation must not step in it.
    if (m_programs.missCount() != missesBefore)
        drawn.time = m_scene.frame().time;
    m_scene.update(drawn);
    m_levelMeshes.follow(drawn);

    if (m_scene.isHalfIn()) {
        m_scene.setUnderwater(true);
        drawSide(m_fromBelow);
        m_scene.setUnderwater(false);
    }
    drawSide(m_drawn);
    if (m_scene.isHalfIn()) {
        m_scene.focusOn(m_scene.atEye());
        m_waterline.draw(m_scene, m_fromBelow.texture());
    }
    const bool isWhole = resolve(frame.size, missesBefore);
    checkDriver(m_gl);
    return isWhole;
}

void Renderer::drawSide(Target& target)
{
    const Frame& frame = m_scene.frame();
    m_gl.glEnable(GL_DEPTH_TEST);
    m_gl.glDepthFunc(GL_LEQUAL);
    m_scene.focusOn(m_scene.sea());
    const bool underwater = m_scene.features().underwater;
    const bool needsPicture = m_scene.features().gameBed || m_scene.features().style.needScenePicture();
    const bool isClear = frame.options.clearWater && m_scene.features().bed == Bed::Terrain;
    if (isClear) {
        drawSeabed(target);
    } else if (needsPicture || !surfacesOfBodies(m_scene).empty()) {
        // In an engine's order: all that is opaque as if there were no water, and then the water over that picture.
        m_scene.setUnderwater(false);
        if (m_scene.features().gameBed)
            m_levelMeshes.updateShadows(m_scene);
        const GLuint mirrored = !underwater && (needsPicture || !m_scene.hasMirror()) ? drawMirror() : 0;
        if (needsPicture)
            drawLevelPicture();
        else
            drawTraced(m_levelPicture, true);
        m_scene.setUnderwater(underwater);
        drawOverPicture(target, mirrored, needsPicture);
    } else {
        drawTraced(target, false);
    }
    startFilling(m_gl);
    if (!isClear) {
        m_spray.draw(m_scene);
        m_falls.draw(m_scene);
    }
    if (frame.options.debugView != DebugView::None || (isClear && frame.surface->hasSea()))
        drawDebugView();
    if (frame.options.wireframe)
        drawWireframe();
    m_gl.glDisable(GL_BLEND);
    m_gl.glDisable(GL_DEPTH_TEST);
}

void Renderer::drawSeabed(Target& target)
{
    target.bind(m_gl, {.size = m_scene.frame().size, .depth = true});
    clear({0.08F, 0.13F, 0.24F, 1});
    if (m_scene.features().gameBed)
        m_levelMeshes.draw(m_scene, Purpose::Debug);
    m_terrain.draw(m_scene, Purpose::Debug);
    m_objects.draw(m_scene, Purpose::Picture);
    m_gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE);
}

void Renderer::clear(const glm::vec4& color)
{
    m_gl.glClearColor(color.r, color.g, color.b, color.a);
    m_gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

Scenery Renderer::drawScenery()
{
    const ShaderFeatures& features = m_scene.features();
    const Frame& frame = m_scene.frame();
    const bool hasTerrain = features.bed == Bed::Terrain;
    if (features.quality == Quality::Low || features.underwater || features.shading != Shading::Physical ||
        !(hasTerrain || frame.hasObjects()))
        return {};
    const GLuint mirrored = m_scene.hasMirror() ? drawMirror() : 0;
    if (!frame.hasObjects())
        return {mirrored};
    m_submerged.bind(m_gl, {.size = frame.size, .depth = true});
    clear();
    m_objects.draw(m_scene, Purpose::Submerged);
    return {mirrored, m_submerged.texture()};
}

void Renderer::drawScene(const Scenery& scenery)
{
    const ShaderFeatures& features = m_scene.features();
    if (features.bed == Bed::Terrain)
        m_terrain.draw(m_scene, Purpose::Picture);
    drawPool();
    m_objects.draw(m_scene, Purpose::Picture);

    // The sky comes last, to fill only what is left. Past a lake's land the water is clear, and needs it behind.
    const bool skyFirst = m_scene.groundMap() && m_scene.groundMap()->landlocked;
    if (skyFirst)
        drawSky();

    // The water fades into the land at the waterline. Alpha stays 1, or the window would show through.
    if (features.bed == Bed::Terrain)
        m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE);
    // Hard edges need true derivatives, and the deferred pass takes its rays from one eye.
    if (features.quality != Quality::Low && features.shading != Shading::Stylised &&
        !features.style.needDerivatives() && !features.orthographic)
        m_deferredWater.draw(m_scene, m_water, scenery);
    else
        m_water.draw(m_scene, Purpose::Picture, scenery);
    m_gl.glDisable(GL_BLEND);
    if (!skyFirst)
        drawSky();
}

void Renderer::drawTraced(Target& target, bool keepsDepth)
{
    const Scenery scenery = drawScenery();
    target.bind(m_gl,
                {.size = m_scene.frame().size, .depth = true, .readsDepth = keepsDepth, .keepsStencil = keepsDepth});
    clear(m_scene.features().bed == Bed::Terrain ? glm::vec4(sandOnScreen(m_scene), 1) : glm::vec4(0));
    drawScene(scenery);
}

GLuint Renderer::drawMirror()
{
    const WaterInputs& water = m_scene.mirrored();
    const bool reflects = water.features().shading == Shading::Physical ||
                          (water.features().style.gradient && water.uniform("stylisedReflection").x > 0);
    if (!reflects || m_scene.features().quality == Quality::Low)
        return 0;
    m_mirror.bind(m_gl, {.size = glm::max(m_scene.frame().size / 2, 1), .depth = true});
    clear();
    drawSolids(Purpose::Mirror);
    return m_mirror.texture();
}

void Renderer::drawLevelPicture()
{
    m_levelPicture.bind(m_gl, {.size = m_scene.frame().size, .depth = true, .readsDepth = true});
    clear();
    drawSolids(Purpose::Picture);
    drawPool();
    drawSky();
}

void Renderer::drawOverPicture(Target& target, GLuint mirrored, bool withSea)
{
    const WaterInputs& first = m_scene.features().underwater ? m_scene.atEye() : m_scene.sea();
    target.bind(m_gl, {.size = m_scene.frame().size, .depth = true});
    clear();
    m_scene.focusOn(first);
    m_levelWater.drawBackdrop(m_scene, m_levelPicture);
    if (withSea && &first == &m_scene.sea())
        m_levelWater.drawWater(m_scene, m_water, m_levelPicture, mirrored);
    for (const WaterInputs* body : surfacesOfBodies(m_scene)) {
        m_scene.focusOn(*body);
        m_levelWater.drawWater(m_scene, m_water, m_levelPicture, mirrored);
    }
    m_scene.focusOn(m_scene.sea());
}

void Renderer::drawSolids(Purpose purpose)
{
    if (m_scene.features().gameBed)
        m_levelMeshes.draw(m_scene, purpose);
    if (m_scene.features().bed == Bed::Terrain)
        m_terrain.draw(m_scene, purpose);
    m_objects.draw(m_scene, purpose);
}

void Renderer::drawPool()
{
    if (m_scene.features().bed != Bed::Pool)
        return;
    m_scene.use("screen.vert", "pool.frag");
    m_screen.drawScreen();
}

void Renderer::drawSky()
{
    m_scene.use("screen.vert", "sky.frag");
    m_screen.drawScreen();
}

void Renderer::drawDebugView()
{
    m_gl.glEnable(GL_BLEND);
    m_gl.glEnable(GL_POLYGON_OFFSET_FILL);
    m_gl.glPolygonOffset(-1, -4);
    m_water.draw(m_scene, Purpose::Debug);
    m_gl.glDisable(GL_POLYGON_OFFSET_FILL);
}

void Renderer::drawWireframe()
{
    m_gl.glEnable(GL_BLEND);
    m_gl.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    m_gl.glEnable(GL_POLYGON_OFFSET_LINE);
    m_gl.glPolygonOffset(-1, -4);
    m_water.draw(m_scene, Purpose::Wireframe);
    for (const WaterInputs* body : surfacesOfBodies(m_scene)) {
        m_scene.focusOn(*body);
        m_water.draw(m_scene, Purpose::Wireframe);
    }
    m_scene.focusOn(m_scene.sea());
    if (m_scene.features().bed == Bed::Terrain)
        m_terrain.draw(m_scene, Purpose::Wireframe);
    m_gl.glDisable(GL_POLYGON_OFFSET_LINE);
    m_gl.glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

bool Renderer::resolve(glm::ivec2 size, qint64 missesBefore)
{
    const Frame& frame = m_scene.frame();
    const bool isLow = frame.options.quality == Quality::Low;
    // With shaders in the background the picture needs a target of its own, to outlast a frame that is not whole.
    if (isLow && !m_programs.compilesInBackground()) {
        m_picture = &m_drawn;
        return true;
    }
    Program& program = m_programs.use("screen.vert", size == frame.size && !isLow ? "antialias.frag" : "copy.frag");
    if (m_programs.missCount() != missesBefore)
        return false;
    m_smoothed.bind(m_gl, {.size = size});
    program.setTexture("picture", m_drawn.texture());
    m_screen.drawScreen();
    m_picture = &m_smoothed;
    return true;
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

} // namespace undine
