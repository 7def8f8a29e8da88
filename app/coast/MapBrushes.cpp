#include "app/coast/MapBrushes.h"

#include "app/coast/ErodeInView.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"
#include "core/erosion/ErosionParams.h"
#include "core/preset/GroundMaterials.h"
#include "core/sculpt/TerrainMaps.h"

namespace undine {

double PaintingBrush::radiusAt(const glm::dvec2&) const
{
    return settings().number(tool::radius);
}

bool MaskTool::key(int key, bool repeated)
{
    if ((key != Qt::Key_Delete && key != Qt::Key_Backspace) || !preset().terrain || document().inGesture())
        return BrushTool::key(key, repeated);
    document().edit(Text::tr("Clear the mask"), [](Preset& edited) { edited.terrain->maps.erase(maskMapName); });
    return true;
}

QString MaskTool::strokeName() const
{
    return Text::tr("Paint the mask");
}

void MaskTool::apply(Preset& preset, const Dab& dab, bool isInverted)
{
    paintDab(*preset.terrain, maskMapName, dab, isInverted ? 0 : 1);
}

QString GroundPaintTool::strokeName() const
{
    return Text::tr("Paint the ground");
}

void GroundPaintTool::apply(Preset& preset, const Dab& dab, bool isInverted)
{
    preset.values.set(materials::enabled, true);
    const QString chosen = settings().text(tool::material);
    for (const GroundMaterial& one : groundMaterials())
        paintDab(*preset.terrain, one.key, dab, !isInverted && chosen == one.key ? 1 : 0);
}

void ErodeTool::apply(Preset&, const Dab& dab, bool)
{
    if (m_dabs.empty() || m_dabs.back().center != dab.center)
        m_dabs.push_back(dab);
}

void ErodeTool::release(const Pointer&)
{
    const std::vector<Dab> dabs = m_dabs;
    cancel();
    if (dabs.empty())
        return;
    ErosionOptions options{settings().number(erosion::waves), settings().number(erosion::rain)};
    options.reach = [&dabs](const glm::dvec2& place) {
        double spared = 1;
        for (const Dab& dab : dabs)
            spared *= 1 - dab.shareAt(place);
        return 1 - spared;
    };
    workspace().notices.post(erodeInView(document(), options, 0));
}

void ErodeTool::cancel()
{
    m_dabs.clear();
    BrushTool::cancel();
}

void ErodeTool::draw(Overlay& overlay) const
{
    for (std::size_t i = 0; i < m_dabs.size(); i += 3)
        drawGroundRing(overlay, surface(), m_dabs[i].center, m_dabs[i].radius, QColor(255, 184, 77, 110), 1);
    BrushTool::draw(overlay);
}

void drawMask(Overlay& overlay, const Surface& surface)
{
    const MapReader mask(surface.sculpting ? *surface.sculpting->terrain : Terrain(), maskMapName);
    if (mask.isEmpty())
        return;
    // The dots are about 14 pixels apart round what the camera looks at, and stay put while it pans.
    const glm::dvec3 target = overlay.view().camera().target;
    const double spacing = std::exp2(std::round(std::log2(14 * overlay.view().metresPerPixel(target))));
    Region{glm::ivec2(-60), glm::ivec2(60)}.forEach([&](glm::ivec2 step) {
        const glm::dvec2 place = (glm::round(flat(target) / spacing) + glm::dvec2(step)) * spacing;
        const float protection = surface.terrain->covers(place) ? mask.at(place) : 0;
        if (protection < 0.05F)
            return;
        const glm::dvec3 point = atHeight(place, surface.terrain->heightAt(place));
        overlay.dot(point, QColor(255, 80, 80), 0.5 + 2.5 * protection);
    });
}

} // namespace undine
