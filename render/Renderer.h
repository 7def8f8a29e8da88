#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Target.h"
#include "render/passes/DeferredWater.h"
#include "render/passes/FallPass.h"
#include "render/passes/LevelMeshPass.h"
#include "render/passes/LevelWaterPass.h"
#include "render/passes/ObjectPass.h"
#include "render/passes/OverlayPass.h"
#include "render/passes/SprayPass.h"
#include "render/passes/TerrainPass.h"
#include "render/passes/WaterPass.h"
#include "render/passes/WaterlinePass.h"

#include <QImage>

namespace undine {

/// Runs the passes in order. The picture stays in a texture, so it can be shown again without being drawn again.
class Renderer {
public:
    /// Throws Error without OpenGL 3.3.
    explicit Renderer(ShaderFilter filter = {});

    /// Returns false, and keeps the last picture, while a shader that the frame needs is compiling in the background.
    /// Throws DriverError, after which the renderer is of no more use.
    bool render(const Frame& frame);
    /// Stretches the last picture over a framebuffer and draws the overlay on it.
    void present(GLuint framebuffer, glm::ivec2 size, const Overlay& overlay);
    QImage image() const { return m_picture->image(m_gl); }
    /// Waits until the GPU has drawn everything.
    void finish() { m_gl.glFinish(); }
    SimulationPass& simulation() { return m_scene.simulation(); }
    int compiledShaderCount() const { return m_programs.compiledCount(); }
    Programs& programs() { return m_programs; }
    const Programs& programs() const { return m_programs; }

private:
    void requestStandingPrograms(const Frame& frame);
    void clear(const glm::vec4& color = glm::vec4(0));
    void drawSide(Target& target);
    void drawSeabed(Target& target);
    Scenery drawScenery();
    void drawScene(const Scenery& scenery);
    void drawTraced(Target& target, bool keepsDepth);
    void drawLevelPicture();
    /// Returns its texture, or 0 if the water that has it needs none.
    GLuint drawMirror();
    void drawOverPicture(Target& target, GLuint mirrored, bool withSea);
    void drawSolids(Purpose purpose);
    void drawPool();
    void drawSky();
    void drawDebugView();
    void drawWireframe();
    bool resolve(glm::ivec2 size, qint64 missesBefore);

    Gl& m_gl;
    Programs m_programs;
    SceneInputs m_scene;
    Geometry m_screen;
    TerrainPass m_terrain;
    LevelMeshPass m_levelMeshes;
    LevelWaterPass m_levelWater;
    WaterPass m_water;
    DeferredWater m_deferredWater;
    SprayPass m_spray;
    FallPass m_falls;
    ObjectPass m_objects;
    WaterlinePass m_waterline;
    OverlayPass m_overlay;
    Target m_mirror;
    Target m_submerged;
    Target m_levelPicture;
    Target m_fromBelow;
    Target m_drawn;
    Target m_smoothed;
    const Target* m_picture = nullptr;
};

} // namespace undine
