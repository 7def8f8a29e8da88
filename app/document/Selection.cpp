#include "app/document/Selection.h"

#include "core/preset/Placed.h"

namespace undine {

Selection::Selection(const Document& document) : m_document(document)
{
    connect(&document, &Document::changed, this, [this] { followDocument(false); });
    connect(&document, &Document::wasReset, this, [this] { followDocument(true); });
}

void Selection::followDocument(bool fresh)
{
    // All are made valid before any signal, since a listener to one may read the others.
    const Preset& preset = m_document.preset();
    const glm::ivec2 count = preset.terrain ? preset.terrain->count() : glm::ivec2(0);
    const bool netChanged = fresh || count != m_marks.size();
    if (netChanged) {
        m_points.clear();
        m_marks = Grid<unsigned char>(count);
    }
    m_object = std::min(fresh ? 0 : std::max(m_object, 0), static_cast<int>(preset.objects.size()) - 1);
    m_placed = std::min(fresh ? 0 : std::max(m_placed, 0), placedCount(preset) - 1);
    m_zone = std::min(fresh ? 0 : std::max(m_zone, 0), static_cast<int>(preset.zones.size()) - 1);
    m_feature = std::min(fresh ? 0 : std::max(m_feature, 0), static_cast<int>(preset.features.size()) - 1);
    if (const std::vector<InlandItem> items = InlandItem::allOf(preset);
        fresh || std::ranges::count(items, m_inland) == 0)
        m_inland = items.empty() ? std::nullopt : std::optional(items.front());
    const std::vector<Layer> before = std::exchange(m_layers, preset.layers);
    const bool moved = m_layer >= 0 && before.size() == m_layers.size() && before[m_layer] != m_layers[m_layer] &&
                       std::is_permutation(before.begin(), before.end(), m_layers.begin());
    selectLayer(fresh   ? 0
                : moved ? std::find(m_layers.begin(), m_layers.end(), before[m_layer]) - m_layers.begin()
                        : m_layer);
    if (netChanged)
        emit pointsChanged();
}

void Selection::selectLayer(int index)
{
    index = std::min(std::max(index, 0), static_cast<int>(m_document.preset().layers.size()) - 1);
    if (std::exchange(m_layer, index) != index)
        emit layerChanged();
}

void Selection::selectObject(int index)
{
    index = std::min(std::max(index, 0), static_cast<int>(m_document.preset().objects.size()) - 1);
    if (std::exchange(m_object, index) != index)
        emit objectChanged();
}

void Selection::selectInland(const InlandItem& item)
{
    if (std::ranges::count(InlandItem::allOf(m_document.preset()), item) > 0 && std::exchange(m_inland, item) != item)
        emit inlandChanged();
}

void Selection::selectPlaced(int index)
{
    index = std::min(std::max(index, 0), placedCount(m_document.preset()) - 1);
    if (std::exchange(m_placed, index) != index)
        emit placedChanged();
}

void Selection::selectZone(int index)
{
    index = std::min(std::max(index, 0), static_cast<int>(m_document.preset().zones.size()) - 1);
    if (std::exchange(m_zone, index) != index)
        emit zoneChanged();
}

void Selection::selectFeature(int index)
{
    index = std::min(std::max(index, 0), static_cast<int>(m_document.preset().features.size()) - 1);
    if (std::exchange(m_feature, index) != index)
        emit featureChanged();
}

void Selection::selectPoints(const std::vector<glm::ivec2>& points)
{
    m_marks = Grid<unsigned char>(m_marks.size());
    std::vector<glm::ivec2> distinct;
    for (const glm::ivec2 point : points) {
        if (m_marks.contains(point) && !std::exchange(m_marks[point], 1))
            distinct.push_back(point);
    }
    m_points = std::move(distinct);
    emit pointsChanged();
}

Box Selection::pointBounds() const
{
    Box box;
    for (const glm::ivec2 point : m_points)
        box.add(glm::dvec3(m_document.preset().terrain->points[point]));
    return box;
}

} // namespace undine
