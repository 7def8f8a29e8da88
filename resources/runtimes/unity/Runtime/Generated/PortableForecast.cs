// Generated from Undine's core/runtime/undine/portable/forecast.hpp. Do not edit.
// How much each state of a preset counts at a time, and the level of the tide.
// `orders` are the doubles that layout::orders names: the state of all weather and tide commands.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // A preset's weather, as rows of doubles with no gaps. See WeatherTables.
    sealed class WeatherRows
    {
        public double[] Header = Array.Empty<double>();
        public double[] Keys = Array.Empty<double>();
        public double[] States = Array.Empty<double>();
        public double[] Seas = Array.Empty<double>();
        public double[] Waves = Array.Empty<double>();
        public double[] Shares = Array.Empty<double>();
        public double[] Shading = Array.Empty<double>();
        public double[] Look = Array.Empty<double>();
        public int KeyCount = 0;
        public int StateCount = 0;
        public int SeaCount = 0;
        public int WaveCount = 0;
    }

    // A value, and its derivative in time.
    struct Eased
    {
        public double Value;
        public double Rate;
    }

    // The way from one state to the next.
    struct ForecastLeg
    {
        public int From;
        public int To;
        public double Start;
        public double Seconds;
    }

    struct WaterLevel
    {
        public double Tide;
        // With the tide.
        public double Level;
        // Metres a second.
        public double Rise;
    }

    static partial class Portable
    {
        public const int MaxStates = Layout.Weather.MostStates;
        public const double LongAgo = -1000000000000.0;

        // From 0 to 1.
        public static Eased EasedFrom(double start, double seconds, double time)
        {
            Eased eased = new Eased();
            if (time >= start + seconds)
            {
                eased.Value = 1.0;
            }
            else
            {
                if (time > start)
                {
                    double x = (time - start) / seconds;
                    eased.Value = x * x * (3.0 - 2.0 * x);
                    eased.Rate = 6.0 * x * (1.0 - x) / seconds;
                }
            }
            return eased;
        }

        // A forecast that repeats ends with its first key, a period on.
        public static double ForecastClock(WeatherRows rows, double time)
        {
            double period = rows.Header[Layout.Weather.ForecastPeriod];
            if (rows.KeyCount == 0 || !(period > 0.0))
            {
                return time;
            }
            return time - period * Math.Floor((time - rows.Keys[Layout.Key.Time]) / period);
        }

        public static ForecastLeg ForecastLegAt(WeatherRows rows, double[] orders, double clock)
        {
            ForecastLeg leg = new ForecastLeg();
            if (orders[Layout.Orders.State] >= 0.0 || rows.KeyCount == 0)
            {
                leg.From = (int)Math.Max(orders[Layout.Orders.State], 0.0);
                leg.To = leg.From;
                return leg;
            }
            int key = 0;
            while (key + 1 < rows.KeyCount && rows.Keys[(key + 1) * Layout.Key.Size + Layout.Key.Time] <= clock)
            {
                key += 1;
            }
            int next = key + 1 < rows.KeyCount ? key + 1 : key;
            leg.From = (int)rows.Keys[key * Layout.Key.Size + Layout.Key.State];
            leg.To = (int)rows.Keys[next * Layout.Key.Size + Layout.Key.State];
            leg.Start = rows.Keys[key * Layout.Key.Size + Layout.Key.Time];
            leg.Seconds = rows.Keys[next * Layout.Key.Size + Layout.Key.Time] - leg.Start;
            return leg;
        }

        public static Eased TideAt(WeatherRows rows, double[] orders, double time)
        {
            double goal = orders[Layout.Orders.Tide];
            double goalRate = 0.0;
            if (orders[Layout.Orders.TideIsHeld] == 0.0)
            {
                double amplitude = rows.Header[Layout.Weather.TideAmplitude];
                double frequency = 2.0 * Pi / rows.Header[Layout.Weather.TidePeriod];
                double angle = frequency * time + rows.Header[Layout.Weather.TidePhase];
                goal = amplitude * Math.Sin(angle);
                goalRate = amplitude * frequency * Math.Cos(angle);
            }
            Eased taken = EasedFrom(orders[Layout.Orders.TideStart], orders[Layout.Orders.TideSeconds], time);
            double before = orders[Layout.Orders.TideBefore];
            Eased result1 = new Eased();
            result1.Value = before * (1.0 - taken.Value) + goal * taken.Value;
            result1.Rate = goalRate * taken.Value + (goal - before) * taken.Rate;
            return result1;
        }

        // Gives a body of a preset the weather of its sea, but not the tide.
        public static void FollowOrders(WeatherRows rows, double[] orders, double[] ofSea)
        {
            for (int i = 0; i < Layout.Orders.Weights + rows.StateCount; i++)
            {
                if (i < Layout.Orders.TideIsHeld || i >= Layout.Orders.Weights)
                {
                    orders[i] = ofSea[i];
                }
            }
        }

        // `weights`, which may be null, gets how much each state counts.
        public static WaterLevel WeatherAt(WeatherRows rows, double[] orders, double time, double[] weights)
        {
            double clock = ForecastClock(rows, time);
            ForecastLeg leg = ForecastLegAt(rows, orders, clock);
            Eased done = EasedFrom(leg.Start, leg.Seconds, leg.From == leg.To ? -Endless : clock);
            Eased taken = EasedFrom(orders[Layout.Orders.Start], orders[Layout.Orders.Seconds], time);
            Eased tide = TideAt(rows, orders, time);
            WaterLevel now = new WaterLevel();
            now.Tide = tide.Value;
            now.Level = tide.Value;
            now.Rise = tide.Rate;
            for (int state = 0; state < rows.StateCount; state++)
            {
                double toward = (state == leg.To ? 1 : 0) - (state == leg.From ? 1 : 0);
                double goal = (state == leg.From ? 1 : 0) + toward * done.Value;
                double start = orders[Layout.Orders.Weights + state];
                double weight = start * (1.0 - taken.Value) + goal * taken.Value;
                double level = rows.States[state * Layout.State.Size + Layout.State.SeaLevel];
                now.Level += weight * level;
                now.Rise += ((goal - start) * taken.Rate + toward * done.Rate * taken.Value) * level;
                if (weights.Length > 0)
                {
                    weights[state] = weight;
                }
            }
            return now;
        }

        // For orders that are all 0: the forecast, and the preset's tide.
        public static void StartOrders(double[] orders)
        {
            orders[Layout.Orders.State] = -1.0;
            orders[Layout.Orders.Start] = LongAgo;
            orders[Layout.Orders.TideStart] = LongAgo;
            orders[Layout.Orders.Weights] = 1.0;
        }

        // State -1 is the forecast. This and the other commands return false, with nothing changed, for a bad number.
        public static bool OrderState(WeatherRows rows, double[] orders, int state, double seconds, double time)
        {
            if (!IsDuration(seconds) || !IsTime(time))
            {
                return false;
            }
            double[] before = new double[16];
            WeatherAt(rows, orders, time, before);
            for (int i = 0; i < rows.StateCount; i++)
            {
                orders[Layout.Orders.Weights + i] = before[i];
            }
            orders[Layout.Orders.State] = state;
            // what takes no time holds even if the clock is set back
            orders[Layout.Orders.Start] = seconds > 0.0 ? time : LongAgo;
            orders[Layout.Orders.Seconds] = seconds;
            return true;
        }

        public static bool OrderTide(
            WeatherRows rows, double[] orders, bool isHeld, double height, double seconds, double time)
        {
            if (!IsWithin(height, Layout.Limit.Height) || !IsDuration(seconds) || !IsTime(time))
            {
                return false;
            }
            orders[Layout.Orders.TideBefore] = TideAt(rows, orders, time).Value;
            orders[Layout.Orders.TideIsHeld] = isHeld ? 1 : 0;
            orders[Layout.Orders.Tide] = height;
            orders[Layout.Orders.TideStart] = seconds > 0.0 ? time : LongAgo;
            orders[Layout.Orders.TideSeconds] = seconds;
            return true;
        }

        // Takes another machine's orders, if this preset could have given them.
        public static bool TakeOrders(WeatherRows rows, double[] orders, double[] given, int count)
        {
            if (count != Layout.Orders.Weights + rows.StateCount)
            {
                return false;
            }
            double sum = 0.0;
            for (int i = 0; i < count; i++)
            {
                if (!IsTime(given[i]) || (i >= Layout.Orders.Weights && given[i] < 0.0))
                {
                    return false;
                }
                sum += i >= Layout.Orders.Weights ? given[i] : 0.0;
            }
            double highest = Layout.Limit.Height;
            bool hasSoundTide = IsWithin(given[Layout.Orders.Tide], highest) &&
                IsWithin(given[Layout.Orders.TideBefore], highest + 1.0);
            bool hasSoundTimes = given[Layout.Orders.Seconds] >= 0.0 && given[Layout.Orders.TideSeconds] >= 0.0;
            bool hasSoundState = IsIndex(given[Layout.Orders.State] + 1.0, (double)(rows.StateCount + 1));
            if (!hasSoundTide || !hasSoundTimes || !hasSoundState || !IsWithin(sum - 1.0, 0.0001))
            {
                return false;
            }
            for (int i = 0; i < count; i++)
            {
                orders[i] = i >= Layout.Orders.Weights ? given[i] / sum : given[i];
            }
            return true;
        }
    }
}
