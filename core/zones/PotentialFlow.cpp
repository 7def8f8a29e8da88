#include "core/zones/PotentialFlow.h"

#include <Eigen/SparseCholesky>

namespace undine {
namespace {

struct FlowEdge {
    int from = 0;
    int to = 0;
    int axis = 0;
    double opening = 0;
    double velocity = 0;
};

std::vector<FlowEdge> openEdgesOf(const std::vector<FlowNode>& nodes)
{
    SquareMap<int> indexOf;
    indexOf.reserve(nodes.size());
    for (int i = 0; i < std::ssize(nodes); ++i)
        indexOf[nodes[i].place] = i;
    std::vector<FlowEdge> edges;
    for (int i = 0; i < std::ssize(nodes); ++i) {
        for (const int axis : {0, 1}) {
            const auto next = indexOf.find(nodes[i].place + glm::ivec2(1 - axis, axis));
            if (next != indexOf.end() && nodes[i].openings[axis] > 0)
                edges.push_back({i, next->second, axis, nodes[i].openings[axis], nodes[i].velocities[axis]});
        }
    }
    return edges;
}

/// It is 0 at the open nodes.
Eigen::VectorXd potentialOf(const std::vector<FlowNode>& nodes, const std::vector<FlowEdge>& edges)
{
    // A pond that no water can enter fills evenly from this leak, and so gets no current.
    constexpr double leak = 1e-9;
    const auto count = static_cast<int>(nodes.size());
    Eigen::VectorXd wanted = Eigen::VectorXd::Zero(count);
    std::vector<Eigen::Triplet<double>> terms;
    for (int i = 0; i < count; ++i) {
        terms.emplace_back(i, i, nodes[i].isOpen ? 1 : leak * (nodes[i].sink > 0 ? nodes[i].sink : 1));
        wanted[i] = nodes[i].isOpen ? 0 : -nodes[i].sink;
    }
    for (const FlowEdge& edge : edges) {
        for (const auto& [own, other, way] : {std::tuple(edge.from, edge.to, 1), std::tuple(edge.to, edge.from, -1)}) {
            if (nodes[own].isOpen)
                continue;
            terms.emplace_back(own, own, edge.opening);
            if (!nodes[other].isOpen)
                terms.emplace_back(own, other, -edge.opening);
            wanted[own] -= way * edge.opening * edge.velocity;
        }
    }
    if (count == 0 || wanted.lpNorm<Eigen::Infinity>() < 1e-5)
        return Eigen::VectorXd::Zero(count);
    Eigen::SparseMatrix<double> matrix(count, count);
    matrix.setFromTriplets(terms.begin(), terms.end());
    return Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(wanted);
}

} // namespace

std::vector<glm::dvec2> solvePotentialFlow(const std::vector<FlowNode>& nodes)
{
    const std::vector<FlowEdge> edges = openEdgesOf(nodes);
    const Eigen::VectorXd potential = potentialOf(nodes, edges);
    std::vector<glm::dvec2> velocities(nodes.size(), glm::dvec2(0));
    std::vector<glm::dvec2> openings(nodes.size(), glm::dvec2(1e-30));
    for (const FlowEdge& edge : edges) {
        const double velocity = edge.velocity - (potential[edge.to] - potential[edge.from]);
        for (const int node : {edge.from, edge.to}) {
            velocities[node][edge.axis] += edge.opening * velocity;
            openings[node][edge.axis] += edge.opening;
        }
    }
    for (std::size_t i = 0; i < nodes.size(); ++i)
        velocities[i] /= openings[i];
    return velocities;
}

} // namespace undine
