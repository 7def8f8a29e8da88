#include "app/document/LookLibrary.h"
#include "app/panels/LookGallery.h"
#include "app/widgets/ColorPicker.h"
#include "app/widgets/FileButton.h"
#include "app/widgets/GradientEditor.h"
#include "core/base/Files.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/LookFile.h"
#include "core/preset/WaterParams.h"
#include "tests/app/Driver.h"

#include <QCheckBox>
#include <QInputDialog>

namespace undine {

class LooksTest : public QObject {
    Q_OBJECT

    static QPoint entry(const LookGallery& gallery, const QString& title)
    {
        return gallery.visualItemRect(gallery.findItems(title, Qt::MatchEndsWith).value(0)).center();
    }

    static Gradient gradientIn(const Driver& user)
    {
        return gradientOf(user.document.preset().values.get(stylised::gradient));
    }

private slots:
    void cleanup() { QDir(lookFolder()).removeRecursively(); }

    void hoveringPreviewsALookAndAClickKeepsIt()
    {
        Driver user("calm-sea");
        const Preset before = user.document.preset();
        user.showPanel("looks");
        auto* gallery = user.find<LookGallery>();
        user.moveTo(gallery->viewport(), entry(*gallery, "Cel ocean"));
        QCOMPARE(user.document.preset().values.text(pattern::source), "cells");
        user.moveTo(&user.viewport, {200, 200});
        QVERIFY(user.document.preset() == before);
        QVERIFY(!user.document.isModified());

        user.moveTo(gallery->viewport(), entry(*gallery, "Ink"));
        user.click(gallery->viewport(), entry(*gallery, "Ink"));
        user.moveTo(&user.viewport, {200, 200});
        QCOMPARE(user.document.preset().values.text(pattern::source), "strokes");
        QVERIFY(user.document.preset().layers == before.layers);
        QCOMPARE(user.steps(), 1);
    }

    void aLookIsSavedAndAnotherUserDropsItIn()
    {
        Preset preset = builtinPreset("calm-sea");
        preset.values.set(sparkles::amount, 0.7);
        const QTemporaryDir sent;
        {
            Driver artist(preset);
            artist.onDialog([](QWidget* dialog) {
                auto* input = qobject_cast<QInputDialog*>(dialog);
                if (input) {
                    input->setTextValue("Mine");
                    input->accept();
                }
                return input != nullptr;
            });
            artist.action("Add to my looks")->trigger();
            QVERIFY(!QImage(lookThumbnailOf(lookPathFor("Mine"))).isNull());
            QVERIFY(QFile::rename(lookPathFor("Mine"), sent.filePath("Theirs.look.json")));
        }
        Driver user("calm-sea");
        user.showPanel("looks");
        user.dropFile(sent.filePath("Theirs.look.json"));
        QTRY_COMPARE(user.document.preset().values.number(sparkles::amount), 0.7);
        QTRY_COMPARE(user.find<LookGallery>()->findItems("Theirs", Qt::MatchEndsWith).size(), 1);
    }

    void aBrokenLookSaysWhyAndChangesNothing()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.look.json"), R"({"format": "undine-look", "version": 1, "facets": 3})");
        Driver user("calm-sea");
        QString message;
        user.answer(QMessageBox::Ok, &message);
        user.dropFile(folder.filePath("a.look.json"));
        QTRY_VERIFY(message.contains("a.look.json: facets"));
        QCOMPARE(user.steps(), 0);
        QCOMPARE(libraryLooks(), QStringList());
    }

    void aGradientsStopsAreAddedDraggedAndRemoved()
    {
        Preset preset = builtinPreset("calm-sea");
        preset.values.set(water::shading, QString("stylised"));
        Driver user(preset);
        user.showPanel("look");
        user.click(user.find<QCheckBox>("has gradient"), QPoint(8, 10));
        QCOMPARE(gradientIn(user).size(), 3);
        auto* bar = user.find<GradientEditor>();
        user.drag(bar, bar->pointAt(0.8), bar->pointAt(0.2));
        QCOMPARE(gradientIn(user).size(), 4);
        QCOMPARE(gradientIn(user)[1].at, 0.2);
        QCOMPARE(user.steps(), 2);
        user.key(Qt::Key_Delete);
        QCOMPARE(toValue(gradientIn(user)), stylised::gradient.initialValue());
    }

    void thePickerPreviewsBesideTheViewportAndEscapeUndoesIt()
    {
        Driver user("calm-sea");
        user.showPanel("look");
        const auto tint = [&] { return user.document.preset().values.text(water::tint); };
        const QString before = tint();
        for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_Return}) {
            user.click(user.find<ColorButton>("tint"));
            auto* picker = qobject_cast<ColorPicker*>(QApplication::activePopupWidget());
            QVERIFY(picker);
            QVERIFY(picker->geometry().left() >= user.viewport.mapToGlobal(user.viewport.rect().topRight()).x());
            QTest::keyClicks(picker->focusWidget(), "ff8000");
            QCOMPARE(tint(), "#ff8000");
            QTest::mouseClick(picker, Qt::LeftButton, {}, {8, 8});
            QCOMPARE(tint(), "#ffffff");
            QTest::keyClick(picker->focusWidget(), key);
            QCOMPARE(tint(), key == Qt::Key_Escape ? before : "#ffffff");
        }
        QCOMPARE(user.steps(), 1);
    }

    void aTextureHasAThumbnail()
    {
        const QTemporaryDir folder;
        QImage image(300, 300, QImage::Format_RGB32);
        image.fill(QColor("#20c040"));
        QVERIFY(image.save(folder.filePath("a.png")));
        FileButton button(pattern::texture);
        button.setPath(folder.filePath("a.png"));
        QTRY_VERIFY(!button.icon().isNull());
        QCOMPARE(button.icon().pixmap(16).toImage().pixelColor(8, 8), QColor("#20c040"));
    }
};

} // namespace undine

UNDINE_TEST(LooksTest)
#include "LooksTest.moc"
