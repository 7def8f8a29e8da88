#pragma once

#include "render/gl/Geometry.h"
#include "render/passes/InlandPass.h"

namespace undine {

/// What else the water shows: textures drawn from the camera, or 0.
struct Scenery {
    GLuint mirrored = 0;
    GLuint submerged = 0;

    void applyTo(Program& program) const
    {
        program.setTexture("mirrorMap", mirrored);
        program.setTexture("submergedMap", submerged);
        program.set("hasScenery", glm::vec2(mirrored != 0 ? 1 : 0, submerged != 0 ? 1 : 0));
    }
};

/// Draws the water on the rings of shaders/surface/mesh.glsl, and lakes, rivers and streams on their own meshes.
class WaterPass {
public:
    explicit WaterPass(Gl& gl) : m_gl(gl), m_geometry(gl, {2}), m_strip(gl, {2}), m_inland(gl) {}

    void draw(SceneInputs& scene, Purpose purpose, const Scenery& scenery = {});
    /// `use(vertex stage, whether it must know of lakes and rivers)` binds each program. Most of the sea need not.
    void drawMeshes(const SceneInputs& scene, const std::function<Program&(const QString&, bool)>& use);
    /// Sets the uniforms that all rings share.
    static void describeMesh(const SceneInputs& scene, Program& program);

private:
    /// A part of a ring that is culled as one. Its corners count cells from the ring's middle.
    struct Block {
        Region corners;
        bool inHole = false;
        std::size_t firstIndex = 0;
        std::size_t indexCount = 0;
    };

    void build(int halfCells);
    void drawRings(const SceneInputs& scene, Program& program, bool nearFlow);
    void drawStream(const WaterBounds& stream);

    Gl& m_gl;
    Geometry m_geometry;
    Geometry m_strip; ///< For the longest stream, once one has been drawn.
    bool m_hasStrip = false;
    InlandPass m_inland;
    std::vector<Block> m_blocks;
    int m_halfCells = 0;
};

} // namespace undine
