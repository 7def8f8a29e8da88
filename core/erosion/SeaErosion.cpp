#include "core/erosion/SeaErosion.h"

#include "core/erosion/CliffLine.h"
#include "core/erosion/SandTransport.h"

namespace undine {
namespace {

constexpr int fewestCoastCells = 110;
constexpr int mostCoastCells = 160;

/// With square cells, as the waves' solver needs. It covers the ground, and may reach a little past it.
GridFrame coastFrameOver(const ErosionGrid& ground, int cells)
{
    const double cell = ground.longerSide() / cells;
    const glm::ivec2 counts = glm::max(glm::ivec2(glm::ceil((ground.frame.high - ground.frame.low) / cell - 1e-6)), 8);
    return {ground.frame.low, ground.frame.low + glm::dvec2(counts) * cell, counts + 1};
}

Grid<float> sampledOn(const GridFrame& frame, const GridFrame& from, const Grid<float>& values)
{
    return tabulated(frame.size,
                     [&](glm::ivec2 node) { return values.interpolated(from.nodeOf(frame.worldOf(node))); });
}

/// The grain of the sand is taken to be that which gives the coast's present mean slope, from fine sand to shingle.
BeachProfile beachProfileOf(const ErosionGrid& ground, const SeaClimate& climate)
{
    const GridFrame frame = coastFrameOver(ground, mostCoastCells);
    const Grid<float> heights = sampledOn(frame, ground.frame, ground.heights);
    const CoastSurvey coast(heights);
    // Birkemeier (1985) has 1.57 times the year's highest waves.
    const double deepest = -std::ranges::min(heights.values());
    const double closure = std::min(2 * heightOfBands(climate.sea) + climate.tideAmplitude, 0.6 * deepest);
    std::vector<float> scales{0.2F};
    heights.region().forEach([&](glm::ivec2 node) {
        const double out = -coast.inland[node] * frame.cell().x;
        if (out > 0 && std::abs(heights[node] + closure) < 0.3 * closure)
            scales.push_back(static_cast<float>(-heights[node] / std::pow(out, 2.0 / 3)));
    });
    std::ranges::sort(scales);
    BeachProfile beach{.scale = std::clamp(scales[scales.size() / 2], 0.06F, 0.3F)};
    // Storms do the work, so even a calm sea gets a profile that the grid can hold. It must also fit the terrain.
    const auto depthAt = [&](double distance) { return beach.scale * std::pow(distance, 2.0 / 3); };
    beach.closure =
        static_cast<float>(std::clamp(closure, depthAt(4 * frame.cell().x), depthAt(ground.longerSide() / 7)));
    beach.berm = static_cast<float>(0.45 * beach.closure + 0.5 * climate.tideAmplitude);
    return beach;
}

/// The coast moves on a coarse grid. The cliffs are then cut into the terrain's own, and the sand is laid over that.
class MovingCoast {
public:
    MovingCoast(const ErosionGrid& ground, const SeaClimate& climate, const CliffLine& cliffs, int cells)
        : m_ground(ground), m_sea(climate.sea), m_cliffs(cliffs), m_frame(coastFrameOver(ground, cells)),
          m_cell(static_cast<float>(m_frame.cell().x)),
          m_firstHeights(sampledOn(m_frame, ground.frame, ground.heights)),
          m_protection(sampledOn(m_frame, ground.frame, ground.protection)), m_coast(m_firstHeights),
          m_firstInland(m_coast.inland), m_retreat(m_frame.size)
    {}

    bool hasCoast() const { return m_coast.hasCoast; }

    void start(const Progress& progress)
    {
        m_waves.emplace(m_frame, m_firstHeights, m_sea, progress);
        m_character = characterOfCoast();
        m_firstSand = looseSand(blurred(attack(), 2));
        const auto rockAt = [&](glm::ivec2 node) { return m_firstHeights[node] - m_firstSand[node]; };
        m_transport.emplace(tabulated(m_frame.size, rockAt), m_firstSand, m_protection, m_cliffs.beach, m_cell);
    }

    void solveWaves(const Progress& progress) { m_waves.emplace(m_frame, m_transport->heights(), m_sea, progress); }

    /// The most exposed cliffs go back by `retreat` metres.
    void advance(float retreat, float driftRate, int steps)
    {
        constexpr int stepsWithOneFlow = 8;
        m_coast = CoastSurvey(m_transport->heights());
        if (!m_coast.hasCoast)
            return;
        cutCliffs(retreat);
        for (int done = 0; done < steps; done += stepsWithOneFlow)
            m_transport->advance(m_coast, *m_waves, driftRate, stepsWithOneFlow);
    }

    /// For each of the terrain's nodes: what the cliffs have lost, what the beaches have lost, and what they have
    /// gained.
    Grid<glm::vec3> changes() const;

private:
    /// From 0 to 1: how steeply the nearest coast rises, and how far it is rock, with high land behind it.
    Grid<glm::vec2> characterOfCoast() const
    {
        const auto characterAt = [&](glm::ivec2 node) {
            const glm::vec2 shore = m_coast.nearestShore[node];
            const glm::vec2 inland = unitOf(slopeAt(m_coast.inland, shore)) * (0.5F * m_cliffs.reach / m_cell);
            const float behind = m_firstHeights.interpolated(shore + inland);
            const float highest = std::max(behind, m_firstHeights.interpolated(shore + 3.0F * inland));
            return glm::vec2(glm::smoothstep(0.22F, 0.5F, behind / (0.5F * m_cliffs.reach)),
                             glm::smoothstep(2.5F, 5.0F, highest / m_cliffs.beach.berm));
        };
        return blurred(tabulated(m_frame.size, characterAt), 3);
    }

    /// From 0 to 1: how hard the waves attack the nearest shore. Headlands take most.
    Grid<float> attack() const
    {
        return tabulated(m_frame.size, [&](glm::ivec2 node) {
            const glm::ivec2 shore = m_coast.nearestShore[node];
            const float headland = m_character[node].y * glm::smoothstep(-0.04F, 0.05F, m_coast.prominence[shore]);
            const float bold = 0.6F * m_character[node].x * glm::smoothstep(-0.1F, 0.0F, m_coast.prominence[shore]);
            return glm::smoothstep(0.4F, 0.9F, m_waves->exposure()[shore]) * std::max(headland, bold);
        });
    }

    /// Gentle, low ground is sand, except where the waves would long since have stripped it.
    Grid<float> looseSand(const Grid<float>& attacked) const
    {
        const BeachProfile& beach = m_cliffs.beach;
        return tabulated(m_frame.size, [&](glm::ivec2 node) {
            const float gentle = 1 - glm::smoothstep(0.25F, 0.45F, glm::length(slopeAt(m_firstHeights, node)) / m_cell);
            const float low = 1 - glm::smoothstep(1.5F * beach.berm, 3 * beach.berm, m_firstHeights[node]);
            const float kept = 1 - glm::smoothstep(0.1F, 0.5F, attacked[node]);
            const float thickness = beach.closure * glm::mix(1.0F, 0.5F, m_character[node].y);
            return thickness * gentle * low * kept * (1 - m_protection[node]);
        });
    }

    void cutCliffs(float retreat)
    {
        const Grid<float> attacked = blurred(attack(), 2);
        Grid<float> debris(m_frame.size);
        debris.region().forEach([&](glm::ivec2 node) {
            // A beach that has built up at its foot shields a cliff.
            const glm::ivec2 shore = m_coast.nearestShore[node];
            const float gained = m_transport->sand()[shore] - m_firstSand[shore];
            const float shielded = glm::smoothstep(0.1F, 0.7F, gained / m_cliffs.beach.closure);
            m_retreat[node] += retreat * attacked[node] * (1 - shielded);
        });
        m_retreat = blurred(m_retreat, 1);
        debris.region().forEach([&](glm::ivec2 node) {
            const float first = m_firstHeights[node] - m_firstSand[node];
            const float cut =
                m_cliffs.cutAt(m_frame.worldOf(node), first, m_firstInland[node] * m_cell, m_retreat[node]);
            const float rock = first - cut * (1 - m_protection[node]);
            debris[m_coast.nearestShore[node]] += m_transport->rock()[node] - rock;
            m_transport->lowerRock(node, rock);
        });
        debris.region().forEach([&](glm::ivec2 node) {
            if (debris[node] > 0)
                m_transport->carryDebris(node, debris[node], m_coast, *m_waves, attacked);
        });
    }

    const ErosionGrid& m_ground;
    const BandedSea& m_sea;
    CliffLine m_cliffs;
    GridFrame m_frame;
    float m_cell;
    Grid<float> m_firstHeights;
    Grid<float> m_protection;
    CoastSurvey m_coast;
    Grid<float> m_firstInland;
    Grid<float> m_retreat; ///< In metres.
    Grid<glm::vec2> m_character;
    Grid<float> m_firstSand;
    std::optional<CoastWaves> m_waves;
    std::optional<SandTransport> m_transport;
};

Grid<glm::vec3> MovingCoast::changes() const
{
    const GridFrame& fine = m_ground.frame;
    const int creases = static_cast<int>(m_cell / m_ground.cell() / 2);
    const auto onTerrain = [&](const auto& valueAt) {
        return blurred(sampledOn(fine, m_frame, tabulated(m_frame.size, valueAt)), creases);
    };
    const BeachProfile& beach = m_cliffs.beach;
    const Grid<float>& sand = m_transport->sand();
    const Grid<float> heights = m_transport->heights();
    const Grid<float> tops = onTerrain([&](glm::ivec2 node) { return heights[node]; });
    const Grid<float> beachTops =
        onTerrain([&](glm::ivec2 node) { return std::min(heights[node], 1.2F * beach.berm); });
    const Grid<float> moved = onTerrain([&](glm::ivec2 node) { return sand[node] - m_firstSand[node]; });
    return tabulated(fine.size, [&](glm::ivec2 node) {
        const glm::dvec2 place = fine.worldOf(node);
        const glm::dvec2 at = m_frame.nodeOf(place);
        const float rock = m_ground.heights[node] - m_firstSand.interpolated(at);
        const float inland = m_firstInland.interpolated(at) * m_cell;
        const float cut = m_cliffs.cutAt(place, rock, inland, m_retreat.interpolated(at));
        // The ground goes toward the coarse grid's smooth top, as far as sand has moved there or the waves rake it.
        const float left = m_ground.heights[node] - cut;
        const float raked = std::min(sand.interpolated(at), 0.15F * beach.closure) * beach.mobilityAt(tops[node]);
        const float lost = std::clamp(left - tops[node], 0.0F, raked + 1.5F * std::max(-moved[node], 0.0F));
        const float gained = std::clamp(beachTops[node] - left, 0.0F, raked + 2.5F * std::max(moved[node], 0.0F));
        return glm::vec3(cut, lost, gained) * (1 - m_ground.protection[node]);
    });
}

/// The coarse grid misjudges the cliffs' volume a little, so the new beaches are
/// scaled to hold what was lost. Returns that scale, and the volume for each square metre of a node.
glm::dvec2 balanceOf(const Grid<glm::vec3>& changes)
{
    glm::dvec3 sum(0);
    for (const glm::vec3& change : changes.values())
        sum += glm::dvec3(change);
    const double lost = sum.x + sum.y;
    return {sum.z > 0 ? std::min(lost / sum.z, 2.0) : 0, lost};
}

Grid<float> withCoastChanges(const ErosionGrid& ground, const Grid<glm::vec3>& changes)
{
    const glm::vec3 signs(-1, -1, balanceOf(changes).x);
    return tabulated(changes.size(),
                     [&](glm::ivec2 node) { return ground.heights[node] + glm::dot(changes[node], signs); });
}

} // namespace

SeaErosionReport erodeBySea(ErosionGrid& ground, const SeaClimate& climate, double amount, unsigned seed,
                            Progress& progress, const HeightsWatcher& watcher)
{
    const auto [lowest, highest] = std::ranges::minmax(ground.heights.values());
    if (lowest >= 0 || highest < 0)
        return {};
    const BeachProfile beach = beachProfileOf(ground, climate);
    // A larger land has larger cliffs, though not in proportion.
    const double side = ground.longerSide();
    const CliffLine cliffs{beach, static_cast<float>(std::min(0.62 * std::pow(side, 0.6), 0.08 * side)), seed};
    const int cells = std::clamp(static_cast<int>(14 * side / beach.width()), fewestCoastCells, mostCoastCells);
    MovingCoast coast(ground, climate, cliffs, cells);
    if (!coast.hasCoast())
        return {};
    coast.start(progress);

    constexpr int stepsInRound = 32;
    constexpr int roundsForOneSolve = 5;
    constexpr float driftRate = 0.55F;
    const double exactRounds = amount * 0.11 * cells * cells / stepsInRound;
    const int rounds = static_cast<int>(std::ceil(exactRounds));
    for (int round = 0; round < rounds; ++round) {
        progress.report(0.95 * round / rounds);
        if (round > 0 && round % roundsForOneSolve == 0)
            coast.solveWaves(progress);
        // The last rounds cut nothing, so that the debris settles into its profile.
        const int cuttingRounds = std::max(rounds * 4 / 5, 1);
        const double retreat = round < cuttingRounds ? amount * cliffs.reach / cuttingRounds : 0;
        coast.advance(static_cast<float>(retreat), driftRate, static_cast<int>(stepsInRound * exactRounds / rounds));
        watcher([&] { return withCoastChanges(ground, coast.changes()); });
    }
    const Grid<glm::vec3> changes = coast.changes();
    ground.heights = withCoastChanges(ground, changes);
    forEachNode(changes.size(), [&](glm::ivec2 node) {
        const glm::vec3 shares = glm::smoothstep(glm::vec3(0.03F), glm::vec3(0.2F), changes[node] / beach.closure);
        ground.deposits[node] = glm::mix(glm::mix(ground.deposits[node], -1.0F, shares.x), 1.0F, shares.z);
    });
    return {balanceOf(changes).y * ground.cell() * ground.cell(), beach.scale, beach.closure};
}

} // namespace undine
