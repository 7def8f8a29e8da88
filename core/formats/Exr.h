#pragma once

#include "core/formats/FloatImage.h"

#include <memory>

namespace undine {

bool isExr(const QByteArray& bytes);

/// Red, green and blue under any layer name, or else the first channel that is not alpha, as grey. Throws Error.
FloatImage decodeExrColor(const QByteArray& bytes, const QString& path);

/// The channels of an image, in all its layers and parts. Its functions throw Error.
class ExrChannels {
public:
    /// `bytes` must outlive it.
    ExrChannels(const QByteArray& bytes, QString path);
    ~ExrChannels();

    glm::ivec2 size() const { return m_size; }
    /// Such as "R" or "height.Y". Colours come first, and alpha last.
    const QStringList& names() const { return m_names; }
    void readRow(int channel, int row, std::vector<float>& values) const;

private:
    struct Open;

    std::unique_ptr<Open> m_open;
    QString m_path;
    glm::ivec2 m_size{0};
    QStringList m_names;
};

/// One lossless 32-bit channel for each letter of `channels`; `samples` holds them interleaved, row by row.
QByteArray encodeExr(const float* samples, glm::ivec2 size, const QByteArray& channels);

} // namespace undine
