#include "core/preset/BuiltinPresets.h"
#include "core/sculpt/Brush.h"
#include "core/sculpt/Refine.h"
#include "tests/app/Driver.h"
#include "tests/support/AnyValue.h"

#include <undine/query.hpp>

namespace undine {

class RandomEditsTest : public QObject {
    Q_OBJECT

    static void editAtRandom(Preset& preset, Dice& dice)
    {
        auto& layers = preset.layers;
        const auto anyLayer = [&] { return layers.begin() + dice.below(layers.size()); };
        const int kind = dice.below(100);
        if (layers.empty() || (kind < 5 && layers.size() < 8)) {
            layers.emplace_back(layerTypes()[dice.below(layerTypes().size())].key);
        } else if (kind < 9) {
            layers.erase(anyLayer());
        } else if (kind < 12) {
            std::iter_swap(layers.begin(), anyLayer());
        } else if (kind < 50) {
            Layer& layer = *anyLayer();
            setAnyOf(layer.type->params, layer.values, dice);
        } else if (kind < 80) {
            setAnyOf(sections()[dice.below(sections().size() - 1)].params, preset.values, dice); // all but export
        } else if (kind < 84) {
            setAnyOf(topLevelParams(), preset.values, dice);
        } else if (kind < 94) {
            std::vector<Values>& records = kind < 89 ? preset.objects : preset.cameras;
            records.resize(1 + dice.below(3));
            setAnyOf(kind < 89 ? objectParams() : cameraParams(), records.back(), dice);
        } else if (!preset.terrain) {
            preset.terrain = flatTerrain({6, 5}, {3, 2}, {80, 60}, -3);
        } else if (kind < 96) {
            preset.terrain.reset();
        } else if (kind < 98) {
            applyDab(*preset.terrain,
                     {BrushKind::Raise, {dice.between(-40, 40), dice.between(-30, 30)}, 25, 1, 0.5, 0});
        } else {
            insertKnot(*preset.terrain, dice.below(2), dice.between(0, 1));
        }
    }

private slots:
    void undoingEverythingGivesTheFirstBytes()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.water.json");
        Driver user("calm-sea");
        user.saveAs(path);
        user.document.history().clear(); // that named the preset
        const QByteArray first = readFile(path, mebibyte);
        Document& document = user.document;
        Dice dice(8);
        for (int step = 0; step < 4000; ++step) {
            const auto change = [&](Preset& preset) { editAtRandom(preset, dice); };
            const int kind = dice.below(100);
            if (kind < 60) {
                QKeyEvent key(QEvent::KeyPress, Qt::Key_Up, {}, {}, dice.below(8) == 0); // a repeat joins the last step
                QCoreApplication::sendEvent(&document, &key);
                document.edit("edit", change);
            } else if (kind < 72) {
                document.beginGesture("gesture");
                document.preview(change);
                document.accumulate(change);
                dice.below(3) == 0 ? document.cancelGesture() : document.commitGesture();
            } else if (kind < 96) {
                kind < 87 ? document.undo() : document.redo();
            } else if (kind < 99) {
                user.action("Save")->trigger();
                QVERIFY2(loadPreset(path).preset == document.preset(), qPrintable(QString::number(step)));
            } else {
                document.reload(loadPreset(path));
            }
            const Sample water = sample(document.surface()->water(), 3, -4, 5);
            QVERIFY2(std::isfinite(water.height + length(water.normal) + length(water.velocity)),
                     writePreset(document.preset()));
        }
        const QByteArray last = writePreset(document.preset());
        const int steps = user.steps();
        QVERIFY(steps > 1500);
        document.history().setIndex(0);
        user.action("Save")->trigger();
        QCOMPARE(readFile(path, mebibyte), first);
        document.history().setIndex(steps);
        QCOMPARE(writePreset(document.preset()), last);
    }
};

} // namespace undine

UNDINE_TEST(RandomEditsTest)
#include "RandomEditsTest.moc"
