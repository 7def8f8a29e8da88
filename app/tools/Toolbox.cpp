#include "app/tools/Toolbox.h"

#include "app/coast/CoastTools.h"
#include "app/inland/LakeTool.h"
#include "app/inland/RiverTool.h"
#include "app/inland/SourceTool.h"
#include "app/placed/PlacedTool.h"
#include "app/tools/BrushTool.h"
#include "app/tools/LayerHandleTool.h"
#include "app/tools/OutlineTool.h"
#include "app/tools/PointTool.h"
#include "app/tools/ProbeTool.h"
#include "app/tools/RefineTool.h"
#include "app/tools/RippleTool.h"
#include "app/tools/SeaLevelTool.h"
#include "app/tools/ShorelineTool.h"
#include "app/tools/ToolParams.h"
#include "app/tools/TouchTool.h"
#include "app/zones/DriftTool.h"
#include "app/zones/PaintTool.h"
#include "app/zones/ZoneTool.h"
#include "core/base/Text.h"

namespace undine {

const ParamList& brushSettings()
{
    static const ParamList params{&tool::radius,       &tool::strength, &tool::falloff,
                                  &tool::falloffCurve, &tool::pressure, &tool::symmetry};
    return params;
}

std::vector<ToolEntry> makeTools(Workspace& workspace)
{
    const auto brush = [&](const QString& name, const QString& iconName, Qt::Key key, BrushKind kind,
                           const QString& hint) {
        return ToolEntry{name,
                         iconName,
                         key,
                         hint + Text::tr(" Shift smooths; [ and ] resize. Right-drag orbits."),
                         brushSettings(),
                         std::make_shared<BrushTool>(workspace, kind)};
    };
    const auto placing = [&](const QString& name, const QKeySequence& key, Placed::Form form, const QString& hint) {
        return ToolEntry{name,
                         iconNameOf(form),
                         key,
                         hint + Text::tr(" Drag a point, or Shift-drag it up and down; Ctrl+click removes it."),
                         {},
                         std::make_shared<PlacedTool>(workspace, form),
                         ToolKind::Bodies,
                         form == Placed::Outline};
    };
    const auto zoning = [&](const QString& name, const QString& iconName, const QKeySequence& key, ZoneToolForm form,
                            const QString& hint) {
        return ToolEntry{name,
                         iconName,
                         key,
                         hint + Text::tr(" Drag a zone's handles; Ctrl+click removes a point, and Delete the zone."),
                         {},
                         std::make_shared<ZoneTool>(workspace, form),
                         ToolKind::Zones,
                         false};
    };
    std::vector<ToolEntry> tools{
        {Text::tr("Waves"),
         "gerstner",
         Qt::Key_1,
         Text::tr("Drag the orange handle to steer the layer. Drag orbits, Shift pans, the wheel zooms; right button "
                  "and WASD fly."),
         {},
         std::make_shared<LayerHandleTool>(workspace),
         ToolKind::Layers},
        {Text::tr("Points"),
         "points",
         Qt::Key_2,
         Text::tr("Drag points; Shift adds; V, H, C set the direction; + and − the weight. Right-drag orbits."),
         {&tool::dragMode, &tool::softRadius, &tool::snap},
         std::make_shared<PointTool>(workspace)},
        brush(Text::tr("Raise"), "raise", Qt::Key_3, BrushKind::Raise,
              Text::tr("Drag to raise the ground; Ctrl lowers.")),
        brush(Text::tr("Lower"), "lower", Qt::Key_4, BrushKind::Lower,
              Text::tr("Drag to lower the ground; Ctrl raises.")),
        brush(Text::tr("Smooth"), "smooth", Qt::Key_5, BrushKind::Smooth, Text::tr("Drag to even the ground out.")),
        brush(Text::tr("Flatten"), "flatten", Qt::Key_6, BrushKind::Flatten,
              Text::tr("Drag to level the ground to where you began.")),
        brush(Text::tr("Roughen"), "roughen", Qt::Key_7, BrushKind::Roughen, Text::tr("Drag to add bumps.")),
        {Text::tr("Shoreline"),
         "shoreline",
         Qt::Key_8,
         Text::tr("Grab the yellow waterline and pull it. [ and ] set how much of it follows. With a tide, high water "
                  "is red and low water blue."),
         {&tool::radius},
         std::make_shared<ShorelineTool>(workspace)},
        {Text::tr("Island"),
         "island",
         Qt::Key_9,
         Text::tr("Draw an outline on the water to raise an island."),
         {&tool::beachSlope},
         std::make_shared<OutlineTool>(workspace, Landform::Island)},
        {Text::tr("Basin"),
         "lake",
         Qt::Key_0,
         Text::tr("Draw an outline on land to dig it below the sea's level, or across the shore for a bay."),
         {&tool::beachSlope},
         std::make_shared<OutlineTool>(workspace, Landform::Lake)},
        {Text::tr("Refine here"),
         "refine",
         Qt::Key_K,
         Text::tr("Click to add a row and a column of points. The shape stays as it is."),
         {},
         std::make_shared<RefineTool>(workspace)},
        {Text::tr("Sea level"),
         "sea-level",
         Qt::Key_L,
         Text::tr("Drag up or down to move the sea; hold Ctrl for fine steps."),
         {},
         std::make_shared<SeaLevelTool>(workspace)},
        {Text::tr("Lake"),
         "fill-lake",
         Qt::Key_U,
         Text::tr("Click a hollow, and drag up or down for the level. The red arrow is where it would spill."),
         {},
         std::make_shared<LakeTool>(workspace)},
        {Text::tr("Source"),
         "source",
         Qt::Key_O,
         Text::tr("Click the land to let water come up there, or drag a source. Delete removes it."),
         {},
         std::make_shared<SourceTool>(workspace)},
        {Text::tr("River"),
         "river",
         Qt::Key_I,
         Text::tr("Draw a river over the land. Drag its points, or its course for a new one; Ctrl+click removes one."),
         {},
         std::make_shared<RiverTool>(workspace)},
        placing(Text::tr("Body"), Qt::Key_G, Placed::Outline,
                Text::tr("Click a hollow to fill it, or draw an outline; Shift draws a rectangle.")),
        placing(Text::tr("Stream"), Qt::SHIFT | Qt::Key_G, Placed::Stream,
                Text::tr("Draw a stream over the ground; Shift keeps it level, in the air.")),
        placing(Text::tr("Waterfall"), Qt::SHIFT | Qt::Key_F, Placed::Fall, Text::tr("Drag along a ledge.")),
        {Text::tr("Touch"),
         "touch",
         Qt::Key_X,
         Text::tr("Click for a splash, drag for a wake, or drag a floating object. Right-drag orbits."),
         {&tool::touchSize, &tool::touchStrength},
         std::make_shared<TouchTool>(workspace),
         ToolKind::Touch},
        {Text::tr("Place ripple"),
         "ripple",
         Qt::Key_R,
         Text::tr("Click to add a ripple layer; drag its target to move it."),
         {},
         std::make_shared<RippleTool>(workspace),
         ToolKind::Layers},
        {Text::tr("Probe"),
         "probe",
         Qt::Key_P,
         Text::tr("Click to pin a point and plot its height over time."),
         {&tool::probe, &tool::probeSpan},
         std::make_shared<ProbeTool>(workspace),
         ToolKind::Probe},
        zoning(Text::tr("Circle zone"), "zone", Qt::Key_Y, ZoneToolForm::Circle,
               Text::tr("Drag from the centre of a new zone.")),
        zoning(Text::tr("Outline zone"), "zone-outline", Qt::SHIFT | Qt::Key_O, ZoneToolForm::Outline,
               Text::tr("Draw round a new zone.")),
        zoning(Text::tr("Path zone"), "zone-path", Qt::SHIFT | Qt::Key_I, ZoneToolForm::Path,
               Text::tr("Draw along a new zone or current.")),
        zoning(Text::tr("Whirlpool"), "whirlpool", Qt::SHIFT | Qt::Key_U, ZoneToolForm::Whirlpool,
               Text::tr("Drag from the centre of a new whirlpool.")),
        {Text::tr("Paint water"),
         "paint",
         Qt::SHIFT | Qt::Key_Y,
         Text::tr(
             "Drag to paint the effect that the Zones panel shows; Ctrl erases it; [ and ] resize. Right-drag orbits."),
         {},
         std::make_shared<PaintTool>(workspace),
         ToolKind::Zones,
         false},
        {Text::tr("Drift marker"),
         "drift",
         Qt::SHIFT | Qt::Key_P,
         Text::tr("Click to drop a marker, and see where the currents take it."),
         {},
         std::make_shared<DriftTool>(workspace),
         ToolKind::Zones,
         false},
    };
    std::ranges::move(makeCoastTools(workspace), std::back_inserter(tools));
    return tools;
}

} // namespace undine
