#pragma once

#include "core/preset/PresetFile.h"

namespace undine {

/// The preset that the editor starts on.
inline constexpr const char* defaultPresetName = "island";

/// An open sea with a light wind.
Preset newPreset();

QStringList builtinPresetNames();
QString builtinPresetFile(const QString& name);
Preset builtinPreset(const QString& name);

/// True where `nameOrPath` names a built-in preset and no file.
bool isBuiltinPreset(const QString& nameOrPath);
/// Opens a file or a built-in preset. Throws Error.
LoadedPreset findPreset(const QString& nameOrPath);

} // namespace undine
