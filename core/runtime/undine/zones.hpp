// Zones that a game makes while it runs, and the list that holds them with a preset's own.
#ifndef UNDINE_ZONES_HPP
#define UNDINE_ZONES_HPP

#include "portable/zone_list.hpp"
#include "weather.hpp"

#include <array>
#include <vector>

namespace undine {

static_assert(layout::zone::circleNumbers ==
              (layout::zone::mostLive + layout::zone::mostWhirlpools) * layout::zone::size);

/// A circle in which the water differs. It is nothing but these numbers, so a server can send it.
struct Zone {
    Vec2 center{};
    double radius = 10;  ///< It has its full effect up to here.
    double feather = 10; ///< It fades out over this distance beyond. One that would tear the waves is widened.
    double strength = 1; ///< From 0 to 1, to fade it in and out.
    double waves = 1;    ///< Multiplies wave heights, by up to layout::zone::mostGain.
    int group = 0;       ///< 1 to 3 scale only the layers of that group.
    double foam = 0;
    double clarity = 1; ///< Multiplies the visibility.
    Vec3 color{};       ///< Linear.
    double colorShare = 0;
    Vec2 current{};
    double swirl = 0; ///< The speed of a whirlpool at `core`, from +x toward +z.
    double core = 2;
    int state = -1; ///< The index of a weather state that it holds, or -1.

    /// In the order of layout::zone.
    using Numbers = std::array<double, layout::zone::size>;

    Numbers numbers() const
    {
        return {center.x, center.z, radius,  feather,    strength,  waves,     1.0 * group, foam, clarity,
                color.x,  color.y,  color.z, colorShare, current.x, current.z, swirl,       core, 1.0 * state};
    }
};

/// The rows of layout::zone of some zones.
inline std::vector<double> numbersOf(const std::vector<Zone>& zones)
{
    std::vector<double> rows;
    for (const Zone& zone : zones) {
        const Zone::Numbers numbers = zone.numbers();
        rows.insert(rows.end(), numbers.begin(), numbers.end());
    }
    return rows;
}

/// A preset's zones and a game's. Give its view to a Water.
class ZoneList {
public:
    ZoneList() = default;
    /// What `map` points to must be sound, and outlive this. `water` has the waves or the weather that the zones
    /// change.
    ZoneList(const detail::ZoneMap& map, const Water& water)
    {
        m_zones.map = map;
        setLive({}, water);
    }

    /// Replaces the game's zones by rows of layout::zone. It must not run during a query. False, with nothing changed,
    /// for more than layout::zone::mostLive, or for a number that is out of range.
    bool setLive(const std::vector<double>& rows, const Water& water)
    {
        const detail::WeatherRows weather = water.weather ? water.weather->rows() : detail::WeatherRows();
        return rows.size() % layout::zone::size == 0 &&
               detail::listZones(m_zones, m_circles.data(), m_held.data(), rows.data(),
                                 rows.size() / layout::zone::size, water, weather);
    }

    /// It lasts until this changes or moves.
    Zones view() const
    {
        Zones zones = m_zones;
        zones.circles = m_circles.data();
        zones.held = m_held.data();
        return zones;
    }

    /// The same water with that view.
    Water appliedTo(Water water) const
    {
        water.zones = view();
        return water;
    }

private:
    Zones m_zones;
    std::array<double, layout::zone::circleNumbers> m_circles{};
    std::array<HeldSea, layout::zone::mostHeld> m_held{};
};

namespace detail {

/// Whether a zone may act within `margin` of a place.
inline bool isNearZones(const Zones& zones, Vec2 place, double margin)
{
    for (std::size_t row = 0; row < zones.circleCount * layout::zone::size; row += layout::zone::size) {
        const Vec2 center{zones.circles[row + layout::zone::x], zones.circles[row + layout::zone::z]};
        if (lengthFlat(place - center) < zoneCircleReach(zones, row) + margin)
            return true;
    }
    if (!zones.map.texels)
        return false;
    const Vec2 low = zonePageAt(zones.map, place - Vec2{margin, margin});
    const Vec2 high = zonePageAt(zones.map, place + Vec2{margin, margin});
    constexpr int mostPages = 8; // along a side; past that, looking would take longer than the exact query
    if (!(high.x - low.x < mostPages))
        return true;
    for (int down = 0; down <= mostPages && std::floor(low.z) + down <= high.z; ++down) {
        for (int across = 0; across <= mostPages && std::floor(low.x) + across <= high.x; ++across) {
            if (findZoneEntry(zones.map, std::floor(low.x) + across, std::floor(low.z) + down) >= 0)
                return true;
        }
    }
    return false;
}

} // namespace detail
} // namespace undine

#endif
