#include "core/base/Files.h"
#include "tests/support/Stage.h"
#include "tests/support/Testing.h"

#include <QStandardPaths>

namespace undine {

/// scripts/generate. What it writes is run by the conformance tests.
class GeneratorTest : public QObject {
    Q_OBJECT

    static Finished generate(const QStringList& arguments)
    {
        return runProgram("python3", QStringList{"-B", UNDINE_SOURCE_DIR "/scripts/generator"} + arguments);
    }

private slots:
    void initTestCase()
    {
        const auto has = [](const char* program) { return !QStandardPaths::findExecutable(program).isEmpty(); };
        if (!onLinux || !has("clang++-14") || !has("clang-format-14") ||
            !QFileInfo::exists(engineFile("node_modules/prettier")))
            QSKIP("This needs Clang 14 and Prettier; run scripts/generate once, on Debian 12.");
    }

    void noGeneratedFileIsStale()
    {
        const Finished run = generate({"--check"});
        QCOMPARE(run.errors, "");
        QCOMPARE(run.exitCode, 0);
    }

    void aMissingFileIsStale()
    {
        const QTemporaryDir folder;
        const Finished run = generate({"--check", "--into", folder.path()});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "generated/wake.gd is stale");
    }

    void codeOutsideTheSubsetIsRefusedWithItsLine_data()
    {
        QTest::addColumn<QString>("statement");
        QTest::addColumn<QString>("reason");
        QTest::newRow("lambda") << "const auto twice = [](double y) { return 2 * y; };"
                                << "is not portable";
        QTest::newRow("pointer arithmetic") << "x = (row + 1)[0];"
                                            << "the operator + is not portable";
        QTest::newRow("reference to a number") << "double& same = x;"
                                               << "only a struct can be referred to";
        QTest::newRow("static") << "static double kept = 0;"
                                << "not static";
        QTest::newRow("library") << "x = std::round(x);"
                                 << "a call of round";
        QTest::newRow("falling loop") << "for (int i = 9; i > 0; --i) x += i;"
                                      << "a for loop must be";
        QTest::newRow("moving end") << "int n = 9; for (int i = 0; i < n; ++i) n -= 1;"
                                    << "cannot change its counter";
        QTest::newRow("switch") << "switch (int(x)) { default: x = 1; }"
                                << "SwitchStmt";
        QTest::newRow("copy of arrays") << "List a; List b = a;"
                                        << "cannot be copied";
        QTest::newRow("hidden effect") << "int i = 0; x = row[i++];"
                                       << "the operator ++";
    }

    void codeOutsideTheSubsetIsRefusedWithItsLine()
    {
        QFETCH(QString, statement);
        QFETCH(QString, reason);
        const QTemporaryDir folder;
        const QString start = "#include <cmath>\nnamespace undine {\nstruct List { double all[2] = {}; };\n";
        const QString function = "inline double f(const double* row, double x) {\n" + statement + "\nreturn x; } }\n";
        writeFileAtomically(folder.filePath("trial.hpp"), (start + function).toUtf8());
        const Finished run = generate({"--source", folder.path(), "--into", folder.path()});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "trial.hpp:5: ");
        VERIFY_CONTAINS(run.errors, reason);
    }
};

} // namespace undine

UNDINE_TEST(GeneratorTest)
#include "GeneratorTest.moc"
