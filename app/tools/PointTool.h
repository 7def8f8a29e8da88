#pragma once

#include "app/tools/ControlNet.h"

namespace undine {

/// Selects and moves control points, and changes their weights.
class PointTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    bool key(int key, bool repeated) override;
    void draw(Overlay& overlay) const override;

    /// The tip of the selection's arrow for an axis, 0 to 2.
    glm::dvec3 axisTip(const View& view, int axis) const;

private:
    struct Move {
        glm::dvec3 anchor;
        Pointer start;
        std::optional<int> axis;
        std::vector<std::pair<glm::ivec2, double>> shares;
        bool started = false;
    };
    struct Marquee {
        glm::dvec2 from;
        glm::dvec2 to;
        std::vector<glm::ivec2> kept;
        std::vector<glm::ivec2> inside{};
    };

    ControlNet net() const;
    void stretchMarquee(const Pointer& pointer);
    std::vector<std::pair<glm::ivec2, double>> softShares() const;
    /// The motion that the pointer asks for, with NaN in the directions that are held.
    glm::dvec3 motionOf(const Move& move, const Pointer& pointer) const;

    std::optional<glm::ivec2> m_focus;
    std::optional<glm::ivec2> m_hovered;
    std::optional<int> m_hoveredAxis;
    std::optional<Move> m_move;
    std::optional<Marquee> m_marquee;
};

} // namespace undine
