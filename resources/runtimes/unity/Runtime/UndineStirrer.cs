using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>Turns the places of a body into its wake and its splashes. It needs no engine.</summary>
    public sealed class UndineStirrer
    {
        public readonly UndineTrail Trail = new UndineTrail();
        public bool Splashes = true;
        /// <summary>The masks that this carries do not keep it dry.</summary>
        public object Carrier;

        UndineVector lastPlace;
        double lastTime = double.NaN, lastDepth = double.PositiveInfinity;

        /// <summary>Call it at each step. Returns the speed at which the body has just fallen in, or 0.</summary>
        public double Stir(UndineSea sea, UndineVector place, double time)
        {
            if (time == lastTime || !IsTime(time) || !place.IsWithinLimit || !Trail.HasSoundSettings) return 0;
            UndineVector at = sea.InPreset(place), velocity = (at - lastPlace) * (1 / (time - lastTime));
            // A body that has been put somewhere else has not sailed there.
            if (!(time > lastTime && velocity.Length < 100)) velocity = new UndineVector();
            UndineSurface.Sample found = sea.Surface.SampleAt(at.X, at.Z, time);
            UndineVector through = velocity - new UndineVector(found.VelocityX, found.VelocityY, found.VelocityZ);
            double depth = sea.IsKeptDry(place, Carrier) ? double.NegativeInfinity : found.Height - at.Y;
            double wetness = WetnessOf(through.X, through.Z, depth, Trail.Beam);
            if (Trail.Strength > 0) sea.Surface.Wakes.Follow(Trail, at.X, at.Z, velocity.X, velocity.Z, time, wetness);
            double fall = FallSpeedOf(lastDepth, depth, through.Y, Trail.Beam);
            double wavelength = SplashWavelengthOf(Trail.HullLength, Trail.Beam);
            if (fall > 0 && Splashes)
                sea.Surface.AddRipple(at.X, at.Z, time, SplashAmplitudeOf(fall, Trail.Beam), wavelength);
            lastPlace = at;
            lastTime = time;
            lastDepth = depth;
            return fall;
        }
    }
}
