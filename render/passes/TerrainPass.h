#pragma once

#include "render/gl/Geometry.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// Draws the terrain and its apron. Seen from above, the water draws the bed itself, so only land is drawn here.
class TerrainPass {
public:
    explicit TerrainPass(Gl& gl);

    void draw(SceneInputs& scene, Purpose purpose);

private:
    using Shows = std::function<bool(const Box&)>;

    void drawMesh(const SceneInputs& scene, Purpose purpose, const Shows& shows);
    void drawInLevel(SceneInputs& scene, Purpose purpose);
    void drawBlocks(SceneInputs& scene, Purpose purpose, const Shows& shows, glm::vec2 lowest);
    void uploadApron(const GroundMap& ground, const Surface& surface);

    Gl& m_gl;
    Geometry m_terrain;
    Geometry m_block;
    Geometry m_apron;
    std::shared_ptr<const CompiledTerrain> m_uploadedTerrain;
    std::shared_ptr<const GroundMap> m_uploadedGround;
    std::vector<std::pair<Box, std::array<GLuint, 4>>> m_apronCells;
};

} // namespace undine
