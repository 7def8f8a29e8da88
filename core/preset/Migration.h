#pragma once

#include <QJsonValue>

namespace undine {

/// A preset of an older format version, with the defaults of that version written in where today's differ.
/// What is malformed is left for the reader to report.
QJsonValue migrated(const QJsonValue& preset, int version);

} // namespace undine
