#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/Preset.h"

namespace undine {

struct FeatureType {
    const char* key;
    const char* label;
    ParamList params;
    // What a new one starts with, and what a file that leaves them out means.
    double crest = 0;
    double width = 0;
    double roughness = 0;
    std::vector<double> section{};
};

/// In the order of Feature::Kind.
const std::vector<FeatureType>& featureTypes();
/// With its type's settings, and no points.
Feature newFeature(Feature::Kind kind);
int leastPointsOf(const Feature& given);

QList<Feature> readFeatures(const JsonNode& list, QStringList& warnings);
QString writeFeatures(const QList<Feature>& features);

} // namespace undine
