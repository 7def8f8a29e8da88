#pragma once

#include "core/export/LandParts.h"

#include <QByteArray>
#include <QString>

#include <functional>
#include <optional>
#include <vector>

namespace undine {

/// One line of tests/data/conformance.txt, with its ranges drawn.
struct ConformanceCall {
    int line = 0;
    QByteArray name;
    QByteArray package; ///< For `open`.
    std::vector<double> numbers;
    double tolerance32 = 0;
};

/// Nothing for a call that a runtime does not have.
using ConformanceAnswer = std::optional<std::vector<double>>;

/// The cases, with their packages as NAME.bytes in a folder.
class Conformance {
public:
    /// Also writes calls.txt there: on each line a name, and then a package's name or the numbers as Base64 of doubles.
    /// `land` is the form in which the runtime's own exports hold a large terrain.
    Conformance(const QString& folder, LandForm land);

    const std::vector<ConformanceCall>& calls() const { return m_calls; }
    QByteArray package(const QByteArray& name) const;

    /// From a script's lines of Base64, one for each call.
    static std::vector<ConformanceAnswer> decoded(const QByteArray& lines);
    /// A line for each of the first few answers that are not those of the C++ runtime.
    QString differences(const std::vector<ConformanceAnswer>& answers, bool has32BitVectors = false) const;

private:
    void readLine(const QByteArray& text, int line);
    void writePackage(const QByteArray& name, const QByteArray& bytes) const;

    QString m_folder;
    LandForm m_land;
    std::vector<ConformanceCall> m_calls;
    double m_tolerance32 = 0;
};

} // namespace undine
