// The sea's waves as a body feels them: each is averaged over the body's footprint and over its depth.
//
// Over a rectangle, the mean of a wave is a product of two sincs, and the best-fitting slope is their derivative. With
// the acceleration averaged over the draught, that gives the Froude-Krylov force on a box (Faltinsen, "Sea Loads on
// Ships and Offshore Structures", 1990, chapter 3). Motion decays with depth as in linear theory over a level bed.
#ifndef UNDINE_PORTABLE_FELT_WAVES_HPP
#define UNDINE_PORTABLE_FELT_WAVES_HPP

#include "motion.hpp"
#include "zoned_shore.hpp"

namespace undine::detail {

/// The upright box that a body fills. With no size, it is a point.
struct Footprint {
    Vec3 center;
    Vec2 along{0, 1}; ///< A unit vector.
    double halfAlong = 0;
    double halfAcross = 0;
    double halfHeight = 0;
    double draught = 0; ///< The depth of its bottom when it floats at rest.
};

/// Depths below the water at rest.
struct WetSpan {
    double top = 0;
    double bottom = 0;
    double bed = endless;
};

/// How a wave's motion decays over a WetSpan, as shares of that at the surface.
struct Decay {
    double topSideways = 1;
    double topUpward = 1;
    double meanSideways = 1;
    double meanUpward = 1;
    double bottomPressure = 1;
};

/// One wave after the averaging, as a plane wave about FeltSpectrum::anchor. Its amplitudes are grouped by what scales
/// them, so that GDScript sums three at once.
struct FeltWave {
    Vec2 waveVector;
    double frequency = 0;
    double phase = 0;
    double sharpness = 1;
    double mean = 0.5;
    EngineVec3 byCrest;   ///< The surface's height; the lift of the water at the body's top; its upward acceleration.
    EngineVec3 byFace;    ///< The slope in x; the upward velocity; the slope in z.
    EngineVec3 carried;   ///< The sideways offset at the body's top, by the cosine. Its y is 0.
    EngineVec3 surge;     ///< The sideways velocity, by the sine. Its y is 0.
    EngineVec3 squeezing; ///< The derivatives of the offset in xx, xz and zz, by the sine.
};

/// All that does not change with time, for one place and one footprint.
struct FeltSpectrum {
    FeltWave waves[maxWaves];
    std::size_t count = 0;
    std::size_t firstBanded = 0; ///< The first of those that make surf. They run up to `count`.
    Vec2 anchor;
    bool isUniform = false; ///< It would be the same at any anchor.
    bool hasRipples = false;
    double setup = 0;
    double nearness = 0; ///< To breaking.
    Zoning zoning;       ///< At the anchor.
    Vec2 drift;          ///< The slow current that waves make along their way (Stokes 1847).
};

/// The sums over the waves, for one rest position.
struct FeltWaves {
    Vec3 offset;       ///< Of the water at the body's top.
    Vec3 squeeze;      ///< The derivatives of `offset` by the rest position, in xx, xz and zz.
    double height = 0; ///< Of the surface.
    Vec2 slope;        ///< By the rest position.
    Vec3 velocity;
    Vec3 acceleration;
};

/// Ratios of cosh and sinh, as a wave from the surface and its image in the bed.
inline void findDecay(Decay& decay, double k, const WetSpan& span)
{
    constexpr double deepWater = 7; // a wavenumber times a depth, past which the bed changes less than 0.1%
    const double atTop = std::exp(-k * span.top);
    const double thickness = k * (span.bottom - span.top) + 1e-7;
    const double atBottom = atTop * std::exp(-thickness);
    const double mean = (atTop - atBottom) / thickness;
    const double image = k * span.bed < deepWater ? std::exp(-2 * k * span.bed) : 0;
    const double topImage = image > 0 ? image / atTop : 0;
    const double bottomImage = image > 0 ? image / atBottom : 0;
    const double meanImage = (bottomImage - topImage) / thickness;
    decay.topSideways = (atTop + topImage) / (1 + image);
    decay.topUpward = (atTop - topImage) / (1 - image);
    decay.meanSideways = (mean + meanImage) / (1 + image);
    decay.meanUpward = (mean - meanImage) / (1 - image);
    decay.bottomPressure = (atBottom + bottomImage) / (1 + image);
}

/// Sets the amplitudes. `sway` is the direction and the amplitude of the wave's sideways motion.
inline void averageWave(FeltWave& felt, double amplitude, Vec2 sway, const Footprint& footprint, const Decay& decay)
{
    const Vec2 along = footprint.along;
    const Vec2 across{along.z, -along.x};
    const Vec2 waveVector = felt.waveVector;
    const double kAlong = dotFlat(waveVector, along);
    const double kAcross = dotFlat(waveVector, across);
    const double u = std::fabs(kAlong * footprint.halfAlong) + 1e-3; // which keeps the sincs from 0 / 0
    const double v = std::fabs(kAcross * footprint.halfAcross) + 1e-3;
    const double sincU = std::sin(u) / u;
    const double sincV = std::sin(v) / v;
    const double tilt = 3 * amplitude * decay.bottomPressure;
    const double slopeAlong = tilt * kAlong * sincV * (sincU - std::cos(u)) / (u * u);
    const double slopeAcross = tilt * kAcross * sincU * (sincV - std::cos(v)) / (v * v);
    const double mean = sincU * sincV;
    const double height = amplitude * mean;
    const double heave = -felt.frequency * height * decay.meanUpward;
    const double surge = felt.frequency * mean * decay.meanSideways;
    const double reach = mean * decay.topSideways;
    const Vec2 carried = sway * reach;
    felt.byCrest = {height, height * decay.topUpward, felt.frequency * heave};
    felt.byFace = withY(along * slopeAlong + across * slopeAcross, heave);
    felt.carried = withY(carried, 0);
    felt.surge = withY(sway * surge, 0);
    felt.squeezing = {-carried.x * waveVector.x, -0.5 * (carried.x * waveVector.z + carried.z * waveVector.x),
                      -carried.z * waveVector.z};
}

/// Sets the wave vector and the phase at `anchor`, and returns the direction of its sideways motion, which rings taper.
inline Vec2 linearise(FeltWave& felt, const Wave& wave, const ShoreValues& band, Vec2 anchor)
{
    Vec2 heading = wave.heading;
    double travelled = dotFlat(heading, anchor);
    double taper = 1;
    if (wave.shape == WaveShape::Circular) {
        const Vec2 arm = anchor - heading;
        travelled = std::fmax(lengthFlat(arm), 1e-12);
        heading = arm * (1 / travelled);
        taper = ringTaper(wave.wavenumber * travelled);
    }
    felt.waveVector = heading * wave.wavenumber + band.secondSlope;
    felt.frequency = wave.frequency;
    felt.phase = wave.wavenumber * travelled + wave.phase + band.second;
    felt.sharpness = wave.sharpness;
    felt.mean = wave.mean;
    return heading * taper;
}

/// Adds the waves that are in the shore's bands, or those that are not. Sea 0 is the forecast's, and the held ones
/// follow.
inline void addFeltWaves(FeltSpectrum& spectrum, const Water& water, const ShoreCell& cell, const Footprint& footprint,
                         const WetSpan& span, const ZonedSurf& surf, std::size_t sea, bool wantsBands)
{
    constexpr double leastFelt = 0.0003; // metres
    const Zoning& zoning = spectrum.zoning;
    const double weight = zonedSeaWeight(zoning, sea);
    if (weight == 0)
        return;
    const std::size_t first = sea == 0 ? 0 : water.zones.held[sea - 1].first;
    const std::size_t end = sea == 0 ? water.waveCount : water.zones.held[sea - 1].end;
    const double narrowest = std::fmin(footprint.halfAlong, footprint.halfAcross);
    const bool isBody = narrowest > 0;
    ShoreValues band;
    Decay decay;
    int layer = -1;
    for (std::size_t i = first; i < end; ++i) {
        const Wave& wave = water.waves[i];
        if ((wave.shoreLayer >= firstBandLayer) != wantsBands || wave.shape == WaveShape::Ripple)
            continue;
        if (wave.shoreLayer != layer) {
            layer = wave.shoreLayer;
            readZonedBand(band, water.shore, cell, water.zones, sea, layer);
        }
        FeltWave& felt = spectrum.waves[spectrum.count];
        const Vec2 heading = linearise(felt, wave, band, spectrum.anchor);
        double amplitude = band.first * wave.amplitude;
        double swayGain = surf.swayGain;
        if (zoning.isInZone) {
            const double steepened = actionGain(dotFlat(zoning.current, heading), wave.wavenumber, wave.frequency);
            amplitude *= weight * zoning.gains[wave.group] * surf.heightGain * steepened;
            swayGain *= std::fmin(weight * weight, zoning.sways[wave.group]);
        }
        findDecay(decay, lengthFlat(felt.waveVector), span);
        averageWave(felt, amplitude, heading * (wave.sway * swayGain), footprint, decay);
        const double drifting = amplitude * decay.meanSideways;
        if (wave.shape == WaveShape::Directional)
            spectrum.drift += heading * (0.5 * wave.frequency * wave.wavenumber * drifting * drifting);
        else
            spectrum.isUniform = false;
        const double size =
            std::fabs(felt.byCrest.x) + length(felt.carried) + lengthFlat(flatPart(felt.byFace)) * narrowest;
        if (!isBody || size > leastFelt)
            ++spectrum.count;
    }
}

inline void findFeltSpectrum(FeltSpectrum& spectrum, const Water& water, const Footprint& footprint,
                             const WetSpan& span, Vec2 anchor)
{
    const ShoreCell cell = findShoreCell(water.shore, anchor);
    spectrum.anchor = anchor;
    findZoning(spectrum.zoning, water.zones, anchor, water.seaLevel, water.rise);
    spectrum.isUniform = cell.corner < 0 && !spectrum.zoning.isInZone;
    ZonedSurf surf;
    if (cell.corner >= 0)
        findZonedSurf(surf, water.shore, cell, water.zones, spectrum.zoning);
    spectrum.setup = surf.setup;
    spectrum.nearness = surf.nearness;
    spectrum.count = 0;
    spectrum.drift = {};
    for (std::size_t sea = 0; sea < water.zones.heldCount + 1; ++sea)
        addFeltWaves(spectrum, water, cell, footprint, span, surf, sea, false);
    spectrum.firstBanded = spectrum.count;
    for (std::size_t sea = 0; sea < water.zones.heldCount + 1; ++sea)
        addFeltWaves(spectrum, water, cell, footprint, span, surf, sea, true);
    spectrum.hasRipples = false;
    for (std::size_t i = 0; i < water.waveCount; ++i)
        spectrum.hasRipples = spectrum.hasRipples || water.waves[i].shape == WaveShape::Ripple;
}

inline void addFeltSurf(FeltWaves& sum, const SurfWave& surf, double nearness)
{
    const Vec3 change = surfHarmonicChange(surf, nearness, {});
    const double harmonic = surfHarmonic(surf.sine, surf.cosine, nearness);
    sum.height += harmonic;
    sum.offset.y += harmonic;
    sum.slope += flatPart(change);
    sum.velocity.y += change.y;
}

/// This loop is most of the cost of a floating body.
inline FeltWaves sumFeltWaves(const FeltSpectrum& spectrum, Vec2 rest, double time)
{
    constexpr double leastNearness = 0.001;
    const Vec2 arm = rest - spectrum.anchor;
    const std::size_t firstSurf = spectrum.nearness > leastNearness ? spectrum.firstBanded : spectrum.count;
    EngineVec3 crests;
    EngineVec3 faces;
    EngineVec3 offset;
    EngineVec3 surge;
    EngineVec3 pull;
    EngineVec3 squeeze;
    double surfSine = 0;
    double surfCosine = 0;
    EngineVec3 sineChange;
    EngineVec3 cosineChange;
    const FeltWave* waves = spectrum.waves;
    for (std::size_t i = 0; i < spectrum.count; ++i) {
        const FeltWave& wave = waves[i];
        const double frequency = wave.frequency;
        const double theta = dotFlat(wave.waveVector, arm) - frequency * time + wave.phase;
        const double sine = std::sin(theta);
        const double cosine = std::cos(theta);
        const EngineVec3 ownSurge = wave.surge;
        offset += wave.carried * cosine;
        surge += ownSurge * sine;
        pull += ownSurge * (frequency * cosine);
        squeeze += wave.squeezing * sine;
        if (wave.sharpness == 1) {
            crests += wave.byCrest * sine;
            faces += wave.byFace * cosine;
        } else {
            const double sharpness = wave.sharpness;
            const double power = std::pow((1 + sine) / 2, sharpness - 1);
            const double shape = power * (1 + sine) - 2 * wave.mean;
            crests += times(wave.byCrest, {shape, shape, sharpness * power * (sharpness * sine - sharpness + 1)});
            faces += wave.byFace * (sharpness * power * cosine);
        }
        if (i >= firstSurf) {
            const double lift = wave.byCrest.y;
            const EngineVec3 byTheta = withY(wave.waveVector, -frequency);
            surfSine += lift * sine;
            surfCosine += lift * cosine;
            sineChange += byTheta * (lift * cosine);
            cosineChange += byTheta * (-lift * sine);
        }
    }
    FeltWaves sum;
    sum.offset = offset + Vec3{0, spectrum.setup + crests.y, 0};
    sum.squeeze = squeeze;
    sum.height = spectrum.setup + crests.x;
    sum.slope = flatPart(faces);
    sum.velocity = surge + Vec3{0, faces.y, 0};
    sum.acceleration = Vec3{0, crests.z, 0} - pull;
    if (firstSurf < spectrum.count) {
        const SurfWave surf{surfSine, surfCosine, sineChange, cosineChange};
        addFeltSurf(sum, surf, spectrum.nearness);
    }
    return sum;
}

inline void addFeltRipples(FeltWaves& sum, const Water& water, double halfWidth, const WetSpan& span, Vec2 rest,
                           double time)
{
    const ShoreCell cell = findShoreCell(water.shore, rest);
    ShoreValues band;
    Motion rings;
    int layer = -1;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = water.waves[i];
        if (wave.shape != WaveShape::Ripple)
            continue;
        if (wave.shoreLayer != layer) {
            layer = wave.shoreLayer;
            readShoreBand(band, water.shore, cell, layer);
        }
        const double before = rings.offset.y;
        addRipple(rings, wave, band.first * feltShare(wave.wavenumber, halfWidth), {}, rest, time,
                  (span.top + span.bottom) / 2);
        sum.offset.y += (rings.offset.y - before) * std::exp(-wave.wavenumber * span.top);
    }
    sum.height += rings.offset.y;
    sum.slope += Vec2{rings.tangentX.y, rings.tangentZ.y};
    sum.velocity.y += rings.velocity.y;
}

} // namespace undine::detail

#endif
