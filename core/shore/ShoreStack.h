#pragma once

#include "core/shore/ShoreField.h"
#include "core/shore/ShoreProblem.h"

namespace undine {

/// Whether the full solution comes in pages.
bool isShorePaged(const ShoreProblem& problem);

/// A field for each level of each of `problem.seas`, all on the same grids, so that their codes can be blended.
/// With `cells` it is a draft, which takes about as long as a few fields of that many. Throws Cancelled.
ShorePtr solveShoreStack(const ShoreProblem& problem, std::optional<int> cells, Progress& progress);

} // namespace undine
