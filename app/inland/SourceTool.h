#pragma once

#include "app/inland/InlandTool.h"

namespace undine {

/// Puts a source where the land is clicked, or drags one.
class SourceTool : public InlandTool {
public:
    using InlandTool::InlandTool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void draw(Overlay& overlay) const override;

private:
    std::optional<std::size_t> m_source; ///< The one under the pointer.
};

} // namespace undine
