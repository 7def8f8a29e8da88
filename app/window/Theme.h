#pragma once

namespace undine {

/// Gives the application its dark style.
void applyTheme();

} // namespace undine
