#include "core/flow/FlowBed.h"

namespace undine {

FlowBed::FlowBed(std::shared_ptr<const CompiledTerrain> terrain, double seaLevel, double cell)
    : m_terrain(std::move(terrain)), m_seaLevel(seaLevel), m_cell(cell), m_sea(std::make_shared<Grid<Sea>>(findSea()))
{}

FlowBed FlowBed::resized(double cell) const
{
    FlowBed other = *this;
    other.m_cell = cell;
    return other;
}

Grid<FlowBed::Sea> FlowBed::findSea() const
{
    const Grid<float>& heights = m_terrain->field().heights();
    Grid<Sea> sea(heights.size(), Sea::None);
    const float deepest = std::ranges::min(heights.values());
    const bool landlocked = isLandlocked();
    std::vector<glm::ivec2> found;
    const auto take = [&](glm::ivec2 node) {
        if (!sea.contains(node) || sea[node] != Sea::None || !(heights[node] < m_seaLevel))
            return;
        sea[node] = landlocked && heights[node] < glm::mix<double>(m_seaLevel, deepest, 0.7) ? Sea::Drain : Sea::Open;
        found.push_back(node);
    };
    heights.region().forEach([&](glm::ivec2 node) {
        if (landlocked ? heights[node] == deepest : !sea.contains(node - 1) || !sea.contains(node + 1))
            take(node);
    });
    for (std::size_t i = 0; i < found.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        for (const glm::ivec2 step : sideSteps)
            take(found[i] + step);
    }
    // Finer cells have their shore a little further in.
    for (const glm::ivec2 node : found) {
        for (const glm::ivec2 step : ringSteps) {
            if (sea.contains(node + step) && sea[node + step] == Sea::None)
                sea[node + step] = Sea::Open;
        }
    }
    return sea;
}

FlowBed::Sea FlowBed::seaAt(const glm::dvec2& place) const
{
    return m_sea->clamped(glm::round(m_terrain->field().frame().nodeOf(place)));
}

double FlowBed::sample() const
{
    const glm::dvec2 cell = (m_terrain->relief() ? m_terrain->relief()->frame() : m_terrain->field().frame()).cell();
    return std::sqrt(cell.x * cell.y);
}

double FlowBed::longerSide() const
{
    const GridFrame& frame = m_terrain->field().frame();
    return std::max(frame.high.x - frame.low.x, frame.high.y - frame.low.y);
}

Region FlowBed::tiles() const
{
    const GridFrame& frame = m_terrain->field().frame();
    return Region{tileOfCell(cornerNear(frame.low)), tileOfCell(cornerNear(frame.high))}.grown(1);
}

double FlowBed::heightOfCorner(glm::ivec2 corner) const
{
    const glm::dvec2 place = placeOfCorner(corner);
    double height = m_terrain->heightAt(place);
    if (m_cell < 2.5 * sample())
        return height;
    // Opposite points are averaged with the middle, which leaves an even slope as it is.
    const double middle = height;
    for (const glm::dvec2 arm : {glm::dvec2(0.4, 0), {0, 0.4}, {0.3, 0.3}, {0.3, -0.3}}) {
        const double one = m_terrain->heightAt(place + arm * m_cell);
        const double other = m_terrain->heightAt(place - arm * m_cell);
        height = std::min(height, std::max(std::min(one, other), middle - std::abs(one + other - 2 * middle)));
    }
    return height;
}

} // namespace undine
