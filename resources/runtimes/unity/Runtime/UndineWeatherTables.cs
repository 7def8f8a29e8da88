using System.Linq;
using System.Text;
using Undine.Layout;
using static Undine.UndinePackage;

namespace Undine
{
    /// <summary>The weather's parts of a package, as rows, checked.</summary>
    sealed class UndineWeatherTables
    {
        public readonly double[] Head;
        public readonly double[][] Keys, States, Seas, Waves, Shares, Slots, Look;
        /// <summary>Those of the states, and then those of the uniforms.</summary>
        public readonly string[] Names;

        public UndineWeatherTables(UndinePackage package, double layers)
        {
            int fields = package.Fields;
            double[][] heads = package.Rows("weather", Weather.Size);
            Require(heads.Length == 1, "weather");
            Head = heads[0];
            Require(Head[Weather.TidePeriod] > 0 && IsIndex(Head[Weather.GuardField], fields) && IsIndex(Head[Weather.Skies] - 1, Weather.MostStates), "weather");
            Seas = package.Rows("weatherSeas", Sea.Size);
            States = package.Rows("weatherStates", State.Size);
            Require(IsIndex(States.Length - 1, Weather.MostStates) &&
                States.All(row => IsIndex(row[State.Sea], Seas.Length) && IsIndex(row[State.Sky], Head[Weather.Skies])), "weatherStates");
            Require(Seas.Length <= States.Length && Seas.All(row => IsIndex(row[Sea.FirstField], fields) && row[Sea.LevelStep] > 0 &&
                IsIndex(row[Sea.FieldCount] - 1, fields - row[Sea.FirstField])), "weatherSeas");
            Keys = package.Rows("weatherKeys", Key.Size);
            Require(Keys.All(row => IsIndex(row[Key.State], States.Length)), "weatherKeys");
            Waves = package.Rows("weatherWaves", Wave.Size);
            Require(Waves.All(row => IsSoundWave(row, Format.LongestSide)), "weatherWaves");
            Shares = package.Rows("weatherShares", Share.Size);
            Require(Shares.Length == Waves.Length * Seas.Length && Shares.All(row => IsIndex(row[Share.Layer], layers)), "weatherShares");
            Slots = package.Rows("weatherShading", Slot.Size);
            Require(Slots.Length == Shading.Rows * Seas.Length, "weatherShading");
            Look = package.Rows("weatherLook", Uniform.Size);
            Require(Look.Length % States.Length == 0 && Look.All(row => IsIndex(row[Uniform.Length] - 1, 4)), "weatherLook");
            Require(package.Chunks.ContainsKey("weatherNames"), "weatherNames");
            string[] words = Encoding.UTF8.GetString(package.Chunks["weatherNames"].Data).Split('\0');
            Names = words.Take(words.Length - 1).ToArray();
            Require(Names.Length == States.Length + Look.Length / States.Length, "weatherNames");
        }

        public Generated.WeatherRows JoinedRows()
        {
            var rows = new Generated.WeatherRows();
            rows.Header = Head;
            rows.Keys = Joined(Keys, Key.Size);
            rows.States = Joined(States, State.Size);
            rows.Seas = Joined(Seas, Sea.Size);
            rows.Waves = Joined(Waves, Wave.Size);
            rows.Shares = Joined(Shares, Share.Size);
            rows.Shading = Joined(Slots, Slot.Size);
            rows.Look = Joined(Look, Uniform.Size);
            rows.KeyCount = Keys.Length;
            rows.StateCount = States.Length;
            rows.SeaCount = Seas.Length;
            rows.WaveCount = Waves.Length;
            return rows;
        }
    }
}
