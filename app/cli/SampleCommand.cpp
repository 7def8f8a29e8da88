#include "app/cli/Command.h"
#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/formats/PointList.h"
#include "core/warnings/Warnings.h"
#include "render/GpuProbe.h"
#include "render/gl/OffscreenContext.h"

#include <QFile>

namespace undine {
namespace {

QByteArray readStandardInput()
{
    constexpr qint64 limit = 256 * mebibyte;
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly))
        throw Error(Text::tr("standard input"), Text::tr("cannot be read: %1").arg(input.errorString()));
    QByteArray bytes;
    for (QByteArray more; !(more = input.read(mebibyte)).isEmpty();) {
        bytes += more;
        if (bytes.size() > limit)
            throw Error(Text::tr("standard input"), Text::tr("more than the limit of %1 MiB").arg(limit / mebibyte));
    }
    return bytes;
}

QString csvRow(const QueryPoint& point, const Sample& water, const std::optional<double>& ground)
{
    QString row = exactNumber(point.x) + u',' + exactNumber(point.z) + u',' + exactNumber(point.time);
    for (const double value : {water.height, water.normal.x, water.normal.y, water.normal.z, water.velocity.x,
                               water.velocity.y, water.velocity.z})
        row += u',' + shortNumber(value, 7);
    return row + u',' + (ground ? shortNumber(*ground, 7) : QString()) + u'\n';
}

/// The rows of the answer, in parts. `fromGpu` is empty, or has the water at each point.
std::vector<QString> csvRows(const Surface& surface, const std::vector<QueryPoint>& points,
                             const std::vector<Sample>& fromGpu, Progress&& progress)
{
    constexpr std::size_t rowsPerPart = 512;
    std::vector<QString> parts((points.size() + rowsPerPart - 1) / rowsPerPart);
    parallelFor(parts.size(), progress, [&](int part) {
        for (std::size_t i = part * rowsPerPart; i < std::min(points.size(), (part + 1) * rowsPerPart); ++i) {
            const auto [x, z, t] = points[i];
            parts[part] += csvRow(points[i], fromGpu.empty() ? sample(surface.water(), x, z, t) : fromGpu[i],
                                  surface.groundAt({x, z}));
        }
    });
    return parts;
}

int sampleWater(Invocation& invocation)
{
    const double time = invocation.number("time", 0, timeLimits);
    const Preset preset = invocation.preset();
    invocation.state(preset); // a wrong name is refused before the wait for input
    const auto points = parsePointList(decodeText(readStandardInput()), time, Text::tr("standard input"));
    std::vector<double> times{points.empty() ? time : points.front().time};
    for (const QueryPoint& point : points) {
        if (point.time != times.back())
            times.push_back(point.time);
    }
    std::optional<OffscreenContext> context;
    if (invocation.has("gpu")) {
        invocation.prepareToDraw();
        context.emplace();
    }

    SurfacePtr surface;
    std::vector<QString> parts;
    runWithProgress(Text::tr("Sampling"), ProgressInLog::Nothing, [&](Progress& progress) {
        constexpr double pointsAsSlowAsSolving = 1e6;
        const double solved = pointsAsSlowAsSolving / (pointsAsSlowAsSolving + static_cast<double>(points.size()));
        surface = invocation.surface(preset, times, progress.part(0, solved));
        const auto fromGpu = context ? GpuProbe().sample(*surface, points) : std::vector<Sample>();
        parts = csvRows(*surface, points, fromGpu, progress.part(solved, 1));
    });
    printWarnings(warningTextsOf(*surface));
    printResult("x,z,t,height,nx,ny,nz,vx,vy,vz,ground\n");
    std::for_each(parts.begin(), parts.end(), printResult);
    return 0;
}

} // namespace

Command sampleCommand()
{
    return {"sample",
            "PRESET",
            Text::tr("Reads \"x,z\" or \"x,z,t\" lines and prints the water and the ground there as CSV."),
            {{"time", "T", Text::tr("seconds, for lines without a time (default 0)")},
             {"gpu", "", Text::tr("get the water from the viewport's shader code")},
             stateOption()},
            sampleWater};
}

} // namespace undine
