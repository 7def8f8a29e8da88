#include "core/import/gdal/Dataset.h"
#include "core/import/gdal/Parts.h"

#include <cpl_string.h>

#include <QFileInfo>

namespace undine {
namespace {

class MaskedRaster : public GdalRaster {
public:
    MaskedRaster(const QString& path, const QStringList& drivers, const QString& variable)
        : m_dataset(path, drivers, variable), m_facts(m_dataset.facts()), m_mayBeSparse(drivers.contains("GTiff"))
    {
        // Opened here, where it can only be a TIFF. GDAL would try each driver on it.
        if (QFileInfo(path + ".msk").isFile())
            m_maskFile.emplace(path + ".msk", QStringList("GTiff"));
    }

    const RasterFacts& facts() const override { return m_facts; }

    void read(int index, int overview, glm::ivec2 first, std::vector<float>& samples) override
    {
        GDALRasterBandH whole = GDALGetRasterBand(m_dataset.get(), index + 1);
        GDALRasterBandH band = overview < 0 ? whole : GDALGetOverview(whole, overview);
        const int count = static_cast<int>(samples.size());
        first = glm::min(first, glm::ivec2(GDALGetRasterBandXSize(band) - count, GDALGetRasterBandYSize(band) - 1));
        readRow(band, first, count, m_values);
        const std::optional<double> noData = noDataOf(whole);
        const bool signedBytes = holdsSignedBytes(whole);
        for (int i = 0; i < count; ++i) {
            const double value = signedBytes && m_values[i] > 127 ? m_values[i] - 256 : m_values[i];
            samples[i] = value == noData || !(std::abs(value) < 1e30) ? missing : static_cast<float>(value);
        }
        if (GDALRasterBandH mask = maskOf(band, overview < 0)) {
            readRow(mask, first, count, m_mask);
            for (int i = 0; i < count; ++i)
                samples[i] = m_mask[i] == 0 ? missing : samples[i];
        }
        if (m_mayBeSparse && !noData && overview < 0 && m_facts.mapFromSample)
            markAbsentBlocks(band, first, samples);
    }

private:
    static constexpr float missing = std::numeric_limits<float>::quiet_NaN();

    void readRow(GDALRasterBandH band, glm::ivec2 first, int count, std::vector<double>& values) const
    {
        values.resize(count);
        CPLErrorReset();
        if (GDALRasterIO(band, GF_Read, first.x, first.y, count, 1, values.data(), count, 1, GDT_Float64, 0, 0) !=
            CE_None)
            m_dataset.fail();
    }

    std::optional<double> noDataOf(GDALRasterBandH band) const
    {
        int declared = 0;
        const double value = GDALGetRasterNoDataValue(band, &declared);
        const GDALDataType type = GDALGetRasterDataType(band);
        // In a colour image one channel alone takes that value at will.
        if (!declared || (type == GDT_Byte && m_facts.bands.size() >= 3))
            return std::nullopt;
        return type == GDT_Float32 && std::abs(value) < 1e30 ? static_cast<float>(value) : value;
    }

    /// An alpha band is left to the caller, since GDAL takes none of floats for a mask.
    GDALRasterBandH maskOf(GDALRasterBandH band, bool fullSize) const
    {
        if (m_maskFile)
            return fullSize ? GDALGetRasterBand(m_maskFile->get(), 1) : nullptr;
        return !m_dataset.namesAnotherFile() && GDALGetMaskFlags(band) == GMF_PER_DATASET ? GDALGetMaskBand(band)
                                                                                          : nullptr;
    }

    /// A sparse TIFF leaves blocks out. Where it declares no NODATA they read as 0.
    void markAbsentBlocks(GDALRasterBandH band, glm::ivec2 first, std::vector<float>& samples) const
    {
        for (int start = 0, end = 0; start < std::ssize(samples); start = end) {
            end = std::min<int>(samples.size(), start + m_facts.block.x - (first.x + start) % m_facts.block.x);
            // GDALGetDataCoverageStatus would also report zeros that the file system keeps as holes.
            const glm::ivec2 block = glm::ivec2(first.x + start, first.y) / m_facts.block;
            if (samples[start] == 0 &&
                !GDALGetMetadataItem(band, CPLSPrintf("BLOCK_OFFSET_%d_%d", block.x, block.y), "TIFF"))
                std::fill(samples.begin() + start, samples.begin() + end, missing);
        }
    }

    Dataset m_dataset;
    RasterFacts m_facts;
    bool m_mayBeSparse;
    std::optional<Dataset> m_maskFile;
    std::vector<double> m_values;
    std::vector<double> m_mask;
};

} // namespace

std::unique_ptr<GdalRaster> openGdalRaster(const QString& path, const QStringList& drivers, const QString& variable)
{
    return std::make_unique<MaskedRaster>(path, drivers, variable);
}

} // namespace undine
