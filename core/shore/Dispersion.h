#pragma once

namespace undine {

/// What a depth does to a wave, against the same wave in deep water.
struct DepthEffect {
    float index = 1;    ///< k / k0
    float shoaling = 1; ///< The amplitude, where the flux of energy is kept.
    /// A wave of steepness e = k0 · amplitude has its index lowered by e · (byAmplitude + e · bySquare).
    float byAmplitude = 0;
    float bySquare = 1;
};

/// The linear theory's index grows without bound at the waterline; this is where it is cut off.
inline constexpr float greatestIndex = 6;

/// For a depth given as k0 · h. From ω² = g k tanh(k h), with the dependence on amplitude of Kirby and Dalrymple 1986.
DepthEffect depthEffect(float relativeDepth);

} // namespace undine
