#pragma once

#include <QByteArray>
#include <QString>

namespace undine {

/// Gives bytes to the reader that has a folder of this name in tests/fuzz/seeds, and uses what it accepts. Returns
/// whether it accepted them. Any exception but Error gets out, and so does a broken promise, as std::logic_error.
bool feedReader(const QString& reader, const QByteArray& bytes);

} // namespace undine
