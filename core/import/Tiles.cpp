#include "core/import/Tiles.h"

#include "core/base/Text.h"
#include "core/import/TerrainFormats.h"

#include <QFileInfo>

namespace undine {
namespace {

/// A level tile shows nothing of its layout, so all are read as most of those that have some relief were.
Values commonGuesses(const std::vector<HeightTile>& tiles, Values options)
{
    std::vector<Values> votes;
    for (const HeightTile& tile : tiles) {
        if (const Range range = rangeOf(tile.map.values); range.low < range.high)
            votes.push_back(tile.map.guesses);
    }
    const auto winner =
        std::ranges::max_element(votes, {}, [&](const Values& vote) { return std::ranges::count(votes, vote); });
    for (const Param* param : winner == votes.end() ? ParamList() : importing::all) {
        if (!winner->isDefault(*param))
            options.set(*param, winner->get(*param));
    }
    // One tile that dips below 0 shows that all have a sign.
    if (std::ranges::any_of(votes, [](const Values& vote) { return vote.text(importing::rawType) == "i16"; }) &&
        options.text(importing::rawType) == "u16")
        options.set(importing::rawType, QString("i16"));
    return options;
}

/// Reads each tile whole while they fit in memory together, and otherwise only enough to know it.
std::vector<HeightTile> openTiles(const QStringList& paths, const Values& options, Progress& progress)
{
    const WindowRequest corner{Region::whole({64, 64})};
    WindowRequest request;
    std::vector<HeightTile> tiles;
    const auto read = [&](HeightTile& tile, const WindowRequest& wanted) {
        Progress part = progress.part((tiles.size() - 1.0) / paths.size(), 1.0 * tiles.size() / paths.size());
        tile.map = readHeightmap(tile.path, tile.options, wanted, part);
    };
    for (const QString& path : paths) {
        HeightTile& tile = tiles.emplace_back(HeightTile{path, options, {}});
        try {
            if (tiles.size() == 1) {
                read(tile, corner);
                request = 1.0 * tile.size().x * tile.size().y * paths.size() > 1.1 * maxImagePixels ? corner : request;
            }
            read(tile, request);
        } catch (const Error&) {
            tile.map = {}; // it is tried again with the others' guesses
        }
    }
    const Values common = commonGuesses(tiles, options);
    const auto usual = std::ranges::find_if(tiles, [&](const HeightTile& tile) {
        return !tile.map.values.empty() && tile.map.guesses.get(importing::rawSize) == common.get(importing::rawSize);
    });
    const qint64 usualBytes = usual == tiles.end() ? -1 : QFileInfo(usual->path).size();
    for (HeightTile& tile : tiles) {
        tile.options = common;
        if (QFileInfo(tile.path).size() != usualBytes) // the last tiles of a row may be narrower
            tile.options.set(importing::rawSize, options.get(importing::rawSize));
        const auto differs = [&](const Param* param) {
            return !tile.map.guesses.isDefault(*param) && !tile.options.isDefault(*param) &&
                   tile.map.guesses.get(*param) != tile.options.get(*param);
        };
        if (tile.map.values.empty() || std::ranges::any_of(importing::all, differs))
            read(tile, request);
    }
    return tiles;
}

void checkAlike(const HeightTile& tile, const HeightTile& first)
{
    if (tile.map.highestCode != first.map.highestCode ||
        (tile.map.unit && first.map.unit && tile.map.unit != first.map.unit))
        throw Error(tile.path,
                    Text::tr("its samples are not on the scale of those of %1").arg(QFileInfo(first.path).fileName()));
}

} // namespace

Grid<float> HeightTile::read(const Region& region, int stride, Progress& progress) const
{
    if (!map.window.isWhole())
        return readHeightmap(path, options, {region, stride}, progress).values;
    return SampleWindow{size(), region, stride}.gather(progress, [&](glm::ivec2 at) { return map.values[at]; });
}

Heightmap readTileSet(const QStringList& paths, const Values& options, const WindowRequest& request, Progress& progress)
{
    if (paths.size() > maxSourceFiles)
        throw Error(paths.front(), Text::tr("more than the limit of %1 tiles").arg(maxSourceFiles));
    Progress opening = progress.part(0, 0.5);
    std::vector<HeightTile> tiles = openTiles(paths, options, opening);
    Progress placing = progress.part(0.5, 0.5);
    const QStringList placed = placeTiles(tiles, options, placing);
    Region all;
    for (const HeightTile& tile : tiles) {
        checkAlike(tile, tiles.front());
        all.add({tile.corner, tile.corner + tile.size() - 1});
    }

    Heightmap map = tiles.front().map;
    map.window = request.windowIn(paths.front(), all.last.x - all.first.x + 1, all.last.y - all.first.y + 1);
    map.values = Grid<float>(map.window.size(), noHeight);
    if (map.place)
        map.place->first += map.place->steps * glm::dvec2(all.first - tiles.front().corner);
    const int stride = map.window.stride;
    for (HeightTile& tile : tiles) {
        const glm::ivec2 start = map.window.region.first + all.first - tile.corner; // the window's, in the tile
        const glm::dvec2 firstNode = glm::ceil(glm::dvec2(-start) / static_cast<double>(stride));
        const glm::dvec2 lastNode = glm::floor(glm::dvec2(tile.size() - 1 - start) / static_cast<double>(stride));
        const Region nodes = Region{firstNode, lastNode}.clipped(map.values.region());
        if (nodes.empty())
            continue;
        const double done = 0.5 + 0.5 * (&tile - tiles.data()) / tiles.size();
        Progress part = progress.part(done, done + 0.5 / tiles.size());
        const Grid<float> values = tile.read({start + nodes.first * stride, start + nodes.last * stride}, stride, part);
        nodes.forEach([&](glm::ivec2 node) {
            if (std::isnan(map.values[node]))
                map.values[node] = values[node - nodes.first];
        });
        tile.map.values = {};
        map.mayBeFractions = map.mayBeFractions && tile.map.mayBeFractions;
        map.notes << tile.map.notes;
    }
    map.notes.removeDuplicates();
    map.notes = placed + map.notes.mid(0, 8);
    return map;
}

} // namespace undine
