#pragma once

#include <QImage>

// Qt's plugin reads only uncompressed true colour with a footer, and game tools write every other kind.
namespace undine {

/// TGA has no signature, but no other format's first bytes make a valid header.
bool isTga(const QByteArray& bytes);

/// True colour, grey or with a palette; flat or run-length coded. Throws Error.
QImage decodeTga(const QByteArray& bytes, const QString& path);

} // namespace undine
