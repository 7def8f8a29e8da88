#include "core/export/LandParts.h"

#include "core/export/Heightmaps.h"
#include "core/export/ThinnedLand.h"

namespace undine {
namespace {

static_assert(GroundMap::border == layout::land::apronCells);

/// The grid that a game makes the land from, and asks for the ground. The shaders' half floats are too coarse for that.
void addGroundGrid(PackageWriter& package, const GroundMap& ground)
{
    const glm::ivec2 size = ground.nodes.size();
    for (const int axis : {0, 1}) {
        std::vector<float> places(size[axis]);
        for (int i = 0; i < size[axis]; ++i)
            places[i] = static_cast<float>(ground.farPlaceOf(glm::ivec2(i))[axis]);
        package.addFloats(axis == 0 ? "groundX" : "groundZ", places);
    }
    Grid<float> heights(size);
    heights.region().forEach([&](glm::ivec2 at) { heights[at] = ground.nodes[at].r; });
    roundToSixteenBits(heights);
    package.addGrid("groundHeights", ChunkKind::Data, size, heights.values().data());
}

void addGroundTexture(PackageWriter& package, const GroundMap& ground, const Relief* relief, double seaLevel,
                      float highestWater)
{
    FloatImage texture(ground.textureSize());
    const int mapRows = ground.nodes.size().y;
    Region::whole({texture.size().x, mapRows}).forEach([&](glm::ivec2 at) { texture[at] = ground.nodes.clamped(at); });
    for (int row = 0; row < ground.quarterSize().y; ++row) {
        const FloatImage texels = ground.reliefTexels(*relief, {{0, row}, {ground.quarterSize().x - 1, row}}, seaLevel);
        // The water alone reads these, so it needs no hills, and few bits.
        std::ranges::transform(texels.values(), &texture[{0, mapRows + row}], [&](const glm::vec4& heights) {
            return glm::round(glm::min(heights, highestWater) * 256.0F) / 256.0F;
        });
    }
    ground.coast.region().forEach([&](glm::ivec2 at) {
        constexpr float stepsPerMetre = 64; // finer ones would not compress
        texture[at + glm::ivec2(0, ground.firstCoastRow())] =
            glm::round(ground.coast[at] * stepsPerMetre) / stepsPerMetre;
    });
    ground.cover.region().forEach(
        [&](glm::ivec2 at) { texture[at + glm::ivec2(0, ground.firstCoverRow())] = ground.cover[at]; });
    package.addField("undineGroundMap", texture, 5, mapRows);
}

void addReliefBlocks(PackageWriter& package, const Relief& relief, const LandTree& tree, double seaLevel)
{
    const GridFrame& frame = relief.frame();
    const LandTree::Node& whole = tree.levels().back()[{0, 0}];
    const double step = std::max<double>(whole.high - whole.low, 1e-3) / 65535;
    std::vector<double> numbers(layout::relief::size);
    numbers[layout::relief::columns] = frame.size.x;
    numbers[layout::relief::rows] = frame.size.y;
    numbers[layout::relief::lowX] = frame.low.x;
    numbers[layout::relief::lowZ] = frame.low.y;
    numbers[layout::relief::cellX] = frame.cell().x;
    numbers[layout::relief::cellZ] = frame.cell().y;
    numbers[layout::relief::lowest] = whole.low - seaLevel;
    numbers[layout::relief::step] = step;
    package.addTable("relief", numbers, layout::relief::size);

    Grid<quint16> codes({(frame.size.x + 1) / 2 * 2, frame.size.y});
    codes.region().forEach([&](glm::ivec2 at) {
        codes[at] = static_cast<quint16>(std::lround((relief.heights().clamped(at) - whole.low) / step));
    });
    package.addGrid("reliefHeights", ChunkKind::Data, codes.size() / glm::ivec2(2, 1), codes.values().data());

    std::vector<float> blocks;
    for (int level = 0; const Grid<LandTree::Node>& nodes : tree.levels()) {
        nodes.region().forEach([&](glm::ivec2 at) {
            const glm::vec2 heights = glm::dvec2(nodes[at].low, nodes[at].high) - seaLevel;
            blocks.insert(blocks.end(), {heights.x, heights.y, tree.errorOf(level, at, seaLevel)});
        });
        ++level;
    }
    package.addFloats("reliefBlocks", blocks);
}

/// Closes the gaps where the mesh's edge is higher than the apron's.
void addSkirt(GameMesh& mesh, const GridFrame& frame)
{
    const glm::vec3 drop(0, 0.03 * (frame.high.x - frame.low.x), 0);
    for (std::size_t i = 0, count = mesh.indices.size(); i < count; ++i) {
        const std::array ends{mesh.vertices[mesh.indices[i]], mesh.vertices[mesh.indices[i - i % 3 + (i + 1) % 3]]};
        const glm::dvec2 middle = frame.nodeOf(flat(ends[0] + ends[1]) / 2.0);
        const glm::dvec2 inside = glm::min(middle, glm::dvec2(frame.size - 1) - middle);
        if (std::min(inside.x, inside.y) < 0.25)
            mesh.addGrid({{0, 0}, {1, 1}}, [&](glm::ivec2 at) { return ends[at.x] - drop * static_cast<float>(at.y); });
    }
}

void addLandMesh(PackageWriter& package, const GroundMap& ground, const Relief& relief, double seaLevel)
{
    GameMesh mesh = thinnedLand(relief, seaLevel, 54000);
    addSkirt(mesh, relief.frame());
    // The apron goes on for one line under the terrain, so that no crack opens between them.
    constexpr int step = 4;
    const glm::ivec2 last = ground.nodes.size() - 1;
    const glm::ivec2 lines = (last + step - 1) / step;
    const Region hole{glm::ivec2(GroundMap::border / step + 1), (last - GroundMap::border) / step - 1};
    for (const Region& strip : {Region{{0, 0}, {lines.x, hole.first.y}}, Region{{0, hole.last.y}, lines},
                                Region{{0, hole.first.y}, {hole.first.x, hole.last.y}},
                                Region{{hole.last.x, hole.first.y}, {lines.x, hole.last.y}}}) {
        mesh.addGrid(strip, [&](glm::ivec2 at) {
            const glm::ivec2 node = glm::min(at * step, last);
            const double sunk = Region{at, at}.clipped(hole).empty() ? 0 : step * ground.frame.cell().x;
            return atHeight(ground.farPlaceOf(node), ground.nodes[node].r - sunk);
        });
    }
    package.addRaw("landVertices", mesh.vertices.data(), mesh.vertices.size() * sizeof(glm::vec3));
    package.addRaw("landIndices", mesh.indices.data(), mesh.indices.size() * sizeof(unsigned));
}

} // namespace

void addLandParts(PackageWriter& package, const GroundMap& ground, const Surface& surface, LandForm form)
{
    const CompiledTerrain& terrain = *surface.bed;
    const double seaLevel = surface.seaLevel;
    const Relief* relief = terrain.relief();
    addGroundTexture(package, ground, relief, seaLevel,
                     16 + static_cast<float>(surface.flow ? surface.flow->view().highestLevel - seaLevel : 0));
    if (relief && form == LandForm::Mesh) {
        addLandMesh(package, ground, *relief, seaLevel);
        return;
    }
    addGroundGrid(package, ground);
    if (relief)
        addReliefBlocks(package, *relief, *terrain.landTree(), seaLevel);
}

} // namespace undine
