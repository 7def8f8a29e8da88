#include "core/import/TileNames.h"

#include <QDir>
#include <QRegularExpression>

#include <numeric>

namespace undine {
namespace {

/// A number that differs between the names.
struct TileCounter {
    std::vector<qint64> numbers; ///< For each tile.
    int axis = -1;               ///< What its label says: 0 for columns, 1 for rows.

    /// From 0, in steps of 1, though the names may count in metres.
    std::vector<int> indexes() const
    {
        const qint64 least = std::ranges::min(numbers);
        qint64 step = 0;
        for (const qint64 number : numbers)
            step = std::gcd(step, number - least);
        std::vector<int> found;
        found.reserve(numbers.size());
        for (const qint64 number : numbers)
            found.push_back(static_cast<int>(std::min<qint64>((number - least) / step, 1 << 20)));
        return found;
    }
};

std::vector<TileCounter> tileCounters(const QStringList& paths)
{
    const QRegularExpression numbered(R"(([a-z]*)[_ .]?(-?)(\d{1,15}))");
    std::vector<std::vector<QRegularExpressionMatch>> matches;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        auto& found = matches.emplace_back();
        for (const auto& match : numbered.globalMatch(file.absoluteDir().filePath(file.completeBaseName()).toLower()))
            found.push_back(match);
        if (found.size() != matches.front().size())
            return {};
    }
    std::vector<TileCounter> counters;
    for (std::size_t i = 0; i < matches.front().size(); ++i) {
        // A dash before every one of them is no minus.
        const bool signs =
            std::ranges::any_of(matches, [&](const auto& found) { return found[i].captured(2).isEmpty(); });
        TileCounter counter;
        for (const auto& found : matches) {
            const bool negative = (signs && !found[i].captured(2).isEmpty()) || found[i].captured(1) == "s" ||
                                  found[i].captured(1) == "w";
            counter.numbers.push_back(found[i].captured(3).toLongLong() * (negative ? -1 : 1));
        }
        const QString label = matches.front()[i].captured(1);
        counter.axis = QStringList{"x", "c", "col", "column", "u", "e", "w"}.contains(label) ? 0
                       : QStringList{"y", "z", "r", "row", "v", "n", "s"}.contains(label)    ? 1
                                                                                             : -1;
        if (std::ranges::min(counter.numbers) != std::ranges::max(counter.numbers))
            counters.push_back(counter);
    }
    return counters;
}

/// Adds the four ways in which two indexes can be a column and a row. `firstAxis` is as their labels say, or -1.
void addArrangements(std::vector<TileArrangement>& all, const std::vector<int>& first, const std::vector<int>& second,
                     int firstAxis)
{
    for (const QString order : {"east-south", "east-north", "south-east", "north-east"}) {
        const bool columnFirst = order.startsWith("east");
        const std::vector<int>& rows = columnFirst ? second : first;
        const int lastRow = std::ranges::max(rows);
        TileArrangement arrangement{order, {}, firstAxis != (columnFirst ? 1 : 0)};
        for (std::size_t i = 0; i < rows.size(); ++i)
            arrangement.places.emplace_back((columnFirst ? first : second)[i],
                                            order.contains("north") ? lastRow - rows[i] : rows[i]);
        all.push_back(arrangement);
    }
}

} // namespace

std::vector<TileArrangement> tileArrangements(const QStringList& paths)
{
    const std::vector<TileCounter> counters = tileCounters(paths);
    std::vector<TileArrangement> all;
    if (counters.size() == 2) {
        const int firstAxis = counters[0].axis >= 0   ? counters[0].axis
                              : counters[1].axis >= 0 ? 1 - counters[1].axis
                                                      : -1;
        addArrangements(all, counters[0].indexes(), counters[1].indexes(), firstAxis);
    } else if (counters.size() == 1) {
        // One count, which wraps after some number of tiles: after ten in UDIM, and otherwise most likely in a square.
        const TileCounter& counter = counters.front();
        const bool udim = std::ranges::min(counter.numbers) >= 1001 && std::ranges::max(counter.numbers) < 2000;
        const int count = static_cast<int>(paths.size());
        std::vector<int> lengths;
        for (int length = count; length >= 2; --length) {
            if (count % length == 0 && (counter.axis < 0 || length == count))
                lengths.push_back(length);
        }
        std::ranges::stable_sort(lengths, {},
                                 [&](int length) { return std::abs(std::log(1.0 * length * length / count)); });
        for (const int length : udim ? std::vector{10} : lengths) {
            std::vector<int> along = counter.indexes();
            std::vector<int> across(along.size());
            for (std::size_t i = 0; i < along.size() && (udim || length < count); ++i) {
                const int index = udim ? static_cast<int>(counter.numbers[i] - 1001) : along[i];
                along[i] = index % length;
                across[i] = index / length;
            }
            addArrangements(all, along, across, udim ? 0 : counter.axis);
        }
    }
    return all;
}

QStringList tilesBeside(const QString& path)
{
    const QFileInfo file(path);
    const QString pair = R"((?:[ns]\d\d_?[ew]\d{3}|-?\d+(?:[-_. ]+|[-_. ]*(?:[xyzrcuv]|row|col|column)[-_]?)-?\d+))";
    const auto parts =
        QRegularExpression(QString(R"(^(.*?)%1(\D*)$)").arg(pair), QRegularExpression::CaseInsensitiveOption)
            .match(file.completeBaseName());
    if (!parts.hasMatch())
        return {path};
    const QRegularExpression sibling(u'^' + QRegularExpression::escape(parts.captured(1)) + pair +
                                         QRegularExpression::escape(parts.captured(2) + u'.' + file.suffix()) + u'$',
                                     QRegularExpression::CaseInsensitiveOption);
    QStringList paths;
    for (const QString& name : file.dir().entryList(QDir::Files, QDir::Name).filter(sibling))
        paths << file.dir().filePath(name);
    return paths.isEmpty() ? QStringList(path) : paths;
}

} // namespace undine
