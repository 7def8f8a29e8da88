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
            row[0] = first;
            std::generate(row.begin() + 1, row.end(), [this] { return pixel(); });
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
    const auto header = QRegularExpression(R"(\n\r?\n([-+])Y +(\d{1,9}) +\+X +(\d{1,9})\r?\n)")
                            .match(QString::fromLatin1(bytes.left(1 << 16)));
    if (!header.hasMatch())
        throw Error(path, Text::tr("expected a size line such as \"-Y 512 +X 1024\" after the header"));
    const glm::ivec2 size(header.captured(3).toInt(), header.captured(2).toInt());
    checkImageSize(path, size.x, size.y);
    constexpr qint64 bestCompression = 16; // pixels in a byte
    if (static_cast<qint64>(size.x) * size.y > bytes.size() * bestCompression)
        throw Error(path, Text::tr("the file is cut short: it is too small for %1×%2 pixels").arg(size.x).arg(size.y));

    FloatImage image(size);
    RgbeRows rows(QByteArrayView(bytes).sliced(header.capturedEnd()), path);
    RgbeRow row(size.x);
    const bool topFirst = header.captured(1) == "-";
    for (int y = 0; y < size.y; ++y) {
        rows.read(row);
        for (int x = 0; x < size.x; ++x) {
            const float scale = row[x].a == 0 ? 0.0F : std::ldexp(1.0F, row[x].a - 136);
            image[{x, topFirst ? y : size.y - 1 - y}] = {glm::vec3(row[x]) * scale, 1};
        }
    }
    return image;
}

} // namespace undine
