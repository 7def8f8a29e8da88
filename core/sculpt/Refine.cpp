#include "core/sculpt/Refine.h"

namespace undine {
namespace {

/// Inserts increasing parameters, none of which is a knot yet.
void insertKnots(Terrain& terrain, int direction, const std::vector<double>& parameters)
{
    const int degree = terrain.degree[direction];
    const auto indexOf = [&](int along, int line) {
        return direction == 0 ? glm::ivec2(along, line) : glm::ivec2(line, along);
    };
    glm::ivec2 count = terrain.count();
    count[direction] += static_cast<int>(parameters.size());
    decltype(terrain.points) points(count);
    std::vector<double> knots;
    for (int line = 0; line < count[1 - direction]; ++line) {
        knots = terrain.knots(direction);
        std::vector<glm::dvec4> curve;
        curve.reserve(count[direction]);
        for (int i = 0; i < terrain.count()[direction]; ++i)
            curve.push_back(terrain.points[indexOf(i, line)]);
        for (const double t : parameters) {
            const auto span = std::upper_bound(knots.begin(), knots.end(), t) - knots.begin() - 1;
            curve.insert(curve.begin() + span, glm::dvec4(curve[span]));
            for (auto i = span; i > span - degree; --i) {
                const double share = (t - knots[i]) / (knots[i + degree] - knots[i]);
                const double weight = glm::mix(curve[i - 1].w, curve[i].w, share);
                const glm::dvec3 from(curve[i - 1]);
                curve[i] = {from + (glm::dvec3(curve[i]) - from) * (share * curve[i].w / weight),
                            std::clamp(weight, minWeight, maxWeight)};
            }
            knots.insert(knots.begin() + span + 1, t);
        }
        for (int i = 0; i < count[direction]; ++i)
            points.set(indexOf(i, line), curve[i]);
    }
    terrain.points = points;
    terrain.knots(direction) = knots;
}

bool isNewKnot(const KnotAxis& axis, double parameter)
{
    const double least = std::max(1e-6 * (axis.end() - axis.start()), 1e-11);
    return parameter > axis.start() && parameter < axis.end() &&
           std::none_of(axis.knots, axis.knots + axis.count + 1,
                        [&](double knot) { return std::abs(knot - parameter) < least; });
}

} // namespace

bool insertKnot(Terrain& terrain, int direction, double parameter)
{
    if (terrain.count()[direction] >= maxNetSide || !isNewKnot(terrain.axis(direction), parameter))
        return false;
    insertKnots(terrain, direction, {parameter});
    return true;
}

void refineWhole(Terrain& terrain)
{
    for (int direction = 0; direction < 2; ++direction) {
        const KnotAxis axis = terrain.axis(direction);
        std::vector<std::pair<double, double>> spans; // width and middle
        for (int i = axis.degree; i < axis.count; ++i) {
            if (const double middle = (axis.knots[i] + axis.knots[i + 1]) / 2; isNewKnot(axis, middle))
                spans.emplace_back(axis.knots[i + 1] - axis.knots[i], middle);
        }
        std::sort(spans.rbegin(), spans.rend());
        spans.resize(std::min<std::size_t>(spans.size(), maxNetSide - axis.count));
        std::vector<double> middles;
        std::transform(spans.begin(), spans.end(), std::back_inserter(middles),
                       [](const auto& span) { return span.second; });
        std::sort(middles.begin(), middles.end());
        insertKnots(terrain, direction, middles);
    }
}

Box netBounds(const Terrain& terrain)
{
    Box box;
    terrain.points.region().forEach([&](glm::ivec2 at) { box.add(glm::dvec3(terrain.points[at])); });
    return box;
}

void resizeTerrain(Terrain& terrain, const glm::dvec2& size)
{
    const Box box = netBounds(terrain);
    const glm::dvec2 scale = size / glm::max(flat(box.size()), 1e-9);
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4 point = terrain.points[at];
        terrain.setPoint(at,
                         {atHeight(flat(box.center()) + (flat(point) - flat(box.center())) * scale, point.y), point.w});
    });
}

double netSpacingNear(const Terrain& terrain, const glm::dvec2& place)
{
    glm::ivec2 nearest(0);
    double least = infinity;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec2 apart = flat(terrain.points[at]) - place;
        if (glm::dot(apart, apart) < least) {
            least = glm::dot(apart, apart);
            nearest = at;
        }
    });
    double spacing = 0;
    for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}})
        spacing = std::max(spacing,
                           glm::distance(flat(terrain.points.clamped(nearest + step)), flat(terrain.points[nearest])));
    return spacing;
}

} // namespace undine
