#include "core/base/Distances.h"
#include "core/base/Text.h"
#include "core/import/HeightUnits.h"
#include "core/import/PointCloud.h"

#include <unordered_set>

namespace undine {
namespace {

/// How many even steps the points' coordinates lie on along an axis, or 0 if they are scattered.
int latticeSteps(const PointCloud& cloud, int axis, Progress& progress)
{
    std::unordered_set<float> seen;
    for (std::size_t i = 0; i < cloud.points.size(); ++i) {
        if (i % 1'000'000 == 0)
            progress.report(0.6);
        if (seen.insert(cloud.points[i][axis]).second && seen.size() > static_cast<std::size_t>(maxImageSide))
            return 0;
    }
    std::vector<double> places(seen.begin(), seen.end());
    std::ranges::sort(places);
    std::vector<double> gaps(places.size());
    std::adjacent_difference(places.begin(), places.end(), gaps.begin());
    gaps.erase(gaps.begin());
    std::ranges::sort(gaps);
    // Gap by gap, since printed coordinates are rounded.
    double steps = 0;
    for (const double gap : gaps)
        steps += std::round(gap / gaps[gaps.size() / 2]);
    const double step = (places.back() - places.front()) / steps;
    const auto onStep = [&](double place) {
        return std::abs(std::remainder(place - places.front(), step)) < 0.1 * step;
    };
    return steps <= maxImageSide && std::ranges::all_of(places, onStep) ? static_cast<int>(steps) : 0;
}

/// Heights that stand for NODATA would drag the surface down to them.
void dropMissingPoints(PointCloud& cloud, const Values& options, QStringList& notes)
{
    Heightmap heights;
    heights.values = Grid<float>({cloud.points.size(), 1});
    std::ranges::transform(cloud.points, heights.values.values().begin(),
                           [](const glm::vec3& point) { return point.z; });
    unpackValues(heights, options);
    for (std::size_t i = 0; i < cloud.points.size(); ++i)
        cloud.points[i].z = heights.values.values()[i];
    std::erase_if(cloud.points, [](const glm::vec3& point) { return std::isnan(point.z); });
    notes << heights.notes;
}

/// Leaves NaN far from any point, where the surface would be a guess.
Grid<float> interpolatePoints(PointCloud cloud, const MapPlace& place, glm::ivec2 size, Progress& progress)
{
    const glm::dmat2 nodeFromMap = glm::inverse(place.steps);
    const double spacing = std::max(1.0, std::sqrt(1.0 * size.x * size.y / cloud.points.size()));
    Grid<glm::vec4> sums(size); // points that share a node count as one, at their mean
    for (; !cloud.points.empty(); cloud.points.pop_back()) {
        const glm::vec3 point = cloud.points.back();
        const glm::dvec2 at = nodeFromMap * (glm::dvec2(point) - place.first);
        glm::vec4& mean = sums[glm::clamp(glm::ivec2(glm::round(at)), glm::ivec2(0), size - 1)];
        mean = {glm::mix(glm::vec3(mean), glm::vec3(at, point.z), 1 / (mean.w + 1)), mean.w + 1};
    }
    std::vector<glm::vec3> points;
    Grid<float> distances(size, std::numeric_limits<float>::infinity());
    sums.region().forEach([&](glm::ivec2 node) {
        if (sums[node].w > 0) {
            points.emplace_back(sums[node]);
            distances[node] = 0;
        }
    });
    sums = {};
    Progress measuring = progress.part(0.6, 0.65);
    spreadDistances(distances, {1, 1}, measuring);
    Progress fitting = progress.part(0.65, 1);
    Grid<float> values = surfaceThrough(std::move(points), size, fitting);
    values.region().forEach(
        [&](glm::ivec2 node) { values[node] = distances[node] > 8 * spacing ? noHeight : values[node]; });
    return values;
}

} // namespace

Heightmap layPointsOnGrid(PointCloud cloud, const HeightmapSource& source)
{
    const Box box = cloud.bounds();
    const glm::dvec2 extent(box.size());
    if (cloud.points.size() < 3 || !(std::min(extent.x, extent.y) > 0))
        throw Error(source.path,
                    Text::tr("expected points that cover an area, found %1 in a line").arg(cloud.points.size()));
    const glm::dvec3 origin = cloud.origin;
    const auto count = static_cast<double>(cloud.points.size());
    glm::ivec2 cells(latticeSteps(cloud, 0, source.progress), latticeSteps(cloud, 1, source.progress));
    const double filled = count / (cells.x + 1) / (cells.y + 1);
    const bool regular =
        std::min(cells.x, cells.y) > 0 && filled > 0.15 && filled < 1.1 && !source.options.has(importing::resolution);
    if (!regular) {
        // Three nodes to the mean gap between points.
        const double longer = std::max(extent.x, extent.y);
        const double side = std::clamp(3 * longer / std::sqrt(extent.x * extent.y / count), 64.0, 2048.0);
        cells =
            glm::max(glm::round(extent / longer * (source.options.numberOr(importing::resolution, side + 1) - 1)), 1.0);
    }

    Heightmap map;
    map.window = source.windowIn(cells + 1);
    MapPlace place = MapPlace::northUp({box.low.x, box.high.y}, extent / glm::dvec2(cells));
    if (regular) {
        map.values = Grid<float>(map.window.size(), noHeight);
        const glm::dmat2 nodeFromMap = glm::inverse(place.steps);
        for (const glm::vec3& point : cloud.points) {
            const glm::ivec2 at =
                glm::ivec2(glm::round(nodeFromMap * (glm::dvec2(point) - place.first))) - map.window.region.first;
            if (at % map.window.stride == glm::ivec2(0) && map.values.contains(at / map.window.stride))
                map.values[at / map.window.stride] = point.z;
        }
    } else {
        dropMissingPoints(cloud, source.options, map.notes);
        if (cloud.points.empty())
            throw Error(source.path, Text::tr("every sample is NODATA"));
        map.notes << Text::tr("A smooth surface was laid through %1 scattered points; --resolution sets how finely.")
                         .arg(cloud.points.size());
        const Grid<float> values = interpolatePoints(std::move(cloud), place, cells + 1, source.progress);
        Progress cropping = source.progress.part(1, 1);
        map.values = map.window.gather(cropping, [&](glm::ivec2 at) { return values[at]; });
    }
    place.first += glm::dvec2(origin);
    map.place = place;
    map.offset = origin.z;
    return map;
}

} // namespace undine
