#include "core/placed/Boundaries.h"

#include "core/placed/FallSheet.h"
#include "core/placed/StreamCourse.h"
#include "core/preset/PlacedParams.h"

#include <QRegularExpression>
#include <QSet>
#include <deque>

namespace undine {
namespace {

class BoundaryList {
public:
    /// Returns its index.
    int add(Boundary boundary, const QString& name, Boundary::Origin origin, int parent = -1)
    {
        if (all.size() == layout::boundary::mostBodies)
            return -1;
        boundary.name = unusedName(name);
        boundary.origin = origin;
        boundary.numbers[layout::boundary::parent] = parent;
        all.push_back(std::move(boundary));
        return static_cast<int>(all.size()) - 1;
    }

    std::vector<Boundary> all;

private:
    /// It must do as the name of a node in every engine, so it has none of the marks of a node's path.
    QString unusedName(QString wanted)
    {
        constexpr int longest = 64;
        wanted = wanted.replace(QRegularExpression(R"([\p{C}.:@/"%\\])"), "_").left(longest).trimmed();
        wanted = wanted.isEmpty() ? "Water" : wanted;
        QString name = wanted;
        for (int number = 2; m_names.contains(name); ++number)
            name = wanted + u' ' + QString::number(number);
        m_names << name;
        return name;
    }

    QSet<QString> m_names;
};

/// A body, or a reach of a stream, before it is joined to the others.
struct LooseBody {
    int index;
    Reach reach{};
    std::optional<Boundary> boundary{};
};

std::deque<LooseBody> looseBodiesOf(const Preset& preset)
{
    std::deque<LooseBody> loose;
    for (int index = 0; index < std::ssize(preset.bodies); ++index) {
        const Placed& placed = preset.bodies[index];
        if (placed.form == Placed::Outline) {
            loose.push_back({index, {}, Boundary::ofOutline(placed)});
            continue;
        }
        for (const Reach& reach : reachesOf(placed)) {
            const bool hasSurface = reach.points.size() > 1;
            loose.push_back({index, reach, hasSurface ? std::optional(streamBoundary(placed, reach)) : std::nullopt});
        }
    }
    return loose;
}

} // namespace

std::vector<Boundary> boundariesOf(const Preset& preset, const Site& site, const std::vector<Ledge>& riverLedges)
{
    const std::deque<LooseBody> loose = looseBodiesOf(preset);
    Site withBodies = site;
    for (const LooseBody& one : loose) {
        if (one.boundary)
            withBodies.addBody(*one.boundary);
    }

    BoundaryList list;
    std::map<int, int> parentOf;
    for (const LooseBody& one : loose) {
        const Placed& placed = preset.bodies[one.index];
        const Boundary* own = one.boundary ? &*one.boundary : nullptr;
        const auto add = [&](Boundary boundary, const QString& name) {
            const auto parent = parentOf.find(one.index);
            const int above = parent == parentOf.end() ? -1 : parent->second;
            parentOf.emplace(one.index, list.add(std::move(boundary), name, {false, one.index}, above));
        };
        if (placed.form == Placed::Outline) {
            add(*own, placed.values.text(body::name));
            continue;
        }
        if (own)
            add(streamBoundary(placed, one.reach, &withBodies, own), placed.values.text(stream::name));
        if (const auto ledge = ledgeAfter(placed, one.reach, withBodies, own))
            add(traceFall(*ledge, withBodies), placed.values.text(stream::name) + " fall");
    }
    for (int index = 0; index < std::ssize(preset.falls); ++index) {
        const Values& values = preset.falls[index].values;
        const auto foot = values.has(fall::foot) ? std::optional(values.number(fall::foot)) : std::nullopt;
        const Ledge ledge = ledgeOfFall(preset.falls[index], withBodies);
        list.add(traceFall(ledge, withBodies, foot), values.text(fall::name), {true, index});
    }
    for (const Ledge& ledge : riverLedges)
        list.add(traceFall(ledge, withBodies), "River fall", {});
    return list.all;
}

} // namespace undine
