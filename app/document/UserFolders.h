#pragma once

#include <QStandardPaths>

namespace undine {

/// With UNDINE_HOME set, the settings go into that folder too, and nothing is kept anywhere else.
void placeSettings();

/// A folder of this name among the user's data. It may not exist yet.
QString userFolder(const QString& name, QStandardPaths::StandardLocation location = QStandardPaths::AppDataLocation);

} // namespace undine
