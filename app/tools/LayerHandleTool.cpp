#include "app/tools/LayerHandleTool.h"

#include "core/base/Text.h"
#include "core/preset/LayerParams.h"

namespace undine {

std::optional<LayerHandleTool::Handle> LayerHandleTool::handleIn(const View& view) const
{
    const Layer* layer = selection().layer();
    const double level = surface().seaLevel;
    if (layer && layer->center()) {
        const glm::dvec3 center = atHeight(layer->values.pair(*layer->center()), level);
        return Handle{center, center};
    }
    if (!layer || !layer->uses(layer::direction))
        return std::nullopt;
    // A direction has no place, so its arrow lies on the water low in the view, where it is least foreshortened.
    const double row = view.camera().position.y > level ? 0.8 : 0.2;
    const auto base = view.rayAt(view.size() * glm::dvec2(0.5, row)).hitLevel(level);
    if (!base)
        return std::nullopt;
    const double length = view.metresPerPixel(*base) * view.size().y * 0.13;
    return Handle{*base, *base + atHeight(headingOf(layer->values.number(layer::direction)) * length, 0)};
}

void LayerHandleTool::hover(const std::optional<Pointer>& pointer)
{
    const auto handle = pointer ? handleIn(pointer->view) : std::nullopt;
    m_hovered = handle && pointer->pixelsTo(handle->grip) < 1.6 * grabRadius;
}

bool LayerHandleTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (!m_hovered)
        return false;
    const Handle handle = *handleIn(pointer.view);
    m_gripOffset = *pointer.view.pixelOf(handle.grip) - pointer.pixel;
    document().beginGesture(handle.base == handle.grip ? Text::tr("Move centre") : Text::tr("Turn waves"));
    return true;
}

void LayerHandleTool::drag(const Pointer& pointer)
{
    const auto handle = handleIn(pointer.view);
    const auto hit = pointer.view.rayAt(pointer.pixel + m_gripOffset).hitLevel(surface().seaLevel);
    if (!handle || !hit)
        return;
    document().preview([&](Preset& preset) {
        Values& values = preset.layers[selection().layerIndex()].values;
        const double step = pointer.modifiers & Qt::ControlModifier ? 15 : 1;
        if (const Param* center = selection().layer()->center())
            values.set(*center, toValue(glm::round(flat(*hit) * 100.0) / 100.0));
        else
            values.set(layer::direction,
                       std::fmod(std::round(degreesOf(flat(*hit - handle->base)) / step) * step, 360.0));
    });
}

void LayerHandleTool::draw(Overlay& overlay) const
{
    const auto handle = handleIn(overlay.view());
    if (!handle)
        return;
    const QColor color = m_hovered ? ink::hovered : ink::handle;
    if (handle->base == handle->grip) {
        overlay.ring(handle->base, overlay.view().metresPerPixel(handle->base) * 22, color, 1.5);
        overlay.dot(handle->grip, color, 5);
        return;
    }
    overlay.ring(handle->base, glm::distance(handle->base, handle->grip), QColor(255, 255, 255, 70), 1);
    overlay.arrow(handle->base, handle->grip, color, 2.5);
    overlay.dot(handle->base, color, 2.5);
}

} // namespace undine
