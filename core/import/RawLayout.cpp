#include "core/import/RawLayout.h"

namespace undine {

RawStep stepAt(const RawLayout& layout, const QByteArray& bytes, qint64 lag)
{
    // Short runs, so that few pages of a huge file are touched, at places that no row length lines up with.
    constexpr int runs = 256;
    constexpr int runLength = 24;
    constexpr double goldenRatio = 0.6180339887498949;
    const qint64 count = bytes.size() / layout.width;
    const auto isVoid = [](double value) {
        return std::isnan(value) || value == -32768 || value == -32767 || value == -9999 || value < -1e38;
    };
    const auto isAbsurd = [](double value) { return std::abs(value) > 1e7 || (value != 0 && std::abs(value) < 1e-20); };
    RawStep step;
    double pairs = 1e-9;
    for (int run = 0; run < runs && lag < count; ++run) {
        const auto start = static_cast<qint64>(glm::fract(run * goldenRatio) * count);
        for (qint64 index = start; index < std::min(start + runLength, count - lag); ++index) {
            const double first = layout.valueAt(bytes, index);
            const double second = layout.valueAt(bytes, index + lag);
            if (isVoid(first) || isVoid(second))
                continue;
            ++pairs;
            if (isAbsurd(first) || isAbsurd(second))
                ++step.absurd;
            else
                step.size += std::abs(first - second);
        }
    }
    return {step.size / pairs, step.absurd / pairs};
}

qint64 detectColumns(const RawLayout& layout, const QByteArray& bytes)
{
    constexpr qint64 mostOblong = 64;
    const qint64 count = bytes.size() / layout.width;
    const qint64 side = std::llround(std::sqrt(count));
    const auto step = [&](qint64 lag) { return stepAt(layout, bytes, lag).size; };
    qint64 best = side * side == count ? side : 0;
    double least = best > 0 ? 0.85 * step(side) : infinity;
    for (qint64 shorter = std::max<qint64>(8, std::sqrt(count / mostOblong)); shorter * shorter < count; ++shorter) {
        if (count % shorter != 0)
            continue;
        for (const qint64 columns : {shorter, count / shorter}) {
            // A file that is cut short may divide by a length near the true one, which would shear the ground.
            const double here = step(columns);
            if (here < least && here < 0.6 * std::max(step(columns / 2), step(columns * 2 / 3)) &&
                here <= std::min({step(columns - 1), step(columns + 1), step(columns - 2), step(columns + 2)}) * 1.02) {
                best = columns;
                least = here;
            }
        }
    }
    return best;
}

} // namespace undine
