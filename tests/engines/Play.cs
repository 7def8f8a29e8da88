// Answers the lines of tests/support/UnityPlayer.h with the Unity package's own classes. They are in Undine's axes.
using System;
using System.IO;
using System.Linq;
using Undine;

static class Play
{
    static UndineSea sea;
    static UndineStirrer stirrer;
    static byte[] package;

    static UndineVector At(double[] n, int first) => new UndineVector(n[first], n[first + 1], -n[first + 2]);
    static string Listed(UndineVector v) => $"{v.X:R} {v.Y:R} {-v.Z:R}";

    public static int Run(string folder)
    {
        for (string line = Console.ReadLine(); line != null; line = Console.ReadLine())
        {
            string[] words = line.Split(' ');
            if (words[0].EndsWith("_water")) package = File.ReadAllBytes($"{folder}/Presets/{words[0]}/Water.bytes");
            Console.WriteLine(Answer(words[0], words.Skip(1).Select(double.Parse).ToArray()).Replace("Infinity", "inf"));
        }
        return 0;
    }

    static string Answer(string word, double[] n)
    {
        switch (word)
        {
            case "query":
                UndineSea.Sample found = sea.SampleAt(At(n, 0), n[3]);
                return $"{found.Height:R} {Listed(found.Normal)} {Listed(found.Velocity)} {sea.GroundAt(At(n, 0)):R} {(sea.IsUnderWater(At(n, 0), n[3]) ? 1 : 0)}";
            case "ray":
                return $"{sea.Raycast(At(n, 0), At(n, 3), n[6], 1000):R}";
            case "load":
                return Load(n);
            case "stir":
                return $"{stirrer.Stir(sea, At(n, 0), n[3]):R}";
            case "misuse":
                return Misuse.Failures(sea).ToString();
            case "mask":
                sea.Masks.Add(new UndineConvex(UndineHull.RoundedBox(new UndineVector(n[0], n[1], n[2]), n[3])) { Pose = UndinePose.Turned(At(n, 4), n[7]) });
                return "0";
            case "frame":
                float[] frame = new float[UndineSea.FrameFloats];
                return Listed(sea.Pack(At(n, 0), n[3], (int)n[4], frame)) + " " + string.Join(" ", frame.Select(one => one.ToString("R")));
            case "checks":
                float[] places = new float[UndineSea.FrameFloats];
                new UndineChecks(package).Pack(places);
                return string.Join(" ", places.Select(one => one.ToString("R")));
            case "passes":
                return new UndineChecks(package).Report(n.Select(one => (float)one).ToArray()).Split('\n').Count(one => one.EndsWith("PASS")).ToString();
            case "mesh":
                UndineMeshes mesh = n[0] > 3 ? UndineMeshes.Water((int)n[0], sea.Surface.Flow, sea.Surface.Bounds)
                    : n[0] == 3              ? UndineMeshes.Puffs()
                    : n[0] == 2              ? UndineMeshes.Lens()
                    : n[0] == 1              ? UndineMeshes.Stored(sea.Surface.Chunks, "sky")
                    : sea.Surface.Ground.Basin != null ? UndineMeshes.Basin(sea.Surface.Ground.Basin)
                                                       : UndineMeshes.Stored(sea.Surface.Chunks, "land");
                return $"{mesh.Vertices.Count} {string.Join(" ", mesh.Vertices)} {string.Join(" ", mesh.Indices)}";
            default:
                sea = new UndineSea(new UndineSurface(package));
                sea.Place(At(n, 0), n[3]);
                stirrer = new UndineStirrer();
                return "0";
        }
    }

    static string Load(double[] n)
    {
        UndineFloat floating = new UndineFloat { Density = n[4], DragAlong = n[5] };
        floating.Hull.AddTriangles(UndineHull.RoundedBox(new UndineVector(n[0], n[1], n[2]), n[3]));
        UndinePose pose = new UndinePose
        {
            Origin = At(n, 6), X = new UndineVector(Math.Cos(n[9]), Math.Sin(n[9]), 0), Y = new UndineVector(-Math.Sin(n[9]), Math.Cos(n[9]), 0), Z = new UndineVector(0, 0, 1),
        };
        floating.Load(sea, new UndineFloat.Body { Pose = pose, MassCenter = pose.Origin, Velocity = At(n, 10), Mass = 1000 }, n[13], 1 / 60.0, out UndineVector force, out UndineVector torque);
        return $"{Listed(force)} {Listed(torque * -1)} {floating.Hull.Volume:R}";
    }
}
