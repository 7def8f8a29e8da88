#include "core/shore/ShoreField.h"

namespace undine {
namespace {

using FieldValues = std::span<const ShoreField::Values>;

/// Whole turns mean nothing to a wave, so each page drops those that it has, and a code stays a small angle. Fields
/// that have the same band are blended, so they drop the same.
class DroppedTurns {
public:
    DroppedTurns(FieldValues fields, const ShoreField::Values& field, std::size_t layer)
    {
        for (const ShoreField::Values& other : layer < firstBandLayer || field.pages.empty() ? FieldValues() : fields) {
            for (std::size_t band = 0; band < other.bands.size() && !m_phases; ++band) {
                if (other.bands[band].isAlike(field.bands[layer - firstBandLayer]))
                    m_phases = &other.layers[firstBandLayer + band];
            }
        }
    }

    double radiansIn(const Region& nodes) const
    {
        return m_phases ? 2 * pi * std::round((*m_phases)[(nodes.first + nodes.last) / 2].y / (2 * pi)) : 0;
    }

private:
    const Grid<glm::vec2>* m_phases = nullptr;
};

Shore viewOf(FieldValues fields)
{
    glm::dvec3 greatest(1, 1, 1e-3); // gain, phase and set-up
    std::size_t layerCount = 0;
    for (const ShoreField::Values& values : fields) {
        layerCount = std::max(layerCount, values.layers.size());
        for (std::size_t layer = 0; layer < values.layers.size(); ++layer) {
            const DroppedTurns turns(fields, values, layer);
            values.forEachTile([&](const Region& nodes, const GridFrame&) {
                const double dropped = turns.radiansIn(nodes);
                nodes.forEach([&](glm::ivec2 at) {
                    const glm::vec2& node = values.layers[layer][at];
                    greatest = glm::max(greatest, layer == 1 ? glm::dvec3(0, 0, node.x)
                                                             : glm::dvec3(node.x, std::abs(node.y - dropped), 0));
                });
            });
        }
    }
    const double step = greatest.y / (shorePhaseZero - 1);
    const ShoreField::Values& values = fields.front();
    const GridFrame& frame = values.frame;
    return {.columns = values.surf.size().x,
            .rows = values.surf.size().y,
            .layers = static_cast<int>(layerCount),
            .low = {frame.low.x, frame.low.y},
            .cell = {frame.cell().x, frame.cell().y},
            // With a whole number of codes to a turn, two pages round the nodes of their edge alike.
            .phaseStep = values.pages.empty() ? step : 2 * pi / std::max(std::floor(2 * pi / step), 1.0),
            .setupStep = greatest.z / 65535.0,
            .greatestGain = greatest.x,
            .isPaged = !values.pages.empty(),
            .fields = static_cast<int>(fields.size())};
}

FloatImage breakerMapOf(FieldValues fields)
{
    const glm::ivec2 size = fields.front().surf.size();
    const glm::vec4 steps(16, 32, 64, 64); // finer than shows, and a package is far smaller for it
    FloatImage map(size * glm::ivec2(fields.size(), 1));
    for (int index = 0; const ShoreField::Values& field : fields) {
        const glm::ivec2 corner(index++ * size.x, 0);
        const auto strongest = std::ranges::max_element(field.bands, {}, &Band::squareSum) - field.bands.begin();
        parallelFor(size.y, [&](int row) {
            for (glm::ivec2 node(0, row); node.x < size.x; ++node.x) {
                const glm::vec2 band =
                    field.bands.empty() ? glm::vec2(1, 0) : field.layers[firstBandLayer + strongest][node];
                const glm::vec4 texel(field.breakers[node], band.x * std::cos(band.y), band.x * std::sin(band.y));
                map[corner + node] = glm::round(texel * steps) / steps;
            }
        });
    }
    return map;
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
    Values values{frame, bands, {}, FloatImage(frame.size, {0, 0, 1, 0}), Grid<glm::vec2>(frame.size, noBreakers)};
    values.layers.resize(firstBandLayer + bands.size(), Grid<glm::vec2>(frame.size, {1, 0}));
    values.layers[0] = Grid<glm::vec2>(frame.size, {1, 1});
    values.layers[1] = Grid<glm::vec2>(frame.size, {0, 0});
    return values;
}

void ShoreField::Values::forEachTile(const std::function<void(const Region&, const GridFrame&)>& visit) const
{
    if (pages.empty())
        visit(surf.region(), frame);
    pages.region().forEach([&](glm::ivec2 at) {
        if (const Page& page = pages[at]; !page.isShared)
            visit(page.nodes(), GridFrame{frame.worldOf(at), frame.worldOf(at + 1), glm::ivec2(page.cells + 1)});
    });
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
    like.forEachTile([&](const Region& nodes, const GridFrame& tile) {
        nodes.forEach([&](glm::ivec2 node) { sources[node] = nodeOf(tile.worldOf(node - nodes.first)); });
    });
    const auto resample = [&](auto& target, const auto& source) {
        like.forEachTile([&](const Region& nodes, const GridFrame&) {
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
    resample(result.breakers, breakers);
    return result;
}

ShoreField::Values ShoreField::Values::mixed(const Values& other, float share) const
{
    Values result = *this;
    for (std::size_t layer = 0; layer < layers.size(); ++layer)
        mixInto(result.layers[layer], other.layers[layer], share);
    mixInto(result.surf, other.surf, share);
    mixInto(result.breakers, other.breakers, share);
    return result;
}

ShoreField::ShoreField(Values values) : m_values(std::move(values))
{
    encode({&m_values, 1});
}

ShoreField::ShoreField(FieldValues fields, std::vector<ShoreSea> seas)
    : m_values{fields.front().frame, {}, {}, {}, {}, fields.front().pages}, m_seas(std::move(seas))
{
    encode(fields);
    m_values.surf = FloatImage({m_view.stride(), m_view.rows});
    for (int index = 0; const Values& field : fields) {
        const glm::ivec2 corner(index++ * m_view.columns, 0);
        field.surf.region().forEach([&](glm::ivec2 node) { m_values.surf[corner + node] = field.surf[node]; });
    }
}

FloatImage ShoreField::surfMap(bool withBreakers) const
{
    if (!withBreakers)
        return m_values.surf;
    FloatImage map(m_breakers.size() * glm::ivec2(1, 2));
    std::ranges::copy(m_breakers.values(), std::ranges::copy(m_values.surf.values(), map.values().begin()).out);
    return map;
}

void ShoreField::encode(FieldValues fields)
{
    m_view = viewOf(fields);
    m_breakers = breakerMapOf(fields);
    m_codes.resize(2 * static_cast<std::size_t>(m_view.firstNodeOf(0, m_view.layers)));
    parallelFor(m_view.fields * m_view.layers, [&](int task) {
        const int field = task / m_view.layers;
        const int layer = task % m_view.layers;
        const Values& values = fields[field];
        if (layer >= std::ssize(values.layers))
            return;
        const auto put = [&](glm::ivec2 node, const glm::dvec2& codes) {
            const std::size_t at = m_view.firstNodeOf(field, layer) + node.y * m_view.stride() + node.x;
            for (const int channel : {0, 1})
                m_codes[2 * at + channel] = static_cast<unsigned short>(std::clamp(codes[channel] + 0.5, 0.0, 65535.0));
        };
        const bool band = layer >= firstBandLayer;
        const glm::dvec2 scale(layer == 1 ? 1 / m_view.setupStep : shoreUnit, band ? 1 / m_view.phaseStep : shoreUnit);
        const DroppedTurns turns(fields, values, layer);
        const auto encodeTile = [&](const Region& nodes, const GridFrame&) {
            const double zero = band ? shorePhaseZero - turns.radiansIn(nodes) * scale.y : 0;
            nodes.forEach([&](glm::ivec2 node) {
                put(node, glm::dvec2(values.layers[layer][node]) * scale + glm::dvec2(0, zero));
            });
        };
        values.forEachTile(encodeTile);
        values.pages.region().forEach([&](glm::ivec2 at) {
            const Page& page = values.pages[at];
            if (page.isShared)
                encodeTile(page.nodes(), {});
            if (!band)
                put(at, layer == 0 ? page.corner : glm::ivec2(page.cells));
        });
    });
    m_view.codes = m_codes.data();
}

} // namespace undine
