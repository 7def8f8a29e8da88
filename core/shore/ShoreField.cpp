#include "core/shore/ShoreField.h"

namespace undine {
namespace {

/// Calls `visit(nodes, frame)` for the whole of a plain grid, or for each page that has a tile of its own.
template <typename Visit>
void forEachTile(const ShoreField::Values& values, const Visit& visit)
{
    if (values.pages.empty())
        visit(values.surf.region(), values.frame);
    values.pages.region().forEach([&](glm::ivec2 at) {
        if (const ShoreField::Page& page = values.pages[at]; !page.isShared)
            visit(page.nodes(),
                  GridFrame{values.frame.worldOf(at), values.frame.worldOf(at + 1), glm::ivec2(page.cells + 1)});
    });
}

/// Whole turns mean nothing to a wave, so each page drops those that it has, and a code stays a small angle.
double turnsToDrop(const ShoreField::Values& values, std::size_t layer, const Region& nodes)
{
    return values.pages.empty() ? 0 : std::round(values.layers[layer][(nodes.first + nodes.last) / 2].y / (2 * pi));
}

Shore viewOf(const ShoreField::Values& values)
{
    glm::dvec3 greatest(1, 1, 1e-3); // gain, phase and set-up
    for (std::size_t layer = 0; layer < values.layers.size(); ++layer) {
        forEachTile(values, [&](const Region& nodes, const GridFrame&) {
            const double dropped = layer < firstBandLayer ? 0 : 2 * pi * turnsToDrop(values, layer, nodes);
            nodes.forEach([&](glm::ivec2 at) {
                const glm::vec2& node = values.layers[layer][at];
                greatest = glm::max(greatest, layer == 1 ? glm::dvec3(0, 0, node.x)
                                                         : glm::dvec3(node.x, std::abs(node.y - dropped), 0));
            });
        });
    }
    const double step = greatest.y / (shorePhaseZero - 1);
    const GridFrame& frame = values.frame;
    return {.columns = values.surf.size().x,
            .rows = values.surf.size().y,
            .layers = static_cast<int>(values.layers.size()),
            .low = {frame.low.x, frame.low.y},
            .cell = {frame.cell().x, frame.cell().y},
            // With a whole number of codes to a turn, two pages round the nodes of their edge alike.
            .phaseStep = values.pages.empty() ? step : 2 * pi / std::max(std::floor(2 * pi / step), 1.0),
            .setupStep = greatest.z / 65535.0,
            .greatestGain = greatest.x,
            .isPaged = !values.pages.empty()};
}

template <typename T>
void mixInto(Grid<T>& target, const Grid<T>& other, float share)
{
    std::transform(target.values().begin(), target.values().end(), other.values().begin(), target.values().begin(),
                   [share](const T& a, const T& b) { return a + (b - a) * share; });
}

} // namespace

ShoreField::Values ShoreField::Values::neutral(const GridFrame& frame, const std::vector<Band>& bands)
{
    Values values{frame, bands, {}, FloatImage(frame.size, {0, 0, 1, 0})};
    values.layers.resize(firstBandLayer + bands.size(), Grid<glm::vec2>(frame.size, {1, 0}));
    values.layers[0] = Grid<glm::vec2>(frame.size, {1, 1});
    values.layers[1] = Grid<glm::vec2>(frame.size, {0, 0});
    return values;
}

glm::dvec2 ShoreField::Values::nodeOf(const glm::dvec2& place) const
{
    const glm::dvec2 node = frame.nodeOf(place);
    if (pages.empty())
        return node;
    const glm::dvec2 at = glm::clamp(glm::floor(node), 0.0, shoreTableSide - 1.0);
    return glm::dvec2(pages[at].corner) + glm::clamp(node - at, 0.0, 1.0) * (1.0 * pages[at].cells);
}

ShoreField::Values ShoreField::Values::resampled(const Values& like) const
{
    Values result = like;
    Grid<glm::dvec2> sources(like.surf.size());
    forEachTile(like, [&](const Region& nodes, const GridFrame& tile) {
        nodes.forEach([&](glm::ivec2 node) { sources[node] = nodeOf(tile.worldOf(node - nodes.first)); });
    });
    const auto resample = [&](auto& target, const auto& source) {
        forEachTile(like, [&](const Region& nodes, const GridFrame&) {
            nodes.forEach([&](glm::ivec2 node) { target[node] = source.interpolated(sources[node]); });
        });
    };
    parallelFor(result.layers.size(), [&](int layer) {
        if (layer < firstBandLayer)
            resample(result.layers[layer], layers[layer]);
        else if (bands.empty())
            resample(result.layers[layer], Grid<glm::vec2>({1, 1}, {1, 0}));
        else
            resample(result.layers[layer],
                     layers[firstBandLayer + nearestBand(bands, like.bands[layer - firstBandLayer])]);
    });
    resample(result.surf, surf);
    return result;
}

ShoreField::Values ShoreField::Values::mixed(const Values& other, float share) const
{
    Values result = *this;
    for (std::size_t layer = 0; layer < layers.size(); ++layer)
        mixInto(result.layers[layer], other.layers[layer], share);
    mixInto(result.surf, other.surf, share);
    return result;
}

ShoreField::ShoreField(Values values) : m_values(std::move(values)), m_view(viewOf(m_values))
{
    const auto codesAt = [&](int layer, glm::ivec2 node) {
        return &m_codes[2 * ((static_cast<std::size_t>(layer) * m_view.rows + node.y) * m_view.columns + node.x)];
    };
    const auto put = [&](int layer, glm::ivec2 node, const glm::dvec2& codes) {
        for (const int channel : {0, 1})
            codesAt(layer, node)[channel] = static_cast<unsigned short>(std::clamp(codes[channel] + 0.5, 0.0, 65535.0));
    };
    m_codes.resize(2 * m_values.layers.size() * m_values.surf.values().size());
    parallelFor(m_view.layers, [&](int layer) {
        const bool band = layer >= firstBandLayer;
        const glm::dvec2 scale(layer == 1 ? 1 / m_view.setupStep : shoreUnit, band ? 1 / m_view.phaseStep : shoreUnit);
        const auto encode = [&](const Region& nodes, const GridFrame&) {
            const double zero = band ? shorePhaseZero - 2 * pi * turnsToDrop(m_values, layer, nodes) * scale.y : 0;
            nodes.forEach([&](glm::ivec2 node) {
                put(layer, node, glm::dvec2(m_values.layers[layer][node]) * scale + glm::dvec2(0, zero));
            });
        };
        forEachTile(m_values, encode);
        m_values.pages.region().forEach([&](glm::ivec2 at) {
            const Page& page = m_values.pages[at];
            if (page.isShared)
                encode(page.nodes(), {});
            if (!band)
                put(layer, at, layer == 0 ? page.corner : glm::ivec2(page.cells));
        });
    });
    m_view.codes = m_codes.data();
}

} // namespace undine
