#include "core/formats/RadianceHdr.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QRegularExpression>

namespace undine {
namespace {

using RgbeRow = std::vector<glm::ivec4>;

class RgbeRows {
public:
    RgbeRows(QByteArrayView bytes, QString path) : m_bytes(bytes), m_path(std::move(path)) {}

    void read(RgbeRow& row)
    {
        ++m_rowNumber;
        const glm::ivec4 first = pixel();
        if (first.r != 2 || first.g != 2 || first.b * 256 + first.a != std::ssize(row)) {
            readFlat(row, first);
            return;
        }
        for (int channel = 0; channel < 4; ++channel) {
            for (std::size_t column = 0; column < row.size();) {
                const int code = byte();
                const std::size_t count = code > 128 ? code - 128 : code;
                if (count == 0 || column + count > row.size())
                    throw Error(m_path, Text::tr("row %1 is damaged: a run does not fit it").arg(m_rowNumber));
                const int repeated = code > 128 ? byte() : -1;
                for (std::size_t i = 0; i < count; ++i)
                    row[column++][channel] = repeated >= 0 ? repeated : byte();
            }
        }
    }

private:
    /// In the format's first run-length code, a pixel of 1, 1, 1 repeats the one before it.
    void readFlat(RgbeRow& row, const glm::ivec4& first)
    {
        row[0] = first;
        for (std::size_t column = 1, shift = 0; column < row.size();) {
            const glm::ivec4 next = pixel();
            const bool run = glm::ivec3(next) == glm::ivec3(1);
            const std::size_t count = run ? static_cast<std::size_t>(next.a) << shift : 1;
            if (column + count > row.size() || shift > 16)
                throw Error(m_path, Text::tr("row %1 is damaged: a run does not fit it").arg(m_rowNumber));
            std::fill_n(&row[column], count, run ? row[column - 1] : next);
            column += count;
            shift = run ? shift + 8 : 0;
        }
    }
    int byte()
    {
        if (m_position >= m_bytes.size())
            throw Error(m_path, Text::tr("the file is cut short in row %1").arg(m_rowNumber));
        return static_cast<uchar>(m_bytes[m_position++]);
    }
    glm::ivec4 pixel() { return {byte(), byte(), byte(), byte()}; }

    QByteArrayView m_bytes;
    QString m_path;
    qsizetype m_position = 0;
    int m_rowNumber = 0;
};

} // namespace

FloatImage decodeRadianceHdr(const QByteArray& bytes, const QString& path)
{
    const auto header = QRegularExpression(R"(\n\r?\n([-+])([XY]) +(\d{1,9}) +([-+])(?!\2)[XY] +(\d{1,9})\r?\n)")
                            .match(QString::fromLatin1(bytes.left(1 << 16)));
    if (!header.hasMatch())
        throw Error(path, Text::tr("expected a size line such as \"-Y 512 +X 1024\" after the header"));
    const glm::ivec2 stored(header.captured(5).toInt(), header.captured(3).toInt());
    checkImageSize(path, stored.x, stored.y);
    const qint64 leastRowBytes = std::min(8, 4 * stored.x);
    if (stored.y * leastRowBytes > bytes.size())
        throw Error(path,
                    Text::tr("the file is cut short: it is too small for %1×%2 pixels").arg(stored.x).arg(stored.y));

    // The image grows as rows are read, so a short file cannot claim a great deal of memory.
    std::vector<glm::vec4> pixels;
    pixels.reserve(std::min<qint64>(static_cast<qint64>(stored.x) * stored.y, 16 * bytes.size()));
    RgbeRows rows(QByteArrayView(bytes).sliced(header.capturedEnd()), path);
    RgbeRow row(stored.x);
    // CIE XYZ to linear sRGB, from IEC 61966-2-1.
    const glm::mat3 rgbFromStored =
        bytes.left(header.capturedStart()).contains("32-bit_rle_xyze")
            ? glm::mat3(3.2406, -0.9689, 0.0557, -1.5372, 1.8758, -0.2040, -0.4986, 0.0415, 1.0570)
            : glm::mat3(1);
    for (int y = 0; y < stored.y; ++y) {
        rows.read(row);
        for (const glm::ivec4& code : row)
            pixels.emplace_back(rgbFromStored * glm::vec3(code) * (code.a == 0 ? 0.0F : std::ldexp(1.0F, code.a - 136)),
                                1);
    }
    FloatImage image = FloatImage::holding(stored, std::move(pixels));
    const bool byColumns = header.captured(2) == "X";
    if (byColumns) {
        FloatImage turned({stored.y, stored.x});
        turned.region().forEach([&](glm::ivec2 at) { turned[at] = image[{at.y, at.x}]; });
        image = std::move(turned);
    }
    if (header.captured(byColumns ? 1 : 4) == "-")
        image.flip(0);
    if (header.captured(byColumns ? 4 : 1) == "+")
        image.flip(1);
    return image;
}

} // namespace undine
