#include "core/preset/LayerJson.h"

#include "core/base/Text.h"
#include "core/preset/Preset.h"

namespace undine {

Layer readLayer(const JsonNode& node, QStringList& warnings)
{
    const JsonNode type = node["type"];
    Layer layer(type.exists() ? type.value().toString() : layerTypes().front().key);
    if (!layer.type) {
        QStringList keys;
        for (const LayerType& known : layerTypes())
            keys << known.key;
        type.reject(Text::tr("one of %1").arg(keys.join(", ")));
    }
    readParams(node, layer.type->params, layer.values);
    layer.values.unknown = node.unknownMembers(keysOf(layer.type->params) << "type", warnings);
    return layer;
}

std::vector<Layer> readLayerList(const JsonNode& list, QStringList& warnings)
{
    std::vector<Layer> layers;
    for (const JsonNode& node : list.items(0, maxLayers, Text::tr("layers")))
        layers.push_back(readLayer(node, warnings));
    return layers;
}

QString writeLayers(const std::vector<Layer>& layers)
{
    QStringList lines;
    for (const Layer& layer : layers) {
        JsonMembers type;
        type.add("type", jsonText(layer.type->key));
        lines << recordText(type, layer.type->params, layer.values);
    }
    return jsonLines(lines);
}

} // namespace undine
