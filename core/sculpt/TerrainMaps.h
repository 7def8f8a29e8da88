#pragma once

#include "core/terrain/Raster.h"

namespace undine {

/// 1 where no brush and no erosion may change the ground.
inline constexpr const char* maskMapName = "mask";
/// Up to 1 where erosion has left sediment, and down to -1 where the sea has cut into rock.
inline constexpr const char* depositMapName = "deposit";
// Each material may have a map of paint too, which is named by its key.

/// Reads one of a terrain's maps at places in the world. One that the terrain lacks is 0 everywhere.
class MapReader {
public:
    MapReader(const Terrain& terrain, const QString& name);

    bool isEmpty() const { return m_map.empty(); }
    float at(const glm::dvec2& place) const { return isEmpty() ? 0 : m_map.interpolated(m_frame.nodeOf(place)); }

private:
    TerrainMap m_map;
    GridFrame m_frame;
};

/// From a place and the value there to a new value. It may be called on any thread.
using PlaceEdit = std::function<double(const glm::dvec2&, double)>;

/// Changes a map within a box. The map is made if the terrain lacks it and has room for it.
void editMap(Terrain& terrain, const QString& name, const Box& box, const PlaceEdit& edit);

} // namespace undine
