#include "core/flow/RiverBeds.h"

#include "core/base/Noise.h"
#include "core/flow/SparseGrid.h"
#include "core/preset/FlowParams.h"
#include "core/sculpt/Refine.h"

namespace undine {
namespace {

constexpr double leastFall = 0.002;
constexpr double bankSlope = 0.7;

/// A place on the terrain, with how it changes with the fractions of u and v.
struct Footing {
    glm::dvec2 fraction{0.5};
    glm::dvec2 place{0};
    glm::dmat2 placePerFraction{1};
    double height = 0;

    /// Newton's method from here. Off the terrain it stops at the edge.
    Footing movedTo(const Terrain& terrain, const glm::dvec2& wanted) const
    {
        Footing next = *this;
        const glm::dvec2 range = terrain.uvAt({1, 1}) - terrain.uvAt({0, 0});
        for (int i = 0; i < 12; ++i) {
            const SurfacePoint point = terrain.evaluate(terrain.uvAt(next.fraction));
            next.place = flat(toGlm(point.position));
            next.height = point.position.y + terrain.detailAt(terrain.uvAt(next.fraction));
            const glm::dmat2 change(flat(toGlm(point.tangentU)) * range.x, flat(toGlm(point.tangentV)) * range.y);
            if (std::abs(glm::determinant(change)) < 1e-9)
                break;
            next.placePerFraction = change;
            const glm::dvec2 better =
                glm::clamp(next.fraction + glm::inverse(change) * (wanted - next.place), 0.0, 1.0);
            if (glm::distance(std::exchange(next.fraction, better), better) < 1e-7)
                break;
        }
        return next;
    }
};

struct Station {
    glm::dvec2 place;
    Footing footing;
    double bank; ///< The lower one.
    double bed;
};

/// Through a lake the bed keeps to the surface, or it would leave by a gorge as deep as the lake.
void keepLake(std::vector<Station>& stations, const Terrain& terrain, const Values& one)
{
    if (!one.has(lake::level))
        return;
    const double level = one.number(lake::level);
    const auto isUnder = [&](const Station& station) { return station.bank < level; };
    const auto nearest = std::ranges::min_element(
        stations, {}, [&](const Station& station) { return glm::distance(station.place, one.pair(lake::point)); });
    const auto end = std::find_if_not(nearest, stations.end(), isUnder);
    Footing footing = nearest->footing;
    for (int i = 0; i < 16; ++i) {
        footing = footing.movedTo(terrain, glm::mix(nearest->place, one.pair(lake::point), i / 16.0));
        if (footing.height >= level || end == stations.end())
            return;
    }
    const auto first = std::find_if_not(std::make_reverse_iterator(nearest), stations.rend(), isUnder).base();
    std::for_each(first, end, [&](Station& station) { station.bank = level; });
}

std::vector<Station> stationsOf(const Terrain& terrain, const River& one, const std::vector<Values>& lakes, double step)
{
    const std::vector<glm::dvec2> course = courseOfRiver(one.points, step);
    std::vector<Station> stations;
    Footing footing;
    for (std::size_t i = 0; i < course.size(); ++i) {
        footing = footing.movedTo(terrain, course[i]);
        const glm::dvec2 along = course[std::min(i + 1, course.size() - 1)] - course[i > 0 ? i - 1 : 0];
        const glm::dvec2 aside =
            glm::dvec2(-along.y, along.x) * (one.values.number(river::width) / (2 * glm::length(along) + 1e-12));
        if (glm::distance(footing.place, course[i]) < one.values.number(river::width))
            stations.push_back({course[i], footing,
                                std::min(footing.movedTo(terrain, course[i] + aside).height,
                                         footing.movedTo(terrain, course[i] - aside).height),
                                0});
    }
    if (stations.empty())
        return {};
    for (const Values& lake : lakes)
        keepLake(stations, terrain, lake);
    for (std::size_t i = 0; i < stations.size(); ++i) {
        stations[i].bed = stations[i].bank - one.values.number(river::depth);
        if (i > 0)
            stations[i].bed =
                std::min(stations[i].bed,
                         stations[i - 1].bed - leastFall * glm::distance(stations[i].place, stations[i - 1].place));
    }
    return stations;
}

/// The detail gets about eight samples across the narrowest river, as far as that stays quick to do at every edit.
void refineDetail(Terrain& terrain, double narrowest)
{
    const glm::dvec2 wanted = flat(netBounds(terrain).size()) / (narrowest / 8);
    if (terrain.detail.empty()) {
        const double scale =
            std::clamp(std::max(wanted.x, wanted.y), 256.0, 2048.0) / std::max({wanted.x, wanted.y, 1e-9});
        terrain.detail = decltype(terrain.detail)(glm::max(glm::ivec2(glm::ceil(wanted * scale / 64.0)) * 64, 64) + 1);
        return;
    }
    const glm::ivec2 cells = terrain.detail.size() - 1;
    const int factor =
        std::min(static_cast<int>(std::round(std::min(wanted.x / cells.x, 64.0))), 1024 / std::max(cells.x, cells.y));
    if (factor < 2)
        return;
    decltype(terrain.detail) finer(cells * factor + 1);
    for (const Region& part : finer.own(finer.region()))
        part.forEach(
            [&](glm::ivec2 at) { finer.owned(at) = terrain.detail.interpolated(glm::dvec2(at) / (1.0 * factor)); });
    terrain.detail = finer;
}

/// From 0 to 1, at a place given in widths of the river. They keep to its sides, so that a boat can pass.
double boulderAt(const glm::dvec2& place, double out, double fall, double rocks)
{
    const glm::vec2 at = glm::mod(1.6 * place, 1.0 * untiled);
    const double size = 0.5 * std::sqrt(rocks) * (0.75 + 0.8 * perlinNoise(0.6F * at, untiled, 2)) *
                        (0.6 + 0.4 * glm::smoothstep(0.004, 0.04, fall));
    const double inside = 1 - std::pow(worleyDistances(at, untiled, 1).x / std::max(size, 1e-6), 2);
    return glm::smoothstep(0.0, 0.8, inside) * glm::smoothstep(0.15, 0.45, out);
}

void carve(Terrain& terrain, const River& one, const std::vector<Station>& stations)
{
    struct Cut {
        float distance = std::numeric_limits<float>::infinity(); ///< From the course.
        float reach = 0;
        double bed = 0;
        double fall = 0;
    };
    const double half = one.values.number(river::width) / 2;
    const double depth = one.values.number(river::depth);
    const double rocks = one.values.number(river::rocks);
    const glm::dvec2 cells = terrain.detail.size() - 1;
    SparseGrid<Cut> cuts({{0, 0}, tileOfCell(terrain.detail.size())});
    for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
        const Station& from = stations[i];
        const glm::dvec2 along = stations[i + 1].place - from.place;
        const double reach = 1.5 * half + std::min(1.6 * (from.footing.height - from.bed) / bankSlope, 12 * half);
        const glm::dmat2 inverse = glm::inverse(from.footing.placePerFraction);
        const glm::dvec2 spread = glm::min(
            (glm::abs(inverse[0]) + glm::abs(inverse[1])) * (std::max(reach, 1.5 * half) + glm::length(along)), 1.0);
        Region{(from.footing.fraction - spread) * cells, (from.footing.fraction + spread) * cells + 1.0}
            .clipped(terrain.detail.region())
            .forEach([&](glm::ivec2 at) {
                const glm::dvec2 offset =
                    from.footing.place +
                    from.footing.placePerFraction * (glm::dvec2(at) / cells - from.footing.fraction) - from.place;
                const double share = std::clamp(glm::dot(offset, along) / (glm::dot(along, along) + 1e-18), 0.0, 1.0);
                const auto distance = static_cast<float>(glm::distance(offset, along * share));
                if (Cut& cut = *cuts.reach(at); distance < cut.distance)
                    cut = {distance, static_cast<float>(std::max(reach, 1.5 * half)),
                           glm::mix(from.bed, stations[i + 1].bed, share),
                           (from.bed - stations[i + 1].bed) / (glm::length(along) + 1e-9)};
            });
    }
    cuts.forEach([&](glm::ivec2 at, const Cut& cut) {
        if (cut.distance >= cut.reach)
            return;
        const glm::dvec3 plain = toGlm(terrain.evaluate(terrain.uvAt(glm::dvec2(at) / cells)).position);
        const glm::dvec2 inWidths = flat(plain) / (2 * half);
        const double out = cut.distance / half *
                           (1 + 0.5 * rocks * fractalNoise(glm::mod(0.8 * inWidths, 1.0 * untiled), untiled, 3, 2));
        const double risen =
            std::max(glm::smoothstep(0.35, 1.1, out), rocks > 0 ? boulderAt(inWidths, out, cut.fall, rocks) : 0);
        const double excess =
            plain.y + terrain.detail[at] - (cut.bed + depth * risen + bankSlope * half * std::max(out - 1, 0.0));
        const double share = glm::smoothstep(0.0, 0.25, 1.0 - cut.distance / cut.reach);
        if (excess > 0)
            terrain.detail.set(at, terrain.detail[at] - static_cast<float>(excess * share));
    });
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

Terrain carvedTerrain(const Preset& preset)
{
    Terrain terrain = *preset.terrain;
    if (preset.rivers.empty())
        return terrain;
    const auto widthOf = [](const River& one) { return one.values.number(river::width); };
    refineDetail(terrain, widthOf(*std::ranges::min_element(preset.rivers, {}, widthOf)));
    const double sample = netBounds(terrain).size().x / terrain.detail.size().x;
    // All are measured on the plain ground, or a branch would dig itself in below the river that it joins.
    for (const River& one : preset.rivers)
        carve(terrain, one, stationsOf(*preset.terrain, one, preset.lakes, std::max(widthOf(one) / 4, sample)));
    return terrain;
}

bool haveSameGround(const Preset& one, const Preset& other)
{
    const auto sameBed = [](const River& a, const River& b) {
        return a.points == b.points && agreeOn({&river::width, &river::depth, &river::rocks}, a.values, b.values);
    };
    const auto sameLevel = [](const Values& a, const Values& b) { return agreeOn({&lake::point, &lake::level}, a, b); };
    return one.terrain == other.terrain && std::ranges::equal(one.rivers, other.rivers, sameBed) &&
           (one.rivers.empty() || std::ranges::equal(one.lakes, other.lakes, sameLevel));
}

} // namespace undine
