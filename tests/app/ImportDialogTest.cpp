#include "app/dialogs/ImportDialog.h"
#include "app/dialogs/CropPicker.h"
#include "core/preset/SkyParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Importing.h"

#include <QComboBox>
#include <QPushButton>

namespace undine {

class ImportDialogTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    static QString messageIn(const QDialog& dialog) { return dialog.findChild<QLabel*>("message")->text(); }

    static QWidget* rowIn(const QDialog& dialog, const Param& param)
    {
        for (QWidget* row : dialog.findChildren<QWidget*>("setting")) {
            if (row->accessibleName() == param.label && row->isVisibleTo(&dialog))
                return row;
        }
        return nullptr;
    }

private slots:
    void eachAssumptionComesWithItsControl()
    {
        const QStringList names =
            QDir(sampleFile({})).entryList({"*.tif", "*.r16", "*.r32", "*.hgt", "*.xyz", "*.ply", "*.png", "height*"});
        QVERIFY(names.size() > 15);
        for (const QString& name : names) {
            ImportDialog dialog(nullptr, {sampleFile(name)}, 0);
            QVERIFY(dialog.read());
            QVERIFY2(!messageIn(dialog).contains("--"), qPrintable(messageIn(dialog)));
            for (const Param* param : importing::all) {
                if (notesOf(dialog.heights()).contains(QRegularExpression(QString("--%1[^\\w-]").arg(param->key))))
                    QVERIFY2(rowIn(dialog, *param) && messageIn(dialog).contains(param->label),
                             qPrintable(name + u' ' + param->key));
            }
        }
    }

    void aChannelIsPickedFromTheFilesOwn()
    {
        ImportDialog dialog(nullptr, {sampleFile("layers.exr")}, 0);
        QVERIFY(dialog.read());
        auto* list = rowIn(dialog, importing::channel)->findChild<QComboBox*>();
        list->setCurrentText("water.level");
        emit list->activated(list->currentIndex());
        QCOMPARE(dialog.importOptions().text(importing::channel), "water.level");
        VERIFY_NEAR(dialog.heights().heights.values().front(), -19, 1e-4);
    }

    void aFileFarOverTheLimitIsCroppedByDragging()
    {
        // Twenty gigabytes of zeros, which take no room on the disk.
        constexpr qint64 side = 100'000;
        QFile file(m_folder.filePath("huge.r16"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.resize(2 * side * side));
        file.close();
        ImportDialog dialog(nullptr, {file.fileName()}, 0);
        QVERIFY(dialog.read());
        VERIFY_CONTAINS(messageIn(dialog), "over the limit");
        QCOMPARE(dialog.heights().heights.size(), glm::ivec2(2049));

        dialog.show();
        QVERIFY(QTest::qWaitForWindowExposed(&dialog));
        auto* picker = dialog.findChild<CropPicker*>();
        QTest::mousePress(picker, Qt::LeftButton, {}, {32, 64});
        QTest::mouseMove(picker, {36, 66});
        QTest::mouseRelease(picker, Qt::LeftButton, {}, {36, 66});
        const Region region = dialog.heights().window.region;
        VERIFY_NEAR(glm::distance(glm::dvec4(region.first, region.last), glm::dvec4(32, 64, 36, 66) * (side / 320.0)),
                    0, 2);
    }

    void reloadIsOneStepThatKeepsTheSculpting()
    {
        const QString path = m_folder.write("hill.asc", "ncols 3\nnrows 3\ncellsize 10\n-9 -8 -7\n-6 -5 -4\n-3 -2 1\n");
        Driver user("calm-sea");
        QVERIFY(!user.action("Reload from source")->isEnabled());
        user.onDialog([](QWidget* dialog) {
            if (auto* importing = qobject_cast<ImportDialog*>(dialog))
                importing->accept();
            return qobject_cast<ImportDialog*>(dialog) != nullptr;
        });
        user.dropFile(path);
        user.document.edit("Sculpt", [](Preset& preset) { preset.terrain->setPoint({0, 0}, {-10, 3, -10, 1}); });
        const auto corner = [&] {
            return groundHeight(user.document.surface()->ground(), -10, -10).value_or(infinity);
        };
        const double sculpted = corner();
        QVERIFY(sculpted > 0);
        m_folder.write("hill.asc", "ncols 3\nnrows 3\ncellsize 10\n-19 -8 -7\n-6 -5 -4\n-3 -2 1\n");
        user.action("Reload from source")->trigger();
        user.picture();
        VERIFY_NEAR(corner(), sculpted - 10, 0.01);
        QCOMPARE(user.steps(), 3);
    }

    void aBlindingSkyOffersItsExposure()
    {
        Preset preset = presetOf(R"("sky": {"source": "panorama"})");
        preset.values.set(sky::image, sampleFile("gain30.exr"));
        Driver user(preset);
        user.picture();
        QCoreApplication::processEvents();
        user.click(user.find<QPushButton>("warnings"));
        QCOMPARE(user.document.preset().values.number(sky::exposure), -5.0);
    }
};

} // namespace undine

UNDINE_TEST(ImportDialogTest)
#include "ImportDialogTest.moc"
