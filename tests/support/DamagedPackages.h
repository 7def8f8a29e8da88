#pragma once

#include "core/export/GamePackage.h"
#include "tests/support/Stage.h"
#include "tests/support/Valleys.h"
#include "tests/support/Waterworks.h"
#include "tests/support/Zoned.h"

#include <undine/package.hpp>

#include <QCryptographicHash>

namespace undine {

inline Package packageOf(const QByteArray& bytes)
{
    return {reinterpret_cast<const unsigned char*>(bytes.constData()), static_cast<std::size_t>(bytes.size())};
}

/// The SHA-256 of each part, as the C++ reader has it.
inline QJsonObject digestsOf(const QByteArray& bytes)
{
    QJsonObject digests;
    const Package package = packageOf(bytes);
    for (const Chunk& part : package.chunks())
        digests[part.name] =
            QString(QCryptographicHash::hash({part.data, part.length}, QCryptographicHash::Sha256).toHex());
    return digests;
}

struct PackageCase {
    QString name;
    QByteArray bytes;
    QString error; ///< Part of what every reader must say; empty for a sound package.
};

/// Offsets are written out, as docs/package.md gives them, and not taken from the layout.
inline std::vector<PackageCase> packageCases()
{
    const Preset preset = loadPreset(releasedFile("cove.water.json")).preset;
    Progress progress;
    const QByteArray sound = buildGamePackage(preset, *compile(preset), progress).bytes;
    Preset level = presetOf(swell(30, 0.3, 0));
    level.terrain = fittedTerrain({2048, 2048}, 513, 8, [](const glm::dvec2& p) { return 6 - glm::length(p) / 20; });
    const QByteArray large = buildGamePackage(level, *compile(level), progress, LandForm::Blocks).bytes;
    const QByteArray meshed = buildGamePackage(level, *compile(level), progress).bytes;
    const Preset changing =
        presetOf(swell(30, 0.3, 0) +
                 R"(, "states": [{"name": "är", "layers": []}], "forecast": [{"state": "är"}, {"time": 9}])");
    const QByteArray weather = buildGamePackage(changing, *compile(changing), progress).bytes;
    const Preset valley = TarnValley::with(R"("lakes": [{"point": [-40, 0]}])");
    const QByteArray lake = buildGamePackage(valley, *compile(valley), progress).bytes;
    const Preset works = presetOf(waterworks());
    const QByteArray bodies = buildGamePackage(works, *compile(works), progress).bytes;
    const Preset dry = presetOf(R"("sea": {"enabled": false})");
    const QByteArray seaOff = buildGamePackage(dry, *compile(dry), progress).bytes;
    const Preset painted = presetOf(zonedSea());
    const QByteArray zones = buildGamePackage(painted, *compile(painted), progress).bytes;
    const QByteArray old = releasedPackage();
    const auto with = [](QByteArray bytes, const char* part, qsizetype offset, auto number) {
        const qsizetype head = *part ? bytes.indexOf(QByteArray(part).leftJustified(32, '\0')) : 0;
        return bytes.replace(head + offset, sizeof(number), reinterpret_cast<const char*>(&number), sizeof(number));
    };
    const QByteArray novelty =
        with(with(QByteArray("novelty").leftJustified(64, '\0'), "", 32, 0x00090009), "", 44, 11);
    const auto extendedBy = [&](const QByteArray& part) {
        return with(QByteArray(sound).insert(16, part), "", 12, static_cast<int>(sound.size() + part.size()));
    };
    return {
        {"sound", sound, ""},
        {"version-1", old, ""},
        {"version-2", releasedPackage(2), ""},
        {"version-3", releasedPackage(3), ""},
        {"version-4", releasedPackage(4), ""},
        {"no-fields", extendedBy(with(QByteArray("shoreFields").leftJustified(56, '\0'), "", 44, 8)), "undineShoreMap"},
        {"unknown-part", extendedBy(novelty), ""},
        {"large", large, ""},
        {"large-meshed", meshed, ""},
        {"stray-pages", extendedBy(with(QByteArray("shorePages").leftJustified(56, '\0'), "", 44, 8)),
         "undineShoreMap"},
        {"stray-land-index", with(meshed, "landIndices", 48 + 40, 1 << 30), "landIndices"},
        {"weather", weather, ""},
        {"stray-sea", with(weather, "weatherStates", 48 + 8, 2.0), "weatherStates"},
        {"stray-key", with(weather, "weatherKeys", 48 + 8, 2.0), "weatherKeys"},
        {"stray-field", with(weather, "weatherSeas", 48 + 8 * 4, 2.0), "weatherSeas"},
        {"stray-share", with(weather, "weatherShares", 48 + 8 * 3, 2.0), "weatherShares"},
        {"long-uniform", with(weather, "weatherLook", 48 + 8, 5.0), "weatherLook"},
        {"lost-names", with(weather, "weatherNames", 0, 'x'), "weatherNames"},
        {"lake", lake, ""},
        {"lost-flow-map", with(lake, "undineFlowMap", 0, 'x'), "undineFlowMap"},
        {"wide-flow-table", with(lake, "flow", 48, 9000.0), "flow"},
        {"no-flow-cell", with(lake, "flow", 48 + 8 * 4, 0.0), "flow"},
        {"bodies", bodies, ""},
        {"overlong-body", with(bodies, "bodies", 48 + 12, 1 << 30), "bodies"},
        {"empty-body", with(bodies, "bodies", 48 + 12, 0), "bodies"},
        {"unknown-bounds", with(seaOff, "boundary", 48, 9.0), "boundary"},
        {"stream-of-nothing", with(seaOff, "boundary", 48, 2.0), "boundary"},
        {"zones", zones, ""},
        {"zone-map-below-its-texture", with(zones, "zones", 48, 9000.0), "zones"},
        {"no-zone-page", with(zones, "zones", 48 + 8 * 5, 0.0), "zones"},
        {"lost-whirlpool", with(zones, "zones", 48 + 8 * 11, 5.0), "zones"},
        {"stray-held-state", with(zones, "zones", 48 + 8 * 13, 9.0), "zones"},
        {"empty", {}, "not an Undine package"},
        {"web-page", "<!doctype html><title>Not found</title>", "not an Undine package"},
        {"newer", with(sound, "", 8, 37), "version 37"},
        {"cut", sound.chopped(9), "cut short"},
        {"cut-version-1", old.chopped(9), "cut short"},
        {"overlong-part", with(sound, "waves", 44, -8), "cut short"},
        {"lost-part", with(sound, "undineSkyMap", 0, 'x'), "undineSkyMap"},
        {"wide-texture", with(sound, "undineFoamMap", 36, 600), "undineFoamMap"},
        {"bad-block", with(sound, "undineFoamMap", 48 + 43, char{7}), "undineFoamMap"},
        {"unknown-coding", with(sound, "undineSurfMap", 34, short{7}), "undineSurfMap"},
        {"no-number", with(sound, "header", 48, std::nan("")), "header"},
        {"more-shore-rows", with(sound, "header", 48 + 8 * 3, 9000.0), "undineShoreMap"},
        {"missing-layer", with(sound, "waves", 48 + 8 * 10, 99.0), "waves"},
        {"endless-run", with(sound, "waves", 48 + 8 * 15, 1e9), "waves"},
        {"narrow-waves", with(sound, "waves", 36, 0), "waves"},
        {"lost-axis", with(sound, "groundX", 0, 'x'), "groundHeights"},
        {"stray-index", with(old, "landIndices", 48 + 40, 1 << 30), "landIndices"}};
}

} // namespace undine
