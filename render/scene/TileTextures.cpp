#include "render/scene/TileTextures.h"

#include "core/look/CausticNet.h"
#include "core/look/Patterns.h"

namespace undine {

void TileTextures::update(const Frame& frame)
{
    // In a linked level and in bodies the caustics are those of an export.
    const Contents fresh{{frame.textures.foam, frame.textures.groundPattern(), frame.textures.pattern},
                         frame.surface->level() || !frame.surface->bodies.empty(),
                         frame.options.quality == Quality::High ? Mipmaps::Blended : Mipmaps::Nearest};
    if (std::exchange(m_contents, fresh) == fresh)
        return;
    const int count = frame.textures.pattern ? 3 : 2;
    int side = 0;
    for (int layer = 0; layer < count; ++layer)
        side = std::max({side, fresh.layers[layer]->size().x, fresh.layers[layer]->size().y});
    m_tiles.allocate(glm::ivec2(side), count, GL_RGBA8);
    for (int layer = 0; layer < count; ++layer) {
        const FloatImage tile = stretchedTile(*fresh.layers[layer], side);
        m_tiles.write(layer, layer == 0 && fresh.hasCausticNet ? withStillCaustics(tile) : tile);
    }
    m_tiles.finishTiles(fresh.mipmaps);
}

} // namespace undine
