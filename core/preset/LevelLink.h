#pragma once

#include "core/level/NodeRoles.h"
#include "core/param/Param.h"

namespace undine {

inline constexpr int maxNodePatterns = 10'000; ///< In each list.

/// A preset's link to a game's level.
struct LevelLink {
    Values values; ///< See LevelParams.h.
    NodePatterns patterns;
    // These two are not saved. They are here so that a change of the file is an undo step like any other.
    LevelPtr loaded; ///< Null if the file could not be read.
    QString problem; ///< Why not.

    bool operator==(const LevelLink& other) const
    {
        const bool isSameLevel =
            loaded && other.loaded ? loaded->fingerprint() == other.loaded->fingerprint() : loaded == other.loaded;
        return isSameLevel && values == other.values && patterns == other.patterns && problem == other.problem;
    }
};

} // namespace undine
