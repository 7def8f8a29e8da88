#include "core/erosion/SandTransport.h"

namespace undine {

SandTransport::SandTransport(Grid<float> rock, Grid<float> sand, Grid<float> protection, const BeachProfile& beach,
                             float cell)
    : m_rock(std::move(rock)), m_sand(std::move(sand)), m_protection(std::move(protection)), m_firstSand(m_sand),
      m_beach(beach), m_cell(cell)
{}

Grid<float> SandTransport::heights() const
{
    return tabulated(m_rock.size(), [&](glm::ivec2 node) { return m_rock[node] + m_sand[node]; });
}

std::vector<SandTransport::Face> SandTransport::activeFaces(const CoastSurvey& coast, const CoastWaves& waves,
                                                            float driftRate) const
{
    constexpr float greatestDiffusivity = 0.18F; // an explicit step is stable below 0.25
    const glm::ivec2 size = m_rock.size();
    const Grid<float> ground = heights();
    const Grid<float> active =
        tabulated(size, [&](glm::ivec2 node) { return std::clamp(ground[node], -m_beach.closure, m_beach.berm); });
    const Grid<float> smooth = blurred(active, 3);
    const float width = std::max(m_beach.width() / m_cell, 3.0F);

    // The flux that is driven at each node, and the diffusivity there.
    const Grid<glm::vec3> flows = tabulated(size, [&](glm::ivec2 node) {
        const float inland = coast.inland[node];
        const float nearness = 1 - glm::smoothstep(1.1F * width, 1.6F * width, std::abs(inland));
        const float mobility = m_beach.mobilityAt(ground[node]) * nearness * (1 - m_protection[node]);
        if (mobility <= 0)
            return glm::vec3(0);
        const float stirring = glm::mix(0.4F, 1.0F, std::min(waves.exposure()[node], 1.0F));
        const float diffusivity = greatestDiffusivity * mobility * stirring;
        const glm::vec2 onshore = slopeAt(coast.inland, node) * (diffusivity * m_cell * m_beach.slopeAt(ground[node]));
        // Drift runs along the contours, and so moves them all alike.
        const glm::vec2 uphill = slopeAt(active, node);
        // A level platform has no contours to say which way it faces, so there the shoreline does.
        const glm::vec2 facing = slopeAt(smooth, node) + slopeAt(coast.inland, node) * (0.3F * m_beach.closure / width);
        const float drift = driftRate * nearness * waves.driftAt(node, -unitOf(facing));
        return glm::vec3(onshore + glm::vec2(uphill.y, -uphill.x) * drift, diffusivity);
    });

    std::vector<Face> faces;
    for (const int axis : {0, 1}) {
        const glm::ivec2 step(1 - axis, axis);
        Region::whole(size - step).forEach([&](glm::ivec2 node) {
            const glm::ivec2 next = node + step;
            const bool isOpen = std::max(m_protection[node], m_protection[next]) < 0.99F;
            const float diffusivity = std::min(flows[node].z, flows[next].z);
            const bool hasMoved = m_sand[node] != m_firstSand[node] || m_sand[next] != m_firstSand[next];
            if (!isOpen || (diffusivity <= 0 && !hasMoved))
                return;
            const float mean = (flows[node].z + flows[next].z) / 2;
            const float driven = mean > 0 ? (flows[node][axis] + flows[next][axis]) / 2 * diffusivity / mean : 0;
            const float repose = ground[node] + ground[next] > 0 ? 0.45F : std::min(5 * m_beach.slopeAt(0), 0.4F);
            faces.push_back({node.y * size.x + node.x, next.y * size.x + next.x, diffusivity, driven, repose * m_cell});
        });
    }
    return faces;
}

void SandTransport::moveSand(const std::vector<Face>& faces, std::vector<float>& fluxes, std::vector<float>& outflows)
{
    std::vector<float>& sand = m_sand.values();
    const std::vector<float>& rock = m_rock.values();
    const std::vector<float>& first = m_firstSand.values();
    std::ranges::fill(outflows, 1e-12F);
    for (std::size_t i = 0; i < faces.size(); ++i) {
        const Face& face = faces[i];
        const float drop = rock[face.from] + sand[face.from] - rock[face.to] - sand[face.to];
        const float sliding = 0.05F * (drop - std::clamp(drop, -face.steepest, face.steepest));
        // New sand also creeps a little, or it would slide down in ribs along the grid.
        const float creeping = 0.003F * (sand[face.from] - first[face.from] - sand[face.to] + first[face.to]);
        fluxes[i] =
            face.driven + face.diffusivity * drop + sliding + (rock[face.from] < -m_beach.closure ? creeping : 0);
        outflows[fluxes[i] > 0 ? face.from : face.to] += std::abs(fluxes[i]);
    }
    // No node gives more than it has.
    for (std::size_t node = 0; node < sand.size(); ++node)
        outflows[node] = std::clamp(sand[node] / outflows[node], 0.0F, 1.0F);
    for (std::size_t i = 0; i < faces.size(); ++i) {
        const float moved = fluxes[i] * outflows[fluxes[i] > 0 ? faces[i].from : faces[i].to];
        sand[faces[i].from] -= moved;
        sand[faces[i].to] += moved;
    }
}

void SandTransport::advance(const CoastSurvey& coast, const CoastWaves& waves, float driftRate, int steps)
{
    const std::vector<Face> faces = activeFaces(coast, waves, driftRate);
    std::vector<float> fluxes(faces.size());
    std::vector<float> outflows(m_sand.values().size());
    for (int step = 0; step < steps; ++step)
        moveSand(faces, fluxes, outflows);
    openBorder();
}

void SandTransport::openBorder()
{
    const glm::ivec2 size = m_sand.size();
    double passed = 0;
    for (const Region& border : {Region{{0, 0}, {size.x - 1, 0}}, Region{{0, size.y - 1}, size - 1},
                                 Region{{0, 0}, {0, size.y - 1}}, Region{{size.x - 1, 0}, size - 1}})
        border.forEach(
            [&](glm::ivec2 node) { passed += std::exchange(m_sand[node], m_firstSand[node]) - m_firstSand[node]; });
    const auto weightAt = [&](glm::ivec2 node) {
        const float mobile =
            std::min(m_sand[node], m_firstSand[node]) * m_beach.mobilityAt(m_rock[node] + m_sand[node]);
        return std::max(passed > 0 ? m_sand[node] - m_firstSand[node] : mobile, 0.0F);
    };
    double weights = 1e-9;
    m_sand.region().forEach([&](glm::ivec2 node) { weights += weightAt(node); });
    const auto share = static_cast<float>(std::clamp(passed / weights, -1.0, 1.0));
    m_sand.region().forEach([&](glm::ivec2 node) { m_sand[node] += share * weightAt(node); });
}

void SandTransport::carryDebris(glm::ivec2 from, float volume, const CoastSurvey& coast, const CoastWaves& waves,
                                const Grid<float>& attack)
{
    const glm::ivec2 size = m_sand.size();
    const int longest = std::max(size.x, size.y);
    const float offshore = std::max(0.15F * m_beach.width() / m_cell, 1.5F);
    const auto seawardAt = [&](glm::ivec2 node) { return -unitOf(slopeAt(coast.inland, node)); };
    const float rightShare = 0.5F + std::clamp(1.5F * waves.driftAt(from, seawardAt(from)), -0.4F, 0.4F);
    for (float side : {1.0F, -1.0F}) {
        float load = volume * (side > 0 ? rightShare : 1 - rightShare);
        glm::vec2 place = from;
        glm::ivec2 node = from;
        for (int step = 0; step < 2 * longest && load > 0.01F * volume; ++step) {
            const glm::vec2 seaward = seawardAt(node);
            const float astray = std::clamp(coast.inland.interpolated(place) + offshore, -1.0F, 1.0F);
            place += glm::vec2(-seaward.y, seaward.x) * side + seaward * (0.7F * astray);
            const glm::vec2 held = glm::clamp(place, glm::vec2(2), glm::vec2(size - 3));
            side *= held == place ? 1 : -1;
            place = held;
            node = glm::round(place);
            const float against = std::max(-side * waves.driftAt(node, seaward), 0.0F);
            const float inBay = 1 - glm::smoothstep(-0.1F, 0.04F, coast.prominence[node]);
            const float sheltered = 1 - std::min(waves.exposure()[node], 1.0F);
            const float calm = (1 - attack[node]) * (1 - attack[node]) * (1 - m_protection[node]);
            const float settling = calm * (1.5F + 8 * inBay + 8 * sheltered * sheltered + 12 * against);
            const float dropped = load * std::min(settling / static_cast<float>(longest), 1.0F);
            m_sand[node] += dropped;
            load -= dropped;
        }
        m_sand[node] += load;
    }
}

} // namespace undine
