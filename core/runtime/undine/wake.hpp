// The wakes of moving bodies.
#ifndef UNDINE_WAKE_HPP
#define UNDINE_WAKE_HPP

#include "arguments.hpp"
#include "portable/trail.hpp"

#include <vector>

namespace undine {

/// The slope and the rate are those of the waves, and leave out the slow change of their height.
inline WakeRise wakeRise(const WakePiece* pieces, std::size_t count, Vec2 place, double time)
{
    return detail::sumWakes(pieces, count, place, time, 0, 0);
}

/// Leaves as many as can be drawn, the newest first.
inline void keepNewest(std::vector<WakePiece>& pieces)
{
    WakePiece newest[layout::wake::mostPieces];
    std::size_t count = 0;
    for (const WakePiece& piece : pieces)
        count = detail::insertByAge(newest, count, piece);
    pieces.assign(newest, newest + count);
}

/// The wake of one body.
class Wake {
public:
    double length = 6; ///< Of the hull at the waterline.
    double beam = 2;
    double strength = 1;

    /// Call it at each step. `wetness` is 0 for a body that is out of the water or drifts with it, and otherwise 1.
    /// `velocity` is over the ground, and `current` is what currentAt gives there. A jump in place or time starts a new
    /// wake. False, with nothing changed, if an argument, the hull or the strength is beyond layout::limit.
    bool follow(Vec2 middle, Vec2 velocity, double time, double wetness = 1, Vec2 current = {})
    {
        m_trail.length = length;
        m_trail.beam = beam;
        m_trail.strength = strength;
        return detail::followTrail(m_trail, middle, velocity, current, time, wetness);
    }

    /// Whether the hull and the strength are within layout::limit.
    bool hasSoundSettings() const { return detail::isSoundHull(length, beam, strength); }

    void clear() { m_trail.count = 0; }

    /// Adds the pieces that make waves.
    void addTo(std::vector<WakePiece>& pieces) const
    {
        for (std::size_t after = m_trail.count; after > 0; --after) {
            if (m_trail.pieces[after - 1].amplitude > 0)
                pieces.push_back(m_trail.pieces[after - 1]);
        }
    }

private:
    detail::WakeTrail m_trail;
};

namespace detail {

/// For the pieces that a game fills in by hand.
inline bool isSoundPiece(const WakePiece& piece)
{
    namespace limit = layout::limit;
    const bool hasSoundPath = isWithin(piece.bow, 2.0 * limit::distance) && isWithin(piece.heading, 2) &&
                              isLength(piece.speed, 3.0 * limit::speed) && isSoundVelocity(piece.drift);
    const bool hasSoundTimes =
        isTime(piece.time) && isLength(piece.before, longestTime) && isLength(piece.after, longestTime);
    const bool hasSoundHull = isLength(piece.length, limit::hull) && isLength(piece.beam, limit::hull);
    return hasSoundPath && hasSoundTimes && hasSoundHull && isWithin(piece.amplitude, limit::distance) &&
           isWithin(piece.foam, limit::factor);
}

} // namespace detail
} // namespace undine

#endif
