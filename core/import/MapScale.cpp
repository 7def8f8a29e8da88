#include "core/import/MapScale.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/import/HeightUnits.h"

#include <QDir>

namespace undine {
namespace {

/// Metres in one degree of longitude and of latitude, on the WGS 84 ellipsoid.
glm::dmat2 groundFromDegrees(double latitude)
{
    constexpr double equatorRadius = 6378137;
    constexpr double eccentricitySquared = 6.69437999014e-3;
    const glm::dvec2 angle = headingOf(std::clamp(latitude, -89.9, 89.9));
    const double flattened = 1 - eccentricitySquared * angle.y * angle.y;
    return glm::radians(equatorRadius) / std::sqrt(flattened) *
           glm::dmat2(angle.x, 0, 0, (1 - eccentricitySquared) / flattened);
}

QString projectionBeside(const QString& path)
{
    const QFileInfo file(path);
    for (const char* suffix : {".prj", ".PRJ"}) {
        if (const QString name = file.dir().filePath(file.completeBaseName() + suffix); QFileInfo(name).isFile())
            return decodeText(readFile(name, mebibyte));
    }
    return {};
}

/// Read as metres, cells in degrees make slopes that no ground has.
bool looksLikeDegrees(const Heightmap& map, const MapPlace& place, const QString& path)
{
    const double cell = glm::length(place.steps[0]);
    const glm::dvec2 last = place.first + place.steps * glm::dvec2(map.window.whole - 1);
    if (cell > 0.51 || std::abs(place.first.x) > 361 || std::max(std::abs(place.first.y), std::abs(last.y)) > 91 ||
        map.highestCode > 0)
        return map.highestCode > 0 && cell < 0.002 && std::abs(place.first.y) <= 90;
    double sum = 0;
    double count = 1e-9;
    Region::whole(map.values.size() - 1).forEach([&](glm::ivec2 at) {
        const double step = glm::length(glm::dvec2(map.values[at + glm::ivec2(1, 0)] - map.values[at],
                                                   map.values[at + glm::ivec2(0, 1)] - map.values[at]));
        sum += std::isnan(step) ? 0 : step;
        count += std::isnan(step) ? 0 : 1;
    });
    const double slope = sum / count / cell / map.window.stride;
    if (slope > 3 && slope < 20)
        throw Error(path, Text::tr("a cell size of %1 could be metres or degrees; --cell-units settles it").arg(cell));
    return slope > 3;
}

glm::dmat2 groundFromUnits(const QString& units, double latitude)
{
    return units.startsWith("degree") ? groundFromDegrees(latitude) : glm::dmat2(metresIn(units).value_or(1));
}

glm::dmat2 groundFromCrs(const CrsFacts& crs, QStringList& notes)
{
    const glm::dvec2 scales =
        glm::dvec2(glm::length(crs.groundFromMap[0]), glm::length(crs.groundFromMap[1])) / crs.metresPerUnit;
    // Survey grids are made to be used at their face value: UTM's scale is within 0.1% of the ground's.
    const bool faithful = !crs.geographic && std::max(std::abs(scales.x - 1), std::abs(scales.y - 1)) < 0.002;
    if (crs.geographic)
        notes << Text::tr("The cell size was converted from degrees; --cell-units changes that.");
    else if (!faithful)
        notes << Text::tr("A metre of %1 is %2 m on the ground here, and was scaled to that; --cell-units takes it at "
                          "its face value.")
                     .arg(quoted(crs.name), shortNumber(std::sqrt(scales.x * scales.y), 3));
    else if (crs.metresPerUnit != 1)
        notes << Text::tr("The cell size was converted from units of %1 m; --cell-units changes that.")
                     .arg(crs.metresPerUnit);
    return faithful ? glm::dmat2(crs.metresPerUnit) : crs.groundFromMap;
}

void noteDistortion(const glm::dmat2& steps, const MapPlace& place, QStringList& notes)
{
    if (const double turn = glm::degrees(std::atan2(place.steps[0].y, place.steps[0].x)); std::abs(turn) > 0.5)
        notes << Text::tr("The grid is turned %1° on its map. Its rows are laid along X all the same.")
                     .arg(shortNumber(turn, 1));
    if (const double skew = glm::degrees(std::asin(glm::dot(glm::normalize(steps[0]), glm::normalize(steps[1]))));
        std::abs(skew) > 2)
        notes << Text::tr("On the ground its rows and columns are %1° out of square, which is not undone; project it "
                          "to UTM first.")
                     .arg(shortNumber(std::abs(skew), 0));
}

} // namespace

std::optional<CrsFacts> measureCells(Heightmap& map, const QString& path, const Values& options)
{
    if (!map.place || map.cell)
        return std::nullopt;
    const MapPlace place = *map.place;
    const glm::dvec2 middle =
        place.first + place.steps * (glm::dvec2(map.window.region.first + map.window.region.last) / 2.0);
    const QString system = place.crs.isEmpty() ? projectionBeside(path) : place.crs;
    const GdalModule* gdal = system.isEmpty() ? nullptr : loadGdal();
    auto crs = gdal ? gdal->describe(system, middle) : std::nullopt;
    if (!crs && !system.isEmpty())
        map.notes << (gdal ? Text::tr("Its coordinate system was not understood.")
                           : Text::tr("Its coordinate system was not read, since this Undine has no GDAL."));

    glm::dmat2 groundFromMap;
    if (!options.isDefault(importing::cellUnits)) {
        groundFromMap = groundFromUnits(options.text(importing::cellUnits), middle.y);
    } else if (crs) {
        groundFromMap = groundFromCrs(*crs, map.notes);
    } else if (!options.has(importing::size)) {
        // GDAL calls a NetCDF's coordinates degrees whenever it writes one with no coordinate system.
        const bool named = place.unit.startsWith("degree") ? std::abs(middle.x) <= 360 && std::abs(middle.y) <= 90
                                                           : metresIn(place.unit).has_value();
        const QString units = named ? place.unit : looksLikeDegrees(map, place, path) ? "degrees" : "metres";
        groundFromMap = groundFromUnits(units, middle.y);
        map.notes
            << Text::tr("The coordinates were taken as %1; --cell-units changes that.").arg(units.section(u'_', 0, 0));
    } else {
        return crs;
    }
    const glm::dmat2 steps = groundFromMap * place.steps;
    map.cell = {glm::length(steps[0]), glm::length(steps[1])};
    noteDistortion(steps, place, map.notes);
    return crs;
}

} // namespace undine
