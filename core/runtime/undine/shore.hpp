// Reads the shore field at one place.
#ifndef UNDINE_SHORE_HPP
#define UNDINE_SHORE_HPP

#include "portable/shore.hpp"
#include "vec.hpp"

namespace undine {

/// A value and its derivatives in x and z.
struct Graded {
    double value = 0;
    Vec2 slope;
};

struct ShoreBand {
    Graded gain{1, {}};
    Graded shift;
};

/// The shore field at one place, interpolated bilinearly. Beyond the grid it is open sea.
class ShorePoint {
public:
    ShorePoint(const Shore& shore, Vec2 place) : m_shore(shore), m_cell(detail::findShoreCell(shore, place)) {}

    bool isOpenSea() const { return m_cell.corner < 0; }
    Graded swayGain() const { return read(layout::shore::gainLayer).shift; }
    Graded setup() const { return read(layout::shore::surfLayer).gain; }
    Graded nearBreaking() const { return read(layout::shore::surfLayer).shift; }

    ShoreBand band(int layer) const
    {
        detail::ShoreValues values;
        detail::readShoreBand(values, m_shore, m_cell, layer);
        return pairOf(values);
    }

private:
    static ShoreBand pairOf(const detail::ShoreValues& values)
    {
        return {{values.first, values.firstSlope}, {values.second, values.secondSlope}};
    }

    ShoreBand read(int layer) const
    {
        detail::ShoreValues values;
        detail::readShoreLayer(values, m_shore, m_cell, layer);
        return pairOf(values);
    }

    const Shore& m_shore;
    detail::ShoreCell m_cell;
};

} // namespace undine

#endif
