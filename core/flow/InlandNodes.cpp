#include "core/flow/InlandNodes.h"

#include "core/preset/FlowParams.h"

namespace undine {
namespace {

using Node = InlandNodes::Node;

Hollow hollowOf(const InlandPlan& plan, const Values& one, const FlowBed& bed, const Progress& progress)
{
    return {bed, one.pair(lake::point), one.numberOr(lake::level, infinity), plan.highestSea + 1, progress};
}

/// The current's cells, unless the lakes would then need too many.
FlowBed bedFor(const InlandPlan& plan, const Current* current, bool isDraft, const Progress& progress)
{
    const FlowBed any = current ? current->bed : FlowBed(plan.problem.terrain, plan.problem.seaLevel, 1);
    const FlowBed overview = any.resized(std::max(any.longerSide() / 200, any.sample()));
    double area = 0;
    for (const Values& one : plan.lakes) {
        const Hollow hollow = hollowOf(plan, one, overview, progress);
        area +=
            static_cast<double>(hollow.corners.size() + hollow.dryCorners.size()) * overview.cell() * overview.cell();
    }
    const double fitting = std::sqrt(area / (isDraft ? 60 : mostFlowTiles)) / flowTileSide;
    const double wanted = current ? current->bed.cell() : finestFlowCell(plan.problem);
    return any.resized(std::max(wanted, std::exp2(std::ceil(std::log2(fitting + 1e-9)))));
}

void takeCurrent(InlandNodes& inland, const Current& current)
{
    const auto stride = static_cast<int>(inland.bed.cell() / current.bed.cell());
    current.cells.forEach([&](glm::ivec2 cell, const Current::Cell& solved) {
        if (solved.depth == 0)
            return;
        Node& node = *inland.nodes.reach(glm::floor(glm::dvec2(cell) / (1.0 * stride) + 0.5));
        if (node.ashore > 0 || solved.depth > node.solvedDepth) {
            node.level = solved.level;
            node.velocity = solved.velocity;
            node.flux = solved.flux;
            node.solvedDepth = solved.depth;
            node.ashore = 0;
        }
    });
}

FoundLake addLake(InlandNodes& inland, const Hollow& hollow, int number)
{
    FoundLake found{hollow.exists(), false, hollow.level, hollow.bottom, hollow.spill};
    if (!found.exists)
        return found;
    std::vector<glm::ivec2> cells;
    const auto claim = [&](glm::ivec2 cell) {
        Node* node = inland.nodes.find(cell);
        if (!node || node->ashore > 0 || node->lake >= 0 || std::abs(node->level - found.level) > 0.02)
            return false;
        node->lake = number;
        node->seaShare = 0;
        return true;
    };
    const glm::ivec2 deepest = inland.bed.cornerNear(flat(hollow.bottom));
    if (const Node* node = inland.nodes.find(deepest); node && node->solvedDepth > 0) {
        found.isFed = true;
        found.level = node->level;
        if (claim(deepest))
            cells.push_back(deepest);
        spreadFrom(cells, sideSteps, [&](glm::ivec2, glm::ivec2 next) { return claim(next); });
    } else {
        for (const glm::ivec2 corner : hollow.corners) {
            Region{corner - 1, corner}.forEach([&](glm::ivec2 cell) {
                if (Node* wet = inland.nodes.reach(cell);
                    wet && (wet->ashore > 0 || (wet->solvedDepth == 0 && wet->level < found.level))) {
                    *wet = {.level = found.level, .ashore = 0, .lake = number, .seaShare = 0};
                    cells.push_back(cell);
                }
            });
        }
    }
    for (const glm::ivec2 corner : hollow.dryCorners) {
        Region{corner - 1, corner}.forEach([&](glm::ivec2 cell) {
            if (Node* dry = inland.nodes.reach(cell); dry && dry->ashore > 0)
                *dry = {.level = found.level, .ashore = 1, .seaShare = 0};
        });
    }
    found.area = static_cast<double>(cells.size()) * inland.bed.cell() * inland.bed.cell();
    return found;
}

std::vector<glm::ivec2> cellsWhere(const InlandNodes& inland, const std::function<bool(glm::ivec2, const Node&)>& holds)
{
    std::vector<glm::ivec2> cells;
    inland.nodes.forEach([&](glm::ivec2 cell, const Node& node) {
        if (holds(cell, node))
            cells.push_back(cell);
    });
    return cells;
}

/// Carries the level on under the land, so that any mesh of it meets the banks.
void extendAshore(InlandNodes& inland)
{
    std::vector<glm::ivec2> front = cellsWhere(inland, [](glm::ivec2, const Node& node) { return node.ashore <= 1; });
    spreadFrom(front, ringSteps, [&](glm::ivec2 from, glm::ivec2 next) {
        const int ashore = inland.nodes.find(from)->ashore + 1;
        Node* node = ashore <= 4 ? inland.nodes.reach(next) : inland.nodes.find(next);
        if (!node || node->ashore != InlandNodes::farAshore)
            return false;
        glm::dvec2 sum(0);
        for (const glm::ivec2 step : ringSteps) {
            if (const Node* other = inland.nodes.find(next + step); other && other->ashore < ashore) {
                sum += glm::dvec2(other->level, 1) / (step.x * step.y == 0 ? 1.0 : 8.0);
                node->seaShare = std::min(node->seaShare, other->seaShare);
            }
        }
        node->level = sum.x / sum.y;
        node->ashore = ashore;
        return true;
    });
    const FlowBed& bed = inland.bed;
    inland.forAll([&](glm::ivec2 cell, Node& node) {
        const glm::dvec2 place = bed.middleOf(cell);
        node.ground = static_cast<float>(bed.terrain().heightAt(place));
        const bool isLow = node.ground < bed.seaLevel() && (node.seaShare > 0 || node.ashore > 1);
        node.isSea = isLow && (node.ashore > 0 || (bed.isSea(place) && node.level < bed.seaLevel() + 0.02));
        node.presence = node.ashore <= 1 ? 1 : 0;
        if (node.isSea && node.ashore > 0)
            node.level = bed.seaLevel();
        else if (node.ashore > (bed.covers(place) ? 0 : 1))
            node.level = std::min<double>(node.level, node.ground - 0.02 * node.ashore * node.ashore * bed.cell());
    });
}

/// The current ends somewhere in the sea, and fades before it gets there.
void fadeIntoSea(InlandNodes& inland, const Current& current)
{
    constexpr float fading = 1.0F / 12;
    std::vector<glm::ivec2> front = cellsWhere(inland, [&](glm::ivec2 cell, const Node& node) {
        const glm::dvec2 place = inland.bed.middleOf(cell);
        // A pocket between rocks is not where it ends.
        return node.isSea && node.ashore == 1 && inland.bed.covers(place) &&
               !current.cells.find(glm::round(place / current.bed.cell()));
    });
    for (const glm::ivec2 cell : front)
        inland.nodes.find(cell)->presence = 0;
    spreadFrom(front, ringSteps, [&](glm::ivec2 from, glm::ivec2 next) {
        Node* node = inland.nodes.find(next);
        const float presence = inland.nodes.find(from)->presence + fading * glm::length(glm::vec2(next - from));
        if (!node || !node->isSea || node->presence <= presence)
            return false;
        node->presence = presence;
        return true;
    });
}

/// The depth that queries will find round a node, weighted as they weigh it.
float depthSeenAt(const InlandNodes& inland, glm::ivec2 cell)
{
    const double own = inland.nodes.find(cell)->level;
    double sum = 0;
    Region::whole({4, 4}).forEach([&](glm::ivec2 tap) {
        const glm::dvec2 offset = glm::dvec2(tap) / 2.0 - 0.75;
        const glm::dvec2 weight = (1.0 - glm::abs(offset)) / 2.0;
        const double level = own + inland.interpolated(glm::dvec2(cell) + offset, [&](const Node& node) {
            return static_cast<float>(node.level - own);
        });
        sum += weight.x * weight.y *
               std::max(level - inland.bed.terrain().heightAt((glm::dvec2(cell) + offset) * inland.bed.cell()), 0.0);
    });
    return static_cast<float>(sum);
}

/// The solver's cells hold the right water, but a query has the true ground under a level that it interpolates. On a
/// fall that would lose the whole sheet, and among rocks a tenth of the discharge.
void fitToGround(InlandNodes& inland)
{
    SparseGrid<float> seen(inland.nodes.tiles().places());
    for (int i = 0; i < inland.nodes.tiles().count(); ++i)
        seen.reach(inland.nodes.tiles()[i].place * flowTileSide);
    const auto isRunning = [](const Node& node) { return node.solvedDepth > 0 && glm::length(node.velocity) > 0.02F; };
    for (int round = 0; round < 2; ++round) {
        inland.forAll([&](glm::ivec2 cell, const Node& node) {
            const float drop =
                isRunning(node) ? glm::length(inland.slopeAt(cell)) * static_cast<float>(inland.bed.cell()) : 0;
            const float steepness = glm::smoothstep(0.2F, 0.8F, drop / (node.solvedDepth + 0.05F));
            *seen.find(cell) = steepness > 0 ? steepness * (node.solvedDepth - depthSeenAt(inland, cell)) : 0;
        });
        inland.forAll([&](glm::ivec2 cell, Node& node) { node.level += *seen.find(cell); });
    }
    inland.forAll([&](glm::ivec2 cell, Node& node) {
        if (isRunning(node)) {
            const glm::vec2 carrying = node.flux / (depthSeenAt(inland, cell) + 1e-5F);
            node.velocity = carrying * std::min(1.0F, 1.6F * glm::length(node.velocity) / glm::length(carrying));
        }
    });
}

} // namespace

InlandNodes::InlandNodes(const InlandPlan& plan, const Current* current, bool isDraft, const Progress& progress)
    : bed(bedFor(plan, current, isDraft, progress)), nodes(bed.tiles())
{
    if (current)
        takeCurrent(*this, *current);
    for (const Values& one : plan.lakes)
        lakes.push_back(addLake(*this, hollowOf(plan, one, bed, progress), static_cast<int>(lakes.size())));
    progress.throwIfCancelled();
    extendAshore(*this);
    if (current)
        fadeIntoSea(*this, *current);
    progress.throwIfCancelled();
    fitToGround(*this);
}

void InlandNodes::forAll(const std::function<void(glm::ivec2, Node&)>& visit) const
{
    parallelFor(nodes.tiles().count(), [&](int index) {
        auto& tile = nodes.tiles()[index];
        tile.cells().forEach([&](glm::ivec2 cell) { visit(cell, tile[cell]); });
    });
}

glm::vec2 InlandNodes::slopeAt(glm::ivec2 cell) const
{
    glm::vec2 slope(0);
    for (int axis = 0; axis < 2; ++axis) {
        const auto wetOrOwn = [&](int way) {
            const Node* node = nodes.find(cell + way * glm::ivec2(1 - axis, axis));
            return node && node->ashore == 0 ? glm::dvec2(node->level, way) : glm::dvec2(nodes.find(cell)->level, 0);
        };
        const glm::dvec2 change = wetOrOwn(1) - wetOrOwn(-1);
        slope[axis] = static_cast<float>(change.x / (std::max(change.y, 1.0) * bed.cell()));
    }
    return slope;
}

} // namespace undine
