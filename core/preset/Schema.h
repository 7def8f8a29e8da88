#pragma once

#include <QByteArray>

namespace undine {

/// A JSON Schema (draft 7) for presets, made from the parameters' descriptions. What ties one key to another, such as
/// the number of knots, is left to `undine validate`.
QByteArray presetSchema();

} // namespace undine
