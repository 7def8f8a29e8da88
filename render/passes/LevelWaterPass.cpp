#include "render/passes/LevelWaterPass.h"

namespace undine {
namespace {

/// What shaders/host/level_screen.glsl and the files in shaders/level declare.
Program& withLevelPictures(Program& program, const SceneInputs& scene, const Target& level, GLuint mirrored)
{
    const View& view = scene.view();
    const glm::dmat3 axes = view.camera().axes();
    const glm::dmat4 viewFromClip =
        glm::inverse(view.clipFrom(view.camera().position, scene.nearPlane()) * glm::dmat4(axes));
    program.set("viewFromLocal", glm::mat3(glm::transpose(axes)));
    program.set("viewSpread", glm::vec2(viewFromClip[0].x, viewFromClip[1].y));
    program.set("viewDepthTerms",
                std::vector{glm::vec4(viewFromClip[2].z, viewFromClip[3].z, viewFromClip[2].w, viewFromClip[3].w)});
    program.set("nearPlane", scene.nearPlane());
    program.set("undineSunShare", 0.7); // as the engines have it under the preset's light
    program.set("undineHasMirror", mirrored != 0 && scene.hasMirror() ? 1 : 0);
    program.set("undineMirrorLevel", scene.nearestInland().mirrorLevel - scene.origin().y);
    program.setTexture("sceneColors", level.texture());
    program.setTexture("sceneDepths", level.depthTexture());
    program.setTexture("mirrorMap", mirrored);
    return program;
}

} // namespace

void LevelWaterPass::drawBackdrop(SceneInputs& scene, const Target& level)
{
    withLevelPictures(scene.use("screen.vert", "level_backdrop.frag"), scene, level, 0);
    m_screen.drawScreen();
}

void LevelWaterPass::drawWater(SceneInputs& scene, WaterPass& water, const Target& level, GLuint mirrored)
{
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE);
    water.drawMeshes(scene, [&](const QString& vertex, bool withFlow) -> Program& {
        return withLevelPictures(scene.use(vertex, "level_water.frag", Purpose::Picture, withFlow), scene, level,
                                 mirrored);
    });
    m_gl.glDisable(GL_BLEND);
}

} // namespace undine
