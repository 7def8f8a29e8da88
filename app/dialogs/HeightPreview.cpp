#include "app/dialogs/HeightPreview.h"

#include <algorithm>

namespace undine {

HeightPreview::HeightPreview()
{
    setFixedSize(320, 320);
    setAlignment(Qt::AlignCenter);
    setObjectName("preview");
}

void HeightPreview::display(const Grid<float>& heights, const glm::dvec2& extent, double seaLevel)
{
    const glm::ivec2 pixels =
        glm::max(glm::ivec2(extent / std::max(extent.x, extent.y) * (width() * devicePixelRatio())), 2);
    Grid<float> shown(pixels);
    shown.region().forEach([&](glm::ivec2 at) {
        shown[at] = heights.interpolated(glm::dvec2(at * (heights.size() - 1)) / glm::dvec2(pixels - 1));
    });
    const auto [low, high] = std::minmax_element(shown.values().begin(), shown.values().end());
    const double lowest = *low;
    const double highest = *high;

    QImage image(pixels.x, pixels.y, QImage::Format_RGB32);
    shown.region().forEach([&](glm::ivec2 at) {
        const double above = shown[at] - seaLevel;
        const double share = above < 0 ? above / (lowest - seaLevel) : above / (highest - seaLevel + 1e-9);
        const glm::dvec3 color =
            above < 0 ? glm::mix(glm::dvec3(105, 205, 205), {14, 66, 112}, std::sqrt(share))
                      : glm::mix(glm::mix(glm::dvec3(214, 198, 156), {96, 128, 70}, std::min(1.0, 8 * share)),
                                 {200, 196, 190}, share * share);
        // Lit from the north-west, and scaled to the relief so that any terrain shows its shape.
        const double slope =
            (shown.clamped(at + 1) - shown.clamped(at - 1)) / (highest - lowest + 1e-9) * std::max(pixels.x, pixels.y);
        const glm::ivec3 lit = glm::min(color * (1 + (above < 0 ? 0.15 : 0.4) * std::tanh(slope / 12)), 255.0);
        image.setPixel(at.x, at.y, qRgb(lit.r, lit.g, lit.b));
    });
    image.setDevicePixelRatio(devicePixelRatio());
    setPixmap(QPixmap::fromImage(image));
}

} // namespace undine
