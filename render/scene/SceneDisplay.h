#pragma once

#include <set>
#include <vector>

namespace undine {

/// What the Scene panel hides and highlights. It changes the picture alone, and never the water.
struct SceneDisplay {
    std::vector<bool> hiddenInstances; ///< Of the level. Those past its end are shown.
    std::set<int> hiddenObjects;
    bool hidesTerrain = false;
    bool hidesInland = false;
    int selectedNode = -1; ///< Of the level.

    bool hidesInstance(std::size_t index) const { return index < hiddenInstances.size() && hiddenInstances[index]; }
    bool operator==(const SceneDisplay&) const = default;
};

} // namespace undine
