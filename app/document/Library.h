#pragma once

#include "core/preset/Preset.h"

#include <QImage>

namespace undine {

// The user's own presets: a folder of ordinary preset files, each with a thumbnail beside it.

/// It is made if it is missing.
QString libraryFolder();
QStringList libraryPresets();
QString libraryPathFor(const QString& name);
QString thumbnailPathOf(const QString& presetPath);

/// The picture's middle, as a small PNG. Throws Error.
void saveThumbnail(const QImage& picture, const QString& path);

/// Under the preset's name. Throws Error.
void addToLibrary(Preset preset, const QImage& picture);

enum class Removal { ToTrash, ForGood };

/// Returns whether it went.
bool removeFromLibrary(const QString& path, const QString& thumbnail, Removal removal);

} // namespace undine
