#pragma once

#include "core/preset/Layer.h"
#include "core/preset/LevelLink.h"
#include "core/preset/Sections.h"
#include "core/terrain/Terrain.h"

#include <optional>
#include <set>

namespace undine {

inline constexpr int presetVersion = 2;
inline constexpr const char* presetFormat = "undine-preset";
inline constexpr const char* presetSuffix = ".water.json";
/// Points text editors to a JSON Schema. It is kept among the unknown keys, but is no fault.
inline constexpr const char* schemaKey = "$schema";
inline constexpr int maxLayers = 1024;
inline constexpr int maxCameras = 256;
inline constexpr int maxObjects = 64;
inline constexpr int maxWaters = 64; ///< Lakes, sources and rivers each.
inline constexpr int maxRiverPoints = 1024;
inline constexpr int maxPlaced = 256; ///< Bodies and waterfalls each.
inline constexpr int maxPlacedPoints = 1024;
inline constexpr int maxZones = 256;
inline constexpr int maxStrokes = 8192;
inline constexpr int maxZonePoints = 4096;
inline constexpr int maxFeatures = 64;
inline constexpr int maxFeaturePoints = 64;
inline constexpr int maxNamedStates = 15;
inline constexpr int maxForecastKeys = 1024;
inline constexpr int longestStateName = 64;
inline constexpr const char* baseStateName = "base";

/// A named variation of a preset. What it does not give comes from the base.
struct NamedState {
    QString name;
    std::optional<std::vector<Layer>> layers{};
    std::set<const Param*> given{};
    Values values{};
    std::map<QString, QJsonObject> unknownInSections{};

    /// Without a value, it leaves the parameter to the base.
    void give(const Param& param, const std::optional<Value>& value);
    bool operator==(const NamedState&) const = default;
};

/// A bed that is carved into the terrain, with a source at its head.
struct River {
    Values values;
    std::vector<glm::dvec2> points; ///< At least two, from the head down.

    bool operator==(const River&) const = default;
};

/// Water placed by hand: a body with an outline, a stream, or a waterfall.
struct Placed {
    enum Form { Outline, Stream, Fall };

    Form form = Outline;
    Values values{};
    /// An outline's corners, at a height of 0; a stream's path; or the two ends of a waterfall's lip.
    std::vector<glm::dvec3> points{};
    NamedState variation{}; ///< Its waves and its look. Without layers it is calm.

    bool operator==(const Placed&) const = default;
};

/// A part of the water that differs from the rest: a shape with a soft edge, or one stroke of the brush.
struct PresetZone {
    enum Form { Circle, Outline, Path, Stroke };

    Form form = Circle;
    Values values{};
    /// In x and z. The y of a stroke's point is the pressure, from 0 to 1; otherwise it is 1. A circle has none.
    QList<glm::dvec3> points{};

    bool operator==(const PresetZone&) const = default;
};

/// A landform that lies over the terrain and stays editable.
struct Feature {
    enum Kind { Sandbar, Reef, Channel, Breakwater, Cliff, Boulders, Coral, SurfBreak };

    Kind kind = Sandbar;
    Values values{};
    /// The control points of its NURBS curve, in x and z. The y is the weight.
    QList<glm::dvec3> points{};

    /// Whether its curve is an outline, over which it scatters things.
    bool isScatter() const { return kind == Boulders || kind == Coral; }
    bool operator==(const Feature&) const = default;
};

/// Everything that the user edits. Copies are cheap, so edits and undo swap whole presets.
struct Preset {
    /// The top-level parameters and those of every section.
    Values values{};
    /// Keys that this version does not know, by the key of their section.
    std::map<QString, QJsonObject> unknownInSections{};
    std::vector<Layer> layers{};
    std::vector<Values> cameras{};
    std::vector<Values> objects{};
    std::optional<Terrain> terrain{};
    std::vector<NamedState> states{};
    std::vector<Values> forecast{}; ///< In any order.
    std::vector<Values> lakes{};
    std::vector<Values> sources{};
    std::vector<River> rivers{};
    std::optional<LevelLink> level{};
    std::vector<Placed> bodies{};
    std::vector<Placed> falls{};
    QList<PresetZone> zones{};
    QList<PresetZone> paint{}; ///< Strokes, from the oldest.
    QList<Feature> features{}; ///< Each lies over those before it.

    double seaLevel() const;
    /// Whether it has a terrain or a level for the waves to meet.
    bool hasGround() const { return terrain || level; }
    /// Calls `visit(values, param, its key's path)` for each file that is chosen.
    void forFiles(const std::function<void(Values&, const Param&, const QString&)>& visit);
    /// False for a layer that is muted, or left out because another is solo.
    bool isActive(const Layer& layer) const;
    Preset withoutUnknownKeys() const;

    bool operator==(const Preset&) const = default;
};

} // namespace undine
