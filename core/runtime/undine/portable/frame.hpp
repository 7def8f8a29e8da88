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

/// The rows of the shaders' table that the bounds leave for waves and wakes.
inline std::size_t waveRoom(const WaterBounds& bounds)
{
    const int texels = boundsTexelCount(bounds);
    const int perRow = layout::frame::texelsPerWave;
    return texels == layout::frame::boundsHead ? maxWaves : maxWaves - (texels + perRow - 1) / perRow;
}

inline std::size_t drawnWaveCount(const Water& water)
{
    const std::size_t room = waveRoom(water.bounds);
    return water.waveCount < room ? water.waveCount : room;
}

inline std::size_t drawnWakeCount(const Water& water)
{
    const std::size_t left = waveRoom(water.bounds) - drawnWaveCount(water);
    const std::size_t room = left < layout::wake::mostPieces ? left : layout::wake::mostPieces;
    return water.wakeCount < room ? water.wakeCount : room;
}

/// Where the bounds start, after the waves and the wakes.
inline int boundsTexel(const Water& water)
{
    return static_cast<int>(layout::frame::texelsPerWave * (drawnWaveCount(water) + drawnWakeCount(water)));
}

} // namespace detail

inline std::size_t plainWaveCount(const Water& water)
{
    const std::size_t drawn = detail::drawnWaveCount(water);
    std::size_t count = 0;
    while (count < drawn && isPlain(water.waves[count]))
        ++count;
    return count;
}

namespace detail {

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

inline void putWaves(float* frame, std::size_t first, const Water& water, Vec2 origin, double time)
{
    std::size_t runEnd = 0; // of the plain waves that share a shore layer with this one
    const std::size_t count = drawnWaveCount(water);
    for (std::size_t i = 0; i < count; ++i) {
        const Wave& wave = water.waves[i];
        const std::size_t texel = first + layout::frame::texelsPerWave * i;
        const bool isRing = wave.shape != WaveShape::Directional;
        const Vec2 heading = isRing ? origin - wave.heading : wave.heading;
        if (wave.shape == WaveShape::Ripple) {
            putRipple(frame, texel, wave, heading, time);
            continue;
        }
        if (runEnd <= i) {
            runEnd = i + 1;
            while (runEnd < count && water.waves[runEnd].shoreLayer == wave.shoreLayer && isPlain(water.waves[runEnd]))
                ++runEnd;
        }
        const double travelled = isRing ? lengthFlat(heading) : dotFlat(heading, origin);
        const double phase = wrappedAngle(wave.wavenumber * travelled - wave.frequency * time + wave.phase);
        putTexel(frame, texel, heading.x, heading.z, wave.wavenumber, phase);
        putTexel(frame, texel + 1, wave.amplitude, wave.sway, wave.frequency, wave.shoreLayer);
        putTexel(frame, texel + 2, isRing ? 1 : 0, wave.sharpness, wave.mean, static_cast<double>(runEnd));
    }
}

/// The wakes' pieces go after the waves, as far as there is room. Returns how many.
inline std::size_t putWakes(float* frame, std::size_t first, const Water& water, Vec2 origin, double time)
{
    const std::size_t count = drawnWakeCount(water);
    for (std::size_t i = 0; i < count; ++i) {
        const WakePiece& piece = water.wakes[i];
        const std::size_t texel = first + layout::frame::texelsPerWave * (water.waveCount + i);
        putTexel(frame, texel, piece.bow.x - origin.x, piece.bow.z - origin.z, piece.heading.x, piece.heading.z);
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
    putTexel(frame, head, bounds.kind, bounds.count, bounds.depth, bounds.fade);
    putTexel(frame, head + 1, bounds.width, speed, texels, texels);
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

/// Fills a package's frame texture, all but the weather and the waves that pixels sum. `reach` is how far the waves
/// usually get from sea level. Returns the origin that the shaders' positions are then relative to.
inline Vec3 putFrame(float* frame, const Water& water, const double* header, double reach, Vec3 camera, double time)
{
    namespace texel = layout::frame;
    const Vec2 origin{texel::originStep * std::floor(camera.x / texel::originStep + 0.5),
                      texel::originStep * std::floor(camera.z / texel::originStep + 0.5)};
    const Vec3 eye = camera - withY(origin, water.seaLevel);
    putWaves(frame, texel::waves, water, origin, time);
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
