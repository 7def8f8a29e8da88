#pragma once

#include "app/tools/Tool.h"
#include "core/sculpt/Coast.h"

namespace undine {

/// Draws a closed outline, which becomes an island or a lake when the button is let go.
class OutlineTool : public Tool {
public:
    OutlineTool(Workspace& workspace, Landform form) : Tool(workspace), m_form(form) {}

    void hover(const std::optional<Pointer>&) override {}
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override { m_path.clear(); }
    void draw(Overlay& overlay) const override;

private:
    Landform m_form;
    std::vector<glm::dvec3> m_path;
};

} // namespace undine
