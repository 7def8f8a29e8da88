// Heights of many points at once, to within a millimetre, on the processor's vector units.
#ifndef UNDINE_FAST_HEIGHTS_HPP
#define UNDINE_FAST_HEIGHTS_HPP

#include "lanes.hpp"
#include "query.hpp"
#include "shader_data.hpp"

namespace undine {
namespace detail {

/// A plain wave, with its angles in turns.
struct FastWave {
    Vec2 exactK;
    double phase;
    float kx, kz, amplitude, swayX, swayZ, stretchXX, stretchXZ, stretchZZ;
    std::size_t runEnd; ///< Of the waves that share its shore layer.
};

/// Farther out, a phase in turns might not fit an integer.
inline bool isWithinFastRange(Vec2 point)
{
    return std::fabs(point.x) + std::fabs(point.z) < 1e10;
}

/// The wave table at one time, ready for the lanes.
struct FastSea {
    FastSea(const Water& whole, double now)
        : water{whole.waves, whole.waveCount, whole.seaLevel, whole.shore}, time(now),
          plainCount((std::min)(plainWaveCount(whole), maxWaves))
    {
        double slope = 0;
        double sway = 0;
        for (std::size_t i = water.waveCount; i-- > 0;) {
            const Wave& w = water.waves[i];
            slope += w.amplitude * w.wavenumber * w.sharpness;
            sway += w.sway;
            if (i >= plainCount) {
                isUsable = isUsable && w.sway == 0 && (!water.shore.codes || w.shoreLayer < firstBandLayer);
                continue;
            }
            const auto single = [](double value) { return static_cast<float>(value); };
            const Vec2 d = w.heading;
            const Vec2 k{d.x * w.wavenumber / (2 * pi), d.z * w.wavenumber / (2 * pi)};
            const double turns = (w.phase - w.frequency * time) / (2 * pi);
            const double stretch = -w.sway * w.wavenumber;
            const bool runsOn = i + 1 < plainCount && water.waves[i + 1].shoreLayer == w.shoreLayer;
            // clang-format off
            waves[i] = {k, turns - std::floor(turns), single(k.x), single(k.z), single(w.amplitude),
                        single(w.sway * d.x), single(w.sway * d.z),
                        single(stretch * d.x * d.x), single(stretch * d.x * d.z), single(stretch * d.z * d.z),
                        runsOn ? waves[i + 1].runEnd : i + 1};
            // clang-format on
            isUsable = isUsable && std::isfinite(turns);
        }
        // A rest position that is this near the true one is off in height by 0.4 mm at most, on the steepest slope.
        const double gain = water.shore.codes ? 2 * water.shore.greatestGain : 1;
        squaredTolerance = static_cast<float>(std::pow(4e-4 / std::fmax(slope * gain, 0.5), 2));
        reach = static_cast<float>(sway * gain);
        // The polynomial's error grows with the waves' height.
        isUsable = isUsable && verticalReach(water) + sway < 200;
        isUsable = isUsable && 1.0 * water.shore.stride() * water.shore.rows < 1 << 24; // a float counts the nodes
    }

    /// The height that ripples, rings and sharpened sines add. They are summed one point at a time.
    double otherRise(Vec2 rest) const
    {
        if (plainCount == water.waveCount)
            return 0;
        const ShoreCell cell = findShoreCell(water.shore, rest);
        Motion motion;
        SurfWave surf;
        ShoreValues band;
        for (std::size_t i = plainCount; i < water.waveCount; ++i) {
            const Wave& wave = water.waves[i];
            readShoreBand(band, water.shore, cell, wave.shoreLayer);
            if (wave.shape == WaveShape::Ripple)
                motion.offset.y += band.first * rippleHeight(wave, rest, time);
            else
                addWave(motion, surf, wave, band, rest, time);
        }
        return motion.offset.y;
    }

    Water water; ///< The sea alone.
    double time;
    std::size_t plainCount;
    FastWave waves[maxWaves];
    float squaredTolerance = 0;
    float reach = 0; ///< No water moves farther sideways.
    bool isUsable = true;
};

namespace portable {
#define UNDINE_KERNEL
#include "fast_kernel.hpp"
#undef UNDINE_KERNEL
} // namespace portable

#if UNDINE_NEON
namespace neon {
#define UNDINE_KERNEL
#include "fast_kernel.hpp"
#undef UNDINE_KERNEL
} // namespace neon
#endif

#if UNDINE_X86
namespace avx2 {
#define UNDINE_KERNEL UNDINE_AVX2
#include "fast_kernel.hpp"
#undef UNDINE_KERNEL
} // namespace avx2

namespace avx512 {
#define UNDINE_KERNEL UNDINE_AVX512
#include "fast_kernel.hpp"
#undef UNDINE_KERNEL
} // namespace avx512
#endif

} // namespace detail

/// Fills `heights[0..count)` to within 1 mm. It uses the best instruction set that the processor has, up to `limit`, so
/// its last digits differ between machines: a lockstep game should use heightBatch. A sea with circular Gerstner waves,
/// or with sharpened sines that feel the shore, takes as long as heightBatch. So does a point in or near a zone.
inline void fastHeightBatch(const Water& water, const Vec2* points, std::size_t count, double time, double* heights,
                            [[maybe_unused]] InstructionSet limit = InstructionSet::Avx512)
{
    const Moment now(water, time);
    const detail::FastSea sea(now.water(), time);
    if (!sea.isUsable)
        return heightBatch(water, points, count, time, heights);
    auto* batch = detail::portable::batchHeights;
#if UNDINE_X86
    const InstructionSet chosen = (std::min)(limit, bestInstructionSet());
    if (chosen == InstructionSet::Avx512)
        batch = detail::avx512::batchHeights;
    if (chosen == InstructionSet::Avx2)
        batch = detail::avx2::batchHeights;
#elif UNDINE_NEON
    if (limit != InstructionSet::Portable)
        batch = detail::neon::batchHeights;
#endif
    batch(sea, points, count, heights);
    const bool isBareSea = !water.flow.texels && water.wakeCount == 0 && !detail::hasEdge(water.bounds);
    for (std::size_t i = 0; !isBareSea && i < count; ++i)
        heights[i] = detail::heightOverSea(now.water(), points[i], time, heights[i] - now.water().seaLevel);
    constexpr double zonedTolerance = 1e-4;
    for (std::size_t i = 0; water.zones.isPresent && i < count; ++i) {
        if (detail::isNearZones(water.zones, points[i], sea.reach))
            heights[i] = detail::heightAbove(now.water(), points[i], time, zonedTolerance);
    }
}

} // namespace undine

#endif
