#include "core/warnings/PlacedWarnings.h"

#include "core/base/Text.h"
#include "core/placed/Polylines.h"
#include "core/placed/StreamCourse.h"
#include "core/preset/Placed.h"
#include "core/preset/PlacedParams.h"

namespace undine {
namespace {

/// A round pool on the ground at the foot of a waterfall.
Placed plungePoolOf(const Boundary& fall)
{
    constexpr int corners = 12;
    const WaterBounds sheet = fall.view();
    const int last = sheet.count - 1;
    const double ahead = detail::pointNumber(sheet, last, layout::fallPoint::ahead);
    const double speed = detail::pointNumber(sheet, last, layout::fallPoint::speed);
    const glm::dvec2 middle = flat(toGlm(detail::sheetPoint(sheet, 0.5, ahead, 0)));
    const double radius = sheet.width / 2 + 2.5 * detail::plungeRadius(sheet, speed);
    const double depth = roundSignificant(radius / 12, 2);
    Placed pool;
    pool.values.set(body::name, Text::tr("Plunge pool"));
    pool.values.set(body::level, std::round(100 * (fall.level + depth)) / 100);
    pool.values.set(body::depth, 3 * depth);
    for (int corner = 0; corner < corners; ++corner) {
        const glm::dvec2 place = middle + headingOf(360.0 * corner / corners) * radius;
        pool.points.push_back(atHeight(glm::round(place * 100.0) / 100.0, 0));
    }
    return pool;
}

void addLandingWarning(std::vector<Warning>& warnings, const Boundary& fall)
{
    if (fall.landing == Boundary::OnGround) {
        warnings.push_back({Text::tr("%1 lands on dry ground, so it has no plunge pool.").arg(quoted(fall.name)),
                            Text::tr("Add a pool"), [pool = plungePoolOf(fall)](Preset& preset) {
                                if (preset.bodies.size() < maxPlaced)
                                    preset.bodies.push_back(pool);
                            }});
    } else if (fall.landing == Boundary::OnNothing) {
        warnings.push_back({Text::tr("%1 has no water and no ground under it, and ends in the air at %2 m.")
                                .arg(quoted(fall.name), shortNumber(fall.level, 1))});
    }
}

void addShapeWarnings(std::vector<Warning>& warnings, const Placed& placed)
{
    const QString name = quoted(nameOf(placed));
    if (placed.form == Placed::Stream && crossesItself(placed.points)) {
        warnings.push_back(
            {Text::tr("%1 crosses itself, and has only one level at the crossing. Make it two streams.").arg(name)});
    }
    if (placed.form == Placed::Stream && reachesOf(placed).empty())
        warnings.push_back({Text::tr("%1 has no length. Move its points apart.").arg(name)});
    if (placed.form == Placed::Outline && areaOfOutline(placed.points) < 1e-6)
        warnings.push_back({Text::tr("The outline of %1 encloses no area.").arg(name)});
}

} // namespace

std::vector<Warning> placedWarningsOf(const Surface& surface)
{
    std::vector<Warning> warnings;
    for (const Placed& placed : surface.placing ? surface.placing->bodies : std::vector<Placed>())
        addShapeWarnings(warnings, placed);
    for (const SurfacePtr& body : surface.bodies) {
        const Boundary& boundary = *body->boundary;
        // A solved river finds its own way on from its foot.
        if (boundary.kind() == layout::boundaryKind::fall && boundary.origin.index >= 0)
            addLandingWarning(warnings, boundary);
        const std::size_t room = detail::waveRoom(body->water());
        const std::size_t wanted = body->table.waves.size() + body->table.dropped;
        if (wanted > room) {
            warnings.push_back({Text::tr("%1 has %2 waves, and only the first %3 are drawn. Give its layers fewer.")
                                    .arg(quoted(boundary.name), QString::number(wanted), QString::number(room))});
        }
    }
    const std::size_t seaRoom = maxWaves - layout::frame::neighbourRows;
    if ((surface.hasHoles || surface.hasPlunges) && surface.table.waves.size() > seaRoom) {
        warnings.push_back({Text::tr("With more than %1 waves, the sea may be drawn over bodies that replace it, and "
                                     "without plunge pools. Give its layers fewer.")
                                .arg(seaRoom)});
    }
    return warnings;
}

} // namespace undine
