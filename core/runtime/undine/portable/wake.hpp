// The waves of wakes. shaders/surface/wake.glsl is the same for the GPU.
#ifndef UNDINE_PORTABLE_WAKE_HPP
#define UNDINE_PORTABLE_WAKE_HPP

#include "../package_layout.hpp"
#include "filters.hpp"

namespace undine {

/// The waves that a body made about one time, taken as those of a body that always moved as it did then. A piece fades
/// in over the time before it and out over the time after, as its neighbours do the reverse.
struct WakePiece {
    Vec2 bow;
    Vec2 heading{1, 0};
    double speed = 1;
    double time = 0;
    double before = 1;
    double after = 1;
    double amplitude = 0;
    double beam = 1;
    double length = 1;
    double foam = 0;
    Vec2 drift{}; ///< The current that carries it. Its heading and speed are those through the water.
};

/// What wakes add to the surface.
struct WakeRise {
    double height = 0;
    Vec2 slope;
    double rate = 0;
};

namespace detail {

inline constexpr double wakeSeconds = layout::wake::seconds;
inline constexpr double kelvinWedge = 0.35355339; ///< tan 19.47°
/// A hull makes few waves whose wavenumber times its beam times this is over 1.
inline constexpr double wakeBeamCutoff = 0.22;

/// How much of the waves that were made `made` seconds ago belongs to a piece of this age.
inline double wakeShare(const WakePiece& piece, double age, double made)
{
    const double own = std::fmin(1 + (age - made) / piece.before, 1 + (made - age) / piece.after);
    return std::fmax(own, 0) * smoothly(wakeSeconds, wakeSeconds / 3, made);
}

/// Kelvin's pattern by the method of stationary phase (Lamb, "Hydrodynamics", 1932, section 256), as a body of
/// `halfWidth` feels it at `depth`.
inline void addWakePiece(WakeRise& rise, const WakePiece& piece, Vec2 place, double time, double halfWidth,
                         double depth)
{
    const double age = time - piece.time;
    const double speed = piece.speed;
    const double length = piece.length;
    const double beam = piece.beam;
    const Vec2 heading = piece.heading;
    const Vec2 arm = place - piece.bow - piece.drift * age;
    const double behind = speed * age - dotFlat(arm, heading);
    const double beside = arm.z * heading.x - arm.x * heading.z;
    const double aside = std::fabs(beside);
    if (behind < 0.5 * speed * (age - piece.after) - length || behind > speed * (age + piece.before) ||
        aside > 0.6 * std::fmax(behind, 0) + 2 * beam + 0.2 * speed * speed)
        return;

    // The hump at the bow. The derivatives are by `behind` and `beside`.
    const double along = (behind - 0.12 * length) / (0.2 * length);
    const double across = beside / (0.6 * beam);
    double height = 0.6 * piece.amplitude * wakeShare(piece, age, 0) * std::exp(-along * along - across * across);
    double byBehind = -2 * along * height / (0.2 * length);
    double byBeside = -2 * across * height / (0.6 * beam);
    double deepByBehind = byBehind * std::exp(-depth / (0.2 * length));

    const double k0 = earthGravity / (speed * speed);
    const double x = std::fmax(behind, 1e-3);
    const double t = std::clamp(aside / x, 0.01, kelvinWedge);
    const double inside = std::fmax(1 - 8 * t * t, 0);
    const double root = std::sqrt(inside + 1e-3) - std::sqrt(1e-3); // without the endless slope at the wedge
    const double beyond = std::fmax(aside - kelvinWedge * x, 0) / (0.07 * x + 0.3 * beam);
    const double spreading = std::sqrt(std::sqrt((inside + 0.1) * (1 + 0.4 * x * x / (length * length))));
    const double size = piece.amplitude * smoothly(0, length / 2, behind) * std::exp(-beyond * beyond) / spreading;
    for (int kind = 0; kind < 2; ++kind) {
        const double branch = 2.0 * kind - 1; // the transverse waves, and then the divergent ones
        const double tangent = branch < 0 ? 2 * t / (1 + root) : (1 + root) / (4 * t);
        const double secantSquared = 1 + tangent * tangent;
        const double k = k0 * secantSquared;
        const double made = x / (speed * (1 - 0.5 / secantSquared));
        // A hull makes no waves much longer than itself, nor much shorter than its beam.
        const double fit = k * length / (2 + k * length) / (1 + std::pow(wakeBeamCutoff * k * beam, 4));
        const double amplitude =
            size * fit * wakeShare(piece, age, made) * (0.75 + 0.25 * branch) * feltShare(k, halfWidth);
        const double kBehind = k0 * std::sqrt(secantSquared);
        const double phase = kBehind * (x - aside * tangent) - branch * pi / 4;
        const double change = -amplitude * std::sin(phase) * kBehind;
        height += amplitude * std::cos(phase);
        byBehind += change;
        byBeside += change * (beside < 0 ? tangent : -tangent);
        deepByBehind += change * std::exp(-k * depth);
    }
    rise.height += height;
    rise.slope += Vec2{-byBehind * heading.x - byBeside * heading.z, byBeside * heading.x - byBehind * heading.z};
    rise.rate += deepByBehind * speed;
}

/// No wave of theirs is higher.
inline double wakeReach(const WakePiece* pieces, std::size_t count)
{
    double highest = 0;
    for (std::size_t i = 0; i < count; ++i)
        highest = std::fmax(highest, pieces[i].amplitude);
    return 4 * highest;
}

inline WakeRise sumWakes(const WakePiece* pieces, std::size_t count, Vec2 place, double time, double halfWidth,
                         double depth)
{
    WakeRise rise;
    for (std::size_t i = 0; i < count; ++i)
        addWakePiece(rise, pieces[i], place, time, halfWidth, depth);
    return rise;
}

} // namespace detail
} // namespace undine

#endif
