// Turns the water into the floats that the shaders read. Time and distance are folded into each phase here, in double
// precision, so that no float holds a large value. Each function writes texels of four floats, from `first` on.
#ifndef UNDINE_PORTABLE_FRAME_HPP
#define UNDINE_PORTABLE_FRAME_HPP

#include "ripple.hpp"

namespace undine {

inline constexpr std::size_t floatsPerWave = 12;

/// Plain waves are directional and unsharpened. Shaders sum those at the head of the table in a faster loop.
inline bool isPlain(const Wave& wave)
{
    return wave.shape == WaveShape::Directional && wave.sharpness == 1;
}

namespace detail {

/// The texels of the bounds, with their head.
inline int boundsTexelCount(const WaterBounds& bounds)
{
    const int head = layout::frame::boundsHead;
    if (bounds.kind == layout::boundaryKind::outline)
        return head + (bounds.count + 1) / 2;
    if (bounds.kind == layout::boundaryKind::stream)
        return head + 2 * bounds.count;
    return bounds.kind == layout::boundaryKind::fall ? head + 3 + bounds.count : head;
}

/// Rounds up to whole rows of the wave table.
inline int wholeRowTexels(int texels)
{
    const int perRow = layout::frame::texelsPerWave;
    return (texels + perRow - 1) / perRow * perRow;
}

/// The texels of the zones, without the waves of their held seas.
inline int zoneHeadTexels(const Zones& zones)
{
    namespace field = layout::zone;
    const std::size_t seas = field::seaTexels * (zones.heldCount + 1);
    return wholeRowTexels(static_cast<int>(field::headTexels + seas + field::texels * zones.circleCount));
}

/// The texels of the bounds and the zones.
inline int texelsAfterWakes(const Water& water)
{
    const Zones& zones = water.zones;
    if (!zones.isPresent)
        return boundsTexelCount(water.bounds);
    std::size_t heldWaves = 0;
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot)
        heldWaves += zones.held[slot].end - zones.held[slot].first;
    const int heldTexels = static_cast<int>(layout::frame::texelsPerWave * heldWaves);
    return wholeRowTexels(boundsTexelCount(water.bounds)) + zoneHeadTexels(zones) + heldTexels;
}

/// The rows of the shaders' table that the bounds and the zones leave for waves and wakes.
inline std::size_t waveRoom(const Water& water)
{
    const int texels = texelsAfterWakes(water);
    const int perRow = layout::frame::texelsPerWave;
    return texels == layout::frame::boundsHead ? maxWaves : maxWaves - wholeRowTexels(texels) / perRow;
}

inline std::size_t drawnWaveCount(const Water& water)
{
    const std::size_t room = waveRoom(water);
    return water.waveCount < room ? water.waveCount : room;
}

inline std::size_t drawnWakeCount(const Water& water)
{
    const std::size_t left = waveRoom(water) - drawnWaveCount(water);
    const std::size_t room = left < layout::wake::mostPieces ? left : layout::wake::mostPieces;
    return water.wakeCount < room ? water.wakeCount : room;
}

/// Where the bounds start, after the waves and the wakes.
inline int boundsTexel(const Water& water)
{
    return static_cast<int>(layout::frame::texelsPerWave * (drawnWaveCount(water) + drawnWakeCount(water)));
}

/// Where the zones start, after the bounds.
inline int zoneHeadTexel(const Water& water)
{
    return boundsTexel(water) + wholeRowTexels(boundsTexelCount(water.bounds));
}

inline std::size_t plainWavesEnd(const Water& water, std::size_t first, std::size_t end)
{
    std::size_t index = first;
    while (index < end && isPlain(water.waves[index]))
        ++index;
    return index;
}

} // namespace detail

inline std::size_t plainWaveCount(const Water& water)
{
    return detail::plainWavesEnd(water, 0, detail::drawnWaveCount(water));
}

namespace detail {

/// The fraction of a wave's shape in the shaders' table is its group, in these steps.
inline constexpr double waveGroupStep = 0.125;

inline void putTexel(float* frame, std::size_t texel, double x, double y, double z, double w)
{
    const std::size_t at = 4 * texel;
    frame[at] = static_cast<float>(x);
    frame[at + 1] = static_cast<float>(y);
    frame[at + 2] = static_cast<float>(z);
    frame[at + 3] = static_cast<float>(w);
}

/// From -pi to pi.
inline double wrappedAngle(double angle)
{
    const double left = std::fmod(angle, 2 * pi);
    return left - 2 * pi * std::floor(left / (2 * pi) + 0.5);
}

inline void putRipple(float* frame, std::size_t first, const Wave& wave, Vec2 arm, double time)
{
    const double age = rippleSeconds(wave, time);
    const bool hasBegun = age > 1e-9;
    const double seconds = hasBegun ? age : 1;
    const double amplitude = hasBegun ? rippleAmplitude(wave, seconds) : 0;
    const double growth = hasBegun ? rippleGrowth(wave, seconds) : 0;
    putTexel(frame, first, arm.x, arm.z, wave.wavenumber, wrappedAngle(-wave.frequency * seconds));
    putTexel(frame, first + 1, 0, amplitude, wave.frequency, 0);
    putTexel(frame, first + 2, layout::shape::ripple, 1 / (wave.envelope.spread * seconds), growth, seconds);
}

/// Shaders look up the shore and the zones once for a run of plain waves.
inline bool isInRunOf(const Wave& wave, const Wave& first)
{
    return wave.shoreLayer == first.shoreLayer && wave.group == first.group && isPlain(wave);
}

/// Writes the waves from `first` to `end` into the rows of the shaders' table from `row` on.
inline void putWaveRange(float* frame, std::size_t row, const Water& water, std::size_t first, std::size_t end,
                         Vec2 origin, double time)
{
    std::size_t runEnd = 0;
    for (std::size_t i = first; i < end; ++i) {
        const Wave& wave = water.waves[i];
        const std::size_t texel = layout::frame::texelsPerWave * (row + i - first);
        const bool isRing = wave.shape != WaveShape::Directional;
        const Vec2 heading = isRing ? origin - wave.heading : wave.heading;
        if (wave.shape == WaveShape::Ripple) {
            putRipple(frame, texel, wave, heading, time);
            continue;
        }
        if (runEnd <= i) {
            runEnd = i + 1;
            while (runEnd < end && isInRunOf(water.waves[runEnd], wave))
                ++runEnd;
        }
        const double travelled = isRing ? lengthFlat(heading) : dotFlat(heading, origin);
        const double phase = wrappedAngle(wave.wavenumber * travelled - wave.frequency * time + wave.phase);
        putTexel(frame, texel, heading.x, heading.z, wave.wavenumber, phase);
        putTexel(frame, texel + 1, wave.amplitude, wave.sway, wave.frequency, wave.shoreLayer);
        const double shape = (isRing ? 1 : 0) + wave.group * waveGroupStep;
        putTexel(frame, texel + 2, shape, wave.sharpness, wave.mean, static_cast<double>(row + runEnd - first));
    }
}

inline void putWaves(float* frame, const Water& water, Vec2 origin, double time)
{
    putWaveRange(frame, 0, water, 0, drawnWaveCount(water), origin, time);
}

/// The wakes' pieces go after the waves, as far as there is room. Returns how many.
inline std::size_t putWakes(float* frame, std::size_t first, const Water& water, Vec2 origin, double time)
{
    const std::size_t count = drawnWakeCount(water);
    for (std::size_t i = 0; i < count; ++i) {
        const WakePiece& piece = water.wakes[i];
        const std::size_t texel = first + layout::frame::texelsPerWave * (water.waveCount + i);
        const Vec2 bow = piece.bow + piece.drift * (time - piece.time) - origin;
        putTexel(frame, texel, bow.x, bow.z, piece.heading.x, piece.heading.z);
        putTexel(frame, texel + 1, piece.speed, time - piece.time, piece.before, piece.after);
        putTexel(frame, texel + 2, piece.amplitude, piece.beam, piece.length, piece.foam);
    }
    return count;
}

inline void putBoundsPoints(float* frame, int first, const WaterBounds& bounds, Vec2 origin)
{
    namespace field = layout::boundaryPoint;
    const double* points = bounds.points;
    const int count = bounds.kind == layout::boundaryKind::outline ? 2 * ((bounds.count + 1) / 2) : bounds.count;
    for (int i = 0; i < count; ++i) {
        const int at = (i < bounds.count ? i : i - 1) * static_cast<int>(field::size);
        const Vec2 place = Vec2{points[at + field::x], points[at + field::z]} - origin;
        if (bounds.kind == layout::boundaryKind::outline) {
            frame[4 * first + 2 * i] = static_cast<float>(place.x);
            frame[4 * first + 2 * i + 1] = static_cast<float>(place.z);
        } else if (bounds.kind == layout::boundaryKind::stream) {
            putTexel(frame, first + 2 * i, place.x, points[at + field::y], place.z, points[at + field::row]);
            putTexel(frame, first + 2 * i + 1, points[at + field::tangentX], points[at + field::tangentZ],
                     points[at + field::white], points[at + field::cover]);
        } else {
            putTexel(frame, first + 3 + i, points[at], points[at + 1], points[at + 2], points[at + 3]);
        }
    }
}

inline void putLip(float* frame, int first, const WaterBounds& fall, Vec2 origin)
{
    namespace field = layout::boundary;
    const Vec3 start = sheetPoint(fall, 0, 0, 0);
    const Vec3 end = sheetPoint(fall, 1, 0, 0);
    const double radius = plungeRadius(fall, pointNumber(fall, fall.count - 1, layout::fallPoint::speed));
    putTexel(frame, first, start.x - origin.x, start.y, start.z - origin.z, fall.numbers[field::headingX]);
    putTexel(frame, first + 1, end.x - origin.x, end.y, end.z - origin.z, fall.numbers[field::headingZ]);
    putTexel(frame, first + 2, fall.numbers[field::discharge], radius, 0, 0);
}

/// The bounds follow the wakes, as shaders/surface/bounds.glsl describes. Open water gets a head with no points.
inline void putBounds(float* frame, const Water& water, Vec2 origin)
{
    const WaterBounds& bounds = water.bounds;
    const int head = boundsTexel(water);
    const int texels = boundsTexelCount(bounds);
    if (head + texels > static_cast<int>(layout::frame::pixelWaves))
        return;
    const bool isOpen = texels == layout::frame::boundsHead;
    const double speed = isOpen ? 0 : bounds.numbers[layout::boundary::speed];
    const int neighbours = texelsAfterWakes(water);
    putTexel(frame, head, water.zones.isPresent ? zoneHeadTexel(water) : 0, bounds.count, bounds.depth, bounds.fade);
    putTexel(frame, head + 1, bounds.width, speed, neighbours, neighbours);
    if (isOpen)
        return;
    const Vec2 low = flatPart(bounds.low) - origin;
    const Vec2 high = flatPart(bounds.high) - origin;
    putTexel(frame, head + 2, low.x, low.z, high.x, high.z);
    putBoundsPoints(frame, head + static_cast<int>(layout::frame::boundsHead), bounds, origin);
    if (bounds.kind == layout::boundaryKind::fall)
        putLip(frame, head + static_cast<int>(layout::frame::boundsHead), bounds, origin);
}

inline void putShore(float* frame, std::size_t first, const Shore& shore, Vec2 origin)
{
    putTexel(frame, first, shore.low.x - origin.x, shore.low.z - origin.z, 1 / shore.cell.x, 1 / shore.cell.z);
    const double setupStep = shore.isPaged ? -shore.setupStep : shore.setupStep;
    putTexel(frame, first + 1, shore.columns, shore.rows, shore.phaseStep, setupStep);
}

/// The clock of lakes and rivers, which loops.
inline double flowClock(double time)
{
    return time - flowLoopSeconds * std::floor(time / flowLoopSeconds);
}

inline void putFlow(float* frame, std::size_t first, const Water& water, Vec2 origin, double time)
{
    const Flow& flow = water.flow;
    putTexel(frame, first, flow.low.x - origin.x, flow.low.z - origin.z, 1 / flow.cell, flowClock(time));
    putTexel(frame, first + 1, flow.columns, flow.rows, flow.lowestLevel - water.seaLevel, flow.levelStep);
    putTexel(frame, first + 2, flow.solvedSeaLevel - water.seaLevel, 0, 1 / std::fmax(flow.width, 1),
             1 / std::fmax(flow.height, 1));
}

/// The waves that pixels sum, from a package's part `shading`.
inline void putShading(float* frame, std::size_t first, const double* shading, Vec2 origin, double time)
{
    namespace field = layout::shading;
    for (std::size_t slot = 0; slot < field::rows; ++slot) {
        const std::size_t row = slot * field::size;
        const Vec2 perMetre{shading[row + field::x], shading[row + field::z]};
        const double turns =
            dotFlat(perMetre, origin) + shading[row + field::phase] - shading[row + field::frequency] * time;
        putTexel(frame, first + slot, perMetre.x, perMetre.z, fractionOf(turns), shading[row + field::amplitude]);
    }
}

/// What sets the size of the mesh's finest cells, for a camera this far above sea level.
inline double meshClearance(double above, double reach)
{
    return std::fmax(std::fabs(above) - reach / 6, std::fmin(0.25 + reach, 2));
}

/// Fills a package's frame texture, all but the zones, the weather and the waves that pixels sum. `reach` is how far
/// the waves usually get from sea level. Returns the origin that the shaders' positions are then relative to.
inline Vec3 putFrame(float* frame, const Water& water, const double* header, double reach, Vec3 camera, double time)
{
    namespace texel = layout::frame;
    const Vec2 origin{texel::originStep * std::floor(camera.x / texel::originStep + 0.5),
                      texel::originStep * std::floor(camera.z / texel::originStep + 0.5)};
    const Vec3 eye = camera - withY(origin, water.seaLevel);
    putWaves(frame, water, origin, time);
    const std::size_t wakeCount = putWakes(frame, texel::waves, water, origin, time);
    putBounds(frame, water, origin);
    putShore(frame, texel::shoreFrame, water.shore, origin);
    putFlow(frame, texel::flowFrame, water, origin, time);
    putTexel(frame, texel::camera, eye.x, eye.y, eye.z, meshClearance(eye.y, reach));
    putTexel(frame, texel::origin, origin.x, origin.z, static_cast<double>(drawnWaveCount(water)),
             static_cast<double>(plainWaveCount(water)));

    const double first = header[layout::header::firstRate] * time;
    const double second = header[layout::header::secondRate] * time;
    putTexel(frame, texel::detailWeights, std::cos(first), std::sin(first), std::cos(second), std::sin(second));
    putTexel(frame, texel::clocks, 0, 0, static_cast<double>(wakeCount), flowClock(time));
    for (std::size_t i = 0; i < 6; ++i) { // the last two are the caustics' drift
        const double turns = header[layout::header::scrollRates + i] * time;
        frame[i + 4 * static_cast<std::size_t>(texel::detailScroll)] = static_cast<float>(fractionOf(turns));
    }
    return withY(origin, water.seaLevel);
}

} // namespace detail
} // namespace undine

#endif
