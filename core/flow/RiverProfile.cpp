#include "core/flow/RiverProfile.h"

#include "core/preset/FlowParams.h"
#include "core/sculpt/Refine.h"

#include <span>

namespace undine {
namespace {

constexpr double leastFall = 0.002;

using Station = RiverProfile::Station;

std::vector<Station> stationsAlong(const Terrain& terrain, const River& one)
{
    const double width = one.values.number(river::width);
    const double sample = netBounds(terrain).size().x / std::max(2048, terrain.detail.size().x);
    const std::vector<glm::dvec2> course = courseOfRiver(one.points, std::max(width / 4, sample));
    std::vector<Station> stations;
    Footing footing;
    for (std::size_t i = 0; i < course.size(); ++i) {
        footing = footing.movedTo(terrain, course[i]);
        if (glm::distance(footing.place, course[i]) >= width)
            continue;
        const glm::dvec2 along = course[std::min(i + 1, course.size() - 1)] - course[i > 0 ? i - 1 : 0];
        const glm::dvec2 aside = glm::dvec2(-along.y, along.x) * (width / (2 * glm::length(along) + 1e-12));
        const double left = footing.movedTo(terrain, course[i] + aside).height;
        const double right = footing.movedTo(terrain, course[i] - aside).height;
        stations.push_back({course[i], footing, std::min(left, right)});
    }
    return stations;
}

/// Whether ground below the sea's level is joined to the terrain's edge, or is so large that it is a sea of its own.
bool isOpenSea(const Terrain& terrain, const Footing& footing, double seaLevel)
{
    constexpr glm::ivec2 cells(128);
    constexpr int leastSeaNodes = cells.x * cells.y / 16;
    int nodes = 0;
    bool isOpen = false;
    floodOver(terrain, cells, footing.fraction, [&](glm::ivec2 node, double height) {
        if (isOpen || height >= seaLevel)
            return false;
        isOpen = isEdgeNode(node, cells) || ++nodes >= leastSeaNodes;
        return true;
    });
    return isOpen;
}

/// The bed runs on through the shallows, and fades out where the sea is twice as deep as the river.
void stopAtSea(std::vector<Station>& stations, const Terrain& terrain, double lowWater, double depth)
{
    const auto isAshore = [&](const Station& station) { return station.bank >= lowWater; };
    const auto isDeep = [&](const Station& station) { return station.bank < lowWater - 2 * depth; };
    // A river that starts in the sea is a canal, and runs until it comes to the sea again.
    for (auto at = std::ranges::find_if(stations, isAshore); at != stations.end();) {
        const auto mouth = std::find_if(at, stations.end(), isDeep);
        if (mouth != stations.end() && isOpenSea(terrain, mouth->footing, lowWater)) {
            const auto shore = std::find_if(std::make_reverse_iterator(mouth), stations.rend(), isAshore).base();
            for (Station& station : std::span(shore, mouth + 1))
                station.bank = std::max(station.bank, lowWater - depth);
            stations.erase(mouth + 1, stations.end());
            return;
        }
        at = std::find_if(mouth, stations.end(), isAshore);
    }
}

/// Where a river leaves a lake.
struct Outlet {
    std::size_t station;
    double level;
};

/// Through a lake the banks count as its surface, or the river would leave by a gorge as deep as the lake.
std::optional<Outlet> keepLake(std::vector<Station>& stations, const Terrain& terrain, const Values& one, double width)
{
    const glm::dvec2 point = one.pair(lake::point);
    const auto nearest =
        std::ranges::min_element(stations, {}, [&](const Station& at) { return glm::distance(at.place, point); });
    const auto floorOf = [](const Station& station) { return std::min(station.bank, station.footing.height); };
    const double upstream = floorOf(*std::ranges::max_element(stations.begin(), nearest + 1, {}, floorOf));
    const double downstream = floorOf(*std::ranges::max_element(nearest, stations.end(), {}, floorOf));
    // A river may start in the lake, and then has no bank upstream.
    const bool startsInIt = glm::distance(stations.front().place, nearest->place) < 3 * width;
    const double brim = startsInIt ? downstream : std::min(upstream, downstream);
    const double level = std::min(one.numberOr(lake::level, brim), downstream);

    Footing footing = nearest->footing;
    constexpr int looks = 16;
    for (int i = 0; i < looks; ++i) {
        footing = footing.movedTo(terrain, glm::mix(nearest->place, point, 1.0 * i / looks));
        if (footing.height >= level)
            return std::nullopt;
    }
    const auto isUnder = [&](const Station& station) { return station.bank < level; };
    const auto end = std::find_if_not(nearest, stations.end(), isUnder);
    const auto first = std::find_if_not(std::make_reverse_iterator(nearest), stations.rend(), isUnder).base();
    for (Station& station : std::span(first, end))
        station.bank = level;
    return Outlet{static_cast<std::size_t>(end - stations.begin()), level};
}

/// How far a lake stands above a sill in the river's channel: the least energy with which its discharge can pass.
double headOverSill(const Values& one)
{
    constexpr int parts = 32;
    const double half = one.number(river::width) / 2;
    const double depth = one.number(river::depth);
    double head = depth;
    for (int i = 1; i <= parts; ++i) {
        const double level = depth * i / parts;
        double area = 0;
        for (int j = 0; j < parts; ++j)
            area += std::max(level - depth * channelRise((j + 0.5) / parts), 0.0) * 2 * half / parts;
        head = std::min(head, level + std::pow(one.number(river::discharge) / area, 2) / (2 * gravity));
    }
    return head;
}

void leaveSill(std::vector<Station>& stations, const Outlet& outlet, const Values& one)
{
    if (one.number(river::discharge) == 0)
        return;
    const double sill = outlet.level - headOverSill(one);
    const std::span<Station> beyond = std::span(stations).subspan(outlet.station);
    for (std::size_t i = 0; i < beyond.size(); ++i) {
        if (i > 1 && glm::distance(beyond[i].place, beyond[0].place) > one.number(river::width) / 2)
            break;
        beyond[i].bed = std::max(beyond[i].bed, sill);
    }
}

/// The bed always falls, except over a rise that it could not cut through. Gives the worst of those.
std::optional<Barrier> layBed(std::vector<Station>& stations, const Values& one)
{
    const double depth = one.number(river::depth);
    const double deepest = deepestCutOf(one);
    std::optional<Barrier> worst;
    stations.front().bed = stations.front().bank - depth;
    auto lowest = stations.begin();
    for (auto at = stations.begin() + 1; at != stations.end(); ++at) {
        const double fallen = at[-1].bed - leastFall * glm::distance(at->place, at[-1].place);
        at->bed = std::clamp(fallen, at->bank - deepest, at->bank - depth);
        if (at->bank <= lowest->bank)
            lowest = at;
        if (at->bank - lowest->bank + depth <= deepest)
            continue;
        const auto past = std::find_if(at, stations.end(), [&](const Station& on) { return on.bank <= lowest->bank; });
        at = std::ranges::max_element(at, past, {}, &Station::bank);
        for (Station& station : std::span(lowest + 1, at + 1))
            station.bed = station.bank - depth;
        if (const double cut = at->bank - lowest->bank + depth; !worst || cut > worst->cut)
            worst = {at->place, cut, lowest->place, at->bank < stations.front().bank};
        lowest = at;
    }
    return worst;
}

} // namespace

std::vector<glm::dvec2> courseOfRiver(const std::vector<glm::dvec2>& points, double step)
{
    // A cardinal spline whose tangents shrink with the nearer neighbour, so that it makes no loops.
    const auto tangentAt = [&](std::size_t i, double length) {
        const glm::dvec2 chord = points[std::min(i + 1, points.size() - 1)] - points[i > 0 ? i - 1 : 0];
        return chord * (std::min(length, glm::length(chord)) / (glm::length(chord) + 1e-12));
    };
    std::vector<glm::dvec2> course{points.front()};
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const double length = glm::distance(points[i], points[i + 1]);
        const int count = static_cast<int>(std::min(std::ceil(1.2 * length / step), 4096.0));
        for (int j = 1; j <= count; ++j) {
            const double t = 1.0 * j / count;
            course.push_back(glm::mix(points[i], points[i + 1], t * t * (3 - 2 * t)) +
                             (tangentAt(i, length) * (1 - t) - tangentAt(i + 1, length) * t) * (t * (1 - t)));
        }
    }
    return course;
}

double channelRise(double out)
{
    return glm::smoothstep(0.35, 1.1, out);
}

double deepestCutOf(const Values& one)
{
    const double depth = one.number(river::depth);
    return one.flag(river::gorge) ? infinity : depth + std::max(2 * depth, one.number(river::width) / 2);
}

RiverProfile::RiverProfile(const Terrain& terrain, const River& one, const std::vector<Values>& lakes, double lowWater)
    : stations(stationsAlong(terrain, one))
{
    if (stations.empty())
        return;
    stopAtSea(stations, terrain, lowWater, one.values.number(river::depth));
    runsUphill = stations.back().bank > stations.front().bank;
    std::vector<Outlet> outlets;
    for (const Values& lake : lakes) {
        if (const auto outlet = keepLake(stations, terrain, lake, one.values.number(river::width)))
            outlets.push_back(*outlet);
    }
    barrier = layBed(stations, one.values);
    for (const Outlet& outlet : outlets)
        leaveSill(stations, outlet, one.values);
}

} // namespace undine
