#include "core/level/LevelGround.h"

#include <span>

namespace undine {
namespace {

/// Surfaces this close touch, in metres.
constexpr double touching = 0.01;

/// A stretch of the vertical line that is inside something.
struct SolidSpan {
    double low;
    double high;
    bool isClosed; ///< It has an underside on this line. Otherwise `low` is the lowest point of its mesh.
    bool isForced;
};

/// Pairs each surface that faces up with an underside below it: one of its own mesh if there is one, as meshes overlap.
/// `above` has heights as its distances, in rising order. A ray from below sees the front of an underside.
std::vector<SolidSpan> spansOf(std::span<const Level::Hit> above, const Level& level, const std::vector<bool>& forced)
{
    std::vector<SolidSpan> spans;
    std::vector<Level::Hit> undersides;
    std::vector<Level::Hit> tops;
    const auto closeWith = [&](const Level::Hit& top, const auto& suits) {
        const auto found = std::find_if(undersides.rbegin(), undersides.rend(), suits);
        if (found == undersides.rend())
            return false;
        spans.push_back({found->distance, top.distance, true, false});
        undersides.erase(std::next(found).base());
        return true;
    };
    for (const Level::Hit& hit : above) {
        if (forced[hit.instance])
            spans.push_back({level.boundsOf(hit.instance).low.y, hit.distance, false, true});
        else if (hit.isFront)
            undersides.push_back(hit);
        else if (!closeWith(hit, [&](const Level::Hit& under) { return under.instance == hit.instance; }))
            tops.push_back(hit);
    }
    // A cave's roof and the hill over it may be two meshes.
    for (const Level::Hit& top : tops) {
        if (!closeWith(top, [&](const Level::Hit& under) { return under.distance <= top.distance + touching; }))
            spans.push_back({level.boundsOf(top.instance).low.y, top.distance, false, false});
    }
    return spans;
}

/// A top with no underside is ground, unless it belongs to something on a deck, such as a crate with no bottom face.
bool keepsWaterOut(const SolidSpan& span, const std::vector<SolidSpan>& all, double waterLevel)
{
    if (span.isClosed)
        return false;
    const auto isDeckBelow = [&](const SolidSpan& other) { return other.isClosed && other.high < span.high; };
    return span.isForced || span.low <= waterLevel + touching || std::ranges::none_of(all, isDeckBelow);
}

std::optional<WaterColumn> standingColumn(std::vector<SolidSpan> spans, double waterLevel)
{
    std::optional<WaterColumn> column;
    for (const SolidSpan& span : spans) {
        if (keepsWaterOut(span, spans, waterLevel) && (!column || span.high < column->height))
            column = {span.high, span.low};
    }
    if (!column)
        return std::nullopt;
    // What rests on it stands there too. A bridge or a treetop above it does not.
    std::ranges::sort(spans, {}, &SolidSpan::low);
    for (const SolidSpan& span : spans) {
        if (span.isForced || span.low <= column->height + touching)
            column->height = std::max(column->height, span.high);
    }
    return column;
}

} // namespace

LevelGround::LevelGround(LevelPtr level, NodePatterns patterns)
    : m_level(std::move(level)), m_patterns(std::move(patterns))
{
    const std::vector<NodeRole> roles = rolesOf(*m_level, m_patterns);
    for (const LevelInstance& instance : m_level->scene().instances) {
        const NodeRole role = roles[instance.node];
        const bool isSeeThrough = m_level->scene().materials[instance.material].isSeeThrough;
        m_drawn.push_back(role != NodeRole::Ignored);
        m_solid.push_back(role == NodeRole::Ground || (role == NodeRole::Automatic && !isSeeThrough));
        m_forced.push_back(role == NodeRole::Ground);
    }
}

std::optional<WaterColumn> LevelGround::columnAt(const glm::dvec2& place, double waterLevel) const
{
    // Meshes have their edges at round numbers, and a line through an edge would hit both of its triangles.
    constexpr glm::dvec2 nudge(1.37e-5, 2.71e-5);
    std::vector<Level::Hit> hits;
    m_level->castLine({atHeight(place + nudge, 0), {0, 1, 0}}, m_solid, hits);
    if (hits.empty())
        return std::nullopt;

    // An underside counts as a little lower: it then comes before a top that touches it, and may rest on the water.
    const auto rankOf = [](const Level::Hit& hit) { return hit.distance - (hit.isFront ? touching : 0); };
    std::ranges::sort(hits, {}, rankOf);
    // Some exporters write a face twice.
    const auto isRepeat = [](const Level::Hit& a, const Level::Hit& b) {
        return a.instance == b.instance && a.isFront == b.isFront && std::abs(a.distance - b.distance) < 1e-4;
    };
    hits.erase(std::unique(hits.begin(), hits.end(), isRepeat), hits.end());

    const auto firstAbove = std::ranges::upper_bound(hits, waterLevel, {}, rankOf);
    if (const auto dry = standingColumn(spansOf({firstAbove, hits.end()}, *m_level, m_forced), waterLevel))
        return dry;
    if (firstAbove == hits.begin())
        return std::nullopt;
    const double bed = std::ranges::max(std::span(hits.begin(), firstAbove), {}, &Level::Hit::distance).distance;
    return WaterColumn{std::min(bed, waterLevel), bed};
}

} // namespace undine
