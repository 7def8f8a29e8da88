#include "tests/support/Conformance.h"
#include "tests/support/Stage.h"
#include "tests/support/Testing.h"

namespace undine {

/// JavaScript and GDScript. ConformanceTest has C and C#.
class GameConformanceTest : public QObject {
    Q_OBJECT

private slots:
    void answersAsCppDoes()
    {
        Stage stage;
        NEED_STAGE(stage);
        stage.add(presetOf({}));
        const Conformance cases(stage.folder(), LandForm::Blocks);
        const QByteArray lines = stage.ask("conform")["answers"].toString().toLatin1();
        const QString differences = cases.differences(Conformance::decoded(lines), stage.isGodot());
        QVERIFY2(differences.isEmpty(), qPrintable(differences));
    }
};

} // namespace undine

UNDINE_TEST(GameConformanceTest)
#include "GameConformanceTest.moc"
