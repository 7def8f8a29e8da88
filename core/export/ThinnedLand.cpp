#include "core/export/ThinnedLand.h"

#include <bit>
#include <map>

// Right triangles that are halved where they are furthest off (Evans, Kirkpatrick and Townsend 2001).

namespace undine {
namespace {

/// For each node, how much it is missed, or any node is that needs it.
template <typename HeightAt>
Grid<float> splitErrors(int cells, const HeightAt& heightAt)
{
    Grid<float> errors(glm::ivec2(cells + 1));
    const auto measure = [&](glm::ivec2 node, glm::ivec2 arm) {
        const float height = heightAt(node);
        const glm::vec2 ends(heightAt(node - arm), heightAt(node + arm));
        const float highest = std::max({height, ends.x, ends.y});
        const float weight = highest < -3 ? 0.1F : std::min({height, ends.x, ends.y}) < 1 ? 10 : 1;
        float error = weight * std::abs(height - (ends.x + ends.y) / 2);
        const glm::ivec2 side(-arm.y, arm.x);
        for (const glm::ivec2 child : {arm + side, arm - side, side - arm, -arm - side}) {
            if (child % 2 == glm::ivec2(0) && errors.contains(node + child / 2))
                error = std::max(error, errors[node + child / 2]);
        }
        errors[node] = error;
    };
    for (int step = 1; step < cells; step *= 2) {
        for (const int oddAxes : {1, 2}) {
            Region::whole(glm::ivec2(cells / step + 1)).forEach([&](glm::ivec2 at) {
                const glm::ivec2 odd = at & 1;
                if (odd.x + odd.y == oddAxes)
                    measure(at * step,
                            odd * glm::ivec2(step, oddAxes == 2 && (at.x / 2 + at.y / 2) % 2 == 1 ? -step : step));
            });
        }
    }
    return errors;
}

} // namespace

GameMesh thinnedLand(const Relief& relief, double seaLevel, int vertexCount)
{
    constexpr int mostCells = 4096;
    const glm::ivec2 last = relief.frame().size - 1;
    const auto whole = static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(last.x, last.y))));
    const int cells = std::min(whole, mostCells);
    const auto nodeOf = [&](glm::ivec2 at) { return glm::min(at * (whole / cells), last); };
    const auto heightAt = [&](glm::ivec2 at) { return relief.heights()[nodeOf(at)] - static_cast<float>(seaLevel); };
    const Grid<float> errors = splitErrors(cells, heightAt);
    std::vector<float> ranked = errors.values();
    const auto cut = ranked.begin() + std::min<std::ptrdiff_t>(vertexCount, std::ssize(ranked) - 1);
    std::ranges::nth_element(ranked, cut, std::greater());
    const float tolerance = std::max(*cut, 0.02F);

    GameMesh mesh;
    std::map<std::pair<int, int>, unsigned> indices;
    // Each has its right angle last, and faces up.
    std::vector<std::array<glm::ivec2, 3>> pending{{{{cells, cells}, {0, 0}, {0, cells}}},
                                                   {{{0, 0}, {cells, cells}, {cells, 0}}}};
    while (!pending.empty()) {
        const auto [a, b, c] = pending.back();
        pending.pop_back();
        if (const glm::ivec2 middle = (a + b) / 2; 2 * middle == a + b && errors[middle] > tolerance) {
            pending.push_back({c, a, middle});
            pending.push_back({b, c, middle});
            continue;
        }
        for (const glm::ivec2 corner : {a, b, c}) {
            const auto [found, isNew] = indices.try_emplace({nodeOf(corner).x, nodeOf(corner).y}, mesh.vertices.size());
            if (isNew)
                mesh.vertices.emplace_back(atHeight(relief.frame().worldOf(nodeOf(corner)), heightAt(corner)));
            mesh.indices.push_back(found->second);
        }
    }
    return mesh;
}

} // namespace undine
