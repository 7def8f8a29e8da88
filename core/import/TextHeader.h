#pragma once

#include "core/import/Heightmap.h"
#include "core/import/TextRows.h"

namespace undine {

/// What stands above the numbers in a text file.
struct TextHeader {
    /// Of a grid: columns, rows, west, south, east, north, cell, dx, dy and nodata, whatever the file calls them.
    std::map<QString, double> values;
    bool southFirst = false;      ///< Surfer's order of rows.
    QList<QStringList> wordLines; ///< Titles, and the names and units of fields.

    /// A note for each of those.
    QStringList notes() const;

    /// Nothing for a header that gives no cell size. Throws Error.
    std::optional<MapPlace> place(glm::ivec2 size, const QString& path) const;
};

/// Reads lines of "key value" or "value key", and titles. Stops on the first line of data. Throws Error.
TextHeader readTextHeader(TextRows& rows);

/// Whether the rows from here on are x, y and z, and not a matrix.
bool listsPoints(const TextRows& rows, const TextHeader& header, const HeightmapSource& source);
Heightmap readPointRows(TextRows& rows, TextHeader header, const HeightmapSource& source);

} // namespace undine
