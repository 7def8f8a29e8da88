using System;
using System.Collections.Generic;
using System.Linq;
using Undine.Generated;
using static Undine.Generated.Portable;

namespace Undine
{
    /// <summary>The water as a pure function of place and time, in Undine's axes. It needs no engine.</summary>
    public sealed class UndineSurface
    {
        public const int FrameTexels = Layout.Frame.Texels;

        public sealed class Chunk
        {
            public int Kind, Width, Height;
            public byte[] Data;

            public T[] As<T>(int bytesEach)
            {
                T[] items = new T[Data.Length / bytesEach];
                Buffer.BlockCopy(Data, 0, items, 0, Data.Length);
                return items;
            }
        }

        /// <summary>The offset of the water that rests at a point, and its sideways stretch.</summary>
        public struct Motion
        {
            public double RestX, RestZ, X, Y, Z, XX, XZ, ZZ;
        }

        /// <summary>The water above a point. The velocity has the current in it.</summary>
        public struct Sample
        {
            public double Height, NormalX, NormalY, NormalZ, VelocityX, VelocityY, VelocityZ;
        }

        public readonly Dictionary<string, Chunk> Chunks;
        /// <summary>Null for a preset with no states and no tide.</summary>
        public readonly UndineWeather Weather;
        /// <summary>Null for a preset with no lakes and no rivers.</summary>
        public readonly UndineFlow Flow;
        public readonly UndineGround Ground;
        public readonly UndineTrails Wakes;

        [ThreadStatic]
        static FeltWater felt;
        readonly CachedWater cached = new CachedWater();
        readonly double[] lookNumbers = new double[4];
        readonly UndinePackage package;
        readonly double[] zoneRows = new double[Layout.Zone.MostLive * Layout.Zone.Size];
        int zoneCount;
        int settledOrders, followedOrders = -1;

        public UndineSurface(byte[] bytes) : this(new UndinePackage(bytes), null) {}

        UndineSurface(UndinePackage package, UndineSurface sea)
        {
            this.package = package;
            Sea = sea;
            cached.Water.Bounds = package.Bounds;
            Chunks = package.Chunks;
            Flow = package.Flow;
            Ground = new UndineGround(Chunks);
            Wakes = new UndineTrails(cached);
            cached.Header = package.HeaderNumbers;
            cached.Shading = package.ShadingRows;
            Shore shore = cached.Water.Shore;
            shore.Codes = Chunks["undineShoreMap"].As<ushort>(2);
            shore.IsPaged = Chunks.ContainsKey("shorePages");
            shore.Fields = package.Fields;
            shore.BlocksAcross = package.BlocksAcross;
            if (Flow != null) cached.Water.Flow = Flow.View;
            cached.Water.Zones.Map.Numbers = package.Zones.Numbers;
            cached.Water.Zones.Map.Texels = package.Zones.Texels;
            cached.Water.Zones.Map.Width = package.Zones.Width;
            if (package.WeatherTables != null)
            {
                Weather = new UndineWeather(package.WeatherTables);
                cached.Weather = Weather.Rows;
                cached.Orders = Weather.Orders;
            }
            OpenWater(cached, UndinePackage.Joined(package.WaveRows, Layout.Wave.Size), package.WaveRows.Length);
        }

        /// <summary>For a body or a waterfall, its preset's own surface, whose weather it follows.</summary>
        public UndineSurface Sea { get; }

        /// <summary>Those of the preset's bodies and waterfalls.</summary>
        public string[] BodyNames => package.Bodies.ConvertAll(body => body.Name).ToArray();

        /// <summary>Whether it is an outline, a stream or a waterfall, and does not reach the horizon.</summary>
        public bool IsBounded => IsBoxed(Bounds);

        internal WaterBounds Bounds => cached.Water.Bounds;

        /// <summary>Where a body's object is in the preset.</summary>
        internal UndineVector Pivot
        {
            get {
                double[] anchor =
                    Sea != null && Chunks.ContainsKey("anchor") ? package.Doubles("anchor", Layout.Anchor.Size) : null;
                return anchor == null
                    ? new UndineVector()
                    : new UndineVector(anchor[Layout.Anchor.X], anchor[Layout.Anchor.Y], anchor[Layout.Anchor.Z]);
            }
        }

        /// <summary>A new surface for one of the preset's bodies or waterfalls.</summary>
        public UndineSurface OpenBody(string name) => new UndineSurface(
            package.Bodies.Find(body => body.Name == name) ??
                throw new ArgumentException($"The preset has no body \"{name}\"."),
            this);

        /// <summary>Limits the water to a polygon, and to `depth` below its level. `corners` holds the preset's x and z
        /// for each of 3 to 128, or nothing for the bounds that it was exported with.</summary>
        public void SetOutline(double[] corners, double depth, double fade)
        {
            int count = corners.Length / 2;
            double[] numbers = new double[Layout.Boundary.Size], points = new double[Layout.BoundaryPoint.Size * count];
            WriteOutline(numbers, depth, fade);
            for (int i = 0; i < count; i++)
                WriteCorner(points, i, corners[2 * i], corners[2 * i + 1]);
            if (count > 0 && !AreSoundBounds(numbers, points, count))
                throw new ArgumentException(
                    "An outline needs 3 to 128 corners, a depth from 0, and a fade from 0.001 m.");
            cached.Water.Bounds = count > 0 ? new WaterBounds() : package.Bounds;
            if (count > 0) ReadBounds(Bounds, numbers, points, count);
        }

        /// <summary>Whether a point is inside the water's edge, and not below its floor. A waterfall holds no
        /// point.</summary>
        public bool Holds(UndineVector point) => IsWithinBounds(cached.Water, point.X, point.Y, point.Z);

        /// <summary>The base state's, at no tide.</summary>
        public double SeaLevel => cached.Header[Layout.Header.SeaLevel];

        /// <summary>The level of the water and how fast it rises, as of the last Settle.</summary>
        public double Level => cached.Water.SeaLevel;
        public double Rise => cached.Water.Rise;

        /// <summary>How high the waves usually get, as of the last Settle.</summary>
        public double Reach => cached.Reach;

        /// <summary>Of the sea, a lake or a river. On dry land it is below the ground.</summary>
        public double Height(double x, double z, double time) => HeightAbove(
            WaterAt(time), x, z, time, DefaultTolerance);

        public Sample SampleAt(double x, double z, double time)
        {
            Generated.Sample found = SampleAbove(WaterAt(time), x, z, time, DefaultTolerance);
            Sample sample;
            sample.Height = found.Height;
            sample.NormalX = found.NormalX;
            sample.NormalY = found.NormalY;
            sample.NormalZ = found.NormalZ;
            sample.VelocityX = found.VelocityX;
            sample.VelocityY = found.VelocityY;
            sample.VelocityZ = found.VelocityZ;
            return sample;
        }

        /// <summary>At any depth. Above the surface it is that of the surface.</summary>
        public UndineVector Velocity(UndineVector point, double time)
        {
            double bed = SeaLevel + Ground.Height(point.X, point.Z);
            felt = felt ?? new FeltWater();
            return VectorOf(VelocityWithin(felt, WaterAt(time), point.X, point.Y, point.Z, bed, time));
        }

        /// <summary>The slow current that waves make along their way (Stokes 1847).</summary>
        public UndineVector Drift(double x, double z, double time) => VectorOf(DriftAbove(WaterAt(time), x, z));

        /// <summary>The current of rivers, streams, zones and the tide, without the waves' motion.</summary>
        public UndineVector Current(double x, double z, double time)
        {
            Vec2 current = CurrentAbove(WaterAt(time), x, z);
            return new UndineVector(current.X, 0, current.Z);
        }

        /// <summary>Whether the preset or the game has given it any.</summary>
        public bool HasZones => cached.Water.Zones.IsPresent;

        /// <summary>The game's zones, as UndineZoneValues writes them, one after another.</summary>
        public double[] ZoneNumbers
        {
            get => zoneRows.Take(zoneCount * Layout.Zone.Size).ToArray();
            set {
                bool isWhole = value != null && value.Length % Layout.Zone.Size == 0;
                if (!isWhole || !TrySetZones(value, value.Length / Layout.Zone.Size))
                    throw new ArgumentException(
                        $"A water takes up to {Layout.Zone.MostLive} zones, with numbers within the README's limits.");
            }
        }

        internal bool TrySetZones(double[] rows, int count)
        {
            if (count == 0 && zoneCount == 0) return true;
            if (!SetCachedZones(cached, rows, count)) return false;
            Array.Copy(rows, zoneRows, count * Layout.Zone.Size);
            zoneCount = count;
            return true;
        }

        /// <summary>Whether the row at `first` is within the limits, and near enough to change this water.</summary>
        internal bool TakesZone(double[] rows, int first) => IsSoundZone(rows, first, cached.Weather.StateCount) &&
            DoesZoneReach(rows, first, cached.Water);

        /// <summary>Brings the waves and the level to a time. Every query that takes a time does so. A surface with
        /// weather is therefore for one thread.</summary>
        public void Settle(double time)
        {
            if (Weather == null) return;
            if (Sea?.Weather?.Names.Length == Weather.Names.Length && Sea.Weather.Revision != followedOrders)
            {
                followedOrders = Sea.Weather.Revision;
                FollowOrders(Weather.Rows, Weather.Orders, Sea.Weather.Orders);
                cached.SettledTime = double.PositiveInfinity;
            }
            if (Weather.Revision != settledOrders) cached.SettledTime = double.PositiveInfinity;
            settledOrders = Weather.Revision;
            SettleWater(cached, time);
        }

        /// <summary>Gives each uniform in which a body differs from its preset, and then each that changes with the
        /// weather: its name, its length, and four numbers.</summary>
        public void Look(double time, Action<string, int, double[]> take)
        {
            Settle(time);
            foreach (KeyValuePair<string, double[]> own in package.OwnLook)
            {
                Array.Copy(own.Value, Layout.Uniform.Numbers, lookNumbers, 0, 4);
                take(own.Key, (int)own.Value[Layout.Uniform.Length], lookNumbers);
            }
            for (int i = 0; Weather != null && Weather.Names.Length + i < Weather.Tables.Names.Length; i++)
            {
                int length = BlendCachedUniform(cached, i, lookNumbers);
                take(Weather.Tables.Names[Weather.Names.Length + i], length, lookNumbers);
            }
        }

        /// <summary>Rings that are part of the surface. The newest eight are kept.</summary>
        public void AddRipple(double x, double z, double time, double amplitude, double wavelength)
        {
            if (AddCachedRipple(cached, x, z, time, amplitude, wavelength)) return;
            string amplitudes = $"an amplitude of at most {Layout.Limit.Height} m";
            string wavelengths = $"a wavelength from 0.001 to {Layout.Limit.Wavelength} m";
            throw new ArgumentException($"AddRipple takes finite numbers, {amplitudes}, and {wavelengths}.");
        }

        /// <summary>Fills the shaders' frame texture. Their positions are then relative to (x, Level, z).</summary>
        public void Pack(
            double cameraX, double cameraY, double cameraZ, double time, float[] frame, out double x, out double z)
        {
            Settle(time);
            Wakes.ListPieces(time);
            Vec3 origin = PackCachedWater(cached, cameraX, cameraY, cameraZ, time, frame);
            x = origin.X;
            z = origin.Z;
        }

        /// <summary>The sea's alone, for the water that lies over a point.</summary>
        public Motion MotionAbove(double x, double z, double time)
        {
            Displacement found = FindSeaOver(WaterAt(time), x, z, time, DefaultTolerance);
            return MotionAt(found.RestX, found.RestZ, time);
        }

        /// <summary>With the weather of the last Settle.</summary>
        public Motion MotionAt(double x, double z, double time)
        {
            Displacement moved = new Displacement();
            if (HasZones)
                DisplaceInZones(ref moved, new Zoning(), cached.Water, x, z, time, true);
            else
                Displace(ref moved, cached.Water, x, z, time, true);
            Motion motion;
            motion.RestX = moved.RestX;
            motion.RestZ = moved.RestZ;
            motion.X = moved.OffsetX;
            motion.Y = moved.OffsetY;
            motion.Z = moved.OffsetZ;
            motion.XX = moved.ByXX;
            motion.XZ = moved.ByXZ;
            motion.ZZ = moved.ByZZ;
            return motion;
        }

        internal Water WaterAt(double time)
        {
            Settle(time);
            return cached.Water;
        }

        static UndineVector VectorOf(Vec3 vector) => new UndineVector(vector.X, vector.Y, vector.Z);
    }
}
