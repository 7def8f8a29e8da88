#include "core/zones/Currents.h"

namespace undine {

CurrentsPtr solveCurrents(const CurrentsProblem& problem, const CurrentsPtr& earlier, Progress& progress)
{
    SolvedCurrents solved{problem, {}, {}};
    const auto steps = static_cast<double>(problem.painted.size() + 1);
    for (std::size_t i = 0; i < problem.painted.size(); ++i) {
        Progress part = progress.part(static_cast<double>(i) / steps, static_cast<double>(i + 1) / steps);
        const bool isKnown =
            earlier && i < earlier->steering.size() && earlier->problem.painted[i] == problem.painted[i];
        solved.steering.push_back(isKnown ? earlier->steering[i] : steerCurrents(problem.painted[i], part));
    }
    Progress last = progress.part((steps - 1) / steps, 1);
    solved.tide =
        earlier && earlier->problem.tide == problem.tide ? earlier->tide : solveTidalCurrents(problem.tide, last);
    return std::make_shared<SolvedCurrents>(std::move(solved));
}

} // namespace undine
