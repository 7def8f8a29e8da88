#pragma once

#include "core/flow/Descent.h"
#include "core/flow/FlowSolver.h"
#include "core/flow/InlandPlan.h"

namespace undine {

/// A lake as it turned out.
struct FoundLake {
    bool exists = false; ///< False where its point is in no hollow.
    bool isFed = false;
    double level = 0;
    glm::dvec3 bottom{0};
    glm::dvec3 spill{0};
    double area = 0;
};

/// The lakes and rivers on one grid, with a node in the middle of each cell, and some dry land round them.
struct InlandNodes {
    static constexpr int farAshore = 1000;

    struct Node {
        double level = 0; ///< On dry land it goes on under the ground.
        float ground = 0;
        glm::vec2 velocity{0};
        glm::vec2 flux{0};
        float solvedDepth = 0;
        int ashore = farAshore; ///< Nodes from the water.
        int lake = -1;
        bool isSea = false;
        float presence = 0; ///< 0 where the sea is as it would be without all this.
        float seaShare = 1; ///< 0 where the sea's tide and waves never come.
        // The rest is InlandLook's.
        float peakWavelength = 0;
        float windDirection = 0;
        glm::vec3 drift{0, 0, 1}; ///< Over its z: the velocity with less shear, which would stretch the ripples.
        float white = 0;
        float wetness = 0;
        float colorShare = 0;
        glm::vec4 tint{0}; ///< In sRGB, with the logarithm of the visibility.
        glm::vec3 scatter{0};

        float depth() const { return static_cast<float>(level - ground); }
    };

    /// `current` may be null. A draft has larger cells. Throws Cancelled.
    InlandNodes(const InlandPlan& plan, const Current* current, bool isDraft, const Progress& progress);

    /// Calls `visit(cell, node)` on all cores.
    void forAll(const std::function<void(glm::ivec2, Node&)>& visit) const;
    /// Bilinear, at a place given in nodes. `value(node)` is 0 where there is none.
    template <typename Value>
    auto interpolated(const glm::dvec2& at, const Value& value) const
    {
        const glm::ivec2 first = glm::floor(at);
        decltype(value(Node())) sum{0};
        Region{first, first + 1}.forEach([&](glm::ivec2 cell) {
            const glm::dvec2 share = 1.0 - glm::abs(at - glm::dvec2(cell));
            if (const Node* node = nodes.find(cell))
                sum += value(*node) * static_cast<float>(share.x * share.y);
        });
        return sum;
    }
    /// Of the level, from the neighbours.
    glm::vec2 slopeAt(glm::ivec2 cell) const;

    FlowBed bed;
    SparseGrid<Node> nodes;
    std::vector<FoundLake> lakes;
};

} // namespace undine
