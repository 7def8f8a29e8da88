// The zone map: a preset's zones, paint and solved currents, baked into square pages that exist only where they act.
// shaders/surface/zone_map.glsl is the same for the GPU.
//
// It is a list of RGBA8 texels in `undineFlowMap`, from the row layout::zones::firstRow on. A table comes first, with
// two texels for each entry. A page's entry is at its column and row modulo the table's size, which is chosen so that
// no two pages share one. So the distance between pages costs nothing.
//
//     0  the page's column and row, divided by the table's size; a bit for each kind of layer that it has
//     1  its first texel, in 24 bits; 16 times its level, plus its number of layers
//
// A page has 2^level cells along a side. Each node has a texel for each layer, from the highest kind down:
//
//     allWaves, and each group  the gain of the height and that of the sideways motion, in 16 bits each
//     current, tide             a velocity in x and z, in 16 bits each. The tide's is for its fastest rise.
//     states                    the weight of each held sea; the tide's amplitude over the depth
//     color                     a linear colour's square root, times its share; that share
//     marks                     foam; 128 + zoneClarityUnit times log2 of the clarity
#ifndef UNDINE_PORTABLE_ZONE_MAP_HPP
#define UNDINE_PORTABLE_ZONE_MAP_HPP

#include "arguments.hpp"

namespace undine::detail {

/// What the zones do to the water at one place.
struct Zoning {
    bool isInZone = false;
    double gains[layout::zone::groups] = {};  ///< Of the height of each group of waves.
    double sways[layout::zone::groups] = {};  ///< Of its sideways motion.
    double held[layout::zone::mostHeld] = {}; ///< The weight of each held sea. The forecast's sea has the rest.
    Vec2 current;
    double lift = 0; ///< Of a whirlpool's funnel, which is below 0.
    Vec2 slope;
};

/// It owns nothing. Without texels there is no map.
struct ZoneMap {
    const double* numbers = nullptr; ///< The part `zones`.
    const unsigned char* texels = nullptr;
    int width = 0;
};

inline constexpr double zoneUnit = layout::zoneMap::unit;
inline constexpr double zoneSpeedUnit = layout::zoneMap::speedUnit;
inline constexpr double zoneSpeedZero = layout::zoneMap::speedZero;
inline constexpr double zoneClarityUnit = 24;
inline constexpr double mostZoneGain = layout::zone::mostGain;

/// The current is at most 1 / leastTidalDepth times as fast at low water as it would be at the mean depth.
inline constexpr double leastTidalDepth = 0.4;

inline void clearZoning(Zoning& zoning)
{
    zoning.isInZone = false;
    for (std::size_t group = 0; group < layout::zone::groups; ++group) {
        zoning.gains[group] = 1;
        zoning.sways[group] = 1;
    }
    for (std::size_t slot = 0; slot < layout::zone::mostHeld; ++slot)
        zoning.held[slot] = 0;
    zoning.current = {};
    zoning.lift = 0;
    zoning.slope = {};
}

inline int firstZoneByte(const ZoneMap& map)
{
    return 4 * map.width * static_cast<int>(map.numbers[layout::zones::firstRow]);
}

/// The first byte of a page's entry, or -1 where there is no such page.
inline int findZoneEntry(const ZoneMap& map, double column, double row)
{
    const double columns = map.numbers[layout::zones::columns];
    const double rows = map.numbers[layout::zones::rows];
    const double across = std::floor(column / columns);
    const double down = std::floor(row / rows);
    if (!(across >= 0 && across < 256 && down >= 0 && down < 256))
        return -1;
    const int entry =
        firstZoneByte(map) + 8 * static_cast<int>((row - down * rows) * columns + column - across * columns);
    const unsigned char* texels = map.texels;
    return texels[entry] == across && texels[entry + 1] == down && texels[entry + 7] > 0 ? entry : -1;
}

/// In pages, from the map's corner.
inline Vec2 zonePageAt(const ZoneMap& map, Vec2 place)
{
    const Vec2 low{map.numbers[layout::zones::lowX], map.numbers[layout::zones::lowZ]};
    return (place - low) * (1 / map.numbers[layout::zones::pageSide]);
}

inline int zonePageCells(int level)
{
    return static_cast<int>(std::floor(std::pow(2.0, level) + 0.5));
}

/// Interpolates a byte bilinearly. The steps are to the next node in x and in z.
inline double zoneByte(const unsigned char* texels, int north, int east, int down, Vec2 share)
{
    const int south = north + down;
    const double upper = texels[north] + (texels[north + east] - texels[north]) * share.x;
    const double lower = texels[south] + (texels[south + east] - texels[south]) * share.x;
    return upper + (lower - upper) * share.z;
}

/// Reads the map into a cleared `zoning`. `tide` is the level's rate of rise and its height, each over its greatest.
inline void readZoneMap(Zoning& zoning, const ZoneMap& map, Vec2 place, Vec2 tide)
{
    namespace kinds = layout::zoneMap;
    const Vec2 page = zonePageAt(map, place);
    const int entry = findZoneEntry(map, std::floor(page.x), std::floor(page.z));
    if (entry < 0)
        return;
    const unsigned char* texels = map.texels;
    const int cells = zonePageCells(texels[entry + 7] / 16);
    const int east = 4 * (texels[entry + 7] % 16);
    const int down = east * (cells + 1);
    const Vec2 node = Vec2{fractionOf(page.x), fractionOf(page.z)} * (cells * (1 - 1e-12));
    const Vec2 share{fractionOf(node.x), fractionOf(node.z)};
    const int tile = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6];
    int at = firstZoneByte(map) + 4 * tile + static_cast<int>(node.z) * down + static_cast<int>(node.x) * east;
    int layers = texels[entry + 2] + 256 * texels[entry + 3];
    int bit = 512;
    Vec2 tidal;
    double shallowness = 0;
    for (std::size_t step = 0; step < kinds::allWaves - kinds::color; ++step) {
        bit = bit / 2;
        if (layers < bit)
            continue;
        layers -= bit;
        const std::size_t kind = kinds::allWaves - step;
        const double red = zoneByte(texels, at, east, down, share);
        const double green = zoneByte(texels, at + 1, east, down, share);
        const double blue = zoneByte(texels, at + 2, east, down, share);
        const double alpha = zoneByte(texels, at + 3, east, down, share);
        const Vec2 codes{red + 256 * green, blue + 256 * alpha};
        const Vec2 velocity = (codes - Vec2{zoneSpeedZero, zoneSpeedZero}) * (1 / zoneSpeedUnit);
        at += 4;
        zoning.isInZone = true;
        if (kind >= kinds::lastGroup) {
            const std::size_t end = step == 0 ? layout::zone::groups : step + 1;
            for (std::size_t group = step; group < end; ++group) {
                zoning.gains[group] = codes.x / zoneUnit;
                zoning.sways[group] = codes.z / zoneUnit;
            }
        } else if (kind == kinds::current) {
            zoning.current = velocity;
        } else if (kind == kinds::tide) {
            tidal = velocity;
        } else {
            zoning.held[0] = red / 255;
            zoning.held[1] = green / 255;
            zoning.held[2] = blue / 255;
            shallowness = alpha / 255;
        }
    }
    // The discharge follows the rate of rise, so the same water runs faster through a shallower channel.
    zoning.current += tidal * (tide.x / std::fmax(1 + shallowness * tide.z, leastTidalDepth));
}

inline bool isSoundZoneEntry(const unsigned char* texels, int entry, int texelCount)
{
    int layers = texels[entry + 2] + 256 * texels[entry + 3];
    const int level = texels[entry + 7] / 16;
    if (layers >= 512 || level > static_cast<int>(layout::zoneMap::mostLevel))
        return false;
    int count = 0;
    while (layers > 0) {
        count += layers % 2;
        layers = layers / 2;
    }
    const int nodes = zonePageCells(level) + 1;
    const int tile = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6];
    return count == texels[entry + 7] % 16 && tile + nodes * nodes * count <= texelCount;
}

/// Whether every page lies within a texture that is `height` texels high.
inline bool isSoundZoneMap(const ZoneMap& map, int height)
{
    namespace field = layout::zones;
    const double* numbers = map.numbers;
    if (!isIndex(numbers[field::firstRow], height) || !isLength(numbers[field::pageSide], layout::limit::distance) ||
        !isIndex(numbers[field::columns] - 1, layout::zoneMap::longestTable) ||
        !isIndex(numbers[field::rows] - 1, layout::zoneMap::longestTable) ||
        !isPlace({numbers[field::lowX], numbers[field::lowZ]}))
        return false;
    const int texelCount = map.width * (height - static_cast<int>(numbers[field::firstRow]));
    const int entries = static_cast<int>(numbers[field::columns] * numbers[field::rows]);
    if (2 * entries > texelCount)
        return false;
    const int first = firstZoneByte(map);
    for (int i = 0; i < entries; ++i) {
        if (!isSoundZoneEntry(map.texels, first + 8 * i, texelCount))
            return false;
    }
    return true;
}

} // namespace undine::detail

#endif
