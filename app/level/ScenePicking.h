#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// The thing that is drawn under the pointer, if any.
std::optional<SceneItem> sceneItemUnder(Workspace& workspace, const Pointer& pointer);

/// Empty for something that has no extent.
Box boundsOfSceneItem(Workspace& workspace, const SceneItem& item);

/// Marks the corners of the selected thing's box.
void drawSceneSelection(Overlay& overlay, Workspace& workspace);

} // namespace undine
