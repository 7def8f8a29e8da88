#pragma once

#include "core/base/Geometry.h"

#include <QStringList>

#include <memory>
#include <vector>

// What passes between Undine and the module built from gdal/, which alone links GDAL and its hundred libraries.
namespace undine {

/// What a coordinate system says of one place.
struct CrsFacts {
    QString name;
    bool geographic = false;
    double metresPerUnit = 1;         ///< Of the map; unused if it is geographic.
    glm::dmat2 groundFromMap{1};      ///< Metres east and north on the ground for a unit of the map's x and y.
    std::optional<double> heightUnit; ///< Metres.
    QString heightDatum;
    bool depths = false;
};

struct RasterBand {
    QString name;
    QString unit;
    QString positive; ///< "up" or "down", where the file says.
    QString meaning;  ///< Free text on what the values are.
    double scale = 1;
    double offset = 0;
    double highestCode = 0; ///< For unsigned samples.
    bool floating = false;
    std::vector<float> greys; ///< What each code shows as, if it is not itself.
};

struct RasterFacts {
    QStringList variables; ///< A file that has several has no bands until one is opened.
    glm::ivec2 size{0};
    glm::ivec2 block{1};        ///< The samples that are decoded together.
    std::vector<int> overviews; ///< How many times smaller each of the file's own reduced copies is.
    std::vector<RasterBand> bands;
    std::optional<glm::dmat3x2> mapFromSample; ///< Of (column, row, 1); whole numbers are the corners of cells.
    QString crs;
    QString mapUnit; ///< Of NetCDF's coordinate variables.
    QStringList notes;
};

class GdalRaster {
public:
    virtual ~GdalRaster() = default;

    virtual const RasterFacts& facts() const = 0;
    /// A stretch of one row, with NaN for NODATA. `overview` is -1 for the samples themselves. Throws Error.
    virtual void read(int band, int overview, glm::ivec2 first, std::vector<float>& samples) = 0;
};

class GdalModule {
public:
    virtual ~GdalModule() = default;

    virtual QString version() const = 0;
    virtual bool hasDriver(const char* name) const = 0;
    /// Only `drivers` may read the file. `variable` may be empty. Throws Error.
    virtual std::unique_ptr<GdalRaster> open(const QString& path, const QStringList& drivers,
                                             const QString& variable) const = 0;
    /// `crs` is WKT, the text of an ESRI .prj, or "EPSG:N". Nothing if it is not understood.
    virtual std::optional<CrsFacts> describe(const QString& crs, const glm::dvec2& place) const = 0;
};

/// Loads the module on first use. Null if it is absent, and then `problem` says why.
const GdalModule* loadGdal(QString* problem = nullptr);

} // namespace undine
