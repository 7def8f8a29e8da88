#include "core/flow/FlowGrid.h"

#include "core/base/Parallel.h"
#include "core/flow/TileSweep.h"

#include <set>

namespace undine {
namespace {

constexpr float closedFace = 1e6F;

Region withHalo()
{
    return FlowTile::ownCells().grown(FlowTile::halo);
}

} // namespace

FlowGrid::FlowGrid(const FlowProblem& problem, FlowBed bed, InstructionSet instructions)
    : m_bed(std::move(bed)), m_problem(problem), m_instructions(instructions), m_tiles(m_bed.tiles())
{
    for (const Spring& spring : problem.springs)
        addSpring(spring);
}

void FlowGrid::addSpring(const Spring& spring)
{
    // The rim is soft, so that the water starts smoothly and the smallest spring finds a cell.
    const double radius = std::min(spring.radius, m_bed.longerSide()) + 0.8 * m_bed.cell();
    std::vector<std::pair<FlowCell, double>> shares;
    double sum = 0;
    Region{m_bed.cornerNear(spring.point - radius), m_bed.cornerNear(spring.point + radius)}.grown(1).forEach(
        [&](glm::ivec2 cell) {
            const double inside =
                std::min((radius - glm::distance(m_bed.middleOf(cell), spring.point)) / m_bed.cell(), 1.0);
            if (inside > 0 && m_bed.covers(m_bed.middleOf(cell)))
                sum += shares.emplace_back(reach(cell), inside).second;
        });
    for (const auto& [cell, share] : shares)
        cell.tile->inflow[cell.index()] +=
            static_cast<float>(spring.discharge * share / (sum * m_bed.cell() * m_bed.cell()));
}

FlowCell FlowGrid::reach(glm::ivec2 cell)
{
    const glm::ivec2 place = tileOfCell(cell);
    if (m_tiles.find(place) || !m_tiles.hasRoomFor(place))
        return {m_tiles.find(place), cell - place * flowTileSide};
    FlowTile& tile = m_tiles.add(place);
    tile.ground = TileGround(m_bed, place);
    tile.datum = std::round(std::max(tile.ground.lowest(), m_bed.seaLevel()));
    tile.ground.shape(tile);
    withHalo().forEach([&](glm::ivec2 at) {
        const int index = FlowTile::indexOf(at);
        tile.level[index] = std::max(tile.bed.low[index], static_cast<float>(m_bed.seaLevel() - tile.datum));
    });
    tile.lastLevel = tile.meanLevel = tile.level;
    tile.seconds = static_cast<float>(m_bed.cell() / 100);
    return {&tile, cell - place * flowTileSide};
}

void FlowGrid::fill(glm::ivec2 cell, double level, const glm::dvec2& velocity)
{
    if (!m_bed.covers(m_bed.middleOf(cell)))
        return;
    const FlowCell found = reach(cell);
    FlowTile& tile = *found.tile;
    const int at = found.index();
    tile.level[at] = tile.lastLevel[at] = tile.meanLevel[at] =
        std::max(tile.level[at], static_cast<float>(level - tile.datum));
    for (int axis = 0; axis < 2 && velocity != glm::dvec2(0); ++axis)
        tile.faces[axis].speed[at] = static_cast<float>(velocity[axis]);
}

void FlowGrid::moveDatum(FlowTile& tile) const
{
    glm::dvec2 sum(0, 1e-9);
    FlowTile::ownCells().forEach([&](glm::ivec2 cell) {
        const int at = FlowTile::indexOf(cell);
        sum += glm::dvec2(tile.level[at], 1) * static_cast<double>(tile.bed.depthAt(at, tile.level[at]));
    });
    if (std::abs(sum.x / sum.y) < 0.1)
        return;
    const auto shift = static_cast<float>(std::round(64 * sum.x / sum.y) / 64);
    tile.datum += shift;
    for (FlowTile::Field* field : {&tile.level, &tile.lastLevel, &tile.meanLevel}) {
        for (float& level : *field)
            level -= shift;
    }
    tile.ground.shape(tile);
    tile.isLinked = false;
}

bool FlowGrid::isSea(const FlowTile& tile, glm::ivec2 cell) const
{
    return tile.bed.low[FlowTile::indexOf(cell)] + tile.datum < m_bed.seaLevel() &&
           m_bed.isSea(m_bed.middleOf(tile.place * flowTileSide + cell));
}

/// Where the tiles end there is a wall. In the sea, the cells along it are held at the sea's level.
void FlowGrid::link(FlowTile& tile) const
{
    std::array<FlowTile*, ringSteps.size()> neighbours{};
    std::ranges::transform(ringSteps, neighbours.begin(),
                           [&](glm::ivec2 step) { return m_tiles.find(tile.place + step); });
    if (std::exchange(tile.neighbours, neighbours) == neighbours && tile.isLinked)
        return;
    tile.isLinked = true;
    tile.ground.shape(tile);
    withHalo().forEach([&](glm::ivec2 cell) {
        const int at = FlowTile::indexOf(cell);
        const auto exists = [&](glm::ivec2 other) { return m_tiles.find(tile.place + tileOfCell(other)) != nullptr; };
        const auto isOpen = [&](glm::ivec2 other) {
            return exists(other) && !m_problem.isWalled(m_bed.middleOf(tile.place * flowTileSide + other));
        };
        for (int axis = 0; axis < 2; ++axis) {
            if (isOpen(cell) && isOpen(cell - glm::ivec2(1 - axis, axis)))
                continue;
            tile.faces[axis].bed.low[at] = closedFace;
            tile.faces[axis].speed[at] = tile.faces[axis].depth[at] = 0;
        }
        const glm::dvec2 middle = m_bed.middleOf(tile.place * flowTileSide + cell);
        const bool isOnRim = std::ranges::any_of(sideSteps, [&](glm::ivec2 step) { return !exists(cell + step); });
        const bool isHeld = !m_bed.covers(middle) || (isSea(tile, cell) && (isOnRim || m_bed.isDrain(middle)));
        tile.isFree[at] = isHeld ? 0 : 1;
        if (isHeld)
            tile.level[at] = tile.lastLevel[at] =
                std::max(tile.bed.low[at], static_cast<float>(m_bed.seaLevel() - tile.datum));
    });
}

bool FlowGrid::isRunning(const FlowTile& tile, glm::ivec2 cell, float leastInSea) const
{
    const int at = FlowTile::indexOf(cell);
    if (tile.inflow[at] > 0)
        return true;
    const float depth = tile.bed.depthAt(at, tile.level[at]);
    if (depth < 10 * FlowTile::leastDepth || !m_bed.covers(m_bed.middleOf(tile.place * flowTileSide + cell)))
        return false;
    const bool isRaised = tile.level[at] + tile.datum > m_bed.seaLevel() + 0.03;
    return isRaised || !isSea(tile, cell) ||
           glm::length(glm::vec2(tile.faces[0].speed[at], tile.faces[1].speed[at])) > leastInSea;
}

void FlowGrid::follow()
{
    constexpr int margin = 4;
    constexpr float leastInSea = 0.12F; // metres a second
    std::vector<std::array<bool, 9>> wants(m_tiles.count());
    parallelFor(m_tiles.count(), [&](int index) {
        FlowTile& tile = m_tiles[index];
        moveDatum(tile);
        FlowTile::ownCells().forEach([&](glm::ivec2 cell) {
            // The farthest tile that a cell calls for implies the others.
            const glm::ivec2 farthest = tileOfCell(cell - margin) + tileOfCell(cell + margin) + 1;
            if (!wants[index][3 * farthest.y + farthest.x] && isRunning(tile, cell, leastInSea))
                Region{tileOfCell(cell - margin) + 1, tileOfCell(cell + margin) + 1}.forEach(
                    [&](glm::ivec2 at) { wants[index][3 * at.y + at.x] = true; });
        });
    });
    std::set<const FlowTile*> wanted;
    for (int index = 0; index < std::ssize(wants); ++index) {
        for (int i = 0; i < 9; ++i) {
            if (wants[index][i])
                wanted.insert(reach((m_tiles[index].place + glm::ivec2(i % 3, i / 3) - 1) * flowTileSide).tile);
        }
    }
    // Those in the sea stay, or the rim would come and go with every eddy.
    m_tiles.removeIf(
        [&](const FlowTile& tile) { return !wanted.contains(&tile) && tile.ground.lowest() >= m_bed.seaLevel(); });
    parallelFor(m_tiles.count(), [&](int index) {
        link(m_tiles[index]);
        m_tiles[index].ground.fitWidths(m_tiles[index]);
    });
    parallelFor(m_tiles.count(), [&](int index) { m_tiles[index].refreshHalo(); });
}

void FlowGrid::run(int steps)
{
    std::vector<FlowTile*> all;
    all.reserve(m_tiles.count());
    for (int index = 0; index < m_tiles.count(); ++index)
        all.push_back(&m_tiles[index]);
    step(std::move(all), steps);
}

void FlowGrid::runWhereChanging(int steps)
{
    const auto isChanging = [](const FlowTile* tile) { return tile && tile->isChanging; };
    std::vector<FlowTile*> changing;
    for (int index = 0; index < m_tiles.count(); ++index) {
        FlowTile* tile = &m_tiles[index];
        if (isChanging(tile) || std::ranges::any_of(std::span(tile->neighbours).first(sideSteps.size()), isChanging))
            changing.push_back(tile);
    }
    step(std::move(changing), steps);
}

void FlowGrid::step(std::vector<FlowTile*> tiles, int steps) const
{
    constexpr int stepsBetweenSearches = 16; // for wet runs
    const auto cell = static_cast<float>(m_bed.cell());
    TileSweep(std::move(tiles), 2 * steps).run([&](FlowTile& tile, int halfStep) {
        if (halfStep % (2 * stepsBetweenSearches) == 0)
            tile.findWetRuns(m_instructions);
        if (halfStep % 2 == 0)
            tile.pushWater(cell, static_cast<float>(m_problem.roughness), m_instructions);
        else
            tile.moveWater(cell, m_instructions);
        if (halfStep == 2 * steps - 1)
            tile.measureChange();
    });
}

} // namespace undine
