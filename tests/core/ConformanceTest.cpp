#include "core/export/ExportTarget.h"
#include "tests/support/ConformingCWater.h"
#include "tests/support/UnityPlayer.h"

#include <QRegularExpression>
#include <QStandardPaths>

namespace undine {

/// C and C# against C++, and the table of each runtime's calls. GameConformanceTest has JavaScript and GDScript.
class ConformanceTest : public QObject {
    Q_OBJECT

    static QString sourceText(const QString& path) { return readResource(UNDINE_SOURCE_DIR "/" + path); }

    static QStringList capturesIn(const QString& text, const QString& pattern)
    {
        QStringList found;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    /// One column of the table under a heading of the page, without its two first rows.
    static QStringList columnOf(const QString& heading, int column)
    {
        const QString section = sourceText("docs/runtime-api.md").section("## " + heading, 1).section("\n## ", 0, 0);
        QStringList cells;
        for (const QString& row : capturesIn(section, R"(^\|(.*)\|$)").mid(2))
            cells << row.section(u'|', column, column).trimmed();
        return cells;
    }

    QTemporaryDir m_folder;
    std::optional<Conformance> m_cases;

private slots:
    void initTestCase() { m_cases.emplace(m_folder.path(), LandForm::Mesh); }

    /// Or the runtimes could agree on nothing at all.
    void theCasesReachWhatTheyAreFor()
    {
        ConformingWater water(*m_cases);
        QMap<QByteArray, int> counts;
        QByteArray package;
        for (const ConformanceCall& call : m_cases->calls()) {
            const Numbers found = water.answer(call);
            package = call.name == "open" ? call.package : package;
            counts["refused"] += call.name == "open" && found[0] == 0;
            counts["long hits"] += call.name == "ray" && !found.empty() && found[0] > 50;
            counts["masked"] += call.name == "wet" && package == "island" && found[2] == 1;
            counts["inland"] += call.name == "sample" && package == "valley" && found[0] > 2;
            counts["full wakes"] +=
                call.name == "frame" && found[3 + 4 * layout::frame::causticDrift + 2] == layout::wake::mostPieces;
        }
        QCOMPARE(counts["refused"], 5);
        QCOMPARE(counts["full wakes"], 1);
        for (const char* kind : {"long hits", "masked", "inland"})
            QVERIFY2(counts[kind] >= 10, kind + QByteArray::number(counts[kind]));
    }

    void cAnswersAsCppDoes()
    {
        ConformingCWater water(*m_cases);
        std::vector<ConformanceAnswer> answers;
        for (const ConformanceCall& call : m_cases->calls())
            answers.push_back(water.answer(call));
        const QString differences = m_cases->differences(answers);
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }

    void cSharpAnswersAsCppDoes()
    {
        if (!onLinux || QStandardPaths::findExecutable("mcs").isEmpty())
            QSKIP("This needs Mono; run scripts/test --engines.");
        Progress progress;
        writeExport(findExportTarget("unity")->build(presetOf({}), *compile(presetOf({})), progress), m_folder.path());
        QCOMPARE(buildUnityProbe(m_folder.path()), "");
        const Finished run = runProgram("mono", {m_folder.filePath("probe.exe"), m_folder.path(), "conform"});
        QCOMPARE(run.errors, "");
        const QString differences = m_cases->differences(Conformance::decoded(run.output.toLatin1()));
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }

    void theTableOfCallsHasNoHole_data()
    {
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("declaration");
        const QString runtimes = "resources/runtimes/";
        QTest::newRow("C++") << 1 << "core/runtime/undine/placed_water.hpp"
                             << R"(^    [\w:<>]+ (\w+)\x28(?=[\s\S]*^private:))";
        QTest::newRow("C") << 2 << runtimes + "cpp/include/undine_c.h"
                           << R"(^\w.* (undine_\w+)\x28)";
        QTest::newRow("Godot") << 3 << runtimes + "godot/addons/undine/undine_sea.gd"
                               << R"(^(?:func|var) ([a-z]\w*))";
        QTest::newRow("three.js") << 4 << runtimes + "three/undine/sea.js"
                                  << R"(^  (?:get )?(?!constructor)(\w+)\x28)";
        QTest::newRow("Unity") << 5 << runtimes + "unity/Runtime/UndineWater.cs"
                               << R"(^        public \S+ ([A-Z]\w+))";
        QTest::newRow("Unreal") << 6 << runtimes + "unreal/Source/Undine/Public/UndineWater.h"
                                << R"(UFUNCTION\x28Blue.*\n\s*\S+ (\w+))";
    }

    /// A plain name in a cell is a call of the water. A dotted or a qualified one belongs to another class.
    void theTableOfCallsHasNoHole()
    {
        QFETCH(int, column);
        QFETCH(QString, path);
        QFETCH(QString, declaration);
        const QStringList shared = columnOf("In every runtime", column);
        QVERIFY(shared.size() > 15);
        QStringList listed = capturesIn(columnOf("Particular to one", 1).value(column - 1), "`(\\w+)`");
        for (const QString& cell : shared) {
            QVERIFY2(cell.contains(u'`'), "a cell is empty");
            listed += capturesIn(cell, "`(\\w+)`");
        }
        const QStringList declared = capturesIn(sourceText(path), declaration);
        for (const QString& name : std::as_const(listed))
            QVERIFY2(declared.contains(name), qPrintable(name + " is listed, but not declared"));
        for (const QString& name : declared)
            QVERIFY2(listed.contains(name), qPrintable(name + " is declared, but not in docs/runtime-api.md"));
    }
};

} // namespace undine

UNDINE_TEST(ConformanceTest)
#include "ConformanceTest.moc"
