#pragma once

#include "core/preset/Preset.h"

namespace undine {

// A look is how the water is drawn, apart from its waves, its ground and its sky.

inline constexpr const char* lookSuffix = ".look.json";

const ParamList& lookParams();

struct Look {
    Values values; ///< Of lookParams. Paths are absolute.
    QStringList warnings;
};

/// From a look's file, or from a whole preset's. Throws Error.
Look loadLook(const QString& path);
/// Copies the look's images to beside the file, so that the folder can be shared. Throws Error.
void saveLook(Values values, const QString& path);

/// Sets every parameter of the look, so that nothing is left of the one before.
void applyLook(const Values& look, Values& values);

QStringList builtinLookNames();
QString builtinLookFile(const QString& name);
/// A file, or else a built-in look. Throws Error.
Look findLook(const QString& nameOrPath);

/// "Bay" for "/looks/Bay.look.json".
QString lookStem(const QString& path);

} // namespace undine
