#include "app/coast/StampTool.h"

#include "app/tools/BrushSettings.h"
#include "app/tools/ToolParams.h"
#include "app/widgets/LongTask.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/import/TerrainImport.h"

#include <QApplication>
#include <QFileInfo>

namespace undine {

void StampTool::hover(const std::optional<Pointer>& pointer)
{
    m_cursor = pointer && preset().terrain ? scenePointUnder(surface(), pointer->ray()) : std::nullopt;
    // It is read before the press, since a progress dialog would take the release.
    const QString path = settings().text(tool::stampFile);
    if (!m_cursor || std::exchange(m_loaded, {path, QFileInfo(path).lastModified()}) == m_loaded)
        return;
    try {
        loadStamp();
    } catch (const Error& error) {
        m_refusal = error.message();
    }
}

void StampTool::loadStamp()
{
    m_stamp.reset();
    m_refusal.clear();
    const QString path = m_loaded.first;
    Grid<float> heights;
    const auto read = [&](Progress& progress) { heights = glanceAtHeights({path}, {}, progress).heights; };
    if (path.isEmpty() || !runLongTask(QApplication::activeWindow(), Text::tr("Reading the stamp…"), read))
        return;
    const auto [lowest, highest] = std::ranges::minmax(heights.values());
    for (float& height : heights.values())
        height = highest > lowest ? (height - lowest) / (highest - lowest) : 1;
    m_stamp = std::make_shared<Grid<float>>(std::move(heights));
}

bool StampTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (!m_stamp && m_refusal.isEmpty())
        m_refusal = Text::tr("Choose a heightmap for the stamp in the Terrain panel.");
    if (!m_cursor || !m_stamp)
        return false;
    m_dab = dabFromSettings(settings(), BrushKind::Stamp, flat(*m_cursor));
    m_dab.strength = pointer.modifiers & Qt::ControlModifier ? -1 : 1;
    m_dab.stamp = m_stamp;
    document().beginGesture(Text::tr("Stamp"));
    showStamp();
    return true;
}

void StampTool::drag(const Pointer& pointer)
{
    const auto hit = m_cursor ? pointer.ray().hitLevel(m_cursor->y) : std::nullopt;
    if (!hit || pointer.pixelsTo(*m_cursor) < 2 * grabRadius)
        return;
    const glm::dvec2 axis = glm::normalize(flat(*hit) - m_dab.center);
    m_dab.stampFromWorld = {{axis.x, -axis.y}, {axis.y, axis.x}};
    showStamp();
}

void StampTool::showStamp()
{
    document().preview([&](Preset& edited) {
        for (const Dab& dab : withMirrorImages(m_dab, settings(), *edited.terrain))
            applyDab(*edited.terrain, dab);
    });
}

void StampTool::draw(Overlay& overlay) const
{
    if (m_cursor && surface().terrain)
        drawGroundRing(overlay, surface(), flat(*m_cursor), settings().number(tool::radius), ink::hovered, 1.5);
}

} // namespace undine
