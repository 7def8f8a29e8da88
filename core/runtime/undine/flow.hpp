// Lakes and rivers: a baked level and current, in pages that exist only near the water.
// shaders/surface/flow.glsl is the same for the GPU.
#ifndef UNDINE_FLOW_HPP
#define UNDINE_FLOW_HPP

#include "package_layout.hpp"
#include "vec.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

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

inline int codeAt(const unsigned char* bytes)
{
    return bytes[0] + 256 * bytes[1];
}

inline double smoothly(double from, double to, double value)
{
    const double x = std::clamp((value - from) / (to - from), 0.0, 1.0);
    return x * x * (3 - 2 * x);
}

/// Wave m has m² periods in layout::flow::loop seconds. Those from just below `peak` count.
inline void addLakeWaves(Inland& inland, Vec2 place, double time, double peak, double direction, double gain)
{
    const Vec2 wind{std::cos(direction), std::sin(direction)};
    const double clock = time / layout::flow::loop - std::floor(time / layout::flow::loop);
    for (int i = 0; i < 8; ++i) {
        const double m = std::floor(peak) + i - 1;
        const double frequency = 2 * pi * m * m / layout::flow::loop;
        const double k = frequency * frequency / 9.81;
        const double chance = std::fmod(13 * m, 21) / 21;
        const double aside = 1.5 * chance - 0.75;
        const double scale = k / std::sqrt(1 + aside * aside);
        const Vec2 waveVector{(wind.x - aside * wind.z) * scale, (wind.z + aside * wind.x) * scale};
        const double amplitude =
            gain * 0.0163 * std::sqrt(m) / k * smoothly(-1.5, 0, m - peak) * smoothly(6, 2, m - peak);
        const double theta = waveVector.x * place.x + waveVector.z * place.z + 2 * pi * (5 * chance - m * m * clock);
        const double cosine = amplitude * std::cos(theta);
        inland.lift += amplitude * std::sin(theta);
        inland.slope = {inland.slope.x + waveVector.x * cosine, inland.slope.z + waveVector.z * cosine};
        inland.velocity.y -= frequency * cosine;
    }
}

} // namespace detail

/// The first texel of the page at a place, or null where it has none.
inline const unsigned char* flowPageAt(const Flow& flow, Vec2 place)
{
    const double column = (place.x - flow.low.x) / (flow.cell * layout::flow::pageCells);
    const double row = (place.z - flow.low.z) / (flow.cell * layout::flow::pageCells);
    if (!(column >= 0 && row >= 0 && column < flow.columns && row < flow.rows))
        return nullptr;
    const unsigned char* entry = flow.texel(static_cast<int>(column), static_cast<int>(row));
    const unsigned char* page = flow.texel(detail::codeAt(entry), detail::codeAt(entry + 2));
    return page == flow.texel(0, flow.rows) ? nullptr : page;
}

/// `seaLevel`: with the tide. Without a time, lakes have no waves.
inline Inland inlandAt(const Flow& flow, Vec2 place, double seaLevel, std::optional<double> time)
{
    const unsigned char* page = flowPageAt(flow, place);
    if (!page)
        return {};
    constexpr int side = layout::flow::pageCells;
    const Vec2 local{place.x - flow.low.x, place.z - flow.low.z};
    const Vec2 node{std::fmod(local.x / flow.cell, side), std::fmod(local.z / flow.cell, side)};
    const Vec2 share{node.x - std::floor(node.x), node.z - std::floor(node.z)};
    const unsigned char* north =
        page + 4 * (static_cast<std::ptrdiff_t>(node.z) * flow.width + static_cast<int>(node.x));
    const unsigned char* south = north + std::ptrdiff_t{4} * flow.width;
    Vec2 slope;
    // Bilinear, for a number of `size` bytes. It leaves the slope in codes for each metre.
    const auto read = [&](int layer, int channel, int size) {
        const auto at = [&](const unsigned char* first) {
            const unsigned char* bytes = first + 4 * (side + 1) * layer + channel;
            return bytes[0] + (size > 1 ? 256.0 * bytes[1] : 0) + (size > 2 ? 65536.0 * bytes[2] : 0);
        };
        const double twist = at(south + 4) - at(south) - at(north + 4) + at(north);
        slope = {(at(north + 4) - at(north) + twist * share.z) / flow.cell,
                 (at(south) - at(north) + twist * share.x) / flow.cell};
        return at(north) + (at(north + 4) - at(north)) * share.x + slope.z * flow.cell * share.z;
    };
    const double presence = read(2, 0, 1) / 255;
    const double reach = read(2, 1, 1) / 255;
    const double peak = layout::flow::calmPeak - read(2, 2, 1) / 9;
    const double depthCode = std::fmax(read(2, 3, 1) - 128, 0) / 128;
    const double depth = 0.6 * depthCode / (1 - depthCode);
    const Vec2 current{(read(1, 0, 2) - 32768) / 1024, (read(1, 2, 2) - 32768) / 1024};
    const double level = flow.lowestLevel + flow.levelStep * read(0, 0, 3);

    // The tide floods the river from its mouth, and slows it as it deepens. Below the solved level, it draws it down.
    // A hollow in the surface, such as that before a jump, fills twice as fast as the tide rises.
    const double above = level - flow.solvedSeaLevel;
    const double tide = seaLevel - flow.solvedSeaLevel;
    const double rise =
        reach * std::fmax(std::fmin(tide - above, 2 * tide), std::fmin(tide, 0) * std::clamp(1 - above, 0.0, 1.0));
    const double excess = level + rise - seaLevel;
    const double tilt = presence * flow.levelStep * (tide > std::fabs(above) ? 1 - reach : 1);
    const double speed = presence * (depth + 0.05) / (depth + 0.05 + std::fmax(rise, 0));
    Inland inland{presence * excess, {slope.x * tilt, slope.z * tilt}, {current.x * speed, 0, current.z * speed}};
    inland.velocity.y = inland.velocity.x * inland.slope.x + inland.velocity.z * inland.slope.z;
    inland.ownShare = presence * (1 - reach * detail::smoothly(0.6, 0.05, excess));
    if (const double gain = presence * std::fmin((layout::flow::calmPeak - peak) / 4, 1) *
                            std::fmin(depth * std::pow(peak, 3) / 2000, 1);
        gain > 0 && time)
        detail::addLakeWaves(inland, local, *time, peak, north[4 * (side + 1) * 5 + 3] * pi / 128, gain);
    return inland;
}

} // namespace undine

#endif
