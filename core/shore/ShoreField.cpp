#include "core/shore/ShoreField.h"

namespace undine {
namespace {

template <typename T>
void resampleInto(Grid<T>& target, const GridFrame& onto, const Grid<T>& source, const GridFrame& from)
{
    target.region().forEach(
        [&](glm::ivec2 node) { target[node] = source.interpolated(from.nodeOf(onto.worldOf(node))); });
}

template <typename T>
void mixInto(Grid<T>& target, const Grid<T>& other, float share)
{
    std::transform(target.values().begin(), target.values().end(), other.values().begin(), target.values().begin(),
                   [share](const T& a, const T& b) { return a + (b - a) * share; });
}

} // namespace

ShoreField::Values ShoreField::Values::neutral(const GridFrame& frame, const std::vector<Band>& bands)
{
    Values values{frame, bands, {}, FloatImage(frame.size, {0, 0, 1, 0})};
    values.layers.resize(firstBandLayer + bands.size(), Grid<glm::vec2>(frame.size, {1, 0}));
    values.layers[0] = Grid<glm::vec2>(frame.size, {1, 1});
    values.layers[1] = Grid<glm::vec2>(frame.size, {0, 0});
    return values;
}

ShoreField::Values ShoreField::Values::resampled(const GridFrame& onto, const std::vector<Band>& otherBands) const
{
    Values result = neutral(onto, otherBands);
    parallelFor(result.layers.size(), [&](int layer) {
        if (layer >= firstBandLayer && bands.empty())
            return;
        const int source =
            layer < firstBandLayer ? layer : firstBandLayer + nearestBand(bands, otherBands[layer - firstBandLayer]);
        resampleInto(result.layers[layer], onto, layers[source], frame);
    });
    resampleInto(result.surf, onto, surf, frame);
    return result;
}

ShoreField::Values ShoreField::Values::mixed(const Values& other, float share) const
{
    Values result = *this;
    for (std::size_t layer = 0; layer < layers.size(); ++layer)
        mixInto(result.layers[layer], other.layers[layer], share);
    mixInto(result.surf, other.surf, share);
    return result;
}

ShoreField::ShoreField(Values values) : m_values(std::move(values))
{
    const auto& layers = m_values.layers;
    glm::vec3 greatest(1, 1, 1e-3F); // gain, phase and set-up
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        for (const glm::vec2& node : layers[layer].values())
            greatest =
                glm::max(greatest, layer == 1 ? glm::vec3(0, 0, node.x) : glm::vec3(node.x, std::abs(node.y), 0));
    }
    const GridFrame& frame = m_values.frame;
    m_view = {.columns = frame.size.x,
              .rows = frame.size.y,
              .layers = static_cast<int>(layers.size()),
              .low = {frame.low.x, frame.low.y},
              .cell = {frame.cell().x, frame.cell().y},
              .phaseStep = greatest.y / (shorePhaseZero - 1),
              .setupStep = greatest.z / 65535.0,
              .greatestGain = greatest.x};

    m_codes.resize(2 * layers.size() * layers[0].values().size());
    auto code = m_codes.begin();
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        const bool band = layer >= firstBandLayer;
        const glm::vec2 scale(layer == 1 ? 1 / m_view.setupStep : shoreUnit, band ? 1 / m_view.phaseStep : shoreUnit);
        const glm::vec2 offset(0.5, band ? shorePhaseZero + 0.5 : 0.5);
        for (const glm::vec2& node : layers[layer].values()) {
            const glm::vec2 scaled = glm::clamp(node * scale + offset, 0.0F, 65535.0F);
            *code++ = static_cast<unsigned short>(scaled.x);
            *code++ = static_cast<unsigned short>(scaled.y);
        }
    }
    m_view.codes = m_codes.data();
}

} // namespace undine
