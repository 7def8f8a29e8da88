#pragma once

#include "app/document/ModelLoader.h"
#include "app/document/Notices.h"
#include "app/document/Playback.h"
#include "app/document/SceneState.h"
#include "app/document/ToolSettings.h"
#include "core/objects/Playground.h"

namespace undine {

/// The state that one window's panels, tools and viewport share.
struct Workspace {
    Workspace();

    Document document;
    Selection selection{document};
    SceneState scene{document, selection};
    Playback playback;
    ToolSettings settings;
    Playground playground;
    ModelLoader models;
    Notices notices;
};

} // namespace undine
