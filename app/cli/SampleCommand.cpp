#include "app/cli/Command.h"
#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/formats/PointList.h"
#include "core/surface/Bodies.h"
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

/// What is at one point.
struct SampleRow {
    const Surface* water = nullptr; ///< Null where there is none.
    std::optional<Sample> sample;
};

QString csvRow(const QueryPoint& point, const std::optional<Sample>& found, const std::optional<double>& ground)
{
    QString row = exactNumber(point.x) + u',' + exactNumber(point.z) + u',' + exactNumber(point.time);
    const Sample water = found.value_or(Sample());
    for (const double value : {water.height, water.normal.x, water.normal.y, water.normal.z, water.velocity.x,
                               water.velocity.y, water.velocity.z})
        row += u',' + (found ? shortNumber(value, 7) : QString());
    return row + u',' + (ground ? shortNumber(*ground, 7) : QString()) + u'\n';
}

/// Under a body it is that body's bed, whatever stands over it.
std::optional<double> groundUnder(const Surface& surface, const SampleRow& row, const glm::dvec2& place)
{
    if (!row.water || row.water == &surface || !row.sample || !surface.level())
        return surface.groundAt(place);
    const auto bed = siteOf(surface).groundBelow(atHeight(place, row.sample->height));
    return bed ? bed : surface.groundAt(place);
}

void sampleOnGpu(const std::vector<QueryPoint>& points, std::vector<SampleRow>& rows)
{
    std::map<const Surface*, std::vector<std::size_t>> byWater;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].water)
            byWater[rows[i].water].push_back(i);
    }
    GpuProbe probe;
    for (const auto& [water, indices] : byWater) {
        std::vector<QueryPoint> own;
        for (const std::size_t index : indices)
            own.push_back(points[index]);
        const std::vector<Sample> samples = probe.sample(*water, own);
        for (std::size_t i = 0; i < indices.size(); ++i)
            rows[indices[i]].sample = samples[i];
    }
}

/// The rows of the answer, in parts.
std::vector<QString> csvRows(const Surface& surface, const std::vector<QueryPoint>& points,
                             std::optional<double> fromHeight, bool usesGpu, Progress&& progress)
{
    const SurfaceWaters waters(surface);
    std::vector<SampleRow> rows;
    rows.reserve(points.size());
    for (const auto& [x, z, time] : points)
        rows.push_back({waters.at({x, z}, fromHeight, time), {}});
    if (usesGpu)
        sampleOnGpu(points, rows);

    constexpr std::size_t rowsPerPart = 512;
    std::vector<QString> parts((points.size() + rowsPerPart - 1) / rowsPerPart);
    parallelFor(parts.size(), progress, [&](int part) {
        for (std::size_t i = part * rowsPerPart; i < std::min(points.size(), (part + 1) * rowsPerPart); ++i) {
            const auto [x, z, time] = points[i];
            if (rows[i].water && !usesGpu)
                rows[i].sample = sample(rows[i].water->water(), x, z, time);
            parts[part] += csvRow(points[i], rows[i].sample, groundUnder(surface, rows[i], {x, z}));
        }
    });
    return parts;
}

int sampleWater(Invocation& invocation)
{
    const double time = invocation.number("time", 0, timeLimits);
    std::optional<double> fromHeight;
    if (invocation.has("from-height"))
        fromHeight = invocation.number("from-height", 0, {-maxCoordinate, maxCoordinate});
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
        parts = csvRows(*surface, points, fromHeight, context.has_value(), progress.part(solved, 1));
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
             {"from-height", "Y",
              Text::tr("take the water that holds this height, or the highest below it (default: the highest)")},
             stateOption()},
            sampleWater};
}

} // namespace undine
