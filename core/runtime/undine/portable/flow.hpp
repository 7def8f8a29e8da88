// Lakes and rivers: a baked level and current, in pages that exist only near the water.
// shaders/surface/flow.glsl is the same for the GPU.
#ifndef UNDINE_PORTABLE_FLOW_HPP
#define UNDINE_PORTABLE_FLOW_HPP

#include "../package_layout.hpp"
#include "filters.hpp"

namespace undine {

/// A view of one RGBA8 texture. It owns nothing.
///
/// Its first texels are a table with one for each page, which holds the column and the row of that page's first texel,
/// in 16 bits each. Pages without water, and those round the table's edge, share the first below the table. A page has
/// six layers side by side, of 17 nodes each way:
///
///     0  the level in 24 bits; how wet the bank is
///     1  the velocity in x and z, in 16 bits each
///     2  how far this replaces the sea; how far the sea reaches it; its peak wave; its depth
///     3  for the look: the velocity again; white water; how far its colours replace the sea's
///     4  the shallow tint; the visibility
///     5  the deep colour; the wind's direction
struct Flow {
    const unsigned char* texels = nullptr; ///< Null where there are no lakes and no rivers.
    int width = 0;
    int height = 0;
    int columns = 0; ///< Of the table.
    int rows = 0;
    Vec2 low;
    double cell = 1;
    double lowestLevel = 0; ///< That of code 0.
    double levelStep = 0;
    double highestLevel = 0;
    double solvedSeaLevel = 0;

    const unsigned char* texel(int column, int row) const
    {
        return texels + 4 * (std::ptrdiff_t{row} * width + column);
    }
};

/// What lakes and rivers do to the surface at one place.
struct Inland {
    double lift = 0; ///< Above the sea's level.
    Vec2 slope;
    Vec3 velocity;
    double ownShare = 0; ///< How far it shuts out the sea's waves.
};

namespace detail {

inline constexpr int flowPageCells = layout::flow::pageCells;
/// From a node's bytes in one layer to those in the next.
inline constexpr int flowLayerBytes = 4 * (flowPageCells + 1);
inline constexpr double flowLoopSeconds = layout::flow::loop;
inline constexpr double calmLakePeak = layout::flow::calmPeak;
inline constexpr double highestLakeWave = 4;

/// Takes all but the texels and their size from the doubles of a package's part `flow`.
inline void readFlowNumbers(Flow& flow, const double* numbers)
{
    namespace field = layout::flow;
    flow.columns = static_cast<int>(numbers[field::columns]);
    flow.rows = static_cast<int>(numbers[field::rows]);
    flow.low = {numbers[field::lowX], numbers[field::lowZ]};
    flow.cell = numbers[field::cell];
    flow.lowestLevel = numbers[field::lowestLevel];
    flow.levelStep = numbers[field::levelStep];
    flow.highestLevel = numbers[field::highestLevel];
    flow.solvedSeaLevel = numbers[field::solvedSeaLevel];
}

/// A little-endian number of one to three bytes.
inline int flowCode(const unsigned char* texels, int at, int size)
{
    return texels[at] + (size > 1 ? 256 * texels[at + 1] : 0) + (size > 2 ? 65536 * texels[at + 2] : 0);
}

/// The first byte of the page at a place, or -1 where it has none.
inline int findFlowPage(const Flow& flow, Vec2 place)
{
    const double column = (place.x - flow.low.x) / (flow.cell * flowPageCells);
    const double row = (place.z - flow.low.z) / (flow.cell * flowPageCells);
    if (!(column >= 0 && row >= 0 && column < flow.columns && row < flow.rows))
        return -1;
    const int entry = 4 * (static_cast<int>(row) * flow.width + static_cast<int>(column));
    const int page = flowCode(flow.texels, entry + 2, 2) * flow.width + flowCode(flow.texels, entry, 2);
    return page == flow.rows * flow.width ? -1 : 4 * page;
}

/// Interpolates a number of one or two bytes bilinearly. `north` is its first byte in the cell's first node.
inline double flowValue(const Flow& flow, int north, int size, Vec2 share)
{
    const unsigned char* texels = flow.texels;
    const int south = north + 4 * flow.width;
    double upper = texels[north] + (texels[north + 4] - texels[north]) * share.x;
    double lower = texels[south] + (texels[south + 4] - texels[south]) * share.x;
    if (size > 1) {
        upper += 256 * (texels[north + 1] + (texels[north + 5] - texels[north + 1]) * share.x);
        lower += 256 * (texels[south + 1] + (texels[south + 5] - texels[south + 1]) * share.x);
    }
    return upper + (lower - upper) * share.z;
}

/// The still level and the current in a page of the flow map. `seaLevel` has the tide.
inline Inland restingInlandAt(const Flow& flow, int north, Vec2 share, double seaLevel, double depth)
{
    const double presence = flowValue(flow, north + 2 * flowLayerBytes, 1, share) / 255;
    const double reach = flowValue(flow, north + 2 * flowLayerBytes + 1, 1, share) / 255;
    const Vec2 current{(flowValue(flow, north + flowLayerBytes, 2, share) - 32768) / 1024,
                       (flowValue(flow, north + flowLayerBytes + 2, 2, share) - 32768) / 1024};
    const int start = flowCode(flow.texels, north, 3);
    const int east = flowCode(flow.texels, north + 4, 3) - start;
    const int down = flowCode(flow.texels, north + 4 * flow.width, 3) - start;
    const int twist = flowCode(flow.texels, north + 4 * flow.width + 4, 3) - start - east - down;
    const Vec2 perCell{east + twist * share.z, down + twist * share.x};
    const double level = flow.lowestLevel + flow.levelStep * (start + east * share.x + perCell.z * share.z);

    // The tide floods the river from its mouth, and slows it as it deepens. Below the solved level, it draws it down.
    // A hollow in the surface, such as that before a jump, fills twice as fast as the tide rises.
    const double above = level - flow.solvedSeaLevel;
    const double tide = seaLevel - flow.solvedSeaLevel;
    const double drawdown = std::fmin(tide, 0) * std::clamp(1 - above, 0.0, 1.0);
    const double rise = reach * std::fmax(std::fmin(tide - above, 2 * tide), drawdown);
    const double excess = level + rise - seaLevel;
    const double tilt = presence * flow.levelStep / flow.cell * (tide > std::fabs(above) ? 1 - reach : 1);
    const double speed = presence * (depth + 0.05) / (depth + 0.05 + std::fmax(rise, 0));
    Inland inland;
    inland.lift = presence * excess;
    inland.slope = perCell * tilt;
    inland.velocity = withY(current * speed, speed * dotFlat(current, inland.slope));
    inland.ownShare = presence * (1 - reach * smoothly(0.6, 0.05, excess));
    return inland;
}

/// The wind's waves on a lake.
struct LakeWaves {
    double peak = 0; ///< Wave m has m² periods in flowLoopSeconds. Those from just below this count.
    double direction = 0;
    double gain = 0;
};

inline void addLakeWaves(Inland& inland, const LakeWaves& waves, Vec2 place, double time, double halfWidth,
                         double depth)
{
    const Vec2 wind{std::cos(waves.direction), std::sin(waves.direction)};
    const double loops = time / flowLoopSeconds;
    const double clock = fractionOf(loops);
    for (int i = 0; i < 8; ++i) {
        const double m = std::floor(waves.peak) + i - 1;
        const double frequency = 2 * pi * m * m / flowLoopSeconds;
        const double k = frequency * frequency / earthGravity;
        const double chance = std::fmod(13 * m, 21) / 21;
        const double aside = 1.5 * chance - 0.75;
        const double scale = k / std::sqrt(1 + aside * aside);
        const Vec2 waveVector{(wind.x - aside * wind.z) * scale, (wind.z + aside * wind.x) * scale};
        const double window = smoothly(-1.5, 0, m - waves.peak) * smoothly(6, 2, m - waves.peak);
        const double amplitude = waves.gain * 0.0163 * std::sqrt(m) / k * window * feltShare(k, halfWidth);
        const double theta = dotFlat(waveVector, place) + 2 * pi * (5 * chance - m * m * clock);
        const double cosine = amplitude * std::cos(theta);
        inland.lift += amplitude * std::sin(theta);
        inland.slope += waveVector * cosine;
        inland.velocity.y -= frequency * cosine * std::exp(-k * depth);
    }
}

/// What lakes and rivers do at a place in `page`, for a body of `halfWidth` at `depth`. A body of endless width feels
/// none of a lake's waves.
inline Inland inlandInPage(const Flow& flow, int page, Vec2 place, double seaLevel, double time, double halfWidth,
                           double depth)
{
    const Vec2 local = place - flow.low;
    const Vec2 node{std::fmod(local.x / flow.cell, flowPageCells), std::fmod(local.z / flow.cell, flowPageCells)};
    const Vec2 share{fractionOf(node.x), fractionOf(node.z)};
    const int north = page + 4 * (static_cast<int>(node.z) * flow.width + static_cast<int>(node.x));
    const int kinds = north + 2 * flowLayerBytes;
    const double depthCode = std::fmax(flowValue(flow, kinds + 3, 1, share) - 128, 0) / 128;
    const double waterDepth = 0.6 * depthCode / (1 - depthCode);
    Inland inland = restingInlandAt(flow, north, share, seaLevel, waterDepth);

    const double belowCalm = flowValue(flow, kinds + 2, 1, share) / 9;
    if (belowCalm > 0 && halfWidth < endless) {
        LakeWaves waves;
        waves.peak = calmLakePeak - belowCalm;
        waves.direction = flow.texels[north + 5 * flowLayerBytes + 3] * pi / 128;
        const double shoaled = std::fmin(waterDepth * std::pow(waves.peak, 3) / 2000, 1);
        waves.gain = flowValue(flow, kinds, 1, share) / 255 * std::fmin(belowCalm / 4, 1) * shoaled;
        if (waves.gain > 0)
            addLakeWaves(inland, waves, local, time, halfWidth, depth);
    }
    return inland;
}

} // namespace detail
} // namespace undine

#endif
