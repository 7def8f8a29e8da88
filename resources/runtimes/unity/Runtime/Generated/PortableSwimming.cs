// Generated from Undine's core/runtime/undine/portable/swimming.hpp. Do not edit.
// A character in the water: wading, swimming and diving. docs/characters.md in Undine states the law.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    struct SwimSettings
    {
        // From the feet to the top of the head.
        public double Height;
        // The share of that height that is under water while it floats.
        public double Draught;
        // Its swimming speed, as a share of its speed on land.
        public double Pace;
        // Down or up, in m/s.
        public double DiveSpeed;
        // How fast it comes up by itself. At 0 it stays at its depth.
        public double FloatSpeed;
        // How far it goes with currents and waves.
        public double Carried;
        // The highest ledge above the water that it can climb.
        public double ClimbHeight;

        public static SwimSettings Create()
        {
            SwimSettings made = new SwimSettings();
            made.Height = 1.8;
            made.Draught = 0.78;
            made.Pace = 0.45;
            made.DiveSpeed = 1.6;
            made.FloatSpeed = 0.7;
            made.Carried = 1.0;
            made.ClimbHeight = 0.85;
            return made;
        }
    }

    // What a character's controller knows in one step.
    struct SwimInput
    {
        public double FeetX;
        public double FeetY;
        public double FeetZ;
        // What it would have on land, with gravity.
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;
        // From -1 to dive to 1 to come up, or to climb a wall.
        public double Vertical;
        public bool IsOnFloor;
        public bool IsAtWall;
    }

    struct SwimState
    {
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;
        // Of the feet. Negative above the surface.
        public double Depth;
        // The speed at which it met the water in this step, or 0.
        public double Impact;
        public bool IsInWater;
        public bool IsSwimming;
        public bool IsHeadUnder;
        public bool IsClimbing;

        public static SwimState Create()
        {
            SwimState made = new SwimState();
            made.Depth = -Endless;
            return made;
        }
    }

    // Each step takes feelSwimmersWater, which may be left out for a few steps, and then swim.
    sealed class Swimming
    {
        public SwimSettings Settings = SwimSettings.Create();
        public SwimInput Input = new SwimInput();
        public SwimState State = SwimState.Create();
        // It has no hull, and holds the water round the swimmer.
        public Floater Floater = new Floater();
        // The velocity that a broken wave adds.
        public double BoreX = 0.0;
        public double BoreZ = 0.0;
    }

    static partial class Portable
    {
        // The mouth's height, as a share of the whole.
        public const double MouthShare = 0.93;
        // In m/s. A gentler entry makes no splash.
        public const double LeastSplashSpeed = 1.5;
        // The width of a swimmer's splash, as a share of its height.
        public const double SplashWidthShare = 0.35;

        public static bool IsSoundSwimStep(in SwimSettings settings, in SwimInput input, double seconds)
        {
            double speeds = Math.Abs(settings.DiveSpeed) + Math.Abs(settings.FloatSpeed) +
                Math.Sqrt(input.VelocityX * input.VelocityX + input.VelocityY * input.VelocityY +
                    input.VelocityZ * input.VelocityZ);
            double shares = Math.Abs(settings.Pace) + Math.Abs(settings.Carried) + Math.Abs(input.Vertical);
            bool hasSize = IsLength(settings.Height, Layout.Limit.Hull) && IsLength(settings.Draught, 1.0);
            bool isPlaced =
                IsWithin(Math.Sqrt(input.FeetX * input.FeetX + input.FeetY * input.FeetY + input.FeetZ * input.FeetZ),
                    Layout.Limit.Distance) &&
                IsWithin(settings.ClimbHeight, Layout.Limit.Hull);
            bool isMoving = IsWithin(speeds, Layout.Limit.Speed) && IsWithin(shares, Layout.Limit.Factor);
            return hasSize && isPlaced && isMoving && seconds > 0.0 && IsDuration(seconds);
        }

        // Finds the water as it will be `lead` seconds after `time`. The other arguments are those of feelPlacedWater.
        public static void FeelSwimmersWater(
            Swimming swimming, Water water, in Pose placed, double bed, double time, double pace, double lead)
        {
            double height = swimming.Settings.Height;
            Floater floater = swimming.Floater;
            // A swimmer holds its head out of waves that a log of its draught would not follow. So the footprint stands
            // above the head, and the waves fade only for a diver.
            floater.Hull.Density = 0.0;
            floater.Footprint.CenterX = swimming.Input.FeetX + swimming.State.VelocityX * lead;
            floater.Footprint.CenterY = swimming.Input.FeetY + 1.7 * height;
            floater.Footprint.CenterZ = swimming.Input.FeetZ + swimming.State.VelocityZ * lead;
            floater.Footprint.HalfAlong = 0.2 * height;
            floater.Footprint.HalfAcross = 0.2 * height;
            floater.Footprint.HalfHeight = 0.5 * height;
            FeelPlacedWater(floater, water, placed, bed, time + lead * pace, pace);

            // Under a bore the water runs at its height times sqrt(g / depth), as in any long wave.
            FeltWater felt = floater.Felt;
            double crest = Math.Max(felt.Height - water.SeaLevel - felt.Spectrum.Setup, 0.0);
            double waterDepth = Math.Max(floater.Plane.PointY - bed, 0.1);
            double broken = Smoothly(0.8, 0.97, felt.Spectrum.Nearness);
            double speed =
                broken * Math.Min(crest, waterDepth) * Math.Sqrt(EarthGravity / Math.Min(waterDepth, 1000.0));
            double factor1 = speed * pace / (Math.Sqrt(felt.DriftX * felt.DriftX + felt.DriftZ * felt.DriftZ) + 1e-09);
            double wayX = felt.DriftX * factor1;
            double wayZ = felt.DriftZ * factor1;
            swimming.BoreX = placed.Axes.XX * wayX + placed.Axes.ZX * wayZ;
            swimming.BoreZ = placed.Axes.XZ * wayX + placed.Axes.ZZ * wayZ;
        }

        // The thresholds differ going in and coming out, so that a ripple does not make a state flicker.
        public static void FindSwimState(ref SwimState state, in SwimSettings settings, in SwimInput input)
        {
            double under = state.Depth / settings.Height;
            double leastToSwim = input.IsOnFloor ? settings.Draught - 0.03 : 0.4 * settings.Draught;
            bool isPushing = input.Vertical > 0.0 && input.IsAtWall &&
                Math.Sqrt(input.VelocityX * input.VelocityX + input.VelocityZ * input.VelocityZ) > 0.01;
            bool canReach = state.IsClimbing ? state.Depth > -settings.ClimbHeight : under > 0.4 && under < 1.1;
            state.IsInWater = under > (state.IsInWater ? 0.0 : 0.03);
            state.IsSwimming = under > (state.IsSwimming ? leastToSwim : settings.Draught);
            state.IsHeadUnder = under > (state.IsHeadUnder ? MouthShare - 0.03 : MouthShare);
            state.IsClimbing = isPushing && canReach;
        }

        // `rising` is that of the surface over the swimmer, and `lifting` that of the water round it.
        public static double WantedRiseOf(Swimming swimming, double rising, double lifting)
        {
            double settlingRate = 4.0;
            ref SwimSettings settings = ref swimming.Settings;
            double vertical = Math.Min(Math.Max(swimming.Input.Vertical, -1.0), 1.0);
            double tooDeep = swimming.State.Depth - settings.Draught * settings.Height;
            double afloat = Smoothly(0.5 * settings.Height, 0.2 * settings.Height, tooDeep);
            double carried = lifting + (rising - lifting) * afloat;
            if (vertical < 0.0)
            {
                return carried + vertical * settings.DiveSpeed;
            }
            double fastest = Math.Max(settings.FloatSpeed, Math.Max(vertical, afloat) * settings.DiveSpeed);
            return carried + Math.Min(settlingRate * tooDeep, fastest);
        }

        // `flow` is the water's velocity.
        public static void SwimAfloat(
            Swimming swimming, double flowX, double flowY, double flowZ, double rising, double seconds)
        {
            double strokeRate = 4.0;
            ref SwimSettings settings = ref swimming.Settings;
            // The water's own acceleration comes first, or the swimmer would lag behind every wave.
            double pushedX = swimming.Floater.Plane.AccelerationX * settings.Carried;
            double pushedY = swimming.Floater.Plane.AccelerationY;
            double pushedZ = swimming.Floater.Plane.AccelerationZ * settings.Carried;
            double velocityX = swimming.State.VelocityX + pushedX * seconds;
            double velocityY = swimming.State.VelocityY + pushedY * seconds;
            double velocityZ = swimming.State.VelocityZ + pushedZ * seconds;
            double wantedX = swimming.Input.VelocityX * settings.Pace + flowX * settings.Carried;
            double wantedZ = swimming.Input.VelocityZ * settings.Pace + flowZ * settings.Carried;
            double factor1 = 1.0 - Math.Exp(-strokeRate * seconds);
            double levelX = velocityX + (wantedX - velocityX) * factor1;
            double levelZ = velocityZ + (wantedZ - velocityZ) * factor1;

            // A fall is braked gently, so that it plunges.
            double lag = WantedRiseOf(swimming, rising, flowY) - velocityY;
            double rate = 12.0 - 8.0 * Smoothly(1.0, 3.0, Math.Abs(lag));
            swimming.State.VelocityX = levelX;
            swimming.State.VelocityY = velocityY + lag * (1.0 - Math.Exp(-rate * seconds));
            swimming.State.VelocityZ = levelZ;
        }

        public static void Wade(Swimming swimming, double flowX, double flowY, double flowZ, double seconds)
        {
            ref SwimSettings settings = ref swimming.Settings;
            ref SwimInput input = ref swimming.Input;
            double wet = Math.Min(Math.Max(swimming.State.Depth / (settings.Draught * settings.Height), 0.0), 1.0);
            double pushed = settings.Carried * wet * wet * (input.IsOnFloor ? 0.6 : 1.0);
            double factor1 = 1.0 + (settings.Pace - 1.0) * wet;
            double levelX = input.VelocityX * factor1 + flowX * pushed;
            double levelZ = input.VelocityZ * factor1 + flowZ * pushed;
            swimming.State.VelocityX = levelX;
            swimming.State.VelocityY = input.VelocityY * Math.Exp(-2.0 * wet * seconds);
            swimming.State.VelocityZ = levelZ;
        }

        // Sets the state for a step of `seconds` that starts `since` after the time of feelSwimmersWater. Out of the
        // water its velocity is the input's.
        public static void Swim(Swimming swimming, double since, double seconds)
        {
            ref WaterPlane plane = ref swimming.Floater.Plane;
            ref SwimInput input = ref swimming.Input;
            ref SwimState state = ref swimming.State;
            double risen = since * (plane.Rising + 0.5 * since * plane.AccelerationY);
            double surface = plane.PointY + risen +
                (plane.SlopeX * (input.FeetX - plane.PointX) + plane.SlopeZ * (input.FeetZ - plane.PointZ));
            double rising = plane.Rising + since * plane.AccelerationY +
                (plane.SlopeX * state.VelocityX + plane.SlopeZ * state.VelocityZ);
            bool wasInWater = state.IsInWater;
            if (!state.IsSwimming)
            {
                state.VelocityY = input.VelocityY;
            }
            state.Depth = swimming.Floater.IsDry ? -Endless : surface - input.FeetY;
            FindSwimState(ref state, swimming.Settings, input);
            state.Impact = state.IsInWater && !wasInWater ? Math.Max(rising - input.VelocityY, 0.0) : 0.0;

            double nearSurface = Smoothly(2.0 * swimming.Settings.Height, swimming.Settings.Height, state.Depth);
            double flowX = plane.CurrentX + plane.AccelerationX * since + swimming.BoreX * nearSurface;
            double flowY = plane.CurrentY + plane.AccelerationY * since;
            double flowZ = plane.CurrentZ + plane.AccelerationZ * since + swimming.BoreZ * nearSurface;
            if (state.IsClimbing)
            {
                state.VelocityX = input.VelocityX * swimming.Settings.Pace;
                state.VelocityY = 1.4 * swimming.Settings.Height;
                state.VelocityZ = input.VelocityZ * swimming.Settings.Pace;
            }
            else
            {
                if (state.IsSwimming)
                {
                    SwimAfloat(swimming, flowX, flowY, flowZ, rising, seconds);
                }
                else
                {
                    if (state.IsInWater)
                    {
                        Wade(swimming, flowX, flowY, flowZ, seconds);
                    }
                    else
                    {
                        state.VelocityX = input.VelocityX;
                        state.VelocityY = input.VelocityY;
                        state.VelocityZ = input.VelocityZ;
                    }
                }
            }
        }
    }
}
