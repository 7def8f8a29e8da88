// Turns a body's motion into the pieces of its wake, and into splashes.
#ifndef UNDINE_PORTABLE_TRAIL_HPP
#define UNDINE_PORTABLE_TRAIL_HPP

#include "arguments.hpp"
#include "wake.hpp"

#include <utility>

namespace undine::detail {

inline constexpr double wakeSpacing = wakeSeconds / (layout::wake::pieces - 2); ///< Seconds between pieces.

/// The wake of one body.
struct WakeTrail {
    double length = 6; ///< Of the hull at the waterline.
    double beam = 2;
    double strength = 1;
    WakePiece pieces[layout::wake::pieces + 1]; ///< From the oldest. The last one is the body as it is now.
    std::size_t count = 0;
    Vec2 middle;
    Vec2 easedVelocity; ///< Through the water.
    Vec2 easedCurrent;
    double easedWetness = 0;
};

inline bool isSoundHull(double length, double beam, double strength)
{
    namespace limit = layout::limit;
    return isLength(length, limit::hull) && isLength(beam, limit::hull) && isWithin(strength, limit::factor);
}

inline void describeBody(WakePiece& piece, const WakeTrail& trail, double time)
{
    const double speed = std::fmax(lengthFlat(trail.easedVelocity), 0.01);
    const double head = speed * speed / earthGravity; // twice the height to which the bow could lift the water
    const double share = trail.easedWetness < 0.01 ? 0 : trail.easedWetness * trail.strength * smoothly(0.5, 1, speed);
    piece.heading = {trail.easedVelocity.x / speed, trail.easedVelocity.z / speed};
    piece.bow = trail.middle + piece.heading * (trail.length / 2);
    piece.drift = trail.easedCurrent;
    piece.speed = speed;
    piece.time = time;
    piece.before = 0.5;
    piece.after = 1;
    piece.amplitude = share * 0.45 * head * trail.beam / (trail.beam + 1.2 * head);
    piece.beam = trail.beam;
    piece.length = trail.length;
    piece.foam = std::fmin(share, 1) * smoothly(0, 4, speed);
}

inline void dropOldPieces(WakeTrail& trail, double time)
{
    while (time - trail.pieces[0].time - trail.pieces[0].after > wakeSeconds || trail.count > layout::wake::pieces) {
        for (std::size_t i = 1; i < trail.count; ++i)
            std::swap(trail.pieces[i - 1], trail.pieces[i]);
        --trail.count;
    }
}

inline bool isSoundVelocity(Vec2 velocity)
{
    return isWithin(velocity.x, layout::limit::speed) && isWithin(velocity.z, layout::limit::speed);
}

/// Call it at each step. `velocity` is over the ground, and `current` is the water's own. `wetness` is 0 for a body
/// that is out of the water or drifts with it, and otherwise 1. A jump in place or time starts a new wake. False, with
/// nothing changed, if a number is beyond the limits.
inline bool followTrail(WakeTrail& trail, Vec2 middle, Vec2 velocity, Vec2 current, double time, double wetness)
{
    namespace limit = layout::limit;
    const bool hasSoundSpeed = isSoundVelocity(velocity) && isSoundVelocity(current);
    const bool hasSoundMotion = hasSoundSpeed && isPlace(middle) && isTime(time) && isWithin(wetness, limit::factor);
    if (!hasSoundMotion || !isSoundHull(trail.length, trail.beam, trail.strength))
        return false;
    const double step = trail.count == 0 ? -1 : time - trail.pieces[trail.count - 1].time;
    const Vec2 leap = middle - trail.middle;
    if (step < 0 || lengthFlat(leap) > trail.length + 100 * step)
        trail.count = 0;
    // Or every jolt of the hull would shake all its newest waves.
    const double share = trail.count == 0 ? 1 : 1 - std::exp(-step / 0.25);
    trail.easedVelocity += (velocity - current - trail.easedVelocity) * share;
    trail.easedCurrent += (current - trail.easedCurrent) * share;
    trail.easedWetness += (wetness - trail.easedWetness) * share;
    trail.middle = middle;

    if (trail.count > 1 && trail.pieces[trail.count - 1].before < wakeSpacing)
        --trail.count;
    WakePiece& piece = trail.pieces[trail.count];
    describeBody(piece, trail, time);
    if (trail.count > 0) {
        WakePiece& previous = trail.pieces[trail.count - 1];
        piece.before = std::fmax(time - previous.time, 1e-3);
        previous.after = piece.before;
    }
    ++trail.count;
    dropOldPieces(trail, time);
    return true;
}

/// A wake outlives its body, until this.
inline bool isTrailOver(const WakeTrail& trail, double time)
{
    return trail.count == 0 || std::fabs(time - trail.pieces[trail.count - 1].time) > wakeSeconds + 1;
}

/// Adds a piece to a list that is sorted from the newest, and returns the list's length. Past layout::wake::mostPieces
/// the oldest is left out.
inline std::size_t insertByAge(WakePiece* pieces, std::size_t count, const WakePiece& piece)
{
    const bool isFull = count == layout::wake::mostPieces;
    if (isFull && piece.time <= pieces[count - 1].time)
        return count;
    std::size_t at = isFull ? count - 1 : count;
    pieces[at] = piece;
    while (at > 0 && pieces[at - 1].time < piece.time) {
        std::swap(pieces[at - 1], pieces[at]);
        --at;
    }
    return isFull ? count : count + 1;
}

/// The wetness for followTrail. `through` is the body's velocity against the water's.
inline double wetnessOf(Vec2 through, double depth, double beam)
{
    return smoothly(0.5, 1.2, lengthFlat(through)) * smoothly(beam, beam / 2, std::fabs(depth));
}

/// The speed at which a body has just fallen in, or 0. `rising` is against the water.
inline double fallSpeedOf(double lastDepth, double depth, double rising, double beam)
{
    const double keel = -0.3 * beam;
    return lastDepth < keel && depth >= keel && rising < -1.5 ? -rising : 0;
}

inline double splashAmplitudeOf(double fallSpeed, double beam)
{
    return std::fmin(0.03 * fallSpeed, 0.2) * std::sqrt(beam);
}

inline double splashWavelengthOf(double length, double beam)
{
    return 1.2 * std::sqrt(length * beam);
}

} // namespace undine::detail

#endif
