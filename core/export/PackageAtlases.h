#pragma once

#include "core/base/BlockAtlas.h"
#include "core/export/PackageWriter.h"
#include "core/look/LookTextures.h"
#include "core/surface/Surface.h"

namespace undine {

/// The textures that hold many blocks: the shore's fields and the states' skies. Where one would be too long for a
/// phone, its blocks are wrapped into other rows.
class PackageAtlases {
public:
    /// Both must outlive this.
    PackageAtlases(const Surface& surface, const LookTextures& textures);

    /// If so, the package needs version 5.
    bool isWrapped() const { return isShoreWrapped() || isSkyWrapped(); }
    /// The #define lines that tell the shaders of the wrapping.
    QString switches() const;
    /// Those that a body needs too.
    QString skySwitches() const;

    void addShoreMaps(PackageWriter& package) const;
    void addSkyMap(PackageWriter& package) const;

private:
    bool isShoreWrapped() const { return m_shoreAtlas.across != m_shore.fields; }
    bool isSkyWrapped() const { return m_skyAtlas.across != m_skyAtlas.count; }

    const Surface& m_surface;
    const FloatImage& m_skyMap;
    Shore m_shore;
    BlockAtlas m_shoreAtlas;
    BlockAtlas m_skyAtlas;
};

} // namespace undine
