#pragma once

#include "core/base/Grid.h"

#include <QImage>

namespace undine {

using FloatImage = Grid<glm::vec4>;

inline constexpr qint64 maxImagePixels = 8193LL * 8193;

/// A long, thin image may have more than 8193 samples along one side, but not more than this.
inline constexpr int maxImageSide = 65536;

enum class ImageMeaning {
    Light, ///< 8- and 16-bit images are sRGB and become linear.
    Data,  ///< Codes are scaled to 0..1 and otherwise left alone.
};

/// Reads Radiance HDR, OpenEXR and whatever Qt reads, told apart by content. Throws Error.
FloatImage readFloatImage(const QString& path, ImageMeaning meaning);

/// Whether the file is a Radiance HDR or an OpenEXR image.
bool holdsRadiance(const QString& path);

/// A TGA, or a PNG, JPEG, WebP or other format that Qt reads, with its codes untouched. Throws Error.
QImage decodeImage(QByteArray bytes, const QString& path);

/// Throws Error, with advice, for a size that is empty or above the limit.
void checkImageSize(const QString& path, qint64 width, qint64 height);

/// Averages blocks of pixels until neither side is longer than `longestSide`.
FloatImage shrunk(FloatImage image, int longestSide);

} // namespace undine
