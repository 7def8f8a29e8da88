#include "app/tools/BrushTool.h"

#include "app/tools/BrushSettings.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

namespace undine {

BrushTool::BrushTool(Workspace& workspace, BrushKind kind) : Tool(workspace), m_kind(kind)
{
    m_whileHeld.setSingleShot(true);
    QObject::connect(&m_whileHeld, &QTimer::timeout, [this] {
        dabAt({m_dab.center});
        m_whileHeld.start(70);
    });
}

void BrushTool::hover(const std::optional<Pointer>& pointer)
{
    const auto hit = pointer && preset().terrain
                         ? scenePointUnder(m_strokeStart ? *m_strokeStart : surface(), pointer->ray())
                         : std::nullopt;
    m_cursor = hit ? std::optional(flat(*hit)) : std::nullopt;
}

bool BrushTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (!m_cursor)
        return false;
    BrushKind kind = m_kind;
    if (pointer.modifiers & Qt::ShiftModifier)
        kind = BrushKind::Smooth;
    else if (pointer.modifiers & Qt::ControlModifier && (kind == BrushKind::Raise || kind == BrushKind::Lower))
        kind = kind == BrushKind::Raise ? BrushKind::Lower : BrushKind::Raise;
    m_strokeStart = document().surface();
    m_isInverted = pointer.modifiers.testFlag(Qt::ControlModifier);
    m_pressure = pointer.pressure;
    m_dab = dabFromSettings(settings(), kind, *m_cursor);
    m_dab.radius = radiusAt(*m_cursor);
    m_dab.level = kind == BrushKind::Terrace ? preset().seaLevel() : surface().terrain->heightAt(*m_cursor);
    document().beginGesture(strokeName());
    dabAt({*m_cursor});
    return true;
}

void BrushTool::drag(const Pointer& pointer)
{
    hover(pointer);
    // Dabs are laid by distance, so a stroke does the same however fast the mouse or the frames are.
    constexpr std::size_t mostDabs = 100;
    m_pressure = pointer.pressure;
    const double spacing = dabSpacing * pressedDab(m_dab, settings(), m_pressure).radius;
    std::vector<glm::dvec2> centers;
    for (glm::dvec2 last = m_dab.center;
         m_cursor && glm::distance(last, *m_cursor) >= spacing && centers.size() < mostDabs;)
        centers.push_back(last += glm::normalize(*m_cursor - last) * spacing);
    if (!centers.empty())
        dabAt(centers);
}

void BrushTool::dabAt(const std::vector<glm::dvec2>& centers)
{
    document().accumulate([&](Preset& preset) {
        for (const glm::dvec2& center : centers) {
            m_dab.center = center;
            const Dab pressed = pressedDab(m_dab, settings(), m_pressure);
            for (const Dab& dab : withMirrorImages(pressed, settings(), *preset.terrain))
                apply(preset, dab, m_isInverted);
        }
    });
    m_whileHeld.start(400);
}

QString BrushTool::strokeName() const
{
    return Text::tr("Sculpt");
}

double BrushTool::radiusAt(const glm::dvec2& center) const
{
    const double radius = settings().number(tool::radius);
    return m_kind == BrushKind::Terrace ? radius : workingRadius(*preset().terrain, center, radius);
}

void BrushTool::apply(Preset& preset, const Dab& dab, bool)
{
    applyDab(*preset.terrain, dab);
}

void BrushTool::release(const Pointer&)
{
    document().commitGesture();
    cancel();
}

void BrushTool::cancel()
{
    m_whileHeld.stop();
    m_strokeStart.reset();
    Tool::cancel();
}

void BrushTool::draw(Overlay& overlay) const
{
    if (!m_cursor || !preset().terrain)
        return;
    const double radius = m_strokeStart ? m_dab.radius : radiusAt(*m_cursor);
    for (const Dab& dab : withMirrorImages({.center = *m_cursor}, settings(), *preset().terrain))
        drawGroundRing(overlay, surface(), dab.center, radius, ink::hovered, 1.5);
    drawGroundRing(overlay, surface(), *m_cursor, radius * (1 - settings().number(tool::falloff)),
                   QColor(255, 255, 255, 130), 1);
}

} // namespace undine
