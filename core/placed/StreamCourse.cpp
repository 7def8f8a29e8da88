#include "core/placed/StreamCourse.h"

#include "core/placed/Polylines.h"
#include "core/preset/PlacedParams.h"

namespace undine {
namespace {

// A boundary's points are shared out between the corners, their rounding, and samples for the white water.
constexpr std::size_t mostCorners = 64;
constexpr std::size_t mostRounded = 100;
constexpr std::size_t mostSampled = layout::boundary::mostPoints - 2;

/// Water within this height of a stream's end is joined, and a drop of more is a waterfall.
constexpr double joinHeight = 0.3;

double runOf(const glm::dvec3& from, const glm::dvec3& to)
{
    return glm::distance(flat(from), flat(to));
}

glm::dvec2 wayOf(const glm::dvec3& from, const glm::dvec3& to)
{
    return glm::normalize(flat(to - from));
}

double bendAt(const std::vector<glm::dvec3>& points, std::size_t i)
{
    const double cosine = glm::dot(wayOf(points[i - 1], points[i]), wayOf(points[i], points[i + 1]));
    return std::acos(std::clamp(cosine, -1.0, 1.0));
}

/// Each corner becomes a parabola, which stays within 0.3 widths of it and has its height in the middle.
std::vector<glm::dvec3> withRoundedBends(const std::vector<glm::dvec3>& points, double width, double rounding)
{
    constexpr double slightest = 0.02; // radians
    constexpr double radiansPerStep = 0.2;
    const std::size_t mostPairs = (mostRounded / points.size() - 1) / 2;
    std::vector<glm::dvec3> rounded{points.front()};
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const double bend = bendAt(points, i);
        const int pairs = static_cast<int>(std::min<double>(std::ceil(bend / radiansPerStep / 2), mostPairs));
        if (bend < slightest || pairs == 0) {
            rounded.push_back(points[i]);
            continue;
        }
        const double before = runOf(points[i - 1], points[i]);
        const double after = runOf(points[i], points[i + 1]);
        const double tightest = 0.55 * width * std::tan(bend / 2) / std::cos(bend / 2); // the inner bank cannot fold
        const double widest = 0.6 * width / std::sin(bend / 2);
        const double arm = std::min(std::max(tightest, rounding * widest), 0.49 * std::min(before, after));
        const glm::dvec3 entry = glm::mix(points[i], points[i - 1], arm / before);
        const glm::dvec3 exit = glm::mix(points[i], points[i + 1], arm / after);
        for (int step = -pairs; step <= pairs; ++step) {
            const double side = static_cast<double>(step) / pairs;
            const double share = (side + 1) / 2;
            const glm::dvec3 place =
                glm::mix(glm::mix(entry, points[i], share), glm::mix(points[i], exit, share), share);
            rounded.push_back(
                atHeight(flat(place), glm::mix(points[i].y, (step < 0 ? entry : exit).y, std::abs(side))));
        }
    }
    rounded.push_back(points.back());
    return rounded;
}

double lengthOfPath(const std::vector<glm::dvec3>& points)
{
    double length = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        length += runOf(points[i - 1], points[i]);
    return length;
}

std::vector<glm::dvec3> withSamples(const std::vector<glm::dvec3>& points, double width)
{
    const double spacing = std::max(width, lengthOfPath(points) / static_cast<double>(mostSampled - points.size()));
    std::vector<glm::dvec3> sampled{points.front()};
    for (std::size_t i = 1; i < points.size(); ++i) {
        const int parts = std::max(static_cast<int>(runOf(points[i - 1], points[i]) / spacing), 1);
        for (int part = 1; part <= parts; ++part)
            sampled.push_back(glm::mix(points[i - 1], points[i], static_cast<double>(part) / parts));
    }
    return sampled;
}

/// The point inside other water that an end runs on to, at that water's level. It is at most 1.5 `span` away.
std::optional<glm::dvec3> joinOf(const glm::dvec3& end, const glm::dvec2& way, double span, const Site& site,
                                 const Boundary* own)
{
    std::optional<glm::dvec3> join;
    for (const double ahead : {0.3, 0.8, 1.5}) {
        const glm::dvec3 above = end + atHeight(way * (ahead * span), joinHeight);
        const auto water = site.waterBelow(above, own);
        if (!water || water->height < end.y - joinHeight)
            break;
        join = atHeight(flat(above), water->height);
    }
    return join;
}

/// Foam forms where the water is steep or fast, and thins out downstream.
std::vector<double> whiteWaterAlong(const std::vector<glm::dvec3>& points, const Values& values)
{
    const double speed = values.number(stream::speed);
    const double fadeLength = 1.5 * speed + 0.5 * values.number(stream::width);
    const double running = glm::smoothstep(0.0, 0.4, speed);
    std::vector<double> white{0.14 * running + 0.2 * glm::smoothstep(1.5, 6.0, speed)}; // flecks show the current
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double run = runOf(points[i - 1], points[i]);
        const double steep =
            running * glm::smoothstep(0.0, 0.75, std::sqrt(std::abs(points[i - 1].y - points[i].y) / run) - 0.12);
        white.push_back(std::max({white.front(), 0.95 * steep, white.back() * std::exp(-run / fadeLength)}));
    }
    for (double& amount : white)
        amount = std::min(amount * values.number(stream::white), 1.0);
    return white;
}

glm::dvec2 mitreTangentAt(const std::vector<glm::dvec3>& points, std::size_t i)
{
    constexpr double leastCosine = -0.8; // which keeps the mitre of a hairpin bend finite
    const glm::dvec2 before = i > 0 ? wayOf(points[i - 1], points[i]) : wayOf(points[0], points[1]);
    const glm::dvec2 after = i + 1 < points.size() ? wayOf(points[i], points[i + 1]) : before;
    return (before + after) / (1 + std::max(glm::dot(before, after), leastCosine));
}

} // namespace

std::vector<Reach> reachesOf(const Placed& stream)
{
    constexpr double shortestRun = 0.005;
    constexpr double ledgeSlope = 1.4; // 54 degrees
    const std::vector<glm::dvec3> path = simplifiedPath(stream.points, 1e-9, mostCorners);
    std::vector<Reach> reaches{{{path.front()}}};
    for (std::size_t i = 1; i < path.size(); ++i) {
        const auto dropsAt = [&](std::size_t to) {
            return to < path.size() && path[to - 1].y - path[to].y > ledgeSlope * runOf(path[to - 1], path[to]);
        };
        std::size_t end = i;
        while (stream.values.flag(stream::falls) && dropsAt(end))
            ++end;
        Reach& reach = reaches.back();
        if (path[i - 1].y - path[end - 1].y > joinHeight) {
            const glm::dvec3 onward = path[std::min(end, path.size() - 1)];
            if (reach.points.size() == 1 && runOf(reach.points.back(), onward) > 0)
                reach.lastHeading = wayOf(reach.points.back(), onward);
            reach.endsInDrop = true;
            i = end - 1;
            reaches.push_back({{path[i]}});
        } else if (runOf(reach.points.back(), path[i]) > shortestRun) {
            reach.lastHeading = wayOf(reach.points.back(), path[i]);
            reach.points.push_back(path[i]);
        }
    }
    if (reaches.back().points.size() == 1)
        reaches.pop_back();
    return reaches;
}

Boundary streamBoundary(const Placed& stream, const Reach& reach, const Site* site, const Boundary* own)
{
    const double width = stream.values.number(stream::width);
    std::vector<glm::dvec3> points = reach.points;
    const glm::dvec2 back = wayOf(points[1], points[0]);
    // An outlet draws water from all round, so its current is felt less far than the jet at a mouth.
    const auto head = site ? joinOf(points.front(), back, width / 2, *site, own) : std::nullopt;
    const auto mouth =
        site && !reach.endsInDrop ? joinOf(points.back(), reach.lastHeading, width, *site, own) : std::nullopt;
    points = withSamples(withRoundedBends(points, width, stream.values.number(stream::rounding)), width);
    if (head)
        points.insert(points.begin(), *head);
    if (mouth)
        points.push_back(*mouth);

    Boundary boundary(layout::boundaryKind::stream, reach.points.front().y);
    boundary.numbers[layout::boundary::depth] = stream.values.number(stream::depth);
    boundary.numbers[layout::boundary::width] = width;
    boundary.numbers[layout::boundary::speed] = stream.values.number(stream::speed);
    boundary.numbers[layout::boundary::fade] = width / 3;
    boundary.numbers[layout::boundary::replacesSea] = stream.values.flag(body::replacesSea) ? 1 : 0;
    const std::vector<double> white = whiteWaterAlong(points, stream.values);
    const double mostRows = layout::strip::mostRows - layout::boundary::mostPoints;
    const double cell = std::max(width / layout::strip::columns, lengthOfPath(points) / mostRows);
    double row = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        row += i > 0 ? std::ceil(runOf(points[i - 1], points[i]) / cell) : 0;
        const glm::dvec2 tangent = mitreTangentAt(points, i);
        const bool isInOtherWater = (i == 0 && head) || (i + 1 == points.size() && mouth);
        boundary.addPoint({points[i].x, points[i].y - boundary.level, points[i].z, row, tangent.x, tangent.y, white[i],
                           isInOtherWater ? 0.0 : 1.0});
    }
    return boundary;
}

std::optional<Ledge> ledgeAfter(const Placed& stream, const Reach& reach, const Site& site, const Boundary* own)
{
    const double width = stream.values.number(stream::width);
    const double depth = stream.values.number(stream::depth);
    const double speed = stream.values.number(stream::speed);
    const glm::dvec3 end = reach.points.back();
    if (!stream.values.flag(stream::falls) || speed == 0)
        return std::nullopt;
    if (!reach.endsInDrop) {
        const glm::dvec3 ahead = end + atHeight(reach.lastHeading * (0.3 * width + 0.3), joinHeight);
        const auto ground = site.groundBelow(ahead);
        const bool isOnGround = site.isUnderTerrain(ahead) || (ground && *ground > end.y - depth - joinHeight);
        const bool hasNothingBelow = !ground && !site.waterBelow(ahead, own);
        if (isOnGround || hasNothingBelow || joinOf(end, reach.lastHeading, width, site, own))
            return std::nullopt;
    }
    const glm::dvec3 half = atHeight(glm::dvec2(-reach.lastHeading.y, reach.lastHeading.x) * (width / 2), 0);
    return Ledge{end - half, end + half, reach.lastHeading, width * depth * speed, speed};
}

} // namespace undine
