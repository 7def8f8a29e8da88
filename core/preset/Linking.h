// Gives a preset a game's level, and takes on what the capture sent with it.
#pragma once

#include "core/base/Progress.h"
#include "core/preset/Preset.h"

namespace undine {

/// Reads the level that the preset names. If that fails, the link keeps the reason. Throws Cancelled.
void loadLinkedLevel(Preset& preset, Progress& progress);

/// Links a file that has been read. The water takes the height of the game's old water, if a first link shows one, and
/// the sky takes the game's sun. Returns what there is to tell the user.
QStringList linkLevel(Preset& preset, const QString& path, const LevelPtr& level);

/// Takes on a new version of the linked file.
void replaceLevel(Preset& preset, const LevelPtr& level);

/// Where the game's water node was at the last capture: x, y, z, and its turn in degrees. An export counts the node's
/// placement from there, so the preset stays in the level's world coordinates.
glm::dvec4 anchorOf(const LevelLink& link);

/// What is wrong with the level's file and its textures.
QStringList levelWarningsOf(const Preset& preset);

} // namespace undine
