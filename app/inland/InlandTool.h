#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// What the tools for lakes, sources and rivers share: each shows them all, and Delete removes the selected one.
class InlandTool : public Tool {
public:
    using Tool::Tool;

    bool key(int key, bool repeated) override;
    void draw(Overlay& overlay) const override;

protected:
    std::optional<glm::dvec3> groundUnder(const Pointer& pointer) const;
    /// On the ground, or on the water there. There must be terrain.
    glm::dvec3 markAt(const glm::dvec2& place) const;
    /// The solved lake, which may be from a moment ago.
    const FoundLake* foundLake(std::size_t index) const;
    /// The name with a number, if the preset has one of that name.
    QString unusedName(const QString& name) const;
    bool isSelected(const InlandItem& item) const { return selection().inland() == item; }

    static void drawSpillPoint(Overlay& overlay, const glm::dvec3& spill);
    static glm::dvec2 toCentimetres(const glm::dvec2& place) { return glm::round(place * 100.0) / 100.0; }
};

} // namespace undine
