// Generated from Undine's core/runtime/undine/portable/cached_water.hpp. Do not edit.
// A package's water for the script runtimes, which keep the weather's blend between queries. C++ makes a Moment for
// each query instead, so that threads can share a water.
using System;
using static Undine.Generated.Portable;

namespace Undine.Generated
{
    // Before openWater, set `header`, `shading`, the shore's codes and blocks, `water.flow`, `water.zones.map`,
    // `weather` and `orders`.
    sealed class CachedWater
    {
        public Water Water = new Water();
        public double[] Header = Array.Empty<double>();
        public double[] Shading = Array.Empty<double>();
        // With no states where the sea never changes.
        public WeatherRows Weather = new WeatherRows();
        public double[] Orders = Array.Empty<double>();
        // Of the states, as of the last settleWater. Packing makes them the camera's.
        public double[] Weights = new double[16];
        // How far the waves usually get from sea level.
        public double Reach = 0.0;
        // It changes with the wave table, and with how high the zones make it.
        public int Revision = 0;
        // Set it to infinity after a change of the orders.
        public double SettledTime = Endless;
        public SeaBlend Blend = new SeaBlend();
        public int RippleCount = 0;
        // The preset's own, and then the ripples.
        public Wave[] Waves = Array.ConvertAll(new int[256],
            _ => Wave.Create());
        public Wave[] Ripples = Array.ConvertAll(new int[8],
            _ => Wave.Create());
        public WakePiece[] Pieces = Array.ConvertAll(new int[72],
            _ => WakePiece.Create());
        public double[] SeaWeights = new double[16];
        public LiveSea[] Live = new LiveSea[16];
        public ShoreTap[] Taps = Array.ConvertAll(new int[239],
            _ => new ShoreTap());
        public int[] TapSeas = new int[239];
        public double[] Circles = new double[432];
        public HeldSea[] Held = new HeldSea[3];
        // At the camera.
        public double[] SeenSeaWeights = new double[16];
    }

    static partial class Portable
    {
        public static void ListRipples(CachedWater cached)
        {
            Water water = cached.Water;
            cached.Revision += 1;
            water.WaveCount = cached.Blend.WaveCount;
            for (int i = 0; i < cached.RippleCount; i++)
            {
                if (water.WaveCount < MaxWaves)
                {
                    cached.Waves[water.WaveCount] = cached.Ripples[i];
                    water.WaveCount += 1;
                }
            }
        }

        // Brings the waves and the level to a time.
        public static void SettleWater(CachedWater cached, double time)
        {
            WeatherRows rows = cached.Weather;
            if (rows.StateCount == 0 || time == cached.SettledTime || !IsTime(time))
            {
                return;
            }
            cached.SettledTime = time;
            WaterLevel now = WeatherAt(rows, cached.Orders, time, cached.Weights);
            bool hasChanged = false;
            for (int sea = 0; sea < rows.SeaCount; sea++)
            {
                double weight = WeightWhere(rows, cached.Weights, Layout.State.Sea, sea);
                if (Math.Abs(weight - cached.SeaWeights[sea]) > 1e-14)
                {
                    cached.SeaWeights[sea] = weight;
                    hasChanged = true;
                }
            }
            if (hasChanged)
            {
                FindLiveSeas(cached.Blend, rows);
                BlendLiveSeas(cached.Blend, rows);
                HoldSeas(cached.Held, cached.Waves, cached.Water, rows, cached.Blend.WaveCount);
                ListRipples(cached);
            }
            PlaceTaps(cached.Blend, rows, now.Level);
            if (cached.Water.Zones.HeldCount > 0)
            {
                PlaceHeldSeas(cached.Water.Zones, cached.Held, rows, cached.Weights, now.Level);
            }
            cached.Water.SeaLevel = now.Level;
            cached.Water.Rise = now.Rise;
            cached.Reach = ZonedReach(cached.Water.Zones, BlendedReach(rows, cached.Weights));
        }

        // Changes with the room that the held seas have, and with their states.
        public static double HeldSeasKey(Water water)
        {
            double key = ZoneHeadTexels(water.Zones);
            for (int slot = 0; slot < water.Zones.HeldCount; slot++)
            {
                key = key * (MaxStates + 1) + (double)(water.Zones.Held[slot].State + 1);
            }
            return water.Zones.HeldCount > 0 ? key : 0.0;
        }

        // Replaces the game's zones by `count` rows of layout::zone. False, with nothing changed, for too many rows or
        // for a number that is out of range.
        public static bool SetCachedZones(CachedWater cached, double[] live, int count)
        {
            Water water = cached.Water;
            double before = HeldSeasKey(water);
            double reachBefore = ZonedReach(water.Zones, 1.0);
            if (!ListZones(water.Zones, cached.Circles, cached.Held, live, count, water, cached.Weather))
            {
                return false;
            }
            if (HeldSeasKey(water) != before)
            {
                HoldSeas(cached.Held, cached.Waves, water, cached.Weather, cached.Blend.WaveCount);
            }
            if (HeldSeasKey(water) != before || ZonedReach(water.Zones, 1.0) != reachBefore)
            {
                cached.Revision += 1;
            }
            double time = cached.SettledTime;
            cached.Reach = ZonedReach(water.Zones, cached.Header[Layout.Header.Reach]);
            cached.SettledTime = Endless;
            SettleWater(cached, IsTime(time) ? time : 0.0);
            return true;
        }

        // `waveRows` are those of the part `waves`, with no gaps.
        public static void OpenWater(CachedWater cached, double[] waveRows, int waveCount)
        {
            Water water = cached.Water;
            water.Waves = cached.Waves;
            water.Wakes = cached.Pieces;
            water.Zones.Circles = cached.Circles;
            water.Zones.Held = cached.Held;
            water.SeaLevel = cached.Header[Layout.Header.SeaLevel];
            SeaBlend blend = cached.Blend;
            blend.SeaWeights = cached.SeaWeights;
            blend.Live = cached.Live;
            blend.Waves = cached.Waves;
            blend.Taps = cached.Taps;
            blend.TapSeas = cached.TapSeas;
            if (cached.Header[Layout.Header.ShoreColumns] == 0.0)
            {
                water.Shore.Codes = Array.Empty<ushort>();
            }
            else
            {
                ReadShoreNumbers(water.Shore, cached.Header);
                if (cached.Weather.StateCount > 0)
                {
                    water.Shore.Taps = cached.Taps;
                }
            }
            for (int i = 0; i < waveCount; i++)
            {
                ReadWave(ref cached.Waves[i], waveRows, i * Layout.Wave.Size);
            }
            blend.WaveCount = waveCount;
            water.WaveCount = waveCount;
            SetCachedZones(cached, Array.Empty<double>(), 0);
        }

        // The newest layout::frame::mostRipples are kept. False, with nothing changed, for a number beyond the limits.
        public static bool AddCachedRipple(
            CachedWater cached, double centerX, double centerZ, double time, double amplitude, double wavelength)
        {
            if (!IsSoundRipple(centerX, centerZ, time, amplitude, wavelength))
            {
                return false;
            }
            bool isTableFull = cached.Weather.StateCount == 0 && cached.Water.WaveCount == MaxWaves;
            if (cached.RippleCount == Layout.Frame.MostRipples || (isTableFull && cached.RippleCount > 0))
            {
                for (int i = 1; i < cached.RippleCount; i++)
                {
                    Wave swapped = cached.Ripples[i - 1];
                    cached.Ripples[i - 1] = cached.Ripples[i];
                    cached.Ripples[i] = swapped;
                }
                cached.RippleCount -= 1;
            }
            cached.Ripples[cached.RippleCount] = GameRipple(centerX, centerZ, time, amplitude, wavelength);
            cached.RippleCount += 1;
            ListRipples(cached);
            return true;
        }

        // To list the wakes afresh, set `water.wakeCount` to 0, and then add each trail.
        public static void AddTrailPieces(CachedWater cached, WakeTrail trail)
        {
            for (int back = 0; back < trail.Count; back++)
            {
                ref WakePiece piece = ref trail.Pieces[trail.Count - 1 - back];
                if (piece.Amplitude > 0.0)
                {
                    cached.Water.WakeCount = InsertByAge(cached.Pieces, cached.Water.WakeCount, piece);
                }
            }
        }

        // Fills the whole frame texture, and returns the origin that the shaders' positions are then relative to.
        public static Vec3 PackCachedWater(
            CachedWater cached, double cameraX, double cameraY, double cameraZ, double time, float[] frame)
        {
            SettleWater(cached, time);
            Water water = cached.Water;
            WeatherRows rows = cached.Weather;
            Vec3 found1 = PutFrame(frame, water, cached.Header, cached.Reach, cameraX, cameraY, cameraZ, time);
            double originX = found1.X;
            double originY = found1.Y;
            double originZ = found1.Z;
            PutZones(frame, water, originX, originZ, cameraX, cameraZ, time);
            if (rows.StateCount == 0)
            {
                PutShading(frame, Layout.Frame.PixelWaves, cached.Shading, originX, originZ, time);
                Vec3 result1 = new Vec3();
                result1.X = originX;
                result1.Y = originY;
                result1.Z = originZ;
                return result1;
            }
            if (water.Zones.HeldCount > 0)
            {
                WeatherAt(rows, cached.Orders, time, cached.Weights);
                TakeWeatherAt(cached.Weights, cached.SeenSeaWeights, water, rows, cameraX, cameraZ);
                PutBlendedShading(frame, Layout.Frame.PixelWaves, rows, cached.SeenSeaWeights, originX, originZ, time);
            }
            else
            {
                PutBlendedShading(frame, Layout.Frame.PixelWaves, rows, cached.SeaWeights, originX, originZ, time);
            }
            double tide = water.SeaLevel - cached.Header[Layout.Header.SeaLevel];
            double ebb = RecentEbb(rows, cached.Orders, time);
            int used = PutTaps(frame, Layout.Frame.Weather, water.Shore, cached.Blend.TapCount, tide, ebb);
            PutSkies(frame, Layout.Frame.Weather, used, rows, cached.Weights);
            Vec3 result2 = new Vec3();
            result2.X = originX;
            result2.Y = originY;
            result2.Z = originZ;
            return result2;
        }

        // Blends one of the uniforms that change with the weather into four `numbers`, as of the last settleWater.
        // Returns how many of them it has.
        public static int BlendCachedUniform(CachedWater cached, int index, double[] numbers)
        {
            WeatherRows rows = cached.Weather;
            int first = index * rows.StateCount * Layout.Uniform.Size;
            return BlendUniform(numbers, rows.Look, first, cached.Weights, rows.StateCount, cached.Water);
        }
    }
}
