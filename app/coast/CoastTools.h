#pragma once

#include "app/tools/Toolbox.h"

namespace undine {

/// The terrain's tools that have their buttons in its panel, and not on the tool bar.
std::vector<ToolEntry> makeCoastTools(Workspace& workspace);

} // namespace undine
