#include "core/coast/CoastSection.h"

#include "core/surface/ShoreReader.h"

namespace undine {

CoastSection::CoastSection(const Surface& surface, const glm::dvec2& from, const glm::dvec2& to, int count)
    : tide(surface.plan ? surface.plan->levels() : Range{surface.seaLevel, surface.seaLevel})
{
    const auto shore = surface.shore ? std::optional(ShoreReader(surface)) : std::nullopt;
    const auto placeOf = [&](std::size_t index) {
        return glm::mix(from, to, static_cast<double>(index) / (count - 1));
    };
    for (int index = 0; index < count; ++index) {
        const glm::dvec2 place = placeOf(index);
        Station station{glm::distance(from, place), surface.bed->heightAt(place)};
        if (station.ground < surface.seaLevel && surface.hasSea()) {
            station.waveHeight = shore ? shore->waveHeightAt(place) : significantHeight(surface.table.waves);
            station.whiteWater = shore ? shore->surfAt(place).x : 0;
        }
        stations.push_back(station);
    }
    for (std::size_t index = 1; index + 1 < stations.size() && shore && shore->strongestBand(); ++index) {
        const bool runsForward = glm::dot(shore->waveVectorAt(placeOf(index)), to - from) > 0;
        const Station& before = stations[runsForward ? index - 1 : index + 1];
        if (stations[index].whiteWater >= 0.5 && before.whiteWater < 0.5 && before.waveHeight > 0)
            breakPoints.push_back(index);
    }
}

} // namespace undine
