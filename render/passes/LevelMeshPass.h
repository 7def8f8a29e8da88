#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Target.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// Draws the meshes of a linked level: in the picture, mirrored, and into the sun's shadow map.
class LevelMeshPass {
public:
    LevelMeshPass(Gl& gl, Programs& programs) : m_gl(gl), m_programs(programs) {}

    /// Gives the scene its shadow map, which is drawn again only if it is stale. Changes the bound framebuffer.
    void updateShadows(SceneInputs& scene);
    void draw(SceneInputs& scene, Purpose purpose);
    /// Frees what the frame's level, if it has one, does not use.
    void follow(const Frame& frame);

private:
    /// All that decides the shadow map.
    struct ShadowView {
        LevelGroundPtr level;
        std::vector<bool> hiddenInstances;
        glm::dmat4 clipFromWorld{1};

        bool operator==(const ShadowView&) const = default;
    };

    using Shows = std::function<bool(const Box&)>;
    void drawInstances(const SceneInputs& scene, Program& program, Purpose purpose, const Shows& shows);
    const Geometry& geometryOf(const std::shared_ptr<const LevelMesh>& mesh);
    GLuint textureOf(const QImage& image);

    Gl& m_gl;
    Programs& m_programs;
    LevelGroundPtr m_level;
    std::map<std::shared_ptr<const LevelMesh>, std::unique_ptr<Geometry>> m_meshes;
    std::map<qint64, std::unique_ptr<Texture>> m_textures; ///< By QImage::cacheKey.
    Target m_shadows;
    ShadowView m_shadowView;
};

} // namespace undine
