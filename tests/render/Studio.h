#pragma once

#include "core/base/Color.h"
#include "render/OffscreenContext.h"
#include "render/Renderer.h"
#include "tests/support/Testing.h"

namespace undine {

/// Renders small pictures, and reuses what it can between them.
class Studio {
public:
    QImage shoot(const Preset& preset, const Camera& camera, const RenderOptions& options = {}, double time = 0,
                 glm::ivec2 size = {161, 121})
    {
        m_frame = {compile(preset, m_frame.surface),
                   bakeLookTextures(preset.values, 128, m_frame.textures),
                   camera,
                   size,
                   time,
                   options};
        renderer.render(m_frame);
        return renderer.image();
    }

    OffscreenContext context;
    Renderer renderer;

private:
    Frame m_frame;
};

inline glm::dvec3 linearPixel(const QImage& image, QPoint at)
{
    const QColor color = image.pixelColor(at);
    return {linearFromSrgb(color.redF()), linearFromSrgb(color.greenF()), linearFromSrgb(color.blueF())};
}

inline glm::dvec3 middlePixel(const QImage& image)
{
    return linearPixel(image, image.rect().center());
}

/// The mean difference of the channels, in 8-bit steps.
inline double difference(const QImage& a, const QImage& b)
{
    double sum = 0;
    Region::whole({a.width(), a.height()}).forEach([&](glm::ivec2 at) {
        const QRgb first = a.pixel(at.x, at.y);
        const QRgb second = b.pixel(at.x, at.y);
        sum += std::abs(qRed(first) - qRed(second)) + std::abs(qGreen(first) - qGreen(second)) +
               std::abs(qBlue(first) - qBlue(second));
    });
    return sum / (3.0 * a.width() * a.height());
}

} // namespace undine
