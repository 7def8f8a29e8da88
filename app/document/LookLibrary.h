#pragma once

#include "app/document/Document.h"

#include <QImage>

namespace undine {

// The user's own looks: a folder of look files, each with its images and a thumbnail beside it.

/// It is made if it is missing.
QString lookFolder();
QStringList libraryLooks();
QString lookPathFor(const QString& name);
QString lookThumbnailOf(const QString& lookPath);

/// The picture may be null. Throws Error.
void addToLooks(const Values& look, const QString& name, const QImage& picture);

/// Applies a look from outside as one undo step, and keeps a copy of it. Returns its warnings. Throws Error.
QStringList importLook(Document& document, const QString& path);

} // namespace undine
