#include "core/param/ParamJson.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/warnings/Warnings.h"
#include "tests/support/Testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>

namespace undine {

class PresetFileTest : public QObject {
    Q_OBJECT

    static bool holdsAllOf(const QJsonValue& whole, const QJsonValue& part)
    {
        if (part.isObject()) {
            QStringList keys = part.toObject().keys();
            if (keys.contains("format") && whole["version"] == presetVersion) // a save is of today's version
                keys.removeAll("version");
            return std::all_of(keys.begin(), keys.end(),
                               [&](const QString& key) { return holdsAllOf(whole[key], part[key]); });
        }
        for (qsizetype i = 0; i < part.toArray().size(); ++i) {
            if (!holdsAllOf(whole[i], part[i]))
                return false;
        }
        return part.isArray() || whole == part;
    }

private slots:
    void saveLoadSaveGivesTheSameBytes()
    {
        QVERIFY(builtinPresetNames().size() >= 10);
        for (const QString& name : builtinPresetNames()) {
            const LoadedPreset loaded = findPreset(name);
            QCOMPARE(loaded.warnings + warningTextsOf(*compile(loaded.preset)), QStringList());
            const QByteArray bytes = writePreset(loaded.preset);
            QVERIFY(readPreset(bytes, name).preset == loaded.preset);
            QCOMPARE(writePreset(readPreset(bytes, name).preset), bytes);
        }
    }

    void filesOfEveryVersionOpenWhole()
    {
        const QDir folder = QFileInfo(UNDINE_SOURCE_DIR "/tests/data/any").absoluteDir(); // with its drive, on Windows
        for (int version = 1; version <= presetVersion; ++version) {
            const QString path = folder.filePath(QString("version-%1.water.json").arg(version));
            const LoadedPreset loaded = loadPreset(path);
            QCOMPARE(loaded.warnings, QStringList());
            QVERIFY(holdsAllOf(QJsonDocument::fromJson(writePreset(loaded.preset, folder)).object(),
                               QJsonDocument::fromJson(readFile(path, mebibyte)).object()));
        }
    }

    void unknownKeysWarnAndSurvive()
    {
        const QByteArray bytes = presetJson(
            R"("studio": {"id": 9007199254740993, "tags": ["a\n\u0022b", null]}, "layers": [{"note": 1.5}], )"
            R"("sky": {"moon": true}, "cameras": [{"roll": 3}], "terrain": {"author": "x"})");
        const LoadedPreset loaded = readPreset(bytes, "bay");
        QCOMPARE(loaded.warnings.size(), 5);
        VERIFY_CONTAINS(loaded.warnings.join(u'\n'), "bay: layers[0].note");
        const QByteArray saved = writePreset(loaded.preset);
        QVERIFY(holdsAllOf(QJsonDocument::fromJson(saved).object(), QJsonDocument::fromJson(bytes).object()));
        QCOMPARE(writePreset(readPreset(saved, "bay").preset), saved);
    }

    void everyEncodingOpens()
    {
        const QString text = QString(presetJson("\r\n\"name\": \"Bahía 海\"\r\n"));
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
                QCOMPARE(readPreset(QStringEncoder(encoding, flag)(text), "f").preset.values.text(scene::name),
                         "Bahía 海");
        }
        const LoadedPreset legacy = readPreset(QString(presetJson(R"("name": "Bahía")")).toLatin1(), "f");
        QCOMPARE(legacy.preset.values.text(scene::name), "Bahía");
        QCOMPARE(legacy.warnings.size(), 1);
    }

    void errorsNameThePlaceAndTheCause()
    {
        const std::vector<std::pair<QByteArray, QString>> cases{
            {"", "the file is empty"},
            {"[1]", "expected an object"},
            {"{\n  \"format\": oops\n}", "line 2, column 13"},
            {QByteArray(5000, '['), "nested deeper"},
            {R"({"format": "other", "version": 1})", "format: expected \"undine-preset\""},
            {R"({"format": "undine-preset"})", "version: expected a whole number"},
            {R"({"format": "undine-preset", "version": 7})", "format version 7"},
            {presetJson(R"("layers": [{}, {"wavelength": -1}])"),
             "layers[1].wavelength: expected a number from 0.001 to 100000, found -1"},
            {presetJson(R"("layers": [{"amplitude": "1"}])"), "found the text \"1\""},
            {presetJson(R"("layers": [{"amplitude": null}])"), "found null"},
            {presetJson(R"("layers": [{"type": "fft"}])"), "layers[0].type: expected one of gerstner, sine"},
            {presetJson(R"("layers": [{"center": [1]}])"), "layers[0].center: expected a list of 2 numbers"},
            {presetJson(R"("water": {"tint": "blue"})"), "water.tint: expected a colour"},
            {presetJson(R"("terrain": {"degree": [6, 3]})"), "terrain.degree[0]"},
            {presetJson(R"("terrain": {"count": [3, 3], "degree": [3, 2]})"), "below the count"},
            {presetJson(R"("terrain": {"count": [100000, 100000]})"), "terrain.count[0]"},
            {presetJson(R"("terrain": {"points": [[0, 0, 0, 1]]})"), "terrain.points: expected a list of 16"},
            {presetJson(R"("terrain": {"knotsU": [0, 0, 0, 1, 0, 1, 1, 1]})"),
             "terrain.knotsU: expected knots that never decrease"},
            {presetJson(R"("terrain": {"points": [[0, 0, 0], [1, 0, 0], [0, 0, 1], [1, 0, 1, 0]]})"),
             "terrain.points[3][3]"},
        };
        for (const auto& item : cases) {
            const QString message = errorOf([&] { readPreset(item.first, "bay.json"); });
            VERIFY_CONTAINS(message, "bay.json: ");
            VERIFY_CONTAINS(message, item.second);
        }
    }

    void texturePathsFollowThePreset()
    {
        const Preset preset =
            readPreset(presetJson(R"("foam": {"texture": "art\\foam.png"})"), "f", QDir("/game/water")).preset;
        QCOMPARE(preset.values.text(foam::texture), "/game/water/art/foam.png");
        VERIFY_CONTAINS(writePreset(preset, QDir("/game/levels")), R"("../water/art/foam.png")");
    }

    void defaultsAreValidFileValues()
    {
        std::vector<ParamList> lists{topLevelParams(), cameraParams(), objectParams()};
        for (const Section& section : sections())
            lists.push_back(section.params);
        for (const LayerType& type : layerTypes())
            lists.push_back(type.params);
        for (const ParamList& params : lists) {
            Values values;
            for (const Param* param : params) {
                values.set(*param, param->initialValue());
                QVERIFY2(values.get(*param) == param->initialValue() && qstrlen(param->tip) > 0, param->key);
                QVERIFY2(!param->logarithmic || param->sliderRange().low > 0, param->key);
            }
            Values read;
            readParams({parseJson(writeParams(params, values).onOneLine(), "f"), "f"}, params, read);
            QVERIFY(read == values);
        }
    }
};

} // namespace undine

UNDINE_TEST(PresetFileTest)
#include "PresetFileTest.moc"
