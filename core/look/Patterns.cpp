#include "core/look/Patterns.h"

#include "core/base/Noise.h"
#include "core/base/Parallel.h"

#include <algorithm>
#include <numeric>

namespace undine {
namespace {

/// `paint` takes a place from 0 to 1.
template <typename Paint>
FloatImage paintTile(glm::ivec2 size, const Paint& paint)
{
    FloatImage image(size);
    parallelFor(size.y, [&](int row) {
        for (int column = 0; column < size.x; ++column)
            image[{column, row}] = paint(glm::vec2(column, row) / glm::vec2(size));
    });
    return image;
}

float tiledNoise(glm::vec2 at, int cells, unsigned seed, int octaves, float gain = 0.5F)
{
    return fractalNoise(at * static_cast<float>(cells), cells, seed, octaves, gain);
}

glm::vec2 tiledCells(glm::vec2 at, int cells, unsigned seed)
{
    return worleyDistances(at * static_cast<float>(cells), cells, seed);
}

/// Replaces red by its rank, so that a threshold of t covers exactly 1 - t of the tile.
FloatImage withRankedRed(FloatImage image)
{
    constexpr int bins = 4096;
    auto& pixels = image.values();
    const auto [low, high] =
        std::minmax_element(pixels.begin(), pixels.end(), [](auto& a, auto& b) { return a.r < b.r; });
    const float offset = low->r;
    const float scale = (bins - 1) / std::max(high->r - low->r, 1e-6F);
    const auto binOf = [&](const glm::vec4& pixel) { return static_cast<int>((pixel.r - offset) * scale); };
    std::vector<int> below(bins + 1);
    for (const glm::vec4& pixel : pixels)
        ++below[binOf(pixel) + 1];
    std::partial_sum(below.begin(), below.end(), below.begin());
    for (glm::vec4& pixel : pixels)
        pixel.r = 0.5F * (below[binOf(pixel)] + below[binOf(pixel) + 1]) / pixels.size();
    return image;
}

/// The slope of red, scaled so that its root mean square is 1.
Grid<glm::vec2> unitSlopes(const FloatImage& image)
{
    Grid<glm::vec2> slopes(image.size());
    double sum = 0;
    slopes.region().forEach([&](glm::ivec2 at) {
        const auto beside = [&](int x, int y) {
            return image[(at + glm::ivec2(x, y) + image.size()) % image.size()].r;
        };
        slopes[at] = {beside(1, 0) - beside(-1, 0), beside(0, 1) - beside(0, -1)};
        sum += glm::dot(slopes[at], slopes[at]);
    });
    const float scale = std::sqrt(slopes.values().size() / sum);
    for (glm::vec2& slope : slopes.values())
        slope *= scale;
    return slopes;
}

glm::vec4 codedSlope(glm::vec2 slope)
{
    return {glm::clamp(0.5F + slope / (2 * slopeMapRange), 0.0F, 1.0F), 0, 1};
}

template <typename Height>
FloatImage slopeMapOf(const Height& height)
{
    FloatImage map = paintTile({256, 256}, [&](glm::vec2 at) { return glm::vec4(height(at)); });
    const Grid<glm::vec2> slopes = unitSlopes(map);
    map.region().forEach([&](glm::ivec2 at) { map[at] = codedSlope(slopes[at] * 0.7F); });
    return map;
}

glm::vec4 foamPixel(glm::vec2 at, float order)
{
    return {order, std::min(1.0F, 0.2F + 1.1F * tiledCells(at, 110, 9).x), 0.5F + 0.36F * tiledNoise(at, 4, 5, 4), 1};
}

} // namespace

FloatImage foamPattern()
{
    // Foam thins into lace: round holes of several sizes open in it, and the currents bend them.
    return withRankedRed(paintTile({512, 512}, [](glm::vec2 at) {
        const glm::vec2 bent = at + 0.028F * glm::vec2(tiledNoise(at, 5, 1, 4), tiledNoise(at, 5, 2, 4));
        const auto lace = [&](int cells) {
            const glm::vec2 distances = tiledCells(bent, cells, cells);
            const float wall = distances.x / distances.y;
            return 0.6F * wall * wall + 0.5F * distances.x;
        };
        return foamPixel(at, lace(7) + 0.85F * lace(17) + 0.55F * lace(41) + 0.42F * tiledNoise(at, 4, 3, 6, 0.62F));
    }));
}

FloatImage foamPatternFrom(const FloatImage& image)
{
    return withRankedRed(paintTile(glm::max(image.size(), 256), [&](glm::vec2 at) {
        const glm::vec4 pixel = image.interpolated(at * glm::vec2(image.size()));
        return foamPixel(at, (pixel.r + pixel.g + pixel.b) * pixel.a);
    }));
}

FloatImage surfacePatternFrom(FloatImage image)
{
    for (glm::vec4& pixel : image.values())
        pixel = {std::clamp((pixel.r + pixel.g + pixel.b) * pixel.a / 3, 0.0F, 1.0F), 0, 0, 1};
    return image;
}

FloatImage stretchedTile(const FloatImage& tile, int side)
{
    const glm::ivec2 size = tile.size();
    if (size == glm::ivec2(side))
        return tile;
    return paintTile(glm::ivec2(side), [&](glm::vec2 at) {
        const glm::vec2 place = (at + 0.5F / static_cast<float>(side)) * glm::vec2(size) - 0.5F;
        const glm::vec2 share = glm::fract(place);
        const auto texel = [&](int x, int y) {
            return tile[(glm::ivec2(glm::floor(place)) + glm::ivec2(x, y) + size) % size];
        };
        return glm::mix(glm::mix(texel(0, 0), texel(1, 0), share.x), glm::mix(texel(0, 1), texel(1, 1), share.x),
                        share.y);
    });
}

FloatImage groundPattern()
{
    FloatImage image = paintTile({512, 512}, [](glm::vec2 at) {
        const float noise = tiledNoise(at, 6, 11, 6, 0.62F);
        const glm::vec2 bent = at + 0.03F * glm::vec2(noise, tiledNoise(at, 6, 12, 3));
        const glm::vec2 stones = tiledCells(bent, 11, 13);
        const float crack = std::min(1.0F, 5 * (stones.y - stones.x));
        return glm::vec4(0.5F + 0.33F * noise, 0, 0, 0.32F + 0.22F * crack + 0.25F * tiledNoise(at, 8, 14, 5, 0.7F));
    });
    const Grid<glm::vec2> slopes = unitSlopes(image);
    image.region().forEach([&](glm::ivec2 at) {
        image[at] = glm::clamp(glm::vec4(image[at].r, 0.5F + 0.18F * slopes[at], image[at].a), 0.0F, 1.0F);
    });
    return image;
}

FloatImage perlinSlopeMap(unsigned seed)
{
    return slopeMapOf([&](glm::vec2 at) { return tiledNoise(at, 7, seed, 3, 0.42F); });
}

FloatImage worleySlopeMap(unsigned seed)
{
    return slopeMapOf([&](glm::vec2 at) {
        const glm::vec2 bent = at + 0.02F * glm::vec2(tiledNoise(at, 5, seed, 1), tiledNoise(at, 5, seed + 1, 1));
        const auto dimples = [&](int cells) {
            const float distance = tiledCells(bent, cells, seed).x;
            return distance * distance / static_cast<float>(cells);
        };
        return dimples(8) + 0.6F * dimples(19);
    });
}

FloatImage slopeMapFrom(const FloatImage& normalMap, bool greenPointsUp)
{
    FloatImage map(normalMap.size());
    map.region().forEach([&](glm::ivec2 at) {
        const glm::vec2 tilt = glm::vec2(normalMap[at]) * 2.0F - 1.0F;
        // Blue is rebuilt because two-channel maps have none. Up in the image is -Z.
        const float up = std::sqrt(std::max(0.05F, 1 - glm::dot(tilt, tilt)));
        constexpr float gain = 3; // brings a typical water map to the steepness of the generated ones
        map[at] = codedSlope(glm::vec2(-tilt.x, greenPointsUp ? tilt.y : -tilt.y) * (gain / up));
    });
    return map;
}

} // namespace undine
