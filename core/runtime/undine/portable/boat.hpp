// A boat's thrust, rudder, keel and planing. docs/characters.md in Undine states the law.
#ifndef UNDINE_PORTABLE_BOAT_HPP
#define UNDINE_PORTABLE_BOAT_HPP

#include "hull.hpp"

namespace undine {

struct BoatSettings {
    double topSpeed = 7;        ///< Through the water, in m/s.
    double acceleration = 2.5;  ///< From rest at full throttle, in m/s².
    double turningRadius = 1.6; ///< At full helm, in lengths of its waterline.
    double keel = 1;            ///< How well it resists sliding sideways.
    double planing = 1;         ///< How far speed lifts it out of the water. A displacement hull has 0.
};

/// How a hull floats at rest, in its own axes.
struct BoatTrim {
    double share = 0.3;    ///< Of the hull's volume that is under water.
    double draught = 0;    ///< From the waterline down to the keel.
    EngineVec3 middle;     ///< Of the waterline.
    EngineVec3 massCenter; ///< The one with which it floats level, and rights itself.
    double length = 1;     ///< Of the waterline.
    double beam = 1;
};

namespace detail {

/// Of the thrust ahead.
inline constexpr double reverseThrust = 0.45;
/// The share of its weight that a planing hull takes from its speed.
inline constexpr double planingLift = 0.4;
/// A boat's mask is its hull, scaled across and along by these, so that it ends inside the hull's thickness.
inline constexpr double maskScaleAcross = 0.9;
inline constexpr double maskScaleAlong = 0.965;

/// After trimBoat, each step takes driveBoat. The hull's own dragAlong should be 0, since the drive has its resistance.
struct BoatDrive {
    BoatSettings settings;
    BoatTrim trim;
    double bow = -1;     ///< Its way along the body's z. Port is toward -x.
    double throttle = 0; ///< From -1 astern to 1 ahead.
    double helm = 0;     ///< From -1 to starboard to 1 to port.

    double authority = 1;    ///< The rudder's extra force, which makes up for the hull's resistance to turning.
    double speed = 0;        ///< Ahead, through the water.
    double planed = 0;       ///< From 0 to 1.
    EngineVec3 acceleration; ///< In the world.
    EngineVec3 twist;        ///< The angular acceleration about the world's axes.
};

/// Fills the rest of `trim` from its share.
inline void trimBoat(BoatTrim& trim, const Hull& hull)
{
    double volume = 0;
    double keel = endless;
    double top = -endless;
    for (std::size_t i = 0; i < hull.cellCount; ++i) {
        const HullCell& cell = hull.cells[i];
        volume += cell.size.x * cell.size.y * cell.size.z;
        keel = std::fmin(keel, cell.center.y - 0.5 * cell.size.y);
        top = std::fmax(top, cell.center.y + 0.5 * cell.size.y);
    }
    if (!(volume > 0))
        return;
    double level = 0.5 * (keel + top);
    for (int halving = 0; halving < 16; ++halving) {
        const WetPart tried = wetPartOf(hull, level, {0, -1, 0});
        level += (tried.volume > trim.share * volume ? -0.25 : 0.25) * (top - keel) * std::pow(0.5, halving);
    }
    const WetPart wet = wetPartOf(hull, level, {0, -1, 0});
    trim.draught = level - keel;
    trim.middle = withY(flatPart(wet.center), level);
    trim.massCenter = wet.center; // no higher than the centre of buoyancy, so that any shape is stable
    // An ellipse is four standard deviations long.
    trim.length = std::fmax(4 * std::sqrt(wet.spread.z), shortestLength);
    trim.beam = std::fmax(4 * std::sqrt(wet.spread.x), shortestLength);
}

inline bool isSoundDrive(const BoatDrive& drive, double seconds)
{
    namespace limit = layout::limit;
    const BoatSettings& settings = drive.settings;
    const double orders = std::fabs(drive.throttle) + std::fabs(drive.helm);
    const double shares = std::fabs(settings.keel) + std::fabs(settings.planing) + std::fabs(settings.acceleration);
    const bool hasSizes = isLength(settings.topSpeed, limit::speed) && isLength(settings.turningRadius, limit::factor);
    return hasSizes && isWithin(orders + shares, limit::factor) && seconds > 0 && isDuration(seconds);
}

/// The propeller's wash keeps the rudder working at a low speed.
inline double rudderFlowOf(double speed, double throttle, double topSpeed)
{
    const double wash = 0.4 * topSpeed * throttle;
    return throttle > 0 ? std::fmax(speed, wash) : throttle < 0 ? std::fmin(speed, wash) : speed;
}

/// Call it after pushHull. With a number out of range, or out of the water, the boat is not driven.
inline void driveBoat(BoatDrive& drive, const Floater& floater, double seconds)
{
    drive.acceleration = {};
    drive.twist = {};
    drive.planed = 0;
    if (floater.submerged == 0 || !isSoundDrive(drive, seconds))
        return;
    const BoatSettings& settings = drive.settings;
    const BoatTrim& trim = drive.trim;
    const EngineVec3 ahead = floater.body.axes.z * drive.bow;
    const EngineVec3 port = floater.body.axes.x * -1;
    const EngineVec3 up = floater.body.axes.y;
    const EngineVec3 through = floater.body.velocity - floater.plane.current;
    const double speed = dot(through, ahead);
    const double throttle = std::clamp(drive.throttle, -1.0, 1.0);
    const double mostRate = 0.5 / seconds;
    const double wetness = floater.submerged / trim.share;
    const double grip = std::fmin(4 * wetness, 1);

    // Resistance equals the full thrust at the top speed.
    const double resisting =
        settings.acceleration / settings.topSpeed * (0.25 + 0.75 * std::fabs(speed) / settings.topSpeed);
    const double thrust = settings.acceleration * throttle * (throttle < 0 ? reverseThrust : 1);
    const double surge = thrust - speed * std::fmin(resisting, mostRate);
    const double keelRate = std::fmin(settings.keel * (0.5 + 3 * std::fabs(speed) / trim.length), mostRate);

    // A hull climbs its bow wave at a Froude number of about 0.5, and planes from about 1 (Savitsky 1964).
    const double froude = speed / std::sqrt(earthGravity * trim.length);
    const double planing = std::clamp(settings.planing, 0.0, 1.0);
    drive.planed = planing * smoothly(0.45, 1.05, froude);
    const double lift = planingLift * drive.planed * earthGravity * std::fmin(wetness / (1 - planingLift), 1);
    const double bowUp = planing * 0.09 * smoothly(0.25, 0.65, froude) - 0.05 * drive.planed;

    const EngineVec3 toPort = cross(ahead, port);
    const double turning = dot(floater.body.spin, toPort);
    const double flow = rudderFlowOf(speed, throttle, settings.topSpeed);
    const double wanted = std::clamp(drive.helm, -1.0, 1.0) * flow / (settings.turningRadius * trim.length);
    if (std::fabs(wanted) > 0.05)
        drive.authority = std::clamp(drive.authority + std::fmin(seconds, 0.1) * (1 - turning / wanted), 1.0, 2.0);
    const double yawing = (drive.authority * wanted - turning) * std::fmin(8, mostRate);
    const double banked = std::clamp(0.3 * drive.planed * turning * speed / earthGravity, -0.2, 0.2);
    const double stiffness = 0.5 * earthGravity / std::fmax(trim.draught, 0.02 * trim.length);
    const EngineVec3 leaning = cross(ahead, up) * bowUp + cross(up, port) * banked;

    drive.speed = speed;
    drive.acceleration = (ahead * surge - port * (keelRate * dot(through, port))) * grip + Vec3{0, lift, 0};
    drive.twist = (toPort * yawing + leaning * stiffness) * grip;
}

} // namespace detail

} // namespace undine

#endif
