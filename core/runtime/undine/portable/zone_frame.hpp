// Turns the zones into the floats that the shaders read. shaders/surface/zone_rows.glsl describes them.
#ifndef UNDINE_PORTABLE_ZONE_FRAME_HPP
#define UNDINE_PORTABLE_ZONE_FRAME_HPP

#include "held_seas.hpp"

namespace undine::detail {

/// The sums of the squares of the amplitudes and of the slopes of some waves.
inline Vec2 waveVariances(const Water& water, std::size_t first, std::size_t end)
{
    Vec2 sums{1e-8, 1e-8};
    for (std::size_t i = first; i < end; ++i) {
        const Wave& wave = water.waves[i];
        if (wave.shape != WaveShape::Ripple)
            sums += Vec2{1, wave.wavenumber * wave.wavenumber} * (wave.amplitude * wave.amplitude);
    }
    return sums;
}

/// The same for how they squeeze the surface.
inline double squeezeVariance(const Water& water, std::size_t first, std::size_t end)
{
    double sum = 1e-8;
    for (std::size_t i = first; i < end; ++i) {
        const Wave& wave = water.waves[i];
        const double squeeze = wave.shape == WaveShape::Ripple ? 0 : wave.sway * wave.wavenumber;
        sum += squeeze * squeeze;
    }
    return sum;
}

/// How each sea differs from the one that the look's uniforms describe, which is that at the camera.
inline void putZonedSeaLooks(float* frame, std::size_t first, const Water& water, Vec2 camera)
{
    const Zones& zones = water.zones;
    Zoning zoning;
    findZoning(zoning, zones, camera, water.seaLevel, water.rise);
    const Vec2 forecast = waveVariances(water, 0, water.waveCount);
    Vec2 seen = forecast * zonedSeaWeight(zoning, 0);
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot) {
        seen += waveVariances(water, zones.held[slot].first, zones.held[slot].end) * zoning.held[slot];
    }
    putTexel(frame, first + 1, forecast.x / seen.x, forecast.z / seen.z, zones.forecastCover, 1);
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot) {
        const HeldSea& held = zones.held[slot];
        const Vec2 own = waveVariances(water, held.first, held.end);
        const double cover = zones.map.numbers == nullptr ? 0 : zones.map.numbers[layout::zones::covers + held.state];
        const std::size_t texel = first + layout::zone::seaTexels * (slot + 1) + 1;
        const double squeezes =
            squeezeVariance(water, 0, water.waveCount) / squeezeVariance(water, held.first, held.end);
        putTexel(frame, texel, own.x / seen.x, own.z / seen.z, cover, std::sqrt(squeezes));
    }
}

inline void putZoneCircle(float* frame, std::size_t first, const Zones& zones, std::size_t row, Vec2 origin)
{
    namespace field = layout::zone;
    const double* circles = zones.circles;
    const Vec2 center = Vec2{circles[row + field::x], circles[row + field::z]} - origin;
    const double chosen = circles[row + field::group] + field::groups * (circles[row + field::state] + 1);
    putTexel(frame, first, center.x, center.z, circles[row + field::radius], zoneCircleReach(zones, row));
    putTexel(frame, first + 1, circles[row + field::feather], circles[row + field::strength],
             circles[row + field::waves], chosen);
    putTexel(frame, first + 2, circles[row + field::currentX], circles[row + field::currentZ],
             circles[row + field::swirl], circles[row + field::core]);
    putTexel(frame, first + 3, std::sqrt(circles[row + field::red]), std::sqrt(circles[row + field::green]),
             std::sqrt(circles[row + field::blue]), circles[row + field::colorShare]);
    putTexel(frame, first + 4, circles[row + field::foam], circles[row + field::clarity], 0, 0);
}

inline void putZoneMap(float* frame, std::size_t head, const Water& water, Vec2 origin)
{
    namespace field = layout::zones;
    const Zones& zones = water.zones;
    const double* numbers = zones.map.numbers;
    const double circles = static_cast<double>(zones.circleCount);
    const double held = static_cast<double>(zones.heldCount);
    const Vec2 tide = zoneTide(zones.map, water.seaLevel, water.rise);
    if (numbers == nullptr) {
        putTexel(frame, head + 3, 0, 0, 0, 0);
    } else {
        putTexel(frame, head + 3, numbers[field::groupShares], numbers[field::groupShares + 1],
                 numbers[field::groupShares + 2], tide.z);
    }
    if (numbers == nullptr || zones.map.texels == nullptr) {
        putTexel(frame, head, circles, held, 0, 1);
        putTexel(frame, head + 1, 0, 0, 0, 0);
        putTexel(frame, head + 2, 1, 1, 0, 0);
        return;
    }
    const Vec2 page = zonePageAt(zones.map, origin);
    putTexel(frame, head, circles, held, 1 / numbers[field::pageSide], zones.map.width);
    putTexel(frame, head + 1, fractionOf(page.x), fractionOf(page.z), std::floor(page.x), std::floor(page.z));
    putTexel(frame, head + 2, numbers[field::columns], numbers[field::rows], numbers[field::firstRow], tide.x);
}

/// Call it after putBounds, which leaves room for the zones. Water with weather must have its held seas.
inline void putZones(float* frame, const Water& water, Vec2 origin, Vec2 camera, double time)
{
    namespace field = layout::zone;
    const Zones& zones = water.zones;
    if (!zones.isPresent)
        return;
    const std::size_t head = static_cast<std::size_t>(zoneHeadTexel(water));
    const std::size_t seas = head + field::headTexels;
    const std::size_t circles = seas + field::seaTexels * (zones.heldCount + 1);
    putZoneMap(frame, head, water, origin);
    for (std::size_t i = 0; i < zones.circleCount; ++i)
        putZoneCircle(frame, circles + field::texels * i, zones, i * field::size, origin);

    const double drawn = static_cast<double>(drawnWaveCount(water));
    putTexel(frame, seas, 0, static_cast<double>(plainWaveCount(water)), drawn, -1);
    putTexel(frame, seas + 1, 1, 1, 0, 1);
    std::size_t row = static_cast<std::size_t>(zoneHeadTexel(water) + zoneHeadTexels(zones)) / 3;
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot) {
        const HeldSea& held = zones.held[slot];
        const std::size_t plainEnd = row + plainWavesEnd(water, held.first, held.end) - held.first;
        const std::size_t end = row + held.end - held.first;
        putTexel(frame, seas + field::seaTexels * (slot + 1), static_cast<double>(row), static_cast<double>(plainEnd),
                 static_cast<double>(end), held.field + held.nextShare);
        putWaveRange(frame, row, water, held.first, held.end, origin, time);
        row = end;
    }
    if (zones.heldCount > 0)
        putZonedSeaLooks(frame, seas, water, camera);
}

} // namespace undine::detail

#endif
