#pragma once

#include "core/param/Param.h"

namespace undine {

/// A kind of layer as files and panels see it. core/waves/WaveTable.cpp turns each kind into waves.
struct LayerType {
    const char* key;
    const char* label;
    const char* tip;
    ParamList params;
};

const std::vector<LayerType>& layerTypes();
/// Null for an unknown key.
const LayerType* findLayerType(const QString& key);

struct Layer {
    explicit Layer(const QString& typeKey) : type(findLayerType(typeKey)) {}

    bool is(const char* typeKey) const { return qstrcmp(type->key, typeKey) == 0; }
    bool uses(const Param& param) const;
    /// The parameter that holds the centre of its rings; null for a layer that has none.
    const Param* center() const;
    /// The layer's name, or a description where it has none.
    QString title() const;
    bool operator==(const Layer&) const = default;

    const LayerType* type;
    Values values;
};

} // namespace undine
