#include "render/passes/TerrainPass.h"

#include <span>

namespace undine {
namespace {

/// The lines of the ground map that the apron's mesh uses: all in the border, and every few over the terrain.
std::vector<int> apronLines(int nodeCount)
{
    const int first = GroundMap::border;
    const int last = nodeCount - 1 - GroundMap::border;
    const int step = std::max(1, (last - first) / 64);
    std::vector<int> lines;
    for (int line = 0; line < nodeCount; line = line >= first && line < last ? std::min(line + step, last) : line + 1)
        lines.push_back(line);
    return lines;
}

/// The vertices, and then lowered copies of those on each edge: the first and last row, and the first and last column.
std::vector<TerrainVertex> withSkirt(const Grid<TerrainVertex>& vertices, double depth)
{
    std::vector<TerrainVertex> all = vertices.values();
    for (const int along : {0, 1}) {
        for (const int end : {0, 1}) {
            for (glm::ivec2 at = end * (vertices.size() - 1) * glm::ivec2(along, 1 - along); vertices.contains(at);
                 ++at[along])
                all.push_back({vertices[at].position - glm::vec3(0, depth, 0), vertices[at].normal});
        }
    }
    return all;
}

/// Where a cell is on the mesh's edge. The apron's edge is coarser, and one could see under the mesh from there.
void addSkirt(std::vector<GLuint>& indices, glm::ivec2 size, const Region& cell)
{
    int first = size.x * size.y;
    for (const int along : {0, 1}) {
        for (const int end : {0, 1}) {
            glm::ivec2 from = cell.first;
            glm::ivec2 to = cell.last;
            from[1 - along] = to[1 - along] = (end == 0 ? from : to)[1 - along];
            if (from[1 - along] == end * (size[1 - along] - 1))
                addQuad(indices, from.y * size.x + from.x, to.y * size.x + to.x, first + from[along],
                        first + to[along]);
            first += size[along];
        }
    }
}

} // namespace

TerrainPass::TerrainPass(Gl& gl) : m_gl(gl), m_terrain(gl, {3, 3}), m_block(gl, {2}), m_apron(gl, {3, 3})
{
    std::vector<glm::vec2> vertices;
    const Region nodes{glm::ivec2(-1), glm::ivec2(LandTree::blockCells + 1)};
    nodes.forEach([&](glm::ivec2 node) { vertices.emplace_back(node); });
    std::vector<GLuint> indices;
    addGrid(indices, nodes.last - nodes.first + 1);
    m_block.setVertices(vertices);
    m_block.setIndices(indices);
}

void TerrainPass::uploadApron(const GroundMap& ground, const Surface& surface)
{
    const HeightField& field = surface.terrain->field();
    const std::vector<int> columns = apronLines(ground.nodes.size().x);
    const std::vector<int> rows = apronLines(ground.nodes.size().y);
    Grid<TerrainVertex> vertices({columns.size(), rows.size()});
    Grid<unsigned char> hidden(vertices.size());
    vertices.region().forEach([&](glm::ivec2 at) {
        const glm::ivec2 node(columns[at.x], rows[at.y]);
        const glm::ivec2 inner = node - GroundMap::border;
        const glm::vec4 texel = ground.nodes[node];
        glm::dvec3 position = atHeight(ground.farPlaceOf(node), surface.seaLevel + texel.r);
        // The apron tucks under the terrain for one cell, so that no crack opens between them.
        hidden[at] = field.heights().contains(inner - 1) && field.heights().contains(inner + 1) && field.covers(inner);
        if (hidden[at])
            position.y -= 2 * ground.frame.cell().x;
        vertices[at] = {position, glm::normalize(glm::vec3(-texel.g, 1, -texel.b))};
    });

    m_apronCells.clear();
    Region::whole(vertices.size() - 1).forEach([&](glm::ivec2 cell) {
        Box box;
        std::array<GLuint, 4> corners{};
        int corner = 0;
        bool shows = false;
        Region{cell, cell + 1}.forEach([&](glm::ivec2 at) {
            box.add(vertices[at].position);
            corners[corner++] = at.y * vertices.size().x + at.x;
            shows = shows || !hidden[at];
        });
        if (shows)
            m_apronCells.emplace_back(box, corners);
    });
    m_apron.setVertices(vertices.values());
}

void TerrainPass::draw(SceneInputs& scene, Purpose purpose)
{
    const Surface& surface = *scene.frame().surface;
    if (!surface.terrain || scene.frame().display.hidesTerrain)
        return;
    if (scene.features().gameBed)
        return drawInLevel(scene, purpose);
    if (std::exchange(m_uploadedGround, scene.groundMap()) != scene.groundMap())
        uploadApron(*scene.groundMap(), surface);

    const bool mirrored = purpose == Purpose::Mirror;
    // Blocks have one height at a place, so they cannot show an overhang.
    const bool inBlocks = scene.features().relief && !surface.terrain->mesh().folds();
    // The drawn mesh is coarser than the ground that the water fades by, so on a large terrain it must reach deeper.
    const double coarseness =
        inBlocks ? 0.2 * surface.terrain->relief()->frame().cell().x : 0.6 * scene.groundMap()->frame.cell().x;
    const double level = scene.origin().y;
    const double mirror = scene.nearestInland().mirrorLevel;
    glm::dvec2 lowestWater(-0.6 * scene.reach() - 0.1, -0.1);
    for (const FoundLake& lake : surface.flow ? surface.flow->lakes() : std::vector<FoundLake>())
        lowestWater = glm::min(lowestWater, lake.exists ? lake.level - level - 0.5 : 0);
    if (!surface.hasSea() || surface.hasHoles || purpose == Purpose::Debug)
        lowestWater = glm::dvec2(-1e9);
    const glm::vec2 lowest = scene.features().underwater ? glm::dvec2(-1e9)
                             : mirrored                  ? glm::dvec2(mirror - level)
                                                         : lowestWater - coarseness;
    const auto shows = [&](const Box& box) {
        return box.high.y > level + lowest.x && scene.view().maySee(mirrored ? box.mirroredIn(mirror) : box);
    };

    m_gl.glEnable(GL_CLIP_DISTANCE0);
    if (inBlocks)
        drawBlocks(scene, purpose, shows, lowest);
    scene.use("terrain.vert", "terrain.frag", purpose).set("lowestDrawn", lowest);
    if (!inBlocks)
        drawMesh(scene, purpose, shows);
    std::vector<GLuint> indices;
    for (const auto& [box, corners] : m_apronCells) {
        if (purpose != Purpose::Wireframe && shows(box))
            addQuad(indices, corners[0], corners[1], corners[2], corners[3]);
    }
    m_apron.setIndices(indices);
    m_apron.drawTriangles();
    m_gl.glDisable(GL_CLIP_DISTANCE0);
    startFilling(m_gl);
}

// The water finds it in the depth buffer, so all of it is drawn. It has no apron, as the game will have none.
void TerrainPass::drawInLevel(SceneInputs& scene, Purpose purpose)
{
    const bool mirrored = purpose == Purpose::Mirror;
    const double mirror = scene.nearestInland().mirrorLevel;
    if (mirrored)
        m_gl.glEnable(GL_CLIP_DISTANCE0);
    scene.use("terrain.vert", "terrain.frag", purpose).set("lowestDrawn", glm::vec2(mirror - scene.origin().y));
    drawMesh(scene, purpose,
             [&](const Box& box) { return scene.view().maySee(mirrored ? box.mirroredIn(mirror) : box); });
    m_gl.glDisable(GL_CLIP_DISTANCE0);
}

void TerrainPass::drawBlocks(SceneInputs& scene, Purpose purpose, const Shows& shows, glm::vec2 lowest)
{
    const Frame& frame = scene.frame();
    const double zoom = frame.camera.distance() / frame.camera.apparentDistance();
    const double pixelsPerRadian = zoom * frame.size.y / glm::radians(frame.camera.fieldOfView);
    // However small the picture, a wall of a few samples keeps its shape from a hundred samples away.
    const double sharpness = std::max(pixelsPerRadian / byQuality(frame.options.quality, 12, 5, 3), 80.0);
    const CompiledTerrain& terrain = *frame.surface->terrain;
    const glm::dvec3 eye = frame.camera.position;
    const bool mirrored = purpose == Purpose::Mirror;
    std::vector<LandBlock> blocks =
        terrain.landTree()->choose(eye, sharpness / (mirrored ? 4 : 1), frame.surface->seaLevel, shows);
    const auto distanceOf = [&](const LandBlock& block) {
        const Box box = terrain.landTree()->boxOf(block.level, block.at);
        return glm::distance(eye, glm::clamp(eye, box.low, box.high));
    };
    std::ranges::stable_sort(blocks, {}, distanceOf);
    const double fineRange = mirrored ? 0
                                      : terrain.relief()->frame().cell().x * pixelsPerRadian *
                                            byQuality(frame.options.quality, 0.35, 0.45, 3.0);
    const auto firstFar = std::ranges::lower_bound(blocks, fineRange, {}, distanceOf);

    if (eye.y > terrain.heightAt(flat(eye)))
        m_gl.glEnable(GL_CULL_FACE);
    m_gl.glCullFace(mirrored ? GL_FRONT : GL_BACK);
    for (const bool isFar : {false, true}) {
        if (mirrored && !isFar)
            continue;
        Program& program = scene.use("land_block.vert", isFar ? "land_far.frag" : "land_block.frag", purpose);
        program.set("lowestDrawn", lowest);
        program.set("fineRange", fineRange);
        program.setTexture("landHeights", scene.landHeights());
        for (const LandBlock& block : isFar ? std::span(firstFar, blocks.end()) : std::span(blocks.begin(), firstFar)) {
            const glm::vec2 corner = block.at * (LandTree::blockCells << block.level);
            program.set("blockPlace", glm::vec3(corner, 1 << block.level));
            program.set("blockShape", glm::vec2(block.morph, block.skirt));
            m_block.drawTriangles();
            if ((&block - blocks.data()) % 8 == 7)
                startFilling(m_gl);
        }
    }
    m_gl.glDisable(GL_CULL_FACE);
}

void TerrainPass::drawMesh(const SceneInputs& scene, Purpose purpose, const Shows& shows)
{
    const auto& terrain = scene.frame().surface->terrain;
    const TerrainMesh& mesh = terrain->mesh();
    const glm::ivec2 size = mesh.vertices().size();
    if (std::exchange(m_uploadedTerrain, terrain) != terrain)
        m_terrain.setVertices(withSkirt(mesh.vertices(), 2 * terrain->field().frame().cell().x));
    const int wantedCells =
        byQuality(scene.frame().options.quality, 100, 200, 1000) / (purpose == Purpose::Mirror ? 2 : 1);
    int stride = 1;
    while (std::max(size.x, size.y) / stride > wantedCells && stride < TerrainMesh::blockSide)
        stride *= 2;
    std::vector<glm::ivec2> blocks;
    mesh.blocks().region().forEach([&](glm::ivec2 block) {
        if (shows(mesh.blocks()[block]))
            blocks.push_back(block);
    });
    // From near to far, so that what a hill hides is never shaded.
    std::ranges::stable_sort(blocks, {}, [&](glm::ivec2 block) {
        return glm::distance(flat(scene.frame().camera.position),
                             flat(mesh.blocks()[block].low + mesh.blocks()[block].high) / 2.0);
    });
    std::vector<GLuint> indices;
    for (const glm::ivec2 block : blocks) {
        const Region cells = mesh.cellsOf(block);
        const bool isOnEdge = !mesh.blocks().contains(block - 1) || !mesh.blocks().contains(block + 1);
        Region{{0, 0}, (cells.last - cells.first) / stride}.forEach([&](glm::ivec2 step) {
            const glm::ivec2 low = cells.first + step * stride;
            const glm::ivec2 high = glm::min(low + stride, size - 1);
            addQuad(indices, low.y * size.x + low.x, low.y * size.x + high.x, high.y * size.x + low.x,
                    high.y * size.x + high.x);
            if (isOnEdge && purpose != Purpose::Wireframe)
                addSkirt(indices, size, {low, high});
        });
    }
    m_terrain.setIndices(indices);
    m_terrain.drawTriangles();
}

} // namespace undine
