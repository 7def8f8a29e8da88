#pragma once

#include "core/formats/FloatImage.h"

namespace undine {

bool isExr(const QByteArray& bytes);

/// Red, green and blue under any layer name, or else the first channel that is not alpha, as grey. Throws Error.
FloatImage decodeExrColor(const QByteArray& bytes, const QString& path);

/// The first channel that is not alpha and whose values differ. Throws Error.
Grid<float> decodeExrValues(const QByteArray& bytes, const QString& path);

/// One lossless 32-bit channel for each letter of `channels`; `samples` holds them interleaved, row by row.
QByteArray encodeExr(const float* samples, glm::ivec2 size, const QByteArray& channels);

} // namespace undine
