#pragma once

#include "tests/support/Basin.h"

namespace undine {

/// A preset with these members, over ground that is sampled every `cell` metres.
template <typename Height>
Preset landscape(const QString& members, const glm::dvec2& size, double cell, const Height& heightAt)
{
    Grid<float> heights{glm::ivec2(size / cell) + 1};
    heights.region().forEach([&](glm::ivec2 at) { heights[at] = heightAt(glm::dvec2(at) * cell - size / 2.0); });
    Preset preset = presetOf(members);
    Progress progress;
    preset.terrain = fitTerrain(heights, size, 16, progress);
    return preset;
}

inline QString sourceAt(const glm::dvec2& point, double radius, double discharge)
{
    return QString(R"({"point": [%1, %2], "radius": %3, "discharge": %4})")
        .arg(point.x)
        .arg(point.y)
        .arg(radius)
        .arg(discharge);
}

/// A valley along x, 200 by 100 m. Its floor falls from 6 m at the head to the sea at x = 70. On the way is a bowl
/// about x = -40, which is 1.5 m high at the bottom and spills at x = -20.
struct TarnValley {
    static constexpr glm::dvec2 bowl{-40, 0};
    static constexpr glm::dvec3 spill{-20, 4.5, 0};
    static inline const QString spring = R"("sources": [)" + sourceAt({-80, 0}, 2, 4) + u']';

    static double heightAt(const glm::dvec2& p)
    {
        const double floor = p.x < spill.x ? spill.y + 0.02 * (spill.x - p.x) : 0.05 * (70 - p.x);
        const double banks = 1.2 * glm::smoothstep(2.0, 6.0, std::abs(p.y)) + 0.03 * std::abs(p.y);
        return floor + banks + 3 * glm::smoothstep(-84.0, -96.0, p.x) - 2 * glm::smoothstep(70.0, 100.0, p.x) -
               3.4 * glm::smoothstep(20.0, 8.0, glm::distance(p, bowl));
    }

    static Preset with(const QString& members) { return landscape(members, {200, 100}, 0.5, heightAt); }
};

/// A valley as a survey has it: a lake is a flat at 10 m, about 80 m long, from which the floor falls toward +x.
inline double surveyedValley(const glm::dvec2& p)
{
    const double floor = 10 + 0.08 * std::max(-40 - p.x, 0.0) - 0.03 * std::max(p.x - 40, 0.0);
    return floor + 0.2 * std::max(std::abs(p.y) - 25, 0.0);
}

inline double depthAt(const Surface& surface, const glm::dvec2& place, double time = 0)
{
    return height(surface.water(), place.x, place.y, time) - surface.terrain->heightAt(place);
}

/// What queries say of the water that crosses a line, in m³/s. Along +z, it is that which runs to +x.
inline double dischargeAcross(const Surface& surface, const glm::dvec2& from, const glm::dvec2& to)
{
    constexpr int count = 800;
    const glm::dvec2 step = (to - from) / (1.0 * count);
    double sum = 0;
    for (int i = 0; i < count; ++i) {
        const glm::dvec2 place = from + step * (i + 0.5);
        const Vec3 velocity = sample(surface.water(), place.x, place.y, 0).velocity;
        sum += std::max(depthAt(surface, place), 0.0) * (velocity.x * step.y - velocity.z * step.x);
    }
    return sum;
}

/// The mean of sections over two metres, for banks whose width changes within a cell of the flow.
inline double meanDischarge(const Surface& surface, const glm::dvec2& middle, const glm::dvec2& along, double reach)
{
    const glm::dvec2 aside = reach * glm::dvec2(-along.y, along.x);
    double sum = 0;
    for (int i = 0; i < 10; ++i)
        sum += dischargeAcross(surface, middle + 0.2 * i * along - aside, middle + 0.2 * i * along + aside);
    return sum / 10;
}

} // namespace undine
