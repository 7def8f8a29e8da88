#include "core/base/Parallel.h"
#include "core/import/PointCloud.h"

// Lee, Wolberg and Shin, "Scattered Data Interpolation with Multilevel B-Splines" (1997): each lattice, twice as fine
// as the last, takes what those before it have left over.
namespace undine {
namespace {

/// The 4×4 coefficients of a uniform cubic B-spline that count at a place.
struct SplinePatch {
    SplinePatch(glm::vec2 place, float spacing) : first(glm::max(place / spacing, 0.0F))
    {
        const glm::vec2 t = place / spacing - glm::vec2(first);
        const glm::vec2 s = 1.0F - t;
        weights = {s * s * s / 6.0F, (t * t * (3.0F * t - 6.0F) + 4.0F) / 6.0F,
                   (s * s * (3.0F * s - 6.0F) + 4.0F) / 6.0F, t * t * t / 6.0F};
    }

    template <typename Visit>
    void forEach(const Visit& visit) const
    {
        Region::whole({4, 4}).forEach([&](glm::ivec2 at) { visit(first + at, weights[at.x].x * weights[at.y].y); });
    }
    float valueIn(const Grid<float>& lattice) const
    {
        float sum = 0;
        forEach([&](glm::ivec2 at, float weight) { sum += weight * lattice[at]; });
        return sum;
    }

    glm::ivec2 first;
    std::array<glm::vec2, 4> weights{};
};

/// Adds to the lattice what each point asks of it, and leaves in the points' heights what is still missing.
void approachPoints(Grid<float>& lattice, float spacing, std::vector<glm::vec3>& points)
{
    Grid<float> change(lattice.size());
    Grid<float> weights(lattice.size());
    for (const glm::vec3& point : points) {
        const SplinePatch patch(point, spacing);
        glm::vec2 squares(0);
        for (const glm::vec2& weight : patch.weights)
            squares += weight * weight;
        const float share = point.z / (squares.x * squares.y);
        patch.forEach([&](glm::ivec2 at, float weight) {
            change[at] += weight * weight * weight * share;
            weights[at] += weight * weight;
        });
    }
    lattice.region().forEach(
        [&](glm::ivec2 at) { lattice[at] += change[at] = weights[at] > 0 ? change[at] / weights[at] : 0; });
    for (glm::vec3& point : points)
        point.z -= SplinePatch(point, spacing).valueIn(change);
}

/// The same surface on a lattice twice as fine.
Grid<float> subdivided(const Grid<float>& lattice, glm::ivec2 size)
{
    Grid<float> finer(size);
    finer.region().forEach([&](glm::ivec2 at) {
        const auto mask = [](int index) {
            return index % 2 == 0 ? glm::vec3(0.5, 0.5, 0) : glm::vec3(0.125, 0.75, 0.125);
        };
        Region::whole({3, 3}).forEach([&](glm::ivec2 step) {
            finer[at] += mask(at.x)[step.x] * mask(at.y)[step.y] * lattice.clamped(at / 2 + step);
        });
    });
    return finer;
}

} // namespace

Grid<float> surfaceThrough(std::vector<glm::vec3> points, glm::ivec2 size, Progress& progress)
{
    const auto [lowest, highest] = std::ranges::minmax(points, {}, [](const glm::vec3& point) { return point.z; });
    const float middle = (lowest.z + highest.z) / 2;
    for (glm::vec3& point : points)
        point.z -= middle;
    const int levels = static_cast<int>(std::ceil(std::log2(std::max(size.x, size.y))));
    const int rounds = points.size() < 200'000 ? 6 : 2; // few points leave wide gaps, which the coarse lattices span
    Grid<float> lattice(glm::ivec2(5));
    for (int level = levels; level >= 0; --level) {
        lattice = subdivided(lattice, size / (1 << level) + 4);
        for (int round = 0; round < rounds; ++round) {
            progress.report(1 - (level + 1 - 1.0 * round / rounds) / (levels + 1));
            approachPoints(lattice, static_cast<float>(1 << level), points);
        }
    }
    Grid<float> values(size);
    const float leeway = 0.02F * (highest.z - lowest.z);
    parallelFor(size.y, [&, low = lowest.z - leeway, high = highest.z + leeway](int row) {
        for (glm::ivec2 at(0, row); at.x < size.x; ++at.x)
            values[at] = std::clamp(middle + SplinePatch(at, 1).valueIn(lattice), low, high);
    });
    return values;
}

} // namespace undine
