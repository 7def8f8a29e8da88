#pragma once

#include "core/terrain/HeightField.h"

#include <undine/ground.hpp>

#include <mutex>

namespace undine {

/// A terrain in the forms that drawing, picking and queries need. Immutable, and safe to share between threads.
class CompiledTerrain {
public:
    /// Returns `previous` if nothing changed, and otherwise reuses the parts of it that the change did not touch.
    static std::shared_ptr<const CompiledTerrain> compile(const Terrain& terrain,
                                                          const std::shared_ptr<const CompiledTerrain>& previous = {});
    CompiledTerrain(Terrain source, TerrainMesh mesh, HeightField field);

    const Terrain& source() const { return m_source; }
    const TerrainMesh& mesh() const { return m_mesh; }
    const HeightField& field() const { return m_field; }
    /// The runtime's view of the exact surface. It is built on first use, so that dragging does not pay for it.
    const Ground& ground() const;

private:
    void buildGround() const;

    Terrain m_source;
    TerrainMesh m_mesh;
    HeightField m_field;

    mutable std::once_flag m_groundBuilt;
    mutable Ground m_ground;
    mutable std::vector<ControlPoint> m_points;
    mutable std::vector<unsigned short> m_guesses;
    mutable std::vector<float> m_detail;
};

} // namespace undine
