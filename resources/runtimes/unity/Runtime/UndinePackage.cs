using System;
using System.Collections.Generic;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Text;
using Undine.Layout;
using Chunk = Undine.UndineSurface.Chunk;

namespace Undine
{
    /// <summary>Takes a package apart and checks it. Throws an ArgumentException that says what is wrong.</summary>
    sealed class UndinePackage
    {
        public readonly Dictionary<string, Chunk> Chunks = new Dictionary<string, Chunk>();
        public readonly double[] HeaderNumbers, ShadingRows;
        public readonly double[][] WaveRows;
        /// <summary>Null for a preset with no states and no tide.</summary>
        public readonly UndineWeatherTables WeatherTables;
        /// <summary>Null for a preset with no lakes and no rivers.</summary>
        public readonly UndineFlow Flow;
        /// <summary>How many shore fields there are.</summary>
        public int Fields { get; private set; } = 1;
        /// <summary>The shore's texture has a block for each layer of each field, and so many in a row.</summary>
        public int BlocksAcross { get; private set; } = 1;
        public readonly long Version = 1;
        public readonly Generated.WaterBounds Bounds = new Generated.WaterBounds();
        /// <summary>With no numbers for a preset that has no zones, states or groups of layers.</summary>
        public readonly Generated.ZoneMap Zones = new Generated.ZoneMap();
        /// <summary>That of a body or a waterfall.</summary>
        public readonly string Name;
        /// <summary>The uniforms in which a body differs from its preset, each with its row of lookValues.</summary>
        public readonly Dictionary<string, double[]> OwnLook = new Dictionary<string, double[]>();
        /// <summary>Those of the preset's bodies and waterfalls.</summary>
        public readonly List<UndinePackage> Bodies = new List<UndinePackage>();

        public UndinePackage(byte[] bytes, bool isBody = false)
        {
            if (bytes == null || bytes.Length < Start.Size) throw Refusal("it is not an Undine package");
            long at = 0, length = bytes.Length;
            if (Word(bytes, Start.FirstWord) != Format.UnsignedWord)
            {
                if (Word(bytes, Start.FirstWord) != Format.FirstWord || Word(bytes, Start.SecondWord) != Format.SecondWord)
                    throw Refusal("it is not an Undine package");
                Version = Word(bytes, Start.Version);
                if (Version < 2 || Version > Format.Version)
                    throw Refusal($"it has version {Version}, and this runtime reads up to version {Format.Version}");
                length = Word(bytes, Start.Length);
                if (length > bytes.Length) throw Refusal("it is cut short");
                at = Start.Size;
            }
            for (; at < length; at += Part.Size + (Word(bytes, at + Part.Length) + 7) / 8 * 8)
            {
                if (length - at < Part.Size || Word(bytes, at + Part.Length) > length - at - Part.Size) throw Refusal("it is cut short");
                string name = Encoding.ASCII.GetString(bytes, (int)at, Part.NameSize).Split('\0')[0];
                if (Parts.Names.Contains(name)) AddPart(name, bytes, (int)at);
            }
            HeaderNumbers = Doubles("header", Header.Size);
            ShadingRows = Doubles("shading", Shading.Rows * Shading.Size);
            foreach (string name in Parts.Names)
            {
                bool isOptional = !IsTexture(name) || name == "undineFlowMap" || name == "undinePatternMap";
                Require(isOptional || Chunks.ContainsKey(name), name);
            }
            CheckShore();
            if (Chunks.ContainsKey("shorePages")) CheckPages();
            double layers = HeaderNumbers[Header.ShoreColumns] == 0 ? 1 : HeaderNumbers[Header.ShoreLayers];
            if (Chunks.ContainsKey("weather")) WeatherTables = new UndineWeatherTables(this, layers);
            if (Chunks.ContainsKey("flow")) Flow = new UndineFlow(this);
            double[][] waves = WaveRows = Rows("waves", Wave.Size);
            if (WeatherTables != null) layers = 1;
            Require(waves.Length <= Frame.MostWaves && waves.All(row => IsSoundWave(row, layers) && IsIndex(row[Wave.RunEnd], waves.Length + 1)), "waves");
            if (Chunks.ContainsKey("boundary")) ReadBoundary();
            if (Chunks.ContainsKey("zones")) ReadZones();
            Name = TextOf("name");
            ReadOwnLook();
            Require(!(isBody && Chunks.ContainsKey("bodies")), "bodies");
            if (Chunks.ContainsKey("bodies")) ReadBodies(Chunks["bodies"].Data);
            if (!isBody) UndineMeshes.Complete(Chunks, Version, Flow, Bounds);
        }

        string TextOf(string part) => Chunks.ContainsKey(part) ? Encoding.UTF8.GetString(Chunks[part].Data) : "";

        void ReadBoundary()
        {
            double[] numbers = Doubles("boundary", Boundary.Size);
            double[] points = Chunks.ContainsKey("boundaryPoints") ? Doubles("boundaryPoints", 0) : new double[0];
            int count = points.Length / BoundaryPoint.Size;
            Require(Generated.Portable.AreSoundBounds(numbers, points, count), "boundary");
            Generated.Portable.ReadBounds(Bounds, numbers, points, count);
        }

        void ReadZones()
        {
            Zones.Numbers = Doubles("zones", 1);
            if (Chunks.TryGetValue("undineFlowMap", out Chunk texture) && texture.Kind == Kind.Rgba8)
            {
                Zones.Texels = texture.Data;
                Zones.Width = texture.Width;
            }
            int states = WeatherTables?.States.Length ?? 0;
            int height = texture?.Height ?? 0;
            Require(Generated.Portable.AreSoundZones(Zones, Zones.Numbers.Length, height, states), "zones");
        }

        void ReadOwnLook()
        {
            string[] names = TextOf("lookNames").Split('\0');
            int count = names.Length - 1;
            Require(names[count] == "", "lookValues");
            double[] rows = count > 0 ? Doubles("lookValues", count * Uniform.Size) : null;
            for (int i = 0; i < count; i++)
            {
                OwnLook[names[i]] = rows.Skip(i * Uniform.Size).Take(Uniform.Size).ToArray();
                Require(IsIndex(OwnLook[names[i]][Uniform.Length] - 1, 4), "lookValues");
            }
        }

        void ReadBodies(byte[] bytes)
        {
            for (long at = 0, length; at < bytes.Length; at += length)
            {
                Require(bytes.Length - at >= Start.Size && Bodies.Count < Boundary.MostBodies, "bodies");
                length = Word(bytes, at + Start.Length);
                Require(length % 8 == 0 && length <= bytes.Length - at, "bodies");
                byte[] own = new byte[length];
                Array.Copy(bytes, at, own, 0, length);
                try
                {
                    Bodies.Add(new UndinePackage(own, true));
                }
                catch (ArgumentException)
                {
                    Require(false, "bodies");
                }
            }
        }

        /// <summary>The first texel of a block of the shore's texture.</summary>
        public int FirstNodeOf(int field, int layer)
        {
            int block = layer * Fields + field, column = block % BlocksAcross;
            return ((block - column) * (int)HeaderNumbers[Header.ShoreRows] + column) * (int)HeaderNumbers[Header.ShoreColumns];
        }

        /// <summary>A table for the generated code, without the columns that a later Undine may have added.</summary>
        public static double[] Joined(double[][] rows, int size) => rows.SelectMany(row => row.Take(size)).ToArray();

        public static void Require(bool sound, string name)
        {
            if (!sound) throw Refusal($"its part {name} is missing or damaged");
        }

        static ArgumentException Refusal(string cause) => new ArgumentException($"The water's package cannot be read: {cause}.");
        static long Word(byte[] bytes, long at) => BitConverter.ToUInt32(bytes, (int)at);
        static bool IsTexture(string name) => name.StartsWith("undine", StringComparison.Ordinal);
        public static bool IsSoundWave(double[] row, double layers) =>
            IsIndex(row[Wave.Shape], Shape.Count) && row[Wave.Wavenumber] > 0 && IsIndex(row[Wave.Layer], layers);
        public static bool IsIndex(double number, double count) => number >= 0 && number < count && number == Math.Floor(number);

        void AddPart(string name, byte[] bytes, int head)
        {
            int kind = BitConverter.ToUInt16(bytes, head + Part.Kind), coding = BitConverter.ToUInt16(bytes, head + Part.Coding);
            long width = Word(bytes, head + Part.Width), height = Word(bytes, head + Part.Height), length = Word(bytes, head + Part.Length);
            bool halves = kind == Kind.MippedRgba16f || kind == Kind.Rgba16f;
            Require(kind < Kind.Count && coding < Coding.Count && !Chunks.ContainsKey(name) && IsTexture(name) == (kind != Kind.Data), name);
            Require(coding != Coding.PngRgb9e5 || halves, name);
            if (IsTexture(name) || coding != Coding.Raw) Require(Math.Min(width, height) >= 1 && Math.Max(width, height) <= Format.LongestSide, name);
            long rowLength = width * (halves && coding != Coding.PngRgb9e5 ? 8 : 4);
            Require(coding == Coding.Raw ? !IsTexture(name) || length == rowLength * height
                : length > Png.Start + Png.End && rowLength * height < Math.Min(Png.MostRatio * length, int.MaxValue), name);

            byte[] data = new byte[coding == Coding.Raw ? length : rowLength * height];
            if (coding == Coding.Raw) Buffer.BlockCopy(bytes, head + Part.Size, data, 0, data.Length);
            else Require(ReadRows(new MemoryStream(bytes, head + Part.Size + Png.Start, (int)length - Png.Start - Png.End), data, (int)rowLength), name);
            Chunks[name] = new Chunk { Kind = kind, Width = (int)width, Height = (int)height, Data = coding == Coding.PngRgb9e5 ? HalvesOf(data) : data };
        }

        static bool ReadRows(Stream deflated, byte[] rows, int rowLength)
        {
            using (var lines = new BinaryReader(new DeflateStream(deflated, CompressionMode.Decompress)))
            {
                try
                {
                    for (int at = 0; at < rows.Length; at += rowLength)
                    {
                        byte[] line = lines.ReadBytes(1 + rowLength);
                        if (line.Length <= rowLength) return false;
                        for (int i = 0; i < rowLength; i++) rows[at + i] = unchecked((byte)(line[1 + i] + (at > 0 ? rows[at + i - rowLength] : 0)));
                    }
                    return lines.ReadBytes(1).Length == 0;
                }
                catch (Exception error) when (error is IOException || error is InvalidDataException)
                {
                    return false;
                }
            }
        }

        // RGB9_E5 has the exponent bias of a half float, so every colour fits exactly.
        static byte[] HalvesOf(byte[] colors)
        {
            ushort[] halves = new ushort[colors.Length];
            for (int at = 0; at < colors.Length; at += 4)
            {
                uint color = BitConverter.ToUInt32(colors, at);
                for (int channel = 0; channel < 3; channel++)
                {
                    uint mantissa = (color >> (9 * channel)) & 511, exponent = color >> 27;
                    for (; mantissa < 1024 && exponent > 0; exponent--) mantissa *= 2;
                    halves[at + channel] = (ushort)((exponent << 10) + mantissa);
                }
                halves[at + 3] = 0x3c00;
            }
            return BytesOf(halves);
        }

        public static byte[] BytesOf(Array items)
        {
            byte[] bytes = new byte[Buffer.ByteLength(items)];
            Buffer.BlockCopy(items, 0, bytes, 0, bytes.Length);
            return bytes;
        }

        public double[] Doubles(string name, int least)
        {
            Require(Chunks.ContainsKey(name) && Chunks[name].Data.Length % 8 == 0 && Chunks[name].Data.Length / 8 >= least, name);
            double[] numbers = Chunks[name].As<double>(8);
            Require(numbers.All(number => 0 * number == 0), name);
            return numbers;
        }

        void CheckShore()
        {
            Chunk codes = Chunks["undineShoreMap"];
            double columns = HeaderNumbers[Header.ShoreColumns], rows = HeaderNumbers[Header.ShoreRows], layers = HeaderNumbers[Header.ShoreLayers];
            if (columns == 0) return;
            double across = codes.Width / columns, fields = Chunks.ContainsKey("shoreFields") ? Doubles("shoreFields", 1)[0] : across;
            Require(codes.Kind == Kind.ExactRgba8 && IsIndex(columns - 2, codes.Width) && IsIndex(across - 1, codes.Width) &&
                IsIndex(fields - 1, Chunks.ContainsKey("weather") ? Weather.MostFields : 1) &&
                IsIndex(rows - 2, codes.Height) && IsIndex(layers - 2, codes.Height) && rows * Math.Ceiling(fields * layers / across) == codes.Height &&
                HeaderNumbers[Header.ShoreCellX] > 0 && HeaderNumbers[Header.ShoreCellZ] > 0, "undineShoreMap");
            BlocksAcross = (int)across;
            Fields = (int)fields;
        }

        void CheckPages()
        {
            ushort[] codes = Chunks["undineShoreMap"].As<ushort>(2);
            int columns = (int)HeaderNumbers[Header.ShoreColumns], rows = (int)HeaderNumbers[Header.ShoreRows];
            Require(Math.Min(columns, rows) >= Shore.TableSide, "undineShoreMap");
            for (int page = 0; page < Shore.TableSide * Shore.TableSide; page++)
            {
                int at = 2 * (page / Shore.TableSide * BlocksAcross * columns + page % Shore.TableSide), cells = codes[at + 2 * FirstNodeOf(0, 1)];
                Require(cells >= 1 && codes[at] + cells < columns && codes[at + 1] + cells < rows, "undineShoreMap");
            }
        }

        /// <summary>A table with at least that many columns.</summary>
        public double[][] Rows(string name, int size)
        {
            double[] numbers = Doubles(name, 0);
            int width = Version == 1 ? size : Chunks[name].Width;
            Require(width >= size && numbers.Length % width == 0, name);
            double[][] rows = new double[numbers.Length / width][];
            for (int i = 0; i < rows.Length; i++) Array.Copy(numbers, i * width, rows[i] = new double[size], 0, size);
            return rows;
        }
    }
}
