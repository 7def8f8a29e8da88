#pragma once

#include "core/cache/DiskCache.h"
#include "core/flow/EdgeExits.h"
#include "core/flow/InlandNodes.h"
#include "core/flow/Ledges.h"

#include <undine/flow.hpp>

namespace undine {

/// The baked lakes and rivers, in the texture that undine::Flow describes. Immutable.
class FlowField {
public:
    /// One where a lake or a river stands apart from the sea, and has a mesh of its own.
    struct Page {
        Box box;          ///< Round that mesh.
        double level = 0; ///< That of most of its water.
    };

    /// Throws Cancelled.
    FlowField(InlandPlanPtr plan, CurrentPtr current, bool isDraft, const Progress& progress);
    Q_DISABLE_COPY_MOVE(FlowField)

    const InlandPlan& plan() const { return *m_plan; }
    /// Null without springs.
    const CurrentPtr& current() const { return m_current; }
    /// Whether it is the full solution of that plan.
    bool solves(const InlandPlan& wanted) const { return !m_isDraft && *m_plan == wanted; }
    const Flow& view() const { return m_view; }
    const std::vector<FoundLake>& lakes() const { return m_lakes; }
    const std::vector<EdgeExit>& exits() const { return m_exits; }
    const std::vector<Ledge>& ledges() const { return m_ledges; }
    const std::vector<Page>& pages() const { return m_pages; }
    /// From 0 to 1, at the nearest node.
    double whiteWaterAt(const glm::dvec2& place) const;
    /// That of running water above the sea, and outside the lakes.
    double wetArea() const { return m_wetArea; }
    /// The part of that which hardly moves.
    double stillArea() const { return m_stillArea; }

private:
    void encode(const InlandNodes& inland);

    InlandPlanPtr m_plan;
    CurrentPtr m_current;
    bool m_isDraft;
    Grid<glm::u8vec4> m_texels;
    Flow m_view;
    std::vector<FoundLake> m_lakes;
    std::vector<EdgeExit> m_exits;
    std::vector<Ledge> m_ledges;
    std::vector<Page> m_pages;
    double m_wetArea = 0;
    double m_stillArea = 0;
};

using FlowPtr = std::shared_ptr<const FlowField>;

/// `earlier` only saves time, where it has the same current. A draft has large cells. Throws Cancelled.
FlowPtr solveFlow(const InlandPlanPtr& plan, const FlowPtr& earlier, bool isDraft, Progress& progress,
                  const DiskCache& cache = {});

} // namespace undine
