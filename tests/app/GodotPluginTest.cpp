#include "core/preset/LevelParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Stage.h"

#include <QAction>
#include <QJsonDocument>

namespace undine {

/// The whole round between the real window and Godot's editor. It needs UNDINE_GODOT; see tests/support/Stage.h.
class GodotPluginTest : public QObject {
    Q_OBJECT

private slots:
    void oneButtonInAndOneSaveBack()
    {
        NEED_LINUX("A shell script stands in for the program that the button starts.");
        const QStringList godot = QProcess::splitCommand(qEnvironmentVariable("UNDINE_GODOT"));
        if (godot.isEmpty())
            QSKIP("This needs Godot's editor.");
        const QTemporaryDir game;
        QDir(game.path()).mkpath("addons/artist");
        for (const QFileInfo& file : QDir(engineFile("godot-plugin")).entryInfoList(QDir::Files)) {
            const bool isPlugin = file.suffix() == "gd" || file.suffix() == "cfg";
            QFile::copy(file.filePath(), game.filePath((isPlugin ? "addons/artist/" : "") + file.fileName()));
        }
        writeFileAtomically(game.filePath("program.sh"),
                            "#!/bin/sh\necho \"$@\" >\"$(dirname \"$0\")/arguments.txt\"\n");
        QFile::setPermissions(game.filePath("program.sh"), QFile::ReadOwner | QFile::ExeOwner);

        Driver user(presetOf(R"("name": "Other")"));
        QString advice;
        user.chooseFile(game.filePath("bay.tscn"));
        user.answer(QMessageBox::Ok, &advice);
        user.action("New from a Godot project")->trigger();
        VERIFY_CONTAINS(advice, "addons/undine/presets/bay_water/water.tscn");
        QCOMPARE(user.document.path(), game.filePath("undine/bay.water.json"));
        QCOMPARE(user.document.preset().seaLevel(), -2);
        QCOMPARE(QDir(game.filePath("undine")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot).size(), 2);

        QProcess editor;
        editor.setWorkingDirectory(game.path());
        editor.setProcessChannelMode(QProcess::MergedChannels);
        editor.start(godot.front(), godot.mid(1) + QStringList{"--editor", "--headless", "--", "work"});
        QTRY_COMPARE_WITH_TIMEOUT(editor.state(), QProcess::NotRunning, 220000);
        const QString printed = editor.readAll();
        const QString before = printed.section("ANSWER ", 0, 0);
        QVERIFY2(!before.contains("SCRIPT ERROR"), qPrintable(before.mid(before.indexOf("SCRIPT ERROR"), 1500)));
        const QJsonDocument seen = QJsonDocument::fromJson(printed.section("ANSWER ", 1).section(u'\n', 0, 0).toUtf8());
        QVERIFY2(seen.isObject(), qPrintable(printed.right(1500)));

        VERIFY_NEAR(seen["level"].toDouble(), -2, 1e-4); // wherever it was dropped
        QCOMPARE(seen["drawsLand"], false);
        VERIFY_NEAR(seen["rock"].toDouble(), 6, 0.01);
        QCOMPARE(readResource(game.filePath("arguments.txt")).trimmed(),
                 "--level " + game.filePath("undine/bay.level.glb") + u' ' + user.document.path());
        VERIFY_NEAR(seen["movedRock"].toDouble(), 6, 0.01);
        VERIFY_NEAR(seen["raisedLevel"].toDouble(), -1.5, 1e-4);
        QCOMPARE(user.document.preset().seaLevel(), -1.5);
        QCOMPARE(seen["time"].toDouble(), 77);
        QCOMPARE(seen["visibility"].toDouble(), 3);
    }
};

} // namespace undine

UNDINE_TEST(GodotPluginTest)
#include "GodotPluginTest.moc"
