#pragma once

#include "core/preset/Preset.h"

#include <QDir>

namespace undine {

struct LoadedPreset {
    Preset preset;
    QStringList warnings;
};

// In a file, paths are relative to the file's `folder`. In memory they are absolute.

/// Throws Error. `name` is the file as messages call it.
LoadedPreset readPreset(const QByteArray& bytes, const QString& name, const QDir& folder = {});
QByteArray writePreset(Preset preset, const QDir& folder = {});

/// Both throw Error.
LoadedPreset loadPreset(const QString& path);
void savePreset(const Preset& preset, const QString& path);

/// "Bay" for "/maps/Bay.water.json".
QString presetStem(const QString& path);

} // namespace undine
