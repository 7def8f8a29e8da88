#include "core/preset/Schema.h"

#include "core/param/Gradient.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/ImportParams.h"
#include "core/preset/LevelJson.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Placed.h"
#include "core/preset/PlacedJson.h"
#include "core/preset/States.h"
#include "core/preset/ZoneJson.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace undine {
namespace {

QJsonObject numberSchema(Range limits, const char* type = "number")
{
    return {{"type", type}, {"minimum", limits.low}, {"maximum", limits.high}};
}

QJsonObject listSchema(const QJsonValue& items, int least, int most)
{
    return {{"type", "array"}, {"items", items}, {"minItems", least}, {"maxItems", most}};
}

QJsonObject objectSchema(const QJsonObject& properties)
{
    return {{"type", "object"}, {"properties", properties}};
}

QJsonObject kindSchema(const Param& param)
{
    switch (param.kind) {
    case ParamKind::Number:
    case ParamKind::Direction:
        return numberSchema(param.limits);
    case ParamKind::Integer:
        return numberSchema(param.limits, "integer");
    case ParamKind::Flag:
        return {{"type", "boolean"}};
    case ParamKind::Choice:
        return {{"type", "string"}, {"enum", QJsonArray::fromStringList(param.choiceKeys())}};
    case ParamKind::Color:
        return {{"type", "string"}, {"pattern", "^#[0-9a-fA-F]{6}$"}};
    case ParamKind::Numbers:
        return listSchema(numberSchema(param.limits), param.length, param.length);
    case ParamKind::Gradient: {
        QJsonObject stop = objectSchema({{"at", numberSchema({0, 1})},
                                         {"color", kindSchema({.kind = ParamKind::Color})},
                                         {"opacity", numberSchema({0, 1})}});
        stop["required"] = QJsonArray{"at", "color"};
        return listSchema(stop, 1, mostGradientStops);
    }
    case ParamKind::Text:
    case ParamKind::File:
        break;
    }
    return {{"type", "string"}};
}

QJsonValue defaultAsJson(const Param& param)
{
    const Value value = param.defaultValue();
    if (const auto* list = std::get_if<std::vector<double>>(&value))
        return QJsonArray::fromVariantList(QVariantList(list->begin(), list->end()));
    if (const auto* number = std::get_if<double>(&value))
        return *number;
    if (const auto* text = std::get_if<QString>(&value))
        return *text;
    return param.absent ? QJsonValue() : std::get<bool>(value);
}

QJsonObject propertiesOf(const ParamList& params)
{
    QJsonObject properties;
    for (const Param* param : params) {
        QJsonObject schema = kindSchema(*param);
        schema["title"] = *param->unit ? QString("%1 (%2)").arg(param->label, param->unit) : param->label;
        schema["description"] = param->absent ? QString("%1 Absent: %2.").arg(param->tip, param->absent) : param->tip;
        schema["default"] = defaultAsJson(*param);
        if (param->absent)
            schema["type"] = QJsonArray{schema.value("type"), "null"};
        properties[param->key] = schema;
    }
    return properties;
}

QJsonObject layerSchema()
{
    QJsonArray kinds;
    for (const LayerType& type : layerTypes()) {
        QJsonObject properties = propertiesOf(type.params);
        properties["type"] = QJsonObject{{"const", type.key}, {"description", type.tip}};
        QJsonObject schema = objectSchema(properties);
        if (!kinds.isEmpty()) // a layer without a type is of the first
            schema["required"] = QJsonArray{"type"};
        kinds << schema;
    }
    return {{"oneOf", kinds}};
}

QJsonObject stateSchema()
{
    const auto changeable = [](ParamList params) {
        std::erase_if(params, [](const Param* param) { return !isStateParam(*param); });
        QJsonObject properties = propertiesOf(params);
        for (const QString& key : properties.keys()) {
            QJsonObject schema = properties[key].toObject();
            schema.remove("default"); // it is the base's value
            properties[key] = schema;
        }
        return properties;
    };
    QJsonObject properties = changeable(topLevelParams());
    properties["layers"] = QJsonObject{{"$ref", "#/properties/layers"}};
    for (const Section& section : sections()) {
        if (const QJsonObject members = changeable(section.params); !members.isEmpty())
            properties[section.key] = objectSchema(members);
    }
    properties["name"] = QJsonObject{{"type", "string"}, {"minLength", 1}, {"maxLength", longestStateName}};
    QJsonObject schema = objectSchema(properties);
    schema["required"] = QJsonArray{"name"};
    return schema;
}

QJsonObject placedSchema(Placed::Form form)
{
    const int length = form == Placed::Outline ? 2 : 3;
    const QJsonObject point = listSchema(numberSchema({-maxCoordinate, maxCoordinate}), length, length);
    QJsonObject properties = propertiesOf(placedParams(form));
    properties[pointsKeyOf(form)] =
        listSchema(point, form == Placed::Outline ? 3 : 2, form == Placed::Fall ? 2 : maxPlacedPoints);
    properties["layers"] = QJsonObject{{"$ref", "#/properties/layers"}};
    for (const Section& section : sections()) {
        if (std::ranges::any_of(section.params, [](const Param* param) { return isPlacedLookParam(*param); }))
            properties[section.key] = QJsonObject{{"$ref", QString("#/properties/") + section.key}};
    }
    QJsonObject schema = objectSchema(properties);
    schema["required"] = QJsonArray{pointsKeyOf(form)};
    return schema;
}

QJsonObject zoneSchema(PresetZone::Form form)
{
    const QJsonObject coordinate = numberSchema({-maxCoordinate, maxCoordinate});
    const QJsonObject point = form == PresetZone::Stroke
                                  ? listSchema(QJsonArray{coordinate, coordinate, numberSchema({0, 1})}, 2, 3)
                                  : listSchema(coordinate, 2, 2);
    QJsonObject properties = propertiesOf(zoneParams(form));
    if (form != PresetZone::Circle)
        properties[pointsKeyOf(form)] = listSchema(point, leastPointsOf(form), maxZonePoints);
    QJsonObject schema = objectSchema(properties);
    schema["required"] = QJsonArray{form == PresetZone::Circle ? "center" : pointsKeyOf(form)};
    return schema;
}

QJsonObject featureSchema()
{
    const QJsonObject coordinate = numberSchema({-maxCoordinate, maxCoordinate});
    const QJsonObject point =
        listSchema(QJsonArray{coordinate, coordinate, numberSchema({minWeight, maxWeight})}, 2, 3);
    QJsonArray kinds;
    for (const FeatureType& type : featureTypes()) {
        const Feature fresh = newFeature(static_cast<Feature::Kind>(kinds.size()));
        QJsonObject properties = propertiesOf(type.params);
        for (const Param* param : type.params) {
            QJsonObject schema = properties[param->key].toObject();
            schema["default"] = parseJson(u'[' + valueText(*param, fresh.values.get(*param)) + u']', {})[0];
            properties[param->key] = schema;
        }
        properties["type"] = QJsonObject{{"const", type.key}};
        properties["points"] = listSchema(point, leastPointsOf(fresh), maxFeaturePoints);
        QJsonObject schema = objectSchema(properties);
        schema["required"] = QJsonArray{"type", "points"};
        kinds << schema;
    }
    return {{"oneOf", kinds}};
}

QJsonObject riverSchema()
{
    QJsonObject properties = propertiesOf(riverParams());
    properties["points"] =
        listSchema(listSchema(numberSchema({-maxCoordinate, maxCoordinate}), 2, 2), 2, maxRiverPoints);
    QJsonObject schema = objectSchema(properties);
    schema["required"] = QJsonArray{"points"};
    return schema;
}

QJsonObject levelSchema()
{
    QJsonObject properties = propertiesOf(linking::all);
    for (const auto& [key, list] : nodePatternKeys)
        properties[key] = listSchema(QJsonObject{{"type", "string"}}, 0, maxNodePatterns);
    return objectSchema(properties);
}

QJsonObject terrainSchema()
{
    const QJsonObject coordinate = numberSchema({-maxCoordinate, maxCoordinate});
    const QJsonObject point =
        listSchema(QJsonArray{coordinate, coordinate, coordinate, numberSchema({minWeight, maxWeight})}, 3, 4);
    const QJsonObject knots = listSchema(numberSchema({-maxKnot, maxKnot}), 4, maxNetSide + maxDegree + 1);
    QJsonObject source = objectSchema({{"files", listSchema(QJsonObject{{"type", "string"}}, 1, maxSourceFiles)},
                                       {"options", objectSchema(propertiesOf(importing::all))},
                                       {"offset", listSchema(numberSchema({-farthestOffset, farthestOffset}), 2, 2)}});
    source["required"] = QJsonArray{"files"};
    return objectSchema({{"count", listSchema(numberSchema({2, maxNetSide}, "integer"), 2, 2)},
                         {"degree", listSchema(numberSchema({1, maxDegree}, "integer"), 2, 2)},
                         {"knotsU", knots},
                         {"knotsV", knots},
                         {"points", listSchema(point, 4, maxNetSide * maxNetSide)},
                         {"detail", QJsonObject{{"type", "object"}}},
                         {"maps", QJsonObject{{"type", "object"}}},
                         {"source", source}});
}

} // namespace

QByteArray presetSchema()
{
    QJsonObject properties = propertiesOf(topLevelParams());
    properties["format"] = QJsonObject{{"const", presetFormat}};
    properties["version"] = numberSchema({1, presetVersion}, "integer");
    properties["layers"] = listSchema(layerSchema(), 0, maxLayers);
    for (const Section& section : sections())
        properties[section.key] = objectSchema(propertiesOf(section.params));
    properties["objects"] = listSchema(objectSchema(propertiesOf(objectParams())), 0, maxObjects);
    properties["cameras"] = listSchema(objectSchema(propertiesOf(cameraParams())), 0, maxCameras);
    properties["states"] = listSchema(stateSchema(), 0, maxNamedStates);
    properties["forecast"] = listSchema(objectSchema(propertiesOf(forecastKeyParams())), 0, maxForecastKeys);
    properties["lakes"] = listSchema(objectSchema(propertiesOf(lakeParams())), 0, maxWaters);
    properties["sources"] = listSchema(objectSchema(propertiesOf(sourceParams())), 0, maxWaters);
    properties["rivers"] = listSchema(riverSchema(), 0, maxWaters);
    const QJsonObject anyBody{{"oneOf", QJsonArray{placedSchema(Placed::Outline), placedSchema(Placed::Stream)}}};
    properties["bodies"] = listSchema(anyBody, 0, maxPlaced);
    properties["falls"] = listSchema(placedSchema(Placed::Fall), 0, maxPlaced);
    const QJsonArray anyZone{zoneSchema(PresetZone::Circle), zoneSchema(PresetZone::Outline),
                             zoneSchema(PresetZone::Path)};
    properties["zones"] = listSchema(QJsonObject{{"oneOf", anyZone}}, 0, maxZones);
    properties["paint"] = listSchema(zoneSchema(PresetZone::Stroke), 0, maxStrokes);
    properties["features"] = listSchema(featureSchema(), 0, maxFeatures);
    properties["level"] = levelSchema();
    properties["terrain"] = terrainSchema();
    QJsonObject schema = objectSchema(properties);
    schema["$schema"] = "http://json-schema.org/draft-07/schema#";
    schema["title"] = "Undine water preset";
    schema["required"] = QJsonArray{"format", "version"};
    return QJsonDocument(schema).toJson();
}

} // namespace undine
