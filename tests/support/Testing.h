#pragma once

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Random.h"
#include "core/preset/PresetFile.h"
#include "core/surface/Surface.h"

#include <QProcessEnvironment>
#include <QTemporaryDir>
#include <QTest>

#define UNDINE_TEST(Class)                                                                                             \
    const bool registered##Class =                                                                                     \
        undine::registerTest(#Class, [] { return std::unique_ptr<QObject>(new undine::Class); });

#define VERIFY_MORE(actual, least)                                                                                     \
    do {                                                                                                               \
        const double more = (actual);                                                                                  \
        const double less = (least);                                                                                   \
        QVERIFY2(more > less, qPrintable(QString("%1 is %2, not above %3").arg(#actual).arg(more).arg(less)));         \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double nearFound = (actual);                                                                             \
        const double nearWanted = (expected);                                                                          \
        QVERIFY2(                                                                                                      \
            std::abs(nearFound - nearWanted) <= (tolerance),                                                           \
            qPrintable(                                                                                                \
                QString("%1 is %2, not %3").arg(#actual).arg(nearFound, 0, 'g', 10).arg(nearWanted, 0, 'g', 10)));     \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& whole = (text);                                                                                 \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                             \
    } while (false)

// For a test that drives Linux's own tools.
#define NEED_LINUX(reason)                                                                                             \
    if (!undine::onLinux)                                                                                              \
    QSKIP("This is for Linux. " reason)

namespace undine {

#ifdef Q_OS_LINUX
inline constexpr bool onLinux = true;
#else
inline constexpr bool onLinux = false;
#endif

bool registerTest(const char* name, std::unique_ptr<QObject> (*make)());
/// Runs the class named by the first argument, or all of them.
int runTests(QStringList arguments);

/// A preset file with these members after its format and version. The first version's defaults are the plainest.
QByteArray presetJson(const QString& members, int version = 1);
/// With today's defaults.
Preset newPresetOf(const QString& members);
Preset presetOf(const QString& members);
SurfacePtr surfaceOf(const QString& members);

/// The message of the Error that `work` throws, or nothing.
QString errorOf(const std::function<void()>& work);

/// A seeded stream of numbers.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_seed(seed) {}
    double between(double low, double high) { return glm::mix(low, high, randomUnit(m_seed, m_count++)); }
    int below(qsizetype count) { return static_cast<int>(between(0, static_cast<double>(count))); }

private:
    std::uint64_t m_seed;
    std::uint64_t m_count = 0;
};

struct Finished {
    int exitCode = -1;
    QString output;
    QString errors;
};
Finished runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {},
                    const QProcessEnvironment& environment = QProcessEnvironment::systemEnvironment());
Finished runUndine(const QStringList& arguments, const QByteArray& input = {});
/// Builds an exported CMake project with warnings as errors and returns the path of its example, or the errors.
QString buildExample(const QString& folder);

/// Checks that a file of the checkout holds this text. With UNDINE_UPDATE_DOCS set, it is written first.
void verifyGenerated(const QString& name, const QString& text);

/// A file in the folder of real data beside the checkout, or nothing where that is absent.
QString realData(const QString& name);

} // namespace undine
