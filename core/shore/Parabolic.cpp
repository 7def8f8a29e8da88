#include "core/shore/Parabolic.h"

#include "core/shore/Dispersion.h"

namespace undine {
namespace {

// std::complex checks every product for NaN, which costs more than the product.
using Phasor = glm::vec2;

Phasor times(Phasor a, Phasor b)
{
    return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

Phasor conjugate(Phasor a)
{
    return {a.x, -a.y};
}

Phasor reciprocal(Phasor a)
{
    return conjugate(a) / glm::dot(a, a);
}

/// One line across the march. `flux` is the amplitude scaled by the root of the energy's forward speed.
class Front {
public:
    Front(int count, float step)
        : flux(count, {1, 0}), wavenumbers(count), walled(count), m_step(step), m_upper(count), m_solved(count)
    {}

    // With X = k⁻¹ ∂² k⁻¹ across the march, the sideways part of a step is exp(i dx √k (X/2) / (1 + b X) √k), taken by
    // Crank and Nicolson's rule. That form is symmetric, so it keeps the flux. b is Padé's 1/4, plus Numerov's term
    // for the grid, less a little damping for modes that should not travel.
    void diffract()
    {
        const int last = static_cast<int>(flux.size()) - 1;
        const float perArea = 1 / (m_step * m_step);
        const auto weightAt = [&](int j) {
            const float k = wavenumbers[j];
            return Phasor(0.25F + k * k * m_step * m_step / 12, -0.003F - m_step * k / 4) * (perArea / k);
        };
        // The sides let waves through, by carrying the slope of the phase on past them (Hadley 1991).
        const auto beyond = [&](int edge, int inner) {
            const Phasor turn = times(flux[edge], conjugate(flux[inner]));
            return glm::length(turn) > 1e-6F ? glm::normalize(turn) : Phasor(1, 0);
        };
        for (int j = 0; j <= last; ++j) {
            const Phasor weight = weightAt(j);
            Phasor diagonal = Phasor(1, 0) - weight * (2 / wavenumbers[j]);
            Phasor right = flux[j] * std::sqrt(wavenumbers[j]);
            if (j == 0 || j == last)
                diagonal += times(weight, beyond(j, j == 0 ? 1 : last - 1)) / wavenumbers[j];
            if (j > 0) {
                const Phasor lower = weight / wavenumbers[j - 1];
                diagonal -= times(lower, m_upper[j - 1]);
                right -= times(lower, m_solved[j - 1]);
            }
            const Phasor scale = walled[j] ? Phasor(0) : reciprocal(diagonal);
            m_upper[j] = j < last ? times(weight, scale) / wavenumbers[j + 1] : Phasor(0);
            m_solved[j] = times(right, scale);
        }
        for (int j = last - 1; j >= 0; --j)
            m_solved[j] -= times(m_upper[j], m_solved[j + 1]);

        const auto scaled = [&](int j) { return m_solved[j] / wavenumbers[j]; };
        const Phasor before = times(scaled(0), beyond(0, 1));
        const Phasor after = times(scaled(last), beyond(last, last - 1));
        for (int j = 0; j <= last; ++j) {
            const Phasor curve =
                (j > 0 ? scaled(j - 1) : before) + (j < last ? scaled(j + 1) : after) - 2.0F * scaled(j);
            flux[j] += Phasor(-curve.y, curve.x) * (m_step * perArea / (2 * std::sqrt(wavenumbers[j])));
            if (walled[j] || glm::dot(flux[j], flux[j]) < 1e-20F)
                flux[j] = Phasor(0); // denormal numbers are slow
        }
    }

    /// A wave that crosses the march at an angle carries less of its energy forward.
    float energyAt(int j) const
    {
        const Phasor& left = flux[std::max(j - 1, 0)];
        const Phasor& right = flux[std::min<std::size_t>(j + 1, flux.size() - 1)];
        const Phasor turn = times(flux[j], conjugate(left)) + times(right, conjugate(flux[j]));
        const float sine = std::atan2(turn.y, std::abs(turn.x) + 1e-12F) / (m_step * wavenumbers[j]);
        return glm::dot(flux[j], flux[j]) / std::sqrt(std::max(1 - sine * sine, 0.4F));
    }

    std::vector<Phasor> flux;
    std::vector<float> wavenumbers;
    std::vector<unsigned char> walled; ///< Nothing passes these nodes, sideways either.

private:
    float m_step;
    std::vector<Phasor> m_upper;
    std::vector<Phasor> m_solved;
};

/// Spreads a line's values sideways with the given variance, in steps squared, by a filter run forward and back.
void spreadSideways(float* values, int count, float variance)
{
    const float carry = 1 + (1 - std::sqrt(1 + 2 * variance)) / variance;
    for (int j = 1; j < count; ++j)
        values[j] = glm::mix(values[j], values[j - 1], carry);
    for (int j = count - 2; j >= 0; --j)
        values[j] = std::max(glm::mix(values[j], values[j + 1], carry), 1e-9F);
}

/// The flux's magnitude and phase, the fetch and the lag, on the borders where waves come in; NaN elsewhere.
Grid<glm::vec4> incomingFlux(const Seabed& seabed, const Band& band, const std::vector<IncomingWave>& incoming,
                             double wavenumber, double refraction)
{
    Grid<glm::vec4> flux(seabed.frame().size, glm::vec4(std::numeric_limits<float>::quiet_NaN()));
    for (const IncomingWave& wave : incoming) {
        const double forward = std::max(glm::dot(wave.direction, band.heading), 0.0);
        const glm::vec4 value(std::sqrt(wave.energy * glm::mix(1.0, wave.spread * forward, refraction)),
                              wavenumber * wave.shift * refraction, wave.fetch, wave.lag);
        // Two nodes deep, for the interpolation.
        Region{wave.node - 1, wave.node + 1}.clipped(flux.region()).forEach([&](glm::ivec2 neighbour) {
            if (neighbour == wave.node || (flux.contains(neighbour - 1) && flux.contains(neighbour + 1)))
                flux[neighbour] = value;
        });
    }
    return flux;
}

} // namespace

Spreading marchEnergy(const Seabed& seabed, const Band& band, const std::vector<IncomingWave>& incoming,
                      double refraction, int mostSteps)
{
    // The march has its own grid, turned to the heading, over the whole of the seabed's.
    const double cell = seabed.frame().cell().x;
    const glm::dvec2 half = glm::dvec2(seabed.frame().size - 1) / 2.0;
    const glm::dmat2 nodesFromMarch(band.heading, {-band.heading.y, band.heading.x});
    const glm::dvec2 reach(glm::dot(glm::abs(nodesFromMarch[0]), half), glm::dot(glm::abs(nodesFromMarch[1]), half));
    constexpr double stepsPerWavelength = 12;
    const double wanted = 2 * pi / band.wavenumber / stepsPerWavelength / cell;
    const double stride = std::min(1.0, std::max(wanted, 2 * std::max(reach.x, reach.y) / mostSteps));
    const glm::ivec2 size = glm::ivec2(glm::ceil(2.0 * reach / stride)) + 2;
    const auto step = static_cast<float>(stride * cell);
    const auto deep = static_cast<float>(band.wavenumber * std::min(1.0, wanted / stride));
    const auto steepness = static_cast<float>(band.wavenumber * std::sqrt(band.squareSum));

    constexpr float steepestIndex = 4; // the most that twelve steps to a wavelength resolve
    Grid<float> energy({size.y, size.x});
    Grid<float> fetch(energy.size(), endlessFetch);
    Grid<Phasor> phases(wanted >= stride ? energy.size() : glm::ivec2(0));
    std::vector<float> inView(size.y, 1); // the share of the open sea in a straight line upwave
    Front front(size.y, step);
    const Grid<glm::vec4> border = incomingFlux(seabed, band, incoming, deep, refraction);
    const float openHastening = std::pow(std::min(steepness, 0.3F), 2.0F);
    for (int line = 0; line < size.x; ++line) {
        for (int j = 0; j < size.y; ++j) {
            const glm::dvec2 place = half + nodesFromMarch * (glm::dvec2(line, j) * stride - reach);
            // The nearest nodes decide what is land, so that a step cannot pass over a thin wall.
            const auto depthNear = [&](const glm::dvec2& at) { return seabed.depths().clamped(glm::ivec2(at + 0.5)); };
            const float shallowest = std::min(depthNear(place), depthNear(place - band.heading * (stride / 2)));
            const bool wet = shallowest > 0;
            const float depth = wet ? std::max(seabed.depths().interpolated(place), 1e-6F) : 0;
            const float relativeDepth = depth * static_cast<float>(band.wavenumber);
            const DepthEffect effect = depthEffect(relativeDepth);
            // High waves outrun low ones, which keeps a focus from growing as sharp as linear theory makes it.
            const float local =
                std::min({steepness * glm::length(front.flux[j]) * effect.shoaling, 0.39F * relativeDepth, 0.3F});
            const float slowing = std::min(effect.index, steepestIndex) - 1;
            const float hastening =
                std::clamp(local * (effect.byAmplitude + local * effect.bySquare), 0.0F, 0.3F * (1 + slowing));
            const float turn = deep * step * static_cast<float>(refraction) * (slowing - hastening + openHastening);
            front.wavenumbers[j] = deep * (1 + static_cast<float>(refraction) * slowing);
            // Land absorbs more the higher it is. If a beach swallowed the wave at once, it would reflect it.
            const float height = -shallowest * static_cast<float>(band.wavenumber) / 0.06F;
            // But nothing comes out on its far side, or gets into a steep bank.
            const auto riseAlong = [&](const glm::dvec2& way) {
                return std::abs(depthNear(place + way) - depthNear(place - way));
            };
            const bool emerges = wet && fetch.clamped({j, line - 1}) == 0;
            front.walled[j] = !wet && std::max({riseAlong({1, 0}), riseAlong({0, 1}),
                                                2 * std::abs(depthNear(place) - depthNear(place + 1.0))}) > 0.6 * cell;
            inView[j] = wet ? inView[j] : 0;
            const float kept = emerges ? 0
                               : wet   ? 1
                                       : std::exp(-std::min(deep * step * (0.15F + height * height), 30.0F));
            front.flux[j] = times(front.flux[j], {std::cos(turn), std::sin(turn)}) * kept;
            fetch[{j, line}] = depth > 0 ? std::min(fetch.clamped({j, line - 1}) + step, endlessFetch) : 0;
            const glm::dvec2 outside = (place - glm::clamp(place, glm::dvec2(0), 2.0 * half)) * band.heading;
            if (wet && (std::min(outside.x, outside.y) < 0 || line == 0)) {
                if (const glm::vec4 given = border.interpolated(place); !std::isnan(given.x)) {
                    const glm::vec4 nearest = border.clamped(place + 0.5);
                    front.flux[j] = given.x * Phasor(std::cos(given.y + nearest.w), std::sin(given.y + nearest.w));
                    if (nearest.z < endlessFetch)
                        fetch[{j, line}] = nearest.z;
                }
            }
        }
        // Round a gently sloping island, theory bends both flanks' waves into the lee until it is two thirds as rough
        // as the open sea. Users expect calm there, so a deep geometric shadow caps the height at 30%.
        spreadSideways(inView.data(), size.y, pi / (4 * deep * step));
        for (int j = 0; j < size.y; ++j)
            energy[{j, line}] = std::min(front.energyAt(j), std::pow(0.3F + 4 * inView[j] * inView[j], 2.0F));
        if (!phases.empty())
            std::ranges::copy(front.flux, &phases[{0, line}]);
        front.diffract();
    }

    Spreading result{Grid<float>(seabed.frame().size), Grid<float>(seabed.frame().size),
                     Grid<Phasor>(phases.empty() ? glm::ivec2(0) : seabed.frame().size)};
    result.energy.region().forEach([&](glm::ivec2 node) {
        const glm::dvec2 place = ((glm::dvec2(node) - half) * nodesFromMarch + reach) / stride;
        result.energy[node] = energy.interpolated({place.y, place.x});
        if (!phases.empty())
            result.phases[node] = phases.interpolated({place.y, place.x});
        result.fetch[node] = fetch.clamped(glm::round(glm::dvec2(place.y, place.x)));
    });
    return result;
}

} // namespace undine
