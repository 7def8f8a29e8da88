#pragma once

#include "core/surface/View.h"

#include <QColor>

namespace undine {

/// Lines and dots to draw over the scene, never hidden by it. Sizes are in the view's pixels.
class Overlay {
public:
    /// A line with round ends. One with no length is a dot.
    struct Stroke {
        glm::vec4 ends;
        glm::vec4 color;
        float radius;
    };

    explicit Overlay(const View& view) : m_view(view) {}

    void line(glm::dvec3 from, glm::dvec3 to, const QColor& color, double width = 1);
    /// With a dark rim, so that it shows on foam and on deep water alike.
    void dot(const glm::dvec3& point, const QColor& color, double radius);
    void arrow(const glm::dvec3& from, const glm::dvec3& to, const QColor& color, double width);
    void ring(const glm::dvec3& center, double radius, const QColor& color, double width);
    void screenLine(const glm::dvec2& from, const glm::dvec2& to, const QColor& color, double width = 1);

    const View& view() const { return m_view; }
    const std::vector<Stroke>& strokes() const { return m_strokes; }

private:
    View m_view;
    std::vector<Stroke> m_strokes;
};

} // namespace undine
