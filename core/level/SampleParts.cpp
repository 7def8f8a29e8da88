#include "core/level/SampleParts.h"

#include "core/base/Noise.h"

namespace undine {

double bumpsAt(const glm::dvec2& place, double size, int seed)
{
    return fractalNoise(place / size + 200.0, untiled, seed, 3);
}

LevelMaterial texturedMaterial(const QString& name, const glm::vec3& color,
                               const std::function<glm::dvec2(const glm::dvec2&)>& texel)
{
    constexpr int side = 64;
    QImage image(side, side, QImage::Format_RGBA8888);
    Region::whole({side, side}).forEach([&](glm::ivec2 at) {
        const glm::ivec2 codes = 255.0 * glm::clamp(texel((glm::dvec2(at) + 0.5) / (1.0 * side)), 0.0, 1.0);
        image.setPixel(at.x, at.y, qRgba(codes.x, codes.x, codes.x, codes.y));
    });
    return {.name = name, .color = color, .texture = image, .textureHash = qHash(name)};
}

glm::dvec2 masonryTexel(const glm::dvec2& at)
{
    const double course = std::floor(2 * at.y);
    const glm::dvec2 inBlock = glm::fract(glm::dvec2(at.x + 0.5 * course, 2 * at.y));
    const bool isJoint = inBlock.x < 0.03 || inBlock.y < 0.06;
    return {isJoint ? 0.7 : 0.9 + 0.05 * course + 0.08 * fractalNoise(8.0 * at, 8, 1, 3), 1};
}

glm::dvec3 onBall(const glm::dvec2& at)
{
    const glm::dvec2 tilt = headingOf(90 - 180 * at.y);
    return atHeight(headingOf(-360 * at.x) * tilt.x, tilt.y);
}

} // namespace undine
