#pragma once

#include <QString>

#include <vector>

namespace undine {

struct QueryPoint {
    double x = 0;
    double z = 0;
    double time = 0;
};

/// Reads lines of "x,z" or "x,z,t", split by commas, semicolons or white space. Blank lines and "#" comments are
/// skipped. A header line may name the columns in any order. Throws Error.
std::vector<QueryPoint> parsePointList(const QString& text, double defaultTime, const QString& name);

} // namespace undine
