#include "core/shore/Reflection.h"

#include "core/base/Filters.h"
#include "core/shore/Dispersion.h"

#include <complex>
#include <numeric>

namespace undine {
namespace {

constexpr std::size_t mostReflectedBands = 3;
/// Of the incident wave. Below 1 the sum never vanishes, so its phase has no jumps.
constexpr float strongestEcho = 0.93F;

using Amplitude = std::complex<float>;

/// A short piece of shore, which radiates what it reflects.
struct Reflector {
    glm::vec2 place{0}; ///< In nodes of the seabed.
    glm::vec2 normal{0};
    Amplitude strength;
    float weight = 0;
};

/// One band's reflection, by Rayleigh's integral over the shore (Sommerfeld, Optics, section 34).
class Echo {
public:
    Echo(const ShoreProblem& problem, const Seabed& seabed, const Band& band, const Grid<glm::vec2>& incident)
        : m_problem(problem), m_seabed(seabed), m_band(band), m_incident(incident),
          m_turnPerNode(static_cast<float>(band.wavenumber * seabed.frame().cell().x)),
          m_stride(std::max(1, static_cast<int>(2 * pi / m_turnPerNode / 14))),
          // The many waves of a band are out of step with their echoes a few wavelengths from the shore.
          m_reach(static_cast<float>((band.count > 1 ? 4 : 10) * 2 * pi / m_turnPerNode)),
          m_sum((seabed.frame().size + m_stride - 2) / m_stride + 1)
    {
        m_indices = tabulated(m_sum.size(), [&](glm::ivec2 at) { return indexAt(m_seabed.nearestWet(nodeOf(at))); });
        m_open = tabulated(m_sum.size(), [&](glm::ivec2 at) { return isOpenRound(nodeOf(at)) ? 1.0F : 0.0F; });
        m_paths = Grid<glm::vec2>(m_sum.size());
    }

    /// Of the incident wave at a node, without the part that depends on time.
    float phaseAt(glm::ivec2 node) const
    {
        return m_incident[node].y + m_turnPerNode * glm::dot(glm::vec2(m_band.heading), glm::vec2(node));
    }

    void gather(const Grid<float>& land, const Progress& progress)
    {
        Grid<Reflector> reflectors(m_sum.size());
        land.region().forEach([&](glm::ivec2 node) {
            for (const glm::ivec2 step : gridNeighbours) {
                if (m_seabed.isWet(node) && m_seabed.depths().clamped(node + step) <= 0)
                    addShoreEdge(reflectors[node / m_stride], node, step, -unitOf(slopeAt(land, node)));
            }
        });
        for (const Reflector& sum : reflectors.values()) {
            progress.throwIfCancelled();
            if (sum.weight > 0)
                radiate({sum.place / sum.weight, unitOf(sum.normal), sum.strength});
        }
    }

    /// Interpolated between the wet nodes that are summed.
    Amplitude at(glm::ivec2 node) const
    {
        const glm::ivec2 corner = glm::min(node / m_stride, m_sum.size() - 2);
        const glm::vec2 share = glm::vec2(node - corner * m_stride) / static_cast<float>(m_stride);
        Amplitude sum;
        float weights = 1e-9F;
        Region{{0, 0}, {1, 1}}.forEach([&](glm::ivec2 step) {
            const glm::vec2 nearness = glm::mix(1.0F - share, share, glm::vec2(step)) + 1e-4F;
            const float weight = m_seabed.isWet(nodeOf(corner + step)) ? nearness.x * nearness.y : 0;
            sum += m_sum[corner + step] * weight;
            weights += weight;
        });
        return sum * (shoalingAt(node) / weights);
    }

private:
    glm::ivec2 nodeOf(glm::ivec2 summed) const { return glm::min(summed * m_stride, m_seabed.frame().size - 1); }

    float indexAt(glm::ivec2 node) const
    {
        return std::min(depthEffect(static_cast<float>(m_band.wavenumber) * m_seabed.depths()[node]).index, 3.0F);
    }

    /// Land anywhere in a summed node's cell blocks the way, so that no thin wall is stepped over.
    bool isOpenRound(glm::ivec2 node) const
    {
        bool isOpen = true;
        Region{node - m_stride / 2, node + (m_stride - 1) / 2}.forEach(
            [&](glm::ivec2 beside) { isOpen = isOpen && m_seabed.depths().clamped(beside) > 0; });
        return isOpen;
    }

    /// Kr = ξ² / (5.5 + ξ²), for the Iribarren number ξ (Seelig and Ahrens 1981).
    float coefficientAt(glm::vec2 shore, glm::vec2 normal) const
    {
        const auto height = static_cast<float>(2 * std::sqrt(m_band.squareSum));
        const auto wavelength = static_cast<float>(2 * pi / m_band.wavenumber);
        const auto cell = static_cast<float>(m_seabed.frame().cell().x);
        // The slope that counts is the mean from the waterline down to where a wave feels a wall.
        const float toe = std::max(1.5F * height, 0.03F * wavelength);
        float slope = 0;
        for (int out = 1; out == 1 || static_cast<float>(out) * cell < wavelength / 2; ++out) {
            const float depth = m_seabed.depths().interpolated(shore + normal * static_cast<float>(out));
            slope = std::max(depth, 0.0F) / (static_cast<float>(out) * cell);
            if (depth >= toe)
                break;
        }
        // Very low waves are damped by the bed, so they count as being of an ordinary steepness.
        const float squared = slope * slope / std::max(height / wavelength, 0.01F);
        return squared / (5.5F + squared);
    }

    /// Between a wet node and a dry one. An error here counts twice in the echo's phase, so it is found on the terrain.
    glm::vec2 waterlineBetween(glm::dvec2 wet, glm::dvec2 dry) const
    {
        for (int halving = 0; halving < 4; ++halving) {
            const glm::dvec2 middle = (wet + dry) / 2.0;
            (m_problem.terrain->heightAt(m_seabed.frame().worldOf(middle)) < m_problem.seaLevel ? wet : dry) = middle;
        }
        return (wet + dry) / 2.0;
    }

    float shoalingAt(glm::ivec2 node) const
    {
        const float shoaling = depthEffect(static_cast<float>(m_band.wavenumber) * m_seabed.depths()[node]).shoaling;
        return std::pow(shoaling, m_problem.strengths.shoaling);
    }

    void addShoreEdge(Reflector& reflector, glm::ivec2 node, glm::ivec2 toLand, glm::vec2 normal) const
    {
        const glm::vec2 shore = waterlineBetween(node, node + toLand);
        // The incident wave is taken a little way out, since the shallows at the very edge have broken it.
        const glm::ivec2 out = glm::round(shore + normal * (2.5F + static_cast<float>(m_stride)));
        if (!m_incident.contains(out - 1) || !m_incident.contains(out + 1) || !m_seabed.isWet(out))
            return;
        const auto turnAlong = [&](glm::ivec2 step) { return (phaseAt(out + step) - phaseAt(out - step)) / 2; };
        const glm::vec2 waveVector(turnAlong({1, 0}), turnAlong({0, 1}));
        const float onto = -glm::dot(unitOf(waveVector), normal) * m_turnPerNode;
        const float gain = m_incident[out].x / shoalingAt(out) * coefficientAt(shore, normal);
        if (onto <= 0 || gain < 0.04F)
            return;
        const float size = gain * onto / 2 * std::abs(glm::dot(normal, glm::vec2(toLand)));
        reflector.strength += std::polar(size, phaseAt(out) + glm::dot(waveVector, shore - glm::vec2(out)));
        reflector.place += shore * size;
        reflector.normal += normal * size;
        reflector.weight += size;
    }

    /// Hankel's function of the first kind and order 0. Shifting its asymptote by i/4 keeps it close down to x = 0.3.
    static Amplitude hankel(float x)
    {
        const float size = std::sqrt(static_cast<float>(2 / pi) / std::sqrt(x * x + 0.0625F));
        return std::polar(size, x - static_cast<float>(pi / 4) - 0.5F / (4 * x + 0.64F));
    }

    /// The mean refractive index on the straight way from the reflector, and how open that way is. Each node takes them
    /// from the ring of nodes inside its own, as a viewshed does.
    glm::vec2 pathTo(glm::ivec2 at, glm::ivec2 origin, int ring) const
    {
        if (ring <= 2)
            return {m_indices[at], 1};
        const glm::dvec2 inner = glm::dvec2(origin) + glm::dvec2(at - origin) * (ring - 1.0) / (1.0 * ring);
        const glm::vec2 before = m_paths.interpolated(inner);
        return {glm::mix(before.x, m_indices[at], 1.0F / static_cast<float>(ring)), before.y * m_open[at]};
    }

    void radiate(const Reflector& reflector)
    {
        const auto stride = static_cast<float>(m_stride);
        // Ways are traced from a little off the shore, or the shore itself would hide what is along it.
        const glm::ivec2 origin = glm::clamp(glm::ivec2(glm::round(reflector.place / stride + 1.5F * reflector.normal)),
                                             glm::ivec2(0), m_sum.size() - 1);
        const auto visit = [&](glm::ivec2 at, int ring) {
            if (!m_sum.contains(at))
                return;
            const glm::vec2 path = m_paths[at] = pathTo(at, origin, ring);
            const glm::vec2 apart = glm::vec2(at) * stride - reflector.place;
            const float distance = glm::length(apart);
            if (path.y < 0.02F || distance > m_reach || glm::dot(apart, reflector.normal) < -0.5F - 0.2F * distance)
                return;
            const float kept = path.x * path.y * (1 - glm::smoothstep(0.5F * m_reach, m_reach, distance));
            m_sum[at] += reflector.strength * hankel(m_turnPerNode * path.x * distance) * kept;
        };
        visit(origin, 0);
        const int rings = std::min(static_cast<int>(m_reach / stride) + 3, std::max(m_sum.size().x, m_sum.size().y));
        for (int ring = 1; ring <= rings; ++ring) {
            for (int i = -ring; i < ring; ++i) {
                for (const glm::ivec2 offset : {glm::ivec2(i, -ring), {ring, i}, {-i, ring}, {-ring, -i}})
                    visit(origin + offset, ring);
            }
        }
    }

    const ShoreProblem& m_problem;
    const Seabed& m_seabed;
    const Band& m_band;
    const Grid<glm::vec2>& m_incident;
    float m_turnPerNode; ///< In radians, in deep water.
    int m_stride;        ///< The echo is summed at one node in this many.
    float m_reach;       ///< In nodes.
    Grid<Amplitude> m_sum;
    Grid<float> m_indices;
    Grid<float> m_open;
    Grid<glm::vec2> m_paths;
};

void reflectBand(Grid<glm::vec2>& layer, const ShoreProblem& problem, const Seabed& seabed, const Band& band,
                 const Grid<float>& land, const Progress& progress)
{
    // The standing pattern repeats twice in a wavelength, and a grid that cannot hold it gets none.
    const auto nodesPerWavelength = static_cast<float>(2 * pi / band.wavenumber / seabed.frame().cell().x);
    const float strength = problem.strengths.reflection * glm::smoothstep(5.0F, 9.0F, nodesPerWavelength);
    if (strength == 0)
        return;
    const Grid<glm::vec2> incident = layer;
    Echo echo(problem, seabed, band, incident);
    echo.gather(land, progress);
    layer.region().forEach([&](glm::ivec2 node) {
        const glm::ivec2 wet = seabed.nearestWet(node);
        if (incident[wet].x < 1e-3F || glm::distance(glm::vec2(wet), glm::vec2(node)) > 2)
            return;
        Amplitude ratio = echo.at(wet) * std::polar(strength / incident[wet].x, -echo.phaseAt(wet));
        // Where the depth or a shelter has taken most of the incident wave, it has taken the echo too.
        ratio *= glm::smoothstep(0.0F, 0.4F, incident[wet].x);
        ratio *= strongestEcho / std::max(std::abs(ratio), strongestEcho);
        layer[node] = {incident[node].x * std::abs(1.0F + ratio), incident[node].y + std::arg(1.0F + ratio)};
    });
}

} // namespace

void addReflections(ShoreField::Values& values, const Seabed& seabed, const ShoreProblem& problem,
                    const Progress& progress)
{
    if (problem.strengths.reflection == 0)
        return;
    std::vector<std::size_t> order(values.bands.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater<>(), [&](std::size_t band) { return values.bands[band].squareSum; });
    const auto landAt = [&](glm::ivec2 node) { return seabed.isWet(node) ? 0.0F : 1.0F; };
    const Grid<float> land = blurred(tabulated(seabed.frame().size, landAt), 3);
    parallelFor(static_cast<int>(std::min(order.size(), mostReflectedBands)), [&](int rank) {
        const std::size_t band = order[rank];
        reflectBand(values.layers[firstBandLayer + band], problem, seabed, values.bands[band], land, progress);
    });
}

} // namespace undine
