// All the water of a game's world: seas, bodies and waterfalls, and the queries that choose among them.
#ifndef UNDINE_WATER_SCENE_HPP
#define UNDINE_WATER_SCENE_HPP

#include "placed_water.hpp"
#include "water_index.hpp"

namespace undine {

/// Of one of Package::bodies, without opening it.
inline std::string nameOfBody(const Chunk& body)
{
    detail::PackageParts parts;
    const Chunk name = parts.read(body.data, body.length).empty() ? parts.find("name") : Chunk();
    return {name.data, name.data + name.length};
}

/// Opens the bodies and the waterfalls of a package, whose bytes must outlive them. Damaged ones are not valid.
inline std::vector<std::unique_ptr<PlacedWater>> openBodies(const Package& package)
{
    std::vector<std::unique_ptr<PlacedWater>> bodies;
    bodies.reserve(package.bodies().size());
    for (const Chunk& body : package.bodies())
        bodies.push_back(std::make_unique<PlacedWater>(body.data, body.length));
    return bodies;
}

/// It does not own its waters. Make another after one has been moved or given an outline, and leave out hidden ones.
class WaterScene {
public:
    WaterScene() = default;
    explicit WaterScene(std::vector<PlacedWater*> waters) : m_waters(std::move(waters)), m_index(membersOf(m_waters)) {}

    const std::vector<PlacedWater*>& waters() const { return m_waters; }

    /// The water whose volume holds a point, or any height up to `height` above it. Failing that, the highest water
    /// below, or null.
    PlacedWater* waterAt(Vec3 point, double time, double height = 0) const
    {
        const std::optional<std::size_t> found = m_index.find(point, time, height);
        return found ? m_waters[*found] : nullptr;
    }

    /// Which of waters() that is.
    std::optional<std::size_t> indexAt(Vec3 point, double time) const { return m_index.find(point, time); }

    /// Of the water at a point. Minus infinity where there is none.
    double heightAt(Vec3 point, double time) const
    {
        const PlacedWater* water = waterAt(point, time);
        return water ? water->heightAt(point, time) : -detail::endless;
    }

    bool isUnderWater(Vec3 point, double time) const
    {
        const PlacedWater* water = waterAt(point, time);
        return water && water->isUnderWater(point, time);
    }

    /// The first surface on a ray. It passes through the sea where a body replaces that.
    std::optional<RayHit> castRay(Vec3 origin, Vec3 direction, double time, double maxDistance) const
    {
        std::optional<RayHit> nearest;
        for (std::size_t index = 0; index < m_waters.size(); ++index) {
            const double most = nearest ? nearest->distance : maxDistance;
            const std::optional<RayHit> hit = m_waters[index]->castRay(origin, direction, time, most);
            if (hit && !m_index.isReplaced(index, hit->position, time))
                nearest = hit;
        }
        return nearest;
    }

    /// The water that a hull is in, or else the highest below it, or null.
    PlacedWater* waterRound(const FloatingBody& body, double time) const
    {
        const detail::Footprint footprint = detail::floaterOf(body).footprint;
        return waterAt(footprint.center - Vec3{0, footprint.halfHeight, 0}, time, footprint.halfHeight);
    }

    /// As PlacedWater's, in whichever water the hull is, and with the force of the waterfalls near it.
    WaterLoad loadOn(const FloatingBody& body, double time, double seconds) const
    {
        const PlacedWater* water = waterRound(body, time);
        WaterLoad load = water ? water->loadOn(body, time, seconds) : WaterLoad();
        load.force += fallForceOn(body, load.submerged, seconds);
        return load;
    }

    /// The waterfalls' part of that. `submerged` is the share of the hull that is under water.
    Vec3 fallForceOn(const FloatingBody& body, double submerged, double seconds) const
    {
        detail::Floater floater = detail::floaterOf(body);
        floater.submerged = submerged;
        if (floater.volume > 0)
            m_index.addFallForces(floater, body.mass, seconds);
        return floater.force;
    }

    /// Call it after packing a water's frame for a time, to add the holes and the plunge pools that others make in it.
    void packNeighbours(const PlacedWater& water, Vec3 eye, double time, float* frame) const
    {
        const auto found = std::find(m_waters.begin(), m_waters.end(), &water);
        if (found == m_waters.end())
            return;
        const float* origin = frame + std::size_t{4} * layout::frame::origin;
        m_index.packNeighbours(static_cast<std::size_t>(found - m_waters.begin()),
                               Moment(water.package.water(), time).water(), eye, {origin[0], origin[1]}, frame);
    }

private:
    static std::vector<WaterIndex::Member> membersOf(const std::vector<PlacedWater*>& waters)
    {
        std::vector<WaterIndex::Member> members;
        members.reserve(waters.size());
        for (const PlacedWater* water : waters)
            members.push_back({water->package.water(), water->pose(), water->package.reach()});
        return members;
    }

    std::vector<PlacedWater*> m_waters;
    WaterIndex m_index;
};

} // namespace undine

#endif
