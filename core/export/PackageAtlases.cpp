#include "core/export/PackageAtlases.h"

#include "core/shaders/ShaderSource.h"

namespace undine {

PackageAtlases::PackageAtlases(const Surface& surface, const LookTextures& textures)
    : m_surface(surface), m_skyMap(textures.skyMap()), m_shore(surface.water().shore)
{
    if (m_shore.codes) {
        const glm::ivec2 fieldSize(m_shore.columns, m_shore.rows);
        m_shoreAtlas = BlockAtlas{fieldSize, m_shore.fields * m_shore.layers, m_shore.fields}.fitted();
    }
    const glm::ivec2 skySize = textures.sky->map.size();
    const int skyCount = m_skyMap.size().x / skySize.x;
    m_skyAtlas = BlockAtlas{skySize, skyCount, skyCount}.fitted();
}

QString PackageAtlases::switches() const
{
    QString text;
    if (isShoreWrapped())
        text += QString("#define UNDINE_SHORE_ACROSS %1\n").arg(m_shoreAtlas.across);
    return text + skySwitches();
}

QString PackageAtlases::skySwitches() const
{
    return isSkyWrapped() ? QString("#define UNDINE_SKIES_ACROSS %1\n").arg(m_skyAtlas.across) : QString();
}

void PackageAtlases::addShoreMaps(PackageWriter& package) const
{
    constexpr int surfBits = 6;
    const FloatImage surf = m_surface.shore ? m_surface.shore->surfMap(featuresOf(m_surface).breakers) : FloatImage();
    if (!isShoreWrapped()) {
        const std::array<unsigned short, 8> none{};
        package.addGrid("undineShoreMap", ChunkKind::ExactRgba8, m_shore.codes ? m_shoreAtlas.size() : glm::ivec2(2),
                        m_shore.codes ? m_shore.codes : none.data());
        package.addField("undineSurfMap", surf, surfBits);
        return;
    }
    package.addTable("shoreFields", {static_cast<double>(m_shore.fields)}, 1);
    BlockAtlas codeAtlas = m_shoreAtlas;
    codeAtlas.blockSize.x *= 2; // the codes of a node
    package.addGrid("undineShoreMap", ChunkKind::ExactRgba8, m_shoreAtlas.size(),
                    codeAtlas.arranged(m_shore.codes, m_shore.fields).values().data());
    BlockAtlas surfAtlas = m_shoreAtlas;
    surfAtlas.count = m_shore.fields * surf.size().y / m_shore.rows;
    package.addField("undineSurfMap", surfAtlas.arranged(surf.values().data(), m_shore.fields), surfBits);
}

void PackageAtlases::addSkyMap(PackageWriter& package) const
{
    if (isSkyWrapped())
        package.addRadiance("undineSkyMap", m_skyAtlas.arranged(m_skyMap.values().data(), m_skyAtlas.count));
    else
        package.addRadiance("undineSkyMap", m_skyMap);
}

} // namespace undine
