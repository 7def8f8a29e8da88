#pragma once

#include <QStringList>

#include <vector>

namespace undine {

/// The name and the version of each library that reads or writes files.
std::vector<std::pair<QString, QString>> libraryVersions();

/// The formats that Undine knows, and that this build or this system cannot read.
QStringList missingFormats();

} // namespace undine
