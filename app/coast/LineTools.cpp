#include "app/coast/LineTools.h"

#include "app/tools/BrushSettings.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

namespace undine {

bool LineTool::press(const Pointer& pointer)
{
    const auto hit = surface().bed ? scenePointUnder(surface(), pointer.ray()) : std::nullopt;
    if (!hit)
        return false;
    m_start = document().surface();
    m_from = atHeight(flat(*hit), m_start->bed->heightAt(flat(*hit)));
    begin();
    return true;
}

QString LineTool::refusal() const
{
    return surface().bed ? QString() : Text::tr("There is no ground. Make or import a terrain first.");
}

void LineTool::drag(const Pointer& pointer)
{
    const auto hit = scenePointUnder(*m_start, pointer.ray());
    if (hit && glm::distance(flat(*hit), flat(m_from)) > 4 * pointer.view.metresPerPixel(m_from))
        follow(m_from, atHeight(flat(*hit), m_start->bed->heightAt(flat(*hit))));
}

void RampTool::begin()
{
    m_ends = {};
    if (preset().terrain)
        document().beginGesture(Text::tr("Make a ramp"));
}

void RampTool::follow(const glm::dvec3& from, const glm::dvec3& to)
{
    m_ends = {from, to};
    document().preview([&](Preset& edited) {
        const auto mirrorsOf = [&](const glm::dvec3& end) {
            return withMirrorImages(dabFromSettings(settings(), BrushKind::Flatten, flat(end)), settings(),
                                    *edited.terrain);
        };
        const std::vector<Dab> starts = mirrorsOf(from);
        const std::vector<Dab> ends = mirrorsOf(to);
        for (std::size_t i = 0; i < starts.size(); ++i)
            makeRamp(*edited.terrain, starts[i], atHeight(starts[i].center, from.y), atHeight(ends[i].center, to.y));
    });
}

void RampTool::draw(Overlay& overlay) const
{
    if (!document().inGesture() || m_ends[0] == m_ends[1])
        return;
    overlay.line(m_ends[0], m_ends[1], ink::handle, 2);
    for (const glm::dvec3& end : m_ends)
        overlay.ring(end, settings().number(tool::radius), ink::hovered, 1);
}

void SectionTool::follow(const glm::dvec3& from, const glm::dvec3& to)
{
    workspace().settings.set(tool::sectionLine, std::vector{from.x, from.z, to.x, to.z});
}

void SectionTool::draw(Overlay& overlay) const
{
    if (!settings().has(tool::sectionLine) || !surface().bed)
        return;
    const std::vector<double> ends = settings().numbers(tool::sectionLine);
    constexpr int steps = 96;
    const auto pointAt = [&](int step) {
        const glm::dvec2 place = glm::mix(glm::dvec2(ends[0], ends[1]), {ends[2], ends[3]}, 1.0 * step / steps);
        return atHeight(place, surface().bed->heightAt(place));
    };
    for (int step = 0; step < steps; ++step)
        overlay.line(pointAt(step), pointAt(step + 1), ink::handle, 2);
    overlay.dot(pointAt(0), ink::hovered, 4);
    overlay.dot(pointAt(steps), ink::handle, 4);
}

} // namespace undine
