#include "core/base/Random.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/LayerParams.h"
#include "core/surface/Surface.h"
#include "tests/benchmarks/Benchmarks.h"

#include <undine/fast_heights.hpp>

#include <span>

namespace undine {
namespace {

constexpr int usualPoints = 65536;
constexpr double queryTime = 12.5;

/// Waves from 2 to 60 m long, within 45° of one direction, whose steepnesses sum to 0.8.
SurfacePtr gerstnerSea(int count, bool withShore)
{
    Preset preset = withShore ? builtinPreset(defaultPresetName) : Preset();
    preset.layers.assign(count, Layer("gerstner"));
    for (int i = 0; i < count; ++i) {
        const double wavelength = 2 * std::pow(30.0, i / (count - 1.0));
        Values& values = preset.layers[i].values;
        values.set(layer::wavelength, wavelength);
        values.set(layer::steepness, 0.8 / count);
        values.set(layer::amplitude, 0.8 / count * wavelength / (2 * pi));
        values.set(layer::direction, 90 * randomUnit(1, i) - 45);
        values.set(layer::phase, 360 * randomUnit(2, i));
    }
    return compile(preset);
}

/// The usual way: four fixed-point steps and then the height, with the C library's sine and cosine.
template <typename Real>
void fixedPointHeights(const Water& water, const Vec2* points, std::size_t count, double* heights)
{
    using Vector = glm::vec<3, Real>;
    std::vector<std::array<Real, 6>> waves;
    for (const Wave& w : std::span(water.waves, water.waveCount)) {
        waves.push_back({Real(w.wavenumber * w.heading.x), Real(w.wavenumber * w.heading.z),
                         Real(w.phase - w.frequency * queryTime), Real(w.sway * w.heading.x), Real(w.amplitude),
                         Real(w.sway * w.heading.z)});
    }
    for (std::size_t i = 0; i < count; ++i) {
        Vector offset(0);
        for (int step = 0; step <= 4; ++step) {
            const Vector rest = Vector(points[i].x, 0, points[i].z) - offset;
            offset = Vector(0);
            for (const auto& [kx, kz, phase, swayX, amplitude, swayZ] : waves) {
                const Real theta = kx * rest.x + kz * rest.z + phase;
                offset += Vector(swayX * std::cos(theta), amplitude * std::sin(theta), swayZ * std::cos(theta));
            }
        }
        heights[i] = water.seaLevel + offset.y;
    }
}

/// The same steps over the runtime's scalar surface, which reads the shore field.
void fixedPointShoreHeights(const Water& water, const Vec2* points, std::size_t count, double* heights)
{
    for (std::size_t i = 0; i < count; ++i) {
        Vec3 offset;
        for (int step = 0; step <= 4; ++step)
            offset = motionAt(water, {points[i].x - offset.x, points[i].z - offset.z}, queryTime).offset;
        heights[i] = water.seaLevel + offset.y;
    }
}

void exactHeights(const Water& water, const Vec2* points, std::size_t count, double* heights)
{
    heightBatch(water, points, count, queryTime, heights);
}

using HeightMethod = std::function<void(const Water&, const Vec2*, std::size_t, double*)>;

HeightMethod fastWith(InstructionSet limit)
{
    return [limit](const Water& water, const Vec2* points, std::size_t count, double* heights) {
        fastHeightBatch(water, points, count, queryTime, heights, limit);
    };
}

/// Points scattered over the terrain, or over a square kilometre.
class Scatter {
public:
    Scatter(SurfacePtr surface, int count) : m_surface(std::move(surface))
    {
        const double side = m_surface->terrain ? m_surface->terrain->mesh().bounds().size().x : 1000;
        for (int i = 0; i < count; ++i)
            m_points.push_back({(randomUnit(3, i) - 0.5) * side, (randomUnit(4, i) - 0.5) * side});
    }

    std::function<void()> running(const HeightMethod& method) const
    {
        return [*this, method, heights = std::vector<double>(m_points.size())]() mutable {
            method(m_surface->water(), m_points.data(), m_points.size(), heights.data());
        };
    }

    QString errorOf(const HeightMethod& method)
    {
        const Water water = m_surface->water();
        if (m_exact.empty()) {
            m_exact.resize(m_points.size());
            heightBatch(water, m_points.data(), m_points.size(), queryTime, m_exact.data(), 1e-9);
        }
        std::vector<double> heights(m_points.size());
        method(water, m_points.data(), m_points.size(), heights.data());
        double worst = 0;
        for (std::size_t i = 0; i < heights.size(); ++i)
            worst = std::max(worst, std::abs(heights[i] - m_exact[i]));
        return QString("off by %1 mm").arg(1000 * worst, 0, 'g', 2);
    }

private:
    SurfacePtr m_surface;
    std::vector<Vec2> m_points;
    std::vector<double> m_exact;
};

Contest heightContest(bool withShore, const HeightMethod& subject)
{
    Scatter scatter(gerstnerSea(32, withShore), usualPoints);
    Contest contest{scatter.running(subject), {}, scatter.errorOf(subject)};
    const auto against = [&](const QString& name, const HeightMethod& method) {
        contest.baselines.emplace_back(name + ", " + scatter.errorOf(method), scatter.running(method));
    };
    if (withShore) {
        against("fixed point", fixedPointShoreHeights);
    } else {
        against("fixed point in floats", fixedPointHeights<float>);
        against("in doubles", fixedPointHeights<double>);
    }
    return contest;
}

} // namespace

void addQueryBenchmarks()
{
    const QStringList sets{"portable", "AVX2", "AVX-512", "NEON"};
    for (const bool withShore : {false, true}) {
        const QString name = withShore ? "heights, shore, " : "heights, open, ";
        for (int set = 0; set <= static_cast<int>(bestInstructionSet()); set += UNDINE_NEON ? 3 : 1)
            compare(name + sets[set], [=] { return heightContest(withShore, fastWith(InstructionSet(set))); });
        compare(name + "exact", [=] { return heightContest(withShore, exactHeights); });
    }
    for (const bool isBatched : {true, false}) {
        compare(isBatched ? "level, heights, fast" : "level, heights, exact", [=] {
            const auto over = [&](const QString& name) {
                return Scatter(compile(builtinPreset(name)), usualPoints / 8)
                    .running(isBatched ? fastWith(InstructionSet::Avx512) : exactHeights);
            };
            return Contest{over("long-coast"), {{"island", over("island")}}};
        });
    }
    const auto fast = [](int waves, int points) {
        return Scatter(gerstnerSea(waves, false), points).running(fastWith(InstructionSet::Avx512));
    };
    compare("heights, 10 times the waves", [=] {
        return Contest{fast(250, usualPoints), {{"25 waves", fast(25, usualPoints)}}};
    });
    compare("heights, 10 times the points", [=] {
        return Contest{fast(32, 10 * usualPoints), {{"65,536 points", fast(32, usualPoints)}}};
    });
}

} // namespace undine
