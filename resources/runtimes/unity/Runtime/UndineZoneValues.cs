using Undine.Layout;

namespace Undine
{
    /// <summary>A zone in Unity's world. It needs no engine. UndineZone says what each value does.</summary>
    public struct UndineZoneValues
    {
        public UndineVector Center, Current;
        /// <summary>Linear.</summary>
        public UndineVector Color;
        public double Radius, Feather, Strength, Waves, Foam, Clarity, ColorShare, Swirl, Core;
        public int Group;
        public string State;

        /// <summary>Writes its row of UndineSurface.ZoneNumbers for one water. A state that the water lacks is left
        /// out.</summary>
        public void Write(UndineSea sea, double[] rows, int first)
        {
            UndineVector center = sea.InPreset(Center), current = sea.Placement.WayFromWorld(Current);
            rows[first + Zone.X] = center.X;
            rows[first + Zone.Z] = center.Z;
            rows[first + Zone.Radius] = Radius;
            rows[first + Zone.Feather] = Feather;
            rows[first + Zone.Strength] = Strength;
            rows[first + Zone.Waves] = Waves;
            rows[first + Zone.Group] = Group;
            rows[first + Zone.Foam] = Foam;
            rows[first + Zone.Clarity] = Clarity;
            rows[first + Zone.Red] = Color.X;
            rows[first + Zone.Green] = Color.Y;
            rows[first + Zone.Blue] = Color.Z;
            rows[first + Zone.ColorShare] = ColorShare;
            rows[first + Zone.CurrentX] = current.X;
            rows[first + Zone.CurrentZ] = current.Z;
            rows[first + Zone.Swirl] = -Swirl; // Unity's z is the preset's -z
            rows[first + Zone.Core] = Core;
            UndineWeather weather = sea.Surface.Weather;
            rows[first + Zone.State] = weather == null ? -1 : System.Array.IndexOf(weather.Names, State);
        }
    }
}
