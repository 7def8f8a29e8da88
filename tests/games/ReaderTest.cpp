#include "tests/support/DamagedPackages.h"

#include <undine/query.hpp>

namespace undine {

/// An engine's reader makes the same of each package as the C++ one.
class ReaderTest : public QObject {
    Q_OBJECT

private slots:
    void readsSoundPackagesAndRefusesDamagedOnes()
    {
        Stage stage;
        NEED_STAGE(stage);
        stage.add(presetOf({}));
        const std::vector<PackageCase> cases = packageCases();
        for (const PackageCase& one : cases)
            writeFileAtomically(stage.folder() + u'/' + one.name + ".bytes", one.bytes);
        for (const PackageCase& one : cases) {
            const QJsonObject found = stage.ask("open", "'file': '" + one.name + ".bytes'");
            QVERIFY2(found["error"].toString().isEmpty() == one.error.isEmpty(),
                     qPrintable(one.name + ": " + found["error"].toString()));
            VERIFY_CONTAINS(found["error"].toString(), one.error);
            if (!one.error.isEmpty())
                continue;
            const QJsonObject digests = digestsOf(one.bytes);
            for (const QString& part : digests.keys())
                QVERIFY2(found["digests"][part] == digests[part], qPrintable(one.name + ": " + part));
            VERIFY_NEAR(found["height"].toDouble(), height(packageOf(one.bytes).water(), 3, 4, 5), 1e-4);
        }
    }
};

} // namespace undine

UNDINE_TEST(ReaderTest)
#include "ReaderTest.moc"
