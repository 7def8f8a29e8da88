#include "core/preset/LookFile.h"

#include "core/base/Files.h"
#include "core/param/Gradient.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "tests/support/AnyValue.h"

namespace undine {

class LookFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString written(const QByteArray& text) const
    {
        writeFileAtomically(m_folder.filePath("a.look.json"), text);
        return m_folder.filePath("a.look.json");
    }

private slots:
    void theBuiltInLooksOpenWithNoWarning()
    {
        QVERIFY(builtinLookNames().size() >= 10);
        for (const QString& name : builtinLookNames())
            QCOMPARE(findLook(name).warnings, QStringList());
    }

    void aLookLeavesTheSeaAndTheSkyAndNothingOfTheLastLook()
    {
        const Preset before = builtinPreset("sunset-swell");
        Preset preset = before;
        applyLook(findLook("lava").values, preset.values);
        QVERIFY(preset.values.number(emission::strength) > 0);
        applyLook(findLook("ink").values, preset.values);
        QVERIFY(preset.values.isDefault(emission::strength));
        applyLook(before.values, preset.values);
        QVERIFY(preset == before);
    }

    void anyLookIsReadAsItWasSaved()
    {
        Dice dice(1);
        ParamList params = lookParams();
        std::erase_if(params, [](const Param* param) { return param->kind == ParamKind::File; });
        for (int i = 0; i < 40; ++i) {
            Values look;
            for (int changes = 0; changes < 60; ++changes)
                setAnyOf(params, look, dice);
            saveLook(look, m_folder.filePath("any.look.json"));
            QVERIFY(loadLook(m_folder.filePath("any.look.json")).values == look);
        }
    }

    void aSavedLookTakesItsImagesAlong()
    {
        const QTemporaryDir first;
        writeFileAtomically(m_folder.filePath("scales.png"), "pixels");
        Values look;
        look.set(pattern::texture, m_folder.filePath("scales.png"));
        saveLook(look, first.filePath("Fish.look.json"));
        QVERIFY(QDir().rename(first.path(), m_folder.filePath("moved")));
        const QString image = loadLook(m_folder.filePath("moved/Fish.look.json")).values.text(pattern::texture);
        QCOMPARE(QFileInfo(image).path(), m_folder.filePath("moved"));
        QCOMPARE(readFile(image, 99), "pixels");
    }

    void aPresetGivesItsLook()
    {
        const Values look = findLook(builtinPresetFile("cartoon")).values;
        QCOMPARE(look.text(water::shading), "stylised");
        QVERIFY(look.isDefault(sky::sunElevation));
    }

    void aGradientsStopsAreSortedAndOpaqueUnlessTheySayOtherwise()
    {
        const Preset preset = presetOf(R"("stylised": {"gradient": [{"at": 1, "color": ")" + QString("#FF0000") +
                                       R"("}, {"at": 0.25, "opacity": 0.5, "color": ")" + "#0000ff\"}]}");
        const Gradient gradient =
            gradientOf(readPreset(writePreset(preset), "a").preset.values.get(stylised::gradient));
        QCOMPARE(gradientText(gradient), "[{\"at\": 0.25, \"color\": \"#0000ff\", \"opacity\": 0.5}, "
                                         "{\"at\": 1, \"color\": \"#ff0000\", \"opacity\": 1}]");
        VERIFY_NEAR(glm::distance(gradientAt(gradient, 0.5), glm::dvec4(1, 0, 2, 2) / 3.0), 0, 1e-9);
    }

    void badInputNamesItsPlace_data()
    {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& members, const QString& message) {
            QTest::newRow(name) << members << message;
        };
        row("newer", R"("version": 2)", "newer version");
        row("no stops", R"("version": 1, "stylised": {"gradient": []})",
            "stylised.gradient: expected a list of 1 to 8");
        row("no colour", R"("version": 1, "stylised": {"gradient": [{"at": 0}]})",
            "gradient[0].color: expected a colour");
        row("source", R"("version": 1, "pattern": {"source": "dots"})", "pattern.source: expected one of");
    }

    void badInputNamesItsPlace()
    {
        QFETCH(QByteArray, members);
        QFETCH(QString, message);
        const QString path = written(R"({"format": "undine-look", )" + members + '}');
        const QString error = errorOf([&] { loadLook(path); });
        VERIFY_CONTAINS(error, path);
        VERIFY_CONTAINS(error, message);
    }
};

} // namespace undine

UNDINE_TEST(LookFileTest)
#include "LookFileTest.moc"
