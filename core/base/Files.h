#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QFileDevice;

namespace undine {

inline constexpr qint64 mebibyte = 1 << 20;

/// Throws Error on Windows if a part of the path is a name such as "con" or "nul.png", which stands for a device there.
void refuseDevices(const QString& path);

/// Throws Error if the file cannot be read or holds more than `sizeLimit` bytes.
QByteArray readFile(const QString& path, qint64 sizeLimit);

/// Text embedded in the program, such as ":/shaders/sky.frag".
QString readResource(const QString& path);

/// Opens the file, writes and flushes. Throws Error, which calls it `name`.
void writeWhole(QFileDevice& file, const QByteArray& bytes, const QString& name);

/// Replaces the file in one step. Throws Error, and leaves the old file whole, if that fails.
void writeFileAtomically(const QString& path, const QByteArray& bytes);

/// Tries until it succeeds, for a second at most. On Windows a virus scanner or an engine's importer holds a new file
/// for a moment, and a file that is open cannot be replaced; elsewhere it tries once.
bool retryWhileHeld(const std::function<bool()>& attempt);

/// What to say of a file that could not be replaced.
QString cannotReplace(const QString& cause);

/// SHA-256, in hexadecimal.
QString digestOf(const QByteArray& bytes);

/// Users' text made fit to begin a file's name on any system.
QString fileStemFor(const QString& name);

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and turns every line end into "\n".
/// Bytes that are none of these are read as Windows-1252, and `guessed` is set.
QString decodeText(const QByteArray& bytes, bool* guessed = nullptr);

} // namespace undine
