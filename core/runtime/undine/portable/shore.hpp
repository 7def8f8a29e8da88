// The shore field: how the seabed shifts and scales the waves. shaders/surface/shore.glsl is the same for the GPU.
#ifndef UNDINE_PORTABLE_SHORE_HPP
#define UNDINE_PORTABLE_SHORE_HPP

#include "../package_layout.hpp"
#include "vec.hpp"

namespace undine {

/// One term of a blend of fields. It has no initialisers, so that an array of them costs nothing until it is filled.
struct ShoreTap {
    int field;
    int layer;
    double nextShare;  ///< Of the field after it, which is solved for a higher level.
    double weights[2]; ///< For the layer's two codes.
    int next;          ///< The tap that is added to it, or 0.
};

/// Layers of a grid over the terrain, each with two 16-bit codes for a node:
///
///     layer 0    the gain of the waves that belong to no band, and the gain of all sideways motion
///     layer 1    the rise of the mean level on a beach, and how near the waves are to breaking (0 to 1)
///     layer 2..  a band's gain and its phase shift
///
/// A large level's field is in pages, each with as many cells as it needs. `cell` is then the size of a page, and the
/// layers are an atlas of their tiles. Its first shoreTableSide columns and rows are a table: for each page, layer 0
/// has the first node of its tile, and layer 1 the cells along the tile's side.
///
/// With weather there is a field for each sea and each of a few levels, side by side, and all with the same pages. A
/// wave's layer is then the first of the taps that blend them.
///
/// Each layer of each field is a block of columns × rows nodes. The blocks are numbered field by field within a layer,
/// and fill rows of blocks from the top left. A row usually holds one layer; a package may use another width, so that
/// the texture fits a phone.
///
/// It is a view, and owns nothing. Without codes the sea is open.
struct Shore {
    const unsigned short* codes = nullptr; ///< Layer by layer, row by row.
    int columns = 0;
    int rows = 0;
    int layers = 0;
    Vec2 low; ///< Where the first node is.
    Vec2 cell{1, 1};
    double phaseStep = 0; ///< Radians for each code away from shorePhaseZero.
    double setupStep = 0; ///< Metres for each code.
    double greatestGain = 1;
    bool isPaged = false;
    int fields = 1;
    const ShoreTap* taps = nullptr;
    int blocksAcross = 0; ///< In a row of blocks. 0 stands for `fields`, which gives each layer a row.

    int stride() const { return (blocksAcross > 0 ? blocksAcross : fields) * columns; }
    int firstNodeOf(int field, int layer) const
    {
        return blocksAcross == 0 || blocksAcross == fields ? layer * rows * stride() + field * columns
                                                           : (layer * fields + field) / blocksAcross * rows * stride() +
                                                                 (layer * fields + field) % blocksAcross * columns;
    }
    const ShoreTap* firstTap(int layer) const { return taps ? taps + layer : nullptr; }
    const ShoreTap* tapAfter(const ShoreTap& tap) const { return tap.next > 0 ? taps + tap.next : nullptr; }
};

inline constexpr double shoreUnit = layout::shore::unit; ///< The code of a gain of 1.
inline constexpr double shorePhaseZero = layout::shore::phaseZero;
inline constexpr int firstBandLayer = layout::shore::firstBand;
inline constexpr int shoreTableSide = layout::shore::tableSide;

namespace detail {

/// The cell of the shore field that holds a place.
struct ShoreCell {
    int corner = -1; ///< Its first node in the first block. Negative in the open sea.
    Vec2 share;      ///< How far into it the place is.
    Vec2 perMetre;   ///< Cells in a metre.
};

/// The two values of a layer at one place, and their derivatives in x and z.
struct ShoreValues {
    double first = 1;
    double second = 0;
    Vec2 firstSlope;
    Vec2 secondSlope;
};

inline ShoreCell findShoreCell(const Shore& shore, Vec2 place)
{
    ShoreCell cell;
    double x = (place.x - shore.low.x) / shore.cell.x;
    double z = (place.z - shore.low.z) / shore.cell.z;
    const int lastColumn = shore.isPaged ? shoreTableSide : shore.columns - 1;
    const int lastRow = shore.isPaged ? shoreTableSide : shore.rows - 1;
    if (shore.codes == nullptr || !(x > 0 && z > 0 && x < lastColumn && z < lastRow))
        return cell;
    const int stride = shore.stride();
    cell.corner = static_cast<int>(z) * stride + static_cast<int>(x);
    double cells = 1;
    if (shore.isPaged) {
        const int page = 2 * cell.corner;
        cells = shore.codes[page + 2 * shore.firstNodeOf(0, 1)];
        x = fractionOf(x) * cells;
        z = fractionOf(z) * cells;
        cell.corner = (shore.codes[page + 1] + static_cast<int>(z)) * stride + shore.codes[page] + static_cast<int>(x);
    }
    cell.share = {fractionOf(x), fractionOf(z)};
    cell.perMetre = {cells / shore.cell.x, cells / shore.cell.z};
    return cell;
}

/// Interpolates one block bilinearly. The steps are from codes to units, and the second value counts from the code
/// `zero`.
inline void readShoreBlock(ShoreValues& values, const Shore& shore, const ShoreCell& cell, int block, double firstStep,
                           double secondStep, double zero)
{
    const unsigned short* codes = shore.codes;
    const Vec2 share = cell.share;
    const int across = shore.blocksAcross > 0 ? shore.blocksAcross : shore.fields;
    const int north = 2 * (cell.corner + ((block - block % across) * shore.rows + block % across) * shore.columns);
    const int south = north + 2 * across * shore.columns;

    int start = codes[north];
    int east = codes[north + 2] - start;
    int down = codes[south] - start;
    int twist = codes[south + 2] - start - east - down;
    values.first = (start + east * share.x + (down + twist * share.x) * share.z) * firstStep;
    values.firstSlope =
        Vec2{(east + twist * share.z) * cell.perMetre.x, (down + twist * share.x) * cell.perMetre.z} * firstStep;

    start = codes[north + 1];
    east = codes[north + 3] - start;
    down = codes[south + 1] - start;
    twist = codes[south + 3] - start - east - down;
    values.second = (start - zero + east * share.x + (down + twist * share.x) * share.z) * secondStep;
    values.secondSlope =
        Vec2{(east + twist * share.z) * cell.perMetre.x, (down + twist * share.x) * cell.perMetre.z} * secondStep;
}

/// The same for a layer with weather: the sum of its taps, each between the fields of two levels.
inline void readShoreTaps(ShoreValues& values, const Shore& shore, const ShoreCell& cell, int layer, double firstStep,
                          double secondStep, double zero)
{
    Vec3 first; // the slope in x, the value, and the slope in z
    Vec3 second;
    int next = layer;
    while (next >= 0) {
        const ShoreTap& tap = shore.taps[next];
        for (int upper = 0; upper < (tap.nextShare > 0 ? 2 : 1); ++upper) {
            const double share = upper == 0 ? 1 - tap.nextShare : tap.nextShare;
            const int block = tap.layer * shore.fields + tap.field + upper;
            readShoreBlock(values, shore, cell, block, firstStep * tap.weights[0] * share,
                           secondStep * tap.weights[1] * share, zero);
            first += withY(values.firstSlope, values.first);
            second += withY(values.secondSlope, values.second);
        }
        next = tap.next > 0 ? tap.next : -1;
    }
    values.first = first.y;
    values.second = second.y;
    values.firstSlope = flatPart(first);
    values.secondSlope = flatPart(second);
}

/// Reads a layer in its own units; see Shore. The cell must be on the grid.
inline void readShoreLayer(ShoreValues& values, const Shore& shore, const ShoreCell& cell, int layer)
{
    const double firstStep = layer == layout::shore::surfLayer ? shore.setupStep : 1 / shoreUnit;
    const double secondStep = layer >= firstBandLayer ? shore.phaseStep : 1 / shoreUnit;
    const double zero = layer >= firstBandLayer ? shorePhaseZero : 0;
    if (shore.taps == nullptr)
        readShoreBlock(values, shore, cell, layer * shore.fields, firstStep, secondStep, zero);
    else
        readShoreTaps(values, shore, cell, layer, firstStep, secondStep, zero);
}

/// Reads the gain and the phase shift of the waves of a layer. In the open sea it leaves `band` as it was made.
inline void readShoreBand(ShoreValues& band, const Shore& shore, const ShoreCell& cell, int layer)
{
    if (cell.corner < 0)
        return;
    readShoreLayer(band, shore, cell, layer);
    if (layer < firstBandLayer) {
        band.second = 0;
        band.secondSlope = {};
    }
}

} // namespace detail
} // namespace undine

#endif
