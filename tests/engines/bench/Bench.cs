// For scripts/bench-runtimes, in a Unity export of the island. Prints microseconds for a height and for a step.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using Undine;

static class Bench
{
    static double Timed(int count, Action<int> work)
    {
        work(0);
        Stopwatch watch = Stopwatch.StartNew();
        for (int i = 0; i < count; i++)
            work(i);
        return 1000 * watch.Elapsed.TotalMilliseconds / count;
    }

    static void Load(UndineSea sea, UndineFloat[] crates, int step)
    {
        for (int i = 0; i < crates.Length; i++)
        {
            var place = new UndineVector(3 * (i % 10) - 15, 0, -70 - 3 * (i / 10));
            var body = new UndineFloat.Body { Pose = UndinePose.Turned(place, 0), MassCenter = place, Mass = 300 };
            crates[i].Load(sea, body, step / 60.0, 1 / 60.0, out UndineVector force, out UndineVector torque);
        }
    }

    static void Main()
    {
        var sea = new UndineSea(new UndineSurface(File.ReadAllBytes("Presets/island_water/Water.bytes")));
        UndineHull box = new UndineHull().AddBox(new UndineVector(1, 0.6, 1));
        UndineFloat[] crates = Enumerable.Range(0, 50).Select(i => new UndineFloat { Hull = box }).ToArray();
        double height = Timed(20000, i => sea.Surface.Height(i % 181 - 90, 40 + i % 53, i / 60.0));
        Console.WriteLine(FormattableString.Invariant($"{height} {Timed(120, step => Load(sea, crates, step))}"));
    }
}
