// The wave table, and the view of a preset's water that holds it.
#ifndef UNDINE_WAVE_TABLE_HPP
#define UNDINE_WAVE_TABLE_HPP

#include "flow.hpp"
#include "portable/wave_table.hpp"
#include "shore.hpp"
#include "wake.hpp"

namespace undine::detail {

/// `layers`: how many the row may choose from.
inline bool isSoundWave(const double* row, double layers)
{
    namespace field = layout::wave;
    return isIndex(row[field::shape], layout::shape::count) && row[field::wavenumber] > 0 &&
           isIndex(row[field::layer], layers);
}

inline Wave waveOfRow(const double* row)
{
    Wave wave;
    readWave(wave, row, 0);
    return wave;
}

} // namespace undine::detail

#endif
