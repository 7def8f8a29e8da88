#include "app/tools/BrushSettings.h"

#include "app/tools/ToolParams.h"
#include "core/sculpt/Refine.h"

namespace undine {

Dab dabFromSettings(const Values& settings, BrushKind kind, const glm::dvec2& center)
{
    const qsizetype curve = tool::falloffCurve.choiceKeys().indexOf(settings.text(tool::falloffCurve));
    return {.kind = kind,
            .center = center,
            .radius = settings.number(tool::radius),
            .strength = settings.number(tool::strength),
            .falloff = settings.number(tool::falloff),
            .curve = static_cast<FalloffCurve>(curve),
            .height = settings.number(kind == BrushKind::Stamp ? tool::stampHeight : tool::terraceHeight)};
}

Dab pressedDab(Dab dab, const Values& settings, double pressure)
{
    const QString changed = settings.text(tool::pressure);
    if (changed == "strength" || changed == "both")
        dab.strength *= std::clamp(pressure, 0.0, 1.0);
    if (changed == "size" || changed == "both")
        dab.radius *= std::clamp(pressure, 0.15, 1.0);
    return dab;
}

std::vector<Dab> withMirrorImages(const Dab& dab, const Values& settings, const Terrain& terrain)
{
    std::vector<Dab> dabs{dab};
    const QString symmetry = settings.text(tool::symmetry);
    for (const int axis : {0, 1}) {
        if (symmetry != "both" && symmetry != (axis == 0 ? "x" : "z"))
            continue;
        const glm::dvec2 middle = flat(netBounds(terrain).center());
        for (const Dab& one : std::vector(dabs))
            dabs.push_back(one.mirrored(axis, middle));
    }
    return dabs;
}

} // namespace undine
