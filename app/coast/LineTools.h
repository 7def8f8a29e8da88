#pragma once

#include "app/tools/BrushRing.h"

namespace undine {

/// A tool that is dragged along a straight line over the ground.
class LineTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>&) override {}
    bool press(const Pointer& pointer) override;
    QString refusal() const override;
    void drag(const Pointer& pointer) override;
    bool key(int key, bool) override { return resizeBrush(workspace().settings, key); }

protected:
    /// The ends are where the pointer met the ground as the drag found it.
    virtual void follow(const glm::dvec3& from, const glm::dvec3& to) = 0;
    virtual void begin() {}

private:
    SurfacePtr m_start;
    glm::dvec3 m_from{0};
};

/// Makes an even slope between the ends of a drag.
class RampTool : public LineTool {
public:
    using LineTool::LineTool;

    void draw(Overlay& overlay) const override;

protected:
    void begin() override;
    void follow(const glm::dvec3& from, const glm::dvec3& to) override;

private:
    std::array<glm::dvec3, 2> m_ends{};
};

/// Sets the line whose profile the Section panel shows.
class SectionTool : public LineTool {
public:
    using LineTool::LineTool;

    void draw(Overlay& overlay) const override;

protected:
    void follow(const glm::dvec3& from, const glm::dvec3& to) override;
};

} // namespace undine
