#include "core/zones/ZonePage.h"

#include "core/zones/ZonePatch.h"

namespace undine {
namespace {

namespace kinds = layout::zoneMap;

/// A node in the codes of each kind of layer, before rounding. A layer of two 16-bit numbers uses x and y.
using NodeCodes = std::array<glm::vec4, kinds::allWaves + 1>;

bool hasWideCodes(unsigned kind)
{
    return kind >= kinds::tide;
}

glm::vec4 velocityCodes(glm::vec2 velocity)
{
    constexpr float fastest = 20;
    velocity *= fastest / std::max(glm::length(velocity), fastest);
    return {float{kinds::speedZero} + velocity * float{kinds::speedUnit}, 0, 0};
}

NodeCodes codesOf(const ZoneEffects& effects, const glm::vec3& tide)
{
    NodeCodes codes{};
    for (int group = 0; group < glm::vec4::length(); ++group)
        codes[kinds::allWaves - group] =
            glm::vec4(effects.gains[group], effects.sways[group], 0, 0) * float{kinds::unit};
    codes[kinds::current] = velocityCodes(effects.current);
    codes[kinds::tide] = velocityCodes(tide);
    codes[kinds::states] = 255.0F * glm::vec4(effects.held, std::min(tide.z, 1.0F));
    codes[kinds::color] = 255.0F * effects.color;
    const double clarity = std::clamp(128 + detail::zoneClarityUnit * effects.logClarity, 0.0, 255.0);
    codes[kinds::marks] = {255 * effects.foam, clarity, 0, 0};
    return codes;
}

glm::u8vec4 texelOfCodes(unsigned kind, const glm::vec4& codes)
{
    const glm::ivec4 whole(codes + 0.5F);
    return hasWideCodes(kind) ? glm::ivec4(whole.x & 255, whole.x >> 8, whole.y & 255, whole.y >> 8) : whole;
}

glm::vec4 codesOfTexel(unsigned kind, const glm::ivec4& texel)
{
    return hasWideCodes(kind) ? glm::ivec4(texel.x + 256 * texel.y, texel.z + 256 * texel.w, 0, 0) : texel;
}

Grid<NodeCodes> sampledCodes(const ZoneSources& sources, const ZonePatch& patch, const Area& square, int cells)
{
    const glm::vec3 tideScales(sources.tideScales.x, sources.tideScales.x, sources.tideScales.y);
    Grid<NodeCodes> nodes(glm::ivec2(cells + 1));
    nodes.region().forEach([&](glm::ivec2 node) {
        const glm::dvec2 place = square.low + square.size() * glm::dvec2(node) / (1.0 * cells);
        ZoneEffects effects = patch.at(place);
        if (sources.steering && effects.current.z > 0)
            effects.current += sources.steering->interpolated(place);
        nodes[node] = codesOf(effects, sources.tide ? sources.tide->interpolated(place) * tideScales : glm::vec3(0));
    });
    return nodes;
}

/// A group has a layer where it differs from all waves, and the other kinds where they do anything.
std::vector<unsigned> kindsIn(const Grid<NodeCodes>& nodes)
{
    const NodeCodes neutral = codesOf({}, glm::vec3(0));
    std::vector<unsigned> found;
    for (unsigned kind = kinds::allWaves + 1; kind-- > 0;) {
        const bool isGroup = kind >= kinds::lastGroup && kind < kinds::allWaves;
        const auto differs = [&](const NodeCodes& codes) {
            return texelOfCodes(kind, codes[kind]) !=
                   texelOfCodes(kind, isGroup ? codes[kinds::allWaves] : neutral[kind]);
        };
        if (std::ranges::any_of(nodes.values(), differs))
            found.push_back(kind);
    }
    return found;
}

/// Whether every `stride`th node shows the rest to a thousandth of a gain, 1 cm/s, or one step of a byte.
bool isShownByEvery(int stride, const Grid<NodeCodes>& nodes, const std::vector<unsigned>& layers)
{
    bool isShown = true;
    nodes.region().forEach([&](glm::ivec2 node) {
        const glm::ivec2 first = glm::min(node / stride * stride, nodes.size() - 1 - stride);
        const glm::vec2 share = glm::vec2(node - first) / static_cast<float>(stride);
        for (std::size_t i = 0; isShown && i < layers.size(); ++i) {
            const auto inRow = [&](int down) {
                return glm::mix(nodes[first + glm::ivec2(0, down)][layers[i]],
                                nodes[first + glm::ivec2(stride, down)][layers[i]], share.x);
            };
            const glm::vec4 error = glm::abs(glm::mix(inRow(0), inRow(stride), share.y) - nodes[node][layers[i]]);
            const float most = hasWideCodes(layers[i]) ? 9 : 1;
            const float mostShallowness = 8; // it only corrects the tide's speed
            const glm::vec4 allowed(most, most, most, layers[i] == kinds::states ? mostShallowness : most);
            isShown = glm::all(glm::lessThanEqual(error, allowed));
        }
    });
    return isShown;
}

} // namespace

void ZonePage::joinTo(glm::ivec2 toward, int coarserLevel)
{
    const int stride = 1 << (level - coarserLevel);
    const glm::ivec2 along(std::abs(toward.y), std::abs(toward.x));
    const glm::ivec2 start = glm::max(toward, 0) * cells();
    for (std::size_t layer = 0; layer < kinds.size(); ++layer) {
        const auto texelAt = [&](int step) -> glm::u8vec4& {
            const glm::ivec2 node = start + along * step;
            return texels[(node.y * (cells() + 1) + node.x) * kinds.size() + layer];
        };
        for (int step = 0; step < cells(); ++step) {
            const int before = step / stride * stride;
            const float share = static_cast<float>(step - before) / static_cast<float>(stride);
            const glm::vec4 codes = glm::mix(codesOfTexel(kinds[layer], texelAt(before)),
                                             codesOfTexel(kinds[layer], texelAt(before + stride)), share);
            texelAt(step) = texelOfCodes(kinds[layer], codes);
        }
    }
}

ZonePage bakeZonePage(const ZoneSources& sources, const Area& square, double leastCell, double fieldCell)
{
    const ZonePatch patch(sources.shapes, square);
    const double side = square.size().x;
    const double cell = std::clamp(std::min(patch.finestCell(), fieldCell), std::min(leastCell, side), side);
    ZonePage page;
    page.level = static_cast<int>(std::round(std::log2(side / cell)));
    const Grid<NodeCodes> nodes = sampledCodes(sources, patch, square, page.cells());
    page.kinds = kindsIn(nodes);
    int stride = 1;
    for (; page.level > 0 && isShownByEvery(2 * stride, nodes, page.kinds); stride *= 2)
        --page.level;
    Region::whole(glm::ivec2(page.cells() + 1)).forEach([&](glm::ivec2 node) {
        for (const unsigned kind : page.kinds) {
            const glm::vec4& codes = nodes[node * stride][kind];
            page.texels.push_back(texelOfCodes(kind, codes));
            if (kind >= kinds::lastGroup)
                page.greatestGain = std::max(page.greatestGain, codes.x / float{kinds::unit});
        }
    });
    return page;
}

} // namespace undine
