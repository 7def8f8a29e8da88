// Generated from Undine's core/runtime/undine/portable/ripple.hpp. Do not edit.
// Rings that spread from a point and die away.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // What the waves do to the water that rests at one point.
    struct Motion
    {
        public double OffsetX;
        public double OffsetY;
        public double OffsetZ;
        // The derivatives of the moved point by the rest position.
        public double TangentXX;
        public double TangentXY;
        public double TangentXZ;
        public double TangentZX;
        public double TangentZY;
        public double TangentZZ;
        public double VelocityX;
        public double VelocityY;
        public double VelocityZ;

        public static Motion Create()
        {
            Motion made = new Motion();
            made.TangentXX = 1.0;
            made.TangentZZ = 1.0;
            return made;
        }
    }

    static partial class Portable
    {
        // The rings that every engine's addRipple makes.
        public static Wave GameRipple(double centerX, double centerZ, double time, double amplitude, double wavelength)
        {
            Wave ripple = Wave.Create();
            ripple.Shape = WaveShape.Ripple;
            ripple.HeadingX = centerX;
            ripple.HeadingZ = centerZ;
            ripple.Wavenumber = 2.0 * Pi / wavelength;
            ripple.Frequency = Math.Sqrt(EarthGravity * ripple.Wavenumber);
            ripple.Amplitude = amplitude;
            ripple.Envelope.Start = time;
            ripple.Envelope.Spread = 8.0 * Math.Pow(wavelength, 1.5);
            ripple.Envelope.Decay = 0.25 / wavelength;
            return ripple;
        }

        public static bool IsSoundRipple(
            double centerX, double centerZ, double time, double amplitude, double wavelength)
        {
            return IsPlace(centerX, centerZ) && IsTime(time) && IsWithin(amplitude, Layout.Limit.Height) &&
                IsLength(wavelength, Layout.Limit.Wavelength);
        }

        // Seconds since it last started. It is 0 or less before its first start.
        public static double RippleSeconds(in Wave wave, double time)
        {
            double seconds = time - wave.Envelope.Start;
            return wave.Envelope.Repeat > 0.0 && seconds > 0.0 ? seconds % wave.Envelope.Repeat : seconds;
        }

        // It swells up over its first half period, and a repeating one fades over its last quarter, so neither end
        // jumps.
        public static double RippleAmplitude(in Wave wave, double seconds)
        {
            RippleEnvelope envelope = wave.Envelope;
            double onset = Smoothly(0.0, Pi, seconds * Math.Abs(wave.Frequency));
            double ending = envelope.Repeat > 0.0 ? Smoothly(envelope.Repeat, 0.75 * envelope.Repeat, seconds) : 1.0;
            return wave.Amplitude * onset * ending / (1.0 + envelope.Decay * seconds * seconds);
        }

        // The derivative of rippleAmplitude in time.
        public static double RippleGrowth(in Wave wave, double seconds)
        {
            RippleEnvelope envelope = wave.Envelope;
            double onsetRate = Math.Abs(wave.Frequency) / Pi;
            double endRate = envelope.Repeat > 0.0 ? 4.0 / envelope.Repeat : 0.0;
            double begun = Math.Min(seconds * onsetRate, 1.0);
            double left = envelope.Repeat > 0.0 ? Math.Min((envelope.Repeat - seconds) * endRate, 1.0) : 1.0;
            double onset = Smoothly(0.0, 1.0, begun);
            double ending = Smoothly(0.0, 1.0, left);
            double fading = 1.0 + envelope.Decay * seconds * seconds;
            double swelling =
                6.0 * begun * (1.0 - begun) * onsetRate * ending - 6.0 * left * (1.0 - left) * endRate * onset;
            return wave.Amplitude / fading * (swelling - onset * ending * 2.0 * envelope.Decay * seconds / fading);
        }

        public static double RippleHeight(in Wave wave, double placeX, double placeZ, double time)
        {
            double seconds = RippleSeconds(wave, time);
            if (!(seconds > 1e-09))
            {
                return 0.0;
            }
            double armX = placeX - wave.HeadingX;
            double armZ = placeZ - wave.HeadingZ;
            double squared = armX * armX + armZ * armZ;
            double angle = Math.Sqrt(wave.Wavenumber * wave.Wavenumber * squared + 1.0) - wave.Frequency * seconds;
            return RippleAmplitude(wave, seconds) * Math.Sin(angle) *
                Math.Exp(-squared / (wave.Envelope.Spread * seconds));
        }

        // Adds its height and slopes at the surface, and its velocity at `depth`.
        public static void AddRipple(ref Motion motion, in Wave wave, double gain, double gainSlopeX, double gainSlopeZ,
            double placeX, double placeZ, double time, double depth)
        {
            double seconds = RippleSeconds(wave, time);
            if (!(seconds > 1e-09))
            {
                return;
            }
            double amplitude = RippleAmplitude(wave, seconds);
            double armX = placeX - wave.HeadingX;
            double armZ = placeZ - wave.HeadingZ;
            double k = wave.Wavenumber;
            double squared = armX * armX + armZ * armZ;
            // the radius, without its cone at the centre
            double rounded = Math.Sqrt(squared + 1.0 / (k * k));
            double narrowness = 1.0 / (wave.Envelope.Spread * seconds);
            double bell = Math.Exp(-squared * narrowness);
            double sine = Math.Sin(k * rounded - wave.Frequency * seconds) * bell;
            double cosine = Math.Cos(k * rounded - wave.Frequency * seconds) * bell;
            double rise = amplitude * sine;
            double perArm = gain * amplitude * (cosine * k / rounded - 2.0 * narrowness * sine);
            double rate = RippleGrowth(wave, seconds) * sine + rise * squared * narrowness / seconds -
                amplitude * wave.Frequency * cosine;
            motion.OffsetY += gain * rise;
            motion.TangentXY += perArm * armX + rise * gainSlopeX;
            motion.TangentZY += perArm * armZ + rise * gainSlopeZ;
            motion.VelocityY += gain * rate * Math.Exp(-k * depth);
        }

        // All the ripples, as they spread on a lake or a river, for a body of `halfWidth` at `depth`.
        public static Motion InlandRipples(
            Water water, double gain, double placeX, double placeZ, double time, double halfWidth, double depth)
        {
            Motion rings = Motion.Create();
            for (int i = 0; i < water.WaveCount; i++)
            {
                ref Wave wave = ref water.Waves[i];
                if (wave.Shape == WaveShape.Ripple)
                {
                    AddRipple(ref rings, wave, gain * FeltShare(wave.Wavenumber, halfWidth), 0.0, 0.0, placeX, placeZ,
                        time, depth);
                }
            }
            return rings;
        }
    }
}
