#pragma once

#include "core/import/SampleWindow.h"
#include "core/preset/ImportParams.h"

namespace undine {

inline constexpr float noHeight = std::numeric_limits<float>::quiet_NaN();
inline constexpr double metresPerFoot = 0.3048;

/// Where a file's samples lie on a map, in the map's units.
struct MapPlace {
    glm::dvec2 first{0}; ///< The north-west sample.
    glm::dmat2 steps{1}; ///< To the next column, and to the next row.
    QString crs{};       ///< As GdalModule::describe takes it. May be empty.
    QString unit{};      ///< What the file calls its coordinates' unit, if anything.

    static MapPlace northUp(const glm::dvec2& first, const glm::dvec2& cell)
    {
        return {first, {cell.x, 0, 0, -cell.y}};
    }
};

enum class Upward { Unsaid, Positive, Negative, NegativeByName };

/// Heights as a file holds them. The first row is north. NODATA is NaN.
struct Heightmap {
    SampleWindow window;
    Grid<float> values; ///< Of the window.
    std::optional<MapPlace> place;
    std::optional<glm::dvec2> cell; ///< Metres between the file's samples, where it gives them without a map.

    double highestCode = 0;      ///< 0 for a file in real units.
    bool mayBeFractions = false; ///< Floats with no unit, which terrain generators scale to 0..1.
    bool isSolid = false;        ///< A mesh, in which 0 and gaps say nothing of a sea.
    double scale = 1;            ///< A height is a value times this, plus the offset.
    double offset = 0;
    std::optional<double> unit; ///< Metres, where the file says.
    Upward upward = Upward::Unsaid;

    QStringList channels; ///< What there was to choose from.
    Values guesses;       ///< The options that the reader guessed, so that a set of tiles can be read alike.
    QStringList notes;    ///< What was assumed, for the user to check. Each names the option that changes it.
};

/// A file that a reader works on. The bytes are mapped, so only those that are needed are read.
struct HeightmapSource {
    QString path;
    QByteArray bytes;
    const Values& options;
    WindowRequest request;
    Progress& progress;

    SampleWindow windowIn(glm::i64vec2 size) const { return request.windowIn(path, size.x, size.y); }
};

// Each reader throws Error or Cancelled.
Heightmap readImageHeights(const HeightmapSource& source);
Heightmap readGdalHeights(const HeightmapSource& source, const QStringList& drivers);
Heightmap readRawHeights(const HeightmapSource& source);
Heightmap readTextHeights(const HeightmapSource& source);
Heightmap readLasHeights(const HeightmapSource& source);
Heightmap readMeshHeights(const HeightmapSource& source);

/// Of the values that are not NaN. Without any, low is above high.
Range rangeOf(const Grid<float>& values);

} // namespace undine
