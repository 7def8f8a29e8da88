#pragma once

#include "core/base/Grid.h"

#include <QString>

namespace undine {

using FloatImage = Grid<glm::vec4>;

inline constexpr qint64 maxImagePixels = 8193LL * 8193;

enum class ImageMeaning {
    Light, ///< 8- and 16-bit images are sRGB and become linear.
    Data,  ///< Codes are scaled to 0..1 and otherwise left alone.
};

/// Reads Radiance HDR, OpenEXR and whatever Qt reads, told apart by content. Throws Error.
FloatImage readFloatImage(const QString& path, ImageMeaning meaning);

/// Throws Error, with advice, for a size that is empty or above the limit.
void checkImageSize(const QString& path, qint64 width, qint64 height);

/// Averages blocks of pixels until neither side is longer than `longestSide`.
FloatImage shrunk(FloatImage image, int longestSide);

} // namespace undine
