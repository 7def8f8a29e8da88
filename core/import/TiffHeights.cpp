#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/import/Heightmap.h"

#include <QBuffer>
#include <QFloat16>

#include <tiffio.h>

namespace undine {
namespace {

/// An open TIFF that collects libtiff's complaints.
class TiffFile {
public:
    explicit TiffFile(const HeightmapSource& source) : m_path(source.path)
    {
        m_buffer.setData(source.bytes);
        m_buffer.open(QIODevice::ReadOnly);
        TIFFOpenOptions* options = TIFFOpenOptionsAlloc();
        TIFFOpenOptionsSetMaxSingleMemAlloc(options, 1 << 30);
        TIFFOpenOptionsSetErrorHandlerExtR(options, collect, &m_complaint);
        TIFFOpenOptionsSetWarningHandlerExtR(options, collect, nullptr);
        m_tiff.reset(TIFFClientOpenExt(
            "image", "rm", &m_buffer,
            [](thandle_t file, void* data, tmsize_t size) -> tmsize_t {
                return static_cast<QBuffer*>(file)->read(static_cast<char*>(data), size);
            },
            [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; }, seek, [](thandle_t) { return 0; },
            [](thandle_t file) -> toff_t { return static_cast<QBuffer*>(file)->size(); }, nullptr, nullptr, options));
        TIFFOpenOptionsFree(options);
        if (!m_tiff)
            fail();
    }

    TIFF* get() const { return m_tiff.get(); }
    [[noreturn]] void fail() const
    {
        throw Error(m_path, Text::tr("the TIFF is damaged or cut short: %1").arg(m_complaint));
    }

    template <typename T>
    T field(ttag_t tag) const
    {
        T value{};
        TIFFGetFieldDefaulted(get(), tag, &value);
        return value;
    }

    /// A tag that libtiff may not know, such as GeoTIFF's.
    template <typename T>
    std::vector<T> list(ttag_t tag, TIFFDataType type) const
    {
        const TIFFField* described = TIFFFindField(get(), tag, TIFF_ANY);
        if (!described || TIFFFieldDataType(described) != type)
            return {};
        T* data = nullptr;
        uint32_t count = 0;
        uint16_t shortCount = 0;
        if (!TIFFFieldPassCount(described))
            count = type == TIFF_ASCII && TIFFGetField(get(), tag, &data) ? qstrlen(reinterpret_cast<const char*>(data))
                                                                          : 0;
        else if (TIFFFieldReadCount(described) == TIFF_VARIABLE2)
            TIFFGetField(get(), tag, &count, &data);
        else if (TIFFGetField(get(), tag, &shortCount, &data))
            count = shortCount;
        return data ? std::vector<T>(data, data + count) : std::vector<T>();
    }

private:
    static int collect(TIFF*, void* complaint, const char*, const char* format, va_list arguments)
    {
        if (complaint)
            *static_cast<QString*>(complaint) = QString::vasprintf(format, arguments);
        return 1;
    }
    static toff_t seek(thandle_t file, toff_t offset, int whence)
    {
        auto* buffer = static_cast<QBuffer*>(file);
        const toff_t place = offset + (whence == SEEK_CUR ? buffer->pos() : whence == SEEK_END ? buffer->size() : 0);
        return place <= static_cast<toff_t>(buffer->size()) && buffer->seek(place) ? place : static_cast<toff_t>(-1);
    }

    QString m_path;
    QString m_complaint;
    QBuffer m_buffer;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> m_tiff{nullptr, TIFFClose};
};

using SampleReader = float (*)(const char*);

template <typename T>
float readSample(const char* at)
{
    T value;
    std::memcpy(static_cast<void*>(&value), at, sizeof(T));
    return static_cast<float>(value);
}

SampleReader sampleReaderFor(int format, int bits)
{
    const std::map<std::pair<int, int>, SampleReader> readers{
        {{SAMPLEFORMAT_UINT, 8}, readSample<uint8_t>},     {{SAMPLEFORMAT_UINT, 16}, readSample<uint16_t>},
        {{SAMPLEFORMAT_UINT, 32}, readSample<uint32_t>},   {{SAMPLEFORMAT_INT, 8}, readSample<int8_t>},
        {{SAMPLEFORMAT_INT, 16}, readSample<int16_t>},     {{SAMPLEFORMAT_INT, 32}, readSample<int32_t>},
        {{SAMPLEFORMAT_IEEEFP, 16}, readSample<qfloat16>}, {{SAMPLEFORMAT_IEEEFP, 32}, readSample<float>},
        {{SAMPLEFORMAT_IEEEFP, 64}, readSample<double>}};
    const auto found = readers.find({format, bits});
    return found == readers.end() ? nullptr : found->second;
}

/// Strips are read as tiles as wide as the image.
Grid<float> readTiffSamples(const TiffFile& file, const HeightmapSource& source, int band)
{
    const glm::i64vec2 wide(file.field<uint32_t>(TIFFTAG_IMAGEWIDTH), file.field<uint32_t>(TIFFTAG_IMAGELENGTH));
    checkImageSize(source.path, wide.x, wide.y);
    const int bits = file.field<uint16_t>(TIFFTAG_BITSPERSAMPLE);
    const SampleReader read = sampleReaderFor(file.field<uint16_t>(TIFFTAG_SAMPLEFORMAT), bits);
    if (!read)
        throw Error(source.path,
                    Text::tr("expected samples of 8, 16 or 32 bits, or floats; these have %1 bits").arg(bits));
    if (file.field<uint16_t>(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG)
        TIFFSetField(file.get(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);

    const bool tiled = TIFFIsTiled(file.get());
    const bool planar = file.field<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    const glm::i64vec2 part =
        tiled ? glm::i64vec2(file.field<uint32_t>(TIFFTAG_TILEWIDTH), file.field<uint32_t>(TIFFTAG_TILELENGTH))
              : glm::i64vec2(wide.x, std::min<int64_t>(file.field<uint32_t>(TIFFTAG_ROWSPERSTRIP), wide.y));
    checkImageSize(source.path, part.x, part.y);
    const qint64 stride = bits / 8 * (planar ? 1 : file.field<uint16_t>(TIFFTAG_SAMPLESPERPIXEL));
    if (part.x * part.y * stride > (1 << 30))
        throw Error(source.path,
                    Text::tr("one strip or tile is larger than the limit of 1 GiB; save it with smaller ones"));
    std::vector<char> buffer(part.x * part.y * stride);

    Grid<float> values(wide);
    Region{{0, 0}, (wide - int64_t{1}) / part}.forEach([&](glm::ivec2 index) {
        const glm::ivec2 corner = index * glm::ivec2(part);
        source.progress.report(0.4 * corner.y / wide.y);
        const Region region = Region{corner, corner + glm::ivec2(part) - 1}.clipped(values.region());
        const auto plane = static_cast<uint16_t>(planar ? band : 0);
        const tmsize_t got =
            tiled ? TIFFReadEncodedTile(file.get(), TIFFComputeTile(file.get(), corner.x, corner.y, 0, plane),
                                        buffer.data(), buffer.size())
                  : TIFFReadEncodedStrip(file.get(), TIFFComputeStrip(file.get(), corner.y, plane), buffer.data(),
                                         buffer.size());
        if (got < (region.last.y - corner.y + 1) * part.x * stride)
            file.fail();
        region.forEach([&](glm::ivec2 at) {
            values[at] =
                read(&buffer[((at.y - corner.y) * part.x + at.x - corner.x) * stride + (planar ? 0 : band * bits / 8)]);
        });
    });
    return values;
}

/// The tags and keys are those of the OGC GeoTIFF standard.
void applyGeoTags(const TiffFile& file, const Values& options, Heightmap& map)
{
    const auto scale = file.list<double>(33550, TIFF_DOUBLE);
    const auto tiePoint = file.list<double>(33922, TIFF_DOUBLE);
    const auto matrix = file.list<double>(34264, TIFF_DOUBLE);
    if (scale.size() < 2 && matrix.size() < 16)
        return;
    glm::dvec2 cell = scale.size() >= 2 ? glm::dvec2(scale[0], scale[1])
                                        : glm::dvec2(std::hypot(matrix[0], matrix[4]),
                                                     std::copysign(std::hypot(matrix[1], matrix[5]), -matrix[5]));
    const double top = tiePoint.size() >= 6 ? tiePoint[4] + tiePoint[1] * cell.y : matrix.size() >= 16 ? matrix[7] : 0;
    std::map<int, int> keys;
    const auto directory = file.list<uint16_t>(34735, TIFF_SHORT);
    for (std::size_t i = 4; i + 3 < directory.size(); i += 4)
        keys[directory[i]] = directory[i + 1] == 0 ? directory[i + 3] : 0;
    const auto isFeet = [&](int key) { return keys[key] == 9002 || keys[key] == 9003; };

    constexpr int modelType = 1024;
    constexpr int linearUnits = 3076;
    constexpr int verticalUnits = 4099;
    const QString units = !options.isDefault(importing::cellUnits) ? options.text(importing::cellUnits)
                          : keys[modelType] == 2                   ? "degrees"
                          : isFeet(linearUnits)                    ? "feet"
                                                                   : "metres";
    if (units == "degrees")
        cell *= metresPerDegree(top - cell.y * map.values.size().y / 2);
    if (units == "feet")
        cell *= metresPerFoot;
    if (units != "metres")
        map.notes << Text::tr("The cell size was converted from %1; --cell-units changes that.").arg(units);
    if (isFeet(verticalUnits))
        std::for_each(map.values.values().begin(), map.values.values().end(),
                      [](float& value) { value *= metresPerFoot; });
    if (cell.y < 0)
        map.values.flip(1);
    map.cell = glm::abs(cell);
}

} // namespace

Heightmap readTiffHeights(const HeightmapSource& source)
{
    const TiffFile file(source);
    const int bands = file.field<uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
    const int band =
        std::max<int>(0, importing::channel.choiceKeys().indexOf(source.options.text(importing::channel)) - 1);
    if (band >= bands)
        throw Error(source.path, Text::tr("--channel asks for band %1, and the file has %2").arg(band + 1).arg(bands));
    Heightmap map{readTiffSamples(file, source, band)};
    auto& values = map.values.values();
    if (bands > 1 && source.options.isDefault(importing::channel))
        map.notes << Text::tr("The first of %1 bands is used; --channel picks another.").arg(bands);

    constexpr ttag_t gdalNoData = 42113;
    const auto noData = file.list<char>(gdalNoData, TIFF_ASCII);
    if (const auto code = parseNumber(QString::fromLatin1(noData.data(), qstrnlen(noData.data(), noData.size()))))
        std::replace(values.begin(), values.end(), static_cast<float>(*code), std::numeric_limits<float>::quiet_NaN());
    applyGeoTags(file, source.options, map);

    // A georeferenced file holds real heights whatever its sample type.
    if (file.field<uint16_t>(TIFFTAG_SAMPLEFORMAT) != SAMPLEFORMAT_UINT || map.cell)
        return map;
    const int bits = file.field<uint16_t>(TIFFTAG_BITSPERSAMPLE);
    map.highestCode = std::exp2(bits) - 1;
    std::array<uint16_t*, 3> palette{};
    const bool indexed =
        bits <= 16 && TIFFGetField(file.get(), TIFFTAG_COLORMAP, palette.data(), &palette[1], &palette[2]);
    const bool inverted = file.field<uint16_t>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_MINISWHITE;
    for (float& value : values) {
        if (!std::isnan(value))
            value = indexed    ? palette[0][static_cast<int>(value)] * map.highestCode / 65535
                    : inverted ? map.highestCode - value
                               : value;
    }
    return map;
}

} // namespace undine
