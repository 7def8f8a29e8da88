#include "app/tools/RippleTool.h"

#include "core/base/Text.h"
#include "core/preset/LayerParams.h"

namespace undine {

std::optional<glm::dvec3> RippleTool::placeUnder(const Pointer& pointer) const
{
    return surface().flow ? scenePointUnder(surface(), pointer.ray()) : pointer.ray().hitLevel(surface().seaLevel);
}

bool RippleTool::press(const Pointer& pointer)
{
    m_placing = !rippleIsSelected() || !LayerHandleTool::press(pointer);
    if (!m_placing)
        return true;
    const auto hit = placeUnder(pointer);
    if (!hit || preset().layers.size() >= maxLayers)
        return false;

    // Sized so that it shows from where the camera is.
    const double wavelength = roundSignificant(std::clamp(30 * pointer.view.metresPerPixel(*hit), 0.05, 50.0), 2);
    Layer placed("ripple");
    for (const auto& [param, value] : {std::pair(&ripple::wavelength, wavelength),
                                       {&ripple::amplitude, wavelength / 12},
                                       {&ripple::spread, 8 * std::pow(wavelength, 1.5)},
                                       {&ripple::decay, 0.25 / wavelength},
                                       {&ripple::repeat, 7 * std::sqrt(wavelength)}})
        placed.values.set(*param, roundSignificant(value, 2));
    placed.values.set(ripple::startTime, std::floor(workspace().playback.time() * 10) / 10);
    document().beginGesture(Text::tr("Add ripple"));
    document().preview([&](Preset& preset) { preset.layers.push_back(placed); });
    selection().selectLayer(std::ssize(preset().layers) - 1);
    drag(pointer);
    return true;
}

void RippleTool::drag(const Pointer& pointer)
{
    if (!m_placing) {
        LayerHandleTool::drag(pointer);
    } else if (const auto hit = placeUnder(pointer)) {
        document().accumulate([&](Preset& preset) {
            preset.layers.back().values.set(ripple::center, toValue(glm::round(flat(*hit) * 100.0) / 100.0));
        });
    }
}

void RippleTool::draw(Overlay& overlay) const
{
    if (rippleIsSelected())
        LayerHandleTool::draw(overlay);
}

} // namespace undine
