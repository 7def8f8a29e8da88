// A character in the water: wading, swimming and diving. docs/characters.md in Undine states the law.
#ifndef UNDINE_PORTABLE_SWIMMING_HPP
#define UNDINE_PORTABLE_SWIMMING_HPP

#include "hull.hpp"

namespace undine {

struct SwimSettings {
    double height = 1.8;       ///< From the feet to the top of the head.
    double draught = 0.78;     ///< The share of that height that is under water while it floats.
    double pace = 0.45;        ///< Its swimming speed, as a share of its speed on land.
    double diveSpeed = 1.6;    ///< Down or up, in m/s.
    double floatSpeed = 0.7;   ///< How fast it comes up by itself. At 0 it stays at its depth.
    double carried = 1;        ///< How far it goes with currents and waves.
    double climbHeight = 0.85; ///< The highest ledge above the water that it can climb.
};

/// What a character's controller knows in one step.
struct SwimInput {
    EngineVec3 feet;
    EngineVec3 velocity; ///< What it would have on land, with gravity.
    double vertical = 0; ///< From -1 to dive to 1 to come up, or to climb a wall.
    bool isOnFloor = false;
    bool isAtWall = false;
};

struct SwimState {
    EngineVec3 velocity;
    double depth = -detail::endless; ///< Of the feet. Negative above the surface.
    double impact = 0;               ///< The speed at which it met the water in this step, or 0.
    bool isInWater = false;
    bool isSwimming = false;
    bool isHeadUnder = false;
    bool isClimbing = false;
};

namespace detail {

/// The mouth's height, as a share of the whole.
inline constexpr double mouthShare = 0.93;
/// In m/s. A gentler entry makes no splash.
inline constexpr double leastSplashSpeed = 1.5;
/// The width of a swimmer's splash, as a share of its height.
inline constexpr double splashWidthShare = 0.35;

/// Each step takes feelSwimmersWater, which may be left out for a few steps, and then swim.
struct Swimming {
    SwimSettings settings;
    SwimInput input;
    SwimState state;
    Floater floater; ///< It has no hull, and holds the water round the swimmer.
    Vec2 bore;       ///< The velocity that a broken wave adds.
};

inline bool isSoundSwimStep(const SwimSettings& settings, const SwimInput& input, double seconds)
{
    namespace limit = layout::limit;
    const double speeds = std::fabs(settings.diveSpeed) + std::fabs(settings.floatSpeed) + length(input.velocity);
    const double shares = std::fabs(settings.pace) + std::fabs(settings.carried) + std::fabs(input.vertical);
    const bool hasSize = isLength(settings.height, limit::hull) && isLength(settings.draught, 1);
    const bool isPlaced = isWithin(length(input.feet), limit::distance) && isWithin(settings.climbHeight, limit::hull);
    const bool isMoving = isWithin(speeds, limit::speed) && isWithin(shares, limit::factor);
    return hasSize && isPlaced && isMoving && seconds > 0 && isDuration(seconds);
}

/// Finds the water as it will be `lead` seconds after `time`. The other arguments are those of feelPlacedWater.
inline void feelSwimmersWater(Swimming& swimming, const Water& water, const Pose& placed, double bed, double time,
                              double pace, double lead)
{
    const double height = swimming.settings.height;
    Floater& floater = swimming.floater;
    // A swimmer holds its head out of waves that a log of its draught would not follow. So the footprint stands above
    // the head, and the waves fade only for a diver.
    floater.hull.density = 0;
    floater.footprint.center = swimming.input.feet + withY(flatPart(swimming.state.velocity) * lead, 1.7 * height);
    floater.footprint.halfAlong = 0.2 * height;
    floater.footprint.halfAcross = 0.2 * height;
    floater.footprint.halfHeight = 0.5 * height;
    feelPlacedWater(floater, water, placed, bed, time + lead * pace, pace);

    // Under a bore the water runs at its height times sqrt(g / depth), as in any long wave.
    const FeltWater& felt = floater.felt;
    const double crest = std::fmax(felt.height - water.seaLevel - felt.spectrum.setup, 0);
    const double waterDepth = std::fmax(floater.plane.point.y - bed, 0.1);
    const double broken = smoothly(0.8, 0.97, felt.spectrum.nearness);
    const double speed = broken * std::fmin(crest, waterDepth) * std::sqrt(earthGravity / std::fmin(waterDepth, 1000));
    const Vec2 way = felt.drift * (speed * pace / (lengthFlat(felt.drift) + 1e-9));
    swimming.bore = flatPart(placed.axes.x) * way.x + flatPart(placed.axes.z) * way.z;
}

/// The thresholds differ going in and coming out, so that a ripple does not make a state flicker.
inline void findSwimState(SwimState& state, const SwimSettings& settings, const SwimInput& input)
{
    const double under = state.depth / settings.height;
    const double leastToSwim = input.isOnFloor ? settings.draught - 0.03 : 0.4 * settings.draught;
    const bool isPushing = input.vertical > 0 && input.isAtWall && lengthFlat(flatPart(input.velocity)) > 0.01;
    const bool canReach = state.isClimbing ? state.depth > -settings.climbHeight : under > 0.4 && under < 1.1;
    state.isInWater = under > (state.isInWater ? 0 : 0.03);
    state.isSwimming = under > (state.isSwimming ? leastToSwim : settings.draught);
    state.isHeadUnder = under > (state.isHeadUnder ? mouthShare - 0.03 : mouthShare);
    state.isClimbing = isPushing && canReach;
}

/// `rising` is that of the surface over the swimmer, and `lifting` that of the water round it.
inline double wantedRiseOf(const Swimming& swimming, double rising, double lifting)
{
    constexpr double settlingRate = 4;
    const SwimSettings& settings = swimming.settings;
    const double vertical = std::clamp(swimming.input.vertical, -1.0, 1.0);
    const double tooDeep = swimming.state.depth - settings.draught * settings.height;
    const double afloat = smoothly(0.5 * settings.height, 0.2 * settings.height, tooDeep);
    const double carried = lifting + (rising - lifting) * afloat;
    if (vertical < 0)
        return carried + vertical * settings.diveSpeed;
    const double fastest = std::fmax(settings.floatSpeed, std::fmax(vertical, afloat) * settings.diveSpeed);
    return carried + std::fmin(settlingRate * tooDeep, fastest);
}

/// `flow` is the water's velocity.
inline void swimAfloat(Swimming& swimming, EngineVec3 flow, double rising, double seconds)
{
    constexpr double strokeRate = 4;
    const SwimSettings& settings = swimming.settings;
    // The water's own acceleration comes first, or the swimmer would lag behind every wave.
    const EngineVec3 pushed = times(swimming.floater.plane.acceleration, {settings.carried, 1, settings.carried});
    const EngineVec3 velocity = swimming.state.velocity + pushed * seconds;
    const Vec2 wanted = flatPart(swimming.input.velocity) * settings.pace + flatPart(flow) * settings.carried;
    const Vec2 level = flatPart(velocity) + (wanted - flatPart(velocity)) * (1 - std::exp(-strokeRate * seconds));

    // A fall is braked gently, so that it plunges.
    const double lag = wantedRiseOf(swimming, rising, flow.y) - velocity.y;
    const double rate = 12 - 8 * smoothly(1, 3, std::fabs(lag));
    swimming.state.velocity = withY(level, velocity.y + lag * (1 - std::exp(-rate * seconds)));
}

inline void wade(Swimming& swimming, EngineVec3 flow, double seconds)
{
    const SwimSettings& settings = swimming.settings;
    const SwimInput& input = swimming.input;
    const double wet = std::clamp(swimming.state.depth / (settings.draught * settings.height), 0.0, 1.0);
    const double pushed = settings.carried * wet * wet * (input.isOnFloor ? 0.6 : 1);
    const Vec2 level = flatPart(input.velocity) * (1 + (settings.pace - 1) * wet) + flatPart(flow) * pushed;
    swimming.state.velocity = withY(level, input.velocity.y * std::exp(-2 * wet * seconds));
}

/// Sets the state for a step of `seconds` that starts `since` after the time of feelSwimmersWater. Out of the water its
/// velocity is the input's.
inline void swim(Swimming& swimming, double since, double seconds)
{
    const WaterPlane& plane = swimming.floater.plane;
    const SwimInput& input = swimming.input;
    SwimState& state = swimming.state;
    const double risen = since * (plane.rising + 0.5 * since * plane.acceleration.y);
    const double surface = plane.point.y + risen + dotFlat(plane.slope, flatPart(input.feet - plane.point));
    const double rising = plane.rising + since * plane.acceleration.y + dotFlat(plane.slope, flatPart(state.velocity));
    const bool wasInWater = state.isInWater;
    if (!state.isSwimming)
        state.velocity.y = input.velocity.y;
    state.depth = swimming.floater.isDry ? -endless : surface - input.feet.y;
    findSwimState(state, swimming.settings, input);
    state.impact = state.isInWater && !wasInWater ? std::fmax(rising - input.velocity.y, 0) : 0;

    const double nearSurface = smoothly(2 * swimming.settings.height, swimming.settings.height, state.depth);
    const EngineVec3 flow = plane.current + plane.acceleration * since + withY(swimming.bore * nearSurface, 0);
    if (state.isClimbing)
        state.velocity = withY(flatPart(input.velocity) * swimming.settings.pace, 1.4 * swimming.settings.height);
    else if (state.isSwimming)
        swimAfloat(swimming, flow, rising, seconds);
    else if (state.isInWater)
        wade(swimming, flow, seconds);
    else
        state.velocity = input.velocity;
}

} // namespace detail

} // namespace undine

#endif
