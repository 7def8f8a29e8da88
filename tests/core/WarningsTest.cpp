#include "core/warnings/Warnings.h"
#include "core/preset/LayerParams.h"
#include "tests/support/Testing.h"

#include <undine/query.hpp>

namespace undine {

class WarningsTest : public QObject {
    Q_OBJECT

private slots:
    void eachRemedyEndsItsWarning_data()
    {
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("about");
        const auto row = [](const char* name, const QString& layers, const QString& about) {
            QTest::newRow(name) << "\"layers\": [" + layers + u']' << about;
        };
        const QString calm = R"({"type": "wind", "count": 200, "choppiness": 0})";
        row("folding", R"({"steepness": 0.9}, {"type": "wind", "choppiness": 1})", "fold");
        row("crowded winds", calm + u',' + calm, "left out");
        row("crowded sines", QString(R"({"type": "sine"},)").repeated(300) + calm, "left out");
        row("short sine", R"({"type": "sine", "wavelength": 0.3, "amplitude": 0.04})", "too short");
        row("short noise", R"({"type": "noise", "wavelength": 1, "amplitude": 0.2, "octaves": 5})", "too short");
        QTest::newRow("shortened by its tile")
            << R"("tileSize": 1.9, "layers": [{"type": "sine", "wavelength": 0.52, "amplitude": 0.05}])"
            << "too short";
        QTest::newRow("tangle")
            << R"("terrain": {"degree": [1, 1], "count": [3, 2], "points": [[-9, 1, -9], [30, 2, -9], [9, 1, -9], [-9, 1, 9], [30, 2, 9], [9, 1, 9]]})"
            << "folds";
    }

    void eachRemedyEndsItsWarning()
    {
        QFETCH(QString, members);
        QFETCH(QString, about);
        Preset preset = presetOf(members);
        const std::vector<Warning> warnings = warningsOf(*compileDraft(preset));
        QCOMPARE(warnings.size(), 1U);
        VERIFY_CONTAINS(warnings[0].text, about);
        const std::size_t layers = preset.layers.size();
        warnings[0].fix(preset);
        QCOMPARE(warningTextsOf(*compileDraft(preset)), QStringList());
        QCOMPARE(preset.layers.size(), layers);
    }

    void loweringTheSteepnessKeepsTheWaterThatWasShown()
    {
        Preset preset = presetOf(R"("layers": [{"steepness": 0.9}, {"steepness": 1, "wavelength": 7}])");
        warningsOf(*compile(preset))[0].fix(preset);
        VERIFY_NEAR(preset.layers[0].values.number(layer::steepness), 0.9 * 0.95 / 1.9, 0.0011);
    }
};

} // namespace undine

UNDINE_TEST(WarningsTest)
#include "WarningsTest.moc"
