#include "core/formats/Exr.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>

#include <QStringList>

namespace undine {
namespace {

class ExrBytes : public Imf::IStream {
public:
    explicit ExrBytes(QByteArrayView bytes) : Imf::IStream("image"), m_bytes(bytes) {}

    bool read(char* target, int count) override
    {
        const auto size = static_cast<uint64_t>(m_bytes.size());
        if (count < 0 || m_position > size || static_cast<uint64_t>(count) > size - m_position)
            throw Iex::InputExc("The file is cut short.");
        std::memcpy(target, m_bytes.data() + m_position, count);
        m_position += count;
        return m_position < size;
    }
    uint64_t tellg() override { return m_position; }
    void seekg(uint64_t position) override { m_position = position; }

private:
    QByteArrayView m_bytes;
    uint64_t m_position = 0;
};

QString shortChannelName(const QString& name)
{
    return name.section(u'.', -1).toUpper();
}

/// Opens the image and returns what `use(size, channel names, read)` returns.
template <typename Use>
auto withExr(const QByteArray& bytes, const QString& path, const Use& use)
{
    try {
        // Opening a file allocates tables for its rows, so the size is checked on the header alone first.
        ExrBytes stream(bytes);
        constexpr int versionEnd = 8;
        stream.seekg(versionEnd);
        int version = bytes.size() >= versionEnd ? static_cast<uchar>(bytes[4]) | static_cast<uchar>(bytes[5]) << 8 : 0;
        Imf::Header header;
        header.readFrom(stream, version);
        const Imath::Box2i window = header.dataWindow();
        const glm::i64vec2 size =
            glm::i64vec2(window.max.x, window.max.y) - glm::i64vec2(window.min.x, window.min.y) + int64_t{1};
        checkImageSize(path, size.x, size.y);

        stream.seekg(0);
        Imf::InputFile file(stream);
        QStringList names;
        for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
            if (channel.channel().xSampling == 1 && channel.channel().ySampling == 1)
                names << channel.name();
        }
        if (names.isEmpty())
            throw Error(path, Text::tr("the image has no channel at full resolution"));
        std::stable_partition(names.begin(), names.end(),
                              [](const QString& name) { return shortChannelName(name) != "A"; });
        const auto read = [&](const QString& name, float* first, std::size_t stride) {
            Imf::FrameBuffer buffer;
            buffer.insert(name.toStdString(), Imf::Slice::Make(Imf::FLOAT, first, window, stride, stride * size.x));
            file.setFrameBuffer(buffer);
            file.readPixels(window.min.y, window.max.y);
        };
        return use(glm::ivec2(size), names, read);
    } catch (const Iex::BaseExc& error) {
        throw Error(path, Text::tr("the OpenEXR image is damaged: %1").arg(error.what()));
    }
}

} // namespace

bool isExr(const QByteArray& bytes)
{
    return bytes.startsWith("\x76\x2f\x31\x01");
}

FloatImage decodeExrColor(const QByteArray& bytes, const QString& path)
{
    return withExr(bytes, path, [](glm::ivec2 size, const QStringList& names, const auto& read) {
        FloatImage image(size, glm::vec4(1));
        for (int channel = 0; channel < 3; ++channel) {
            const auto found = std::find_if(names.begin(), names.end(), [&](const QString& name) {
                return shortChannelName(name) == QLatin1Char("RGB"[channel]);
            });
            read(found == names.end() ? names.front() : *found, &image.values().front()[channel], sizeof(glm::vec4));
        }
        return image;
    });
}

Grid<float> decodeExrValues(const QByteArray& bytes, const QString& path)
{
    return withExr(bytes, path, [](glm::ivec2 size, const QStringList& names, const auto& read) {
        Grid<float> grid(size);
        auto& values = grid.values();
        for (const QString& name : names) {
            read(name, values.data(), sizeof(float));
            if (std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) != values.end())
                return grid;
        }
        read(names.front(), values.data(), sizeof(float));
        return grid;
    });
}

QByteArray encodeExr(const float* samples, glm::ivec2 size, const QByteArray& channels)
{
    Imf::Header header(size.x, size.y);
    Imf::FrameBuffer buffer;
    const std::size_t stride = channels.size() * sizeof(float);
    for (qsizetype i = 0; i < channels.size(); ++i) {
        const std::string name(1, channels[i]);
        header.channels().insert(name, Imf::Channel(Imf::FLOAT));
        buffer.insert(name, Imf::Slice::Make(Imf::FLOAT, samples + i, header.dataWindow(), stride, stride * size.x));
    }
    Imf::StdOSStream stream;
    {
        Imf::OutputFile file(stream, header);
        file.setFrameBuffer(buffer);
        file.writePixels(size.y);
    }
    return QByteArray::fromStdString(stream.str());
}

} // namespace undine
