#include "core/flow/FlowTile.h"

#include <numeric>

namespace undine {
namespace {

float meanOfSection(const std::array<float, 5>& section)
{
    return (std::reduce(section.begin(), section.end()) - (section.front() + section.back()) / 2) / 4;
}

} // namespace

TileGround::TileGround(const FlowBed& bed, glm::ivec2 place)
    : m_base(bed.terrain().heightAt(bed.middleOf(place * flowTileSide))), m_lowest(infinity)
{
    for (int axis = 0; axis < 2; ++axis) {
        Grid<Section>& sections = m_sections[axis] = Grid<Section>(glm::ivec2(FlowTile::stride + 1));
        sections.region().forEach([&](glm::ivec2 at) {
            glm::dvec2 point = bed.placeOfCorner(place * flowTileSide + at - FlowTile::halo);
            for (float& height : sections[at]) {
                height = static_cast<float>(bed.terrain().heightAt(point) - m_base);
                point[1 - axis] += bed.cell() / 4;
                m_lowest = std::min(m_lowest, m_base + height);
            }
        });
    }
}

void TileGround::shape(FlowTile& tile) const
{
    const auto set = [&](FlowTile::Bed& bed, int at, float low, float mean) {
        bed.low[at] = static_cast<float>(low + m_base - tile.datum);
        bed.span[at] = std::max(2 * (mean - low), 1e-6F);
    };
    Region::whole(glm::ivec2(FlowTile::stride)).forEach([&](glm::ivec2 cell) {
        const int at = FlowTile::indexOf(cell - FlowTile::halo);
        float low = std::numeric_limits<float>::max();
        float mean = 0;
        for (int axis = 0; axis < 2; ++axis) {
            const Section& own = m_sections[axis][cell];
            const Section& next = m_sections[axis][cell + glm::ivec2(1 - axis, axis)];
            set(tile.faces[axis].bed, at, std::ranges::min(own), meanOfSection(own));
            low = std::min({low, std::ranges::min(own), std::ranges::min(next)});
            mean += (meanOfSection(own) + meanOfSection(next)) / 4;
        }
        set(tile.bed, at, low, mean);
    });
}

void TileGround::fitWidths(FlowTile& tile) const
{
    for (int axis = 0; axis < 2; ++axis) {
        FlowTile::Faces& faces = tile.faces[axis];
        FlowTile::ownCells().forEach([&](glm::ivec2 cell) {
            const int at = FlowTile::indexOf(cell);
            if (faces.depth[at] < FlowTile::leastDepth) {
                faces.width[at] = faces.deepening[at] = 1;
                return;
            }
            // The level that gave the face its depth.
            const float even = faces.depth[at] / faces.width[at];
            const float span = faces.bed.span[at];
            const float over = 2 * even < span ? std::sqrt(2 * even * span) : even + span / 2;
            const Section& section = m_sections[axis][cell + FlowTile::halo];
            const float level = std::ranges::min(section) + over;
            glm::vec2 sums(1e-12F); // of the depth, and of its square
            for (std::size_t i = 0; i + 1 < section.size(); ++i) {
                const auto [low, high] = std::minmax(section[i], section[i + 1]);
                const float deep = std::max(level - low, 0.0F);
                const float shallow = std::max(level - high, 0.0F);
                const float wet = shallow > 0 ? 1 : deep / (high - low + 1e-9F);
                sums +=
                    wet / 4 * glm::vec2((deep + shallow) / 2, (deep * deep + deep * shallow + shallow * shallow) / 3);
            }
            faces.width[at] = std::clamp(sums.x / even, 0.25F, 4.0F);
            faces.deepening[at] = std::clamp(sums.y / sums.x / (over - std::min(over, span) / 2 + 1e-6F), 0.5F, 2.0F);
        });
    }
}

} // namespace undine
