#pragma once

#include "app/tools/BrushRing.h"
#include "core/sculpt/Brush.h"

#include <QDateTime>

namespace undine {

/// Adds the user's heightmap to the ground where it is pressed. Dragging turns it.
class StampTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    QString refusal() const override { return m_refusal; }
    void drag(const Pointer& pointer) override;
    bool key(int key, bool) override { return resizeBrush(workspace().settings, key); }
    void draw(Overlay& overlay) const override;

private:
    /// Reads the file again if it is another one, or has changed. Throws Error.
    void loadStamp();
    void showStamp();

    std::optional<glm::dvec3> m_cursor;
    Dab m_dab;
    std::shared_ptr<const Grid<float>> m_stamp;
    std::pair<QString, QDateTime> m_loaded;
    QString m_refusal;
};

} // namespace undine
