#include "core/coast/SurfBreak.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/features/FeatureShape.h"
#include "core/preset/FeatureParams.h"
#include "core/preset/ShoreParams.h"
#include "core/shore/Dispersion.h"
#include "core/surface/ShoreReader.h"

namespace undine {
namespace {

constexpr int breakStations = 48; ///< The line is measured at this many steps.

/// With no weather, no tide and nothing else that the reef's fit does not need.
Preset bareCoastOf(const Preset& preset)
{
    Preset bare{.layers = preset.layers, .terrain = preset.terrain, .level = preset.level, .features = preset.features};
    for (const Param* param : sectionNamed("shore").params)
        bare.values.set(*param, preset.values.get(*param));
    for (const Param* param : topLevelParams())
        bare.values.set(*param, preset.values.get(*param));
    return bare;
}

/// How far seaward of the line the white water begins. Where there is none, it is far behind the line.
double breakOffsetAt(const ShoreReader& shore, const FeatureShape& reef, double along, double wavelength)
{
    const glm::dvec2 seaward = rightOf(reef.curve().headingAt(along)) * reef.seaSide();
    constexpr int steps = 32; // in a wavelength
    for (int step = 3 * steps / 2; step > -steps / 2; --step) {
        const double offset = wavelength * step / steps;
        if (shore.surfAt(reef.curve().placeAt(along) + seaward * offset).x > 0.5F)
            return offset;
    }
    return -wavelength / 2;
}

/// Measures the break, and then moves the reef's depths and its shelf toward a better one.
SurfBreakFit measureAndImprove(Feature& reef, const Surface& surface)
{
    const ShoreReader shore(surface);
    const FeatureShape shape(reef, surface.seaLevel);
    const double wavelength = reef.values.number(feature::wavelength);
    std::vector<double> depths = reef.values.numbers(feature::depths);
    std::vector<glm::dvec2> misses(depths.size(), glm::dvec2(0)); // weighted sums, and their weights
    SurfBreakFit fit{reef};
    double sluggish = 0;
    for (int station = 0; station < breakStations; ++station) {
        const double along = (station + 0.5) / breakStations;
        const double offset = breakOffsetAt(shore, shape, along, wavelength);
        fit.shareOnLine += std::abs(offset) < wavelength / 4 ? 1.0 / breakStations : 0;
        for (std::size_t i = 0; i < depths.size(); ++i) {
            const double apart = std::abs(along * static_cast<double>(depths.size() - 1) - static_cast<double>(i));
            misses[i] += glm::dvec2(offset, 1) * std::max(1.3 - apart, 0.0);
        }
        // The sine of the peel angle (Walker 1974), between the crest and the line.
        const glm::dvec2 way = glm::normalize(shore.waveVectorAt(shape.curve().placeAt(along)));
        const double peel = glm::dot(way, shape.curve().headingAt(along));
        fit.sharePeeling += peel > 0 ? 1.0 / breakStations : 0;
        sluggish += peel < 0.12 ? 1.0 / breakStations : 0;
    }
    for (std::size_t i = 0; i < depths.size(); ++i) {
        const double deepening = FeatureShape::reefSlope * misses[i].x / misses[i].y;
        depths[i] = roundSignificant(depths[i] * std::clamp(1 + deepening / depths[i], 0.7, 1.4), 3);
    }
    reef.values.set(feature::depths, depths);
    if (sluggish > 0.2) {
        const double shelf = reef.values.number(feature::shelf) + 0.3 * shape.curve().length();
        reef.values.set(feature::shelf, std::round(std::min(shelf, 1.2 * shape.curve().length())));
    }
    return fit;
}

/// A first guess, from the open sea's waves.
void sizeReefFor(Feature& reef, const BandedSea& sea, double breaking)
{
    const Band& swell = strongestBand(sea);
    double sum = sea.rest.amplitudeSum;
    double squares = sea.rest.squareSum;
    for (const Band& band : sea.bands) {
        sum += band.amplitudeSum;
        squares += band.squareSum;
    }
    const double depth = roundSignificant(1.6 * breaking * std::min(2 * sum, 1.75 * std::sqrt(8 * squares)), 3);
    const double wavelength =
        2 * pi / swell.wavenumber / depthEffect(static_cast<float>(swell.wavenumber * depth)).index;
    reef.values.set(feature::depths, std::vector<double>(feature::depths.length, depth));
    reef.values.set(feature::direction, roundSignificant(degreesOf(swell.heading), 4));
    reef.values.set(feature::wavelength, roundSignificant(wavelength, 3));
    // A line along the crests would break all at once, so it needs the shelf.
    const FeatureCurve curve(reef);
    const double lead = glm::dot(curve.line().back() - curve.line().front(), swell.heading);
    reef.values.set(feature::shelf, std::round(std::clamp(0.6 * curve.length() - 1.5 * lead, 0.0, curve.length())));
}

} // namespace

QString SurfBreakFit::summary() const
{
    QString text = Text::tr("The waves break on %1% of the line.").arg(std::round(100 * shareOnLine));
    if (shareOnLine < 0.9)
        text += u' ' + Text::tr("The rest is sheltered, or too near the land or the terrain's edge.");
    if (sharePeeling < 0.9)
        text += u' ' + Text::tr("They cannot peel against the swell: start the line farther out to sea.");
    return text;
}

SurfBreakFit fitSurfBreak(const Preset& preset, qsizetype index, Progress& progress)
{
    Preset bare = bareCoastOf(preset);
    bare.features[index].values.set(feature::muted, true);
    SurfacePtr surface = compileDraft(bare, {}, progress.part(0, 0.05));
    if (!surface->shoreProblem || surface->shoreProblem->sea.bands.empty() || bare.values.number(shore::breaking) == 0)
        throw Error(Text::tr("A surf break needs a swell or a wind sea that feels the bed and breaks."));
    const FeatureCurve curve(bare.features[index]);
    const auto isDry = [&](const glm::dvec2& place) { return surface->bed->heightAt(place) > surface->seaLevel; };
    if (std::ranges::count_if(curve.line(), isDry) > std::ssize(curve.line()) / 4)
        throw Error(Text::tr("Draw the line on the water, where the waves should break."));

    Feature reef = bare.features[index];
    reef.values.set(feature::muted, false);
    sizeReefFor(reef, surface->shoreProblem->sea, bare.values.number(shore::breaking));
    constexpr int mostSolves = 7;
    ShoreMemory memory;
    SurfBreakFit best{reef};
    for (int solve = 0; solve < mostSolves; ++solve) {
        Progress part = progress.part(0.05 + 0.95 * solve / mostSolves, 0.05 + 0.95 * (solve + 1) / mostSolves);
        bare.features[index] = reef;
        surface = compileDraft(bare, surface, part.unwatched());
        surface = withShore(*surface, solveFullShore(*surface->shoreProblem, part, memory), true);
        const SurfBreakFit fit = measureAndImprove(reef, *surface);
        if (fit.shareOnLine + fit.sharePeeling >= best.shareOnLine + best.sharePeeling - 1e-9)
            best = fit;
        if (solve >= 2 && fit.shareOnLine + fit.sharePeeling > 1.999)
            break;
    }
    return best;
}

} // namespace undine
