#include "core/flow/Footing.h"

#include "core/flow/SparseGrid.h"

namespace undine {

Footing Footing::movedTo(const Terrain& terrain, const glm::dvec2& wanted) const
{
    Footing next = *this;
    const glm::dvec2 range = terrain.uvAt({1, 1}) - terrain.uvAt({0, 0});
    for (int i = 0; i < 12; ++i) {
        const SurfacePoint point = terrain.evaluate(terrain.uvAt(next.fraction));
        next.place = flat(toGlm(point.position));
        next.height = point.position.y + terrain.detailAt(terrain.uvAt(next.fraction));
        const glm::dmat2 change(flat(toGlm(point.tangentU)) * range.x, flat(toGlm(point.tangentV)) * range.y);
        if (std::abs(glm::determinant(change)) < 1e-9)
            break;
        next.placePerFraction = change;
        const glm::dvec2 better = glm::clamp(next.fraction + glm::inverse(change) * (wanted - next.place), 0.0, 1.0);
        if (glm::distance(std::exchange(next.fraction, better), better) < 1e-7)
            break;
    }
    return next;
}

double heightAtFraction(const Terrain& terrain, const glm::dvec2& fraction)
{
    const glm::dvec2 uv = terrain.uvAt(fraction);
    return terrain.evaluate(uv).position.y + terrain.detailAt(uv);
}

std::vector<glm::ivec2> floodOver(const Terrain& terrain, glm::ivec2 cells, const glm::dvec2& start,
                                  const std::function<bool(glm::ivec2, double)>& takes)
{
    SparseGrid<bool> isSeen({{0, 0}, tileOfCell(cells)});
    const auto offer = [&](glm::ivec2 node) {
        if (node != glm::clamp(node, glm::ivec2(0), cells) || std::exchange(*isSeen.reach(node), true))
            return false;
        return takes(node, heightAtFraction(terrain, glm::dvec2(node) / glm::dvec2(cells)));
    };
    std::vector<glm::ivec2> taken;
    if (const glm::ivec2 first = glm::round(start * glm::dvec2(cells)); offer(first))
        taken.push_back(first);
    spreadFrom(taken, sideSteps, [&](glm::ivec2, glm::ivec2 next) { return offer(next); });
    return taken;
}

} // namespace undine
