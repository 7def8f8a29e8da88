#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/LevelLink.h"

namespace undine {

/// The keys of the lists of patterns.
inline constexpr std::array<std::pair<const char*, QStringList NodePatterns::*>, 3> nodePatternKeys{
    {{"ignore", &NodePatterns::ignore}, {"ground", &NodePatterns::ground}, {"overhang", &NodePatterns::overhang}}};

/// It does not read the level's file. Throws Error.
LevelLink readLevelLink(const JsonNode& node, QStringList& warnings);
QString writeLevelLink(const LevelLink& link);

} // namespace undine
