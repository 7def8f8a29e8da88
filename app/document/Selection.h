#pragma once

#include "app/document/Document.h"
#include "app/inland/InlandItem.h"

namespace undine {

/// The selected layer, object, water, zone, feature and control points. It never names one that the document lacks,
/// provided that it is made before anything else listens to the document.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document);

    /// -1 where there are no layers.
    int layerIndex() const { return m_layer; }
    const Layer* layer() const { return m_layer < 0 ? nullptr : &m_document.preset().layers[m_layer]; }
    void selectLayer(int index);

    /// -1 where there are no objects.
    int objectIndex() const { return m_object; }
    void selectObject(int index);

    /// Nothing where there are no lakes, sources or rivers.
    const std::optional<InlandItem>& inland() const { return m_inland; }
    void selectInland(const InlandItem& item);

    /// As placedAt counts them. -1 where there are no bodies and no waterfalls.
    int placedIndex() const { return m_placed; }
    void selectPlaced(int index);

    /// -1 where there are no zones.
    int zoneIndex() const { return m_zone; }
    void selectZone(int index);

    /// -1 where there are no features.
    int featureIndex() const { return m_feature; }
    void selectFeature(int index);

    /// The last one is the one that the panel shows.
    const std::vector<glm::ivec2>& points() const { return m_points; }
    bool contains(glm::ivec2 point) const { return m_marks[point] != 0; }
    void selectPoints(const std::vector<glm::ivec2>& points);
    /// Round the selected points; empty without any.
    Box pointBounds() const;

signals:
    void layerChanged();
    void objectChanged();
    void inlandChanged();
    void placedChanged();
    void zoneChanged();
    void featureChanged();
    void pointsChanged();

private:
    void followDocument(bool fresh);

    const Document& m_document;
    std::vector<Layer> m_layers; ///< As they last were, so that the selection can follow a layer that moves.
    int m_layer = -1;
    int m_object = -1;
    int m_placed = -1;
    int m_zone = -1;
    int m_feature = -1;
    std::optional<InlandItem> m_inland;
    std::vector<glm::ivec2> m_points;
    Grid<unsigned char> m_marks;
};

} // namespace undine
