// Generated from Undine's core/runtime/undine/portable/boat.hpp. Do not edit.
// A boat's thrust, rudder, keel and planing. docs/characters.md in Undine states the law.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    struct BoatSettings
    {
        // Through the water, in m/s.
        public double TopSpeed;
        // From rest at full throttle, in m/s².
        public double Acceleration;
        // At full helm, in lengths of its waterline.
        public double TurningRadius;
        // How well it resists sliding sideways.
        public double Keel;
        // How far speed lifts it out of the water. A displacement hull has 0.
        public double Planing;

        public static BoatSettings Create()
        {
            BoatSettings made = new BoatSettings();
            made.TopSpeed = 7.0;
            made.Acceleration = 2.5;
            made.TurningRadius = 1.6;
            made.Keel = 1.0;
            made.Planing = 1.0;
            return made;
        }
    }

    // How a hull floats at rest, in its own axes.
    struct BoatTrim
    {
        // Of the hull's volume that is under water.
        public double Share;
        // From the waterline down to the keel.
        public double Draught;
        // Of the waterline.
        public double MiddleX;
        public double MiddleY;
        public double MiddleZ;
        // The one with which it floats level, and rights itself.
        public double MassCenterX;
        public double MassCenterY;
        public double MassCenterZ;
        // Of the waterline.
        public double Length;
        public double Beam;

        public static BoatTrim Create()
        {
            BoatTrim made = new BoatTrim();
            made.Share = 0.3;
            made.Length = 1.0;
            made.Beam = 1.0;
            return made;
        }
    }

    // After trimBoat, each step takes driveBoat. The hull's own dragAlong should be 0, since the drive has its
    // resistance.
    struct BoatDrive
    {
        public BoatSettings Settings;
        public BoatTrim Trim;
        // Its way along the body's z. Port is toward -x.
        public double Bow;
        // From -1 astern to 1 ahead.
        public double Throttle;
        // From -1 to starboard to 1 to port.
        public double Helm;
        // The rudder's extra force, which makes up for the hull's resistance to turning.
        public double Authority;
        // Ahead, through the water.
        public double Speed;
        // From 0 to 1.
        public double Planed;
        // In the world.
        public double AccelerationX;
        public double AccelerationY;
        public double AccelerationZ;
        // The angular acceleration about the world's axes.
        public double TwistX;
        public double TwistY;
        public double TwistZ;

        public static BoatDrive Create()
        {
            BoatDrive made = new BoatDrive();
            made.Settings = BoatSettings.Create();
            made.Trim = BoatTrim.Create();
            made.Bow = -1.0;
            made.Authority = 1.0;
            return made;
        }
    }

    static partial class Portable
    {
        // Of the thrust ahead.
        public const double ReverseThrust = 0.45;
        // The share of its weight that a planing hull takes from its speed.
        public const double PlaningLift = 0.4;
        // A boat's mask is its hull, scaled across and along by these, so that it ends inside the hull's thickness.
        public const double MaskScaleAcross = 0.9;
        public const double MaskScaleAlong = 0.965;

        // Fills the rest of `trim` from its share.
        public static void TrimBoat(ref BoatTrim trim, Hull hull)
        {
            double volume = 0.0;
            double keel = Endless;
            double top = -Endless;
            for (int i = 0; i < hull.CellCount; i++)
            {
                ref HullCell cell = ref hull.Cells[i];
                volume += cell.SizeX * cell.SizeY * cell.SizeZ;
                keel = Math.Min(keel, cell.CenterY - 0.5 * cell.SizeY);
                top = Math.Max(top, cell.CenterY + 0.5 * cell.SizeY);
            }
            if (!(volume > 0.0))
            {
                return;
            }
            double level = 0.5 * (keel + top);
            for (int halving = 0; halving < 16; halving++)
            {
                WetPart tried = WetPartOf(hull, level, 0.0, -1.0, 0.0);
                level += (tried.Volume > trim.Share * volume ? -0.25 : 0.25) * (top - keel) * Math.Pow(0.5, halving);
            }
            WetPart wet = WetPartOf(hull, level, 0.0, -1.0, 0.0);
            trim.Draught = level - keel;
            trim.MiddleX = wet.CenterX;
            trim.MiddleY = level;
            trim.MiddleZ = wet.CenterZ;
            // no higher than the centre of buoyancy, so that any shape is stable
            trim.MassCenterX = wet.CenterX;
            trim.MassCenterY = wet.CenterY;
            trim.MassCenterZ = wet.CenterZ;
            // An ellipse is four standard deviations long.
            trim.Length = Math.Max(4.0 * Math.Sqrt(wet.SpreadZ), ShortestLength);
            trim.Beam = Math.Max(4.0 * Math.Sqrt(wet.SpreadX), ShortestLength);
        }

        public static bool IsSoundDrive(in BoatDrive drive, double seconds)
        {
            BoatSettings settings = drive.Settings;
            double orders = Math.Abs(drive.Throttle) + Math.Abs(drive.Helm);
            double shares = Math.Abs(settings.Keel) + Math.Abs(settings.Planing) + Math.Abs(settings.Acceleration);
            bool hasSizes = IsLength(settings.TopSpeed, Layout.Limit.Speed) &&
                IsLength(settings.TurningRadius, Layout.Limit.Factor);
            return hasSizes && IsWithin(orders + shares, Layout.Limit.Factor) && seconds > 0.0 && IsDuration(seconds);
        }

        // The propeller's wash keeps the rudder working at a low speed.
        public static double RudderFlowOf(double speed, double throttle, double topSpeed)
        {
            double wash = 0.4 * topSpeed * throttle;
            return throttle > 0.0 ? Math.Max(speed, wash) : (throttle < 0.0 ? Math.Min(speed, wash) : speed);
        }

        // Call it after pushHull. With a number out of range, or out of the water, the boat is not driven.
        public static void DriveBoat(ref BoatDrive drive, Floater floater, double seconds)
        {
            drive.AccelerationX = 0.0;
            drive.AccelerationY = 0.0;
            drive.AccelerationZ = 0.0;
            drive.TwistX = 0.0;
            drive.TwistY = 0.0;
            drive.TwistZ = 0.0;
            drive.Planed = 0.0;
            if (floater.Submerged == 0.0 || !IsSoundDrive(drive, seconds))
            {
                return;
            }
            ref BoatSettings settings = ref drive.Settings;
            ref BoatTrim trim = ref drive.Trim;
            double aheadX = floater.Body.Axes.ZX * drive.Bow;
            double aheadY = floater.Body.Axes.ZY * drive.Bow;
            double aheadZ = floater.Body.Axes.ZZ * drive.Bow;
            double portX = floater.Body.Axes.XX * -1.0;
            double portY = floater.Body.Axes.XY * -1.0;
            double portZ = floater.Body.Axes.XZ * -1.0;
            double upX = floater.Body.Axes.YX;
            double upY = floater.Body.Axes.YY;
            double upZ = floater.Body.Axes.YZ;
            double throughX = floater.Body.VelocityX - floater.Plane.CurrentX;
            double throughY = floater.Body.VelocityY - floater.Plane.CurrentY;
            double throughZ = floater.Body.VelocityZ - floater.Plane.CurrentZ;
            double speed = throughX * aheadX + throughY * aheadY + throughZ * aheadZ;
            double throttle = Math.Min(Math.Max(drive.Throttle, -1.0), 1.0);
            double mostRate = 0.5 / seconds;
            double wetness = floater.Submerged / trim.Share;
            double grip = Math.Min(4.0 * wetness, 1.0);

            // Resistance equals the full thrust at the top speed.
            double resisting =
                settings.Acceleration / settings.TopSpeed * (0.25 + 0.75 * Math.Abs(speed) / settings.TopSpeed);
            double thrust = settings.Acceleration * throttle * (throttle < 0.0 ? ReverseThrust : 1.0);
            double surge = thrust - speed * Math.Min(resisting, mostRate);
            double keelRate = Math.Min(settings.Keel * (0.5 + 3.0 * Math.Abs(speed) / trim.Length), mostRate);

            // A hull climbs its bow wave at a Froude number of about 0.5, and planes from about 1 (Savitsky 1964).
            double froude = speed / Math.Sqrt(EarthGravity * trim.Length);
            double planing = Math.Min(Math.Max(settings.Planing, 0.0), 1.0);
            drive.Planed = planing * Smoothly(0.45, 1.05, froude);
            double lift = PlaningLift * drive.Planed * EarthGravity * Math.Min(wetness / (1.0 - PlaningLift), 1.0);
            double bowUp = planing * 0.09 * Smoothly(0.25, 0.65, froude) - 0.05 * drive.Planed;

            double toPortX = aheadY * portZ - aheadZ * portY;
            double toPortY = aheadZ * portX - aheadX * portZ;
            double toPortZ = aheadX * portY - aheadY * portX;
            double turning = floater.Body.SpinX * toPortX + floater.Body.SpinY * toPortY + floater.Body.SpinZ * toPortZ;
            double flow = RudderFlowOf(speed, throttle, settings.TopSpeed);
            double wanted = Math.Min(Math.Max(drive.Helm, -1.0), 1.0) * flow / (settings.TurningRadius * trim.Length);
            if (Math.Abs(wanted) > 0.05)
            {
                drive.Authority =
                    Math.Min(Math.Max(drive.Authority + Math.Min(seconds, 0.1) * (1.0 - turning / wanted), 1.0), 2.0);
            }
            double yawing = (drive.Authority * wanted - turning) * Math.Min(8.0, mostRate);
            double banked = Math.Min(Math.Max(0.3 * drive.Planed * turning * speed / EarthGravity, -0.2), 0.2);
            double stiffness = 0.5 * EarthGravity / Math.Max(trim.Draught, 0.02 * trim.Length);
            double leaningX = (aheadY * upZ - aheadZ * upY) * bowUp + (upY * portZ - upZ * portY) * banked;
            double leaningY = (aheadZ * upX - aheadX * upZ) * bowUp + (upZ * portX - upX * portZ) * banked;
            double leaningZ = (aheadX * upY - aheadY * upX) * bowUp + (upX * portY - upY * portX) * banked;

            drive.Speed = speed;
            double factor1 = keelRate * (throughX * portX + throughY * portY + throughZ * portZ);
            drive.AccelerationX = (aheadX * surge - portX * factor1) * grip;
            drive.AccelerationY = (aheadY * surge - portY * factor1) * grip + lift;
            drive.AccelerationZ = (aheadZ * surge - portZ * factor1) * grip;
            drive.TwistX = (toPortX * yawing + leaningX * stiffness) * grip;
            drive.TwistY = (toPortY * yawing + leaningY * stiffness) * grip;
            drive.TwistZ = (toPortZ * yawing + leaningZ * stiffness) * grip;
        }
    }
}
