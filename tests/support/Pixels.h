#pragma once

#include "core/base/Color.h"
#include "core/base/Grid.h"

#include <QImage>

namespace undine {

inline glm::dvec3 linearPixel(const QImage& image, QPoint at)
{
    const QColor color = image.pixelColor(at);
    return {linearFromSrgb(color.redF()), linearFromSrgb(color.greenF()), linearFromSrgb(color.blueF())};
}

inline bool isMostly(const glm::dvec3& color, int channel)
{
    return color[channel] > 1.5 * std::max(color[(channel + 1) % 3], color[(channel + 2) % 3]);
}

inline glm::dvec3 middlePixel(const QImage& image)
{
    return linearPixel(image, image.rect().center());
}

inline glm::dvec3 meanColor(const QImage& image, const QRect& area)
{
    glm::dvec3 sum(0);
    Region{{area.left(), area.top()}, {area.right(), area.bottom()}}.forEach([&](glm::ivec2 at) {
        sum += linearPixel(image, {at.x, at.y});
    });
    return sum / (1.0 * area.width() * area.height());
}

/// The standard deviation of the green, as a share of its mean.
inline double contrastOf(const QImage& image, const QRect& area)
{
    const double mean = meanColor(image, area).g;
    double sum = 0;
    Region{{area.left(), area.top()}, {area.right(), area.bottom()}}.forEach([&](glm::ivec2 at) {
        sum += std::pow(linearPixel(image, {at.x, at.y}).g - mean, 2);
    });
    return std::sqrt(sum / (area.width() * area.height())) / mean;
}

template <typename Test>
int countPixels(const QImage& image, const Test& test)
{
    int count = 0;
    Region::whole({image.width(), image.height()}).forEach([&](glm::ivec2 at) {
        count += test(image.pixel(at.x, at.y));
    });
    return count;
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
