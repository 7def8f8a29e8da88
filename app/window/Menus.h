#pragma once

#include "app/window/Docks.h"

namespace undine {

class MainWindow;

/// Fills the menu bar and the tool bar. Every command is in a menu, with its keys beside it.
void addMenus(MainWindow& window, const WindowParts& parts, const DockMenus& docks);

} // namespace undine
