#pragma once

#include "core/look/GroundCover.h"
#include "core/look/LookTextures.h"
#include "render/gl/Program.h"
#include "render/gl/Texture.h"

namespace undine {

/// The ground map and the relief on the GPU. An edit uploads only the parts of the relief that it changed.
class GroundTextures {
public:
    explicit GroundTextures(Gl& gl) : m_mapTexture(gl), m_landHeights(gl) {}

    void update(const SurfacePtr& shown, const LookTextures& textures);
    void applyTo(Program& program) const;

    /// Null without terrain. The pointer changes when the map does.
    const std::shared_ptr<const GroundMap>& map() const { return m_map; }
    /// The relief in full floats. The map's halves are exact enough near sea level alone.
    GLuint landHeights() const { return m_landHeights.id(); }

private:
    /// What the distances from the coast depend on, apart from the terrain.
    struct Coast {
        bool isWanted = false;
        std::shared_ptr<const void> flow{};
        glm::dvec2 levels{0};

        bool operator==(const Coast&) const = default;
    };

    void uploadRelief(const Relief& relief, bool levelMoved);

    Texture m_mapTexture;
    Texture m_landHeights;
    std::shared_ptr<const GroundMap> m_map;
    std::shared_ptr<const CompiledTerrain> m_terrain;
    double m_seaLevel = 0;
    glm::dvec3 m_sunDirection{0};
    Coast m_coast;
    SurfacePtr m_covered; ///< What the cover was made for; null without materials.
    ReliefHeights m_uploaded;
    double m_reliefLevel = 0;
};

} // namespace undine
