#pragma once

#include "render/gl/Program.h"
#include "render/gl/TextureArray.h"
#include "render/scene/Frame.h"

namespace undine {

/// The foam's, the ground's and the surface pattern's tiles, as shaders/host/layers.glsl has them.
class TileTextures {
public:
    explicit TileTextures(Gl& gl) : m_tiles(gl) {}

    void update(const Frame& frame);
    void applyTo(Program& program) const { program.setTexture("undineTiles", m_tiles.id(), GL_TEXTURE_2D_ARRAY); }

private:
    struct Contents {
        std::array<ImagePtr, 3> layers;
        bool hasCausticNet = false;
        Mipmaps mipmaps = Mipmaps::None;

        bool operator==(const Contents&) const = default;
    };

    TextureArray m_tiles;
    Contents m_contents;
};

} // namespace undine
