#pragma once

#include <QByteArray>
#include <QStringList>

#include <map>

namespace undine {

/// The contents of an export, by path relative to its folder.
using ExportFiles = std::map<QString, QByteArray>;

struct ExportReport {
    int written = 0;
    int unchanged = 0;
    QStringList notes;

    QString summary(const QString& folder) const;
};

/// Writes the files that differ from what is in `folder`. A list kept there tells Undine's files from the user's: a
/// foreign file in the way is an error, and an exported file that was edited since is kept while Undine's own version
/// stays the same, and else moved aside.
/// What an earlier export left in a folder of this preset's own, such as frames past the last, is removed.
/// Throws Error, and then leaves the folder's files as they were.
ExportReport writeExport(const ExportFiles& files, const QString& folder);

} // namespace undine
