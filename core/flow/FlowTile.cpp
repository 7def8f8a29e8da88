// The loops have no branches, so that the compiler makes vector code of them.
#include "core/flow/FlowTile.h"

#include <cstdint>
#include <cstring>

namespace undine {
namespace {

using Field = FlowTile::Field;

constexpr int stride = FlowTile::stride;
constexpr auto pull = static_cast<float>(gravity);
constexpr float courant = 0.45F;
constexpr float tiny = 1e-12F;      // keeps the means from denormal numbers, which are slow
constexpr float memory = 1.0F / 96; // the share of each step in the means

float lesser(float a, float b)
{
    return a < b ? a : b;
}

float greater(float a, float b)
{
    return a > b ? a : b;
}

float minmod(float a, float b)
{
    return greater(lesser(a, b), 0) + lesser(greater(a, b), 0);
}

/// To 0.3%, from a guess on the exponent and two of Newton's steps. The library's is slow, and differs between systems.
float inverseCubeRoot(float value)
{
    std::int32_t bits = 0;
    std::memcpy(&bits, &value, sizeof(bits));
    bits = 0x54a21d2a - static_cast<std::int32_t>(static_cast<float>(bits) * (1.0F / 3));
    float root = 0;
    std::memcpy(&root, &bits, sizeof(root));
    root *= (4 - value * root * root * root) * (1.0F / 3);
    return root * (4 - value * root * root * root) * (1.0F / 3);
}

/// Calls `copy(to, neighbour, from)` for the cells of the halo that are within `Reach` of the tile.
template <int Reach, typename Copy>
void forHalo(const FlowTile& tile, const Copy& copy)
{
    for (std::size_t i = 0; i < ringSteps.size(); ++i) {
        const FlowTile* other = tile.neighbours[i];
        if (!other)
            continue;
        const glm::ivec2 step = ringSteps[i];
        const glm::ivec2 first(step.x < 0 ? -Reach : step.x * flowTileSide,
                               step.y < 0 ? -Reach : step.y * flowTileSide);
        const glm::ivec2 size(step.x == 0 ? flowTileSide : Reach, step.y == 0 ? flowTileSide : Reach);
        const int shift = flowTileSide * (step.y * stride + step.x);
        Region{first, first + size - 1}.forEach([&](glm::ivec2 cell) {
            const int at = FlowTile::indexOf(cell);
            copy(at, *other, at - shift);
        });
    }
}

/// What the faces of both axes need.
struct Before {
    Field level;
    Field head;
    Field depth;
    std::array<Field, 2> speed;
    std::array<Field, 2> faceDepth;
    std::array<Field, 2> flux;
    float perCell; ///< The time step over the size of a cell.
    float drag;    ///< The time step times g n².
};

template <int Axis>
void pushRow(const Before& old, FlowTile::Faces& __restrict faces, int first, float* __restrict fastest)
{
    constexpr int along = Axis == 0 ? 1 : stride;
    constexpr int across = Axis == 0 ? stride : 1;
    const Field& speeds = old.speed[Axis];
    const Field& crossing = old.flux[1 - Axis];
    const Field& otherDepths = old.faceDepth[1 - Axis];
    const float limit = 0.7F / old.perCell;
    for (int i = 0; i < flowTileSide; ++i) {
        const int at = first + i;
        const float speed = speeds[at];
        const float own = old.faceDepth[Axis][at];
        const float perDepth = 2 / (old.depth[at - along] + old.depth[at] + FlowTile::leastDepth);
        // A dry neighbour is a wall to slip along, and not still water to mix with.
        const auto carried = [&](int from, float rate) {
            return rate * lesser(8 * old.faceDepth[Axis][from], own) * (speeds[from] - speed);
        };
        const float behind = speeds[at - along];
        const float ahead = speeds[at + along];
        const float byBehind = (old.flux[Axis][at - along] + old.flux[Axis][at]) * perDepth;
        const float byAhead = (old.flux[Axis][at + along] + old.flux[Axis][at]) * perDepth;
        const float fromBehind =
            byBehind + (lesser(speed - behind, behind) > 0 ? 1.0F : 0.0F) * (speed + behind - byBehind);
        const float fromAhead = byAhead + (greater(speed - ahead, ahead) < 0 ? 1.0F : 0.0F) * (speed + ahead - byAhead);
        const float left = crossing[at] + crossing[at - along];
        const float right = crossing[at + across] + crossing[at + across - along];
        // Where the speed changes evenly across the stream, the upwind difference alone would mix the banks' slow water
        // into a river that runs at an angle to the grid. This share makes it nearly a central one (van Leer 1977).
        const float fromLeft = speeds[at - across] - speed;
        const float toRight = speed - speeds[at + across];
        const float sum = fromLeft + toRight;
        const float perSquare = 1 / (sum * sum + 1e-12F);
        const float skew = 4 * greater(fromLeft * toRight, 0) * perSquare * (toRight - fromLeft) * sum * perSquare;
        const float most = 0.8F / old.perCell;
        const float advected = carried(at - along, lesser(greater(fromBehind, 0), 2 * most)) +
                               carried(at + along, lesser(greater(-fromAhead, 0), 2 * most)) +
                               carried(at - across, lesser(greater(left * perDepth, 0), most) * (1 + skew)) +
                               carried(at + across, lesser(greater(-right * perDepth, 0), most) * (1 - skew));
        const float pushed =
            speed + old.perCell * (0.5F * advected / (own + 1e-9F) - pull * (old.head[at] - old.head[at - along]));

        const float before = old.level[at - along];
        const float after = old.level[at];
        const float fromBefore =
            before + lesser(0.5F * minmod(before - old.level[at - 2 * along], after - before), old.depth[at - along]);
        const float fromAfter =
            after + lesser(0.5F * minmod(after - old.level[at + along], before - after), old.depth[at]);
        const float forward = pushed > 0 ? 1.0F : 0.0F;
        const float over = greater(forward * fromBefore + (1 - forward) * fromAfter - faces.bed.low[at], 0);
        const float wet = lesser(over, faces.bed.span[at]);
        const float wetDepth = over - 0.5F * wet + 1e-6F;
        const float depth = faces.width[at] * wetDepth * wet / faces.bed.span[at];

        const float sideways = (left + right) / (otherDepths[at] + otherDepths[at - along] + otherDepths[at + across] +
                                                 otherDepths[at + across - along] + 1e-9F);
        const float radius = faces.deepening[at] * wetDepth;
        const float friction = old.drag * inverseCubeRoot(radius) * std::sqrt(speed * speed + sideways * sideways);
        const float slowed = lesser(greater(pushed * radius / (radius + friction), -limit), limit);
        const float kept =
            (slowed * lesser(depth * (1 / FlowTile::leastDepth), 1) + 1e-3F) - 1e-3F; // rounds the least to 0
        faces.speed[at] = kept;
        faces.depth[at] = depth;
        faces.meanFlux[at] += memory * (kept * depth + tiny - faces.meanFlux[at]);
        faces.meanDepth[at] += memory * (depth + tiny - faces.meanDepth[at]);
        fastest[i] = greater(fastest[i], std::abs(kept) + std::sqrt(pull * depth));
    }
}

} // namespace

void FlowTile::refreshHalo()
{
    forHalo<2>(*this, [&](int to, const FlowTile& other, int from) {
        lastLevel[to] = other.lastLevel[from] + static_cast<float>(other.datum - datum);
    });
}

void FlowTile::pushWater(float cell, float roughness)
{
    forHalo<2>(*this, [&](int to, const FlowTile& other, int from) {
        level[to] = other.level[from] + static_cast<float>(other.datum - datum);
    });
    Before old; // NOLINT(cppcoreguidelines-pro-type-member-init): it is filled here
    old.perCell = seconds / cell;
    old.drag = seconds * pull * roughness * roughness;
    for (int at = 0; at < stride * stride; ++at) {
        old.level[at] = level[at];
        // Looking a little ahead damps the shortest waves, and changes nothing once the flow is steady.
        old.head[at] = level[at] + 0.4F * (level[at] - lastLevel[at]);
        old.depth[at] = bed.depthAt(at, level[at]);
    }
    lastLevel = level;
    for (int axis = 0; axis < 2; ++axis) {
        old.speed[axis] = faces[axis].speed;
        old.faceDepth[axis] = faces[axis].depth;
        for (int at = 0; at < stride * stride; ++at)
            old.flux[axis][at] = faces[axis].speed[at] * faces[axis].depth[at];
    }
    std::array<float, flowTileSide> fastests{};
    for (int row = 0; row < flowTileSide; ++row) {
        pushRow<0>(old, faces[0], indexOf({0, row}), fastests.data());
        pushRow<1>(old, faces[1], indexOf({0, row}), fastests.data());
    }
    fastest = std::ranges::max(fastests);
}

void FlowTile::moveWater(float cell)
{
    forHalo<1>(*this, [&](int to, const FlowTile& other, int from) {
        for (int axis = 0; axis < 2; ++axis) {
            faces[axis].speed[to] = other.faces[axis].speed[from];
            faces[axis].depth[to] = other.faces[axis].depth[from];
        }
    });
    float nearby = std::max(fastest, std::sqrt(0.2F * pull * cell));
    for (std::size_t i = 0; i < sideSteps.size(); ++i)
        nearby = std::max(nearby, neighbours[i] ? neighbours[i]->fastest : 0);
    seconds = std::min(courant * cell / nearby, 1.01F * seconds);
    const float step = seconds;
    for (int row = 0; row < flowTileSide; ++row) {
        const int first = indexOf({0, row});
        for (int at = first; at < first + flowTileSide; ++at) {
            const auto flux = [&](int axis, int face) { return faces[axis].speed[face] * faces[axis].depth[face]; };
            const float gain = inflow[at] + (flux(0, at) - flux(0, at + 1) + flux(1, at) - flux(1, at + stride)) / cell;
            level[at] = greater(level[at] + step * gain * isFree[at], bed.low[at]);
            meanLevel[at] += memory * (level[at] - meanLevel[at]);
        }
    }
}

} // namespace undine
