#include "core/base/Text.h"
#include "core/import/TileNames.h"
#include "core/import/Tiles.h"

#include <QFileInfo>

#include <bit>

namespace undine {
namespace {

/// Returns false for tiles that have no places, or all the same one.
bool placeOnMap(std::vector<HeightTile>& tiles)
{
    const std::optional<MapPlace> first = tiles.front().map.place;
    if (!first || std::ranges::all_of(tiles, [&](const HeightTile& tile) {
            return !tile.map.place || tile.map.place->first == first->first;
        }))
        return false;
    const glm::dmat2 sampleFromMap = glm::inverse(first->steps);
    for (HeightTile& tile : tiles) {
        const QString other = QFileInfo(tiles.front().path).fileName();
        if (!tile.map.place || tile.map.place->crs.section(u'"', 1, 1) != first->crs.section(u'"', 1, 1))
            throw Error(tile.path,
                        Text::tr("it is not on the same map as %1; project the tiles alike first").arg(other));
        const glm::dvec2 corner = sampleFromMap * (tile.map.place->first - first->first);
        const glm::dvec2 span = sampleFromMap * tile.map.place->steps * glm::dvec2(tile.size());
        if (!(glm::distance(span, glm::dvec2(tile.size())) < 0.5))
            throw Error(
                tile.path,
                Text::tr("its cells are not the size of those of %1; resample the tiles alike first").arg(other));
        if (!(glm::length(corner) < 1e8))
            throw Error(tile.path, Text::tr("it lies too far from %1").arg(other));
        tile.corner = glm::round(corner);
    }
    return true;
}

/// Compares the edges of neighbouring tiles. Each edge is read once.
class TileSeams {
public:
    static constexpr int widestOverlap = 64;

    TileSeams(const std::vector<HeightTile>& tiles, Progress& progress) : m_tiles(tiles), m_progress(progress) {}

    /// The mean difference across some of the seams, if the tiles share `overlap` columns or rows. At 0 it is that
    /// between the last of one and the first of the next. Infinite if no tiles touch.
    double mismatch(const std::vector<glm::ivec2>& places, int overlap)
    {
        constexpr int mostSeams = 24;
        double sum = 0;
        double count = 0;
        for (std::size_t before = 0, seams = 0; before < places.size() && seams < mostSeams; ++before) {
            for (int axis = 0; axis < 2; ++axis) {
                const std::size_t after =
                    std::ranges::find(places, places[before] + glm::ivec2(1 - axis, axis)) - places.begin();
                if (after == places.size())
                    continue;
                ++seams;
                const Grid<float>& end = edge(before, axis, true);
                const Grid<float>& start = edge(after, axis, false);
                if (end.size()[1 - axis] != start.size()[1 - axis] ||
                    overlap > std::min(end.size()[axis], start.size()[axis]))
                    return infinity;
                glm::ivec2 shared = start.size();
                shared[axis] = std::max(overlap, 1);
                Region::whole(shared).forEach([&](glm::ivec2 at) {
                    const double difference = std::abs(start[at] - end[end.size() - shared + at]);
                    sum += std::isnan(difference) ? 0 : difference;
                    ++count;
                });
            }
        }
        return count > 0 ? sum / count : infinity;
    }

    /// Tiles overlap where their edges agree far better than they do one sample off.
    int overlap(const std::vector<glm::ivec2>& places)
    {
        for (int width = 1; width < widestOverlap; ++width) {
            const double off = mismatch(places, width + 1);
            if (std::isfinite(off) && mismatch(places, width) < 0.15 * off)
                return width;
        }
        const int side = m_tiles.front().size().x;
        return mismatch(places, 1) == 0 && std::has_single_bit(static_cast<unsigned>(side - 1)) ? 1 : 0; // level edges
    }

private:
    const Grid<float>& edge(std::size_t tile, int axis, bool isLast)
    {
        Grid<float>& strip = m_edges[{tile, axis, isLast}];
        if (strip.empty()) {
            Region region = Region::whole(m_tiles[tile].size());
            const int width = std::min(widestOverlap, m_tiles[tile].size()[axis] / 2 + 1);
            (isLast ? region.first : region.last)[axis] = isLast ? region.last[axis] + 1 - width : width - 1;
            Progress reading = m_progress.part(0, 0);
            strip = m_tiles[tile].read(region, 1, reading);
        }
        m_progress.report(0);
        return strip;
    }

    const std::vector<HeightTile>& m_tiles;
    Progress& m_progress;
    std::map<std::tuple<std::size_t, int, bool>, Grid<float>> m_edges;
};

/// Tiles in the last column or row may be smaller, and some may be missing.
void placeInRows(std::vector<HeightTile>& tiles, const std::vector<glm::ivec2>& places, int overlap)
{
    for (int axis = 0; axis < 2; ++axis) {
        std::map<int, int> sides;
        int usual = 0;
        for (std::size_t i = 0; i < tiles.size(); ++i) {
            if (sides.try_emplace(places[i][axis], tiles[i].size()[axis]).first->second != tiles[i].size()[axis])
                throw Error(tiles[i].path, Text::tr("its %1×%2 samples do not fit its neighbours")
                                               .arg(tiles[i].size().x)
                                               .arg(tiles[i].size().y));
            usual = std::max(usual, tiles[i].size()[axis]);
        }
        for (std::size_t i = 0; i < tiles.size(); ++i) {
            qint64 start = static_cast<qint64>(places[i][axis]) * (usual - overlap);
            for (const auto& [index, side] : sides)
                start -= index < places[i][axis] ? usual - side : 0;
            if (overlap >= usual || start > 100'000'000)
                throw Error(tiles[i].path,
                            Text::tr("its number and --tile-overlap give it no place beside the other tiles"));
            tiles[i].corner[axis] = static_cast<int>(start);
        }
    }
}

} // namespace

QStringList placeTiles(std::vector<HeightTile>& tiles, const Values& options, Progress& progress)
{
    if (placeOnMap(tiles))
        return {Text::tr("%1 tiles were joined by their places on the map.").arg(tiles.size())};
    QStringList paths;
    for (const HeightTile& tile : tiles)
        paths << tile.path;
    std::vector<TileArrangement> arrangements = tileArrangements(paths);
    std::erase_if(arrangements, [&](const TileArrangement& one) {
        return options.isDefault(importing::tileOrder) ? !one.fitsLabels
                                                       : one.order != options.text(importing::tileOrder);
    });
    if (arrangements.empty())
        throw Error(
            paths.front(),
            Text::tr("the files have no places on a map, and their names give none; name tiles as in tile_x0_y1"));

    // The usual order stands unless the edges clearly fit better in another.
    TileSeams seams(tiles, progress);
    const TileArrangement* best = nullptr;
    int overlap = 0;
    double least = infinity;
    for (const TileArrangement& arrangement : arrangements) {
        const int shared = options.has(importing::tileOverlap) ? options.integer(importing::tileOverlap)
                                                               : seams.overlap(arrangement.places);
        const double mismatch = seams.mismatch(arrangement.places, shared < TileSeams::widestOverlap ? shared : 0);
        if (!best || mismatch < 0.4 * least) {
            best = &arrangement;
            overlap = shared;
            least = mismatch;
        }
    }
    placeInRows(tiles, best->places, overlap);
    const QString order = importing::tileOrder.choiceLabels()[importing::tileOrder.choiceKeys().indexOf(best->order)];
    return {Text::tr("%1 tiles were joined by their names, counting %2, with %3 samples shared at each edge; "
                     "--tile-order and --tile-overlap change that.")
                .arg(tiles.size())
                .arg(order.toLower())
                .arg(overlap)};
}

} // namespace undine
