#include "core/preset/FeatureJson.h"

#include "core/base/Text.h"
#include "core/preset/FeatureParams.h"

namespace undine {
namespace {

Feature::Kind readFeatureKind(const JsonNode& node)
{
    QStringList keys;
    for (const FeatureType& type : featureTypes())
        keys << type.key;
    const qsizetype index = keys.indexOf(node.value().toString());
    if (index < 0)
        node.reject(Text::tr("one of %1").arg(keys.join(", ")));
    return static_cast<Feature::Kind>(index);
}

Feature readFeature(const JsonNode& node, QStringList& warnings)
{
    node.object();
    Feature read = newFeature(readFeatureKind(node["type"]));
    const ParamList& params = featureTypes()[read.kind].params;
    readParams(node, params, read.values);
    for (const JsonNode& point : node["points"].items(leastPointsOf(read), maxFeaturePoints, Text::tr("points"))) {
        const std::vector<JsonNode> numbers = point.items(2, 3, Text::tr("numbers (x, z, weight)"));
        const Range space{-maxCoordinate, maxCoordinate};
        const double weight = numbers.size() > 2 ? numbers[2].number({minWeight, maxWeight}) : 1;
        read.points << glm::dvec3(numbers[0].number(space), weight, numbers[1].number(space));
    }
    read.values.unknown = node.unknownMembers(keysOf(params) + QStringList{"type", "points"}, warnings);
    return read;
}

} // namespace

const std::vector<FeatureType>& featureTypes()
{
    using namespace feature;
    static const ParamList swept{&name, &muted, &crest, &width, &section, &roughness, &seed};
    static const ParamList scattered{&name, &muted, &size, &density, &seed};
    static const ParamList fitted{&name, &muted, &depths, &direction, &wavelength, &shelf};
    // Where the two sides differ, the sea is on the left.
    static const std::vector<double> bar{0, 0.08, 0.3, 0.62, 0.9, 1, 0.88, 0.5, 0.18, 0.04, 0};
    static const std::vector<double> reef{0, 0.3, 0.8, 1, 1, 0.97, 0.93, 0.85, 0.6, 0.22, 0};
    static const std::vector<double> trough{0, 0.15, 0.6, 0.95, 1, 1, 1, 0.95, 0.6, 0.15, 0};
    static const std::vector<double> mound{0, 0.25, 0.5, 0.75, 1, 1, 1, 0.75, 0.5, 0.25, 0};
    static const std::vector<double> scarp{0, 0, 0, 0.03, 0.12, 0.97, 1, 0.94, 0.7, 0.28, 0};
    static const std::vector<FeatureType> types{
        {"sandbar", QT_TRANSLATE_NOOP("undine::Text", "Sandbar"), swept, -0.8, 36, 0.2, bar},
        {"reef", QT_TRANSLATE_NOOP("undine::Text", "Reef"), swept, -0.6, 36, 0.6, reef},
        {"channel", QT_TRANSLATE_NOOP("undine::Text", "Channel"), swept, -5, 24, 0.2, trough},
        {"breakwater", QT_TRANSLATE_NOOP("undine::Text", "Breakwater"), swept, 2.5, 22, 0.5, mound},
        {"cliff", QT_TRANSLATE_NOOP("undine::Text", "Cliff"), swept, 10, 44, 0.6, scarp},
        {"boulders", QT_TRANSLATE_NOOP("undine::Text", "Boulders"), scattered},
        {"coral", QT_TRANSLATE_NOOP("undine::Text", "Coral heads"), scattered},
        {"surf-break", QT_TRANSLATE_NOOP("undine::Text", "Surf break"), fitted},
    };
    return types;
}

Feature newFeature(Feature::Kind kind)
{
    const FeatureType& type = featureTypes()[kind];
    Feature made{kind};
    made.values.set(feature::name, QString(type.label));
    if (type.section.empty())
        return made;
    made.values.set(feature::crest, type.crest);
    made.values.set(feature::width, type.width);
    made.values.set(feature::roughness, type.roughness);
    made.values.set(feature::section, type.section);
    return made;
}

int leastPointsOf(const Feature& given)
{
    return given.isScatter() ? 3 : 2;
}

QList<Feature> readFeatures(const JsonNode& list, QStringList& warnings)
{
    QList<Feature> features;
    for (const JsonNode& node :
         list.exists() ? list.items(0, maxFeatures, Text::tr("features")) : std::vector<JsonNode>())
        features << readFeature(node, warnings);
    return features;
}

QString writeFeatures(const QList<Feature>& features)
{
    QStringList lines;
    for (const Feature& one : features) {
        QStringList points;
        for (const glm::dvec3& point : one.points)
            points << (point.y == 1 ? jsonNumbers({point.x, point.z}) : jsonNumbers({point.x, point.z, point.y}));
        JsonMembers members;
        members.add("type", jsonText(featureTypes()[one.kind].key));
        members.add(writeParams(featureTypes()[one.kind].params, one.values));
        members.add("points", u'[' + points.join(", ") + u']');
        lines << recordText(members, {}, one.values);
    }
    return jsonLines(lines);
}

} // namespace undine
