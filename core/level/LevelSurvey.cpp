#include "core/level/LevelSurvey.h"

namespace undine {
namespace {

class ThinWalls {
public:
    ThinWalls(const LevelGround& ground, double waterLevel, LevelSurvey& survey)
        : m_ground(ground), m_waterLevel(waterLevel), m_survey(survey), m_sampled(survey.heights)
    {}

    void add(const WaterlineSegment& segment)
    {
        const glm::dvec2 from = m_survey.frame.nodeOf(segment.ends[0]);
        const glm::dvec2 to = m_survey.frame.nodeOf(segment.ends[1]);
        addIfAlone(segment, (from + to) / 2.0);
        for (const int axis : {0, 1}) {
            const double last = std::min<double>(std::max(from[axis], to[axis]), m_sampled.size()[axis] - 1);
            const double first = std::ceil(std::max(std::min(from[axis], to[axis]), 0.0));
            for (int line = static_cast<int>(std::min(first, last + 1)); line <= last && from[axis] != to[axis]; ++line)
                addIfBetween(segment, glm::mix(from, to, (line - from[axis]) / (to[axis] - from[axis])), 1 - axis);
        }
    }

private:
    bool isInside(const glm::dvec2& node) const
    {
        return node == glm::clamp(node, glm::dvec2(0), glm::dvec2(m_sampled.size() - 1));
    }
    bool isWet(glm::ivec2 node) const { return !(m_sampled.clamped(node) > m_waterLevel); }

    /// `node` is on a line of the grid that runs along `axis`.
    void addIfBetween(const WaterlineSegment& segment, const glm::dvec2& node, int axis)
    {
        if (!isInside(node))
            return;
        glm::ivec2 before = glm::round(node);
        before[axis] = static_cast<int>(node[axis]);
        glm::ivec2 after = before;
        ++after[axis];
        if (isWet(before) && isWet(after))
            dry(segment, node);
    }

    /// A pile may fit inside one cell, and cross no line.
    void addIfAlone(const WaterlineSegment& segment, const glm::dvec2& node)
    {
        bool isAllWet = isInside(node);
        if (isAllWet)
            Region{node, node + 1.0}.forEach([&](glm::ivec2 corner) { isAllWet = isAllWet && isWet(corner); });
        if (isAllWet)
            dry(segment, node);
    }

    void dry(const WaterlineSegment& segment, const glm::dvec2& node)
    {
        // A finely divided wall is higher than the triangle at the water, which matters to a tide.
        constexpr double inward = 0.002;
        const glm::dvec2 along = segment.ends[1] - segment.ends[0];
        const glm::dvec2 across = glm::dvec2(-along.y, along.x) * (inward / std::max(glm::length(along), 1e-12));
        double top = segment.top;
        for (const double side : {-1.0, 1.0}) {
            if (const auto column = m_ground.columnAt(m_survey.frame.worldOf(node) + across * side, m_waterLevel))
                top = std::max(top, column->height);
        }
        const glm::ivec2 nearest = glm::round(node);
        m_survey.heights[nearest] = std::fmax(m_survey.heights[nearest], static_cast<float>(top));
        m_survey.feet[nearest] = std::fmin(m_survey.feet[nearest], static_cast<float>(segment.foot));
    }

    const LevelGround& m_ground;
    double m_waterLevel;
    LevelSurvey& m_survey;
    Grid<float> m_sampled;
};

} // namespace

GridFrame surveyFrameOver(const Box& box)
{
    constexpr double usualCells = 640;
    constexpr double mostCells = 2000;
    constexpr double usualLargestCell = 1;
    const double side = std::max({box.size().x, box.size().z, 1.0});
    const double leastCell = std::max(std::min(side / usualCells, usualLargestCell), side / mostCells);
    const double cell = std::exp2(std::ceil(std::log2(leastCell)));
    constexpr double cellsPerStep = 16;
    const double step = cellsPerStep * cell;
    const glm::dvec2 low = glm::floor(flat(box.low) / step) * step;
    const glm::dvec2 high = glm::max(glm::ceil(flat(box.high) / step) * step, low + step);
    return {low, high, glm::ivec2(glm::round((high - low) / cell)) + 1};
}

LevelSurvey surveyLevel(const LevelGround& ground, const Waterline& waterline, double waterLevel,
                        const GridFrame& frame, Progress& progress)
{
    const Grid<float> unknown(frame.size, std::numeric_limits<float>::quiet_NaN());
    LevelSurvey survey{frame, unknown, unknown};
    Progress casting = progress.part(0, 0.9);
    parallelFor(frame.size.y, casting, [&](int row) {
        for (glm::ivec2 node(0, row); node.x < frame.size.x; ++node.x) {
            if (const auto column = ground.columnAt(frame.worldOf(node), waterLevel)) {
                survey.heights[node] = static_cast<float>(column->height);
                survey.feet[node] = static_cast<float>(column->foot);
            }
        }
    });
    ThinWalls walls(ground, waterLevel, survey);
    for (const WaterlineSegment& segment : waterline.segments) {
        progress.throwIfCancelled();
        walls.add(segment);
    }
    return survey;
}

} // namespace undine
