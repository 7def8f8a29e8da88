#pragma once

#include <QBuffer>
#include <QImage>

namespace undine {

inline QByteArray encodePng(const QImage& image)
{
    QByteArray bytes;
    QBuffer buffer(&bytes);
    image.save(&buffer, "PNG");
    return bytes;
}

} // namespace undine
