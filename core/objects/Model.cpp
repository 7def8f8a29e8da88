#include "core/objects/Model.h"

#include "core/terrain/Raster.h"

namespace undine {
namespace {

/// Columns from the lowest to the highest surface above each of a few places, each cut into three.
std::vector<HullCell> cellsWithin(const std::vector<ModelPart>& parts, const Box& bounds)
{
    constexpr int columns = 6;
    constexpr int layers = 3;
    const glm::dvec2 cell = flat(bounds.size()) / static_cast<double>(columns);
    Grid<glm::dvec2> spans(glm::ivec2(columns), {infinity, -infinity});
    for (const ModelPart& part : parts) {
        for (std::size_t i = 0; i < part.corners.size(); i += 3) {
            const auto at = [&](int corner) { return glm::dvec3(part.corners[i + corner].position); };
            const auto nodeOf = [&](int corner) { return flat(at(corner) - bounds.low) / cell - 0.5; };
            fillTriangle({nodeOf(0), nodeOf(1), nodeOf(2)}, spans.region(),
                         [&](glm::ivec2 node, const glm::dvec3& shares) {
                             const double y = glm::dot(shares, {at(0).y, at(1).y, at(2).y});
                             spans[node] = {std::min(spans[node].x, y), std::max(spans[node].y, y)};
                         });
        }
    }
    std::vector<HullCell> cells;
    spans.region().forEach([&](glm::ivec2 node) {
        const glm::dvec2 place = flat(bounds.low) + (glm::dvec2(node) + 0.5) * cell;
        const double height = (spans[node].y - spans[node].x) / layers;
        for (int layer = 0; layer < layers && height > 0.003; ++layer)
            cells.push_back({{place.x, spans[node].x + (layer + 0.5) * height, place.y}, {cell.x, height, cell.y}});
    });
    // A sheet or a wire holds no volume, so it floats as its box would.
    if (cells.empty())
        cells.push_back({fromGlm(bounds.center()), fromGlm(bounds.size())});
    return cells;
}

template <typename Change>
void changePositions(std::vector<ModelPart>& parts, const Change& change)
{
    for (ModelPart& part : parts) {
        for (ModelVertex& corner : part.corners)
            corner.position = change(glm::dvec3(corner.position));
    }
}

} // namespace

Model finishModel(std::vector<ModelPart> parts, double ballast)
{
    Box bounds;
    changePositions(parts, [&](const glm::dvec3& point) {
        bounds.add(point);
        return point;
    });
    const double longest = std::max({bounds.size().x, bounds.size().y, bounds.size().z, 1e-30});
    changePositions(parts, [&](const glm::dvec3& point) { return (point - bounds.center()) / longest; });
    const glm::dvec3 half = glm::max(bounds.size() / longest, 0.02) / 2.0;
    Model model{{}, cellsWithin(parts, {-half, half})};

    glm::dvec4 moment(0);
    for (const HullCell& cell : model.cells)
        moment += glm::dvec4(toGlm(cell.center), 1) * cell.volume();
    glm::dvec3 centerOfMass = glm::dvec3(moment) / moment.w;
    centerOfMass.y = glm::mix(centerOfMass.y, -half.y, ballast);
    for (HullCell& cell : model.cells)
        cell.center = cell.center - fromGlm(centerOfMass);
    changePositions(parts, [&](const glm::dvec3& point) { return point - centerOfMass; });
    model.parts = std::move(parts);
    return model;
}

} // namespace undine
