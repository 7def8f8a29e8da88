#include "tests/support/ReferenceWaves.h"

#include "core/base/Text.h"

namespace undine {

ReferenceWaves::ReferenceWaves(std::vector<Term> terms) : m_terms(std::move(terms))
{
    for (const Term& term : m_terms) {
        double sum = 0;
        for (int i = 0; i < 2000; ++i)
            sum += std::pow((1 + std::sin(2 * pi * i / 2000)) / 2, term.shape);
        m_means.push_back(sum / 2000);
    }
}

ReferenceWaves ReferenceWaves::mixed(int count, double steepness, std::uint64_t seed)
{
    Dice dice(seed);
    std::vector<Term> terms;
    for (int i = 0; i < count; ++i) {
        Term term{.gerstner = i % 2 == 0, .wavelength = std::exp2(dice.between(0, 6.5))};
        term.amplitude = term.wavelength * dice.between(0.02, 0.08) / std::sqrt(count) / 2;
        term.direction = dice.between(0, 360);
        term.shape = term.gerstner ? 2 * steepness / count : dice.between(1, 4);
        term.phase = dice.between(0, 360);
        if (i % 8 >= 6)
            term.center = {dice.between(300, 400), dice.between(-400, 400)};
        terms.push_back(term);
    }
    return ReferenceWaves(terms);
}

ReferenceWaves ReferenceWaves::nearlyFolding()
{
    return ReferenceWaves({{true, 40, 3, 20, 0.5, 90}, {true, 13, 0.6, 20, 0.3, 90}, {true, 3, 0.07, 20, 0.15, 90}});
}

SurfacePtr ReferenceWaves::surface() const
{
    QStringList layers;
    for (const Term& term : m_terms) {
        layers << QString(
                      R"({"type": "%1", "wavelength": %2, "amplitude": %3, "direction": %4, "%5": %6, "phase": %7%8})")
                      .arg(term.gerstner ? "gerstner" : "sine", exactNumber(term.wavelength),
                           exactNumber(term.amplitude), exactNumber(term.direction),
                           term.gerstner ? "steepness" : "sharpness", exactNumber(term.shape), exactNumber(term.phase),
                           term.center ? QString(R"(, "center": [%1, %2])")
                                             .arg(exactNumber(term.center->x), exactNumber(term.center->y))
                                       : QString());
    }
    return surfaceOf(R"("layers": [)" + layers.join(u',') + u']');
}

glm::dvec3 ReferenceWaves::position(const glm::dvec2& rest, double time) const
{
    glm::dvec3 point(rest.x, 0, rest.y);
    for (std::size_t i = 0; i < m_terms.size(); ++i) {
        const Term& term = m_terms[i];
        const double k = 2 * pi / term.wavelength;
        const double angle = term.direction * pi / 180;
        const glm::dvec2 d =
            term.center ? glm::normalize(rest - *term.center) : glm::dvec2(std::cos(angle), std::sin(angle));
        const double theta = k * (term.center ? glm::distance(rest, *term.center) : glm::dot(d, rest)) -
                             std::sqrt(9.81 * k) * time + term.phase * pi / 180;
        if (term.gerstner)
            point += glm::dvec3(d.x, 0, d.y) * (term.shape / k * std::cos(theta)) +
                     glm::dvec3(0, term.amplitude * std::sin(theta), 0);
        else
            point.y += 2 * term.amplitude * (std::pow((1 + std::sin(theta)) / 2, term.shape) - m_means[i]);
    }
    return point;
}

glm::dvec3 ReferenceWaves::normal(const glm::dvec2& rest, double time) const
{
    const auto along = [&](const glm::dvec2& step) {
        return position(rest + step, time) - position(rest - step, time);
    };
    return glm::normalize(glm::cross(along({0, 1e-3}), along({1e-3, 0})));
}

glm::dvec3 ReferenceWaves::velocity(const glm::dvec2& rest, double time) const
{
    return (position(rest, time + 1e-3) - position(rest, time - 1e-3)) / 2e-3;
}

} // namespace undine
