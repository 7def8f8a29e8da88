#include "core/import/gdal/Dataset.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/import/gdal/Parts.h"

#include <cpl_string.h>

#include <QDir>
#include <QRegularExpression>

#include <array>

namespace undine {
namespace {

/// The file, its world file, .prj, .hdr and .aux.xml.
CPLStringList companionsOf(const QFileInfo& file)
{
    const QRegularExpression companion(
        QString(R"(^(%1(\.aux\.xml|w)?|%2\.(prj|hdr|wld|\w\ww))$)")
            .arg(QRegularExpression::escape(file.fileName()), QRegularExpression::escape(file.completeBaseName())),
        QRegularExpression::CaseInsensitiveOption);
    CPLStringList names;
    for (const QString& name : file.dir().entryList(QDir::Files | QDir::Hidden, QDir::NoSort).filter(companion))
        names.AddString(name.toUtf8().constData());
    return names;
}

QString metadataOf(GDALMajorObjectH object, const char* key, const char* domain = nullptr)
{
    return QString::fromUtf8(GDALGetMetadataItem(object, key, domain));
}

std::vector<float> greysOf(GDALDatasetH dataset, GDALRasterBandH band, double highestCode)
{
    std::vector<float> greys;
    const bool inverted = metadataOf(dataset, "MINISWHITE", "IMAGE_STRUCTURE") == "YES";
    GDALColorTableH palette = GDALGetRasterColorTable(band);
    for (int code = 0; (inverted || palette) && highestCode <= 65535 && code <= highestCode; ++code) {
        const GDALColorEntry* color = palette ? GDALGetColorEntry(palette, code) : nullptr;
        greys.push_back(inverted ? highestCode - code : color ? color->c1 * highestCode / 255 : 0);
    }
    return greys;
}

RasterBand describeBand(GDALDatasetH dataset, GDALRasterBandH band)
{
    RasterBand facts;
    const GDALColorInterp color = GDALGetRasterColorInterpretation(band);
    facts.name = color >= GCI_RedBand && color <= GCI_AlphaBand
                     ? QString(GDALGetColorInterpretationName(color)).toLower()
                     : QString(GDALGetDescription(band));
    facts.unit = GDALGetRasterUnitType(band);
    for (GDALMajorObjectH holder : {static_cast<GDALMajorObjectH>(band), static_cast<GDALMajorObjectH>(dataset)}) {
        facts.unit = facts.unit.isEmpty() ? metadataOf(holder, "units") : facts.unit;
        facts.positive = facts.positive.isEmpty() ? metadataOf(holder, "positive").toLower() : facts.positive;
    }
    facts.meaning = QStringList{GDALGetDescription(band), metadataOf(band, "NETCDF_VARNAME"),
                                metadataOf(band, "standard_name"), metadataOf(band, "long_name")}
                        .join(u' ');
    facts.scale = GDALGetRasterScale(band, nullptr);
    facts.offset = GDALGetRasterOffset(band, nullptr);
    const GDALDataType type = GDALGetRasterDataType(band);
    facts.floating = GDALDataTypeIsFloating(type);
    if (!facts.floating && !GDALDataTypeIsSigned(type) && !holdsSignedBytes(band)) {
        const int bits = metadataOf(band, "NBITS", "IMAGE_STRUCTURE").toInt();
        facts.highestCode = std::exp2(bits > 0 ? bits : GDALGetDataTypeSizeBits(type)) - 1;
        facts.greys = greysOf(dataset, band, facts.highestCode);
    }
    return facts;
}

} // namespace

bool holdsSignedBytes(GDALRasterBandH band)
{
    return GDALGetRasterDataType(band) == GDT_Byte && metadataOf(band, "PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE";
}

Dataset::Dataset(const QString& path, const QStringList& drivers, const QString& variable) : m_path(path)
{
    // An absolute path cannot be taken for a driver's prefix or for an address.
    const QFileInfo file(QFileInfo(path).absoluteFilePath());
    CPLStringList allowed;
    for (const QString& driver : drivers) {
        if (GDALGetDriverByName(driver.toUtf8().constData()))
            allowed.AddString(driver.toUtf8().constData());
    }
    if (allowed.empty())
        throw Error(path, Text::tr("this system's GDAL lacks the driver %1").arg(drivers.front()));
    if (drivers.contains("netCDF"))
        refuseOutsideLinks(path);
    const QString name =
        variable.isEmpty() ? file.filePath() : QString(R"(NETCDF:"%1":%2)").arg(file.filePath(), variable);
    CPLErrorReset();
    m_handle.reset(GDALOpenEx(name.toUtf8().constData(), GDAL_OF_RASTER | GDAL_OF_READONLY, allowed.List(), nullptr,
                              companionsOf(file).List()));
    if (!m_handle)
        fail();
}

bool Dataset::namesAnotherFile() const
{
    return GDALGetMetadataItem(get(), "OVERVIEW_FILE", "OVERVIEWS") != nullptr;
}

void Dataset::fail() const
{
    const QString complaint = QString(CPLGetLastErrorMsg()).simplified().right(200);
    if (complaint.isEmpty())
        throw Error(m_path, Text::tr("GDAL finds no grid in it that Undine reads; convert it to GeoTIFF"));
    const bool unsupported =
        complaint.contains(QRegularExpression("codec|not support|unsupported|not configured|not implemented|memory",
                                              QRegularExpression::CaseInsensitiveOption));
    throw Error(m_path,
                (unsupported ? Text::tr("GDAL cannot read it: %1") : Text::tr("the file is damaged or cut short: %1"))
                    .arg(complaint));
}

RasterFacts Dataset::facts() const
{
    RasterFacts facts;
    if (GDALGetRasterCount(get()) == 0) {
        const CSLConstList parts = GDALGetMetadata(get(), "SUBDATASETS");
        while (const char* name =
                   CSLFetchNameValue(parts, CPLSPrintf("SUBDATASET_%d_NAME", int(facts.variables.size() + 1))))
            facts.variables << QString(name).section(u':', -1).remove(u'"');
        return facts;
    }
    facts.size = {GDALGetRasterXSize(get()), GDALGetRasterYSize(get())};
    for (int band = 1; band <= std::min(GDALGetRasterCount(get()), 256); ++band)
        facts.bands.push_back(describeBand(get(), GDALGetRasterBand(get(), band)));
    GDALRasterBandH first = GDALGetRasterBand(get(), 1);
    GDALGetBlockSize(first, &facts.block.x, &facts.block.y);
    if (namesAnotherFile())
        facts.notes << Text::tr("The file names another for its overviews. That was not opened, and no mask was read.");
    for (int i = 0; !namesAnotherFile() && i < GDALGetOverviewCount(first); ++i)
        facts.overviews.push_back(std::lround(1.0 * facts.size.x / GDALGetRasterBandXSize(GDALGetOverview(first, i))));

    std::array<double, 6> terms{};
    if (GDALGetGeoTransform(get(), terms.data()) == CE_None && terms != std::array<double, 6>{0, 1, 0, 0, 0, 1}) {
        // Terragen's driver hands the rows over north first, but reports them as running northward.
        if (qstrcmp(GDALGetDriverShortName(GDALGetDatasetDriver(get())), "Terragen") == 0)
            terms[5] = -std::abs(terms[5]);
        facts.mapFromSample = glm::dmat3x2(terms[1], terms[4], terms[2], terms[5], terms[0], terms[3]);
    }
    facts.crs = GDALGetProjectionRef(get());
    for (const char* key : {"x#units", "lon#units", "longitude#units", "easting#units"})
        facts.mapUnit = facts.mapUnit.isEmpty() ? metadataOf(get(), key) : facts.mapUnit;
    return facts;
}

} // namespace undine
