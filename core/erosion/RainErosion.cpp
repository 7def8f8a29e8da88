#include "core/erosion/RainErosion.h"

#include "core/base/Noise.h"
#include "core/erosion/Drainage.h"

namespace undine {
namespace {

/// Erosion runs on each of a row of grids, from about this many cells up to the terrain's own (Schott and others,
/// "Terrain Amplification using Multi-scale Erosion", 2024). Each adds the gullies that are a few of its cells wide.
constexpr int coarsestRainCells = 45;

class RainLevel {
public:
    RainLevel(const ErosionGrid& ground, const Grid<float>& changeSoFar, unsigned seed)
        : m_frame{ground.frame.low, ground.frame.high, changeSoFar.size()},
          m_cell(static_cast<float>(std::sqrt(m_frame.cell().x * m_frame.cell().y))), m_seed(seed),
          m_start(resized(ground.heights, m_frame.size)), m_protection(resized(ground.protection, m_frame.size)),
          m_sediment(m_frame.size)
    {
        const glm::ivec2 size = m_frame.size;
        m_heights = tabulated(size, [&](glm::ivec2 node) { return m_start[node] + changeSoFar[node]; });
        m_lakes = tabulated(size, [&](glm::ivec2 node) {
            return ground.lakes.clamped(glm::round(ground.frame.nodeOf(m_frame.worldOf(node))));
        });
        m_hardness = tabulated(size, [&](glm::ivec2 node) {
            return m_heights[node] > 0 ? 0.5F + 0.8F * worldNoise(m_frame.worldOf(node), 9.0 * m_cell, seed, 2) : 0.5F;
        });
    }

    /// Soft rock weathers back on every slope. That bends the streams, which would run straight down a smooth hill.
    void weather(float amount)
    {
        const Grid<float> before = m_heights;
        forEachNode(m_frame.size, [&](glm::ivec2 node) {
            const float drop = std::min(glm::length(slopeAt(before, node)), m_cell);
            const float inland = glm::smoothstep(0.0F, 2 * m_cell, before[node]);
            const float noise = inland > 0 ? worldNoise(m_frame.worldOf(node), 5.5 * m_cell, m_seed + 50, 1) : 0;
            m_heights[node] += amount * drop * noise * inland * (1 - m_protection[node]);
        });
    }

    /// `largestStream` limits the catchment that counts, in cells across, since coarser grids have cut the big valleys.
    void step(float erodibility, float largestStream, int index)
    {
        const Drainage drainage(m_heights, m_lakes, m_seed * 4096ULL + index);
        const Grid<float> cut = incise(drainage, erodibility, largestStream);
        deposit(drainage, cut, erodibility);
        slideTalus();
    }

    Grid<float> change() const
    {
        // The border is an outlet, which does not wear. It follows its neighbours, so that no wall is left there.
        return tabulated(m_frame.size, [&](glm::ivec2 node) {
            const glm::ivec2 inner = glm::clamp(node, glm::ivec2(1), m_frame.size - 2);
            return m_heights[inner] - m_start[inner];
        });
    }

    /// In metres.
    const Grid<float>& sediment() const { return m_sediment; }

private:
    /// The stream power law, dh/dt = -K √A S, by the implicit method of Braun and Willett (2013).
    Grid<float> incise(const Drainage& drainage, float erodibility, float largestStream)
    {
        Grid<float> cut(m_frame.size);
        for (const glm::ivec2 node : drainage.order) {
            const glm::ivec2 receiver = drainage.receivers[node];
            const float stream = std::min(std::sqrt(drainage.areas[node]), largestStream) - 1;
            const float softness = std::max(1.5F - m_hardness[node], 0.2F) * (1 - m_protection[node]);
            const float power = erodibility * softness * stream / lengthOfStep(receiver - node);
            const float drop = std::max(m_heights[node] - std::max(m_heights[receiver], 0.0F), 0.0F);
            cut[node] = drop * power / (1 + power);
            m_heights[node] -= cut[node];
            m_sediment[node] = std::max(m_sediment[node] - cut[node], 0.0F);
        }
        return cut;
    }

    /// A stream drops what is beyond its capacity, which grows with its catchment and its slope. That spreads as a fan.
    void deposit(const Drainage& drainage, Grid<float> loads, float erodibility)
    {
        Grid<float> dropped(m_frame.size);
        for (auto node = drainage.order.rbegin(); node != drainage.order.rend(); ++node) {
            const glm::ivec2 receiver = drainage.receivers[*node];
            const float drop = (drainage.filled[*node] - drainage.filled[receiver]) / lengthOfStep(receiver - *node);
            const float capacity = 9 * erodibility * drainage.areas[*node] * drop;
            dropped[*node] = std::clamp(0.15F * (loads[*node] - capacity), 0.0F, 4 * erodibility * m_cell);
            loads[receiver] += loads[*node] - dropped[*node];
        }
        const Grid<float> spread = blurred(std::move(dropped), 3);
        forEachNode(m_frame.size, [&](glm::ivec2 node) {
            const float settled = spread[node] * (1 - m_protection[node]);
            m_heights[node] += settled;
            m_sediment[node] += settled;
        });
    }

    /// What is steeper than its rock can stand slides down (Musgrave, Kolb and Mace 1989).
    void slideTalus()
    {
        const Grid<float> before = m_heights;
        forEachNode(m_frame.size, [&](glm::ivec2 node) {
            if (before[node] <= 0)
                return;
            float gained = 0;
            for (const glm::ivec2 step : eightNeighbours) {
                const glm::ivec2 other = glm::clamp(node + step, glm::ivec2(0), m_frame.size - 1);
                const float rise = before[other] - before[node];
                const float hardness = std::max(m_hardness[rise > 0 ? other : node], 0.0F);
                const float held = (0.7F + 1.8F * hardness * hardness) * m_cell * lengthOfStep(step);
                gained += std::copysign(std::max(std::abs(rise) - held, 0.0F), rise);
            }
            gained *= 0.07F * (1 - m_protection[node]);
            m_heights[node] += gained;
            m_sediment[node] = std::max(m_sediment[node] + gained, 0.0F);
        });
    }

    GridFrame m_frame;
    float m_cell;
    unsigned m_seed;
    Grid<float> m_start;
    Grid<float> m_protection;
    Grid<float> m_sediment;
    Grid<float> m_heights;
    Grid<float> m_hardness;
    Grid<unsigned char> m_lakes;
};

/// From coarse to fine.
std::vector<glm::ivec2> rainLevelSizes(glm::ivec2 finest)
{
    std::vector<glm::ivec2> sizes{finest};
    while (std::max(sizes.front().x, sizes.front().y) > 2 * coarsestRainCells &&
           std::min(sizes.front().x, sizes.front().y) > 16)
        sizes.insert(sizes.begin(), sizes.front() / 2 + 1);
    return sizes;
}

Grid<float> withChange(const ErosionGrid& ground, const Grid<float>& change)
{
    const Grid<float> whole = resized(change, ground.frame.size);
    return tabulated(whole.size(), [&](glm::ivec2 node) {
        return ground.heights[node] + whole[node] * (1 - ground.protection[node]);
    });
}

} // namespace

void erodeByRain(ErosionGrid& ground, double amount, unsigned seed, Progress& progress, const HeightsWatcher& watcher)
{
    const std::vector<glm::ivec2> sizes = rainLevelSizes(ground.frame.size);
    Grid<float> change(sizes.front());
    Grid<float> sediment(sizes.front());
    double nodesDone = 0;
    for (int index = 0; index < std::ssize(sizes); ++index) {
        RainLevel level(ground, enlarged(change, sizes[index]), seed + index);
        level.weather(static_cast<float>((index == 0 ? 1.7 : 1.1) * std::min(amount, 1.0)));
        const int steps = std::max(48 >> index, 5);
        const double wear = amount * std::max(0.48 - 0.08 * index, 0.16);
        const double share = 0.75 * std::pow(0.25, std::ssize(sizes) - 1 - index);
        for (int step = 0; step < steps; ++step) {
            progress.report(nodesDone + share * step / steps);
            level.step(static_cast<float>(wear / steps), index == 0 ? 25 : 14, step);
            watcher([&] { return withChange(ground, level.change()); });
        }
        nodesDone += share;
        change = level.change();
        sediment = enlarged(sediment, sizes[index]);
        forEachNode(sizes[index], [&](glm::ivec2 node) { sediment[node] += level.sediment()[node]; });
    }
    ground.heights = withChange(ground, change);
    const auto thick = static_cast<float>(0.002 * ground.longerSide());
    forEachNode(ground.frame.size, [&](glm::ivec2 node) {
        const float covered = glm::smoothstep(0.0F, thick, sediment[node]) * (1 - ground.protection[node]);
        ground.deposits[node] = glm::mix(ground.deposits[node], 1.0F, covered);
    });
}

void fillDepressions(ErosionGrid& ground)
{
    const Drainage drainage(ground.heights, ground.lakes);
    forEachNode(ground.frame.size, [&](glm::ivec2 node) {
        ground.heights[node] = glm::mix(drainage.filled[node], ground.heights[node], ground.protection[node]);
    });
}

} // namespace undine
