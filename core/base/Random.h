#pragma once

#include <cstdint>

namespace undine {

/// A number in [0, 1) that depends only on its arguments, on every platform. The mixing is SplitMix64's (Steele, Lea
/// and Flood 2014). Presets depend on these values: they must never change.
inline double randomUnit(std::uint64_t seed, std::uint64_t index, std::uint64_t stream = 0)
{
    const auto mix = [](std::uint64_t bits) {
        bits += 0x9e3779b97f4a7c15ULL;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
        return bits ^ (bits >> 31);
    };
    return static_cast<double>(mix(mix(mix(seed) + stream) + index) >> 11) * 0x1p-53;
}

} // namespace undine
