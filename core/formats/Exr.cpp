#include "core/formats/Exr.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>

#include <QRegularExpression>

namespace undine {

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
#if OPENEXR_VERSION_MAJOR * 100 + OPENEXR_VERSION_MINOR >= 303
    // From 3.3 the library reads ahead in blocks, and this way takes a short one at the end of the file.
    bool isStatelessRead() const override
    {
        return true;
    }
    int64_t size() override
    {
        return m_bytes.size();
    }
    int64_t read(void* target, uint64_t count, uint64_t offset) override
    {
        const auto size = static_cast<uint64_t>(m_bytes.size());
        const uint64_t given = offset < size ? std::min(count, size - offset) : 0;
        if (given > 0)
            std::memcpy(target, m_bytes.data() + offset, given);
        return static_cast<int64_t>(given);
    }
#endif
    uint64_t tellg() override
    {
        return m_position;
    }
    void seekg(uint64_t position) override
    {
        m_position = position;
    }

private:
    QByteArrayView m_bytes;
    uint64_t m_position = 0;
};

namespace {

/// Red, green and blue come first, and alpha last. The file has them in the alphabet's order.
qsizetype rankOfChannel(const QString& name)
{
    const qsizetype rank = QStringList{"R", "G", "B", "", "A"}.indexOf(name.section(u'.', -1).toUpper());
    return (rank < 0 ? 3 : rank) + (name.contains(u'.') && rank != 4 ? 5 : 0) + (rank == 4 ? 10 : 0);
}

template <typename Work>
void explainingExrErrors(const QString& path, const Work& work)
{
    try {
        work();
    } catch (const Iex::BaseExc& error) {
        const QString cause = error.what();
        const bool unknown = cause.contains(QRegularExpression("[Uu]nknown|[Uu]nsupported|version|[Dd]eep"));
        throw Error(path,
                    (unknown
                         ? Text::tr("this kind of OpenEXR image cannot be read; save it flat, with ZIP compression: %1")
                         : Text::tr("the OpenEXR image is damaged: %1"))
                        .arg(cause));
    }
}

} // namespace

struct ExrChannels::Open {
    explicit Open(const QByteArray& bytes) : stream(bytes) {}

    ExrBytes stream;
    std::optional<Imf::MultiPartInputFile> file;
    std::map<QString, std::pair<int, std::string>> places; ///< Each channel's part, and its name there.
    Imath::Box2i window;
};

ExrChannels::ExrChannels(const QByteArray& bytes, QString path)
    : m_open(std::make_unique<Open>(bytes)), m_path(std::move(path))
{
    explainingExrErrors(m_path, [&] {
        // Opening a file allocates tables for its rows, so the size is checked on the header alone first.
        constexpr int versionEnd = 8;
        m_open->stream.seekg(versionEnd);
        int version = bytes.size() >= versionEnd ? static_cast<uchar>(bytes[4]) | static_cast<uchar>(bytes[5]) << 8 : 0;
        Imf::Header first;
        first.readFrom(m_open->stream, version);
        const Imath::Box2i window = m_open->window = first.dataWindow();
        const glm::i64vec2 size =
            glm::i64vec2(window.max.x, window.max.y) - glm::i64vec2(window.min.x, window.min.y) + int64_t{1};
        if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > 4 * maxImageSide)
            checkImageSize(m_path, size.x, size.y);
        m_size = size;

        m_open->stream.seekg(0);
        const Imf::MultiPartInputFile& file = m_open->file.emplace(m_open->stream);
        for (int part = 0; part < file.parts(); ++part) {
            const Imf::Header& header = file.header(part);
            const QString layer =
                file.parts() > 1 && header.hasName() ? QString::fromStdString(header.name()) + u'.' : QString();
            for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
                const QString name =
                    QString(channel.name()).startsWith(layer) ? channel.name() : layer + channel.name();
                if (channel.channel().xSampling == 1 && channel.channel().ySampling == 1 &&
                    header.dataWindow() == window && m_open->places.try_emplace(name, part, channel.name()).second)
                    m_names << name;
            }
        }
    });
    if (m_names.isEmpty())
        throw Error(m_path, Text::tr("the image has no channel at full resolution"));
    std::stable_sort(m_names.begin(), m_names.end(),
                     [](const QString& a, const QString& b) { return rankOfChannel(a) < rankOfChannel(b); });
}

ExrChannels::~ExrChannels() = default;

void ExrChannels::readRow(int channel, int row, std::vector<float>& values) const
{
    values.resize(m_size.x);
    explainingExrErrors(m_path, [&] {
        const auto& [index, name] = m_open->places.at(m_names[channel]);
        const Imath::V2i start(m_open->window.min.x, m_open->window.min.y + row);
        Imf::FrameBuffer buffer;
        buffer.insert(name, Imf::Slice::Make(Imf::FLOAT, values.data(), start, m_size.x, 1));
        Imf::InputPart part(*m_open->file, index);
        part.setFrameBuffer(buffer);
        part.readPixels(start.y);
    });
}

bool isExr(const QByteArray& bytes)
{
    return bytes.startsWith("\x76\x2f\x31\x01");
}

FloatImage decodeExrColor(const QByteArray& bytes, const QString& path)
{
    const ExrChannels file(bytes, path);
    checkImageSize(path, file.size().x, file.size().y);
    FloatImage image(file.size(), glm::vec4(1));
    std::vector<float> row;
    for (int color = 0; color < 3; ++color) {
        const QRegularExpression name(QString(R"((.*\.)?%1)").arg("RGB"[color]),
                                      QRegularExpression::CaseInsensitiveOption);
        const int channel = std::max<int>(0, file.names().indexOf(name));
        image.region().forEach([&](glm::ivec2 at) {
            if (at.x == 0)
                file.readRow(channel, at.y, row);
            image[at][color] = row[at.x];
        });
    }
    return image;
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
