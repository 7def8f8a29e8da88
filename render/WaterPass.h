#pragma once

#include "render/SceneInputs.h"

namespace undine {

/// Draws the water on the rings of shaders/surface/mesh.glsl.
class WaterPass {
public:
    explicit WaterPass(Gl& gl) : m_geometry(gl, {2}) {}

    void draw(SceneInputs& scene, Purpose purpose, GLuint mirror);
    /// With a bound program whose vertex stage is water.vert.
    void drawRings(const SceneInputs& scene, Program& program);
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

    Geometry m_geometry;
    std::vector<Block> m_blocks;
    int m_halfCells = 0;
};

} // namespace undine
