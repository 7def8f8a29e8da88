#pragma once

#include "core/surface/View.h"
#include "tests/support/Basin.h"
#include "tests/support/Pixels.h"

namespace undine {

/// A square of wall 110 m across and 8 m thick, with a gap of 30 m in its west side, on a level bed.
inline double walledHarbour(const glm::dvec2& place)
{
    const bool isWall = std::abs(std::max(std::abs(place.x), std::abs(place.y)) - 55) < 4;
    return isWall && !(place.x < 0 && std::abs(place.y) < 15) ? 3 : -10;
}

/// Off every lattice that the solver has.
inline const glm::dvec2 harbourPlace{346, -218};

/// 4 km with a sample every 2 m: that harbour, and a winding beach in the east.
inline Terrain harbourInALevel()
{
    return fittedTerrain({4096, 4096}, 2049, 48, [](const glm::dvec2& place) {
        const double beach = (place.x - 1300 - 200 * std::sin(place.y / 400)) / 30;
        return std::max(walledHarbour(place - harbourPlace), std::min(beach, 20.0));
    });
}

/// Steep hills far above the sea, 2 km across with a sample every 2 m.
inline double ruggedHills(const glm::dvec2& p)
{
    return 300 + 90 * std::sin(p.x / 130) * std::sin(p.y / 170) + 14 * std::sin(p.x / 19 + std::sin(p.y / 23)) +
           2.5 * std::sin(p.x / 3.1) * std::sin(p.y / 4.3);
}

inline Preset presetOver(const Terrain& terrain, const QString& members)
{
    Preset preset = presetOf(members);
    preset.terrain = terrain;
    return preset;
}

/// Any sky or sea that shows through red land is plain to see.
inline const QString redLand = R"("ground": {"sand": "#ff0000", "grass": "#ff0000", "rock": "#ff0000"})";

inline Preset redHarbour()
{
    return presetOver(harbourInALevel(), R"("name": "harbour", )" + redLand + ", " + swell(30, 0.3, 0));
}

inline const Camera overTheHarbour{atHeight(harbourPlace + glm::dvec2(-60, 150), 130), atHeight(harbourPlace, 0)};

/// Of places a metre apart along its top, seen from `overTheHarbour`.
inline int gapsInTheRedWall(const QImage& picture)
{
    const View view(overTheHarbour, {picture.width(), picture.height()});
    int gaps = 0;
    for (int along = -55; along <= 55; ++along) {
        for (const glm::dvec2& top : {glm::dvec2(along, 55), {along, -55}, {55, along}}) {
            const glm::ivec2 at = view.pixelOf(atHeight(harbourPlace + top, 3)).value();
            const glm::dvec3 color = linearPixel(picture, {at.x, at.y});
            gaps += color.r < 2 * color.b;
        }
    }
    return gaps;
}

inline Preset redHills(int samples = 1025)
{
    return presetOver(fittedTerrain({2048, 2048}, samples, 24, ruggedHills),
                      R"("name": "hills", "sky": {"haze": 0, "sunElevation": 85}, )" + redLand);
}

/// From each of these, land fills the picture. The last two look at the terrain's edge, from inside and from outside.
inline std::vector<Camera> viewsOfTheHills()
{
    return {{{0, 440, 0}, {300, 200, 100}, 35},
            {{-700, 420, 600}, {-500, 250, 450}, 35},
            {{90, 1100, 40}, {0, 300, 0}, 45},
            {{400, 800, 0}, {1024, 300, 0}, 45},
            {{0, 800, 1650}, {0, 300, 1024}, 45}};
}

inline int pixelsThatAreNotRed(const QImage& picture)
{
    return countPixels(picture, [](QRgb pixel) { return qRed(pixel) <= qBlue(pixel); });
}

inline int blackPixels(const QImage& picture)
{
    return countPixels(picture, [](QRgb pixel) { return std::max({qRed(pixel), qGreen(pixel), qBlue(pixel)}) < 8; });
}

/// Two views a millimetre apart, between which the block in the middle is split, with this sharpness.
inline std::array<Camera, 2> viewsAcrossASplit(const LandTree& tree, double sharpness, double fromHeight)
{
    const auto cameraAt = [](double height) { return Camera{{90, height, 40}, {0, 300, 0}, 45}; };
    const auto finestAt = [&](double height) {
        return tree
            .choose(cameraAt(height).position, sharpness, 0,
                    [](const Box& box) { return box.low.x <= 1 && box.high.x > 1 && box.low.z <= 1 && box.high.z > 1; })
            .front()
            .level;
    };
    glm::dvec2 heights(fromHeight, 380);
    while (heights.x - heights.y > 1e-3)
        heights[finestAt((heights.x + heights.y) / 2) == finestAt(fromHeight) ? 0 : 1] = (heights.x + heights.y) / 2;
    return {cameraAt(heights.x), cameraAt(heights.y)};
}

} // namespace undine
