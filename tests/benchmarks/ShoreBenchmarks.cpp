#include "core/preset/BuiltinPresets.h"
#include "core/surface/Surface.h"
#include "tests/benchmarks/Benchmarks.h"

namespace undine {
namespace {

/// The default island's problem; with `copies`, its first band alone that many times over.
std::function<void()> solving(std::optional<int> cells, std::optional<int> copies = {})
{
    ShoreProblem problem = *compileDraft(builtinPreset(defaultPresetName))->shoreProblem;
    if (copies)
        problem.sea.bands.assign(*copies, Band(problem.sea.bands.front()));
    return [problem, cells] {
        Progress progress;
        solveShore(problem, cells.value_or(fullShoreCells(problem)), progress);
    };
}

} // namespace

void addShoreBenchmarks()
{
    compare("shore, coarse", [] {
        return Contest{solving(coarseShoreCells), {{"whole grid", bruteForceWholeGrid()}}};
    });
    compare("shore, full", [] { return Contest{solving({}), {{"whole grid", bruteForceWholeGrid()}}}; });
    compare("shore, 4 times the cells", [] { return Contest{solving(448), {{"224 a side", solving(224)}}}; });
    compare("shore, 4 times the bands", [] { return Contest{solving(288, 8), {{"2 bands", solving(288, 2)}}}; });
}

} // namespace undine
