// Answers cases.txt with the Unity package's surface, and saves each case's frame texture for the HLSL test.
// Given a package, it prints the digests of its parts, or why it cannot be read.
using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using Undine;

static class Program
{
    static int Describe(string path)
    {
        try
        {
            foreach (var part in new UndineSurface(File.ReadAllBytes(path)).Chunks)
                Console.WriteLine(part.Key + " " + string.Concat(SHA256.Create().ComputeHash(part.Value.Data).Select(one => one.ToString("x2"))));
            return 0;
        }
        catch (ArgumentException refusal)
        {
            Console.WriteLine(refusal.Message);
            return 3;
        }
    }

    static int Main(string[] arguments)
    {
        if (File.Exists(arguments[0])) return Describe(arguments[0]);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (arguments.Contains("conform")) return Conform.Run(arguments[0]);
        if (arguments.Length > 1) return Play.Run(arguments[0]);
        using (BinaryWriter frames = new BinaryWriter(File.Create(arguments[0] + "/frames.bin")))
        {
            foreach (string[] words in File.ReadLines(arguments[0] + "/cases.txt").Select(line => line.Split(' ')))
            {
                double[] n = words.Skip(1).Select(double.Parse).ToArray();
                UndineSurface surface = new UndineSurface(File.ReadAllBytes($"{arguments[0]}/Presets/{words[0]}/Water.bytes"));
                if (n[4] > 0) surface.AddRipple(n[0], n[1], n[2] - 1, 0.2, 2);
                if (n[5] > 0)
                {
                    string[] names = surface.Weather.Names;
                    UndineWeather server = new UndineSurface(File.ReadAllBytes($"{arguments[0]}/Presets/{words[0]}/Water.bytes")).Weather;
                    server.SetWeather(names.Last(), 40, n[2] - 30);
                    server.SetWeather(names[1 % names.Length], 20, n[2] - 8);
                    server.SetTide(0.37, 10, n[2] - 4);
                    surface.Weather.Numbers = server.Numbers;
                }
                Console.WriteLine("query " + string.Join(" ", Enumerable.Range(0, 16).Select(i => surface.Height(n[0] + i * n[3], n[1] - i * n[3] / 2, n[2]))));
                UndineSurface.Sample first = surface.SampleAt(n[0] + 8 * n[3], n[1] - 4 * n[3], n[2]);
                Console.WriteLine($"velocity {first.VelocityX} {first.VelocityY} {first.VelocityZ}");
                float[] frame = new float[4 * UndineSurface.FrameTexels];
                double x, z;
                surface.Pack(n[0], 5, n[1], n[2], frame, out x, out z);
                foreach (float value in frame) frames.Write(value);
            }
        }
        return 0;
    }
}
