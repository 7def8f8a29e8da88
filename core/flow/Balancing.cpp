#include "core/flow/Balancing.h"

#include <Eigen/SparseCholesky>
#include <Eigen/SparseLU>

namespace undine {
namespace {

constexpr int blockSide = 4;

/// A wet face, between two unknowns. One that is -1 is held.
struct WetFace {
    FlowCell after;
    int axis;
    std::array<int, 2> sides;

    FlowTile::Faces& faces() const { return after.tile->faces[axis]; }
    double flux() const { return faces().meanFlux[after.index()]; }
    double froude() const { return std::abs(flux()) / (depth() * std::sqrt(gravity * depth())); }
    double lastFlux() const { return faces().speed[after.index()] * faces().depth[after.index()]; }
    double depth() const { return faces().meanDepth[after.index()]; }
};

/// The wet cells, in square blocks that each have one unknown.
class Unknowns {
public:
    /// `isOfNow`: whether the gains are those of the last step, or the means.
    Unknowns(const FlowGrid& grid, int side, bool isOfNow = false)
        : m_numbers(grid.tiles().places()), m_blockSide(side), m_cell(grid.bed().cell())
    {
        grid.forEachCell([&](const FlowCell& cell) {
            if (const float inflow = cell.tile->inflow[cell.index()]; inflow > 0)
                gain(numberOf(cell), inflow * m_cell);
            for (int axis = 0; axis < 2; ++axis) {
                const FlowCell before = cell.beside(2 * static_cast<std::size_t>(axis));
                if (!before.tile || cell.tile->faces[axis].meanDepth[cell.index()] < FlowTile::leastDepth)
                    continue;
                const WetFace& face = faces.emplace_back(WetFace{cell, axis, {numberOf(before), numberOf(cell)}});
                gain(face.sides[0], isOfNow ? -face.lastFlux() : -face.flux());
                gain(face.sides[1], isOfNow ? face.lastFlux() : face.flux());
            }
        });
    }

    int find(const FlowCell& cell) const
    {
        const int* number = m_numbers.find(blockOf(cell));
        return number && cell.tile->isFree[cell.index()] > 0 ? *number - 1 : -1;
    }

    /// Says that the face's flux grows by `rate` for each unit of an unknown.
    void couple(const WetFace& face, int side, double rate)
    {
        for (int row = 0; row < 2 && face.sides[side] >= 0 && face.sides[0] != face.sides[1]; ++row) {
            if (face.sides[row] >= 0)
                m_entries.emplace_back(face.sides[row], face.sides[side], row == 0 ? rate : -rate);
        }
    }

    /// The unknowns that cancel the gains, if each also stores `storage` for each unit.
    template <typename Solver>
    Eigen::VectorXd solve(double storage)
    {
        const auto count = static_cast<int>(m_gains.size());
        for (int i = 0; i < count; ++i)
            m_entries.emplace_back(i, i, storage);
        Eigen::SparseMatrix<double> matrix(count, count);
        matrix.setFromTriplets(m_entries.begin(), m_entries.end());
        const Solver solver(matrix);
        if (solver.info() != Eigen::Success)
            return Eigen::VectorXd::Zero(count);
        return solver.solve(Eigen::Map<const Eigen::VectorXd>(m_gains.data(), count));
    }
    bool empty() const { return m_gains.empty(); }

    std::vector<WetFace> faces;

private:
    glm::ivec2 blockOf(const FlowCell& cell) const { return cell.tile->place * flowTileSide + cell.at / m_blockSide; }

    int numberOf(const FlowCell& cell)
    {
        if (cell.tile->isFree[cell.index()] > 0 && find(cell) < 0) {
            m_gains.push_back(0);
            *m_numbers.reach(blockOf(cell)) = static_cast<int>(m_gains.size());
        }
        return find(cell);
    }

    void gain(int number, double flux)
    {
        if (number >= 0)
            m_gains[number] += flux;
    }

    SparseGrid<int> m_numbers; ///< From 1.
    int m_blockSide;
    double m_cell;
    std::vector<double> m_gains; ///< In m²/s: over the size of a cell.
    std::vector<Eigen::Triplet<double>> m_entries;
};

double valueOf(const Eigen::VectorXd& values, int number)
{
    return number < 0 ? 0 : values[number];
}

/// Adds to the flux of a face between two blocks, and by less and less to those before and after it.
void pushAlong(const WetFace& face, double flux)
{
    const auto axis = static_cast<std::size_t>(face.axis);
    for (const std::size_t way : {0, 1}) {
        FlowCell cell = face.after;
        for (int away = 0; away < blockSide && cell.tile; ++away, cell = cell.beside(2 * axis + way)) {
            FlowTile::Faces& faces = cell.tile->faces[axis];
            const int at = cell.index();
            if (faces.meanDepth[at] < 0.5 * face.depth())
                break;
            const double share = away == 0 ? 0.5 : 1 - 1.0 * away / blockSide;
            faces.speed[at] += static_cast<float>(share * flux / faces.meanDepth[at]);
        }
    }
}

} // namespace

double balanceLevels(FlowGrid& grid)
{
    const double cell = grid.bed().cell();
    Unknowns unknowns(grid, blockSide);
    if (unknowns.empty())
        return 0;
    const auto ratesOf = [&](const WetFace& face) {
        const FlowCell before = face.after.beside(2 * static_cast<std::size_t>(face.axis));
        const double speed = face.flux() / face.depth();
        const double drop = std::abs(before.meanLevel() - face.after.meanLevel());
        // By Manning's formula the flux goes as the depth to the 5/3, and as the root of the slope.
        const double easiest = 200 * face.depth() * std::sqrt(gravity * face.depth()) / cell;
        // In deep, slow water a slope is only a passing wave, and to answer it would feed it.
        const bool isPool = face.depth() > 0.3 && face.froude() < 0.03;
        const double conductance =
            std::min(isPool ? easiest : (std::abs(face.flux()) + 0.01 * face.depth()) / (2 * drop + 1e-12), easiest) /
            blockSide;
        return glm::dvec2(conductance + std::max(speed, 0.0) * 5 / 3, std::min(speed, 0.0) * 5 / 3 - conductance);
    };
    for (const WetFace& face : unknowns.faces) {
        for (int side = 0; side < 2; ++side)
            unknowns.couple(face, side, ratesOf(face)[side]);
    }
    constexpr double seconds = 1e5;
    const Eigen::VectorXd rises =
        unknowns.solve<Eigen::SparseLU<Eigen::SparseMatrix<double>>>(blockSide * blockSide * cell / seconds);

    glm::dvec2 sum(0, 1e-30);
    for (const WetFace& face : unknowns.faces) {
        const glm::dvec2 changes(valueOf(rises, face.sides[0]), valueOf(rises, face.sides[1]));
        const double change = std::min(std::abs(glm::dot(ratesOf(face), changes)), 2 * std::abs(face.flux()));
        if (face.sides[0] != face.sides[1])
            sum += glm::dvec2(change, std::abs(face.flux())) * std::pow(face.flux() / face.depth(), 2);
    }
    grid.forEachCell([&](const FlowCell& at) {
        FlowTile& tile = *at.tile;
        const int index = at.index();
        const double depth = tile.level[index] - tile.bed.low[index];
        const auto rise = static_cast<float>(std::clamp(0.6 * valueOf(rises, unknowns.find(at)),
                                                        -std::min(0.25 * depth, 0.25), std::min(0.5 * depth, 0.25)));
        for (FlowTile::Field* field : {&tile.level, &tile.lastLevel, &tile.meanLevel})
            (*field)[index] += rise;
    });
    return sum.x / sum.y;
}

void stopSloshing(FlowGrid& grid)
{
    // The least change of the speeds that leaves each block's level steady. It can only take energy away.
    Unknowns unknowns(grid, blockSide, true);
    if (unknowns.empty())
        return;
    const auto calmOf = [](const WetFace& face) { return 1 - glm::smoothstep(0.0, 0.9, face.froude()); };
    const auto easeOf = [&](const WetFace& face) { return face.depth() * calmOf(face); };
    for (const WetFace& face : unknowns.faces) {
        unknowns.couple(face, 0, easeOf(face));
        unknowns.couple(face, 1, -easeOf(face));
    }
    const Eigen::VectorXd potentials = unknowns.solve<Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>>(1e-4);
    std::vector<double> pushes;
    pushes.reserve(unknowns.faces.size());
    for (const WetFace& face : unknowns.faces) {
        const double most = 0.1 * face.depth() * std::sqrt(gravity * face.depth());
        const double push = easeOf(face) * (valueOf(potentials, face.sides[0]) - valueOf(potentials, face.sides[1]));
        pushes.push_back(0.6 * calmOf(face) * std::clamp(push, -most, most));
    }
    for (std::size_t i = 0; i < pushes.size(); ++i) {
        if (pushes[i] != 0)
            pushAlong(unknowns.faces[i], pushes[i]);
    }
}

void balanceFluxes(FlowGrid& grid)
{
    Unknowns unknowns(grid, 1);
    if (unknowns.empty())
        return;
    for (const WetFace& face : unknowns.faces) {
        unknowns.couple(face, 0, face.depth());
        unknowns.couple(face, 1, -face.depth());
    }
    const Eigen::VectorXd potentials = unknowns.solve<Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>>(1e-10);
    for (const WetFace& face : unknowns.faces)
        face.faces().meanFlux[face.after.index()] += static_cast<float>(
            face.depth() * (valueOf(potentials, face.sides[0]) - valueOf(potentials, face.sides[1])));
}

} // namespace undine
