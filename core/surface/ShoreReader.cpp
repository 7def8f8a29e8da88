#include "core/surface/ShoreReader.h"

namespace undine {

ShoreReader::ShoreReader(const Surface& surface) : m_shore(*surface.shore), m_bands(m_shore.values().bands)
{
    const auto solved = std::ranges::find_if(m_shore.seas(), [](const ShoreSea& one) { return one.levelCount > 0; });
    if (solved != m_shore.seas().end()) {
        m_bands = solved->sea.bands;
        const double level = (surface.seaLevel - solved->lowestLevel) / std::max(solved->levelStep, 1e-9);
        m_field = static_cast<int>(std::clamp(std::round(level), 0.0, solved->levelCount - 1.0));
    }
    m_strongest = std::ranges::max_element(m_bands, {}, &Band::squareSum) - m_bands.begin();
}

glm::vec4 ShoreReader::surfAt(const glm::dvec2& place) const
{
    const Shore& view = m_shore.view();
    const glm::dvec2 last(view.columns - 1, view.rows - 1);
    const glm::dvec2 node = glm::clamp(m_shore.values().nodeOf(place), glm::dvec2(0), last);
    return m_shore.values().surf.interpolated(node + glm::dvec2(m_field * view.columns, 0));
}

detail::ShoreValues ShoreReader::bandAt(const glm::dvec2& place, std::size_t band) const
{
    const Shore& view = m_shore.view();
    const detail::ShoreCell cell = detail::findShoreCell(view, {place.x, place.y});
    const int block = (firstBandLayer + static_cast<int>(band)) * view.fields + m_field;
    detail::ShoreValues values;
    if (cell.corner >= 0)
        detail::readShoreBlock(values, view, cell, block, 1 / shoreUnit, view.phaseStep, shorePhaseZero);
    return values;
}

double ShoreReader::phaseAt(const glm::dvec2& place) const
{
    const Band& band = *strongestBand();
    return band.wavenumber * glm::dot(band.heading, place) + bandAt(place, m_strongest).second;
}

glm::dvec2 ShoreReader::waveVectorAt(const glm::dvec2& place) const
{
    const Vec2 slope = bandAt(place, m_strongest).secondSlope;
    return strongestBand()->wavenumber * strongestBand()->heading + glm::dvec2(slope.x, slope.z);
}

double ShoreReader::waveHeightAt(const glm::dvec2& place) const
{
    double sum = 0;
    double squares = 0;
    for (std::size_t band = 0; band < m_bands.size(); ++band) {
        const double gain = bandAt(place, band).first;
        sum += gain * m_bands[band].amplitudeSum;
        squares += gain * gain * m_bands[band].squareSum;
    }
    return std::min(2 * sum, std::sqrt(8 * squares)); // one regular wave has its own height
}

} // namespace undine
