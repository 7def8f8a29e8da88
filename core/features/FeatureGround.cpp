#include "core/features/FeatureGround.h"

#include "core/features/FeatureShape.h"
#include "core/preset/FeatureParams.h"
#include "core/sculpt/HeightEdit.h"

namespace undine {
namespace {

std::vector<FeatureShape> activeShapesOf(const QList<Feature>& features, double seaLevel)
{
    std::vector<FeatureShape> shapes;
    for (const Feature& one : features) {
        if (!one.values.flag(feature::muted))
            shapes.emplace_back(one, seaLevel);
    }
    return shapes;
}

void refineForShapes(Terrain& terrain, const std::vector<FeatureShape>& shapes)
{
    if (!shapes.empty())
        refineDetail(terrain, std::ranges::min(shapes, {}, &FeatureShape::finestCell).finestCell(), 768);
}

void applyShapes(Terrain& terrain, const std::vector<FeatureShape>& shapes, const Region& within)
{
    for (const FeatureShape& shape : shapes) {
        const Box bounds = shape.bounds();
        const Region nodes = detailNodesUnder(terrain, bounds).clipped(within);
        editHeights(terrain, nodes, [&](const glm::dvec2& place, double height) {
            return overlapInPlan(bounds, squareAround(place, 0)) ? shape.heightAt(place, height) : height;
        });
    }
}

} // namespace

void addFeatures(Terrain& terrain, const QList<Feature>& features, double seaLevel)
{
    const std::vector<FeatureShape> shapes = activeShapesOf(features, seaLevel);
    refineForShapes(terrain, shapes);
    applyShapes(terrain, shapes, terrain.detail.region());
}

void updateFeatures(Terrain& terrain, const QList<Feature>& features, double seaLevel, const QList<Feature>& before,
                    const Terrain& shapedBefore)
{
    const std::vector<FeatureShape> shapes = activeShapesOf(features, seaLevel);
    refineForShapes(terrain, shapes);
    if (shapes.empty() || terrain.detail.size() != shapedBefore.detail.size())
        return applyShapes(terrain, shapes, terrain.detail.region());
    Region stale;
    for (qsizetype i = 0; i < std::max(features.size(), before.size()); ++i) {
        const bool isSame = i < std::min(features.size(), before.size()) && features[i] == before[i];
        for (const QList<Feature>* list : {&features, &before}) {
            if (!isSame && i < list->size())
                stale.add(detailNodesUnder(terrain, FeatureShape(list->at(i), seaLevel).bounds()));
        }
    }
    const TerrainMap plain = std::exchange(terrain.detail, shapedBefore.detail);
    stale.forEach([&](glm::ivec2 node) { terrain.detail.set(node, plain[node]); });
    applyShapes(terrain, shapes, stale);
}

void bakeFeatures(Preset& preset, qsizetype lastIndex)
{
    if (!preset.terrain)
        return;
    QList<Feature> baked = preset.features.mid(0, lastIndex + 1);
    refineForShapes(*preset.terrain, activeShapesOf(preset.features, preset.seaLevel()));
    applyShapes(*preset.terrain, activeShapesOf(baked, preset.seaLevel()), preset.terrain->detail.region());
    baked.removeIf([](const Feature& one) { return !one.values.flag(feature::muted); });
    preset.features = baked + preset.features.mid(lastIndex + 1);
}

} // namespace undine
