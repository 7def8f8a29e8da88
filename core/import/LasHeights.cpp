#include "core/base/Text.h"
#include "core/import/PointCloud.h"

#include <QtEndian>

// The offsets are those of the ASPRS LAS specification, 1.0 to 1.4.
namespace undine {
namespace {

template <typename Number>
Number lasField(const HeightmapSource& source, quint64 offset)
{
    if (offset > static_cast<quint64>(source.bytes.size()) || source.bytes.size() - offset < sizeof(Number))
        throw Error(source.path, Text::tr("the file is cut short"));
    return qFromLittleEndian<Number>(source.bytes.constData() + offset);
}

glm::dvec3 lasTriple(const HeightmapSource& source, quint64 offset)
{
    return {lasField<double>(source, offset), lasField<double>(source, offset + 8),
            lasField<double>(source, offset + 16)};
}

/// GeoTIFF's keys, which name a system and units by their EPSG codes.
void takeGeoKeys(const HeightmapSource& source, quint64 start, MapPlace& place, Heightmap& map)
{
    const std::map<int, std::pair<const char*, double>> units{
        {9001, {"metres", 1}}, {9002, {"feet", metresPerFoot}}, {9003, {"US feet", 1200.0 / 3937}}};
    std::map<int, int> keys;
    for (quint64 key = 1; key <= lasField<quint16>(source, start + 6); ++key)
        keys[lasField<quint16>(source, start + 8 * key)] = lasField<quint16>(source, start + 8 * key + 6);
    constexpr int geographicSystem = 2048;
    constexpr int projectedSystem = 3072;
    constexpr int linearUnit = 3076;
    constexpr int verticalUnit = 4099;
    constexpr int userDefined = 32767;
    const int code = keys.contains(projectedSystem) ? keys[projectedSystem] : keys[geographicSystem];
    if (code > 0 && code < userDefined && place.crs.isEmpty())
        place.crs = QString("EPSG:%1").arg(code);
    if (units.contains(keys[linearUnit]))
        place.unit = units.at(keys[linearUnit]).first;
    if (units.contains(keys[verticalUnit]))
        map.unit = units.at(keys[verticalUnit]).second;
}

void takeLasSystem(const HeightmapSource& source, MapPlace& place, Heightmap& map)
{
    constexpr int recordHeader = 54;
    quint64 start = lasField<quint16>(source, 94);
    for (quint32 count = lasField<quint32>(source, 100); count > 0; --count) {
        const auto length = lasField<quint16>(source, start + 20);
        const int kind =
            source.bytes.mid(start + 2, 15) == "LASF_Projection" ? lasField<quint16>(source, start + 18) : 0;
        start += recordHeader;
        if (kind == 2112)
            place.crs = source.bytes.mid(start, length).split('\0').front();
        else if (kind == 34735)
            takeGeoKeys(source, start, place, map);
        start += length;
    }
}

} // namespace

Heightmap readLasHeights(const HeightmapSource& source)
{
    if (!source.bytes.startsWith("LASF"))
        throw Error(source.path, Text::tr("expected a LAS point cloud"));
    const int format = lasField<quint8>(source, 104);
    if (format > 10)
        throw Error(source.path, Text::tr("Undine does not read compressed LAZ; unpack it to LAS first"));
    const quint64 first = lasField<quint32>(source, 96);
    const quint64 length = std::max<quint64>(lasField<quint16>(source, 105), 20);
    const quint64 count = std::max<quint64>(lasField<quint32>(source, 107),
                                            lasField<quint8>(source, 25) >= 4 ? lasField<quint64>(source, 247) : 0);
    if (count > source.bytes.size() / length)
        throw Error(source.path, Text::tr("the file is cut short: it is too small for %1 points").arg(count));
    const auto classAt = [&](quint64 at) {
        return format < 6 ? lasField<quint8>(source, at + 15) & 31 : lasField<quint8>(source, at + 16);
    };
    const auto isGround = [](int kind) {
        return kind == 2 || kind == 8 || kind == 40;
    }; // ground, its key points, seabed
    const auto isNoise = [](int kind) { return kind == 7 || kind == 18; };

    bool groundOnly = false;
    for (quint64 i = 0; i < count && !groundOnly && !source.options.flag(importing::allPoints); ++i)
        groundOnly = isGround(classAt(first + i * length));
    const glm::dvec3 scale = lasTriple(source, 131);
    const glm::dvec3 offset = lasTriple(source, 155);
    PointCloud cloud;
    for (quint64 i = 0; i < count; ++i) {
        source.progress.report(0.6 * i / count);
        const quint64 at = first + i * length;
        if (groundOnly ? isGround(classAt(at)) : !isNoise(classAt(at)))
            cloud.add(offset + scale * glm::dvec3(lasField<qint32>(source, at), lasField<qint32>(source, at + 4),
                                                  lasField<qint32>(source, at + 8)),
                      source.path);
    }
    const std::size_t taken = cloud.points.size();
    Heightmap map = layPointsOnGrid(std::move(cloud), source);
    if (groundOnly && taken < count)
        map.notes << Text::tr(
                         "Only the %1 of %2 points that are classed as ground were used; --all-points takes the rest.")
                         .arg(taken)
                         .arg(count);
    if (map.place)
        takeLasSystem(source, *map.place, map);
    return map;
}

} // namespace undine
