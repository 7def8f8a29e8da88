#include "core/shore/OpenSeaFade.h"

#include "core/shore/Dispersion.h"

namespace undine {

OpenSeaFade::OpenSeaFade(const ShoreProblem& problem, const ShoreExtent& extent, const ShoreGrid& widest)
    : m_extent(extent), m_delays(problem.sea.bands.size())
{
    const ShoreField::Values& values = widest.values;
    const double depth = problem.seaLevel - problem.terrain->field().lowestEdge();
    for (std::size_t index = 0; index < m_delays.size() && extent.isWidened; ++index) {
        const Band& band = problem.sea.bands[index];
        const double slowing = depthEffect(static_cast<float>(band.wavenumber * depth)).index - 1;
        Delay& delay = m_delays[index];
        delay.perMetre = band.heading * (band.wavenumber * slowing * problem.strengths.refraction);
        glm::dvec2 sum(0, 1e-9);
        values.surf.region().forEach([&](glm::ivec2 node) {
            const glm::dvec2 place = values.frame.worldOf(node);
            const double shift =
                values.layers[firstBandLayer + index][node].y - glm::dot(delay.perMetre, excessAt(place));
            const double share = extent.openness(place);
            sum += glm::dvec2(shift, 1) * (widest.joined[node] * share * (1 - share));
        });
        delay.wholeTurns = 2 * pi * std::round(sum.x / sum.y / (2 * pi));
    }
}

glm::dvec2 OpenSeaFade::excessAt(const glm::dvec2& place) const
{
    const glm::dvec2 beyond = place - glm::clamp(place, m_extent.terrain.low, m_extent.terrain.high);
    const double reach = 0.12 * m_extent.margin;
    return beyond - reach * glm::tanh(beyond / reach);
}

void OpenSeaFade::applyTo(ShoreField::Values& values) const
{
    values.surf.region().forEach([&](glm::ivec2 node) {
        const glm::dvec2 place = values.frame.worldOf(node);
        const float share = m_extent.openness(place);
        const glm::dvec2 excess = m_extent.isWidened ? excessAt(place) : glm::dvec2(0);
        values.layers[0][node] = glm::mix(values.layers[0][node], {1, 1}, share);
        values.layers[1][node] *= 1 - share;
        for (std::size_t band = 0; band < m_delays.size(); ++band) {
            glm::vec2& value = values.layers[firstBandLayer + band][node];
            value.y -= static_cast<float>(m_delays[band].wholeTurns + glm::dot(m_delays[band].perMetre, excess));
            value = glm::mix(value, {1, 0}, share);
        }
        values.surf[node] = glm::mix(values.surf[node], glm::vec4(0, 0, 1, values.surf[node].w), share);
        values.breakers[node] = glm::mix(values.breakers[node], noBreakers, share);
    });
}

} // namespace undine
