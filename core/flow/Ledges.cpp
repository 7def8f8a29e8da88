#include "core/flow/Ledges.h"

#include "core/flow/InlandNodes.h"

#include <map>

namespace undine {
namespace {

constexpr std::size_t mostLedges = 32;
constexpr double cliffSlope = 1.2;  ///< 50 degrees. Gentler water is rapids.
constexpr double leastCliff = 1.5;  ///< Metres.
constexpr double leastFlux = 0.002; ///< In m²/s.

/// A cell from which water goes over a cliff.
struct Brink {
    glm::dvec3 place{0};
    glm::dvec2 outflow{0}; ///< In m³/s, through its sides in x and in z.

    double discharge() const { return std::abs(outflow.x) + std::abs(outflow.y); }
};

Brink brinkAt(const InlandNodes& inland, glm::ivec2 cell, const InlandNodes::Node& node)
{
    const double side = inland.bed.cell();
    const auto groundAt = [&](glm::ivec2 at) { return inland.bed.terrain().heightAt(inland.bed.middleOf(at)); };
    Brink brink{atHeight(inland.bed.middleOf(cell), node.ground + node.solvedDepth)};
    for (const glm::ivec2 step : sideSteps) {
        const auto dropFrom = [&](glm::ivec2 at) { return groundAt(at) - groundAt(at + step); };
        if (dropFrom(cell - step) > cliffSlope * side) // it is on the cliff itself
            return {};
        const double flux = glm::dot(glm::dvec2(node.flux), glm::dvec2(step));
        glm::ivec2 foot = cell;
        while (flux > leastFlux && dropFrom(foot) > cliffSlope * side)
            foot += step;
        const InlandNodes::Node* below = inland.nodes.find(foot);
        if (brink.place.y - (below ? below->level : groundAt(foot)) > leastCliff && foot != cell)
            brink.outflow += glm::dvec2(step) * (flux * side);
    }
    return brink;
}

/// A uniform sheet with the same middle and spread as the water, whose thin margins then count for little.
Ledge ledgeAlong(const std::vector<Brink>& brinks, double side)
{
    glm::dvec2 outflow(0);
    glm::dvec3 middle(0);
    double discharge = 0;
    for (const Brink& brink : brinks) {
        outflow += brink.outflow;
        middle += brink.place * brink.discharge();
        discharge += brink.discharge();
    }
    middle /= discharge;
    glm::dvec2 heading = glm::length(outflow) > 0 ? glm::normalize(outflow) : glm::dvec2(1, 0);
    glm::dvec3 along = atHeight({-heading.y, heading.x}, 0);
    // A line is fitted to the brinks, which may lie aslant of the flow. One cell's own width steadies it.
    double variance = side * side / 12;
    glm::dvec3 covariance = along * variance;
    for (const Brink& brink : brinks) {
        const double offset = glm::dot(brink.place - middle, along);
        variance += brink.discharge() / discharge * offset * offset;
        covariance += (brink.place - middle) * (brink.discharge() / discharge * offset);
    }
    const glm::dvec3 half = covariance * std::sqrt(3 / variance);
    heading = glm::normalize(glm::dvec2(half.z, -half.x));
    return {middle - half, middle + half, heading, discharge};
}

/// Halves a line of brinks until each part is straight.
void addLedges(std::vector<Ledge>& ledges, std::vector<Brink> brinks, double side)
{
    const Ledge ledge = ledgeAlong(brinks, side);
    const glm::dvec3 way = glm::normalize(ledge.last - ledge.first);
    const auto isAstray = [&](const Brink& brink) {
        return glm::length(glm::cross(brink.place - ledge.first, way)) > 1.1 * side;
    };
    if (brinks.size() < 4 || std::ranges::none_of(brinks, isAstray)) {
        ledges.push_back(ledge);
        return;
    }
    std::ranges::stable_sort(brinks, {}, [&](const Brink& brink) { return glm::dot(brink.place, way); });
    const auto middle = brinks.begin() + std::ssize(brinks) / 2;
    addLedges(ledges, {brinks.begin(), middle}, side);
    addLedges(ledges, {middle, brinks.end()}, side);
}

} // namespace

std::vector<Ledge> ledgesOf(const InlandNodes& inland)
{
    std::map<std::pair<int, int>, Brink> left;
    inland.nodes.forEach([&](glm::ivec2 cell, const InlandNodes::Node& node) {
        if (node.isSea || glm::length(node.flux) < leastFlux)
            return;
        if (const Brink brink = brinkAt(inland, cell, node); brink.discharge() > 0)
            left[{cell.x, cell.y}] = brink;
    });
    std::vector<Ledge> ledges;
    while (!left.empty()) {
        std::vector<Brink> touching;
        const auto take = [&](glm::ivec2, glm::ivec2 cell) {
            const auto found = left.extract({cell.x, cell.y});
            if (found)
                touching.push_back(found.mapped());
            return !found.empty();
        };
        std::vector<glm::ivec2> cells{{left.begin()->first.first, left.begin()->first.second}};
        take({}, cells.front());
        spreadFrom(cells, ringSteps, take);
        addLedges(ledges, std::move(touching), inland.bed.cell());
    }
    std::ranges::stable_sort(ledges, std::greater(), &Ledge::discharge);
    ledges.resize(std::min(ledges.size(), mostLedges));
    return ledges;
}

} // namespace undine
