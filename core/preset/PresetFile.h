#pragma once

#include "core/base/Progress.h"
#include "core/preset/LayerJson.h"
#include "core/preset/Preset.h"

#include <QDir>

namespace undine {

struct LoadedPreset {
    Preset preset;
    QStringList warnings;
    QString digest{}; ///< Of the file's bytes, to tell later whether they have changed.
};

// In a file, paths are relative to the file's `folder`. In memory they are absolute.

/// Throws Error. `name` is the file as messages call it.
LoadedPreset readPreset(const QByteArray& bytes, const QString& name, const QDir& folder = {});
QByteArray writePreset(Preset preset, const QDir& folder = {});

// These throw Error.
LoadedPreset loadPreset(const QString& path);
LoadedPreset loadPreset(const QString& path, Progress& progress);
/// Returns the file's digest.
QString savePreset(const Preset& preset, const QString& path);
/// It can be cancelled until the writing begins.
QString savePreset(const Preset& preset, const QString& path, Progress& progress);
QString digestOfPresetFile(const QString& path);

/// The layers in text from the clipboard: a preset, a list of layers, or one layer. Throws Error.
std::vector<Layer> readLayers(const QString& text, const QString& name);

/// "Bay" for "/maps/Bay.water.json".
QString presetStem(const QString& path);

} // namespace undine
