#include "core/look/GroundCover.h"

#include "core/base/Filters.h"
#include "core/base/Noise.h"
#include "core/features/FeatureShape.h"
#include "core/preset/FeatureParams.h"
#include "core/sculpt/TerrainMaps.h"
#include "core/surface/ShoreReader.h"

#include <numeric>

namespace undine {
namespace {

/// What the waves do near each place, on a coarse grid.
struct WaveSurvey {
    explicit WaveSurvey(const GroundMap& map, const Surface& surface)
        : frame{map.frame.low, map.frame.high, glm::ivec2(129)}, values(frame.size, {0.5F, 0, 0, 0})
    {
        if (!surface.shore)
            return;
        const ShoreReader shore(surface);
        const double leastDepth = 0.4 * significantHeight(surface.table.waves);
        Grid<unsigned char> isUnbroken(frame.size);
        forEachNode(frame.size, [&](glm::ivec2 node) {
            const glm::dvec2 place = frame.worldOf(node);
            const glm::vec4 surf = shore.surfAt(place);
            isUnbroken[node] = surface.seaLevel - surface.bed->heightAt(place) > leastDepth && surf.x < 0.1F;
            const double angle = shore.strongestBand() ? degreesOf(shore.waveVectorAt(place)) : 0;
            values[node] = {surf.z, surf.y, headingOf(2 * angle)};
        });
        // A beach is as exposed as the water outside its surf.
        Grid<float> exposure = tabulated(frame.size, [&](glm::ivec2 node) { return values[node].x; });
        spreadOutward(exposure, [&](glm::ivec2 node) { return isUnbroken[node] != 0; });
        forEachNode(frame.size, [&](glm::ivec2 node) { values[node].x = std::min(exposure[node], 1.0F); });
        values = blurred(values, 2);
    }

    GridFrame frame;
    Grid<glm::vec4> values; ///< The exposure, the height of the swash, and the doubled direction.
};

/// A rule's range, with soft ends. An end that is at its parameter's limit is no end.
class SoftRange {
public:
    SoftRange(const Values& look, const Param& param, float softness, float relativeSoftness = 0)
        : m_ends(look.pair(param)), m_softness(softness + relativeSoftness * glm::abs(m_ends))
    {
        m_ends = {m_ends.x <= param.limits.low ? -1e9F : m_ends.x, m_ends.y >= param.limits.high ? 1e9F : m_ends.y};
    }

    void raiseStartTo(float least) { m_ends.x = std::max(m_ends.x, least); }

    /// `noise` moves the ends by about their softness.
    float shareOf(float value, float noise) const
    {
        const glm::vec2 past = (value - m_ends) / m_softness + 2.5F * noise;
        return glm::smoothstep(-1.0F, 1.0F, past.x) * (1 - glm::smoothstep(-1.0F, 1.0F, past.y));
    }

private:
    glm::vec2 m_ends;
    glm::vec2 m_softness;
};

/// What the rules know of a place.
struct CoverSite {
    float height = 0;
    float aboveTide = 0;
    float slope = 0;
    float exposure = 0;
    float deposit = 0;
    glm::vec2 noises{0}; ///< Each is about even from -0.45 to 0.45.
};

struct CoverRule {
    CoverRule(const Values& look, GroundMaterial::Index material)
        : index(material), cover(static_cast<float>(look.number(groundMaterials()[index].cover))),
          heights(look, groundMaterials()[index].heights, 0.12F, 0.14F),
          slopes(look, groundMaterials()[index].slopes, 1.5F, 0.1F),
          exposure(look, groundMaterials()[index].exposure, 0.06F),
          deposit(look, groundMaterials()[index].deposit, 0.12F)
    {}

    /// From 0 to 1: how far the material covers what is under it there.
    float shareAt(const CoverSite& site) const
    {
        // A beach is gentle. A bank is not sand: the waves bare its foot, and grass comes further down it.
        const float bank = site.deposit < 0.5F ? glm::smoothstep(10.0F, 24.0F, site.slope) : 0;
        const float raised = index == GroundMaterial::Grass ? 0.8F * std::max(site.aboveTide, 0.0F) * bank : 0;
        const float suits = heights.shareOf(site.height + raised, site.noises.x) *
                            slopes.shareOf(site.slope, site.noises.y) * exposure.shareOf(site.exposure, site.noises.y) *
                            deposit.shareOf(std::max(site.deposit, 0.0F), 0);
        // Each material has its own blend of the noises. Toward the end of its range a patchy one thins out.
        const float noise =
            glm::dot(site.noises, glm::normalize(glm::vec2(index % 3, index % 2) - glm::vec2(0.8, 0.4)));
        const float patch = glm::smoothstep(-0.3F, 0.3F, 1.3F * (cover * suits - 0.5F) + 1.45F * noise);
        const float share = cover < 1 ? patch * std::min(4 * cover * suits, 1.0F) : suits;
        if (index != GroundMaterial::Rock)
            return share;
        const float splashed = 1 - glm::smoothstep(1.0F, 2.2F, std::abs(site.aboveTide - 0.3F) + noise);
        const float scoured = glm::smoothstep(0.3F, 0.9F, 0.8F * noise - site.deposit);
        return std::max({share, cover * scoured, cover * splashed * bank * bank});
    }

    GroundMaterial::Index index;
    float cover;
    SoftRange heights;
    SoftRange slopes;
    SoftRange exposure;
    SoftRange deposit;
};

/// From the lowest to the topmost.
std::vector<CoverRule> coverRulesOf(const Surface& surface)
{
    using enum GroundMaterial::Index;
    std::vector<CoverRule> rules;
    for (const GroundMaterial::Index index : {Mud, Shingle, Seagrass, Coral, Grass, Rock, Snow}) {
        CoverRule rule(surface.look, index);
        if (index == Grass && surface.plan) // nothing grows where the tide comes
            rule.heights.raiseStartTo(static_cast<float>(1.25 * (surface.plan->levels().high - surface.seaLevel)));
        if (rule.cover > 0)
            rules.push_back(rule);
    }
    return rules;
}

void layMaterial(GroundCover::Weights& weights, int index, float share)
{
    for (float& weight : weights)
        weight *= 1 - share;
    weights[index] += share;
}

Region terrainNodesOf(const GroundMap& map)
{
    return {glm::ivec2(GroundMap::border), map.frame.size - 1 + GroundMap::border};
}

/// By the horizon in six directions, above the ground's own slope (Bavoil, Sainz and Dimitrov 2008).
float occlusionAt(const GroundMap& map, glm::ivec2 node)
{
    const glm::vec4& here = map.nodes[node];
    const glm::vec2 cell = map.frame.cell();
    const Region terrain = terrainNodesOf(map);
    float hidden = 0;
    for (const glm::ivec2 way : {glm::ivec2(2, 0), {1, 2}, {-1, 2}, {-2, 0}, {-1, -2}, {1, -2}}) {
        const glm::vec2 step = glm::vec2(way) * cell;
        const float own = (here.g * step.x + here.b * step.y) / glm::length(step);
        float horizon = own;
        for (const int steps : {1, 3, 7, 16}) {
            const glm::ivec2 other = node + way * steps;
            if (!Region{other, other}.clipped(terrain).empty())
                horizon =
                    std::max(horizon, (map.nodes[other].r - here.r) / (glm::length(step) * static_cast<float>(steps)));
        }
        hidden += horizon / std::hypot(horizon, 1.0F) - own / std::hypot(own, 1.0F);
    }
    return hidden / 6;
}

GroundMaterial::Index materialOfFeature(Feature::Kind kind)
{
    using enum GroundMaterial::Index;
    return std::array{Sand, Coral, Sand, Rock, Count, Rock, Coral, Rock}[kind]; // a cliff is left to the rules
}

void coverFeatures(Grid<GroundCover::Node>& nodes, const GroundMap& map, const Surface& surface)
{
    for (const Feature& one : surface.sculpting->features) {
        const GroundMaterial::Index material = materialOfFeature(one.kind);
        if (one.values.flag(feature::muted) || material == GroundMaterial::Count)
            continue;
        const FeatureShape shape(one, surface.seaLevel);
        const Region under = map.frame.nodesUnder(shape.bounds());
        forEachNode(under.empty() ? glm::ivec2(0) : under.last - under.first + 1, [&](glm::ivec2 counted) {
            const glm::ivec2 node = under.first + counted + GroundMap::border;
            const float height = map.nodes[node].r;
            const auto cover = static_cast<float>(shape.coverAt(map.worldOf(node)));
            // Coral dies above the water, and sand is not laid over dry land.
            const float submerged = 1 - glm::smoothstep(-0.4F, 0.1F, height);
            layMaterial(nodes[node].weights, material, material == GroundMaterial::Rock ? cover : cover * submerged);
            if (material == GroundMaterial::Coral && one.kind == Feature::Reef)
                layMaterial(nodes[node].weights, GroundMaterial::Rock,
                            cover * (1 - submerged) * (height < 1 ? 1.0F : 0.0F));
        });
    }
}

void coverWithPaint(Grid<GroundCover::Node>& nodes, const GroundMap& map, const Terrain& terrain)
{
    std::vector<MapReader> paints;
    for (const GroundMaterial& one : groundMaterials())
        paints.emplace_back(terrain, one.key);
    if (std::ranges::all_of(paints, &MapReader::isEmpty))
        return;
    forEachNode(nodes.size(), [&](glm::ivec2 node) {
        GroundCover::Weights painted{};
        std::ranges::transform(paints, painted.begin(),
                               [&](const MapReader& paint) { return std::max(paint.at(map.worldOf(node)), 0.0F); });
        const float sum = std::accumulate(painted.begin(), painted.end(), 0.0F);
        const float left = std::max(1 - sum, 0.0F);
        for (int index = 0; index < GroundMaterial::Count; ++index)
            nodes[node].weights[index] = nodes[node].weights[index] * left + painted[index] / std::max(sum, 1.0F);
        nodes[node].cliffRock *= left;
    });
}

} // namespace

GroundCover::GroundCover(const GroundMap& map, const Surface& surface)
{
    const WaveSurvey waves(map, surface);
    const std::vector<CoverRule> rules = coverRulesOf(surface);
    const MapReader deposits(surface.sculpting ? *surface.sculpting->terrain : Terrain(), depositMapName);
    const double patchSize = std::max(14.0, 6 * map.frame.cell().x) * std::min(map.apronWidth / 100, 1.0);
    const auto occlusion = static_cast<float>(1.5 * surface.look.number(materials::occlusion));
    const auto rippling = static_cast<float>(surface.look.number(materials::ripples));
    const auto rockCover = static_cast<float>(surface.look.number(groundMaterials()[GroundMaterial::Rock].cover));
    const auto highWater = static_cast<float>(surface.plan ? surface.plan->levels().high - surface.seaLevel : 0);

    nodes = tabulated(map.nodes.size(), [&](glm::ivec2 at) {
        const glm::dvec2 place = map.worldOf(at);
        const glm::vec4 sea = waves.values.interpolated(waves.frame.nodeOf(place));
        CoverSite site{.height = map.nodes[at].r,
                       .aboveTide = map.nodes[at].r - highWater,
                       .slope = glm::degrees(std::atan(std::hypot(map.nodes[at].g, map.nodes[at].b))),
                       .exposure = sea.x};
        // The apron's cells are long and thin, and would draw anything finer out into streaks.
        if (Region{at, at}.clipped(terrainNodesOf(map)).empty()) {
            site.noises = glm::vec2(worldNoise(place, 0.3 * map.apronWidth, 81, 2));
        } else {
            site.noises = {worldNoise(place, patchSize, 81, 3), worldNoise(place, 1.3 * patchSize, 82, 3)};
            site.deposit = deposits.at(place);
        }
        Node node{.weights = {1}, .exposure = site.exposure, .deposit = site.deposit, .cliffRock = rockCover};
        for (const CoverRule& rule : rules)
            layMaterial(node.weights, rule.index, rule.shareAt(site));
        node.openness = std::clamp(1 - occlusion * occlusionAt(map, at), 0.2F, 1.0F);
        node.wetness = 1 - glm::smoothstep(0.6F * sea.y, sea.y + 0.05F, site.aboveTide);
        const float submerged = 1 - glm::smoothstep(-0.35F, -0.05F, site.height - 0.8F * highWater);
        node.ripples = unitOf({sea.z, sea.w}) * (rippling * submerged * glm::smoothstep(0.02F, 0.25F, node.exposure));
        return node;
    });
    if (surface.sculpting) {
        coverFeatures(nodes, map, surface);
        coverWithPaint(nodes, map, *surface.sculpting->terrain);
    }
}

void addGroundCover(GroundMap& map, const Surface& surface, const TextureColors& textureColors)
{
    const GroundCover cover(map, surface);
    const glm::ivec2 size = cover.nodes.size();
    map.textureColors = textureColors;
    map.cover = tabulated(size * glm::ivec2(1, 3), [&](glm::ivec2 at) {
        const GroundCover::Node& node = cover.nodes[at % size];
        const int block = at.y / size.y;
        // Finer steps would not show, and would not compress.
        if (block == 2)
            return glm::round(glm::vec4(node.openness, node.ripples, node.cliffRock) * glm::vec4(32, 8, 8, 4)) /
                   glm::vec4(32, 8, 8, 4);
        const float* weights = &node.weights[block == 0 ? 0 : 4];
        return glm::round(glm::vec4(weights[0], weights[1], weights[2], weights[3]) * 16.0F) / 16.0F;
    });
}

bool haveSameCover(const Surface& before, const Surface& now)
{
    const auto hasSameRules = [&](const GroundMaterial& one) {
        return agreeOn({&one.cover, &one.heights, &one.slopes, &one.exposure, &one.deposit}, before.look, now.look);
    };
    const bool hasSameSculpting = before.sculpting && now.sculpting
                                      ? before.sculpting->terrain->maps == now.sculpting->terrain->maps
                                      : before.sculpting == now.sculpting;
    return hasSameSculpting && (!now.shoreIsFinal || before.shore == now.shore) &&
           agreeOn({&materials::occlusion, &materials::ripples}, before.look, now.look) &&
           std::ranges::all_of(groundMaterials(), hasSameRules);
}

} // namespace undine
