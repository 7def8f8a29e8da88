#include "render/passes/WaterPass.h"

#include "core/preset/SceneParams.h"
#include "core/preset/StyleParams.h"

namespace undine {
namespace {

/// With those of the seas that its zones hold.
std::vector<Wave> wavesToMesh(const Water& water)
{
    std::vector<Wave> waves(water.waves, water.waves + water.waveCount);
    if (water.zones.heldCount > 0)
        waves.insert(waves.end(), water.waves + detail::firstHeldWave(water.zones), water.waves + maxWaves);
    return waves;
}

/// How far from the camera the mesh has work to do; beyond that, one flat ring runs to the horizon.
double meshedRange(const SceneInputs& scene, int halfCells)
{
    if (const WaterBounds& bounds = scene.water().bounds; detail::hasEdge(bounds)) // all of it, with room to spare
        return 2 * (detail::distanceToBounds(scene.water(), fromGlm(scene.frame().camera.position)) +
                    length(bounds.high - bounds.low));
    double range = 400; // gusts and haze are interpolated from the vertices
    for (const Wave& wave : wavesToMesh(scene.water()))
        range = std::max(range, wavelengthOf(wave) * halfCells / 5);
    if (scene.groundMap()) {
        const GroundMap& ground = *scene.groundMap();
        const glm::dvec2 middle = (ground.frame.low + ground.frame.high) / 2.0;
        range = std::max(range, glm::distance(middle, flat(scene.frame().camera.position)) + 2 * ground.apronWidth);
    }
    return range;
}

int halfCellsOf(const SceneInputs& scene)
{
    if (scene.frame().options.meshCells > 0)
        return scene.frame().options.meshCells / 2;
    // Surf is seen from further off than the waves of an open sea are, and only the vertices know the shore.
    return byQuality(scene.frame().options.quality, 18, scene.frame().surface->shore ? 60 : 48, 120);
}

/// The camera's height over the waves, which sets the size of the finest ring.
double clearanceOf(const SceneInputs& scene)
{
    const Camera& camera = scene.frame().camera;
    const double height =
        camera.isOrthographic() ? camera.apparentDistance() : std::abs(camera.position.y - scene.origin().y);
    return std::max(height - scene.reach() / 6, std::min(0.25 + scene.reach(), 2.0));
}

/// The part of the world that has water, in x and z.
Box basinOf(const SceneInputs& scene)
{
    if (scene.features().bounds == layout::boundaryKind::outline)
        return {toGlm(scene.water().bounds.low), toGlm(scene.water().bounds.high)};
    const bool isPool = scene.features().bed == Bed::Pool;
    const glm::dvec2 corner = isPool ? scene.frame().surface->look.pair(pool::size) / 2.0 + 0.2 : glm::dvec2(infinity);
    return {atHeight(-corner, 0), atHeight(corner, 0)};
}

} // namespace

void WaterPass::build(int halfCells)
{
    constexpr int blocksPerHalf = 6;
    const auto edgeAt = [&](int line) {
        // The outer blocks have a spare cell, which takes up the shift between one ring's grid and the next's.
        return line * halfCells / blocksPerHalf + line / blocksPerHalf;
    };
    std::vector<glm::vec2> vertices;
    std::vector<GLuint> indices;
    m_blocks.clear();
    Region{glm::ivec2(-blocksPerHalf), glm::ivec2(blocksPerHalf - 1)}.forEach([&](glm::ivec2 at) {
        const Region corners{{edgeAt(at.x), edgeAt(at.y)}, {edgeAt(at.x + 1), edgeAt(at.y + 1)}};
        const glm::ivec2 outer = glm::max(glm::abs(corners.first), glm::abs(corners.last));
        const std::size_t firstIndex = indices.size();
        addGrid(indices, corners.last - corners.first + 1, vertices.size());
        corners.forEach([&](glm::ivec2 node) { vertices.emplace_back(node); });
        m_blocks.push_back(
            {corners, std::max(outer.x, outer.y) <= halfCells / 2, firstIndex, indices.size() - firstIndex});
    });
    m_geometry.setVertices(vertices);
    m_geometry.setIndices(indices);
    m_halfCells = halfCells;
}

void WaterPass::describeMesh(const SceneInputs& scene, Program& program)
{
    program.set("meshHalfCells", static_cast<double>(halfCellsOf(scene)));
    program.set("meshClearance", clearanceOf(scene));
}

void WaterPass::draw(SceneInputs& scene, Purpose purpose, const Scenery& scenery)
{
    drawMeshes(scene, [&](const QString& vertex, bool withFlow) -> Program& {
        Program& program = scene.use(vertex, "water.frag", purpose, withFlow);
        scenery.applyTo(program);
        constexpr int glassView = static_cast<int>(DebugView::Breaking) + 1;
        const DebugView view = scene.frame().options.debugView;
        program.set("debugView", view == DebugView::None ? glassView : static_cast<int>(view));
        return program;
    });
}

void WaterPass::drawMeshes(const SceneInputs& scene, const std::function<Program&(const QString&, bool)>& use)
{
    const ShaderFeatures& features = scene.features();
    if (features.bounds == layout::boundaryKind::stream) {
        use("water.vert", false);
        drawStream(scene.water().bounds);
    } else if (features.bounds != layout::boundaryKind::inland) {
        drawRings(scene, use("water.vert", false), false);
        if (features.flow)
            drawRings(scene, use("water.vert", true), true);
    }
    if (features.flow)
        m_inland.draw(scene, use("water_block.vert", true));
}

void WaterPass::drawStream(const WaterBounds& stream)
{
    if (!std::exchange(m_hasStrip, true)) {
        const glm::ivec2 nodes(layout::strip::columns + 1, layout::strip::mostRows + 1);
        std::vector<glm::vec2> vertices;
        std::vector<GLuint> indices;
        Region::whole(nodes).forEach([&](glm::ivec2 node) { vertices.emplace_back(node); });
        addGrid(indices, nodes);
        m_strip.setVertices(vertices);
        m_strip.setIndices(indices);
    }
    m_strip.drawTriangles(0, std::size_t{6} * layout::strip::columns * detail::streamRows(stream));
}

void WaterPass::drawRings(const SceneInputs& scene, Program& program, bool nearFlow)
{
    if (halfCellsOf(scene) != m_halfCells)
        build(halfCellsOf(scene));
    describeMesh(scene, program);
    const Surface& surface = *scene.frame().surface;
    const glm::dvec3 eye = scene.frame().camera.position;

    double sway = 0;
    for (const Wave& wave : wavesToMesh(scene.water()))
        sway = std::hypot(sway, 2.5 * wave.sway); // three and a half standard deviations
    sway += scene.uniform("facetsSize").x;        // vertices move to their corners
    const double range = meshedRange(scene, m_halfCells);
    const Box basin = basinOf(scene);
    const int finest = static_cast<int>(std::ceil(std::log2(clearanceOf(scene) / m_halfCells)));
    for (int level = finest;; ++level) {
        const double cell = std::ldexp(1.0, level);
        const bool outermost = cell * m_halfCells > range && level > finest;
        program.set("meshCell", cell);
        program.set("meshOutermost", outermost ? 1 : 0);
        for (const Block& block : m_blocks) {

            const glm::dvec3 margin(sway + 2 * cell, scene.reach() + (surface.flow ? 0.6 : 0), sway + 2 * cell);
            const Box box{atHeight(flat(eye) + glm::dvec2(block.corners.first) * cell, scene.origin().y) - margin,
                          atHeight(flat(eye) + glm::dvec2(block.corners.last) * cell, scene.origin().y) + margin};
            const bool reachesHorizon =
                outermost && (glm::any(glm::lessThan(block.corners.first, glm::ivec2(-m_halfCells))) ||
                              glm::any(glm::greaterThan(block.corners.last, glm::ivec2(m_halfCells))));
            const bool isDry = glm::any(glm::greaterThan(flat(box.low), flat(basin.high))) ||
                               glm::any(glm::lessThan(flat(box.high), flat(basin.low)));
            if ((level == finest || !block.inHole) && !isDry && (reachesHorizon || scene.view().maySee(box)) &&
                (scene.features().flow && hasFlowUnder(surface.flow->view(), box)) == nearFlow)
                m_geometry.drawTriangles(block.firstIndex, block.indexCount);
        }
        startFilling(m_gl);
        if (outermost)
            return;
    }
}

} // namespace undine
