// Generated from Undine's core/runtime/undine/portable/wave_table.hpp. Do not edit.
// The wave table, and the view of a preset's water that holds it.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    static class WaveShape
    {
        public const int Directional = 0;
        public const int Circular = 1;
        public const int Ripple = 2;
    }

    // How a ripple's rings widen and die away.
    struct RippleEnvelope
    {
        // Seconds.
        public double Start;
        // Square metres per second.
        public double Spread;
        // Per second squared.
        public double Decay;
        // Seconds; 0 for never.
        public double Repeat;

        public static RippleEnvelope Create()
        {
            RippleEnvelope made = new RippleEnvelope();
            made.Spread = 1.0;
            return made;
        }
    }

    // One row of the wave table.
    struct Wave
    {
        public int Shape;
        // The unit direction of travel, or the centre of rings.
        public double HeadingX;
        public double HeadingZ;
        // Radians per metre.
        public double Wavenumber;
        // Radians per second.
        public double Frequency;
        // Radians.
        public double Phase;
        // Half the height from trough to crest.
        public double Amplitude;
        // The amplitude of the sideways motion.
        public double Sway;
        public double Sharpness;
        // The mean of ((1 + sin) / 2)^sharpness.
        public double Mean;
        // The layer of the shore field that shifts and scales it.
        public int ShoreLayer;
        public RippleEnvelope Envelope;
        // A zone may scale the waves of one group alone.
        public int Group;

        public static Wave Create()
        {
            Wave made = new Wave();
            made.Shape = WaveShape.Directional;
            made.HeadingX = 1.0;
            made.Wavenumber = 1.0;
            made.Sharpness = 1.0;
            made.Mean = 0.5;
            made.Envelope = RippleEnvelope.Create();
            return made;
        }
    }

    // A view of a preset's water. It owns nothing.
    sealed class Water
    {
        // With weather, only those that are added to its own, such as ripples.
        public Wave[] Waves = Array.Empty<Wave>();
        public int WaveCount = 0;
        public double SeaLevel = 0.0;
        public Shore Shore = new Shore();
        // Of the level, in metres a second.
        public double Rise = 0.0;
        public Flow Flow = new Flow();
        public WakePiece[] Wakes = Array.Empty<WakePiece>();
        public int WakeCount = 0;
        public WaterBounds Bounds = new WaterBounds();
        public Zones Zones = new Zones();
    }

    static partial class Portable
    {
        public const int MaxWaves = Layout.Frame.MostWaves;

        // Reads the row of a package's table that starts at `first`.
        public static void ReadWave(ref Wave wave, double[] rows, int first)
        {
            wave.Shape = (int)rows[first + Layout.Wave.Shape];
            wave.HeadingX = rows[first + Layout.Wave.X];
            wave.HeadingZ = rows[first + Layout.Wave.Z];
            wave.Wavenumber = rows[first + Layout.Wave.Wavenumber];
            wave.Frequency = rows[first + Layout.Wave.Frequency];
            wave.Phase = rows[first + Layout.Wave.Phase];
            wave.Amplitude = rows[first + Layout.Wave.Amplitude];
            wave.Sway = rows[first + Layout.Wave.Sway];
            wave.Sharpness = rows[first + Layout.Wave.Sharpness];
            wave.Mean = rows[first + Layout.Wave.Mean];
            wave.ShoreLayer = (int)rows[first + Layout.Wave.Layer];
            ref RippleEnvelope envelope = ref wave.Envelope;
            envelope.Start = rows[first + Layout.Wave.Start];
            envelope.Spread = rows[first + Layout.Wave.Spread];
            envelope.Decay = rows[first + Layout.Wave.Decay];
            bool isRipple = wave.Shape == WaveShape.Ripple;
            double group = rows[first + Layout.Wave.Group];
            envelope.Repeat = isRipple ? rows[first + Layout.Wave.Repeat] : 0.0;
            wave.Group = !isRipple && IsIndex(group, Layout.Zone.Groups) ? (int)group : 0;
        }

        // Takes the shore field's frame and scales from the doubles of a package's part `header`.
        public static void ReadShoreNumbers(Shore shore, double[] header)
        {
            shore.Columns = (int)header[Layout.Header.ShoreColumns];
            shore.Rows = (int)header[Layout.Header.ShoreRows];
            shore.Layers = (int)header[Layout.Header.ShoreLayers];
            shore.LowX = header[Layout.Header.ShoreLowX];
            shore.LowZ = header[Layout.Header.ShoreLowZ];
            shore.CellX = header[Layout.Header.ShoreCellX];
            shore.CellZ = header[Layout.Header.ShoreCellZ];
            shore.PhaseStep = header[Layout.Header.PhaseStep];
            shore.SetupStep = header[Layout.Header.SetupStep];
            shore.GreatestGain = header[Layout.Header.GreatestGain];
        }
    }
}
