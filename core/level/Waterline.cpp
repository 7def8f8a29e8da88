#include "core/level/Waterline.h"

#include "core/base/Parallel.h"

namespace undine {
namespace {

struct InstanceCut {
    std::vector<WaterlineSegment> segments;
    Box slopes; ///< Round its submerged triangles that are not level.
};

/// A plane that runs to the horizon: very wide, and of very large triangles.
bool isBackdrop(const Level& level, int index)
{
    constexpr double leastWidth = 500;
    constexpr double leastTriangleSide = 20;
    const glm::dvec2 size = flat(level.boundsOf(index).size());
    const double width = std::max(size.x, size.y);
    const double quadsAcross = std::sqrt(level.scene().instances[index].mesh->triangleCount() / 2.0);
    return width > leastWidth && width / quadsAcross > leastTriangleSide;
}

std::array<glm::dvec2, 2> crossingsOf(const std::array<glm::dvec3, 3>& corners, double waterLevel)
{
    std::array<glm::dvec2, 2> ends{};
    for (int found = 0, side = 0; side < 3; ++side) {
        const glm::dvec3& from = corners[side];
        const glm::dvec3& to = corners[(side + 1) % 3];
        if ((from.y > waterLevel) != (to.y > waterLevel))
            ends[found++] = flat(glm::mix(from, to, (waterLevel - from.y) / (to.y - from.y)));
    }
    return ends;
}

InstanceCut cutOf(const Level& level, int index, double waterLevel)
{
    InstanceCut cut;
    const LevelInstance& instance = level.scene().instances[index];
    const double foot = level.boundsOf(index).low.y;
    for (int triangle = 0; foot <= waterLevel && triangle < instance.mesh->triangleCount(); ++triangle) {
        std::array<glm::dvec3, 3> corners = instance.mesh->triangle(triangle);
        Box box;
        for (glm::dvec3& corner : corners) {
            corner = instance.worldFromMesh * glm::dvec4(corner, 1);
            box.add(corner);
        }
        if (box.low.y > waterLevel)
            continue;
        if (box.high.y > waterLevel)
            cut.segments.push_back({crossingsOf(corners, waterLevel), box.high.y, foot});
        constexpr double leastRise = 0.01;
        if (box.size().y > leastRise)
            cut.slopes.add(box);
    }
    return cut;
}

Box grownSideways(const Box& box, double margin)
{
    return {box.low - glm::dvec3(margin, 0, margin), box.high + glm::dvec3(margin, 0, margin)};
}

double widthOfBox(const Box& box)
{
    return std::max(box.size().x, box.size().z);
}

/// Round the points, less a few that lie so far off that they would make every cell coarse.
Box boxWithoutStrays(std::vector<glm::dvec2> points)
{
    constexpr double widestKeptWhole = 700;
    constexpr double strayShare = 0.05;
    if (points.empty())
        return {};
    Box all;
    for (const glm::dvec2& point : points)
        all.add(atHeight(point, 0));
    if (widthOfBox(all) <= widestKeptWhole)
        return all;

    Box core{glm::dvec3(0), glm::dvec3(0)};
    const auto strays = static_cast<std::size_t>(strayShare * static_cast<double>(points.size()));
    for (const int axis : {0, 1}) {
        std::ranges::sort(points, {}, [axis](const glm::dvec2& point) { return point[axis]; });
        core.low[2 * axis] = points[strays][axis];
        core.high[2 * axis] = points[points.size() - 1 - strays][axis];
    }
    const Box reach = grownSideways(core, std::max(2 * widthOfBox(core), widestKeptWhole / 2));
    Box kept;
    for (const glm::dvec2& point : points) {
        if (point == glm::clamp(point, flat(reach.low), flat(reach.high)))
            kept.add(atHeight(point, 0));
    }
    return kept;
}

/// With those slopes that are near enough to shape the waves that reach it.
Box withNearSlopes(Box coast, const Box& slopes)
{
    constexpr double leastReach = 150;
    if (coast.empty() || slopes.empty())
        return coast.empty() ? slopes : coast;
    const Box reach = grownSideways(coast, std::max(widthOfBox(coast) / 2, leastReach));
    coast.add(glm::clamp(slopes.low, reach.low, reach.high));
    coast.add(glm::clamp(slopes.high, reach.low, reach.high));
    return coast;
}

} // namespace

Waterline findWaterline(const LevelGround& ground, double waterLevel, Progress& progress)
{
    const Level& level = ground.level();
    const int count = static_cast<int>(level.scene().instances.size());
    std::vector<InstanceCut> cuts(count);
    parallelFor(count, progress, [&](int index) {
        if (ground.solid()[index])
            cuts[index] = cutOf(level, index, waterLevel);
    });

    Waterline waterline;
    Box slopes;
    Box backdrops;
    std::vector<glm::dvec2> shorePoints;
    for (int index = 0; index < count; ++index) {
        const InstanceCut& cut = cuts[index];
        waterline.segments.insert(waterline.segments.end(), cut.segments.begin(), cut.segments.end());
        if (!ground.solid()[index])
            continue;
        if (isBackdrop(level, index)) {
            backdrops.add(level.boundsOf(index));
            continue;
        }
        waterline.land.add(level.boundsOf(index));
        slopes.add(cut.slopes);
        for (const WaterlineSegment& segment : cut.segments)
            shorePoints.insert(shorePoints.end(), segment.ends.begin(), segment.ends.end());
    }
    if (waterline.land.empty())
        waterline.land = backdrops.empty() ? level.bounds() : backdrops;
    waterline.coast = withNearSlopes(boxWithoutStrays(std::move(shorePoints)), slopes);
    // A large level of few triangles may have its only coast on what looks like a backdrop.
    if (waterline.coast.empty()) {
        waterline.coast = waterline.land;
        for (const WaterlineSegment& segment : waterline.segments)
            waterline.coast.add(atHeight(segment.ends[0], 0));
    }
    return waterline;
}

} // namespace undine
