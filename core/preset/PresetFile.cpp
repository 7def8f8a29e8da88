#include "core/preset/PresetFile.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/param/ParamJson.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/LevelJson.h"
#include "core/preset/Linking.h"
#include "core/preset/Migration.h"
#include "core/preset/PlacedJson.h"
#include "core/preset/SceneParams.h"
#include "core/preset/StateJson.h"
#include "core/preset/States.h"
#include "core/preset/TerrainJson.h"
#include "core/preset/WeatherParams.h"
#include "core/preset/ZoneJson.h"

namespace undine {
namespace {

constexpr qint64 presetSizeLimit = 256 * mebibyte;

/// Returns the format version.
int checkFormat(const JsonNode& root)
{
    if (root["format"].value() != presetFormat)
        root["format"].reject(quoted(presetFormat));
    const int version = root["version"].integer({1, 1e9});
    if (version > presetVersion) {
        throw Error(root["version"].place(),
                    Text::tr("this preset has format version %1, and Undine %2 reads up to version %3; update Undine")
                        .arg(version)
                        .arg(UNDINE_VERSION)
                        .arg(presetVersion));
    }
    return version;
}

std::vector<Values> readRecords(const JsonNode& list, const ParamList& params, int most, const QString& what,
                                QStringList& warnings)
{
    std::vector<Values> records;
    for (const JsonNode& node : list.exists() ? list.items(0, most, what) : std::vector<JsonNode>()) {
        readParams(node, params, records.emplace_back());
        records.back().unknown = node.unknownMembers(keysOf(params), warnings);
    }
    return records;
}

QString recordsText(const std::vector<Values>& records, const ParamList& params)
{
    QStringList lines;
    for (const Values& record : records)
        lines << recordText({}, params, record);
    return jsonLines(lines);
}

std::vector<River> readRivers(const JsonNode& list, QStringList& warnings)
{
    std::vector<River> rivers;
    for (const JsonNode& node :
         list.exists() ? list.items(0, maxWaters, Text::tr("rivers")) : std::vector<JsonNode>()) {
        River& one = rivers.emplace_back();
        readParams(node, riverParams(), one.values);
        one.values.unknown = node.unknownMembers(keysOf(riverParams()) << "points", warnings);
        for (const JsonNode& point : node["points"].items(2, maxRiverPoints, Text::tr("points"))) {
            const std::vector<JsonNode> pair = point.items(2, 2, Text::tr("numbers"));
            one.points.emplace_back(pair[0].number({-maxCoordinate, maxCoordinate}),
                                    pair[1].number({-maxCoordinate, maxCoordinate}));
        }
    }
    return rivers;
}

QString riversText(const std::vector<River>& rivers)
{
    QStringList lines;
    for (const River& one : rivers) {
        QStringList points;
        for (const glm::dvec2& point : one.points)
            points << jsonNumbers({point.x, point.y});
        JsonMembers members = writeParams(riverParams(), one.values);
        members.add("points", u'[' + points.join(", ") + u']');
        lines << recordText(members, {}, one.values);
    }
    return jsonLines(lines);
}

LoadedPreset presetFrom(const QByteArray& bytes, const QString& name, const QDir& folder, Progress& progress)
{
    bool guessed = false;
    const JsonNode saved(parseJson(decodeText(bytes, &guessed), name), name);
    const JsonNode root(migrated(saved.value(), checkFormat(saved)), name);

    LoadedPreset loaded{{}, {}, digestOf(bytes)};
    Preset& preset = loaded.preset;
    QStringList& warnings = loaded.warnings;
    if (guessed)
        warnings << Text::tr("%1: the file is not Unicode and was read as Windows-1252; check its names").arg(name);
    QStringList known = keysOf(topLevelParams()) << "format"
                                                 << "version"
                                                 << "layers"
                                                 << "cameras"
                                                 << "objects"
                                                 << "states"
                                                 << "forecast"
                                                 << "lakes"
                                                 << "sources"
                                                 << "rivers"
                                                 << "bodies"
                                                 << "falls"
                                                 << "zones"
                                                 << "paint"
                                                 << "features"
                                                 << "level"
                                                 << "terrain";
    readParams(root, topLevelParams(), preset.values);
    for (const Section& section : sections()) {
        known << section.key;
        const JsonNode node = root[section.key];
        if (!node.exists())
            continue;
        readParams(node, section.params, preset.values);
        if (const QJsonObject unknown = node.unknownMembers(keysOf(section.params), warnings); !unknown.isEmpty())
            preset.unknownInSections[section.key] = unknown;
    }
    if (root["layers"].exists())
        preset.layers = readLayerList(root["layers"], warnings);
    preset.cameras = readRecords(root["cameras"], cameraParams(), maxCameras, Text::tr("cameras"), warnings);
    preset.objects = readRecords(root["objects"], objectParams(), maxObjects, Text::tr("objects"), warnings);
    preset.states = readStates(root["states"], warnings);
    preset.forecast = readRecords(root["forecast"], forecastKeyParams(), maxForecastKeys, Text::tr("keys"), warnings);
    for (std::size_t i = 0; i < preset.forecast.size(); ++i)
        stateNamed(preset, preset.forecast[i].text(forecast::state),
                   root["forecast"].place() + QString("[%1].state").arg(i));
    preset.lakes = readRecords(root["lakes"], lakeParams(), maxWaters, Text::tr("lakes"), warnings);
    preset.sources = readRecords(root["sources"], sourceParams(), maxWaters, Text::tr("sources"), warnings);
    preset.rivers = readRivers(root["rivers"], warnings);
    preset.bodies = readBodies(root["bodies"], warnings);
    preset.falls = readFalls(root["falls"], warnings);
    preset.zones = readZones(root["zones"], preset, warnings);
    preset.paint = readPaint(root["paint"], preset, warnings);
    preset.features = readFeatures(root["features"], warnings);
    if (root["level"].exists())
        preset.level = readLevelLink(root["level"], warnings);
    const double terrainShare = preset.level ? 0.1 : 1;
    Progress decoding = progress.part(0, terrainShare);
    if (root["terrain"].exists())
        preset.terrain = readTerrain(root["terrain"], folder, warnings, decoding);
    preset.values.unknown = root.unknownMembers(known << schemaKey, warnings);
    if (root[schemaKey].exists())
        preset.values.unknown[schemaKey] = root[schemaKey].value();
    preset.forFiles([&](Values& values, const Param& param, const QString&) {
        values.set(param, QDir::cleanPath(folder.absoluteFilePath(values.text(param).replace(u'\\', u'/'))));
    });
    Progress linking = progress.part(terrainShare, 1);
    if (preset.level)
        loadLinkedLevel(preset, linking);
    return loaded;
}

QByteArray presetText(Preset preset, const QDir& folder, Progress& progress)
{
    preset.forFiles([&](Values& holder, const Param& param, const QString&) {
        holder.set(param, folder.relativeFilePath(holder.text(param)));
    });
    const Values& values = preset.values;

    JsonMembers root;
    root.add("format", jsonText(presetFormat));
    root.add("version", QString::number(presetVersion));
    root.add(writeParams(topLevelParams(), values));

    root.add("layers", writeLayers(preset.layers));

    for (const Section& section : sections()) {
        JsonMembers members = writeParams(section.params, values);
        const auto unknown = preset.unknownInSections.find(section.key);
        if (unknown != preset.unknownInSections.end())
            members.add(unknown->second);
        if (!members.empty() || !std::ranges::all_of(section.params, &Param::sparse))
            root.add(section.key, members.onLines());
    }
    if (!preset.states.empty())
        root.add("states", writeStates(preset.states));
    if (!preset.forecast.empty())
        root.add("forecast", recordsText(preset.forecast, forecastKeyParams()));
    if (!preset.lakes.empty())
        root.add("lakes", recordsText(preset.lakes, lakeParams()));
    if (!preset.sources.empty())
        root.add("sources", recordsText(preset.sources, sourceParams()));
    if (!preset.rivers.empty())
        root.add("rivers", riversText(preset.rivers));
    if (!preset.bodies.empty())
        root.add("bodies", writePlaced(preset.bodies));
    if (!preset.falls.empty())
        root.add("falls", writePlaced(preset.falls));
    if (!preset.zones.empty())
        root.add("zones", writeZones(preset.zones));
    if (!preset.paint.empty())
        root.add("paint", writeZones(preset.paint));
    if (!preset.features.empty())
        root.add("features", writeFeatures(preset.features));
    if (preset.level)
        root.add("level", writeLevelLink(*preset.level));

    root.add("objects", recordsText(preset.objects, objectParams()));
    root.add("cameras", recordsText(preset.cameras, cameraParams()));
    root.add(values.unknown);
    if (preset.terrain)
        root.add("terrain", writeTerrain(*preset.terrain, folder, progress));
    return root.onLines().toUtf8() + '\n';
}

} // namespace

LoadedPreset readPreset(const QByteArray& bytes, const QString& name, const QDir& folder)
{
    Progress unwatched;
    return presetFrom(bytes, name, folder, unwatched);
}

QByteArray writePreset(Preset preset, const QDir& folder)
{
    Progress unwatched;
    return presetText(std::move(preset), folder, unwatched);
}

LoadedPreset loadPreset(const QString& path)
{
    Progress unwatched;
    return loadPreset(path, unwatched);
}

LoadedPreset loadPreset(const QString& path, Progress& progress)
{
    return presetFrom(readFile(path, presetSizeLimit), path, QFileInfo(path).absoluteDir(), progress);
}

QString savePreset(const Preset& preset, const QString& path)
{
    Progress unwatched;
    return savePreset(preset, path, unwatched);
}

QString savePreset(const Preset& preset, const QString& path, Progress& progress)
{
    Progress encoding = progress.part(0, 0.9);
    const QByteArray bytes = presetText(preset, QFileInfo(path).absoluteDir(), encoding);
    progress.report(1);
    writeFileAtomically(path, bytes);
    return digestOf(bytes);
}

QString digestOfPresetFile(const QString& path)
{
    return digestOf(readFile(path, presetSizeLimit));
}

std::vector<Layer> readLayers(const QString& text, const QString& name)
{
    const QJsonValue saved = parseJson(text, name);
    const JsonNode root(saved["version"].isDouble() ? migrated(saved, saved["version"].toInt()) : saved, name);
    QStringList warnings;
    if (root.value().isArray())
        return readLayerList(root, warnings);
    return root["type"].exists() ? std::vector{readLayer(root, warnings)} : readLayerList(root["layers"], warnings);
}

QString presetStem(const QString& path)
{
    const QFileInfo file(path);
    const QString name = file.fileName();
    return name.endsWith(presetSuffix, Qt::CaseInsensitive) ? name.chopped(qstrlen(presetSuffix))
                                                            : file.completeBaseName();
}

} // namespace undine
