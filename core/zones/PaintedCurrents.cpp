#include "core/zones/PaintedCurrents.h"

#include "core/zones/PotentialFlow.h"
#include "core/zones/ZonePatch.h"

namespace undine {
namespace {

constexpr int paintedBlockNodes = 8;

class WetTest {
public:
    explicit WetTest(const WetArea& area)
        : m_area(area), m_bounds(area.boundary ? area.boundary->view() : WaterBounds())
    {}

    bool operator()(const glm::dvec2& place) const
    {
        constexpr double leastDepth = 0.05;
        if (glm::any(glm::greaterThan(glm::abs(place), m_area.poolSize / 2.0)))
            return false;
        if (detail::hasEdge(m_bounds))
            return detail::boundsSpotAt(m_bounds, {place.x, place.y}).edge > 0;
        const Inland inland =
            m_area.flow ? inlandAt(m_area.flow->view(), {place.x, place.y}, m_area.level, {}) : Inland();
        if (m_area.boundary && inland.ownShare < 0.5) // the sea is off
            return false;
        return !m_area.bed || !m_area.bed->covers(place) ||
               m_area.level + inland.lift - m_area.bed->heightAt(place) > leastDepth;
    }

private:
    const WetArea& m_area;
    WaterBounds m_bounds;
};

double paintedCellOf(const std::vector<ZoneShape>& shapes)
{
    constexpr double mostNodes = 150000;
    constexpr double cellsAcross = 48;
    double narrowest = infinity;
    for (const ZoneShape& shape : shapes) {
        const bool isOutline = shape.form == PresetZone::Outline;
        const double width = isOutline ? std::min(shape.area.size().x, shape.area.size().y) : 2 * shape.reach();
        narrowest = std::min(narrowest, width);
    }
    double area = 0;
    for (const ZoneShape& shape : shapes)
        area += shape.coveredArea();
    // Strokes often lie over each other, so a grid that is too fine by their sum may still do.
    double cell =
        powerOfTwoFrom(std::max({std::min(narrowest / cellsAcross, 1.0), std::sqrt(area / mostNodes) / 8, 0.05}));
    for (;; cell *= 2) {
        SquareSet blocks;
        for (const ZoneShape& shape : shapes)
            shape.addSquares(blocks, paintedBlockNodes * cell);
        if (static_cast<double>(blocks.size()) * paintedBlockNodes * paintedBlockNodes <= mostNodes)
            return cell;
    }
}

/// The current as it was painted, at the nodes of some blocks.
NodeField paintedNodes(const std::vector<ZoneShape>& shapes, const std::vector<glm::ivec2>& blocks, double cell,
                       const Progress& progress)
{
    NodeField painted(cell);
    for (const glm::ivec2 block : blocks) {
        progress.throwIfCancelled();
        const ZonePatch patch(shapes, Area::ofSquare(block, paintedBlockNodes * cell));
        Region::whole(glm::ivec2(paintedBlockNodes)).forEach([&](glm::ivec2 at) {
            const glm::ivec2 node = block * paintedBlockNodes + at;
            painted.set(node, patch.at(glm::dvec2(node) * cell).current);
        });
    }
    return painted;
}

FlowNode paintedFlowNode(glm::ivec2 place, const NodeField& painted, const WetTest& isWet)
{
    constexpr double openShare = 0.05;
    const glm::dvec3 own = painted.at(place);
    FlowNode node{place, own.z < openShare};
    for (const int axis : {0, 1}) {
        const glm::ivec2 step(1 - axis, axis);
        const auto isWetAt = [&](double share) {
            return isWet((glm::dvec2(place) + glm::dvec2(step) * share) * painted.cell());
        };
        const glm::dvec3 sum = own + glm::dvec3(painted.at(place + step));
        node.openings[axis] = sum.z > 0 && isWetAt(0) && isWetAt(0.5) && isWetAt(1) ? 1 : 0;
        node.velocities[axis] = sum[axis] / (sum.z + 1e-30);
    }
    return node;
}

/// The grid's coast is a staircase, along which a current still has a little speed toward the true one.
glm::dvec2 alongShore(const glm::dvec2& velocity, const glm::dvec2& place, double cell, const WetTest& isWet)
{
    constexpr int directions = 16;
    glm::dvec2 toLand(0);
    for (int i = 0; i < directions; ++i) {
        const glm::dvec2 way = headingOf(360.0 * i / directions);
        toLand += isWet(place + way * (1.5 * cell)) ? glm::dvec2(0) : way;
    }
    if (glm::length(toLand) < 0.5)
        return velocity;
    toLand = glm::normalize(toLand);
    return velocity - toLand * glm::dot(velocity, toLand);
}

} // namespace

bool WetArea::operator==(const WetArea& other) const
{
    const bool hasSameEdge = boundary && other.boundary ? boundary->numbers == other.boundary->numbers &&
                                                              boundary->points == other.boundary->points
                                                        : boundary == other.boundary;
    return hasSameEdge && bed == other.bed && flow == other.flow && level == other.level && poolSize == other.poolSize;
}

NodeFieldPtr steerCurrents(const PaintedCurrents& painted, Progress& progress)
{
    if (painted.shapes.empty())
        return nullptr;
    const double cell = paintedCellOf(painted.shapes);
    SquareSet touched;
    for (ZoneShape shape : painted.shapes) {
        shape.swayFeather += 2 * cell; // for the open nodes round it
        shape.area = shape.area.grown(2 * cell);
        shape.addSquares(touched, paintedBlockNodes * cell);
    }
    const std::vector<glm::ivec2> blocks = inRows(touched);
    const NodeField given = paintedNodes(painted.shapes, blocks, cell, progress);
    const WetTest isWet(painted.wet);
    std::vector<FlowNode> nodes;
    for (const glm::ivec2 block : blocks) {
        Region::whole(glm::ivec2(paintedBlockNodes)).forEach([&](glm::ivec2 at) {
            nodes.push_back(paintedFlowNode(block * paintedBlockNodes + at, given, isWet));
        });
    }
    progress.report(0.3);
    const std::vector<glm::dvec2> velocities = solvePotentialFlow(nodes);
    progress.report(0.8);

    NodeField correction(cell);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const glm::dvec3 own = given.at(nodes[i].place);
        if (own.z == 0)
            continue;
        const glm::dvec2 steered = alongShore(velocities[i], glm::dvec2(nodes[i].place) * cell, cell, isWet);
        if (const glm::dvec2 change = steered * own.z - glm::dvec2(own); glm::length(change) > 1e-3)
            correction.set(nodes[i].place, {change, 0});
    }
    return correction.isEmpty() ? nullptr : std::make_shared<NodeField>(std::move(correction));
}

} // namespace undine
