#include "core/export/ExportTarget.h"
#include "core/preset/ExportParams.h"
#include "core/preset/SceneParams.h"
#include "tests/support/Basin.h"
#include "tests/support/Importing.h"

#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QtEndian>

namespace undine {

/// Exports that hold samples: the looping maps, and each engine's terrain.
class BakedExportTest : public QObject {
    Q_OBJECT

    static ExportFiles exported(const QString& target, Preset preset)
    {
        preset.values.set(scene::name, QString("a"));
        Progress progress;
        return findExportTarget(target)->build(preset, *compile(preset), progress);
    }

    static double ramp(const glm::dvec2& place) { return 0.1 * place.x + 0.03 * place.y - 2; }
    static Preset rampPreset() { return basin(swell(10, 0.1, 0), {120, 60}, ramp); }

    static glm::dvec3 typedIn(const QByteArray& notes, const QString& label)
    {
        const QStringList numbers =
            QRegularExpression("- " + label + ": (.*)").match(QString(notes)).captured(1).split(", ");
        return {numbers.value(0).toDouble(), numbers.value(1).toDouble(), numbers.value(2).toDouble()};
    }

private slots:
    void mapsHoldTheSnappedWave()
    {
        // 9.5 m and 2.11 s become 10 m and 2 s, toward +z.
        Preset preset = presetOf(
            R"("tileSize": 40, "loopPeriod": 4, "layers": [{"type": "sine", "wavelength": 9.5, "amplitude": 0.5, "speed": 4.5, "direction": 90}])");
        preset.values.set(exporting::textureSize, 64.0);
        preset.values.set(exporting::frames, 16.0);
        preset.values.set(exporting::format, QString("png16"));
        const ExportFiles frames = exported("textures", preset);
        const QJsonObject json = QJsonDocument::fromJson(frames.at("a_water/textures.json")).object();
        VERIFY_NEAR(json["wavelengthChange"].toDouble(), 10 / 9.5 - 1, 1e-6);
        preset.values.set(exporting::atlas, true);
        preset.values.set(exporting::green, QString("down"));
        const QImage atlas = QImage::fromData(exported("textures", preset).at("a_water/normal.png"));
        const QImage heights = QImage::fromData(frames.at("a_water/height_005.png"));
        const QImage normals = QImage::fromData(frames.at("a_water/normal_005.png"));
        for (int row = 0; row < 64; ++row) {
            const double theta = 2 * pi * ((row + 0.5) * 40 / 64 / 10 - 1.25 / 2);
            const double code = reinterpret_cast<const quint16*>(heights.constScanLine(row))[7] / 65535.0;
            VERIFY_NEAR(code * json["maps"]["height"]["scale"].toDouble() + json["maps"]["height"]["offset"].toDouble(),
                        0.5 * std::sin(theta), 1e-4);
            const double towardLastRow = -std::sin(std::atan(0.1 * pi * std::cos(theta)));
            VERIFY_NEAR(2 * normals.pixelColor(7, row).greenF() - 1, -towardLastRow, 1e-3);
            VERIFY_NEAR(2 * atlas.pixelColor(64 + 7, 64 + row).greenF() - 1, towardLastRow, 1e-3);
        }
    }

    void godotTerrainIsInMetres()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.exr"),
                            exported("godot", rampPreset()).at("addons/undine/presets/a_water/terrain.exr"));
        const Grid<float> heights = importedFrom(folder.filePath("a.exr")).heights;
        for (const glm::ivec2 at : {glm::ivec2(20, 40), {500, 100}, {130, 470}})
            VERIFY_NEAR(heights[at], ramp((glm::dvec2(at) / 512.0 - 0.5) * glm::dvec2(120, 60)), 2e-3);
    }

    void unityTerrainIsMirroredInZ()
    {
        const ExportFiles files = exported("unity", rampPreset());
        const QByteArray notes = files.at("Presets/a_water/terrain.md");
        const QByteArray raw = files.at("Presets/a_water/terrain.raw");
        QCOMPARE(raw.size(), 2 * 513 * 513);
        for (const glm::ivec2 at : {glm::ivec2(20, 40), {500, 100}, {130, 470}}) {
            const double code = qFromLittleEndian<quint16>(raw.constData() + 2 * (at.y * 513 + at.x));
            const glm::dvec3 place =
                typedIn(notes, "Position") +
                typedIn(notes, "Terrain Size") * glm::dvec3(at.x / 512.0, code / 65535, at.y / 512.0);
            VERIFY_NEAR(place.y, ramp({place.x, -place.z}), 2e-3);
        }
        for (const auto& [path, bytes] : files)
            QVERIFY2(path.endsWith(".meta") || files.contains(path + ".meta"), qPrintable(path));
    }

    void unrealLandscapeIsInCentimetres()
    {
        const ExportFiles files = exported("unreal", rampPreset());
        const QByteArray notes = files.at("Terrain/a_water/terrain.md");
        const QImage image = QImage::fromData(files.at("Terrain/a_water/terrain.png"));
        QCOMPARE(image.size(), QSize(505, 505));
        for (const glm::ivec2 at : {glm::ivec2(20, 40), {500, 100}, {130, 470}}) {
            const double code = reinterpret_cast<const quint16*>(image.constScanLine(at.y))[at.x];
            const glm::dvec3 place =
                typedIn(notes, "Location") + typedIn(notes, "Scale") * glm::dvec3(at, (code - 32768) / 128);
            VERIFY_NEAR(place.z, 100 * ramp(glm::dvec2(place) / 100.0), 0.2);
        }
    }
};

} // namespace undine

UNDINE_TEST(BakedExportTest)
#include "BakedExportTest.moc"
