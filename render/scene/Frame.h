#pragma once

#include "core/look/LookTextures.h"
#include "core/objects/Playground.h"
#include "core/shaders/ShaderSource.h"
#include "core/surface/View.h"
#include "render/scene/SceneDisplay.h"

namespace undine {

/// From Crests on, they are laid over the shaded picture.
enum class DebugView { None, Normals, Height, Compression, Depth, Speed, Crests, WaveHeight, Breaking };
inline const QStringList debugViewNames{"shaded", "normals", "height",      "compression", "depth",
                                        "speed",  "crests",  "wave-height", "breaking"};

struct RenderOptions {
    Quality quality = Quality::Medium;
    DebugView debugView = DebugView::None;
    bool wireframe = false;
    /// Cells along a ring of the water's mesh: a multiple of 4, from 12. With 0 the quality decides.
    int meshCells = 0;
    bool clearWater = false; ///< Shows the seabed as a chart, under glass.
    bool operator==(const RenderOptions&) const = default;
};

/// All that decides one picture.
struct Frame {
    SurfacePtr surface;
    LookTextures textures;
    Camera camera;
    glm::ivec2 size{1280, 720};
    double time = 0;
    RenderOptions options;
    std::shared_ptr<const PlaygroundState> playground{}; ///< May be null.
    /// How many seconds before `time` the wave simulation starts, if it has to start afresh. For single pictures.
    double warmUp = 0;
    SceneDisplay display{};

    bool hasObjects() const { return playground && !playground->objects.empty(); }
    bool operator==(const Frame&) const = default;
};

/// The value that suits a quality.
template <typename T>
T byQuality(Quality quality, T low, T medium, T high)
{
    return quality == Quality::Low ? low : quality == Quality::Medium ? medium : high;
}

inline int skySideFor(Quality quality)
{
    return byQuality(quality, 512, 1024, 2048);
}

} // namespace undine
