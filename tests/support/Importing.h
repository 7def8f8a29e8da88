#pragma once

#include "core/import/TerrainImport.h"
#include "tests/support/Testing.h"

namespace undine {

using ImportChoices = std::vector<std::pair<const Param*, Value>>;

inline Values optionsOf(const ImportChoices& choices)
{
    Values options;
    for (const auto& [param, value] : choices)
        options.set(*param, value);
    return options;
}

inline ImportedHeights importedFrom(const QString& path, const ImportChoices& choices = {})
{
    Progress progress;
    return importHeights(path, optionsOf(choices), progress);
}

inline ImportChoices::value_type heightsFrom(double low, double high)
{
    return {&importing::height, toValue(glm::dvec2(low, high))};
}

/// A file that another program wrote: GDAL, OpenImageIO, Pillow, numpy, HDF5 or ImageMagick.
inline QString sampleFile(const QString& name)
{
    return UNDINE_SOURCE_DIR "/tests/data/files/" + name;
}

/// The ground that most of those hold, from 0 to 1 eastward and southward over 640 by 480 m.
inline double knownHeight(const glm::dvec2& at)
{
    return -20 + 25 * at.x + 60 * std::exp(-(std::pow(at.x - 0.7, 2) + std::pow(at.y - 0.25, 2)) / 0.03) +
           2 * std::sin(17 * at.x) * std::cos(13 * at.y);
}

inline Grid<float> knownHeights(glm::ivec2 size)
{
    Grid<float> heights(size);
    heights.region().forEach([&](glm::ivec2 at) { heights[at] = knownHeight(glm::dvec2(at) / glm::dvec2(size - 1)); });
    return heights;
}

/// How many samples are further than `tolerance` from the known ground.
inline int samplesOffKnown(const ImportedHeights& imported, double tolerance)
{
    const Grid<float> known = knownHeights(imported.heights.size());
    int count = 0;
    known.region().forEach(
        [&](glm::ivec2 at) { count += std::abs(imported.heights[at] - known[at]) <= tolerance ? 0 : 1; });
    return count;
}

inline QString notesOf(const ImportedHeights& imported)
{
    return imported.notes.join(u'\n');
}

/// An ESRI ASCII grid, with NODATA for NaN.
inline QByteArray esriGrid(const Grid<float>& heights, double cell = 10)
{
    QByteArray text = QString("ncols %1\nnrows %2\nxllcorner 500000\nyllcorner 0\ncellsize %3\nNODATA_value -9999\n")
                          .arg(heights.size().x)
                          .arg(heights.size().y)
                          .arg(cell)
                          .toUtf8();
    for (const float height : heights.values())
        text += QByteArray::number(std::isnan(height) ? -9999 : height, 'f', 4) + '\n';
    return text;
}

class ScratchFolder : public QTemporaryDir {
public:
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const
    {
        writeFileAtomically(filePath(name), bytes);
        return filePath(name);
    }
};

/// The worst difference between the heights and the ground of a preset made from them, saved and opened again.
inline double worstFitError(const ImportedHeights& imported)
{
    Preset preset;
    Progress progress;
    placeTerrain(preset, imported, {}, progress);
    const SurfacePtr surface = compile(readPreset(writePreset(preset), "saved").preset);
    const glm::ivec2 last = imported.heights.size() - 1;
    double worst = 0;
    Region::whole({41, 41}).forEach([&](glm::ivec2 step) {
        const glm::ivec2 at = step * last / 40;
        const glm::dvec2 place = (glm::dvec2(at) / glm::dvec2(last) - 0.5) * imported.size;
        worst = std::max(worst, std::abs(groundHeight(surface->ground(), place.x, place.y).value_or(infinity) -
                                         imported.heights[at]));
    });
    return worst;
}

} // namespace undine
