#include "core/flow/FlowSolver.h"

#include "core/flow/Balancing.h"
#include "core/flow/Convergence.h"
#include "core/flow/Descent.h"

namespace undine {
namespace {

/// Fills the hollows on each spring's way, and leaves a thread of water between them to call for tiles.
void guessFromDescents(FlowGrid& grid, const FlowProblem& problem, const Progress& progress)
{
    for (const Spring& spring : problem.springs) {
        const Descent descent(grid.bed(), spring.point, &problem, progress);
        for (const Descent::Step& step : descent.steps())
            Region{step.corner - 1, step.corner}.forEach([&](glm::ivec2 cell) { grid.fill(cell, step.filled); });
    }
}

/// The first rush of water stirs more of the sea than the river goes on to do.
bool needsFinerCells(const Current& current, glm::ivec2 cell, const Current::Cell& known)
{
    const bool isStillSea = glm::length(known.velocity) < 0.1F && known.level < current.bed.seaLevel() + 0.02 &&
                            current.bed.isSea(current.bed.middleOf(cell));
    return known.depth > 0 && !isStillSea;
}

void guessFromCoarser(FlowGrid& grid, const Current& coarser)
{
    const FlowBed& bed = grid.bed();
    coarser.cells.forEach([&](glm::ivec2 large, const Current::Cell& known) {
        if (!needsFinerCells(coarser, large, known))
            return;
        Region{2 * large - 1, 2 * large + 1}.forEach([&](glm::ivec2 cell) {
            const glm::dvec2 middle = bed.middleOf(cell);
            const Current::Cell guess = coarser.at(middle);
            // Large cells may have let water through a bank. Deeper than they had it, it would make a flood.
            const double level = std::min(guess.level, bed.terrain().heightAt(middle) + 2 * guess.depth);
            grid.fill(cell, guess.level < bed.seaLevel() + 0.05 ? guess.level : level, guess.velocity);
        });
    });
}

/// Takes the means of the cells that water joins to a spring. Any others hold puddles from on the way.
SparseGrid<Current::Cell> cellsOf(const FlowGrid& grid)
{
    SparseGrid<Current::Cell> cells(grid.tiles().places());
    std::vector<FlowCell> found;
    const auto take = [&](const FlowCell& cell) {
        const FlowTile& tile = *cell.tile;
        Current::Cell& kept = *cells.reach(tile.place * flowTileSide + cell.at);
        if (kept.depth > 0)
            return;
        kept.level = tile.datum + tile.meanLevel[cell.index()];
        kept.depth = std::max(tile.bed.depthAt(cell.index(), tile.meanLevel[cell.index()]), 1e-6F);
        found.push_back(cell);
    };
    grid.forEachCell([&](const FlowCell& cell) {
        if (cell.tile->inflow[cell.index()] > 0)
            take(cell);
    });
    for (std::size_t i = 0; i < found.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        const FlowCell cell = found[i];
        glm::vec2 flux(0);
        glm::vec2 depth(1e-9F);
        for (std::size_t side = 0; side < sideSteps.size(); ++side) {
            const FlowCell other = cell.beside(side);
            if (!other.tile)
                continue;
            const FlowCell owner = cell.faceOwner(side);
            const FlowTile::Faces& faces = owner.tile->faces[side / 2];
            flux[static_cast<int>(side / 2)] += faces.meanFlux[owner.index()];
            depth[static_cast<int>(side / 2)] += faces.meanDepth[owner.index()];
            const bool isOnTerrain =
                grid.bed().covers(grid.bed().middleOf(other.tile->place * flowTileSide + other.at));
            if (faces.meanDepth[owner.index()] > 5 * FlowTile::leastDepth && isOnTerrain)
                take(other);
        }
        Current::Cell& kept = *cells.find(cell.tile->place * flowTileSide + cell.at);
        kept.velocity = flux / depth;
        kept.flux = flux / 2.0F;
    }
    return cells;
}

double firstCellOf(const FlowProblem& problem)
{
    const double finest = finestFlowCell(problem);
    const glm::dvec2 size = problem.terrain->field().frame().high - problem.terrain->field().frame().low;
    return std::max(finest, std::min(8 * finest, std::exp2(std::round(std::log2(std::max(size.x, size.y) / 200)))));
}

/// How many tiles there would be, if each were split.
int tilesOnHalfTheCell(const Current& current)
{
    SparseGrid<bool> finer(current.bed.resized(current.bed.cell() / 2).tiles());
    current.cells.forEach([&](glm::ivec2 cell, const Current::Cell& known) {
        if (needsFinerCells(current, cell, known))
            finer.reach(2 * cell);
    });
    return finer.tiles().count();
}

/// The share of the remaining time that the solve after `coarser` is likely to take.
double shareOfNextSolve(const FlowProblem& problem, const Current* coarser)
{
    constexpr double growth = 3.3; // of the tiles, and of the time, with each halving
    double cell = coarser ? coarser->bed.cell() / 2 : firstCellOf(problem);
    double tiles = coarser ? growth * coarser->cells.tiles().count() : 0;
    double later = 0;
    for (double cost = growth; cell > finestFlowCell(problem) && growth * tiles <= mostFlowTiles; cost *= growth) {
        later += cost;
        cell /= 2;
        tiles *= growth;
    }
    return 1 / (1 + later);
}

} // namespace

Current::Cell Current::at(const glm::dvec2& place) const
{
    const glm::dvec2 node = place / bed.cell();
    const glm::ivec2 first = glm::floor(node);
    Cell sum;
    double weights = 0;
    Region{first, first + 1}.forEach([&](glm::ivec2 at) {
        const Cell* cell = cells.find(at);
        if (!cell || cell->depth == 0)
            return;
        const glm::dvec2 share = 1.0 - glm::abs(node - glm::dvec2(at));
        const auto weight = static_cast<float>(share.x * share.y + 1e-6);
        sum = {sum.level + cell->level * weight, sum.velocity + cell->velocity * weight, sum.flux + cell->flux * weight,
               sum.depth + cell->depth * weight};
        weights += weight;
    });
    const auto whole = static_cast<float>(weights);
    return weights > 0 ? Cell{sum.level / weights, sum.velocity / whole, sum.flux / whole, sum.depth / whole} : sum;
}

double finestFlowCell(const FlowProblem& problem)
{
    const HeightField& field = problem.terrain->field();
    const glm::dvec2 cell = (problem.terrain->relief() ? problem.terrain->relief()->frame() : field.frame()).cell();
    const double sample = std::sqrt(cell.x * cell.y);
    // A natural channel is about 4 √Q metres wide (Leopold and Maddock 1953), and is to have ten cells across.
    double wanted = sample;
    for (const Spring& spring : problem.springs)
        wanted = std::min(wanted, std::max(0.4 * std::sqrt(spring.discharge), sample / 4));
    const glm::dvec2 size = field.frame().high - field.frame().low;
    constexpr double mostCells = 8000; // along a side, for the table of pages
    return std::exp2(
        std::max(std::round(std::log2(wanted)), std::ceil(std::log2(std::max(size.x, size.y) / mostCells))));
}

CurrentPtr solveCurrentOnce(const FlowProblem& problem, const Current* coarser, Progress& progress)
{
    FlowGrid grid(problem, coarser ? coarser->bed.resized(coarser->bed.cell() / 2)
                                   : FlowBed(problem.terrain, problem.seaLevel, firstCellOf(problem)));
    if (coarser)
        guessFromCoarser(grid, *coarser);
    else
        guessFromDescents(grid, problem, progress);

    Current current{grid.bed()};
    Convergence convergence(grid.bed().cell() <= finestFlowCell(problem), coarser ? 5e6 : 3e5);
    for (double done = 0; !convergence.isOver();) {
        for (int part = 0; part < 4; ++part) {
            progress.report(done);
            grid.follow();
            // Balancing has moved the water everywhere, so every tile takes the first steps after it.
            if (part == 0)
                grid.run(Convergence::stepsInRound / 4);
            else
                grid.runWhereChanging(Convergence::stepsInRound / 4);
            done += (1 - done) / (4 * convergence.expectedRounds() - part + 1);
            convergence.addSteps(Convergence::stepsInRound / 4, grid.tiles().count());
        }
        const double unrest = balanceLevels(grid);
        stopSloshing(grid);
        convergence.endRound(unrest, grid.tiles().count());
    }
    current.unrest = convergence.unrest();
    current.steps = convergence.steps();
    if (current.hasSettled())
        balanceFluxes(grid);
    current.cells = cellsOf(grid);
    current.isFinest = grid.bed().cell() <= finestFlowCell(problem) || tilesOnHalfTheCell(current) > mostFlowTiles;
    return std::make_shared<Current>(std::move(current));
}

CurrentPtr solveCurrent(const FlowProblem& problem, CurrentPtr coarser, Progress& progress)
{
    for (double done = 0; !coarser || !coarser->isFinest;) {
        const double next = glm::mix(done, 1.0, shareOfNextSolve(problem, coarser.get()));
        Progress part = progress.part(done, next);
        coarser = solveCurrentOnce(problem, coarser.get(), part);
        done = next;
    }
    return coarser;
}

} // namespace undine
