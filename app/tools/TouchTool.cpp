#include "app/tools/TouchTool.h"

#include "app/tools/ToolParams.h"
#include "core/base/Text.h"
#include "core/preset/TouchParams.h"

namespace undine {

double TouchTool::radius() const
{
    const RippleSettings simulated = rippleSettingsOf(preset().values);
    return settings().number(tool::touchSize) * simulated.size / simulated.cells;
}

void TouchTool::hover(const std::optional<Pointer>& pointer)
{
    m_place = pointer ? waterUnder(workspace(), *pointer) : std::nullopt;
    m_object = pointer ? workspace().playground.pick(pointer->ray()) : std::nullopt;
}

bool TouchTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (!m_place)
        return false;
    Playground& playground = workspace().playground;
    workspace().playback.setPlaying(true);
    playground.attendTo(*m_place, preset().values.number(simulation::size));
    m_sinceMove.start();
    if (!m_object) {
        playground.addSplashes(
            {{{m_place->x, m_place->y}, radius(), radius() * settings().number(tool::touchStrength)}});
        return true;
    }
    selection().selectObject(*m_object);
    m_gripOffset = flat(toGlm(playground.state()->objects[*m_object].body.position)) - *m_place;
    playground.hold(*m_object, *m_place + m_gripOffset);
    document().beginGesture(Text::tr("Move object"));
    return true;
}

void TouchTool::drag(const Pointer& pointer)
{
    const auto place = waterUnder(workspace(), pointer);
    if (!place || !m_place)
        return;
    Playground& playground = workspace().playground;
    playground.attendTo(*place, preset().values.number(simulation::size));
    if (m_object) {
        playground.hold(*m_object, *place + m_gripOffset);
        document().preview([&](Preset& preset) {
            preset.objects[*m_object].set(object::position,
                                          toValue(glm::round((*place + m_gripOffset) * 100.0) / 100.0));
        });
    } else {
        // Events come in bursts on a slow machine, so the time between two is no less than a mouse's.
        const double seconds = std::max(static_cast<double>(m_sinceMove.restart()) / 1000, 0.008);
        std::vector<Splash> wake = wakeBetween(*m_place, *place, seconds, radius(), rippleSettingsOf(preset().values));
        for (Splash& splash : wake)
            splash.depth *= 2 * settings().number(tool::touchStrength);
        playground.addSplashes(wake);
    }
    m_place = place;
}

void TouchTool::release(const Pointer&)
{
    document().commitGesture();
    workspace().playground.release();
}

void TouchTool::cancel()
{
    workspace().playground.release();
    Tool::cancel();
}

void TouchTool::draw(Overlay& overlay) const
{
    const auto& objects = workspace().playground.state()->objects;
    if (m_object && *m_object < std::ssize(objects)) {
        const ObjectPose& pose = objects[*m_object];
        overlay.ring({pose.body.position.x, pose.water.height, pose.body.position.z}, 0.75 * pose.size, ink::handle,
                     1.5);
    } else if (m_place) {
        const double level = height(surface().water(), m_place->x, m_place->y, workspace().playback.time());
        overlay.ring(atHeight(*m_place, level), radius(), QColor(255, 255, 255, 150), 1);
    }
}

} // namespace undine
