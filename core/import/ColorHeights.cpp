#include "core/import/ColorHeights.h"

#include "core/base/Text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace undine {

// The Earth's heights leave red little room: 0 to 2 in Terrain-RGB, and 85 to 163 in Terrarium. A picture can keep to
// the second range too, but where its red steps by one, green does not wrap round to make up for it.
QString detectEncoding(const ColorGrids& colors)
{
    std::array<Range, 3> ranges;
    ranges.fill({255, 0});
    bool grey = true;
    double redSteps = 0;
    double heightSteps = 0;
    colors[0].region().forEach([&](glm::ivec2 at) {
        const auto colorAt = [&](glm::ivec2 place) {
            return glm::dvec3(colors[0].clamped(place), colors[1].clamped(place), colors[2].clamped(place));
        };
        const auto isVoid = [](const glm::dvec3& color) { return !(color.r + color.g + color.b > 0); };
        const glm::dvec3 color = colorAt(at);
        if (isVoid(color))
            return;
        grey = grey && color.r == color.g && color.g == color.b;
        for (int i = 0; i < 3; ++i)
            ranges[i] = {std::min(ranges[i].low, color[i]), std::max(ranges[i].high, color[i])};
        for (const glm::dvec3& next : {colorAt(at + glm::ivec2(1, 0)), colorAt(at + glm::ivec2(0, 1))}) {
            if (next.r != color.r && !isVoid(next)) {
                redSteps += 256 * std::abs(next.r - color.r);
                heightSteps += std::abs(256 * (next.r - color.r) + next.g - color.g);
            }
        }
    });
    if (grey)
        return "plain";
    const auto [red, green, blue] = ranges;
    if (red.high <= 2 && green.high > 0 && (red.high > 0 || (green.low < green.high && blue.low < blue.high)))
        return "terrain-rgb";
    const bool carries = redSteps > 0 ? heightSteps < 0.7 * redSteps : red.low >= 104 && red.high <= 148;
    return red.low >= 85 && red.high <= 163 && carries ? "terrarium" : "plain";
}

void decodeColors(const ColorGrids& colors, const QString& encoding, Heightmap& map)
{
    const bool mapbox = encoding == "terrain-rgb";
    map.values = Grid<float>(colors[0].size());
    map.values.region().forEach([&](glm::ivec2 at) {
        const double code = 65536.0 * colors[0][at] + 256.0 * colors[1][at] + colors[2][at];
        map.values[at] = code == 0 ? noHeight : mapbox ? code / 10 - 10000 : code / 256 - 32768;
    });
    map.highestCode = 0;
    map.unit = 1;
    map.notes << Text::tr("The colours were decoded as %1; --encoding changes that.")
                     .arg(mapbox ? "Terrain-RGB" : "Terrarium");
}

std::optional<MapPlace> webTilePlace(const QString& path, glm::ivec2 size)
{
    const auto name = QRegularExpression(R"((?<!\d)(\d\d?)([-_/])(\d{1,7})\2(\d{1,7})(@\dx)?\.\w+$)")
                          .match(QFileInfo(path).absoluteFilePath());
    const double tiles = std::exp2(name.captured(1).toInt());
    const glm::dvec2 tile(name.captured(3).toInt(), name.captured(4).toInt());
    const int side = size.x / 256 * 256; // some services add a border
    if (!name.hasMatch() || tiles > 1 << 22 || std::max(tile.x, tile.y) >= tiles || size.x != size.y || side == 0 ||
        size.x - side > 4)
        return std::nullopt;
    constexpr double equator = 2 * pi * 6378137;
    const glm::dvec2 share = (tile + (0.5 - (size.x - side) / 2.0) / side) / tiles;
    MapPlace place =
        MapPlace::northUp(glm::dvec2(share.x - 0.5, 0.5 - share.y) * equator, glm::dvec2(equator / tiles / side));
    place.crs = "EPSG:3857";
    return place;
}

} // namespace undine
