#include "core/placed/FallSheet.h"

#include "core/preset/PlacedParams.h"

namespace undine {
namespace {

/// A drop of the sheet, in the vertical plane of its heading.
struct SheetDrop {
    glm::dvec2 place{0};    ///< Ahead of the lip, and below it.
    glm::dvec2 velocity{0}; ///< The same way round.
    double seconds = 0;

    SheetDrop after(double step) const
    {
        const glm::dvec2 pull(0, gravity);
        return {place + velocity * step + pull * (step * step / 2), velocity + pull * step, seconds + step};
    }

    /// In free fall.
    double secondsToReach(double drop) const
    {
        const double speed = std::sqrt(velocity.y * velocity.y + 2 * gravity * std::max(drop - place.y, 0.0));
        return (speed - velocity.y) / gravity;
    }
};

class SheetTracer {
public:
    SheetTracer(const Ledge& ledge, const Site& site, double speed)
        : m_site(site), m_lip((ledge.first + ledge.last) / 2.0), m_heading(ledge.heading), m_track{{{}, {speed, 0}}}
    {}

    void fallFreely(double drop) { m_track.push_back(m_track.back().after(m_track.back().secondsToReach(drop))); }

    /// Returns how much further the sheet should go, so that no trough or ebb shows its end.
    double fallToLanding();

    /// Between two steps the drop is in free fall.
    SheetDrop at(double seconds) const
    {
        const SheetDrop& before = *(std::ranges::upper_bound(m_track, seconds, {}, &SheetDrop::seconds) - 1);
        return before.after(seconds - before.seconds);
    }

    const SheetDrop& last() const { return m_track.back(); }

    Boundary::Landing landing = Boundary::OnWater;

private:
    /// Water runs on over ground this close below the lip. Lower down, it lands.
    static constexpr double brinkZone = 0.35;
    /// Ground this far above the drop is still taken to be under it, since a lip is seldom placed exactly.
    static constexpr double groundSlack = 0.4;

    glm::dvec3 inWorld(double ahead, double drop) const { return m_lip + atHeight(m_heading * ahead, -drop); }

    /// As a drop below the lip.
    double groundAt(double ahead, double drop) const
    {
        return m_lip.y - m_site.groundBelow(inWorld(ahead, drop - groundSlack)).value_or(-infinity);
    }

    /// Puts a drop that has gone into the rock back on it. False if the rock is level enough for it to land.
    bool slide(SheetDrop& drop, double ground) const;

    const Site& m_site;
    glm::dvec3 m_lip;
    glm::dvec2 m_heading;
    std::vector<SheetDrop> m_track;
};

bool SheetTracer::slide(SheetDrop& drop, double ground) const
{
    constexpr double probe = 0.3;
    constexpr double gentlest = 0.6; // 31 degrees
    constexpr double steepest = 20;
    constexpr double longestRunUp = 12; // metres from the lip to the edge
    const double slope = std::min((groundAt(drop.place.x + probe, ground) - ground) / probe, steepest);
    if (slope < gentlest && (ground > brinkZone || drop.place.x > longestRunUp))
        return false;
    const glm::dvec2 along = glm::normalize(glm::dvec2(1, std::max(slope, 0.0)));
    drop.place.y = std::max(ground, last().place.y);
    drop.velocity = along * std::max(glm::dot(drop.velocity, along), m_track.front().velocity.x);
    return true;
}

double SheetTracer::fallToLanding()
{
    constexpr double longestSeconds = 15;
    constexpr double unlandedDrop = 10;
    constexpr double clearance = 0.08; // keeps a sliding sheet out of the rock
    constexpr double leastDrop = 0.1;  // water that is higher is the one that feeds it
    while (last().seconds < longestSeconds) {
        const SheetDrop from = last();
        SheetDrop next = from.after(std::clamp(0.15 / glm::length(from.velocity), 0.01, 0.04));
        const double ground = groundAt(next.place.x, from.place.y) - clearance;
        const auto water = m_site.waterBelow(inWorld(next.place.x, std::max(from.place.y - groundSlack, leastDrop)));
        if (water && m_lip.y - water->height <= std::min(next.place.y, ground + clearance)) {
            fallFreely(m_lip.y - water->height);
            return water->swing;
        }
        if (next.place.y > ground && !slide(next, ground)) {
            landing = Boundary::OnGround;
            fallFreely(ground + clearance);
            return clearance;
        }
        m_track.push_back(next);
    }
    landing = Boundary::OnNothing;
    m_track.resize(1);
    fallFreely(unlandedDrop);
    return 0;
}

} // namespace

double brinkSpeed(double dischargePerMetre)
{
    constexpr double brinkShare = 0.715;
    return std::cbrt(gravity * dischargePerMetre) / brinkShare;
}

Ledge ledgeOfFall(const Placed& fall, const Site& site)
{
    Ledge ledge{fall.points[0], fall.points[1], {1, 0}, fall.values.number(fall::discharge)};
    const glm::dvec2 along = flat(ledge.last - ledge.first);
    if (fall.values.has(fall::direction)) {
        ledge.heading = headingOf(fall.values.number(fall::direction));
    } else if (glm::length(along) > 0) {
        const glm::dvec2 across = glm::normalize(glm::dvec2(-along.y, along.x));
        const auto fallOn = [&](double side) {
            constexpr double deepest = 100;
            double sum = 0;
            for (const double ahead : {0.5, 2.0, 5.0}) {
                const glm::dvec3 above = (ledge.first + ledge.last) / 2.0 + atHeight(across * (side * ahead), 1);
                const double open = site.isUnderTerrain(above) ? above.y : above.y - deepest;
                sum += above.y - site.groundBelow(above).value_or(open);
            }
            return sum;
        };
        ledge.heading = fallOn(-1) > fallOn(1) ? -across : across;
    }
    return ledge;
}

Boundary traceFall(const Ledge& ledge, const Site& site, std::optional<double> foot)
{
    constexpr double narrowest = 0.01;
    constexpr double slowest = 0.05; // or a dry fall would never leave its lip
    const double width = std::max(glm::distance(flat(ledge.first), flat(ledge.last)), narrowest);
    const double lip = (ledge.first.y + ledge.last.y) / 2;
    const double discharge = ledge.discharge / width;
    SheetTracer tracer(ledge, site, std::max({brinkSpeed(discharge), ledge.approachSpeed, slowest}));
    double extra = 0.1;
    if (foot)
        tracer.fallFreely(lip - *foot);
    else
        extra = tracer.fallToLanding();

    Boundary sheet(layout::boundaryKind::fall, lip - tracer.last().place.y);
    sheet.landing = tracer.landing;
    tracer.fallFreely(tracer.last().place.y + extra + std::abs(ledge.first.y - lip));
    for (unsigned row = 0; row <= layout::strip::fallRows; ++row) {
        const SheetDrop drop = tracer.at(tracer.last().seconds * row / layout::strip::fallRows);
        sheet.addPoint({drop.place.x, drop.place.y, drop.seconds, glm::length(drop.velocity)});
    }
    namespace field = layout::boundary;
    std::ranges::copy(std::array{ledge.first.x, ledge.first.y - sheet.level, ledge.first.z, ledge.last.x,
                                 ledge.last.y - sheet.level, ledge.last.z, ledge.heading.x, ledge.heading.y, discharge},
                      sheet.numbers.begin() + field::lipX);
    sheet.numbers[field::width] = width;
    return sheet;
}

} // namespace undine
