#pragma once

#include "app/tools/Tool.h"
#include "app/tools/ToolParams.h"

namespace undine {

/// Pins the point whose height the Probe panel plots. The viewport draws the pin.
class ProbeTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>&) override {}
    bool press(const Pointer& pointer) override
    {
        const auto place = waterUnder(workspace(), pointer);
        if (place)
            workspace().settings.set(tool::probe, toValue(glm::round(*place * 100.0) / 100.0));
        return place.has_value();
    }
    void drag(const Pointer& pointer) override { press(pointer); }
    void draw(Overlay&) const override {}
};

} // namespace undine
