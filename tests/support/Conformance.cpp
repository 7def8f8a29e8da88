#include "tests/support/Conformance.h"

#include "core/base/Files.h"
#include "core/export/GamePackage.h"
#include "core/preset/BuiltinPresets.h"
#include "tests/support/ConformingWater.h"
#include "tests/support/Testing.h"

namespace undine {
namespace {

/// `done` runs from 0 to 1 over the repeats of a line.
double drawnNumber(const QByteArray& word, double done, Dice& dice)
{
    const bool isRandom = word.contains('~');
    const QStringList ends = QString(word).split(isRandom ? "~" : "..");
    if (ends.size() == 1)
        return word.toDouble();
    const double number = glm::mix(ends[0].toDouble(), ends[1].toDouble(), isRandom ? dice.between(0, 1) : done);
    return static_cast<float>(std::round(64 * number) / 64);
}

/// As a share of the tolerance, which is relative for numbers over 1.
double conformanceError(double found, double wanted, double tolerance)
{
    if (found == wanted || (std::isnan(found) && std::isnan(wanted)))
        return 0;
    const double error = std::abs(found - wanted) / (tolerance * std::max(std::abs(wanted), 1.0));
    return std::isnan(error) ? infinity : error;
}

} // namespace

Conformance::Conformance(const QString& folder, LandForm land) : m_folder(folder), m_land(land)
{
    QByteArray joined;
    int line = 0;
    for (const QByteArray& text : readFile(UNDINE_SOURCE_DIR "/tests/data/conformance.txt", 1 << 20).split('\n')) {
        joined += text;
        ++line;
        if (!text.endsWith(',') || text.startsWith('#'))
            readLine(std::exchange(joined, {}).simplified(), line);
    }
    QByteArray lines;
    for (const ConformanceCall& call : m_calls) {
        const QByteArray numbers(reinterpret_cast<const char*>(call.numbers.data()), 8 * std::ssize(call.numbers));
        lines += call.name + ' ' + call.package + numbers.toBase64() + '\n';
    }
    writeFileAtomically(folder + "/calls.txt", lines);
}

QByteArray Conformance::package(const QByteArray& name) const
{
    return readFile(m_folder + u'/' + name + ".bytes", 1 << 28);
}

void Conformance::writePackage(const QByteArray& name, const QByteArray& bytes) const
{
    writeFileAtomically(m_folder + u'/' + name + ".bytes", bytes);
}

void Conformance::readLine(const QByteArray& text, int line)
{
    QList<QByteArray> words = text.split(' ');
    if (text.isEmpty() || text.startsWith('#'))
        return;
    if (words[0] == "package") {
        const Preset preset = words.size() == 3 ? builtinPreset(words[2]) : presetOf(words.mid(2).join(' '));
        Progress progress;
        writePackage(words[1], buildGamePackage(preset, *compile(preset), progress, m_land).bytes);
    } else if (words[0] == "damage") {
        QByteArray bytes = package(words[2]);
        const double number = words[5].toDouble();
        const qsizetype at = bytes.indexOf(words[3].leftJustified(32, '\0')) + 48 + words[4].toInt();
        writePackage(words[1], bytes.replace(at, 8, reinterpret_cast<const char*>(&number), 8));
    } else if (words[0] == "cut") {
        writePackage(words[1], package(words[2]).chopped(words[3].toInt()));
    } else if (words[0] == "vectors32") {
        m_tolerance32 = words[1].toDouble();
    } else if (words[0] == "open") {
        m_tolerance32 = 0;
        m_calls.push_back({line, words[0], words[1], {}, 0});
    } else {
        const int count = words[0].endsWith('*') ? words.takeFirst().chopped(1).toInt() : 1;
        Dice dice(line);
        for (int i = 0; i < count; ++i) {
            m_calls.push_back({line, words[0], {}, {}, m_tolerance32});
            for (const QByteArray& word : words.mid(1))
                m_calls.back().numbers.push_back(drawnNumber(word, i / std::max(count - 1.0, 1.0), dice));
        }
    }
}

std::vector<ConformanceAnswer> Conformance::decoded(const QByteArray& lines)
{
    std::vector<ConformanceAnswer> answers;
    for (const QByteArray& line : lines.chopped(lines.isEmpty() ? 0 : 1).split('\n')) {
        const QByteArray bytes = QByteArray::fromBase64(line);
        std::vector<double> numbers(bytes.size() / 8);
        std::copy_n(bytes.constData(), 8 * numbers.size(), reinterpret_cast<char*>(numbers.data()));
        answers.emplace_back(numbers);
    }
    return answers;
}

QString Conformance::differences(const std::vector<ConformanceAnswer>& answers, bool has32BitVectors) const
{
    if (answers.size() != m_calls.size())
        return QString("%1 answers to %2 calls").arg(answers.size()).arg(m_calls.size());
    ConformingWater reference(*this);
    QStringList lines;
    std::array<double, 2> worst{};
    for (std::size_t i = 0; i < m_calls.size(); ++i) {
        const ConformanceCall& call = m_calls[i];
        const std::vector<double> wanted = reference.answer(call);
        const std::vector<double> found = answers[i].value_or(wanted);
        const bool isRounded = has32BitVectors && call.tolerance32 > 0;
        const double tolerance = isRounded ? call.tolerance32 : 1e-6;
        const QString place = QString("line %1, %2: ").arg(call.line).arg(call.name);
        if (found.size() != wanted.size())
            lines << place + QString("%1 numbers, and not %2").arg(found.size()).arg(wanted.size());
        for (std::size_t at = 0; at < std::min(found.size(), wanted.size()); ++at) {
            const double error = conformanceError(found[at], wanted[at], tolerance);
            worst[isRounded] = std::max(worst[isRounded], error * tolerance);
            if (error > 1)
                lines << place + QString::asprintf("number %zu is %.10g, and not %.10g", at, found[at], wanted[at]);
        }
    }
    qInfo("%zu calls differ by at most %.2g, or with 32-bit transforms %.2g", m_calls.size(), worst[0], worst[1]);
    return lines.mid(0, 20).join(u'\n');
}

} // namespace undine
