#include "app/tools/Toolbox.h"

#include "app/tools/LayerHandleTool.h"
#include "app/tools/PointTool.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

namespace undine {

std::vector<ToolEntry> makeTools(Workspace& workspace)
{
    return {
        {Text::tr("Waves"),
         "gerstner",
         Qt::Key_1,
         Text::tr("Drag the orange handle to steer the layer. Drag to orbit, Shift+drag to pan, scroll to zoom."),
         {},
         std::make_shared<LayerHandleTool>(workspace)},
        {Text::tr("Points"),
         "points",
         Qt::Key_2,
         Text::tr("Drag points; Shift adds; V, H, C set the direction; + and − the weight. Right-drag orbits."),
         {&tool::dragMode, &tool::softRadius, &tool::snap},
         std::make_shared<PointTool>(workspace)},
    };
}

} // namespace undine
