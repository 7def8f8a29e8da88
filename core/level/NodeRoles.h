#pragma once

#include "core/level/LevelScene.h"

namespace undine {

/// What a node of a level is to the water.
enum class NodeRole {
    Automatic, ///< The facing of its surfaces decides.
    Ground,    ///< Whichever way it faces, and with no water under it.
    Overhang,  ///< It is drawn, and the water does not feel it.
    Ignored,   ///< It is left out.
};

/// The user's choices, as patterns that match a node's name or its path. "*" is any text and "?" any one character.
struct NodePatterns {
    QStringList ignore;
    QStringList ground;
    QStringList overhang;

    bool operator==(const NodePatterns&) const = default;
};

/// For each node, the role that a pattern gives to the node itself.
std::vector<NodeRole> ownRolesOf(const Level& level, const NodePatterns& patterns);

/// For each node, its own role or else its parent's. Nothing below an ignored node comes back.
std::vector<NodeRole> rolesOf(const Level& level, const NodePatterns& patterns);

/// Changes the patterns so that this node has this role, and all others keep theirs.
void assignRole(NodePatterns& patterns, const Level& level, int node, NodeRole role);

} // namespace undine
