#include "app/document/UserFolders.h"
#include "app/widgets/Inputs.h"
#include "app/window/Recovery.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "tests/app/Driver.h"

#include <QLabel>
#include <QProcess>
#include <QPushButton>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QStatusBar>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <csignal>
#include <sys/resource.h>
#endif

namespace undine {

/// Crashes, full disks, other programs and lost files.
class FileSafetyTest : public QObject {
    Q_OBJECT

#ifdef Q_OS_WIN
    static void die(int)
    {
        TerminateProcess(GetCurrentProcess(), 0xc0000005);
    }
    /// Windows has no limit on a file's size.
    static int limitingFiles(void (*)(int))
    {
        return 0;
    }
#else
    static void die(int)
    {
        std::raise(SIGKILL);
    }

    /// While this lasts, a write past the first kilobyte of a file fails as on a full disk, and `handler` is called.
    static auto limitingFiles(void (*handler)(int))
    {
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{1024, usual.rlim_max};
        std::signal(SIGXFSZ, handler ? handler : SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        return qScopeGuard([usual] { setrlimit(RLIMIT_FSIZE, &usual); });
    }
#endif

    static double wavelengthIn(const Preset& preset)
    {
        return preset.layers[0].values.number(layer::wavelength);
    }
    static void setWavelength(Driver& user, const QString& text)
    {
        user.enter(user.find<NumberField>("wavelength"), text);
    }
    static QByteArray oneWave(int wavelength)
    {
        return presetJson(QString(R"("layers": [{"wavelength": %1}])").arg(wavelength));
    }

    /// Runs `workUntilKilled` in a process of its own, and waits for it to die.
    static bool crash(const QString& moment, const QString& path)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();

        environment.insert("UNDINE_TEST_HOME", qEnvironmentVariable("UNDINE_HOME"));
        environment.insert("UNDINE_CRASH", moment);
        environment.insert("UNDINE_CRASH_FILE", path);
        return runProgram(QCoreApplication::applicationFilePath(), {"FileSafetyTest"}, {}, environment).exitCode == -1;
    }

    static void workUntilKilled(const QString& moment)
    {
        Driver user(readPreset(oneWave(10), "").preset);
        if (const QString path = qEnvironmentVariable("UNDINE_CRASH_FILE"); !path.isEmpty())
            user.dropFile(path);
        QSignalSpy copied(&user.window.autosave(), &Autosave::finished);
        setWavelength(user, "17");
        QVERIFY(copied.wait(20000));
        if (moment == "idle")
            die(0);
        [[maybe_unused]] const auto limit = limitingFiles(die);
        setWavelength(user, "18");
        if (moment == "saving")
            user.key(Qt::Key_S, Qt::ControlModifier);
        copied.wait(20000);
        QFAIL("It is still alive.");
    }

private slots:
    void initTestCase()
    {
        if (qEnvironmentVariableIsSet("UNDINE_CRASH"))
            workUntilKilled(qEnvironmentVariable("UNDINE_CRASH"));
    }

    void workSurvivesAKill_data()
    {
        QTest::addColumn<bool>("titled");
        QTest::newRow("idle") << false;
        QTest::newRow("saving") << true;
        QTest::newRow("autosaving") << true;
    }

    void workSurvivesAKill()
    {
        QFETCH(bool, titled);
        if (titled) {
            NEED_LINUX("It is killed by a limit on a file's size.");
        }
        const QTemporaryDir folder;
        const QString path = titled ? folder.filePath("a.water.json") : QString();
        writeFileAtomically(folder.filePath("a.water.json"), oneWave(10));
        QVERIFY(crash(QTest::currentDataTag(), path));
        QCOMPARE(readFile(folder.filePath("a.water.json"), mebibyte), oneWave(10));
        {
            Driver user("calm-sea");
            user.answer(QMessageBox::Cancel);
            offerRecovery(user.window);
            QVERIFY(!user.window.isWindowModified());
            user.answer(QMessageBox::Open);
            offerRecovery(user.window);
            QCOMPARE(wavelengthIn(user.document.preset()), 17);
            QVERIFY(user.document.preset().values.unknown.isEmpty());
            QCOMPARE(user.document.path(), path);
            QVERIFY(user.window.isWindowModified());
            QVERIFY(Orphan::findAll().empty()); // it is this window's now
            if (titled) {
                user.key(Qt::Key_S, Qt::ControlModifier);
                QCOMPARE(wavelengthIn(loadPreset(path).preset), 17);
            }
        }
        QVERIFY(Orphan::findAll().empty());
    }

    void workIsFoundByAProgramWithTheDeadOnesNumber()
    {
        const QString copy = userFolder("autosave") + "/a.water.json";
        QVERIFY(QDir().mkpath(userFolder("autosave")));
        writeFileAtomically(copy, oneWave(10));
        QLockFile lock(copy + ".lock");
        QVERIFY(lock.tryLock());
        const QByteArray owner = readFile(lock.fileName(), mebibyte);
        QVERIFY(Orphan::findAll().empty());
        lock.unlock();
        writeFileAtomically(lock.fileName(), owner);
        QCOMPARE(Orphan::findAll().size(), 1);
        QVERIFY(QFile::remove(copy));
    }

    void aFullDiskLosesNothing()
    {
        NEED_LINUX("It limits a file's size.");
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.water.json");
        writeFileAtomically(path, oneWave(10));
        Driver user("calm-sea");
        user.dropFile(path);
        QString message;
        {
            [[maybe_unused]] const auto limit = limitingFiles(nullptr);
            setWavelength(user, "17");
            user.answer(QMessageBox::No, &message);
            user.key(Qt::Key_S, Qt::ControlModifier);
            QVERIFY(QTest::qWaitFor([&] { return !user.window.autosave().failure().isEmpty(); }, 20000));
        }
        VERIFY_CONTAINS(message, "a.water.json: cannot be written");
        QCOMPARE(readFile(path, mebibyte), oneWave(10));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "Autosave failed");
        user.chooseFile(folder.filePath("b.water.json"));
        user.click(user.find<QPushButton>("warnings"));
        QCOMPARE(wavelengthIn(loadPreset(folder.filePath("b.water.json")).preset), 17);
    }

    void aChangedFileReloadsOrAsks()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.water.json");
        writeFileAtomically(path, oneWave(10));
        Driver user("calm-sea");
        user.dropFile(path);
        writeFileAtomically(path, oneWave(11));
        QTRY_COMPARE(wavelengthIn(user.document.preset()), 11);
        QVERIFY(!user.window.isWindowModified());

        // A half-written or deleted file leaves the document as the only whole copy.
        writeFileAtomically(path, "{");
        QTRY_VERIFY(user.window.statusBar()->currentMessage().contains("Not reloaded"));
        QVERIFY(QFile::remove(path));
        QTRY_VERIFY(user.window.statusBar()->currentMessage().contains("no longer"));
        QVERIFY(user.window.isWindowModified());
        writeFileAtomically(path, oneWave(12));
        QTRY_COMPARE(wavelengthIn(user.document.preset()), 12);

        setWavelength(user, "17");
        for (const auto button : {QMessageBox::No, QMessageBox::Yes}) {
            QString question;
            user.answer(button, &question);
            user.key(Qt::Key_Shift);
            writeFileAtomically(path, oneWave(button == QMessageBox::No ? 13 : 14));
            QTRY_VERIFY(!question.isEmpty());
            QCOMPARE(wavelengthIn(user.document.preset()), button == QMessageBox::No ? 17 : 14);
        }
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(wavelengthIn(user.document.preset()), 17);
    }

    void twoWindowsDoNotOverwriteEachOther()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.water.json");
        writeFileAtomically(path, oneWave(10));
        Driver first("calm-sea");
        first.dropFile(path);
        setWavelength(first, "17");
        Driver second("calm-sea");
        second.dropFile(path);
        setWavelength(second, "18");
        second.key(Qt::Key_S, Qt::ControlModifier);

        QString question;
        first.answer(QMessageBox::Cancel, &question);
        first.action("Save")->trigger();
        VERIFY_CONTAINS(question, "Saving would lose");
        QCOMPARE(wavelengthIn(loadPreset(path).preset), 18);
        first.answer(QMessageBox::Yes);
        first.action("Save")->trigger();
        QTRY_COMPARE(wavelengthIn(second.document.preset()), 17);
    }

    void missingTexturesAreFoundTogether()
    {
        const QTemporaryDir folder;
        QVERIFY(QDir().mkpath(folder.filePath("moved")));
        QImage image(16, 8, QImage::Format_RGB32);
        image.fill(Qt::gray);
        QVERIFY(image.save(folder.filePath("moved/foam.png")) && image.save(folder.filePath("moved/sky.png")));
        const QString path = folder.filePath("a.water.json");
        writeFileAtomically(
            path,
            presetJson(R"("foam": {"texture": "foam.png"}, "sky": {"source": "panorama", "image": "old/sky.png"})"));
        Driver user("calm-sea");
        user.dropFile(path);
        user.picture();
        QCoreApplication::processEvents();
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "sky.png");
        user.chooseFile(folder.filePath("moved/sky.png"));
        user.click(user.find<QPushButton>("warnings"));
        user.picture();
        QTRY_VERIFY(!user.action("Warnings")->isEnabled());
        user.key(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(readResource(path), "\"texture\": \"moved/foam.png\"");
    }
};

} // namespace undine

UNDINE_TEST(FileSafetyTest)
#include "FileSafetyTest.moc"
