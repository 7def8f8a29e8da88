using System;
using System.Linq;
using Undine.Generated;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>A preset's forecast and tide, and a game's commands to them. It needs no engine.</summary>
    public sealed class UndineWeather
    {
        /// <summary>Those of the states. The first is "base".</summary>
        public readonly string[] Names;
        internal readonly UndineWeatherTables Tables;
        internal readonly WeatherRows Rows;
        internal readonly double[] Orders;
        readonly double[] weightsNow;

        internal UndineWeather(UndineWeatherTables tables)
        {
            Tables = tables;
            Rows = tables.JoinedRows();
            Names = tables.Names.Take(tables.States.Length).ToArray();
            Orders = new double[Layout.Orders.Weights + Names.Length];
            weightsNow = new double[Names.Length];
            StartOrders(Orders);
        }

        /// <summary>It changes with every order.</summary>
        public int Revision { get; private set; }

        /// <summary>The state of all commands. With the clock, these give another machine the same sea.</summary>
        public double[] Numbers
        {
            get => (double[])Orders.Clone();
            set => Take(value);
        }

        /// <summary>From wherever the sea is at that time, blends to a state and stays there.</summary>
        public void SetWeather(string name, double seconds, double time)
        {
            int state = Array.IndexOf(Names, name);
            string known = string.Join(", ", Names);
            if (state < 0) throw new ArgumentException($"There is no state \"{name}\"; the preset has {known}.");
            Accept(OrderState(Rows, Orders, state, seconds, time));
        }

        public void FollowForecast(double seconds, double time) => Accept(OrderState(Rows, Orders, -1, seconds, time));

        /// <summary>Brings the tide to a height above the sea's level, and holds it there.</summary>
        public void SetTide(double height, double seconds, double time) => Accept(
            OrderTide(Rows, Orders, true, height, seconds, time));

        public void FollowTide(double seconds, double time) => Accept(OrderTide(Rows, Orders, false, 0, seconds, time));

        /// <summary>Returns the water's level. `weights`, which may be null, gets how much each state counts.</summary>
        public double At(double time, double[] weights, out double rise)
        {
            WaterLevel now = WeatherAt(Rows, Orders, time, weights ?? Array.Empty<double>());
            rise = now.Rise;
            return now.Level;
        }

        /// <summary>How much a state counts, from 0 to 1.</summary>
        public double Weight(string name, double time)
        {
            int state = Array.IndexOf(Names, name);
            WeatherAt(Rows, Orders, time, weightsNow);
            return state < 0 ? 0 : weightsNow[state];
        }

        void Take(double[] numbers)
        {
            if (numbers == null || !TakeOrders(Rows, Orders, numbers, numbers.Length))
                throw new ArgumentException("These numbers are not those of this preset's weather.");
            Revision++;
        }

        void Accept(bool wasTaken)
        {
            if (!wasTaken)
            {
                string tides = $"a tide within {Layout.Limit.Height} m";
                throw new ArgumentException($"The weather takes finite numbers, no negative seconds, and {tides}.");
            }
            Revision++;
        }
    }
}
