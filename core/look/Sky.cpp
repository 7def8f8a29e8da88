#include "core/look/Sky.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/look/ImageSky.h"
#include "core/look/ProceduralSky.h"
#include "core/preset/SkyParams.h"

namespace undine {
namespace {

glm::vec2 skyPlanePoint(glm::ivec2 pixel, int side)
{
    return ((glm::vec2(pixel) + 0.5F) / static_cast<float>(side) - 0.5F) / skyMapScale;
}

/// Beyond the horizon the map repeats the horizon, so that filtering finds nothing else there.
glm::vec3 skyDirection(glm::vec2 point)
{
    point /= std::max(1.0F, glm::length(point));
    const float squared = glm::dot(point, point);
    return glm::vec3(2 * point.x, std::max(0.0F, 1 - squared), 2 * point.y) / (1 + squared);
}

template <typename Radiance>
FloatImage paintSky(int side, const Radiance& radiance)
{
    FloatImage map({side, side});
    parallelFor(side, [&](int row) {
        for (int column = 0; column < side; ++column)
            map[{column, row}] = {radiance(skyDirection(skyPlanePoint({column, row}, side))), 1};
    });
    return map;
}

/// Calls `visit(pixel, direction, solid angle)` for the pixels above the horizon.
template <typename Visit>
void forSkyPixels(FloatImage& map, const Visit& visit)
{
    const int side = map.size().x;
    map.region().forEach([&](glm::ivec2 at) {
        const glm::vec2 point = skyPlanePoint(at, side);
        const double squared = glm::dot(point, point);
        const double width = 2 / ((1 + squared) * side * skyMapScale);
        if (squared < 1)
            visit(map[at], glm::dvec3(skyDirection(point)), width * width);
    });
}

glm::dvec3 ambientOf(FloatImage& map)
{
    glm::dvec3 sum(0);
    forSkyPixels(map, [&](const glm::vec4& pixel, const glm::dvec3& direction, double solidAngle) {
        sum += glm::dvec3(pixel) * (direction.y * solidAngle);
    });
    return sum / pi;
}

/// Moves the light above a ceiling out of the map and into the sun, where it casts shadows and glitters.
void extractSun(Sky& sky)
{
    constexpr float ceiling = 12;
    glm::dvec3 excess(0);
    glm::dvec3 toward(0, 1e-30, 0);
    float peak = 0;
    for (const glm::vec4& pixel : sky.map.values())
        peak = std::max(peak, pixel.g);
    forSkyPixels(sky.map, [&](const glm::vec4& pixel, const glm::dvec3& direction, double solidAngle) {
        excess += glm::dvec3(glm::max(glm::vec3(pixel) - ceiling, 0.0F)) * (solidAngle / pi);
        if (pixel.g >= 0.97F * peak)
            toward += direction * solidAngle;
    });
    for (glm::vec4& pixel : sky.map.values())
        pixel = glm::min(pixel, ceiling);
    sky.sunDirection = glm::normalize(toward);
    // An 8-bit image clips its sun, so it is given one as strong as the rest of the sky.
    sky.sunColor = peak <= 1.001F ? ambientOf(sky.map) * 1.5 : excess;
}

} // namespace

const ParamList& skyBakeParams()
{
    using namespace sky;
    static const ParamList params{&source,       &image,        &positiveX, &negativeX, &positiveY,
                                  &negativeY,    &positiveZ,    &negativeZ, &rotation,  &sunFromImage,
                                  &sunElevation, &sunDirection, &clouds,    &haze};
    return params;
}

Sky bakeSky(const Values& look, int side, QStringList& warnings)
{
    const ProceduralSky procedural(look);
    Sky result{.map = {},
               .sunDirection = procedural.sunDirection(),
               .sunColor = procedural.sunColor(),
               .sunDisc = procedural.sunDisc()};
    if (sky::isImage(look)) {
        try {
            const ImageSky image(look);
            result.map = paintSky(side, [&](const glm::vec3& direction) { return image.radiance(direction); });
            extractSun(result);
            result.sunDisc = 0;
            if (!look.flag(sky::sunFromImage)) {
                result.sunDirection = procedural.sunDirection();
                result.sunColor = procedural.sunColor();
            }
        } catch (const Error& error) {
            warnings << Text::tr("%1. The procedural sky is shown instead.").arg(error.message());
        }
    }
    if (result.map.empty())
        result.map = paintSky(side, [&](const glm::vec3& direction) { return procedural.radiance(direction); });
    FloatImage coarse = shrunk(result.map, 128);
    result.ambient = ambientOf(coarse);
    return result;
}

} // namespace undine
