#pragma once

namespace undine {

class MainWindow;

/// Asks about each piece of unsaved work that a crash left. The first that is wanted opens in `window`, unless that has
/// another file; others get windows of their own.
void offerRecovery(MainWindow& window);

} // namespace undine
