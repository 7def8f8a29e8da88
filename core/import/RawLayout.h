#pragma once

#include "core/import/Heightmap.h"

#include <QtEndian>

namespace undine {

/// One way to read samples that have no header.
struct RawLayout {
    QString type;  ///< A choice of importing::rawType.
    int width = 1; ///< Bytes in a sample.
    bool bigEndian = false;
    glm::i64vec2 size{0};

    float valueAt(const QByteArray& bytes, qint64 index) const
    {
        const char* sample = bytes.constData() + index * width;
        return width == 1        ? static_cast<uchar>(*sample)
               : width == 4      ? decoded<float>(sample)
               : type[0] == u'i' ? decoded<qint16>(sample)
                                 : decoded<quint16>(sample);
    }

    template <typename Number>
    float decoded(const char* at) const
    {
        return static_cast<float>(bigEndian ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at));
    }
};

/// The mean difference between samples that lie `lag` apart in the file, from a few thousand pairs.
struct RawStep {
    double size = 0;
    double absurd = 0; ///< The share of the pairs that no terrain would hold.
};
RawStep stepAt(const RawLayout& layout, const QByteArray& bytes, qint64 lag);

/// The length of the rows: the lag at which the ground repeats itself best. 0 if none divides the file.
qint64 detectColumns(const RawLayout& layout, const QByteArray& bytes);

} // namespace undine
