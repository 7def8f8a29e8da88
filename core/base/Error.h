#pragma once

#include <QString>

#include <stdexcept>

namespace undine {

/// Bad input or a failed write. The message is for the user: it names the file, the place and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    Error(const QString& place, const QString& cause) : Error(place + ": " + cause) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace undine
