#include "render/scene/DetailPass.h"

#include "core/waves/Cascades.h"
#include "core/waves/ShadingWaves.h"

namespace undine {

DetailPass::DetailPass(Gl& gl, Programs& programs)
    : m_gl(gl), m_programs(programs), m_screen(gl, {}), m_lightGrid(gl, {2}), m_maps{Texture(gl), Texture(gl)}
{}

void DetailPass::update(const Frame& frame, bool withCaustics)
{
    withCaustics = withCaustics && !frame.surface->level(); // which has those of an export
    const int side = byQuality(frame.options.quality, 128, 256, 512);
    // With cascades, only the caustics need the tile, and only its longer waves.
    const bool isSeen = !hasCascades(frame.surface->look);
    const int slopesSide = isSeen ? side : side / 2;
    if (isSeen || withCaustics)
        drawSlopes(frame, slopesSide);
    if (withCaustics)
        drawCaustics(frame.options.quality, side, slopesSide);
}

void DetailPass::drawSlopes(const Frame& frame, int side)
{
    const bool fine = frame.options.quality == Quality::High;
    m_slopes.bind(m_gl, {.size = glm::ivec2(side), .format = static_cast<GLenum>(fine ? GL_RGBA16F : GL_RGBA8)});
    const Values& look = frame.surface->look;
    const auto& maps = frame.textures.slopeMaps;
    if (maps[0]) {
        for (int i = 0; i < 2; ++i) {
            if (std::exchange(m_uploaded[i], maps[i]) != maps[i])
                m_maps[i].upload(*maps[i], GL_RGBA8, Tiling::Repeated, Mipmaps::Blended);
        }
        const auto speeds = detailScrollOf(look);
        Program& program = m_programs.use("screen.vert", "detail_maps.frag");
        program.setTexture("firstMap", m_maps[0].id());
        program.setTexture("secondMap", m_maps[1].id());
        program.set("scroll", std::vector{glm::vec4(glm::fract(glm::dvec4(speeds[0], speeds[1]) * frame.time))});
    } else {
        m_programs.use("screen.vert", "detail_waves.frag")
            .set("waves", packShadingWaves(detailWavesOf(look), detailWaveCount, {0, 0}, frame.time));
    }
    m_screen.drawScreen();
    m_slopes.finishTile(m_gl, fine ? Mipmaps::Blended : Mipmaps::Nearest);
}

void DetailPass::drawCaustics(Quality quality, int side, int slopesSide)
{
    const int cells = quality == Quality::High ? 256 : 72;
    if (std::exchange(m_lightCells, cells) != cells) {
        const int margin = cells / 24;
        std::vector<glm::vec2> vertices;
        Region{glm::ivec2(-margin), glm::ivec2(cells + margin)}.forEach(
            [&](glm::ivec2 node) { vertices.push_back(glm::vec2(node) / static_cast<float>(cells)); });
        std::vector<GLuint> indices;
        addGrid(indices, glm::ivec2(cells + 2 * margin + 1));
        m_lightGrid.setVertices(vertices);
        m_lightGrid.setIndices(indices);
    }

    m_caustics.bind(m_gl, {.size = glm::ivec2(side)});
    m_gl.glClearColor(0, 0, 0, 0);
    m_gl.glClear(GL_COLOR_BUFFER_BIT);
    Program& program = m_programs.use("caustics.vert", "caustics.frag");
    program.setTexture("detailMap", slopes());
    // The shortest ripples focus far above the bed and leave no pattern on it.
    program.set("detailLevel", std::log2(slopesSide / 64.0));
    program.set("cell", 1.0 / 64);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE);
    m_lightGrid.drawTriangles();
    m_gl.glDisable(GL_BLEND);
    m_caustics.finishTile(m_gl, quality == Quality::High ? Mipmaps::Blended : Mipmaps::Nearest);
}

} // namespace undine
