#include "core/base/Text.h"
#include "core/import/Channels.h"
#include "core/import/ClassicNetcdf.h"
#include "core/import/GdalModule.h"
#include "core/import/HeightUnits.h"

#include <QRegularExpression>

namespace undine {
namespace {

/// Which of the columns and the rows run the other way in the file: westward or northward.
glm::bvec2 reversedAxes(const RasterFacts& facts)
{
    if (!facts.mapFromSample)
        return {false, false};
    const glm::dmat2 steps(*facts.mapFromSample);
    const bool westward = steps[0].x < -std::abs(steps[0].y);
    return {westward, (glm::determinant(steps) > 0) != westward};
}

MapPlace placeOf(const RasterFacts& facts, const glm::dmat3x2& mapFromSample)
{
    const glm::dvec2 reversed(reversedAxes(facts));
    const glm::dvec2 first = reversed * glm::dvec2(facts.size - 1) + 0.5;
    const glm::dvec2 way = 1.0 - 2.0 * reversed;
    return {mapFromSample * glm::dvec3(first, 1),
            {mapFromSample[0] * way.x, mapFromSample[1] * way.y},
            facts.crs,
            facts.mapUnit};
}

/// Rows are read in the file's order, since PNG and JPEG start again from the top to go back.
Grid<float> readBand(GdalRaster& raster, int band, const SampleWindow& window, int overview, Progress& progress)
{
    const RasterFacts& facts = raster.facts();
    const glm::bvec2 reversed = reversedAxes(facts);
    const int shrink = overview < 0 ? 1 : facts.overviews[overview];
    const auto inFile = [&](glm::ivec2 node) {
        const glm::ivec2 sample = window.sampleOf(node);
        return glm::mix(sample, facts.size - 1 - sample, reversed) / shrink;
    };
    Grid<float> values(window.size());
    const int stretch = window.stride / shrink > facts.block.x ? 1 : values.size().x; // skips the blocks between
    std::vector<float> samples;
    for (int count = 0; count < values.size().y; ++count) {
        const int row = reversed.y ? values.size().y - 1 - count : count;
        for (int column = 0; column < values.size().x; column += stretch) {
            progress.report(1.0 * count / values.size().y);
            const glm::ivec2 start = inFile({column, row});
            const glm::ivec2 end = inFile({column + stretch - 1, row});
            const glm::ivec2 first = glm::min(start, end);
            samples.resize(std::min(std::abs(end.x - start.x) + 1, std::max(facts.size.x / shrink, 1)));
            raster.read(band, overview, first, samples);
            for (glm::ivec2 node(column, row); node.x < column + stretch; ++node.x)
                values[node] = samples[std::min<std::size_t>(inFile(node).x - first.x, samples.size() - 1)];
        }
    }
    return values;
}

/// The smallest of the file's own reduced copies that has a sample for each of the window's, or -1.
int overviewFor(const RasterFacts& facts, const SampleWindow& window)
{
    int best = -1;
    for (int i = 0; i < std::ssize(facts.overviews); ++i) {
        if (facts.overviews[i] <= window.stride && facts.overviews[i] > (best < 0 ? 1 : facts.overviews[best]))
            best = i;
    }
    return best;
}

const GdalModule& requireGdal(const QString& path)
{
    QString problem;
    const GdalModule* gdal = loadGdal(&problem);
    if (!gdal)
        throw Error(
            path,
            Text::tr("this Undine has no GDAL, so it cannot read TIFF, NetCDF, SRTM, Terragen, binary ESRI and Surfer "
                     "grids, or images over the limit of 8193×8193 (%1)")
                .arg(problem));
    return *gdal;
}

std::unique_ptr<GdalRaster> openVariable(const HeightmapSource& source, const QStringList& drivers, Heightmap& map)
{
    const GdalModule& gdal = requireGdal(source.path);
    if (source.bytes.startsWith("CDF"))
        checkClassicNetcdf(source.bytes, source.path);
    auto raster = gdal.open(source.path, drivers, {});
    if (const QStringList variables = raster->facts().variables; !variables.isEmpty()) {
        int chosen = namedChannel(variables, source);
        for (int i = 0; chosen < 0 && i < variables.size(); ++i)
            chosen = variables[i].contains(QRegularExpression("b(ou)?nds$|^(lat|lon|x$|y$)")) ? -1 : i;
        const QString variable = variables[std::max(chosen, 0)];
        raster = gdal.open(source.path, drivers, variable);
        map.channels = variables;
        map.notes << Text::tr("The heights come from variable %1 (it has %2); --channel picks another.")
                         .arg(quoted(variable), variables.mid(0, 12).join(", "));
    }
    if (raster->facts().bands.empty())
        throw Error(source.path, Text::tr("it holds no grid"));
    return raster;
}

QStringList bandNames(const RasterFacts& facts)
{
    QStringList names;
    for (const RasterBand& band : facts.bands)
        names << (band.name.isEmpty() ? QString::number(names.size() + 1) : band.name);
    // Many writers leave three bands of bytes unmarked as colours.
    const bool colors = names == QStringList{"1", "2", "3"} && facts.bands.front().highestCode == 255;
    return colors ? QStringList{"red", "green", "blue"} : names;
}

void takeMeaning(const RasterBand& band, Heightmap& map)
{
    map.scale = band.scale;
    map.offset = band.offset;
    if (!map.unit)
        map.unit = metresIn(band.unit);
    if (!map.unit && !band.unit.isEmpty())
        map.notes << Text::tr("The unit %1 is not known; --height-units gives one.").arg(quoted(band.unit));
    map.upward = band.positive == "down"                               ? Upward::Negative
                 : band.positive == "up"                               ? Upward::Positive
                 : band.meaning.contains("depth", Qt::CaseInsensitive) ? Upward::NegativeByName
                                                                       : Upward::Unsaid;
}

} // namespace

Heightmap readGdalHeights(const HeightmapSource& source, const QStringList& drivers)
{
    Heightmap map;
    const auto raster = openVariable(source, drivers, map);
    const RasterFacts& facts = raster->facts();
    const bool glance = source.request.glance;
    map.window = source.request.windowIn(source.path, facts.size.x, facts.size.y,
                                         facts.overviews.empty() ? facts.block : glm::ivec2(1));
    map.notes << facts.notes;
    if (facts.mapFromSample)
        map.place = placeOf(facts, *facts.mapFromSample);

    const bool picture = drivers.contains("PNG");
    Channels channels{bandNames(facts), {}, picture};
    channels.read = [&](int band, const SampleWindow& window, Progress& progress) {
        return readBand(*raster, band, window, glance ? overviewFor(facts, window) : -1, progress);
    };
    // --channel has chosen a variable already, if there were several.
    Values options = source.options;
    const QStringList variables = map.channels;
    if (!variables.isEmpty() || (drivers.contains("netCDF") && facts.bands.size() == 1))
        options.set(importing::channel, QString("1"));
    map.highestCode = facts.bands.front().highestCode;
    const RasterBand& band =
        facts.bands[readChannels(channels, {source.path, {}, options, source.request, source.progress}, map)];
    if (!variables.isEmpty())
        map.channels = variables;
    takeMeaning(band, map);

    // A survey holds real heights whatever its sample type. A picture with a world file is still a picture.
    const bool real =
        map.unit || map.scale != 1 || map.offset != 0 || (map.place && !picture) || drivers.contains("netCDF");
    map.highestCode = real ? 0 : map.highestCode;
    map.mayBeFractions = band.floating && !real;
    if (map.highestCode > 0 && !band.greys.empty()) {
        for (float& value : map.values.values())
            value = value < static_cast<float>(band.greys.size()) ? band.greys[static_cast<std::size_t>(value)] : value;
    }
    return map;
}

} // namespace undine
