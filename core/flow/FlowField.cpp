#include "core/flow/FlowField.h"

#include "core/flow/CurrentCache.h"
#include "core/flow/InlandLook.h"

namespace undine {
namespace {

using Node = InlandNodes::Node;

constexpr int pageNodes = flowTileSide + 1;
constexpr int flowLayers = 6;
static_assert(layout::flow::pageCells == flowTileSide);

glm::u8vec4 bytesOfShares(const glm::vec4& shares)
{
    return glm::round(255.0F * glm::clamp(shares, 0.0F, 1.0F));
}

glm::u8vec4 bytesOfCodes(glm::ivec2 codes)
{
    return {codes.x & 255, codes.x >> 8, codes.y & 255, codes.y >> 8};
}

std::array<glm::u8vec4, flowLayers> layersOf(const Node& node, const Flow& flow)
{
    const auto level =
        static_cast<int>(std::clamp(std::round((node.level - flow.lowestLevel) / flow.levelStep), 0.0, 16777215.0));
    // The wave that has m² periods in the loop is this long, over m⁴.
    const double longest = gravity * layout::flow::loop * layout::flow::loop / (2 * pi);
    const double peak = std::pow(longest / (node.peakWavelength + 1e-9), 0.25);
    const float depth = node.depth() / (std::abs(node.depth()) + 0.6F);
    const glm::vec2 shown = glm::vec2(node.drift) / (glm::abs(glm::vec2(node.drift)) + 2 * node.drift.z);
    return {glm::u8vec4(level & 255, level >> 8 & 255, level >> 16, std::round(255 * node.wetness)),
            bytesOfCodes(glm::clamp(glm::round(node.velocity * 1024.0F) + 32768.0F, 0.0F, 65535.0F)),
            bytesOfShares({node.presence, node.seaShare, std::min(9 * (layout::flow::calmPeak - peak), 243.0) / 255,
                           (128 + 128 * depth) / 255}),
            bytesOfShares({(128.0F + 128.0F * shown) / 255.0F, node.white, node.colorShare}),
            bytesOfShares({glm::vec3(node.tint), (node.tint.w + 4) / 12}),
            bytesOfShares({node.scatter, std::fmod(std::round(node.windDirection * 256 / 360), 256.0F) / 255})};
}

/// Where the tiles end, a page's last nodes are its own edge again.
Node nodeOfPage(const InlandNodes& inland, glm::ivec2 page, glm::ivec2 at)
{
    const Node* node = inland.nodes.find(page * flowTileSide + at);
    return node ? *node : *inland.nodes.find(page * flowTileSide + glm::min(at, flowTileSide - 1));
}

} // namespace

FlowField::FlowField(InlandPlanPtr plan, CurrentPtr current, bool isDraft, const Progress& progress)
    : m_plan(std::move(plan)), m_current(std::move(current)), m_isDraft(isDraft)
{
    InlandNodes inland(*m_plan, m_current.get(), isDraft, progress);
    addInlandLook(inland, *m_plan, progress);
    m_lakes = inland.lakes;
    m_ledges = ledgesOf(inland);
    if (m_current)
        m_exits = edgeExitsOf(m_plan->problem, *m_current);
    encode(inland);
}

void FlowField::encode(const InlandNodes& inland)
{
    const double cell = inland.bed.cell();
    const double seaLevel = inland.bed.seaLevel();
    std::vector<glm::ivec2> pages;
    Region table;
    Range levels{seaLevel, seaLevel};
    for (int i = 0; i < inland.nodes.tiles().count(); ++i) {
        const glm::ivec2 page = inland.nodes.tiles()[i].place;
        Box box;
        glm::dvec2 levelSum(0, 1e-9);
        bool isPresent = false;
        bool standsApart = false;
        Region::whole(glm::ivec2(pageNodes)).forEach([&](glm::ivec2 at) {
            const Node node = nodeOfPage(inland, page, at);
            box.add(atHeight(inland.bed.middleOf(page * flowTileSide + at), node.level));
            isPresent = isPresent || node.presence > 0;
            standsApart = standsApart || (node.ashore == 0 && (node.level > seaLevel + 0.01 || node.seaShare == 0));
            if (node.depth() > 0 && node.ashore == 0 && !node.isSea && node.lake < 0 &&
                std::max(at.x, at.y) < flowTileSide) {
                m_wetArea += cell * cell;
                m_stillArea += glm::length(node.velocity) < 0.15F ? cell * cell : 0;
            }
            if (node.ashore == 0)
                levelSum += glm::dvec2(node.level, 1) * std::max<double>(node.depth(), 1e-3);
        });
        if (!isPresent)
            continue;
        pages.push_back(page);
        table.add({page, page});
        levels = {std::min(levels.low, box.low.y), std::max(levels.high, box.high.y)};
        if (standsApart)
            m_pages.push_back({box, levelSum.x / levelSum.y});
    }
    table = table.empty() ? Region::whole({1, 1}) : table.grown(1);
    const glm::ivec2 entries = table.last - table.first + 1;
    const int count = static_cast<int>(pages.size()) + 1;
    const int across = std::clamp(static_cast<int>(std::sqrt(count / 3.0)), 1, 40); // 4,080 texels at most
    const auto cornerOf = [&](int index) {
        return glm::ivec2(index % across * flowLayers * pageNodes, entries.y + index / across * pageNodes);
    };
    m_texels =
        Grid<glm::u8vec4>({std::max(across * flowLayers * pageNodes, entries.x), cornerOf(count - 1).y + pageNodes});
    const glm::dvec2 low = inland.bed.middleOf(table.first * flowTileSide);
    m_view = {.texels = &m_texels.values().front().x,
              .width = m_texels.size().x,
              .height = m_texels.size().y,
              .columns = entries.x,
              .rows = entries.y,
              .low = {low.x, low.y},
              .cell = cell,
              .lowestLevel = std::floor(levels.low),
              .levelStep = std::exp2(std::ceil(std::log2(levels.high - levels.low + 2)) - 24),
              .highestLevel = levels.high,
              .solvedSeaLevel = seaLevel};

    Region::whole(entries).forEach([&](glm::ivec2 at) { m_texels[at] = bytesOfCodes(cornerOf(0)); });
    parallelFor(count, [&](int index) {
        if (index > 0)
            m_texels[pages[index - 1] - table.first] = bytesOfCodes(cornerOf(index));
        Region::whole(glm::ivec2(pageNodes)).forEach([&](glm::ivec2 at) {
            const Node open{.level = seaLevel, .ground = static_cast<float>(seaLevel), .tint = glm::vec4(1)};
            const auto layers = layersOf(index > 0 ? nodeOfPage(inland, pages[index - 1], at) : open, m_view);
            for (int layer = 0; layer < flowLayers; ++layer)
                m_texels[cornerOf(index) + at + glm::ivec2(layer * pageNodes, 0)] = layers[layer];
        });
    });
}

double FlowField::whiteWaterAt(const glm::dvec2& place) const
{
    const unsigned char* page = flowPageAt(m_view, {place.x, place.y});
    const glm::ivec2 node = glm::round(glm::mod(place / m_view.cell, 1.0 * flowTileSide));
    return page ? page[4 * (node.y * m_view.width + 3 * pageNodes + node.x) + 2] / 255.0 : 0;
}

FlowPtr solveFlow(const InlandPlanPtr& plan, const FlowPtr& earlier, bool isDraft, Progress& progress,
                  const DiskCache& cache)
{
    CurrentPtr current = earlier && earlier->plan().problem == plan->problem ? earlier->current() : nullptr;
    Progress solving = progress.part(0, 0.9);
    if (!plan->problem.springs.empty() && !isDraft)
        current = cachedCurrent(plan->problem, current, cache, solving);
    else if (!plan->problem.springs.empty() && !current)
        current = solveCurrentOnce(plan->problem, nullptr, solving);
    return std::make_shared<FlowField>(plan, current, isDraft, progress);
}

} // namespace undine
