#include "app/coast/CoastTools.h"

#include "app/coast/FeatureTool.h"
#include "app/coast/LineTools.h"
#include "app/coast/MapBrushes.h"
#include "app/coast/StampTool.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"
#include "core/erosion/ErosionParams.h"

namespace undine {

std::vector<ToolEntry> makeCoastTools(Workspace& workspace)
{
    const auto withBrush = [](ParamList own) {
        own.insert(own.end(), brushSettings().begin(), brushSettings().end());
        return own;
    };
    const QString editing = Text::tr(" Drag its points, or its curve to move it; Ctrl+click adds or removes a point.");
    std::vector<ToolEntry> tools{
        {Text::tr("Terrace"), "terrace", Qt::SHIFT | Qt::Key_T,
         Text::tr("Drag to cut slopes into steps. [ and ] resize."), withBrush({&tool::terraceHeight}),
         std::make_shared<BrushTool>(workspace, BrushKind::Terrace)},
        {Text::tr("Ramp"),
         "ramp",
         Qt::SHIFT | Qt::Key_R,
         Text::tr("Drag from one end of an even slope to the other."),
         {&tool::radius, &tool::falloff, &tool::falloffCurve, &tool::symmetry},
         std::make_shared<RampTool>(workspace)},
        {Text::tr("Stamp"),
         "stamp",
         Qt::SHIFT | Qt::Key_K,
         Text::tr("Click to add your heightmap to the ground, and drag to turn it; Ctrl digs it in."),
         {&tool::stampFile, &tool::stampHeight, &tool::radius, &tool::falloff, &tool::falloffCurve, &tool::symmetry},
         std::make_shared<StampTool>(workspace)},
        {Text::tr("Mask"), "mask", Qt::SHIFT | Qt::Key_M,
         Text::tr("Drag to protect ground from brushes and erosion; Ctrl erases, and Delete clears the mask."),
         brushSettings(), std::make_shared<MaskTool>(workspace)},
        {Text::tr("Section"),
         "section",
         Qt::SHIFT | Qt::Key_X,
         Text::tr("Drag a line to see its profile. Then drag that profile up or down in the Section panel."),
         {&tool::radius, &tool::falloff},
         std::make_shared<SectionTool>(workspace)},
        {Text::tr("Feature"),
         "feature",
         Qt::SHIFT | Qt::Key_C,
         Text::tr("Draw a new feature.") + editing,
         {&tool::featureType},
         std::make_shared<FeatureTool>(workspace, std::nullopt)},
        {Text::tr("Surf break"),
         "surf",
         Qt::SHIFT | Qt::Key_V,
         Text::tr("Draw where the waves should break, in the direction that they should peel.") + editing,
         {},
         std::make_shared<FeatureTool>(workspace, Feature::SurfBreak)},
        {Text::tr("Erode here"), "erode", Qt::SHIFT | Qt::Key_N, Text::tr("Drag over ground, and let go to erode it."),
         withBrush({&erosion::waves, &erosion::rain}), std::make_shared<ErodeTool>(workspace)},
        {Text::tr("Paint ground"), "paint", Qt::SHIFT | Qt::Key_L,
         Text::tr("Drag to paint a material; Ctrl gives the ground back to the rules."), withBrush({&tool::material}),
         std::make_shared<GroundPaintTool>(workspace)},
    };
    for (ToolEntry& entry : tools)
        entry.isOnToolBar = false;
    return tools;
}

} // namespace undine
