// A package's water for the script runtimes, which keep the weather's blend between queries. C++ makes a Moment for
// each query instead, so that threads can share a water.
#ifndef UNDINE_PORTABLE_CACHED_WATER_HPP
#define UNDINE_PORTABLE_CACHED_WATER_HPP

#include "trail.hpp"
#include "weather_frame.hpp"
#include "zone_frame.hpp"
#include "zone_list.hpp"

namespace undine::detail {

/// Before openWater, set `header`, `shading`, the shore's codes and blocks, `water.flow`, `water.zones.map`, `weather`
/// and `orders`.
struct CachedWater {
    Water water;
    const double* header = nullptr;
    const double* shading = nullptr;
    WeatherRows weather; ///< With no states where the sea never changes.
    const double* orders = nullptr;
    double weights[maxStates] = {}; ///< Of the states, as of the last settleWater. Packing makes them the camera's.
    double reach = 0;               ///< How far the waves usually get from sea level.

    int revision = 0; ///< It changes with the wave table, and with how high the zones make it.

    double settledTime = endless; ///< Set it to infinity after a change of the orders.
    SeaBlend blend;
    std::size_t rippleCount = 0;
    Wave waves[maxWaves]; ///< The preset's own, and then the ripples.
    Wave ripples[layout::frame::mostRipples];
    WakePiece pieces[layout::wake::mostPieces];
    double seaWeights[maxStates] = {};
    LiveSea live[maxStates] = {};
    ShoreTap taps[layout::frame::mostTaps] = {};
    int tapSeas[layout::frame::mostTaps] = {};
    double circles[layout::zone::circleNumbers] = {};
    HeldSea held[layout::zone::mostHeld];
    double seenSeaWeights[maxStates] = {}; ///< At the camera.
};

inline void listRipples(CachedWater& cached)
{
    Water& water = cached.water;
    ++cached.revision;
    water.waveCount = cached.blend.waveCount;
    for (std::size_t i = 0; i < cached.rippleCount; ++i) {
        if (water.waveCount < maxWaves) {
            cached.waves[water.waveCount] = cached.ripples[i];
            ++water.waveCount;
        }
    }
}

/// Brings the waves and the level to a time.
inline void settleWater(CachedWater& cached, double time)
{
    const WeatherRows& rows = cached.weather;
    if (rows.stateCount == 0 || time == cached.settledTime || !isTime(time))
        return;
    cached.settledTime = time;
    const WaterLevel now = weatherAt(rows, cached.orders, time, cached.weights);
    bool hasChanged = false;
    for (std::size_t sea = 0; sea < rows.seaCount; ++sea) {
        const double weight = weightWhere(rows, cached.weights, layout::state::sea, sea);
        if (std::fabs(weight - cached.seaWeights[sea]) > 1e-14) {
            cached.seaWeights[sea] = weight;
            hasChanged = true;
        }
    }
    if (hasChanged) {
        findLiveSeas(cached.blend, rows);
        blendLiveSeas(cached.blend, rows);
        holdSeas(cached.held, cached.waves, cached.water, rows, cached.blend.waveCount);
        listRipples(cached);
    }
    placeTaps(cached.blend, rows, now.level);
    if (cached.water.zones.heldCount > 0)
        placeHeldSeas(cached.water.zones, cached.held, rows, cached.weights, now.level);
    cached.water.seaLevel = now.level;
    cached.water.rise = now.rise;
    cached.reach = zonedReach(cached.water.zones, blendedReach(rows, cached.weights));
}

/// Changes with the room that the held seas have, and with their states.
inline double heldSeasKey(const Water& water)
{
    double key = zoneHeadTexels(water.zones);
    for (std::size_t slot = 0; slot < water.zones.heldCount; ++slot)
        key = key * (maxStates + 1) + static_cast<double>(water.zones.held[slot].state + 1);
    return water.zones.heldCount > 0 ? key : 0;
}

/// Replaces the game's zones by `count` rows of layout::zone. False, with nothing changed, for too many rows or for a
/// number that is out of range.
inline bool setCachedZones(CachedWater& cached, const double* live, std::size_t count)
{
    Water& water = cached.water;
    const double before = heldSeasKey(water);
    const double reachBefore = zonedReach(water.zones, 1);
    if (!listZones(water.zones, cached.circles, cached.held, live, count, water, cached.weather))
        return false;
    if (heldSeasKey(water) != before)
        holdSeas(cached.held, cached.waves, water, cached.weather, cached.blend.waveCount);
    if (heldSeasKey(water) != before || zonedReach(water.zones, 1) != reachBefore)
        ++cached.revision;
    const double time = cached.settledTime;
    cached.reach = zonedReach(water.zones, cached.header[layout::header::reach]);
    cached.settledTime = endless;
    settleWater(cached, isTime(time) ? time : 0);
    return true;
}

/// `waveRows` are those of the part `waves`, with no gaps.
inline void openWater(CachedWater& cached, const double* waveRows, std::size_t waveCount)
{
    Water& water = cached.water;
    water.waves = cached.waves;
    water.wakes = cached.pieces;
    water.zones.circles = cached.circles;
    water.zones.held = cached.held;
    water.seaLevel = cached.header[layout::header::seaLevel];
    SeaBlend& blend = cached.blend;
    blend.seaWeights = cached.seaWeights;
    blend.live = cached.live;
    blend.waves = cached.waves;
    blend.taps = cached.taps;
    blend.tapSeas = cached.tapSeas;
    if (cached.header[layout::header::shoreColumns] == 0) {
        water.shore.codes = nullptr;
    } else {
        readShoreNumbers(water.shore, cached.header);
        if (cached.weather.stateCount > 0)
            water.shore.taps = cached.taps;
    }
    for (std::size_t i = 0; i < waveCount; ++i)
        readWave(cached.waves[i], waveRows, i * layout::wave::size);
    blend.waveCount = waveCount;
    water.waveCount = waveCount;
    setCachedZones(cached, nullptr, 0);
}

/// The newest layout::frame::mostRipples are kept. False, with nothing changed, for a number beyond the limits.
inline bool addCachedRipple(CachedWater& cached, Vec2 center, double time, double amplitude, double wavelength)
{
    if (!isSoundRipple(center, time, amplitude, wavelength))
        return false;
    const bool isTableFull = cached.weather.stateCount == 0 && cached.water.waveCount == maxWaves;
    if (cached.rippleCount == layout::frame::mostRipples || (isTableFull && cached.rippleCount > 0)) {
        for (std::size_t i = 1; i < cached.rippleCount; ++i)
            std::swap(cached.ripples[i - 1], cached.ripples[i]);
        --cached.rippleCount;
    }
    cached.ripples[cached.rippleCount] = gameRipple(center, time, amplitude, wavelength);
    ++cached.rippleCount;
    listRipples(cached);
    return true;
}

/// To list the wakes afresh, set `water.wakeCount` to 0, and then add each trail.
inline void addTrailPieces(CachedWater& cached, const WakeTrail& trail)
{
    for (std::size_t back = 0; back < trail.count; ++back) {
        const WakePiece& piece = trail.pieces[trail.count - 1 - back];
        if (piece.amplitude > 0)
            cached.water.wakeCount = insertByAge(cached.pieces, cached.water.wakeCount, piece);
    }
}

/// Fills the whole frame texture, and returns the origin that the shaders' positions are then relative to.
inline Vec3 packCachedWater(CachedWater& cached, Vec3 camera, double time, float* frame)
{
    namespace texel = layout::frame;
    settleWater(cached, time);
    const Water& water = cached.water;
    const WeatherRows& rows = cached.weather;
    const Vec3 origin = putFrame(frame, water, cached.header, cached.reach, camera, time);
    putZones(frame, water, flatPart(origin), flatPart(camera), time);
    if (rows.stateCount == 0) {
        putShading(frame, texel::pixelWaves, cached.shading, flatPart(origin), time);
        return origin;
    }
    if (water.zones.heldCount > 0) {
        weatherAt(rows, cached.orders, time, cached.weights);
        takeWeatherAt(cached.weights, cached.seenSeaWeights, water, rows, flatPart(camera));
        putBlendedShading(frame, texel::pixelWaves, rows, cached.seenSeaWeights, flatPart(origin), time);
    } else {
        putBlendedShading(frame, texel::pixelWaves, rows, cached.seaWeights, flatPart(origin), time);
    }
    const double tide = water.seaLevel - cached.header[layout::header::seaLevel];
    const double ebb = recentEbb(rows, cached.orders, time);
    const std::size_t used = putTaps(frame, texel::weather, water.shore, cached.blend.tapCount, tide, ebb);
    putSkies(frame, texel::weather, used, rows, cached.weights);
    return origin;
}

/// Blends one of the uniforms that change with the weather into four `numbers`, as of the last settleWater. Returns how
/// many of them it has.
inline int blendCachedUniform(const CachedWater& cached, std::size_t index, double* numbers)
{
    const WeatherRows& rows = cached.weather;
    const std::size_t first = index * rows.stateCount * layout::uniform::size;
    return blendUniform(numbers, rows.look, first, cached.weights, rows.stateCount, cached.water);
}

} // namespace undine::detail

#endif
