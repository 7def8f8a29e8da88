#include "core/flow/InlandLook.h"

#include "core/preset/FlowParams.h"

#include <QColor>

namespace undine {
namespace {

using Node = InlandNodes::Node;

/// Gives each node `value(cell, node)` as its `member`, all from the values before.
template <typename T, typename Value>
void assignAll(InlandNodes& inland, T Node::*member, const Value& value)
{
    SparseGrid<T> fresh(inland.nodes.tiles().places());
    for (int i = 0; i < inland.nodes.tiles().count(); ++i)
        fresh.reach(inland.nodes.tiles()[i].place * flowTileSide);
    inland.forAll([&](glm::ivec2 cell, const Node& node) { *fresh.find(cell) = value(cell, node); });
    inland.forAll([&](glm::ivec2 cell, Node& node) { node.*member = *fresh.find(cell); });
}

/// Evens a value out over the water, and carries it a node further ashore with each round.
template <typename T>
void smoothOver(InlandNodes& inland, T Node::*member, int rounds, int reach = 1)
{
    for (int round = 0; round < rounds; ++round) {
        assignAll(inland, member, [&](glm::ivec2 cell, const Node& node) {
            float weight = node.ashore == 0 ? 2 : 1e-6F;
            T sum = node.*member * weight;
            for (const glm::ivec2 step : ringSteps) {
                if (const Node* other = inland.nodes.find(cell + reach * step);
                    other && other->ashore < std::max(node.ashore, 1)) {
                    sum += other->*member;
                    weight += 1;
                }
            }
            return sum / weight;
        });
    }
}

/// As high as JONSWAP (Hasselmann et al. 1973) has them, for the fetch from the windward shore.
void addLakeWaves(InlandNodes& inland, const InlandPlan& plan)
{
    std::vector<std::vector<std::pair<double, glm::ivec2>>> cellsOfLakes(plan.lakes.size());
    std::vector<glm::dvec2> winds;
    winds.reserve(plan.lakes.size());
    for (const Values& one : plan.lakes)
        winds.push_back(headingOf(one.number(lake::direction)));
    inland.nodes.forEach([&](glm::ivec2 cell, const Node& node) {
        if (node.lake >= 0 && node.depth() > 0)
            cellsOfLakes[node.lake].emplace_back(glm::dot(glm::dvec2(cell), winds[node.lake]), cell);
    });
    for (std::size_t number = 0; number < plan.lakes.size(); ++number) {
        auto& cells = cellsOfLakes[number];
        std::ranges::stable_sort(cells, {}, [](const auto& cell) { return cell.first; });
        constexpr double stride = 1.5;
        for (const auto& [along, cell] : cells) { // the wavelength holds the fetch for now
            const float upwind = inland.interpolated(glm::dvec2(cell) - stride * winds[number], [&](const Node& node) {
                return node.lake == static_cast<int>(number) ? node.peakWavelength : 0;
            });
            inland.nodes.find(cell)->peakWavelength = upwind + static_cast<float>(stride * inland.bed.cell());
        }
        const double squared = std::pow(plan.lakes[number].number(lake::windSpeed), 2);
        for (const auto& [along, cell] : cells) {
            Node& node = *inland.nodes.find(cell);
            const double fetch = std::min(gravity * node.peakWavelength / (squared + 1e-9), 17000.0);
            const double height = 0.0016 * squared / gravity * std::sqrt(fetch);
            // The waves of undine::inlandAt add up to 0.0491 λ^(7/8) metres.
            node.peakWavelength = static_cast<float>(std::pow(height / 0.0491, 8.0 / 7));
            node.windDirection = static_cast<float>(degreesOf(winds[number]));
        }
    }
    const auto most = [&](glm::ivec2 cell, const Node& node) {
        const Node* best = &node;
        for (const glm::ivec2 step : ringSteps) {
            if (const Node* other = inland.nodes.find(cell + step);
                other && other->peakWavelength > best->peakWavelength)
                best = other;
        }
        return node.peakWavelength > 0 ? node.windDirection : best->windDirection;
    };
    assignAll(inland, &Node::windDirection, most);
    assignAll(inland, &Node::peakWavelength, [&](glm::ivec2 cell, const Node& node) {
        // A cell takes the direction of its first node, so the waves must have ended where that changes.
        glm::vec2 sum(0);
        bool isEdge = false;
        Region{cell - 1, cell + 1}.forEach([&](glm::ivec2 nearby) {
            const Node* other = inland.nodes.find(nearby);
            isEdge = isEdge || !other || other->windDirection != node.windDirection;
            sum += glm::vec2(other ? other->peakWavelength : 0, 1);
        });
        return isEdge || node.peakWavelength == 0 ? 0 : sum.x / sum.y;
    });
}

/// Foam is made where the water spends its energy: on steep or fast and shallow stretches, where it is brought up
/// short, and where it shears past a rock.
float foamMadeAt(const InlandNodes& inland, glm::ivec2 cell, const Node& node)
{
    const float speed = glm::length(node.velocity);
    if (node.ashore > 0 || speed < 0.2F)
        return 0;
    const auto pull = static_cast<float>(gravity);
    const glm::dvec2 heading = node.velocity / speed;
    const auto speedAt = [&](const glm::dvec2& offset) {
        return inland.interpolated(glm::dvec2(cell) + offset,
                                   [](const Node& other) { return glm::length(other.velocity); });
    };
    const float depth = std::max(node.solvedDepth, 0.05F);
    const float power = pull * std::max(-glm::dot(node.velocity, inland.slopeAt(cell)), 0.0F);
    const float froude = speed / std::sqrt(pull * depth);
    const float faster = speedAt(-1.5 * heading);
    const float checked = (faster * faster - std::pow(speedAt(1.5 * heading), 2.0F)) / (2 * pull);
    const auto isDry = [&](const glm::dvec2& offset) {
        return inland.interpolated(glm::dvec2(cell) + offset,
                                   [](const Node& other) { return other.depth() < 0 ? 1.0F : 0.0F; });
    };
    const float besideRock = std::max(isDry(1.2 * heading), 0.8F * isDry(-1.2 * heading)) *
                             glm::smoothstep(0.4F, 1.6F, std::max(speed, faster));
    return 0.3F * glm::smoothstep(0.3F, 2.0F, power) + 0.45F * glm::smoothstep(2.0F, 20.0F, power) +
           0.15F * glm::smoothstep(0.8F, 2.2F, froude) * glm::smoothstep(0.8F, 2.5F, speed) +
           0.5F * glm::smoothstep(0.04F, 0.5F, checked) + 0.4F * besideRock;
}

/// A thin sheet has too little water to hold air, unless it falls.
float foamHeldAt(const InlandNodes& inland, glm::ivec2 cell, const Node& node)
{
    const float running = glm::smoothstep(0.03F, 0.25F, glm::length(node.flux)); // m²/s
    const float deep = glm::smoothstep(0.06F, 0.2F, node.solvedDepth);
    const float falling = glm::smoothstep(0.4F, 1.0F, glm::length(inland.slopeAt(cell)));
    return glm::mix(0.1F, 1.0F, std::max({running, deep, falling}));
}

void addWhiteWater(InlandNodes& inland, double readiness)
{
    assignAll(inland, &Node::white, [&](glm::ivec2 cell, const Node& node) {
        return std::min(static_cast<float>(readiness) * foamMadeAt(inland, cell, node), 0.9F);
    });
    // Most of it bursts in seconds, and a little drifts far.
    assignAll(inland, &Node::white, [&](glm::ivec2 cell, const Node& node) {
        float white = node.white;
        glm::dvec2 at = cell;
        glm::vec2 velocity = node.ashore == 0 ? node.velocity : glm::vec2(0);
        float age = 0;
        for (int step = 0; step < 32 && age < 25 && glm::length(velocity) > 0.03F; ++step) {
            const float stride = 0.7F + 0.05F * static_cast<float>(step);
            at -= glm::normalize(velocity) * stride;
            age += stride * static_cast<float>(inland.bed.cell()) / glm::length(velocity);
            const glm::vec3 upstream =
                inland.interpolated(at, [](const Node& other) { return glm::vec3(other.velocity, other.white); });
            velocity = upstream;
            white = std::max(white, upstream.z * (0.68F * std::exp(-age / (1.2F + 4 * upstream.z * upstream.z)) +
                                                  0.32F * std::exp(-age / 14)));
        }
        return white * foamHeldAt(inland, cell, node);
    });
    smoothOver(inland, &Node::white, 1);
}

glm::vec3 srgbOf(const Values& values, const Param& param)
{
    const QColor color(values.text(param));
    return {color.redF(), color.greenF(), color.blueF()};
}

/// From 1 where a river has just come into a lake, to 0.
float nearnessOfInlet(const InlandNodes& inland, glm::dvec2 at)
{
    constexpr int steps = 24;
    for (int step = 0; step < steps; ++step) {
        const Node* node = inland.nodes.find(glm::round(at));
        if (!node || glm::length(node->velocity) < 0.05F)
            break;
        if (node->lake < 0 && node->depth() < 1.5F && glm::length(node->velocity) > 0.6F)
            return 1 - static_cast<float>(step) / steps;
        at -= glm::normalize(node->velocity) * 1.5F;
    }
    return 0;
}

void addColors(InlandNodes& inland, const InlandPlan& plan)
{
    std::vector<std::pair<glm::vec4, glm::vec3>> colors{
        {{srgbOf(plan.look, flow::tint), std::log2(plan.look.number(flow::visibility))},
         srgbOf(plan.look, flow::scatter)}};
    for (const Values& one : plan.lakes)
        colors.emplace_back(glm::vec4(srgbOf(one, lake::tint), std::log2(one.number(lake::visibility))),
                            srgbOf(one, lake::scatter));
    inland.forAll([&](glm::ivec2 cell, Node& node) {
        // A river's colour goes as far into the sea as its current does. In a lake that current may go round and round.
        const float speed = glm::length(node.velocity);
        const float running = node.lake >= 0 ? glm::smoothstep(0.05F, 0.6F, speed) * nearnessOfInlet(inland, cell) : 1;
        node.tint = glm::mix(colors[node.lake + 1].first, colors[0].first, running);
        node.scatter = glm::mix(colors[node.lake + 1].second, colors[0].second, running);
        node.colorShare = node.isSea ? glm::smoothstep(0.02F, 0.4F, speed) : 1;
    });
    for (const int reach : {3, 2, 1, 1}) {
        smoothOver(inland, &Node::tint, 1, reach);
        smoothOver(inland, &Node::scatter, 1, reach);
        smoothOver(inland, &Node::colorShare, 2, reach);
    }
}

} // namespace

void addInlandLook(InlandNodes& inland, const InlandPlan& plan, const Progress& progress)
{
    addLakeWaves(inland, plan);
    progress.throwIfCancelled();
    addWhiteWater(inland, plan.look.number(flow::white));
    progress.throwIfCancelled();
    addColors(inland, plan);
    inland.forAll(
        [](glm::ivec2, Node& node) { node.drift = glm::vec3(node.velocity, 1) * (node.solvedDepth + 0.01F); });
    smoothOver(inland, &Node::drift, 3);
    // A film that has splashed over a bank does not strip the grass.
    inland.forAll([](glm::ivec2, Node& node) {
        node.wetness =
            node.lake >= 0 || node.depth() > 0.1F ? 1 : glm::smoothstep(0.002F, 0.012F, glm::length(node.flux));
    });
    smoothOver(inland, &Node::wetness, 2);
    inland.forAll([&](glm::ivec2, Node& node) {
        const auto splashed = static_cast<float>(0.1 + 0.06 * inland.bed.cell() + 0.4 * node.white);
        const float nearby = std::clamp(1.5F - 0.5F * static_cast<float>(node.ashore), 0.0F, 1.0F);
        node.wetness *= node.isSea ? 0 : nearby * (1 - glm::smoothstep(0.5F * splashed, 2 * splashed, -node.depth()));
    });
}

} // namespace undine
