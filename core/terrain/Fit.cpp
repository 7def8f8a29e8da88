#include "core/terrain/Fit.h"

#include <Eigen/Cholesky>

namespace undine {
namespace {

/// Least squares along one direction, for samples spaced evenly from edge to edge. A tensor-product surface on a grid
/// of samples splits into two such problems (de Boor, A Practical Guide to Splines, chapter 17).
struct AxisFit {
    AxisFit(const KnotAxis& axis, int sampleCount) : terms(axis.degree + 1)
    {
        Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(axis.count, axis.count);
        for (int i = 0; i < sampleCount; ++i) {
            const Basis& basis =
                bases.emplace_back(basisAt(axis, glm::mix(axis.start(), axis.end(), i / (sampleCount - 1.0))));
            Region::whole({terms, terms}).forEach([&](glm::ivec2 pair) {
                normal(basis.first + pair.x, basis.first + pair.y) += basis.value[pair.x] * basis.value[pair.y];
            });
        }
        solver.compute(normal);
    }

    int terms;
    std::vector<Basis> bases;
    Eigen::LDLT<Eigen::MatrixXd> solver;
};

/// The coefficients, by column and row.
template <typename SampleAt>
Eigen::MatrixXd solveFit(const AxisFit& across, const AxisFit& down, const SampleAt& sampleAt)
{
    Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(across.solver.rows(), down.solver.rows());
    Eigen::VectorXd inRow(sums.rows());
    for (int row = 0; row < std::ssize(down.bases); ++row) {
        inRow.setZero();
        for (int column = 0; column < std::ssize(across.bases); ++column) {
            const Basis& basis = across.bases[column];
            const double sample = sampleAt(glm::ivec2(column, row));
            for (int i = 0; i < across.terms; ++i)
                inRow[basis.first + i] += basis.value[i] * sample;
        }
        for (int j = 0; j < down.terms; ++j)
            sums.col(down.bases[row].first + j) += inRow * down.bases[row].value[j];
    }
    const Eigen::MatrixXd half = across.solver.solve(sums).transpose();
    return down.solver.solve(half).transpose();
}

} // namespace

Terrain fitTerrain(const Grid<float>& heights, const glm::dvec2& size, int longestCount, Progress& progress)
{
    // Two samples to a point keep the net from ringing between them.
    const glm::ivec2 wanted = glm::round(size / std::max(size.x, size.y) * static_cast<double>(longestCount));
    const glm::ivec2 count = glm::max(glm::min(glm::max(wanted, 4), (heights.size() + 1) / 2), 2);
    Terrain terrain = flatTerrain(count, glm::min(count - 1, 3), size, 0);
    const AxisFit across(terrain.axis(0), heights.size().x);
    const AxisFit down(terrain.axis(1), heights.size().y);
    const Eigen::MatrixXd fitted = solveFit(across, down, [&](glm::ivec2 at) {
        if (at.x == 0)
            progress.report(0.3 * at.y / heights.size().y);
        return heights[at];
    });
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4 point = terrain.points[at];
        terrain.setPoint(at, {point.x, std::round(fitted(at.x, at.y) * 1e5) / 1e5, point.z, 1});
    });

    // A power of two, so that every multiple of it is an exact float.
    const auto [lowest, highest] = std::minmax_element(heights.values().begin(), heights.values().end());
    terrain.detailStep = std::exp2(std::floor(std::log2(std::max<double>(*highest - *lowest, 0.01) / 8192)));
    terrain.detail = decltype(terrain.detail)(heights.size());
    std::vector<double> curve(count.x);
    for (int row = 0; row < heights.size().y; ++row) {
        if (row % 64 == 0)
            progress.report(0.3 + 0.7 * row / heights.size().y);
        for (int column = 0; column < count.x; ++column) {
            curve[column] = 0;
            for (int j = 0; j < down.terms; ++j)
                curve[column] += terrain.points[{column, down.bases[row].first + j}].y * down.bases[row].value[j];
        }
        for (int column = 0; column < heights.size().x; ++column) {
            const Basis& basis = across.bases[column];
            const double smooth =
                std::inner_product(basis.value, basis.value + across.terms, curve.begin() + basis.first, 0.0);
            terrain.detail.set({column, row},
                               std::round((heights[{column, row}] - smooth) / terrain.detailStep) * terrain.detailStep);
        }
    }
    return terrain;
}

Terrain refitted(const Terrain& terrain, glm::ivec2 count, glm::ivec2 degree, Progress& progress)
{
    count = glm::max(count, degree + 1);
    Terrain result = terrain;
    result.degree = degree;
    result.knotsU = uniformKnots(count.x, degree.x);
    result.knotsV = uniformKnots(count.y, degree.y);
    result.points = decltype(result.points)(count);

    Grid<glm::dvec3> samples(glm::max(glm::max(count, terrain.count()) * 3, 48));
    samples.region().forEach([&](glm::ivec2 at) {
        if (at.x == 0)
            progress.report(0.9 * at.y / samples.size().y);
        samples[at] = toGlm(terrain.evaluate(terrain.uvAt(glm::dvec2(at) / glm::dvec2(samples.size() - 1))).position);
    });
    const AxisFit across(result.axis(0), samples.size().x);
    const AxisFit down(result.axis(1), samples.size().y);
    std::array<Eigen::MatrixXd, 3> fitted;
    for (int axis = 0; axis < 3; ++axis)
        fitted[axis] = solveFit(across, down, [&](glm::ivec2 at) { return samples[at][axis]; });
    result.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4 point(fitted[0](at.x, at.y), fitted[1](at.x, at.y), fitted[2](at.x, at.y), 1);
        result.setPoint(at, glm::round(point * 1e7) / 1e7);
    });
    return result;
}

} // namespace undine
