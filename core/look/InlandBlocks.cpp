#include "core/look/InlandBlocks.h"

namespace undine {

NearestInland::NearestInland(const Surface& surface, const glm::dvec3& eye, double seaLevel) : mirrorLevel(seaLevel)
{
    if (!surface.flow)
        return;
    double level = seaLevel;
    for (const FlowField::Page& page : surface.flow->pages()) {
        const glm::dvec2 nearest = glm::clamp(flat(eye), flat(page.box.low), flat(page.box.high));
        if (const double apart = glm::distance(eye, atHeight(nearest, page.level)); apart < distance) {
            distance = apart;
            level = page.level;
        }
    }
    // The sea is seldom right below an eye that is near other water.
    if (distance < 2 * std::abs(eye.y - seaLevel) && std::abs(level - seaLevel) > 0.5)
        mirrorLevel = level;
}

std::vector<glm::vec3> inlandBlocks(const FlowField& flow, const glm::dvec3& eye, double clearance, int cells,
                                    double sharpness, const std::function<bool(const Box&)>& shows)
{
    std::vector<glm::vec3> blocks;
    const std::function<void(const Box&, bool)> add = [&](const Box& box, bool isPage) {
        if (!shows(box))
            return;
        const double cell = box.size().x / cells;
        const glm::dvec2 away = glm::abs(flat(eye) - glm::clamp(flat(eye), flat(box.low), flat(box.high)));
        if (std::max({away.x, away.y, clearance}) >= sharpness * cell / 2) {
            blocks.emplace_back(flat(box.low), isPage ? -cell : cell);
            return;
        }
        Region::whole({2, 2}).forEach([&](glm::ivec2 quarter) {
            const glm::dvec2 low = flat(box.low) + glm::dvec2(quarter) * (box.size().x / 2);
            add({atHeight(low, box.low.y), atHeight(low + box.size().x / 2, box.high.y)}, false);
        });
    };
    for (const FlowField::Page& page : flow.pages())
        add(page.box, true);
    return blocks;
}

bool hasFlowUnder(const Flow& flow, const Box& box)
{
    const double side = flow.cell * flowTileSide;
    const glm::dvec2 low(flow.low.x, flow.low.z);
    const auto pageOf = [&](const glm::dvec3& place) {
        return glm::clamp((flat(place) - low) / side, glm::dvec2(0), glm::dvec2(flow.columns, flow.rows));
    };
    bool isFound = false;
    Region{pageOf(box.low), pageOf(box.high)}.forEach([&](glm::ivec2 page) {
        isFound = isFound || flowPageAt(flow, {low.x + (page.x + 0.5) * side, low.y + (page.y + 0.5) * side});
    });
    return isFound;
}

} // namespace undine
