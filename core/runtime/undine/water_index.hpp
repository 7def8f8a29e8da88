// Finds the right water among the many of one scene.
#ifndef UNDINE_WATER_INDEX_HPP
#define UNDINE_WATER_INDEX_HPP

#include "portable/box_tree.hpp"
#include "portable/neighbours.hpp"
#include "water.hpp"

#include <algorithm>
#include <optional>
#include <vector>

namespace undine {

/// It never changes, so make another after a water has moved. Its answers count the members that it was given.
class WaterIndex {
public:
    struct Member {
        Water water;
        Pose pose;        ///< It puts the water upright in the world.
        double reach = 0; ///< How far its waves usually rise.
    };

    WaterIndex() = default;

    explicit WaterIndex(std::vector<Member> members) : m_members(std::move(members))
    {
        std::vector<double> boxes;
        for (std::size_t index = 0; index < m_members.size(); ++index) {
            const Member& member = m_members[index];
            if (!detail::isBoxed(member.water.bounds)) {
                m_open.push_back(index);
                continue;
            }
            boxes.resize(boxes.size() + layout::box::size);
            detail::putWorldBox(boxes.data(), static_cast<int>(m_boxed.size()), member.water.bounds, member.pose);
            m_boxed.push_back(index);
        }
        m_boxes = boxes;
        m_tree.resize(2 * boxes.size());
        if (!boxes.empty())
            detail::buildBoxTree(m_tree.data(), 0, boxes.data(), 0, static_cast<int>(m_boxed.size()));
    }

    const std::vector<Member>& members() const { return m_members; }

    /// The water whose volume holds a point, or any height up to `height` above it. Failing that, the highest water
    /// below. Where a body replaces the sea, it is never the sea.
    std::optional<std::size_t> find(Vec3 point, double time, double height = 0) const
    {
        detail::WaterChoice choice;
        const auto consider = [&](std::size_t index, const Water& water) {
            const Member& member = m_members[index];
            detail::considerWater(choice, static_cast<int>(index), water, member.pose, point, height, member.reach);
        };
        forEachNear({point.x, point.z}, 0, [&](std::size_t index) { consider(index, m_members[index].water); });
        for (const std::size_t index : m_open)
            consider(index, atLevel(m_members[index].water, time));
        return choice.index < 0 ? std::nullopt : std::optional<std::size_t>(choice.index);
    }

    /// Whether a body takes the place of that member above and below a point.
    bool isReplaced(std::size_t index, Vec3 point, double time) const
    {
        const Member& sea = m_members[index];
        bool isFound = false;
        forEachNear({point.x, point.z}, 0, [&](std::size_t nearby) {
            const Member& body = m_members[nearby];
            isFound =
                isFound || detail::isSeaReplaced(atLevel(sea.water, time), sea.pose, body.water, body.pose, point);
        });
        return isFound;
    }

    /// Calls `visit(index)` for each outline, stream and waterfall that may be within `radius` of a place.
    template <typename Visit>
    void forEachNear(Vec2 place, double radius, const Visit& visit) const
    {
        forEachInBox(place - Vec2{radius, radius}, place + Vec2{radius, radius}, visit);
    }

    /// Adds the force of the waterfalls round a body. Call it after addWaterMass.
    void addFallForces(detail::Floater& floater, double mass, double seconds) const
    {
        forEachNear(detail::flatPart(floater.origin), floater.side, [&](std::size_t index) {
            const Member& nearby = m_members[index];
            if (nearby.water.bounds.kind == layout::boundaryKind::fall)
                detail::addFallForce(floater, nearby.water, nearby.pose, mass, seconds);
        });
    }

    /// Adds the holes and the plunge pools of a member to its packed frame, the nearest to `eye` first. `now` is the
    /// water that was packed, and `origin` what that returned.
    void packNeighbours(std::size_t index, const Water& now, Vec3 eye, Vec2 origin, float* frame) const
    {
        Vec2 low{-detail::endless, -detail::endless};
        Vec2 high{detail::endless, detail::endless};
        if (const auto box = std::find(m_boxed.begin(), m_boxed.end(), index); box != m_boxed.end()) {
            const double* row = &m_boxes[layout::box::size * static_cast<std::size_t>(box - m_boxed.begin())];
            low = {row[layout::box::lowX], row[layout::box::lowZ]};
            high = {row[layout::box::highX], row[layout::box::highZ]};
        }
        std::vector<std::pair<double, std::size_t>> neighbours;
        forEachInBox(low, high, [&](std::size_t nearby) {
            const Member& other = m_members[nearby];
            if (nearby != index)
                neighbours.emplace_back(detail::distanceToBounds(other.water, other.pose.toLocal(eye)), nearby);
        });
        std::sort(neighbours.begin(), neighbours.end());
        for (const auto& [distance, nearby] : neighbours) {
            detail::putNeighbour(frame, layout::frame::pixelWaves, origin, now, m_members[index].pose,
                                 m_members[nearby].water, m_members[nearby].pose);
        }
    }

private:
    /// With the tide.
    static Water atLevel(Water water, double time)
    {
        if (water.weather)
            water.seaLevel = water.weather->at(time).level;
        return water;
    }

    template <typename Visit>
    void forEachInBox(Vec2 low, Vec2 high, const Visit& visit) const
    {
        const int count = static_cast<int>(m_boxed.size());
        for (int leaf = -1; (leaf = detail::nextBoxLeaf(m_tree.data(), count, leaf + 1, low, high)) >= 0;)
            visit(m_boxed[static_cast<std::size_t>(detail::boxItem(m_tree.data(), leaf))]);
    }

    std::vector<Member> m_members;
    std::vector<std::size_t> m_open;
    std::vector<std::size_t> m_boxed;
    std::vector<double> m_boxes; ///< One for each of m_boxed.
    std::vector<double> m_tree;
};

} // namespace undine

#endif
